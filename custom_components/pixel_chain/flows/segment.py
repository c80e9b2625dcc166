"""Adding and changing a segment, or stairs: a segment with a range for each step."""

from abc import abstractmethod
from collections.abc import Callable
from enum import auto
from typing import Any, Final, override

from homeassistant.config_entries import (
    ConfigSubentry,
    ConfigSubentryFlow,
    SubentryFlowResult,
)
from homeassistant.const import CONF_NAME
from homeassistant.helpers.selector import (
    BooleanSelector,
    SelectSelectorMode,
    TextSelector,
)
import numpy as np

from ..const import (
    CONF_DARK_GAPS,
    CONF_FIRST,
    CONF_LAST,
    CONF_RANGES,
    CONF_REVERSE,
    CONF_SPREAD,
    CONF_UNUSED,
    MAX_SEGMENTS,
)
from ..engine.chain.maps import Spread
from ..engine.chain.plan import Range, members
from ..messages import (
    Abort,
    FormError,
    InvalidInputError,
    Phrase,
    as_markdown,
    async_load_phrases,
    async_phrase,
)
from ..parsing.ranges import parse_separate_ranges, write_ranges
from ..parsing.values import Limits, check_name
from ..settings import Hardware, ranges_data, read_ranges, segment_ranges, segments
from .forms import Field, Fields, Pages, choice_of
from .shape import (
    SHAPE_FIELDS,
    MapPages,
    Settings,
    check_map,
    check_unused,
    map_settings,
    named_segments,
    shape_choices,
)

# The first page's choice of the page that asks for the groups. It is not stored.
_GIVEN_BY: Final = "given_by"
_STEPS: Final = "steps"
_GROUPS_PER_STEP: Final = "groups_per_step"
_GAP: Final = "gap"
_ZIGZAG: Final = "zigzag"
_MOST_STEPS: Final = 1000
_DEFAULTS: Final = {_GAP: 0, _ZIGZAG: False, CONF_FIRST: 1, CONF_DARK_GAPS: True}


class _Abort(Abort):
    TOO_MANY_SEGMENTS = auto()
    RECONFIGURE_SUCCESSFUL = auto()


class _FormError(FormError):
    NAME_TAKEN = auto()
    NO_RANGES = auto()
    LAST_BEFORE_FIRST = auto()
    STAIRS_TOO_LONG = auto()


class _Phrase(Phrase):
    OTHER_SEGMENTS = auto()


class SegmentPages(ConfigSubentryFlow, Pages[SubentryFlowResult]):
    """Asks for a segment's name and for one way to give its groups, then for those."""

    # The ids of the pages that ask for the groups. The first is the default.
    _WAYS: tuple[str, ...]
    _segment: ConfigSubentry | None = None
    # The name and the direction, from the first page.
    _basics: Settings

    @abstractmethod
    def _stored_way(self) -> str:
        """Return the page that can show the stored groups."""

    @property
    def _stored(self) -> Settings:
        return self._segment.data if self._segment else {}

    @property
    def _lights(self) -> int:
        return Hardware.read(self._get_entry().data).geometry.lights

    @property
    def _others(self) -> list[ConfigSubentry]:
        return [
            each for each in segments(self._get_entry()) if each is not self._segment
        ]

    async def async_step_user(
        self, user_input: Settings | None = None
    ) -> SubentryFlowResult:
        """Add a segment."""
        if len(self._others) >= MAX_SEGMENTS:
            return self.async_abort(
                reason=_Abort.TOO_MANY_SEGMENTS,
                description_placeholders={"max": str(MAX_SEGMENTS)},
            )
        values = {_GIVEN_BY: self._WAYS[0], CONF_REVERSE: False}
        return await self._async_first_page("user", values, user_input)

    async def async_step_reconfigure(
        self, user_input: Settings | None = None
    ) -> SubentryFlowResult:
        """Change a segment."""
        self._segment = self._get_reconfigure_subentry()
        values = {
            # Home Assistant's own Rename changes the title alone.
            CONF_NAME: self._segment.title,
            _GIVEN_BY: self._stored_way(),
            CONF_REVERSE: self._stored.get(CONF_REVERSE, False),
        }
        return await self._async_first_page("reconfigure", values, user_input)

    async def _async_first_page(
        self, step_id: str, values: Settings, given: Settings | None
    ) -> SubentryFlowResult:
        ways = choice_of(_GIVEN_BY, self._WAYS, SelectSelectorMode.LIST)
        fields = {
            CONF_NAME: Field(TextSelector(), self._check_name),
            _GIVEN_BY: Field(ways),
            CONF_REVERSE: Field(BooleanSelector()),
        }

        async def ask_groups(basics: dict[str, Any]) -> SubentryFlowResult:
            step = getattr(self, f"async_step_{basics.pop(_GIVEN_BY)}")
            self._basics = basics
            result: SubentryFlowResult = await step()
            return result

        return await self.async_page(step_id, fields, values, given, ask_groups)

    def _check_name(self, field: str, typed: str) -> str:
        name = check_name(field, typed)
        # Home Assistant's own Rename takes any name, so a segment may keep its own.
        if not (self._segment and name == self._segment.title.strip()) and any(
            other.title.casefold() == name.casefold() for other in self._others
        ):
            raise InvalidInputError(_FormError.NAME_TAKEN, field)
        return name

    def _ranges_field(self) -> Field:
        """Return the field for typed ranges. Its check gives the data to store."""

        def check(field: str, text: str) -> dict[str, Any]:
            if not (ranges := parse_separate_ranges(field, text, self._lights)):
                raise InvalidInputError(_FormError.NO_RANGES, field)
            return ranges_data(ranges)

        return Field(TextSelector(), check)

    def _check_unused(self, field: str, data: Settings) -> None:
        entry = self._get_entry()
        key = self._segment.subentry_id if self._segment else "new"
        views = named_segments(entry) | {key: {**data, **self._basics}}
        check_unused(field, entry, entry.options, views)

    def _save(self, data: Settings) -> SubentryFlowResult:
        # Another dialog may have taken the name since the first page.
        title = self._check_name(CONF_NAME, self._basics[CONF_NAME])
        data = {**data, **self._basics}
        if self._segment is None:
            return self.async_create_entry(title=title, data=data)
        # With no reason given, the text would be Home Assistant's, not ours.
        return self.async_update_and_abort(
            self._get_entry(),
            self._segment,
            title=title,
            data=data,
            reason=_Abort.RECONFIGURE_SUCCESSFUL,
        )


class SegmentFlow(SegmentPages, MapPages[SubentryFlowResult]):
    """A segment from one group to another, or of ranges, and perhaps with a map."""

    _WAYS = ("ends", "ranges")

    @override
    def _stored_way(self) -> str:
        return "ranges" if self._stored.get(CONF_RANGES) else "ends"

    async def async_step_ends(
        self, user_input: Settings | None = None
    ) -> SubentryFlowResult:
        """Ask for the first and the last group."""
        group = Field.whole(Limits(1, self._lights))
        first, last = self._first_free_range()

        async def take(data: Settings) -> SubentryFlowResult:
            if data[CONF_LAST] < data[CONF_FIRST]:
                raise InvalidInputError(_FormError.LAST_BEFORE_FIRST, CONF_LAST)
            return await self._async_take_groups(CONF_FIRST, data)

        return await self.async_page(
            "ends",
            {CONF_FIRST: group, CONF_LAST: group, **SHAPE_FIELDS},
            {CONF_FIRST: first, CONF_LAST: last} | self._stored_values(),
            user_input,
            take,
            **await self._async_placeholders(),
        )

    async def async_step_ranges(
        self, user_input: Settings | None = None
    ) -> SubentryFlowResult:
        """Ask for several ranges."""
        stored = self._stored
        bounds = str(Range(stored[CONF_FIRST], stored[CONF_LAST])) if stored else None
        return await self.async_page(
            "ranges",
            {CONF_RANGES: self._ranges_field(), **SHAPE_FIELDS},
            {CONF_RANGES: bounds} | self._stored_values(),
            user_input,
            lambda data: self._async_take_groups(CONF_RANGES, data | data[CONF_RANGES]),
            **await self._async_placeholders(),
        )

    def _stored_values(self) -> dict[str, Any]:
        return {**self._stored, **shape_choices(self._stored)}

    def _other_bounds(self) -> list[tuple[Range, str]]:
        return sorted(
            (Range(other.data[CONF_FIRST], other.data[CONF_LAST]), other.title)
            for other in self._others
        )

    def _first_free_range(self) -> Range:
        """Return the first used groups that are in no segment, or else all."""
        lights, bounds = self._lights, [each for each, _ in self._other_bounds()]
        unused = read_ranges(self._get_entry().options, CONF_UNUSED)
        if not len(free := np.flatnonzero(~members([*bounds, *unused], lights))):
            return Range(1, lights)
        first = int(free[0]) + 1
        ends = (each.first - 1 for each in bounds if each.first > first)
        return Range(first, next(ends, lights))

    async def _async_placeholders(self) -> dict[str, object]:
        await async_load_phrases(self.hass)
        ranges = " · ".join(
            f"{as_markdown(name)} ({first}–{last})"
            for (first, last), name in self._other_bounds()
        )
        return {
            "title": self._basics[CONF_NAME],
            "length": self._lights,
            "others": ranges
            and async_phrase(self.hass, _Phrase.OTHER_SEGMENTS, ranges=ranges),
        }

    async def _async_take_groups(
        self, field: str, groups: Settings
    ) -> SubentryFlowResult:
        self._check_unused(field, groups)
        kept = {key: each for key, each in self._stored.items() if key != CONF_RANGES}
        data = {**kept, **groups, **self._basics}
        return await self.async_ask_map(data, data[CONF_NAME], self._get_entry())

    @override
    async def _async_save_map(self, settings: Settings) -> SubentryFlowResult:
        stored, ranges = self._stored, segment_ranges(settings)
        # A map that a shorter chain has cut does not block a new name.
        if (
            not stored
            or ranges != segment_ranges(stored)
            or map_settings(settings) != map_settings(stored)
        ):
            check_map(settings, self._get_entry().options, self._lights)
        self._check_unused(CONF_FIRST, settings)
        return self._save(settings)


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
