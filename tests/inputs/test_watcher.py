"""An entity is watched while it shows, and its changes cost a frame and no state."""

from homeassistant.const import EVENT_STATE_CHANGED, EVENT_STATE_REPORTED
from homeassistant.core import callback
import pytest

from custom_components.pixel_chain.inputs import watcher
from tests.support.chain import RED

from .conftest import GAUGE, TANK, UNKNOWN, bar, fill


@pytest.fixture
def is_watched(chain, monkeypatch):
    """Return the function that changes the tank, and tells whether it was read."""
    reads, read = [], watcher.read
    monkeypatch.setattr(watcher, "read", lambda *a: reads.append(a) or read(*a))

    async def is_watched():
        reads.clear()
        await fill(chain, 125 - int(chain.state(TANK)))
        return bool(reads)

    return is_watched


async def test_a_look_is_watched_only_while_it_is_on(chain, is_watched):
    assert not await is_watched()
    await chain.call(GAUGE, source=TANK)
    assert await is_watched()
    await chain.turn_off()
    assert not await is_watched()
    assert (chain.state(), chain.shown) == ("off", bar(0))
    await chain.turn_on()
    assert chain.shown == bar(3)
    assert await is_watched()
    await chain.turn_on(rgb_color=RED)
    assert not await is_watched()


async def test_a_notification_is_watched_while_it_lasts(chain, is_watched):
    await chain.call(GAUGE, source=TANK, duration=2)
    assert await is_watched()
    assert chain.shown == bar(3)
    await chain.clock.advance(2)
    assert not await is_watched()


async def test_a_playlist_watches_only_its_present_entry(chain, is_watched):
    await chain.call(GAUGE, source=TANK)
    await chain.call("pixel_chain.save_picture", name="Tank")
    entries = ["rainbow", "picture: Tank"]
    await chain.call(
        "pixel_chain.save_playlist", name="P", entries=entries, seconds=2, transition=0
    )
    await chain.turn_on(effect="playlist: P")
    assert not await is_watched()
    await chain.clock.advance(1.5)
    assert chain.shown == bar(3)
    assert await is_watched()
    assert chain.shown == bar(2)
    await chain.clock.advance(1.5)
    assert not await is_watched()


async def test_an_unloaded_chain_watches_nothing(chain, is_watched):
    await chain.call(GAUGE, source=TANK)
    await chain.hass.config_entries.async_unload(chain.entry.entry_id)
    assert not await is_watched()


async def test_two_lights_share_a_source_until_both_are_off(chain):
    left, right = [await chain.add_segment(f"At {n}", n, n + 1) for n in (1, 3)]
    await chain.call(GAUGE, [left, right], source=TANK)
    await chain.turn_off(left)
    await fill(chain, 100)
    assert chain.shown == bar(2)[::-1]


@pytest.mark.parametrize("fields", [{}, {"duration": 60}])
async def test_a_change_writes_no_state(chain, fields):
    await chain.call(GAUGE, source=TANK, **fields)
    await chain.clock.advance(5)
    written = []
    for event in (EVENT_STATE_CHANGED, EVENT_STATE_REPORTED):
        chain.hass.bus.async_listen(
            event,
            callback(lambda event: written.append(event.data["entity_id"])),
            callback(lambda data: not data["entity_id"].endswith(("current", "power"))),
        )
    await fill(chain, 100)
    assert chain.shown == bar(4)
    assert written == [TANK]


@pytest.mark.parametrize("fields", [{}, {"duration": 60}])
async def test_a_change_needs_no_time_to_reach_the_chips(chain, fields):
    await chain.call(GAUGE, source=TANK, **fields)
    await chain.clock.advance(0.3)
    chain.hass.states.async_set(TANK, "unavailable")
    await chain.clock.jump(0)
    assert chain.shown == UNKNOWN


async def test_a_change_drops_the_frames_drawn_ahead(add_chain, chain):
    long = await add_chain("Long", length=8)
    left = await long.add_segment("Left", 1, 4)
    right = await long.add_segment("Right", 5, 8)
    await long.call(GAUGE, left, source=TANK)
    await long.turn_on(right, effect="rainbow")
    for _ in range(4):
        await long.clock.advance(1.11)
        long.hass.states.async_set(TANK, "unavailable")
        await long.next_frame()
        assert long.shown[:4] == UNKNOWN
        await fill(long, 50)


@pytest.mark.parametrize("fields", [{}, {"duration": 60}])
async def test_a_gauge_rests_after_its_glide(chain, fields):
    await chain.call(GAUGE, source=TANK, **fields)
    await fill(chain, 100)
    assert not chain.entry.runtime_data.player.moving


@pytest.mark.parametrize("state", ["unavailable", "unknown", "full", "nan", None])
async def test_a_source_with_no_number_shows_as_such_also_at_a_start(chain, state):
    await chain.call(GAUGE, source=TANK)
    if state is None:
        chain.hass.states.async_remove(TANK)
    else:
        chain.hass.states.async_set(TANK, state)
    await chain.next_frame()
    assert chain.shown == UNKNOWN
    await chain.reload()
    assert chain.shown == UNKNOWN
    await fill(chain, 25)
    assert chain.shown == bar(1)
