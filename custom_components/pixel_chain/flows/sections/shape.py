"""The options for gaps in a chain, and for a chain that is a panel."""

from enum import auto
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.helpers.selector import TextSelector

from ...const import CONF_MAP, CONF_UNUSED
from ...engine.chain.plan import Range, cut_ranges
from ...messages import FormError, InvalidInputError
from ...parsing.ranges import parse_ranges, write_ranges
from ...settings import Hardware, read_ranges
from ..fields import Field, Fields, Section
from ..shape import (
    SECTION,
    Settings,
    check_map,
    check_unused,
    map_fields,
    map_values,
    named_segments,
    spoiled_maps,
)


class _FormError(FormError):
    UNUSED_SPOILS_MAP = auto()


def _fields(hardware: Hardware) -> Fields:
    lights = hardware.geometry.lights
    unused = Field(
        TextSelector(),
        lambda name, text: write_ranges(parse_ranges(name, text, lights)),
        may_be_empty=True,
    )
    return {CONF_UNUSED: unused, **map_fields(lights)}


SHAPE = Section(SECTION, _fields)


def shape_values(options: Settings, lights: int) -> dict[str, Any]:
    """Return what the section opens with, on a chain that may have been shortened."""
    unused = write_ranges(cut_ranges(read_ranges(options, CONF_UNUSED), lights))
    return {CONF_UNUSED: unused or None, **map_values(options, lights)}


def check_shape(entry: ConfigEntry, options: Settings) -> None:
    """Refuse what does not fit. A map that stays as it is does not block the rest."""
    lights = Hardware.read(entry.data).geometry.lights
    old, new = (
        (shape_values(each, lights), each.get(CONF_MAP))
        for each in (entry.options, options)
    )
    if old != new:
        check_map(options, (Range(1, lights),), options, lights)
    check_unused(CONF_UNUSED, entry, options, named_segments(entry))
    if old != new and (spoiled := spoiled_maps(entry, options, lights)):
        raise InvalidInputError(
            _FormError.UNUSED_SPOILS_MAP, CONF_UNUSED, name=spoiled[0]
        )
