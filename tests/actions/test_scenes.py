"""A scene that holds a chain's or a segment's light brings its whole look back."""

from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import entity_registry as er
import pytest

from tests.support.chain import BLUE, DARK, GREEN, RED, WHITE
from tests.support.home import (
    as_the_editor_saves,
    light_group,
    perform,
    side_by_side,
    store_scenes,
)

pytestmark = pytest.mark.usefixtures("scenes")

FLAG = [RED, DARK, GREEN, BLUE]


async def snapshot(chain, *lights):
    lights = list(lights) or [chain.light]
    await perform(chain, "scene.create", scene_id="before", snapshot_entities=lights)


async def restore(chain, **fields):
    await chain.call("scene.turn_on", "scene.before", **fields)


async def paint_many(chain, count, seconds_each=0.0):
    for number in range(count):
        fields = {
            "entity_id": chain.light,
            "colors": [[number % 256, number // 256, 9]],
        }
        await chain.hass.services.async_call("pixel_chain", "set_groups", fields, True)
        await chain.clock.jump(seconds_each)


@pytest.mark.parametrize("length", [4, 60, 150])
@pytest.mark.parametrize("others", ["none", "segments", "groups"])
async def test_a_snapshot_brings_the_painting_back(add_chain, length, others):
    chain = await add_chain(length=length)
    segments = [await chain.add_segment("A", 1, 2), await chain.add_segment("B", 3, 3)]
    await chain.paint(FLAG, last=length)
    painting, attributes = (FLAG * length)[:length], chain.attributes()
    more = {"none": [], "segments": segments, "groups": chain.groups}[others]
    await snapshot(chain, chain.light, *more)
    await chain.turn_on(rgb_color=WHITE, brightness=9)
    await restore(chain)
    assert chain.shown == painting
    assert chain.attributes() == attributes


async def test_a_segments_snapshot_leaves_the_rest_alone(chain):
    top = await chain.add_segment("Top", 3, 4, reverse=True)
    await chain.paint(FLAG)
    await snapshot(chain, top)
    await chain.turn_on(rgb_color=WHITE)
    await restore(chain)
    assert chain.shown == [WHITE, WHITE, GREEN, BLUE]


async def test_a_light_that_seems_to_match_is_restored_too(chain):
    await chain.paint([RED, BLUE, RED, RED])
    await snapshot(chain)
    await chain.paint([BLUE, RED, RED, RED])
    await restore(chain)
    assert chain.shown == [RED, BLUE, RED, RED]


@pytest.mark.parametrize("layout", ["color", "ganged"])
async def test_a_snapshot_of_a_dark_chain_keeps_what_on_brings(add_chain, layout):
    chain = await add_chain(layout=layout, chip="tm1824")
    await chain.paint(["red", "black", "#000040"])
    painting = chain.shown
    await chain.turn_off()
    await snapshot(chain)
    await chain.turn_on(effect="rainbow")
    await restore(chain)
    assert chain.state() == "off"
    await chain.turn_on()
    assert chain.shown == painting


async def test_a_stored_scenes_off_only_switches_off(chain):
    await chain.paint(FLAG)
    await chain.turn_off()
    await store_scenes(chain, before=as_the_editor_saves(chain, chain.light))
    await chain.turn_on(rgb_color=GREEN)
    await restore(chain)
    assert chain.shown == [DARK] * 4
    await chain.turn_on()
    assert chain.shown == [GREEN] * 4


async def test_effects_come_back_with_their_tuning(chain):
    top = await chain.add_segment("Top", 3, 4)
    await chain.paint([RED, BLUE])
    await chain.call(
        "pixel_chain.play", top, effect="comet", palette="ocean", speed=300
    )
    await store_scenes(chain, before=as_the_editor_saves(chain, chain.light))
    await chain.call("pixel_chain.play", top, effect="fire", size=50)
    await chain.turn_on(effect="rainbow")
    await chain.reload()
    await restore(chain)
    assert chain.shown[:2] == [RED, BLUE]
    assert (chain.attributes()["effect"], chain.attributes(top)["effect"]) == (
        "mixed",
        "comet",
    )
    dials = "number.top_speed", "number.top_size", "select.top_palette"
    assert [chain.state(each) for each in dials] == ["300.0", "100.0", "ocean"]


async def test_a_picture_comes_back_by_its_name(chain):
    await chain.paint(FLAG)
    await chain.call("pixel_chain.save_picture", name="Flag")
    await chain.turn_on(rgb_color=WHITE)
    await chain.turn_on(effect="picture: flag")
    await store_scenes(chain, before=as_the_editor_saves(chain, chain.light))
    await chain.turn_on(effect="fire")
    assert "picture" not in chain.attributes()
    await restore(chain)
    assert (chain.shown, chain.attributes()["picture"]) == (FLAG, "Flag")


async def test_a_snapshot_does_not_play_a_wipe_again_but_a_scene_does(chain):
    await chain.turn_on(effect="wipe_in", rgb_color=RED)
    await chain.clock.jump(3)
    await store_scenes(chain, stored=as_the_editor_saves(chain, chain.light))
    await snapshot(chain)
    await chain.turn_on(rgb_color=BLUE)
    await restore(chain)
    assert chain.shown == [RED] * 4
    await chain.turn_on(rgb_color=BLUE)
    await chain.call("scene.turn_on", "scene.stored")
    assert chain.shown[3] == DARK


async def test_a_snapshot_in_the_middle_of_a_wipe_goes_on(chain):
    await chain.turn_on(effect="wipe_in", rgb_color=RED)
    await chain.clock.jump(1)
    await snapshot(chain)
    await chain.turn_on(rgb_color=BLUE)
    await restore(chain)
    assert (chain.shown[0], chain.shown[3]) == (RED, DARK)


async def test_a_stored_look_outlives_any_number_of_others(chain):
    await chain.paint(FLAG)
    await store_scenes(chain, before=as_the_editor_saves(chain, chain.light))
    await paint_many(chain, 1100, seconds_each=1)
    await chain.reload()
    await restore(chain)
    assert chain.shown == FLAG


async def test_a_brief_look_outlives_a_stroke_of_many_actions(chain):
    await chain.paint([GREEN, BLUE, RED, BLUE])
    before = {"state": "on", "look": chain.attributes()["look"]}
    for step in range(1, 51):
        await chain.paint([(255, step, 0)])
    await perform(chain, "scene.apply", entities={chain.light: before})
    assert chain.shown == [GREEN, BLUE, RED, BLUE]


async def test_the_editors_undo_outlives_a_stream_and_a_reload(chain):
    await chain.paint(FLAG)
    await chain.clock.jump(1)
    found = as_the_editor_saves(chain, chain.light)
    await paint_many(chain, 1100)
    await chain.reload()
    await perform(chain, "scene.apply", entities=found)
    assert chain.shown == FLAG


async def test_a_look_that_nothing_names_is_dropped_in_the_end(chain):
    await chain.paint(FLAG)
    await chain.clock.jump(1)
    found = as_the_editor_saves(chain, chain.light)
    await paint_many(chain, 1100, seconds_each=1)
    await chain.turn_on(rgb_color=WHITE, brightness=9)
    await perform(chain, "scene.apply", entities=found)
    assert chain.shown == [WHITE] * 4


@pytest.mark.parametrize(
    ("edit", "shown"),
    [
        ({"brightness": 51}, [(51, 0, 0), DARK, (0, 51, 0), (0, 0, 51)]),
        ({"rgb_color": [255, 255, 0]}, [(255, 255, 0)] * 4),
        ({"color_mode": "hs", "hs_color": [300, 100]}, [(255, 0, 255)] * 4),
        ({"color_mode": "color_temp", "color_temp_kelvin": 2000}, [(255, 137, 14)] * 4),
        ({"color_mode": None}, FLAG),
        ({"effect": "off"}, [BLUE] * 4),
        ({"state": "off"}, [DARK] * 4),
        ({"state": True}, FLAG),
        ({"brightness": 0}, [DARK] * 4),
        ({"look": ["junk"]}, [WHITE] * 4),
    ],
)
async def test_a_scene_that_was_edited_gets_what_it_says(chain, edit, shown):
    await chain.paint(FLAG)
    scene = as_the_editor_saves(chain, chain.light)
    scene[chain.light] |= edit
    await chain.turn_on(rgb_color=WHITE)
    await perform(chain, "scene.apply", entities=scene)
    assert chain.shown == shown


@pytest.mark.parametrize("length", [4, 150])
async def test_narrower_lights_and_dials_win_also_where_they_match(add_chain, length):
    chain = await add_chain(length=length)
    top = await chain.add_segment("Top", 3, 4)
    await chain.turn_on(rgb_color=RED)
    scene = as_the_editor_saves(chain, chain.light)
    await chain.turn_on(rgb_color=BLUE)
    await chain.turn_on(top, rgb_color=GREEN)
    await chain.call("number.set_value", "number.stairs_speed", value=300)
    scene |= as_the_editor_saves(chain, chain.group(1), top, "number.stairs_speed")
    del scene[top]["look"]
    await perform(chain, "scene.apply", entities=scene)
    await chain.next_frame()
    assert chain.shown == [BLUE, RED, GREEN, GREEN] + [RED] * (length - 4)
    assert chain.state("number.stairs_speed") == "300.0"


async def test_a_scene_fades_by_its_transition(chain):
    await chain.paint(["#c80000", "#0000c8"])
    await snapshot(chain)
    await chain.turn_off()
    await restore(chain, transition=10)
    await chain.clock.jump(5)
    assert chain.shown[0] == pytest.approx((100, 0, 0), abs=2)


async def test_a_scripts_next_action_is_not_taken_for_the_scenes(hass, chain):
    await chain.turn_on(rgb_color=RED)
    await snapshot(chain)
    context, red = Context(), {"brightness": 255, "rgb_color": RED, "effect": "off"}
    for domain, target, fields in [
        ("scene", "scene.before", {}),
        ("light", chain.group(1), {"rgb_color": BLUE}),
        ("light", chain.light, red),
    ]:
        fields["entity_id"] = target
        await hass.services.async_call(domain, "turn_on", fields, True, context)
    await chain.next_frame()
    assert chain.shown == [RED] * 4


async def test_a_look_needs_the_right_to_control_its_light(
    hass, chain, hass_read_only_user
):
    await chain.paint(FLAG)
    fields = {"entities": as_the_editor_saves(chain, chain.light)}
    await chain.turn_on(rgb_color=WHITE)
    context = Context(user_id=hass_read_only_user.id)
    with pytest.raises(Unauthorized):
        await hass.services.async_call("scene", "apply", fields, True, context)
    await chain.next_frame()
    assert chain.shown == [WHITE] * 4


async def test_a_look_is_cut_or_filled_after_a_change_of_length(chain):
    await chain.paint(FLAG)
    await store_scenes(chain, before=as_the_editor_saves(chain, chain.light))
    await chain.reconfigure(length=6)
    await chain.turn_on(rgb_color=WHITE)
    await restore(chain)
    assert chain.shown == [*FLAG, DARK, DARK]


@pytest.mark.parametrize("with_group", [False, True])
async def test_a_scene_is_one_frame(chain, with_group):
    await chain.paint(FLAG)
    scene = as_the_editor_saves(chain, chain.light)
    if with_group:
        scene[chain.group(2)] = {"state": "on", "rgb_color": WHITE}
    await chain.turn_on(rgb_color=WHITE)
    await chain.next_frame()
    before = chain.virtual.frames
    await perform(chain, "scene.apply", entities=scene)
    await chain.next_frame()
    assert chain.shown == [RED, WHITE if with_group else DARK, GREEN, BLUE]
    assert chain.virtual.frames == before + 1


async def test_scenes_that_run_beside_another_action_are_whole(chain, add_chain):
    shelf = await add_chain("Shelf")
    for each in chain, shelf:
        await each.paint(FLAG)
    await store_scenes(
        chain,
        one=as_the_editor_saves(chain, chain.light),
        two=as_the_editor_saves(chain, shelf.light),
    )
    await chain.turn_on([chain.light, shelf.light], rgb_color=WHITE)
    await side_by_side(
        chain,
        ("scene.turn_on", {"entity_id": ["scene.one", "scene.two"]}),
        ("light.turn_off", {"area_id": "garden"}),
    )
    assert chain.shown == shelf.shown == FLAG


async def test_a_scene_that_gets_a_new_icon_does_not_begin_again(hass, chain):
    await chain.paint(FLAG)
    await store_scenes(chain, before=as_the_editor_saves(chain, chain.light))
    await restore(chain)
    await chain.turn_on(rgb_color=WHITE)
    er.async_get(hass).async_update_entity("scene.before", icon="mdi:flag")
    await chain.next_frame()
    assert chain.shown == [WHITE] * 4


async def test_a_scene_outlives_its_playlist(chain):
    await chain.call("pixel_chain.save_playlist", name="Cosy", entries=["fire"])
    await chain.turn_on(effect="playlist: Cosy")
    await snapshot(chain)
    await chain.turn_on(rgb_color=RED)
    await chain.call("pixel_chain.delete_playlist", name="Cosy")
    await restore(chain)
    assert chain.attributes()["effect"] == "fire"


async def test_an_entry_copied_to_another_light_leaves_the_first_alone(chain):
    one, two = await chain.add_segment("A", 1, 2), await chain.add_segment("B", 3, 4)
    await chain.call("pixel_chain.play", one, effect="comet", speed=300)
    copied = {two: as_the_editor_saves(chain, one)[one]}
    await chain.call("pixel_chain.play", one, effect="fire")
    await perform(chain, "scene.apply", entities=copied)
    assert chain.attributes(two)["effect"] == "comet"
    assert chain.state("number.a_speed") == "100.0"


async def test_a_light_groups_snapshot_brings_its_chains_back(hass, chain, add_chain):
    shelf = await add_chain("Shelf")
    await chain.paint(FLAG)
    await shelf.turn_on(rgb_color=BLUE, brightness=50)
    both = await light_group(hass, "both", chain.light, shelf.light)
    await snapshot(chain, both)
    await chain.turn_on(both, rgb_color=RED, brightness=200)
    await restore(chain)
    assert (chain.shown, shelf.shown) == (FLAG, [(0, 0, 50)] * 4)


@pytest.mark.parametrize("nested", [False, True])
@pytest.mark.parametrize("is_lit", [False, True])
async def test_a_light_groups_average_does_not_reach_its_chain(
    hass, chain, add_chain, nested, is_lit
):
    lamp = (await add_chain("Shelf")).group(1)
    await chain.paint(FLAG)
    await chain.turn_on(brightness=51)
    if not is_lit:
        await chain.turn_off()
    before = chain.shown
    await chain.turn_on(lamp, rgb_color=GREEN)
    member = await light_group(hass, "inner", chain.light) if nested else chain.light
    both = await light_group(hass, "both", member, lamp)
    await snapshot(chain, both)
    await chain.turn_on(both, rgb_color=RED, brightness=200)
    await restore(chain)
    assert chain.shown == before
    assert chain.attributes(lamp)["brightness"] != 200


@pytest.mark.parametrize("changed", [False, True])
async def test_a_scripts_next_action_on_a_light_group_counts(hass, chain, changed):
    await chain.paint(FLAG)
    group = await light_group(hass, "lamps", chain.light)
    await snapshot(chain, group)
    if changed:
        await chain.turn_on(rgb_color=BLUE)
    context, call = Context(), hass.services.async_call
    await call("scene", "turn_on", {"entity_id": "scene.before"}, True, context)
    fields = {"entity_id": group, "brightness": 255, "rgb_color": RED}
    await call("light", "turn_on", fields, True, context)
    await chain.next_frame()
    assert chain.shown == [RED] * 4
