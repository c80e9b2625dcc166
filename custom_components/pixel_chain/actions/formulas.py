"""The actions on the home's formulas. They need no target."""

from collections.abc import Sequence
from enum import auto
from typing import Any, Final

from homeassistant.const import ATTR_NAME
from homeassistant.core import (
    Context,
    HomeAssistant,
    ServiceCall,
    ServiceResponse,
    SupportsResponse,
)

from ..engine.chain.formulas import MAX_FORMULAS, OwnFormula
from ..engine.chain.library import HomeLibrary
from ..inputs.access import async_check_readable
from ..light import ViewLight
from ..messages import InvalidInputError, Refusal, quoted
from ..parsing.formulas import formula_text, read_formula
from ..parsing.looks import ATTR_FORMULA
from ..parsing.values import check_name
from .action import Action, Fields
from .library import async_change, async_home

FORMULA_FIELDS: Final = (ATTR_NAME, ATTR_FORMULA)


class _Refusal(Refusal):
    TOO_MANY_FORMULAS = auto()
    UNKNOWN_SAVED_FORMULA = auto()


async def async_read_own_formula(
    hass: HomeAssistant, fields: Fields, context: Context
) -> OwnFormula:
    """Read a formula to save. Refuse one with an entity that the user may not read."""
    name = check_name(ATTR_NAME, fields.get(ATTR_NAME))
    text = formula_text(fields.get(ATTR_FORMULA))
    sources = read_formula(ATTR_FORMULA, text).sources
    await async_check_readable(hass, context, {each.entity_id for each in sources})
    return OwnFormula(name, text)


def find_formula(home: HomeLibrary, value: Any) -> OwnFormula:
    """Return the saved formula of a name, or refuse an unknown name."""
    name = check_name(ATTR_NAME, value)
    if (formula := home.formulas.get(name)) is None:
        raise InvalidInputError(
            _Refusal.UNKNOWN_SAVED_FORMULA, ATTR_NAME, value=quoted(name)
        )
    return formula


def save_formula(home: HomeLibrary, formula: OwnFormula) -> None:
    """Add a formula if the home has room for it, or save it over its namesake."""
    if home.formulas.get(formula.name) is None and len(home.formulas) >= MAX_FORMULAS:
        raise InvalidInputError(_Refusal.TOO_MANY_FORMULAS, ATTR_NAME, max=MAX_FORMULAS)
    home.formulas = home.formulas.saving(formula)


async def _async_save(lights: Sequence[ViewLight], call: ServiceCall) -> None:
    formula = await async_read_own_formula(call.hass, call.data, call.context)
    home = await async_home(lights, call)
    await async_change(call.hass, call.context, (), lambda: save_formula(home, formula))


async def _async_delete(lights: Sequence[ViewLight], call: ServiceCall) -> None:
    home = await async_home(lights, call)

    def delete() -> None:
        formula = find_formula(home, call.data.get(ATTR_NAME))
        home.formulas = home.formulas.without(formula)

    await async_change(call.hass, call.context, (), delete)


async def _async_get(lights: Sequence[ViewLight], call: ServiceCall) -> ServiceResponse:
    """Answer with the fields of `save_formula`: for each light, if there are any."""
    formula = find_formula(await async_home(lights, call), call.data.get(ATTR_NAME))
    return {light.entity_id: formula.pack() for light in lights} or formula.pack()


ACTIONS: Final = (
    Action("save_formula", FORMULA_FIELDS, _async_save, needs_target=False),
    Action("delete_formula", (ATTR_NAME,), _async_delete, needs_target=False),
    Action(
        "get_formula",
        (ATTR_NAME,),
        _async_get,
        SupportsResponse.ONLY,
        needs_target=False,
    ),
)
