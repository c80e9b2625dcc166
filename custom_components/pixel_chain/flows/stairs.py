"""Adding and changing stairs: a segment with a range for each step."""

from collections.abc import Callable
from enum import auto
from typing import Final, override

from homeassistant.config_entries import SubentryFlowResult
from homeassistant.const import CONF_NAME
from homeassistant.helpers.selector import BooleanSelector

from ..const import CONF_DARK_GAPS, CONF_FIRST, CONF_RANGES, CONF_SPREAD
from ..engine.chain.maps import Spread
from ..engine.chain.plan import Range
from ..messages import FormError, InvalidInputError
from ..parsing.ranges import write_ranges
from ..parsing.values import Limits
from ..settings import ranges_data
from .forms import Field, Fields
from .segment import SegmentPages
from .shape import Settings

_STEPS: Final = "steps"
_GROUPS_PER_STEP: Final = "groups_per_step"
_GAP: Final = "gap"
_ZIGZAG: Final = "zigzag"
_MOST_STEPS: Final = 1000
_DEFAULTS: Final = {_GAP: 0, _ZIGZAG: False, CONF_FIRST: 1, CONF_DARK_GAPS: True}


class _FormError(FormError):
    STAIRS_TOO_LONG = auto()


def _steps(data: Settings) -> list[Range]:
    """Return the steps, all of which run from the same side."""
    groups, steps = data[_GROUPS_PER_STEP], []
    for number in range(data[_STEPS]):
        first = data[CONF_FIRST] + number * (groups + data[_GAP])
        step = Range(first, first + groups - 1)
        steps.append(step.reversed if data[_ZIGZAG] and number % 2 else step)
    return steps


class StairsFlow(SegmentPages):
    """Stairs from their steps' number and size, or from a range for each step."""

    _WAYS = ("even_steps", "uneven_steps")

    @override
    def _stored_way(self) -> str:
        stored = self._stored
        # A shorter chain cuts the ranges, and leaves the numbers as they were.
        even = _STEPS in stored and stored[CONF_RANGES] == write_ranges(_steps(stored))
        return "even_steps" if even else "uneven_steps"

    async def async_step_even_steps(
        self, user_input: Settings | None = None
    ) -> SubentryFlowResult:
        """Ask for the number of steps and their size."""
        lights = self._lights
        fields = {
            _STEPS: Field.whole(Limits(1, min(lights, _MOST_STEPS))),
            _GROUPS_PER_STEP: Field.whole(Limits(1, lights)),
            _GAP: Field.whole(Limits(0, lights)),
            CONF_FIRST: Field.whole(Limits(1, lights)),
            _ZIGZAG: Field(BooleanSelector()),
        }

        def with_ranges(data: Settings) -> Settings:
            steps = _steps(data)
            if (last := max(steps[-1])) > lights:
                raise InvalidInputError(
                    _FormError.STAIRS_TOO_LONG, _STEPS, last=last, max=lights
                )
            return {**data, **ranges_data(steps)}

        return await self._async_ask("even_steps", fields, user_input, with_ranges)

    async def async_step_uneven_steps(
        self, user_input: Settings | None = None
    ) -> SubentryFlowResult:
        """Ask for each step's range."""
        return await self._async_ask(
            "uneven_steps",
            {CONF_RANGES: self._ranges_field()},
            user_input,
            lambda data: {**data, **data[CONF_RANGES]},
        )

    async def _async_ask(
        self,
        step_id: str,
        fields: Fields,
        given: Settings | None,
        with_ranges: Callable[[Settings], Settings],
    ) -> SubentryFlowResult:
        async def save(answers: Settings) -> SubentryFlowResult:
            data = {**with_ranges(answers), CONF_SPREAD: Spread.ROWS.value}
            self._check_unused(CONF_DARK_GAPS, data)
            return self._save(data)

        # Stairs that were stored with no such key have lit gaps.
        stored = self._stored and {CONF_DARK_GAPS: False, **self._stored}
        return await self.async_page(
            step_id,
            fields | {CONF_DARK_GAPS: Field(BooleanSelector())},
            {**_DEFAULTS, **stored},
            given,
            save,
            title=self._basics[CONF_NAME],
        )
