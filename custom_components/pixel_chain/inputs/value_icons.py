"""Chooses the icon that goes with an entity's value."""

from decimal import Decimal
from typing import Final

from homeassistant.const import ATTR_DEVICE_CLASS
from homeassistant.core import State

from ..engine.effects.displays.icons import ICONS

_LOW_BATTERY: Final = 20
# Each icon's device classes, domains and attributes.
_SUBJECTS: Final = {
    "alarm": "carbon_monoxide siren",
    "arrow_down": "data_rate",
    "battery": "battery battery_charging battery_level",
    "bell": "doorbell",
    "bolt": """apparent_power current energy energy_storage power reactive_power
        power_factor voltage""",
    "bulb": "light",
    "calendar": "calendar date datetime input_datetime schedule",
    "check": "todo",
    "clock": "time timestamp uptime",
    "cloudy": "cloud_coverage",
    "door": "door gate opening",
    "drop": """absolute_humidity current_humidity humidifier humidity moisture valve
        volume_flow_rate water""",
    "fan": "fan",
    "fire": "gas heat smoke",
    "garage": "garage garage_door",
    "gauge": "atmospheric_pressure pressure speed",
    "home": "zone",
    "key": "alarm_control_panel",
    "leaf": "aqi carbon_dioxide lawn_mower pm1 pm10 pm25 volatile_organic_compounds",
    "lock": "lock",
    "money": "monetary",
    "music": "media_player",
    "person": "device_tracker motion occupancy person presence",
    "plug": "outlet plug switch",
    "rainy": "precipitation precipitation_intensity",
    "snowflake": "cold",
    "speaker": "sound sound_pressure volume_level",
    "sunny": "illuminance irradiance sun uv_index",
    "thermometer": """apparent_temperature climate current_temperature dew_point
        temperature water_heater""",
    "timer": "duration timer",
    "warning": "problem safety tamper",
    "wifi": "connectivity signal_strength",
    "window": "awning blind cover curtain shade shutter window",
    "windy": "wind_bearing wind_direction wind_gust_speed wind_speed",
}
_BY_SUBJECT: Final = {
    subject: icon for icon, all_ in _SUBJECTS.items() for subject in all_.split()
}
_BY_UNIT: Final = {"°C": "thermometer", "°F": "thermometer", "W": "bolt", "kWh": "bolt"}
_OPEN: Final = ("on", "open", "opening", "closing")
# An icon's other form, and the states that have it.
_FORMS: Final = {
    "alarm": ("check", ("off",)),
    "door": ("door_open", _OPEN),
    "fire": ("check", ("off",)),
    "key": ("alarm", ("triggered",)),
    "lock": ("unlock", ("on", "open", "opening", "unlocked", "unlocking", "jammed")),
    "music": ("pause", ("paused",)),
    "person": ("home", ("home",)),
    "sunny": ("clear_night", ("below_horizon", "off")),
    "timer": ("pause", ("paused",)),
    "warning": ("check", ("off",)),
    "window": ("window_open", _OPEN),
}


def icon_for(
    state: State, attribute: str | None = None, number: Decimal | None = None
) -> str | None:
    """Return the icon of a state or an attribute, given its value if it is a number."""
    condition = state.state.replace("-", "_")
    if state.domain == "weather" and attribute is None and condition in ICONS:
        return condition
    kind = str(state.attributes.get(ATTR_DEVICE_CLASS))
    subjects = (attribute, kind, state.domain)
    icon = next((_BY_SUBJECT[each] for each in subjects if each in _BY_SUBJECT), None)
    # A battery's other attributes, such as its cycles, say nothing of its charge.
    if icon == "battery" and (attribute is None or attribute in _BY_SUBJECT):
        is_low = kind == "battery" and state.state == "on"
        if is_low or (
            number is not None and number.is_finite() and number <= _LOW_BATTERY
        ):
            return "battery_low"
    if icon is None:
        return _BY_UNIT.get(str(state.attributes.get("unit_of_measurement")))
    other, states = _FORMS.get(icon, (icon, ()))
    return other if state.state in states else icon
