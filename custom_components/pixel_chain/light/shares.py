"""Which of a chain's lights act on an action that reaches several, or excludes some."""

from collections.abc import Collection
from typing import Any, Final, NamedTuple

from homeassistant.components.light import ATTR_EFFECT
from homeassistant.const import ATTR_DEVICE_ID, ATTR_ENTITY_ID, ATTR_LABEL_ID, Platform
from homeassistant.helpers import entity_registry as er
import numpy as np
from numpy.typing import NDArray

from ..const import DOMAIN, MAX_NAME_LENGTH
from ..coordinator import PixelChainCoordinator
from ..coordinator.origins import Origin
from ..engine.chain.titles import PICTURE_PREFIX, PLAYLIST_PREFIX, name_after
from ..engine.chain.views import CHAIN, View
from ..parsing.values import as_choice
from ..registry import async_find_entity, light_index

# Room for a prefix, the longest name and some spaces.
LONGEST_EFFECT: Final = 3 * MAX_NAME_LENGTH
# An excluded area is not among them: a segment in another room still acts.
_EXCLUDE_ALL_INSIDE: Final = (ATTR_ENTITY_ID, ATTR_DEVICE_ID, ATTR_LABEL_ID)


class Shares(NamedTuple):
    """How one action is shared out on one chain."""

    # The views that act, of those that it does not list by id.
    acting: set[str]
    # The groups that leave it to a view, or lie in an excluded one.
    covered: NDArray[np.bool_]
    excluded_views: list[View]
    excluded_groups: list[int]

    def spared_by(self, view: View) -> frozenset[int]:
        """Return the lights that a view must leave as they are."""
        spared = [i for i in self.excluded_groups if view.shape.position(i) is not None]
        for other in self.excluded_views:
            inside = view.shape.holds(other.lights)
            is_wider = other.key == CHAIN or not inside.all()
            if not (is_wider and np.count_nonzero(inside) == view.shape.size):
                spared += other.lights[inside].tolist()
        return frozenset(spared)


def shares_of(origin: Origin, coordinator: PixelChainCoordinator) -> Shares:
    """Work an action's shares out, once for all the lights that it calls."""
    entry_id = coordinator.config_entry.entry_id
    if entry_id not in origin.notes:
        origin.notes[entry_id] = _shares(origin, coordinator)
    shares: Shares = origin.notes[entry_id]
    return shares


def _view_lights(coordinator: PixelChainCoordinator) -> dict[str, View]:
    hass, entry = coordinator.hass, coordinator.config_entry
    return {
        entity_id: view
        for key, view in coordinator.data.views.items()
        if (entity_id := async_find_entity(hass, entry, key, Platform.LIGHT))
    }


def _any_has(origin: Origin, effect: Any) -> bool:
    """Return whether any view that an action reaches, of any chain, has an effect."""
    return any(
        origin.reaches(entity_id) and _has(entry.runtime_data, view, effect)
        for entry in origin.hass.config_entries.async_loaded_entries(DOMAIN)
        for entity_id, view in _view_lights(entry.runtime_data).items()
    )


def _shares(origin: Origin, coordinator: PixelChainCoordinator) -> Shares:
    state, views = coordinator.data, _view_lights(coordinator)
    reached = [view for entity_id, view in views.items() if origin.reaches(entity_id)]
    excluded = [views[each] for each in views.keys() & origin.excluded]
    shields = {
        views[each].key
        for each in views.keys() & origin.excluded_by(_EXCLUDE_ALL_INSIDE)
    }
    # Those without the effect stand back. If none has it, they refuse it.
    effect = origin.data.get(ATTR_EFFECT)
    able = [view for view in reached if _has(coordinator, view, effect)]
    if not able and (effect is None or not _any_has(origin, effect)):
        able = reached
    acting = state.outermost({view.key for view in able} | shields)[0] - shields
    covered = state.outermost({view.key for view in (*reached, *excluded)})[1]
    # The groups are on the chain's device, and so are excluded along with it.
    groups = [] if state.chain in excluded else _groups(coordinator, origin.excluded)
    return Shares(acting, covered, excluded, groups)


def _has(coordinator: PixelChainCoordinator, view: View, effect: Any) -> bool:
    """Return whether a view has an effect, a picture or a playlist of this name."""
    if not isinstance(effect, str):
        return False
    library, effect = coordinator.library, effect[:LONGEST_EFFECT]
    if (name := name_after(PICTURE_PREFIX, effect)) is not None:
        return library.pictures.find(view.key, name) is not None
    if (name := name_after(PLAYLIST_PREFIX, effect)) is not None:
        return library.playlists.find(view.key, name) is not None
    return as_choice(effect) in view.playable


def _groups(
    coordinator: PixelChainCoordinator, entity_ids: Collection[str]
) -> list[int]:
    entries = map(er.async_get(coordinator.hass).async_get, entity_ids)
    numbers = (light_index(coordinator.config_entry, each) for each in entries if each)
    return [number for number in numbers if number is not None]
