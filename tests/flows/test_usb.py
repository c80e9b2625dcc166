"""Boards as Home Assistant's own scan of the USB ports finds them."""

from unittest.mock import patch

from homeassistant.components import usb
from homeassistant.const import EVENT_HOMEASSISTANT_STARTED
from homeassistant.setup import async_setup_component
import pytest

from tests.support.chain import DOMAIN
from tests.support.clock import until
from tests.support.dialog import Dialog


@pytest.fixture
async def plugged(hass, add_chain, clock):
    """Return the list of devices that a scan finds."""
    clock.run()
    devices = []
    with patch.object(usb, "scan_serial_ports", lambda: list(devices)):
        assert await async_setup_component(hass, "usb", {"usb": {}})
        yield devices


def device(path, vid, pid):
    return usb.USBDevice(
        device=path,
        vid=vid,
        pid=pid,
        serial_number="e6614c",
        manufacturer="Maker",
        description="Board",
    )


async def test_a_scan_offers_a_pico_and_no_other_board(hass, plugged, board, pty):
    flows = hass.config_entries.flow
    board.add_firmware()
    board.power_on()
    plugged += device(pty.path, "10C4", "EA60"), device(board.path, "2E8A", "0005")

    hass.bus.async_fire(EVENT_HOMEASSISTANT_STARTED)
    await hass.async_block_till_done(wait_background_tasks=True)

    (offer,) = flows.async_progress_by_handler(DOMAIN)
    assert (board.received, pty.received) == (b"", b"")

    dialog = Dialog(flows, await flows.async_configure(offer["flow_id"]))
    await dialog.go_to("create_entry", name="Stairs", chip="tm1913", length=2)
    red = {"entity_id": "light.stairs", "color_name": "red"}
    await hass.services.async_call("light", "turn_on", red, True)
    await until(lambda: board.shown(2) == bytes.fromhex("ff0000" * 2))


async def test_a_port_picked_from_the_list_is_stored_by_its_id(
    hass, hass_ws_client, plugged, pty
):
    plugged.append(device(pty.device, "10C4", "EA60"))
    # The test's web server takes no more routes once it has a client.
    assert await async_setup_component(hass, DOMAIN, {})
    client = await hass_ws_client(hass)
    await client.send_json_auto_id({"type": "usb/list_serial_ports"})
    (listed,) = (await client.receive_json())["result"]
    dialog = await Dialog.open(hass)
    await dialog.submit(name="Stairs", bridge="adalight")
    assert dialog.result["data_schema"].schema["port"].selector_type == "serial_port"

    chain = {"name": "Stairs", "chip": "tm1913", "length": 2, "bridge": "adalight"}
    with patch.object(usb, "get_serial_by_id", {pty.device: pty.path}.get):
        await dialog.go_to("create_entry", **chain, port=listed["device"])

    assert dialog.result["data"]["port"] == pty.path
    await until(lambda: pty.received.startswith(b"Ada"))
