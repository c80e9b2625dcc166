"""Cutting a typed or pasted text into its colours.

Templates send thousands of colours many times a second. So each step works on the
whole text, or on a whole run of numbers, and not colour by colour.
"""

from collections.abc import Iterable
from itertools import batched
import re
from typing import Final

import numpy as np

from ..engine.chain.geometry import MAX_LIGHTS

# Stands where a list has no colour. Skipping it would move up those behind it.
GAP: Final = "\N{OPEN BOX}"
SEPARATORS: Final = " \t\r\n,;，；、"

# How many of these marks a colour has use for. Each costs time in the event loop.
_MARKS_A_COLOR: Final = {"[(": 2, ',;\t\n"': 6}
# Indented JSON has a word for each of four numbers, and for each bracket.
_MOST_WORDS: Final = 6 * (MAX_LIGHTS + 1)
_FULL_WIDTH: Final = 0xFEE0
# Not NFKC, which makes some letters eighteen times as long.
_PLAIN_MARKS: Final = str.maketrans(
    {
        **{chr(code + _FULL_WIDTH): chr(code) for code in range(0x21, 0x7F)},
        **dict.fromkeys("\r\x85\u2028\u2029", "\n"),
        **dict.fromkeys("\xa0\u2002\u2003\u2007\u2009\u200a\u202f\u3000", " "),
        **dict.fromkeys("\ufeff\u200b\u200e\u200f\u2060"),
        **dict.fromkeys("'\u2018\u2019“”„", '"'),
        "、": ",",
        "【": "[",
        "】": "]",
    }
)
# With these made one, no pattern below has two ways to match them.
_SPACES: Final = re.compile("  +")
_NUMBER: Final = r"[0-9]{1,3}+(?:\.[0-9]++|)"
_CELL: Final = rf' ?"?{_NUMBER}"? ?'
# What a spreadsheet makes of one colour in three or four cells.
_CELLS: Final = re.compile(
    rf"\n{_CELL}([,;\t]){_CELL}(?:\1{_CELL}){{1,2}}[,;\t ]*(?=\n)"
)
# A tab that parts two cells, and is not just white space.
_CELL_TAB: Final = re.compile(r"\t(?<=[^\s,;\[(]\t)\t*(?=[^\s,;])")
_NO_COLOR: Final = re.compile(r'([,;])[" ]*(?=[,;])')
# Names have spaces in them, so a space parts only hex colours.
_BETWEEN_HEX: Final = re.compile(r" (?<=[0-9a-f]{3} )(?=#|0x|[0-9a-f]{6})")

_WITHOUT_CELL_MARKS: Final = str.maketrans(dict.fromkeys(',;\t"', " "))
_ONLY_COMMAS: Final = str.maketrans(";", ",", ' "')
_ONLY_NUMBERS: Final = str.maketrans(dict.fromkeys('rgbw()[],"', " "))
_WORD_A_LINE: Final = str.maketrans(dict.fromkeys('()[],"', "\n"))


def _run_of(width: int) -> str:
    """Match colours of this many numbers, where it is plain which belong together."""
    numbers = " ?" + "[, ]+".join([_NUMBER] * width) + "[, ]*"
    # Behind a word, as in hsl(120, 100, 50), they mean something else.
    boxed = rf'(?:[\["]|\((?<![a-z]\()(?<![a-z] \()){numbers}[\])"]'
    line = rf"\n[,\[ ]*(?:rgbw?|){numbers}\]?(?=\n)"
    spaced = r"[,\[\n] ?(?:rgbw? ?|)" + " ".join([_NUMBER] * width) + r" ?(?=[,\]\n])"
    # The matcher keeps a way back for each colour of a run, so runs are cut short.
    many = "{1,999}"
    boxes = rf"{boxed}(?:[,\n ]*{boxed}){{0,999}}"
    return rf"({boxes}|(?:{line}){many}|(?:{spaced}){many})"


# Only for speed: it spares words and stray numbers a try of every form.
_MAY_BE_NUMBERS: Final = (
    r'(?=[\[("\n,])'
    r"(?=,[ rgbw]*+[0-9.]++ [0-9.]++ [0-9.]++ ?+[0-9.]*+ ?+[,\]\n]"
    r"|[^,][,\[ rgbw]{0,99}+[0-9.]++[, ]++[0-9.]++[, ]++[0-9])"
)
_RUNS: Final = re.compile(rf"{_MAY_BE_NUMBERS}(?:{_run_of(3)}|{_run_of(4)})")


def tidy(text: str) -> str:
    """Undo what keyboards and editors vary: widths, quotes, line ends, a BOM."""
    return text.replace("\r\n", "\n").translate(_PLAIN_MARKS)


def split_colors(text: str) -> list[str | bytes | tuple[float, ...]]:
    """Return each colour's word or its numbers, as bytes where they fit in them.

    A text with more parts than the longest chain has use for gives none.
    """
    text = tidy(text)
    if len(text) > MAX_LIGHTS and _has_too_many_parts(text):
        return []
    before, *rest = _RUNS.split(_with_plain_separators(text.lower()), MAX_LIGHTS + 1)
    if len(rest) > 3 * MAX_LIGHTS:
        return []
    items: list[str | bytes | tuple[float, ...]] = [*_words(before)]
    for rgb, rgbw, after in batched(rest, 3, strict=True):
        items += _numbers(rgb, 3) if rgb else _numbers(rgbw, 4)
        items += _words(after)
    return items


def _has_too_many_parts(text: str) -> bool:
    return len(text.split(maxsplit=_MOST_WORDS)) > _MOST_WORDS or any(
        sum(map(text.count, marks)) > most * (MAX_LIGHTS + 1)
        for marks, most in _MARKS_A_COLOR.items()
    )


def _with_plain_separators(text: str) -> str:
    text = _SPACES.sub(" ", f"\n{text.rstrip(SEPARATORS)}\n")
    if any(mark in text for mark in ';\t"'):
        text = _CELLS.sub(lambda cells: cells[0].translate(_WITHOUT_CELL_MARKS), text)
        text = _CELL_TAB.sub(lambda tabs: ";" * len(tabs[0]), text).replace("\t", " ")
        text = _SPACES.sub(" ", text)
    if ",," in text.translate(_ONLY_COMMAS):
        text = _NO_COLOR.sub(rf"\1{GAP}", text, count=1)
    for opening in ("rgb(", "rgb (", "rgb[", "rgbw(", "rgbw (", "rgbw["):
        text = text.replace(opening, "[")
    return text.replace(";", "\n")


def _words(text: str) -> Iterable[str]:
    if (word := text.strip(", \n")).isalpha():
        return [word]
    lines = _BETWEEN_HEX.sub("\n", text).translate(_WORD_A_LINE).split("\n")
    return filter(None, map(str.strip, lines))


def _numbers(run: str, width: int) -> Iterable[bytes | tuple[float, ...]]:
    digits = run.translate(_ONLY_NUMBERS)
    if "." not in digits:
        whole = np.fromstring(digits, np.uint16, sep=" ")
        if whole.max() <= 255:
            return list(whole.astype(np.uint8).view(f"V{width}").tolist())
    numbers = (float(each) if "." in each else int(each) for each in digits.split())
    return batched(numbers, width, strict=True)
