"""The firmware on boards that differ from the ideal one, under real MicroPython."""

import pytest

from custom_components.pixel_chain import firmware
from custom_components.pixel_chain.engine.bridge.pico.packets import Run
from tests.firmware.host import Host
from tests.firmware.test_micropython import light, opener
from tests.support.clock import until
from tools.waveform import run_program

RADIO = "import rp2\nrp2.start_radio()"


def runs(count):
    return [Run(2 + number, 4) for number in range(count)]


def start(board, quirk="", version=firmware.VERSION):
    board.quirk = quirk
    board.add_firmware(version)
    board.power_on()


async def refusal(board, count):
    async with Host(opener(board.path), "tm1926d", runs(count)) as host:
        await until(lambda: set(host.statuses) - {"no_answer"})
    return host.statuses[-1]


async def test_a_pico_w_that_has_used_its_radio_drives_five_runs(board):
    start(board, RADIO)
    # Each change of chip takes the old program out of both PIO blocks.
    for chip in ("tm1926d", "tm1913", "tc26703", "tm1912", "tm1926d"):
        picture = await light(board, chip, runs(5))
        await until(lambda last=picture[-12:]: board.shown(6) == last)


async def test_six_runs_on_it_need_a_replug(board):
    start(board, RADIO)
    assert await refusal(board, 6) == "hardware_taken"
    assert board.log() == []

    board.power_off()
    board.quirk = ""
    board.power_on()
    picture = await light(board, runs=runs(6))
    await until(lambda: board.shown(7) == picture[-12:])


async def test_firmware_1_refuses_even_five(board):
    start(board, RADIO, version=1)
    assert await refusal(board, 5) == "configuration_refused"


@pytest.mark.parametrize("quirk", ["keeps_address", "frozen"])
async def test_dma_that_never_reports_its_end_does_not_hang_the_board(board, quirk):
    start(board, f"import rp2\nrp2.quirks.add({quirk!r})")
    await light(board, runs=runs(2))

    await light(board, "tm1913", runs(1))

    assert board.shown(3) is None


async def test_a_short_run_is_repeated_400_times_a_second(board):
    start(board)
    await light(board, "tm1913", [Run(2, 8), Run(3, 300)])
    short, long = (
        next(entry for entry in reversed(board.log()) if entry["pin"] == pin)
        for pin in (2, 3)
    )

    buffers = [bytes.fromhex(short["buffer"])] * 2
    edges = run_program(short["program"], buffers, starts_high=True).edges_ns
    assert 2_500_000 <= edges[len(edges) // 2] - edges[0] < 2_505_000
    # The long one keeps its rest of 250 µs, in ticks of 40 ns.
    assert int(long["buffer"][:8], 16) == 6250
