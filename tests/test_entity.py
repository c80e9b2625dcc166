"""Entities come and go with the segments and with the chain."""

import asyncio

from homeassistant.config_entries import ConfigSubentry
from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import callback
import pytest

from tests.support.chain import DARK, RED


@pytest.mark.parametrize("turns", [0, 1, 2, 4, 8, 16, 64])
async def test_a_segment_that_is_added_during_a_reload_works(hass, chain, turns):
    entries = hass.config_entries
    segment = ConfigSubentry(
        data={"first": 3, "last": 4},
        subentry_type="segment",
        title="Top",
        unique_id=None,
    )
    with chain.clock.running():
        reloading = hass.async_create_task(entries.async_reload(chain.entry.entry_id))
        for _ in range(turns):
            await asyncio.sleep(0)
        entries.async_add_subentry(chain.entry, segment)
        await reloading
        await hass.async_block_till_done()
    await chain.turn_on("light.top", rgb_color=RED)
    assert chain.shown == [DARK, DARK, RED, RED]
    assert chain.state("number.top_speed") == "100.0"


async def test_a_long_chain_unloads_a_few_lights_a_turn(hass, add_chain):
    """A browser is disconnected once 4,096 states wait for it."""
    chain = await add_chain(length=300)
    waiting, backlogs = [], []

    @callback
    def on_state(event):
        waiting.append(event)
        backlogs.append(len(waiting))
        hass.loop.call_soon(waiting.clear)

    hass.bus.async_listen(EVENT_STATE_CHANGED, on_state)
    assert await hass.config_entries.async_unload(chain.entry.entry_id)
    assert len(backlogs) > 300
    assert max(backlogs) < 100
