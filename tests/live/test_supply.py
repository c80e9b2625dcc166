"""What a stream may ask of the supply, and what a black one gives up."""

from homeassistant.setup import async_setup_component
import pytest
from pytest_homeassistant_custom_component.common import async_mock_service

from tests.support.chain import BLUE, DARK, RED
from tests.support.leftovers import restart, switchings
from tests.support.live import ALL_BLACK, ALL_RED, ddp, keep_sending, pixels, send

RELAY = "input_boolean.relay"


@pytest.fixture
async def chain(hass, add_live):
    relay = {"input_boolean": {"relay": None}}
    assert await async_setup_component(hass, "input_boolean", relay)
    return await add_live(options={"power_switch": RELAY, "power_off_delay": 5})


async def test_a_stream_switches_the_supply_on_and_lets_it_go(chain):
    for _ in range(2):
        await send(chain, ALL_RED)
        assert (chain.state(RELAY), chain.shown) == ("on", [DARK] * 4)
        await keep_sending(chain, 7, ALL_RED)
        assert (chain.state(RELAY), chain.shown) == ("on", [RED] * 4)
        await chain.clock.advance(2.5 + 5.5)
        assert chain.state(RELAY) == "off"


async def test_a_darkened_stream_lets_the_supply_go(chain):
    await keep_sending(chain, 3, ALL_RED)
    await chain.turn_off()
    await keep_sending(chain, 6, ALL_RED)
    assert chain.state(RELAY) == "off"


async def switch_live_input_off_and_on(chain, _files):
    for action in ("switch.turn_off", "switch.turn_on"):
        await chain.call(action, "switch.stairs_live_input")


BREAKS = {
    "reload": lambda chain, _: chain.reload(),
    "restart": lambda chain, _: restart(chain.hass, chain.clock),
    "kill": lambda chain, files: restart(chain.hass, chain.clock, files),
    "a pause": lambda chain, _: chain.clock.advance(10),
    "a black frame": lambda chain, _: send(chain, ALL_BLACK),
    "another sender": lambda chain, _: keep_sending(
        chain, 4, ALL_RED, sender="127.0.0.2"
    ),
    "live input off and on": switch_live_input_off_and_on,
}


@pytest.mark.parametrize("step", BREAKS.values(), ids=BREAKS)
async def test_no_stream_overrides_a_hand(hass, hass_storage, chain, step):
    await keep_sending(chain, 2, ALL_RED)
    await chain.call("input_boolean.turn_off", RELAY)
    seen = switchings(hass, RELAY)
    await step(chain, hass_storage)
    await keep_sending(chain, 4, ALL_RED)
    assert seen() == []
    await chain.turn_on()
    await keep_sending(chain, 2, ALL_RED)
    assert (seen(), chain.shown) == (["on"], [RED] * 4)


async def test_nor_does_a_stream_to_another_chain_on_the_supply(chain, add_live):
    shelf = await add_live("Shelf", options={"power_switch": RELAY})
    await chain.turn_on()
    await chain.call("input_boolean.turn_off", RELAY)
    await keep_sending(shelf, 2, ALL_RED)
    assert chain.state(RELAY) == "off"


async def test_a_stream_keeps_no_supply_on_past_an_unload(hass, chain):
    await keep_sending(chain, 2, ALL_RED)
    await hass.config_entries.async_unload(chain.entry.entry_id)
    assert chain.state(RELAY) == "off"


async def test_the_supply_comes_back_for_a_stream_after_a_restart(hass, chain):
    await keep_sending(chain, 2, ALL_RED)
    await restart(hass, chain.clock)
    await keep_sending(chain, 3, ALL_RED)
    assert (chain.state(RELAY), chain.shown) == ("on", [RED] * 4)


async def test_a_black_stream_holds_no_supply_on(hass, chain):
    seen = switchings(hass, RELAY)
    await keep_sending(chain, 2, ALL_BLACK)
    await chain.turn_off(transition=2)
    await chain.clock.advance(3)
    assert seen() == []
    await keep_sending(chain, 2, ddp(pixels(DARK, DARK, DARK, (0, 0, 1))))
    await keep_sending(chain, 7, ALL_BLACK)
    assert seen() == ["on", "off"]


async def test_black_scenes_in_a_film_do_not_switch_the_supply(hass, chain):
    seen = switchings(hass, RELAY)
    await keep_sending(chain, 2, ALL_RED)
    for _ in range(3):
        await keep_sending(chain, 4, ALL_BLACK)
        await keep_sending(chain, 1, ALL_RED)
        assert chain.shown == [RED] * 4
    assert seen() == ["on"]


async def test_a_strobe_does_not_flood_a_slow_switch(hass, add_live):
    hass.states.async_set("switch.plug", "off")
    chain = await add_live(options={"power_switch": "switch.plug"})
    calls = async_mock_service(hass, "switch", "turn_on")
    for frame in [ALL_RED, ALL_BLACK] * 10:
        await send(chain, frame)
    assert len(calls) == 1


COMMANDS = {
    "on": (lambda chain: chain.turn_on(rgb_color=BLUE), [BLUE] * 4),
    "a group": (
        lambda chain: chain.turn_on(chain.group(1), rgb_color=BLUE),
        [BLUE, DARK, DARK, DARK],
    ),
    "paint": (lambda chain: chain.paint(["blue"] * 4), [BLUE] * 4),
}


@pytest.mark.parametrize(("command", "look"), COMMANDS.values(), ids=COMMANDS)
async def test_a_command_shows_until_a_black_stream_has_light(chain, command, look):
    await send(chain, ALL_BLACK)
    await command(chain)
    await keep_sending(chain, 8, ALL_BLACK)
    assert (chain.state(RELAY), chain.shown) == ("on", look)
    await send(chain, ALL_RED)
    assert chain.shown == [RED] * 4
    await send(chain, ALL_BLACK)
    assert chain.shown == [DARK] * 4


async def test_neither_a_playlist_nor_a_notification_uncovers_the_look(chain):
    entries = ["rainbow", "breathe"]
    await chain.call("pixel_chain.save_playlist", name="A", entries=entries, seconds=1)
    await chain.turn_on(effect="playlist: A")
    await send(chain, ALL_BLACK)
    await chain.call("pixel_chain.notify", duration=1)
    for _ in range(2):
        await keep_sending(chain, 3, ALL_BLACK)
        assert chain.shown == [DARK] * 4
