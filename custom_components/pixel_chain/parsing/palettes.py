"""Palettes as people have them: lists, links, style sheets and editors' files."""

from collections.abc import Mapping, Sequence
import colorsys
from enum import auto
import re
from typing import Final

from ..engine.caching import cached
from ..engine.chain.tuning import MAX_COLORS
from ..engine.chips.chip import Rgb
from ..messages import InvalidInputError, Refusal, quoted
from .color_text import tidy
from .colors import parse_colors
from .wled_palette import parse_wled_palette

# Room for a file of 256 named colours, so that it is refused for their number.
_LONGEST_TEXT: Final = 20_000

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


class _Refusal(Refusal):
    NO_PALETTE = auto()
    PALETTE_TEXT_TOO_LONG = auto()
    PALETTE_TOO_LARGE = auto()
    PALETTE_WITH_WHITE = auto()
    PALETTE_LINK_WITHOUT_COLORS = auto()
    INVALID_PALETTE_LINE = auto()


def parse_palette(field: str, value: object) -> tuple[Rgb, ...]:
    """Return 1 to 16 colours. More are refused: which to drop is the user's choice."""
    # The editor's list makes a row of whatever is pasted into it.
    if isinstance(value, list | tuple) and len(value) == 1:
        value = value[0] if isinstance(value[0], str | Mapping) else value
    if isinstance(value, str):
        value = _unwrap(field, value)
    elif isinstance(value, Mapping):
        value = parse_wled_palette(field, value)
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
        return parse_wled_palette(field, text)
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
