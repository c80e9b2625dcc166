"""A panel's text as people and templates give it, in our font or in the user's."""

from collections.abc import Collection, Sequence
from datetime import date
from enum import auto
from typing import Any, Final
import unicodedata

from ..const import LOGGER
from ..engine.effects.canvas import Plane
from ..engine.effects.displays.font import lacking
from ..engine.effects.displays.text import MAX_CHARACTERS, Lettering
from ..messages import InvalidInputError, Refusal
from .files import NamedFile
from .isolated import IsolatedError, run_isolated
from .typesetting import typeset

_MOST_NAMED: Final = 5


class _Refusal(Refusal):
    TEXT_EXPECTED = auto()
    NO_GLYPH = auto()
    NOT_A_FONT = auto()
    NO_GLYPH_IN_FONT = auto()
    FONT_TOO_HIGH = auto()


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
            for each in value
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


def check_glyphs(field: str, text: str) -> str:
    """Return a text that the built-in font can draw."""
    if missing := lacking(text.replace("\n", " ")):
        raise InvalidInputError(
            _Refusal.NO_GLYPH, field, characters=name_characters(missing)
        )
    return text


def draw_text(
    file: NamedFile, text: str, planes: Collection[Plane]
) -> dict[Plane, Lettering]:
    """Return a text as large as fits on each panel, or else as one line. It blocks."""
    sizes = {(plane.width, plane.height) for plane in planes}
    try:
        # FreeType would stop the event loop, even from another thread.
        missing, drawn = run_isolated(typeset, file.content, text, sizes)
    except IsolatedError as error:
        LOGGER.debug("Cannot draw with %r: %s", file.name, error)
        raise file.refusal(_Refusal.NOT_A_FONT) from error
    if missing:
        characters = name_characters(missing)
        raise file.refusal(_Refusal.NO_GLYPH_IN_FONT, characters=characters)
    for (_, rows), lettering in drawn.items():
        if lettering.height > rows:
            raise file.refusal(_Refusal.FONT_TOO_HIGH, rows=lettering.height, max=rows)
    return {plane: drawn[plane.width, plane.height] for plane in planes}
