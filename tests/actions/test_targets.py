"""Which of a chain's lights act on an area, a floor, a device, a label or a group."""

from homeassistant.core import Context
from homeassistant.exceptions import ServiceValidationError, Unauthorized, UnknownUser
from homeassistant.helpers import (
    area_registry as ar,
    entity_registry as er,
    floor_registry as fr,
    intent,
    label_registry as lr,
)
from homeassistant.setup import async_setup_component
import pytest

from tests.support.chain import BLUE, DARK, GREEN, RED, WHITE
from tests.support.home import answer, light_group, perform, put_in_area, side_by_side

pytestmark = pytest.mark.usefixtures("scenes")


@pytest.fixture(params=["area_id", "floor_id", "device_id", "label_id"])
async def place(request, hass, chain):
    """Return a target that reaches the chain's light and others inside it."""
    top = await chain.add_segment("Top", 3, 4)
    area, entities = put_in_area(chain), er.async_get(hass)
    floor = fr.async_get(hass).async_create("Ground")
    ar.async_get(hass).async_update(area.id, floor_id=floor.floor_id)
    label = lr.async_get(hass).async_create("Night")
    for light in chain.light, top, *chain.groups:
        entities.async_update_entity(light, labels={label.label_id})
    ids = {
        "area_id": area.id,
        "floor_id": floor.floor_id,
        "device_id": entities.async_get(chain.light).device_id,
        "label_id": label.label_id,
    }
    return {request.param: ids[request.param]}


@pytest.mark.parametrize("action", ["light.toggle", "homeassistant.toggle"])
async def test_toggling_a_place_switches_the_chain_as_one(chain, place, action):
    await chain.paint([RED, BLUE])
    for shown in [DARK] * 4, [RED, BLUE, DARK, DARK], [DARK] * 4:
        await perform(chain, action, **place)
        assert chain.shown == shown


async def test_a_step_on_a_place_dims_the_chain_as_one(chain, place):
    await chain.paint([RED, DARK, (0, 100, 0), DARK])
    await perform(chain, "light.turn_on", **place, brightness_step=-204)
    assert chain.shown == [(51, 0, 0), DARK, (0, 20, 0), DARK]


async def test_dimming_a_place_leaves_a_lit_views_dark_groups_dark(chain, place):
    await chain.paint([RED, DARK, GREEN, DARK])
    await perform(chain, "light.turn_on", **place, brightness=51)
    assert chain.shown == [(51, 0, 0), DARK, (0, 51, 0), DARK]


@pytest.fixture(params=["area_id", "floor_id", "label_id", "homeassistant", "assist"])
async def room(request, hass, chain):
    """Return how to command a room with a chain, a lit segment and a dark one."""
    low, top = (
        await chain.add_segment("Low", 1, 2),
        await chain.add_segment("Top", 3, 4),
    )
    await chain.turn_on(rgb_color=GREEN)
    await chain.turn_on(low, rgb_color=RED, brightness=80)
    await chain.turn_off(top)
    area = put_in_area(chain)
    floor = fr.async_get(hass).async_create("Ground")
    ar.async_get(hass).async_update(area.id, floor_id=floor.floor_id)
    label = lr.async_get(hass).async_create("Night")
    for light in chain.light, low, top, *chain.groups:
        er.async_get(hass).async_update_entity(light, labels={label.label_id})
    ids = {"area_id": area.id, "floor_id": floor.floor_id, "label_id": label.label_id}
    assert await async_setup_component(hass, "intent", {})

    async def command(service, **fields):
        if (way := request.param) in ids:
            await perform(chain, f"light.{service}", **{way: ids[way]}, **fields)
        elif way == "homeassistant":
            await perform(chain, f"{way}.{service}", area_id=area.id, **fields)
        else:
            name = "Hass" + service.title().replace("_", "")
            said = {"area": "Hall", "domain": "light"}
            if fields:
                name, said["brightness"] = "HassLightSet", fields["brightness_pct"]
            slots = {key: {"value": value} for key, value in said.items()}
            with chain.clock.running():
                await intent.async_handle(hass, "test", name, slots)
            await chain.next_frame()

    return command


async def test_on_reaches_each_segment_of_a_room(chain, room):
    await room("turn_off")
    assert chain.shown == [DARK] * 4
    await room("turn_on")
    assert chain.shown == [(80, 0, 0)] * 2 + [GREEN] * 2


async def test_a_brightness_reaches_each_segment_of_a_room(chain, room):
    await room("turn_on", brightness_pct=20)
    assert chain.shown == [(51, 0, 0)] * 2 + [(0, 51, 0)] * 2


async def test_segments_of_a_room_get_one_brightness(chain, room):
    await chain.turn_on("light.top")
    await room("turn_on", brightness_pct=50)
    assert chain.shown == [(128, 0, 0)] * 2 + [(0, 128, 0)] * 2


@pytest.mark.parametrize("first", ["toggle", "turn_off"])
async def test_toggling_a_room_leaves_its_dark_segment_dark(chain, room, first):
    await room(first)
    assert chain.shown == [DARK] * 4
    await room("toggle")
    assert chain.shown == [(80, 0, 0)] * 2 + [DARK] * 2


@pytest.mark.parametrize("effect", ["fire", "playlist: Two"])
async def test_a_chains_effect_outlasts_commands_to_its_room(chain, room, effect):
    await chain.call("pixel_chain.save_playlist", name="Two", entries=["fire", "comet"])
    await chain.turn_on(effect=effect)
    await room("turn_on", brightness_pct=20)
    await room("turn_off")
    await room("turn_on")
    assert (chain.attributes()["effect"], chain.attributes()["brightness"]) == (
        effect,
        51,
    )


@pytest.mark.parametrize("room", ["area_id", "label_id"], indirect=True)
async def test_a_hidden_segment_is_only_a_part_of_its_chain(hass, chain, room):
    hidden = er.RegistryEntryHider.USER
    er.async_get(hass).async_update_entity("light.top", hidden_by=hidden)
    await room("turn_on", brightness_pct=20)
    assert chain.shown == [(51, 0, 0)] * 2 + [DARK] * 2


async def test_each_segment_of_an_area_runs_an_effect_by_itself(chain):
    top, area = await chain.add_segment("Top", 3, 4), put_in_area(chain)
    await perform(chain, "light.turn_on", area_id=area.id, effect="comet")
    assert chain.attributes(top)["effect"] == "comet"


async def test_an_area_plays_a_chains_playlist_on_the_chain(chain):
    await chain.add_segment("Top", 3, 4)
    await chain.call("pixel_chain.save_playlist", name="Two", entries=["fire", "comet"])
    area = put_in_area(chain)
    await perform(chain, "light.turn_on", area_id=area.id, effect="playlist: Two")
    assert chain.attributes()["effect"] == "playlist: Two"


async def test_an_area_shows_each_views_own_picture(chain):
    top, area = await chain.add_segment("Top", 3, 4), put_in_area(chain)
    for light, color in (chain.light, RED), (top, BLUE):
        await chain.turn_on(light, rgb_color=color)
        await chain.call("pixel_chain.save_picture", light, name="Flag")
    await chain.turn_on(rgb_color=GREEN)
    await perform(chain, "light.turn_on", area_id=area.id, effect="picture: Flag")
    assert chain.shown == [RED, RED, BLUE, BLUE]


async def test_our_actions_on_a_place_reach_the_chain_alone(chain, place):
    await perform(chain, "pixel_chain.set_groups", **place, colors=[RED])
    assert chain.shown == [RED, DARK, DARK, DARK]


async def test_a_light_listed_beside_a_place_still_wins(chain, place):
    await chain.paint([RED, BLUE])
    await perform(chain, "light.toggle", **place, entity_id=chain.group(4))
    assert chain.shown == [DARK, DARK, DARK, WHITE]


async def test_lights_listed_by_id_keep_the_narrower_wins(chain):
    await chain.paint([RED])
    lights = [chain.light, chain.group(2)]
    await perform(chain, "light.turn_on", entity_id=lights, brightness=51)
    assert chain.shown == [(51, 0, 0), (51, 51, 51), DARK, DARK]


async def test_groups_in_an_area_of_their_own_act_by_themselves(hass, chain):
    area = ar.async_get(hass).async_create("Porch")
    er.async_get(hass).async_update_entity(chain.group(2), area_id=area.id)
    await perform(chain, "light.turn_on", area_id=area.id, rgb_color=RED)
    assert chain.shown == [DARK, RED, DARK, DARK]


async def test_a_scripts_next_action_is_not_taken_for_the_areas(hass, chain):
    context, area = Context(), put_in_area(chain)
    for domain, fields in [
        ("homeassistant", {"area_id": area.id, "rgb_color": RED}),
        ("light", {"entity_id": chain.group(2), "rgb_color": BLUE}),
    ]:
        await hass.services.async_call(domain, "turn_on", fields, True, context)
    await chain.next_frame()
    assert chain.shown == [RED, BLUE, RED, RED]


async def test_groups_give_way_to_their_chain_under_assist(hass, chain):
    assert await async_setup_component(hass, "intent", {})
    put_in_area(chain)
    await chain.paint([RED])
    slots = {"area": {"value": "Hall"}, "brightness": {"value": 20}}
    with chain.clock.running():
        await intent.async_handle(hass, "test", "HassLightSet", slots)
    await chain.next_frame()
    assert chain.shown == [(51, 0, 0), DARK, DARK, DARK]


async def test_our_actions_reach_a_light_groups_members(hass, chain, add_chain):
    shelf = await add_chain("Shelf")
    hass.states.async_set("light.lamp", "on")
    inner = await light_group(hass, "inner", shelf.light, "light.lamp")
    outer = await light_group(hass, "outer", chain.light, inner)
    await chain.call("pixel_chain.notify", outer, color="blue")
    assert chain.shown == shelf.shown == [BLUE] * 4


@pytest.mark.parametrize(
    "target", ["light.lamp", "light.others", "light.stairs_group_1"]
)
async def test_a_target_with_no_chain_is_refused(hass, chain, target):
    hass.states.async_set("light.lamp", "on")
    await light_group(hass, "others", "light.lamp")
    with pytest.raises(ServiceValidationError, match="light of a chain or a segment"):
        await chain.call("pixel_chain.notify", target, color="blue")


@pytest.mark.parametrize(
    "word", ["Solid", "None", "No Effect", "static", "stop", "OFF"]
)
async def test_other_lights_words_for_no_effect_mean_off(chain, word):
    await chain.turn_on(effect="rainbow")
    await chain.turn_on(effect=word, rgb_color=BLUE)
    assert (chain.shown, chain.attributes()["effect"]) == ([BLUE] * 4, "off")


@pytest.mark.parametrize(
    "word", ["solidd", "rainbwo", "picture: " + "é" * 500_000], ids=len
)
async def test_a_mistyped_effect_is_still_refused(chain, word):
    with pytest.raises(ServiceValidationError, match=r"^effect") as error:
        await chain.turn_on(effect=word)
    assert len(str(error.value)) < 2000
    assert chain.state() == "off"


async def test_a_light_group_in_the_area_does_not_hide_the_area(hass, add_chain):
    lamps = await light_group(hass, "lamps", (await add_chain("Shelf")).light)
    chain = await add_chain()
    area = put_in_area(chain)
    er.async_get(hass).async_update_entity(lamps, area_id=area.id)
    await chain.paint([RED, BLUE])
    await perform(chain, "light.toggle", area_id=area.id)
    assert chain.shown == [DARK] * 4


async def test_nor_does_an_action_that_runs_beside_it(chain, add_chain):
    shelf, area = await add_chain("Shelf"), put_in_area(chain)
    await chain.paint([RED, BLUE])
    await side_by_side(
        chain,
        ("light.toggle", {"area_id": area.id}),
        ("light.turn_on", {"entity_id": shelf.light}),
    )
    assert (chain.shown, shelf.shown) == ([DARK] * 4, [WHITE] * 4)


@pytest.mark.parametrize("effect", ["picture: Flag", "Playlist: flags"])
async def test_an_area_finds_what_only_a_segment_has(chain, effect):
    top, area = await chain.add_segment("Top", 3, 4), put_in_area(chain)
    await chain.paint([RED, BLUE], top)
    await chain.call("pixel_chain.save_picture", top, name="Flag")
    await chain.call(
        "pixel_chain.save_playlist", top, name="Flags", entries=["picture: Flag"]
    )
    await chain.turn_on(rgb_color=GREEN)
    await perform(chain, "light.turn_on", area_id=area.id, effect=effect)
    assert chain.shown == [GREEN, GREEN, RED, BLUE]
    with pytest.raises(ServiceValidationError):
        await perform(chain, "light.turn_on", area_id=area.id, effect=f"{effect}!")


async def test_an_area_finds_what_only_one_of_its_chains_has(chain, add_chain):
    shelf, area = await add_chain("Shelf"), put_in_area(chain)
    put_in_area(shelf)
    await chain.paint([RED, BLUE], last=4)
    await chain.call("pixel_chain.save_picture", name="Flag")
    await perform(chain, "light.turn_on", area_id=area.id, rgb_color=GREEN)
    await perform(chain, "light.turn_on", area_id=area.id, effect="picture: Flag")
    assert (chain.shown, shelf.shown) == ([RED, BLUE] * 2, [GREEN] * 4)


async def test_a_user_reaches_only_the_lights_that_they_may_control(
    hass, chain, hass_read_only_user
):
    top = await chain.add_segment("Top", 3, 4)
    hass_read_only_user.mock_policy({"entities": {"entity_ids": {top: True}}})

    async def paint(target, user_id=hass_read_only_user.id):
        fields = {"entity_id": target, "colors": ["red"]}
        await hass.services.async_call(
            "pixel_chain", "set_groups", fields, True, Context(user_id)
        )
        await chain.next_frame()

    with pytest.raises(Unauthorized):
        await paint([top, chain.light])
    with pytest.raises(UnknownUser):
        await paint(top, "deleted")
    assert chain.shown == [DARK] * 4
    await paint("all")
    assert chain.shown == [DARK, DARK, RED, DARK]


async def test_an_answer_needs_an_available_light(hass, chain):
    light = chain.light
    await hass.config_entries.async_unload(chain.entry.entry_id)
    with pytest.raises(ServiceValidationError, match="no available chain"):
        await answer(chain, "get_picture", light, name="Flag")
