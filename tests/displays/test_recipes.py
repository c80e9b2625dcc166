"""The manual's examples for signs, read from its pages."""

from homeassistant.setup import async_setup_component
import pytest

from tests.support.chain import BLUE, DARK, RED
from tests.support.clock import follow_clock
from tests.support.manual import examples

from .conftest import drawing

GREETING, WASHING = examples("use/signs.md")
PAGES, DOORBELL = examples("use/projects/sign.md")


@pytest.fixture
async def panel(add_panel):
    return await add_panel(32, 8)


async def test_the_first_example(hass, panel, www):
    drawing("b").resize((32, 8)).save(www / "logo.gif")
    script = {"it": {"sequence": GREETING}}
    assert await async_setup_component(hass, "script", {"script": script})
    await hass.services.async_call("script", "it", blocking=True)
    await panel.next_frame()
    assert set(panel.shown) == {DARK, (255, 165, 0)}
    await panel.clock.advance(5)
    assert set(panel.shown) == {BLUE}


async def test_the_example_of_a_style(panel):
    await panel.call("pixel_chain.show_text", **WASHING["data"])
    assert (0, 255, 255) in panel.shown
    assert len(set(panel.shown)) > 10


async def test_pages(hass, panel, add_panel, clock, monkeypatch):
    async def says(text, **style):
        await other.call("pixel_chain.show_text", text=text, **style)
        await clock.advance(1)
        assert panel.shown == other.shown

    def set_weather(condition, temperature):
        attributes = {"temperature": temperature, "temperature_unit": "°C"}
        hass.states.async_set("weather.home", condition, attributes)

    other = await add_panel(32, 8, "Other")
    await hass.config.async_update(country="GB")
    follow_clock(monkeypatch, clock, "2027-01-02 12:34:30")
    celsius = {"unit_of_measurement": "°C"}
    hass.states.async_set("sensor.hall_temperature", "19.0", celsius)
    set_weather("sunny", 8)
    script = {"it": {"sequence": PAGES}}
    assert await async_setup_component(hass, "script", {"script": script})
    await hass.services.async_call("script", "it", blocking=True)
    hass.states.async_set("sensor.hall_temperature", "21.5", celsius)
    await clock.advance(3)
    await says("12:34", color="orange")
    await clock.advance(9)
    await says("21.5 °C", icon="thermometer", color="white")
    await clock.advance(9)
    await says("8 °C", icon="sunny")
    set_weather("rainy", 6)
    await says("6 °C", icon="rainy")
    await clock.advance(8)
    await says("12:35", color="orange")
    await panel.reload()
    await clock.advance(13)
    await says("21.5 °C", icon="thermometer")


async def test_doorbell(home, panel):
    await home.add(DOORBELL)
    await home.set("binary_sensor.doorbell", "on")
    await home.wait(12, step=1)
    assert RED in panel.shown
    await home.wait(12, step=1)
    assert (panel.state(), set(panel.shown)) == ("off", {DARK})
