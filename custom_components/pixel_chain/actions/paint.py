"""The action that gives each group its own colour."""

from collections.abc import Mapping, Sequence
from enum import auto
from functools import partial
from typing import Final

from homeassistant.components.light import ATTR_BRIGHTNESS, ATTR_TRANSITION
from homeassistant.core import ServiceCall
import numpy as np

from ..const import CONF_FIRST, CONF_LAST, CONF_RANGES
from ..engine.chain.commands import Paint
from ..engine.chain.lights import Index
from ..light import ViewLight
from ..messages import InvalidInputError, Refusal
from ..parsing.colors import ParsedColors, parse_colors
from ..parsing.looks import ATTR_COLORS, read_brightness
from ..parsing.ranges import read_ranges
from ..parsing.values import Limits
from .action import Action, Fields, requesting


class _Refusal(Refusal):
    MORE_COLORS_THAN_GROUPS = auto()
    RANGES_AND_ENDS = auto()
    TOO_MANY_COLORS = auto()


def _in_a_row(light: ViewLight, fields: Fields, count: int) -> Index:
    """Return the positions from `first` on, for so many colours or up to `last`."""
    size = light.view.shape.size
    first = Limits(1, size).whole(CONF_FIRST, fields.get(CONF_FIRST, 1))
    last = Limits(first, size).whole(CONF_LAST, fields.get(CONF_LAST, size))
    room = last - first + 1
    if count > room:
        raise InvalidInputError(
            _Refusal.TOO_MANY_COLORS,
            ATTR_COLORS,
            light=light.entity_id,
            position=room + 1,
            group=last + 1,
            last=last,
        )
    return np.arange(room if CONF_LAST in fields else count) + first - 1


def _in_ranges(light: ViewLight, fields: Fields, count: int) -> Index:
    """Return the positions in `ranges`, which must have room for so many colours."""
    # The editor of actions fills in a first group of 1.
    if fields.get(CONF_FIRST, 1) != 1 or CONF_LAST in fields:
        raise InvalidInputError(_Refusal.RANGES_AND_ENDS, CONF_RANGES)
    size = light.view.shape.size
    ranges = read_ranges(CONF_RANGES, fields[CONF_RANGES], size)
    positions: Index = np.concatenate([each.lights(size) for each in ranges])
    if count > len(positions):
        raise InvalidInputError(
            _Refusal.MORE_COLORS_THAN_GROUPS,
            ATTR_COLORS,
            count=count,
            max=len(positions),
        )
    return positions


def _paint(
    colors: Mapping[int, ParsedColors], light: ViewLight, fields: Fields
) -> Paint:
    rgbw, kelvin = colors[light.coordinator.geometry.channels]
    place = _in_ranges if CONF_RANGES in fields else _in_a_row
    positions = place(light, fields, len(rgbw))
    if len(positions) > len(rgbw):
        repeated = np.arange(len(positions)) % len(rgbw)
        rgbw, kelvin = rgbw[repeated], kelvin[repeated]
    brightness = read_brightness(fields, least=0)
    return Paint(
        light.view.key, positions, rgbw, brightness, light.fade_seconds(fields), kelvin
    )


async def _async_paint(lights: Sequence[ViewLight], call: ServiceCall) -> None:
    colors = {
        channels: parse_colors(ATTR_COLORS, call.data.get(ATTR_COLORS), channels)
        for channels in {light.coordinator.geometry.channels for light in lights}
    }
    await requesting(partial(_paint, colors))(lights, call)


ACTIONS: Final = (
    Action(
        "set_groups",
        (
            CONF_FIRST,
            CONF_LAST,
            CONF_RANGES,
            ATTR_COLORS,
            ATTR_BRIGHTNESS,
            ATTR_TRANSITION,
        ),
        _async_paint,
    ),
)
