"""From a chain's settings to the shapes of its views."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..caching import cached
from .lights import Index
from .maps import Map, Places, Spread
from .shape import Shape


class Range(NamedTuple):
    """A range of lights, counted from 1. It runs backward if `last` is lower."""

    first: int
    last: int

    def __str__(self) -> str:
        return f"{self.first}" + (f"-{self.last}" if self.last != self.first else "")

    @property
    def reversed(self) -> Range:
        """The same lights from the other end."""
        return Range(self.last, self.first)

    def lights(self, length: int) -> Index:
        """Return the range's lights, counted from 0 and cut to a chain's length."""
        lights = np.arange(min(self) - 1, min(max(self), length))
        return lights[::-1] if self.last < self.first else lights


def cut_ranges(ranges: Iterable[Range], length: int) -> tuple[Range, ...]:
    """Return what is left of ranges on a chain of this length."""
    return tuple(
        Range(min(first, length), min(last, length))
        for first, last in ranges
        if min(first, last) <= length
    )


def members(ranges: Iterable[Range], length: int) -> NDArray[np.bool_]:
    """Return, for each light of a chain, whether the light is in a range."""
    held = np.zeros(length, np.bool_)
    for each in ranges:
        held[min(each) - 1 : max(each)] = True
    return held


def part_of(shape: Shape, ranges: Sequence[Range], *, as_panel: bool = False) -> Shape:
    """Return the shape of some ranges of a view, or the whole shape if given none."""
    if not ranges:
        return shape
    return shape.part([each.lights(shape.size) for each in ranges], as_panel=as_panel)


class ViewPlan(NamedTuple):
    """A view's ranges and map, as its settings give them."""

    ranges: tuple[Range, ...]
    map: Map
    # Whether the lights between the ranges are unused, in every view.
    dark_gaps: bool = False


def shapes_of(
    plans: Mapping[str, ViewPlan], unused: Iterable[Range], length: int
) -> dict[str, Shape]:
    """Return the shape of each view that has lights on a chain of this length."""
    skipped = members(unused, length)
    dark = skipped.copy()
    laid_out: dict[str, tuple[Index, Index, Places | None]] = {}
    for key, plan in plans.items():
        parts = [each.lights(length) for each in plan.ranges]
        if not len(lights := np.concatenate(parts)):
            continue
        if plan.dark_gaps:
            span = Range(int(lights.min()) + 1, int(lights.max()) + 1)
            dark |= members([span], length) & ~members(plan.ranges, length)
        # A map does not count the lights that the options list as unused.
        counted = np.flatnonzero(~skipped[lights])
        if (places := plan.map.place(len(counted))) is not None:
            dark[lights[counted[places.dark]]] = True
            places = places._replace(leds=counted[places.leds])
        laid_out[key] = lights, np.array([len(part) for part in parts]), places
    shapes, any_dark = {}, dark.any()
    for key, (lights, lengths, places) in laid_out.items():
        spread = plans[key].map.spread
        if any_dark or places is not None or len(lengths) > 1 or spread != Spread.AUTO:
            shapes[key] = Shape(lights, dark[lights], lengths, places, spread)
        else:
            shapes[key] = _line(lights.item(0), lights.item(-1))
    return shapes


# A change of settings leaves most of a chain's hundreds of segments as they were.
@cached(megabytes=2)
def _line(first: int, last: int) -> Shape:
    return Shape.line(min(first, last), max(first, last) + 1, reverse=last < first)
