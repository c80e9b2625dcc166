"""Positions and curves that the effects share.

Time grows without bound, so it stays in float64 until `fraction` has reduced it.
"""

import math
from typing import Any, Final

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..caching import cached

type Floats = NDArray[np.floating[Any]]

# The lowest level that stays lit when a light is dimmed to its last three steps.
GLOW: Final = 0.46
# Numbers the cells of a plane row by row. A prime, so that no pattern lines up.
ROW_STRIDE: Final = 409

# NumPy converts a Python number anew in each call, which on a short light costs
# more than the sum itself.
_ZERO, _ONE, _THREE = (np.array(number, np.float32) for number in (0, 1, 3))


def shared[T: np.generic](values: NDArray[T]) -> NDArray[T]:
    """Guard a cached array against an effect that works in place."""
    values.flags.writeable = False
    return values


@cached(megabytes=4)
def groups(count: int) -> Floats:
    """Return each group's number, from 0."""
    return shared(np.arange(count, dtype=np.float64))


@cached(megabytes=4)
def along(count: int) -> Floats:
    """Return the middle of each group, as a share of the light's length."""
    return shared(np.arange(0.5, count) / count)


def scaled(count: int, on_sixty: float, least: float = 1.0) -> float:
    """Return a size in groups, given the one that suits a light of 60.

    It grows more slowly than the light: a long chain gets larger shapes and more.
    """
    return max(least, on_sixty * float((count / 60) ** 0.6))


def fraction(turns: ArrayLike) -> Floats:
    """Drop the whole turns."""
    values = np.asarray(turns, dtype=np.float64)
    return np.asarray(values - np.floor(values), dtype=np.float32)


def clamp(values: ArrayLike) -> NDArray[np.float32]:
    """Limit to the range from 0 to 1."""
    return np.asarray(values, dtype=np.float32).clip(_ZERO, _ONE)


def ease(values: ArrayLike) -> Floats:
    """Rise from 0 to 1 with a soft start and end, and hold beyond."""
    share = clamp(values)
    return share * share * (_THREE - share - share)


def wave(turns: ArrayLike) -> Floats:
    """Swing from 0 to 1 and back, once a turn."""
    return 0.5 - 0.5 * np.cos(fraction(turns) * (2 * np.pi))


def spot(distance: ArrayLike, radius: float) -> Floats:
    """Fall from 1 to 0 at the radius. A wide top hides the steps between groups."""
    share = clamp(np.abs(distance) / radius)
    return np.square(_ONE - share * share)


def pulse(age: ArrayLike, rise: float, end: float) -> Floats:
    """Climb from 0 to 1 until the age `rise`, then die away until `end`."""
    ages = np.asarray(age)
    return ease(np.minimum(ages / rise, (end - ages) / (end - rise)))


def mix(start: Floats | float, end: Floats | float, share: Floats) -> Floats:
    """Interpolate linearly from `start` to `end`."""
    return start + (end - start) * share


def repeats(count: int, on_sixty: float) -> int:
    """Return how often a pattern of about this size fits: whole, to close a ring."""
    return max(1, round(count / scaled(count, on_sixty)))


def bulbs(specks: Floats, size: float) -> tuple[Floats, NDArray[np.bool_] | bool]:
    """Return each group's bulb, and whether it is lit: small bulbs stand apart."""
    spacing = math.ceil(1 / size - 0.25)
    if spacing <= 1:
        return specks, True
    bulb, place = np.divmod(specks, spacing)
    return bulb, place == 0


@cached(megabytes=4)
def stretches(count: int, number: int) -> tuple[NDArray[np.intp], Floats]:
    """Cut the light into equal parts. Return each group's part and its share of it."""
    place = along(count) * number
    return shared(place.astype(np.intp)), shared(fraction(place))


def folded(parts: Floats, count: int) -> Floats:
    """Lay rows end to end with every second one reversed, so that they join up."""
    joined = parts.copy()
    joined[..., 1::2, :] = parts[..., 1::2, ::-1]
    return joined.reshape(*parts.shape[:-2], -1)[..., :count]
