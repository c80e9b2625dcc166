"""Draws a text in the user's font. It blocks."""

from collections.abc import Collection
from enum import auto

from ..const import LOGGER
from ..engine.effects.canvas import Plane
from ..engine.effects.displays.text import Lettering
from ..messages import Refusal
from .files import NamedFile
from .isolated import IsolatedError, run_isolated
from .text import name_characters
from .typesetting import typeset


class _Refusal(Refusal):
    NOT_A_FONT = auto()
    NO_GLYPH_IN_FONT = auto()
    FONT_TOO_HIGH = auto()


def draw_text(
    file: NamedFile, text: str, planes: Collection[Plane]
) -> dict[Plane, Lettering]:
    """Return a text as large as fits on each panel, or else as one line to scroll."""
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
