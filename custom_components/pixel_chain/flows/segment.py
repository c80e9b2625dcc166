"""Adding and changing a segment."""

from abc import abstractmethod
from collections.abc import Mapping
from enum import auto
from typing import Any, override

from homeassistant.config_entries import (
    ConfigSubentry,
    ConfigSubentryFlow,
    SubentryFlowResult,
)
from homeassistant.const import CONF_NAME
from homeassistant.helpers.selector import BooleanSelector, TextSelector
import numpy as np
import voluptuous as vol

from ..const import (
    CONF_FIRST,
    CONF_LAST,
    CONF_MAP,
    CONF_RANGES,
    CONF_REVERSE,
    CONF_UNUSED,
    MAX_SEGMENTS,
)
from ..engine.chain.plan import Range, members
from ..messages import Abort, FormError, InvalidInputError, Phrase, as_markdown
from ..parsing.ranges import parse_separate_ranges
from ..parsing.values import Limits, check_name
from ..settings import Hardware, ranges_data, read_ranges, segment_ranges, segments
from .fields import Field, Fields, ranges_of, taken
from .forms import asking, number_box
from .language import Wording
from .long_form import SHOW_ALL, LongForm
from .shape import (
    SECTION,
    Uploads,
    check_map,
    check_unused,
    describe_map,
    map_fields,
    map_values,
    named_segments,
)


class _Abort(Abort):
    TOO_MANY_SEGMENTS = auto()


class _FormError(FormError):
    NAME_TAKEN = auto()
    OUTSIDE_THE_CHAIN = auto()
    LAST_BEFORE_FIRST = auto()


class _Phrase(Phrase):
    OTHER_SEGMENTS = auto()


def _in_order(others: list[ConfigSubentry]) -> list[tuple[int, int, str]]:
    return sorted(
        (other.data[CONF_FIRST], other.data[CONF_LAST], other.title) for other in others
    )


def _describe(wording: Wording, others: list[ConfigSubentry]) -> str:
    ranges = " · ".join(
        f"{as_markdown(name)} ({first}–{last})"
        for first, last, name in _in_order(others)
    )
    return ranges and wording.phrase(_Phrase.OTHER_SEGMENTS, ranges=ranges)


class SegmentSteps(ConfigSubentryFlow):
    """One form, for a new segment or an old one."""

    @abstractmethod
    def _fields(self) -> Fields:
        """Return the fields below the name."""

    def _sections(self) -> dict[str, Fields]:
        return {}

    @abstractmethod
    def _suggested(self, stored: Mapping[str, Any]) -> dict[str, Any]:
        """Return what the form opens with. A new segment has nothing stored."""

    @abstractmethod
    async def _async_read(
        self, given: Mapping[str, Any], stored: Mapping[str, Any]
    ) -> dict[str, Any]:
        """Return what is to be stored beside the name and the direction."""

    async def async_step_user(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Add a segment."""
        if len(segments(self._get_entry())) >= MAX_SEGMENTS:
            return self.async_abort(
                reason=_Abort.TOO_MANY_SEGMENTS,
                description_placeholders={"max": str(MAX_SEGMENTS)},
            )
        return await self._async_ask("user", None, user_input)

    async def async_step_reconfigure(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Change a segment."""
        segment = self._get_reconfigure_subentry()
        return await self._async_ask("reconfigure", segment, user_input)

    @property
    def _lights(self) -> int:
        return Hardware.read(self._get_entry().data).geometry.lights

    def _first_gap(self) -> Range:
        """Return the first used groups that are in no segment, or else all."""
        entry, lights = self._get_entry(), self._lights
        bounds = [Range(first, last) for first, last, _ in _in_order(segments(entry))]
        unused = members(read_ranges(entry.options, CONF_UNUSED), lights)
        if not len(free := np.flatnonzero(~members(bounds, lights) & ~unused)):
            return Range(1, lights)
        first = int(free[0]) + 1
        ends = (each.first - 1 for each in bounds if each.first > first)
        return Range(first, next(ends, lights))

    def _own_ranges(self, given: Mapping[str, Any]) -> dict[str, Any] | None:
        """Return the data of the ranges that were typed, if any were."""
        text = given.get(CONF_RANGES, "")
        ranges = parse_separate_ranges(CONF_RANGES, text, self._lights)
        return ranges_data(ranges) if ranges else None

    async def _async_ask(
        self, step_id: str, segment: ConfigSubentry | None, given: dict[str, Any] | None
    ) -> SubentryFlowResult:
        entry = self._get_entry()
        # Renaming it in the list of segments changes the title alone.
        stored = segment.data | {CONF_NAME: segment.title} if segment else {}
        main = {CONF_NAME: Field(TextSelector(), may_be_empty=True), **self._fields()}
        sections, values = self._sections(), self._suggested(stored)
        whole, error = LongForm(main, sections, values), None
        form: vol.Schema = whole.filled_in(given)
        if given is not None and SHOW_ALL not in given:
            try:
                data = await self._async_check(given, segment)
            except InvalidInputError as invalid:
                error = invalid
                form = whole.refused_part(given, error)
            else:
                title = data[CONF_NAME]
                if segment is None:
                    return self.async_create_entry(title=title, data=data)
                return self.async_update_and_abort(
                    entry, segment, title=title, data=data
                )
        others = [other for other in segments(entry) if other is not segment]
        wording = await Wording.async_load(self.hass)
        placeholders = ranges_of(main, *sections.values()) | {
            "length": str(self._lights),
            "others": _describe(wording, others),
            "map": describe_map(wording, stored),
        }
        return self.async_show_form(**asking(step_id, form, error, **placeholders))

    async def _async_check(
        self, given: dict[str, Any], segment: ConfigSubentry | None
    ) -> dict[str, Any]:
        entry, name = self._get_entry(), check_name(CONF_NAME, given.get(CONF_NAME))
        # Home Assistant's own Rename takes any name, so a segment may keep its own.
        if (segment is None or name != segment.title.strip()) and any(
            other is not segment and other.title.casefold() == name.casefold()
            for other in segments(entry)
        ):
            raise InvalidInputError(_FormError.NAME_TAKEN, CONF_NAME)
        shared = {CONF_NAME: name, CONF_REVERSE: given[CONF_REVERSE]}
        stored = segment.data if segment else {}
        data = await self._async_read(given | shared, stored) | shared
        field = CONF_RANGES if given.get(CONF_RANGES) else CONF_FIRST
        views = named_segments(entry) | {
            segment.subentry_id if segment else "new": data
        }
        check_unused(field, entry, entry.options, views)
        return data


class SegmentFlow(SegmentSteps):
    """A segment from one group to another, or of ranges, and perhaps with a map."""

    def __init__(self) -> None:
        """Start with nothing uploaded."""
        self._uploads = Uploads()

    @override
    def _fields(self) -> Fields:
        return {
            CONF_FIRST: Field(number_box(), may_be_empty=True, beside=(CONF_LAST,)),
            CONF_LAST: Field(number_box(), may_be_empty=True, beside=(CONF_FIRST,)),
            CONF_RANGES: Field(TextSelector(), may_be_empty=True),
            CONF_REVERSE: Field(BooleanSelector()),
        }

    @override
    def _sections(self) -> dict[str, Fields]:
        return {SECTION: map_fields(self._lights)}

    @override
    def _suggested(self, stored: Mapping[str, Any]) -> dict[str, Any]:
        first, last = self._first_gap()
        new = {CONF_FIRST: first, CONF_LAST: last, CONF_REVERSE: False}
        return {**new, **stored, **map_values(stored, self._lights)}

    @override
    async def _async_read(
        self, given: Mapping[str, Any], stored: Mapping[str, Any]
    ) -> dict[str, Any]:
        data = {key: value for key, value in stored.items() if key != CONF_RANGES}
        data |= self._own_ranges(given) or self._ends(given)
        if SECTION in given:
            data = taken(data, map_fields(self._lights), given[SECTION])
            data = await self._uploads.async_take(self.hass, data)
        # A map that a shorter chain has cut does not block a new name.
        if self._layout(data) != (stored and self._layout(stored)):
            options = self._get_entry().options
            check_map(data, segment_ranges(data), options, self._lights)
        return data

    def _layout(self, data: Mapping[str, Any]) -> object:
        return segment_ranges(data), map_values(data, self._lights), data.get(CONF_MAP)

    def _ends(self, given: Mapping[str, Any]) -> dict[str, Any]:
        name, ends = given[CONF_NAME], {}
        for end in (CONF_FIRST, CONF_LAST):
            try:
                ends[end] = Limits(1, self._lights).whole(end, given.get(end))
            except InvalidInputError:
                raise InvalidInputError(
                    _FormError.OUTSIDE_THE_CHAIN, end, name=name, max=self._lights
                ) from None
        if ends[CONF_LAST] < ends[CONF_FIRST]:
            raise InvalidInputError(_FormError.LAST_BEFORE_FIRST, CONF_LAST, name=name)
        return ends
