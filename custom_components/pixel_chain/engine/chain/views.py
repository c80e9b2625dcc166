"""Views (the chain and its segments), and shows: the effects that run on views."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
import math
from typing import Any, Final
import zlib

import numpy as np

from ..effects import CATALOG, Effect
from ..effects.canvas import Canvas
from ..effects.displays import Display, Text
from ..effects.displays.banner import Banner
from ..effects.effect import held_time
from ..effects.inputs import Inputs, Source
from ..effects.palettes import Pixels
from .lights import Index, Report
from .shape import Arrangement, Projection, Shape, arranged
from .titles import Playing, Title
from .tuning import NORMAL_SIZE, Tuning

CHAIN: Final = "chain"
_PLAIN_ARRANGEMENT: Final = Arrangement()
# An effect behind a text has its own colours and layout.
_MOVING: Final = Tuning()
_HELD: Final = Tuning(speed=0)


def _arrangement_of(tuning: Tuning) -> Arrangement:
    return Arrangement(tuning.reverse, tuning.mirror, tuning.width, tuning.spacing)


def seed_of(chain_id: str, view_key: str) -> int:
    """Return the seed of a view's random effects, the same at every start."""
    return zlib.crc32(f"{chain_id} {view_key}".encode())


@dataclass(eq=False, slots=True)
class View:
    """The whole chain, or one segment."""

    key: str
    # Its number in the `owner` column.
    number: int
    shape: Shape
    seed: int
    tuning: Tuning = field(default_factory=Tuning)
    title: Title | None = None
    _time_at_tuning: float = 0.0
    _tuned_at: float = 0.0
    # Shared by a chain's views.
    inputs: Inputs = field(default_factory=Inputs, kw_only=True)

    @property
    def lights(self) -> Index:
        """The view's lights, counted from 0, in the view's order."""
        return self.shape.lights

    @property
    def effects(self) -> Mapping[str, Effect]:
        """The effects that suit the view's shape."""
        return CATALOG.for_lines if self.shape.plane is None else CATALOG.for_panels

    @property
    def playable(self) -> Collection[str]:
        """The view's effects, with that of its display if it holds one."""
        display = self.tuning.display
        if display is None or (display.needs_plane and self.shape.plane is None):
            return self.effects
        return [*self.effects, display.effect]

    def named(self, report: Report) -> Report:
        """Return a report with its effect as the view's display calls it."""
        display = self.tuning.display
        if display is None or display.effect != report.effect:
            return report
        return report._replace(effect=display.reported_effect)

    def time(self, now: float) -> float:
        """Read the view's effect clock, which runs at the view's speed."""
        return self._time_at_tuning + (now - self._tuned_at) * self.tuning.rate

    def tune(self, tuning: Tuning, now: float) -> None:
        """Change the tuning with no jump in a running effect."""
        self._time_at_tuning, self._tuned_at = self.time(now), now
        self.tuning = tuning

    def copy(self, tuning: Tuning) -> View:
        """Return a snapshot of the view and its clock, with this tuning."""
        return replace(self, tuning=tuning, title=None)

    def canvas(self, effect: Effect, tuning: Tuning) -> tuple[Canvas, list[Projection]]:
        """Return an effect's canvas, and the steps from its pixels to the lights."""
        shape = self.shape
        plane = shape.plane if effect.fills_plane else None
        steps = [shape.from_line if plane is None else shape.from_plane]
        arrangement = _arrangement_of(tuning)
        if effect.spaces_itself:
            arrangement = arrangement._replace(width=1, spacing=0)
        if arrangement != _PLAIN_ARRANGEMENT:
            spread, plane = arranged(arrangement, steps[0].count, plane)
            steps.insert(0, spread)
        given: dict[str, Any] = {}
        if effect.spaces_itself:
            given = {"width": tuning.width, "spacing": tuning.spacing}
        # Other effects cache by their canvas, which must not hold an image's frames.
        elif effect.is_display and (display := tuning.display):
            given = {"display": display}
            if sources := display.sources:
                given["readings"] = tuple(self.inputs[each] for each in sources)
                given["moment"] = self.inputs.moment
        size = tuning.size / NORMAL_SIZE
        return Canvas(steps[0].count, self.seed, size, plane, **given), steps

    def draw(self, effect: Effect, time: float, tuning: Tuning) -> Pixels:
        """Return an effect's pixels, one for each of the view's lights."""
        canvas, steps = self.canvas(effect, tuning)
        if not (time or tuning.speed or effect.is_display):
            time = held_time(effect, canvas)
        pixels = effect.draw(canvas, time, tuning.chosen_palette)
        for step in steps:
            pixels = step.lay(pixels)
        return pixels


@dataclass(eq=False, slots=True)
class _Scroll:
    """Keeps a scrolling text's place when its words become wider or narrower."""

    # The columns of a pass, and those of a second. None before the first frame.
    period: int | None = None
    pace: float = 0.0
    began: float = 0.0

    def time(self, banner: Banner, time: float) -> float:
        """Return the banner's own time, at this time of its show."""
        period, pace = banner.period, abs(banner.pace)
        if self.period is not None and (period, pace) != (self.period, self.pace):
            column = max(time - self.began, 0) * self.pace % self.period
            self.began = time - column / pace if pace and column < period else time
        self.period, self.pace = period, pace
        return max(time - self.began, 0) if pace else time


@dataclass(frozen=True, eq=False, slots=True)
class Show:
    """One effect running over one view, since a reading of that view's clock."""

    effect: Effect
    view: View
    began: float
    _scroll: _Scroll = field(default_factory=_Scroll, init=False, repr=False)

    @property
    def display(self) -> Display | None:
        """The view's display, if this is the effect that shows it."""
        display = self.view.tuning.display
        return display if display and display.effect == self.effect.name else None

    @property
    def sources(self) -> tuple[Source, ...]:
        """What the show follows outside the chain."""
        return display.sources if (display := self.display) else ()

    @property
    def switches_off(self) -> bool:
        """Whether the lights go off at the effect's end, which a playlist prevents."""
        view = self.view
        reaches_end = view.tuning.speed > 0 and not isinstance(view.title, Playing)
        return self.effect.ends_dark and reaches_end

    def time(self, now: float) -> float:
        """Return the effect's time since it began, at the view's speed."""
        return max(self.view.time(now) - self.began, 0.0)

    def draw(self, now: float) -> Pixels:
        """Return the effect's pixels at this moment, one for each light of the view."""
        return self.view.draw(self.effect, self._drawn_time(now), self.view.tuning)

    def _drawn_time(self, now: float) -> float:
        """Return the effect's time, or the scrolling's for words that can change."""
        time, text = self.time(now), self.display
        if isinstance(text, Text) and text.sources:
            canvas, _ = self.view.canvas(self.effect, self.view.tuning)
            if plane := canvas.plane:
                return self._scroll.time(text.written(canvas).banner_on(plane), time)
        return time

    @property
    def backdrop(self) -> Effect | None:
        """The effect behind a text's words."""
        text = self.display
        name = text.backdrop if isinstance(text, Text) else None
        return CATALOG.for_panels.get(name) if name else None

    @property
    def has_own_colors(self) -> bool:
        """Whether the show has parts that the light's colour does not tint."""
        text, plane = self.display, self.view.shape.plane
        return isinstance(text, Text) and plane is not None and text.has_own_colors

    def own_colors(self, now: float) -> Pixels:
        """Return those parts' red, green and blue, and how much they cover."""
        view, text, time = self.view, self.display, self.time(now)
        assert isinstance(text, Text)
        canvas, steps = view.canvas(self.effect, view.tuning)
        drawn = text.own_colors_on(canvas, self._drawn_time(now))
        for step in steps:
            drawn = step.lay(drawn)
        cover = drawn[:3].any(axis=0)
        if backdrop := self.backdrop:
            drawn[:3] += drawn[3] * view.draw(
                backdrop, time, _MOVING if view.tuning.speed else _HELD
            )
        np.maximum(drawn[:3].max(axis=0), cover, out=drawn[3])
        return drawn

    def coverage(self) -> Pixels:
        """Return one row: 0 for each light that `spacing` leaves dark, else 1."""
        tuning = self.view.tuning
        if not tuning.spacing:
            return np.ones((1, self.view.shape.size), np.float32)
        solid = replace(self.effect, painter=lambda *_: np.ones((1, 1), np.float32))
        return self.view.draw(solid, 0, tuning)[:1]

    def seconds_left(self, now: float) -> float:
        """Return how long the pixels go on changing, at the present speed."""
        tuning = self.view.tuning
        # A speed of 0 does not hold what a source moves.
        if not (tuning.speed or self.sources):
            return 0
        if self.effect.is_display:
            canvas, _ = self.view.canvas(self.effect, tuning)
            display = self.display
            if display is None or (display.needs_plane and canvas.plane is None):
                return 0
            if (display.moves if tuning.speed else display.moves_when_held)(canvas):
                return math.inf
            return self._seconds_left_of(self.backdrop, now) if tuning.speed else 0
        return self._seconds_left_of(self.effect, now)

    def _seconds_left_of(self, effect: Effect | None, now: float) -> float:
        if effect is None:
            return 0
        if effect.seconds is None:
            return math.inf
        return (effect.seconds - self.time(now)) / self.view.tuning.rate
