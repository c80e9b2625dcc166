"""The fields and pages that all dialogs are made of."""

from collections.abc import Awaitable, Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Self, override

from homeassistant.config_entries import ConfigEntryState, ConfigFlowResult
from homeassistant.core import HomeAssistant
from homeassistant.data_entry_flow import FlowHandler, FlowResult
from homeassistant.helpers.selector import (
    NumberSelector,
    NumberSelectorConfig,
    NumberSelectorMode,
    Selector,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
)
import voluptuous as vol

from ..coordinator import PixelChainCoordinator
from ..engine.bridge.errors import BridgeError
from ..messages import InvalidInputError
from ..parsing.values import Limits

type Fields = dict[str, Field]


class _NumberBox(NumberSelector):
    """Gives the browser a range. `Field.check` enforces it, with a translated error."""

    def __init__(self, limits: Limits, unit: str | None, *, whole: bool) -> None:
        config = NumberSelectorConfig(
            min=limits.min,
            max=limits.max,
            mode=NumberSelectorMode.BOX,
            step=1 if whole else "any",
        )
        if unit is not None:
            config["unit_of_measurement"] = unit
        super().__init__(config)

    @override
    def __call__(self, data: Any) -> float:
        number: float = vol.Coerce(float)(data)
        return number


@dataclass(frozen=True, slots=True)
class Field:
    """One field of a page: how it is shown, and how its input is checked."""

    selector: Selector[Any]
    # Takes the name and the input. Returns what is stored, or raises why not.
    check: Callable[[str, Any], Any] = lambda _name, value: value
    may_be_empty: bool = False

    @classmethod
    def number(cls, limits: Limits, unit: str | None = None) -> Self:
        """Return a field for any number in a range."""
        return cls(_NumberBox(limits, unit, whole=False), limits.number)

    @classmethod
    def whole(
        cls, limits: Limits, unit: str | None = None, *, may_be_empty: bool = False
    ) -> Self:
        """Return a field for a whole number in a range."""
        return cls(_NumberBox(limits, unit, whole=True), limits.whole, may_be_empty)


def choice_of(
    key: str,
    choices: Iterable[str],
    mode: SelectSelectorMode = SelectSelectorMode.DROPDOWN,
) -> SelectSelector:
    """Return a choice whose labels are translated under `selector.KEY`."""
    return SelectSelector(
        SelectSelectorConfig(options=list(choices), translation_key=key, mode=mode)
    )


def schema_of(fields: Fields, values: Mapping[str, Any]) -> vol.Schema:
    """Return a form's schema, filled in with these values."""
    schema: dict[vol.Marker, Any] = {}
    for name, field in fields.items():
        value = values.get(name)
        value = list(value) if isinstance(value, tuple) else value
        if field.may_be_empty:
            # With a default, it could never be emptied.
            hint = {"suggested_value": value}
            schema[vol.Optional(name, description=hint)] = field.selector
        elif value is None:
            schema[vol.Required(name)] = field.selector
        else:
            schema[vol.Required(name, default=value)] = field.selector
    return vol.Schema(schema)


def question(name: str, key: str, answers: Iterable[str]) -> vol.Schema:
    """Return a form with one list of answers, none of which is chosen yet."""
    unanswered = vol.Required(name, description={"suggested_value": ""})
    return vol.Schema({unanswered: choice_of(key, answers, SelectSelectorMode.LIST)})


def at_field(error: BridgeError, field: str) -> InvalidInputError:
    """Return a bridge's fault as a form's error."""
    return InvalidInputError(error.key, field, **error.placeholders)


def showing(error: InvalidInputError | None, **placeholders: object) -> dict[str, Any]:
    """Return the arguments of `async_show_form` for an error, if there is one."""
    texts = {name: str(value) for name, value in placeholders.items()}
    if error is None:
        return {"errors": {}, "description_placeholders": texts}
    return {
        "errors": {error.field: error.key},
        "description_placeholders": texts | error.placeholders,
    }


def asking(
    step_id: str,
    form: vol.Schema,
    error: InvalidInputError | None,
    **placeholders: object,
) -> dict[str, Any]:
    """Return the arguments of `async_show_form` for a form with fields."""
    return {"step_id": step_id, "data_schema": form, **showing(error, **placeholders)}


def with_error(form: ConfigFlowResult, error: InvalidInputError) -> ConfigFlowResult:
    """Add a later step's error to the form that the dialog goes back to."""
    form["errors"] = {error.field: error.key}
    form["description_placeholders"] = {
        **(form["description_placeholders"] or {}),
        **error.placeholders,
    }
    return form


def connected_chain(hass: HomeAssistant, entry_id: str) -> PixelChainCoordinator | None:
    """Return a chain's coordinator, if the chain runs and its bridge is connected."""
    entry = hass.config_entries.async_get_entry(entry_id)
    if entry is None or entry.state is not ConfigEntryState.LOADED:
        return None
    coordinator: PixelChainCoordinator = entry.runtime_data
    return coordinator if coordinator.last_update_success else None


class Pages[R: FlowResult[Any, Any]](FlowHandler[Any, R, Any]):
    """A dialog of short pages. `R` is its kind of result."""

    # False labels a page's button "Next", and None "Submit".
    last_step: bool | None = None

    async def async_page(
        self,
        step_id: str,
        fields: Fields,
        values: Mapping[str, Any],
        given: Mapping[str, Any] | None,
        then: Callable[[dict[str, Any]], Awaitable[R]],
        **placeholders: object,
    ) -> R:
        """Show a page, or pass its checked input to `then`.

        A field left empty is missing from that input. If a check or `then` raises
        `InvalidInputError`, the page is shown again as it was filled in.
        """
        error = None
        if given is not None:
            values = given
            try:
                return await then(
                    {
                        name: field.check(name, given[name])
                        for name, field in fields.items()
                        if name in given
                    }
                )
            except InvalidInputError as invalid:
                error = invalid
                error.field = error.field if error.field in fields else "base"
        return self.async_show_form(
            last_step=self.last_step,
            **asking(step_id, schema_of(fields, values), error, **placeholders),
        )
