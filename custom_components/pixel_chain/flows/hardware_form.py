"""The first form of a chain's dialog: its chip, length, bridge and port."""

from enum import auto
from typing import Final

from homeassistant.const import CONF_NAME, CONF_PORT
from homeassistant.helpers.selector import SerialPortSelector, TextSelector
import voluptuous as vol

from ..connection.kinds import BRIDGES
from ..const import BRIDGE_PICO, CONF_BRIDGE, CONF_CHIP, CONF_LENGTH
from ..engine.chips.models import CHIPS
from ..messages import FormError, InvalidInputError
from .forms import choice_of, number_box

LISTED_PORT: Final = "listed_port"

HARDWARE_FORM: Final = vol.Schema(
    {
        vol.Required(CONF_CHIP): choice_of(CONF_CHIP, CHIPS),
        vol.Optional(CONF_LENGTH): number_box(),
        vol.Required(CONF_BRIDGE, default=BRIDGE_PICO): choice_of(CONF_BRIDGE, BRIDGES),
        vol.Optional(CONF_PORT): SerialPortSelector(),
    }
)
NEW_CHAIN_FORM: Final = vol.Schema(
    {vol.Optional(CONF_NAME): TextSelector(), **HARDWARE_FORM.schema}
)


class _FormError(FormError):
    LENGTH_TOO_SMALL = auto()
    LENGTH_TOO_LARGE = auto()
    LENGTH_NOT_WHOLE = auto()


def with_port_as_text(form: vol.Schema) -> vol.Schema:
    """Let a refused port be corrected. The picker would drop it to take another."""
    return form.extend(
        {
            vol.Optional(CONF_PORT): TextSelector(),
            vol.Optional(LISTED_PORT): SerialPortSelector(),
        }
    )


def check_length(length: float, most: int) -> int:
    """Return a whole length of up to `most` groups, or raise why it is none."""
    if length < 1:
        raise InvalidInputError(_FormError.LENGTH_TOO_SMALL, CONF_LENGTH, max=most)
    if length > most:
        raise InvalidInputError(_FormError.LENGTH_TOO_LARGE, CONF_LENGTH, max=most)
    if not length.is_integer():
        raise InvalidInputError(_FormError.LENGTH_NOT_WHOLE, CONF_LENGTH, max=most)
    return int(length)
