"""The actions on a user's own palettes."""

from collections.abc import Sequence
from enum import auto
from typing import Any, Final

from homeassistant.const import ATTR_NAME, STATE_UNAVAILABLE, STATE_UNKNOWN
from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse

from ..engine.chain.library import OwnPalette
from ..engine.chain.tuning import BUILT_IN_PALETTES
from ..light import ViewLight
from ..messages import InvalidInputError, Refusal, quoted
from ..parsing.palettes import parse_palette
from ..parsing.tuning import ATTR_COLORS
from ..parsing.values import as_choice, check_name
from .action import Action
from .library import Kind

# A palette's name is its select's state.
_TAKEN: Final = frozenset({*BUILT_IN_PALETTES, STATE_UNAVAILABLE, STATE_UNKNOWN})


class _Refusal(Refusal):
    PALETTE_NAME_TAKEN = auto()
    TOO_MANY_PALETTES = auto()
    UNKNOWN_PALETTE = auto()


PALETTES: Final = Kind[OwnPalette](
    shelf=lambda library: library.palettes,
    unknown=_Refusal.UNKNOWN_PALETTE,
    too_many=_Refusal.TOO_MANY_PALETTES,
    chain_wide=True,
)


def check_palette_name(field: str, value: Any) -> str:
    """Return a name that a user's own palette may have."""
    name = check_name(field, value)
    if as_choice(name) in _TAKEN:
        raise InvalidInputError(_Refusal.PALETTE_NAME_TAKEN, field, value=quoted(name))
    return name


async def _async_save(lights: Sequence[ViewLight], call: ServiceCall) -> None:
    palette = OwnPalette(
        check_palette_name(ATTR_NAME, call.data.get(ATTR_NAME)),
        parse_palette(ATTR_COLORS, call.data.get(ATTR_COLORS)),
    )
    await PALETTES.async_save([(light, palette) for light in lights], call)


async def _async_get(lights: Sequence[ViewLight], call: ServiceCall) -> ServiceResponse:
    return {light.entity_id: each.pack() for light, each in PALETTES.find(lights, call)}


ACTIONS: Final = (
    Action("save_palette", (ATTR_NAME, ATTR_COLORS), _async_save),
    Action("delete_palette", (ATTR_NAME,), PALETTES.async_delete),
    Action("get_palette", (ATTR_NAME,), _async_get, SupportsResponse.ONLY),
)
