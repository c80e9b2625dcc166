"""Reads a text's icon, its alignment, and the effect behind it."""

from enum import auto
from pathlib import PurePath
from typing import Any, Final

from homeassistant.components.media_source import URI_SCHEME

from ..const import MAX_NAME_LENGTH
from ..engine.effects import CATALOG
from ..engine.effects.displays.emoji import folded, is_pictograph
from ..engine.effects.displays.icons import ICONS, icon_of
from ..engine.effects.displays.lines import Align
from ..messages import InvalidInputError, Refusal, quoted
from .colors import parse_color
from .values import as_choice, check_choice

ATTR_ALIGN: Final = "align"
ATTR_ICON: Final = "icon"
NO_ICON: Final = "none"


class _Refusal(Refusal):
    COLOR_OR_EFFECT_EXPECTED = auto()
    UNKNOWN_ICON = auto()


def is_media(value: Any) -> bool:
    """Return whether a value is the media selector's, or a media source's id."""
    return isinstance(value, dict) or str(value).startswith(URI_SCHEME)


def names_image(value: Any) -> bool:
    """Return whether an icon is given as media, or as a file's path."""
    if isinstance(value, str):
        return "/" in value or bool(PurePath(value).suffix)
    return isinstance(value, dict)


def read_icon(field: str, value: Any) -> str | None:
    """Return the built-in icon for a name or an emoji. It is empty for `none`."""
    if value is None:
        return None
    if isinstance(value, str) and len(value) <= MAX_NAME_LENGTH:
        name, emoji = as_choice(value), folded(value.strip())
        if found := name if name in ICONS else icon_of(emoji):
            return found
        # As inside a text, an emoji that has no drawing is left out.
        if name in {NO_ICON, ""} or is_pictograph(emoji):
            return ""
    raise InvalidInputError(
        _Refusal.UNKNOWN_ICON, field, value=quoted(value), choices=", ".join(ICONS)
    )


def read_align(field: str, value: Any) -> Align:
    """Return an alignment, which is the centre unless one is given."""
    given = Align.CENTER if value is None else value
    return Align(check_choice(field, given, list(Align)))


def effect_named(field: str, value: Any) -> str | None:
    """Return the effect that a background names, or None if it is a colour."""
    if not isinstance(value, str):
        return None
    if (name := as_choice(value)) in CATALOG.for_panels:
        return name
    if name.replace("_", "").isalpha():
        try:
            parse_color(field, value, channels=3)
        except InvalidInputError as error:
            raise InvalidInputError(
                _Refusal.COLOR_OR_EFFECT_EXPECTED, field, value=quoted(value)
            ) from error
    return None
