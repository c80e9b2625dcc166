"""The firmware entity, on a Pico under real MicroPython."""

import asyncio

from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import device_registry as dr
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.pixel_chain import firmware
from tests.engine.bridge.pico.repl_board import FULL_FLASH
from tests.firmware.unix_board import BOARD_ID
from tests.support.clock import until
from tests.support.dialog import Dialog
from tests.support.pico import (
    OLD,
    OTHER_ID,
    Stall,
    add_pico_chain,
    board_jobs,
    open_ports,
)

UPDATE = "update.stairs_firmware"
RED = bytes.fromhex("ff0000" * 4)


@pytest.fixture
async def chain(board, add_chain):
    """Return a chain whose board has the firmware before this one."""
    board.add_firmware(OLD)
    board.power_on()
    return await add_pico_chain(add_chain, board)


def versions(chain):
    found = chain.attributes(UPDATE)
    return chain.state(UPDATE), found["installed_version"], found["latest_version"]


def device_of(chain):
    devices = dr.async_get(chain.hass)
    return dr.async_entries_for_config_entry(devices, chain.entry.entry_id)[0]


async def test_older_firmware_works_and_is_updated(hass, board, chain):
    new = str(firmware.VERSION)
    await chain.turn_on(rgb_color=[255, 0, 0], brightness=255)
    await until(lambda: board.shown(2) == RED)
    assert versions(chain) == ("on", str(OLD), new)
    assert device_of(chain).serial_number == BOARD_ID
    changes = async_capture_events(hass, EVENT_STATE_CHANGED)

    await chain.call("update.install", UPDATE)

    await until(lambda: chain.state() == "on" and chain.state(UPDATE) == "off")
    assert versions(chain) == ("off", new, new)
    assert device_of(chain).sw_version == new
    assert not (board.flash / f"pixel_chain_v{OLD}").exists()
    percentages = [
        change.data["new_state"].attributes.get("update_percentage")
        for change in changes
    ]
    assert {0, 100} <= set(percentages)
    assert any(0 < (each or 0) < 100 for each in percentages)
    await until(lambda: board.shown(2) == RED)


async def test_newer_firmware_is_not_replaced(board, add_chain):
    board.add_firmware(firmware.VERSION + 9)
    board.power_on()

    chain = await add_pico_chain(add_chain, board)

    assert chain.state(UPDATE) == "off"


async def test_a_failed_update_is_explained_and_the_old_firmware_goes_on(board, chain):
    board.quirk = FULL_FLASH

    with pytest.raises(HomeAssistantError, match="flash is full"):
        await chain.call("update.install", UPDATE)

    await until(lambda: chain.state() == "off" and chain.state(UPDATE) == "on")
    assert not chain.attributes(UPDATE)["in_progress"]


async def test_a_board_that_was_just_swapped_is_not_updated(board, chain):
    board.power_off()
    board.board_id = OTHER_ID
    board.power_on()
    before = board.files()

    with pytest.raises(HomeAssistantError, match=f"its ID is {OTHER_ID}"):
        await chain.call("update.install", UPDATE)

    assert board.files() == before


async def unload(chain):
    assert await chain.hass.config_entries.async_unload(chain.entry.entry_id)


async def reload(chain):
    assert await chain.hass.config_entries.async_reload(chain.entry.entry_id)


async def reconfigure(chain):
    dialog = await Dialog.open(chain.hass, "reconfigure", entry_id=chain.entry.entry_id)
    await dialog.go_to("reconfigure_successful", bridge="virtual")


@pytest.mark.parametrize(
    ("disturb", "ports"), [(unload, 0), (reload, 1), (reconfigure, 0)]
)
async def test_an_update_ends_with_its_chain(board, chain, disturb, ports, monkeypatch):
    stall = Stall(board, monkeypatch)
    action = asyncio.create_task(chain.call("update.install", UPDATE))
    await until(lambda: stall.reached)
    assert chain.attributes(UPDATE)["in_progress"]
    assert chain.state() == "unavailable"

    await disturb(chain)

    with pytest.raises(HomeAssistantError, match="interrupted"):
        await action
    if ports:
        await until(lambda: chain.state(UPDATE) == "on")
    assert open_ports(board) == ports
    assert board_jobs() == []


async def test_another_bridge_has_no_firmware(hass, chain):
    await reconfigure(chain)

    assert hass.states.async_entity_ids("update") == []
    assert (device_of(chain).serial_number, device_of(chain).sw_version) == (None, None)
