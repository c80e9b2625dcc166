"""A formula's mistakes, as users read them."""

import json
from pathlib import Path

import pytest

from custom_components import pixel_chain
from custom_components.pixel_chain.engine.formulas.errors import Mistake
from custom_components.pixel_chain.messages import InvalidInputError
from custom_components.pixel_chain.parsing.formulas import read_formula

WRONG = [
    *(None, "x" * 9000, "(" * 99, "x=noise(x,y,t);" * 50 + "x", "x$", "x&y", "0,5"),
    *("(x", "x+", "x if y", "2x", "x;y", "a=1", "sin(rgb(1,1,1))", "'a'", "2(x)"),
    *("rgb(255, 0, 0)", "red", "// hi", "#ff0000"),
    *("sin", "sinn(x)", "+".join(f"value('a.b{k}')" for k in range(40))),
]


def message(text, language):
    with pytest.raises(InvalidInputError) as caught:
        read_formula("formula", text)
    path = Path(pixel_chain.__file__).with_name("translations") / f"{language}.json"
    texts = json.loads(path.read_text(encoding="utf-8"))["exceptions"]
    error = caught.value
    return error.key, texts[error.key]["message"].format(**error.placeholders)


@pytest.mark.parametrize(
    ("language", "line"), [("en", "line 1"), ("zh-Hans", "第 1 行")]
)
def test_each_mistake_has_a_message_with_its_place(language, line):
    messages = dict(message(text, language) for text in WRONG)
    assert set(messages) == set(Mistake)
    assert all(line in each for each in messages.values())


def test_an_unknown_name():
    assert message("a = 1\n2 * sinn(a)", "en")[1] == (
        "formula, line 2, column 5: sinn is unknown. The nearest known name is sin."
    )


@pytest.mark.parametrize(
    ("text", "column", "advice"),
    [
        ("rgb(255,128,0)", 5, "from 0 to 1"),
        ("g = 128; rgb(0, g, 0)", 17, "from 0 to 1"),
        ("hsv(240, 100, 100)", 5, "from 0 to 1"),
        ("hsv(x, 100, 50)", 8, "from 0 to 1"),
        ("red", 1, "rgb(1, 0, 0)"),
        ("x * Yellow", 5, "rgb(1, 1, 0)"),
        ("value(sensor.tank)", 7, "in quotes"),
        ("// hi", 1, "starts with #"),
        ("a = 1\n// hi\na", 1, "starts with #"),
        ("x // a soft ramp", 3, "starts with #"),
        ("#ff0000", 1, "# starts a comment, so no color is left"),
    ],
)
def test_habits_from_elsewhere_get_advice(text, column, advice):
    said = message(text, "en")[1]
    assert f"column {column}:" in said
    assert advice in said


@pytest.mark.parametrize(
    "text", ["rgb(4, 2, 1) * x", "rgb(1, 128 / 255, 0)", "red = x; rgb(red, i // 2, 0)"]
)
def test_colors_that_resemble_those_habits_are_taken(text):
    assert not read_formula("formula", text).is_level


@pytest.mark.parametrize("number", [1, 0.5])
def test_a_number_from_yaml_is_a_level(number):
    assert read_formula("formula", number).is_level
