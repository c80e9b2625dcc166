"""An open serial port or socket, on serialx or pyserial-asyncio alike."""

import asyncio
from collections.abc import Awaitable, Callable
from contextlib import suppress
import errno
import fcntl
import os
import socket
import struct
import sys
import termios
from typing import Final, Self

from .errors import BridgeError, PortFault

type Streams = tuple[asyncio.StreamReader, asyncio.StreamWriter]
type SocketStreams = tuple[
    asyncio.StreamReader, asyncio.StreamWriter, socket.socket | None
]
type Connect = Callable[[], Awaitable[Streams | SocketStreams]]

OPEN_TIMEOUT: Final = 4.0
CLOSE_TIMEOUT: Final = 1.0
# Left alone, TCP takes a quarter of an hour to give up on a silent peer.
SILENT_SOCKET_MS: Final = 8000
_DRAIN_POLLS: Final = 25
_DRAIN_PAUSE_SECONDS: Final = 0.02
_SIOCOUTQNSD: Final = 0x894B  # Linux: bytes that a socket has not sent yet
_PTY_MAJORS: Final = range(136, 144)  # Linux

_ERROR_KEYS: Final = {
    errno.ENOENT: PortFault.PORT_MISSING,
    errno.ENODEV: PortFault.PORT_MISSING,
    errno.ENXIO: PortFault.PORT_MISSING,
    errno.EBUSY: PortFault.PORT_BUSY,
    errno.EAGAIN: PortFault.PORT_BUSY,
    errno.EACCES: PortFault.PORT_NOT_PERMITTED,
    errno.EPERM: PortFault.PORT_NOT_PERMITTED,
    errno.EISDIR: PortFault.PORT_IS_FOLDER,
    errno.ENOTTY: PortFault.PORT_NOT_SERIAL,
    errno.ECONNREFUSED: PortFault.SOCKET_REFUSED,
    errno.EHOSTUNREACH: PortFault.PORT_TIMEOUT,
    errno.ENETUNREACH: PortFault.PORT_TIMEOUT,
}


def _error_key(error: BaseException | None) -> PortFault:
    """Name an opening failure, looking through the libraries' wrappers."""
    while error is not None:
        if isinstance(error, TimeoutError):
            return PortFault.PORT_TIMEOUT
        if isinstance(error, socket.gaierror):
            return PortFault.HOST_UNKNOWN
        if isinstance(error, OSError | termios.error) and error.args:
            code = error.args[0]
            if isinstance(code, int) and code in _ERROR_KEYS:
                return _ERROR_KEYS[code]
        error = error.__cause__ or error.__context__
    return PortFault.PORT_FAILED


class Port:
    """An open serial port or socket. Writes never block."""

    def __init__(
        self,
        reader: asyncio.StreamReader,
        writer: asyncio.StreamWriter,
        tcp: socket.socket | None = None,
    ) -> None:
        self._reader = reader
        self._writer = writer
        self._transport = writer.transport
        self._tty: int | None = None
        # pyserial, which only the scripts use, has no public way to its socket.
        self._socket = tcp or getattr(writer.get_extra_info("serial"), "_socket", None)
        if self._socket is None:
            with suppress(AttributeError, OSError):
                self._tty = writer.get_extra_info("serial").fileno()
        elif sys.platform == "linux":
            self._socket.setsockopt(
                socket.IPPROTO_TCP, socket.TCP_USER_TIMEOUT, SILENT_SOCKET_MS
            )

    @classmethod
    async def open(cls, connect: Connect) -> Self:
        """Open a port, or raise a `BridgeError` that says why not."""
        try:
            async with asyncio.timeout(OPEN_TIMEOUT):
                return cls(*await connect())
        except BridgeError:
            raise
        except Exception as error:  # noqa: BLE001 - each backend has its own errors
            # The library's message may quote the URL and its secrets.
            raise BridgeError(_error_key(error)) from None

    @property
    def is_buffered(self) -> bool:
        """Whether unread bytes first fill a buffer that `backlog` does not count."""
        return self._tty is None or os.major(os.fstat(self._tty).st_rdev) in _PTY_MAJORS

    @property
    def backlog(self) -> int:
        """How many written bytes still wait on this computer."""
        waiting = self._transport.get_write_buffer_size()
        if self._transport.is_closing():
            return waiting
        try:
            if self._tty is not None:
                queued = fcntl.ioctl(self._tty, termios.TIOCOUTQ, bytes(4))
            elif self._socket is not None and sys.platform == "linux":
                queued = fcntl.ioctl(self._socket, _SIOCOUTQNSD, bytes(4))
            else:
                return waiting
        except OSError, ValueError:
            # A lost port: the next read or write reports it.
            return waiting
        return waiting + int(struct.unpack("i", queued)[0])

    def write(self, data: bytes) -> None:
        """Hand bytes to the line without waiting for it."""
        if self._transport.is_closing():
            raise BridgeError(PortFault.PORT_LOST)
        try:
            self._transport.write(data)
        except Exception:  # noqa: BLE001 - each backend has its own errors
            raise BridgeError(PortFault.PORT_LOST) from None

    async def read(self) -> bytes:
        """Wait for at least one byte."""
        try:
            data = await self._reader.read(65536)
        except Exception:  # noqa: BLE001 - each backend has its own errors
            raise BridgeError(PortFault.PORT_LOST) from None
        if not data:
            raise BridgeError(PortFault.PORT_LOST)
        return data

    async def _is_stuck(self) -> bool:
        """Return whether bytes still wait after a tty's queue has had time to drain."""
        if self._transport.get_write_buffer_size():
            return True
        for _ in range(_DRAIN_POLLS):
            if self._tty is None or not self.backlog:
                return False
            await asyncio.sleep(_DRAIN_PAUSE_SECONDS)
        return True

    def _abort(self) -> None:
        if self._tty is not None and not self._transport.is_closing():
            # Closing a tty would wait for its queue to drain.
            with suppress(termios.error):
                termios.tcflush(self._tty, termios.TCOFLUSH)
        self._transport.abort()

    async def close(self) -> None:
        """Close the port, dropping whatever a stuck bridge has not taken."""
        if not self._transport.is_closing():
            stuck = True
            try:
                stuck = await self._is_stuck()
            finally:
                (self._abort if stuck else self._transport.close)()
        with suppress(Exception):
            async with asyncio.timeout(CLOSE_TIMEOUT):
                await self._writer.wait_closed()
