"""The Pico driver under the real link, on a clock that the test moves."""

import asyncio
from dataclasses import replace
import random
import string

import pytest

from custom_components.pixel_chain.engine.bridge.errors import BridgeError
from custom_components.pixel_chain.engine.bridge.pico.driver import check_board
from custom_components.pixel_chain.engine.bridge.pico.packets import Run
from custom_components.pixel_chain.engine.bridge.pico.session import leave_to_repl
from custom_components.pixel_chain.engine.bridge.port import Port
from custom_components.pixel_chain.firmware import protocol
from tests.firmware.fake_board import FakeBoard
from tests.firmware.host import Host

BOARD_ID = "e6614c311b123456"
PICTURE = bytes(range(1, 13))


@pytest.fixture
def board():
    return FakeBoard()


@pytest.fixture
async def host(board, clock):
    """Four TM1913 groups on pin 2, showing `PICTURE`."""
    async with Host(board.connect, "tm1913", [Run(2, 4)], board_id=BOARD_ID) as host:
        host.show(PICTURE)
        await clock.advance(0.1)
        assert board.shown() == {2: PICTURE}
        yield host


def nothing(data):
    return b""


def once(board, direction, spoil):
    def line(data):
        setattr(board, direction, bytes)
        return spoil(data)

    setattr(board, direction, line)


def noise(size):
    chance = random.Random(1)
    return lambda: chance.randbytes(size)


async def test_one_group_of_8192_takes_24_bytes(board, clock):
    async with Host(board.connect, "tm1824", [Run(2, 8192)]) as host:
        await clock.advance(0.5)
        host.show(bytes(20_000) + b"RGBW" + bytes(12_764))

        assert board.shown() == {2: host.picture}
        assert len(board.received[-1]) == 24


async def test_an_idle_chain_sends_16_bytes_a_second(board, host, clock):
    board.received.clear()
    await clock.advance(10)

    assert [len(data) for data in board.received] == [16] * 10
    assert board.logic.frames == 1


async def test_a_command_does_not_wait_behind_an_idle_check(board, host, clock):
    board.received.clear()
    while not board.received:
        await clock.advance(0.001)
    host.show(bytes(12))
    assert board.shown() == {2: bytes(12)}

    # That one was a frame, so the next waits for 1/120 s.
    host.show(PICTURE)
    await clock.advance(0.008)
    assert board.shown() == {2: bytes(12)}
    await clock.advance(0.001)
    assert board.shown() == {2: PICTURE}


async def test_the_limit_is_the_longest_runs(board):
    host = Host(board.connect, "tm1926d", [Run(2, 500), Run(3, 1000)])
    assert host.driver.limit.seconds == pytest.approx(0.0288 + 0.0005)
    assert host.driver.limit.bottleneck == "chips"


@pytest.mark.parametrize(
    "spoil",
    [
        lambda data: data[:9] + data[10:],
        lambda data: data[:9] + b"x" + data[9:],
        lambda data: data[:9] + bytes([data[9] ^ 4]) + data[10:],
    ],
    ids=["lost", "added", "flipped"],
)
async def test_a_spoiled_byte_is_mended_by_the_next_frame(board, host, clock, spoil):
    once(board, "to_board", spoil)
    host.show(PICTURE[::-1])
    await clock.advance(1.5 / 120)

    assert board.outputs[2].frames[1:] == [PICTURE, PICTURE[::-1]]
    assert host.driver.recoveries == 1
    assert host.statuses == [None]


@pytest.mark.parametrize(
    ("direction", "spoil"),
    [
        ("to_board", nothing),
        ("to_board", lambda data: data[:4] + b"\0\x08" + data[6:]),
        ("to_host", nothing),
    ],
    ids=["packet lost", "size grown", "answer lost"],
)
async def test_silence_is_mended_within_a_second(board, host, clock, direction, spoil):
    once(board, direction, spoil)
    host.show(PICTURE[::-1])
    await clock.advance(1)

    assert board.shown() == {2: PICTURE[::-1]}
    assert host.driver.recoveries == 1
    assert host.statuses == [None]


async def test_a_reboot_while_idle_is_noticed(board, host, clock):
    board.reboot()
    assert board.shown() == {2: bytes(12)}
    await clock.advance(1.1)

    assert board.shown() == {2: PICTURE}
    assert len(board.saved) == 1


async def test_a_board_that_stops_answering_is_lost_and_found(board, host, clock):
    board.to_board = nothing
    board.received.clear()
    host.show(noise(12))
    await clock.advance(5)
    assert host.statuses == [None, "no_answer"]
    assert sum(data.startswith(b"#PF") for data in board.received) <= 2

    host.show(PICTURE[::-1])
    board.to_board = bytes
    await clock.advance(5)
    assert host.statuses == [None, "no_answer", None]
    assert board.outputs[2].frames[1:] == [PICTURE, PICTURE[::-1]]


async def test_a_board_that_ignores_its_first_two_seconds(board, clock):
    board.to_board = nothing
    async with Host(board.connect, "tm1913", [Run(2, 4)]) as host:
        host.show(PICTURE)
        await clock.advance(2)
        board.to_board = bytes
        await clock.advance(1)

    assert board.shown() == {2: PICTURE}
    assert host.statuses == [None]


async def test_a_board_that_talks_without_end(board, host, clock):
    for picture in (PICTURE[::-1], PICTURE) * 10:
        board.host.feed_data(b"#p#pS\0\x7f\0 and so on" * 1000)
        host.show(picture)
        await clock.advance(0.1)
        assert board.shown() == {2: picture}
    assert host.statuses == [None]


async def test_a_stalled_host_does_not_blame_the_board(board, host, clock):
    board.to_host = nothing
    board.said.clear()
    host.show(PICTURE[::-1])
    board.to_host = bytes
    late = bytes(board.said)
    await clock.jump(0.7)
    board.host.feed_data(late)
    await clock.advance(2)

    assert host.driver.recoveries == 0


@pytest.mark.parametrize("echo", [False, True])
async def test_a_stranger_gets_only_harmless_bytes(board, clock, echo):
    def stranger(data):
        if echo:
            board.host.feed_data(data)
        return b""

    board.to_board = stranger
    async with Host(board.connect, "tm1913", [Run(2, 4)]) as host:
        host.show(PICTURE)
        host.driver.set_power_on(b"\1\3\4")
        await clock.advance(60)

    assert host.statuses == ["no_answer"]
    assert set(b"".join(board.received)) <= set(b"\0#?" + string.ascii_letters.encode())


async def test_another_board_is_not_driven(board, clock):
    async with Host(board.connect, "tm1913", [Run(2, 4)], board_id="00ff") as host:
        await clock.advance(10)

    assert host.statuses == ["other_board"]
    assert host.link.error.placeholders == {"expected": "00ff", "found": BOARD_ID}
    assert host.driver.hello.board_id == BOARD_ID
    assert {data[:3] for data in board.received} == {b"#P?"}


async def test_a_board_swapped_behind_an_open_port_is_not_driven(board, host, clock):
    board.board_id = b"another"
    board.saved.clear()
    board.reboot()
    await clock.advance(5)

    assert host.statuses == [None, "other_board"]
    assert board.shown() == {}


@pytest.mark.parametrize(
    ("runs", "key"),
    [
        ([Run(2, 10_000), Run(3, 10_001)], "chain_too_long"),
        ([Run(2, 30_000)], "chain_too_long"),
        ([Run(2, 1), Run(2, 1)], "pin_used_twice"),
        ([Run(25, 1)], "pin_unusable"),
        ([Run(pin, 1) for pin in range(7)], "too_many_runs"),
    ],
)
async def test_runs_that_the_board_cannot_drive(board, clock, runs, key):
    async with Host(board.connect, "tm1913", runs) as host:
        await clock.advance(1)

    assert host.statuses == [key]
    assert board.starts == 0


@pytest.mark.parametrize(
    ("error", "key"),
    [(MemoryError, "chain_too_long"), (OSError, "hardware_taken")],
)
async def test_runs_that_fail_to_start(board, clock, error, key):
    board.start_error = error
    async with Host(board.connect, "tm1913", [Run(2, 4)]) as host:
        await clock.advance(1)
    assert host.statuses == [key]


async def test_firmware_of_any_age_will_do_but_no_other_protocol(host):
    hello = host.driver.hello
    for version in (0, 65535):
        check_board(replace(hello, firmware=version), host.chip, [Run(2, 4)])
    with pytest.raises(BridgeError, match="protocol unknown"):
        check_board(replace(hello, protocol=2), host.chip, [Run(2, 4)])


async def test_a_line_that_passes_only_hellos(board, clock):
    board.to_board = lambda data: data.replace(b"#PC", b"#Pc")
    async with Host(board.connect, "tm1913", [Run(2, 4)]) as host:
        await clock.advance(1)
    assert host.statuses == ["line_unreliable"]


@pytest.mark.parametrize("spoil", [bytes, nothing])
async def test_a_new_power_on_colour_does_not_blink(board, host, clock, spoil):
    once(board, "to_board", spoil)
    host.driver.set_power_on(b"RGB")
    host.show(b"123" * 4)
    await clock.advance(1)

    assert set(board.outputs[2].frames[1:]) == {PICTURE, b"123" * 4}
    assert host.statuses == [None]
    board.reboot()
    assert board.shown() == {2: b"RGB" * 4}


async def test_a_power_on_colour_chosen_while_connecting(board, clock):
    board.bytes_per_second, board.round_trip = 1e6, 0.1
    async with Host(board.connect, "tm1913", [Run(2, 4)]) as host:
        await clock.advance(0.15)
        host.driver.set_power_on(b"RGB")
        await clock.advance(0.5)

    board.reboot()
    assert board.shown() == {2: b"RGB" * 4}


async def test_a_full_flash_is_logged_and_the_chain_works(board, host, clock, caplog):
    board.save_error = OSError
    host.driver.set_power_on(b"RGB")
    await clock.advance(5)

    assert caplog.text.count("could not save its configuration") == 1
    assert host.driver.recoveries == 0


@pytest.mark.parametrize(
    ("groups", "round_trip", "speed", "least_fps", "bottleneck"),
    [
        (300, 0.1, 50_000, 30, "line"),
        (300, 0.1, 1_000_000, 100, "chips"),
        (1024, 0.002, 100_000, 30, "line"),
        (1024, 0.1, 100_000, 30, "line"),
        (300, 0.002, 11_520, 12, "line"),
    ],
)
async def test_the_line_is_kept_busy_and_no_frames_queue(
    board, clock, *, groups, round_trip, speed, least_fps, bottleneck
):
    """In simulated time, so the machine's speed plays no part."""
    board.bytes_per_second, board.round_trip = speed, round_trip
    async with Host(board.connect, "tm1926d", [Run(2, groups)]) as host:
        host.show(noise(groups * 3))
        await clock.advance(1.5)
        frames, board.longest_wait = board.logic.frames, 0
        await clock.advance(2)
        assert board.logic.frames - frames >= 2 * least_fps
        assert board.longest_wait < host.driver.limit.seconds / 10
        assert host.driver.limit.bottleneck == bottleneck

        host.show(last := b"last" + bytes(groups * 3 - 4))
        await clock.advance(round_trip + 2.1 * host.driver.limit.seconds)
        assert board.shown() == {2: last}
        assert host.driver.recoveries == 0


@pytest.mark.parametrize("lost", [None, "to_board", "to_host"])
async def test_leaving_survives_a_lost_packet(board, clock, lost):
    def line(data):
        nonlocal lost
        if board.logic.leaving:
            return b""
        if data[2] == protocol.LEAVE and lost:
            if lost == "to_board":
                data = b""
            else:
                board.to_host = nothing
            lost = None
        return data

    board.to_board = line
    port = await Port.open(board.connect)
    leaving = asyncio.create_task(leave_to_repl(port))
    await clock.advance(10)

    assert leaving.result().board_id == BOARD_ID
    assert board.logic.leaving
    await port.close()
