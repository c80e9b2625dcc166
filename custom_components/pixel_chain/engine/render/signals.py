"""Notifications, flashes and the ruler: which are running, and what they draw."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
import math
from typing import Final

import numpy as np

from ..chain.commands import NORMAL_PRIORITY, Batch, Flash, Notify, Ruler, is_test_light
from ..chain.following import sources_of
from ..chain.lights import Index, Rgbw, Rows, new_rows
from ..chain.plan import cut_ranges, part_of
from ..chain.shape import Shape
from ..chain.state import ChainState
from ..chain.views import View
from ..effects.canvas import Plane
from ..effects.displays import Gauge
from ..effects.inputs import Source
from .color import Colors, Levels, Tone, light_colors
from .notifications import draw_notification, lit, scrolls_alike
from .overlays import Overlay

# On one chain or segment.
MAX_NOTIFICATIONS: Final = 64

_BLINK_SECONDS: Final = 1.0
# How long a gauge with `while_active` waits for its source to start.
_WAITING_SECONDS: Final = 60

type _Request = Notify | Ruler | Flash
# A colour and a brightness. On a dimmer only the brightness differs.
type _Mark = tuple[Rgbw, int]

_GREEN: Final = (0, 255, 0, 0), 255
_BLUE: Final = (0, 0, 255, 0), 160
_RED: Final = (255, 0, 0, 0), 255
# A stroke of the figure is about this share of the shorter side.
_STROKE: Final = 1 / 8


def ruler_rows(shape: Shape, channels: int) -> Rows:
    """Return the ruler's row for each of a view's lights."""
    rows = new_rows(shape.size, channels)
    if shape.plane is None:
        marks = _counting_marks(shape)
    else:
        marks = [(shape.placed[part], mark) for part, mark in _letter_f(shape.plane)]
    for positions, (rgbw, level) in marks:
        rows["on"][positions] = True
        rows["rgbw"][positions], rows["level"][positions] = rgbw, level
    return rows


def _counting_marks(shape: Shape) -> list[tuple[Index, _Mark]]:
    used, tenths = np.flatnonzero(~shape.unused), np.arange(9, shape.size, 10)
    return [(tenths, _BLUE), (used[-1:], _RED), (used[:1], _GREEN)]


def _letter_f(plane: Plane) -> list[tuple[Index, _Mark]]:
    """Return the pixels of a letter that no turn or mirror leaves as it is."""
    x, y = plane.x - plane.x.min(), plane.y - plane.y.min()
    width, height = x.max() + 1, y.max() + 1
    # Where LEDs lie far apart, a thin stroke would pass between them.
    pitch = plane.width / plane.extent[0]
    stroke = max(int(min(width, height) * _STROKE), math.ceil(2 * pitch - 1))
    middle = (height - stroke) // 2
    arm = (y >= middle) & (y < middle + stroke) & (x < math.ceil(width * 2 / 3))
    return [
        (np.flatnonzero(arm), _RED),
        (np.flatnonzero(x < stroke), _BLUE),
        (np.flatnonzero(y < stroke), _GREEN),
    ]


@dataclass(frozen=True, eq=False, slots=True)
class _Signal:
    """A request that is running, on lights (numbers) and views (keys)."""

    request: _Request
    targets: Sequence[int | str]
    began: float
    # Earlier than `began` for a text that was sent again, and scrolls on.
    drawn_since: float
    overlay: Overlay
    # Whether the signal is unseen, as its source does not run yet.
    waits: bool = False
    sources: frozenset[Source] = frozenset()

    def notifies(self, view_key: str) -> bool:
        return isinstance(self.request, Notify) and self.request.view_key == view_key

    @property
    def id(self) -> str | None:
        return self.request.id if isinstance(self.request, Notify) else None

    def replaces(self, old: _Signal) -> bool:
        """Return whether an older signal has this one's id, or is hidden for good."""
        if isinstance(self.request, Ruler):
            # A view has one ruler, so one of 0 seconds ends it.
            return True
        if self.id is not None:
            return old.id == self.id
        return (
            old.id is None
            and old.overlay.priority <= self.overlay.priority
            and old.overlay.ends <= self.overlay.ends
            and self.overlay.hides(old.overlay)
        )


class Signals:
    """A chain's running signals, the oldest first."""

    def __init__(self, state: ChainState, tone: Tone) -> None:
        self._state = state
        self._running: list[_Signal] = []
        self.configure(tone, 0)

    def configure(self, tone: Tone, now: float) -> None:
        """Follow new options, segments and readings.

        A signal ends with its segment, and with the source that it lasts for.
        """
        # Or a gauge that has given up waiting would come back.
        self._drop_ended(now)
        # A signal must be seen on the shortest segment too.
        self._tone = replace(tone, dithering=False)
        self._running = [
            new
            for old in self._running
            if (new := self._make(old.request, old.targets, old.began, old.drawn_since))
            and (old.waits or not new.waits)
        ]

    def sources(self, now: float) -> set[Source]:
        """Return what the notifications that have time left follow."""
        running = (each for each in self._running if now < each.overlay.ends)
        return {source for each in running for source in each.sources}

    def follow(self, changed: set[Source], now: float) -> bool:
        """Show or end gauges with `while_active`. Return whether any switched."""
        switches = any(
            each.waits != _waits(each.request, self._state)
            for each in self._running
            if not each.sources.isdisjoint(changed) and isinstance(each.request, Notify)
        )
        if switches:
            self.configure(self._tone, now)
        return switches

    def rewrite(self, change: Callable[[Notify], Notify], now: float) -> bool:
        """Change the notifications, which run on. Return whether any differs."""
        self._drop_ended(now)
        differs = False
        for place, old in enumerate(self._running):
            if not isinstance(notify := old.request, Notify):
                continue
            if (notify := change(notify)) != old.request:
                began = old.began
                if notify.while_active:
                    # A gauge may have to wait anew, for a state under the new id.
                    notify = replace(notify, seconds=began + notify.seconds - now)
                    began = now
                new = self._make(notify, old.targets, began, old.drawn_since)
                self._running[place], differs = new or old, True
        return differs

    def overlays(self, now: float) -> list[Overlay]:
        """Return the overlays of the signals that have time left."""
        self._drop_ended(now)
        return [signal.overlay for signal in self._running]

    def any_shown(self, now: float) -> bool:
        """Return whether a signal has time left, other than a gauge that waits."""
        return any(now < each.overlay.ends and not each.waits for each in self._running)

    def take(self, batch: Batch, now: float) -> None:
        """Start and end what a batch asks for."""
        self._drop_ended(now)
        for request in batch.overlays:
            if isinstance(request, Notify) and not request.seconds:
                self._end(request)
            else:
                self._start(request, [request.view_key], now)
        for flash, targets in batch.flashes.items():
            self._start(flash, targets, now)

    def has_room_for(self, notify: Notify, now: float) -> bool:
        """Return whether a notification would be kept, if need be by evicting one."""
        above = sum(
            now < signal.overlay.ends
            and signal.overlay.priority > notify.priority
            and (notify.id is None or signal.id != notify.id)
            for signal in self._running
            if signal.notifies(notify.view_key)
        )
        return above < MAX_NOTIFICATIONS

    def notifications(self, now: float) -> list[Notify]:
        """Return the notifications that have time left."""
        requests = (each.request for each in self._running if now < each.overlay.ends)
        return [each for each in requests if isinstance(each, Notify)]

    def trial_shape(self, now: float) -> Shape | None:
        """Return the unsaved shape that a ruler is showing, if any."""
        requests = (each.request for each in self._running if now < each.overlay.ends)
        shapes = (each.shape for each in requests if isinstance(each, Ruler))
        return next((shape for shape in shapes if shape is not None), None)

    def end_test_lights(self) -> bool:
        """End rulers and test colours. Return whether there were any."""
        before = len(self._running)
        self._drop(lambda signal: is_test_light(signal.request))
        return len(self._running) < before

    def end_all(self) -> None:
        """End every signal."""
        self._running = []

    def _drop(self, ends: Callable[[_Signal], bool]) -> None:
        self._running = [signal for signal in self._running if not ends(signal)]

    def _drop_ended(self, now: float) -> None:
        self._drop(lambda signal: now >= signal.overlay.ends)

    def _end(self, notify: Notify) -> None:
        """End one id, or everything, that lies inside a view or its ranges."""
        if (view := self._state.views.get(notify.view_key)) is not None:
            # An id says which one is meant, wherever on the view it lies.
            shape = view.shape if notify.id else _covered(view, notify) or view.shape
            self._drop(
                lambda signal: (
                    notify.id in {None, signal.id}
                    and bool(shape.holds(signal.overlay.lights).all())
                    and not notify.spared.issuperset(signal.overlay.lights.flat)
                )
            )

    def _start(
        self, request: _Request, targets: Sequence[int | str], now: float
    ) -> None:
        beside = [
            old
            for old in self._running
            if old.targets == targets and type(old.request) is type(request)
        ]
        alike = (
            old.drawn_since for old in beside if scrolls_alike(old.request, request)
        )
        drawn_since = min(alike, default=now)
        if (new := self._make(request, targets, now, drawn_since)) is None:
            return
        for old in list(filter(new.replaces, beside)):
            beside.remove(old)
            self._running.remove(old)
        self._running.append(new)
        if isinstance(request, Notify) and len(beside) >= MAX_NOTIFICATIONS:
            self._running.remove(min(*beside, new, key=lambda s: s.overlay.priority))

    def _make(
        self,
        request: _Request,
        targets: Sequence[int | str],
        began: float,
        drawn_since: float,
    ) -> _Signal | None:
        """Return a request's signal, or None if its views are gone."""
        state, tone, waits = self._state, self._tone, False
        if isinstance(request, Flash):
            lights = _lights_of(state, targets)
            if not len(lights):
                return None
            overlay = _flash(request, lights, state.lights[lights], tone, began)
        elif (view := state.views.get(request.view_key)) is None:
            return None
        elif isinstance(request, Ruler):
            overlay = _ruler(request, view, tone, began)
        elif (shape := _covered(view, request)) is None:
            return None
        elif waits := _waits(request, state):
            overlay = _unseen(request, shape, began)
        else:
            drawing = draw_notification(state, view, request, tone)
            varies = drawing.moves or bool(drawing.following)
            overlay = Overlay(
                lights=shape.lights,
                draw=_in_light(drawing.at, tone.levels, varies, drawn_since),
                moves=drawing.moves,
                following=drawing.following,
                ends=began + request.seconds,
                priority=request.priority,
            )
            if request.transparent:
                opacity = _in_light(drawing.opacity, tone.share, varies, drawn_since)
                overlay = replace(overlay, opacity=opacity)
        if not isinstance(request, Ruler) and request.spared:
            overlay = overlay.without(request.spared)
        sources = sources_of(request) if isinstance(request, Notify) else frozenset()
        return _Signal(request, targets, began, drawn_since, overlay, waits, sources)


def _lights_of(state: ChainState, targets: Sequence[int | str]) -> Index:
    members = np.zeros(len(state.lights), np.bool_)
    members[[target for target in targets if isinstance(target, int)]] = True
    for key in state.views.keys() & set(targets):
        members[state.views[key].lights] = True
    return np.flatnonzero(members)


def _flash(
    flash: Flash, lights: Index, rows: Rows, tone: Tone, began: float
) -> Overlay:
    lit(rows, flash.rgbw, flash.brightness, flash.kelvin)
    bright = tone.levels(light_colors(rows, tone))
    dark = np.zeros((1, 1), np.float32)
    return Overlay(
        lights=lights,
        draw=lambda now: bright if (now - began) / _BLINK_SECONDS % 1 < 0.5 else dark,
        moves=True,
        ends=began + flash.seconds,
        priority=NORMAL_PRIORITY,
    )


def _covered(view: View, notify: Notify) -> Shape | None:
    """Return a notification's part of a view, or None if the view has lost it all."""
    if notify.ranges and not cut_ranges(notify.ranges, view.shape.size):
        return None
    return part_of(view.shape, notify.ranges)


def _waits(notify: Notify, state: ChainState) -> bool:
    """Return whether a notification is for a source that does not run."""
    gauge = notify.command.tuning and notify.command.tuning.display
    return (
        notify.while_active
        and isinstance(gauge, Gauge)
        and not gauge.runs(state.inputs[gauge.source])
    )


def _unseen(notify: Notify, shape: Shape, began: float) -> Overlay:
    nothing = np.zeros((1, 1), np.float32)
    return Overlay(
        lights=shape.lights,
        draw=lambda _: nothing,
        moves=False,
        ends=began + min(notify.seconds, _WAITING_SECONDS),
        priority=notify.priority,
        opacity=lambda _: nothing,
    )


def _in_light(
    draw: Callable[[float], Colors],
    to_light: Callable[[Colors], Levels],
    moves: bool,
    since: float,
) -> Callable[[float], Levels]:
    if moves:
        return lambda now: to_light(draw(now - since))
    still = to_light(draw(0))
    return lambda _: still


def _ruler(ruler: Ruler, view: View, tone: Tone, began: float) -> Overlay:
    shape = ruler.shape or view.shape
    return Overlay(
        lights=shape.lights,
        draw=_still(light_colors(ruler_rows(shape, tone.channels), tone), tone),
        moves=False,
        ends=began + ruler.seconds,
        priority=NORMAL_PRIORITY,
    )


def _still(colors: Colors, tone: Tone) -> Callable[[float], Levels]:
    levels = tone.levels(colors)
    return lambda _: levels
