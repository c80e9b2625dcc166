"""A chain's dealings with the entities and the clock that its looks show."""

from collections.abc import Callable

from homeassistant.core import CALLBACK_TYPE, Context, HomeAssistant

from ..engine.chain.commands import Adjust, Request
from ..engine.chain.following import NewIds, entities_shown_by, renamed_tuning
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
    ) -> None:
        """`on_overlays` takes the place of `on_reading` if notifications change."""
        # For whatever else holds the chain's looks.
        self.on_rename: list[Callable[[NewIds], None]] = []
        self._hass, self._player = hass, player
        self._library, self._batches = library, batches
        self._on_reading, self._on_overlays = on_reading, on_overlays
        self._watcher = SourceWatcher(hass, player.state.inputs, self._on_change)
        self._stop_renaming: CALLBACK_TYPE | None = None

    def start(self) -> None:
        """Begin to watch, after the renames that the chain has missed."""
        self._stop_renaming = async_follow_renames(
            self._hass, self._library.chain, self._rename
        )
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

    def _on_change(self, sources: set[Source]) -> None:
        if self._player.follow_inputs(sources, self._hass.loop.time()):
            self._on_overlays()
        else:
            self._on_reading()

    def _rename(self, new_ids: NewIds) -> None:
        batches, views = self._batches, self._player.state.views
        batches.apply_pending()
        self._library.async_rename_entities(new_ids)
        for rename in self.on_rename:
            rename(new_ids)
        notified = self._player.rename_in_notifications(new_ids, self._hass.loop.time())
        tunings = {k: renamed_tuning(view.tuning, new_ids) for k, view in views.items()}
        if any(tunings[key] is not view.tuning for key, view in views.items()):
            # Each title is given again, as a new tuning ends it.
            for key, view in views.items():
                batches.join(Adjust(key, tunings[key], view.title), None)
            batches.apply_pending()
        if notified:
            self._on_overlays()
