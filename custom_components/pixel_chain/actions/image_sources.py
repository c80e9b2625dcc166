"""The files that the latest images came from, so that a page can fit one anew."""

from collections.abc import Mapping
from typing import Any, Final

from homeassistant.core import HomeAssistant
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..engine.effects.displays import Image

type Source = dict[str, Any]

# By an image's name and digest, oldest first.
_SOURCES: Final[HassKey[dict[tuple[str, str], Source]]] = HassKey(f"{DOMAIN}_sources")
_MOST_SOURCES: Final = 256
_LONGEST_TEXT: Final = 4096
# Of all that `show_image` takes, what names the file and what a picker shows of it.
_KEPT: Final = {
    "fit",
    "media",
    "media_content_id",
    "media_content_type",
    "path",
    "metadata",
    "title",
    "thumbnail",
}


def _trimmed(fields: Mapping[str, Any], depth: int = 2) -> Source:
    kept: Source = {}
    for key in _KEPT & fields.keys():
        if isinstance(value := fields[key], str):
            kept[key] = value[:_LONGEST_TEXT]
        elif isinstance(value, dict) and depth:
            kept[key] = _trimmed(value, depth - 1)
    return kept


def note_source(hass: HomeAssistant, image: Image, fields: Mapping[str, Any]) -> None:
    """Remember the fields of `show_image` that made an image, until a restart."""
    sources, key = hass.data.setdefault(_SOURCES, {}), (image.name, image.digest)
    sources.pop(key, None)
    sources[key] = _trimmed(fields)
    if len(sources) > _MOST_SOURCES:
        del sources[next(iter(sources))]


def source_of(hass: HomeAssistant, image: Image) -> Source | None:
    """Return an image's `media` or `path`, and its `fit`, if they are known."""
    return hass.data.get(_SOURCES, {}).get((image.name, image.digest))
