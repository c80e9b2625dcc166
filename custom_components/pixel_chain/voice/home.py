"""The lights that can be spoken to, and the other names in the home."""

import asyncio
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from itertools import batched
from typing import Final, NamedTuple

from homeassistant.components.light import ATTR_EFFECT_LIST
from homeassistant.components.select import ATTR_OPTIONS
from homeassistant.const import STATE_UNAVAILABLE, Platform
from homeassistant.core import HomeAssistant, State, callback
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
    floor_registry as fr,
    intent,
)

from ..const import DOMAIN
from ..engine.chain.lights import EFFECT_OFF
from ..engine.chain.titles import PICTURE_PREFIX, PLAYLIST_PREFIX
from ..engine.chain.tuning import BUILT_IN_PALETTES
from ..engine.chain.views import CHAIN
from ..engine.effects import CATALOG
from ..hooks.exposure import async_should_expose
from ..registry import async_find_entity, is_view_light
from .words import Word

ASSIST: Final = "conversation"
_STATES_A_TURN: Final = 512
# What stands before each kind of name in a light's `effect_list`.
PREFIXES: Final = {
    Word.PICTURE: PICTURE_PREFIX,
    Word.PLAYLIST: PLAYLIST_PREFIX,
    Word.EFFECT: "",
}
# The domains whose entities may be meant in place of our lights.
_DOMAINS: Final = (
    *("camera", "climate", "cover", "fan", "humidifier", "input_boolean", "light"),
    *("lock", "media_player", "scene", "script", "switch", "todo", "vacuum", "valve"),
)


class ExposedView(NamedTuple):
    """The light of an exposed chain or segment."""

    entity_id: str
    names: tuple[str, ...]
    area_id: str | None
    # The names of its area, of that area's floor, and of a segment's chain.
    places: tuple[str, ...]
    # Its effects, pictures, playlists and palettes.
    choices: Mapping[Word, list[str]]

    @property
    def is_panel(self) -> bool:
        """Whether the light has rows and columns."""
        effects = CATALOG.for_panels.keys() & self.choices[Word.EFFECT]
        return any(CATALOG[name].needs_plane for name in effects)


class CompetingName(NamedTuple):
    """A name that a sentence could be about, in place of a target's."""

    name: str
    # An entity's domain, or `place` for an area or a floor.
    kind: str
    exposed: bool = True
    area: str | None = None


class HomeNames(NamedTuple):
    """All that the sentences depend on."""

    targets: tuple[ExposedView, ...]
    competitors: list[CompetingName]


def _is_unnamed_group(entry: er.RegistryEntry | None) -> bool:
    """Tell whether an entity is a group's light with no name but its number."""
    if entry is None or entry.platform != DOMAIN or entry.domain != Platform.LIGHT:
        return False
    has_alias = any(isinstance(alias, str) for alias in entry.aliases)
    return not (is_view_light(entry) or entry.name or has_alias)


@callback
def async_setting(hass: HomeAssistant, light_id: str, kind: Word) -> State | None:
    """Return the state of a light's speed, size or palette, unless it is disabled."""
    light = er.async_get(hass).entities[light_id]
    entry = hass.config_entries.async_get_known_entry(light.config_entry_id or "")
    domain = Platform.SELECT if kind is Word.PALETTE else Platform.NUMBER
    view_key = light.config_subentry_id or CHAIN
    entity_id = async_find_entity(hass, entry, view_key, domain, kind.key)
    state = hass.states.get(entity_id) if entity_id else None
    return state if state and state.state != STATE_UNAVAILABLE else None


@lru_cache(maxsize=1024)
def split_effect(effect: str) -> tuple[Word, str]:
    """Return the kind and the name of an entry of `effect_list`."""
    kind = next(kind for kind, prefix in PREFIXES.items() if effect.startswith(prefix))
    return kind, effect.removeprefix(PREFIXES[kind])


@callback
def async_choices(hass: HomeAssistant, light: State) -> Mapping[Word, list[str]]:
    """List a light's effects, pictures, playlists and palettes."""
    choices: dict[Word, list[str]] = {kind: [] for kind in PREFIXES}
    for effect in light.attributes.get(ATTR_EFFECT_LIST) or CATALOG.for_lines:
        kind, name = split_effect(effect)
        if effect != EFFECT_OFF:
            choices[kind].append(name)
    select = async_setting(hass, light.entity_id, Word.PALETTE)
    palettes = select.attributes[ATTR_OPTIONS] if select else BUILT_IN_PALETTES
    return choices | {Word.PALETTE: list(palettes)}


@callback
def async_area_id(hass: HomeAssistant, entity_id: str | None) -> str | None:
    """Return an entity's area, which may be its device's."""
    entry = er.async_get(hass).async_get(entity_id or "")
    return er.async_get_effective_area_id(hass, entry) if entry else None


@callback
def async_area_name(hass: HomeAssistant, area_id: str | None) -> str | None:
    """Return an area's name."""
    area = ar.async_get(hass).async_get_area(area_id or "")
    return area.name if area else None


def _place_names(hass: HomeAssistant, area_id: str | None) -> Iterator[str]:
    if area := ar.async_get(hass).async_get_area(area_id or ""):
        yield from (area.name, *sorted(area.aliases))
        if floor := fr.async_get(hass).async_get_floor(area.floor_id or ""):
            yield from (floor.name, *sorted(floor.aliases))


@callback
def async_speaker_area_id(
    hass: HomeAssistant, device_id: str | None, satellite_id: str | None = None
) -> str | None:
    """Return the area of the satellite or device that is spoken to."""
    if area_id := async_area_id(hass, satellite_id):
        return area_id
    device = dr.async_get(hass).async_get(device_id or "")
    return dr.async_get_effective_area_id(hass, device) if device else None


@callback
def async_targets(hass: HomeAssistant, assistant: str) -> Iterator[ExposedView]:
    """Yield the chains and segments that an assistant may reach.

    They come from the states, so that one which is not running can be called
    unavailable, and not unknown.
    """
    entities = er.async_get(hass)
    for config_entry in hass.config_entries.async_entries(DOMAIN):
        chain_names: tuple[str, ...] = ()
        for view_key in (CHAIN, *config_entry.subentries):
            entity_id = async_find_entity(hass, config_entry, view_key, Platform.LIGHT)
            state = hass.states.get(entity_id) if entity_id else None
            if state and async_should_expose(hass, assistant, state.entity_id):
                entry = entities.async_get(state.entity_id)
                names = tuple(intent.async_get_entity_aliases(hass, entry, state=state))
                area_id = async_area_id(hass, state.entity_id)
                places = (*_place_names(hass, area_id), *chain_names)
                choices = async_choices(hass, state)
                yield ExposedView(state.entity_id, names, area_id, places, choices)
                if view_key == CHAIN:
                    chain_names = names


async def async_read_home(hass: HomeAssistant) -> HomeNames:
    """Copy out the home's names, for a thread to work on."""
    targets = tuple(async_targets(hass, ASSIST))
    ours = {target.entity_id for target in targets}
    places: list[ar.AreaEntry | fr.FloorEntry] = [
        *ar.async_get(hass).async_list_areas(),
        *fr.async_get(hass).async_list_floors(),
    ]
    competitors = [
        CompetingName(name, "place")
        for place in places
        for name in (place.name, *place.aliases)
    ]
    for states in batched(
        hass.states.async_all(_DOMAINS), _STATES_A_TURN, strict=False
    ):
        competitors += _competitors(hass, states, ours)
        await asyncio.sleep(0)
    return HomeNames(targets, competitors)


def _competitors(
    hass: HomeAssistant, states: Iterable[State], ours: set[str]
) -> Iterator[CompetingName]:
    entities = er.async_get(hass)
    for state in states:
        entity_id, kind = state.entity_id, state.domain
        entry = entities.async_get(entity_id)
        if entity_id in ours or _is_unnamed_group(entry):
            continue
        exposed = async_should_expose(hass, ASSIST, entity_id)
        area = async_area_name(hass, async_area_id(hass, entity_id))
        for name in intent.async_get_entity_aliases(
            hass, entry, state=state, allow_empty=False
        ):
            yield CompetingName(name, kind, exposed, area)
            if area is not None:
                # A light called Strip in the hall is "the hall strip".
                yield CompetingName(f"{area} {name}", kind, exposed=False)
        if area is not None and kind == "media_player":
            # "Play rain in the hall" and "turn the hall down" are about it.
            yield CompetingName(area, kind, exposed)
