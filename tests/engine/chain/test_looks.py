"""What a look keeps: its black, its still colours, its fade and its scrolling."""

import numpy as np
import pytest

from tests.support.chain import BLUE, DARK, GREEN, RED


async def save_pictures(chain, **pictures):
    for name, colors in pictures.items():
        await chain.paint(colors)
        await chain.call("pixel_chain.save_picture", name=name)


async def play_list(chain, entries, target=None, **fields):
    fields = {"seconds": 3, "transition": 0} | fields
    await chain.call(
        "pixel_chain.save_playlist", target, name="List", entries=entries, **fields
    )
    await chain.turn_on(target, effect="playlist: List")


@pytest.mark.parametrize(("first", "last"), [(255, 5), (5, 255)])
@pytest.mark.parametrize("transition", [0, 2])
async def test_a_fade_of_brightness_goes_on_across_entries(
    chain, first, last, transition
):
    await save_pictures(chain, A=[RED, RED, DARK, DARK], B=[RED, BLUE, GREEN, DARK])
    await chain.turn_on(brightness=first)
    await play_list(chain, ["picture: A", "picture: B"], transition=transition)
    await chain.turn_on(brightness=last, transition=60)
    frames = []
    for _ in range(124):
        await chain.clock.advance(0.5)
        frames.append(chain.shown)
    frames = np.array(frames)
    ramp = np.interp(np.arange(1, 125) / 2, [0, 60], [first, last])
    assert frames[:, 0, 0] == pytest.approx(ramp, abs=4)
    # At 34 s the second picture has had one second, and at 35.5 s all of its fade.
    assert frames[67, 2, 1] == pytest.approx(ramp[67] / (transition or 1), abs=5)
    assert frames[70, 1] == pytest.approx([0, 0, ramp[70]], abs=2)
    assert chain.attributes()["brightness"] == last


async def test_a_fade_across_effects_can_be_stopped(chain):
    await play_list(chain, ["tm1912_cycle", "rainbow"])
    await chain.turn_on(brightness=5, transition=60)
    await chain.clock.advance(13)
    assert np.max(chain.shown) == pytest.approx(201, abs=2)
    await chain.call("pixel_chain.stop_fade")
    await chain.clock.advance(12)
    assert chain.attributes()["brightness"] == pytest.approx(201, abs=2)
    assert np.max(chain.shown) == pytest.approx(201, abs=2)
