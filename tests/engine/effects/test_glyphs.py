"""The built-in font's alphabets and signs, the icons, and emoji."""

# ruff: noqa: RUF001 - alphabets have letters that look alike

from enum import EnumType

from homeassistant import const
from homeassistant.components import weather
import numpy as np
from PIL import Image
import pytest

from custom_components.pixel_chain.engine.effects.displays import emoji
from custom_components.pixel_chain.engine.effects.displays.font import (
    REGULAR,
    SMALL,
    lacking,
)
from custom_components.pixel_chain.engine.effects.displays.icon_drawings import EMOJI
from custom_components.pixel_chain.engine.effects.displays.icons import (
    ICONS,
    icon_of,
    sized,
)
from tools import icon_sheet

ALPHABETS = {
    "Russian": "абвгдеёжзийклмнопрстуфхцчшщъыьэюя",
    "Ukrainian": "абвгґдеєжзиіїйклмнопрстуфхцчшщьюя",
    "Belarusian": "абвгдеёжзійклмнопрстуўфхцчшыьэюя",
    "Bulgarian": "абвгдежзиѝйклмнопрстуфхцчшщъьюя",
    "Serbian": "абвгдђежзијклљмнњопрстћуфхцчџш",
    "Macedonian": "абвгдѓеѐжзѕиѝјклљмнњопрстќуфхцчџш",
    "Greek": "αβγδεζηθικλμνξοπρστυφχψωϊϋ",
}
TONOS = "άέήίόύώΐΰΆΈΉΊΌΎΏ"


def drawn(text, rows):
    bitmap = (SMALL if rows < 7 else REGULAR).line(text, rows)
    return tuple("".join(".#"[dot] for dot in row) for row in bitmap.tolist())


@pytest.mark.parametrize("rows", [5, 6, 7, 8, 10])
@pytest.mark.parametrize("language", ALPHABETS)
def test_an_alphabets_letters_differ_from_each_other_and_from_digits(language, rows):
    small = ALPHABETS[language]
    cases = [small.upper() + "0123456789", small]
    if language == "Greek" and rows >= 7:
        cases[1] += "ς" + TONOS
    for letters in cases:
        assert not lacking(letters)
        shapes = {drawn(each, rows) for each in letters}
        assert len(shapes) == len(letters)
        assert all("#" in "".join(each) and len(each) <= rows for each in shapes)


def test_a_cyrillic_word():
    assert drawn("Кино", 7) == (
        "#...#...............",
        "#..#................",
        "#.#...#..#.#..#..##.",
        "##....#..#.#..#.#..#",
        "#.#...#.##.####.#..#",
        "#..#..##.#.#..#.#..#",
        "#...#.#..#.#..#..##.",
    )


@pytest.mark.parametrize(
    ("text", "capitals"),
    [
        ("ручей", "РУЧЕЙ"),
        ("νυν", "NYN"),
        ("Καλημέρα μας", "ΚΑΛΗΜΕΡΑ ΜΑΣ"),
        ("Άννα, Μαΐου", "ANNA, MAÏOY"),
        # Micro must not become mega.
        ("μg μΩ μ", "\N{MICRO SIGN}G \N{MICRO SIGN}Ω \N{MICRO SIGN}"),
    ],
)
def test_the_small_face_writes_capitals(text, capitals):
    assert drawn(text, 5) == drawn(capitals, 5)


def test_the_small_face_has_all_that_the_regular_one_has():
    known = [each for each in map(chr, range(0x2300)) if REGULAR.spell(each)]
    assert len(known) > 700
    assert [each for each in known if not SMALL.spell(each)] == []


@pytest.mark.parametrize("rows", [5, 8])
def test_zero_is_no_letter(rows):
    assert drawn("0", rows) not in {drawn(each, rows) for each in "OОΟØΘ8"}


def test_home_assistants_units_can_be_written():
    units = [
        unit
        for name, units in vars(const).items()
        if name.startswith("UnitOf") and isinstance(units, EnumType)
        for unit in units
    ]
    assert "°C" in units
    assert lacking("".join(units) + "\N{OHM SIGN}‰€£¥¢₽₴₹₩₺₪·₂") == []


def test_each_weather_condition_has_an_icon():
    conditions = {
        value.replace("-", "_")
        for name, value in vars(weather).items()
        if name.startswith("ATTR_CONDITION_") and name != "ATTR_CONDITION_CLASS"
    }
    assert len(conditions) >= 15
    assert conditions <= ICONS.keys()


@pytest.mark.parametrize(("rows", "high"), [(5, 5), (7, 7), (8, 8), (15, 8), (17, 16)])
def test_icons_differ_and_keep_to_their_rows(rows, high):
    icons = [sized(name, rows) for name in ICONS]
    assert {len(icon) for icon in icons} == {high}
    assert all(icon.any() and icon.shape[1] <= max(high, 8) for icon in icons)
    assert len({icon.tobytes() for icon in icons}) == len(ICONS)


def test_each_emoji_stands_for_one_icon():
    assert EMOJI.keys() <= ICONS.keys()
    characters = "".join(EMOJI.values())
    assert len(set(characters)) == len(characters)
    assert all(map(emoji.is_pictograph, characters))
    assert emoji.folded(characters) == characters


@pytest.mark.parametrize(
    ("typed", "icon"),
    [
        ("✅", "check"),
        ("🎉", "party"),
        ("⚠\ufe0f", "warning"),
        ("☀\ufe0e", "sunny"),
        ("👍🏽", "thumbs_up"),
        ("❤\ufe0f\u200d🔥", "heart"),
        ("👨\u200d👩\u200d👧\u200d👦", "person"),
        ("🏃🏿\u200d♀\ufe0f\u200d➡\ufe0f", "person"),
        ("🏳\ufe0f\u200d🌈", None),
        ("🇺🇦", None),
        ("🏴\U000e0067\U000e0062\U000e0073\U000e0063\U000e0074\U000e007f", None),
    ],
)
def test_an_emoji_is_one_pictograph(typed, icon):
    before, character, after = emoji.folded(f"a{typed}b")
    assert (before, icon_of(character), after) == ("a", icon, "b")
    assert emoji.is_pictograph(character)
    assert lacking(character) == ([] if icon else [character])


def test_emoji_that_are_signs_or_words_are_written():
    assert drawn("➖5 ➕🔟 🆗", 8) == drawn("-5 +10 OK", 8)


def test_a_keycap_is_its_digit():
    assert emoji.folded("1\ufe0f\u20e3 #\u20e3") == "1 #"


@pytest.mark.parametrize("character", "门אกあ₿∞❶\x00")
def test_letters_and_signs_are_no_pictographs(character):
    assert not emoji.is_pictograph(character)


@pytest.mark.parametrize(
    ("text", "left"),
    [
        ("Pizza 🍕", "Pizza"),
        ("🍕 🦄 Pizza", "Pizza"),
        ("Hot 🍕🦄 now", "Hot now"),
        ("Pizza 🍕!", "Pizza!"),
        ("Pizza 🍕 :)", "Pizza :)"),
        ("(🍕 hot)", "(hot)"),
        ("3🍕4", "3 4"),
        ("生日🍕快乐", "生日快乐"),
        ("a  b\n🍕\nc 🍕", "a  b\nc"),
        ("🍕 🦄", ""),
    ],
)
def test_a_pictograph_is_left_out_with_its_spare_space(text, left):
    assert emoji.without(text, ["🍕", "🦄"]) == left


def test_the_manual_shows_the_icons():
    with Image.open(icon_sheet.PICTURE) as picture:
        assert np.array_equal(picture, icon_sheet.draw_sheet()), (
            "run `python -m tools.icon_sheet`"
        )
