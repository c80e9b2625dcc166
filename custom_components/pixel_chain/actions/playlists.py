"""The actions on playlists. `play` and `light.turn_on` start one, as an effect."""

from collections.abc import Callable, Collection, Sequence
from enum import auto
import re
from typing import Any, Final

from homeassistant.components.light import ATTR_EFFECT, ATTR_TRANSITION
from homeassistant.const import ATTR_NAME, ATTR_SECONDS
from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse

from ..const import MAX_NAME_LENGTH, MAX_TRANSITION_SECONDS
from ..engine.chain.playlists import (
    MAX_ENTRIES,
    MAX_SECONDS,
    MAX_TIMES,
    MIN_SECONDS,
    Entry,
    Playlist,
)
from ..engine.chain.titles import FORMULA_PREFIX, PICTURE_PREFIX, name_after
from ..engine.formulas.display import Formula
from ..light import ViewLight
from ..light.base import LightRefusal
from ..messages import InvalidInputError, Refusal, quoted
from ..parsing.looks import (
    ATTR_FORMULA,
    LOOK_FIELDS,
    effect_text,
    formula_named,
    write_look,
)
from ..parsing.values import (
    Limits,
    as_choice,
    as_typed,
    check_flag,
    check_keys,
    check_name,
)
from .action import Action, Fields
from .library import Kind
from .looks import check_tint, look_for

type _Rename = Callable[[str], str]

ATTR_ENTRIES: Final = "entries"
ATTR_SHUFFLE: Final = "shuffle"
ATTR_TIMES: Final = "times"
ENTRY_FIELDS: Final = (*LOOK_FIELDS, ATTR_SECONDS, ATTR_TRANSITION)
PLAYLIST_FIELDS: Final = (
    ATTR_NAME,
    ATTR_ENTRIES,
    ATTR_SECONDS,
    ATTR_TRANSITION,
    ATTR_SHUFFLE,
    ATTR_TIMES,
)

_SECONDS: Final = Limits(MIN_SECONDS, MAX_SECONDS)
_TIMES: Final = Limits(1, MAX_TIMES)
_USUAL_SECONDS: Final = 60
_USUAL_TRANSITION: Final = 2
_LONGEST_TEXT: Final = 2 * MAX_NAME_LENGTH * MAX_ENTRIES
_COMMA: Final = re.compile(r"[,;，；、]")


class _Refusal(Refusal):
    ENTRY_NEEDS_EFFECT = auto()
    INVALID_ENTRIES = auto()
    UNKNOWN_ENTRY = auto()
    TOO_MANY_PLAYLISTS = auto()


PLAYLISTS: Final = Kind[Playlist](
    shelf=lambda library: library.playlists,
    unknown=LightRefusal.UNKNOWN_PLAYLIST,
    too_many=_Refusal.TOO_MANY_PLAYLISTS,
)


def _effect(light: ViewLight, item: Any) -> str | None:
    """Return an entry's effect as it is stored, or None if the light lacks it."""
    text = effect_text(item)
    if not isinstance(text, str) or len(text) > 2 * MAX_NAME_LENGTH:
        return None
    if (name := formula_named(text)) is not None:
        return Formula.effect if light.coordinator.library.formula(name) else None
    if (name := name_after(PICTURE_PREFIX, text)) is None:
        return effect if (effect := as_choice(text)) in light.view.effects else None
    picture = light.coordinator.library.pictures.find(light.view.key, name)
    return None if picture is None else PICTURE_PREFIX + picture.name


def _listed_effects(light: ViewLight) -> set[str | None]:
    """Return what a light's playlists name, which may since have been deleted.

    Such an entry is skipped, and must not keep its playlist from being saved again.
    """
    return {
        entry.look.effect
        for playlist in light.coordinator.library.playlists
        if playlist.view_key == light.view.key
        for entry in playlist.entries
        if not entry.look.formula
    }


def _entry(
    light: ViewLight,
    position: int,
    item: Any,
    seconds: float,
    rename: _Rename,
    *,
    lost: Collection[str],
) -> Entry:
    """Read a name, or a look's fields. `seconds` are the list's."""
    fields = dict(item) if isinstance(item, dict) else {ATTR_EFFECT: item}
    has_text = fields.get(ATTR_FORMULA) not in (None, "")
    if has_text and ATTR_EFFECT not in fields:
        # What YAML makes of an unquoted `- formula: Embers`.
        named = f"{FORMULA_PREFIX}{fields[ATTR_FORMULA]}"
        if _effect(light, named):
            fields |= {ATTR_EFFECT: named, ATTR_FORMULA: None}
        else:
            fields[ATTR_EFFECT] = Formula.effect
    if ATTR_EFFECT not in fields:
        # What YAML makes of an unquoted `- picture: Flag`.
        kinds = [key for key in fields if name_after(PICTURE_PREFIX, f"{key}:") == ""]
        if not kinds and fields.keys() <= set(ENTRY_FIELDS):
            raise InvalidInputError(
                _Refusal.ENTRY_NEEDS_EFFECT, ATTR_ENTRIES, position=position
            )
        fields[ATTR_EFFECT] = {kinds[0]: fields.pop(kinds[0])} if kinds else item
    given = effect_text(fields[ATTR_EFFECT])
    if isinstance(given, str) and (name := name_after(PICTURE_PREFIX, given)):
        given = PICTURE_PREFIX + rename(name.strip())
    effect = Formula.effect if has_text else _effect(light, given)
    if (
        effect is None
        and isinstance(given, str)
        and (given in lost or given in _listed_effects(light))
    ):
        effect = given
    if effect is None:
        raise InvalidInputError(
            _Refusal.UNKNOWN_ENTRY,
            ATTR_ENTRIES,
            light=light.entity_id,
            position=position,
            value=quoted(fields[ATTR_EFFECT]),
        )
    path = f"{ATTR_ENTRIES}[{position}]"
    check_keys(path, fields, ENTRY_FIELDS)
    # An entry's form has no boxes to tick, so what was cleared is not given.
    fields = {
        k: each if k == ATTR_FORMULA else as_typed(each)
        for k, each in fields.items()
        if each not in (None, "")
    }
    path += "."
    entry = Entry(check_tint(look_for(light, effect, fields, path), path))
    if ATTR_SECONDS in fields:
        seconds = _SECONDS.seconds(path + ATTR_SECONDS, fields[ATTR_SECONDS])
        entry = entry._replace(seconds=seconds)
    if ATTR_TRANSITION in fields:
        fade = _fades(seconds).seconds(path + ATTR_TRANSITION, fields[ATTR_TRANSITION])
        entry = entry._replace(transition=fade)
    return entry


def _fades(seconds: float) -> Limits:
    return Limits(0, min(seconds, MAX_TRANSITION_SECONDS))


def _items(light: ViewLight, value: Any) -> list[Any]:
    """Cut up a list or a text. Commas part entries, but not a picture's name."""
    rows = value if isinstance(value, list | tuple) else [value] * (value is not None)
    items: list[Any] = []
    listed = _listed_effects(light)
    for row in rows[: MAX_ENTRIES + 1]:
        if not isinstance(row, str) or len(row) > _LONGEST_TEXT:
            items.append(row)
            continue
        for line in row.removeprefix("\ufeff").splitlines():
            is_one = line in listed or _effect(light, line)
            parts = [line] if is_one else _COMMA.split(line)
            items += filter(str.strip, parts)
    too_many = len(rows) > MAX_ENTRIES or len(items) > MAX_ENTRIES
    if too_many or not items:
        raise InvalidInputError(_Refusal.INVALID_ENTRIES, ATTR_ENTRIES, max=MAX_ENTRIES)
    return items


def read_playlist(
    light: ViewLight, fields: Fields, rename: _Rename = str, lost: Collection[str] = ()
) -> Playlist:
    """Read the fields of `save_playlist`. `rename` maps the names of its pictures.

    Entries may name the `lost` effects though the light lacks them.
    """
    name = check_name(ATTR_NAME, fields.get(ATTR_NAME))
    items = enumerate(_items(light, fields.get(ATTR_ENTRIES)), 1)
    seconds = _SECONDS.seconds(ATTR_SECONDS, fields.get(ATTR_SECONDS, _USUAL_SECONDS))
    transition = fields.get(ATTR_TRANSITION, min(_USUAL_TRANSITION, seconds / 2))
    has_times = ATTR_TIMES in fields
    return Playlist(
        view_key=light.view.key,
        name=name,
        entries=tuple(
            _entry(light, at, item, seconds, rename, lost=lost) for at, item in items
        ),
        seconds=seconds,
        transition=_fades(seconds).seconds(ATTR_TRANSITION, transition),
        shuffle=check_flag(ATTR_SHUFFLE, fields.get(ATTR_SHUFFLE, False)),
        times=_TIMES.whole(ATTR_TIMES, fields[ATTR_TIMES]) if has_times else 0,
    )


def write_playlist(light: ViewLight, playlist: Playlist) -> dict[str, Any]:
    """Return a playlist as the fields of the action that saves it."""
    coordinator, entries = light.coordinator, []
    for entry in playlist.entries:
        if isinstance(packed := entry.pack(), dict):
            look = coordinator.library.current_fields(entry.look)
            times = {
                k: packed[k] for k in (ATTR_SECONDS, ATTR_TRANSITION) if k in packed
            }
            packed = write_look(look, coordinator.geometry.channels) | times
            if len(packed) == 1:
                packed = packed[ATTR_EFFECT]
        entries.append(packed)
    fields = playlist.pack() | {ATTR_ENTRIES: entries}
    del fields["view"]
    return fields


async def _async_save(lights: Sequence[ViewLight], call: ServiceCall) -> None:
    saving = [(light, read_playlist(light, call.data)) for light in lights]
    await PLAYLISTS.async_save(saving, call)


async def _async_get(lights: Sequence[ViewLight], call: ServiceCall) -> ServiceResponse:
    found = PLAYLISTS.find(lights, call)
    return {light.entity_id: write_playlist(light, each) for light, each in found}


ACTIONS: Final = (
    Action("save_playlist", PLAYLIST_FIELDS, _async_save),
    Action(
        "delete_playlist", (ATTR_NAME,), PLAYLISTS.async_delete, outermost_only=False
    ),
    Action(
        "get_playlist",
        (ATTR_NAME,),
        _async_get,
        SupportsResponse.ONLY,
        outermost_only=False,
    ),
)
