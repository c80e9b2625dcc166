"""The options, the switch and the ports."""

import asyncio

from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
from homeassistant.loader import Integration
import pytest

from custom_components.pixel_chain.diagnostics import async_get_config_entry_diagnostics
from tests.support.chain import BLUE, DARK, GREEN, RED, notices
from tests.support.live import ddp, e131, free_port, pixels, send, udp_socket

SWITCH, RECEIVING = "switch.stairs_live_input", "binary_sensor.stairs_receiving"
ALL_RED = ddp(pixels(*[RED] * 4))


def section(protocol="ddp", **fields):
    live = {"protocol": protocol, **fields}
    return {f"live_{name}": value for name, value in live.items()}


async def refusal(chain, *protocol, **fields):
    before = dict(chain.entry.options)
    result = await chain.try_options(**section(*protocol, **fields))
    assert chain.entry.options == before
    (error,) = result["errors"].values()
    return error


def is_free(port):
    try:
        udp_socket(port=port).close()
    except OSError:
        return False
    return True


def live_entities(hass):
    known = {*er.async_get(hass).entities, *hass.states.async_entity_ids()}
    return known & {SWITCH, RECEIVING}


async def test_it_comes_and_goes_with_its_option_and_the_bridge_stays(hass, add_chain):
    chain, port = await add_chain(), free_port()
    virtual = chain.virtual
    assert not live_entities(hass)
    for _ in range(2):
        await chain.set_options(**section(port=port))
        await send(chain, ALL_RED)
        assert (chain.shown, chain.state(SWITCH)) == ([RED] * 4, "on")
        await chain.set_options(**section("off", port=port))
        assert (chain.shown, live_entities(hass)) == ([DARK] * 4, set())
        assert is_free(port)
    assert chain.virtual is virtual


async def test_other_options_leave_a_stream_running(chain):
    port = chain.entry.options["live_port"]
    await send(chain, ddp(pixels(*[(128, 0, 0)] * 4)))
    await chain.set_options(gamma=2.2, **section(port=port, timeout=10))
    await chain.clock.advance(9)
    assert chain.shown == [(56, 0, 0)] * 4
    await chain.set_options(**section(port=port, timeout=5))
    await chain.next_frame()
    assert chain.shown == [DARK] * 4


async def test_a_new_shape_ends_a_stream_and_takes_the_next(add_live):
    chain = await add_live(length=3)
    await send(chain, ALL_RED)
    await chain.set_options(shape={"columns": 2, "serpentine": True})
    await send(chain, ddp(pixels(RED, GREEN, DARK, BLUE)))
    assert chain.shown == [RED, GREEN, BLUE]


async def test_the_switch_ends_a_stream_and_stays_off(chain):
    port = chain.entry.options["live_port"]
    await send(chain, ALL_RED)
    await chain.call("switch.turn_off", SWITCH)
    assert (chain.shown, is_free(port)) == ([DARK] * 4, True)
    await chain.reload()
    assert (chain.state(SWITCH), is_free(port)) == ("off", True)
    with udp_socket(port=port), pytest.raises(HomeAssistantError, match="UDP port"):
        await chain.call("switch.turn_on", SWITCH)
    assert chain.state(SWITCH) == "off"
    await chain.call("switch.turn_on", SWITCH)
    await send(chain, ALL_RED)
    assert chain.shown == [RED] * 4


async def test_a_port_that_is_taken_at_the_start(hass, add_live):
    with udp_socket() as theirs:
        chain = await add_live(options={"live_port": theirs.getsockname()[1]})
        await chain.turn_on(rgb_color=BLUE)
        await chain.set_options(max_fps=50)
        await chain.clock.advance(6)
        assert (chain.shown, notices(hass)) == ([BLUE] * 4, ["live_port_closed"])
    await chain.clock.advance(5)
    await send(chain, ALL_RED)
    assert (chain.shown, notices(hass)) == ([RED] * 4, [])


async def test_a_port_that_is_taken_is_refused(chain):
    with udp_socket() as theirs:
        assert await refusal(chain, port=theirs.getsockname()[1]) == "live_port_taken"


@pytest.mark.parametrize(
    ("protocol", "fields", "error"),
    [
        ("ddp", {"port": 0}, "whole_number_out_of_range"),
        ("ddp", {"port": 65_536}, "whole_number_out_of_range"),
        ("ddp", {"start": 0}, "live_start_out_of_range"),
        ("ddp", {"start": 1.5}, "whole_number_out_of_range"),
        ("ddp", {"timeout": 0}, "number_out_of_range"),
        ("e131", {"start": 0}, "live_start_out_of_range"),
        ("e131", {"start": 63_999, "universe_size": 6}, "live_start_out_of_range"),
        ("e131", {"universe_size": 513}, "whole_number_out_of_range"),
        ("artnet", {"start": 32_768}, "live_start_out_of_range"),
        ("ddp", {"sender": "my-laptop"}, "live_sender_invalid"),
        ("ddp", {"sender": "10.0.0.1, 10.0.0.256"}, "live_sender_invalid"),
        ("ddp", {"sender": "10.0.0.1:4048"}, "live_sender_invalid"),
        ("ddp", {"sender": "0.0.0.0"}, "live_sender_invalid"),
        ("ddp", {"sender": " , "}, "live_sender_invalid"),
        ("ddp", {"sender": "10.0.0.1, " * 2000}, "live_senders_too_many"),
    ],
)
async def test_bad_input_is_refused(chain, protocol, fields, error):
    assert await refusal(chain, protocol, **fields) == error


async def test_only_admitted_senders_are_heard(hass, chain):
    port = chain.entry.options["live_port"]
    await send(chain, ALL_RED)
    typed = "\ufeff127。0。0。\uff12，10.1.2.3 / 24;\r\n[FE80::1%eth0] ::ffff:10.0.0.9"
    await chain.set_options(**section(port=port, sender=typed))
    stored = "127.0.0.2, 10.1.2.0/24, fe80::1, 10.0.0.9"
    assert chain.entry.options["live_sender"] == stored
    await send(chain, ALL_RED)
    assert chain.shown == [DARK] * 4
    report = await async_get_config_entry_diagnostics(hass, chain.entry)
    assert report["live"]["last_refused"] == "127.0.0.1"
    await send(chain, ALL_RED, sender="127.0.0.2")
    assert chain.shown == [RED] * 4


async def test_chains_share_a_port_by_their_universes(hass, add_live, add_chain):
    stairs = await add_live(protocol="e131", length=171)
    shelf, port = await add_chain("Shelf"), stairs.entry.options["live_port"]
    assert await refusal(shelf, "e131", port=port, start=2) == "live_overlaps"
    assert await refusal(shelf, port=port) == "live_port_has_other_protocol"
    await shelf.set_options(**section("e131", port=port, start=3))
    await send(stairs, e131(pixels(*[RED] * 170)), e131(pixels(GREEN), universe=2))
    await send(shelf, e131(pixels(*[BLUE] * 4), universe=3), sender="127.0.0.2")
    assert (stairs.shown, shelf.shown) == ([*[RED] * 170, GREEN], [BLUE] * 4)

    assert await hass.config_entries.async_unload(stairs.entry.entry_id)
    again = e131(pixels(*[RED] * 4), universe=3, sequence=1)
    await send(shelf, again, sender="127.0.0.2")
    assert shelf.shown == [RED] * 4
    assert await hass.config_entries.async_unload(shelf.entry.entry_id)
    assert is_free(port)


async def test_chains_share_one_ddp_frame_by_their_channels(chain, add_chain):
    shelf, port = await add_chain("Shelf"), chain.entry.options["live_port"]
    assert await refusal(shelf, port=port, start=12) == "live_overlaps"
    await shelf.set_options(**section(port=port, start=13))
    await send(chain, ddp(pixels(*[RED] * 4, *[BLUE] * 4)))
    assert (chain.shown, shelf.shown) == ([RED] * 4, [BLUE] * 4)


@pytest.mark.parametrize("turns", range(4))
async def test_a_reload_may_follow_at_once(hass, add_chain, turns):
    chain, port = await add_chain(), free_port()
    for protocol in ("ddp", "off", "e131", "ddp"):
        live = {"live_protocol": protocol, "live_port": port}
        options = chain.entry.options | live
        hass.config_entries.async_update_entry(chain.entry, options=options)
        for _ in range(turns):
            await asyncio.sleep(0)
    await chain.reload()
    await send(chain, ALL_RED)
    assert (chain.shown, chain.state(SWITCH)) == ([RED] * 4, "on")


@pytest.mark.parametrize("turns", [1, 4, 8, 16, 32])
async def test_a_reload_may_come_while_its_platforms_are_imported(
    hass, add_chain, monkeypatch, caplog, turns
):
    chain, get_platforms = await add_chain(), Integration.async_get_platforms
    missing = {"binary_sensor", "switch"}

    async def import_slowly(integration, platforms):
        for _ in range(turns if missing & {*platforms} else 0):
            await asyncio.sleep(0)
        missing.difference_update(platforms)
        return await get_platforms(integration, platforms)

    monkeypatch.setattr(Integration, "async_get_platforms", import_slowly)
    monkeypatch.setattr(
        Integration, "platforms_are_loaded", lambda _, names: not missing & {*names}
    )
    live = {"live_protocol": "ddp", "live_port": free_port()}
    hass.config_entries.async_update_entry(
        chain.entry, options=chain.entry.options | live
    )
    await chain.reload()
    await send(chain, ALL_RED)
    assert (chain.state(RECEIVING), chain.state(SWITCH)) == ("on", "on")
    assert "ERROR" not in caplog.text
