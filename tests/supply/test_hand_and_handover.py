"""No supply is on that nobody asked for, and none is cut under a lit chain."""

import json

from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
import pytest
from pytest_homeassistant_custom_component.common import async_mock_service

from tests.support.chain import DARK, RED, WHITE, notices
from tests.support.leftovers import delete, restart, switchings, warnings

RELAY, SPARE = "input_boolean.relay", "input_boolean.spare"
LEDGER = "pixel_chain.ledger"


@pytest.fixture
async def add_lit(hass, add_chain):
    relays = {"input_boolean": {"relay": None, "spare": None}}
    assert await async_setup_component(hass, "input_boolean", relays)

    async def add(name="Stairs", **options):
        chain = await add_chain(name, options={"power_switch": RELAY, **options})
        await chain.turn_on()
        await chain.clock.advance(2)
        return chain

    return add


@pytest.fixture
async def chain(add_lit):
    """Return a lit chain."""
    return await add_lit()


@pytest.fixture
async def by_hand(chain):
    await chain.call("input_boolean.turn_off", RELAY)


NO_CALL_FOR_LIGHT = {
    "reload": lambda chain: chain.reload(),
    "restart": lambda chain: restart(chain.hass, chain.clock),
    "reconfigure": lambda chain: chain.reconfigure(length=6),
    "speed": lambda chain: chain.call(
        "number.set_value", "number.stairs_speed", value=200
    ),
    "palette": lambda chain: chain.call(
        "select.select_option", "select.stairs_palette", option="ocean"
    ),
    "one group off": lambda chain: chain.turn_off(chain.group(2)),
    "black on one group": lambda chain: chain.paint(["black"], first=1, last=1),
    "a notification's end": lambda chain: chain.call("pixel_chain.notify", duration=0),
    "a picture saved": lambda chain: chain.call("pixel_chain.save_picture", name="A"),
}


@pytest.mark.parametrize("step", NO_CALL_FOR_LIGHT.values(), ids=NO_CALL_FOR_LIGHT)
async def test_off_by_hand_stays_off(hass, chain, by_hand, step):
    seen = switchings(hass, RELAY)
    await step(chain)
    await chain.clock.advance(5)
    assert seen() == []
    await chain.turn_on(chain.group(1), rgb_color=RED)
    assert seen() == ["on"]


LEDGER_DAMAGE = {
    "empty": lambda text: "",
    "cut before the list": lambda text: text[: text.index("off_by_hand")],
    "cut in the list": lambda text: text[: text.index(RELAY) + 5],
    "not a list": lambda text: text.replace(f'["{RELAY}"]', "7"),
    "newer": lambda text: text.replace('"version": 2', '"version": 99'),
}


@pytest.mark.parametrize("damage", LEDGER_DAMAGE.values(), ids=LEDGER_DAMAGE)
async def test_off_by_hand_outlives_the_ledger(
    hass, hass_storage, chain, by_hand, damage
):
    def meanwhile():
        hass_storage[LEDGER] = damage(json.dumps(hass_storage[LEDGER])).encode()

    seen = switchings(hass, RELAY)
    await restart(hass, chain.clock, meanwhile=meanwhile)
    await chain.clock.advance(5)
    await restart(hass, chain.clock)
    await chain.clock.advance(5)
    assert seen() == []
    await chain.turn_on()
    assert seen() == ["on"]


@pytest.mark.parametrize(
    ("action", "fields"),
    [
        ("light.turn_on", {}),
        ("light.turn_on", {"flash": "short"}),
        ("pixel_chain.notify", {}),
        ("pixel_chain.set_groups", {"colors": ["black", "red"]}),
    ],
)
async def test_a_call_for_light_ends_it(chain, by_hand, action, fields):
    await chain.call(action, **fields)
    assert chain.state(RELAY) == "on"


async def test_a_playlist_that_moves_on_asks_for_nothing(chain):
    entries = ["rainbow", "breathe"]
    await chain.call("pixel_chain.save_playlist", name="A", entries=entries, seconds=1)
    await chain.turn_on(effect="playlist: A")
    await chain.call("input_boolean.turn_off", RELAY)
    await chain.clock.advance(2.5)
    assert chain.state(RELAY) == "off"


async def test_off_by_hand_outlasts_a_kill(hass, hass_storage, chain):
    await chain.clock.advance(3)
    await chain.call("input_boolean.turn_off", RELAY)
    await restart(hass, chain.clock, hass_storage)
    assert (chain.state(), chain.state(RELAY)) == ("on", "off")


async def test_off_by_hand_during_a_reload(hass, chain):
    await hass.config_entries.async_unload(chain.entry.entry_id)
    await hass.services.async_call(
        "input_boolean", "turn_off", {"entity_id": RELAY}, blocking=True
    )
    await chain.reload()
    assert (chain.state(), chain.state(RELAY)) == ("on", "off")


async def test_off_by_hand_follows_a_rename_or_another_switch(hass, chain, by_hand):
    er.async_get(hass).async_update_entity(RELAY, new_entity_id="input_boolean.psu")
    await hass.async_block_till_done()
    await chain.reload()
    assert chain.state("input_boolean.psu") == "off"
    await chain.set_options(power_switch=SPARE)
    assert chain.state(SPARE) == "off"


async def test_renaming_does_not_cut_a_lit_chain(hass, chain):
    calls = async_mock_service(hass, "input_boolean", "turn_off")
    er.async_get(hass).async_update_entity(RELAY, new_entity_id="input_boolean.psu")
    await hass.async_block_till_done()
    await chain.clock.advance(40)
    assert (calls, warnings(hass)) == ([], [])


@pytest.mark.parametrize("lit_first", [True, False])
@pytest.mark.parametrize("step", ["reload", "restart", "reconfigure"])
async def test_a_shared_supply_is_not_cut(hass, add_lit, step, lit_first):
    chains = [await add_lit(name, power_off_delay=0) for name in ("Stairs", "Shelf")]
    lit, dark = chains if lit_first else reversed(chains)
    await dark.turn_off()
    await dark.clock.advance(5)
    seen = switchings(hass, RELAY)
    await NO_CALL_FOR_LIGHT[step](lit)
    await NO_CALL_FOR_LIGHT[step](dark)
    await lit.clock.advance(1)
    assert (seen(), lit.shown[0]) == ([], WHITE)
    await lit.turn_off()
    assert seen() == ["off"]


async def test_a_chain_that_never_comes_back_lets_a_shared_supply_go(chain, add_lit):
    shelf = await add_lit("Shelf")
    await shelf.turn_off()
    await chain.hass.config_entries.async_unload(chain.entry.entry_id)
    await chain.clock.jump(290)
    assert chain.state(RELAY) == "on"
    await chain.clock.jump(11)
    assert chain.state(RELAY) == "off"


@pytest.mark.parametrize("loaded", [True, False])
async def test_another_switch_takes_over(hass, chain, loaded):
    if not loaded:
        await hass.config_entries.async_unload(chain.entry.entry_id)
    options = chain.entry.options | {"power_switch": SPARE}
    hass.config_entries.async_update_entry(chain.entry, options=options)
    await (hass.async_block_till_done() if loaded else chain.reload())
    await chain.clock.advance(2)
    assert (chain.state(RELAY), chain.state(SPARE)) == ("off", "on")
    assert chain.shown == [WHITE] * 4


async def test_the_old_switch_stays_on_for_another_chain(chain, add_lit):
    await add_lit("Shelf")
    await chain.set_options(power_switch=SPARE)
    await chain.clock.advance(40)
    assert (chain.state(RELAY), chain.state(SPARE)) == ("on", "on")


@pytest.mark.parametrize("state", ["on", "off"])
async def test_a_switch_taken_out_of_the_options_is_left_as_the_lights(chain, state):
    await chain.call(f"light.turn_{state}")
    await chain.set_options(power_switch=None)
    assert chain.state(RELAY) == state


async def test_a_delete_switches_off_when_no_other_chain_needs_it(hass, chain, add_lit):
    shelf = await add_lit("Shelf")
    await delete(shelf)
    await chain.clock.advance(40)
    assert chain.state(RELAY) == "on"
    await delete(chain)
    assert (chain.state(RELAY), warnings(hass)) == ("off", [])


@pytest.mark.parametrize("state", ["unavailable", "on"])
async def test_a_switch_that_fails_at_a_delete_is_named(hass, add_chain, state):
    async_mock_service(hass, "switch", "turn_off", raise_exception=OSError())
    hass.states.async_set("switch.plug", state)
    chain = await add_chain(options={"power_switch": "switch.plug"})
    await chain.turn_on()
    await delete(chain)
    (text,) = warnings(hass)
    assert "`switch.plug`, but could not switch it off" in text


async def test_a_limit_that_the_chips_use_up_gets_a_notice(hass, add_chain):
    chain = await add_chain(length=8, options={"max_current": 20})
    await chain.turn_on()
    assert notices(hass) == []
    await chain.reconfigure(length=28)
    assert (notices(hass), chain.shown) == (["no_current_for_light"], [DARK] * 28)
    await chain.set_options(max_current=200)
    assert notices(hass) == []
