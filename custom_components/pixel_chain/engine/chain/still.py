"""The still look under an effect or a playlist, which shows again when that ends.

Each row keeps it in its column `still`. The column counts only while the row is
*covered*: it runs an effect, or belongs to a view with a playlist.

The still look's level is kept as `share`, a factor on the row's own level, so that
dimming an effect dims the look under it too.
"""

import numpy as np
from numpy.typing import NDArray

from ..effects import CATALOG
from .lights import LEAST_LEVEL, Mask, Rows, leading, white


def _levels(rows: Rows) -> NDArray[np.float64]:
    """Return the rows' levels. Dimming skips dark rows, so they get the highest."""
    levels: NDArray[np.float64] = rows["level"]
    if np.count_nonzero(rows["on"]) == len(rows):
        return levels
    lead = leading(rows)
    return np.where(lead, levels, levels[lead].max())


def _is_white(rows: Rows, channels: int) -> Mask:
    is_white: Mask = (rows["rgbw"] == white(channels)).all(axis=1)
    is_white &= rows["kelvin"] == 0
    return is_white


def note_still(rows: Rows, lit: Mask, covered: Mask, channels: int) -> None:
    """Record the uncovered rows as their own still look, in which `lit` are on."""
    if np.count_nonzero(covered) == len(rows):
        return
    still = np.zeros(len(rows), rows.dtype["still"])
    still["on"], still["share"] = lit, 1
    for column in ("rgbw", "kelvin", "black"):
        still[column] = rows[column]
    # A light starts out white, which is nobody's choice until it has been lit.
    still["rgbw"][~lit & _is_white(rows, channels)] = 0
    np.copyto(rows["still"], still, where=~covered)


def keep_still(old: Rows, new: Rows, covered: Mask, channels: int) -> None:
    """Put the still look of a view's `old` rows under its `new` ones."""
    lit = old["on"] if np.count_nonzero(old["on"]) else old["resume"]
    note_still(old, lit, covered, channels)
    still = old["still"]
    before, after = _levels(old), _levels(new)
    levels = np.where(covered, before * still["share"], old["level"])
    # On a short view, `max` takes several times as long.
    still["share"] = levels / before[before.argmax()] * after[after.argmax()] / after
    new["still"] = still


def return_to_still(
    rows: Rows,
    covered: Mask,
    channels: int,
    *,
    stays_lit: bool | Mask = False,
    one_by_one: bool = False,
) -> None:
    """Give the covered rows their still look, at their present brightness.

    If that leaves all rows dark, the rows that were on stay on where somebody chose
    their colour, and with `stays_lit` even in the default white. `one_by_one` does
    this for each row that would go dark, whatever the others do.
    """
    if not np.count_nonzero(covered):
        return
    still, was_on = rows["still"], rows["on"].copy()
    known = covered & still["rgbw"].any(axis=1)
    # In one plain colour, all of what was a text or an image would glare.
    glares = CATALOG.is_display[rows["effect"]]
    if channels > 1:
        glares |= _is_white(rows, channels)

    levels = np.clip(_levels(rows) * still["share"], LEAST_LEVEL, 255)
    rows["level"][known], still["share"][known] = levels[known], 1
    for column in ("rgbw", "kelvin"):
        rows[column][known] = still[column][known]
    # A dark row with an effect was switched off; one without is part of a picture.
    lit = still["on"] & (was_on | (rows["effect"] == 0))
    np.copyto(rows["on"], lit, where=covered)
    np.copyto(rows["black"], still["black"], where=covered)
    rows["resume"] &= ~covered | (still["on"] & ~lit)
    rows["effect"][covered] = 0

    if one_by_one or not rows["on"].any():
        rows["on"] |= was_on & (stays_lit | ((known | ~glares) & ~rows["black"]))
        rows["black"] &= ~rows["on"]
