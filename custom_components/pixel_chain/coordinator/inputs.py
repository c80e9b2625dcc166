"""A chain's dealings with the entities and the clock that its looks show."""

from collections.abc import Callable
from functools import partial

from homeassistant.core import CALLBACK_TYPE, Context, HomeAssistant

from ..engine.chain.commands import Adjust, Request
from ..engine.chain.following import (
    DisplayChange,
    NewIds,
    changed_notify,
    changed_tuning,
    entities_shown_by,
    renamed_notify,
    renaming,
)
from ..engine.chain.playlists import Playlist
from ..engine.effects.inputs import Source
from ..engine.render.player import Player
from ..inputs.access import async_check_readable
from ..inputs.renames import async_follow_renames
from ..inputs.watcher import SourceWatcher
from ..storage.library import StoredLibrary
from .batches import Batches


class ChainInputs:
    """Watches what a chain shows, follows renames, and checks who may show what."""

    def __init__(
        self,
        hass: HomeAssistant,
        player: Player,
        library: StoredLibrary,
        batches: Batches,
        *,
        on_reading: Callable[[], None],
        on_overlays: Callable[[], None],
        on_playlist: Callable[[Playlist, Playlist], None],
    ) -> None:
        """`on_overlays` takes the place of `on_reading` if notifications change."""
        # For whatever else holds the chain's looks.
        self.on_rename: list[Callable[[NewIds], None]] = []
        self._hass, self._player = hass, player
        self._library, self._batches = library, batches
        self._on_reading, self._on_overlays = on_reading, on_overlays
        self._on_playlist = on_playlist
        self._watcher = SourceWatcher(hass, player.state.inputs, self._on_change)
        self._stop_renaming: CALLBACK_TYPE | None = None

    def start(self) -> None:
        """Begin to watch, after the renames that the chain has missed."""
        self._stop_renaming = async_follow_renames(
            self._hass, self._library.chain, self._rename
        )
        self.follow_formulas()
        self.follow()

    def stop(self) -> None:
        """Watch nothing from now on."""
        if self._stop_renaming is not None:
            self._stop_renaming()
            self._stop_renaming = None
        self._watcher.async_watch(set())

    def follow(self) -> None:
        """Watch what shows now, after a change of the looks or the notifications."""
        if self._stop_renaming is not None:
            self._watcher.async_watch(self._player.sources(self._hass.loop.time()))

    async def async_check(self, request: Request | None, cause: Context | None) -> None:
        """Refuse a request that would show an entity which its user may not read."""
        if request is not None and cause is not None and cause.user_id is not None:
            entities = entities_shown_by(request, self._player.state, self._library)
            await async_check_readable(self._hass, cause, entities)

    def follow_formulas(self) -> None:
        """Give notifications and saved looks the present texts of the home's formulas.

        So they keep the last one, should a formula be deleted.
        """
        self.change_formulas(self._library.edited)

    def change_formulas(self, change: DisplayChange) -> None:
        """Change the home's formulas in notifications and saved looks."""
        self._library.async_change_displays(
            change, self._on_playlist, lambda each: each.has_saved_formula
        )
        edited = partial(changed_notify, change=change)
        if self._player.rewrite_notifications(edited, self._hass.loop.time()):
            self._on_overlays()

    def _on_change(self, sources: set[Source]) -> None:
        if self._player.follow_inputs(sources, self._hass.loop.time()):
            self._on_overlays()
        else:
            self._on_reading()

    def _rename(self, new_ids: NewIds) -> None:
        batches, views = self._batches, self._player.state.views
        batches.apply_pending()
        change = renaming(new_ids)
        self._library.async_change_displays(
            change,
            self._on_playlist,
            lambda each: not each.entity_ids.isdisjoint(new_ids),
        )
        for rename in self.on_rename:
            rename(new_ids)
        notified = self._player.rewrite_notifications(
            partial(renamed_notify, new_ids=new_ids), self._hass.loop.time()
        )
        tunings = {k: changed_tuning(view.tuning, change) for k, view in views.items()}
        if any(tunings[key] is not view.tuning for key, view in views.items()):
            # Each title is given again, as a new tuning ends it.
            for key, view in views.items():
                batches.join(Adjust(key, tunings[key], view.title), None)
            batches.apply_pending()
        if notified:
            self._on_overlays()
