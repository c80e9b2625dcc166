"""Runs a chain's link, reports its outages, and lends its port to an install."""

import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import AbstractAsyncContextManager, asynccontextmanager, nullcontext
from dataclasses import replace
from enum import auto
from typing import Any, Final

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback

from ..const import LOGGER
from ..engine.bridge.errors import BridgeError, Fault, PicoFault, PortFault
from ..engine.bridge.link import Link
from ..engine.bridge.pacer import Pacer
from ..engine.bridge.pico.installer import Files, read_firmware
from ..engine.bridge.pico.packets import Hello
from ..engine.bridge.port import Port
from ..engine.render.current import Need
from ..engine.render.player import Player
from ..messages import (
    Notice,
    as_markdown,
    async_clear_notice,
    async_describe,
    async_raise_notice,
)
from ..settings import Hardware, Options
from .health import Custody, Health
from .kinds import kind_of
from .leftovers import Leftovers
from .ports import USB_BAUDRATE, async_same_port, name_port, port_connector

# A dialog in a closed browser tab never ends.
_LONGEST_PAUSE_SECONDS: Final = 600
type Job[T] = Callable[[Port, Files], Awaitable[T]]

_BUSY_PAUSES_SECONDS: Final = (0.1, 0.3, 0.6)


async def _async_open(hass: HomeAssistant, url: str) -> Port:
    connect = port_connector(hass, url, USB_BAUDRATE)
    # A link that was stopped while it opened or closed the port lets go a moment later.
    for pause in _BUSY_PAUSES_SECONDS:
        try:
            return await Port.open(connect)
        except BridgeError as error:
            if error.key is not PortFault.PORT_BUSY:
                raise
        await asyncio.sleep(pause)
    return await Port.open(connect)


async def async_run_job[T](
    hass: HomeAssistant, url: str, job: Job[T], loan: AbstractAsyncContextManager[None]
) -> T | BridgeError:
    """Run a job on a port, which is free for as long as `loan` lasts."""
    files = await hass.async_add_executor_job(read_firmware)
    try:
        async with loan:
            port = await _async_open(hass, url)
            try:
                return await job(port, files)
            finally:
                await port.close()
    except BridgeError as error:
        # Returned, as a dialog that was closed would never fetch an exception.
        return error


@callback
def async_start_job[T](
    hass: HomeAssistant, url: str, job: Job[T]
) -> asyncio.Task[T | BridgeError]:
    """Start a job on a port that no running chain uses."""
    return hass.async_create_background_task(
        async_run_job(hass, url, job, nullcontext()), "board job", eager_start=False
    )


def outcome[T](task: asyncio.Task[T | BridgeError]) -> T | BridgeError:
    """Return how a finished job ended."""
    return (
        BridgeError(PicoFault.INSTALL_INTERRUPTED)
        if task.cancelled()
        else task.result()
    )


class _Notice(Notice):
    BRIDGE_AWAY = auto()
    BRIDGE_STALLED = auto()
    BRIDGE_UNUSABLE = auto()


# These notices hold their reason, so it is in each user's own language. The others
# get it as a placeholder, in the system's.
_OWN_NOTICES: Final[dict[Fault, _Notice]] = {
    PortFault.PORT_LOST: _Notice.BRIDGE_AWAY,
    PortFault.PORT_MISSING: _Notice.BRIDGE_AWAY,
    PortFault.PORT_STALLED: _Notice.BRIDGE_STALLED,
}


class Connection:
    """One chain's bridge, pacer and link. Changes of status call `on_change`."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        *,
        hardware: Hardware,
        options: Options,
        player: Player,
        on_change: Callable[[], None],
    ) -> None:
        self.kind = kind_of(hardware)
        self.bridge = self.kind.make(hass, hardware, options)
        self._leftovers = leftovers = Leftovers(hass, entry, hardware)
        self.pacer = Pacer(
            self.bridge.driver,
            hardware.geometry.chip,
            max_fps=options.max_fps,
            draw=player.draw,
            draw_parts=player.draw_parts,
        )
        self.link = Link(
            self.pacer,
            open_transport=self._async_open_transport,
            on_status=self._on_status,
            last_frame=lambda now: leftovers.trim(player.last_frame(now)),
        )
        self._custody = Custody(
            hass,
            entry,
            self.bridge,
            lambda: player.need(hass.loop.time()) is Need.NOTHING,
        )
        self.health = Health(hass, entry, self._custody, on_change)
        self._hass = hass
        self._entry = entry
        self._hardware = hardware
        self._options = options
        self._on_change = on_change
        # Whether the bridge was away or stalled when the log last spoke of it.
        self._logged = False, False
        self._job_lock = asyncio.Lock()
        self._pauses = 0
        self._closed = False

    @property
    def connected(self) -> bool:
        """Whether the bridge is there, so that the lights take commands."""
        return self.link.connected and not self.health.all_away

    @property
    def error(self) -> BridgeError | None:
        """Why the bridge is away or stalled, or None."""
        return self.link.error

    @property
    def board(self) -> Hello | None:
        """The board with our firmware that drives the chain right now."""
        pico = self.bridge.pico
        return pico.hello if pico and self.connected else None

    @callback
    def async_start(self) -> None:
        """Open the port, and keep reopening it after each loss."""
        create = self._entry.async_create_background_task
        self.link.start(lambda run: create(self._hass, run, "link", eager_start=False))
        self.health.async_start()

    async def async_close(self) -> None:
        """Send the last frame, and close the port for good."""
        self._closed = True
        if self._leftovers.leaves_bridge:
            # A Pico must not light up again at its next power-on.
            self.bridge.configure(replace(self._options, power_on_color=(0, 0, 0)))
        await self._async_stop()
        # A WLED whose light stays on starts its own show. A reload is over before that.
        staying = () if self._hass.is_stopping else self._leftovers.next_hosts
        await self._custody.async_leave(but=staying)
        self._leftovers.heard(self.bridge)
        if self.link.sent_last_frame:
            self._leftovers.trimmed()
        self._clear_notices()

    async def _async_open_transport(self) -> Any:
        await self._leftovers.async_sweep()
        return await self.bridge.open_transport()

    async def _async_stop(self) -> None:
        self.health.async_stop()
        self.link.stop()
        await self.link.wait_until_stopped()

    async def async_uses_port(self, url: str) -> bool:
        """Return whether a path or URL leads to this chain's bridge."""
        return await async_same_port(self._hass, url, self._hardware.port)

    @callback
    def async_start_job[T](
        self, url: str, job: Job[T]
    ) -> asyncio.Task[T | BridgeError]:
        """Start a job on a port, pausing the link if the port is ours."""

        @asynccontextmanager
        async def loan() -> AsyncIterator[None]:
            async with self._job_lock, self._async_paused(url):
                yield

        work = async_run_job(self._hass, url, job, loan())
        return self._entry.async_create_background_task(
            self._hass, work, "board job", eager_start=False
        )

    @callback
    def async_leave_alone(self, url: str) -> asyncio.Task[None]:
        """Send nothing to a port until the returned task is cancelled."""

        async def pause() -> None:
            async with self._async_paused(url):
                await asyncio.sleep(_LONGEST_PAUSE_SECONDS)

        return self._entry.async_create_background_task(self._hass, pause(), "pause")

    @asynccontextmanager
    async def _async_paused(self, url: str) -> AsyncIterator[None]:
        """Keep our port closed, if `url` leads to it."""
        if not await self.async_uses_port(url):
            yield
            return
        self._pauses += 1
        try:
            await self._async_stop()
            self._on_change()
            yield
        finally:
            self._pauses -= 1
            if not (self._pauses or self._closed):
                self.async_start()

    @callback
    def async_configure(self, options: Options) -> None:
        """Take up new options with the port open."""
        self._options = options
        self.pacer.max_fps = options.max_fps
        self.bridge.configure(options)
        self.health.async_settings_changed()

    def _on_status(self, error: BridgeError | None) -> None:
        if (state := (error is not None, self.link.stalled)) != self._logged:
            self._logged = state
            self._log_change(error)
        # Another board has a notice of its own, which offers to adopt it.
        if error is None or error.key is PicoFault.OTHER_BOARD:
            self._clear_notices()
        else:
            self._show_notice(error)
        self._on_change()

    def _log_change(self, error: BridgeError | None) -> None:
        title = self._entry.title
        if error is None:
            LOGGER.info("The bridge of %r is back", title)
        elif self.link.stalled:
            LOGGER.warning("The bridge of %r has stopped reading", title)
        else:
            LOGGER.warning("The bridge of %r is away: %s", title, error)

    def _show_notice(self, error: BridgeError) -> None:
        notice = _OWN_NOTICES.get(error.key, _Notice.BRIDGE_UNUSABLE)
        self._clear_notices(but=notice)
        async_raise_notice(
            self._hass,
            self._entry,
            notice,
            port=as_markdown(name_port(self._hardware.port)),
            reason=as_markdown(async_describe(self._hass, error)),
        )

    def _clear_notices(self, *, but: _Notice | None = None) -> None:
        for notice in set(_Notice) - {but}:
            async_clear_notice(self._hass, self._entry, notice)
