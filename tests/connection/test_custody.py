"""Who has a controller while its chain is off, and how the chain gets it back."""

from itertools import pairwise

from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.core import CoreState
from homeassistant.helpers import issue_registry as ir
import pytest

from tests.support.leftovers import delete, hurry, restart, warnings
from tests.support.live import ddp, free_port, listen_on_loopback_alone, send
from tests.support.network import LOCAL, PROTOCOLS
from tests.support.wled import DARK, OWN_SHOW, SimulatedWled

RED = bytes([255, 0, 0]) * 4
LIVE = "cfg__if__live__"


def notices(hass):
    return str(
        [each.translation_placeholders for each in ir.async_get(hass).issues.values()]
        or ""
    )


async def lit_wled(network, bridge="ddp", **values):
    wled = SimulatedWled(network, bridge, **{"info__leds__count": 4} | values)
    chain = await network.add_chain(bridge, {"host": wled.receiver.host})
    await chain.turn_on(color_name="red")
    await network.clock.advance(1)
    assert wled.shows == RED
    return chain, wled


async def released_wled(network, bridge="ddp", **values):
    chain, wled = await lit_wled(network, bridge, **values)
    await chain.turn_off()
    await network.clock.advance(2)
    return chain, wled


async def seen(wled, clock, seconds):
    """Return all that a WLED shows in this time."""
    shown = set()
    for _ in range(seconds * 10):
        await clock.advance(0.1)
        shown.add(wled.shows)
    return shown


@pytest.mark.parametrize("bridge", PROTOCOLS)
@pytest.mark.parametrize(
    "values", [{}, {f"{LIVE}maxbri": True}, {f"{LIVE}timeout": 650}], ids=str
)
async def test_a_wled_is_its_owners_while_off(hass, network, clock, bridge, values):
    chain, wled = await lit_wled(network, bridge, **values)
    await chain.turn_off()
    assert await seen(wled, clock, 5) == {DARK}
    assert (wled.relay_closed, wled.syncs, wled.fade_tenths) == (False, 0, 7)
    wled.receiver.take()
    wled.owner(ps=3)
    await clock.advance(40)
    assert (wled.shows, wled.receiver.take(), notices(hass)) == ("preset 3", [], "")
    await chain.turn_on()
    assert wled.shows == RED
    assert await seen(wled, clock, 6) == {RED}


async def test_a_preset_asked_for_with_the_off_starts(network, clock):
    chain, wled = await lit_wled(network)
    await chain.turn_off()
    wled.owner(ps=2)
    await clock.advance(10)
    assert wled.shows == "preset 2"


@pytest.mark.parametrize("dark_seconds", [0.3, 0.95, 1.05, 1.15, 3])
async def test_light_is_back_at_once_at_any_point(network, clock, dark_seconds):
    chain, wled = await lit_wled(network)
    await chain.turn_off()
    await clock.advance(dark_seconds)
    await chain.turn_on()
    assert await seen(wled, clock, 3) == {RED}


async def test_a_notification_borrows_the_wled(network, clock):
    chain, wled = await released_wled(network)
    await chain.call("pixel_chain.notify", color="red", duration=3)
    assert wled.shows == RED
    assert await seen(wled, clock, 8) == {RED, DARK}
    assert not wled.relay_closed


async def test_a_live_stream_borrows_the_wled(network, clock, monkeypatch):
    listen_on_loopback_alone(monkeypatch)
    chain, wled = await released_wled(network)
    await chain.set_options(live_protocol="ddp", live_port=free_port())
    await send(chain, ddp(RED))
    assert wled.shows == RED
    assert await seen(wled, clock, 8) <= {RED, DARK}
    assert not wled.relay_closed


async def test_a_fade_to_off_runs_to_its_end(network, clock):
    chain, wled = await lit_wled(network)
    await chain.turn_off(transition=4)
    await clock.advance(3)
    assert 0 < wled.shows[0] < 128
    await clock.advance(3)
    assert not wled.relay_closed


@pytest.mark.parametrize("again", ["reload", "restart", "kill", "shorten", "delete"])
async def test_the_owners_show_outlives(
    hass, network, clock, hass_storage, monkeypatch, again
):
    hurry(monkeypatch)
    chain, wled = await released_wled(network)
    wled.owner(ps=3)
    await clock.advance(30)
    wled.receiver.take()
    wled.commands.clear()
    if again == "reload":
        await chain.reload()
    elif again == "shorten":
        await chain.reconfigure(length=3)
    elif again == "delete":
        await delete(chain)
    else:
        await restart(hass, clock, hass_storage if again == "kill" else None)
    await clock.advance(20)
    assert (wled.shows, wled.receiver.take(), wled.commands) == ("preset 3", [], [])
    assert warnings(hass) == []


async def test_a_release_that_a_reload_cuts_short_is_finished(network, clock):
    chain, wled = await lit_wled(network)
    await chain.turn_off()
    await chain.reload()
    assert await seen(wled, clock, 5) == {DARK}
    assert not wled.relay_closed


async def test_a_wled_that_missed_its_release_gets_it_later(hass, network, clock):
    chain, wled = await lit_wled(network)
    wled.is_there = False
    await chain.turn_off()
    await clock.advance(20)
    assert wled.shows == OWN_SHOW
    assert "does not answer" in notices(hass)
    wled.is_there = True
    await clock.advance(5)
    assert (wled.relay_closed, notices(hass)) == (False, "")


async def test_a_released_wled_may_be_unplugged(hass, network, clock):
    chain, wled = await released_wled(network)
    wled.is_there = False
    await clock.advance(60)
    assert (chain.state(), notices(hass)) == ("off", "")


async def test_an_override_is_not_switched_off(hass, network, clock):
    chain, wled = await lit_wled(network)
    wled.owner(lor=2, ps=5)
    await clock.advance(15)
    assert "Live override" in notices(hass)
    await chain.turn_off()
    await clock.advance(5)
    assert (wled.shows, notices(hass)) == ("preset 5", "")


async def test_another_senders_stream_is_not_switched_off(network, clock):
    chain, wled = await lit_wled(network)
    await chain.turn_off()
    for _ in range(100):
        await clock.advance(0.02)
        wled.receiver.read()
        wled.stream_from("Hyperion")
    assert wled.commands == []


async def test_a_wled_stays_on_for_another_chain(network, clock):
    chain, wled = await lit_wled(network, "e131")
    run = {"host": wled.receiver.host, "universe": 2}
    await network.add_chain("e131", run, name="Fence")
    assert {shown[:12] for shown in await seen(wled, clock, 4)} == {RED}
    assert chain.state() == "on"


@pytest.mark.parametrize("released_before", [False, True])
async def test_a_wled_switched_off_under_a_lit_chain(
    hass, network, clock, released_before
):
    chain, wled = await (released_wled if released_before else lit_wled)(network)
    await chain.turn_on()
    await clock.advance(1)
    wled.owner(on=True)
    wled.owner(on=False)
    assert wled.shows == DARK
    await clock.advance(5)
    assert (wled.shows, notices(hass)) == (RED, "")


async def test_a_wled_that_takes_no_command_is_told_of(hass, network, clock):
    chain, wled = await lit_wled(network)
    wled.takes_commands = False
    wled.owner(on=False)
    await clock.advance(15)
    assert "could not be switched on" in notices(hass)
    wled.owner(on=True)
    await chain.turn_off()
    await clock.advance(15)
    assert "could not be switched off" in notices(hass)


async def test_hold_keeps_a_wled_and_takes_it_back(network, clock):
    chain, wled = await released_wled(network)
    wled.owner(ps=3)
    await chain.set_options(when_off="hold")
    assert await seen(wled, clock, 5) == {DARK}
    assert wled.relay_closed
    await chain.set_options(when_off="release")
    assert await seen(wled, clock, 5) == {DARK}
    assert not wled.relay_closed


async def test_each_controller_has_its_own_default(network, clock):
    wled, other = SimulatedWled(network), network.receiver()
    network.names["other.test"] = "127.0.0.1"
    dialog = await network.dialog(length=4)
    await dialog.go_to("run", controllers=2, host=wled.receiver.host)
    await dialog.submit(groups=2)
    wled.is_there = False
    await dialog.submit(host=f"other.test:{other.port}")
    wled.is_there = True
    with clock.running():
        await dialog.go_to("create_entry")
    await clock.advance(5)
    other.take()
    await clock.advance(2.2)
    assert not wled.relay_closed
    assert {packet.data for packet in other.take()} == {bytes(6)}


@pytest.mark.parametrize("bridge", PROTOCOLS)
async def test_another_controller_is_released_when_asked(hass, network, clock, bridge):
    receiver = network.receiver(bridge)
    chain = await network.add_chain(bridge, {"host": receiver.host})
    await chain.turn_on(color_name="red")
    await chain.set_options(when_off="release")
    await clock.advance(0.1)
    receiver.take()
    await chain.turn_off()
    await clock.advance(60)
    packets = receiver.take()
    ends = [True] * 3 if bridge == "e131" else []
    assert [each.terminated for each in packets] == [False] * 3 + ends
    assert ({each.data for each in packets}, notices(hass)) == ({bytes(12)}, "")
    await chain.turn_on()
    packets += receiver.take()
    assert packets[-1].data == RED
    steps = {(b.sequence - a.sequence) % 15 for a, b in pairwise(packets)}
    assert steps == {1}


async def test_an_effects_black_moments_release_nothing(network, clock):
    chain, wled = await lit_wled(network)
    await chain.call("pixel_chain.play", effect="blink", color="red", speed=10)
    assert await seen(wled, clock, 12) == {RED, DARK}
    assert wled.commands == []


@pytest.mark.parametrize("end", ["delete", "disable", "stop", "move"])
async def test_a_wled_that_is_left_stays_dark(hass, network, clock, monkeypatch, end):
    hurry(monkeypatch)
    chain, wled = await lit_wled(network)
    entry_id = chain.entry.entry_id
    with clock.running():
        if end == "delete":
            await delete(chain)
        elif end == "disable":
            await hass.config_entries.async_set_disabled_by(
                entry_id, ConfigEntryDisabler.USER
            )
        elif end == "stop":
            hass.set_state(CoreState.stopping)
            hass.bus.async_fire(EVENT_HOMEASSISTANT_STOP)
        else:
            await chain.reconfigure(bridge="virtual")
        await hass.async_block_till_done()
    assert await seen(wled, clock, 4) == {DARK}
    assert not wled.relay_closed
    assert "no longer sends" not in str(warnings(hass))


async def test_a_wled_stays_known_while_its_name_does_not_resolve(network, clock):
    wled = SimulatedWled(network)
    network.names["wled.local"] = LOCAL
    chain = await network.add_chain("ddp", {"host": f"wled.local:{wled.receiver.port}"})
    await chain.turn_on(color_name="red")
    network.names.clear()
    await chain.reconfigure(length=4)
    await chain.turn_off()
    await clock.advance(5)
    assert not wled.relay_closed


async def test_a_reload_does_not_blink(network, clock):
    chain, wled = await lit_wled(network)
    await chain.reload()
    assert (await seen(wled, clock, 3), wled.commands) == ({RED}, [])


@pytest.mark.parametrize("groups", [1000, 4800, 4801, 7000])
async def test_a_wled_that_skips_late_packets_gets_whole_frames(network, clock, groups):
    values = {"info__leds__count": groups, f"{LIVE}dmx__seqskip": True}
    wled = SimulatedWled(network, **values)
    run = {"host": wled.receiver.host}
    chain = await network.add_chain("ddp", run, length=groups, group_lights=False)
    for color in ([255, 0, 0], [0, 255, 0], [0, 0, 255]):
        await chain.turn_on(rgb_color=color)
        await clock.advance(0.25)
        assert wled.shows == bytes(color) * groups
