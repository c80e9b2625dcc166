"""`show_value` and `show_clock`, compared with the texts that they should amount to."""

from datetime import timedelta
from unittest.mock import patch

from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
import pytest

from custom_components.pixel_chain.engine.effects.displays import Clock
from tests.support.clock import follow_clock

from .conftest import get_picture, ink, seen
from .font_files import bdf

WARM = {"device_class": "temperature", "unit_of_measurement": "°C"}


@pytest.fixture
async def sign(hass, add_panel, clock, monkeypatch):
    """Return a wide panel in Berlin. Its `says` compares it with a plain text."""
    await hass.config.async_update(time_zone="Europe/Berlin", country="GB")
    panel, other = await add_panel(128, 8), await add_panel(128, 8, "Other")
    follow_clock(monkeypatch, clock, "2027-03-28 01:58:30")

    async def says(text, icon="none"):
        await other.call("pixel_chain.show_text", text=text, icon=icon)
        await clock.advance(0.1)
        assert panel.shown == other.shown, "\n".join(["", *seen(panel), *seen(other)])

    panel.says = says
    return panel


async def configure(hass, **config):
    await hass.config.async_update(**config)
    await hass.async_block_till_done()


async def test_states_are_written_as_in_home_assistant(hass, sign):
    for domain in ("binary_sensor", "lock", "weather"):
        assert await async_setup_component(hass, domain, {})
    battery = {"device_class": "battery", "unit_of_measurement": "%"}
    hours = {"device_class": "duration", "unit_of_measurement": "h"}
    money = {"device_class": "monetary", "unit_of_measurement": "EUR"}
    stamp, watts = {"device_class": "timestamp"}, {"unit_of_measurement": "W"}
    weather = {"temperature": 3.0, "temperature_unit": "°C"}
    for domain, state, attributes, *expected in [
        ("sensor", "21.50", WARM, "21.50 °C", "thermometer"),
        ("sensor", "21.299999999999997", WARM, "21.3 °C", "thermometer"),
        ("sensor", "1.5e3", watts, "1,500 W", "bolt"),
        ("sensor", "80", battery, "80%", "battery"),
        ("sensor", "9", battery, "9%", "battery_low"),
        ("sensor", "1.5", hours, "1h 30m", "timer"),
        ("sensor", "1.9999", hours, "2h", "timer"),
        ("sensor", "12.5", money, "12.50 EUR", "money"),
        ("sensor", "01234", {}, "01234"),
        ("sensor", "", {}, "--"),
        ("sensor", "Kino 电影", {}, "Kino ??"),
        ("sensor", "2027-03-27T23:30:00+00:00", stamp, "00:30", "clock"),
        ("sensor", "2027-03-29T16:00:00+00:00", stamp, "29/03 18:00", "clock"),
        ("sensor", "2028-01-02", {"device_class": "date"}, "02/01/2028", "calendar"),
        ("sensor", "unavailable", WARM, "Unavailable", "question"),
        ("sensor", "unknown", WARM, "Unknown", "question"),
        ("sensor", "nan", WARM, "Unknown", "question"),
        ("sensor", "1e999999", battery, "Unknown", "question"),
        ("input_number", "3.0", {"step": 1.0}, "3"),
        ("input_text", "2027-03-29", {}, "2027-03-29"),
        ("input_datetime", "18:30:00", {}, "18:30", "calendar"),
        ("binary_sensor", "on", {"device_class": "door"}, "Open", "door_open"),
        ("binary_sensor", "off", {"device_class": "door"}, "Closed", "door"),
        ("binary_sensor", "off", {"device_class": "smoke"}, "Clear", "check"),
        ("lock", "unlocked", {}, "Unlocked", "unlock"),
        ("weather", "snowy-rainy", weather, "3 °C", "snowy_rainy"),
        ("weather", "clear-night", {}, "Clear, night", "clear_night"),
    ]:
        hass.states.async_set(f"{domain}.it", state, attributes)
        await sign.call("pixel_chain.show_value", source=f"{domain}.it")
        await sign.says(*expected)
    assert sign.attributes()["effect"] == "value"


async def test_attributes_have_their_units(hass, sign):
    assert await async_setup_component(hass, "climate", {})
    for domain, attribute, value, expected in [
        ("climate", "current_temperature", 19.456, "19.46 °C"),
        ("climate", "hvac_action", "heating", "Heating"),
        ("light", "brightness", 128, "50%"),
        ("media_player", "volume_level", 0.35, "35%"),
        ("media_player", "media_duration", 3725, "1:02:05"),
        ("media_player", "media_title", "1999", "1999"),
        ("media_player", "media_title", None, "Unknown"),
        ("weather", "wind_gust_speed", 12.0, "12 km/h"),
        ("sensor", "bins", ["Paper", "Glass"], "Paper, Glass"),
    ]:
        attributes = {attribute: value, "wind_speed_unit": "km/h"}
        hass.states.async_set(source := f"{domain}.it", "on", attributes)
        await sign.call(
            "pixel_chain.show_value", source=source, attribute=attribute, icon="none"
        )
        await sign.says(expected)


async def test_a_value_follows_its_entity_precision_and_language(hass, sign):
    registry = er.async_get(hass)
    source = registry.async_get_or_create("sensor", "test", "oven").entity_id
    await sign.call("pixel_chain.show_value", source=source, label="Oven", icon="fire")
    await sign.says("Oven Not found", "fire")
    hass.states.async_set(source, "1021.25", WARM)
    await sign.says("Oven 1,021.25 °C", "fire")
    for options, expected in [
        ({"suggested_display_precision": 1}, "1,021.3"),
        ({"suggested_display_precision": 1, "display_precision": 0}, "1,021"),
        ({"display_precision": 3}, "1,021.250"),
    ]:
        registry.async_update_entity_options(source, "sensor", options)
        await sign.says(f"Oven {expected} °C", "fire")
    for language, expected in {"de": "1.021,250", "fr": "1 021,250"}.items():
        await configure(hass, language=language)
        await sign.says(f"Oven {expected} °C", "fire")
    hass.states.async_set(source, "-0.0001", WARM)
    await sign.says("Oven 0,000 °C", "fire")


async def test_a_state_is_in_the_homes_language_if_a_font_has_it(hass, sign):
    assert await async_setup_component(hass, "cover", {})
    hass.states.async_set("cover.it", "closed")
    await sign.call("pixel_chain.show_value", source="cover.it", icon="none")
    for language, text in {"de": "Geschlossen", "zh-Hans": "closed"}.items():
        await configure(hass, language=language)
        await sign.says(text)


async def test_a_timer_counts_down_and_holds_while_paused(hass, sign):
    assert await async_setup_component(hass, "timer", {"timer": {"tea": {}}})
    await sign.call("pixel_chain.show_value", source="timer.tea")
    await sign.says("Idle", "timer")
    await sign.call("timer.start", "timer.tea", duration=3601)
    await sign.says("1:00:01", "timer")
    await sign.clock.advance(2)
    await sign.says("59:59", "timer")
    await sign.call("timer.pause", "timer.tea")
    await sign.clock.advance(5)
    await sign.says("59:59", "pause")


async def test_a_songs_position_moves_from_its_last_report(hass, sign):
    reported = dt_util.utcnow() - timedelta(seconds=60)
    song = {"media_position": 10, "media_position_updated_at": reported}
    hass.states.async_set(source := "media_player.it", "playing", song)
    await sign.call("pixel_chain.show_value", source=source, attribute="media_position")
    await sign.says("1:10", "music")
    await sign.clock.advance(2)
    await sign.says("1:12", "music")
    hass.states.async_set(source, "paused", song)
    await sign.clock.advance(2)
    await sign.says("0:10", "pause")


async def test_a_battery_is_not_low_for_another_attribute(hass, sign):
    hass.states.async_set("sensor.it", "95", {"device_class": "battery", "cycles": 4})
    await sign.call("pixel_chain.show_value", source="sensor.it", attribute="cycles")
    await sign.says("4", "battery")


async def test_a_clock_follows_summer_time_and_the_time_zone(hass, sign):
    await sign.call("pixel_chain.show_clock")
    assert sign.attributes()["effect"] == "clock"
    await sign.says("01:58")
    await sign.clock.advance(89)
    await sign.says("01:59")
    await sign.clock.advance(1)
    await sign.says("03:00")
    await configure(hass, time_zone="Asia/Kathmandu")
    await sign.says("06:45")


async def test_a_clock_is_written_as_the_language_and_country_suggest(hass, sign):
    for language, country, time, date in [
        ("en", None, "1:58 AM", "03/28"),
        ("en", "AU", "1:58 AM", "28/03"),
        ("en", "DE", "01:58", "28.03."),
        ("fr", "CA", "01:58", "28/03"),
        ("de", "US", "01:58", "28.03."),
        ("zh-Hans", None, "01:58", "03/28"),
    ]:
        await configure(hass, language=language, country=country)
        for style, text in {"time": time, "date": date}.items():
            await sign.call("pixel_chain.show_clock", style=style)
            await sign.says(text)
    await configure(hass, time_zone="Pacific/Noumea")
    await sign.call("pixel_chain.show_clock", hours="12")
    await sign.says("11:58 AM")
    await sign.clock.advance(120)
    await sign.says("12:00 PM")


@pytest.mark.parametrize(
    ("action", "fields"),
    [
        ("show_value", {"source": "sensor.it", "label": "In", "icon": "home"}),
        ("show_clock", {"hours": 12, "align": "left", "color": "red"}),
    ],
)
async def test_it_survives_a_restart_and_is_shared_as_data(hass, sign, action, fields):
    hass.states.async_set("sensor.it", "21.5", WARM)
    await sign.call(f"pixel_chain.{action}", **fields)
    await sign.clock.advance(1)
    shown = sign.shown
    await sign.reload()
    await sign.clock.advance(1)
    assert sign.shown == shown
    await sign.call("pixel_chain.save_picture", name="One")
    data = await get_picture(sign, "One")
    await sign.call("pixel_chain.save_picture", name="Two", data=data)
    await sign.call("pixel_chain.show_text", text="Hi")
    await sign.turn_on(effect="picture: Two")
    await sign.clock.advance(1)
    assert sign.shown == shown


async def test_a_value_with_a_duration_is_a_notification(hass, sign):
    hass.states.async_set("sensor.it", "A")
    await sign.call("pixel_chain.show_clock")
    await sign.call("pixel_chain.show_value", source="sensor.it", duration=5)
    await sign.says("A")
    hass.states.async_set("sensor.it", "B")
    await sign.says("B")
    await sign.clock.advance(5)
    await sign.says("01:58")
    await sign.call("pixel_chain.show_value", source="sensor.it", duration=5, id="it")
    await sign.call("pixel_chain.show_value", duration=0, id="it")
    await sign.says("01:58")


@pytest.mark.parametrize(
    ("action", "fields", "field"),
    [
        ("show_value", {}, "source"),
        ("show_value", {"source": "Hall temperature"}, "source"),
        ("show_value", {"source": "sensor.it", "attribute": ["a"]}, "attribute"),
        ("show_value", {"source": "sensor.it", "label": "客厅"}, "label"),
        ("show_clock", {"hours": 13}, "hours"),
        ("show_clock", {"style": "analog"}, "style"),
    ],
)
async def test_bad_input_is_refused(add_panel, action, fields, field):
    panel = await add_panel(32, 8)
    with pytest.raises(ServiceValidationError) as error:
        await panel.call(f"pixel_chain.{action}", **fields)
    assert error.value.translation_placeholders["field"] == field
    assert panel.state() == "off"


async def test_a_temperature_stands_on_32_columns(hass, add_panel, clock):
    panel = await add_panel(32, 8)
    for state in ("21.5", "-12.5"):
        hass.states.async_set("sensor.it", state, WARM)
        await panel.call("pixel_chain.show_value", source="sensor.it")
        await clock.advance(1)
        shown = seen(panel)
        await clock.advance(0.3)
        assert seen(panel) == shown


@pytest.mark.parametrize("hours", [12, 24])
async def test_a_clock_is_drawn_once_a_minute(add_panel, clock, monkeypatch, hours):
    panel = await add_panel(32, 8)
    follow_clock(monkeypatch, clock, "2027-01-02 12:34:00")
    await panel.call("pixel_chain.show_clock", hours=hours)
    await clock.advance(2)
    with patch.object(Clock, "draw", autospec=True, side_effect=Clock.draw) as draw:
        await clock.advance(57)
        assert not draw.called
        await clock.advance(57)
        assert draw.call_count == 1


@pytest.mark.parametrize("how", [{}, {"duration": 60}])
async def test_a_value_scrolls_on_when_it_grows(hass, add_panel, clock, how):
    panel, other = await add_panel(32, 8), await add_panel(32, 8, "Other")
    for each, source in ((panel, "sensor.grows"), (other, "sensor.stays")):
        hass.states.async_set(source, "9")
        fields = {"entity_id": each.light, "source": source, "label": "ABCDEFGHIJ"}
        await hass.services.async_call("pixel_chain", "show_value", fields | how, True)
    # The third pass has brought the label's first letters.
    await clock.advance(14.1)
    assert "#" in "".join(seen(panel))
    hass.states.async_set("sensor.grows", "1000")
    await clock.advance(0.3)
    assert seen(panel) == seen(other)
    await clock.advance(3)
    assert seen(panel) != seen(other)


async def test_a_font_s_path_is_taken_as_typed(hass, add_panel, www):
    # As macOS spells an accent.
    name = "Cafe\N{COMBINING ACUTE ACCENT}.bdf"
    (www / name).write_text(bdf({"7": ["###"] * 5}))
    panel = await add_panel(8, 5)
    hass.states.async_set("sensor.day", "7")
    fields = {"source": "sensor.day", "icon": "none", "font": f"www/{name}"}
    await panel.call("pixel_chain.show_value", **fields)
    assert ink(panel) == ["###"] * 5
