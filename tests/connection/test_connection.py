"""A chain on a real pty or socket: its bytes, outages, and what is left afterwards."""

import asyncio
import ctypes
import logging
import random
import socket
import struct
from unittest.mock import patch

from homeassistant.config_entries import ConfigEntryState
from homeassistant.setup import async_setup_component
import pytest
from pytest_homeassistant_custom_component.common import (
    MockConfigEntry,
    MockModule,
    mock_integration,
)
from pytest_homeassistant_custom_component.components.diagnostics import (
    get_diagnostics_for_config_entry,
)

from custom_components.pixel_chain.engine.bridge import link
from tests.support.chain import BLUE, RED
from tests.support.clock import timer_callbacks
from tests.support.pty import open_descriptors

P = "ff0000 00ff00 0000ff 010203"
RED_PACKET = bytes.fromhex("c9da 0005 ff0000 0000 36")


@pytest.fixture
async def chain(add_chain, pty):
    return await add_chain(chip="tc26703", length=1, bridge="tpm2", port=pty.path)


def our_log(caplog):
    return [
        record.getMessage()
        for record in caplog.records
        if record.name.startswith("custom_components")
        and record.levelno >= logging.INFO
    ]


def leftovers(hass, pty):
    """Return our tasks, timers and hold on the port."""
    callbacks = timer_callbacks(hass.loop)
    # The ledger is the home's, and saves a chain's energy after the chain has gone.
    owners = [(each, getattr(each, "__self__", None)) for each in callbacks]
    callbacks = [
        getattr(each, "__module__", "")
        for each, owner in owners
        if not str(getattr(owner, "path", "")).endswith(".ledger")
    ]
    return [
        *(task for task in asyncio.all_tasks() if "pixel_chain/" in repr(task)),
        *(module for module in callbacks if "pixel_chain" in (module or "")),
        *[path for path in open_descriptors() if path.startswith("/dev/pts/")][
            1 if pty.master else 0 :
        ],
    ]


@pytest.mark.parametrize(
    ("bridge", "packet"),
    [
        ("adalight", f"416461 000356 {P} 000000"),
        ("tpm2", f"c9da 000e {P} 0000 36"),
        ("awa", f"417761 000356 {P} 060a24"),
    ],
)
async def test_the_right_bytes_reach_the_port(add_chain, pty, bridge, packet):
    chain = await add_chain(bridge=bridge, port=pty.path)
    await chain.paint(P.split())
    await chain.clock.until(lambda: pty.received.endswith(bytes.fromhex(packet)))


async def test_a_replug_is_one_line_for_the_loss_and_one_for_the_return(
    chain, pty, caplog
):
    await chain.turn_on(rgb_color=RED)
    pty.unplug()
    await chain.clock.until(lambda: chain.state() == "unavailable")
    assert chain.state(chain.group(1)) == "unavailable"
    status = chain.entry.runtime_data.connection.link
    await chain.clock.until(lambda: status.error.key == "port_missing")
    pty.plug_in()
    await chain.clock.until(lambda: pty.received)
    assert pty.received.startswith(RED_PACKET)
    await chain.clock.until(lambda: chain.state() == "on")
    assert chain.attributes()["rgb_color"] == RED
    assert our_log(caplog) == [
        "The bridge of 'Stairs' is away: port lost",
        "The bridge of 'Stairs' is back",
    ]
    assert not [record for record in caplog.records if record.levelno >= logging.ERROR]


async def test_colours_survive_a_restart_with_the_bridge_unplugged(chain, pty):
    await chain.turn_on(rgb_color=RED)
    pty.unplug()
    await chain.reload()
    await chain.reload()
    assert (chain.entry.state, chain.state()) == (
        ConfigEntryState.LOADED,
        "unavailable",
    )
    pty.plug_in()
    await chain.clock.until(lambda: pty.received)
    assert pty.received.startswith(RED_PACKET)


@pytest.mark.parametrize(
    "state", [ConfigEntryState.SETUP_RETRY, ConfigEntryState.NOT_LOADED]
)
async def test_a_path_that_now_leads_to_another_integrations_stick(
    hass, add_chain, pty, state
):
    mock_integration(hass, MockModule("stick", dependencies=["usb"]))
    stick = MockConfigEntry(domain="stick", data={"device": pty.device}, state=state)
    stick.add_to_hass(hass)
    chain = await add_chain(bridge="awa", port=pty.path)
    assert (chain.state(), pty.received) == ("unavailable", b"")


async def test_an_unknown_kind_of_bridge_gets_no_bytes(hass, chain, pty):
    with chain.clock.running():
        assert await hass.config_entries.async_unload(chain.entry.entry_id)
    pty.clear()
    data = chain.entry.data | {"bridge": "dmx"}
    hass.config_entries.async_update_entry(chain.entry, data=data)
    assert not await hass.config_entries.async_setup(chain.entry.entry_id)
    assert chain.entry.state is ConfigEntryState.SETUP_ERROR
    assert "has no bridge “dmx”" in chain.entry.reason
    assert pty.received == b""
    await chain.reconfigure(bridge="tpm2")
    assert chain.state() == "off"


async def test_no_action_waits_for_a_bridge_that_stops_reading(hass, add_chain, pty):
    chain = await add_chain(length=300, bridge="awa", port=pty.path)
    await chain.turn_on(effect="rainbow")
    await chain.clock.advance(10)
    await chain.turn_on(rgb_color=BLUE)
    assert chain.attributes()["rgb_color"] == BLUE
    await chain.clock.until(lambda: pty.received[-903:-3] == bytes(BLUE) * 300)
    await chain.turn_on(effect="rainbow")
    await chain.clock.advance(10)
    with chain.clock.running():
        assert await hass.config_entries.async_unload(chain.entry.entry_id)
    assert leftovers(hass, pty) == []


async def test_a_hundred_unplugs_at_random_moments(hass, chain, pty, caplog):
    chance = random.Random(1)
    with (
        patch.object(link, "RETRY_SECONDS", (0.002,)),
        chain.clock.running(),
    ):
        for _ in range(100):
            fields = {"entity_id": chain.light, "effect": "rainbow", "transition": 1}
            await hass.services.async_call("light", "turn_on", fields)
            await asyncio.sleep(chance.uniform(0, 0.04))
            pty.unplug()
            await asyncio.sleep(chance.uniform(0, 0.005))
            pty.plug_in()
        await chain.clock.until(lambda: pty.received and chain.state() != "unavailable")
        await chain.turn_on(rgb_color=RED)
        await chain.clock.until(lambda: pty.received.endswith(RED_PACKET))
        assert await hass.config_entries.async_unload(chain.entry.entry_id)
    assert leftovers(hass, pty) == []
    assert not [record for record in caplog.records if record.levelno >= logging.ERROR]


@pytest.mark.parametrize("during", ["fade", "reconnect"])
@pytest.mark.parametrize("step", ["reload", "reconfigure"])
async def test_an_interruption_leaves_nothing_behind(hass, chain, pty, during, step):
    await chain.turn_on(rgb_color=RED, transition=600)
    if during == "reconnect":
        pty.unplug()
        await chain.clock.until(lambda: chain.state() == "unavailable")
        pty.plug_in()
    await (chain.reload() if step == "reload" else chain.reconfigure(chip="tm1913"))
    await chain.clock.until(lambda: pty.received.endswith(RED_PACKET))
    assert leftovers(hass, pty)

    await chain.clock.until(lambda: chain.state() == "on")
    await chain.turn_off(transition=600)
    if during == "reconnect":
        pty.unplug()
        await chain.clock.until(lambda: chain.state() == "unavailable")
    with chain.clock.running():
        assert await hass.config_entries.async_unload(chain.entry.entry_id)
    assert leftovers(hass, pty) == []


@pytest.mark.usefixtures("socket_enabled")
async def test_a_urls_secrets_stay_out_of_diagnostics_and_log(
    hass, hass_client, add_chain, clock, caplog
):
    caplog.set_level(logging.DEBUG)
    clock.run()
    with socket.create_server(("127.0.0.1", 0)) as server:
        port = f"socket://me:hunter2@127.0.0.1:{server.getsockname()[1]}/?key=hunter2"
        chain = await add_chain(bridge="awa", port=port)
        assert chain.state() == "off"
    status = chain.entry.runtime_data.connection.link
    await clock.until(lambda: status.error and status.error.key == "socket_refused")
    report = await get_diagnostics_for_config_entry(hass, hass_client, chain.entry)
    assert report["settings"]["port"] == "socket://**REDACTED**"
    assert report["link"]["error"] == "socket_refused"
    # The test plugin's own storage logs what it is given.
    logged = [r.getMessage() for r in caplog.records if not r.name.startswith("pytest")]
    assert "hunter2" not in str(report) + "".join(logged)


async def test_diagnostics_tell_what_virtual_chips_show(hass, hass_client, add_chain):
    chain = await add_chain(length=2, options={"color_order": "GRB"})
    await chain.paint(["red"])
    chain.clock.run()
    report = await get_diagnostics_for_config_entry(hass, hass_client, chain.entry)
    assert report["chips_show"] == ["00ff00", "000000"]


async def test_update_entity_changes_no_availability(hass, chain, pty):
    assert await async_setup_component(hass, "homeassistant", {})
    await chain.call("homeassistant.update_entity")
    assert chain.state() == "off"
    pty.unplug()
    await chain.clock.until(lambda: chain.state() == "unavailable")
    await chain.clock.jump(11)
    await chain.call("homeassistant.update_entity")
    assert chain.state() == "unavailable"


async def test_a_jump_of_the_wall_clock_moves_no_fade(add_chain):
    chain = await add_chain()
    await chain.turn_on(rgb_color=RED, transition=100)
    for wall in (0.0, 4e9):
        with patch("time.time", return_value=wall):
            await chain.clock.advance(10)
    assert chain.shown[0] == pytest.approx((51, 0, 0), abs=1)


async def test_a_fade_is_exact_after_a_year(add_chain):
    chain = await add_chain()
    await chain.clock.jump(366 * 86_400)
    await chain.turn_on(rgb_color=RED, transition=10)
    await chain.clock.jump(2)
    assert chain.shown[0] == pytest.approx((51, 0, 0), abs=1)


@pytest.mark.parametrize("ending", ["unload", "shutdown"])
@pytest.mark.parametrize(
    ("action", "fields", "last"),
    [
        ("light.turn_off", {"transition": 600}, "000000"),
        ("light.turn_on", {"transition": 600, "rgb_color": BLUE}, "0000ff"),
        ("pixel_chain.notify", {"color": "blue", "duration": 600}, "ff0000"),
    ],
)
async def test_the_chips_are_left_with_the_states_colours(
    hass, chain, pty, ending, action, fields, last
):
    await chain.turn_on(rgb_color=RED)
    await chain.call(action, **fields)
    await chain.clock.jump(100)
    chain.clock.run()
    if ending == "unload":
        assert await hass.config_entries.async_unload(chain.entry.entry_id)
    else:
        await hass.async_stop()
    await chain.clock.until(lambda: pty.packets(10)[-1][4:7].hex() == last)
    assert leftovers(hass, pty) == []


@pytest.mark.usefixtures("socket_enabled")
async def test_a_socket_that_accepts_and_hangs_up_is_one_outage(
    hass, add_chain, caplog
):
    visits = []

    def hang_up(_reader, writer):
        visits.append(writer.close())

    async with await asyncio.start_server(hang_up, "127.0.0.1", 0) as server:
        port = f"socket://127.0.0.1:{server.sockets[0].getsockname()[1]}"
        with (
            patch.object(link, "RETRY_SECONDS", (0.002,)),
            patch.object(link, "_STEADY_SECONDS", 60),
        ):
            chain = await add_chain(bridge="awa", port=port)
            await chain.clock.until(lambda: len(visits) > 10)
    assert chain.state() == "unavailable"
    assert our_log(caplog) == ["The bridge of 'Stairs' is away: port lost"]


def fall_silent(peer):
    """Drop every packet that comes to this socket, as a host without power would."""
    so_attach_filter, return_nothing = 26, struct.pack("HBBI", 0x06, 0, 0, 0)
    program = ctypes.create_string_buffer(return_nothing)
    filters = struct.pack("HP", 1, ctypes.addressof(program))
    peer.setsockopt(socket.SOL_SOCKET, so_attach_filter, filters)


@pytest.mark.usefixtures("socket_enabled")
async def test_a_socket_that_dies_silently_is_opened_again(hass, add_chain, clock):
    clock.run()
    with (
        socket.create_server(("127.0.0.1", 0)) as server,
        patch("custom_components.pixel_chain.engine.bridge.port.SILENT_SOCKET_MS", 300),
    ):
        server.setblocking(False)
        port = f"socket://127.0.0.1:{server.getsockname()[1]}"
        chain = await add_chain(chip="tc26703", length=1, bridge="tpm2", port=port)
        dead, _ = await hass.loop.sock_accept(server)
        with dead:
            fall_silent(dead)
            await chain.turn_on(rgb_color=RED)
            async with asyncio.timeout(60):
                alive, _ = await hass.loop.sock_accept(server)
        with alive:
            assert await hass.loop.sock_recv(alive, len(RED_PACKET)) == RED_PACKET
            await clock.until(lambda: chain.state() == "on")
            assert await hass.config_entries.async_unload(chain.entry.entry_id)
