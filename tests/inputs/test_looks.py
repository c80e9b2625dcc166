"""A look with a source goes wherever looks go, and stays current there."""

from base64 import b64decode
from itertools import batched

from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
import pytest

from tests.card.test_undo import Painter
from tests.support.chain import RED
from tests.support.home import answer, as_the_editor_saves, perform, store_scenes

from .conftest import GAUGE, TANK, bar, fill, rename


async def picture(chain, _user):
    await chain.call("pixel_chain.save_picture", name="Tank")
    return lambda: chain.turn_on(effect="picture: Tank")


async def picture_data(chain, _user):
    await chain.call("pixel_chain.save_picture", name="Old")
    data = (await answer(chain, "get_picture", name="Old"))["data"]
    await chain.call("pixel_chain.delete_picture", name="Old")
    await chain.call("pixel_chain.save_picture", name="Tank", data=data)
    return lambda: chain.turn_on(effect="picture: Tank")


async def library_file(chain, user):
    recall = await picture(chain, user)
    content = await user.export()
    await chain.call("pixel_chain.delete_picture", name="Tank")
    assert await user.load(content) == ["Tank"]
    return recall


async def playlist(chain, user):
    await picture(chain, user)
    await chain.call(
        "pixel_chain.save_playlist", name="P", entries=["picture: Tank"], transition=0
    )
    return lambda: chain.turn_on(effect="playlist: P")


async def notified_picture(chain, user):
    await picture(chain, user)
    return lambda: chain.call("pixel_chain.notify", effect="picture: Tank", duration=60)


async def notified_playlist(chain, user):
    await playlist(chain, user)
    return lambda: chain.call("pixel_chain.notify", effect="playlist: P", duration=60)


async def scene(chain, _user):
    await store_scenes(chain, tank=as_the_editor_saves(chain, chain.light))
    return lambda: perform(chain, "scene.turn_on", entity_id="scene.tank")


KEEPERS = pytest.mark.parametrize(
    "keep",
    [
        picture,
        picture_data,
        library_file,
        playlist,
        notified_picture,
        notified_playlist,
        scene,
    ],
)


@pytest.fixture
async def chain(chain):
    await chain.call(GAUGE, source=TANK)
    return chain


async def assert_follows(chain, entity_id):
    for groups in (1, 3):
        await fill(chain, 25 * groups, entity_id)
        assert chain.shown == bar(groups)


async def test_it_dims_and_survives_a_restart(chain):
    await chain.turn_on(brightness=100)
    assert chain.shown == bar(2, (100, 100, 100))
    await chain.reload()
    await fill(chain, 75)
    assert chain.shown == bar(3, (100, 100, 100))


@KEEPERS
async def test_what_is_kept_stays_current(chain, user, keep):
    recall = await keep(chain, user)
    await chain.turn_on(rgb_color=RED)
    await chain.reload()
    await fill(chain, 100)
    await recall()
    assert chain.shown == bar(4)
    await assert_follows(chain, TANK)


@KEEPERS
async def test_what_is_kept_follows_a_rename(chain, user, keep):
    recall = await keep(chain, user)
    await chain.turn_on(rgb_color=RED)
    await rename(chain, TANK, "sensor.cistern")
    await chain.reload()
    await recall()
    await assert_follows(chain, "sensor.cistern")


@KEEPERS
async def test_what_shows_follows_a_rename_and_keeps_its_name(chain, user, keep):
    recall = await keep(chain, user)
    await chain.turn_on(rgb_color=RED)
    await recall()
    names = [chain.attributes().get(key) for key in ("effect", "picture")]
    await rename(chain, TANK, "sensor.cistern")
    assert chain.shown == bar(2)
    assert [chain.attributes().get(key) for key in ("effect", "picture")] == names
    await assert_follows(chain, "sensor.cistern")


async def test_a_light_that_is_off_follows_a_rename(chain):
    await chain.turn_off()
    await rename(chain, TANK, "sensor.cistern")
    assert chain.state() == "off"
    await chain.turn_on()
    assert chain.attributes()["gauge"] == "sensor.cistern"
    await assert_follows(chain, "sensor.cistern")


async def test_a_stopped_chain_follows_renames_at_its_next_start_only(chain, user):
    recall, entries = await picture(chain, user), chain.hass.config_entries
    await entries.async_unload(chain.entry.entry_id)
    await rename(chain, TANK, "sensor.well")
    await rename(chain, "sensor.well", "sensor.cistern")
    await chain.reload()
    await assert_follows(chain, "sensor.cistern")

    # The old id now belongs to another entity.
    await fill(chain, 100)
    await chain.call(GAUGE, source=TANK)
    await chain.reload()
    assert chain.shown == bar(4)
    await recall()
    assert chain.shown == bar(3)


async def test_undo_brings_it_back_current_and_renamed(chain, user):
    me = Painter(user.browser, chain.light)
    await me.change("light.turn_on", rgb_color=RED)
    await rename(chain, TANK, "sensor.cistern")
    assert await me.undo() == "undone"
    await assert_follows(chain, "sensor.cistern")


async def test_thumbnails_and_drafts_show_the_present_value(chain, user):
    await picture(chain, user)
    data = (await answer(chain, "get_picture", name="Tank"))["data"]
    await chain.turn_off()
    for groups in (1, 3):
        await fill(chain, 25 * groups)
        for command, key, fields in (
            ("thumbnail", "frame", {"name": "Tank"}),
            ("draw_picture", "frames", {"data": data}),
        ):
            drawn = await user.browser.ask(
                f"pixel_chain/{command}", entity_id=chain.light, **fields
            )
            frame = batched(b64decode(drawn["result"][key]), 3, strict=True)
            assert list(frame) == bar(groups)


async def test_a_gauge_for_a_running_source_outlasts_its_rename(hass, add_chain):
    helper = {"wash": {"min": 0, "max": 4, "initial": 3}}
    assert await async_setup_component(hass, "input_number", {"input_number": helper})
    # Set up later, a chain hears of a rename after the entity has left its old id.
    chain = await add_chain()
    await chain.call(GAUGE, source="input_number.wash", while_active=True)
    new = "input_number.dry"
    er.async_get(hass).async_update_entity("input_number.wash", new_entity_id=new)
    await chain.clock.advance(1)
    assert chain.shown == bar(3)
    assert chain.attributes()["notifications"] == [new]
    await perform(chain, "input_number.set_value", entity_id=new, value=4)
    assert chain.shown == bar(0)


async def test_a_value_follows_a_rename_in_a_picture(add_chain, chain):
    options = {"columns": 32, "group_lights": False}
    panel = await add_chain("Panel", length=256, options=options)
    await panel.call("pixel_chain.show_value", source=TANK, icon="none")
    await panel.call("pixel_chain.save_picture", name="Tank")
    await panel.call("pixel_chain.show_text", text="75%")
    written = panel.shown
    await rename(panel, TANK, "sensor.cistern")
    await panel.reload()
    await panel.turn_on(effect="picture: Tank")
    assert panel.shown != written
    await fill(panel, 75, "sensor.cistern")
    assert panel.shown == written
