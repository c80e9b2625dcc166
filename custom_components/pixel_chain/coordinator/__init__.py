"""Gathers commands into batches, and turns each into a frame and new states."""

import asyncio
from collections.abc import Callable, Hashable
from typing import Any, override

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.core import CALLBACK_TYPE, Context, Event, HomeAssistant, callback
from homeassistant.helpers.update_coordinator import DataUpdateCoordinator, UpdateFailed
from homeassistant.util.uuid import random_uuid_hex

from ..connection import Connection
from ..const import DOMAIN, LOGGER
from ..engine.bridge.errors import PortFault
from ..engine.chain.commands import Adjust, Batch, Request
from ..engine.chain.lights import Index
from ..engine.chain.state import ChainState
from ..engine.chain.views import CHAIN
from ..engine.render.player import Player
from ..engine.timer import Timer
from ..live import LiveInput
from ..settings import Hardware, Options, view_shapes
from ..storage.library import StoredLibrary
from ..storage.notices import ChainStoppedError
from ..supply import Supply
from .batches import Batches
from .inputs import ChainInputs
from .playlists import Playlists
from .states import (
    TOPIC_LIVE,
    TOPIC_SETTINGS,
    Listeners,
    Reports,
    StateBudget,
    tuning_topic,
)

type PixelChainConfigEntry = ConfigEntry[PixelChainCoordinator]


def _settings_of(entry: ConfigEntry) -> object:
    """Return the settings that can change while a chain runs, for comparison."""
    segments = [(key, each.title, each.data) for key, each in entry.subentries.items()]
    return entry.title, entry.options, segments


class PixelChainCoordinator(DataUpdateCoordinator[ChainState]):
    """Runs one chain, with no polling: commands come in, and frames go out.

    A listener's context is its topic (`states.py`). Every listener hears of a change
    in availability.
    """

    config_entry: PixelChainConfigEntry
    player: Player
    connection: Connection
    inputs: ChainInputs
    live: LiveInput
    reports: Reports
    _budget: StateBudget

    def __init__(self, hass: HomeAssistant, entry: PixelChainConfigEntry) -> None:
        super().__init__(hass, LOGGER, config_entry=entry, name=DOMAIN)
        self.hardware = Hardware.read(entry.data)
        self.geometry = self.hardware.geometry
        self.options = Options.read(entry.options, self.geometry.chip)
        self.data = ChainState(self.geometry, entry.entry_id)
        self.listeners = Listeners(hass.loop)
        self.supply = Supply(hass, entry, self._hold)
        self.library = StoredLibrary(hass, entry, self.data)
        # Changes with the library, so that a browser knows when to read it again.
        self.library_revision = random_uuid_hex()
        self.playlists = Playlists(hass.loop, self.data, self.library, self._next_entry)
        self.batches = Batches(
            hass.loop, self.data, self.listeners, self._apply, self._send_frame
        )
        self._settings = _settings_of(entry)
        self._next_end = Timer(self._on_end)
        self._saving_darkness: asyncio.Task[None] | None = None
        self._stopped = False

    async def async_start(self) -> None:
        """Load what was stored, then try the port once."""
        shapes = view_shapes(self.config_entry, self.geometry)
        stored = await self.library.async_open()
        loop = self.hass.loop
        now = loop.time()
        self.data.shape_views(shapes, now)
        if stored is not None:
            self.data.restore(stored, now)
            if len(stored.rows) != self.geometry.lights:
                # Or groups that were cut off lit would light up when they return.
                self.library.state_file.async_save_soon()
        # With hundreds of segments, each half of the start is long enough.
        await asyncio.sleep(0)
        self.player = Player(
            self.data,
            self.options.for_rendering(self.geometry, self.hardware.lengths),
            now,
        )
        self.player.end_dark_shows(now)
        self.reports = Reports(self.data, self.library.memories)
        self._budget = StateBudget(
            loop, self.data, self.listeners.wake, self.playlists.any_running
        )
        self.connection = Connection(
            self.hass,
            self.config_entry,
            hardware=self.hardware,
            options=self.options,
            player=self.player,
            on_change=self._on_link_change,
        )
        self.inputs = ChainInputs(
            self.hass,
            self.player,
            self.library,
            self.batches,
            on_reading=self.connection.pacer.request_frame_for_source,
            on_overlays=self._on_end,
            on_playlist=self.playlists.go_on_with,
        )
        self.live = LiveInput(
            self.hass,
            self.config_entry,
            player=self.player,
            on_status=lambda: self.listeners.wake([TOPIC_LIVE]),
            on_frame=self.connection.pacer.request_frame,
            on_stream=lambda: self.listeners.wake(self._send_and_save(None)),
        )
        self.live.async_configure(self.options)
        self.config_entry.async_on_unload(self.async_stop)
        self.config_entry.async_on_unload(
            self.hass.bus.async_listen(EVENT_HOMEASSISTANT_STOP, self.async_stop)
        )
        self.config_entry.async_on_unload(
            self.library.home.follow(self.async_library_changed)
        )
        self.library.async_follow_views()
        self.supply.async_configure(self.options)
        self.reports.changed_views(self.data.chain.lights, now)
        self.playlists.follow()
        self._switch_supply(commanded=False)
        self.inputs.start()
        self._plan_next_end()
        self.connection.async_start()
        await self.connection.link.wait_for_first_try()

    async def async_stop(self, _event: Event | None = None) -> None:
        """Send the last frame, close the port and save."""
        if self._stopped:
            return
        self.batches.apply_pending()
        self._stopped = True
        self.live.async_stop()
        self.supply.async_stop(lit=self.data.any_on)
        self.playlists.stop()
        self._budget.stop()
        self._next_end.cancel()
        self.inputs.stop()
        await self.connection.async_close()
        await self.library.async_close()

    @override
    async def _async_update_data(self) -> ChainState:
        """Answer `homeassistant.update_entity` by sending the frame again."""
        if not self.connection.connected:
            raise UpdateFailed(
                translation_domain=DOMAIN, translation_key=PortFault.PORT_LOST
            )
        self.connection.pacer.request_frame()
        return self.data

    @callback
    @override
    def async_add_listener(
        self, update_callback: CALLBACK_TYPE, context: Any = None
    ) -> Callable[[], None]:
        return self.listeners.add(context, update_callback)

    @callback
    @override
    def async_update_listeners(self) -> None:
        self.listeners.wake(self.listeners.topics)

    def _on_link_change(self) -> None:
        self.last_update_success = self.connection.connected
        self.async_update_listeners()

    def check_running(self, view_key: str = CHAIN) -> None:
        """Refuse work that has outlived the chain, or its segment."""
        if self._stopped or view_key not in self.data.views:
            raise ChainStoppedError(self.config_entry)

    async def async_request(
        self, request: Request | None, cause: Context | None, *, lone: str | None = None
    ) -> None:
        """Add a request to this turn's batch. Return once its states are written.

        `lone` is the name of the action, if that named this light alone.
        """
        self.check_running()
        await self.inputs.async_check(request, cause)
        await self.batches.join(request, cause, lone=lone).wait()
        if (saving := self._saving_darkness) is not None and not saving.done():
            await asyncio.shield(saving)

    @callback
    def async_submit(self, request: Request, cause: Context | None = None) -> None:
        """Add a request to this turn's batch, without waiting for it."""
        self.batches.join(request, cause)

    def _apply(self, batch: Batch, *, send: bool) -> list[Hashable]:
        if self._stopped:
            return []
        was_darkened = self.player.live.darkened
        edited = self.player.apply(batch, self.hass.loop.time())
        self.inputs.follow()
        self._switch_supply(commanded=batch.asks_for_light)
        if send:
            self._send_frame()
        if self.player.live.darkened and not was_darkened:
            self._saving_darkness = self.hass.async_create_task(
                self._async_save_darkness(), "save darkened stream", eager_start=False
            )
        self._plan_next_end()
        return self._save(edited, batch)

    async def _async_save_darkness(self) -> None:
        """Store a darkened stream, and the look, which a crash would bring back lit."""
        await self.live.async_save()
        await self.library.state_file.async_save()

    def _send_frame(self) -> None:
        self.connection.pacer.request_frame()
        self.live.async_tell()

    def _send_and_save(self, edited: Index | None) -> list[Hashable]:
        """Follow up a change that no batch has made. Return the topics to wake."""
        self.inputs.follow()
        self._switch_supply(commanded=False)
        self._send_frame()
        self._plan_next_end()
        return self._save(edited, Batch())

    def _save(self, edited: Index | None, batch: Batch) -> list[Hashable]:
        running = self.player.notifications(self.hass.loop.time())
        notified = self.reports.changed_notifications(running)
        if edited is None:
            return notified
        self.library.state_file.async_save_soon()
        self.playlists.follow()
        changed = self.reports.changed_views(edited, self.hass.loop.time())
        groups = self.reports.changed_groups(edited)
        if self.options.group_lights:
            changed += groups
        painted = (paint.view_key for paint in batch.paints)
        commanded = [*batch.views, *painted, *batch.lights]
        return notified + self._budget.due(changed, commanded)

    @callback
    def async_write_now(self, topic: Hashable) -> None:
        """Make a topic's states true at this moment, for someone about to read them."""
        behind = self._budget.take(topic)
        self.listeners.wake_now(topic, only_if_due=not behind)

    @callback
    def async_catch_up(self) -> None:
        """Have the states written that a stream of commands has left behind."""
        self._budget.catch_up()

    def _next_entry(self, view_key: str) -> None:
        # A command of this very turn may have ended the playlist.
        self.batches.apply_pending()
        if (request := self.playlists.next_entry(view_key)) is not None:
            batch = Batch()
            batch.add(request)
            edited = self.player.apply(batch, self.hass.loop.time(), commanded=False)
            self.listeners.wake(self._send_and_save(edited))

    async def async_library_changed(self, cause: Context) -> None:
        """Follow a change of the library in the views and their lists."""
        library, self.library_revision = self.library, random_uuid_hex()
        self.inputs.follow_formulas()
        for key, view in self.data.views.items():
            tuning = library.current_tuning(view.tuning)
            title = library.current_title(key, view.title)
            if (tuning, title) != (view.tuning, view.title):
                self.async_submit(Adjust(key, tuning, title), cause)
        await self.batches.join(None, cause).wait()
        if self._stopped:
            return
        self.playlists.follow()
        written = asyncio.Event()
        views = list(self.data.views)
        self.listeners.wake([*views, *map(tuning_topic, views)], cause, written)
        await written.wait()

    def _switch_supply(self, *, commanded: bool) -> None:
        if self.options.power_switch is not None:
            need = self.player.need(self.hass.loop.time())
            self.supply.async_demand(need, commanded=commanded)

    def _plan_next_end(self) -> None:
        """Wake up when lights go dark by themselves, or an overlay ends."""
        self._next_end.cancel()
        seconds = self.player.seconds_to_next_end(self.hass.loop.time())
        if seconds is not None and not self._stopped:
            self._next_end.after(seconds)

    def _on_end(self) -> None:
        edited = self.player.end_dark_shows(self.hass.loop.time())
        self.listeners.wake(self._send_and_save(edited))

    def _hold(self, held: bool) -> None:
        self.player.hold(held, self.hass.loop.time())
        self._plan_next_end()
        self.connection.pacer.request_frame()

    @callback
    def async_apply_settings(self) -> None:
        """Take up the entry's options and segments, with the port open."""
        settings = _settings_of(self.config_entry)
        if self._stopped or settings == self._settings:
            return
        self._settings = settings
        self.options = Options.read(self.config_entry.options, self.geometry.chip)
        self.player.configure(
            self.options.for_rendering(self.geometry, self.hardware.lengths),
            view_shapes(self.config_entry, self.geometry),
            self.hass.loop.time(),
        )
        self.connection.async_configure(self.options)
        self.supply.async_configure(self.options)
        self.live.async_configure(self.options)
        self.library.async_follow_views()
        changed = self._send_and_save(self.data.chain.lights)
        self.listeners.wake([TOPIC_SETTINGS, *self.data.views, *changed])
