"""Decodes and fonts that take a while: what overtakes them, and what they outlive."""

import asyncio
from contextlib import asynccontextmanager
import threading
from unittest.mock import patch

from homeassistant.exceptions import HomeAssistantError
from PIL import ImageFont
import pytest

from custom_components.pixel_chain.actions import displays, pictures, texts
from tests.displays.conftest import get_picture
from tests.support.chain import BLUE, DARK, DOMAIN, GREEN, RED
from tests.support.clock import until
from tests.support.disk import full_disk

from .conftest import SAVE, file_of, image_files, saved

NOTIFY = "pixel_chain.notify"
READERS = {
    "show_image": (displays, "read_image"),
    "show_text": (texts, "draw_text"),
    "save_picture": (pictures, "read_picture"),
}


@asynccontextmanager
async def slow(chain, action, target=None, **fields):
    """Hold an action in its reader for as long as the block runs."""
    module, name = READERS[action]
    read, began, go = getattr(module, name), threading.Event(), threading.Event()

    def held(*args):
        began.set()
        assert go.wait(60)
        return read(*args)

    data = {"entity_id": target or chain.light, **fields}
    with patch.object(module, name, held):
        call = asyncio.create_task(
            chain.hass.services.async_call(DOMAIN, action, data, blocking=True)
        )
        try:
            with chain.clock.running():
                await until(lambda: began.is_set() or call.done())
            yield
        finally:
            go.set()
            await call
    await chain.next_frame()


@pytest.fixture
def slow_red(panel, image):
    return lambda target=None, **fields: slow(
        panel, "show_image", target, path=image(255), **fields
    )


@pytest.fixture
async def top(panel):
    return await panel.add_segment("Top", 1, 8, shape={"columns": 4})


@pytest.mark.parametrize(
    ("later", "shown"),
    [
        ([("light.turn_off", {})], DARK),
        ([("light.turn_on", {"rgb_color": BLUE})], BLUE),
        ([("pixel_chain.set_groups", {"colors": ["blue"] * 16})], BLUE),
        ([("light.turn_on", {"brightness": 100})], (100, 0, 0)),
        ([("light.turn_off", {}), ("light.turn_on", {})], RED),
    ],
)
async def test_a_later_command_has_the_last_word(panel, slow_red, later, shown):
    async with slow_red():
        for action, fields in later:
            await panel.call(action, **fields)
    assert set(panel.shown) == {shown}


async def test_a_later_scene_has_the_last_word(panel, slow_red, snapshot):
    await panel.turn_on(rgb_color=BLUE)
    await snapshot(panel)
    async with slow_red():
        await panel.call("scene.turn_on", "scene.before")
    assert set(panel.shown) == {BLUE}


async def test_a_later_text_beats_a_slow_font(add_panel, www):
    (www / "font.ttf").write_bytes(ImageFont.load_default(8).font_bytes)
    sign = await add_panel(16, 12, "Sign")
    async with slow(sign, "show_text", text="A", font="www/font.ttf"):
        await sign.call("pixel_chain.show_text", text="B")
    assert sign.attributes()["text"] == "B"


async def test_a_command_to_a_segment_costs_the_image_only_that(panel, top, slow_red):
    async with slow_red():
        await panel.turn_on(top, rgb_color=BLUE)
    assert panel.shown == [BLUE] * 8 + [RED] * 8


@pytest.mark.parametrize(("off_first", "rest"), [(False, RED), (True, DARK)])
async def test_a_later_brightness_dims_a_segments_part_of_the_image(
    panel, top, slow_red, off_first, rest
):
    await panel.turn_on(rgb_color=GREEN)
    async with slow_red():
        if off_first:
            await panel.turn_off()
        await panel.turn_on(top, brightness=50)
    assert panel.shown == [(50, 0, 0)] * 8 + [rest] * 8


async def test_off_to_the_chain_beats_a_segments_image(panel, top, slow_red):
    async with slow_red(top):
        await panel.turn_off()
    assert set(panel.shown) == {DARK}


async def test_a_slow_image_does_not_overtake_the_next(hass, panel, slow_red, image):
    async with slow_red():
        data = {"entity_id": panel.light, "path": image(9)}
        await hass.services.async_call(DOMAIN, "show_image", data)
    await hass.async_block_till_done()
    await panel.next_frame()
    assert set(panel.shown) == {(9, 0, 0)}


@pytest.mark.parametrize(
    ("later", "shown"),
    [
        ({"duration": 0}, [GREEN, GREEN]),
        ({"duration": 0, "id": "other"}, [RED, RED]),
        ({"duration": 5, "id": "door", "color": "blue"}, [BLUE, GREEN]),
        ({"duration": 5, "color": "blue"}, [BLUE, RED]),
    ],
)
async def test_notifications_keep_their_order(panel, slow_red, later, shown):
    await panel.turn_on(rgb_color=GREEN)
    async with slow_red(duration=20, id="door"):
        await panel.call(NOTIFY, **later)
    first = panel.shown[0]
    await panel.clock.advance(6)
    assert [first, panel.shown[0]] == shown


@pytest.mark.parametrize("end", ["async_reload", "async_unload", "async_remove"])
@pytest.mark.parametrize("action", ["show_image", "save_picture"])
async def test_work_that_outlives_its_chain_is_refused(
    hass, panel, show, image, action, end
):
    fields = {"path": image(255)}
    if action == "save_picture":
        await show(255)
        await panel.call(SAVE, name="Old")
        fields = {"name": "Late", "data": await get_picture(panel, "Old")}
    folder, files = file_of(panel).parent, {}

    def on_disk():
        return {each: each.read_bytes() for each in folder.rglob("*") if each.is_file()}

    async def outlive():
        async with slow(panel, action, **fields):
            with panel.clock.running():
                await getattr(hass.config_entries, end)(panel.entry.entry_id)
                if end == "async_reload":
                    await panel.call(SAVE, name="New")
            files.update(on_disk())

    with pytest.raises(HomeAssistantError, match="reloaded, disabled or deleted"):
        await outlive()
    ours = [each for each in on_disk() if panel.entry.entry_id in str(each)]
    assert [each for each in ours if on_disk()[each] != files.get(each)] == []
    assert end != "async_remove" or ours == []
    assert end != "async_reload" or saved(panel)[-1] == "picture: New"


async def test_an_image_that_outlives_its_segment_is_refused(
    hass, panel, top, slow_red
):
    with pytest.raises(HomeAssistantError, match="reloaded, disabled or deleted"):
        async with slow_red(top):
            hass.config_entries.async_remove_subentry(
                panel.entry, panel.segment_id(top)
            )
    assert image_files(panel) == set()


async def test_a_stopped_chain_refuses_commands(hass, chain):
    with chain.clock.running():
        await chain.entry.runtime_data.async_stop()
    with pytest.raises(HomeAssistantError, match="reloaded, disabled or deleted"):
        await chain.turn_on()


@pytest.fixture
async def red_data(panel):
    """Return a red picture's data, and leave the panel blue."""
    await panel.turn_on(rgb_color=RED)
    await panel.call(SAVE, name="Flag")
    await panel.turn_on(rgb_color=BLUE)
    return await get_picture(panel, "Flag")


@pytest.mark.parametrize(("later", "shown"), [("FLAG", BLUE), ("Other", RED)])
async def test_a_later_save_of_a_picture_wins(panel, red_data, later, shown):
    await panel.call(SAVE, name="Flag")
    async with slow(panel, "save_picture", name="Flag", data=red_data):
        await panel.call(SAVE, name=later)
    await panel.turn_on(rgb_color=GREEN)
    await panel.turn_on(effect="picture: Flag")
    assert set(panel.shown) == {shown}


async def test_a_later_deletion_of_a_picture_wins(panel, red_data):
    async with slow(panel, "save_picture", name="Flag", data=red_data):
        await panel.call("pixel_chain.delete_picture", name="Flag")
    assert saved(panel) == []


async def test_a_later_save_wins_only_on_its_own_light(panel, top, red_data):
    async with slow(panel, "save_picture", top, name="New", data=red_data):
        await panel.call(SAVE, name="New")
    await panel.turn_on(top, effect="picture: New")
    assert panel.shown == [RED] * 8 + [BLUE] * 8


async def test_a_refused_save_does_not_win(panel, red_data):
    async with slow(panel, "save_picture", name="New", data=red_data):
        with full_disk(), pytest.raises(HomeAssistantError):
            await panel.call(SAVE, name="New")
    await panel.turn_on(effect="picture: New")
    assert set(panel.shown) == {RED}
