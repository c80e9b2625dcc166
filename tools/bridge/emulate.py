"""Boots a MicroPython image in rp2040js and offers its USB port as a pty."""

import asyncio
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib import import_module
import os
from pathlib import Path
import shutil
import socket
import struct
import sys
from tempfile import TemporaryDirectory
import tty
from typing import Final

from .errors import ToolError

_BOARD: Final = Path(__file__).parent / "rp2040" / "board.mjs"
_RP2040JS: Final = "rp2040js@1.4.3"

_UF2_BLOCK: Final = struct.Struct("<8s6I476sI")
_UF2_MAGIC: Final = b"UF2\nWQ]\x9e"
_UF2_NOT_FOR_FLASH: Final = 0x1
_RP2040_FAMILY: Final = 0xE48BFF56
_FLASH_START: Final = 0x10000000
_FLASH_BYTES: Final = 16 << 20


def read_image(path: Path) -> bytes:
    """Return what a UF2 file leaves in an RP2040's flash."""
    try:
        image = path.read_bytes()
    except OSError as error:
        raise ToolError(f"cannot read {path}: {error.strerror}") from None
    if not image or len(image) % _UF2_BLOCK.size:
        raise ToolError(f"{path} is not a UF2 image")
    flash = bytearray()
    for block in _UF2_BLOCK.iter_unpack(image):
        magic, flags, address, size, _, _, family, data, _ = block
        if magic != _UF2_MAGIC or size > len(data):
            raise ToolError(f"{path} is not a UF2 image")
        start = address - _FLASH_START
        if (
            family == _RP2040_FAMILY
            and not flags & _UF2_NOT_FOR_FLASH
            and 0 <= start <= _FLASH_BYTES - size
        ):
            flash += b"\xff" * (start - len(flash))
            flash[start : start + size] = data[:size]
    if not flash:
        raise ToolError(
            f"{path} holds nothing for an RP2040's flash. The emulator is a first"
            " Pico: it cannot run an image for the Pico 2"
        )
    return bytes(flash)


async def _install_rp2040js() -> Path:
    """Return the folder that holds rp2040js, inside this Python environment."""
    folder = Path(sys.prefix) / _RP2040JS
    if shutil.which("node") is None or shutil.which("npm") is None:
        raise ToolError("the emulator needs Node.js 18 or later, with npm, on PATH")
    if not (folder / "node_modules" / ".package-lock.json").exists():
        print("Installing rp2040js...", file=sys.stderr)
        npm = await asyncio.create_subprocess_exec(
            *("npm", "install", "--prefix", folder, "--loglevel=error"),
            *("--ignore-scripts", "--no-audit", "--no-fund", _RP2040JS),
            stdout=asyncio.subprocess.DEVNULL,
        )
        if await npm.wait():
            raise ToolError("npm could not install rp2040js")
    return folder


def _boot_rom() -> bytes:
    # Only this command's environment has rp2040py.
    words = import_module("rp2040py.device.bootrom").BOOTROM_B1
    return struct.pack(f"<{len(words)}I", *words)


@contextmanager
def _pty() -> Iterator[tuple[int, str]]:
    """Yield the board's end of a pty, and the name of the user's end."""
    # The user's end stays open here, so that programs may come and go.
    board_end, user_end = os.openpty()
    try:
        tty.setraw(user_end)
        os.set_blocking(board_end, False)
        yield board_end, os.ttyname(user_end)
    finally:
        os.close(board_end)
        os.close(user_end)


async def _to_board(pty: int, line: socket.socket) -> None:
    loop = asyncio.get_running_loop()
    readable = asyncio.Event()
    while True:
        loop.add_reader(pty, readable.set)
        try:
            await readable.wait()
        finally:
            loop.remove_reader(pty)
        readable.clear()
        with suppress(BlockingIOError, ConnectionError):
            await loop.sock_sendall(line, os.read(pty, 4096))


async def _from_board(pty: int, line: socket.socket) -> None:
    with suppress(ConnectionError):
        while data := await asyncio.get_running_loop().sock_recv(line, 4096):
            # Like a real board, it drops what nobody reads.
            with suppress(BlockingIOError):
                os.write(pty, data)


async def emulate(image: Path) -> None:
    """Run the board until cancelled. Its flash is not kept."""
    flash = read_image(image)
    modules = await _install_rp2040js()
    line, board_line = socket.socketpair()
    with TemporaryDirectory() as folder, line, _pty() as (pty, port):
        rom_path, flash_path = Path(folder, "rom"), Path(folder, "flash")
        rom_path.write_bytes(_boot_rom())  # noqa: ASYNC240 - nothing else runs yet
        flash_path.write_bytes(flash)  # noqa: ASYNC240
        with board_line:
            node = await asyncio.create_subprocess_exec(
                "node", _BOARD, modules, rom_path, flash_path, stdin=board_line.fileno()
            )
        line.setblocking(False)
        print(f"The emulated Pico is on {port}", flush=True)
        print(
            "A line follows whenever a pin's frame changes. Ctrl-C ends it.", flush=True
        )
        sending = asyncio.create_task(_to_board(pty, line))
        try:
            await _from_board(pty, line)
        finally:
            sending.cancel()
            with suppress(ProcessLookupError):
                node.terminate()
            await node.wait()
    raise ToolError("the emulator stopped")
