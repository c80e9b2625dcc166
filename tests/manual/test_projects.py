"""The first steps and the projects, each set up as its page says."""

from itertools import batched

from homeassistant.setup import async_setup_component
import pytest

from tests.flows.test_check import count, tell_colors
from tests.support.chain import DARK, GREEN, RED, WHITE
from tests.support.clock import follow_clock, until
from tests.support.dialog import Dialog
from tests.support.live import ddp, free_port, listen_on_loopback_alone, pixels, send
from tests.support.manual import examples
from tests.support.strip import Strip


async def test_first_steps(hass, add_chain, clock, board, run):
    clock.run()
    board.power_on()
    strip = Strip(lambda: board.shown(2), "GRB", 60)
    dialog = await Dialog.open(hass)
    guess = {"name": "Shelf", "chip": "ws2812b", "length": 50, "port": board.path}
    await dialog.go_to("confirm", **guess)
    await tell_colors(dialog, strip)
    await count(dialog, strip)
    await dialog.go_to("create_entry")
    await until(lambda: hass.states.is_state("light.shelf", "off"))

    await run(*examples("use/start.md"))

    await until(lambda: all(strip.colors()))
    assert {"GR", "BG", "BR"} <= set(strip.colors())


async def test_stairs(home, add_chain):
    hall = await add_chain("Hall", chip="ws2812b", length=260)
    await hall.add_stairs("Stairs", steps=13, groups_per_step=20, zigzag=True)
    await home.add(examples("use/projects/stairs.md"))
    await home.set("sun.sun", "above_horizon")
    await home.set("binary_sensor.landing_motion", "on")
    assert hall.state() == "off"

    await home.set("sun.sun", "below_horizon")
    await home.set("binary_sensor.hall_motion", "on")
    await home.wait(1)
    steps = [set(step) for step in batched(hall.shown, 20, strict=True)]
    assert [len(step) for step in steps] == [1] * 13
    assert (steps[0], steps[-1]) == ({(153, 114, 72)}, {DARK})
    await home.wait(1.25)
    assert set(hall.shown) == steps[0]


async def test_kitchen(home, add_chain):
    kitchen = await add_chain("Kitchen", chip="sk6812_rgbw", length=90)
    await kitchen.set_options(shape={"unused": "41-45"})
    await kitchen.add_segment("Worktop", 1, 40)
    await kitchen.add_segment("Sink", 46, 90)
    await kitchen.turn_on(color_temp_kelvin=4000)
    await home.add(examples("use/projects/kitchen.md"))
    white, red, dark = (0, 0, 0, 255), (255, 0, 0, 0), (0, 0, 0, 0)
    for state, sink in (("on", red), ("unavailable", red), ("off", white)):
        await home.set("binary_sensor.leak", state)
        await home.wait(3600, step=1800)
        assert kitchen.shown == [white] * 40 + [dark] * 5 + [sink] * 45


async def test_roofline(home, add_chain):
    roof = await add_chain("Roof", chip="ws2811", length=200)
    await home.add(examples("use/projects/roofline.md"))
    await home.set("sun.sun", "below_horizon")
    # Saving the playlist takes real time.
    await roof.clock.until(lambda: roof.state() == "on")
    seen = []
    for _ in range(4):
        await home.wait(150, step=30)
        seen.append(set(roof.shown))
        await home.wait(150, step=30)
    stripes, fairy_lights, snowfall, stripes_again = seen
    assert {RED, WHITE} <= stripes & stripes_again
    assert any(blue > 2 * red for red, _, blue in fairy_lights)
    assert DARK in snowfall and all(blue >= red for red, _, blue in snowfall)
    await roof.turn_off()
    assert set(roof.shown) == {DARK}


@pytest.mark.usefixtures("socket_enabled")
async def test_television(home, add_chain, monkeypatch):
    listen_on_loopback_alone(monkeypatch)
    backlight = await add_chain("Backlight", chip="ws2812b", length=4)
    live = {"live_protocol": "ddp", "live_gamma": False, "live_port": free_port()}
    await backlight.set_options(gamma=2.2, live_input=live)
    await home.add(examples("use/projects/television.md"))
    await home.set("media_player.tv", "on")
    await home.wait(0.25)
    [white] = set(backlight.shown)
    assert 0 < max(white) - 1 <= min(white) < 20

    picture = [RED, (10, 20, 30), DARK, WHITE]
    await send(backlight, ddp(pixels(*picture)))
    assert backlight.shown == picture
    await home.wait(3)
    assert backlight.shown == [white] * 4

    await send(backlight, ddp(pixels(*picture)))
    await home.set("media_player.tv", "off")
    await send(backlight, ddp(pixels(*picture)))
    assert backlight.shown == [DARK] * 4


async def test_timer_and_status_bar(hass, home, add_chain, run, monkeypatch):
    strip = await add_chain("Cupboards", chip="ws2812b", length=60)
    worktop = await strip.add_segment("Worktop", 1, 50)
    await strip.add_segment("Status", 51, 60)
    follow_clock(monkeypatch, strip.clock, "2027-01-01 12:00")
    assert await async_setup_component(hass, "timer", {"timer": {"kitchen": {}}})
    await strip.turn_on(worktop, rgb_color=WHITE)
    automation, status = examples("use/projects/timer.md")
    await home.add(automation)
    await home.set("sensor.home_battery", "10", unit_of_measurement="%")
    await run(status)
    await home.wait(1)
    assert strip.shown == [WHITE] * 50 + [RED] + [DARK] * 9

    await home.set("sensor.home_battery", "70", unit_of_measurement="%")
    await strip.call("timer.start", "timer.kitchen", duration=300)
    await home.wait(120, step=30)
    await strip.call("timer.pause", "timer.kitchen")
    await home.wait(600, step=300)
    assert strip.shown[0] == RED and DARK not in strip.shown[:30]
    assert strip.shown[30:] == [DARK] * 20 + [GREEN] * 7 + [DARK] * 3

    await strip.call("timer.start", "timer.kitchen")
    await home.wait(180, step=30)
    blinks = set()
    for _ in range(8):
        await home.wait(0.25)
        blinks.update(strip.shown[:50])
    assert {RED, DARK} <= blinks
    await home.wait(10, step=5)
    assert strip.shown[:50] == [WHITE] * 50
