"""A colour filters an effect, but never hides it."""

import numpy as np
import pytest

from custom_components.pixel_chain.engine.chain.commands import (
    Command,
    Notify,
    SetView,
    Tune,
)
from custom_components.pixel_chain.engine.chain.geometry import Geometry, Layout
from custom_components.pixel_chain.engine.chips.models import CHIPS
from custom_components.pixel_chain.engine.effects import CATALOG
from custom_components.pixel_chain.engine.effects.palettes import PALETTES
from tests.properties.chains import ask, new_player
from tests.support.chain import BLUE, GREEN, RED

SATURATED = [RED, GREEN, BLUE, (0, 255, 255), (120, 0, 255), (255, 100, 0)]


def reaches_half(player, effect):
    """Return whether any output gets to half of a saturated colour's 255."""
    seconds = CATALOG[effect].seconds or 60
    return any(max(player.frame(seconds * n / 701)) >= 127 for n in range(701))


@pytest.mark.parametrize("effect", CATALOG.for_lines)
def test_every_effect_shows_in_every_saturated_colour(effect):
    # Each effect meets three of the palettes, and all palettes have their turn.
    turn = list(CATALOG.for_lines).index(effect)
    palettes = ["default", *list(PALETTES)[turn % 6 :: 6]]
    geometry = Geometry(CHIPS["tm1824" if turn % 2 else "tm1913"], 24, Layout.COLOR)
    for color in SATURATED:
        rgbw = (*color, 0)
        for palette in palettes:
            player = new_player(geometry)
            ask(player, Tune("chain", {"palette": palette}))
            ask(player, SetView("chain", Command(rgbw=rgbw, effect=effect)))
            assert reaches_half(player, effect), (color, palette)
        player = new_player(geometry)
        ask(player, Notify("chain", 1000, Command(rgbw=rgbw, effect=effect)))
        assert reaches_half(player, effect), color


async def film(chain, seconds):
    frames = []
    for _ in range(60):
        await chain.clock.jump(seconds / 60)
        frames.append(chain.shown)
    return np.array(frames)


@pytest.mark.parametrize(
    "effect",
    # The last two come to their own blue only after the notification's 5 s.
    ["heartbeat", "lava_lamp", "fire", "fireflies", "seven_color_fade", "tm1913_cycle"],
)
async def test_a_blue_notification_is_blue_and_moves(add_chain, effect):
    chain = await add_chain(length=24, options={"gamma": 2.2})
    await chain.call("pixel_chain.notify", color="blue", effect=effect)
    red, green, blue = (await film(chain, 4.9)).T
    assert not red.any() and not green.any()
    assert blue.max() >= 128 and np.ptp(blue, axis=1).max() > 50


async def test_a_palette_gives_way_to_the_colour(add_chain):
    chain = await add_chain(length=24, options={"gamma": 2.2})
    await chain.turn_on(effect="comet", rgb_color=BLUE)
    # Steps this long pass the frames drawn ahead, which are a few ms off the clock.
    plain = await film(chain, 33)
    await chain.call(
        "select.select_option", "select.stairs_palette", option="christmas"
    )
    await chain.turn_on(effect="comet", rgb_color=BLUE)
    assert await film(chain, 33) == pytest.approx(plain, abs=1)
    assert plain[..., 2].max() > 200


async def test_each_group_is_judged_by_its_own_colour(chain):
    await chain.turn_on(effect="heartbeat")
    await chain.turn_on(chain.group(2), effect="heartbeat", rgb_color=BLUE)
    peaks = (await film(chain, 1.4)).max(axis=0)
    assert peaks[1, :2].tolist() == [0, 0] and peaks[1, 2] > 200
    assert peaks[2, 0] > 200 and peaks[2, 2] < 30


async def test_a_colour_that_gets_through_still_filters(chain):
    await chain.turn_on(effect="tm1912_cycle", rgb_color=BLUE)
    steps = (await film(chain, 13.4))[:, 0, 2]
    # White, cyan, magenta and blue hold blue. Yellow, green and red hold none.
    assert set(steps[:33]) == {255} and set(steps[36:]) == {0}


async def play(chain, effect, **fields):
    await chain.call("pixel_chain.play", effect=effect, **fields)


@pytest.mark.parametrize("colors", [["red"], ["#300000", "#003000"], ["#000040"]])
@pytest.mark.parametrize("effect", ["comet", "fire", "stripes"])
async def test_the_users_own_colours_give_way_too(add_chain, effect, colors):
    chain = await add_chain(length=24, options={"gamma": 2.2})
    await chain.call("pixel_chain.save_palette", name="Mine", colors=colors)
    await chain.call("select.select_option", "select.stairs_palette", option="Mine")
    await chain.turn_on(effect=effect, rgb_color=BLUE)
    red, green, blue = (await film(chain, 5)).T
    assert blue.max() >= 128 > blue.min() and not red.any() and not green.any()


async def test_white_leaves_dark_colours_as_they_are(chain):
    await play(chain, "blink", colors=["#000040"])
    assert chain.shown == [(0, 0, 64)] * 4


async def test_the_background_fills_the_dark_and_dims_with_the_light(chain):
    await play(chain, "blink", colors=["#000080"], background=[200, 100, 0])
    assert chain.shown == [(0, 0, 128)] * 4
    await chain.clock.jump(0.7)
    assert chain.shown == [(200, 100, 0)] * 4
    await chain.turn_on(brightness=51)
    assert chain.shown == [(40, 20, 0)] * 4


async def test_the_background_takes_no_tint_and_fades_out_with_its_look(chain):
    await play(chain, "blink", background="lime")
    await chain.turn_on(effect="blink", rgb_color=RED)
    assert {tuple(each) for each in (await film(chain, 1))[:, 0]} >= {RED, GREEN}
    await chain.turn_on(rgb_color=BLUE, transition=1000)
    assert (await film(chain, 1))[:, 0].max(axis=0) == pytest.approx(
        (255, 255, 0), abs=1
    )


@pytest.mark.parametrize(
    ("hardware", "shown"),
    [({"chip": "tm1824"}, (0, 0, 0, 100)), ({"layout": "ganged"}, (100, 100, 100))],
)
async def test_a_grey_background_on_other_leds(add_chain, hardware, shown):
    chain = await add_chain(**hardware)
    await play(chain, "blink", background=[100, 100, 100])
    await chain.clock.jump(0.7)
    assert chain.shown == [shown] * 4


async def test_a_notification_brings_no_background_along(chain):
    await play(chain, "blink", colors=["red"], background="blue")
    await chain.call("pixel_chain.notify", effect="blink")
    frames = await film(chain, 1)
    assert (frames.min(axis=2) == frames.max(axis=2)).all()


@pytest.mark.parametrize("effect", ["breathe", "fire", "lava_lamp"])
async def test_painted_keeps_each_groups_hue(chain, effect):
    await chain.paint([RED, BLUE, GREEN, (255, 0, 255)])
    await play(chain, effect, palette="painted")
    frames = await film(chain, 20)
    lit = [[1, 0, 0], [0, 0, 1], [0, 1, 0], [1, 0, 1]]
    assert frames.any(axis=0).tolist() == lit
    assert frames.max() >= 128 and np.ptp(frames, axis=0).max() > 20


@pytest.mark.parametrize("columns", [8, 40])
async def test_a_panels_effects_show_in_every_primary(add_chain, columns):
    options = {"gamma": 2.2, "columns": columns}
    chain = await add_chain(length=8 * columns, options=options)
    player = chain.entry.runtime_data.player
    for name in (
        name for name, effect in CATALOG.for_lines.items() if effect.fills_plane
    ):
        for color in RED, GREEN, BLUE:
            ask(
                player,
                Notify("chain", 60, Command(rgbw=(*color, 0), effect=name), id="test"),
            )
            assert reaches_half(player, name), (name, color)
