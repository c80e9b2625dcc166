"""Runs code on a MicroPython board, over a line that may garble it."""

import asyncio
from base64 import b64encode
from contextlib import suppress
import json
import re
import secrets
from textwrap import dedent, indent
from typing import Any, Final, Self
from zlib import crc32

from ..errors import BridgeError, PicoFault
from ..port import Port
from .session import leave_to_repl

KNOCK_SECONDS: Final = 1.0
ANSWER_SECONDS: Final = 5.0
CALL_TRIES: Final = 20
_ENTER_ROUNDS: Final = 2
_KEPT_BYTES: Final = 16384

_RAW_MODE: Final = b"\x01"
_NORMAL_MODE: Final = b"\x02"
_INTERRUPT: Final = b"\x03"
# Runs what was typed in raw mode. With nothing typed, it restarts MicroPython.
_END: Final = b"\x04"

_BANNER: Final = re.compile(rb"raw REPL; CTRL-B to exit\r?\n>")
_FINISHED: Final = re.compile(rb"OK[^\x04]*\x04[^\x04]*\x04>")

# Code that arrives changed is not run, and an answer carries its own checksum.
_ENVELOPE: Final = """\
from binascii import a2b_base64 as a,crc32 as c
s=a({code!r})
if c(s)=={checksum}:exec(s)
"""
_FUNCTION: Final = """\
import os,json
def f():
{body}
try:r=[f(),None]
except Exception as e:r=[None,repr(e)]
r=json.dumps(r)
print('<{tag}',r,c(r.encode()),'>')
"""


def plain(text: str) -> str:
    """Strip a board's text of all that could be markup in a page or a log."""
    return re.sub(r"[^\w ,.()'-]", "", text, flags=re.ASCII)[:80]


class RawRepl:
    """MicroPython's raw REPL. Code may be retried, so it must be idempotent."""

    def __init__(self, port: Port) -> None:
        self._port = port
        self._heard = b""

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        """Start the board's main.py, also after a failure or a cancellation."""
        # No Ctrl-C: code that is running must finish.
        with suppress(BridgeError):
            self._port.write(_NORMAL_MODE + _END)

    async def knock(self) -> bool:
        """Send Ctrl-C and Ctrl-A, and return whether a raw REPL answered."""
        self._heard = b""
        self._port.write(b"\r" + _INTERRUPT * 2 + b"\r" + _RAW_MODE)
        return await self._expect(KNOCK_SECONDS, _BANNER)

    async def enter(self) -> bool:
        """Stop whatever runs on the board. Return whether a raw REPL answered."""
        if await self.knock():
            return True
        for _ in range(_ENTER_ROUNDS):
            try:
                # Our own firmware ignores Ctrl-C.
                await leave_to_repl(self._port)
            except BridgeError as error:
                if error.key is not PicoFault.NO_ANSWER:
                    raise
            if await self.knock() or await self.knock():
                return True
        return False

    async def clear(self) -> None:
        """Drop a stopped program's timers, threads and memory, without starting it."""
        self._heard = b""
        self._port.write(_END)
        if not await self._expect(ANSWER_SECONDS, _BANNER):
            await self._enter_again()

    async def ask(self, expression: str, *, setup: str) -> str:
        """Return a short text from a board of which nothing is known yet.

        It may have no checksums, so the answer counts when it comes twice.
        """
        answers: set[bytes] = set()
        for _ in range(CALL_TRIES):
            tag = secrets.token_hex(3)
            code = f"{setup}\nprint('<{tag}',{expression},'>')\n"
            if match := await self._run(code, rf"<{tag} ([ -~]*) >"):
                if match[1] in answers:
                    return match[1].decode()
                answers.add(match[1])
            else:
                await self._enter_again()
        raise BridgeError(PicoFault.LINE_UNRELIABLE)

    async def call(self, body: str) -> Any:
        """Run a function's body, which may use `os`, and return its result."""
        for _ in range(CALL_TRIES):
            if (answer := await self.try_call(body)) is not None:
                return answer[0]
        raise BridgeError(PicoFault.LINE_UNRELIABLE)

    async def try_call(self, body: str) -> tuple[Any] | None:
        """Like `call`, but once: None if the line garbled the code or its answer."""
        tag = secrets.token_hex(3)
        code = _FUNCTION.format(body=indent(dedent(body), " "), tag=tag).encode()
        match = await self._run(
            _ENVELOPE.format(code=b64encode(code), checksum=crc32(code)),
            rf"<{tag} (\[[^\r\n]*\]) (\d{{1,10}}) >",
        )
        if match is None or crc32(match[1]) != int(match[2]):
            await self._enter_again()
            return None
        result, exception = json.loads(match[1].decode(errors="replace"))
        if exception is not None:
            raise BridgeError(PicoFault.INSTALL_FAILED, reason=plain(exception))
        return (result,)

    async def _enter_again(self) -> None:
        if not await self.enter():
            raise BridgeError(PicoFault.BOARD_FELL_SILENT)

    async def _run(self, code: str, pattern: str) -> re.Match[bytes] | None:
        answer = re.compile(pattern.encode())
        self._heard = b""
        self._port.write(code.encode() + _END)
        await self._expect(ANSWER_SECONDS, answer, _FINISHED)
        return answer.search(self._heard)

    async def _expect(self, seconds: float, *patterns: re.Pattern[bytes]) -> bool:
        """Read until one of the patterns has come, or the time is up."""
        try:
            async with asyncio.timeout(seconds):
                while not any(pattern.search(self._heard) for pattern in patterns):
                    self._heard = (self._heard + await self._port.read())[-_KEPT_BYTES:]
                    # A board that talks without end must not hold the event loop.
                    await asyncio.sleep(0)
        except TimeoutError:
            return any(pattern.search(self._heard) for pattern in patterns)
        return True
