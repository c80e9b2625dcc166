"""A formula wherever an effect goes."""

from homeassistant.core import Context
from homeassistant.exceptions import ServiceValidationError, Unauthorized
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
import pytest

from custom_components.pixel_chain.engine.formulas.display import Formula
from tests.actions.test_looks import (
    DOORS,
    as_entry,
    as_picture,
    notify,
    play,
    save_playlist,
)
from tests.card.conftest import open_browser  # noqa: F401
from tests.card.test_undo import Painter
from tests.library.conftest import sign_in  # noqa: F401
from tests.support.chain import BLUE, DARK, GREEN, RED, WHITE
from tests.support.home import answer, as_the_editor_saves, perform, store_scenes

FLAG = "rgb(i == 0, i == 1, i == 2)"
FLAG_SHOWN = [RED, GREEN, BLUE, DARK]
RUNNER = "i == floor(t) % n"
TANK = 'rgb(0, 0, i < value("sensor.tank"))'
OWN = "formula: Own"


@pytest.fixture
async def line(hass, add_chain):
    for domain in ("homeassistant", "scene"):
        assert await async_setup_component(hass, domain, {})
    await hass.async_block_till_done()
    return await add_chain(length=4)


async def save(chain, formula, name="Own"):
    await library(chain, "save_formula", name=name, formula=formula)


async def library(chain, action, **fields):
    await perform(chain, f"pixel_chain.{action}", **fields)
    await chain.clock.advance(0.1)


async def turn_on(chain, **fields):
    await chain.turn_on(**fields)


async def fill(chain, level, entity_id="sensor.tank"):
    chain.hass.states.async_set(entity_id, level)
    await chain.clock.advance(3)


def bar(groups):
    return [BLUE] * groups + [DARK] * (4 - groups)


@pytest.mark.parametrize("door", DOORS)
async def test_a_text_shows_at_every_door(line, door):
    await door(line, formula=FLAG, reverse=True)
    assert line.shown == FLAG_SHOWN[::-1]


@pytest.mark.parametrize("door", [*DOORS, turn_on])
async def test_a_saved_one_follows_edits_and_outlives_its_deletion(line, door):
    await save(line, FLAG)
    await door(line, effect="Formula: own")
    assert line.shown == FLAG_SHOWN
    await save(line, "rgb(0, 1, 0)")
    assert line.shown == [GREEN] * 4
    await library(line, "delete_formula", name="Own")
    assert line.shown == [GREEN] * 4


async def test_it_is_listed_reported_and_restored(line):
    await save(line, FLAG)
    assert OWN in line.attributes()["effect_list"]
    await line.turn_on(effect=OWN)
    await line.reload()
    assert (line.attributes()["effect"], line.shown) == (OWN, FLAG_SHOWN)
    await library(line, "delete_formula", name="Own")
    assert OWN not in line.attributes()["effect_list"]
    await line.reload()
    assert (line.attributes()["effect"], line.shown) == ("formula", FLAG_SHOWN)


@pytest.mark.parametrize(
    ("fields", "shown"),
    [
        ({"formula": "i < 2", "color": "red"}, [RED, RED, DARK, DARK]),
        ({"formula": "i < 2", "colors": ["blue"]}, bar(2)),
        ({"formula": "i < 2", "background": "blue"}, [WHITE, WHITE, BLUE, BLUE]),
        ({"formula": "palette(0)", "colors": ["black", "red"]}, [DARK] * 4),
        ({"formula": "palette(0)", "colors": ["blue", "red"]}, [BLUE] * 4),
        ({"formula": "rgb(0, 0, i < size)", "size": 300}, bar(3)),
        ({"formula": FLAG, "mirror": True}, [RED, GREEN, GREEN, RED]),
        ({"formula": FLAG, "width": 2}, [RED, RED, GREEN, GREEN]),
        ({"formula": FLAG, "spacing": 1}, [RED, DARK, GREEN, DARK]),
    ],
)
async def test_it_takes_a_looks_fields(line, fields, shown):
    await play(line, **fields)
    assert line.shown == shown


async def test_on_a_panel_and_on_stairs(add_chain):
    panel = await add_chain("Panel", length=4, options={"columns": 2})
    await play(panel, formula="rgb(0, 0, y < 0.5)")
    assert panel.shown == bar(2)
    chain = await add_chain(length=4)
    stairs = await chain.add_stairs("Up", steps=2, groups_per_step=2)
    await play(chain, stairs, formula=FLAG)
    assert chain.shown == [RED, RED, GREEN, GREEN]


async def test_a_level_keeps_the_lights_colour_and_a_colour_drops_it(line):
    await save(line, "i < 2")
    await save(line, FLAG, "Flag")
    await line.turn_on(rgb_color=BLUE)
    await line.turn_on(effect=OWN)
    assert line.shown == bar(2)
    await line.turn_on(effect="formula: Flag")
    assert line.shown == FLAG_SHOWN
    await line.turn_on(effect=OWN, rgb_color=RED)
    assert line.shown == [RED, RED, DARK, DARK]


async def test_time_goes_on_through_an_edit_and_an_adjustment(line):
    await save(line, RUNNER)
    await play(line, effect=OWN)
    await line.clock.advance(1.3)
    await save(line, f"rgb({RUNNER}, 0, 0)")
    assert line.shown == [DARK, RED, DARK, DARK]
    await line.call("pixel_chain.adjust", formula=f"rgb(0, 0, {RUNNER})", speed=0)
    await line.clock.advance(1)
    assert line.shown == [DARK, BLUE, DARK, DARK]


@pytest.mark.parametrize(
    "fields",
    [{"formula": FLAG}, {"formula": TANK}, {"formula": f"t * {TANK}", "speed": 0}],
)
async def test_one_that_does_not_move_is_not_drawn_again(line, monkeypatch, fields):
    await fill(line, 2)
    await play(line, **fields)
    await line.clock.advance(1)
    drawn = []
    with monkeypatch.context() as patch:
        patch.setattr(Formula, "draw", lambda *args: drawn.append(args))
        await line.clock.advance(5)
    assert not drawn


async def picture(chain):
    await chain.call("pixel_chain.save_picture", name="Kept")
    return lambda: chain.turn_on(effect="picture: Kept")


async def playlist(chain):
    await save_playlist(chain, [{"formula": "Own"}])
    assert (await answer(chain, "get_playlist", name="List"))["entries"] == [OWN]
    return lambda: chain.turn_on(effect="playlist: List")


async def scene(chain):
    await store_scenes(chain, kept=as_the_editor_saves(chain, chain.light))
    return lambda: chain.call("scene.turn_on", "scene.kept")


@pytest.mark.parametrize("keep", [picture, playlist, scene])
async def test_what_names_it_keeps_its_last_text(line, keep):
    await save(line, "rgb(0, 1, 0)")
    await line.turn_on(effect=OWN)
    recall = await keep(line)
    await line.turn_on(rgb_color=RED)
    await save(line, FLAG)
    await library(line, "delete_formula", name="Own")
    await line.reload()
    await recall()
    assert line.shown == FLAG_SHOWN


async def test_a_playlist_with_a_deleted_one_can_be_saved_again(line):
    await save(line, FLAG)
    await save_playlist(line, f"comet, {OWN}")
    await library(line, "delete_formula", name="Own")
    fields = await answer(line, "get_playlist", name="List")
    assert fields["entries"] == ["comet", {"effect": "formula", "formula": FLAG}]
    await line.call("pixel_chain.save_playlist", **fields)


@pytest.mark.parametrize("colors", [{"palette": "ocean"}, {"colors": ["red", "blue"]}])
async def test_a_playlist_can_be_saved_again_after_its_colours_became_fixed(
    line, colors
):
    await save(line, "palette(x)")
    await save_playlist(line, [{"effect": OWN, "reverse": True, **colors}])
    await save(line, FLAG)
    fields = await answer(line, "get_playlist", name="List")
    await line.call("pixel_chain.save_playlist", **fields)
    assert fields["entries"] == [{"effect": OWN, "reverse": True}]


async def test_its_text_stays_out_of_the_history(line):
    await play(line, formula=FLAG)
    state = line.hass.states.get(line.light)
    assert state.attributes["formula"] == FLAG
    assert "formula" in state.state_info["unrecorded_attributes"]


async def test_a_shared_picture_ignores_a_namesake(line):
    await save(line, "rgb(0, 1, 0)")
    await as_picture(line, formula=FLAG, formula_name="Own")
    assert line.shown == FLAG_SHOWN


async def test_undo_brings_it_back(line, sign_in):  # noqa: F811
    await play(line, formula=FLAG)
    me = Painter((await sign_in()).browser, line.light)
    await me.change("light.turn_on", rgb_color=RED)
    assert await me.undo() == "undone"
    assert line.shown == FLAG_SHOWN


@pytest.mark.parametrize("door", DOORS)
async def test_its_entity_is_watched_through_a_rename(line, door):
    registry = er.async_get(line.hass)
    registry.async_get_or_create("sensor", "test", "1", suggested_object_id="tank")
    await door(line, formula=TANK)
    await fill(line, 3)
    assert line.shown == bar(3)
    registry.async_update_entity("sensor.tank", new_entity_id="sensor.well")
    await fill(line, 1, "sensor.well")
    await line.clock.advance(10)
    assert line.shown == bar(1)


@pytest.mark.parametrize(
    ("action", "fields"),
    [
        ("pixel_chain.play", {"formula": TANK}),
        ("pixel_chain.notify", {"formula": TANK}),
        ("pixel_chain.adjust", {"formula": TANK}),
        ("light.turn_on", {"effect": OWN}),
        ("light.turn_on", {"effect": "playlist: List"}),
        ("pixel_chain.save_playlist", {"name": "New", "entries": [OWN]}),
        ("pixel_chain.save_picture", {"name": "New", "data": {"formula": TANK}}),
    ],
)
async def test_a_user_must_be_able_to_read_it(line, hass_admin_user, action, fields):
    await save(line, TANK)
    await save_playlist(line, [OWN])
    await play(line, formula=FLAG)
    hass_admin_user.groups = []
    hass_admin_user.mock_policy({"entities": {"domains": {"light": True}}})
    with pytest.raises(Unauthorized) as refusal:
        await line.hass.services.async_call(
            *action.split("."),
            {"entity_id": line.light, **fields},
            blocking=True,
            context=Context(user_id=hass_admin_user.id),
        )
    assert refusal.value.entity_id == "sensor.tank"


@pytest.mark.parametrize(
    ("door", "fields", "words"),
    [
        (play, {"effect": "comet", "formula": FLAG}, "only one"),
        (as_entry, {"effect": "comet", "formula": FLAG}, "only one"),
        (as_picture, {"effect": "comet", "formula": FLAG}, "only one"),
        (notify, {"effect": "formula: Lost"}, "no formula is saved"),
        (turn_on, {"effect": "formula: Lost"}, "no formula is saved"),
        (play, {"formula": FLAG, "palette": "ocean"}, "palette"),
        (play, {"formula": "sin("}, "formula"),
    ],
)
async def test_bad_input_changes_nothing(line, door, fields, words):
    with pytest.raises(ServiceValidationError, match=words):
        await door(line, **fields)
    assert line.shown == [DARK] * 4


async def test_only_a_running_formula_is_adjusted(line):
    await play(line, effect="comet")
    with pytest.raises(ServiceValidationError, match="runs no formula"):
        await line.call("pixel_chain.adjust", formula=FLAG)


@pytest.mark.parametrize("keep", [picture, playlist, scene])
async def test_a_saved_one_keeps_its_name_through_an_entitys_rename(line, keep):
    registry = er.async_get(line.hass)
    registry.async_get_or_create("sensor", "test", "1", suggested_object_id="tank")
    await save(line, TANK)
    await line.turn_on(effect=OWN)
    recall = await keep(line)
    registry.async_update_entity("sensor.tank", new_entity_id="sensor.well")
    await fill(line, 3, "sensor.well")
    assert (line.attributes()["effect"], line.shown) == (OWN, bar(3))
    await line.turn_on(rgb_color=RED)
    await line.reload()
    await recall()
    assert line.shown == bar(3)


async def test_a_scene_with_an_edited_colour_tints_it(line):
    await save(line, "i < 2")
    await line.turn_on(effect=OWN, rgb_color=RED)
    states = as_the_editor_saves(line, line.light)
    states[line.light]["rgb_color"] = list(BLUE)
    await store_scenes(line, kept=states)
    await line.turn_on(rgb_color=GREEN)
    await line.call("scene.turn_on", "scene.kept")
    assert (line.attributes()["effect"], line.shown) == (OWN, bar(2))


async def test_a_group_rejoins_its_views_formula_but_starts_none(line):
    await save(line, FLAG)
    with pytest.raises(ServiceValidationError, match="single group"):
        await line.turn_on(line.group(1), effect=OWN)
    await line.turn_on(effect=OWN)
    await line.turn_on(line.group(1), rgb_color=BLUE)
    await line.turn_on(line.group(1), effect=OWN, rgb_color=WHITE)
    assert line.shown == FLAG_SHOWN
