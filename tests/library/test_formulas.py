"""The home's formulas: their actions, their file, renaming, and the library's file."""

import json

from homeassistant.core import Context
from homeassistant.exceptions import (
    HomeAssistantError,
    ServiceValidationError,
    Unauthorized,
)
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
import pytest

from tests.library.conftest import RefusedError, get, library_file, save, saved
from tests.storage.conftest import only_notice
from tests.storage.test_palettes import restart
from tests.support.chain import BLUE, DOMAIN, GREEN, RED
from tests.support.disk import full_disk
from tests.support.home import perform

FILE = "pixel_chain.formulas"
REDS, GREENS, BLUES = "rgb(1, 0, 0)", "rgb(0, 1, 0)", "rgb(0, 0, 1)"
SECRET = 'value("sensor.secret")'


async def write(chain, name, formula):
    await perform(chain, "pixel_chain.save_formula", name=name, formula=formula)


async def shown_with(chain, effect):
    await chain.call("pixel_chain.play", effect=effect, transition=0)
    return chain.shown[0]


def line(name, formula):
    return {"kind": "formula", "name": name, "formula": formula}


def stored(hass_storage):
    return {f["name"]: f["formula"] for f in hass_storage[FILE]["data"]["formulas"]}


async def test_save_edit_get_and_delete(hass, chain, add_chain, hass_storage):
    porch = await add_chain("Porch")
    await write(chain, "Glow", REDS)
    assert stored(hass_storage) == {"Glow": REDS}
    assert await shown_with(porch, "formula: glow") == RED
    await save(chain, "formula", "GLOW", formula=BLUES)
    await porch.next_frame()
    assert (porch.shown[0], saved(porch)) == (BLUE, ["formula: GLOW"])

    fields = {"name": "GLOW", "formula": BLUES}
    assert await get(chain, "formula", "glow") == fields
    assert fields == await hass.services.async_call(
        DOMAIN, "get_formula", {"name": "glow"}, blocking=True, return_response=True
    )
    await perform(chain, "pixel_chain.delete_formula", name="glow")
    await porch.next_frame()
    assert (porch.shown[0], saved(porch), stored(hass_storage)) == (BLUE, [], {})
    with pytest.raises(ServiceValidationError, match="no formula named"):
        await perform(chain, "pixel_chain.delete_formula", name="glow")


@pytest.mark.parametrize("formula", ["sine(x)", "", None, ["x"]])
async def test_a_wrong_formula_changes_nothing(chain, hass_storage, formula):
    await write(chain, "Glow", REDS)
    with pytest.raises(ServiceValidationError):
        await write(chain, "Glow", formula)
    assert stored(hass_storage) == {"Glow": REDS}


async def test_the_home_keeps_200(chain, user):
    await user.load(library_file(*(line(f"F{n}", REDS) for n in range(200))))
    await write(chain, "f7", BLUES)
    with pytest.raises(ServiceValidationError, match="at most 200 formulas"):
        await write(chain, "More", BLUES)


async def test_a_full_disk_takes_a_change_back(chain):
    await write(chain, "Glow", REDS)
    with full_disk(), pytest.raises(HomeAssistantError):
        await write(chain, "Glow", BLUES)
    assert await shown_with(chain, "formula: Glow") == RED


async def test_damage_costs_one_formula(hass, chain, hass_storage):
    for name, formula in (("One", REDS), ("Two", GREENS), ("Three", BLUES)):
        await write(chain, name, formula)
    damaged = json.dumps(hass_storage[FILE]).replace(GREENS, "rgb(0, 1, 0")
    await restart([chain], lambda: hass_storage.update({FILE: json.loads(damaged)}))
    assert saved(chain) == ["formula: One", "formula: Three"]
    assert "formula “Two”" in only_notice(hass).translation_placeholders["items"]


async def test_a_file_from_a_later_release_is_left_alone(chain, hass_storage):
    newer = {"version": 2, "data": {}}
    await restart([chain], lambda: hass_storage.update({FILE: newer}))
    with pytest.raises(HomeAssistantError, match="formulas cannot be changed"):
        await write(chain, "Glow", REDS)
    assert (hass_storage[FILE], saved(chain)) == (newer, [])


async def test_an_author_must_be_allowed_to_read(
    hass, chain, sign_in, hass_read_only_user, hass_read_only_access_token
):
    hass_read_only_user.mock_policy({"entities": {"entity_ids": {chain.light: True}}})
    guest = await sign_in(hass_read_only_access_token)
    await write(chain, "Theirs", SECRET)
    assert await guest.load(library_file(line("Mine", REDS))) == ["Mine"]
    fields = {"entity_id": chain.light, "name": "Mine", "formula": SECRET}
    with pytest.raises(Unauthorized):
        await hass.services.async_call(
            DOMAIN, "save_formula", fields, True, Context(hass_read_only_user.id)
        )
    with pytest.raises(RefusedError, match="unauthorized"):
        await guest.load(library_file(line("Fine", BLUES), line("Spy", SECRET)))
    with pytest.raises(RefusedError, match="unauthorized"):
        await guest.rename(chain.light, "formula", "Theirs", "Awaited")
    assert saved(chain) == ["formula: Theirs", "formula: Mine"]
    assert await shown_with(chain, "formula: Mine") == RED


async def test_a_renamed_entity_is_followed(hass, chain, hass_storage):
    registry = er.async_get(hass)
    old = registry.async_get_or_create("sensor", "test", "a").entity_id
    await write(chain, "Oven", f'rgb(value("{old}"), 0, 0)')
    await shown_with(chain, "formula: Oven")
    registry.async_update_entity(old, new_entity_id="sensor.oven")
    hass.states.async_set("sensor.oven", "1")
    with chain.clock.running():
        await hass.async_block_till_done()
    await chain.clock.advance(5)
    with chain.clock.running():
        await hass.async_block_till_done()
    assert stored(hass_storage) == {"Oven": 'rgb(value("sensor.oven"), 0, 0)'}
    assert (chain.shown[0], chain.attributes()["effect"]) == (RED, "formula: Oven")


@pytest.fixture
async def used(chain):
    """Save the red formula Glow, with a picture and a playlist that show it."""
    await write(chain, "Glow", REDS)
    await shown_with(chain, "formula: Glow")
    await save(chain, "picture", "Warm")
    await save(chain, "playlist", "Day", entries=["formula: Glow"])


async def test_renaming_reaches_all_that_names_it(chain, user, used):
    await write(chain, "Other", GREENS)
    with pytest.raises(RefusedError, match="saved_name_taken"):
        await user.rename(chain.light, "formula", "Glow", "other")
    await user.rename(chain.light, "formula", "Glow", "Ember")
    assert chain.attributes()["effect"] == "formula: Ember"
    item = {"entity_id": chain.light, "kind": "formula", "name": "Ember"}
    assert await user.ask("used_by", **item) == {
        "pictures": [{"name": "Warm", "light": chain.light}],
        "playlists": [{"name": "Day", "light": chain.light}],
    }
    await write(chain, "Ember", BLUES)
    for effect in ("picture: Warm", "playlist: Day"):
        await shown_with(chain, "formula: Other")
        assert await shown_with(chain, effect) == BLUE


async def test_renaming_reaches_scenes_and_notifications(hass, chain, user, used):
    assert await async_setup_component(hass, "scene", {})
    await hass.async_block_till_done()
    await perform(chain, "scene.create", scene_id="a", snapshot_entities=[chain.light])
    await chain.paint([GREEN])
    await chain.call("pixel_chain.notify", effect="formula: Glow", duration=60)
    await user.rename(chain.light, "formula", "Glow", "Ember")
    await write(chain, "Ember", BLUES)
    await chain.clock.advance(1)
    assert chain.shown[0] == BLUE
    await chain.clock.jump(90)
    await perform(chain, "scene.turn_on", entity_id="scene.a")
    await chain.clock.advance(2)
    assert (chain.shown[0], chain.attributes()["effect"]) == (BLUE, "formula: Ember")


async def test_a_renaming_on_a_full_disk_is_taken_back(chain, user, used):
    with full_disk(), pytest.raises(RefusedError):
        await user.rename(chain.light, "formula", "Glow", "Ember")
    assert chain.attributes()["effect"] == "formula: Glow"
    await write(chain, "Glow", BLUES)
    assert await shown_with(chain, "playlist: Day") == BLUE


async def test_an_import_overwrites_and_doubles_nothing(chain, user, used):
    file = await user.export()
    assert await user.load(file) == []
    await write(chain, "Glow", GREENS)
    assert await user.load(file) == ["Glow (2)", "Warm (2)", "Day (2)"]
    assert await user.load(file) == []
    await write(chain, "Glow (2)", BLUES)
    for effect in ("picture: Warm (2)", "playlist: Day (2)"):
        assert await shown_with(chain, "picture: Warm") == GREEN
        assert await shown_with(chain, effect) == BLUE


async def test_the_file_keeps_what_a_deleted_formula_has_left(chain, user, used):
    await perform(chain, "pixel_chain.delete_formula", name="Glow")
    file = await user.export()
    assert await user.load(file) == []
    await perform(
        chain, "pixel_chain.delete_playlist", entity_id=chain.light, name="Day"
    )
    assert await user.load(file) == ["Day"]
    await chain.paint([BLUE])
    assert await shown_with(chain, "playlist: Day") == RED
