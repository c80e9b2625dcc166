"""What the entities of a chain's views report."""

from collections.abc import Hashable
from typing import NamedTuple

import numpy as np

from ..engine.chain.lights import Index, Report
from ..engine.chain.memory import Memories, Memory
from ..engine.chain.state import ChainState
from ..engine.chain.titles import Title
from ..engine.chain.tuning import Tuning


def tuning_topic(view_key: str) -> Hashable:
    """Return the topic of a view's speed, size and palette."""
    return "tuning", view_key


class ViewReport(NamedTuple):
    """What a view's light reports."""

    report: Report
    # The name under which a scene can ask for the whole look again.
    look_name: str


class ViewReports:
    """Knows which views an edit has reached.

    A report is worked out when it is read, as states are written a few at a time.
    """

    def __init__(self, state: ChainState, memories: Memories) -> None:
        """Start with nothing told."""
        self._state = state
        self._memories = memories
        self._reports: dict[str, ViewReport] = {}
        # For each view whose report is out of date: when it was last edited.
        self._edited_at: dict[str, float] = {}
        self._tunings: dict[str, Tuning] = {}
        self._titles: dict[str, Title | None] = {}

    def of(self, view_key: str) -> ViewReport:
        """Return a view's report."""
        state = self._state
        edited_at = self._edited_at.pop(view_key, None)
        if edited_at is not None and (view := state.views.get(view_key)) is not None:
            report = state.view_report(view)
            memory = Memory(state.look_of(view), report)
            name = self._memories.note(view_key, memory, edited_at)
            self._reports[view_key] = ViewReport(report, name)
        return self._reports[view_key]

    def update(self, edited: Index, now: float) -> list[Hashable]:
        """Follow an edit of these lights. Return the topics that it may change."""
        views = self._state.views
        topics: list[Hashable] = []
        reached = np.zeros(len(self._state.keys), np.bool_)
        reached[edited] = True
        for key, view in views.items():
            retuned = view.tuning != self._tunings.get(key)
            if retuned:
                topics.append(tuning_topic(key))
            if retuned or view.title != self._titles.get(key):
                self._tunings[key], self._titles[key] = view.tuning, view.title
                reached[view.shape.selection] = True
        for key, view in views.items():
            if np.count_nonzero(reached[view.shape.selection]):
                self._edited_at[key] = now
                topics.append(key)
        return topics
