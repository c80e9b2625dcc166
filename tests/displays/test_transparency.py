"""Notifications that let the light below through, or cover some ranges only."""

import asyncio

from homeassistant.exceptions import ServiceValidationError
import numpy as np
from PIL import Image
import pytest

from custom_components.pixel_chain.engine.effects import CATALOG
from tests.support.chain import BLUE, DARK, GREEN, RED, WHITE

from .conftest import drawing, seen

PANEL_ONLY = next(name for name, each in CATALOG.for_panels.items() if each.needs_plane)
DOTS = {"effect": "beads", "colors": "red, white", "spacing": 1, "transparent": True}


async def notify(chain, target=None, **fields):
    await chain.call("pixel_chain.notify", target, **{"duration": 60, **fields})


async def after(chain, seconds):
    await chain.clock.jump(seconds)
    await chain.next_frame()
    return chain.shown


async def test_dark_parts_show_the_look_and_lower_notifications(chain):
    await chain.turn_on(rgb_color=BLUE)
    await notify(chain, color="lime", ranges="3-4", duration=5)
    await notify(chain, **DOTS)
    assert chain.shown == [RED, BLUE, WHITE, GREEN]
    assert await after(chain, 5) == [RED, BLUE, WHITE, BLUE]
    await chain.turn_off()
    assert chain.shown == [RED, DARK, WHITE, DARK]


async def test_the_look_goes_on_moving_below(add_chain):
    chain = await add_chain(length=8)
    halves = [await chain.add_segment(str(n), n, n + 3) for n in (1, 5)]
    await chain.turn_on(halves, effect="tm1912_cycle")
    await notify(chain, halves[0], **DOTS)
    frames = [await after(chain, 2) for _ in range(3)]
    assert all(frame[:4] == [RED, frame[5], WHITE, frame[7]] for frame in frames)
    assert len({frame[1] for frame in frames}) == 3


@pytest.mark.parametrize("gamma", [1, 2.2])
async def test_a_soft_edge_keeps_the_sum_of_light(add_chain, gamma):
    chain = await add_chain(length=30, options={"gamma": gamma})
    await chain.turn_on(rgb_color=BLUE)
    await notify(chain, effect="comet", color="red", transparent=True)
    shown = np.array(await after(chain, 1))
    assert ((shown[:, 0] > 20) & (shown[:, 2] > 20)).any()
    assert abs(shown.sum(axis=1) - 255).max() <= 1


@pytest.mark.parametrize(
    "look",
    [
        {"color": [0, 0, 100]},
        {"color": "blue", "brightness": 100},
        {"effect": "march", "colors": [[0, 0, 100]]},
    ],
)
async def test_a_deep_or_dim_colour_is_no_dark_part(chain, look):
    await chain.turn_on(rgb_color=RED)
    await notify(chain, transparent=True, **look)
    assert any(blue and not red for red, _, blue in chain.shown)


async def test_black_hides_only_if_it_is_opaque(chain):
    await chain.turn_on(rgb_color=RED)
    await notify(chain, color="black", transparent=True)
    await notify(chain, color="black", ranges=2)
    assert chain.shown == [RED, DARK, RED, RED]


async def test_the_blend_stays_within_the_current_limit(add_chain):
    chain = await add_chain(length=40, options={"max_current": 300})
    await chain.turn_on(rgb_color=WHITE)
    limited = np.sum(chain.shown)
    await notify(chain, **DOTS)
    assert 0.9 * limited < np.sum(chain.shown) < 1.1 * limited < 40 * 255


@pytest.mark.parametrize("effect", ["picture: Ends", "playlist: Once"])
async def test_a_picture_keeps_its_place_on_ranges(chain, effect):
    await chain.paint(["red", "black", "black", "lime"])
    await chain.call("pixel_chain.save_picture", name="Ends")
    await chain.call(
        "pixel_chain.save_playlist", name="Once", entries=["picture: Ends"]
    )
    await chain.turn_on(rgb_color=BLUE, effect="off")
    await notify(chain, effect=effect, ranges="4-2", transparent=True)
    assert chain.shown == [BLUE, BLUE, BLUE, GREEN]


async def test_an_effect_runs_over_ranges_as_over_a_segment(add_chain):
    chain = await add_chain(length=12)
    part = await chain.add_segment("Part", ranges="9-6, 1-2")
    await notify(chain, part, effect="rainbow")
    expected = await after(chain, 1)
    await notify(chain, duration=0)
    await notify(chain, effect="rainbow", ranges="9-6, 1-2", speed=0)
    on_ranges = chain.shown
    await notify(chain, part, effect="rainbow", speed=0)
    assert chain.shown == on_ranges
    assert [each == DARK for each in on_ranges] == [each == DARK for each in expected]
    assert len(set(on_ranges)) == 7


async def test_ranges_lie_side_by_side_and_end_alone(chain):
    landing = await chain.add_segment("Landing", 2, 4, reverse=True)
    await notify(chain, landing, color="red", ranges=1)
    await notify(chain, landing, color="blue", ranges="2")
    await notify(chain, landing, color="lime", ranges=[3], id="post")
    assert chain.shown == [DARK, GREEN, BLUE, RED]
    await notify(chain, landing, ranges="2", duration=0)
    await notify(chain, landing, id="post", duration=0)
    assert chain.shown == [DARK, DARK, DARK, RED]


async def test_the_light_lists_its_ids_until_each_ends(chain):
    landing = await chain.add_segment("Landing", 3, 4)
    assert chain.attributes()["notifications"] == []
    await notify(chain, id="door", duration=2, priority=10)
    await notify(chain, id="post", duration=4)
    await notify(chain, id="rain")
    await notify(chain)
    await notify(chain, landing, id="cat")
    assert chain.attributes()["notifications"] == ["rain", "post", "door"]
    assert chain.attributes(landing)["notifications"] == ["cat"]
    # Both are covered when their time is over.
    for left in ["rain", "post"], ["rain"]:
        await chain.clock.advance(2.01)
        assert chain.attributes()["notifications"] == left
    await notify(chain, duration=0)
    assert chain.attributes()["notifications"] == []
    assert chain.attributes(landing)["notifications"] == []
    state = chain.hass.states.get(chain.light)
    assert "notifications" in state.state_info["unrecorded_attributes"]


async def test_a_gauge_lies_on_a_row_of_a_panel(hass, add_panel):
    panel = await add_panel(4, 2)
    await panel.turn_on(rgb_color=BLUE)
    hass.states.async_set("sensor.tank", "62.5", {"unit_of_measurement": "%"})
    fields = {"source": "sensor.tank", "colors": [[100, 0, 0]], "duration": 9}
    await panel.call("pixel_chain.show_gauge", ranges="8-5", transparent=True, **fields)
    half = pytest.approx((50, 0, 127.5), abs=1)
    assert panel.shown == [*[BLUE] * 5, half, (100, 0, 0), (100, 0, 0)]
    hass.states.async_set("sensor.tank", "25", {"unit_of_measurement": "%"})
    await panel.clock.advance(2)
    assert panel.shown == [*[BLUE] * 7, (100, 0, 0)]


async def test_white_light_hides_the_look_on_rgbw(add_chain):
    chain = await add_chain(chip="tm1824")
    await chain.turn_on(rgbw_color=(0, 0, 255, 0))
    await notify(chain, **DOTS)
    assert chain.shown == [
        (255, 0, 0, 0),
        (0, 0, 255, 0),
        (0, 0, 0, 255),
        (0, 0, 255, 0),
    ]


async def test_text_and_images_lie_over_a_panel(add_panel, www):
    panel = await add_panel(4, 4)
    await panel.turn_on(rgb_color=BLUE)
    image = drawing("r..#", ".g..")
    image.save(www / "top.png")
    fields = {"path": "www/top.png", "duration": 9, "transparent": True}
    await panel.call("pixel_chain.show_image", ranges="9-16", **fields)
    assert seen(panel) == ["bbbb", "bbbb", "rbb#", "bgbb"]
    Image.new("RGB", (4, 4), "green").save(www / "top.png")
    await panel.call("pixel_chain.show_image", **fields)
    assert all(green and not blue for _, green, blue in panel.shown)

    sign = await add_panel(16, 8, "Sign")
    await sign.call("pixel_chain.show_text", text="Hi", color="red")
    expected = [row.replace(".", "b") for row in seen(sign)]
    await sign.turn_on(rgb_color=BLUE, effect="off")
    await sign.call(
        "pixel_chain.show_text", text="Hi", color="red", duration=9, transparent=True
    )
    assert seen(sign) == expected


@pytest.mark.parametrize(("ended", "row"), [("1-2", "rg"), ("3-4", "..")])
async def test_an_end_on_ranges_overtakes_only_an_image_inside(
    add_panel,
    www,
    ended,
    row,
):
    panel = await add_panel(2, 2)
    drawing("rg").save(www / "row.png")
    fields = {"path": "www/row.png", "duration": 9, "ranges": "3-4"}
    await asyncio.gather(
        panel.call("pixel_chain.show_image", **fields),
        notify(panel, duration=0, ranges=ended),
    )
    assert seen(panel) == ["..", row]


async def test_ranges_outlive_a_change_of_shape(add_panel):
    panel = await add_panel(8, 8)
    part = await panel.add_segment("Part", 1, 8)
    await notify(panel, part, color="red", ranges="2, 7-8")
    await notify(panel, part, color="blue", ranges="5")
    await notify(panel, effect=PANEL_ONLY, ranges="33-64", transparent=True)
    await panel.try_segment("Part", 1, 4, subentry_id=panel.segment_id(part))
    await panel.set_options(columns=0)
    assert (await after(panel, 1))[:8] == [DARK, RED] + [DARK] * 6


@pytest.mark.parametrize(
    ("action", "fields", "message"),
    [
        ("notify", {"ranges": "60-65"}, "from 1 to 64"),
        ("notify", {"ranges": "1-3, 2"}, "group 2 a second time"),
        ("notify", {"transparent": "half"}, "transparent"),
        ("show_text", {"text": "Hi", "transparent": True}, "transparent.*duration"),
        ("show_text", {"text": "Hi", "ranges": "1-64"}, "ranges.*duration"),
        ("show_text", {"text": "Hi", "ranges": "1-8", "duration": 5}, "rows"),
    ],
)
async def test_bad_fields_show_nothing(add_panel, action, fields, message):
    panel = await add_panel(8, 8)
    with pytest.raises(ServiceValidationError, match=message):
        await panel.call(f"pixel_chain.{action}", **fields)
    await panel.next_frame()
    assert set(panel.shown) == {DARK}
