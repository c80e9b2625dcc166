"""A chain never listens to its own output."""

import pytest

from tests.live.test_settings import refusal, section
from tests.support.chain import RED
from tests.support.dialog import Dialog
from tests.support.live import free_port
from tests.support.network import LOCAL


def at(port, host=LOCAL):
    return {"host": f"{host}:{port}"}


@pytest.mark.parametrize("protocol", ["ddp", "e131", "artnet"])
async def test_the_options_refuse_it(network, protocol):
    network.names["me.local"], port = LOCAL, free_port()
    chain = await network.add_chain(protocol, at(port, "me.local"))
    assert await refusal(chain, protocol, port=port) == "live_hears_itself"
    await chain.set_options(**section(protocol, port=port, start=13))


async def test_reconfiguring_refuses_it(hass, network, chain):
    dialog = await Dialog.open(hass, "reconfigure", entry_id=chain.entry.entry_id)
    await dialog.go_to("controller", bridge="ddp")
    await dialog.submit(**at(chain.entry.options["live_port"]))
    assert dialog.result["errors"] == {"host": "live_hears_itself"}


async def test_one_chain_may_feed_another_but_not_in_a_circle(network):
    there, back = free_port(), free_port()
    roof = await network.add_chain("ddp", at(there))
    shed = await network.add_chain("ddp", at(back), name="Shed")
    await shed.set_options(**section(port=there))
    await roof.turn_on(rgb_color=RED)
    await roof.clock.advance(1)
    assert shed.entry.runtime_data.player.preview().tolist() == [list(RED)] * 4
    assert await refusal(roof, port=back) == "live_hears_itself"
