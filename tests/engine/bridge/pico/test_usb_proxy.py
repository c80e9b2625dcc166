"""A Pico behind ESPHome's `usb_uart`, which drops a write beyond its buffer."""

import os

import pytest

from custom_components.pixel_chain.engine.bridge.pico import raw_repl
from custom_components.pixel_chain.engine.bridge.pico.packets import Run
from custom_components.pixel_chain.engine.bridge.port import Port
from tests.firmware.fake_board import FakeBoard
from tests.firmware.host import Host
from tests.support.dialog import Dialog

LARGEST_BUFFER = 8192


async def set_up_behind(hass, board, monkeypatch, buffer_size):
    write = Port.write
    monkeypatch.setattr(
        Port, "write", lambda port, data: write(port, data[:buffer_size])
    )
    board.power_on()
    dialog = await Dialog.open(hass)
    await dialog.go_to("confirm", name="Loft", chip="tm1926d", port=board.path)
    return dialog


async def test_the_install_fits_the_largest_buffer(hass, board, monkeypatch):
    dialog = await set_up_behind(hass, board, monkeypatch, LARGEST_BUFFER)
    assert dialog.step == "confirm"


async def test_with_the_default_buffer_the_dialog_says_what_to_set(
    hass, board, monkeypatch
):
    call = raw_repl.RawRepl.try_call

    async def impatient_call(repl, body):
        with monkeypatch.context() as patch:
            patch.setattr(raw_repl, "ANSWER_SECONDS", 0.01)
            return await call(repl, body)

    monkeypatch.setattr(raw_repl.RawRepl, "try_call", impatient_call)
    dialog = await set_up_behind(hass, board, monkeypatch, 256)
    assert "set buffer_size to 8192" in (await dialog.error())[1]


@pytest.mark.parametrize(("chip", "groups"), [("tm1926d", 2700), ("tm1824", 2000)])
async def test_the_manuals_lengths_fit_the_largest_buffer(clock, chip, groups):
    board = FakeBoard()
    board.to_board = lambda data: data[:LARGEST_BUFFER]
    async with Host(board.connect, chip, [Run(2, groups)]) as host:
        picture = os.urandom(len(host.picture))
        host.show(picture)
        await clock.advance(1)
    assert board.shown() == {2: picture}
    assert host.driver.recoveries == 0
