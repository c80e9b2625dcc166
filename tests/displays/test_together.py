"""Text and images beside a chain's other features."""

import json

import pytest

from tests.support.chain import DARK, RED

from .conftest import drawing, ink, seen

TEXT, IMAGE = "pixel_chain.show_text", "pixel_chain.show_image"


async def test_two_panels_on_one_chain(add_chain, www, snapshot):
    chain = await add_chain(length=30)
    sign = await chain.add_segment("Sign", ranges="1-15", shape={"columns": 3})
    logo = await chain.add_segment("Logo", ranges="16-30", shape={"columns": 3})
    drawing("r").save(www / "a.png")
    await chain.call(TEXT, sign, text="T", color="red")
    await chain.call(IMAGE, logo, path="www/a.png", fit="cover")
    both = [RED if dot == "#" else DARK for dot in "###" + ".#." * 4 + "#" * 15]
    assert chain.shown == both
    await chain.call("pixel_chain.save_picture", name="Both")
    await snapshot(chain)
    for action, target, fields in (
        ("scene.turn_on", "scene.before", {}),
        ("light.turn_on", None, {"effect": "picture: Both"}),
    ):
        await chain.turn_on([sign, logo], effect="rainbow")
        await chain.reload()
        await chain.call(action, target, **fields)
        await chain.next_frame()
        assert chain.shown == both


async def test_a_scene_of_all_the_lights(hass, add_panel, snapshot):
    panel = await add_panel(3, 5, group_lights=True)
    await panel.call(TEXT, text="T", color="red")
    before = seen(panel)
    data = {"scene_id": "all", "snapshot_entities": [panel.light, *panel.groups]}
    await hass.services.async_call("scene", "create", data, blocking=True)
    await panel.turn_on(effect="rainbow")
    await panel.call("scene.turn_on", "scene.all")
    await panel.next_frame()
    assert seen(panel) == before


async def test_one_text_fades_into_the_next(add_panel):
    panel = await add_panel(3, 5, transition=2)
    await panel.call(TEXT, text="T")
    await panel.clock.advance(2)
    await panel.call(TEXT, text="L")
    await panel.clock.advance(1)
    assert seen(panel) == ["#??", "??.", "??.", "??.", "?#?"]
    await panel.clock.advance(1)
    assert seen(panel) == ["#.."] * 4 + ["###"]


@pytest.mark.parametrize(
    ("chip", "layout", "lit"),
    [("sk6812_rgbw", "color", (0, 0, 0, 255)), ("tm1926d", "ganged", (255,) * 3)],
)
async def test_other_leds(add_chain, www, chip, layout, lit):
    panel = await add_chain(length=15, chip=chip, layout=layout, options={"columns": 3})
    drawing("###", *[".#."] * 4).save(www / "a.png")
    for action, fields in ((TEXT, {"text": "T"}), (IMAGE, {"path": "www/a.png"})):
        await panel.call(action, **fields)
        assert panel.shown[3:6] == [(0,) * len(lit), lit, (0,) * len(lit)]


async def test_a_text_follows_the_panel_s_new_shape(add_panel):
    panel = await add_panel(7, 5)
    await panel.call(TEXT, text="L")
    await panel.set_options(shape={"columns": 5})
    assert ink(panel) == ["#..."] * 6 + ["####"]


async def test_a_clock_stores_little(add_panel, www, hass_storage):
    panel = await add_panel(32, 8)
    for minute in range(60):
        await panel.call(TEXT, text=f"12:{minute:02}")
        await panel.clock.jump(60)
    await panel.hass.async_block_till_done()
    ours = {
        key: each for key, each in hass_storage.items() if panel.entry.entry_id in key
    }
    assert [key.rpartition(".")[2] for key in ours] == ["state"]
    assert len(json.dumps(ours)) < 1500
    assert not list(www.parent.glob(".storage/*.images"))
