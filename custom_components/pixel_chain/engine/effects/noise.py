"""Randomness without state: the same arguments always give the same values."""

from typing import Final

import numpy as np

from .shapes import Floats, ease, fraction, groups, mix


def _hashes(size: int) -> Floats:
    bits = np.arange(1, size + 1, dtype=np.uint32)
    for factor in (0x9E3779B1, 0x7FEB352D, 0x846CA68B):
        bits *= factor
        bits ^= bits >> 16
    return (bits >> 8).astype(np.float32) / 2**24


# A look-up costs a third of hashing anew. The size is a power of two.
_TABLE: Final = _hashes(32768)
# Odd, and it puts a cell's next turn beyond the end of the longest chain.
_TURN_STRIDE: Final = 12517
_SEED_STRIDE: Final = 7919


def chance(cell: Floats, turn: Floats | float = 0, *, seed: int) -> Floats:
    """Map whole numbers to values spread evenly from 0 to just under 1."""
    place = cell + (turn * _TURN_STRIDE + seed * _SEED_STRIDE % len(_TABLE))
    return _TABLE.take(place.astype(np.int64) & (len(_TABLE) - 1))


def turns(
    cell: Floats, time: float, seconds: float, *, seed: int
) -> tuple[Floats, Floats]:
    """Give each cell a clock of its own, with turns of about `seconds`.

    Return the number of each cell's turn and how far that has come, from 0 to 1.
    Cell 0 begins turn 0 at once; the others are still in turn -1.
    """
    luck = chance(cell, seed=seed).astype(np.float64)
    # The low bits give a pace of its own too, or the order would repeat.
    pace = 0.8 + 0.4 * fraction(luck * 256).astype(np.float64)
    luck[cell == 0] = 0
    clock = time / seconds * pace - luck
    return np.floor(clock), fraction(clock)


def wander(cell: Floats, time: float, seconds: float, *, seed: int) -> Floats:
    """Glide each cell to a new value between 0 and 1 every `seconds`."""
    whole, part = divmod(time / seconds, 1)
    clock = chance(cell, seed=seed) + part
    ahead = np.floor(clock)
    cell = cell + ahead * _TURN_STRIDE
    before = chance(cell, whole, seed=seed + 1)
    after = chance(cell, whole + 1, seed=seed + 1)
    return mix(before, after, ease(clock - ahead))


def clouds(
    count: int, size: float, time: float, seconds: float, *, drift: float = 0, seed: int
) -> Floats:
    """Return soft patches of `size` groups that change shape every `seconds`.

    They move by `drift` patches a second towards the last group.
    """
    first, offset = divmod(-time * drift, 1)
    place = np.arange(count, dtype=np.float32) / size + offset
    start = np.floor(place)
    cell = start.astype(np.intp)
    values = wander(first + groups(cell.item(-1) + 2), time, seconds, seed=seed)
    return mix(values.take(cell), values[1:].take(cell), ease(place - start))


def draws(number: int, cell: Floats, turn: Floats | float = 0, *, seed: int) -> Floats:
    """Return several independent chances for each cell and turn, a row for each."""
    return chance(cell, turn * number + groups(number)[:, None], seed=seed)


def head_start(seed: int) -> float:
    """Return seconds to add to the time, so that waves differ from light to light."""
    return seed % 9973 * 1.7
