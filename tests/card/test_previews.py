"""What a page of small previews is sent, and how little that takes."""

from custom_components.pixel_chain.engine.render.compositor import Compositor
from custom_components.pixel_chain.engine.render.encoder import Encoder
from custom_components.pixel_chain.engine.render.player import Player
from tests.card.test_feed import counting
from tests.card.test_shapes import drawn
from tests.support.chain import BLUE, DARK, GREEN, RED, WHITE


def picture(browser):
    """Return the rows of the last preview, with each cell's colour."""
    frame = browser.frames[-1]
    return [
        [each and frame[each - 1] for each in row] for row in drawn(browser.lights[-1])
    ]


async def test_one_message_and_one_conversion_serve_a_chain_and_its_segments(
    chain, browser
):
    foot = await chain.add_segment("Foot", 1, 2)
    top = await chain.add_segment("Top", 3, 4, reverse=True)
    await chain.paint([RED, GREEN, BLUE, WHITE])
    with counting(Player, "preview") as preview:
        await browser.subscribe(chain.light, foot, top, preview=True)
    [event] = browser.events
    assert event["frames"] == {
        chain.light: [RED, GREEN, BLUE, WHITE],
        foot: [RED, GREEN],
        top: [WHITE, BLUE],
    }
    assert preview.call_count == 1

    await chain.turn_off(chain.group(4))
    await browser.catch_up()
    assert browser.events[-1]["frames"] == {
        chain.light: [RED, GREEN, BLUE, DARK],
        top: [DARK, BLUE],
    }


async def test_a_preview_is_told_its_status_and_nothing_for_controls(chain, browser):
    await browser.subscribe(chain.light, preview=True)
    [light] = browser.lights
    assert light.keys() == {"status", "stalled", "live", "dimmer", "length", "map"}
    assert (light["status"], light["length"]) == ("ready", 4)
    await chain.turn_on(effect="rainbow")
    await browser.catch_up()
    assert len(browser.lights) == 1


async def test_frames_that_were_drawn_ahead_are_not_drawn_again(chain, browser):
    await browser.subscribe(chain.light, preview=True)
    await chain.turn_on(effect="rainbow")
    with counting(Compositor, "frame") as composed, counting(Encoder, "encode") as sent:
        await browser.listen(1)
    assert len(browser.frames) > 10
    assert composed.call_count == sent.call_count


async def test_one_confirmation_covers_ten_messages(chain, browser):
    await chain.turn_on(effect="rainbow")
    await browser.subscribe(chain.light, preview=True)
    await browser.listen(5)
    asking = [at for at, event in enumerate(browser.events) if "subscription" in event]
    assert (asking, len(browser.events)) == ([0, 10, 20], 21)
    await browser.confirm()
    await browser.listen(0.5)
    assert 9 <= len(browser.events) - 21 <= 11


async def test_many_moving_lights_slow_the_previews(add_chain, open_browser):
    chain = await add_chain(length=500, chip="ws2812b", options={"group_lights": False})
    lights = [await chain.add_segment(f"Copy {n}", 1, 500) for n in range(12)]
    await chain.turn_on(effect="rainbow")
    browser = await (await open_browser()).subscribe(*lights, preview=True)
    earlier = len(browser.events)
    for _ in range(4):
        await browser.catch_up(0.5)
    assert 15 <= len(browser.events) - earlier <= 17


async def test_a_panel_leaves_out_its_unused_groups(add_chain, open_browser):
    options = {"columns": 2, "serpentine": True, "unused": "3"}
    chain = await add_chain(length=5, options=options)
    await chain.paint([RED, GREEN, DARK, BLUE, WHITE])
    browser = await (await open_browser()).subscribe(chain.light, preview=True)
    assert picture(browser) == [[RED, GREEN], [WHITE, BLUE]]


async def test_stairs_keep_their_steps_and_holes(add_chain, open_browser):
    chain = await add_chain(length=5, options={"unused": "2"})
    steps = await chain.add_stairs("Steps", ranges="1-3, 5-4")
    await chain.paint([RED, DARK, GREEN, BLUE, WHITE])
    browser = await (await open_browser()).subscribe(steps, preview=True)
    assert picture(browser) == [[RED, None, GREEN], [WHITE, BLUE, None]]


async def test_a_long_line_is_thinned_out(add_chain, open_browser):
    chain = await add_chain(length=1200, options={"group_lights": False})
    await chain.paint([RED] * 600 + [BLUE] * 600)
    browser = await (await open_browser()).subscribe(chain.light, preview=True)
    await browser.catch_up(1)
    assert picture(browser) == [[RED] * 200 + [BLUE] * 200]


async def test_a_large_panel_is_thinned_out_both_ways(add_chain, open_browser):
    options = {"columns": 128, "serpentine": True, "group_lights": False}
    chain = await add_chain(length=8192, options=options)
    # Set-up runs in real time, and the link rests after frames that were slow.
    await chain.clock.jump(60)
    await chain.paint([RED, GREEN, BLUE], first=257)
    browser = await (await open_browser()).subscribe(chain.light, preview=True)
    await browser.catch_up(1)
    blank = [DARK] * 64
    assert picture(browser) == [blank, [RED, BLUE, *blank[2:]], *[blank] * 30]
