"""Resolves an action's target: which lights act, and which groups they leave alone.

Home Assistant calls each light by itself, and tells it nothing of the others. Its
`call_service` event has the action as it was given, under the same context. A script's
actions all have one context, and so do the calls that a light group makes, so an
entity's action is the newest with its context that reaches it.
"""

from collections import OrderedDict, deque
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from enum import auto
from functools import cached_property, partial
from typing import Any, Final, NamedTuple

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.components.light import (
    ATTR_BRIGHTNESS,
    ATTR_BRIGHTNESS_PCT,
    ATTR_BRIGHTNESS_STEP,
    ATTR_BRIGHTNESS_STEP_PCT,
    ATTR_EFFECT,
)
from homeassistant.const import (
    ATTR_AREA_ID,
    ATTR_DEVICE_ID,
    ATTR_DOMAIN,
    ATTR_ENTITY_ID,
    ATTR_FLOOR_ID,
    ATTR_LABEL_ID,
    ATTR_SERVICE,
    ATTR_SERVICE_DATA,
    CONF_EXCLUDE,
    ENTITY_MATCH_ALL,
    EVENT_CALL_SERVICE,
    SERVICE_TURN_ON,
    Platform,
)
from homeassistant.core import (
    DOMAIN as HOMEASSISTANT_DOMAIN,
    Context,
    Event,
    HomeAssistant,
    callback,
    split_entity_id,
)
from homeassistant.exceptions import Unauthorized, UnknownUser
from homeassistant.helpers import config_validation as cv, entity_registry as er, target
from homeassistant.util.hass_dict import HassKey
import numpy as np
from numpy.typing import NDArray
import voluptuous as vol

from ..const import DOMAIN, LOGGER, MAX_NAME_LENGTH
from ..coordinator import PixelChainCoordinator
from ..engine.chain.commands import Flash, Notify, Paint, Request, SetView
from ..engine.chain.titles import (
    FORMULA_PREFIX,
    PICTURE_PREFIX,
    PLAYLIST_PREFIX,
    Playing,
    name_after,
)
from ..engine.chain.views import CHAIN, View
from ..entity import PixelChainEntity
from ..messages import InvalidInputError, Refusal
from ..parsing.values import as_choice
from ..registry import async_find_entity, is_view_light, light_index

# Room for a prefix, the longest name and some spaces.
LONGEST_EFFECT: Final = 3 * MAX_NAME_LENGTH

_RECENT: Final[HassKey[OrderedDict[str, deque[Target]]]] = HassKey(f"{DOMAIN}_targets")
# More than are ever under way at once.
_MOST_CONTEXTS: Final = 128
_MOST_IN_A_CONTEXT: Final = 32
_DOMAINS: Final = frozenset({Platform.LIGHT, Platform.SCENE, HOMEASSISTANT_DOMAIN})
_PLACES: Final = frozenset({ATTR_AREA_ID, ATTR_DEVICE_ID, ATTR_FLOOR_ID, ATTR_LABEL_ID})
_TARGET: Final = vol.Schema(cv.ENTITY_SERVICE_FIELDS, extra=vol.REMOVE_EXTRA)


class _Refusal(Refusal):
    CANNOT_EXCLUDE = auto()
    NOT_A_CHAIN_OR_SEGMENT = auto()


class _OnChain(NamedTuple):
    """What a target means on one chain."""

    # The keys of the reached views that act.
    acting: set[str]
    # The groups that lie in a reached or an excluded view.
    covered: NDArray[np.bool_]
    excluded_views: list[View]
    excluded_groups: list[int]


@dataclass(eq=False)
class Target:
    """An action as it was given. A place is an area, a floor, a device or a label."""

    hass: HomeAssistant
    domain: str
    service: str
    data: Mapping[str, Any]
    # A scene's calls each name one light too, but do not count as lone ones.
    follows_a_scene: bool = False
    # The lights whose look a scene has restored, ahead of this call from their group.
    restored: set[str] = field(default_factory=set)
    _on_chains: dict[str, _OnChain] = field(default_factory=dict)

    def __post_init__(self) -> None:
        named = self.data.get(ATTR_ENTITY_ID)
        self.names_all: bool = named == ENTITY_MATCH_ALL
        self.names_a_place = any(map(self.data.get, _PLACES))
        self.excludes = bool(self.data.get(CONF_EXCLUDE))
        # The action's name if it names one light alone, as Assist does for an area.
        lone = isinstance(named, str) or (isinstance(named, list) and len(named) == 1)
        self.lone_call = self.service if lone and not self.names_a_place else None

    @property
    def _acts_on_each_view(self) -> bool:
        """Whether the action sets given values, which each segment takes as a lamp.

        A toggle or a step goes by the outermost view. That view's "off" darkens its
        segments too, and remembers which were lit.
        """
        return (
            self.service == SERVICE_TURN_ON
            and self.data.keys().isdisjoint(
                {ATTR_BRIGHTNESS_STEP, ATTR_BRIGHTNESS_STEP_PCT}
            )
            and 0 not in map(self.data.get, (ATTR_BRIGHTNESS, ATTR_BRIGHTNESS_PCT))
        )

    @cached_property
    def _fields(self) -> dict[str, Any]:
        try:
            fields: dict[str, Any] = _TARGET(dict(self.data))
        except vol.Invalid, TypeError:
            # An action with no schema, such as `scene.reload`, takes any data.
            return {}
        return fields

    @cached_property
    def reach(self) -> target.SelectedEntities:
        """The entities that are listed, and those that are reached through places."""
        selection = target.TargetSelection(self._fields)
        return target.async_extract_referenced_entity_ids(self.hass, selection)

    @cached_property
    def _excluded(self) -> set[str]:
        return self._excluded_by({ATTR_ENTITY_ID, *_PLACES})

    def _excluded_by(self, keys: Collection[str]) -> set[str]:
        if not (exclude := self._fields.get(CONF_EXCLUDE)):
            return set()
        # Home Assistant 2026.10 lacks it, and its schema drops `exclude`.
        extract = target.async_extract_excluded_entity_ids  # type: ignore[attr-defined]
        block = {key: ids for key, ids in exclude.items() if key in keys}
        return set(extract(self.hass, target.TargetSelection({CONF_EXCLUDE: block})))

    def reaches(self, entity_id: str) -> bool:
        """Return whether the target holds an entity."""
        # A shortcut: a scene makes thousands of calls that each name one light.
        if self.data.get(ATTR_ENTITY_ID) in (entity_id, [entity_id], ENTITY_MATCH_ALL):
            return not (self.excludes and entity_id in self._excluded)
        reach = self.reach
        return entity_id in reach.referenced or entity_id in reach.indirectly_referenced

    def skips(self, light: PixelChainEntity) -> bool:
        """Return whether a light leaves the action to a wider view, or to a scene."""
        if light.entity_id in self.restored:
            return True
        if not (self.names_a_place or (self.excludes and self._excluded)):
            return False
        if light.entity_id in self.reach.referenced or not (
            self.names_all or light.entity_id in self.reach.indirectly_referenced
        ):
            return False
        on_chain = self._on_chain(light.coordinator)
        if isinstance(index := light.coordinator_context, int):
            return bool(on_chain.covered[index])
        return light.view.key not in on_chain.acting

    def spared_by(self, light: PixelChainEntity) -> frozenset[int]:
        """Return the excluded groups inside a view's light."""
        if not self.excludes or isinstance(light.coordinator_context, int):
            return frozenset()
        on_chain, shape = self._on_chain(light.coordinator), light.view.shape
        spared = [i for i in on_chain.excluded_groups if shape.position(i) is not None]
        for other in on_chain.excluded_views:
            inside = shape.holds(other.lights)
            is_wider = other.key == CHAIN or not inside.all()
            if not (is_wider and np.count_nonzero(inside) == shape.size):
                spared += other.lights[inside].tolist()
        return frozenset(spared)

    def sparing(self, light: PixelChainEntity, request: Request) -> Request:
        """Keep a light's request off the excluded groups inside it."""
        if not (spared := self.spared_by(light)):
            return request
        match request:
            case SetView(key, command) if not isinstance(command.title, Playing):
                return SetView(key, command._replace(spared=spared))
            case Flash() | Notify() | Paint():
                return replace(request, spared=spared)
        raise InvalidInputError(
            _Refusal.CANNOT_EXCLUDE, CONF_EXCLUDE, light=light.entity_id
        )

    def _on_chain(self, coordinator: PixelChainCoordinator) -> _OnChain:
        """Work out, once for each chain, which of its reached lights act."""
        if known := self._on_chains.get(key := coordinator.config_entry.entry_id):
            return known
        state, views = coordinator.data, _views_by_entity_id(coordinator)
        reached = [view for each, view in views.items() if self.reaches(each)]
        excluded = [views[each] for each in views.keys() & self._excluded]
        # Not by an area: a segment in another room than its excluded chain still acts.
        excluded_with_segments = self._excluded_by(
            {ATTR_ENTITY_ID, ATTR_DEVICE_ID, ATTR_LABEL_ID}
        )
        shielded = state.outermost(
            {views[each].key for each in views.keys() & excluded_with_segments}
        )[1]
        # Views without the effect stand back. If none has it, they refuse it.
        able = [view for view in reached if self._has_effect(coordinator, view)]
        if not able and not self._any_chain_has_effect:
            able = reached
        elif state.chain in able:
            able = [
                view for view in able if self._has_effect(coordinator, view, own=True)
            ]
        acting = {view.key for view in able if not shielded[view.lights].all()}
        # The groups are on the chain's device, and so are excluded along with it.
        entities = [] if state.chain in excluded else self._excluded
        entries = filter(None, map(er.async_get(self.hass).async_get, entities))
        groups = (light_index(coordinator.config_entry, each) for each in entries)
        self._on_chains[key] = known = _OnChain(
            acting if self._acts_on_each_view else state.outermost(acting)[0],
            state.outermost({view.key for view in (*reached, *excluded)})[1],
            excluded,
            [index for index in groups if index is not None],
        )
        return known

    def _has_effect(
        self, coordinator: PixelChainCoordinator, view: View, *, own: bool = False
    ) -> bool:
        """Return whether a view has the action's effect, picture or playlist.

        With `own`, one that a segment only borrows from its chain does not count.
        """
        if not isinstance(effect := self.data.get(ATTR_EFFECT), str):
            return True
        library, effect = coordinator.library, effect[:LONGEST_EFFECT]
        key = view.key
        if (name := name_after(PICTURE_PREFIX, effect)) is not None:
            pictures = library.pictures
            return (pictures.own if own else pictures.find)(key, name) is not None
        if (name := name_after(PLAYLIST_PREFIX, effect)) is not None:
            playlists = library.playlists
            return (playlists.own if own else playlists.find)(key, name) is not None
        if (name := name_after(FORMULA_PREFIX, effect)) is not None:
            return library.formula(name) is not None
        return as_choice(effect) in view.playable

    @cached_property
    def _any_chain_has_effect(self) -> bool:
        return any(
            self.reaches(entity_id) and self._has_effect(entry.runtime_data, view)
            for entry in self.hass.config_entries.async_loaded_entries(DOMAIN)
            for entity_id, view in _views_by_entity_id(entry.runtime_data).items()
        )

    async def async_select[T: PixelChainEntity](
        self, running: Mapping[str, T], context: Context
    ) -> list[T]:
        """Pick our own action's lights, by the rules of Home Assistant's actions."""
        user = await self.hass.auth.async_get_user(context.user_id or "")
        if context.user_id and user is None:
            raise UnknownUser(context)
        lights = []
        named = filter(self.reaches, running) if self.names_all else self._view_ids()
        for entity_id in named:
            if user and not (
                user.is_admin
                or user.permissions.check_entity(entity_id, POLICY_CONTROL)
            ):
                if not self.names_all:
                    raise Unauthorized(
                        context, entity_id=entity_id, permission=POLICY_CONTROL
                    )
            elif (light := running.get(entity_id)) and light.available:
                lights.append(light)
            elif not self.names_all:
                LOGGER.warning("%s is not available for %s", entity_id, self.service)
        return lights

    def _view_ids(self) -> list[str]:
        listed, entities = self.reach.referenced, er.async_get(self.hass)
        reached = with_members(self.hass, listed | self.reach.indirectly_referenced)
        ours = [
            entity
            for entity in map(entities.async_get, reached - self._excluded)
            if entity and (entity.platform, entity.domain) == (DOMAIN, Platform.LIGHT)
        ]
        views = sorted(entity.entity_id for entity in ours if is_view_light(entity))
        if not views and (ours or listed):
            raise InvalidInputError(_Refusal.NOT_A_CHAIN_OR_SEGMENT, "target")
        return views


def _views_by_entity_id(coordinator: PixelChainCoordinator) -> dict[str, View]:
    hass, entry = coordinator.hass, coordinator.config_entry
    return {
        entity_id: view
        for key, view in coordinator.data.views.items()
        if (entity_id := async_find_entity(hass, entry, key, Platform.LIGHT))
    }


def with_members(hass: HomeAssistant, entity_ids: Iterable[str]) -> set[str]:
    """Add the members of light groups, which Home Assistant leaves to the group."""
    found: set[str] = set()
    waiting = list(entity_ids)
    while waiting:
        if (entity_id := waiting.pop()) not in found:
            found.add(entity_id)
            state = hass.states.get(entity_id)
            if state is not None and state.domain == Platform.LIGHT:
                members = state.attributes.get(ATTR_ENTITY_ID)
                if isinstance(members, list | tuple | set):
                    waiting += map(str, members)
    return found


@callback
def async_target(
    hass: HomeAssistant, context: Context | None, entity_id: str
) -> Target:
    """Return the action that is calling a light or a scene, or else a blank one."""
    domain = split_entity_id(entity_id)[0]
    for each in hass.data[_RECENT].get(context.id, ()) if context else ():
        if each.domain == domain and each.reaches(entity_id):
            return each
    return Target(hass, domain, "", {})


@callback
def is_call_to(domains: Collection[str], event_data: Mapping[str, Any]) -> bool:
    """Return whether a `call_service` event is a well-formed one of these domains.

    Scripts and the API can fire that event with any data.
    """
    return (
        isinstance(domain := event_data.get(ATTR_DOMAIN), str)
        and domain in domains
        and isinstance(event_data.get(ATTR_SERVICE), str)
        and isinstance(event_data.get(ATTR_SERVICE_DATA), dict)
    )


@callback
def async_watch_targets(hass: HomeAssistant) -> None:
    """Note the actions that may reach a light, by context and the newest first."""
    by_context = hass.data[_RECENT] = OrderedDict()

    @callback
    def note(event: Event[Mapping[str, Any]]) -> None:
        domain, service = event.data[ATTR_DOMAIN], event.data[ATTR_SERVICE]
        data, context_id = event.data[ATTR_SERVICE_DATA], event.context.id
        recent = by_context.pop(context_id, None) or deque(maxlen=_MOST_IN_A_CONTEXT)
        new = Target(hass, domain, service, data)
        if new.names_a_place and domain == Platform.LIGHT:
            # `homeassistant.toggle` and its like hand a place on, with ids added.
            for old in recent:
                if (old.domain, old.service) == (HOMEASSISTANT_DOMAIN, service) and all(
                    data.get(key) == old.data.get(key) for key in _PLACES
                ):
                    new = Target(hass, domain, service, old.data)
                    break
        if domain == Platform.SCENE or (recent and recent[0].follows_a_scene):
            new.follows_a_scene, new.lone_call = True, None
        recent.appendleft(new)
        by_context[context_id] = recent
        if len(by_context) > _MOST_CONTEXTS:
            by_context.popitem(last=False)

    hass.bus.async_listen(EVENT_CALL_SERVICE, note, partial(is_call_to, _DOMAINS))
