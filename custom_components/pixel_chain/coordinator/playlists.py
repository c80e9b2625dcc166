"""Plays a chain's playlists: which entry comes next, and when."""

import asyncio
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
import random

from ..engine.chain.commands import Adjust, Command, Request, SetView
from ..engine.chain.library import Library
from ..engine.chain.playlists import Playlist
from ..engine.chain.rules.recall import recalls_light
from ..engine.chain.state import ChainState
from ..engine.chain.titles import PICTURE_PREFIX, Playing, name_after
from ..engine.chain.tuning import Tuning
from ..engine.chain.views import View


@dataclass(slots=True)
class _Run:
    """A playlist on a light that is on."""

    playlist: Playlist
    entry: int
    timer: asyncio.TimerHandle
    # In a shuffle, the entries that this round has shown.
    shown: set[int] = field(default_factory=set)


class Playlists:
    """Keeps a timer for each view whose title says that it plays."""

    def __init__(
        self,
        loop: asyncio.AbstractEventLoop,
        state: ChainState,
        library: Library,
        on_due: Callable[[str], None],
    ) -> None:
        """Have `on_due` called with a view's key when its entry has had its time."""
        self._loop = loop
        self._state = state
        self._library = library
        self._on_due = on_due
        self._runs: dict[str, _Run] = {}

    def any_running(self) -> bool:
        """Return whether a playlist plays."""
        return bool(self._runs)

    def first_entry(self, view: View, playlist: Playlist) -> Command | None:
        """Return the command that starts a playlist, if it has an entry to show."""
        title = view.title
        tuning = title.tuning if isinstance(title, Playing) else view.tuning
        order = _order(playlist, -1, set())
        return next(self._commands(view, playlist, order, tuning), None)

    def next_entry(self, view_key: str) -> Request | None:
        """Return the request that moves a view's playlist on, if it still plays."""
        if (run := self._runs.get(view_key)) is None:
            return None
        view = self._state.views[view_key]
        assert isinstance(view.title, Playing)
        order = _order(run.playlist, run.entry, run.shown)
        for command in self._commands(view, run.playlist, order, view.title.tuning):
            return SetView(view_key, command._replace(seconds=run.playlist.transition))
        return Adjust(view_key, view.tuning, None)

    def _commands(
        self, view: View, playlist: Playlist, order: list[int], tuning: Tuning
    ) -> Iterator[Command]:
        """Yield the command for each entry that can be shown."""
        tuning = self._library.current_tuning(tuning).for_another_effect()
        for number in order:
            entry, title = (
                playlist.entries[number],
                Playing(playlist.name, number, tuning),
            )
            if entry in view.effects:
                yield Command(effect=entry, tuning=tuning, title=title)
            elif (name := name_after(PICTURE_PREFIX, entry)) and (
                picture := self._library.pictures.find(view.key, name)
            ):
                recall = self._library.recall(picture)
                # A dark one would switch the light off, and so pause the list.
                if recalls_light(self._state, view, recall):
                    yield Command(recall=recall, title=title)

    def follow(self) -> None:
        """Start and stop timers, after a change of the state or of a playlist."""
        old_runs, self._runs = self._runs, {}
        for key, view in self._state.views.items():
            title = view.title
            if (
                isinstance(title, Playing)
                and self._state.keys[view.shape.selection].any()
                and (playlist := self._library.playlists.find(key, title.playlist))
            ):
                self._runs[key] = self._run(
                    key, playlist, title, old_runs.pop(key, None)
                )
        for run in old_runs.values():
            run.timer.cancel()

    def _run(
        self, key: str, playlist: Playlist, title: Playing, old: _Run | None
    ) -> _Run:
        shown: set[int] = set()
        if old is not None:
            goes_on = old.playlist is playlist and not old.timer.cancelled()
            if goes_on and old.entry == title.entry:
                return old
            old.timer.cancel()
            if old.playlist is playlist and title.entry not in old.shown:
                shown = old.shown
        timer = self._loop.call_later(playlist.seconds, self._on_timer, key)
        return _Run(playlist, title.entry, timer, shown | {title.entry})

    def _on_timer(self, key: str) -> None:
        self._runs[key].timer.cancel()
        self._on_due(key)

    def stop(self) -> None:
        """Stop all timers."""
        while self._runs:
            self._runs.popitem()[1].timer.cancel()


def _order(playlist: Playlist, last: int, shown: set[int]) -> list[int]:
    """Return all entries, in the order in which they are to follow the `last`."""
    count = len(playlist.entries)
    if not playlist.shuffle:
        return [(last + step) % count for step in range(1, count + 1)]
    shuffled = random.sample(range(count), count)
    return sorted(shuffled, key=lambda number: (number in shown, number == last))
