"""A request to a view that leaves some of its lights as they are."""

from collections.abc import Collection
from dataclasses import replace

import numpy as np

from ..lights import Index, Rows
from ..state import UNUSED, ChainState, Edit


def hiding(spared: Collection[int], index: Index, rows: Rows) -> Rows:
    """Return the rows with the spared ones as if unused, so that no rule heeds them."""
    if spared:
        hidden = np.isin(index, list(spared))
        for name, value in UNUSED.items():
            rows[name][hidden] = value
    return rows


def sparing(spared: Collection[int], state: ChainState, edit: Edit) -> Edit:
    """Return an edit without the spared lights, and the views that lie among them."""
    if not spared:
        return edit
    meant = np.ones(len(state.lights), np.bool_)
    meant[list(spared)] = False
    kept = meant[edit.index]
    return replace(
        edit,
        index=edit.index[kept],
        rows=edit.rows[kept],
        seconds=np.full(len(kept), edit.seconds)[kept],
        tunings={
            key: tuning
            for key, tuning in edit.tunings.items()
            if meant[state.views[key].lights].any()
        },
    )
