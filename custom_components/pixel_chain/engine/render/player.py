"""Plays a chain: takes batches, gives frames, and keeps the chain's own clock."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial
import math

import numpy as np
from numpy.typing import NDArray

from ..bridge.pacer import Drawn
from ..chain.commands import Batch, Notify
from ..chain.lights import Index, brightness, scale
from ..chain.rules import end_dark_shows, resolve
from ..chain.shape import Shape
from ..chain.state import ChainState, Edit
from ..effects.inputs import Source
from .color import Frame
from .compositor import Compositor
from .current import Meter, Need
from .encoder import Encoded, Encoder, RenderOptions
from .live import Live
from .signals import Signals

type Watcher = Callable[[bytes], None]


class Player:
    """A chain's state, and the way to its bytes. `now` is a monotonic clock's reading.

    While it is held, frames are black and the chain's clock stands still, so
    that a fade or a wipe begins when the supply is ready to show it.

    Frames may be drawn ahead of their moment, so the pacer must hear of each change.
    """

    def __init__(self, state: ChainState, options: RenderOptions, now: float) -> None:
        self.state = state
        self.options = options
        self.meter = Meter(now)
        geometry = state.geometry
        self._compositor = Compositor(state, options.tone)
        self._signals = Signals(state, options.tone)
        self.live = Live(state.chain.shape, options)
        self._encoder = Encoder(geometry, options)
        self._black = Frame(np.zeros((geometry.channels, geometry.lights), np.float32))
        # A frame's floats take four times its bytes. Only the frame drawn last keeps
        # them, and those drawn for a watcher.
        self._drawn = self._black, self._encoder.encode(self._black)
        self._shown = self._drawn[1]
        self._shown_frame: Frame | None = None
        # The time of the frame shown, or of a later change. Previews are drawn for it.
        self._shown_time = now
        # Whether frames after the one shown may differ with no new command.
        self.moving = False
        self._held_since: float | None = None
        self._seconds_held = 0.0
        self._signal_ends: set[float] = set()
        self._watchers: list[Watcher] = []

    @property
    def current_limited(self) -> bool:
        """Whether a current limit has dimmed the frame that is shown."""
        return bool(np.min(self._shown.kept) < 1)

    def watch(self, watcher: Watcher) -> Callable[[], None]:
        """Have each frame shown to a watcher. Return the function that ends that."""
        self._watchers.append(watcher)
        return partial(self._watchers.remove, watcher)

    def _time(self, now: float) -> float:
        """Return the chain's clock. Sources go by `now`, which is never held."""
        self.state.inputs.moment = now
        moment = now if self._held_since is None else self._held_since
        return moment - self._seconds_held

    def hold(self, held: bool, now: float) -> None:
        """Stop the clock and go black, or go on from where it stopped."""
        if held and self._held_since is None:
            self._held_since = now
        elif not held and self._held_since is not None:
            self._seconds_held += now - self._held_since
            self._held_since = None

    def configure(
        self, options: RenderOptions, shapes: Mapping[str, Shape], now: float
    ) -> None:
        """Take up new options and segments. Fades and effects go on."""
        time = self._shown_time = self._time(now)
        self.options = options
        self.state.shape_views(shapes, time)
        self._encoder = Encoder(self.state.geometry, options)
        self._drawn = self._drawn[0], self._encoder.encode(self._drawn[0])
        self._shown_frame = None
        self._compositor.configure(options.tone)
        self._signals.configure(options.tone, time)
        self.live.configure(self.state.chain.shape, options)
        self._lay_overlays(time)

    def _lay_overlays(self, time: float) -> None:
        signals = self._signals.overlays(time)
        self._signal_ends = {each.ends for each in signals}
        self._compositor.lay(self.live.overlays(time) + signals)

    def show_live(self, frame: tuple[bytes, int] | None, now: float) -> None:
        """Take a stream's bytes and a pixel's width in them, or None at its end."""
        showed = self.live.shows
        if frame is None:
            self.live.end()
        else:
            self.live.show(*frame)
        if self.live.shows != showed:
            self._lay_overlays(self._time(now))

    def apply(
        self, batch: Batch, now: float, *, commanded: bool = True
    ) -> Index | None:
        """Apply a batch. Return the lights that it edited, or None for no edit.

        Streams and test lights heed what is `commanded`, not a playlist's next entry.
        """
        time = self._shown_time = self._time(now)
        stopped = self._stop_fades(batch.stops, time)
        edits = resolve(self.state, batch)
        if not commanded and len(edits) == 1 and len(edits[0].index):
            edited = self._edit_within_fade(edits[0], time)
        else:
            edited = self._edit(edits, time)
        switched = commanded and self.live.take(batch, time)
        if commanded and batch.ends_test_lights:
            switched |= self._signals.end_test_lights()
        if switched or batch.overlays or batch.flashes:
            self._signals.take(batch, time)
            self._lay_overlays(time)
        if stopped is None:
            return edited
        return stopped if edited is None else np.union1d(stopped, edited)

    def sources(self, now: float) -> set[Source]:
        """Return what the running effects and the notifications follow."""
        shown = {each for show in self.state.shows.values() for each in show.sources}
        return shown | self._signals.sources(self._time(now))

    def follow_inputs(self, changed: set[Source], now: float) -> bool:
        """Take up new readings. Return whether notifications began or ended."""
        time = self._shown_time = self._time(now)
        if switched := self._signals.follow(changed, time):
            self._lay_overlays(time)
        return switched

    def rewrite_notifications(
        self, change: Callable[[Notify], Notify], now: float
    ) -> bool:
        """Change the notifications, which run on. Return whether any differs."""
        time = self._time(now)
        if differs := self._signals.rewrite(change, time):
            self._lay_overlays(time)
        return differs

    def has_room_for(self, notify: Notify, now: float) -> bool:
        """Return whether a notification would be kept."""
        return self._signals.has_room_for(notify, self._time(now))

    def notifications(self, now: float) -> list[Notify]:
        """Return the notifications that have time left."""
        return self._signals.notifications(self._time(now))

    def trial_shape(self, now: float) -> Shape | None:
        """Return the unsaved shape that a ruler is showing, if any."""
        return self._signals.trial_shape(self._time(now))

    def end_dark_shows(self, now: float) -> Index | None:
        """Switch off, and return, the lights that an effect has left dark."""
        time = self._shown_time = self._time(now)
        return self._edit(end_dark_shows(self.state, time), time)

    def _edit(self, edits: Sequence[Edit], time: float) -> Index | None:
        if not edits:
            return None
        change = self.state.apply(edits, time)
        self._compositor.update(change, time)
        return change.index

    def _edit_within_fade(self, entry: Edit, time: float) -> Index | None:
        """Show a playlist's next entry, and let a fade of brightness go on."""
        compositor, index = self._compositor, entry.index
        transition = float(np.max(entry.seconds))
        seconds_left = compositor.fades.seconds_left(index, time)
        reached = compositor.brightness_reached(index, time)
        target = brightness(self.state.lights[index]).max()
        if (
            not seconds_left > transition
            or round(reached) == target
            # The entry has a brightness of its own.
            or brightness(entry.rows).max() != target
        ):
            return self._edit([entry], time)
        shown, dimmed = compositor.shown(index, time), entry.rows.copy()
        scale(dimmed, max(reached, 1))
        self._edit([replace(entry, rows=dimmed, seconds=0.0)], time)
        self._edit([Edit(index, entry.rows, seconds_left)], time)
        compositor.fades.crossfade(index, shown, transition, time)
        return index

    def _stop_fades(self, view_keys: Sequence[str], time: float) -> Index | None:
        state, compositor = self.state, self._compositor
        edits = [
            edit
            for key in state.views.keys() & view_keys
            if len((edit := compositor.stop_fades(state.views[key].lights, time)).index)
        ]
        if not edits:
            return None
        running = set(state.shows)
        change = state.apply(edits, time)
        # An effect that was fading out goes on from where it is.
        leaving = {
            (layer.show.effect, layer.show.view): layer.show
            for layer in compositor.fades.leaving
        }
        for number in state.shows.keys() - running:
            show = state.shows[number]
            state.shows[number] = leaving.get((show.effect, show.view), show)
        compositor.update(change, time)
        return change.index

    def need(self, now: float) -> Need:
        """Return what the lights ask of the supply."""
        time = self._time(now)
        if self._signals.any_shown(time) or self.live.has_light or self.state.any_on:
            return Need.LIGHT
        fading = time < max(self._compositor.fades.until, self.live.fades_until)
        return Need.FADING if fading else Need.NOTHING

    def seconds_to_next_end(self, now: float) -> float | None:
        """Return how soon lights go dark or an overlay ends, if either will."""
        if self._held_since is not None:
            return None
        time = self._time(now)
        ends = [
            show.seconds_left(time)
            for show in self.state.shows.values()
            if show.switches_off
        ]
        compositor = self._compositor
        compositor.drop_ended_overlays(time)
        # A covered notification's end changes no frame, but its light's state.
        untils = (
            compositor.overlays.next_end,
            compositor.fades.until,
            *self._signal_ends,
        )
        ends += [until - time for until in untils if time < until < math.inf]
        return min(ends, default=None)

    def last_frame(self, now: float) -> bytes:
        """Return a frame that may stay: no fade is left halfway, and no overlay."""
        self._signals.end_all()
        self._signal_ends = set()
        self._compositor.lay([])
        self._compositor.end_fades()
        return self.frame(now)

    def frame(self, now: float) -> bytes:
        """Draw and show this moment's frame, and return the chips' bytes."""
        drawn = self.draw(now)
        drawn.on_shown(now)
        return drawn.chip_bytes

    def draw_parts(self, moment: float) -> Iterable[object]:
        """Draw a frame's effects one by one, so that `draw` finds them done."""
        if self._held_since is not None:
            return ()
        return self._compositor.draw_effects(self._time(moment))

    def draw(self, moment: float) -> Drawn:
        """Draw a frame. The meter, the watchers and the preview get it when shown."""
        time, compositor = self._time(moment), self._compositor
        if self._held_since is None:
            frame, moving = compositor.frame(time), compositor.moves_after(time)
            sources_move = not moving and compositor.sources_move_after(time)
            moving |= sources_move
            # Drawing a later frame would end an overlay before its time.
            foreseeable_until = compositor.overlays.next_end + self._seconds_held
        else:
            # Some chips wake up lit, so every frame of black must be sent.
            frame, moving, foreseeable_until = self._black, True, -math.inf
            sources_move = False
        if frame is not self._drawn[0]:
            self._drawn = frame, self._encoder.encode(frame)
        encoded, watched = self._drawn[1], frame if self._watchers else None
        on_shown = partial(self._show, encoded, watched, time, moving)
        return Drawn(
            encoded.chip_bytes, moving, foreseeable_until, on_shown, sources_move
        )

    def _show(
        self,
        encoded: Encoded,
        frame: Frame | None,
        time: float,
        moving: bool,
        now: float,
    ) -> None:
        self._shown_frame = frame
        self._shown, self._shown_time, self.moving = encoded, time, moving
        self.meter.record(encoded.current_ma, now)
        for watcher in self._watchers:
            watcher(encoded.chip_bytes)

    def preview(self) -> NDArray[np.uint8]:
        """Return the last frame as screen colours: R, G and B for each light."""
        frame, encoded = self._drawn
        if encoded is not self._shown:
            self.state.inputs.moment = self._shown_time + self._seconds_held
            frame = self._shown_frame or self._compositor.frame(self._shown_time)
        return frame.on_screen(self.options.tone, self._shown.kept)
