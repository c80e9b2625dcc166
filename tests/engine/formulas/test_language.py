"""What formulas draw, and which are refused."""

import colorsys
import math
from random import Random

import numpy as np
import pytest

from custom_components.pixel_chain.engine.effects.canvas import Canvas, Plane
from custom_components.pixel_chain.engine.effects.inputs import UNKNOWN, Number
from custom_components.pixel_chain.engine.effects.palettes import Palette
from custom_components.pixel_chain.engine.formulas import (
    FormulaError,
    compile_formula,
    rename_entities,
)

pytestmark = pytest.mark.filterwarnings("error")

RED_TO_BLUE = Palette("ff0000 0000ff")
LINE = Canvas(4)
PANEL = Canvas(64, plane=Plane.filled(32, 2))


def draw(text, canvas=LINE, time=0.0, palette=RED_TO_BLUE):
    return compile_formula(text).draw(canvas, time, palette)


def close(expected, within=2e-3):
    return pytest.approx(np.array(expected, float), abs=within)


@pytest.mark.parametrize(
    ("text", "levels"),
    [
        ("x", [1 / 8, 3 / 8, 5 / 8, 7 / 8]),
        ("angle", [1 / 8, 3 / 8, 5 / 8, 7 / 8]),
        ("y * size", [0.5] * 4),
        ("i / n", [0, 0.25, 0.5, 0.75]),
        ("radius", [0.75, 0.25, 0.25, 0.75]),
        ("(i - 2) % 3 / 2", [0.5, 1, 0, 0.5]),
        ("(i - 1) // 2 / 2 + 0.5", [0, 0.5, 0.5, 1]),
        ("2 * 2 ^ -i / 4", [0.5, 0.25, 0.125, 0.0625]),
        ("0 < i <= 2", [0, 1, 1, 0]),
        ("(i == 1) + (i != 1) / 4 + (i >= 3) / 4", [0.25, 1, 0.25, 0.5]),
        ("i > 0 and 0.5", [0, 0.5, 0.5, 0.5]),
        ("i / 4 or 0.9", [0.9, 0.25, 0.5, 0.75]),
        ("not i - 1", [0, 1, 0, 0]),
        ("0.2 if i % 2 else 0.7", [0.7, 0.2, 0.7, 0.2]),
        ("sin(i * pi / 6)", [0, 0.5, 0.866, 1]),
        ("cos(i * pi / 6)", [1, 0.866, 0.5, 0]),
        ("sqrt(abs(-i)) / 2", [0, 0.5, 0.707, 0.866]),
        ("floor(x * 2) / 2 + fract(-0.75)", [0.25, 0.25, 0.75, 0.75]),
        ("max(0.2, 0, min(x, 0.7, 1))", [0.2, 0.375, 0.625, 0.7]),
        ("clamp(i - 1) / 2 + clamp(i, 1, 2) / 10", [0.1, 0.1, 0.7, 0.7]),
        ("mix(1, 0.2, i / 4)", [1, 0.8, 0.6, 0.4]),
        ("smooth(i / 4)", [0, 0.156, 0.5, 0.844]),
        ("smooth(3, 1, i)", [1, 1, 0.5, 0]),
        ("wave(i / 6)", [0, 0.25, 0.75, 1]),
        ("triangle(i / 4)", [0, 0.5, 1, 0.5]),
        ("x = x * 2; x = x - 1; x", [0, 0, 0.25, 0.75]),
        ("R = 0.5; r = 0.25; R - r", [0.25] * 4),
        ("1 / 0", [1] * 4),
        ("-1e999", [0] * 4),
        ("9 ** 9 ** 9 ** 9", [1] * 4),
        ("i / i * sqrt(2 - i)", [0, 1, 0, 0]),
    ],
)
def test_numbers(text, levels):
    assert draw(text) == close([levels])


@pytest.mark.parametrize(
    ("text", "level"),
    [
        ("i / n < t / 100", lambda i, t: i / 10 < t / 100),
        ("i / n == t / 100", lambda i, t: i / 10 == t / 100),
        ("not i / n - t / 100", lambda i, t: i / 10 == t / 100),
        ("floor(i / 3 + t / 3) % 2", lambda i, t: math.floor(i / 3 + t / 3) % 2),
        ("fract(i / n + t / 100)", lambda i, t: (i / 10 + t / 100) % 1),
        ("random(i / n, t) == random((i + 0 * t) / n, t)", lambda i, t: 1),
    ],
)
def test_an_edge_falls_on_the_pixel_where_python_puts_it(text, level):
    for time in range(0, 101, 10):
        expected = [[level(i, time) for i in range(10)]]
        assert draw(text, Canvas(10), time) == close(expected)


def test_an_attribute_keeps_its_full_width_signs():
    name = "\u6e29\u5ea6\uff08\u5ba4\u5185\uff09"
    [source] = compile_formula(f"value(\u201ca\uff0eb\u201d, '{name}')").sources
    assert (source.entity_id, source.attribute) == ("a.b", name)


def test_colors():
    assert (
        close(
            [colorsys.hsv_to_rgb(((i + 0.5) / 10 - 2) % 1, 0.8, 0.6) for i in range(50)]
        )
        == draw("hsv(x * 5 - 2, 0.8, 0.6)", Canvas(50)).T
    )
    mixed = draw("mix(rgb(1, 0, 0), rgb(0, 1, 0), 0.25) / 2 + 0.1")
    assert close([[0.475, 0.225, 0.1]] * 4) == mixed.T
    assert close([[1, 0, 0], [0, 0, 1]] * 2) == draw("palette(i)").T
    assert close([[0, 1, 0]] * 4) == draw("palette(i)", palette=Palette("00ff00")).T


@pytest.mark.parametrize("holes", [0, 5])
@pytest.mark.parametrize(("width", "height"), [(32, 8), (3, 20)])
def test_places_on_a_panel_in_any_order(width, height, holes):
    cells = np.random.default_rng(1).permutation(width * height)[holes:]
    y, x = np.divmod(cells, width)
    canvas = Canvas(len(cells), plane=Plane(width, height, x, y))
    assert draw("rgb(x, y, i / n)", canvas) == close(
        [(x + 0.5) / width, (y + 0.5) / height, np.arange(len(cells)) / len(cells)]
    )


def test_angle_runs_clockwise_from_the_top():
    canvas = Canvas(4, plane=Plane.filled(2, 2))
    assert draw("angle", canvas) == close([[7 / 8, 1 / 8, 5 / 8, 3 / 8]])
    assert draw("radius", canvas) == close([[math.sqrt(0.5)] * 4])


@pytest.mark.parametrize(
    ("text", "flags"),
    [
        ("unused = t * size * palette(0); x", (False, False, False, True)),
        ("palette(t)", (True, True, False, False)),
        ("random() * size", (True, False, True, True)),
        ('rgb(value("sensor.a"), 0, 0)', (False, False, False, False)),
    ],
)
def test_what_a_program_needs(text, flags):
    found = compile_formula(text)
    assert (found.moves, found.uses_palette, found.uses_size, found.is_level) == flags


def test_chance_is_even_and_repeats():
    many = Canvas(4000)
    for text in "random(i)", "random(x, t)", "random()":
        assert np.histogram(draw(text, many), 4, (0, 1))[0] == close([1000] * 4, 100)
    assert (draw("random(i, 1)") == draw("random(i, floor(t))", time=1.7)).all()
    assert draw("abs(random() - random())", many).mean() == close(1 / 3, 0.02)


@pytest.mark.parametrize(
    "text",
    [
        "wave(x + t)",
        "sin(x * 6 + t * 6) / 2 + 0.5",
        "triangle((x + t) % 1)",
        "wave(fract(x - t))",
        "hsv(x + t / 3, 1, 1)",
        "palette(x + t)",
        "noise(x * 9 - t * 2, y + t, t)",
        "wave(mix(t, t + 1, x) if x < 2 else 0)",
    ],
)
def test_motion_is_smooth_after_a_year(text):
    frames = [draw(text, PANEL, 3.2e7 + step / 100) for step in range(30)]
    changes = np.abs(np.diff(frames, axis=0)).max(axis=(1, 2))
    assert changes.min() > 0.002
    assert changes.max() < 0.05


@pytest.mark.parametrize(
    ("text", "at_zero", "unavailable"),
    [
        ("1 - v", 1, 0),
        ("v < 5", 1, 0),
        ("v != 5", 1, 0),
        ("not v", 1, 0),
        ("not (v > 5 or t > 5)", 1, 0),
        ("0.2 if v else 0.7", 0.7, 0),
        ("max(v, 0.5)", 0.5, 0),
        ("v ** 0", 1, 0),
        ("rgb(1, v, 1)", 1, 0),
        ("palette(v)", 1, 0),
        ("random(v) + noise(v) + 1", 1, 0),
        ("random(v) + 1", 1, 0),
        ("v if t > 5 else 0.5", 0.5, 0.5),
        ("v or 0.5", 0.5, 0.5),
        ("1 - (v or 0)", 1, 1),
    ],
)
def test_an_unavailable_value_is_not_zero(text, at_zero, unavailable):
    for reading, expected in (Number(0), at_zero), (UNKNOWN, unavailable):
        pixels = draw(f'v = value("sensor.a")\n{text}', Canvas(4, readings=(reading,)))
        assert pixels.max() == close(expected)


def test_values_are_read_in_order_and_renamed_in_place():
    text = 'rgb(value("A.b"), value(\u201ca.b\u201d, "Level"), value("a.b")) # "a.b"'
    sources = [(s.entity_id, s.attribute) for s in compile_formula(text).sources]
    assert sources == [("a.b", None), ("a.b", "Level")]
    canvas = Canvas(1, readings=(Number(0.2), Number(0.1, rate=0.1)), moment=3)
    assert close([[0.2, 0.4, 0.2]]) == draw(text, canvas).T
    assert rename_entities(text, {"a.b": "a.new"}) == (
        'rgb(value("a.new"), value(\u201ca.new\u201d, "Level"), value("a.new")) # "a.b"'
    )


@pytest.mark.parametrize(
    "text",
    [
        "A = X * 2\nRGB(a, 0.5 IF I ELSE 0, 0)",
        (
            "\ufeff# it's (red\r\n\r\n  a = x * 2;  # twice\r\n"
            "\trgb(a, .5 if i else 0, 0);\r\n"
        ),
        "```python\na = x * 2\nrgb(a, 0.5 if i else 0, 0)\n```\n",
        "`a = x\u00a0\u00d7 02; rgb(a, 0.5 if i else 0, 0)`",
        (
            "\u70ed\uff1dx\uff0a\uff12\uff1b"
            "rgb\uff08\u70ed\uff0c0.5 if i else 0\uff0c0\uff09"
        ),
        "a = x +\n  x\nrgb(\n  a,  # red\n  0.5 if i else 0,\n  0,\n)",
        "a = x\n  + x \\\n  - 0\nrgb(a, 5E-1 if i else 0, 0)",
    ],
)
def test_pasted_text_reads_like_a_clean_one(text):
    assert draw(text) == close([[0.25, 0.75, 1, 1], [0, 0.5, 0.5, 0.5], [0] * 4])


@pytest.mark.parametrize(
    ("text", "key", "line", "column"),
    [
        (" \n", "empty", 1, 1),
        (" # nothing\n", "only_comments", 1, 1),
        ("```\r\n\r\n  \u70ed\uff1d2^2\uff1b  sinn(x)\r\n```", "unknown_name", 3, 11),
        ("a = 1\nb = a + * 2\nb", "unexpected", 2, 9),
        ("x.real", "unexpected", 1, 2),
        ("x)", "unexpected", 1, 2),
        ("x\0", "unexpected", 1, 2),
        ("x # \ud800", "unexpected", 1, 5),
        ("x && y", "spelling", 1, 3),
        ("2\u00b2", "spelling", 1, 2),
        ("0,5", "comma", 1, 1),
        ("a = sin(x\nb = 2\nb", "unclosed", 1, 8),
        ('value("sensor.a)', "unclosed", 1, 7),
        ("x +", "unfinished", 1, 3),
        ("1 if x", "needs_else", 1, 1),
        ("2x", "needs_operator", 1, 2),
        ("x\ny", "needs_name", 1, 1),
        ("2 = x\nx", "needs_name", 1, 1),
        ("a = 1\nb = a", "needs_result", 2, 1),
        ("sin(rgb(1, 0, 0))", "needs_number", 1, 5),
        ('value("oven")', "needs_entity", 1, 7),
        ("'red'", "needs_entity", 1, 1),
        ("2(x)", "not_a_function", 1, 1),
        ("rgb(1, 0)", "arguments", 1, 1),
        ("hsv(x, s=1, v=1)", "arguments", 1, 1),
        ("__import__('os')", "unknown_name", 1, 1),
        pytest.param("x" * 10**6, "too_long", 1, 8001, id="characters"),
        pytest.param("x+" * 1500, "too_long", 1, 1201, id="tokens"),
        pytest.param("(" * 500 + "x" + ")" * 500, "too_deep", 1, 33, id="brackets"),
        pytest.param("-" * 1199 + "x", "too_deep", 1, 101, id="signs"),
        pytest.param("x=noise(x,y,t)\n" * 30 + "x", "too_costly", 13, 3, id="cost"),
        pytest.param(
            "".join(f"a=value('a.b{k}')\n" for k in range(40)) + "a",
            "too_many_values",
            33,
            3,
            id="values",
        ),
    ],
)
def test_mistakes(text, key, line, column):
    with pytest.raises(FormulaError) as caught:
        compile_formula(text)
    error = caught.value
    assert (error.key, error.line, error.column) == (f"formula_{key}", line, column)


@pytest.mark.parametrize(
    ("text", "nearest"),
    [("Pallete(x)", "palette"), ("heat = x; haet", "heat"), ("time", "t")],
)
def test_the_nearest_name(text, nearest):
    with pytest.raises(FormulaError) as caught:
        compile_formula(text)
    assert caught.value.placeholders["nearest"] == nearest


ATOMS = (
    't i n x y angle radius size pi 0 1 -2.5 1e38 1e999 1e-320 value("a.b") random()'
)
FORMS = [
    *(f"(@ {sign} @)" for sign in "+ - * / // % ** < == and or".split()),  # noqa: SIM905
    *(f"{name}(@)" for name in "sin cos abs sqrt floor fract clamp smooth".split()),  # noqa: SIM905
    *(f"{name}(@)" for name in ("wave", "triangle", "noise", "random", "palette", "-")),
    *(f"{name}(@, @, @)" for name in "rgb hsv mix min max clamp smooth noise".split()),  # noqa: SIM905
    "(not @)",
    "(@ if @ else @)",
]
SCRAPS = [
    *"()[]{},;=.:*'\"\\#`\n\r\0\ud800\u0130\u0663 ",
    " if ",
    "not ",
    "lambda ",
    "**",
]


def test_any_text_makes_colors_or_is_refused():
    random = Random(23)

    def expression(depth):
        if not depth or random.random() < 0.2:
            return random.choice(ATOMS.split())
        first, *parts = random.choice(FORMS).split("@")
        return first + "".join(expression(depth - 1) + part for part in parts)

    drawn = 0
    for _ in range(2000):
        text = f"x = {expression(1)}\n{expression(3)}"
        for _ in range(random.choice((0, 0, 1, 3))):
            at = random.randrange(len(text))
            text = text[:at] + random.choice(SCRAPS) + text[at + random.randrange(3) :]
        try:
            program = compile_formula(text)
        except FormulaError as error:
            line = [*text.splitlines(), ""][error.line - 1]
            assert 1 <= error.column <= len(line) + 1, text  # noqa: PT017
            continue
        count, plane = random.choice(((1, None), (3, None), (64, PANEL.plane)))
        reading = random.choice((UNKNOWN, Number(0), Number(1e300)))
        canvas = Canvas(count, plane=plane, readings=(reading,))
        pixels = program.draw(canvas, random.choice((0, 1e9)), RED_TO_BLUE)
        assert pixels.shape == (1 if program.is_level else 3, count), text
        assert pixels.dtype == np.float32, text
        assert ((pixels >= 0) & (pixels <= 1)).all(), text
        drawn += 1
    assert 500 < drawn < 1500
