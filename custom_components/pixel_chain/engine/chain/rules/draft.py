"""A batch's edits, while they are being worked out."""

from functools import cached_property

import numpy as np

from ...effects import CATALOG
from ..lights import Index, Mask, Rows
from ..state import ChainState, Edit
from ..still import return_to_still
from ..titles import Playing, Title
from ..tuning import Tuning
from ..views import View


class Draft:
    """The state from before a batch, and the edits so far."""

    def __init__(self, state: ChainState) -> None:
        self.state = state
        self.channels = state.geometry.channels
        self.edits: list[Edit] = []
        self._tunings: dict[str, Tuning] = {}
        self._titles: dict[str, Title | None] = {}
        self._once_playing = {
            key for key, view in state.views.items() if isinstance(view.title, Playing)
        }

    def add(self, edit: Edit) -> None:
        """Add an edit, which wins over the earlier ones."""
        self.edits.append(edit)
        self._tunings.update(edit.tunings)
        for key, title in edit.titles.items():
            self._titles[key] = title
            if isinstance(title, Playing):
                self._once_playing.add(key)

    def retune(self, view: View, tuning: Tuning) -> None:
        """Set a view's tuning ahead of the edit that will carry it."""
        self._tunings[view.key] = tuning

    def title(self, view: View) -> Title | None:
        """Return a view's title after the edits so far."""
        return self._titles.get(view.key, view.title)

    def ended_playlists(
        self, index: Index, *, pauses: bool = False
    ) -> dict[str, Title | None]:
        """Return None as the title of each view whose playlist reaches these lights.

        Its next entry would undo the edit. With `pauses`, a playlist whose whole view
        is edited keeps its title, and waits.
        """
        ended: dict[str, Title | None] = {}
        if not self._once_playing or not len(index):
            return ended
        lowest, highest = int(index.min()), int(index.max())
        for key in self._once_playing:
            shape = (view := self.state.views[key]).shape
            near = shape.lowest <= highest and lowest <= shape.highest
            if near and isinstance(self.title(view), Playing):
                reached = np.count_nonzero(shape.holds(index))
                if reached and not (pauses and reached == shape.size):
                    ended[key] = None
        return ended

    def tuning(self, view: View) -> Tuning:
        """Return a view's tuning after the edits so far."""
        return self._tunings.get(view.key, view.tuning)

    def rows(self, index: Index) -> Rows:
        """Return the rows for a command to start from.

        A wipe out ends here, or it would switch off what the user has switched on.
        """
        rows: Rows = self.state.lights.take(index)
        if np.count_nonzero(effects := rows["effect"]):
            ending = CATALOG.ends_dark[effects]
            return_to_still(rows, ending, self.channels, stays_lit=True)
        return rows

    def covered(self, index: Index, rows: Rows) -> Mask:
        """Return which of these lights have an effect or a playlist over their look."""
        covered: Mask = rows["effect"] > 0
        if self._once_playing:
            covered |= self._under_playlists[index]
        return covered

    @cached_property
    def _under_playlists(self) -> Mask:
        under = np.zeros(len(self.state.lights), np.bool_)
        for view in self.state.views.values():
            if isinstance(view.title, Playing):
                under[view.shape.selection] = True
        return under
