"""The sensor bar blueprint."""

import pytest

from tests.support.chain import BLUE, DARK, GREEN, RED

TANK = "sensor.tank"
HALF = (0, 128, 0)


async def automate(home, light="light.stairs", **inputs):
    await home.use("sensor_bar", light=light, sensor=TANK, brightness=100, **inputs)


async def measure(home, value):
    await home.set(TANK, value)
    await home.wait(0.75)


async def test_the_bar_fills_its_segment_and_nothing_else(home, add_chain):
    chain = await add_chain(length=12)
    await chain.turn_on(rgb_color=BLUE)
    await automate(home, await chain.add_segment("Gauge", 2, 11, reverse=True))
    for value, bar in {
        "45": [GREEN] * 4 + [HALF],
        "100": [GREEN] * 10,
        "30.0": [GREEN] * 3,
        "2": [(0, 51, 0)],
        "0": [],
        "98": [GREEN] * 9 + [(0, 204, 0)],
        "-5": [],
        "250": [GREEN] * 10,
        "-1e308": [],
        "1e308": [GREEN] * 10,
    }.items():
        await measure(home, value)
        rest = [DARK] * (10 - len(bar))
        assert chain.shown[::-1] == [BLUE, *bar, *rest, BLUE], value


@pytest.mark.parametrize(
    ("empty_at", "full_at", "bars"),
    [
        (-20, 20, {"-5": [GREEN, HALF, DARK, DARK], "-30": [DARK] * 4}),
        (200, 40, {"140": [GREEN, HALF, DARK, DARK], "10": [GREEN] * 4}),
        (5, 5, {"5": [GREEN] * 4, "4.9": [DARK] * 4}),
    ],
)
async def test_other_ranges(home, chain, empty_at, full_at, bars):
    await automate(home, empty_at=empty_at, full_at=full_at)
    for value, bar in bars.items():
        await measure(home, value)
        assert chain.shown == bar


async def test_the_last_group_blends_into_the_background(home, chain):
    await automate(home, color=[200, 0, 0], background=[0, 0, 40])
    await measure(home, "31.25")
    assert chain.shown == [(200, 0, 0), (50, 0, 30), (0, 0, 40), (0, 0, 40)]


async def test_a_sensor_with_no_number_shows_the_chosen_color(home, chain):
    await automate(home, unknown_color=list(RED))
    for gap in ("unavailable", "unknown", "nan", "inf", "", "low"):
        await measure(home, "50")
        assert chain.shown == [GREEN, GREEN, DARK, DARK]
        await measure(home, gap)
        assert chain.shown == [RED] * 4


async def test_a_deleted_sensor_does_not_look_empty(hass, home, chain):
    await automate(home)
    await measure(home, "50")
    hass.states.async_remove(TANK)
    await home.wait(0.25)
    assert chain.shown == [(128, 64, 0), DARK] * 2


async def test_a_hidden_bar_leaves_the_light_free(home, chain):
    await home.set("schedule.day", "on")
    await automate(home, shown_while=["schedule.day"])
    await measure(home, "50")
    assert chain.shown == [GREEN, GREEN, DARK, DARK]
    await home.set("schedule.day", "off")
    await home.wait(0.25)
    assert chain.shown == [DARK] * 4
    await chain.turn_on(rgb_color=BLUE)
    await measure(home, "25")
    assert chain.shown == [BLUE] * 4
    await home.set("schedule.day", "on")
    await home.wait(0.75)
    assert chain.shown == [GREEN, DARK, DARK, DARK]


async def test_it_is_drawn_with_no_new_value(home, chain):
    await home.set(TANK, "50")
    await automate(home)
    await home.restart(chain)
    await home.wait(0.75)
    assert chain.shown == [GREEN, GREEN, DARK, DARK]

    await home.save("sensor_bar", light=chain.light, sensor=TANK)
    await home.wait(0.75)
    assert chain.shown == [(0, 153, 0)] * 2 + [DARK] * 2

    async with home.without(chain):
        await measure(home, "75")
    await home.wait(0.75)
    assert chain.shown == [(0, 153, 0)] * 3 + [DARK]


async def test_it_follows_a_segment_that_grows(home, chain):
    gauge = await chain.add_segment("Gauge", 1, 2)
    await automate(home, gauge)
    await measure(home, "75")
    assert chain.shown == [GREEN, HALF, DARK, DARK]
    await chain.try_segment("Gauge", 1, 4, subentry_id=chain.segment_id(gauge))
    await home.wait(0.75)
    assert chain.shown == [GREEN, GREEN, GREEN, DARK]


@pytest.mark.parametrize(
    ("hardware", "expected"),
    [
        ({"length": 1}, [HALF]),
        ({"length": 1, "layout": "separate"}, [(255, 128, 0)]),
        ({"length": 1, "chip": "tm1824"}, [(0, 128, 0, 0)]),
    ],
)
async def test_other_hardware(home, add_chain, hardware, expected):
    chain = await add_chain(**hardware)
    await automate(home)
    await measure(home, "50")
    assert chain.shown == expected


async def test_a_bar_that_was_switched_off_stays_off(home, chain):
    await automate(home)
    await measure(home, "50")
    await chain.turn_off()
    await home.reload_another()
    await home.save("sensor_bar", light=chain.light, sensor=TANK)
    await home.restart(chain)
    await chain.reload()
    await home.wait(0.75)
    assert chain.shown == [DARK] * 4
    async with home.without(chain):
        await measure(home, "25")
    await measure(home, "75")
    assert chain.shown == [DARK] * 4
    await chain.turn_on()
    await home.wait(0.75)
    assert chain.shown == [GREEN, GREEN, GREEN, DARK]


async def test_a_bar_stays_off_when_one_of_two_times_ends(home, chain):
    times = ["schedule.day", "schedule.guests"]
    for each in times:
        await home.set(each, "on")
    await automate(home, shown_while=times)
    await measure(home, "50")
    await chain.turn_off()
    await home.set("schedule.day", "off")
    await home.wait(0.75)
    assert chain.shown == [DARK] * 4


async def test_a_bar_comes_on_if_its_time_began_while_the_light_was_away(home, chain):
    await home.set("schedule.day", "on")
    await automate(home, shown_while=["schedule.day"])
    await measure(home, "50")
    await home.set("schedule.day", "off")
    async with home.without(chain):
        await home.set("schedule.day", "on")
    await home.wait(0.75)
    assert chain.shown == [GREEN, GREEN, DARK, DARK]


async def test_saving_another_automation_leaves_a_colour_set_by_hand(home, chain):
    await automate(home)
    await measure(home, "50")
    await chain.turn_on(rgb_color=BLUE)
    await home.reload_another()
    await home.wait(0.75)
    assert chain.shown == [BLUE] * 4
    await measure(home, "25")
    assert chain.shown == [GREEN, DARK, DARK, DARK]


async def test_a_new_bar_is_drawn_at_once(home, chain):
    await home.set(TANK, "50")
    await automate(home)
    await home.reload_another()
    await home.wait(0.75)
    assert chain.shown == [GREEN, GREEN, DARK, DARK]


@pytest.mark.parametrize(
    ("inputs", "bars"),
    [
        (
            {},
            {
                "25": [GREEN, DARK, DARK, DARK],
                "50": [BLUE, BLUE, DARK, DARK],
                "87.5": [RED, RED, RED, (128, 0, 0)],
            },
        ),
        (
            {"zones": True},
            {
                "62.5": [GREEN, GREEN, (0, 0, 128), DARK],
                "120": [GREEN, GREEN, BLUE, RED],
            },
        ),
        ({"empty_at": 100, "full_at": 0}, {"75": [RED, DARK, DARK, DARK]}),
        (
            {"empty_at": 100, "full_at": 0, "zones": True},
            {"0": [RED, BLUE, GREEN, GREEN]},
        ),
        ({"empty_at": 60, "full_at": 70, "zones": True}, {"70": [BLUE] * 4}),
    ],
)
async def test_thresholds_in_any_order(home, chain, inputs, bars):
    steps = [{"value": 75, "color": list(RED)}, {"value": 50, "color": list(BLUE)}]
    await automate(home, thresholds=steps, **inputs)
    for value, bar in bars.items():
        await measure(home, value)
        assert chain.shown == bar
