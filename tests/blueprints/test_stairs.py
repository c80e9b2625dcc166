"""The stairs blueprint, with people walking."""

from homeassistant.util import dt as dt_util
import numpy as np
import pytest

from tests.support.chain import BLUE, DARK, RED

BOTTOM, TOP = "binary_sensor.bottom", "binary_sensor.top"
STEPS = 12
LIT, UNLIT = [RED] * STEPS, [DARK] * STEPS


@pytest.fixture
async def stairs(home, add_chain):
    await home.set(BOTTOM, "off")
    await home.set(TOP, "off")
    # The chain's usual fade must not smear the wipe.
    return await add_chain(length=STEPS, options={"transition": 5})


async def automate(home, **inputs):
    usual = {
        "light": "light.stairs",
        "first_sensors": [BOTTOM],
        "last_sensors": [TOP],
        "color": list(RED),
        "brightness": 100,
        "stay_seconds": 10,
    }
    await home.use("stairs", **usual | inputs)


async def walk_past(home, sensor):
    await home.set(sensor, "on")
    await home.set(sensor, "off")


def ends(stairs, entry):
    """Return what the walker's own end shows, and the far end."""
    first, *_, last = stairs.shown
    return (first, last) if entry == BOTTOM else (last, first)


@pytest.mark.parametrize(("entry", "way_out"), [(BOTTOM, TOP), (TOP, BOTTOM)])
async def test_the_light_follows_a_walker_each_time(home, stairs, entry, way_out):
    await automate(home)
    for _ in range(2):
        await walk_past(home, entry)
        await home.wait(1)
        assert ends(stairs, entry) == (RED, DARK)
        await home.wait(4)
        await walk_past(home, way_out)
        await home.wait(9.75)
        assert stairs.shown == LIT
        await home.wait(1.25)
        assert ends(stairs, entry) == (DARK, RED)
        await home.wait(1.5)
        assert (stairs.shown, stairs.state()) == (UNLIT, "off")


async def test_stairs_from_the_dialog_light_step_by_step(home, stairs):
    steps = await stairs.add_stairs("Steps", steps=4, groups_per_step=3, zigzag=True)
    await automate(home, light=steps)
    await walk_past(home, TOP)
    lit = []
    for _ in range(9):
        await home.wait(0.25)
        shown = stairs.shown
        assert shown[0::3] == shown[1::3] == shown[2::3]
        lit.append("".join("#" if color == RED else "." for color in shown[::3]))
    assert list(dict.fromkeys(lit)) == ["....", "...#", "..##", ".###", "####"]


async def test_a_second_walker_darkens_no_step_and_gets_the_full_time(home, stairs):
    await automate(home)
    await walk_past(home, BOTTOM)
    await home.wait(1)
    await walk_past(home, TOP)
    await home.wait(1.25)
    for sensor in (BOTTOM, TOP):
        await walk_past(home, sensor)
        for _ in range(9):
            assert stairs.shown == LIT
            await home.wait(1)
    await home.wait(3.5)
    assert stairs.shown == UNLIT


@pytest.mark.parametrize("speed", [100, 25])
@pytest.mark.parametrize(("entry", "other"), [(BOTTOM, TOP), (TOP, BOTTOM)])
async def test_a_second_walker_gets_a_wipe_from_the_other_end(
    home, stairs, entry, other, speed
):
    await stairs.call("number.set_value", "number.stairs_speed", value=speed)
    await automate(home)
    await walk_past(home, entry)
    await home.wait(25 / speed)
    films = [stairs.shown]
    await walk_past(home, other)
    for _ in range(4):
        await home.wait(25 / speed)
        films.append(stairs.shown)
        await walk_past(home, other)
    assert (films[1][0], films[1][5], films[1][-1]) == (RED, DARK, RED)
    assert films[-1] == LIT
    assert (np.diff(films, axis=0) >= 0).all(), "no step goes darker"
    await home.wait(10 + 100 / speed)
    assert ends(stairs, entry) == (DARK, RED)


@pytest.mark.parametrize("entry", [BOTTOM, TOP])
async def test_motion_during_the_wipe_out_brings_the_light_back(home, stairs, entry):
    await automate(home)
    await walk_past(home, BOTTOM)
    await home.wait(11)
    assert ends(stairs, BOTTOM) == (DARK, RED)
    await walk_past(home, entry)
    await home.wait(0.25)
    assert all(red > 200 for red, _, _ in stairs.shown[-2:])
    for _ in range(7):
        assert ends(stairs, entry)[0] != DARK
        await home.wait(0.25)
    await home.wait(7.5)
    assert stairs.shown == LIT
    await home.wait(1.5)
    assert ends(stairs, entry) == (DARK, RED)


async def test_a_sensor_holds_the_light_until_it_seems_stuck(home, stairs):
    await automate(home, stuck_minutes=2)
    await home.set(BOTTOM, "on")
    await walk_past(home, TOP)
    await home.wait(125, step=5)
    assert stairs.shown == LIT
    await home.wait(15, step=1)
    assert stairs.shown == UNLIT


async def test_unavailable_and_missing_sensors_count_as_no_motion(home, stairs):
    await automate(home, last_sensors=[TOP, "binary_sensor.deleted"])
    for state in ("unavailable", "unknown", "off", "unavailable"):
        await home.set(TOP, state)
        assert stairs.state() == "off"
    await home.set(BOTTOM, "on")
    await home.set(BOTTOM, "unavailable")
    await home.wait(9)
    assert stairs.shown == LIT
    await home.wait(4)
    assert stairs.shown == UNLIT
    await home.set(TOP, "on")
    await home.wait(1)
    assert ends(stairs, TOP) == (RED, DARK)


async def test_a_light_that_was_set_by_hand_is_left_alone(home, stairs):
    await automate(home)
    await walk_past(home, BOTTOM)
    await stairs.turn_on(rgb_color=BLUE, transition=0)
    await home.wait(15, step=1)
    await walk_past(home, TOP)
    await home.wait(15, step=1)
    assert stairs.shown == [BLUE] * STEPS


async def test_a_light_that_was_switched_off_stays_off_until_motion(home, stairs):
    await automate(home)
    await walk_past(home, BOTTOM)
    await stairs.turn_off(transition=0)
    await home.wait(10.5)
    assert stairs.shown == UNLIT
    await walk_past(home, TOP)
    await home.wait(1)
    assert ends(stairs, TOP) == (RED, DARK)


async def test_conditions_count_only_while_the_stairs_are_dark(home, stairs):
    dim = {"condition": "numeric_state", "entity_id": "sensor.lux", "below": 10}
    await automate(home, only_if=[dim])
    await home.set("sensor.lux", "500")
    await walk_past(home, BOTTOM)
    assert stairs.state() == "off"
    await home.set("sensor.lux", "2")
    await walk_past(home, BOTTOM)
    await home.set("sensor.lux", "500")
    await home.wait(8)
    await walk_past(home, TOP)
    await home.wait(8)
    assert stairs.shown == LIT


async def test_lit_stairs_go_out_after_a_restart_and_dark_ones_stay_dark(home, stairs):
    await automate(home)
    await walk_past(home, BOTTOM)
    await home.restart(stairs)
    await home.wait(9)
    assert stairs.shown == LIT
    await home.wait(4)
    assert stairs.shown == UNLIT
    await home.restart(stairs)
    await home.wait(1)
    assert stairs.shown == UNLIT


async def test_stairs_that_missed_their_wipe_out_get_it_later(home, stairs):
    await automate(home)
    await walk_past(home, BOTTOM)
    async with home.without(stairs):
        await home.wait(20, step=1)
        await walk_past(home, TOP)
    await home.wait(1)
    assert stairs.shown == LIT
    await home.wait(12)
    assert stairs.shown == UNLIT


async def test_one_sensor_and_the_defaults_on_a_reversed_segment(home, stairs):
    flight = await stairs.add_segment("Flight", 3, 10, reverse=True)
    await home.use("stairs", light=flight, first_sensors=TOP)
    await home.set(TOP, "on")
    await home.wait(1)
    assert (stairs.shown[2], stairs.shown[9]) == (DARK, (153, 114, 72))
    await home.wait(60, step=5)
    await home.set(TOP, "off")
    await home.wait(29, step=1)
    assert stairs.shown == [DARK] * 2 + [(153, 114, 72)] * 8 + [DARK] * 2
    await home.wait(4)
    assert stairs.shown == UNLIT


async def test_single_colour_steps(home, add_chain):
    stairs = await add_chain(length=STEPS, layout="ganged")
    await automate(home)
    await walk_past(home, TOP)
    await home.wait(1)
    assert ends(stairs, TOP) == ((255, 255, 255), DARK)
    await home.wait(12)
    assert stairs.shown == UNLIT


@pytest.mark.parametrize("pause", [0, 60])
async def test_stairs_that_were_switched_on_by_hand_stay_on(home, stairs, pause):
    await automate(home)
    await walk_past(home, BOTTOM)
    await stairs.turn_off(transition=0)
    await home.wait(pause, step=5)
    await stairs.turn_on(transition=0)
    await walk_past(home, TOP)
    await home.reload_another()
    await stairs.reload()
    await home.wait(30, step=1)
    assert stairs.shown == LIT


@pytest.mark.parametrize(
    ("begins", "ends", "red"),
    [
        ("22:00", "06:00", 51),
        ("23:00", "23:45", 51),
        ("23:31", "06:00", 255),
        ("00:00", "06:00", 255),
    ],
)
async def test_the_night_has_its_own_brightness(
    home, stairs, monkeypatch, begins, ends, red
):
    late = dt_util.now().replace(hour=23, minute=30)
    monkeypatch.setattr(dt_util, "now", lambda zone=None: late)
    await automate(home, night_brightness=20, night_from=begins, night_until=ends)
    await walk_past(home, BOTTOM)
    await home.wait(3, step=1)
    assert stairs.shown == [(red, 0, 0)] * STEPS


GLOW = [(51, 0, 0)] * STEPS


async def test_the_stairs_glow_between_walkers_and_never_go_dark(home, stairs):
    await automate(home, standby_brightness=20)
    await walk_past(home, BOTTOM)
    await home.wait(13, step=1)
    assert stairs.shown == GLOW
    await home.restart(stairs)
    await walk_past(home, TOP)
    seen = []
    for _ in range(52):
        await home.wait(0.25)
        seen.append(stairs.shown)
    assert seen[3][-1] > seen[3][0]
    assert (seen[20], seen[-1]) == (LIT, GLOW)
    assert not any(DARK in frame for frame in seen)


async def test_the_glow_comes_at_dusk_and_goes_at_dawn(home, stairs):
    async def sun(state):
        await home.set("sun.sun", state)
        await home.wait(3, step=1)

    await sun("above_horizon")
    await automate(home, standby_brightness=20, standby_while=["sun.sun"])
    await sun("below_horizon")
    assert stairs.shown == GLOW
    await sun("above_horizon")
    assert stairs.shown == UNLIT

    await walk_past(home, BOTTOM)
    await sun("below_horizon")
    assert stairs.shown == LIT
    await home.wait(10, step=1)
    assert stairs.shown == GLOW
    await walk_past(home, BOTTOM)
    await sun("above_horizon")
    assert stairs.shown == LIT
    await home.wait(10, step=1)
    assert stairs.shown == UNLIT


@pytest.mark.parametrize(
    ("action", "data", "shown"),
    [("turn_off", {}, UNLIT), ("turn_on", {"brightness": 255}, LIT)],
)
async def test_a_glow_that_was_changed_by_hand_stays_so(
    home, stairs, action, data, shown
):
    await home.set("schedule.night", "off")
    await automate(home, standby_brightness=20, standby_while=["schedule.night"])
    await home.set("schedule.night", "on")
    await stairs.call(f"light.{action}", transition=0, **data)
    await home.set("schedule.night", "unavailable")
    await home.set("schedule.night", "on")
    await home.restart(stairs)
    await home.wait(15, step=1)
    assert stairs.shown == shown


async def test_the_glow_follows_an_edit(home, stairs):
    await automate(home, standby_brightness=5)
    await walk_past(home, BOTTOM)
    await home.wait(13, step=1)
    await home.save(
        "stairs", light=stairs.light, color=list(RED), standby_brightness=20
    )
    await home.wait(3, step=1)
    assert stairs.shown == GLOW


async def test_the_faintest_glow_emits_light_with_the_usual_gamma(home, add_chain):
    stairs = await add_chain(length=STEPS, options={"gamma": 2.2})
    await automate(home, standby_brightness=1, color=[255, 190, 120])
    await walk_past(home, BOTTOM)
    await home.wait(14, step=1)
    assert DARK not in stairs.shown


async def test_reaching_the_other_end_wipes_nothing_again(home, stairs):
    await automate(home)
    await walk_past(home, BOTTOM)
    await home.wait(3)
    await walk_past(home, TOP)
    for _ in range(6):
        await home.wait(0.25)
        assert stairs.shown == LIT
