"""Reads an entity as a number, with its natural range and whether it is running."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import datetime
import math
from typing import Any, Final

from homeassistant.const import STATE_OFF, STATE_ON, STATE_UNAVAILABLE, STATE_UNKNOWN
from homeassistant.core import HomeAssistant, State
from homeassistant.util import dt as dt_util

from ..engine.effects.inputs import (
    UNKNOWN,
    Activity,
    Glide,
    Number,
    NumberSource,
    Reading,
    Sample,
    Unknown,
)

_GLIDE_SECONDS: Final = 0.5
# Values that come faster than this are a movement already, and start no new glide.
_STREAM_SECONDS: Final = 0.15
# A number that moves by itself is read about this often on its way through its range,
# with pauses within these limits.
_STEPS: Final = 8192
_PAUSE_SECONDS: Final = (0.125, 1.0)

_POSITION: Final = "media_position"
_REMAINING: Final = "remaining"
# What an entity's number is, where it is not the state.
_USUAL_ATTRIBUTES: Final = {
    "climate": "current_temperature",
    "cover": "current_position",
    "fan": "percentage",
    "humidifier": "current_humidity",
    "light": "brightness",
    "media_player": _POSITION,
    "timer": _REMAINING,
    "update": "update_percentage",
    "valve": "current_position",
    "water_heater": "current_temperature",
    "weather": "temperature",
}
# Each end is a number, or the attribute that holds it.
type _Range = tuple[float | str, float | str]
_PER_CENT: Final = (0, 100)
_ATTRIBUTE_RANGES: Final[Mapping[str, _Range]] = {
    "battery": _PER_CENT,
    "battery_level": _PER_CENT,
    "brightness": (0, 255),
    "cloud_coverage": _PER_CENT,
    "color_temp_kelvin": ("min_color_temp_kelvin", "max_color_temp_kelvin"),
    "current_humidity": _PER_CENT,
    "current_position": _PER_CENT,
    "current_temperature": ("min_temp", "max_temp"),
    "current_tilt_position": _PER_CENT,
    "humidity": _PER_CENT,
    _POSITION: (0, "media_duration"),
    "percentage": _PER_CENT,
    _REMAINING: (0, "duration"),
    "temperature": ("min_temp", "max_temp"),
    "update_percentage": _PER_CENT,
    "volume_level": (0, 1),
}
_SWITCHES: Final = ("binary_sensor", "input_boolean", "schedule", "switch")
_STATE_RANGES: Final[Mapping[str, _Range]] = {
    "counter": ("minimum", "maximum"),
    "input_number": ("min", "max"),
    "number": ("min", "max"),
    **dict.fromkeys(_SWITCHES, (0, 1)),
}
# The numbers of entities that leave their attribute out in these states.
_IMPLIED: Final[Mapping[tuple[str | None, str], float]] = {
    ("brightness", STATE_OFF): 0,
    ("brightness", STATE_ON): 255,
    ("current_position", "closed"): 0,
    ("current_position", "open"): 100,
    ("percentage", STATE_OFF): 0,
    ("percentage", STATE_ON): 100,
    ("update_percentage", STATE_OFF): 0,
}
_RUNNING_STATES: Final = {
    "cover": ("opening", "closing"),
    "media_player": ("playing",),
    "timer": ("active",),
    "vacuum": ("cleaning", "returning"),
    "valve": ("opening", "closing"),
    **dict.fromkeys(("fan", "humidifier", "light", *_SWITCHES), (STATE_ON,)),
}
_PAUSED_STATES: Final = ("buffering", "paused")


def has_range(state: State | None, source: NumberSource) -> bool:
    """Return whether a source has a highest value, as far as its state can tell."""
    attribute = _attribute(source)
    if state is None:
        return attribute in _ATTRIBUTE_RANGES or _domain(source) in _STATE_RANGES
    # A song's length is known only while there is a song.
    return _is_time(source) or _range(state, attribute)[1] is not None


def read(hass: HomeAssistant, source: NumberSource, before: Reading | None) -> Sample:
    """Return a source's number, which glides from the reading before."""
    state = hass.states.get(source.entity_id)
    if state is None or state.state == STATE_UNAVAILABLE:
        return Sample(UNKNOWN)
    now, activity = hass.loop.time(), _activity(state)
    if _is_time(source):
        number = _time(state, activity)
    else:
        number = _value(state, _attribute(source), activity)
    if number is None:
        return Sample(Unknown(activity=activity or Activity.IDLE))
    if number.rate:
        number = replace(number, since=now)
    if isinstance(before, Number):
        number = replace(number, glide=_glide(before, number, now))
    if not number.rate:
        return Sample(number)
    shortest, longest = _PAUSE_SECONDS
    pause = (number.high or math.inf) / _STEPS
    return Sample(number, min(max(pause, shortest), longest))


def _domain(source: NumberSource) -> str:
    return source.entity_id.partition(".")[0]


def _attribute(source: NumberSource) -> str | None:
    return source.attribute or _USUAL_ATTRIBUTES.get(_domain(source))


def _is_time(source: NumberSource) -> bool:
    times = ("timer", _REMAINING), ("media_player", _POSITION)
    return (_domain(source), _attribute(source)) in times


def _finite(value: Any) -> float | None:
    try:
        number = float(value)
    except OverflowError, TypeError, ValueError:
        return None
    return number if math.isfinite(number) else None


def _seconds(value: Any) -> float | None:
    """Read a number of seconds, or a time such as a timer's `0:05:00`."""
    if not isinstance(value, str) or ":" not in value:
        return _finite(value)
    try:
        duration = dt_util.parse_duration(value)
    except OverflowError:
        return None
    return None if duration is None else duration.total_seconds()


def _seconds_since(moment: Any) -> float | None:
    try:
        when = datetime.fromisoformat(moment) if isinstance(moment, str) else moment
        return _finite((dt_util.utcnow() - when).total_seconds())
    except TypeError, ValueError:
        return None


def _activity(state: State) -> Activity | None:
    if state.domain == "climate":
        action = state.attributes.get("hvac_action") or state.state
        runs = action not in ("idle", STATE_OFF, STATE_UNKNOWN)
    elif state.domain in _RUNNING_STATES:
        runs = state.state in _RUNNING_STATES[state.domain]
    else:
        return None
    if state.state in _PAUSED_STATES:
        return Activity.PAUSED
    return Activity.ACTIVE if runs else Activity.IDLE


def _range(state: State, attribute: str | None) -> tuple[float | None, float | None]:
    attributes = state.attributes
    if attribute is not None:
        ends = _ATTRIBUTE_RANGES.get(attribute)
    elif (ends := _STATE_RANGES.get(state.domain)) is None:
        unit = attributes.get("unit_of_measurement")
        is_battery = unit is None and attributes.get("device_class") == "battery"
        ends = _PER_CENT if unit == "%" or is_battery else None
    if ends is None:
        return None, None
    low, high = (_seconds(attributes.get(e)) if isinstance(e, str) else e for e in ends)
    if high is None or not 0 < high - (low or 0) < math.inf:
        return low, None
    return low, high


def _value(
    state: State, attribute: str | None, activity: Activity | None
) -> Number | None:
    given = state.state if attribute is None else state.attributes.get(attribute)
    value = _finite(given)
    if attribute is None and state.domain in _SWITCHES:
        value = {STATE_OFF: 0, STATE_ON: 1}.get(state.state)
    elif given is None:
        value = _IMPLIED.get((attribute, state.state))
    if value is None:
        return None
    return Number(value, *_range(state, attribute), activity=activity)


def _time(state: State, activity: Activity | None) -> Number | None:
    """Return a timer's time left, or a song's time played, in seconds."""
    attribute = _USUAL_ATTRIBUTES[state.domain]
    attributes, length = state.attributes, _range(state, attribute)[1]
    if activity is Activity.IDLE and state.state != STATE_UNKNOWN:
        return Number(0, 0, length or 1, activity=activity)
    value, rate = _seconds(attributes.get(attribute)), 0
    if activity is Activity.ACTIVE and attribute == _REMAINING:
        if (overdue := _seconds_since(attributes.get("finishes_at"))) is not None:
            value, rate = max(-overdue, 0), -1 if overdue < 0 else 0
    elif activity is Activity.ACTIVE and value is not None:
        age = _seconds_since(attributes.get("media_position_updated_at"))
        if age is not None:
            value = min(value + age, length or math.inf)
            rate = 0 if value == length else 1
    return None if value is None else Number(value, 0, length, rate, activity=activity)


def _glide(before: Number, number: Number, now: float) -> Glide:
    """Return a glide from what shows now, or the old one if nothing has jumped."""
    old, slack = before.glide, abs(before.rate) * _STREAM_SECONDS
    if abs(before.at(now) - number.value) <= slack and before.high == number.high:
        return old
    left = old.left(now)
    start = before.at(now) * (1 - left) + old.start * left
    if before.high and number.high and before.low == number.low == 0:
        # The next song has another length.
        start *= number.high / before.high
    in_stream = now - old.began < _STREAM_SECONDS
    return Glide(start, now, old.ends if in_stream else now + _GLIDE_SECONDS)
