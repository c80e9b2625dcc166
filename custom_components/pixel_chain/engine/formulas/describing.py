"""Says in English what an effect draws, judging by its frames."""

from collections.abc import Callable
from itertools import groupby
from typing import Final

import numpy as np
from numpy.typing import NDArray

from ..effects.canvas import Canvas
from ..effects.shapes import Floats
from . import motion

# Eight seconds closely, and two minutes loosely. The rates are odd, so that a round
# period is not caught in the same phase each time.
_FRAMES: Final = 256
_FPS: Final = 31.7
_SLOW_FPS: Final = 2.13
# Movement is measured on at most so many cells: of a line, and of a panel's side.
_LINE_CELLS: Final = 120
_PANEL_CELLS: Final = 24
_DIM: Final = 0.35
# Lower levels give next to no light after gamma.
_LIT: Final = 0.1
# Lower levels round to 0.
_BLACK: Final = 0.002
_SAFE_FLASHES: Final = 3

# Each hue's name, and the degree at which it ends.
_HUES: Final = {
    "red": 14,
    "orange": 42,
    "yellow": 72,
    "green": 160,
    "cyan": 198,
    "blue": 255,
    "purple": 290,
    "magenta": 320,
    "pink": 346,
}
_BRIGHT: Final = (*_HUES, "white")
_NAMES: Final = (*_BRIGHT, *(f"dim {each}" for each in _BRIGHT), "dark")
_WHITE, _DARK = _NAMES.index("white"), _NAMES.index("dark")


def _color_numbers(pixels: Floats) -> NDArray[np.intp]:
    """Return each pixel's place in `_NAMES`. The channels are the first axis."""
    red, green, blue = pixels
    hue = np.degrees(np.arctan2(3**0.5 * (green - blue), 2 * red - green - blue)) % 360
    named = np.searchsorted(list(_HUES.values()), hue) % len(_HUES)
    peak = pixels.max(axis=0)
    pale = pixels.min(axis=0) > 0.75 * peak
    named = np.where(pale, _WHITE, named) + (peak < _DIM) * len(_BRIGHT)
    return np.where(peak < _LIT, _DARK, named)


class _Film:
    """A run of frames, shrunk to a grid, and the counts taken before shrinking."""

    def __init__(
        self, draw: Callable[[float], Floats], canvas: Canvas, fps: float
    ) -> None:
        self.fps = fps
        if plane := canvas.plane:
            shrink = max(1, max(plane.width, plane.height) / _PANEL_CELLS)
            x, y = ((each / shrink).astype(np.intp) for each in (plane.x, plane.y))
        else:
            shrink = max(1, canvas.count / _LINE_CELLS)
            x = (np.arange(canvas.count) / shrink).astype(np.intp)
            y = np.zeros_like(x)
        width, height = int(x.max()) + 1, int(y.max()) + 1
        cells = y * width + x
        members = np.maximum(np.bincount(cells, minlength=width * height), 1)
        grids, colors, peaks, first = [], [], [], draw(0)
        self.change = 0.0
        for frame in range(_FRAMES):
            pixels = draw(frame / fps)
            grids.append([np.bincount(cells, row, len(members)) for row in pixels])
            numbers = _color_numbers(pixels)
            colors.append(np.bincount(numbers, minlength=len(_NAMES)))
            peaks.append(pixels.max())
            self.change = max(self.change, float(np.abs(pixels - first).max()))
        grid = (np.array(grids) / members).astype(np.float32)
        self.grid: Floats = grid.reshape(_FRAMES, 3, height, width)
        self.colors = np.array(colors) / canvas.count
        self.peak = float(max(peaks))


def _percent(share: float) -> str:
    return "under 1%" if 0 < share < 0.01 else f"{share:.0%}"


def _seconds(seconds: float) -> str:
    return f"{float(f'{seconds:.2g}'):g} s"


def _colors(shares: NDArray[np.float64]) -> str:
    lit = shares.mean(axis=0)[:_DARK]
    lit /= lit.sum()
    main = [each for each in np.argsort(-lit, kind="stable") if lit[each] >= 0.04]
    return f"Colors: {', '.join(f'{_NAMES[k]} {lit[k]:.0%}' for k in main)}."


def _coverage(shares: NDArray[np.float64], peak: float) -> str:
    lit = shares[:, :_DARK].sum(axis=1)
    least, most, usual = map(_percent, (lit.min(), lit.max(), lit.mean()))
    share = usual if least == most else f"{least} to {most}, on average {usual}"
    return f"Pixels lit: {share}. The brightest reaches {peak:.0%}."


def _layout(film: _Film) -> list[str]:
    """Name the colours along each axis, where they stay in their places."""
    numbers = _color_numbers(film.grid.swapaxes(0, 1))
    axes = {"From start to end": 1}
    if numbers.shape[1] > 1:
        axes = {"From left to right": 1, "From top to bottom": 2}
    said = []
    for label, across in axes.items():
        shares = np.array(
            [(numbers == k).mean(axis=(0, across)) for k in range(len(_NAMES))]
        )
        runs = [
            f"{_NAMES[k]} {len(list(run)) / shares.shape[1]:.0%}"
            for k, run in groupby(shares.argmax(axis=0))
        ]
        if 1 < len(runs) <= 12 and shares.max(axis=0).mean() > 0.7:
            said.append(f"{label}, mostly: {', '.join(runs)}.")
    return said


def _travel(film: _Film) -> list[str]:
    straight, round_middle = motion.tracks(film.grid)
    return _travel_along(straight, film.fps) or _travel_along(round_middle, film.fps)


def _travel_along(tracks: list[motion.Track], fps: float) -> list[str]:
    said = []
    for track in tracks:
        found = motion.velocities(track) * fps
        moving = found[found != 0]
        if len(moving) < len(found) / 2:
            continue
        signs = np.sign(moving)
        if abs(signs.mean()) > 0.7:
            way = track.forward if signs.mean() > 0 else track.backward
        elif abs(signs.mean()) < 0.4 and len(moving) > len(found) * 0.7:
            way = f"both {track.forward} and {track.backward}"
        else:
            continue
        slow, usual, fast = np.quantile(np.abs(moving), (0.1, 0.5, 0.9))
        pace = f" ({track.span} in about {_seconds(1 / usual)})"
        # An edge that creeps jumps a whole pixel at a time, which looks faster.
        is_steady = len(moving) == len(found) and fast < 1.3 * slow
        said.append(f"It moves {way}{pace if is_steady else ''}.")
    return said


def _pulse(film: _Film) -> list[str]:
    """Give the rhythm of the whole light's brightness, if it has one."""
    level = film.grid.max(axis=1).mean(axis=(1, 2))
    turns = np.flatnonzero(motion.swings(level[:, None], max(level.max() / 3, 0.05)))
    periods = turns[3:] - turns[1:-2]
    if len(periods) < 2 or periods.std() > periods.mean() / 8 + 0.5:
        return []
    period = periods.mean() / film.fps
    return [f"As a whole it brightens and dims about every {_seconds(period)}."]


def _movement(close: _Film, loose: _Film) -> list[str]:
    if max(close.change, loose.change) < _BLACK:
        return ["It stands still for the first two minutes."]
    step = np.abs(np.diff(close.grid, axis=0))
    # The loose film would show anything quick as something slow.
    is_slow = step.max() * close.fps < 1
    said = _travel(close) or (_travel(loose) if is_slow else [])
    if not said:
        pace = "slowly" if is_slow else "over time"
        said = [f"It changes {pace}. No direction could be measured."]
    flashes = motion.flashes(close.grid, close.fps)
    if flashes > _SAFE_FLASHES:
        warning = f"WARNING: it flashes, {flashes:.0f} or more times a second."
        return [*said, f"{warning} Over {_SAFE_FLASHES} can cause seizures."]
    rate = f" (at most about {flashes:g} a second)" if flashes >= 1 else ""
    said += _pulse(close) or _pulse(loose)
    return [*said, f"No rapid flashing{rate}."]


def describe(draw: Callable[[float], Floats], canvas: Canvas) -> str:
    """Describe the first two minutes. `draw` gives three rows for a time."""
    close, loose = _Film(draw, canvas, _FPS), _Film(draw, canvas, _SLOW_FPS)
    peak = max(close.peak, loose.peak)
    if peak < _BLACK:
        return "It is all black for the first two minutes."
    if peak < _LIT:
        return f"It is nearly black: the brightest pixel reaches {_percent(peak)}."
    # The loose film may miss a short event at the start.
    shares = (loose if loose.peak >= _LIT else close).colors
    return " ".join(
        [
            _colors(shares),
            _coverage(shares, peak),
            *_layout(loose),
            *_movement(close, loose),
        ]
    )
