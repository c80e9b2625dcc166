"""`stop_fade`: what is shown becomes the state."""

import numpy as np
import pytest

from tests.support.chain import BLUE, DARK, RED

ORANGE = (255, 128, 0)


async def stop(chain, target=None):
    """Stop the fade, and see that the chips neither jump nor go on."""
    before = np.array(chain.shown)
    await chain.call("pixel_chain.stop_fade", target)
    stopped = chain.shown
    assert np.array(stopped) == pytest.approx(before, abs=2)
    await chain.clock.jump(1000)
    assert chain.shown == stopped


@pytest.mark.parametrize("gamma", [1, 2.2])
@pytest.mark.parametrize(
    ("hardware", "color"),
    [
        ({}, {"rgb_color": ORANGE}),
        ({}, {"color_temp_kelvin": 2700}),
        ({"chip": "tm1824"}, {"color_temp_kelvin": 3000}),
        ({"layout": "ganged"}, {}),
    ],
)
async def test_dimming_stops_and_keeps_its_colour(add_chain, gamma, hardware, color):
    chain = await add_chain(options={"gamma": gamma}, **hardware)
    await chain.turn_on(**color)
    await chain.turn_on(brightness=55, transition=100)
    await chain.clock.jump(25)
    await stop(chain)
    for light in chain.light, chain.group(3):
        attributes = chain.attributes(light)
        assert attributes["brightness"] == 205
        assert {key: attributes[key] for key in color} == color


async def test_a_fade_from_off_and_one_to_off_both_end_lit(chain):
    await chain.turn_on(rgb_color=ORANGE, transition=100)
    await chain.clock.jump(80)
    await stop(chain)
    assert chain.attributes()["brightness"] == 204
    await chain.turn_off(transition=100)
    await chain.clock.jump(50)
    await stop(chain)
    assert (chain.state(), chain.attributes()["brightness"]) == ("on", 102)
    await chain.reload()
    assert chain.shown == [(102, 51, 0)] * 4


async def test_a_fade_that_was_turned_round(chain):
    await chain.turn_on(rgb_color=ORANGE, transition=100)
    await chain.clock.jump(80)
    await chain.turn_off(transition=100)
    await chain.clock.jump(75)
    await stop(chain)
    attributes = chain.attributes()
    assert (attributes["brightness"], attributes["rgb_color"]) == (51, ORANGE)


async def test_between_two_colours_the_mix_stays(chain):
    await chain.turn_on(rgb_color=RED)
    await chain.turn_on(rgb_color=BLUE, transition=100)
    await chain.clock.jump(25)
    await stop(chain)
    attributes = chain.attributes()
    assert (attributes["brightness"], attributes["rgb_color"]) == (191, (255, 0, 85))


async def test_a_painting_keeps_its_colours_and_its_dark_groups(chain):
    await chain.paint([RED, DARK, BLUE, ORANGE])
    await chain.turn_off(transition=100)
    await chain.clock.jump(60)
    await stop(chain)
    assert chain.state(chain.group(2)) == "off"
    await chain.turn_on(brightness=255)
    assert chain.shown == [RED, DARK, BLUE, ORANGE]


async def test_an_effect_that_was_fading_out_goes_on_from_where_it_is(chain):
    await chain.turn_on(effect="wipe_in", rgb_color=RED)
    await chain.turn_off(transition=100)
    await chain.clock.jump(60)
    await stop(chain)
    attributes = chain.attributes()
    assert (attributes["brightness"], attributes["effect"]) == (102, "wipe_in")


async def test_a_blend_with_an_effect_stays_as_a_painting(chain):
    await chain.turn_on(rgb_color=RED)
    await chain.turn_on(effect="gradient", transition=100)
    await chain.clock.jump(50)
    await stop(chain)
    assert chain.attributes()["effect"] == "mixed"
    assert chain.attributes(chain.group(1))["effect"] == "off"


async def test_a_segment_stops_alone(chain):
    landing = await chain.add_segment("Landing", 3, 4)
    await chain.turn_on(rgb_color=RED, transition=100)
    await chain.clock.jump(20)
    await chain.call("pixel_chain.stop_fade", landing)
    await chain.clock.jump(100)
    assert chain.shown == [RED, RED, (51, 0, 0), (51, 0, 0)]


async def test_a_lifted_colour_reports_no_more_than_it_was_given(add_chain):
    chain = await add_chain(options={"gamma": 2.2})
    await chain.turn_on(rgb_color=ORANGE, brightness=10)
    await chain.turn_on(brightness=2, transition=100)
    await chain.clock.jump(50)
    await stop(chain)
    assert 2 <= chain.attributes()["brightness"] <= 10


@pytest.mark.parametrize("lit", [False, True])
async def test_with_no_fade_nothing_changes(hass, chain, lit):
    await chain.turn_on(rgb_color=RED, transition=1)
    if not lit:
        await chain.turn_off(transition=1)
    await chain.clock.jump(2)
    before = hass.states.get(chain.light)
    await stop(chain)
    assert hass.states.get(chain.light) is before
