"""Live input that was switched off, and a stream that was darkened, stay so."""

from copy import deepcopy

from homeassistant.const import EVENT_HOMEASSISTANT_STARTED
from homeassistant.core import CoreState, State
from homeassistant.helpers import entity_registry as er
import pytest
from pytest_homeassistant_custom_component.common import mock_restore_cache

from custom_components.pixel_chain import live
from tests.support.chain import BLUE, DARK, RED, notices
from tests.support.disk import full_disk
from tests.support.leftovers import disable, restart
from tests.support.live import (
    ALL_BLACK,
    ALL_RED,
    free_port,
    keep_sending,
    send,
    udp_socket,
)

SWITCH = "switch.stairs_live_input"
LEDGER = "pixel_chain.ledger"


async def disable_and_enable(chain, _files):
    await disable(chain)
    await chain.clock.advance(60)
    await disable(chain, None)


async def disable_the_switch(chain, _files):
    by = er.RegistryEntryDisabler.USER
    er.async_get(chain.hass).async_update_entity(SWITCH, disabled_by=by)
    await chain.reload()


async def kill(chain, files):
    """Keep only what is on the disk at this very moment."""
    kept = deepcopy(files)

    def put_back():
        files.clear()
        files.update(kept)

    await restart(chain.hass, chain.clock, files, meanwhile=put_back)


BREAKS = {
    "reload": lambda chain, _: chain.reload(),
    "restart": lambda chain, _: restart(chain.hass, chain.clock),
    "kill": kill,
    "disabled chain": disable_and_enable,
    "disabled switch": disable_the_switch,
    "another port": lambda chain, _: chain.set_options(
        live_input={"live_protocol": "ddp", "live_port": free_port()}
    ),
}
breaks = pytest.mark.parametrize("step", BREAKS.values(), ids=BREAKS)


async def switch_off(hass, entity_id):
    """Return as soon as the action does."""
    await hass.services.async_call(
        entity_id.split(".")[0], "turn_off", {"entity_id": entity_id}, blocking=True
    )


@breaks
async def test_live_input_stays_off(hass, hass_storage, chain, monkeypatch, step):
    await switch_off(hass, SWITCH)
    opened = []
    monkeypatch.setattr(live, "async_listen", lambda *args: opened.append(args))
    await step(chain, hass_storage)
    await send(chain, ALL_RED)
    assert (chain.shown, opened) == ([DARK] * 4, [])


async def test_live_input_stays_on_again(hass_storage, chain):
    await chain.call("switch.turn_off", SWITCH)
    await chain.reload()
    await chain.call("switch.turn_on", SWITCH)
    await kill(chain, hass_storage)
    await send(chain, ALL_RED)
    assert (chain.state(SWITCH), chain.shown) == ("on", [RED] * 4)


@breaks
async def test_a_darkened_stream_stays_dark(hass, hass_storage, chain, step):
    await chain.turn_on(rgb_color=BLUE)
    await keep_sending(chain, 3, ALL_RED)
    await switch_off(hass, chain.light)
    await step(chain, hass_storage)
    for _ in range(4):
        await keep_sending(chain, 1, ALL_RED)
        assert (chain.state(), chain.shown) == ("off", [DARK] * 4)
    await chain.turn_on()
    assert chain.shown == [RED] * 4


@breaks
async def test_a_command_stays_over_a_black_stream(hass, hass_storage, chain, step):
    await send(chain, ALL_BLACK)
    await chain.turn_on(rgb_color=BLUE)
    await keep_sending(chain, 3, ALL_BLACK)
    await hass.async_block_till_done()
    await step(chain, hass_storage)
    await keep_sending(chain, 4, ALL_BLACK)
    assert chain.shown == [BLUE] * 4


@pytest.fixture
async def darkened(chain):
    await send(chain, ALL_RED)
    await chain.turn_off()


@pytest.mark.parametrize("before", [True, False])
async def test_a_darkened_stream_may_end_around_a_restart(
    hass, chain, darkened, before
):
    await chain.clock.advance(3 * before)
    await restart(hass, chain.clock)
    await chain.clock.advance(3 * (not before))
    await send(chain, ALL_RED)
    assert chain.shown == [RED] * 4


async def test_on_before_the_stream_is_heard_again(chain, darkened):
    await chain.reload()
    await chain.turn_on(rgb_color=BLUE)
    await send(chain, ALL_RED)
    assert chain.shown == [RED] * 4


async def test_a_port_that_is_taken_is_no_silence(hass, chain, darkened):
    await hass.config_entries.async_unload(chain.entry.entry_id)
    with udp_socket(port=chain.entry.options["live_port"]):
        await chain.reload()
        await chain.clock.advance(9)
    await keep_sending(chain, 4, ALL_RED)
    assert (chain.state("binary_sensor.stairs_receiving"), chain.shown) == (
        ("on", [DARK] * 4)
    )


@pytest.mark.parametrize(("seconds", "shown"), [(2, DARK), (3, RED)])
async def test_silence_counts_once_home_assistant_has_started(
    hass, chain, darkened, seconds, shown
):
    hass.set_state(CoreState.starting)
    await chain.reload()
    await chain.clock.advance(60)
    hass.set_state(CoreState.running)
    hass.bus.async_fire(EVENT_HOMEASSISTANT_STARTED)
    await chain.clock.advance(seconds)
    await send(chain, ALL_RED)
    assert chain.shown == [shown] * 4


@pytest.mark.parametrize("entity_id", [SWITCH, "light.stairs"])
async def test_a_full_disk_only_delays_the_save(hass, hass_storage, chain, entity_id):
    await send(chain, ALL_RED)
    with full_disk():
        await switch_off(hass, entity_id)
        await hass.async_block_till_done()
    assert "file_not_saved" in notices(hass)
    await keep_sending(chain, 31, ALL_RED)
    await hass.async_block_till_done()
    await kill(chain, hass_storage)
    await send(chain, ALL_RED)
    assert (chain.shown, notices(hass)) == ([DARK] * 4, [])


@pytest.mark.parametrize("disabled", [False, True])
@pytest.mark.parametrize(("state", "shown"), [("off", DARK), ("on", RED)])
async def test_the_switch_is_taken_over_from_version_1(
    hass, hass_storage, chain, state, shown, disabled
):
    def as_0_2_left_it():
        account = {"wiring": {}, "power_switch": None, "kilowatt_hours": 1.5}
        chains = {chain.entry.entry_id: account | {"own_show": False}}
        data = {"off_by_hand": ["switch.plug"], "chains": chains}
        hass_storage[LEDGER] = {"version": 1, "minor_version": 1, "data": data}
        mock_restore_cache(hass, [State("switch.renamed", state)])

    by = er.RegistryEntryDisabler.USER if disabled else None
    er.async_get(hass).async_update_entity(
        SWITCH, new_entity_id="switch.renamed", disabled_by=by
    )
    await restart(hass, chain.clock, meanwhile=as_0_2_left_it)
    await send(chain, ALL_RED)
    assert chain.shown == [shown] * 4
    # The kill also forgets the restore state.
    await restart(hass, chain.clock, hass_storage)
    await send(chain, ALL_RED)
    assert chain.shown == [shown] * 4
    assert chain.state("sensor.stairs_estimated_energy") == "1.5"
    stored = hass_storage[LEDGER]
    assert (stored["version"], stored["data"]["off_by_hand"]) == (2, ["switch.plug"])
