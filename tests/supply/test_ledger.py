"""The file that holds the energy totals and what was left on."""

from copy import deepcopy

from homeassistant.helpers import issue_registry as ir
import pytest

from tests.support.chain import notices
from tests.support.disk import full_disk
from tests.support.leftovers import restart

ENERGY = "sensor.stairs_estimated_energy"
FILE = "pixel_chain.ledger"


@pytest.mark.parametrize("seconds", [44, 59, 130])
async def test_a_kill_costs_less_than_a_minutes_energy(
    hass, hass_storage, add_chain, seconds
):
    options = {"channel_current": 10_000, "supply_voltage": 24}
    chain = await add_chain(chip="ws2811", length=5, options=options)
    await chain.turn_on()
    for _ in range(60 + seconds):
        await chain.clock.advance(1)
        # A write takes real time, in which the test's clock must not run ahead.
        await hass.async_block_till_done()
    before = float(chain.state(ENERGY))
    # 15 outputs of 10 A at 24 V are 0.001 kWh a second.
    assert before == pytest.approx((60 + seconds) / 1000, abs=0.006)
    await restart(hass, chain.clock, hass_storage)
    assert before - 0.06 < float(chain.state(ENERGY)) <= before


async def test_an_idle_chain_is_not_written(hass, hass_storage, chain):
    await restart(hass, chain.clock)
    del hass_storage[FILE]
    await chain.clock.advance(70)
    assert FILE not in hass_storage


@pytest.mark.parametrize(
    "data",
    [
        [],
        {"chains": 1},
        {"off_by_hand": [], "chains": {"a": {"kilowatt_hours": "much"}}},
    ],
)
async def test_a_damaged_file_starts_anew(hass_storage, add_chain, data):
    hass_storage[FILE] = {"version": 1, "data": data}
    chain = await add_chain()
    await chain.hass.async_block_till_done()
    assert chain.state() == "off"
    assert list(hass_storage[FILE]["data"]["chains"]) == [chain.entry.entry_id]


async def test_a_newer_file_is_left_alone(hass, hass_storage, add_chain):
    newer = {"version": 3, "minor_version": 1, "data": {"more": 1}}
    hass_storage[FILE] = deepcopy(newer)
    chain = await add_chain()
    assert chain.state() == "off"
    await hass.config_entries.async_remove(chain.entry.entry_id)
    assert hass_storage[FILE] == newer


async def test_a_damaged_account_costs_no_other(hass, hass_storage, add_chain):
    stairs, shelf = await add_chain(), await add_chain("Shelf")

    def damage():
        stored = hass_storage[FILE]
        stored["data"]["chains"][stairs.entry.entry_id]["kilowatt_hours"] = 7
        stored["data"]["chains"][shelf.entry.entry_id]["kilowatt_hours"] = "much"
        hass_storage[FILE] = stored

    await restart(hass, stairs.clock, meanwhile=damage)
    assert float(stairs.state(ENERGY)) == pytest.approx(7)
    [notice] = ir.async_get(hass).issues.values()
    assert "“Shelf”" in notice.translation_placeholders["items"]


async def test_a_failed_save_is_tried_again(hass, hass_storage, add_chain):
    with full_disk():
        chain = await add_chain()
        await hass.async_block_till_done()
    assert (FILE in hass_storage, notices(hass)) == (False, ["file_not_saved"])
    await chain.clock.advance(31)
    await hass.async_block_till_done()
    assert (FILE in hass_storage, notices(hass)) == (True, [])
