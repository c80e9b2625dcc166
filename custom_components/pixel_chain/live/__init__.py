"""A chain's live input: its port, its stream, and the status that users see."""

from collections import Counter
from collections.abc import Callable
from enum import auto
import math
from typing import Final, NamedTuple

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, CoreState, HomeAssistant, callback
from homeassistant.helpers.start import async_at_started

from ..const import CONF_LIVE_SENDER
from ..engine.live.packets import Packet, Pixels, Stray
from ..engine.live.receiver import Ignored, IgnoredLog, LiveFrame, Reason, Receiver
from ..engine.live.window import LiveWindow
from ..engine.render.live import StreamMode
from ..engine.render.player import Player
from ..engine.timer import Timer
from ..messages import Notice, async_clear_notice, async_raise_notice
from ..settings import Options
from ..supply.ledger import LEDGER
from .ports import async_listen, read_window
from .senders import Senders, parse_senders

_RETRY_SECONDS: Final = 5
# Streams may begin and end thousands of times a second. States may not.
_STATUS_SECONDS: Final = 0.25


class _Notice(Notice):
    LIVE_PORT_CLOSED = auto()


class LiveStatus(NamedTuple):
    """A running stream."""

    sender: str
    # What an E1.31 sender calls itself.
    name: str
    protocol: str
    darkened: bool
    # It is black, and a command has uncovered the look.
    yielded: bool


class LiveInput:
    """Listens while the chain has a protocol and its switch is on."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        *,
        player: Player,
        on_status: CALLBACK_TYPE,
        on_frame: CALLBACK_TYPE,
        on_stream: Callable[[], object],
    ) -> None:
        """`on_stream` replaces `on_frame` where a stream's light comes or goes."""
        self._ledger = hass.data[LEDGER]
        self._account = self._ledger.account(entry.entry_id)
        player.live.mode = self._account.stream
        # A stream from before the port was opened has ended if it is silent till then.
        self._expected_until = math.inf
        self._started = False
        self.status: LiveStatus | None = None
        # For whoever wonders why nothing shows.
        self.packets: Counter[str] = Counter()
        self.last_refused: str | None = None
        self.ignored: Ignored | None = None
        self._ignored_log = IgnoredLog()
        self._hass, self._entry = hass, entry
        self._player, self._on_status = player, on_status
        self._on_frame, self._on_stream = on_frame, on_stream
        self._receiver: Receiver | None = None
        self._senders = Senders(())
        self._frame: LiveFrame | None = None
        self._leave_port: CALLBACK_TYPE | None = None
        self._told_at = self._ignored_told_at = -math.inf
        self._silence = Timer(self._pass_time)
        self._retry = Timer(self._open)
        self._telling = Timer(self.async_tell)

    @property
    def configured(self) -> bool:
        """Whether the chain has a protocol."""
        return self._receiver is not None

    @property
    def window(self) -> LiveWindow | None:
        """Where the chain listens, if it has a protocol."""
        return self._receiver.window if self._receiver else None

    @property
    def enabled(self) -> bool:
        """Whether live input is switched on, which the ledger holds."""
        return self._account.live_input is not False

    @enabled.setter
    def enabled(self, value: bool) -> None:
        if value is not self._account.live_input:
            self._account.live_input = value
            self._ledger.async_save()

    def restore_off(self) -> None:
        """Start switched off, unless the ledger has an answer of its own."""
        if self._account.live_input is None:
            self.enabled = False

    @callback
    def async_start(self) -> None:
        """Begin to listen, if live input is on."""
        self._started = True
        if self._account.live_input is None:
            self.enabled = True
        self._open()
        self._entry.async_on_unload(async_at_started(self._hass, self._expect_stream))

    @callback
    def async_stop(self) -> None:
        """Free the port. Nothing more is drawn or told."""
        self._started = False
        self._close()
        self._telling.cancel()

    @callback
    def async_configure(self, options: Options) -> None:
        """Take up the options. A stream goes on if they would let it begin."""
        window = read_window(self._player.state.geometry, self._entry.options)
        self._senders = Senders(parse_senders(CONF_LIVE_SENDER, options.live_sender))
        receiver = self._receiver
        if receiver is not None and receiver.window == window:
            receiver.timeout = options.live_timeout
            if receiver.sender and not self._senders.admit(receiver.sender.address):
                receiver.end()
        else:
            self._close()
            self._receiver = Receiver(window, options.live_timeout) if window else None
            if window is None:
                self.enabled = True
            self._open()
        # What was ignored under the old options says nothing about the new ones.
        self._ignored_log.clear()
        self.ignored = None
        self.catch_up()
        if window is not None:
            self._on_status()

    @callback
    def async_switch(self, *, on: bool) -> None:
        """Open the port, or close it. Raise `OSError` if it cannot be opened."""
        if on:
            self._listen()
        else:
            self._close()
        self.enabled = on
        self.catch_up()

    def _remember_mode(self) -> None:
        if (mode := self._player.live.mode) is not self._account.stream:
            self._account.stream = mode
            self._ledger.async_save()

    async def async_save(self) -> None:
        """Store the switch and the stream's mode now. A failure is retried."""
        self._remember_mode()
        await self._ledger.async_save_now()

    def _open(self) -> None:
        if not (self.enabled and self._receiver):
            return
        try:
            self._listen()
        except OSError as error:
            self._retry.no_later_than(self._hass.loop.time() + _RETRY_SECONDS)
            async_raise_notice(
                self._hass,
                self._entry,
                _Notice.LIVE_PORT_CLOSED,
                port=str(self._receiver.window.port),
                reason=str(error.strerror),
            )

    def _listen(self) -> None:
        if self._started and self._receiver and self._leave_port is None:
            self._leave_port = async_listen(self._hass, self._receiver.window, self)
            async_clear_notice(self._hass, self._entry, _Notice.LIVE_PORT_CLOSED)
            self._expect_stream()

    @callback
    def _expect_stream(self, _hass: HomeAssistant | None = None) -> None:
        """Count a stream's silence from now, if a sender can be heard."""
        if (
            self._receiver
            and self._leave_port
            and self._hass.state is CoreState.running
        ):
            self._expected_until = self._hass.loop.time() + self._receiver.timeout
            self._silence.no_later_than(self._expected_until)

    def _close(self) -> None:
        self._expected_until = math.inf
        if self._leave_port is not None:
            self._leave_port()
            self._leave_port = None
        if self._receiver is not None:
            self._receiver.end()
        self._silence.cancel()
        self._retry.cancel()
        async_clear_notice(self._hass, self._entry, _Notice.LIVE_PORT_CLOSED)

    def hear(self, packet: Packet | Stray, address: str, now: float) -> bool:
        """Take one of the port's packets, and return whether it was of use."""
        receiver = self._receiver
        assert receiver is not None
        reason: Reason | None = None
        if isinstance(packet, Stray):
            self.packets["not_decoded"] += 1
            if packet.protocol or receiver.sender is None:
                reason = Reason.OTHER_PROTOCOL if packet.protocol else Reason.NO_PIXELS
                self._ignored_log.note(Ignored(reason, address, *packet), now)
            return False
        if not self._senders.admit(address):
            self.packets["not_admitted"] += 1
            self.last_refused, reason = address, Reason.SENDER_NOT_ALLOWED
        elif receiver.take(packet, address, now):
            self.packets["used"] += 1
            return True
        else:
            self.packets["not_used"] += 1
        if isinstance(packet, Pixels) and (
            reason := reason or receiver.why_unused(packet, address)
        ):
            title = receiver.window.protocol.title
            self._ignored_log.note(Ignored(reason, address, title, packet.address), now)
        return False

    def _pass_time(self) -> None:
        assert self._receiver is not None
        self._receiver.pass_time(self._hass.loop.time())
        self.catch_up()

    def catch_up(self) -> None:
        """Show the newest frame, or the look if the stream has ended."""
        receiver, old = self._receiver, self._frame
        frame = self._frame = receiver.frame if receiver else None
        live, now = self._player.live, self._hass.loop.time()
        if frame != old:
            if old is None:
                self._ignored_log.clear()
                self._expected_until = -math.inf
            had_light = live.has_light
            self._player.show_live(frame, now)
            if live.has_light != had_light:
                self._on_stream()
            else:
                self._on_frame()
        if frame is None and live.mode is not StreamMode.SHOWN:
            if self.enabled and receiver and now < self._expected_until:
                self._silence.no_later_than(self._expected_until)
            else:
                live.mode = StreamMode.SHOWN
        if receiver is not None:
            self._silence.no_later_than(receiver.due)
        self.async_tell()

    @callback
    def async_tell(self) -> None:
        """Tell the ledger, and those who show the status, of any change."""
        self._remember_mode()
        receiver, status = self._receiver, None
        if receiver is not None and receiver.sender is not None:
            title = receiver.window.protocol.title
            live = self._player.live
            yielded = live.mode is StreamMode.YIELDED
            status = LiveStatus(*receiver.sender, title, live.darkened, yielded)
        now, ignored, told = self._hass.loop.time(), self._ignored_log.last, False
        # Each has its own pause, so that stray packets never delay a stream's state.
        if status != self.status and self._may_tell(self._told_at, now):
            self.status, self._told_at, told = status, now, True
        if ignored != self.ignored and (
            told or self._may_tell(self._ignored_told_at, now)
        ):
            self.ignored, self._ignored_told_at, told = ignored, now, True
        if told:
            self._on_status()

    def _may_tell(self, told_at: float, now: float) -> bool:
        """Return whether the pause is over. If it is not, tell at its end."""
        if now < (due := told_at + _STATUS_SECONDS):
            self._telling.no_later_than(due)
        return now >= due
