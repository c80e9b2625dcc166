"""What a change of protocol, hardware or shape does to where a chain listens."""

import errno

import pytest

from custom_components.pixel_chain.live import ports
from tests.live.test_settings import refusal, section
from tests.support.chain import RED
from tests.support.dialog import Dialog
from tests.support.live import ddp, pixels, send


async def neighbours(add_live, protocol, start, **hardware):
    stairs = await add_live(protocol=protocol, **hardware)
    port = stairs.entry.options["live_port"]
    await add_live("Shelf", protocol, options={"live_port": port, "live_start": start})
    return stairs


@pytest.mark.parametrize("steps", [["ddp"], ["off", "ddp"], ["off", "off", "ddp"]])
async def test_a_universe_does_not_become_a_channel(add_live, steps):
    chain = await add_live(protocol="e131", options={"live_start": 2})
    for protocol in steps:
        await chain.set_options(live_protocol=protocol)
    await send(chain, ddp(pixels(*[RED] * 4)))
    assert chain.shown == [RED] * 4


@pytest.mark.parametrize(
    ("old", "start", "steps", "kept"),
    [
        ("ddp", 3001, ["e131"], 1),
        ("artnet", 0, ["ddp"], 1),
        ("e131", 7, ["artnet"], 7),
        ("e131", 7, ["off", "e131"], 7),
        ("ddp", 7, ["off", "ddp"], 7),
    ],
)
async def test_the_start_stays_while_it_means_the_same(
    add_live, old, start, steps, kept
):
    chain = await add_live(protocol=old, options={"live_start": start})
    for protocol in steps:
        await chain.set_options(live_protocol=protocol)
    assert chain.entry.options["live_start"] == kept


async def test_a_start_that_is_given_with_the_protocol_is_taken(add_live):
    chain = await add_live(protocol="e131", options={"live_start": 2})
    await chain.set_options(live_protocol="ddp", live_start=4)
    assert chain.entry.options["live_start"] == 4


async def test_the_old_start_can_be_entered_again_after_a_refusal(hass, add_live):
    port = (await add_live("Shelf")).entry.options["live_port"]
    chain = await add_live(protocol="e131", options={"live_start": 13})
    answer = section(port=port, start=13)
    refused = await chain.try_options(**answer)
    assert refused["errors"] == {"live_port": "live_overlaps"}
    await hass.config_entries.options.async_configure(refused["flow_id"], answer)
    assert chain.entry.options.items() >= answer.items()


async def test_the_usual_port_follows_the_protocol(add_live, monkeypatch):
    chain, tried = await add_live(), []

    def taken(port):
        tried.append(port)
        raise OSError(errno.EADDRINUSE, "in use")

    monkeypatch.setattr(ports, "bind", taken)
    await chain.call("switch.turn_off", "switch.stairs_live_input")
    options = chain.entry.options | {"live_port": 4048}
    chain.hass.config_entries.async_update_entry(chain.entry, options=options)
    # That is what LedFx causes by sending E1.31 from the same computer.
    assert await refusal(chain, "e131", port=4048) == "live_e131_port_taken"
    assert tried == [5568]


@pytest.mark.parametrize(
    ("protocol", "length", "start", "change"),
    [
        ("ddp", 4, 13, {"length": 5}),
        ("ddp", 4, 13, {"chip": "tm1824"}),
        ("e131", 170, 2, {"length": 171}),
        ("artnet", 129, 2, {"chip": "tm1824"}),
    ],
)
async def test_hardware_may_not_grow_into_another_chain(
    add_live, protocol, length, start, change
):
    stairs = await neighbours(add_live, protocol, start, length=length)
    before = dict(stairs.entry.data)
    result = await stairs.reconfigure(**change)
    assert (result["errors"], stairs.entry.data) == (
        {"length": "live_overlaps"},
        before,
    )
    assert (await stairs.reconfigure(length=3))["reason"] == "reconfigure_successful"


async def test_nor_into_one_that_came_while_the_dialog_was_open(hass, add_live):
    stairs = await add_live()
    dialog = await Dialog.open(hass, "reconfigure", entry_id=stairs.entry.entry_id)
    await dialog.go_to("confirm", length=5)
    live = {"live_port": stairs.entry.options["live_port"], "live_start": 13}
    await add_live("Shelf", options=live)
    await dialog.go_on(None, {})
    assert "“Shelf”, which takes 13 to 24" in (await dialog.error())[1]


async def test_nor_past_the_last_universe(add_live):
    chain = await add_live(protocol="artnet", options={"live_start": 32_767})
    result = await chain.reconfigure(length=171)
    assert result["errors"] == {"length": "live_start_out_of_range"}


@pytest.mark.parametrize(
    "change", [{"shape": {"columns": 2, "serpentine": True}}, {"live_channels": "rgbw"}]
)
async def test_options_may_not_grow_into_another_chain(add_live, change):
    stairs = await neighbours(add_live, "ddp", 10, length=3)
    result = await stairs.try_options(**change)
    assert [*result["errors"].values()] == ["live_overlaps"]


async def test_chains_that_already_overlap_may_be_shortened(add_live):
    stairs = await neighbours(add_live, "ddp", 4)
    assert (await stairs.reconfigure(length=3))["reason"] == "reconfigure_successful"
