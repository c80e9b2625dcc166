"""Measures how the pattern in a run of frames travels and flashes."""

from typing import Final, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..effects.shapes import Floats

# The gaps between compared frames, and the largest shift that is tried, in cells.
_LAGS: Final = (1, 2, 3, 4, 6, 8, 11, 16, 23, 32, 45, 64, 90)
_REACH: Final = 5
_STRETCHES: Final = 12
# A shift is a movement if it leaves less than this share of the frames' difference.
_MATCH: Final = 0.4
_SPOKES: Final = 32


class Track(NamedTuple):
    """Frames that are laid out so that one way of moving is along the last axis."""

    # By frame, channel, lane and cell.
    film: Floats
    forward: str
    backward: str
    # What is passed in so many cells, such as "the width".
    span: str
    cells: float


def _around_middle(film: Floats) -> Floats:
    """Return a panel's frames by ring and spoke. The spokes go clockwise."""
    height, width = film.shape[2:]
    radii = np.arange(1, (min(height, width) - 1) / 2)[:, None]
    turn = np.arange(_SPOKES) * (2 * np.pi / _SPOKES)
    x, y = (
        (width - 1) / 2 + radii * np.cos(turn),
        (height - 1) / 2 + radii * np.sin(turn),
    )
    left, top = x.astype(np.intp), y.astype(np.intp)
    upper, lower = (
        film[..., row, left] * (1 - x % 1) + film[..., row, left + 1] * (x % 1)
        for row in (top, top + 1)
    )
    return np.asarray(upper * (1 - y % 1) + lower * (y % 1), np.float32)


def tracks(film: Floats) -> tuple[list[Track], list[Track]]:
    """Return the straight ways in which frames can move, and those about the middle."""
    # The eye follows brightness before hue.
    if (levels := film.max(axis=1, keepdims=True)).std(axis=0).mean() > 0.15:
        film = levels
    height, width = film.shape[2:]
    radial = ("outward from the middle", "inward to the middle", "middle to edge")
    if height == 1:
        half = width // 2
        halves = film[..., width - half :], film[..., :half][..., ::-1]
        line = Track(film, "toward the end", "toward the start", "the length", width)
        return [line], [Track(np.concatenate(halves, axis=2), *radial, half)]
    polar = _around_middle(film)
    return [
        Track(film, "right", "left", "the width", width),
        Track(film.swapaxes(2, 3), "down", "up", "the height", height),
    ], [
        Track(polar.swapaxes(2, 3), *radial, min(width, height) / 2),
        Track(polar, "clockwise", "counterclockwise", "a turn", _SPOKES),
    ]


def _mismatch(before: Floats, after: Floats, shift: int) -> float:
    if shift < 0:
        return _mismatch(after, before, -shift)
    kept = before.shape[-1] - shift
    return float(np.square(after[..., shift:] - before[..., :kept]).mean())


def _velocity(film: Floats, starts: NDArray[np.intp]) -> float:
    """Return the cells that the pattern travels in a frame, or 0 for no clear way."""
    reach = min(_REACH, film.shape[-1] // 3)
    before, best, velocity = film[starts], _MATCH, 0.0
    # Short gaps come first, because over long ones a pattern matches its own repeat.
    for lag in _LAGS:
        after = film[starts + lag]
        errors = [_mismatch(before, after, s) for s in range(-reach, reach + 1)]
        if errors[reach] < 1e-6:
            continue
        # The nearest good match counts. Farther ones are the pattern's repeats.
        good = max(min(errors), max(errors) / 3)
        dips = [
            k
            for k, error in enumerate(errors)
            if error <= min(good, *errors[max(k - 1, 0) : k + 2])
        ]
        at = min(dips, key=lambda k: abs(k - reach))
        left = errors[at] / errors[reach]
        if left < best and errors[at] < errors[2 * reach - at] / 2:
            best, shift = left, float(at - reach)
            if 0 < at < 2 * reach:
                low, middle, high = errors[at - 1 : at + 2]
                bend = max(low - 2 * middle + high, 1e-12)
                shift += np.clip((low - high) / (2 * bend), -0.9, 0.9)
            if shift * velocity < 0:
                break
            velocity = shift / lag
        elif velocity:
            break
    return velocity


def velocities(track: Track) -> NDArray[np.float64]:
    """Return the spans travelled in a frame, for each stretch of a track's film."""
    if min(track.film.shape) == 0:
        return np.zeros(_STRETCHES)
    starts = np.array_split(np.arange(len(track.film) - _LAGS[-1]), _STRETCHES)
    # What stands still, such as a backdrop, can hide what moves.
    moving = track.film - track.film.mean(axis=0)
    found = [_velocity(track.film, k[::2]) or _velocity(moving, k[::2]) for k in starts]
    return np.array([each / track.cells for each in found])


def swings(levels: Floats, least: float) -> NDArray[np.bool_]:
    """Return the frames in which each level turns round by at least so much."""
    found = np.zeros(levels.shape, np.bool_)
    low, high, way = levels[0], levels[0], np.zeros(levels.shape[1:])
    for frame, level in enumerate(levels):
        low, high = np.minimum(low, level), np.maximum(high, level)
        rises, falls = level - low >= least, high - level >= least
        found[frame] = turns = (rises & (way <= 0)) | (falls & (way >= 0))
        way = np.where(turns, np.where(rises & (way <= 0), 1, -1), way)
        low, high = np.where(turns, level, low), np.where(turns, level, high)
    return found


def flashes(film: Floats, fps: float) -> float:
    """Return the most flashes that a quarter of the cells make in any one second.

    A flash is a rise and a fall, by a tenth of a channel's full light or more.
    """
    counts = swings(film**2.2, 0.1).cumsum(axis=0)
    in_second = (counts[int(fps) :] - counts[: -int(fps)]).max(axis=1)
    return float(np.quantile(in_second, 0.75, axis=(1, 2), method="lower").max() / 2)
