"""Plays a chain's playlists: which entry comes next, and when."""

import asyncio
from collections.abc import Callable
from dataclasses import dataclass, field, replace

from ..engine.chain.commands import Adjust, Command, Request, SetView
from ..engine.chain.library import Library
from ..engine.chain.playlists import Playlist
from ..engine.chain.rules.recall import needs_lost_panel, recalls_light
from ..engine.chain.rules.views import own_brightness
from ..engine.chain.state import ChainState
from ..engine.chain.titles import Playing
from ..engine.chain.tuning import LookFields, Tuning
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
    """Keeps a timer for each view on which a playlist runs."""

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

    def first_entry(
        self, view: View, playlist: Playlist, given: LookFields
    ) -> Command | None:
        """Return the command that starts a playlist, if it has an entry to show."""
        brightness = given.brightness or self._brightness_to_restore(view)
        title = Playing(playlist.name, given=replace(given, brightness=brightness))
        return self._first_of(view, playlist, playlist.order(), title)

    def next_entry(self, view_key: str) -> Request | None:
        """Return the request that moves a view's playlist on, if it still plays."""
        if (run := self._runs.get(view_key)) is None:
            return None
        view, playlist = self._state.views[view_key], run.playlist
        assert isinstance(view.title, Playing)
        given = replace(view.title.given, brightness=self._brightness_to_restore(view))
        title = replace(view.title, given=given)
        order = playlist.order(run.entry)
        if playlist.shuffle:
            rest = [number for number in order if number not in run.shown]
        else:
            rest = order[run.entry + 1 :]
        command = self._first_of(view, playlist, rest, title)
        rounds_done = title.rounds_done + 1 if playlist.times else 0
        is_last_round = rounds_done >= max(playlist.times, 1)
        if command is None and not is_last_round:
            title = replace(title, rounds_done=rounds_done)
            command = self._first_of(view, playlist, order, title)
        if command is None:
            return Adjust(view_key, view.tuning, None, keeps_entry=is_last_round)
        return SetView(view_key, command)

    def _brightness_to_restore(self, view: View) -> int | None:
        """Return the brightness that an entry's own replaced, unless it was changed."""
        title = view.title
        if not isinstance(title, Playing) or title.given.brightness is None:
            return None
        playlist = self._library.playlists.find(view.key, title.playlist)
        entries = playlist.entries[title.entry : title.entry + 1] if playlist else ()
        now = own_brightness(self._state, view)
        is_entrys = any(entry.look.brightness == now for entry in entries)
        return title.given.brightness if is_entrys else None

    def _first_of(
        self, view: View, playlist: Playlist, order: list[int], title: Playing
    ) -> Command | None:
        """Return the command for the first of these entries that the view can show."""
        given, usual = title.given, view.tuning.for_another_effect()
        for number in order:
            if command := self.command(view, playlist, number, given, usual):
                later = playlist.entries[number].look.brightness and (
                    given.brightness or own_brightness(self._state, view)
                )
                given = replace(given, effect=None, brightness=later)
                return command._replace(title=replace(title, entry=number, given=given))
        return None

    def command(
        self,
        view: View,
        playlist: Playlist,
        number: int,
        given: LookFields,
        usual: Tuning,
    ) -> Command | None:
        """Return the command for an entry, unless it is to be skipped.

        What the entry leaves out comes from `given`, and then from `usual`.
        """
        entry = playlist.entries[number]
        command = self._library.command_for(view, entry.look.over(given), usual)
        # A dark picture would switch the light off, and so pause the list.
        if command is None or (
            (recall := command.recall)
            and (
                not recalls_light(self._state, view, recall)
                or needs_lost_panel(self._state, view, recall)
            )
        ):
            return None
        return command._replace(
            seconds=playlist.transition_to(number), timed=entry.transition is not None
        )

    def go_on_with(self, old: Playlist, renamed: Playlist) -> None:
        """Keep the timers and shuffles of a playlist in which only names change."""
        for run in self._runs.values():
            if run.playlist is old:
                run.playlist = renamed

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
        seconds = playlist.seconds_of(title.entry)
        timer = self._loop.call_later(seconds, self._on_timer, key)
        return _Run(playlist, title.entry, timer, shown | {title.entry})

    def _on_timer(self, key: str) -> None:
        self._runs[key].timer.cancel()
        self._on_due(key)

    def stop(self) -> None:
        """Stop all timers."""
        while self._runs:
            self._runs.popitem()[1].timer.cancel()
