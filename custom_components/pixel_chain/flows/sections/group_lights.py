"""The option that does without a light for each group."""

from enum import auto

from homeassistant.helpers.selector import BooleanSelector

from ...const import CONF_GROUP_LIGHTS
from ...engine.chain.geometry import MAX_GROUP_LIGHTS, Geometry
from ...messages import FormError, InvalidInputError
from ...settings import Hardware
from ..fields import Field, Fields, Section


class _FormError(FormError):
    TOO_MANY_GROUP_LIGHTS = auto()


def check_group_lights(geometry: Geometry, *, wanted: bool) -> bool:
    """Refuse more lights than Home Assistant holds."""
    if wanted and geometry.lights > MAX_GROUP_LIGHTS:
        raise InvalidInputError(
            _FormError.TOO_MANY_GROUP_LIGHTS,
            CONF_GROUP_LIGHTS,
            count=f"{geometry.lights:,}",
            max=f"{MAX_GROUP_LIGHTS:,}",
        )
    return wanted


def _fields(hardware: Hardware) -> Fields:
    return {
        CONF_GROUP_LIGHTS: Field(
            BooleanSelector(),
            lambda _, wanted: check_group_lights(hardware.geometry, wanted=wanted),
        )
    }


GROUP_LIGHTS = Section("entities", _fields)
