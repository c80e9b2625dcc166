"""The actions on playlists. `light.turn_on` starts one, as an effect."""

from collections.abc import Sequence
from enum import auto
import re
from typing import Any, Final

from homeassistant.components.light import ATTR_TRANSITION
from homeassistant.const import ATTR_NAME, ATTR_SECONDS
from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse

from ..const import MAX_NAME_LENGTH, MAX_TRANSITION_SECONDS
from ..engine.chain.playlists import MAX_ENTRIES, MAX_SECONDS, MIN_SECONDS, Playlist
from ..engine.chain.titles import PICTURE_PREFIX, name_after
from ..light import ViewLight
from ..light.base import LightRefusal
from ..messages import InvalidInputError, Refusal, quoted
from ..parsing.values import Limits, as_choice, check_flag, check_name
from .action import Action, Fields
from .library import Kind

ATTR_ENTRIES: Final = "entries"
ATTR_SHUFFLE: Final = "shuffle"

_SECONDS: Final = Limits(MIN_SECONDS, MAX_SECONDS)
_USUAL_SECONDS: Final = 60
_USUAL_TRANSITION: Final = 2
_LONGEST_TEXT: Final = 2 * MAX_NAME_LENGTH * MAX_ENTRIES
_COMMA: Final = re.compile(r"[,;，；、]")


class _Refusal(Refusal):
    INVALID_ENTRIES = auto()
    UNKNOWN_ENTRY = auto()
    TOO_MANY_PLAYLISTS = auto()


_PLAYLISTS: Final = Kind[Playlist](
    shelf=lambda library: library.playlists,
    unknown=LightRefusal.UNKNOWN_PLAYLIST,
    too_many=_Refusal.TOO_MANY_PLAYLISTS,
)


def _entry(light: ViewLight, item: Any) -> str | None:
    """Return an entry as it is stored, or None if the light has no such thing."""
    # What YAML makes of an unquoted `- picture: Flag`.
    if isinstance(item, dict) and len(item) == 1:
        ((kind, name),) = item.items()
        item = f"{kind}: {name}"
    if not isinstance(item, str) or len(item) > 2 * MAX_NAME_LENGTH:
        return None
    if (name := name_after(PICTURE_PREFIX, item)) is None:
        return effect if (effect := as_choice(item)) in light.view.effects else None
    picture = light.coordinator.library.pictures.find(light.view.key, name)
    return None if picture is None else PICTURE_PREFIX + picture.name


def _items(light: ViewLight, value: Any) -> list[Any]:
    """Cut up a list or a text. Commas part entries, but not a picture's name."""
    rows = value if isinstance(value, list | tuple) else [value] * (value is not None)
    items: list[Any] = []
    for row in rows[: MAX_ENTRIES + 1]:
        if not isinstance(row, str) or len(row) > _LONGEST_TEXT:
            items.append(row)
            continue
        for line in row.removeprefix("\ufeff").splitlines():
            parts = [line] if _entry(light, line) else _COMMA.split(line)
            items += filter(str.strip, parts)
    too_many = len(rows) > MAX_ENTRIES or len(items) > MAX_ENTRIES
    if too_many or not items:
        raise InvalidInputError(_Refusal.INVALID_ENTRIES, ATTR_ENTRIES, max=MAX_ENTRIES)
    return items


def _playlist(light: ViewLight, fields: Fields) -> Playlist:
    name, entries = check_name(ATTR_NAME, fields.get(ATTR_NAME)), []
    for position, item in enumerate(_items(light, fields.get(ATTR_ENTRIES)), 1):
        if (entry := _entry(light, item)) is None:
            raise InvalidInputError(
                _Refusal.UNKNOWN_ENTRY,
                ATTR_ENTRIES,
                light=light.entity_id,
                position=position,
                value=quoted(item),
            )
        entries.append(entry)
    seconds = _SECONDS.seconds(ATTR_SECONDS, fields.get(ATTR_SECONDS, _USUAL_SECONDS))
    transition = fields.get(ATTR_TRANSITION, min(_USUAL_TRANSITION, seconds / 2))
    fades = Limits(0, min(seconds, MAX_TRANSITION_SECONDS))
    return Playlist(
        view_key=light.view.key,
        name=name,
        entries=tuple(entries),
        seconds=seconds,
        transition=fades.seconds(ATTR_TRANSITION, transition),
        shuffle=check_flag(ATTR_SHUFFLE, fields.get(ATTR_SHUFFLE, False)),
    )


async def _async_save(lights: Sequence[ViewLight], call: ServiceCall) -> None:
    saving = [(light, _playlist(light, call.data)) for light in lights]
    await _PLAYLISTS.async_save(saving, call)


async def _async_get(lights: Sequence[ViewLight], call: ServiceCall) -> ServiceResponse:
    found = _PLAYLISTS.find(lights, call)
    return {light.entity_id: playlist.fields() for light, playlist in found}


ACTIONS: Final = (
    Action(
        "save_playlist",
        (ATTR_NAME, ATTR_ENTRIES, ATTR_SECONDS, ATTR_TRANSITION, ATTR_SHUFFLE),
        _async_save,
    ),
    Action(
        "delete_playlist", (ATTR_NAME,), _PLAYLISTS.async_delete, once_a_strip=False
    ),
    Action(
        "get_playlist",
        (ATTR_NAME,),
        _async_get,
        SupportsResponse.ONLY,
        once_a_strip=False,
    ),
)
