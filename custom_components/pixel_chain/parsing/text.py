"""A panel's text as people and templates give it, in our font or in the user's."""

import asyncio
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from datetime import date
from enum import auto
from pathlib import Path
from typing import Any, Final
import unicodedata

from homeassistant.core import HomeAssistant
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN, LOGGER
from ..engine.effects.canvas import Plane
from ..engine.effects.displays.banner import Box, lay_out
from ..engine.effects.displays.emoji import folded, is_pictograph, without
from ..engine.effects.displays.font import lacking
from ..engine.effects.displays.lettering import Glyphs
from ..engine.effects.displays.lines import scrolling_rows
from ..engine.effects.displays.text import MAX_CHARACTERS, MAX_COLUMNS, MAX_DOTS, Text
from ..messages import InvalidInputError, Refusal
from ..storage.fonts import home_fonts
from ..threads import async_compute
from .files import NamedFile, async_read_path
from .isolated import IsolatedError, run_isolated
from .typesetting import HEIGHTS, draw_glyphs, inspect_font

_LOCK: Final[HassKey[asyncio.Lock]] = HassKey(f"{DOMAIN}_font_lock")
_MOST_NAMED: Final = 5


class _Refusal(Refusal):
    TEXT_EXPECTED = auto()
    NO_GLYPH = auto()
    NO_LETTERING = auto()
    NOT_A_FONT = auto()
    NO_GLYPH_IN_FONT = auto()
    FONT_TOO_HIGH = auto()
    HOME_FONT_FAILED = auto()
    HOME_FONT_TOO_HIGH = auto()


def _is_invisible(character: str) -> bool:
    """Return whether a character only formats, as a joiner or a BOM does."""
    return unicodedata.category(character) == "Cf" or "\ufe00" <= character <= "\ufe0f"


def read_text(field: str, value: Any) -> str:
    """Return a text with plain spaces and line ends, and none around its lines."""
    # YAML and templates turn 21.5 into a number, and 21,5 into a pair of them.
    rendered = getattr(value, "render_result", None)
    if isinstance(rendered, str):
        value = rendered
    elif isinstance(value, date | float) or (
        type(value) is int and abs(value) < 10**MAX_CHARACTERS
    ):
        value = str(value)
    text = ""
    if isinstance(value, str) and len(value) <= 20 * MAX_CHARACTERS:
        plain = "".join(
            " " if each == "\t" or unicodedata.category(each) == "Zs" else each
            for each in folded(value)
            if not _is_invisible(each)
        )
        lines = unicodedata.normalize("NFC", plain).splitlines()
        text = "\n".join(filter(None, map(str.strip, lines)))
    if not 0 < len(text) <= MAX_CHARACTERS:
        raise InvalidInputError(_Refusal.TEXT_EXPECTED, field, max=MAX_CHARACTERS)
    return text


def name_characters(characters: Sequence[str]) -> str:
    """List a few characters for a message, with their code points."""
    named = [
        f"{each if each.isprintable() else ''} (U+{ord(each):04X})".strip()
        for each in characters[:_MOST_NAMED]
    ]
    return ", ".join([*named, "…"] if len(characters) > _MOST_NAMED else named)


def drawable(
    field: str, text: str, missing: Sequence[str], file: NamedFile | None = None
) -> str:
    """Leave out the pictographs that no font has, and refuse such letters."""
    letters = [each for each in missing if not is_pictograph(each)]
    if not letters and (rest := without(text, missing)):
        return rest
    characters = name_characters(letters or missing)
    if file:
        raise file.refusal(_Refusal.NO_GLYPH_IN_FONT, characters=characters)
    raise InvalidInputError(_Refusal.NO_GLYPH, field, characters=characters)


def check_glyphs(field: str, text: str) -> str:
    """Return a text that the built-in font can draw."""
    return drawable(field, text, lacking(text.replace("\n", " ")))


def check_unlettered(field: str, text: str) -> str:
    """Check a text in a picture's data, to which the home's fonts do not apply."""
    try:
        return check_glyphs(field, text)
    except InvalidInputError as error:
        raise InvalidInputError(
            _Refusal.NO_LETTERING, field, characters=error.placeholders["characters"]
        ) from None


def home_files(hass: HomeAssistant, text: str) -> dict[str, Path]:
    """Return the home's font for each character that the built-in font lacks."""
    return home_fonts(hass).files_for(lacking(text.replace("\n", " ")))


def font_lock(hass: HomeAssistant) -> asyncio.Lock:
    """Return the lock that bounds fonts' memory, and keeps files that are in use."""
    return hass.data.setdefault(_LOCK, asyncio.Lock())


def font_content(file: NamedFile) -> bytes:
    """Return a font as FreeType takes it. A BDF file must end with a line end."""
    is_bdf = file.content.startswith(b"STARTFONT")
    return file.content.rstrip() + b"\n" if is_bdf else file.content


def read_coverage(file: NamedFile) -> bytes:
    """Return a bit for each code point that a font has, or refuse it. It blocks."""
    try:
        return run_isolated(inspect_font, font_content(file))
    except IsolatedError as error:
        LOGGER.debug("Cannot draw with %r: %s", file.name, error)
        raise file.refusal(_Refusal.NOT_A_FONT) from error


async def async_check_font(hass: HomeAssistant, field: str, path: Any) -> None:
    """Refuse a path that does not lead to a font."""
    async with font_lock(hass):
        file = await async_read_path(hass, field, path)
        await async_compute(hass, read_coverage, file)


def _failed(file: NamedFile | None) -> InvalidInputError:
    if file:
        return file.refusal(_Refusal.NOT_A_FONT)
    return InvalidInputError(_Refusal.HOME_FONT_FAILED, "text")


def glyphs_of(
    text: str,
    file: NamedFile | None,
    others: Mapping[str, Path],
    heights: Collection[int] = HEIGHTS,
) -> Glyphs:
    """Draw a text's words in a file's font and in the home's. It blocks."""
    try:
        # FreeType would stop the event loop, even from another thread.
        first = font_content(file) if file else None
        return run_isolated(draw_glyphs, text, first, others, heights)
    except IsolatedError as error:
        LOGGER.debug("Cannot draw %r: %s", text, error)
        raise _failed(file) from error


def _heights(text: str, room: Box) -> set[int]:
    """Return the heights of a line in which a text might stand or scroll."""
    width, height = room.width, room.height
    standing = {height, *((height + 1) // lines - 1 for lines in range(2, 9)), *HEIGHTS}
    # Letters are seldom narrower than a quarter of their line's height.
    return {scrolling_rows(width, height)} | {
        rows
        for rows in standing
        if 0 < rows <= height and len(text) * rows * rows <= 4 * width * height
    }


def draw_text(
    text: Text,
    planes: Collection[Plane],
    file: NamedFile | None,
    others: Mapping[str, Path],
) -> dict[Plane, Text]:
    """Return a text with its lettering for each panel. It blocks."""
    sizes = {(plane.width, plane.height) for plane in planes}
    rooms = {size: lay_out(*size, has_icon=bool(text.icon)).words for size in sizes}
    heights = {rows for room in rooms.values() for rows in _heights(text.text, room)}
    glyphs = glyphs_of(text.text, file, others, heights)
    text = replace(text, text=drawable("text", text.text, glyphs.missing, file))
    if not glyphs.sizes:
        return dict.fromkeys(planes, text)
    drawn = {}
    for size, room in rooms.items():
        lettering = replace(text, glyphs=glyphs).lettered(*size)
        rows, columns, height = lettering.height, lettering.width, room.height
        if rows * columns > MAX_DOTS or columns > MAX_COLUMNS:
            raise _failed(file)
        if rows > height and file:
            raise file.refusal(_Refusal.FONT_TOO_HIGH, rows=rows, max=height)
        if rows > height:
            key = _Refusal.HOME_FONT_TOO_HIGH
            raise InvalidInputError(key, "text", rows=rows, max=height)
        drawn[size] = replace(text, lettering=lettering)
    return {plane: drawn[plane.width, plane.height] for plane in planes}
