"""What a picture's data rounds off, and a backup has to give back."""

from itertools import groupby
from typing import Any, Final

import numpy as np

from ..engine.chain.geometry import MAX_LIGHTS
from ..engine.chain.lights import Rows
from ..messages import InvalidInputError
from ..parsing.pictures import PictureRefusal
from ..parsing.values import Limits, check_flag

EXACT: Final = "exact"


def write_exact(rows: Rows) -> list[list[float]]:
    """Return runs of a count, a level, and whether the groups are painted black."""
    pairs = zip(rows["level"].tolist(), rows["black"].tolist(), strict=True)
    return [[len(list(alike)), *pair] for pair, alike in groupby(pairs)]


def apply_exact(rows: Rows, runs: Any) -> None:
    """Refine rows with what `write_exact` returned, except where they were edited."""
    if not isinstance(runs, list) or not all(
        isinstance(run, list) and len(run) == 3 for run in runs
    ):
        raise InvalidInputError(PictureRefusal.PICTURE_DATA_EXPECTED, EXACT)
    counts = [Limits(1, MAX_LIGHTS).whole(EXACT, run[0]) for run in runs]
    levels = [Limits(0, 255).number(EXACT, run[1]) for run in runs]
    blacks = [check_flag(EXACT, run[2]) for run in runs]
    if sum(counts) != len(rows):
        return
    level, dark = np.repeat(levels, counts), ~rows["on"]
    same = dark | (np.maximum(np.rint(level), 1) == rows["level"])
    rows["level"][same] = level[same]
    rows["black"][dark] = np.repeat(blacks, counts)[dark]
