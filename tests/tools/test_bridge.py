"""scripts/bridge as a process, where Home Assistant cannot be imported."""

import asyncio
from contextlib import suppress
import fcntl
import os
from pathlib import Path
import re
import signal
import struct
import subprocess
import sys

import pytest

from custom_components.pixel_chain import firmware
from tests.engine.bridge.pico.repl_board import NO_RP2, ReplBoard
from tests.firmware.unix_board import BOARD_ID
from tests.support.clock import until

ROOT = Path(__file__).parents[2]
IMAGE = os.environ.get("PIXEL_CHAIN_UF2")


@pytest.fixture
def start(tmp_path):
    """Start the tool as the script does, but in the tests' own environment."""
    hidden = tmp_path / "hidden"
    hidden.mkdir()
    for name in ("homeassistant", "serialx", "voluptuous"):
        (hidden / f"{name}.py").write_text("raise ImportError")
    started = []

    def start(*arguments, command=(sys.executable, "-P", "-m", "tools.bridge")):
        process = subprocess.Popen(
            [*command, *map(str, arguments)],
            cwd=tmp_path,
            env=os.environ | {"PYTHONPATH": f"{hidden}:{ROOT}"},
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
        )
        started.append(process)
        return process

    yield start
    for process in started:
        with process:
            process.terminate()


@pytest.fixture
def run(start):
    def run(*arguments, status=0):
        process = start(*arguments)
        output, errors = process.communicate()
        assert process.returncode == status, errors
        assert "Traceback" not in errors
        assert status or not errors
        return errors if status else output

    return run


@pytest.fixture
def board(tmp_path):
    board = ReplBoard(tmp_path)
    yield board
    board.close()


async def test_install_and_the_way_back_to_the_repl(run, board):
    (board.flash / "main.py").write_text("mine = 1")
    board.power_on()
    await until(lambda: board.at_prompt)

    said = run("install", board.path)

    assert "kept on the board as main_backup_1.py" in said
    assert (
        f"Firmware {firmware.VERSION} is verified and running on board {BOARD_ID}"
        in said
    )
    board.at_prompt = False
    assert "prompt" in run("repl", board.path)
    await until(lambda: board.at_prompt)


@pytest.mark.usefixtures("socket_enabled")
async def test_install_over_a_serial_server(run, board):
    board.power_on()
    loop = asyncio.get_running_loop()
    line = os.open(board.path, os.O_RDWR | os.O_NOCTTY)

    async def serve(reader, writer):
        loop.add_reader(line, lambda: writer.write(os.read(line, 4096)))
        with suppress(ConnectionError):
            while data := await reader.read(4096):
                os.write(line, data)
        loop.remove_reader(line)
        writer.close()

    async with await asyncio.start_server(serve, "127.0.0.1", 0) as server:
        url = f"socket://127.0.0.1:{server.sockets[0].getsockname()[1]}"
        said = await loop.run_in_executor(None, run, "install", url)
    os.close(line)

    assert "verified and running" in said


def test_install_explains_an_unfit_board(run, board):
    board.quirk = NO_RP2
    board.power_on()

    assert "needs an RP2040 or RP2350" in run("install", board.path, status=1)


def test_a_port_that_another_program_holds_is_left_alone(run, board):
    board.power_on()
    held = os.open(board.path, os.O_RDWR | os.O_NOCTTY)
    try:
        fcntl.flock(held, fcntl.LOCK_EX)
        assert "Another program" in run("install", board.path, status=1)
    finally:
        os.close(held)
    assert board.received == b""


def test_the_pattern_shows_length_and_order_and_ends_dark(run, board):
    board.add_firmware()
    board.power_on()

    run("test", board.path, "--chip=TM1913", "--length=12", "--pin=GP5", "--rounds=1")

    frames = [frame.hex() for frame in dict.fromkeys(board.frames(5)) if any(frame)]
    ruler = "060606" * 9 + "303030" + "060606"
    assert frames == [
        ruler + "303030",
        ruler + "000000",
        *(color * 12 for color in ("300000", "003000", "000030")),
    ]
    assert board.shown(5) == bytes(36)


async def test_ctrl_c_ends_the_pattern_dark(start, board):
    board.add_firmware()
    board.power_on()
    process = start("test", board.path, "--chip", "tm1824", "--length", 2)
    await until(lambda: any(board.shown(2) or b""))

    process.send_signal(signal.SIGINT)

    assert (process.communicate()[1], process.returncode) == ("", 0)
    assert board.shown(2) == bytes(8)


def test_waveform_writes_two_frames(run, tmp_path):
    run("waveform", "--chip", "tm1926d", "--hex", "ff 00 80", "--vcd", "out.vcd")

    text = (tmp_path / "out.vcd").read_text()
    assert "$enddefinitions" in text
    assert len(re.findall(r"^1\S$", text, re.MULTILINE)) == 2 * 24


def uf2(family):
    head = struct.pack(
        "<8I", 0x0A324655, 0x9E5D5157, 0x2000, 1 << 28, 256, 0, 1, family
    )
    return head + bytes(476) + struct.pack("<I", 0x0AB16F30)


@pytest.mark.parametrize(
    ("line", "status", "words"),
    [
        ("", 2, "required: COMMAND"),
        ("test port --chip ws2812 --length 1", 2, "tm1926d"),
        ("test port --chip tm1912 --length 0", 2, "from 1 to 16384"),
        ("test port --chip tm1912 --length 1 --pin 25", 2, "0 to 22, or 26 to 28"),
        ("waveform --chip tm1912 --hex f0f --vcd x", 2, "pairs of hex digits"),
        ("waveform --chip tm1912 --hex ff --vcd no/x", 1, "cannot write no/x"),
        ("install ./missing", 1, "no such port"),
        ("install text.uf2", 1, "not a serial port"),
        ("emulate missing.uf2", 1, "cannot read missing.uf2"),
        ("emulate text.uf2", 1, "not a UF2 image"),
        ("emulate pico2.uf2", 1, "cannot run an image for the Pico 2"),
    ],
)
def test_bad_input_is_explained(run, tmp_path, line, status, words):
    (tmp_path / "text.uf2").write_text("x" * 512)
    (tmp_path / "pico2.uf2").write_bytes(uf2(0xE48BFF59))

    assert words in run(*line.split(), status=status)
    assert (tmp_path / "text.uf2").read_text() == "x" * 512


@pytest.mark.skipif(not IMAGE, reason="set PIXEL_CHAIN_UF2 to a MicroPython image")
def test_a_real_image_takes_the_firmware_and_drives_its_pin(start, run):
    emulator = start("emulate", IMAGE, command=[ROOT / "scripts/bridge"])
    port = emulator.stdout.readline().split()[-1]

    run("install", port)
    run("test", port, "--chip", "tm1913", "--length", 2, "--rounds", 1)

    emulator.terminate()
    assert "GP2: 003000003000\n" in emulator.communicate()[0]
    assert emulator.returncode == 0
