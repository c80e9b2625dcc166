"""A chain with no light for each group."""

from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
import pytest

from tests.support.chain import BLUE, DARK, DOMAIN, GREEN, RED, Chain
from tests.support.dialog import Dialog

NONE = {"group_lights": False}


def lights(hass):
    known = {entity for entity in er.async_get(hass).entities if "light." in entity}
    assert known == set(hass.states.async_entity_ids("light"))
    return known


async def switch_off(chain):
    form = await chain.try_options(entities=NONE)
    await chain.hass.config_entries.options.async_configure(form["flow_id"], {})
    await chain.hass.async_block_till_done()
    return form


async def test_switching_off_asks_first(hass, chain):
    form = await chain.try_options(entities=NONE)
    assert form["description_placeholders"] == {
        "title": "Stairs",
        "count": "4",
        "first": "light.stairs_group_1",
        "last": "light.stairs_group_4",
    }
    assert len(lights(hass)) == 5


async def test_they_go_with_the_chain_lit_and_come_back_the_same(hass, chain):
    er.async_get(hass).async_update_entity(chain.group(2), new_entity_id="light.tread")
    await chain.turn_on(rgb_color=RED)
    before, bridge = lights(hass), chain.virtual
    await switch_off(chain)
    assert (lights(hass), chain.shown) == ({chain.light}, [RED] * 4)
    assert chain.virtual is bridge

    await chain.paint([BLUE], first=2)
    await chain.set_options(entities={"group_lights": True})
    assert lights(hass) == before
    assert chain.attributes("light.tread")["rgb_color"] == BLUE
    await chain.turn_on(rgb_color=RED)
    assert chain.attributes("light.tread")["rgb_color"] == RED


async def test_their_ids_outlive_a_reload_without_them(hass, chain):
    before = lights(hass)
    await switch_off(chain)
    hass.config_entries.async_update_entry(chain.entry, title="Hall")
    await chain.reload()
    assert lights(hass) == {chain.light}
    await chain.set_options(entities={"group_lights": True})
    assert lights(hass) == before


@pytest.mark.parametrize("chip", ["tm1926d", "sk6812_rgbw"])
async def test_the_longest_chain_paints_saves_and_restores(hass, add_chain, chip):
    assert await async_setup_component(hass, "scene", {})
    length = 16_383 if chip.endswith("w") else 16_384
    chain = await add_chain(chip=chip, length=length, options=NONE)
    colors = [(number % 256, number // 256 + 1, 0) for number in range(length)]

    def shows_them():
        return [color[:3] for color in chain.shown] == colors

    await chain.paint(colors)
    assert shows_them()
    await chain.call("pixel_chain.save_picture", name="Ramp")
    snapshot = {"scene_id": "before", "snapshot_entities": [chain.light]}
    await hass.services.async_call("scene", "create", snapshot, blocking=True)
    await chain.turn_on(rgb_color=GREEN)
    await chain.call("scene.turn_on", "scene.before")
    assert shows_them()
    await chain.turn_off()
    await chain.reload()
    await chain.turn_on(effect="picture: Ramp")
    assert shows_them()


async def test_too_many_cannot_be_switched_on(add_chain):
    chain = await add_chain(length=8193, options=NONE)
    form = await chain.try_options(entities={"group_lights": True})
    assert form["errors"] == {"group_lights": "too_many_group_lights"}


@pytest.mark.parametrize(
    ("length", "suggested"), [(256, None), (257, True), (8192, True), (8193, False)]
)
@pytest.mark.usefixtures("add_chain")
async def test_set_up_asks_above_256_groups(hass, length, suggested):
    dialog = await Dialog.open(hass)
    await dialog.submit(name="Wall", bridge="virtual")
    await dialog.submit(chip="ws2812b", length=length)
    assert dialog.fields.get("group_lights") is suggested


@pytest.mark.usefixtures("add_chain")
async def test_set_up_of_the_longest_chain(hass, clock):
    with clock.running():
        dialog = await Dialog.open(hass)
        await dialog.submit(name="Wall", bridge="virtual")
        await dialog.submit(length=16_384, chip="sk6812_rgbw")
        assert "16383" in (await dialog.error())[1]
        await dialog.submit(length=16_384, chip="ws2812b")
        await dialog.submit(group_lights=True)
        assert "at most 8,192" in (await dialog.error())[1]
        await dialog.go_to("create_entry", group_lights=False)
    chain = Chain(hass, clock, *hass.config_entries.async_entries(DOMAIN))
    assert (lights(hass), chain.shown) == ({"light.wall"}, [DARK] * 16_384)


async def test_a_chain_that_outgrows_them_is_asked(hass, chain):
    refused = await chain.reconfigure(length=9000, group_lights=True)
    assert refused["errors"] == {"group_lights": "too_many_group_lights"}
    dialog = await Dialog.open(hass, "reconfigure", entry_id=chain.entry.entry_id)
    await dialog.go_to("confirm", length=9000)
    assert "removes 4 lights,** from `light.stairs_group_1`" in await dialog.text()
    await chain.reconfigure(length=9000)
    assert (lights(hass), len(chain.shown)) == ({chain.light}, 9000)
