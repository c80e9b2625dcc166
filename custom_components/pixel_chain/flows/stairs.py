"""Adding and changing stairs: a segment with a range for each step."""

from collections.abc import Mapping
from dataclasses import replace
from enum import auto
from typing import Any, Final, override

from homeassistant.helpers.selector import BooleanSelector, TextSelector

from ..const import CONF_DARK_GAPS, CONF_FIRST, CONF_RANGES, CONF_REVERSE, CONF_SPREAD
from ..engine.chain.maps import Spread
from ..engine.chain.plan import Range
from ..messages import FormError, InvalidInputError
from ..parsing.ranges import write_ranges
from ..parsing.values import Limits
from ..settings import ranges_data
from .fields import Field, Fields, taken
from .segment import SegmentSteps

_STEPS: Final = "steps"
_GROUPS_PER_STEP: Final = "groups_per_step"
_GAP: Final = "gap"
_ZIGZAG: Final = "zigzag"
_MOST_STEPS: Final = 1000


class _FormError(FormError):
    STAIRS_TOO_LONG = auto()
    STEPS_GIVEN_TWICE = auto()


def _steps(data: Mapping[str, Any]) -> list[Range]:
    """Return the steps, all of which run from the same side."""
    groups, steps = data[_GROUPS_PER_STEP], []
    for number in range(data[_STEPS]):
        first = data[CONF_FIRST] + number * (groups + data[_GAP])
        step = Range(first, first + groups - 1)
        steps.append(step.reversed if data[_ZIGZAG] and number % 2 else step)
    return steps


class StairsFlow(SegmentSteps):
    """Works the ranges out from the steps' number and size."""

    @override
    def _fields(self) -> Fields:
        lights = self._lights
        steps = Field.whole(Limits(1, min(lights, _MOST_STEPS)))
        return {
            _STEPS: replace(steps, may_be_empty=True, beside=(_GROUPS_PER_STEP, _GAP)),
            _GROUPS_PER_STEP: replace(
                Field.whole(Limits(1, lights)), may_be_empty=True
            ),
            _GAP: Field.whole(Limits(0, lights)),
            CONF_DARK_GAPS: Field(BooleanSelector()),
            _ZIGZAG: Field(BooleanSelector()),
            CONF_FIRST: Field.whole(Limits(1, lights)),
            CONF_REVERSE: Field(BooleanSelector()),
            CONF_RANGES: Field(
                TextSelector(), may_be_empty=True, beside=(_STEPS, _GROUPS_PER_STEP)
            ),
        }

    @override
    def _suggested(self, stored: Mapping[str, Any]) -> dict[str, Any]:
        new = {_GAP: 0, _ZIGZAG: False, CONF_FIRST: 1, CONF_REVERSE: False}
        values = {CONF_DARK_GAPS: False, **new, **stored}
        if _STEPS in values and values[CONF_RANGES] == write_ranges(_steps(values)):
            return values | {CONF_RANGES: None}
        # The steps are uneven, or a shorter chain has cut them.
        return values | {_STEPS: None, _GROUPS_PER_STEP: None}

    @override
    async def _async_read(
        self, given: Mapping[str, Any], stored: Mapping[str, Any]
    ) -> dict[str, Any]:
        ranges = self._own_ranges(given)
        if ranges and given.get(_GROUPS_PER_STEP) is not None:
            raise InvalidInputError(_FormError.STEPS_GIVEN_TWICE, CONF_RANGES)
        return (ranges or self._even_steps(given)) | {
            CONF_SPREAD: Spread.ROWS.value,
            CONF_DARK_GAPS: given[CONF_DARK_GAPS],
        }

    def _even_steps(self, given: Mapping[str, Any]) -> dict[str, Any]:
        data = taken(
            {}, self._fields(), {_STEPS: None, _GROUPS_PER_STEP: None, **given}
        )
        steps = _steps(data)
        if (last := max(steps[-1])) > self._lights:
            raise InvalidInputError(
                _FormError.STAIRS_TOO_LONG, _STEPS, last=last, max=self._lights
            )
        return data | ranges_data(steps)
