"""Writes an entity's state, or the time, as Home Assistant would show it."""

from contextlib import suppress
from dataclasses import replace
from datetime import date, datetime, time
from decimal import Decimal
from enum import auto
import math
import re
from typing import Any, Final

from homeassistant.const import (
    ATTR_DEVICE_CLASS,
    ATTR_UNIT_OF_MEASUREMENT,
    STATE_UNAVAILABLE,
    STATE_UNKNOWN,
)
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.translation import (
    async_translate_state,
    async_translate_state_attr,
)
from homeassistant.util import dt as dt_util

from ..engine.effects.displays.emoji import is_pictograph, without
from ..engine.effects.displays.text import MAX_CHARACTERS
from ..engine.effects.displays.values import NO_WORDS
from ..engine.effects.inputs import (
    ClockSource,
    Number,
    NumberSource,
    Reading,
    Sample,
    Unknown,
    Words,
    WordsSource,
)
from ..messages import InvalidInputError, Phrase, async_phrase
from ..parsing.text import read_text
from . import numbers
from .glyphs import DRAWING, glyphs_for
from .notation import Notation
from .value_icons import icon_for

# A timer that fires a little early would find the old words.
_MARGIN: Final = 0.001
_NUMERIC_DOMAINS: Final = ("counter", "input_number", "number")
_NOT_NUMERIC_CLASSES: Final = (None, "date", "enum", "timestamp", "uptime")
# Their states are left as they were typed, even if they look like a date.
_TYPED_DOMAINS: Final = ("input_select", "input_text", "select", "text")
_MOMENT: Final = re.compile(r"(\d{4}-\d\d-\d\d)?(?:(?:^|[T ])(\d\d:\d\d:\d\d\S*))?")
# A duration's unit, with its short name, the next smaller one and their ratio.
_DURATIONS: Final = {"d": ("d", "h", 24), "h": ("h", "m", 60), "min": ("m", "s", 60)}
# Beyond these, decimals are the noise of floating point.
_MOST_PLACES: Final = 10
_ATTRIBUTE_PLACES: Final = 2
_ATTRIBUTE_UNITS: Final = {
    **dict.fromkeys(("azimuth", "elevation", "wind_bearing"), "°"),
    **dict.fromkeys(("battery_level", "cloud_coverage", "percentage"), "%"),
    **dict.fromkeys(("current_humidity", "humidity"), "%"),
    **dict.fromkeys(("current_position", "current_tilt_position"), "%"),
    "color_temp_kelvin": "K",
}
# What is 100%, for the attributes that are shown as a percentage.
_FULL: Final = {("light", "brightness"): 255, ("media_player", "volume_level"): 1}
_TEMPERATURE: Final = re.compile(
    r"((current|apparent)_)?temperature|(min|max)_temp|target_temp_\w+|dew_point"
)

# Words, and the seconds after which they may change by themselves.
type _Written = tuple[str, float | None]


class _Phrase(Phrase):
    VALUE_UNAVAILABLE = auto()
    VALUE_UNKNOWN = auto()
    VALUE_MISSING = auto()


def read_clock(
    hass: HomeAssistant, source: ClockSource, _before: Reading | None
) -> Sample:
    """Return the time or the date in the home's time zone."""
    notation, now = Notation.of(hass), _now()
    if source.style == "date":
        text = notation.day(now, now)
    else:
        text = notation.time_of_day(now, source.hours)
    return Sample(_legible(hass, source, Words(text), text), _to_next_minute(now))


def read(hass: HomeAssistant, source: WordsSource, _before: Reading | None) -> Sample:
    """Return an entity's state or attribute in words, with its icon."""
    state, attribute = hass.states.get(source.entity_id), source.attribute
    if state is None:
        return _unknown(hass, source, _Phrase.VALUE_MISSING)
    if state.state == STATE_UNAVAILABLE:
        return _unknown(hass, source, _Phrase.VALUE_UNAVAILABLE)
    if state.domain == "weather" and state.attributes.get("temperature") is not None:
        attribute = attribute or "temperature"
    value = state.state if attribute is None else state.attributes.get(attribute)
    number = _number(value) if attribute or _is_numeric(state) else None
    icon = icon_for(state, source.attribute, number)
    if attribute and isinstance(value, str):
        number = None
    if value in (None, STATE_UNKNOWN) or (
        number is not None and not number.is_finite()
    ):
        return _unknown(hass, source, _Phrase.VALUE_UNKNOWN)
    text: str
    seconds = plain = None
    if written := _song_position(hass, state, attribute):
        text, seconds = written
    elif number is not None and attribute:
        text = _attribute_number(hass, state, attribute, number)
    elif number is not None:
        text = _state_number(hass, state, number)
    elif written := _countdown(state, attribute) or _moment(hass, state, value):
        text, seconds = written
    else:
        values = value if isinstance(value, list | tuple | set) else [value]
        text = ", ".join(_translated(hass, state, attribute, str(v)) for v in values)
        plain = ", ".join(map(str, values))
    return Sample(_legible(hass, source, Words(text, icon), plain or text), seconds)


def _unknown(hass: HomeAssistant, source: WordsSource, phrase: _Phrase) -> Sample:
    # Its own icon would claim a state, such as a full battery or a shut lock.
    reading = Unknown(async_phrase(hass, phrase), "question")
    return Sample(_legible(hass, source, reading, NO_WORDS))


def _legible(
    hass: HomeAssistant,
    source: WordsSource | ClockSource,
    reading: Words | Unknown,
    plain: str,
) -> Reading:
    """Put the label before the words. If they cannot be drawn, take the `plain` ones.

    A letter that no font has becomes a question mark. While glyphs are being drawn,
    the reading is `DRAWING`.
    """
    label = source.label if isinstance(source, WordsSource) else None
    for words in (reading.text, plain):
        text = _cleaned(words)
        text = f"{label}\n{text}"[-MAX_CHARACTERS:] if label else text
        if (glyphs := glyphs_for(hass, text, source.font)) is None:
            return DRAWING
        letters = [each for each in glyphs.missing if not is_pictograph(each)]
        if not letters:
            break
    assert glyphs is not None
    if missing := glyphs.missing:
        text = text.translate(dict.fromkeys(map(ord, letters), "?"))
        text = without(text, missing) or "?"
        if (glyphs := glyphs_for(hass, text, source.font)) is None:
            return DRAWING
    return replace(reading, text=text, glyphs=glyphs if glyphs.sizes else None)


def _cleaned(text: str) -> str:
    with suppress(InvalidInputError):
        return read_text("", text[: MAX_CHARACTERS // 2]).replace("\n", " ")
    return NO_WORDS


def _now() -> datetime:
    return dt_util.as_local(dt_util.utcnow())


def _to_next_minute(now: datetime) -> float:
    """Return the seconds until the minute, the date or summer time can change."""
    return 60 - now.second - now.microsecond / 1e6 + _MARGIN


def _is_numeric(state: State) -> bool:
    """Return whether a state is a quantity, unlike a postcode or a version."""
    attributes = state.attributes
    return bool(
        attributes.get(ATTR_UNIT_OF_MEASUREMENT)
        or attributes.get("state_class")
        or state.domain in _NUMERIC_DOMAINS
        or attributes.get(ATTR_DEVICE_CLASS) not in _NOT_NUMERIC_CLASSES
    )


def _number(value: object) -> Decimal | None:
    """Return a number with the decimal places that it was written with."""
    if isinstance(value, bool) or not isinstance(value, str | int | float | Decimal):
        return None
    try:
        number = Decimal(str(value))
        return number if math.isfinite(number) else Decimal("nan")
    except ArithmeticError, ValueError:
        return None


def _places(number: Decimal, most: int) -> int:
    """Return how many decimal places are not zero, after rounding to `most`."""
    return len(f"{number:.{most}f}".rstrip("0").partition(".")[2])


def _state_number(hass: HomeAssistant, state: State, number: Decimal) -> str:
    notation, attributes = Notation.of(hass), state.attributes
    unit = str(attributes.get(ATTR_UNIT_OF_MEASUREMENT) or "")
    kind = attributes.get(ATTR_DEVICE_CLASS)
    if kind == "duration" and unit in _DURATIONS:
        *names, ratio = _DURATIONS[unit]
        parts = zip(divmod(round(abs(number) * ratio), ratio), names, strict=True)
        text = " ".join(f"{count}{name}" for count, name in parts if count)
        return f"{'-' * (number < 0)}{text}" if text else f"0{names[0]}"
    entry = er.async_get(hass).async_get(state.entity_id)
    options: Any = entry.options.get("sensor", {}) if entry else {}
    places = options.get("display_precision")
    if places is None:
        places = options.get("suggested_display_precision")
    if places is None:
        places = max(-int(number.as_tuple().exponent), 0)
        step = _number(attributes.get("step"))
        if kind == "monetary":
            places = 2
        elif places > _MOST_PLACES or (step and step == step.to_integral_value()):
            places = _places(number, _MOST_PLACES)
    return notation.number(number, int(places), unit)


def _attribute_number(
    hass: HomeAssistant, state: State, attribute: str, number: Decimal
) -> str:
    notation = Notation.of(hass)
    if full := _FULL.get((state.domain, attribute)):
        return notation.number(number * 100 / full, 0, "%")
    if attribute == "media_duration":
        return _minutes_and_seconds(max(int(number), 0))
    if attribute == "year":
        return str(number)
    is_temperature = _TEMPERATURE.fullmatch(attribute)
    # A weather entity names its units.
    quantity = "temperature" if is_temperature else attribute.replace("_gust", "")
    unit = state.attributes.get(f"{quantity}_unit") or _ATTRIBUTE_UNITS.get(attribute)
    if is_temperature and not unit:
        unit = hass.config.units.temperature_unit
    places = _places(number, _ATTRIBUTE_PLACES)
    return notation.number(number, places, unit and str(unit))


def _minutes_and_seconds(seconds: int) -> str:
    hours, minutes = divmod(seconds // 60, 60)
    start = f"{hours}:{minutes:02}" if hours else minutes
    return f"{start}:{seconds % 60:02}"


def _countdown(state: State, attribute: str | None) -> _Written | None:
    """Write what is left of a timer that runs or is paused."""
    if state.domain != "timer" or attribute not in (None, "remaining"):
        return None
    if end := dt_util.parse_datetime(str(state.attributes.get("finishes_at"))):
        left = max((dt_util.as_utc(end) - dt_util.utcnow()).total_seconds(), 0)
        whole = math.ceil(left)
        return _minutes_and_seconds(whole), left - whole + 1 + _MARGIN if left else None
    rest = dt_util.parse_duration(str(state.attributes.get("remaining")))
    if rest is None or state.state == "idle":
        return None
    return _minutes_and_seconds(math.ceil(rest.total_seconds())), None


def _song_position(
    hass: HomeAssistant, state: State, attribute: str | None
) -> _Written | None:
    """Write how far a song has played, which its player reports only now and then."""
    if (state.domain, attribute) != ("media_player", "media_position"):
        return None
    played = numbers.read(hass, NumberSource(state.entity_id), None).reading
    if not isinstance(played, Number):
        return None
    whole, part = divmod(max(played.value, 0), 1)
    return _minutes_and_seconds(int(whole)), 1 - part + _MARGIN if played.rate else None


def _moment(hass: HomeAssistant, state: State, value: object) -> _Written | None:
    """Write a date or a time. A moment of today needs no date."""
    text = str(value)
    found = _MOMENT.fullmatch(text)
    if not text or not found or state.domain in _TYPED_DOMAINS:
        return None
    notation, now = Notation.of(hass), _now()
    with suppress(ValueError, OverflowError):
        if not found[1]:
            # Elsewhere, 01:30:00 may as well be a duration.
            is_time = state.domain in ("input_datetime", "time")
            day_time = notation.time_of_day(time.fromisoformat(text))
            return (day_time, None) if is_time else None
        if not found[2]:
            return notation.day(date.fromisoformat(text), now), _to_next_minute(now)
        moment = dt_util.as_local(datetime.fromisoformat(text))
        text = notation.time_of_day(moment)
        if moment.date() != now.date():
            text = f"{notation.day(moment, now)} {text}"
        return text, _to_next_minute(now)
    return None


def _translated(
    hass: HomeAssistant, state: State, attribute: str | None, value: str
) -> str:
    entry = er.async_get(hass).async_get(state.entity_id)
    about = (
        state.domain,
        entry.platform if entry else None,
        entry.translation_key if entry else None,
        state.attributes.get(ATTR_DEVICE_CLASS),
    )
    if attribute is None:
        return async_translate_state(hass, value, *about)
    return async_translate_state_attr(hass, value, *about, attribute)
