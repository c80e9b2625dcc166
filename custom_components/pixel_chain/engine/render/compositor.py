"""From a chain's state and a clock reading to a frame.

A frame is: the lights' colours, their effects, fades, gamma and white balance,
and then the overlays.
"""

from collections.abc import Iterator

import numpy as np

from ..chain.lights import Index, Rows, brightness
from ..chain.state import ChainState, Change, Edit
from .color import Colors, Frame, Levels, Tone, resting_light
from .fades import SHORTEST_SECONDS, Fades, halted_rows
from .overlays import Overlay, Overlays
from .stagger import Stagger
from .tint import Dyes, Layer, layers_on, with_layers


class Compositor:
    """Draws one chain. Lights at rest are worked out once, when they change."""

    def __init__(self, state: ChainState, tone: Tone) -> None:
        self._state = state
        count = state.geometry.lights
        self.fades = Fades(tone.channels, count)
        self.overlays = Overlays(count)
        # The rows that the colours stand for, and those that their fades left.
        self._rows, self._origins = state.lights.copy(), state.lights.copy()
        self._numbers = state.show_numbers.copy()
        self._colors: Colors = np.zeros((tone.channels, count), np.float32)
        self._dyes = Dyes(self._colors, np.zeros(count, np.float32))
        self._resting = Frame(np.zeros_like(self._colors))
        self._raised: Index = np.empty(0, np.intp)
        self.configure(tone)

    def configure(self, tone: Tone) -> None:
        """Take up new options or segments. Fades and effects go on."""
        self._tone = tone
        self._stagger = Stagger(len(self._rows), tone)
        self._layers: list[Layer] = []
        self._read_shows(self._read_lights(self._state.chain.lights))
        self._find_seen_layers()
        self.fades.aim(self._colors, self._layers, tone)

    def update(self, change: Change, now: float) -> None:
        """Follow a change of the state, fading from what is being shown."""
        fading = change.index[change.seconds >= SHORTEST_SECONDS]
        if len(fading):
            self._origins.put(fading, self._reached(fading, now))
        if len(fading) or now < self.fades.until:
            self.fades.start(change, self._dyes, self._layers, self._tone, now)
        changed = self._read_lights(change.index)
        if self._layers or self._state.shows:
            self._read_shows(changed)
            self._find_seen_layers()
        elif self.fades.leaving or self._seen_leaving:
            self._find_seen_layers()
        if now < self.fades.until:
            self.fades.aim(self._colors, self._layers, self._tone)

    def lay(self, overlays: list[Overlay]) -> None:
        """Replace the overlays with these, given oldest first."""
        self.overlays.arrange(overlays)
        self._find_seen_layers()

    def drop_ended_overlays(self, now: float) -> None:
        """Drop the overlays whose time is over."""
        if now >= self.overlays.next_end:
            self.overlays.drop_ended(now)
            self._find_seen_layers()

    def end_fades(self) -> None:
        """Bring all fades to their targets."""
        self.fades = Fades(*self._colors.shape)
        self._find_seen_layers()

    def stop_fades(self, index: Index, now: float) -> Edit:
        """Return the edit that holds these lights where their fades have got to."""
        fading = index[self.fades.remaining(now)[index] > 0]
        return Edit(fading, self._reached(fading, now))

    def brightness_reached(self, index: Index, now: float) -> float:
        """Return the brightness that the brightest of these lights has faded to."""
        origin, target = brightness(self._origins[index]), brightness(self._rows[index])
        remaining = self.fades.remaining(now)[index]
        return float((target + (origin - target) * remaining).max())

    def shown(self, index: Index, now: float) -> Colors:
        """Return the colours that these lights show, while some of them fade."""
        return self.fades.shown(index, self._colors, self._layers, now)

    def moves_after(self, now: float) -> bool:
        """Return whether the very next frames may differ, whatever sources do."""
        return (
            self.overlays.moving
            or (now < self.fades.until and not self._all_covered)
            or any(show.seconds_left(now) > 0 for show in self._seen_shows)
        )

    def sources_move_after(self, now: float) -> bool:
        """Return whether a visible show that has sources is moving."""
        return any(show.seconds_left(now) > 0 for show in self._following) or any(
            show.seconds_left(0) > 0 for show in self.overlays.following
        )

    def draw_effects(self, now: float) -> Iterator[object]:
        """Draw the visible effects one by one, so that `frame` finds them drawn."""
        layers = self._seen_layers
        yield from self._draw_seen(now)
        # A command came meanwhile, whose effects `frame` would draw all at once.
        if self._seen_layers is not layers:
            yield from self._draw_seen(now)

    def _draw_seen(self, now: float) -> Iterator[object]:
        leaving = self._seen_leaving if now < self.fades.until else ()
        for layer in (*self._seen_layers, *leaving):
            yield layer.tint.draw(now)
        for overlay in self.overlays.seen:
            yield overlay.draw(now)

    def frame(self, now: float) -> Frame:
        """Return this moment's frame: the same one for as long as all is at rest."""
        self.drop_ended_overlays(now)
        frame = self._resting if self._all_covered else self._own_frame(now)
        unused = self._state.unused
        # A light may have become unused in the middle of its fade.
        if not self.overlays.seen and not (
            len(unused) and frame.levels[:, unused].any()
        ):
            return frame
        levels = frame.levels * frame.scale
        for overlay in self.overlays.seen:
            overlay.lay_over(levels, now, self._tone.full)
        levels[:, unused] = 0
        return Frame(levels, frame.dimming)

    def _own_frame(self, now: float) -> Frame:
        colors, layers, tone = self._colors, self._seen_layers, self._tone
        if now < self.fades.until:
            frame = self.fades.frame(self._seen_leaving, colors, layers, tone, now)
            if tone.dithering and tone.channels == 4:
                return self._white_led_first(frame)
            return frame
        if layers:
            return Frame(tone.levels(with_layers(colors, layers, now)))
        return self._resting

    def _white_led_first(self, frame: Frame) -> Frame:
        """Leave a fading colour temperature's first step to the white LED, as at rest.

        Dithering would else light some groups in red alone.
        """
        old, new = self._origins, self._rows
        was_white = (old["kelvin"] > 0) & (old["effect"] == 0)
        is_white = (new["kelvin"] > 0) & (new["effect"] == 0)
        levels = frame.levels * frame.scale
        levels[:3] *= ~(is_white & (was_white | ~old["on"]) & (levels[3] < 1))
        return Frame(levels, frame.dimming)

    def _reached(self, index: Index, now: float) -> Rows:
        """Return the rows that show what these lights show now."""
        rows: Rows = self._rows.take(index)
        remaining = self.fades.remaining(now)[index]
        if (midway := remaining > 0).any():
            rows[midway] = halted_rows(
                self._origins[index[midway]],
                rows[midway],
                remaining[midway],
                self.shown(index[midway], now),
                self._tone,
            )
        return rows

    def _read_lights(self, index: Index) -> Index:
        """Compute these lights' colours. Return every light that may have changed."""
        if self._tone.dithering:
            index = np.concatenate([index, self._raised])
        rows = self._state.lights.take(index)
        self._rows.put(index, rows)
        # A copy, as the last frame may still be looked at.
        levels: Levels = self._resting.levels.copy()
        colors, levels[:, index] = resting_light(rows, self._tone)
        self._colors[:, index] = colors
        if self._state.shows:
            # A colour that is lifted takes its effect's background along.
            lifted = colors.max(axis=0)
            self._dyes.brightness[index] = np.maximum(brightness(rows) / 255, lifted)
        if self._tone.dithering:
            raised = self._raised = self._keep_views_lit()
            levels[:, raised] = self._tone.levels(self._colors[:, raised])
            index = np.concatenate([index, raised])
        self._resting = Frame(levels)
        return index

    def _keep_views_lit(self) -> Index:
        """Raise, and return, one light of each lit view that dithering leaves dark."""
        raised, on = [], self._rows["on"]
        for view in self._state.views.values():
            lit = view.lights[on[view.lights]]
            if len(lit):
                factors = self._stagger.to_emit(self._colors[:, lit], lit)
                if (least := factors.min()) > 1:
                    raised.append(lit[factors.argmin()])
                    self._colors[:, raised[-1]] *= least
        return np.array(raised, np.intp)

    def _read_shows(self, changed: Index) -> None:
        """Give each show a layer, reusing the layers of unchanged shows."""
        numbers = self._state.show_numbers
        stale = {*np.unique([numbers[changed], self._numbers[changed]]).tolist()}
        self._numbers[changed] = numbers[changed]
        old = {layer.show: layer for layer in self._layers}
        self._layers = []
        for number, show in self._state.shows.items():
            layer = old.get(show)
            if layer is None or number in stale or not layer.is_in_tune:
                shape = show.view.shape
                lights = shape.lights[numbers[shape.selection] == number]
                layer = Layer(show, lights, self._dyes, self._tone)
            self._layers.append(layer)

    def _find_seen_layers(self) -> None:
        seen = ~self.overlays.covered
        self._all_covered = not seen.any()
        self._seen_layers = layers_on(seen, self._layers)
        shows = [layer.show for layer in self._seen_layers]
        self._seen_shows = [show for show in shows if not show.sources]
        self._following = [show for show in shows if show.sources]
        self._seen_leaving = layers_on(seen, self.fades.leaving)
