"""The power switch."""

from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
import pytest
from pytest_homeassistant_custom_component.common import async_mock_service

from tests.support.chain import DARK, RED, WHITE, notices

RELAY = "input_boolean.relay"


@pytest.fixture
async def chain(hass, add_chain):
    assert await async_setup_component(
        hass, "input_boolean", {"input_boolean": {"relay": None}}
    )
    return await add_chain(options={"power_switch": RELAY})


async def test_black_frames_while_the_supply_settles_then_the_fade(chain):
    pacer = chain.entry.runtime_data.connection.pacer
    await chain.turn_on(rgb_color=RED, transition=10)
    assert (chain.state(RELAY), chain.state()) == ("on", "on")
    frames = pacer.frames_sent
    await chain.clock.advance(0.95)
    assert chain.shown == [DARK] * 4
    assert pacer.frames_sent - frames > 50
    await chain.clock.advance(0.05 + 2)
    assert chain.shown[0] == pytest.approx((51, 0, 0), abs=1)


async def test_the_supply_goes_off_a_while_after_the_last_light(chain):
    await chain.turn_on()
    await chain.clock.advance(100)
    await chain.turn_off(transition=10)
    await chain.clock.advance(39)
    assert chain.state(RELAY) == "on"
    await chain.clock.advance(7)
    assert chain.state(RELAY) == "off"
    assert chain.state("sensor.stairs_estimated_current") == "0"


async def test_light_during_the_wait_keeps_the_supply_and_needs_no_settling(chain):
    await chain.turn_on()
    await chain.turn_off()
    await chain.clock.advance(20)
    await chain.turn_on()
    assert chain.shown == [WHITE] * 4
    await chain.clock.advance(60)
    assert chain.state(RELAY) == "on"


@pytest.mark.parametrize(
    ("action", "fields"),
    [
        ("pixel_chain.notify", {"duration": 2}),
        ("light.turn_on", {"effect": "wipe_out"}),
    ],
)
async def test_light_that_ends_by_itself_switches_the_supply_too(chain, action, fields):
    await chain.call(action, **fields)
    await chain.clock.advance(1.1)
    assert chain.shown[-1] == WHITE
    await chain.clock.advance(33)
    assert (chain.state(), chain.state(RELAY)) == ("off", "off")


async def test_a_gauge_needs_the_supply_only_while_its_source_runs(hass, chain):
    async def open_cover(state):
        hass.states.async_set("cover.blind", state, {"current_position": 50})
        await chain.clock.advance(1.1)

    await open_cover("open")
    await chain.call("pixel_chain.show_gauge", source="cover.blind", while_active=True)
    await chain.clock.advance(1.1)
    assert chain.state(RELAY) == "off"
    await open_cover("opening")
    assert (chain.state(RELAY), chain.shown) == ("on", [WHITE] * 2 + [DARK] * 2)
    await open_cover("open")
    await chain.clock.advance(31)
    assert chain.state(RELAY) == "off"


async def test_a_supply_switched_off_by_hand_waits_for_the_next_command(chain):
    await chain.turn_on(transition=5)
    await chain.call("input_boolean.turn_off", RELAY)
    await chain.clock.advance(60)
    await chain.set_options(max_fps=30, power_switch=RELAY)
    await chain.add_segment("Landing", 1, 2)
    for state in ("unavailable", "off"):
        chain.hass.states.async_set(RELAY, state)
    await chain.turn_off(transition=5)
    assert chain.state(RELAY) == "off"
    await chain.turn_on(rgb_color=RED)
    assert chain.state(RELAY) == "on"


async def test_a_shared_supply_stays_on_for_the_other_chain(chain, add_chain):
    shelf = await add_chain("Shelf", options={"power_switch": RELAY})
    await chain.turn_on([chain.light, shelf.light])
    await chain.turn_off()
    await chain.clock.advance(60)
    assert chain.state(RELAY) == "on"
    await shelf.turn_off()
    await chain.clock.advance(31)
    assert chain.state(RELAY) == "off"


async def test_an_unavailable_switch_does_not_block_and_is_used_later(hass, add_chain):
    calls = async_mock_service(hass, "switch", "turn_on")
    hass.states.async_set("switch.plug", "unavailable")
    chain = await add_chain(options={"power_switch": "switch.plug"})
    await chain.turn_on()
    assert (chain.shown, calls, notices(hass)) == ([WHITE] * 4, [], [])
    hass.states.async_set("switch.plug", "off")
    await hass.async_block_till_done()
    assert len(calls) == 1


async def test_a_switch_that_ignores_us_delays_only_the_first_command(hass, add_chain):
    async_mock_service(hass, "switch", "turn_on")
    hass.states.async_set("switch.plug", "off")
    chain = await add_chain(options={"power_switch": "switch.plug"})
    await chain.turn_on()
    await chain.clock.advance(3)
    await chain.turn_on(rgb_color=RED)
    assert chain.shown == [RED] * 4
    hass.states.async_set("switch.plug", "on")
    await chain.next_frame()
    assert chain.shown == [RED] * 4


async def test_a_switch_that_is_gone_gets_a_notice_until_it_is_replaced(hass, chain):
    er.async_get(hass).async_remove(RELAY)
    await hass.async_block_till_done()
    assert notices(hass) == ["power_switch_missing"]
    await chain.turn_on()
    assert chain.shown == [WHITE] * 4
    await chain.set_options(power_switch=None)
    assert notices(hass) == []


async def test_a_renamed_switch_is_followed(hass, chain):
    er.async_get(hass).async_update_entity(RELAY, new_entity_id="input_boolean.psu")
    await hass.async_block_till_done()
    await chain.turn_on()
    assert (chain.state("input_boolean.psu"), notices(hass)) == ("on", [])


async def test_off_with_a_transition_does_not_switch_the_supply_on(chain):
    await chain.turn_off(transition=2)
    await chain.paint(["black"], transition=2)
    assert chain.state(RELAY) == "off"


async def test_a_new_delay_applies_to_the_wait_under_way(chain):
    await chain.turn_on()
    await chain.turn_off()
    await chain.set_options(power_off_delay=5, power_switch=RELAY)
    await chain.clock.advance(6)
    assert chain.state(RELAY) == "off"


@pytest.mark.parametrize("shared", [True, False])
async def test_deleting_a_dark_chain_does_not_leave_the_supply_on(
    hass, chain, add_chain, shared
):
    if shared:
        await add_chain("Shelf", options={"power_switch": RELAY})
    await chain.turn_on()
    await chain.clock.advance(40)
    await chain.turn_off()
    with chain.clock.running():
        await hass.config_entries.async_remove(chain.entry.entry_id)
    await chain.clock.advance(31)
    assert chain.state(RELAY) == "off"


def plug(hass, *, lag, fails_once=None):
    """Add a plug that reports late, and return the options that name it."""
    hass.states.async_set("switch.plug", "off")
    failures = [fails_once]

    async def switch(call):
        if call.service in failures:
            failures.clear()
            raise HomeAssistantError("no answer")
        state = call.service.removeprefix("turn_")
        hass.loop.call_later(lag, hass.states.async_set, "switch.plug", state)

    for action in ("turn_on", "turn_off"):
        hass.services.async_register("switch", action, switch)
    return {"power_switch": "switch.plug"}


async def test_the_supply_settles_from_when_a_slow_switch_reports(hass, add_chain):
    chain = await add_chain(options=plug(hass, lag=1.5))
    await chain.turn_on()
    await chain.clock.advance(2.4)
    assert chain.shown == [DARK] * 4
    await chain.clock.advance(0.2)
    assert chain.shown == [WHITE] * 4


async def test_light_while_a_shared_switch_is_going_off(hass, add_chain):
    options = plug(hass, lag=0.5)
    stairs, shelf = [await add_chain(name, options=options) for name in ("A", "B")]
    await stairs.turn_on()
    await stairs.clock.advance(5)
    await stairs.turn_off()
    await stairs.clock.advance(30.1)
    await shelf.turn_on()
    await shelf.clock.advance(5)
    assert (shelf.state("switch.plug"), shelf.shown) == ("on", [WHITE] * 4)


async def test_switching_off_is_tried_again(hass, add_chain):
    chain = await add_chain(options=plug(hass, lag=0.1, fails_once="turn_off"))
    await chain.turn_on()
    await chain.clock.advance(5)
    await chain.turn_off()
    await chain.clock.advance(95)
    assert chain.state("switch.plug") == "off"


async def test_a_failed_switching_on_does_not_cost_the_next_its_black(hass, add_chain):
    chain = await add_chain(options=plug(hass, lag=0.1, fails_once="turn_on"))
    await chain.turn_on()
    await chain.clock.advance(5)
    await chain.turn_off()
    await chain.turn_on()
    await chain.clock.advance(0.5)
    assert (chain.state("switch.plug"), chain.shown) == ("on", [DARK] * 4)
