"""The tools, called as an LLM agent calls them."""

import json

from homeassistant.core import Context
from homeassistant.helpers import llm
import probatio
import pytest

from tests.actions.test_looks import BASE, CHANGES, play, shown_through
from tests.support.chain import BLUE, DARK, RED, WHITE


async def open_api(hass, *, context=None, device_id=None):
    asker = llm.LLMContext("test", context, "en", "conversation", device_id)
    return await llm.async_get_api(hass, llm.LLM_API_ASSIST, asker)


def our_tools(api):
    return [tool for tool in api.tools if tool.integration == "pixel_chain"]


async def call(chain, tool, api=None, **arguments):
    api = api or await open_api(chain.hass)
    result = await api.async_call_tool(llm.ToolInput(f"pixel_chain__{tool}", arguments))
    await chain.next_frame()
    assert result.error == ("error" in result.data)
    return result.data


async def test_offers_tools_only_for_what_is_exposed(hass, assist, chain, caplog):
    landing = await chain.add_segment("Landing", 1, 2)
    assist.expose(landing, False)
    api = await open_api(hass)
    assert '["Stairs"]' in api.api_prompt
    assert "Landing" not in api.api_prompt
    schemas = {
        tool.name: probatio.to_openapi(
            tool.parameters, custom_serializer=api.custom_serializer
        )
        for tool in our_tools(api)
    }
    json.dumps(schemas)
    effect = schemas["pixel_chain__set_effect"]["properties"]
    assert "rainbow" in effect["effect"]["enum"]
    assert effect["speed"]["type"] == "integer"
    assert schemas["pixel_chain__paint"]["properties"]["colors"]["type"] == "array"
    assert "Detected that" not in caplog.text

    assist.expose(chain.light, False)
    assert our_tools(await open_api(hass)) == []
    # An agent may keep its tools from an earlier turn.
    for name in ("Stairs", chain.light, "Landing"):
        assert "error" in await call(chain, "set_effect", api, name=name, effect="fire")
    assert (await call(chain, "get_lights", api))["lights"] == []
    assert chain.state() == "off"


async def test_effects(assist, chain):
    assist.add_aliases(chain.light, "Steps")
    await call(chain, "set_effect", name="steps", effect="off")
    assert chain.state() == "off"

    arguments = {"effect": "comet", "color": "blue", "speed": 250, "palette": "ice"}
    result = await call(chain, "set_effect", name="steps", area="", **arguments)
    assert result == {"success": True}
    assert chain.attributes()["rgb_color"] == BLUE
    described = await call(chain, "get_lights")
    assert described["lights"] == [
        {
            "names": ["Stairs", "Steps"],
            "area": None,
            "pictures": [],
            "playlists": [],
            "own_palettes": [],
            "state": "on",
            "length": 4,
            "has_colors": True,
            "effect": "comet",
            "notifications": [],
            "is_panel": False,
            "speed": 250,
            "size": 100,
            "width": 1,
            "spacing": 0,
            "reverse": False,
            "mirror": False,
            "palette": "ice",
        }
    ]
    assert "tail" in described["effects"]["comet"]

    await call(chain, "set_effect", name="Stairs", effect="off")
    assert chain.shown == [BLUE] * 4


async def test_painting_and_pictures(assist, chain):
    await call(
        chain, "paint", name="Stairs", colors=["red", "#0000ff"], first=2, last=4
    )
    assert chain.shown == [DARK, RED, BLUE, RED]
    await call(chain, "save_picture", name="Stairs", picture="Flag")
    await call(chain, "paint", name="Stairs", colors=["red"], brightness=20)
    assert chain.shown[0] == (51, 0, 0)

    assert (await call(chain, "get_lights"))["lights"][0]["pictures"] == ["Flag"]
    await call(chain, "show_picture", name="Stairs", picture="flag")
    assert chain.shown == [DARK, RED, BLUE, RED]


async def test_bad_arguments_change_nothing(assist, chain):
    assist.add_other("Lamp")
    assist.expose(chain.group(4), False)
    for tool, arguments, complaint in (
        ("set_effect", {"name": "Lamp", "effect": "fire"}, "No addressable"),
        ("set_effect", {"name": "Stairs Group 1", "effect": "fire"}, "No addressable"),
        ("set_effect", {"area": "Nowhere", "effect": "fire"}, "No addressable"),
        ("set_effect", {}, "Give an effect"),
        ("set_effect", {"effect": "disco", "speed": 50}, "effect"),
        ("set_effect", {"effect": "fire", "speed": 5000}, "1000"),
        ("set_effect", {"effect": "fire", "speed": 50, "color": "no"}, "not a color"),
        ("set_effect", {"speed": 50, "color": "red"}, "which effect"),
        ("paint", {"colors": ["red"], "first": 5}, "from 1 to 4"),
        ("paint", {"colors": ["red"] * 3, "last": 2}, "Nothing was painted"),
        ("paint", {"colors": ["red"] * 2, "first": 3}, "Group 4 is not exposed"),
        ("paint", {"colors": ["red", "reddish"]}, "position 2"),
        ("paint", {"colors": ["red"], "entity_id": "all"}, "entity_id"),
        ("show_picture", {"picture": "Flag"}, "no picture named"),
    ):
        result = await call(chain, tool, **{"name": "Stairs", **arguments})
        assert complaint in result["error"]
    assert (chain.state(), float(chain.state("number.stairs_speed"))) == ("off", 100)


async def test_two_lights_of_one_name(hass, assist, add_chain):
    upper, lower = await add_chain("Shelf"), await add_chain("Shelf")
    assist.move(upper.light, "Attic")
    device_id = assist.move(lower.light, "Cellar")
    result = await call(upper, "set_effect", name="Shelf", effect="fire")
    assert "Give the area" in result["error"]

    await call(upper, "set_effect", name="Shelf", area="attic", effect="fire")
    api = await open_api(hass, device_id=device_id)
    await call(upper, "set_effect", api, name="Shelf", effect="rain")
    assert [c.attributes()["effect"] for c in (upper, lower)] == ["fire", "rain"]


async def test_permissions_and_a_stopped_chain(
    hass, assist, chain, hass_read_only_user
):
    api = await open_api(hass, context=Context(user_id=hass_read_only_user.id))
    result = await call(chain, "paint", api, name="Stairs", colors=["red"])
    assert result == {"error": "Unauthorized"}
    assert chain.shown == [DARK] * 4

    assert await hass.config_entries.async_unload(chain.entry.entry_id)
    api = await open_api(hass)
    asked = llm.ToolInput("pixel_chain__paint", {"name": "Stairs", "colors": ["red"]})
    assert (await api.async_call_tool(asked)).data == {"error": "Stairs is unavailable"}
    described = await api.async_call_tool(llm.ToolInput("pixel_chain__get_lights", {}))
    assert described.data["lights"][0]["state"] == "unavailable"


async def test_own_palettes_and_playlists(hass, assist, add_chain):
    chain, _ = await add_chain(), await add_chain("Shelf")
    await chain.call("pixel_chain.save_palette", name="Team", colors="red, blue")
    await chain.call("pixel_chain.save_playlist", name="Evening", entries=["fire"])
    described = (await call(chain, "get_lights"))["lights"]
    assert [(each["own_palettes"], each["playlists"]) for each in described] == [
        (["Team"], ["Evening"]),
        (["Team"], []),
    ]
    await call(chain, "set_effect", name="Stairs", effect="comet", palette="Team")
    assert chain.state("select.stairs_palette") == "Team"
    await call(chain, "play_playlist", name="Stairs", playlist="evening")
    assert chain.attributes()["effect"] == "playlist: Evening"

    result = await call(chain, "set_effect", name="Shelf", palette="Other", speed=50)
    assert "palette" in result["error"]
    assert float(chain.state("number.shelf_speed")) == 100
    assert "error" in await call(
        chain, "play_playlist", name="Shelf", playlist="Evening"
    )


async def test_names_the_light_whose_effect_it_is(assist, chain):
    await chain.add_segment("Landing", 1, 2)
    await chain.turn_on(effect="comet")
    result = await call(chain, "set_effect", name="Landing", speed=50)
    assert "started on Stairs" in result["error"]


@pytest.mark.parametrize("field", CHANGES)
async def test_a_field_does_the_same_as_in_play(assist, add_chain, field):
    chain = await add_chain(length=24, options={"group_lights": False, "max_fps": 20})
    await chain.call("pixel_chain.save_picture", name="Comet", data=BASE)
    await chain.call("pixel_chain.save_playlist", name="Comet", entries=["comet"])

    def door(tool, **saved):
        async def show(chain, **look):
            if saved:
                del look["effect"]
            result = await call(chain, tool, name="Stairs", **saved, **look)
            assert result == {"success": True}

        return show

    doors = {"set_effect": {}}
    if field != "effect":
        doors["play_playlist"] = {"playlist": "Comet"}
    # A picture refuses a colour, as it does in `play`.
    if field not in ("effect", "color"):
        doors["show_picture"] = {"picture": "Comet"}
    look = BASE | {field: CHANGES[field]}
    plain = await shown_through(play, chain, BASE)
    played = await shown_through(play, chain, look)
    for tool, saved in doors.items():
        shown = await shown_through(door(tool, **saved), chain, look)
        assert abs(shown - played).sum() < abs(plain - played).sum() / 4, tool


@pytest.mark.parametrize("field", ["color", "colors", "brightness"])
async def test_stopping_an_effect_drops_no_colour_in_silence(assist, chain, field):
    await chain.turn_on(effect="fire")
    fields = {"effect": "off", field: CHANGES[field]}
    assert field in (await call(chain, "set_effect", name="Stairs", **fields))["error"]
    assert chain.attributes()["effect"] == "fire"


async def test_a_notification_on_ranges(assist, chain):
    fields = {"color": "red", "ranges": "2-3", "transparent": True, "id": "post"}
    assert await call(chain, "notify", name="Stairs", **fields) == {"success": True}
    assert chain.shown == [DARK, RED, RED, DARK]
    (light,) = (await call(chain, "get_lights"))["lights"]
    assert light["notifications"] == ["post"]
    await call(chain, "notify", name="Stairs", id="post", duration=0)
    assert chain.shown == [DARK] * 4


async def test_a_gauge_takes_only_an_exposed_source(hass, assist, chain):
    attributes = {"friendly_name": "Tank", "unit_of_measurement": "%"}
    hass.states.async_set("sensor.tank", "50", attributes)
    assist.expose("sensor.tank", False)
    for source in "Tank", "sensor.tank":
        result = await call(chain, "show_gauge", name="Stairs", source=source)
        assert "No exposed entity" in result["error"]
    assert chain.state() == "off"

    assist.expose("sensor.tank", True)
    steps = [{"value": 20, "color": "blue"}]
    await call(chain, "show_gauge", name="Stairs", source="tank", thresholds=steps)
    assert chain.shown == [BLUE, BLUE, DARK, DARK]


async def test_a_model_can_choose_among_sources_of_one_name(hass, assist, chain):
    attributes = {"friendly_name": "Battery", "unit_of_measurement": "%"}
    for owner, per_cent in ("car", 25), ("phone", 75), ("hidden", 0):
        hass.states.async_set(f"sensor.{owner}", per_cent, attributes)
        assist.expose(f"sensor.{owner}", owner != "hidden")
    error = (await call(chain, "show_gauge", name="Stairs", source="Battery"))["error"]
    assert error.endswith("sensor.car, sensor.phone")
    await call(chain, "show_gauge", name="Stairs", source="sensor.phone")
    assert chain.shown == [WHITE] * 3 + [DARK]

    result = await call(
        chain, "show_gauge", name="Stairs", source="sensor.car", duration=0
    )
    assert "shows nothing" in result["note"]
    assert chain.shown == [WHITE] * 3 + [DARK]


async def test_a_panel_gets_texts_values_and_clocks(hass, assist, chain, add_chain):
    assert "pixel_chain__show_clock" not in {
        t.name for t in (await open_api(hass)).tools
    }
    options = {"columns": 32, "group_lights": False}
    sign = await add_chain("Sign", length=256, options=options)
    api = await open_api(hass)
    for tool in our_tools(api):
        schema = probatio.to_openapi(
            tool.parameters, custom_serializer=api.custom_serializer
        )
        assert all("type" in each for each in schema["properties"].values())
        assert "font" not in schema["properties"]

    await call(sign, "show_clock", name="Sign", hours=24)
    assert sign.attributes()["effect"] == "clock"
    hass.states.async_set("sensor.out", "7", {"friendly_name": "Outside"})
    assist.expose("sensor.out", False)
    assert "error" in await call(sign, "show_value", name="Sign", source="Outside")
    assist.expose("sensor.out", True)
    await call(sign, "show_value", name="Sign", source="Outside")
    assert sign.attributes()["effect"] == "value"

    await sign.turn_off()
    text = {"name": "Sign", "text": "I", "align": "left", "repeat": 1}
    assert "error" in await call(sign, "show_text", icon="www/a.png", **text)
    assert await call(sign, "show_text", icon="bell", **text) == {"success": True}
    assert sign.state() == "off" and WHITE in sign.shown
