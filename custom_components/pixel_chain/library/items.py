"""Finds a saved item by its kind and name."""

from typing import Any, Final

from homeassistant.const import ATTR_NAME

from ..actions.formulas import find_formula
from ..actions.library import Kind
from ..actions.palettes import unknown_palette
from ..actions.pictures import PICTURES
from ..actions.playlists import PLAYLISTS
from ..const import DOMAIN
from ..coordinator import PixelChainCoordinator
from ..engine.chain.library import Saved
from ..engine.chain.renaming import ItemKind, Named
from ..light import ViewLight
from ..messages import InvalidInputError, quoted
from ..parsing.values import check_name

SHELVED: Final[dict[ItemKind, Kind[Any]]] = {
    ItemKind.PICTURE: PICTURES,
    ItemKind.PLAYLIST: PLAYLISTS,
}


def find_item(light: ViewLight, kind: ItemKind, value: Any) -> Named:
    """Return a light's own picture or playlist, or the home's palette or formula."""
    name, library = check_name(ATTR_NAME, value), light.coordinator.library
    if kind is ItemKind.FORMULA:
        return find_formula(library.home, name)
    if kind is ItemKind.PALETTE:
        if (palette := library.home.palettes.find(name, library.chain)) is None:
            raise unknown_palette(name)
        return palette
    item: Saved | None = SHELVED[kind].shelf(library).own(light.view.key, name)
    if item is None:
        raise InvalidInputError(
            SHELVED[kind].unknown, ATTR_NAME, light=light.entity_id, value=quoted(name)
        )
    return item


def chains_reached(light: ViewLight, kind: ItemKind) -> list[PixelChainCoordinator]:
    """Return the running chains on which something may name an item of a light."""
    if not kind.is_of_home:
        return [light.coordinator]
    entries = light.hass.config_entries.async_loaded_entries(DOMAIN)
    return [entry.runtime_data for entry in entries]


def light_name(light: ViewLight) -> str:
    """Return a light's name as the user sees it."""
    state = light.hass.states.get(light.entity_id)
    return state.name if state else light.entity_id
