"""The tool with which an LLM agent writes a formula."""

import re

from homeassistant.core import Context

from custom_components.pixel_chain.engine.formulas.functions import FUNCTIONS
from custom_components.pixel_chain.engine.formulas.program import GIVEN, PALETTE
from tests.support.chain import BLUE, DARK, RED

from .test_llm import call, open_api, our_tools


async def write(chain, formula, api=None, **arguments):
    return await call(chain, "write_effect", api, formula=formula, **arguments)


async def test_description_teaches_every_name_and_its_examples_run(hass, assist, chain):
    tools = {tool.name: tool for tool in our_tools(await open_api(hass))}
    text = tools["pixel_chain__write_effect"].description
    assert {*FUNCTIONS, "value"} <= set(re.findall(r"(\w+)\(", text))
    assert set(GIVEN[:PALETTE]) <= set(re.findall(r"\w+", text))
    assert len(text.split()) < 500

    hass.states.async_set("sun.sun", "above_horizon", {"elevation": 30})
    assist.expose("sun.sun", True)
    comet, stars, bar = [await write(chain, each) for each in text.split("```")[1::2]]
    assert "moves toward the end" in comet["on_a_line_of_60"]
    assert "moves right" in comet["on_a_panel_of_16x16"]
    assert "dim blue" in stars["on_a_line_of_60"]
    assert "orange 50%, dim blue 50%" in bar["on_a_line_of_60"]
    assert chain.state() == "off"


async def test_a_mistake_is_answered_with_its_place(assist, chain):
    answer = await write(chain, "a = 1\nhsv(wav(x), 1, 1)", name="Stairs")
    assert re.search(r"2\D+5\D.*wave", answer["error"])
    assert chain.state() == "off"


async def test_shows_on_a_light_and_describes_its_shape(assist, chain):
    answer = await write(chain, "rgb(i == 0, 0, 0)", name="Stairs")
    assert "Pixels lit: 25%" in answer["on_the_light"]
    assert chain.shown == [RED, DARK, DARK, DARK]


async def test_replaces_a_saved_formula_only_when_told_to(assist, chain):
    await write(chain, "rgb(1, 0, 0)", name="Stairs", save_as="Mine")
    assert chain.attributes()["effect"] == "formula: Mine"
    assert "error" in await write(chain, "rgb(0, 0, 1)", name="Stairs", save_as="mine")
    assert chain.shown == [RED] * 4
    answer = await write(chain, "rgb(0, 0, 1)", save_as="Mine", replace=True)
    assert answer["saved_as"] == "Mine"
    assert chain.shown == [BLUE] * 4
    await chain.turn_off()
    await call(chain, "set_effect", name="Stairs", effect="formula: Mine")
    assert chain.shown == [BLUE] * 4


async def test_reads_only_exposed_entities(hass, assist, chain):
    hass.states.async_set("sensor.tank", "0.5", {"friendly_name": "Tank level"})
    assist.expose("sensor.tank", False)
    for read in ('value("Tank level")', 'value("sensor.tank")', "VALUE(“sensor.tank”)"):
        answer = await write(chain, read, name="Stairs", save_as="Tank")
        assert "No exposed entity" in answer["error"]
    for tool in ("set_effect", "notify"):
        formula = 'value("sensor.tank")'
        assert "error" in await call(chain, tool, name="Stairs", formula=formula)
    assert chain.state() == "off"

    assist.expose("sensor.tank", True)
    answer = await write(chain, 'rgb(x < value("Tank level"), 0, 0)', name="Stairs")
    assert answer["drawn_with"] == {"sensor.tank": 0.5}
    assert chain.shown == [RED, RED, DARK, DARK]


async def test_needs_the_speakers_permission(hass, assist, chain, hass_read_only_user):
    api = await open_api(hass, context=Context(user_id=hass_read_only_user.id))
    assert "error" in await write(chain, "1", api, name="Stairs")
    assert "error" in await write(chain, "1", api, save_as="Mine")
    assert chain.state() == "off"
