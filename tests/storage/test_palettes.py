"""The home's palettes, and their move out of the files of release 0.2.0."""

import json
from pathlib import Path
from unittest.mock import patch

from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.core import Context
from homeassistant.exceptions import (
    HomeAssistantError,
    ServiceValidationError,
    Unauthorized,
)
from homeassistant.setup import async_setup_component
import pytest

from tests.storage.conftest import file_of, only_notice
from tests.support.chain import BLUE, DOMAIN, GREEN, RED
from tests.support.disk import full_disk
from tests.support.home import answer, as_the_editor_saves, light_group, perform

HOME = "pixel_chain.palettes"
MANY = [f"#{n:02x}{255 - n:02x}80" for n in range(256)]


async def save(chain, name, colors, **target):
    await perform(chain, "pixel_chain.save_palette", name=name, colors=colors, **target)


async def get(hass, name):
    return await hass.services.async_call(
        DOMAIN, "get_palette", {"name": name}, blocking=True, return_response=True
    )


def select(chain):
    return chain.light.replace("light.", "select.") + "_palette"


def own(chain):
    options = chain.attributes(select(chain))["options"]
    return options[options.index("painted") + 1 :]


async def shown_with(chain, palette):
    await chain.call("pixel_chain.play", effect="blend", palette=palette)
    return chain.shown[-1]


async def restart(chains, meanwhile=lambda: None):
    """Lose all that is not on the disk, and start the chains that are enabled."""
    hass = chains[0].hass
    running = [each for each in chains if not each.entry.disabled_by]
    home = hass.data.pop(f"{DOMAIN}_home")
    with patch.object(home.file, "_write"):
        for chain in running:
            assert await hass.config_entries.async_unload(chain.entry.entry_id)
    hass.data.pop(f"{DOMAIN}_unsaved", None)
    meanwhile()
    for chain in running:
        with chain.clock.running():
            assert await hass.config_entries.async_setup(chain.entry.entry_id)
        await hass.async_block_till_done()
        await chain.next_frame()


@pytest.fixture
async def chains(add_chain):
    return [await add_chain(name) for name in ("Stairs", "Porch", "Shed")]


@pytest.fixture
def upgrade(chains, hass_storage):
    """Start anew, with each chain's palettes in its own file of version 2."""

    def write_old_files(palettes):
        hass_storage.pop(HOME, None)
        for chain, colors in zip(chains, palettes, strict=False):
            name = file_of(chain, "pictures").name
            data = hass_storage.get(name, {"data": {"pictures": []}})["data"]
            data.pop("segments", None)
            data["palettes"] = [{"name": k, "colors": [v]} for k, v in colors.items()]
            hass_storage[name] = {"version": 2, "key": name, "data": data}

    return lambda *palettes: restart(chains, lambda: write_old_files(palettes))


async def test_every_chain_has_a_saved_palette_and_follows_it(hass, chains):
    stairs, porch, shed = chains
    await save(stairs, "Team", "red")
    both = await light_group(hass, "both", stairs.light, porch.light)
    await stairs.call("pixel_chain.play", both, effect="blend", palette="team")
    assert (stairs.shown[-1], porch.shown[-1], own(shed)) == (RED, RED, ["Team"])
    await save(shed, "Team", "blue", entity_id=shed.light)
    assert (stairs.shown[-1], porch.shown[-1]) == (BLUE, BLUE)
    assert await get(hass, "team") == {"name": "Team", "colors": ["#0000ff"]}
    await perform(shed, "pixel_chain.delete_palette", name="Team")
    assert (own(stairs), own(porch), porch.shown[-1]) == ([], [], BLUE)


async def test_a_palette_outlives_the_chain_that_saved_it(hass, chains):
    stairs, *others = chains
    await save(stairs, "Team", "red", entity_id=stairs.light)
    with stairs.clock.running():
        await hass.config_entries.async_remove(stairs.entry.entry_id)
    await restart(others)
    assert await shown_with(others[0], "Team") == RED


async def test_without_a_target_a_user_must_control_all(chain, hass_read_only_user):
    context = Context(user_id=hass_read_only_user.id)
    fields = {"name": "Team", "colors": "red"}
    with pytest.raises(Unauthorized):
        await chain.hass.services.async_call(
            DOMAIN, "save_palette", fields, True, context
        )
    assert own(chain) == []


async def test_the_number_of_palettes_is_limited(chain):
    with patch("custom_components.pixel_chain.actions.palettes.MAX_PALETTES", 2):
        for name in ("One", "Two", "one"):
            await save(chain, name, "red")
        with pytest.raises(ServiceValidationError, match="at most 2 palettes"):
            await save(chain, "Three", "red")


async def test_256_colours_are_shown_and_stored_but_not_reported(add_chain):
    chain = await add_chain(length=256)
    await save(chain, "Many", MANY)
    await chain.call("pixel_chain.play", effect="beads", palette="Many")
    await chain.call("pixel_chain.save_picture", name="All")
    data = await answer(chain, "get_picture", name="All")
    await perform(chain, "pixel_chain.delete_palette", name="Many")
    await chain.call("pixel_chain.save_picture", name="Copy", data=data["data"])
    await chain.turn_on(rgb_color=RED)
    await restart([chain])
    await chain.turn_on(effect="picture: Copy")
    assert chain.shown == [(n, 255 - n, 128) for n in range(256)]
    assert (await get(chain.hass, "Many"))["colors"] == MANY
    reported = chain.attributes()["colors"]
    assert reported == MANY[::17]


async def test_a_saved_palette_hides_a_seasonal_one(chains, upgrade):
    stairs, porch, _ = chains
    await upgrade({"Easter": "#ff0000"})
    assert await shown_with(porch, "easter") == RED
    assert "easter" not in porch.attributes(select(porch))["options"]
    await save(stairs, "winter", "lime")
    await stairs.turn_on(effect="blend")
    await stairs.call("select.select_option", select(stairs), option="winter")
    assert stairs.shown[-1] == GREEN


async def test_alike_palettes_merge_and_namesakes_both_survive(hass, chains, upgrade):
    stairs, porch, shed = chains
    await upgrade(
        {"Team": "#ff0000", "Lawn": "#00ff00"}, {"team": "#0000ff", "lawn": "#00ff00"}
    )
    for _ in range(2):
        for chain in chains:
            assert own(chain) == ["Team", "Team (Stairs)", "Lawn", "team (Porch)"]
            assert await shown_with(chain, "Team (Porch)") == BLUE
            assert await shown_with(chain, "Team (Stairs)") == RED
        assert [await shown_with(each, "Team") for each in chains] == [RED, BLUE, RED]
        await restart(chains)

    await save(porch, "Team", "lime", entity_id=porch.light)
    assert (stairs.shown[-1], porch.shown[-1], shed.shown[-1]) == (RED, GREEN, RED)
    with pytest.raises(
        ServiceValidationError, match=r"Team \(Stairs\), team \(Porch\)"
    ):
        await perform(porch, "pixel_chain.delete_palette", name="Team")
    await porch.call("pixel_chain.delete_palette", name="Team")
    assert (own(porch), porch.shown[-1]) == (["Team", "Team (Stairs)", "Lawn"], GREEN)


async def test_lights_pictures_and_scenes_keep_their_colours(hass, chains, upgrade):
    """The shed's own palette was deleted earlier, and only its looks still name it."""
    colors, scene = [RED, BLUE, GREEN], {}
    assert await async_setup_component(hass, "scene", {})
    await save(chains[0], "Team", "white")
    for chain, color in zip(chains, colors, strict=True):
        await save(chain, "Team", [color])
        await chain.turn_on(effect="blend")
        await chain.call("select.select_option", select(chain), option="Team")
        await chain.call("pixel_chain.save_picture", name="Look")
        await chain.call("pixel_chain.save_playlist", name="L", entries="picture: Look")
        scene |= as_the_editor_saves(chain, chain.light)
        # Or it would follow the next chain's colours.
        assert await hass.config_entries.async_unload(chain.entry.entry_id)
    await upgrade({"Team": "#ff0000"}, {"Team": "#0000ff"}, {})
    assert [each.shown[-1] for each in chains] == colors
    assert [each.state(select(each)) for each in chains] == ["Team", "Team", "default"]
    for chain, color in zip(chains, colors, strict=True):
        for effect in ("picture: Look", "playlist: L", None):
            await chain.turn_on(rgb_color=(9, 9, 9))
            if effect:
                await chain.turn_on(effect=effect, transition=0)
            else:
                entities = {chain.light: scene[chain.light]}
                await perform(chain, "scene.apply", entities=entities)
            assert chain.shown[-1] == color, effect


async def test_a_disabled_chain_hands_over_its_palettes(hass, chains, upgrade):
    stairs, porch, _ = chains
    with porch.clock.running():
        await hass.config_entries.async_set_disabled_by(
            porch.entry.entry_id, ConfigEntryDisabler.USER
        )
    await upgrade({}, {"Team": "#0000ff"})
    assert await shown_with(stairs, "Team") == BLUE
    # Its file still holds the palette.
    await perform(stairs, "pixel_chain.delete_palette", name="Team")
    await restart(chains)
    assert own(stairs) == []


async def test_a_full_disk_and_a_kill_lose_no_palette(hass, chains, upgrade):
    stairs, porch, shed = chains
    refusing = patch("custom_components.pixel_chain.storage.file.write_file")
    with refusing as write:
        write.side_effect = OSError("full")
        await upgrade({"Team": "#ff0000"}, {"Team": "#0000ff"})
        assert await shown_with(porch, "Team") == BLUE
    # Only the chains' files are written before the kill.
    await stairs.call("pixel_chain.save_picture", name="New")
    with refusing as write, porch.clock.running():
        write.side_effect = OSError("full")
        await hass.config_entries.async_remove(porch.entry.entry_id)
    assert not Path(hass.config.path(".storage", HOME)).exists()
    await restart([stairs, shed])
    assert own(shed) == ["Team", "Team (Stairs)", "Team (1)"]
    assert [await shown_with(shed, name) for name in own(shed)] == [RED, RED, BLUE]
    # The ledger, too, has a save to retry.
    await shed.clock.jump(31)
    await hass.async_block_till_done()


async def test_a_picture_and_its_palette_are_refused_together(chain):
    data = {"groups": [{"color": "white"}], "palette": "New", "colors": ["red"]}
    with full_disk(), pytest.raises(HomeAssistantError, match="nothing was saved"):
        await chain.call("pixel_chain.save_picture", name="One", data=data)
    await chain.reload()
    assert own(chain) == []


async def test_damage_costs_one_palette(hass, chain):
    await save(chain, "One", "red")
    await save(chain, "Two", "blue")
    file = Path(hass.config.path(".storage", HOME))
    damaged = file.read_text().replace('"#ff0000"', '"#ff0000')
    await restart([chain], lambda: file.write_text(damaged))
    assert own(chain) == ["Two"]
    assert "the palette “One”" in only_notice(hass).translation_placeholders["items"]


async def test_the_file_of_a_later_release_is_left_alone(hass, chain):
    file = Path(hass.config.path(".storage", HOME))
    later = json.dumps({"version": 2, "data": {}})
    await restart([chain], lambda: file.write_text(later))
    with pytest.raises(HomeAssistantError, match="palettes cannot be changed"):
        await save(chain, "One", "red")
    assert (own(chain), file.read_text()) == ([], later)
