"""Controllers that are away, come back, or are left behind."""

import asyncio
from unittest.mock import AsyncMock

from aiohttp.resolver import AsyncResolver
from homeassistant.helpers import issue_registry as ir
import pytest

from custom_components.pixel_chain.connection import destinations
from custom_components.pixel_chain.diagnostics import async_get_config_entry_diagnostics
from custom_components.pixel_chain.supply.ledger import LEDGER
from tests.support.dialog import Dialog
from tests.support.leftovers import delete, hurry, restart, warnings
from tests.support.network import LOCAL, PROTOCOLS, fill_in

RED = bytes([255, 0, 0])


def troubles(hass):
    """Return what the repair notices list, without Markdown's escapes."""
    return "".join(
        notice.translation_placeholders["troubles"].replace("\\", "")
        for notice in ir.async_get(hass).issues.values()
    )


async def named_chain(network):
    receiver = network.receiver()
    network.names["roof.test"] = LOCAL
    chain = await network.add_chain("ddp", {"host": f"roof.test:{receiver.port}"})
    await chain.turn_on(color_name="red")
    return chain, receiver


def forget_addresses(chain):
    """Leave a chain as a release that kept no addresses left it."""
    chain.hass.data[LEDGER].account(chain.entry.entry_id).addresses.clear()


async def test_names_go_to_the_resolver_of_home_assistant(hass, monkeypatch):
    found = [{"host": "fe80::1"}, {"host": "192.0.2.7"}]
    monkeypatch.setattr(AsyncResolver, "resolve", AsyncMock(return_value=found))
    assert str(await destinations.async_address_of(hass, "wled.local")) == "192.0.2.7"


@pytest.mark.parametrize("hangs", [False, True])
@pytest.mark.parametrize("end", ["reload", "restart", "kill", "delete"])
async def test_the_last_address_is_tried(
    hass, network, clock, hass_storage, monkeypatch, end, hangs
):
    hurry(monkeypatch)
    chain, receiver = await named_chain(network)
    network.names["roof.test"] = asyncio.Future() if hangs else None
    if end == "delete":
        monkeypatch.setattr(destinations, "LOOK_UP_SECONDS", 0.01)
        await delete(chain)
    else:
        if end == "reload":
            await chain.reload()
        else:
            await restart(hass, clock, hass_storage if end == "kill" else None)
        await chain.turn_off()
        await clock.advance(20)
    assert (receiver.shows, troubles(hass)) == (bytes(12), "")


async def test_a_name_that_does_not_resolve_comes_back(hass, network, clock):
    chain, receiver = await named_chain(network)
    network.names.clear()
    forget_addresses(chain)
    await chain.reload()
    assert chain.state() == "unavailable"
    assert f"roof.test:{receiver.port}**: No address was found" in troubles(hass)
    receiver.take()
    network.names["roof.test"] = LOCAL
    await clock.advance(8)
    assert (chain.state(), troubles(hass)) == ("on", "")
    assert receiver.take()[0].data == RED * 4


async def test_frames_go_on_while_only_the_resolver_is_away(hass, network, clock):
    chain, receiver = await named_chain(network)
    network.names.clear()
    await clock.advance(70)
    await chain.turn_off()
    assert (receiver.shows, troubles(hass)) == (bytes(12), "")


async def test_a_look_up_that_hangs_holds_no_other_run_up(hass, network, clock):
    slow, quick = network.receiver(), network.receiver()
    network.names["slow.test"] = LOCAL
    runs = {"host": f"slow.test:{slow.port}"}, {"host": quick.host}
    chain = await network.add_chain("ddp", *runs)
    network.names["slow.test"] = answer = asyncio.Future()
    forget_addresses(chain)
    await chain.reload()
    await clock.advance(6)
    await chain.turn_on(color_name="red")
    assert (slow.shows, quick.shows) == (bytes(6), RED * 2)
    assert "slow.test" in troubles(hass)
    answer.set_result(LOCAL)
    await clock.advance(0.05)
    await chain.next_frame()
    assert slow.shows == RED * 2


async def test_a_closed_port_is_told_and_stops_nothing(hass, network, clock, caplog):
    away, there = network.receiver(), network.receiver()
    chain = await network.add_chain("ddp", {"host": away.host}, {"host": there.host})
    away.switch_off()
    await clock.advance(40)
    assert f"{away.host}**: The host is there, but nothing listens" in troubles(hass)
    assert there.host not in troubles(hass)
    away.switch_on()
    await chain.turn_on(color_name="red")
    assert (away.shows, there.shows) == (RED * 2, RED * 2)
    await clock.advance(8)
    assert troubles(hass) == ""
    assert caplog.text.count("fails") == 1


async def test_a_wled_that_is_away_comes_back(hass, network, clock, aioclient_mock):
    wled, receiver = network.with_wled(), network.receiver()
    chain = await network.add_chain("ddp", {"host": receiver.host})
    await chain.set_options(when_off="hold")
    wled.is_there = False
    await clock.advance(20)
    assert (chain.state(), troubles(hass)) == ("off", "")
    await clock.advance(10)
    assert chain.state() == "unavailable"
    assert "does not answer" in troubles(hass)
    receiver.take()
    await clock.advance(1)
    assert receiver.take()
    wled.is_there = True
    await clock.advance(5)
    assert (chain.state(), troubles(hass)) == ("off", "")
    assert {method.lower() for method, *_ in aioclient_mock.mock_calls} == {"get"}


@pytest.mark.parametrize(
    ("values", "told"),
    [
        ({"info__live": False, "info__lm": "", "info__lip": ""}, "gets no frames"),
        ({"info__lip": "127.0.0.9"}, "another sender"),
        ({"info__lm": "Hyperion"}, "another sender"),
        ({"state__lor": 2}, "Live override"),
        ({"info__lip": ""}, None),
        ({"state": 503}, None),
    ],
)
async def test_a_wled_is_asked_whether_it_listens(hass, network, clock, values, told):
    wled = network.with_wled()
    chain = await network.add_chain("ddp", {"host": network.receiver().host})
    await chain.set_options(when_off="hold")
    wled.set(**values)
    await clock.advance(30)
    assert told in troubles(hass) if told else not troubles(hass)
    assert chain.state() == "off"


async def test_other_controllers_are_not_asked(network, clock, aioclient_mock):
    await network.add_chain("ddp", {"host": network.receiver().host})
    asked = aioclient_mock.call_count
    await clock.advance(40)
    assert aioclient_mock.call_count == asked


async def test_a_wled_on_the_chains_own_supply_may_be_off(hass, network, clock):
    wled = network.with_wled()
    chain = await network.add_chain("ddp", {"host": network.receiver().host})
    hass.states.async_set("switch.supply", "off")
    await chain.set_options(power_switch="switch.supply")
    wled.is_there = False
    await clock.advance(60)
    assert (chain.state(), troubles(hass)) == ("off", "")


async def test_diagnostics_name_no_host(hass, network):
    chain, _ = await named_chain(network)
    report = await async_get_config_entry_diagnostics(hass, chain.entry)
    (controller,) = report["controllers"]
    assert controller["packets_sent"] == report["link"]["frames_sent"] > 0
    assert "roof.test" not in str(report)
    assert LOCAL not in str(report)


@pytest.mark.parametrize("bridge", PROTOCOLS)
async def test_a_delete_sends_black_and_warns(hass, network, monkeypatch, bridge):
    hurry(monkeypatch)
    there, away = network.receiver(bridge), network.receiver(bridge)
    network.names["gone.test"] = LOCAL
    runs = {"host": f"gone.test:{away.port}"}, {"host": there.host}
    chain = await network.add_chain(bridge, *runs)
    await chain.turn_on(color_name="red")
    network.names.clear()
    await delete(chain)
    assert there.shows == bytes(6)
    (warning,) = warnings(hass)
    assert "to 127.0.0.1, gone.test. A controller may then go" in warning.replace(
        "\\", ""
    )


async def test_a_delete_waits_for_a_slow_name(network, clock, monkeypatch):
    hurry(monkeypatch)
    chain, receiver = await named_chain(network)
    network.names["roof.test"] = answer = asyncio.Future()
    forget_addresses(chain)
    deleting = asyncio.create_task(delete(chain))
    for _ in range(6):
        await clock.jump(0.5)
        await asyncio.sleep(0.01)
    answer.set_result(LOCAL)
    await deleting
    assert receiver.shows == bytes(12)


@pytest.mark.parametrize("running", [True, False])
async def test_a_dropped_controller_goes_dark(
    hass, network, clock, monkeypatch, running
):
    hurry(monkeypatch)
    kept, dropped = network.receiver(), network.receiver()
    chain = await network.add_chain("ddp", {"host": kept.host}, {"host": dropped.host})
    await chain.turn_on(color_name="red")
    if not running:
        await hass.config_entries.async_unload(chain.entry.entry_id)
    dialog = await Dialog.open(hass, "reconfigure", entry_id=chain.entry.entry_id)
    await dialog.go_to("controller")
    await fill_in(dialog, {"length": 2})
    with clock.running():
        await dialog.go_to("reconfigure_successful")
    await chain.next_frame()
    assert (kept.shows, dropped.shows) == (RED * 2, bytes(6))
    (warning,) = warnings(hass)
    assert "no longer sends data to" in warning


async def test_a_shorter_chain_leaves_its_old_end_dark(hass, network):
    receiver = network.receiver("e131")
    chain = await network.add_chain("e131", {"host": receiver.host}, length=172)
    await chain.turn_on(color_name="red")
    await chain.reconfigure(length=170)
    assert receiver.shows == RED * 170 + bytes(6)
    assert warnings(hass) == []
