"""The driver for our own bridge, on a Raspberry Pi Pico or virtual."""

import asyncio
from collections.abc import Callable, Sequence
import logging
from typing import Final

from ....firmware import protocol as wire
from ...chips.chip import Chip
from ...timer import Timer
from ..driver import REPEAT_SECONDS, FrameLimit
from ..errors import BridgeError, PicoFault
from ..port import Port
from .flights import Flights
from .packets import UNCHANGED, FrameEncoder, Hello, Packet, Run, configure_request
from .session import TRIES, Session

_LOGGER = logging.getLogger(__name__)

DEFAULT_PIN: Final = 2  # GP0 and GP1 are the usual UART
_RECHECK_SECONDS: Final = 0.05


def _too_long(runs: Sequence[Run]) -> BridgeError:
    return BridgeError(PicoFault.CHAIN_TOO_LONG, groups=sum(run.groups for run in runs))


def check_board(hello: Hello, chip: Chip, runs: Sequence[Run]) -> None:
    """Raise a `BridgeError` if this board says it cannot drive these runs."""
    if hello.protocol != wire.PROTOCOL_VERSION:
        raise BridgeError(PicoFault.PROTOCOL_UNKNOWN, version=hello.protocol)
    if len(runs) > hello.max_runs:
        raise BridgeError(PicoFault.TOO_MANY_RUNS, max_runs=hello.max_runs)
    pins = [run.pin for run in runs]
    for pin in pins:
        if pin not in hello.pins:
            raise BridgeError(PicoFault.PIN_UNUSABLE, pin=pin)
        if pins.count(pin) > 1:
            raise BridgeError(PicoFault.PIN_USED_TWICE, pin=pin)
    if sum(chip.frame_bytes(run.groups) for run in runs) > hello.max_bytes:
        raise _too_long(runs)


class PicoDriver:
    """Sends each frame as a delta, and resynchronises after any fault.

    With a `board_id`, no other board is driven.
    """

    repeats_frames = True
    repeat_seconds = REPEAT_SECONDS

    def __init__(
        self,
        chip: Chip,
        runs: Sequence[Run],
        *,
        power_on: bytes,
        board_id: str | None,
    ) -> None:
        self.hello: Hello | None = None
        # How often a damaged packet, a missing answer or a reboot was mended.
        self.recoveries = 0
        self._chip = chip
        self._runs = tuple(runs)
        self._power_on = power_on
        self._board_id = board_id
        self._chip_seconds = max(chip.frame_seconds(run.groups) for run in runs)
        self._frame_size = sum(chip.frame_bytes(run.groups) for run in runs)
        self._encoder = FrameEncoder(chip, runs)
        self._flights = Flights(self._frame_size)
        self._session: Session | None = None
        self._timeout: asyncio.Timeout | None = None
        self._watchdog = Timer(self._check_answers)
        self._is_synchronised = False
        self._frame_waits = False

    @property
    def limit(self) -> FrameLimit:
        """The longest run's frame time, or the line's if that has proved longer."""
        line = self._flights.frame_seconds
        if line > self._chip_seconds:
            return FrameLimit(line, "line")
        return FrameLimit(self._chip_seconds, "chips")

    @property
    def can_send(self) -> bool:
        """Whether a frame would go out now, behind no other."""
        now = asyncio.get_running_loop().time()
        self._frame_waits = not (self._is_synchronised and self._flights.is_free(now))
        return not self._frame_waits

    def set_power_on(self, color: bytes) -> None:
        """Change what each group shows from power-on until the first frame."""
        if color == self._power_on:
            return
        request = configure_request(self._chip, self._runs, color)
        self._power_on = color
        if self._is_synchronised:
            try:
                self._write([request])
            except BridgeError:
                # `listen` sees the same loss, and the next start sends the colour.
                self._is_synchronised = False

    async def start(self, port: Port) -> None:
        """Greet and configure the board."""
        self._session = Session(port)
        self._flights = Flights(self._frame_size)
        await self._synchronise(self._session)

    async def listen(self, request_frame: Callable[[], None]) -> None:
        """Follow the board's answers until it is lost."""
        assert self._session is not None
        try:
            while True:
                await self._follow(self._session, request_frame)
                self.recoveries += 1
                await self._recover(self._session)
                request_frame()
        finally:
            self._is_synchronised = False

    def send(self, frame: bytes) -> float:
        """Write a frame. For an unchanged frame, only check that the board answers."""
        requests = self._encoder.encode(frame)
        self._write(requests)
        return 0.0 if requests[0] is UNCHANGED else self._chip_seconds

    def _write(self, requests: list[Packet]) -> None:
        assert self._session is not None
        now = asyncio.get_running_loop().time()
        size = self._session.write(requests)
        self._flights.sent(self._session.sequence, size, now)
        self._watch_answers()

    async def _recover(self, session: Session) -> None:
        """Resynchronise, waiting for a board that has stopped reading."""
        while True:
            try:
                return await self._synchronise(session)
            except BridgeError as error:
                if error.key is not PicoFault.NO_ANSWER or not session.is_unread:
                    raise

    async def _synchronise(self, session: Session) -> None:
        self._is_synchronised = False
        for _ in range(TRIES):
            self.hello = hello = await session.greet()
            if self._board_id not in (None, hello.board_id):
                raise BridgeError(
                    PicoFault.OTHER_BOARD, expected=self._board_id, found=hello.board_id
                )
            check_board(hello, self._chip, self._runs)
            if await self._configure(session):
                self._flights.restart(session.round_trip)
                self._encoder.forget()
                self._is_synchronised = True
                return
        raise BridgeError(PicoFault.LINE_UNRELIABLE)

    async def _configure(self, session: Session) -> bool:
        """Return whether the board got the configuration."""
        sent = None
        # The colour may change while the board is answering.
        while sent != self._power_on:
            sent = self._power_on
            status = await session.ask(configure_request(self._chip, self._runs, sent))
            if status is None:
                return False
            if status == wire.NO_MEMORY:
                raise _too_long(self._runs)
            if status == wire.TAKEN:
                raise BridgeError(PicoFault.HARDWARE_TAKEN, runs=len(self._runs))
            if not self._accepted(status):
                raise BridgeError(PicoFault.CONFIGURATION_REFUSED, chip=self._chip.name)
        return True

    def _accepted(self, status: int) -> bool:
        if status == wire.NOT_SAVED:
            _LOGGER.warning(
                "The bridge could not save its configuration, so it will not drive"
                " the chain as configured at power-on. Its flash may be full"
            )
        return status in (wire.OK, wire.NOT_SAVED)

    async def _follow(
        self, session: Session, request_frame: Callable[[], None]
    ) -> None:
        """Read answers until the board reports an error or an answer times out."""
        loop = asyncio.get_running_loop()
        try:
            async with asyncio.timeout(None) as self._timeout:
                self._watch_answers()
                while True:
                    sequence, status = await session.read_status()
                    if not (
                        self._accepted(status)
                        and self._flights.answered(sequence, loop.time())
                    ):
                        return
                    if self._timeout.when() is not None:
                        self._timeout.reschedule(None)
                        self._watch_answers()
                    if self._frame_waits:
                        request_frame()
        except TimeoutError:
            return
        finally:
            self._timeout = None
            self._watchdog.cancel()

    def _watch_answers(self) -> None:
        """Have the answers checked. A timer for each frame would cost too much."""
        if self._timeout is not None and not self._watchdog.is_set:
            self._watchdog.no_later_than(self._flights.deadline)

    def _check_answers(self) -> None:
        assert self._timeout is not None
        now = asyncio.get_running_loop().time()
        if now < self._flights.deadline:
            self._watch_answers()
        elif self._timeout.when() is None:
            # The event loop may have been the late one.
            self._timeout.reschedule(now + _RECHECK_SECONDS)
