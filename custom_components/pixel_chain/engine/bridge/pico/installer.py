"""Puts our firmware on a MicroPython board. Only for a board that the user confirmed.

A file gets its real name only once it is whole, and main.py comes last. So a board
that is cut off at any point still starts what it started before.
"""

import asyncio
from collections.abc import Callable, Container, Mapping
from contextlib import suppress
from dataclasses import dataclass
from itertools import count
from pathlib import Path
import re
from typing import Final
from zlib import crc32

from .... import firmware
from ..errors import BridgeError, PicoFault
from ..port import Port
from .packets import Hello, ReplyParser, hello_request
from .raw_repl import CALL_TRIES, RawRepl, plain
from .session import greet

# The first release with rp2.DMA.
OLDEST_MICROPYTHON: Final = (1, 22)
MAIN: Final = "main.py"
START_SECONDS: Final = 8.0

_STAGED: Final = "pixel_chain.new"
_LARGEST_CHUNK: Final = 2048
_SMALLEST_CHUNK: Final = 128
# For the folder, the configuration, and littlefs's copy of a block that changes.
_SPARE_BLOCKS: Final = 4
_START_TRIES: Final = 3
_POLL_SECONDS: Final = 0.1

_PROBE_SETUP: Final = """\
import sys
try:import rp2
except ImportError:rp2=0"""
_PROBE: Final = (
    "sys.implementation.name,'%d.%d.%d'%sys.implementation.version[:3],"
    "bool(rp2),sys.platform"
)
_PROBED: Final = re.compile(r"micropython (\d+)\.(\d+)\.(\d+) (True|False) (.*)")

_SURVEY: Final = """\
try:
 with open({main!r},'rb') as f:ours=f.read({size})=={marker!r}
except OSError:ours=False
s=os.statvfs('.')
names=[n for n in os.listdir() if n.startswith('main') or n.startswith({prefix!r})]
return ours,s[1],s[4],names
"""
_CHECKSUM: Final = """\
from binascii import crc32
try:f=open({path!r},'rb')
except OSError:return None
size=crc=0
with f:
 while b:=f.read(512):size+=len(b);crc=crc32(b,crc)
return size,crc
"""
_WRITE: Final = """\
with open({path!r},{mode!r}) as f:
 f.seek({offset})
 f.write({data!r})
"""
_MAKE_FOLDER: Final = "if {path!r} not in os.listdir():os.mkdir({path!r})"
_MOVE_IN: Final = """\
names=os.listdir()
if {staged!r} in names:
 copy={copy!r}
 if copy and copy not in names:os.rename({path!r},copy)
 os.rename({staged!r},{path!r})
"""
_REMOVE_FOLDER: Final = """\
try:
 for n in os.listdir({path!r}):os.remove({path!r}+'/'+n)
 os.rmdir({path!r})
except OSError:pass
"""

type Files = Mapping[str, bytes]


@dataclass(frozen=True, kw_only=True, slots=True)
class Plan:
    """What an install would do to a board."""

    micropython: str
    # The files to write, in order: those that are missing or differ.
    writes: tuple[str, ...]
    # The name under which a main.py that is not ours will be kept.
    copy: str | None
    # Other versions of our firmware.
    stale_folders: tuple[str, ...]


def read_firmware() -> Files:
    """Return the files by their paths on the board. Reads from the disk."""
    source = Path(firmware.__file__).parent
    paths = [f"{firmware.FOLDER}/{name}" for name in firmware.MODULES] + [MAIN]
    return {path: (source / Path(path).name).read_bytes() for path in paths}


async def inspect(port: Port, files: Files) -> Hello | Plan:
    """Return the hello of a running bridge, or else what an install would do.

    Changes no file. A program that it had to interrupt is started again.
    """
    with RawRepl(port) as repl:
        if not await repl.knock() and (hello := await _try_greet(port)):
            return hello
        return await _plan(repl, files)


async def install(
    port: Port, files: Files, on_progress: Callable[[float], None]
) -> tuple[Plan, Hello]:
    """Write, verify and start the firmware. Progress runs from 0 to 1."""
    on_progress(0.0)
    with RawRepl(port) as repl:
        plan = await _plan(repl, files)
        total = sum(len(files[path]) for path in plan.writes)
        writer = _Writer(repl, lambda done: on_progress(0.05 + 0.9 * done / total))
        await repl.call(_MAKE_FOLDER.format(path=firmware.FOLDER))
        for path in plan.writes:
            await writer.write(path, files[path], plan.copy if path == MAIN else None)
        for folder in plan.stale_folders:
            await repl.call(_REMOVE_FOLDER.format(path=folder))
    for _ in range(_START_TRIES):
        if await _has_started(port) and (hello := await _try_greet(port)):
            if hello.firmware != firmware.VERSION:
                break
            on_progress(1.0)
            return plan, hello
        # The line may have lost the restart.
        with RawRepl(port) as repl:
            await repl.knock()
    raise BridgeError(PicoFault.FIRMWARE_NOT_STARTED)


async def _has_started(port: Port) -> bool:
    """Poll gently until the firmware has compiled and answers."""
    parser = ReplyParser()
    for _ in range(round(START_SECONDS / _POLL_SECONDS)):
        port.write(hello_request(ord("Z")))
        with suppress(TimeoutError):
            async with asyncio.timeout(_POLL_SECONDS):
                while True:
                    if parser.feed(await port.read()):
                        return True
                    # A board that talks without end must not hold the event loop.
                    await asyncio.sleep(0)
    return False


async def _try_greet(port: Port) -> Hello | None:
    try:
        return await greet(port)
    except BridgeError as error:
        if error.key is not PicoFault.NO_ANSWER:
            raise
        return None


async def _check_micropython(repl: RawRepl) -> str:
    """Return MicroPython's version, if the firmware can run on this board."""
    if not await repl.enter():
        raise BridgeError(PicoFault.NO_MICROPYTHON)
    found = _PROBED.fullmatch(await repl.ask(_PROBE, setup=_PROBE_SETUP))
    if found is None:
        # CircuitPython has a raw REPL too.
        raise BridgeError(PicoFault.NO_MICROPYTHON)
    if found[4] != "True":
        raise BridgeError(PicoFault.NOT_RP2, platform=plain(found[5]))
    version = plain(".".join(found.group(1, 2, 3)))
    if (int(found[1]), int(found[2])) < OLDEST_MICROPYTHON:
        oldest = ".".join(map(str, OLDEST_MICROPYTHON))
        raise BridgeError(PicoFault.MICROPYTHON_TOO_OLD, version=version, oldest=oldest)
    return version


async def _plan(repl: RawRepl, files: Files) -> Plan:
    version = await _check_micropython(repl)
    await repl.clear()
    marker = firmware.MARKER.encode()
    ours, block_size, free_blocks, names = await repl.call(
        _SURVEY.format(
            main=MAIN, size=len(marker), marker=marker, prefix=firmware.FOLDER_PREFIX
        )
    )
    writes = [path for path in files if not await _holds(repl, path, files[path])]
    blocks = _SPARE_BLOCKS + sum(len(files[path]) // block_size + 1 for path in writes)
    if writes and blocks > free_blocks:
        raise BridgeError(PicoFault.BOARD_FULL, kilobytes=blocks * block_size // 1024)
    return Plan(
        micropython=version,
        writes=tuple(writes),
        copy=_unused_name(names) if MAIN in names and not ours else None,
        stale_folders=tuple(
            name
            for name in names
            if name != firmware.FOLDER
            and name.removeprefix(firmware.FOLDER_PREFIX).isdecimal()
        ),
    )


def _unused_name(taken: Container[str]) -> str:
    names = (f"main_backup_{number}.py" for number in count(1))
    return next(name for name in names if name not in taken)


async def _holds(repl: RawRepl, path: str, content: bytes) -> bool:
    """Return whether a file on the board has this content."""
    found: list[int] | None = await repl.call(_CHECKSUM.format(path=path))
    return found == [len(content), crc32(content)]


class _Writer:
    """Writes files in chunks that shrink on a bad line."""

    def __init__(self, repl: RawRepl, on_written: Callable[[int], None]) -> None:
        self._repl = repl
        self._on_written = on_written
        self._chunk = _LARGEST_CHUNK
        self._written = 0

    async def write(self, path: str, content: bytes, copy: str | None) -> None:
        await self._stage(content)
        if not await _holds(self._repl, _STAGED, content):
            raise BridgeError(PicoFault.VERIFICATION_FAILED, file=path)
        await self._repl.call(_MOVE_IN.format(staged=_STAGED, path=path, copy=copy))

    async def _stage(self, content: bytes) -> None:
        offset = failures = 0
        while offset < len(content):
            data = content[offset : offset + self._chunk]
            mode = "r+b" if offset else "wb"
            if await self._repl.try_call(
                _WRITE.format(path=_STAGED, mode=mode, offset=offset, data=data)
            ):
                offset += len(data)
                failures = 0
                self._written += len(data)
                self._on_written(self._written)
                self._chunk = min(self._chunk * 5 // 4, _LARGEST_CHUNK)
            elif (failures := failures + 1) < CALL_TRIES:
                self._chunk = max(self._chunk // 2, _SMALLEST_CHUNK)
            else:
                raise BridgeError(PicoFault.LINE_UNRELIABLE)
