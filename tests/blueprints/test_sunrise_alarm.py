"""The sunrise alarm blueprint, on mornings that pass in a moment."""

from itertools import pairwise

import pytest

from tests.support.chain import BLUE, DARK

DAYLIGHT = (255, 220, 180)
MONDAY, SATURDAY = "2027-01-04", "2027-01-09"


@pytest.fixture
def morning(home, chain, set_local_time):
    async def begin(moment, **inputs):
        set_local_time(moment)
        await home.use("sunrise_alarm", **{"light": chain.light} | inputs)

    return begin


async def minutes(home, count):
    await home.wait(count * 60, step=15)


def reds(chain):
    """Return the red that all groups show, which is the sunrise's brightness."""
    levels = [red for red, _, _ in chain.shown]
    # In a fade, neighbours take each step one after another.
    assert max(levels) - min(levels) <= 1
    return max(levels)


@pytest.mark.parametrize(
    ("length", "start"), [(1, "06:58:00"), (30, "06:29:00"), (120, "04:59:00")]
)
async def test_it_rises_evenly_and_ends_at_the_set_time(
    home, chain, morning, length, start
):
    await chain.call("number.set_value", "number.stairs_speed", value=250)
    await morning(f"{MONDAY} {start}", minutes=length)
    await home.wait(59, step=1)
    assert chain.shown == [DARK] * 4
    await home.wait(2, step=1)
    colors = []
    for _ in range(10):
        await home.wait(length * 6, step=length * 1.5)
        colors.append(chain.shown[0])
        assert chain.state("number.stairs_speed") == "250.0"
    # The sun is looked at a second after each tenth, which is 4 steps in a minute.
    assert [red for red, _, _ in colors] == pytest.approx(
        [25.5 * tenth for tenth in range(1, 11)], abs=6
    )
    red, green, blue = colors[0]
    assert red > 4 * green and blue == 0
    assert all(a[1] / a[0] < b[1] / b[0] for a, b in pairwise(colors))
    assert chain.shown == [DAYLIGHT] * 4


@pytest.mark.parametrize(
    ("start", "inputs", "rises"),
    [
        (f"{SATURDAY} 06:29", {}, False),
        (f"{SATURDAY} 06:29", {"days": ["sat"]}, True),
        (f"{MONDAY} 06:29", {"days": []}, False),
        # Begins on Sunday for Monday, and not on Friday for Saturday.
        ("2027-01-03 23:39", {"wake_time": "00:10:00"}, True),
        ("2027-01-08 23:39", {"wake_time": "00:10:00"}, False),
        # The clocks go from 02:00 to 03:00.
        ("2027-03-28 01:39", {"wake_time": "03:10:00", "days": ["sun"]}, True),
        (f"{MONDAY} 06:29", {"only_if": ["{{ is_state('person.a', 'home') }}"]}, False),
    ],
)
async def test_which_mornings(home, chain, morning, start, inputs, rises):
    await morning(start, **inputs)
    await minutes(home, 16)
    assert reds(chain) == pytest.approx(128 * rises, abs=3)
    await minutes(home, 15.25)
    assert chain.shown == [DAYLIGHT if rises else DARK] * 4


async def test_switching_off_ends_it_until_the_next_morning(home, chain, morning):
    await morning(f"{MONDAY} 06:49", minutes=10)
    await minutes(home, 5)
    await chain.turn_off()
    await minutes(home, 10)
    assert chain.shown == [DARK] * 4
    await home.clock.jump(23.5 * 3600)
    await minutes(home, 26.25)
    assert chain.shown == [DAYLIGHT] * 4


async def test_a_lit_lamp_is_never_dimmed(home, chain, morning):
    await chain.turn_on(rgb_color=BLUE, brightness=128)
    await morning(f"{MONDAY} 06:49", minutes=10)
    await minutes(home, 5)
    assert chain.shown == [(0, 0, 128)] * 4
    await minutes(home, 6.25)
    assert chain.shown == [DAYLIGHT] * 4


@pytest.mark.parametrize(
    ("stay", "changed", "later"),
    [(5, False, DARK), (5, True, (0, 0, 51)), (0, False, (51, 44, 36))],
)
async def test_afterwards(home, chain, morning, stay, changed, later):
    await morning(f"{MONDAY} 06:54", minutes=5, brightness=20, stay_minutes=stay)
    await minutes(home, 10.5)
    assert chain.shown == [(51, 44, 36)] * 4
    if changed:
        await chain.turn_on(rgb_color=BLUE)
    await minutes(home, 1.5)
    assert chain.shown == [later] * 4


async def test_it_goes_on_after_a_restart(home, chain, morning):
    await morning(f"{MONDAY} 06:49", minutes=10)
    await minutes(home, 3)
    await home.restart(chain, seconds=120)
    await minutes(home, 1)
    assert reds(chain) == pytest.approx(128, abs=3)
    await minutes(home, 5.25)
    assert chain.shown == [DAYLIGHT] * 4


async def test_it_goes_on_when_the_light_is_back(home, chain, morning):
    await morning(f"{MONDAY} 06:49", minutes=10)
    async with home.without(chain):
        await minutes(home, 4)
    await minutes(home, 2)
    assert reds(chain) == pytest.approx(128, abs=3)


async def test_an_alarm_saved_too_late_for_its_length_still_rises(home, chain, morning):
    await morning(f"{MONDAY} 20:00")
    await home.save("sunrise_alarm", light=chain.light, wake_time="20:05:30")
    await minutes(home, 5)
    assert 240 < reds(chain) < 255
    await minutes(home, 0.75)
    assert chain.shown == [DAYLIGHT] * 4


@pytest.mark.parametrize("then", ["reload", "edit", "restart", "late bridge"])
async def test_a_sunrise_that_was_switched_off_stays_off(home, chain, morning, then):
    await morning(f"{MONDAY} 06:49", minutes=10)
    await minutes(home, 3)
    await chain.turn_off()
    await minutes(home, 1)
    if then == "restart":
        await home.restart(chain)
    elif then == "late bridge":
        async with home.without(chain):
            await home.reload_another()
    elif then == "edit":
        await home.save("sunrise_alarm", light=chain.light, minutes=10, brightness=90)
    else:
        await home.reload_another()
    await minutes(home, 2)
    assert chain.shown == [DARK] * 4


async def test_an_edited_sunrise_goes_on(home, chain, morning):
    await morning(f"{MONDAY} 06:49", minutes=10)
    await minutes(home, 3)
    await home.save("sunrise_alarm", light=chain.light, minutes=10, stay_minutes=9)
    await minutes(home, 3)
    assert reds(chain) == pytest.approx(128, abs=3)


@pytest.mark.parametrize("then", ["wait", "reload", "restart"])
@pytest.mark.parametrize(
    "change", [{"rgb_color": BLUE}, {"brightness": 20}, {"brightness": 255}]
)
async def test_a_sunrise_that_was_changed_stays_so(home, chain, morning, change, then):
    await morning(f"{MONDAY} 06:49", minutes=10, stay_minutes=1)
    await minutes(home, 6.25)
    await chain.turn_on(**change)
    chosen = chain.shown
    if then == "reload":
        await home.reload_another()
    elif then == "restart":
        await home.restart(chain)
    await minutes(home, 7)
    assert chain.shown == chosen != [DARK] * 4


@pytest.mark.parametrize("hardware", [{"chip": "tm1824"}, {"layout": "ganged"}])
async def test_it_goes_on_after_a_restart_on_other_leds(
    home, add_chain, morning, hardware
):
    lamp = await add_chain(name="Lamp", **hardware)
    await morning(f"{MONDAY} 06:49", minutes=10, light=lamp.light)
    await minutes(home, 8)
    await home.restart(lamp)
    await minutes(home, 3)
    assert lamp.attributes()["brightness"] == 255
