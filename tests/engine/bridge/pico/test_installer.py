"""The installer against real MicroPython (the unix port) on a pty."""

import asyncio
from contextlib import asynccontextmanager, suppress
import random

import pytest
import serialx

from custom_components.pixel_chain import firmware
from custom_components.pixel_chain.engine.bridge.errors import BridgeError
from custom_components.pixel_chain.engine.bridge.pico import (
    installer,
    raw_repl,
    session,
)
from custom_components.pixel_chain.engine.bridge.pico.installer import (
    inspect,
    install,
    read_firmware,
)
from custom_components.pixel_chain.engine.bridge.pico.session import greet
from custom_components.pixel_chain.engine.bridge.port import Port
from tests.firmware.unix_board import BOARD_ID, copy_firmware
from tests.support.clock import until

from .repl_board import (
    FULL_FLASH,
    NO_RP2,
    USERS_PROGRAM,
    ReplBoard,
    clean,
    files_in,
    implementation,
)

FILES = read_firmware()
OLD = firmware.VERSION - 1


@pytest.fixture
def board(tmp_path):
    board = ReplBoard(tmp_path)
    yield board
    board.close()


@pytest.fixture
def expected(tmp_path):
    """Return the files of a board that has only the firmware."""
    copy_firmware(tmp_path / "expected")
    return files_in(tmp_path / "expected")


@pytest.fixture
def impatient(monkeypatch):
    """For a board that is known never to answer."""
    monkeypatch.setattr(raw_repl, "KNOCK_SECONDS", 0.02)
    monkeypatch.setattr(raw_repl, "ANSWER_SECONDS", 0.02)
    monkeypatch.setattr(session, "HELLO_SECONDS", (0.02,))


@asynccontextmanager
async def opened(board):
    port = await Port.open(
        lambda: serialx.open_serial_connection(url=board.path, baudrate=115200)
    )
    try:
        yield port
    finally:
        await port.close()


async def run_install(board, on_progress=lambda done: None):
    async with opened(board) as port:
        return await install(port, FILES, on_progress)


async def start_users_program(board):
    (board.flash / "main.py").write_text(USERS_PROGRAM)
    board.power_on()
    await until(lambda: board.program_starts)


def byte_by_byte(data):
    return [bytes([byte]) for byte in data]


class Faults:
    """Damages one byte in about `every`, at the same offsets in each run."""

    def __init__(self, damage, every):
        self.count = 0
        self._damage = damage
        self._every = every
        self._random = random.Random(every)

    def __call__(self, data):
        passed = bytearray()
        for byte in data:
            if self._random.randrange(self._every):
                passed.append(byte)
            else:
                self.count += 1
                passed += self._damage(byte, self._random)
        return [bytes(passed)]


def lose(byte, rng):
    return b""


def flip(byte, rng):
    return bytes([byte ^ 1 << rng.randrange(8)])


def add(byte, rng):
    # The REPL's own control characters do the most harm.
    return bytes([byte, rng.randrange(1, 6)])


@pytest.mark.parametrize("line", [clean, byte_by_byte])
async def test_a_new_board_becomes_a_bridge(board, expected, line):
    board.to_board = board.to_host = line
    board.power_on()
    progress = []

    plan, hello = await run_install(board, progress.append)

    assert board.files() == expected
    assert (hello.board_id, hello.firmware) == (BOARD_ID, firmware.VERSION)
    assert plan.copy is None
    assert progress == sorted(progress)
    assert (progress[0], progress[-1]) == (0, 1)
    assert len(progress) > len(expected)


@pytest.mark.parametrize("damage", [lose, flip, add])
async def test_a_bad_line_leaves_no_trace_in_the_files(
    board, expected, damage, monkeypatch
):
    monkeypatch.setattr(raw_repl, "ANSWER_SECONDS", 0.5)
    board.to_board, board.to_host = Faults(damage, 4000), Faults(damage, 1000)
    await start_users_program(board)

    await run_install(board)

    assert board.files() == expected | {"main_backup_1.py": USERS_PROGRAM.encode()}
    assert board.to_board.count >= 5
    assert board.to_host.count >= 1


async def test_a_line_that_damages_all_code_is_given_up(board):
    board.to_board = lambda data: [data.replace(b"Z", b"Y")]
    board.power_on()

    with pytest.raises(BridgeError, match="line unreliable"):
        await run_install(board)

    assert board.files() == {}


async def test_inspecting_changes_nothing_and_restarts_the_program(board):
    (board.flash / "main_backup_1.py").write_text("# older")
    await start_users_program(board)
    before = board.files()

    async with opened(board) as port:
        plan = await inspect(port, FILES)

    assert plan.copy == "main_backup_2.py"
    assert plan.writes[-1] == "main.py"
    assert board.files() == before
    await until(lambda: board.program_starts == 2)


async def test_inspecting_leaves_a_running_bridge_running(board):
    board.add_firmware(OLD)
    board.power_on()

    async with opened(board) as port:
        before = await greet(port)
        found = await inspect(port, FILES)
        after = await greet(port)

    assert found.firmware == OLD
    assert after.key == before.key


async def test_the_users_files_and_earlier_copies_are_kept(board, expected):
    theirs = {
        "main_backup_1.py": b"# the first",
        "sensors.py": b"# a library",
        "pixel_chain_vault.txt": b"not ours",
    }
    for name, content in theirs.items():
        (board.flash / name).write_bytes(content)
    await start_users_program(board)

    plan, _ = await run_install(board)

    assert plan.copy == "main_backup_2.py"
    assert board.files() == expected | theirs | {plan.copy: USERS_PROGRAM.encode()}


async def test_an_update_removes_the_old_version_and_keeps_the_configuration(
    board, expected
):
    board.add_firmware(OLD)
    (board.flash / firmware.CONFIG_FILE).write_bytes(b"settings")
    board.power_on()

    plan, hello = await run_install(board)

    assert plan.stale_folders == (f"pixel_chain_v{OLD}",)
    assert hello.firmware == firmware.VERSION
    assert board.files() == expected | {firmware.CONFIG_FILE: b"settings"}


async def test_only_a_damaged_file_is_written_again(board, expected):
    board.add_firmware()
    damaged = board.flash / firmware.FOLDER / "board.py"
    damaged.write_bytes(damaged.read_bytes().replace(b"import", b"inport"))
    board.power_on()

    plan, _ = await run_install(board)

    assert plan.writes == (f"{firmware.FOLDER}/board.py",)
    assert board.files() == expected


class CutOff:
    """Passes a number of commands to the board, and then nothing."""

    def __init__(self, commands):
        self.left = commands

    def __call__(self, data):
        if not self.left:
            return []
        self.left = max(self.left - data.count(b"\x04"), 0)
        return [data]


async def test_an_install_cut_off_at_any_command_can_be_run_again(tmp_path, expected):
    program = b"print('mine')\n"
    for commands in range(1, 1000):
        board = ReplBoard(tmp_path / str(commands))
        try:
            (board.flash / "main.py").write_bytes(program)
            board.to_board = line = CutOff(commands)
            board.power_on()
            async with opened(board) as port:
                await until(lambda: board.at_prompt)  # noqa: B023
                first = asyncio.create_task(install(port, FILES, lambda done: None))
                await until(lambda: first.done() or not line.left)  # noqa: B023
                first.cancel()
                with suppress(asyncio.CancelledError):
                    await first
            board.power_off()

            left = board.files()
            assert program in (left.get("main.py"), left.get("main_backup_1.py"))
            if left.get("main.py") not in (program, None):
                assert left == expected | {"main_backup_1.py": program}
                break

            board.to_board = clean
            board.power_on()
            await until(lambda: board.at_prompt)  # noqa: B023
            await run_install(board)
            assert board.files() == expected | {"main_backup_1.py": program}
        finally:
            board.close()
    assert commands > 3 * len(expected)


async def test_a_cancelled_update_starts_the_old_firmware_again(board):
    board.add_firmware(OLD)
    board.power_on()
    task = asyncio.create_task(
        run_install(board, lambda done: done > 0.5 and task.cancel())
    )
    with pytest.raises(asyncio.CancelledError):
        await task

    async with opened(board) as port:
        assert (await greet(port)).firmware == OLD


@pytest.mark.parametrize(
    ("quirk", "key", "placeholders"),
    [
        (implementation("circuitpython", (9, 2, 1)), "no_micropython", {}),
        (
            implementation("micropython", (1, 21, 0)),
            "micropython_too_old",
            {"version": "1.21.0", "oldest": "1.22"},
        ),
        (
            implementation("micropython", (1, 9, 4)),
            "micropython_too_old",
            {"version": "1.9.4", "oldest": "1.22"},
        ),
        (NO_RP2, "not_rp2", {"platform": "linux"}),
        (FULL_FLASH, "board_full", None),
    ],
    ids=["circuitpython", "1.21", "1.9", "no rp2", "full"],
)
async def test_an_unfit_board_is_refused_unchanged(board, quirk, key, placeholders):
    board.quirk = quirk
    await start_users_program(board)

    with pytest.raises(BridgeError) as caught:
        await run_install(board)

    assert caught.value.key == key
    assert placeholders in (None, caught.value.placeholders)
    assert board.files() == {"main.py": USERS_PROGRAM.encode()}
    await until(lambda: board.program_starts == 2)


async def test_the_oldest_micropython_is_accepted(board):
    board.quirk = implementation("micropython", (1, 22, 0, "preview"))
    board.power_on()

    async with opened(board) as port:
        assert (await inspect(port, FILES)).micropython == "1.22.0"


@pytest.mark.usefixtures("impatient")
async def test_a_silent_device_has_no_micropython(board):
    with pytest.raises(BridgeError, match="no micropython"):
        await run_install(board)


async def test_a_board_that_stops_answering(board, request):
    def unplug(done):
        if done > 0.3:
            board.to_host = lambda data: []
            request.getfixturevalue("impatient")

    board.power_on()

    with pytest.raises(BridgeError, match="board fell silent"):
        await run_install(board, unplug)


async def test_a_flash_that_changes_bytes_fails_the_verification(board):
    def corrupt(done):
        if (staged := board.flash / "pixel_chain.new").exists():
            staged.write_bytes(b"?" + staged.read_bytes()[1:])

    await start_users_program(board)

    with pytest.raises(BridgeError, match="verification failed"):
        await run_install(board, corrupt)

    assert board.files()["main.py"] == USERS_PROGRAM.encode()


async def test_an_error_on_the_board_is_passed_on(board):
    (board.flash / "pixel_chain.new").mkdir()
    board.power_on()

    with pytest.raises(BridgeError) as caught:
        await run_install(board)

    assert caught.value.key == "install_failed"
    assert caught.value.placeholders == {"reason": "OSError(21,)"}


async def test_firmware_that_does_not_start_is_noticed(board, monkeypatch):
    monkeypatch.setattr(installer, "START_SECONDS", 0.2)
    board.quirk = "import sys; sys.modules['struct'] = None"
    board.power_on()

    with pytest.raises(BridgeError, match="firmware not started"):
        await run_install(board)
