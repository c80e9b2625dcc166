"""The supply over a stop, a power cut and the disabling of a chain."""

from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.core import CoreState, callback
import pytest

from tests.support.chain import WHITE
from tests.support.disk import full_disk
from tests.support.leftovers import disable, restart, switchings, warnings

PLUG = "switch.plug"


@pytest.fixture
def report(hass):
    """Add a plug. Return the function by which it reports a state of its own."""

    def report(state):
        hass.states.async_set(PLUG, state)

    @callback
    def switch(call):
        if not hass.states.is_state(PLUG, "unavailable"):
            report(call.service.removeprefix("turn_"))

    for action in ("turn_on", "turn_off"):
        hass.services.async_register("switch", action, switch)
    report("off")
    return report


@pytest.fixture
def add_lit(add_chain, report):
    async def add(name="Stairs"):
        chain = await add_chain(name, options={"power_switch": PLUG})
        await chain.turn_on()
        await chain.clock.advance(3)
        return chain

    return add


@pytest.fixture
async def chain(add_lit):
    """Return a lit chain."""
    return await add_lit()


@pytest.mark.parametrize("states", [["off"], ["unavailable", "unknown", "off"]])
async def test_off_after_a_clean_stop_stays_off(hass, chain, report, states):
    await restart(hass, chain.clock, meanwhile=lambda: report(states[0]))
    for state in states[1:]:
        await chain.clock.advance(400)
        report(state)
    await chain.clock.advance(5)
    assert (chain.state(), chain.state(PLUG)) == ("on", "off")
    await chain.turn_on()
    assert chain.state(PLUG) == "on"


async def test_it_stays_off_if_its_state_comes_only_after_a_kill(
    hass, hass_storage, chain, report
):
    await restart(hass, chain.clock, meanwhile=lambda: report("unavailable"))
    await restart(hass, chain.clock, hass_storage, meanwhile=lambda: report("off"))
    assert chain.state(PLUG) == "off"


async def test_a_switch_whose_integration_stops_first(hass, add_lit, report):
    @callback
    def go_away(_event):
        hass.set_state(CoreState.stopping)
        report("unavailable")

    def start():
        hass.set_state(CoreState.running)
        report("off")

    hass.bus.async_listen_once(EVENT_HOMEASSISTANT_STOP, go_away)
    chain = await add_lit()
    await restart(hass, chain.clock, meanwhile=start)
    assert chain.state(PLUG) == "off"


@pytest.mark.parametrize("clean_stop_before", [False, True])
async def test_it_comes_on_after_a_power_cut(
    hass, hass_storage, chain, report, clean_stop_before
):
    if clean_stop_before:
        await restart(hass, chain.clock)
    await restart(hass, chain.clock, hass_storage, meanwhile=lambda: report("off"))
    await chain.clock.advance(2)
    assert (chain.state(PLUG), chain.shown) == ("on", [WHITE] * 4)


async def test_it_comes_on_after_a_power_cut_of_its_own(chain, report):
    for state in ("unavailable", "off"):
        report(state)
    await chain.clock.advance(1)
    assert chain.state(PLUG) == "on"


@pytest.mark.parametrize("lit_first", [True, False])
async def test_a_shared_supply_stays_off_too(hass, add_lit, report, lit_first):
    chains = [await add_lit(name) for name in ("Stairs", "Shelf")]
    dark = chains[lit_first]
    await dark.turn_off()
    await restart(hass, dark.clock, meanwhile=lambda: report("off"))
    assert dark.state(PLUG) == "off"


@pytest.mark.parametrize("step", ["disable", "unload", "restart"])
async def test_a_notification_keeps_no_supply_on(hass, chain, step):
    await chain.turn_off()
    await chain.call("pixel_chain.notify", duration=600)
    if step == "disable":
        await disable(chain)
    elif step == "unload":
        await hass.config_entries.async_unload(chain.entry.entry_id)
    else:
        await restart(hass, chain.clock)
    assert (chain.state(PLUG), warnings(hass)) == ("off", [])


async def test_disabling_switches_it_off_until_the_chain_is_enabled(hass, chain):
    seen = switchings(hass, PLUG)
    await disable(chain)
    assert seen() == ["off"]
    await disable(chain, None)
    assert seen() == ["off", "on"]


async def test_disabling_a_chain_that_is_not_running_switches_it_off(hass, chain):
    # An earlier disabling must not count for this one.
    await disable(chain)
    await disable(chain, None)
    await hass.config_entries.async_unload(chain.entry.entry_id)
    assert chain.state(PLUG) == "on"
    await disable(chain)
    assert chain.state(PLUG) == "off"


async def test_disabling_leaves_it_on_for_another_chain(chain, add_lit):
    shelf = await add_lit("Shelf")
    await disable(shelf)
    await chain.clock.advance(400)
    assert chain.state(PLUG) == "on"
    await chain.turn_off()
    await chain.clock.advance(31)
    assert chain.state(PLUG) == "off"


async def test_a_switch_that_is_away_at_a_disabling_is_left_to_the_user(
    hass, chain, report
):
    report("unavailable")
    await disable(chain)
    assert any("could not switch it off" in text for text in warnings(hass))
    for state in ("on", "off"):
        report(state)
    await disable(chain, None)
    assert chain.state(PLUG) == "off"


async def test_off_by_hand_on_a_full_disk_is_saved_later(
    hass, hass_storage, chain, report
):
    with full_disk():
        report("off")
        await chain.clock.advance(1)
        await hass.async_block_till_done()
    await chain.clock.advance(31)
    await restart(hass, chain.clock, hass_storage)
    assert (chain.state(), chain.state(PLUG)) == ("on", "off")
