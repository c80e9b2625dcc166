"""Which frames a browser gets, and when."""

from itertools import pairwise
from unittest.mock import patch

from homeassistant.const import EVENT_STATE_CHANGED
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.pixel_chain.card.feed import Feed
from custom_components.pixel_chain.engine.render.player import Player
from tests.support.chain import BLUE, DARK, GREEN, RED, WHITE
from tests.support.clock import timer_callbacks, until


def counting(owner, name):
    return patch.object(owner, name, autospec=True, side_effect=getattr(owner, name))


async def test_shows_the_chain_at_once_and_after_each_change(chain, browser):
    await chain.paint([RED, GREEN])
    await browser.subscribe(chain.light)
    assert browser.frames == [[RED, GREEN, DARK, DARK]]

    await chain.turn_on(chain.group(4), rgb_color=BLUE)
    assert await browser.picture() == [RED, GREEN, DARK, BLUE]
    assert len(browser.lights) == 1


async def test_shows_screen_colors_and_not_the_wire(add_chain, open_browser):
    chain = await add_chain(length=1, options={"gamma": 2.0, "color_order": "GRB"})
    browser = await (await open_browser()).subscribe(chain.light)
    await chain.paint([(255, 128, 0)])
    assert chain.shown == [(64, 255, 0)]
    assert await browser.picture() == [(255, 128, 0)]


async def test_a_white_led_leaves_the_tints(add_chain, open_browser):
    chain = await add_chain(chip="tm1824", options={"gamma": 2.2})
    browser = await (await open_browser()).subscribe(chain.light)
    await chain.paint(["2700K", "6500K", [255, 0, 0, 255], "white"])
    warm, cold, pink, white = await browser.picture()
    assert warm[0] == 255 > warm[1] + 30 > warm[2] + 45
    assert cold[2] == 255 > cold[1] + 10 > cold[0] + 30
    # Twice as much red as green or blue.
    assert (pink, white) == ((255, 186, 186), WHITE)


async def test_shows_the_limit_and_not_the_dithering(add_chain, open_browser):
    options = {"gamma": 2, "dithering": True, "max_current": 54}
    chain = await add_chain(options=options)
    browser = await (await open_browser()).subscribe(chain.light)
    await chain.turn_on(rgb_color=RED, brightness=20)
    assert len(set(chain.shown)) == 2
    assert await browser.picture() == [(20, 0, 0)] * 4
    # 51 mA are left of the 204 that white asks for, which looks half as bright.
    await chain.turn_on(rgb_color=WHITE, brightness=255)
    assert await browser.picture() == [(128, 128, 128)] * 4


@pytest.mark.parametrize(
    ("layout", "kind", "length"), [("ganged", "group", 2), ("separate", "output", 6)]
)
async def test_dimmers_are_grey(add_chain, open_browser, layout, kind, length):
    chain = await add_chain(length=2, layout=layout)
    browser = await (await open_browser()).subscribe(chain.light)
    await chain.paint([WHITE], first=2, brightness=100)
    assert await browser.picture() == [DARK, (100, 100, 100), *[DARK] * (length - 2)]
    light = browser.lights[-1]
    assert (light["kind"], light["length"], light["dimmer"]) == (kind, length, True)


async def test_a_segment_shows_its_own_groups_in_its_direction(chain, browser):
    landing = await chain.add_segment("Landing", 2, 3, reverse=True)
    await chain.paint([RED, GREEN, BLUE, WHITE])
    await browser.subscribe(landing)
    await chain.turn_off(chain.group(1))
    await browser.catch_up()
    assert browser.frames == [[BLUE, GREEN]]

    await chain.try_segment("Landing", 3, 4, subentry_id=chain.segment_id(landing))
    assert await browser.picture() == [BLUE, WHITE]


async def test_a_fade_arrives_in_steps_and_not_as_states(hass, chain, browser):
    await browser.subscribe(chain.light)
    await chain.turn_on(rgb_color=RED, transition=1)
    states = async_capture_events(hass, EVENT_STATE_CHANGED)
    for _ in range(25):
        await browser.catch_up(0.05)

    reds = [frame[0][0] for frame in browser.frames]
    assert len(reds) > 15
    assert all(earlier < later for earlier, later in pairwise(reds))
    assert reds[-1] == 255
    assert not [each for each in states if each.data["entity_id"].startswith("light.")]


async def test_at_most_thirty_frames_a_second(chain, browser):
    await chain.set_options(max_fps=120)
    await chain.turn_on(effect="rainbow")
    await browser.subscribe(chain.light)
    earlier = len(browser.frames)
    for _ in range(50):
        await browser.catch_up(0.02)
    assert 29 <= len(browser.frames) - earlier <= 31


async def test_a_long_chain_sends_fewer(add_chain, open_browser):
    chain = await add_chain(
        length=16384, chip="tm1912", options={"group_lights": False}
    )
    # Set-up runs in real time, and the link rests after frames that were slow.
    await chain.clock.jump(60)
    await chain.next_frame()
    browser = await (await open_browser()).subscribe(chain.light)
    await chain.paint([BLUE], first=16384)
    await browser.catch_up(1)
    assert browser.frames[-1] == [*[DARK] * 16383, BLUE]

    # Stands in for a Pico with many runs, which is that much faster.
    player = chain.entry.runtime_data.player
    await chain.turn_on(effect="rainbow")
    await browser.catch_up()
    earlier = len(browser.frames)
    for _ in range(25):
        player.frame(chain.clock.time())
        await browser.catch_up(0.04)
    assert 14 <= len(browser.frames) - earlier <= 16


async def test_a_slow_browser_skips_to_the_newest_frame(chain, browser):
    await browser.subscribe(chain.light)
    await chain.turn_on(effect="rainbow")
    await browser.listen(0.5)
    with counting(Player, "preview") as preview:
        await browser.listen(1)
        await chain.turn_on(rgb_color=GREEN)
        await browser.listen(1)
    assert len(browser.frames) == 1 + 2
    assert preview.call_count == 0

    await browser.confirm()
    await browser.catch_up()
    assert browser.frames[3:] == [[GREEN] * 4]


async def test_confirming_too_often_earns_no_more_frames(chain, browser):
    await browser.subscribe(chain.light)
    for _ in range(5):
        await browser.ask("pixel_chain/frame_drawn", subscription=browser.subscription)
    await chain.turn_on(effect="rainbow")
    await browser.listen(1)
    assert len(browser.frames) == 1 + 2


async def test_a_slow_browser_holds_up_no_other(chain, browser, open_browser):
    await browser.subscribe(chain.light)
    quick = await (await open_browser()).subscribe(chain.light)
    await chain.turn_on(effect="rainbow")
    for _ in range(10):
        await quick.catch_up(0.05)
    assert len(quick.frames) > 10


async def test_a_still_picture_costs_nothing(hass, chain, browser):
    await browser.subscribe(chain.light)
    await chain.turn_on(rgb_color=RED)
    await browser.catch_up()
    pacer = chain.entry.runtime_data.connection.pacer
    sent = pacer.frames_sent
    with counting(Player, "preview") as preview:
        await browser.listen(10)
    assert pacer.frames_sent > sent
    assert (len(browser.lights), len(browser.frames), preview.call_count) == (1, 2, 0)
    assert feed_timers(hass) == []


@pytest.mark.parametrize(
    "broken", ["card.feed.async_describe_light", "card.feed.b64encode"]
)
async def test_a_fault_costs_its_frames_and_is_logged_once(
    chain, browser, caplog, broken
):
    await browser.subscribe(chain.light)
    with patch(f"custom_components.pixel_chain.{broken}", side_effect=ValueError):
        await chain.turn_on(effect="rainbow")
        for _ in range(5):
            await browser.catch_up()
        await chain.turn_on(rgb_color=RED)
        await browser.catch_up()
        assert chain.shown == [RED] * 4
    assert len(browser.frames) == 1
    assert [record.levelname for record in caplog.records].count("ERROR") == 1

    await chain.turn_on(rgb_color=BLUE)
    assert await browser.picture() == [BLUE] * 4


def feed_timers(hass):
    return [each for each in timer_callbacks(hass.loop) if Feed.__name__ in repr(each)]


@pytest.mark.parametrize("how", ["unsubscribe", "close"])
async def test_nothing_is_left_over(hass, chain, browser, how):
    await chain.turn_on(effect="rainbow")
    coordinator = chain.entry.runtime_data
    before = hass.bus.async_listeners(), set(coordinator.listeners.topics)
    await browser.subscribe(chain.light)
    await chain.next_frame()
    assert feed_timers(hass)

    if how == "close":
        await browser.client.close()
        await until(lambda: not feed_timers(hass))
    else:
        await browser.ask("unsubscribe_events", subscription=browser.subscription)
    with counting(Player, "preview") as preview:
        await chain.set_options(gamma=2.0)
        await chain.turn_off()
        await chain.clock.advance(1)
    assert preview.call_count == 0
    assert feed_timers(hass) == []
    assert set(coordinator.listeners.topics) == before[1]
    listeners = hass.bus.async_listeners()
    assert all(count <= before[0].get(event, 0) for event, count in listeners.items())
