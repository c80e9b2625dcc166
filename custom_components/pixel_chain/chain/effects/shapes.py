"""Positions and curves that the effects share.

Time grows without bound, so it stays in float64 until `fraction` has reduced it.
"""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

type Floats = NDArray[np.floating[Any]]


def groups(count: int) -> Floats:
    """Return each group's number, from 0."""
    return np.arange(count, dtype=np.float64)


def along(count: int) -> Floats:
    """Return the middle of each group, as a share of the light's length."""
    return np.arange(0.5, count) / count


def scaled(count: int, on_sixty: float, least: float = 1.0) -> float:
    """Return a size in groups, given the one that suits a light of 60.

    It grows more slowly than the light: a long chain gets larger shapes and more.
    """
    return max(least, on_sixty * float((count / 60) ** 0.6))


def fraction(turns: ArrayLike) -> Floats:
    """Drop the whole turns."""
    values = np.asarray(turns, dtype=np.float64)
    return np.asarray(values - np.floor(values), dtype=np.float32)


def clamp(values: ArrayLike) -> Floats:
    """Limit to the range from 0 to 1."""
    return np.asarray(np.minimum(np.maximum(values, 0.0), 1.0), dtype=np.float32)


def ease(values: ArrayLike) -> Floats:
    """Rise from 0 to 1 with a soft start and end, and hold beyond."""
    share = clamp(values)
    return share * share * (3 - 2 * share)


def wave(turns: ArrayLike) -> Floats:
    """Swing from 0 to 1 and back, once a turn."""
    return 0.5 - 0.5 * np.cos(fraction(turns) * (2 * np.pi))


def spot(distance: ArrayLike, radius: float) -> Floats:
    """Fall from 1 to 0 at the radius. A wide top hides the steps between groups."""
    share = clamp(np.abs(distance) / radius)
    return np.square(1 - share * share)


def pulse(age: ArrayLike, rise: float, end: float) -> Floats:
    """Climb from 0 to 1 until the age `rise`, then die away until `end`."""
    ages = np.asarray(age)
    return ease(np.minimum(ages / rise, (end - ages) / (end - rise)))


def mix(start: Floats | float, end: Floats | float, share: Floats) -> Floats:
    """Blend from one picture to another."""
    return start + (end - start) * share


def repeats(count: int, on_sixty: float) -> int:
    """Return how often a pattern of about this size fits: whole, to close a ring."""
    return max(1, round(count / scaled(count, on_sixty)))


def stretches(count: int, number: int) -> tuple[NDArray[np.intp], Floats]:
    """Cut the light into equal parts. Return each group's part and its share of it."""
    place = along(count) * number
    return place.astype(np.intp), fraction(place)


def folded(parts: Floats, count: int) -> Floats:
    """Lay rows end to end with every second one reversed, so that they join up."""
    joined = parts.copy()
    joined[..., 1::2, :] = parts[..., 1::2, ::-1]
    return joined.reshape(*parts.shape[:-2], -1)[..., :count]
