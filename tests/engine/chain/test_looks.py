"""What a look keeps: its black, its still colours and its fade."""

import numpy as np
import pytest

from tests.displays.conftest import get_picture
from tests.support.chain import BLUE, DARK, GREEN, RED, WHITE

from .test_rules import snapshot

NAVY, ORANGE = (0, 0, 128), (255, 128, 0)
FLAG = [RED, DARK, NAVY, GREEN]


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


async def by_picture(chain):
    await chain.call("pixel_chain.save_picture", name="Flag")
    await chain.turn_on(rgb_color=BLUE)
    await chain.turn_on(effect="picture: Flag")


async def by_picture_data(chain):
    await chain.call("pixel_chain.save_picture", name="Flag")
    data = await get_picture(chain, "Flag")
    await chain.call("pixel_chain.save_picture", name="Copy", data=data)
    await chain.turn_on(rgb_color=BLUE)
    await chain.turn_on(effect="picture: Copy")


async def by_scene(chain):
    restore = await snapshot(chain, [chain.light])
    await chain.turn_on(rgb_color=BLUE)
    await chain.reload()
    await restore()


async def by_reload(chain):
    await chain.reload()


async def by_off_and_on(chain):
    await chain.turn_off()
    await chain.turn_on()


@pytest.mark.parametrize(
    "away_and_back", [by_off_and_on, by_reload, by_picture, by_picture_data, by_scene]
)
async def test_painted_black_is_part_of_the_look(chain, away_and_back):
    await chain.turn_on(effect="fire")
    await chain.turn_off()
    await chain.paint(FLAG)
    await away_and_back(chain)
    await chain.turn_on()
    await chain.clock.advance(1)
    assert chain.shown == FLAG


async def test_on_lights_what_was_switched_off_and_a_view_that_is_all_black(chain):
    end = await chain.add_segment("End", 3, 4)
    await chain.turn_on(rgb_color=BLUE)
    await chain.turn_on(effect="fire")
    await chain.paint([RED, GREEN, DARK, DARK])
    await chain.turn_off(chain.group(2))
    await chain.turn_on()
    assert chain.shown == [RED, GREEN, DARK, DARK]
    await chain.turn_on(end)
    assert chain.shown == [RED, GREEN, BLUE, BLUE]


async def test_unused_groups_do_not_keep_a_black_chain_dark(add_chain):
    chain = await add_chain(options={"unused": "4"})
    await chain.paint([DARK] * 3)
    await chain.turn_on()
    assert chain.shown == [WHITE] * 3 + [DARK]


@pytest.mark.parametrize(
    "fields",
    [
        {"brightness": 100},
        {"color_temp_kelvin": 2500},
        {"color_temp_kelvin": 2500, "brightness": 100},
    ],
)
async def test_brightness_and_temperature_leave_dark_groups_dark(chain, fields):
    left = await chain.add_segment("Left", 1, 2)
    await chain.add_segment("Right", 3, 4)
    await chain.turn_on(left, rgb_color=RED)
    await chain.turn_on(**fields)
    assert [red for red, _, _ in chain.shown[:2]] == [fields.get("brightness", 255)] * 2
    assert chain.shown[2:] == [DARK] * 2


async def start_effects(chain):
    await chain.turn_on(effect="fire")
    await chain.turn_on(effect="comet", rgb_color=ORANGE)


async def start_picture_with_effect(chain):
    await chain.turn_on(effect="picture: Fire")


async def start_playlist(chain):
    await play_list(chain, ["rainbow", "picture: Dots", "wipe_out", "picture: Dots"])
    await chain.clock.advance(10)


async def start_and_interrupt(chain):
    await chain.turn_on(effect="fire")
    restore = await snapshot(chain, [chain.light])
    await chain.turn_on(rgb_color=BLUE)
    await restore()


@pytest.mark.parametrize("meanwhile", [by_off_and_on, by_reload])
@pytest.mark.parametrize(
    "start",
    [start_effects, start_picture_with_effect, start_playlist, start_and_interrupt],
)
async def test_ending_returns_to_the_last_still_look(chain, start, meanwhile):
    await save_pictures(chain, Dots=[DARK, BLUE, DARK, BLUE])
    await chain.turn_on(effect="fire")
    await chain.call("pixel_chain.save_picture", name="Fire")
    await chain.paint(FLAG)
    await chain.turn_on(chain.group(4), brightness=51)
    flag = [RED, DARK, NAVY, (0, 51, 0)]
    await start(chain)
    await meanwhile(chain)
    await chain.turn_on(effect="off")
    await chain.turn_on()
    await chain.clock.advance(4)
    assert chain.shown == flag


@pytest.mark.parametrize("door", ["groups", "wipe_out", "sunset", "too soon"])
async def test_every_way_out_of_an_effect_leads_to_the_still_look(chain, door):
    await chain.paint(FLAG)
    await chain.turn_on(effect="fire")
    if door == "groups":
        await chain.turn_on(chain.groups, effect="off")
    elif door == "too soon":
        await chain.turn_on(effect="sunset")
        await chain.turn_on()
    else:
        await chain.turn_on(effect=door)
        await chain.clock.jump(3600)
        assert chain.state() == "off"
        await chain.turn_on()
    assert chain.shown == FLAG


async def test_the_still_look_keeps_the_dimming(chain):
    await chain.paint([RED, DARK, BLUE, GREEN])
    await chain.turn_on(effect="fire")
    await chain.turn_on(brightness=51)
    await chain.turn_on(effect="off")
    assert chain.shown == [(51, 0, 0), DARK, (0, 0, 51), (0, 51, 0)]


async def test_a_wipe_in_with_a_colour_is_a_still_look(chain):
    await chain.paint(FLAG)
    await chain.turn_on(effect="wipe_in", rgb_color=ORANGE)
    await chain.turn_on(effect="fire")
    await chain.turn_on(effect="off")
    assert chain.shown == [ORANGE] * 4


@pytest.mark.parametrize(
    ("fields", "shown"), [({}, DARK), ({"rgb_color": ORANGE}, ORANGE)]
)
async def test_with_no_still_look_only_a_chosen_colour_stays(chain, fields, shown):
    await chain.turn_on(effect="comet", **fields)
    await chain.turn_on(effect="off")
    assert chain.shown == [shown] * 4
    assert chain.state() == ("off" if shown == DARK else "on")
