"""The firmware under real MicroPython, against the real link on a pty or socket."""

import asyncio
from contextlib import asynccontextmanager, suppress
from functools import partial
import os
import random
import tty

import pytest
import serial_asyncio
import serialx

from custom_components.pixel_chain import firmware
from custom_components.pixel_chain.engine.bridge.pico import session as pico_session
from custom_components.pixel_chain.engine.bridge.pico.packets import Packet, Run
from custom_components.pixel_chain.engine.bridge.pico.session import (
    greet,
    leave_to_repl,
)
from custom_components.pixel_chain.engine.bridge.port import Port
from tests.engine.chips.datasheets import SHEETS
from tests.firmware.host import Host
from tests.firmware.unix_board import BOARD_ID, UnixBoard
from tests.support.clock import until
from tools.waveform import decode, run_program

FIVE_GROUPS = (Run(2, 5),)


@pytest.fixture
def board(tmp_path, monkeypatch):
    # On a loaded machine, MicroPython may take long to start.
    monkeypatch.setattr(pico_session, "HELLO_SECONDS", (0.1,) * 10 + (1,) * 60)
    board = UnixBoard(tmp_path)
    board.power_on()
    yield board
    board.close()


def opener(url, library=serialx):
    return partial(library.open_serial_connection, url=url, baudrate=115200)


@asynccontextmanager
async def open_port(board):
    port = await Port.open(opener(board.path))
    try:
        yield port
    finally:
        await port.close()


async def shows(board, pin, frame):
    await until(lambda: board.shown(pin) == frame)


async def relay(read, write, spoil):
    with suppress(OSError):
        while data := await read():
            for piece in spoil(data):
                write(piece)
                await asyncio.sleep(0)


@asynccontextmanager
async def line_to(board, spoil):
    """Yield the path of a pty whose bytes, both ways, pass through `spoil`."""
    ours, theirs = os.openpty()
    tty.setraw(theirs)
    loop = asyncio.get_running_loop()
    reader = asyncio.StreamReader()
    loop.add_reader(ours, lambda: reader.feed_data(os.read(ours, 4096)))
    async with open_port(board) as port:
        tasks = [
            asyncio.create_task(relay(partial(reader.read, 4096), port.write, spoil)),
            asyncio.create_task(relay(port.read, partial(os.write, ours), spoil)),
        ]
        try:
            yield os.ttyname(theirs)
        finally:
            for task in tasks:
                task.cancel()
            await asyncio.wait(tasks)
            loop.remove_reader(ours)
            os.close(ours)
            os.close(theirs)


def clean(data):
    return [data]


def byte_by_byte(data):
    return [bytes([byte]) for byte in data]


def now_and_then(fault):
    """Return a line that spoils one byte in every 200 to 2,000."""
    chance = random.Random(1)
    good_bytes = 0

    def spoil(data):
        nonlocal good_bytes
        spoiled = bytearray()
        for byte in data:
            spoiled += bytes([byte] if good_bytes else fault(byte, chance))
            good_bytes = good_bytes - 1 if good_bytes else chance.randrange(200, 2000)
        return [bytes(spoiled)]

    return spoil


def lose(byte, chance):
    return []


def add(byte, chance):
    return [byte, chance.randrange(256)]


def flip(byte, chance):
    return [byte ^ 1 << chance.randrange(8)]


def pictures(size, count):
    """Yield whole frames, small changes and fills in turn."""
    chance = random.Random(2)
    picture = bytearray(size)
    for step in range(count):
        if step % 5 == 4:
            picture[:] = chance.randbytes(3) * (size // 3)
        elif step % 2:
            for _ in range(3):
                picture[chance.randrange(size)] ^= 0xFF
        else:
            picture[:] = chance.randbytes(size)
        yield bytes(picture)


@pytest.mark.parametrize("line", [clean, byte_by_byte, lose, add, flip])
async def test_every_line_ends_right_and_shows_no_bad_frame(board, line):
    faulty = line in (lose, add, flip)
    async with (
        line_to(board, now_and_then(line) if faulty else line) as path,
        Host(opener(path), "tm1913", [Run(2, 100), Run(3, 60)]) as host,
    ):
        for picture in pictures(480, 40 if faulty else 10):
            host.show(picture)
            await shows(board, 2, picture[:300])
            await shows(board, 3, picture[300:])

    assert set(board.frames(2)) <= {sent[:300] for sent in host.sent} | {bytes(300)}
    assert set(board.frames(3)) <= {sent[300:] for sent in host.sent} | {bytes(180)}
    assert host.driver.recoveries or not faulty


@pytest.mark.parametrize("library", [serialx, serial_asyncio])
async def test_six_runs_each_get_their_part_padded(board, library):
    runs = [Run(2, 1), Run(3, 4), Run(4, 5), Run(5, 700), Run(22, 2), Run(28, 3)]
    picture = random.Random(3).randbytes(715 * 3)
    async with Host(opener(board.path, library), "tm1912", runs) as host:
        host.show(picture + bytes(3))
        await shows(board, 28, picture[-9:] + bytes(3))

    assert host.driver.hello.board_id == BOARD_ID
    assert host.driver.hello.firmware == firmware.VERSION
    assert [board.shown(pin) for pin in (2, 3, 4, 5, 22)] == [
        picture[:3] + bytes(9),
        picture[3:15],
        picture[15:30] + bytes(9),
        picture[30:2130],
        picture[2130:2136] + bytes(6),
    ]


async def test_no_buffer_is_written_while_it_plays(board):
    """The fake DMA checks that, and `board.frames` raises what it found."""
    frames = pictures(30, 10**6)
    async with Host(opener(board.path), "tm1913", [Run(2, 10)]) as host:
        host.link.pacer.max_fps = 2000
        host.show(lambda: next(frames))
        await until(lambda: len(board.frames(2)) > 200)

    assert set(board.frames(2)) <= {*host.sent, bytes(30)}


async def test_over_a_socket(board, socket_enabled):
    async def serve(reader, writer):
        async with open_port(board) as port:
            back = asyncio.create_task(relay(port.read, writer.write, clean))
            await relay(partial(reader.read, 4096), port.write, clean)
            back.cancel()
        writer.close()
        served.set()

    served = asyncio.Event()
    async with await asyncio.start_server(serve, "127.0.0.1", 0) as server:
        url = f"socket://127.0.0.1:{server.sockets[0].getsockname()[1]}"
        async with Host(opener(url), "tm1926d", [Run(2, 1024)]) as host:
            for picture in pictures(3072, 5):
                host.show(picture)
                await shows(board, 2, picture)
        await served.wait()

    assert host.statuses == [None]


async def test_a_reboot_in_the_middle_of_a_frame(board):
    old, new = (random.Random(seed).randbytes(3000) for seed in (1, 2))
    rebooted = False

    def reboot_once(data):
        nonlocal rebooted
        if not rebooted and (at := data.find(new[2500:2508])) >= 0:
            rebooted = True
            yield data[:at]
            board.power_off()
            board.power_on()
            yield data[at:]
        else:
            yield data

    async with (
        line_to(board, reboot_once) as path,
        Host(opener(path), "tm1913", [Run(2, 1000)], power_on=b"RGB") as host,
    ):
        host.show(old)
        await shows(board, 2, old)
        host.show(new)
        await shows(board, 2, new)

    assert rebooted
    in_order = list(dict.fromkeys(board.frames(2)))
    assert in_order == [bytes(3000), old, b"RGB" * 1000, new]


async def light(board, chip="tm1926d", runs=FIVE_GROUPS, power_on=b"RGB"):
    """Show a new picture, then let the host go away."""
    async with Host(opener(board.path), chip, runs, power_on=power_on) as host:
        picture = os.urandom(3 * sum(run.groups for run in runs))
        host.show(picture)
        await until(lambda: (board.shown(2) or b"")[:3] == picture[:3])
    return picture


async def test_the_power_on_colour_needs_no_host(board):
    await light(board)
    board.power_off()
    board.power_on()

    await shows(board, 2, b"RGB" * 5 + bytes(9))


async def test_the_flash_is_written_only_on_a_change(board):
    stored = board.flash / firmware.CONFIG_FILE
    await light(board)
    os.utime(stored, (0, 0))

    await light(board)
    board.power_off()
    board.power_on()
    await light(board)
    assert stored.stat().st_mtime == 0

    await light(board, power_on=b"BGR")
    assert stored.stat().st_mtime > 0


@pytest.mark.parametrize(
    "damage", [lambda data: data[:-6], lambda data: b"\1" + data[1:]]
)
async def test_a_damaged_configuration_drives_nothing(board, damage):
    await light(board)
    board.power_off()
    stored = board.flash / firmware.CONFIG_FILE
    stored.write_bytes(damage(stored.read_bytes()))
    entries = len(board.log())
    board.power_on()

    async with open_port(board) as port:
        await greet(port)
    assert len(board.log()) == entries
    await light(board)


async def test_new_runs_replace_the_old_between_two_frames(board):
    for chip in ("tm1926d", "tm1913", "tc26703", "tm1912", "tm1926d"):
        await light(board, chip, [Run(pin, 4) for pin in range(2, 8)])
    await light(board)

    assert board.shown(7) is None
    assert board.frames(7)[-1] == bytes(12)


async def test_a_tm1913_never_rests_while_the_host_is_gone(board):
    """The board's own program and buffer, repeated as its DMA loop would."""
    picture = await light(board, "tm1913", [Run(2, 3)])
    entry = board.log()[-1]
    assert entry["frequency"] == 25_000_000
    buffer = bytes.fromhex(entry["buffer"])

    trace = run_program(
        entry["program"], [buffer] * 3 + [buffer[:4]], starts_high=entry["starts_high"]
    )

    reading = decode(SHEETS["tm1913", ""], trace)
    assert reading.frames == (picture,) * 3
    assert reading.longest_rest_ns < 20_000_000


async def test_a_chain_too_long_for_the_memory(board, tmp_path):
    small = UnixBoard(tmp_path / "small", heap="150K")
    small.power_on()
    try:
        async with Host(opener(small.path), "tm1824", [Run(2, 8192)]) as host:
            await until(lambda: host.statuses)
        assert host.statuses == ["chain_too_long"]
        await light(small)
    finally:
        small.close()


async def test_only_leave_ends_the_firmware(board):
    chance = random.Random(5)
    await light(board)
    async with open_port(board) as port:
        session = pico_session.Session(port)
        for _ in range(10):
            await session.greet()
            session.write(
                Packet(
                    chance.choice(b"CFRrLS"), bytes(chance.choices(range(9), k=size))
                )
                for size in chance.choices(range(24), k=30)
            )
            port.write(b"\x03\x03\x01\x04" + chance.randbytes(500))
    await light(board)

    async with open_port(board) as port:
        assert (await leave_to_repl(port)).board_id == BOARD_ID
    await until(lambda: board.process.poll() is not None)
    assert board.process.returncode == 0
