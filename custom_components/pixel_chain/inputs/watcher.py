"""Keeps the readings of the sources that a chain shows up to date."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any, NamedTuple

from homeassistant.const import EVENT_COMPONENT_LOADED, EVENT_CORE_CONFIG_UPDATE
from homeassistant.core import CALLBACK_TYPE, Event, HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.event import (
    async_track_entity_registry_updated_event,
    async_track_state_change_event,
)
from homeassistant.helpers.translation import async_get_translations

from ..engine.effects.inputs import EntitySource, Inputs, Source
from ..engine.timer import Timer
from ..storage.fonts import SIGNAL_FONTS
from . import read
from .glyphs import DRAWING


class _Watch(NamedTuple):
    timer: Timer
    listeners: list[CALLBACK_TYPE]


class SourceWatcher:
    """Listens to exactly the sources that it was last given."""

    def __init__(
        self,
        hass: HomeAssistant,
        inputs: Inputs,
        on_change: Callable[[set[Source]], None],
    ) -> None:
        """Fill `inputs`, and call `on_change` with the sources that read otherwise."""
        self._hass, self._inputs, self._on_change = hass, inputs, on_change
        self._watches: dict[Source, _Watch] = {}
        self._home_listeners: list[CALLBACK_TYPE] = []
        inputs.read = lambda source: read(hass, source).reading

    @callback
    def async_watch(self, sources: set[Source]) -> None:
        """Watch these sources, and no others."""
        if sources == self._watches.keys():
            return
        for source in self._watches.keys() - sources:
            watch = self._watches.pop(source)
            watch.timer.cancel()
            _remove(watch.listeners)
            del self._inputs.readings[source]
        for source in sources - self._watches.keys():
            self._start(source)
        if not sources:
            _remove(self._home_listeners)
        elif not self._home_listeners:
            self._home_listeners = [
                self._hass.bus.async_listen(event, self._async_home_changed)
                for event in (EVENT_CORE_CONFIG_UPDATE, EVENT_COMPONENT_LOADED)
            ]
            self._home_listeners.append(
                async_dispatcher_connect(self._hass, SIGNAL_FONTS, self._fonts_changed)
            )

    def _start(self, source: Source) -> None:
        @callback
        def on_event(event: Event[Any]) -> None:
            # A renamed entity is not missing: its looks are about to follow it.
            if "old_entity_id" not in event.data:
                self._refresh([source])

        timer = Timer(partial(self._refresh, [source]))
        self._watches[source] = watch = _Watch(timer, [])
        if isinstance(source, EntitySource):
            watch.listeners.extend(
                track(self._hass, source.entity_id, on_event)
                for track in (
                    async_track_state_change_event,
                    # The registry holds an entity's precision.
                    async_track_entity_registry_updated_event,
                )
            )
        self._read(source)

    async def _async_home_changed(self, _event: Event[Any]) -> None:
        """Follow the time zone and the language, whose texts may have to be loaded."""
        language = self._hass.config.language
        for category in ("entity_component", "entity"):
            await async_get_translations(self._hass, language, category)
        self._refresh(self._watches)

    @callback
    def _fonts_changed(self) -> None:
        self._refresh(self._watches)

    def _refresh(self, sources: Iterable[Source]) -> None:
        if changed := {s for s in sources if s in self._watches and self._read(s)}:
            self._on_change(changed)

    def _read(self, source: Source) -> bool:
        """Take a source's reading, and return whether it differs from the last."""
        readings, timer = self._inputs.readings, self._watches[source].timer
        before = readings.get(source)
        reading, seconds = read(self._hass, source, before)
        readings[source] = before if before and reading is DRAWING else reading
        if seconds is None:
            timer.cancel()
        else:
            timer.after(seconds)
        return readings[source] != before


def _remove(listeners: list[CALLBACK_TYPE]) -> None:
    while listeners:
        listeners.pop()()
