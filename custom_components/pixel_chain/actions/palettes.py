"""The actions on the home's palettes. A target only says what a shared name means."""

from collections.abc import Sequence
from enum import auto
from typing import Any, Final

from homeassistant.const import ATTR_NAME, STATE_UNAVAILABLE, STATE_UNKNOWN
from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse

from ..engine.chain.palettes import MAX_PALETTES, OwnPalette, Palettes
from ..engine.chain.tuning import BUILT_IN_PALETTES
from ..engine.effects.palettes import SEASONAL_PALETTES
from ..light import ViewLight
from ..messages import InvalidInputError, Refusal, quoted
from ..parsing.palettes import parse_palette
from ..parsing.values import as_choice, check_name
from ..storage.palettes import StoredHome
from .action import Action
from .library import async_change, async_home

_COLORS: Final = "colors"
# A palette's name is its select's state.
_RESERVED: Final = {*BUILT_IN_PALETTES, STATE_UNAVAILABLE, STATE_UNKNOWN}.difference(
    SEASONAL_PALETTES
)


class _Refusal(Refusal):
    PALETTE_NAME_TAKEN = auto()
    PALETTE_NAME_SHARED = auto()
    TOO_MANY_PALETTES = auto()
    UNKNOWN_PALETTE = auto()


def check_palette_name(field: str, value: Any) -> str:
    """Return a name that a user's own palette may have."""
    name = check_name(field, value)
    if as_choice(name) in _RESERVED:
        raise InvalidInputError(_Refusal.PALETTE_NAME_TAKEN, field, value=quoted(name))
    return name


def _meant(
    palettes: Palettes, name: str, lights: Sequence[ViewLight]
) -> list[OwnPalette]:
    """Return the palettes that a name means on these lights, or else in the home."""
    named = palettes.named(name)
    if len(named) <= 1:
        return named
    if not lights:
        choices = ", ".join(each.name for each in named)
        raise InvalidInputError(
            _Refusal.PALETTE_NAME_SHARED, ATTR_NAME, value=quoted(name), choices=choices
        )
    meant = [palettes.find(name, each.coordinator.library.chain) for each in lights]
    return [each for each in named if each in meant]


def unknown_palette(name: str) -> InvalidInputError:
    """Return the error for a name that none of the user's palettes has."""
    return InvalidInputError(_Refusal.UNKNOWN_PALETTE, ATTR_NAME, value=quoted(name))


def add_palette(home: StoredHome, palette: OwnPalette) -> None:
    """Add a palette with a new name, if the home has room for it."""
    if len(home.palettes) >= MAX_PALETTES:
        raise InvalidInputError(_Refusal.TOO_MANY_PALETTES, ATTR_NAME, max=MAX_PALETTES)
    home.palettes = home.palettes.saving(palette)


async def _async_save(lights: Sequence[ViewLight], call: ServiceCall) -> None:
    palette = OwnPalette(
        check_palette_name(ATTR_NAME, call.data.get(ATTR_NAME)),
        parse_palette(_COLORS, call.data.get(_COLORS)),
    )
    home = await async_home(lights, call)

    def save() -> None:
        replaced = _meant(home.palettes, palette.name, lights)
        if not replaced:
            add_palette(home, palette)
        for old in replaced:
            home.palettes = home.palettes.saving(palette, over=old)

    await async_change(call.hass, call.context, (), save)


async def _async_delete(lights: Sequence[ViewLight], call: ServiceCall) -> None:
    name = check_name(ATTR_NAME, call.data.get(ATTR_NAME))
    home = await async_home(lights, call)

    def delete() -> None:
        if not (found := _meant(home.palettes, name, lights)):
            raise unknown_palette(name)
        home.palettes = home.palettes.without(found)

    await async_change(call.hass, call.context, (), delete)


async def _async_get(lights: Sequence[ViewLight], call: ServiceCall) -> ServiceResponse:
    """Answer with the fields of `save_palette`: for each light, if there are any."""
    name = check_name(ATTR_NAME, call.data.get(ATTR_NAME))
    home = await async_home(lights, call)
    if not (found := _meant(home.palettes, name, lights)):
        raise unknown_palette(name)

    def fields(palette: OwnPalette) -> dict[str, Any]:
        return {ATTR_NAME: palette.name, _COLORS: list(palette.hex_colors)}

    return {
        light.entity_id: fields(light.coordinator.library.palette(name) or found[0])
        for light in lights
    } or fields(found[0])


ACTIONS: Final = (
    Action("save_palette", (ATTR_NAME, _COLORS), _async_save, needs_target=False),
    Action("delete_palette", (ATTR_NAME,), _async_delete, needs_target=False),
    Action(
        "get_palette",
        (ATTR_NAME,),
        _async_get,
        SupportsResponse.ONLY,
        needs_target=False,
    ),
)
