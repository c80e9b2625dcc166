"""A text for a panel, as people and templates give it."""

from collections.abc import Sequence
from datetime import date
from enum import auto
from typing import Any, Final
import unicodedata

from ..engine.effects.displays.font import lacking
from ..engine.effects.displays.text import MAX_CHARACTERS
from ..messages import InvalidInputError, Refusal

_MOST_NAMED: Final = 5


class _Refusal(Refusal):
    TEXT_EXPECTED = auto()
    NO_GLYPH = auto()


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
