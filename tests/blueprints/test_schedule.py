"""The schedule blueprint, in Berlin.

There the sun sets at 16:05 on 4 January, a Monday, and rises at 8:16 on the next day.
On 21 June it rises at 4:43 and sets at 21:33.
"""

from datetime import datetime

from homeassistant.util import dt as dt_util
import pytest

from tests.support.chain import BLUE, DARK, RED

MONDAY, TUESDAY, MIDSUMMER = "2027-01-04", "2027-01-05", "2027-06-21"
FLAG = [RED, RED, BLUE, BLUE]


@pytest.fixture
async def schedule(hass, home, chain, set_local_time):
    hass.config.latitude, hass.config.longitude = 52.52, 13.40
    flag = {"groups": ["red", "red", "blue", "blue"]}
    await chain.call("pixel_chain.save_picture", name="Flag", data=flag)

    async def begin(moment, **inputs):
        set_local_time(moment)
        await home.use("schedule", light=chain.light, effect="picture: Flag", **inputs)

    return begin


async def shown_at(home, chain, moment):
    later = datetime.fromisoformat(moment).replace(tzinfo=dt_util.DEFAULT_TIME_ZONE)
    await home.wait((later - dt_util.now()).total_seconds(), step=300)
    await home.wait(2, step=1)
    return chain.shown


@pytest.mark.parametrize(
    ("inputs", "dark", "lit", "still_lit", "dark_again"),
    [
        ({}, "17:55", "18:05", f"{MONDAY} 22:55", f"{MONDAY} 23:05"),
        (
            {"end_time": "01:00:00"},
            *("17:55", "18:05", f"{TUESDAY} 00:55", f"{TUESDAY} 01:05"),
        ),
        (
            {"start": "sunset", "end": "sunrise"},
            *("15:55", "16:15", f"{TUESDAY} 08:05", f"{TUESDAY} 08:25"),
        ),
    ],
)
async def test_mondays(home, chain, schedule, inputs, dark, lit, still_lit, dark_again):
    await schedule(f"{MONDAY} 15:00", days=["mon"], **inputs)
    assert await shown_at(home, chain, f"{MONDAY} {dark}") == [DARK] * 4
    assert await shown_at(home, chain, f"{MONDAY} {lit}") == FLAG
    assert await shown_at(home, chain, still_lit) == FLAG
    assert await shown_at(home, chain, dark_again) == [DARK] * 4


async def test_other_days_are_left_alone(home, chain, schedule):
    await chain.turn_on(rgb_color=BLUE)
    await schedule(f"{MONDAY} 17:00", days=["tue"])
    assert await shown_at(home, chain, f"{MONDAY} 23:30") == [BLUE] * 4


@pytest.mark.parametrize(
    ("inputs", "begin", "until"),
    [
        ({"start": "sunset", "end_time": "21:00:00"}, "20:00", "22:00"),
        ({"start_time": "06:00:00", "end": "sunrise"}, "04:00", "07:00"),
    ],
)
async def test_no_start_after_the_end(home, chain, schedule, inputs, begin, until):
    await schedule(f"{MIDSUMMER} {begin}", **inputs)
    assert await shown_at(home, chain, f"{MIDSUMMER} {until}") == [DARK] * 4


async def test_run_actions_shows_the_look(hass, home, chain, schedule):
    await schedule(f"{MONDAY} 12:00")
    await hass.services.async_call(
        "automation", "trigger", {"entity_id": "all"}, blocking=True
    )
    assert await shown_at(home, chain, f"{MONDAY} 12:05") == FLAG
