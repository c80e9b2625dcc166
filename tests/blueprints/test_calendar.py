"""The calendar blueprint, with a calendar entity on the test's clock."""

from datetime import date, timedelta

from homeassistant.components.calendar import (
    DATA_COMPONENT,
    CalendarEntity,
    CalendarEvent,
)
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
import pytest

from tests.support.chain import BLUE, DARK, GREEN, RED
from tests.support.clock import follow_clock

FLAG = [RED, RED, GREEN, GREEN]


class Calendar(CalendarEntity):
    _attr_name = "Lights"
    _attr_should_poll = False

    def __init__(self, events):
        self.events = sorted(events, key=lambda each: each.start_datetime_local)

    @property
    def event(self):
        coming = (e for e in self.events if e.end_datetime_local > dt_util.now())
        return next(coming, None)

    async def async_get_events(self, hass, start_date, end_date):
        return [
            each
            for each in self.events
            if each.end_datetime_local > start_date
            and each.start_datetime_local < end_date
        ]


@pytest.fixture
async def plan(hass, home, chain, monkeypatch):
    """Start blue at 23:50, with events given as a title and two minutes from then."""
    await hass.config.async_set_time_zone("Europe/Berlin")
    follow_clock(monkeypatch, home.clock, "2027-01-04 23:50")
    await chain.paint(FLAG)
    await chain.call("pixel_chain.save_picture", name="Our Flag")
    await chain.call("pixel_chain.save_playlist", name="Evening", entries=["beads"])
    await chain.turn_on(rgb_color=BLUE)
    assert await async_setup_component(hass, "calendar", {})

    def moment(when):
        is_day = isinstance(when, date)
        return when if is_day else dt_util.now() + timedelta(minutes=when)

    async def plan(*events):
        calendar = Calendar(
            CalendarEvent(moment(start), moment(end), title)
            for title, start, end in events
        )
        await hass.data[DATA_COMPONENT].async_add_entities([calendar])
        await home.use("calendar", light=chain.light, calendar=calendar.entity_id)
        await minutes(home, 0.5)

    yield plan
    await home.stop()
    await hass.data[DATA_COMPONENT].async_remove_entity("calendar.lights")


async def minutes(home, count):
    for _ in range(round(count * 2)):
        await home.wait(30, step=30)
        # A run waits for the disk, which is not on the test's clock.
        await home.hass.async_block_till_done()
        await home.clock.advance(0.1)


def effect(chain):
    picture = chain.attributes().get("picture")
    return f"picture: {picture}" if picture else chain.attributes()["effect"]


def pictures(chain):
    return [each for each in chain.attributes()["effect_list"] if "picture" in each]


@pytest.mark.parametrize(
    ("title", "shown"),
    [
        ("our flag", "picture: Our Flag"),
        ("Picture:OUR FLAG ", "picture: Our Flag"),
        ("EVENING", "playlist: Evening"),
        ("Lava Lamp", "lava_lamp"),
    ],
)
async def test_an_event_shows_what_it_names_and_puts_back(
    home, chain, plan, title, shown
):
    await plan((title, 1, 2))
    assert effect(chain) == "off"
    await minutes(home, 1)
    assert effect(chain) == shown
    await minutes(home, 1)
    assert (effect(chain), chain.shown) == ("off", [BLUE] * 4)
    assert pictures(chain) == ["picture: Our Flag"]


async def test_other_titles_change_nothing(hass, home, chain, plan):
    before = hass.states.get(chain.light)
    await plan(("Dentist", 1, 2), ("Off", 1, 2), ("Fire drill", 1, 2), ("{{ 1", 1, 2))
    await minutes(home, 2)
    assert hass.states.get(chain.light) == before


async def test_overlapping_events_show_the_latest(home, chain, plan):
    await plan(("Fire", 1, 5), ("Our Flag", 2, 4), ("Dentist", 3, 7), ("Ocean", 5, 6))
    seen = []
    for _ in range(6):
        await minutes(home, 1)
        seen.append(effect(chain))
    flag = "picture: Our Flag"
    assert seen == ["fire", flag, flag, "fire", "ocean", "off"]
    assert chain.shown == [BLUE] * 4


async def test_a_light_that_was_off_goes_off_and_keeps_its_look(home, chain, plan):
    await chain.turn_off()
    await plan(("Our Flag", 1, 2))
    await minutes(home, 1)
    assert chain.shown == FLAG
    await minutes(home, 1)
    assert (chain.state(), chain.shown) == ("off", [DARK] * 4)
    await chain.turn_on()
    assert chain.shown == [BLUE] * 4


@pytest.mark.parametrize("earlier", ["playlist: Evening", "picture: Our Flag", "fire"])
async def test_what_ran_before_runs_again(home, chain, plan, earlier):
    await chain.turn_on(effect=earlier, brightness=100)
    await plan(("Ocean", 1, 2))
    await minutes(home, 2)
    assert (effect(chain), chain.attributes()["brightness"]) == (earlier, 100)


async def test_a_light_switched_off_by_hand_stays_off(home, chain, plan):
    await plan(("Fire", 1, 4), ("Ocean", 1, 3), ("Dentist", 2, 3))
    await minutes(home, 1)
    await chain.turn_off()
    await home.restart(chain)
    for _ in range(3):
        await minutes(home, 1)
        assert chain.state() == "off"
    assert pictures(chain) == ["picture: Our Flag"]


async def test_restarts_miss_no_start_and_no_end(home, chain, plan):
    await plan(("Fire", 1, 9), ("Ocean", 3, 5))
    for away, shown in ((1, "fire"), (1.5, "ocean"), (1.5, "fire"), (4, "off")):
        await home.restart(chain, seconds=60 * away)
        await minutes(home, 0.5)
        assert effect(chain) == shown
    assert chain.shown == [BLUE] * 4


async def test_an_all_day_event_begins_at_local_midnight(home, chain, plan):
    await plan(("Fire", date(2027, 1, 5), date(2027, 1, 6)))
    await minutes(home, 9)
    assert effect(chain) == "off"
    await minutes(home, 1)
    assert effect(chain) == "fire"
