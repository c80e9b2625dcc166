"""Effects, speed and palette, through actions, states and the chips."""

import json
from pathlib import Path

from homeassistant.exceptions import ServiceValidationError
import numpy as np
import pytest

from tests.engine.effects.films import ONLY_ON_PANELS
from tests.support.chain import BLUE, DARK, GREEN, RED, WHITE

TRANSLATIONS = Path(__file__).parents[3] / "custom_components/pixel_chain/translations"
SPEED, PALETTE = "number.stairs_speed", "select.stairs_palette"
CYAN, MAGENTA, YELLOW = (0, 255, 255), (255, 0, 255), (255, 255, 0)
ORANGE = (255, 128, 0)
# One step of the TM1912's cycle: white, cyan, magenta, blue, yellow, green, red.
STEP = 13.5 / 7


async def set_speed(chain, value, entity_id=SPEED):
    await chain.call("number.set_value", entity_id, value=value)


async def set_palette(chain, option, entity_id=PALETTE):
    await chain.call("select.select_option", entity_id, option=option)


async def wait(chain, seconds):
    """Skip ahead, then let the frame and the states catch up."""
    await chain.clock.jump(seconds)
    await chain.next_frame()


def near(colors, steps=8):
    return pytest.approx(np.array(colors), abs=steps)


@pytest.mark.parametrize(
    "hardware",
    [{}, {"chip": "tm1824"}, {"layout": "ganged"}, {"layout": "separate"}],
    ids=["rgb", "rgbw", "ganged", "separate"],
)
async def test_every_listed_effect_lights_and_moves_the_chips(add_chain, hardware):
    chain = await add_chain(options={"gamma": 2.2}, **hardware)
    off, *effects = chain.attributes()["effect_list"]
    assert off == "off" and len(effects) >= 26
    for effect in effects:
        await chain.turn_on(effect=effect)
        assert chain.attributes()["effect"] == effect
        frames = []
        # The chain's seed is random, so some effects may take a while.
        for seconds in (0.05, 0.6, 0.7, 290, *[1.37] * 40):
            await chain.clock.jump(seconds)
            frames.append(chain.shown)
            if np.ptp(frames, axis=0).max() >= 10:
                break
        assert np.max(frames) >= 10, effect
        assert (np.ptp(frames, axis=0).max() >= 10) == (
            effect not in {"beads", "blend"}
        ), effect


async def test_the_white_led_takes_only_the_white_out_of_a_pale_effect(add_chain):
    rgb = await add_chain(options={"gamma": 2.2})
    rgbw = await add_chain("Shelf", chip="tm1824", options={"gamma": 2.2})
    await rgb.turn_on([rgb.light, rgbw.light], effect="sunrise")
    await wait(rgb, 600)
    *color, white = rgbw.shown[0]
    assert white == min(rgb.shown[0]) > 0
    assert np.add(color, white) == near(rgb.shown[0], 20)


async def test_a_red_effect_is_bright_enough_on_dimmers(add_chain):
    chain = await add_chain(length=1, layout="ganged", options={"gamma": 2.2})
    await chain.turn_on(effect="heartbeat")
    await wait(chain, 0.07)
    assert min(chain.shown[0]) > 255 / 4


async def test_an_effect_keeps_its_pace_at_any_frame_rate(add_chain):
    fast = await add_chain(options={"max_fps": 60})
    slow = await add_chain("Shelf", options={"max_fps": 2})
    await slow.turn_on([fast.light, slow.light], effect="rainbow")
    await slow.clock.advance(3.1)
    # After a stall both draw the same moment, with 30 times as many frames behind one.
    await slow.clock.jump(1)
    assert fast.shown == slow.shown
    assert len(set(fast.shown)) == 4


async def test_each_chain_and_segment_has_a_speed_and_a_palette(chain):
    await chain.add_segment("Landing", 1, 2)
    for name in ("stairs", "landing"):
        speed, palette = f"number.{name}_speed", f"select.{name}_palette"
        assert (float(chain.state(speed)), chain.state(palette)) == (100, "default")
        limits = chain.attributes(speed)
        assert (limits["min"], limits["max"]) == (0, 1000)
        assert len(chain.attributes(palette)["options"]) > 10


@pytest.mark.parametrize("speed", [10, 50, 1000])
async def test_the_speed_is_a_share_of_the_normal_pace(chain, speed):
    await set_speed(chain, speed)
    assert (float(chain.state(SPEED)), chain.state()) == (speed, "off")
    await chain.turn_on(effect="tm1912_cycle")
    for color in (WHITE, CYAN, MAGENTA, BLUE, YELLOW, GREEN, RED, WHITE):
        assert chain.shown == [color] * 4
        await chain.clock.jump(STEP * 100 / speed)


async def test_a_change_of_speed_makes_no_jump(chain):
    await chain.turn_on(effect="seven_color_fade")
    await wait(chain, 1000)
    for speed in (300, 10, 100):
        before = chain.shown
        await set_speed(chain, speed)
        assert np.array(chain.shown) == near(before)
        await wait(chain, 400 / speed)
        assert np.array(chain.shown) != near(before, 50)


@pytest.mark.parametrize("value", [-1, 1001, "nan"])
async def test_a_bad_speed_is_refused_and_changes_nothing(chain, value):
    with pytest.raises(ServiceValidationError):
        await set_speed(chain, value)
    assert float(chain.state(SPEED)) == 100


async def test_a_palette_recolours_a_running_effect(add_chain):
    chain = await add_chain(length=3)
    await chain.turn_on(rgb_color=BLUE)
    await chain.turn_on(effect="wipe_in")
    await wait(chain, 3)
    assert chain.shown == [BLUE] * 3
    await set_palette(chain, "christmas")
    assert chain.state(PALETTE) == "christmas"
    first, _, last = chain.shown
    assert (np.argmax(first), np.argmax(last)) == (0, 1)
    with pytest.raises(ServiceValidationError):
        await set_palette(chain, "tartan")
    assert chain.state(PALETTE) == "christmas"


async def test_a_palette_leaves_plain_and_fixed_colours_alone(chain):
    await chain.turn_on(rgb_color=ORANGE)
    await set_palette(chain, "ocean")
    assert chain.shown == [ORANGE] * 4
    await chain.turn_on(effect="tm1912_cycle")
    assert chain.shown == [WHITE] * 4


async def test_an_effect_takes_the_lights_colour_or_brings_its_own(chain):
    await chain.turn_on(rgb_color=BLUE)
    await chain.turn_on(effect="breathe")
    await wait(chain, 2.5)
    assert np.array(chain.shown) == near([BLUE] * 4, 1)
    await chain.turn_on(effect="seven_color_fade")
    assert np.array(chain.shown) == near([RED] * 4)


async def test_a_tint_filters_a_palette_too(chain):
    await chain.turn_on(effect="rainbow", rgb_color=YELLOW)
    await set_palette(chain, "pastel")
    red, green, blue = np.array(chain.shown).T
    assert red.all() and green.all() and not blue.any()


async def test_a_brightness_alone_dims_an_effect_without_restarting_it(chain):
    await chain.turn_on(effect="tm1912_cycle")
    await wait(chain, STEP)
    await chain.turn_on(brightness=100)
    assert chain.shown == [(0, 100, 100)] * 4
    assert chain.attributes()["effect"] == "tm1912_cycle"


async def test_segments_run_their_own_effects_speeds_and_palettes(chain):
    low = await chain.add_segment("Low", 1, 2)
    high = await chain.add_segment("High", 3, 4)
    await set_speed(chain, 1000)
    await set_speed(chain, 200, "number.high_speed")
    await chain.turn_on(low, effect="tm1912_cycle")
    await chain.turn_on(high, effect="tm1913_cycle")
    await wait(chain, STEP)
    assert chain.shown == [CYAN, CYAN, GREEN, GREEN]
    effects = [chain.attributes(light)["effect"] for light in (low, high, chain.light)]
    assert effects == ["tm1912_cycle", "tm1913_cycle", "mixed"]

    await set_palette(chain, "ocean", "select.high_palette")
    await chain.turn_on([low, high], effect="wipe_in")
    await wait(chain, 3)
    assert chain.shown[:2] == [WHITE] * 2
    assert all(blue > 200 > red for red, _, blue in chain.shown[2:])


async def test_a_reversed_segment_shows_the_mirror_image(add_chain):
    chain = await add_chain(length=12)
    left = await chain.add_segment("Left", 1, 6)
    right = await chain.add_segment("Right", 7, 12, reverse=True)
    for effect in ("wipe_in", "rainbow", "color_waves", "comet"):
        await chain.turn_on([left, right], effect=effect)
        await wait(chain, 0.7)
        assert chain.shown == chain.shown[::-1]
        assert chain.shown[:6] != chain.shown[6:]


@pytest.mark.parametrize("effect", ["fire", "twinkle"])
async def test_two_chains_run_a_random_effect_each_in_its_own_way(add_chain, effect):
    stairs, shelf = await add_chain(length=30), await add_chain("Shelf", length=30)
    await stairs.turn_on([stairs.light, shelf.light], effect=effect)
    await stairs.clock.jump(7)
    assert stairs.shown != shelf.shown


async def test_blink_is_lit_at_once_and_keeps_an_even_beat(chain):
    await chain.turn_on(rgb_color=BLUE)
    await chain.call(
        "pixel_chain.notify", chain.light, effect="blink", color="red", duration=2
    )
    seen = [set(chain.shown)]
    for seconds in (0.4, 0.2, 0.3, 0.2, 0.5, 1.5):
        await wait(chain, seconds)
        seen.append(set(chain.shown))
    assert seen == [{RED}, {RED}, {DARK}, {DARK}, {RED}, {DARK}, {BLUE}]


@pytest.mark.parametrize("effect", ONLY_ON_PANELS)
async def test_a_line_refuses_an_effect_for_panels(chain, effect):
    assert effect not in chain.attributes()["effect_list"]
    with pytest.raises(ServiceValidationError):
        await chain.turn_on(effect=effect)
    assert chain.state() == "off"


@pytest.mark.parametrize("pause", [0.5, 7])
async def test_a_wipe_starts_at_its_end_each_time(add_chain, pause):
    chain = await add_chain(length=8)
    for _ in range(2):
        await chain.turn_on(effect="wipe_in", rgb_color=RED)
        assert chain.shown[1:] == [DARK] * 7
        await wait(chain, 0.5)
        assert (chain.shown[0], chain.shown[3:]) == (RED, [DARK] * 5)
        await wait(chain, pause)
    await wait(chain, 2)
    assert (chain.shown, chain.attributes()["effect"]) == ([RED] * 8, "wipe_in")


@pytest.mark.parametrize(
    "effect", ["wipe_out", "wipe_out_reverse", "curtain_out", "dissolve_out"]
)
async def test_a_wipe_out_switches_off_and_on_brings_the_colour_back(chain, effect):
    await chain.turn_on(rgb_color=ORANGE, brightness=102)
    await chain.turn_on(effect=effect)
    assert np.array(chain.shown) == near([(102, 51, 0)] * 4, 1)
    await wait(chain, 1.8)
    assert chain.state() == "on"
    await wait(chain, 0.2)
    assert {chain.state(light) for light in (chain.light, *chain.groups)} == {"off"}
    assert chain.shown == [DARK] * 4
    await chain.turn_on()
    assert (chain.shown, chain.attributes()["effect"]) == ([(102, 51, 0)] * 4, "off")


async def test_a_sunset_ends_sooner_when_it_is_sped_up_on_the_way(chain):
    await chain.turn_on(effect="sunset")
    await wait(chain, 300)
    await set_speed(chain, 1000)
    await wait(chain, 29)
    assert chain.state() == "on"
    await wait(chain, 1)
    assert (chain.state(), chain.shown) == ("off", [DARK] * 4)


async def test_an_effect_moves_while_it_fades_in_and_out(chain):
    await chain.turn_on(rgb_color=RED)
    await chain.turn_on(effect="tm1912_cycle", transition=3 * STEP)
    assert np.array(chain.shown) == near([RED] * 4, 2)
    await wait(chain, 1.5 * STEP)
    # Halfway from red to the second step, cyan.
    assert np.array(chain.shown) == near([(128, 128, 128)] * 4, 3)
    await wait(chain, 1.5 * STEP)
    assert chain.shown == [BLUE] * 4

    await chain.turn_on(rgb_color=GREEN, transition=3 * STEP)
    assert chain.attributes()["effect"] == "off"
    assert np.array(chain.shown) == near([BLUE] * 4, 2)
    await wait(chain, 1.5 * STEP)
    # Halfway from the fifth step, yellow, to green.
    assert np.array(chain.shown) == near([(128, 255, 0)] * 4, 3)
    await wait(chain, 1.5 * STEP)
    assert chain.shown == [GREEN] * 4


async def test_effects_speeds_and_palettes_outlive_a_reload(chain):
    landing = await chain.add_segment("Landing", 3, 4)
    await set_speed(chain, 200)
    await set_palette(chain, "ocean", "select.landing_palette")
    await set_speed(chain, 35, "number.landing_speed")
    await chain.turn_on(effect="tm1912_cycle")
    await chain.turn_on(landing, effect="wipe_in")
    await wait(chain, 10)
    wiped = chain.shown[2:]
    assert all(blue > 200 > red for red, _, blue in wiped)

    await chain.reload()
    speeds = [float(chain.state(each)) for each in (SPEED, "number.landing_speed")]
    assert speeds == [200, 35]
    assert chain.state("select.landing_palette") == "ocean"
    assert chain.attributes(landing)["effect"] == "wipe_in"
    assert chain.attributes(chain.group(1))["effect"] == "tm1912_cycle"
    # The wipe does not play again.
    assert chain.shown == [WHITE, WHITE, *wiped]
    await wait(chain, STEP)
    assert chain.shown == [MAGENTA, MAGENTA, *wiped]


async def test_a_reload_during_a_wipe_out_leaves_the_light_off(chain):
    await chain.turn_on(effect="wipe_out", rgb_color=RED)
    await chain.reload()
    assert (chain.state(), chain.shown) == ("off", [DARK] * 4)


@pytest.mark.parametrize(
    "strings",
    [
        pytest.param(json.loads(path.read_bytes()), id=path.stem)
        for path in sorted(TRANSLATIONS.glob("*.json"))
    ],
)
async def test_every_effect_and_palette_has_a_name_of_its_own(chain, strings):
    def check(names, keys):
        assert names.keys() == set(keys)
        assert len(set(names.values()) - {""}) == len(names)

    entities = strings["entity"]
    for kind in ("chain", "group", "output"):
        check(
            entities["light"][kind]["state_attributes"]["effect"]["state"],
            [
                *chain.attributes()["effect_list"],
                *ONLY_ON_PANELS,
                *("mixed", "text", "image", "gauge", "value", "clock", "formula"),
            ],
        )
    check(entities["select"]["palette"]["state"], chain.attributes(PALETTE)["options"])


async def test_march_steps_a_whole_group_towards_the_end(add_chain):
    chain = await add_chain(length=4)
    await chain.call("pixel_chain.play", effect="march", colors="red, lime, black")
    assert chain.shown == [RED, GREEN, DARK, RED]
    await chain.clock.jump(0.4)
    assert chain.shown == [DARK, RED, GREEN, DARK]


async def test_blend_shows_every_colour_from_end_to_end_and_stays(add_chain):
    chain = await add_chain(length=5)
    await chain.call("pixel_chain.play", effect="blend", colors="red, lime, blue")
    expected = [RED, (255, 255, 0), GREEN, (0, 255, 255), BLUE]
    assert chain.shown == expected
    await chain.clock.jump(7)
    assert chain.shown == expected


@pytest.mark.parametrize(
    ("fields", "steps"),
    [
        ({"spacing": 2}, ["R..R..", ".R..R.", "..R..R", "R..R.."]),
        ({"spacing": 2, "reverse": True}, ["..R..R", ".R..R.", "R..R.."]),
        ({"spacing": 1, "width": 2, "colors": "red, blue"}, ["RR.BB.", ".RR.BB"]),
    ],
)
async def test_the_gaps_march_too(add_chain, fields, steps):
    chain = await add_chain(length=6)
    await chain.call("pixel_chain.play", effect="march", **{"colors": "red"} | fields)
    for step in steps:
        assert chain.shown == [{"R": RED, "B": BLUE, ".": DARK}[each] for each in step]
        await chain.clock.advance(0.36)
