"""Changing an effect while it runs."""

from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
)
import pytest

from tests.actions.test_descriptions import selectors
from tests.actions.test_looks import BAD, CHANGES, play
from tests.support.chain import BLUE, DARK, RED, WHITE

FIELDS = [each for each in CHANGES if each not in ("effect", "brightness")]


async def adjust(chain, target=None, **fields):
    await chain.call("pixel_chain.adjust", target, **fields)


@pytest.fixture
async def line(add_chain):
    return await add_chain(length=24, options={"group_lights": False, "max_fps": 20})


async def test_the_editor_offers_the_fields_of_play(chain):
    played = await selectors(chain, "play")
    offered = {name: played[name] for name in (*FIELDS, "formula")}
    assert await selectors(chain, "adjust") == offered


@pytest.mark.parametrize("field", [each for each in FIELDS if each != "speed"])
async def test_a_field_shows_as_with_play_and_keeps_the_others(line, field):
    look = {"effect": "comet", "speed": 0, "size": 200, "background": "#200000"}
    await play(line, **look | {field: CHANGES[field]})
    played = line.shown
    await play(line, **look)
    assert line.shown != played
    await adjust(line, **{field: CHANGES[field]})
    assert line.shown == played


async def test_the_effect_goes_on_from_where_it_is(line):
    await play(line, effect="wipe_in", color="red")
    while line.shown[12] != RED:
        await line.clock.advance(0.05)
    await adjust(line, color="blue", speed=0)
    await line.clock.advance(60)
    assert (line.shown[:12], line.shown[-4:]) == ([BLUE] * 12, [DARK] * 4)
    await adjust(line, reverse=True)
    assert (line.shown[-12:], line.shown[:4]) == ([BLUE] * 12, [DARK] * 4)


async def test_it_lasts_until_the_next_effect(line):
    await line.call("number.set_value", "number.stairs_speed", value=40)
    await line.turn_on(effect="comet")
    await adjust(line, speed=0, palette="ocean", mirror=True)
    assert line.state("select.stairs_palette") == "ocean"
    await line.turn_on(effect="fire")
    assert line.state("number.stairs_speed") == "40.0"
    assert line.state("select.stairs_palette") == "default"
    assert "mirror" not in line.attributes()


async def test_white_and_black_take_the_tint_and_the_background_away(line):
    await play(line, effect="comet", color="red", background="navy")
    await adjust(line, color="#ffffff", background="#000000")
    assert line.attributes()["rgb_color"] == WHITE
    assert "background" not in line.attributes()


async def test_bad_input_is_refused_and_changes_nothing(line):
    with pytest.raises(ServiceValidationError, match=r"light\.stairs runs no effect"):
        await adjust(line, speed=50)
    await play(line, effect="tm1912_cycle")
    before = line.attributes()
    bad = [(name, BAD[name]) for name in FIELDS]
    for field, value in [*bad, ("color", "black"), ("palette", "ocean")]:
        with pytest.raises(ServiceValidationError, match=field):
            await adjust(line, **{"mirror": True, field: value})
    assert line.attributes() == before


async def test_an_area_reaches_the_lights_that_run_effects(hass, chain):
    landing = await chain.add_segment("Landing", 3, 4)
    area = ar.async_get(hass).async_create("Hall").id
    for light in (chain.light, landing):
        device = er.async_get(hass).async_get(light).device_id
        dr.async_get(hass).async_update_device(device, area_id=area)
    await chain.turn_on(landing, effect="comet")
    with pytest.raises(ServiceValidationError, match="runs no effect"):
        await adjust(chain, speed=50)
    data = {"area_id": area, "speed": 50}
    await hass.services.async_call("pixel_chain", "adjust", data, blocking=True)
    assert chain.state("number.landing_speed") == "50.0"
    assert chain.state("number.stairs_speed") == "100.0"
