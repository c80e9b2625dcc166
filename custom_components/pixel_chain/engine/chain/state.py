"""The table of a chain's lights, from which each view's state is derived."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import count
import math
from typing import Final

import numpy as np
from numpy.typing import NDArray

from ..effects import CATALOG
from ..effects.displays import Image
from ..effects.inputs import Inputs
from .geometry import Geometry
from .lights import (
    EFFECT_MIXED,
    EFFECT_OFF,
    LEAST_LEVEL,
    Index,
    Report,
    Rows,
    new_rows,
    report_from_key,
    report_keys,
)
from .look import Beginnings, Look
from .reshaping import darken_lost_lights, fill_freed_lights, note_gained_lights
from .shape import Shape, Spans
from .still import return_to_still
from .titles import PLAYLIST_PREFIX, Playing, Recalled, Title
from .tuning import Tuning
from .views import CHAIN, Show, View, seed_of

# In place of an edit's seconds: a fade that is under way goes on.
KEEP_FADE: Final = math.nan
# So dim that an unused light never stands for a view that is switched off.
UNUSED: Final = {"on": False, "resume": False, "effect": 0, "level": LEAST_LEVEL}


@dataclass(frozen=True, slots=True)
class Edit:
    """New rows for some lights, and the seconds of the fade to them."""

    index: Index
    rows: Rows
    seconds: float | NDArray[np.float64] = 0.0
    # The effects in these rows start again from their beginning.
    restarts: bool = False
    # An effect with an end that these rows start shows its end at once.
    skips_to_end: bool = False
    # When the effects that these rows start had begun, to resume them from there.
    beginnings: Beginnings = field(default_factory=dict)
    keeps_owner: bool = False
    # The views' new tunings and titles, by view key.
    tunings: Mapping[str, Tuning] = field(default_factory=dict)
    titles: Mapping[str, Title | None] = field(default_factory=dict)

    def write_to(self, lights: Rows) -> None:
        """Write the edit's rows into a table of all lights."""
        if self.keeps_owner:
            self.rows["owner"] = lights.take(self.index)["owner"]
        lights.put(self.index, self.rows)


@dataclass(frozen=True, slots=True)
class Change:
    """What a list of edits did: each light once, with its fade."""

    index: Index
    seconds: NDArray[np.float64]


def _show_numbers(*parts: Rows) -> NDArray[np.uint32]:
    """Name each light's owner and effect in one number; 0 if dark or plain."""
    # Joining whole rows takes many times as long.
    owner, effect, on = (
        np.concatenate([rows[column] for rows in parts])
        for column in ("owner", "effect", "on")
    )
    numbers = owner.astype(np.uint32) << 8 | effect
    return np.where(on & (effect > 0), numbers, np.uint32(0))


def _shows_of(edits: Iterable[Edit]) -> set[int]:
    parts = [edit.rows for edit in edits]
    return {*_show_numbers(*parts).tolist()} - {0} if parts else set()


def _sent_again(show: Show, old: Tuning, now: float, *, fades: bool) -> Show:
    """Return a running show after a command that starts the same effect."""
    new, reached = show.view.tuning, show.time(now)
    # A text scrolls on, or its end might never show.
    if show.display == old.display and not isinstance(show.display, Image | None):
        return show
    # Faded into its mirrored self, a wipe keeps what it has lit, on half the way.
    goes_on = fades and bool(show.effect.seconds) and new.mirror and not old.mirror
    return replace(show, began=show.view.time(now) - 2 * reached * goes_on)


class ChainState:
    """What every light of a chain is set to."""

    def __init__(self, geometry: Geometry, chain_id: str = "") -> None:
        """Start with every light off. `chain_id` seeds the random effects."""
        self._chain_id = chain_id
        self.geometry = geometry
        self.inputs = Inputs()
        self.lights = new_rows(geometry.lights, geometry.channels)
        self.chain = self._new_view(CHAIN, 0, Shape.line(0, geometry.lights))
        self.views = {CHAIN: self.chain}
        self.by_number = {0: self.chain}
        self.unused: Index = np.empty(0, np.intp)
        # Derived from `lights`, and kept in step with it by `apply`.
        self.show_numbers = np.zeros(geometry.lights, np.uint32)
        self.shows: dict[int, Show] = {}
        self._keys = np.zeros(geometry.lights, np.uint64)
        self._behind: Index | None = None

    def _new_view(self, key: str, number: int, shape: Shape) -> View:
        seed = seed_of(self._chain_id, key)
        return View(key, number, shape, seed, inputs=self.inputs)

    @property
    def keys(self) -> NDArray[np.uint64]:
        """Each light's report as a number, computed lazily to keep frames quick."""
        self._catch_up()
        return self._keys

    def _catch_up(self) -> None:
        if (index := self._behind) is not None:
            rows, self._behind = self.lights.take(index), None
            self._keys[index] = report_keys(rows, self.geometry.channels)

    @property
    def any_on(self) -> bool:
        """Whether any light is on."""
        return bool(np.count_nonzero(self.lights["on"]))

    def light_report(self, index: int) -> Report:
        """Return what a single group or output reports."""
        return report_from_key(self.keys.item(index))

    def owner_of(self, index: int) -> View:
        """Return the view over which one light's effect is drawn."""
        return self.by_number[self.lights["owner"].item(index)]

    def shows_on(self, view: View) -> list[Show]:
        """Return the effects that run on any of a view's lights."""
        if not self.shows:
            return []
        numbers = {*self.show_numbers[view.shape.selection].tolist()} - {0}
        return [self.shows[number] for number in sorted(numbers)]

    def view_report(self, view: View) -> Report:
        """Return what a chain or a segment reports: its brightest light.

        Any difference between its lights makes it `mixed`. Scenes rely on that,
        as a command with another effect makes all the lights alike.
        """
        lights = view.shape.used
        brightest = int(self.keys[lights].max(initial=0))
        report = view.named(report_from_key(brightest))
        if brightest and isinstance(view.title, Playing):
            return report._replace(effect=PLAYLIST_PREFIX + view.title.playlist)
        if view.tuning.painted and report.effect != EFFECT_OFF:
            shows = self.show_numbers[lights][self.keys[lights] > 0]
            if shows.min() == shows.max() and shows.item(0) >> 8 == view.number:
                return report
        if brightest != self.keys[lights].min(initial=brightest) or (
            report.effect != EFFECT_OFF
            and (self.lights["owner"][lights] != view.number).any()
        ):
            return report._replace(effect=EFFECT_MIXED)
        return report

    def outermost(self, keys: Collection[str]) -> tuple[set[str], NDArray[np.bool_]]:
        """Return which of these views wider ones do not hide, and their lights."""
        outermost, covered = set(), np.zeros(len(self.lights), np.bool_)
        views = [view for view in self.views.values() if view.key in keys]
        for view in sorted(views, key=lambda view: -view.shape.size):
            if not covered[view.shape.selection].all():
                outermost.add(view.key)
                covered[view.shape.selection] = True
        return outermost, covered

    def lights_after(self, edits: Sequence[Edit]) -> Rows:
        """Return the lights as these edits would leave them."""
        lights = self.lights.copy()
        for edit in edits:
            edit.write_to(lights)
        return lights

    def apply(self, edits: Sequence[Edit], now: float) -> Change:
        """Write edits in order, so that a later one wins where they overlap."""
        self._catch_up()
        for edit in edits:
            edit.write_to(self.lights)
        index, seconds = self._merge(edits)
        rows = self.lights.take(index)
        has_effects = np.count_nonzero(rows["effect"])
        if has_effects or len(self.unused):
            self._fit_to_shapes(index)
            rows = self.lights.take(index)
        self._behind = index
        # The tunings from before, for the shows that an edit may start again.
        tunings = {}
        if any(edit.restarts for edit in edits):
            tunings = {number: show.view.tuning for number, show in self.shows.items()}
        self._update_views(edits, now)
        if not (self.shows or has_effects):
            return Change(index, seconds)

        numbers = _show_numbers(rows)
        restarted = _shows_of(edit for edit in edits if edit.restarts)
        if restarted or (numbers != self.show_numbers[index]).any():
            self.show_numbers[index] = numbers
            self._update_shows(edits, restarted, tunings, now)
        return Change(index, seconds)

    def lacks_panel(self, rows: Rows) -> NDArray[np.bool_]:
        """Return which rows have an effect for panels, over a view that is a line."""
        panels = [view.number for view in self.views.values() if view.shape.plane]
        for_panels: NDArray[np.bool_] = CATALOG.needs_plane[rows["effect"]]
        return for_panels & ~np.isin(rows["owner"], panels)

    def _fit_to_shapes(self, index: Index) -> None:
        """Keep unused lights dark, and effects for panels off all other views."""
        for_panels = index[CATALOG.needs_plane[self.lights["effect"][index]]]
        if len(for_panels):
            lost = for_panels[self.lacks_panel(self.lights.take(for_panels))]
            rows = self.lights.take(lost)
            return_to_still(rows, rows["effect"] > 0, self.geometry.channels)
            self.lights.put(lost, rows)
        if len(self.unused):
            for name, value in UNUSED.items():
                self.lights[name][self.unused] = value

    def _update_views(self, edits: Sequence[Edit], now: float) -> None:
        """Retune and retitle. A picture's title lasts until its look changes."""
        tunings = {key: each for edit in edits for key, each in edit.tunings.items()}
        retuned = [
            self.views[key]
            for key, tuning in tunings.items()
            if tuning != self.views[key].tuning
        ]
        for view in retuned:
            view.tune(tunings[view.key], now)
        if titled := [v for v in self.views.values() if isinstance(v.title, Recalled)]:
            before = self._keys.copy()
            changed = self.keys != before
            for view in titled:
                if changed[view.shape.selection].any() or any(
                    each is view or self._runs_on(each, view) for each in retuned
                ):
                    view.title = None
        for edit in edits:
            for key, title in edit.titles.items():
                self.views[key].title = title

    def _runs_on(self, owner: View, view: View) -> bool:
        return any(show.view is owner for show in self.shows_on(view))

    def _merge(self, edits: Sequence[Edit]) -> tuple[Index, NDArray[np.float64]]:
        if len(edits) == 1:
            index, given = edits[0].index, edits[0].seconds
            if isinstance(given, np.ndarray):
                return index, given
            return index, np.full(len(index), given)
        seconds = np.full(len(self.lights), -1.0)
        for edit in edits:
            seconds[edit.index] = edit.seconds
        index = np.flatnonzero(seconds != -1)
        return index, seconds[index]

    def _update_shows(
        self,
        edits: Sequence[Edit],
        restarted: set[int],
        old_tunings: Mapping[int, Tuning],
        now: float,
    ) -> None:
        ended = _shows_of(edit for edit in edits if edit.skips_to_end)
        beginnings = {key: at for edit in edits for key, at in edit.beginnings.items()}
        fades = any(edit.restarts and np.count_nonzero(edit.seconds) for edit in edits)
        shows = {}
        for number in np.unique(self.show_numbers[self.show_numbers > 0]).tolist():
            if (show := self.shows.get(number)) is not None:
                again = number in restarted
                shows[number] = (
                    _sent_again(show, old_tunings[number], now, fades=fades)
                    if again
                    else show
                )
            else:
                view = self.by_number[number >> 8]
                effect = CATALOG[CATALOG.names[number & 0xFF]]
                began = view.time(now)
                if number not in restarted:
                    began -= (effect.seconds or 0) if number in ended else 0
                    began = beginnings.get((view.key, effect.name), began)
                shows[number] = Show(effect, view, began)
        self.shows = shows

    def shape_views(self, shapes: Mapping[str, Shape], now: float) -> None:
        """Add, reshape and remove views. What leaves a segment goes dark."""
        before = self.snapshot()
        taken = {view.number for view in self.views.values()}
        free = (number for number in count() if number not in taken)
        views = {CHAIN: self.chain}
        for key, shape in shapes.items():
            views[key] = self.views.get(key) or self._new_view(key, next(free), shape)
            views[key].shape = shape
        self.unused = np.flatnonzero(self.chain.shape.unused)
        self.views = views
        self.by_number = {view.number: view for view in views.values()}
        self.apply([Edit(self.chain.lights, self._reshaped(before))], now)

    def _segment_spans(self) -> dict[str, Spans]:
        return {k: view.shape.spans for k, view in self.views.items() if k != CHAIN}

    def snapshot(self) -> Look:
        """Copy the chain's look with its segments' lights, for `restore`."""
        return replace(self.look_of(self.chain), segments=self._segment_spans())

    def _reshaped(self, old: Look) -> Rows:
        """Return a snapshot's rows for the present segments and unused lights."""
        channels, segments = self.geometry.channels, self._segment_spans()
        rows = self.adopt(old, self.chain.lights, self.chain)
        darken_lost_lights(rows, old, segments, channels)
        was_unused = np.all([rows[name] == UNUSED[name] for name in UNUSED], axis=0)
        rows[was_unused] = new_rows(1, channels)
        # Where a segment has changed, the freed lights were its gaps and stay dark.
        if segments == old.segments:
            fill_freed_lights(rows, was_unused, self.chain.shape.unused, segments)
        note_gained_lights(rows, old, segments, channels)
        return rows

    def look_of(self, view: View) -> Look:
        """Copy a view's whole look. The chain's includes that of its segments."""
        rows = self.lights.take(view.lights)
        numbers = np.flatnonzero(np.bincount(rows["owner"])).tolist()
        owners = {number: self.by_number[number] for number in numbers}
        if view is self.chain:
            tuned = titled = list(self.views.values())
        else:
            running = set(rows["owner"][rows["effect"] > 0].tolist())
            titled = [view]
            tuned = [
                view,
                *(each for each in owners.values() if each.number in running),
            ]
        return Look(
            rows,
            owners={number: each.key for number, each in owners.items()},
            tunings={each.key: each.tuning for each in tuned},
            titles={each.key: each.title for each in titled if each.title},
            beginnings={
                (show.view.key, show.effect.name): show.began
                for show in self.shows_on(view)
            },
        )

    def adopt(self, look: Look, index: Index, heir: View) -> Rows:
        """Return a look's rows for these lights, cut or filled with dark ones.

        `heir` takes over the effects whose owner no longer covers their light.
        """
        rows = new_rows(len(index), self.geometry.channels)
        shared = min(len(rows), len(look.rows))
        rows[:shared] = look.rows[:shared]
        old_owners = rows["owner"].copy()
        rows["owner"] = heir.number
        row_of = np.full(len(self.lights), -1)
        row_of[index[:shared]] = np.arange(shared)
        for number, key in look.owners.items():
            if (view := self.views.get(key)) is not None:
                covered = row_of[view.shape.selection]
                kept = covered[(covered >= 0) & (old_owners[covered] == number)]
                rows["owner"][kept] = view.number
        return rows

    def restore(self, look: Look, now: float) -> None:
        """Take up a stored state. A wipe or a sunrise does not play again."""
        edit = Edit(
            self.chain.lights,
            self._reshaped(look),
            skips_to_end=True,
            tunings=self.for_known_views(look.tunings),
            titles=self.for_known_views(look.titles),
        )
        self.apply([edit], now)

    def for_known_views[T](self, by_view: Mapping[str, T]) -> dict[str, T]:
        """Return a mapping by view key without the keys of deleted segments."""
        return {key: each for key, each in by_view.items() if key in self.views}
