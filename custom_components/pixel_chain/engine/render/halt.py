"""The state that shows what a fade has reached."""

import numpy as np
from numpy.typing import NDArray

from ..chain.lights import Rows
from .color import Colors, Tone, full_colors, light_colors


def halted_rows(
    origin: Rows,
    target: Rows,
    remaining: NDArray[np.float32],
    shown: Colors,
    tone: Tone,
) -> Rows:
    """Return rows for lights that are part of the way from `origin` to `target`.

    A fade that only dims keeps its colour, temperature and effect as they were
    given. A blend of two effects is no effect, and stays as the colours `shown`.
    """
    rows = target.copy()
    rows[~target["on"]] = origin[~target["on"]]
    rows["owner"] = target["owner"]
    both = origin["on"] & target["on"]
    blended = both & (origin["effect"] != target["effect"])
    recolored = blended | both & (
        (origin["rgbw"] != target["rgbw"]).any(axis=1)
        | (origin["kelvin"] != target["kelvin"])
    )

    colors = light_colors(origin, tone) * remaining
    colors += light_colors(target, tone) * (1 - remaining)
    colors[:, blended] = shown[:, blended]
    peak = colors.max(axis=0)
    lit = peak > 0
    # A lifted colour is brighter than its level says.
    ends = origin["level"] * origin["on"], target["level"] * target["on"]
    dimmed = np.clip(
        255 * peak / full_colors(rows, tone).max(axis=0),
        np.minimum(*ends),
        np.maximum(*ends),
    )
    rows["level"][lit] = np.maximum(np.where(recolored, 255 * peak, dimmed), 1)[lit]
    rows["effect"][blended] = 0
    if tone.channels > 1:
        mixed = recolored & lit
        rgbw = np.zeros((np.count_nonzero(mixed), 4), np.uint8)
        rgbw[:, : tone.channels] = np.rint(colors[:, mixed] / peak[mixed] * 255).T
        rows["rgbw"][mixed], rows["kelvin"][mixed] = rgbw, 0
    rows["on"], rows["resume"] = lit, target["resume"] & ~lit
    return rows
