"""Carries a picture between panels and lines by where its groups lie."""

import numpy as np
from numpy.typing import NDArray

from ..parsing.library_file import Panel

type _Rows = NDArray[np.void]
type _Numbers = NDArray[np.intp]


def by_place(rows: _Rows, old: Panel | None, new: Panel | None) -> _Rows:
    """Return a picture's rows for another light, where None stands for a line."""
    if old is None:
        old = Panel(len(rows), 1, np.arange(len(rows)))
        return rows if new is None else _stretched(rows, old, new)
    if len(old.cells) != len(rows) or (old.cells < 0).all():
        return rows
    return _flattened(rows, old) if new is None else _stretched(rows, old, new)


def _stretched(rows: _Rows, old: Panel, new: Panel) -> _Rows:
    """Stretch a panel's picture to another in both directions."""
    if old.width == new.width and np.array_equal(old.cells, new.cells):
        return rows
    y, x = np.divmod(new.cells, new.width)
    x = (2 * x + 1) * old.width // (2 * new.width)
    y = (2 * y + 1) * old.height // (2 * new.height)
    order = np.argsort(old.cells)[np.count_nonzero(old.cells < 0) :]
    # A cell with no group takes the colour of the one before it.
    found = old.cells[order].searchsorted(y * old.width + x, side="right") - 1
    stretched: _Rows = rows[order.take(found, mode="clip")]
    return stretched


def _flattened(rows: _Rows, panel: Panel) -> _Rows:
    """Return a row for each of a panel's columns, or of its rows if that loses less."""
    placed = panel.cells >= 0
    y, x = np.divmod(panel.cells[placed], panel.width)
    distinct, looks = np.unique(rows[placed], return_inverse=True)
    profiles = (_profile(lines, looks, distinct["on"]) for lines in (x, y))
    profile, _ = max(profiles, key=lambda each: each[1])
    return distinct[profile]


def _profile(
    lines: _Numbers, looks: _Numbers, is_lit: NDArray[np.bool_]
) -> tuple[_Numbers, int]:
    """Return each line's commonest lit look, and how many groups have their line's."""
    pairs, counts = np.unique(lines * len(is_lit) + looks, return_counts=True)
    line, look = np.divmod(pairs, len(is_lit))
    order = np.lexsort((-counts, ~is_lit[look], line))
    best = order[np.unique(line[order], return_index=True)[1]]
    return look[best], int(counts[best].sum())
