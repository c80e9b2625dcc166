"""Levels between the chips' steps: in fades, and at rest with `dithering`."""

import colorsys

from homeassistant.util.color import color_temperature_to_rgb
import numpy as np
import pytest

GAMMA = {"gamma": 2.2}
DITHERED = GAMMA | {"dithering": True}
WARM, ORANGE = {"color_temp_kelvin": 2700}, {"rgb_color": (255, 128, 0)}
WHITE, BLUE = {"rgb_color": (255, 255, 255)}, {"rgb_color": (0, 0, 255)}
# 2700 K as a screen colour.
WARM_RGB = np.array([255, 167, 87])


async def film(chain, seconds, frames=200):
    """Return what the chips hold: frames, groups, channels."""
    shown = [chain.shown]
    for _ in range(frames):
        await chain.clock.jump(seconds / frames)
        shown.append(chain.shown)
    return np.array(shown)


def degrees_apart(color, other):
    hues = [colorsys.rgb_to_hsv(*each[:3])[0] for each in (color, other)]
    return abs((hues[0] - hues[1] + 0.5) % 1 - 0.5) * 360


@pytest.mark.parametrize(
    ("chip", "color"),
    [
        ("tm1926d", WARM),
        ("tm1926d", WHITE),
        ("tm1926d", ORANGE),
        ("tm1926d", BLUE),
        ("tm1926d", {"rgb_color": (150, 60, 255)}),
        ("tm1824", WARM),
    ],
)
async def test_a_fade_between_off_and_a_tenth(add_chain, chip, color):
    chain = await add_chain(length=60, chip=chip, options=GAMMA)
    await chain.turn_on(brightness_pct=10, **color)
    rest = chain.shown[0]
    await chain.turn_off(transition=10)
    down = await film(chain, 10, 100)
    await chain.turn_on(transition=10)
    up = await film(chain, 10, 100)
    assert chain.shown == [rest] * 60

    for rising in up, down[::-1]:
        light = rising.sum(axis=(1, 2))
        assert len(set(light)) >= 50
        assert light[0] <= sum(rest) and light[5] > 0
        assert (np.diff(light[::10]) > 0).all(), "it moves in each tenth"
        assert np.diff(light).max() <= light[-1] / 15, "no jump, at the ends either"
        assert (np.diff(rising, axis=0) >= 0).all(), "no output flickers"
        for group in {tuple(each) for each in rising.reshape(-1, len(rest))}:
            if any(group):
                assert np.array_equal(np.sign(group), np.sign(rest))
                assert degrees_apart(group, rest) <= 10


async def test_a_fade_to_full_passes_through_no_other_hue(add_chain):
    chain = await add_chain(length=60, options=GAMMA)
    await chain.turn_on(transition=60, **WARM)
    frames = await film(chain, 20, 100)
    lit = {tuple(each) for each in frames.reshape(-1, 3)} - {(0, 0, 0)}
    assert max(degrees_apart(each, (255, 100, 24)) for each in lit) <= 12


async def test_a_segment_fades_early_and_leaves_its_neighbours_still(add_chain):
    chain = await add_chain(length=100, options=GAMMA)
    landing = await chain.add_segment("Landing", 41, 100)
    await chain.turn_on(brightness_pct=20, effect="wipe_in", **ORANGE)
    await chain.turn_off(landing)
    await chain.clock.jump(3)
    still = chain.shown[:40]
    await chain.turn_on(landing, brightness_pct=10, transition=10, **WARM)
    frames = await film(chain, 10, 100)
    assert (frames[:, :40] == still).all()
    light = frames[:, 40:].sum(axis=(1, 2))
    assert light[10] > 0 and len(set(light)) >= 30


@pytest.mark.parametrize(
    ("first", "then"),
    [
        ({"brightness_pct": 10, **WHITE}, {"brightness_pct": 13}),
        ({"brightness_pct": 10, **BLUE}, {"rgb_color": (255, 0, 255)}),
        ({"brightness_pct": 14, "effect": "wipe_in"}, {"brightness_pct": 16}),
    ],
)
async def test_a_fade_of_one_step_is_made_group_by_group(add_chain, first, then):
    chain = await add_chain(length=60, options=GAMMA)
    await chain.turn_on(**first)
    await chain.clock.jump(3)
    before = chain.shown
    await chain.turn_on(transition=10, **then)
    frames = np.array([before, *await film(chain, 10, 100)])
    light = frames.sum(axis=(1, 2))
    assert len(set(light)) >= 50
    assert np.abs(np.diff(light)).max() <= (light[-1] - light[0]) / 15


async def test_turning_a_faint_fade_round_makes_no_jump(add_chain):
    chain = await add_chain(length=60, options=GAMMA)
    await chain.turn_on(brightness_pct=10, transition=100, **WARM)
    await chain.clock.jump(40)
    before = chain.shown
    await chain.turn_on(brightness_pct=30, transition=1000)
    assert chain.shown == before


@pytest.mark.parametrize(
    ("hardware", "color"),
    [
        ({}, WARM),
        ({}, WHITE),
        ({}, BLUE),
        ({"chip": "tm1824"}, WARM),
        ({"layout": "ganged"}, {}),
    ],
)
async def test_dithered_each_percent_gives_more_light(add_chain, hardware, color):
    chain = await add_chain(length=60, options=DITHERED, **hardware)
    light = [0]
    for percent in (*range(1, 31), 98, 99, 100):
        await chain.turn_on(brightness_pct=percent, **color)
        light.append(np.sum(chain.shown))
    assert (np.diff(light) > 0).all()


@pytest.mark.parametrize("percent", [1, 2, 5, 10, 20, 50])
async def test_dithered_the_mean_hue_is_right_and_stays_still(add_chain, percent):
    chain = await add_chain(length=60, options=DITHERED)
    await chain.turn_on(brightness_pct=percent, **WARM)
    frames = await film(chain, 5, 5)
    assert (frames == frames[0]).all()
    mean, exact = frames[0].mean(axis=0), (WARM_RGB / 255) ** 2.2
    assert mean / mean[0] == pytest.approx(exact, abs=0.07 if percent < 5 else 0.03)
    if percent >= 10:
        level = (round(percent * 255 / 100) / 255) ** 2.2 * 255
        assert mean[0] == pytest.approx(level, abs=0.03)


async def test_dithered_an_effect_has_levels_between_the_steps(add_chain):
    chain = await add_chain(length=60, options=DITHERED)
    await chain.turn_on(brightness_pct=10, effect="breathe")
    rising = await film(chain, 2.4, 60)
    assert len(set(rising.sum(axis=(1, 2)))) >= 40
    assert (np.diff(rising, axis=0) >= 0).all()


async def test_dithered_every_lit_view_emits_light(add_chain):
    chain = await add_chain(length=12, options=DITHERED)
    landing = await chain.add_segment("Landing", 7, 9)
    await chain.turn_on(brightness=1, **WARM)
    assert np.any(chain.shown[6:9])
    await chain.turn_off()
    await chain.turn_on(chain.group(4))
    assert [any(each) for each in chain.shown] == [n == 3 for n in range(12)]
    await chain.turn_off()
    await chain.call("pixel_chain.notify", landing, brightness=1)
    assert np.sum(chain.shown) == 9


async def test_dithered_whole_steps_stay_as_given(add_chain):
    chain = await add_chain(length=60, options={"gamma": 1, "dithering": True})
    await chain.turn_on(rgb_color=(255, 1, 128))
    assert chain.shown == [(255, 1, 128)] * 60


@pytest.mark.parametrize("limit", [47, 60, 500])
async def test_dithered_the_limit_holds_and_is_used(add_chain, limit):
    chain = await add_chain(length=60, options=DITHERED | {"max_current": limit})
    await chain.turn_on(transition=2, **WARM)
    # 15 chips at 3 mA, and 17 mA an output.
    currents = 45 + (await film(chain, 2, 40)).sum(axis=(1, 2)) * 17 / 255
    assert currents.max() <= limit
    assert currents[-1] > limit - 0.4


@pytest.mark.parametrize("led", [2000, 2200, 2700, 4000, 6500, 10_000])
async def test_a_tm1824_gets_evenly_cooler(add_chain, led):
    options = GAMMA | {"white_temperature": led}
    chain = await add_chain(length=46, chip="tm1824", options=options)
    await chain.paint([f"{kelvin}K" for kelvin in range(2000, 6501, 100)])
    shown = np.array(chain.shown)
    own = (np.array(color_temperature_to_rgb(led)) / 255) ** 2.2
    red, _, blue = (shown[:, :3] + shown[:, 3:] * own).T
    assert (np.diff(blue / red) > 0).all()
    assert np.abs(np.diff(shown, axis=0)).max() <= 64


async def test_a_look_fades_out_with_its_old_palette_and_speed(add_chain):
    chain, twin = await add_chain(length=8), await add_chain("Twin", length=8)
    await chain.call("select.select_option", "select.stairs_palette", option="ocean")
    await chain.call("number.set_value", "number.stairs_speed", value=900)
    await chain.turn_on(effect="gradient")
    await chain.call("pixel_chain.save_picture", name="Sea")
    await chain.call("select.select_option", "select.stairs_palette", option="default")
    await chain.call("number.set_value", "number.stairs_speed", value=100)
    await chain.turn_on([chain.light, twin.light], effect="stripes")
    await chain.turn_on(effect="picture: Sea", transition=1000)
    await chain.clock.jump(3)
    assert np.array(chain.shown) == pytest.approx(np.array(twin.shown), abs=2)


@pytest.mark.parametrize("kelvin", [2000, 2700, 6500])
async def test_the_white_led_alone_takes_the_lowest_levels(add_chain, kelvin):
    chain = await add_chain(length=1, chip="tm1824", options=GAMMA)
    shown = {}
    for percent in (*range(1, 13), 25):
        await chain.turn_on(brightness_pct=percent, color_temp_kelvin=kelvin)
        shown[percent] = chain.shown[0]
    assert any(shown.pop(25)[:3])
    assert shown[1] == (0, 0, 0, 1)
    assert all(white and not any(rgb) for *rgb, white in shown.values())
    # 255 * 0.12 ** 2.2 is 2.4. At 2000 K the white LED has a quarter of that.
    assert shown[12][3] == (1 if kelvin == 2000 else 2)


@pytest.mark.parametrize("kelvin", [2000, 2700, 6500])
@pytest.mark.parametrize("led", [4000, 6500])
async def test_dithered_no_group_of_a_dim_white_is_coloured(add_chain, kelvin, led):
    options = DITHERED | {"white_temperature": led}
    chain = await add_chain(length=60, chip="tm1824", options=options)
    for percent in range(1, 25):
        await chain.turn_on(brightness_pct=percent, color_temp_kelvin=kelvin)
        assert {white > 0 for *rgb, white in chain.shown if any(rgb)} <= {True}
        assert any(white for *_, white in chain.shown)


@pytest.mark.parametrize("kelvin", [2000, 2700])
async def test_dithered_a_white_fades_through_no_coloured_group(add_chain, kelvin):
    chain = await add_chain(length=60, chip="tm1824", options=DITHERED)
    await chain.turn_on(brightness=100, color_temp_kelvin=kelvin, transition=10)
    rising = await film(chain, 10, frames=50)
    await chain.turn_off(transition=10)
    for frames in rising, await film(chain, 10, frames=50):
        coloured = frames[frames[..., :3].any(axis=2)]
        assert len(coloured)
        assert coloured[:, 3].all()
