"""What the forms share.

No text or number in a long form is `Required`: the browser's own complaint about an
empty one appears at the top, where the user is not looking.
"""

from collections.abc import Iterable, Mapping
from typing import Any, override

from homeassistant.config_entries import ConfigFlowResult
from homeassistant.helpers.selector import (
    NumberSelector,
    NumberSelectorConfig,
    NumberSelectorMode,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
)
import voluptuous as vol

from ..engine.bridge.errors import BridgeError
from ..messages import InvalidInputError


def number_box(unit: str | None = None, *, whole: bool = True) -> NumberSelector:
    """Return a number field. It has no range, whose error would be untranslated."""
    config = NumberSelectorConfig(
        mode=NumberSelectorMode.BOX, step=1 if whole else "any"
    )
    if unit is not None:
        config["unit_of_measurement"] = unit
    return NumberSelector(config)


def choice_of(
    key: str,
    choices: Iterable[str],
    mode: SelectSelectorMode = SelectSelectorMode.DROPDOWN,
) -> SelectSelector:
    """Return a choice whose labels are translated under `selector.KEY`."""
    return SelectSelector(
        SelectSelectorConfig(options=list(choices), translation_key=key, mode=mode)
    )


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


class Excerpt(vol.Schema):
    """Shows only these fields of a refused form. The others keep their input.

    The browser shows an error above its field, and stays scrolled to where it was.
    So only in a short form is an error sure to be seen.
    """

    def __init__(self, form: vol.Schema, given: Mapping[str, Any], *names: str) -> None:
        """Take the fields in this order, if the form has them."""
        markers = {str(marker): marker for marker in form.schema}
        shown = [markers[name] for name in names if name in markers]
        super().__init__({marker: form.schema[marker] for marker in shown})
        self._form = form
        self._kept = {name: given[name] for name in given.keys() - names}

    @override
    def __call__(self, data: Any, **more: Any) -> Any:
        """Check the input as a part of the whole form."""
        return self._form(self._kept | data, **more)


def with_error(form: ConfigFlowResult, error: InvalidInputError) -> ConfigFlowResult:
    """Add a later step's error to the form that the dialog goes back to."""
    form["errors"] = {error.field: error.key}
    form["description_placeholders"] = {
        **(form["description_placeholders"] or {}),
        **error.placeholders,
    }
    return form
