"""Reads palettes from lists, links, style sheets and editors' files."""

from collections.abc import Mapping, Sequence
import colorsys
from enum import auto
from itertools import batched, pairwise
import json
import re
from typing import Final, NamedTuple

from ..engine.caching import cached
from ..engine.chain.tuning import MAX_COLORS
from ..engine.chips.chip import Rgb
from ..messages import InvalidInputError, Refusal, quoted
from .color_text import tidy
from .colors import parse_colors

# Room for a file of 256 colours with long names, and for its comments.
_LONGEST_TEXT: Final = 50_000

_COMMENT: Final = re.compile(r"/\*.*?(?:\*/|\Z)|(?<![:\w])//[^\n]*", re.DOTALL)
_COOLORS: Final = r"(?:https?://)?(?:www\.)?coolors\.co/(?:[a-z-]+/)*"
_SLUG: Final = r"((?:[0-9a-f]{6}-)*+[0-9a-f]{6})"
_LINK: Final = re.compile(
    rf"(?:{_COOLORS}|(?=\w{{6}}-)){_SLUG}/?(?:[?#]\S*)?", re.IGNORECASE
)
_LINK_IN_COMMENT: Final = re.compile(rf"/\*[^*]*?{_COOLORS}{_SLUG} *\*/", re.IGNORECASE)
# Coolors repeats the palette under each of these headings.
_NOTATION: Final = re.compile(
    r"/\* (?:S?CSS \w+|HSL|RGB|CSV|With #|(?:Extended )?Array|Object|XML) \*/"
)
_VARIABLE: Final = re.compile(r"(?<![\w-])(?:--|[$@])[\w-]++ *+: *+([^;!}\n]*)")
_CSS_HEX: Final = re.compile(r"(#[0-9a-f]{6})[0-9a-f]{2}", re.IGNORECASE)
_CSS_NUMBER: Final = r"([0-9]{1,3}(?:\.[0-9]+)?)"
_CSS_END: Final = r"(?:[, /]+[0-9.]+%?)? *\)"
_CSS_RGB: Final = re.compile(
    rf"rgba?\( *{_CSS_NUMBER}[, ]+{_CSS_NUMBER}[, ]+{_CSS_NUMBER}{_CSS_END}"
)
_CSS_HSL: Final = re.compile(
    rf"hsla?\( *{_CSS_NUMBER}(?:%|deg)?[, ]+{_CSS_NUMBER}%[, ]+{_CSS_NUMBER}%{_CSS_END}"
)
_RGB_LINE: Final = re.compile(r"([0-9]{1,3})\s+([0-9]{1,3})\s+([0-9]{1,3})(?:\s.*)?")
# By a file's first line: its lines that hold no colour, and those that hold one.
_FILES: Final = {
    "gimp palette": (re.compile(r"(?:#|Name:|Columns:|Channels:).*"), _RGB_LINE),
    "jasc-pal": (re.compile(r"[0-9]+"), _RGB_LINE),
    ";paint.net palette file": (
        re.compile(r";.*"),
        re.compile(r"[0-9a-f]{2}([0-9a-f]{6})", re.IGNORECASE),
    ),
}

# WLED's `paletteN.json` has stops along a gradient, which WLED samples to 16 colours.
_SLOTS: Final = 16
_MOST_STOPS: Final = 18
_END: Final = 255
# WLED reads a fourth pair, for white, and drops it.
_WLED_HEX: Final = re.compile(r"#?([0-9a-f]{6})(?:[0-9a-f]{2})?", re.IGNORECASE)


class _Refusal(Refusal):
    NO_PALETTE = auto()
    PALETTE_TEXT_TOO_LONG = auto()
    PALETTE_TOO_LARGE = auto()
    PALETTE_WITH_WHITE = auto()
    PALETTE_LINK_WITHOUT_COLORS = auto()
    INVALID_PALETTE_LINE = auto()
    INVALID_WLED_PALETTE = auto()
    INVALID_WLED_STOP = auto()


def parse_palette(field: str, value: object) -> tuple[Rgb, ...]:
    """Return 1 to 256 colours. More are refused: which to drop is the user's choice."""
    # The editor's list makes a row of whatever is pasted into it.
    if isinstance(value, list | tuple) and len(value) == 1:
        value = value[0] if isinstance(value[0], str | Mapping) else value
    if isinstance(value, str):
        value = _unwrap(field, value)
    elif isinstance(value, Mapping):
        value = _from_wled(field, value)
    if value is None or (isinstance(value, str | list | tuple) and not value):
        raise InvalidInputError(_Refusal.NO_PALETTE, field, max=MAX_COLORS)
    rgbw = parse_colors(field, value, 3, stated_limit=MAX_COLORS).rgbw
    if len(rgbw) > MAX_COLORS:
        raise InvalidInputError(
            _Refusal.PALETTE_TOO_LARGE, field, count=len(rgbw), max=MAX_COLORS
        )
    if (whites := rgbw[:, 3]).any():
        raise InvalidInputError(
            _Refusal.PALETTE_WITH_WHITE, field, position=whites.nonzero()[0][0] + 1
        )
    return tuple((red, green, blue) for red, green, blue, _ in rgbw.tolist())


# An action reads the same text for each of its targets.
@cached(megabytes=1)
def _unwrap(field: str, text: str) -> Sequence[object]:
    """Return a text's colours in the grammar of `parse_colors`."""
    if len(text) > _LONGEST_TEXT:
        raise InvalidInputError(
            _Refusal.PALETTE_TEXT_TOO_LONG, field, max=_LONGEST_TEXT
        )
    text = tidy(text).strip()
    if text.lower().startswith(tuple(_FILES)):
        return _from_file(field, text)
    if link := _LINK.fullmatch(text) or _LINK_IN_COMMENT.search(text):
        return link[1].split("-")
    if re.match(rf"https?://|{_COOLORS}", text, re.IGNORECASE):
        raise InvalidInputError(_Refusal.PALETTE_LINK_WITHOUT_COLORS, field)
    notations = (_COMMENT.sub("", each).strip() for each in _NOTATION.split(text))
    text = next(filter(None, notations), "")
    if text.startswith("{"):
        return _from_wled(field, text)
    return [_from_css(each.strip()) for each in _VARIABLE.findall(text)] or text


def _from_file(field: str, text: str) -> list[str]:
    lines = [line.strip() for line in text.split("\n")]
    if lines[0].lower() not in _FILES:
        raise InvalidInputError(
            _Refusal.INVALID_PALETTE_LINE, field, line=1, value=quoted(lines[0])
        )
    remark, color = _FILES[lines[0].lower()]
    colors = []
    for number, line in enumerate(lines[1:], 2):
        if match := color.fullmatch(line):
            colors.append(" ".join(match.groups()))
        elif line and not remark.fullmatch(line):
            raise InvalidInputError(
                _Refusal.INVALID_PALETTE_LINE, field, line=number, value=quoted(line)
            )
    return colors


def _from_css(value: str) -> object:
    """Return a style sheet's colour without its opacity, which an LED has not."""
    if match := _CSS_HEX.fullmatch(value) or _CSS_RGB.fullmatch(value):
        return " ".join(match.groups())
    if match := _CSS_HSL.fullmatch(value):
        hue, saturation, lightness = map(float, match.groups())
        shares = colorsys.hls_to_rgb(hue / 360, lightness / 100, saturation / 100)
        return [round(255 * share) for share in shares]
    return value


class _Stop(NamedTuple):
    position: int
    color: Rgb


def _from_wled(field: str, document: object) -> list[Rgb]:
    """Return the colours that WLED makes of a palette's JSON, or of its mapping."""
    if isinstance(document, str):
        try:
            document = json.loads(document)
        except RecursionError, ValueError:
            document = None
    items = document.get("palette") if isinstance(document, Mapping) else None
    if not isinstance(items, list | tuple):
        items = []
    # A stop is `position, "rrggbb"` or `position, r, g, b`.
    width = 2 if str in map(type, items[1:2]) else 4
    if not 2 * width <= len(items) <= _MOST_STOPS * width:
        raise InvalidInputError(_Refusal.INVALID_WLED_PALETTE, field, max=_MOST_STOPS)
    stops: list[_Stop] = []
    for given in batched(items, width, strict=False):
        stop = _read_stop(given) if len(given) == width else None
        if stop is None or (stops and stop.position < stops[-1].position):
            raise InvalidInputError(
                _Refusal.INVALID_WLED_STOP,
                field,
                position=len(stops) + 1,
                value=quoted(list(given)),
            )
        stops.append(stop)
    return _sample(stops)


def _read_stop(given: tuple[object, ...]) -> _Stop | None:
    if isinstance(given[1], str) and (match := _WLED_HEX.fullmatch(given[1])):
        given = (given[0], *bytes.fromhex(match[1]), *given[2:])
    numbers = [each for each in given if type(each) is int and 0 <= each <= _END]
    if not len(numbers) == len(given) == 4:
        return None
    position, red, green, blue = numbers
    return _Stop(position, (red, green, blue))


def _sample(stops: list[_Stop]) -> list[Rgb]:
    # In WLED the gradient starts at 0, and ends at the first 255 or else in white.
    stops = [stops[0]._replace(position=0), *stops[1:], _Stop(_END, (255, 255, 255))]
    del stops[[stop.position for stop in stops].index(_END) + 1 :]
    colors = [stops[0].color] * _SLOTS
    free = 0
    for start, end in pairwise(stops):
        first, last = start.position // _SLOTS, end.position // _SLOTS
        # While there is room, each stretch gets slots of its own, however narrow it is.
        if len(stops) < _SLOTS and first < free < _SLOTS:
            first, last = free, max(free, last)
        colors[first : last + 1] = _blend(start.color, end.color, last - first + 1)
        free = last + 1
    return colors


def _blend(start: Rgb, end: Rgb, count: int) -> list[Rgb]:
    # In steps of 1/65,536, cut off as WLED's integers are.
    red, green, blue = (
        [
            low + (step * int((high - low) * 65536 / max(count - 1, 1)) >> 16)
            for step in range(count)
        ]
        for low, high in zip(start, end, strict=True)
    )
    return list(zip(red, green, blue, strict=True))
