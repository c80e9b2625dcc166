"""Takes a change back, except where somebody has changed the chain again since."""

from dataclasses import fields, replace
from typing import Final, NamedTuple

import numpy as np

from ..effects import CATALOG
from .lights import Mask, Rows, rows_differ
from .look import Look
from .state import ChainState
from .titles import Playing, Recalled, Title
from .tuning import Tuning
from .views import View

_PALETTE: Final = ("palette", "colors")
# The parts of a tuning that can be taken back separately.
_TUNING_PARTS: Final = (
    _PALETTE,
    *((each.name,) for each in fields(Tuning) if each.name not in (*_PALETTE, "usual")),
)


class Step(NamedTuple):
    """The chain's look before a change, and after it."""

    before: Look
    after: Look

    def changed_lights(self) -> Mask:
        """Return which lights have other rows after the change."""
        return rows_differ(self.before.rows, self.after.rows)

    def changed_views(self) -> set[str]:
        """Return the keys of the views that have another tuning or title after it."""
        before, after = self
        return {
            key
            for key, tuning in after.tunings.items()
            if (tuning, after.titles.get(key))
            != (before.tunings.get(key), before.titles.get(key))
        }

    @property
    def is_empty(self) -> bool:
        """Whether nothing has changed."""
        return not (self.changed_lights().any() or self.changed_views())


def look_without(state: ChainState, step: Step, scope: View) -> Look:
    """Return the chain's present look, less what a step did to the `scope` view."""
    chain, now = state.chain, state.look_of(state.chain)
    before, after = (state.adopt(look, chain.lights, chain) for look in step)
    own, changed_views = rows_differ(before, after), step.changed_views()
    overtaken = _overtaken(state, step.after, after)
    views = [
        view
        for key, view in state.views.items()
        if all(key in look.tunings for look in step)
        and scope.shape.holds(view.lights).any()
    ]
    moved_on = [
        view
        for view in views
        if _has_moved_on(state, view, step.after.titles.get(view.key))
        and (view.key in changed_views or own[view.lights].any())
    ]
    for view in moved_on:
        own[view.lights], overtaken[view.lights] = True, False
    taken_back = own & ~overtaken & scope.shape.holds(chain.lights)

    rows, tunings, titles = now.rows.copy(), dict(now.tunings), {}
    rows[taken_back] = before[taken_back]
    in_use_by_others = set(rows["owner"][overtaken & (rows["effect"] > 0)].tolist())
    for view in views:
        key, lights = view.key, view.shape.selection
        old, new = step.before.tunings[key], step.after.tunings[key]
        if view in moved_on:
            tunings[key] = old
        elif not (view.number in in_use_by_others and own[lights].any()):
            tunings[key] = _tuning_without(view.tuning, old, new)
    for key, view in state.views.items():
        lights, title = view.shape.selection, view.title
        as_left = title == step.after.titles.get(key) and not overtaken[lights].any()
        if view in moved_on or (as_left and key in changed_views and view in views):
            title = step.before.titles.get(key)
        elif taken_back[lights].any() and (
            isinstance(title, Recalled) or key in changed_views
        ):
            title = None
        if title is not None:
            titles[key] = title
    owners = {view.number: key for key, view in state.views.items()}
    return Look(rows, owners, tunings, titles, step.before.beginnings)


def _overtaken(state: ChainState, look: Look, rows: Rows) -> Mask:
    """Return which lights somebody has changed since a look, which has these rows."""
    now = state.lights
    overtaken = rows_differ(rows, now)
    retuned = [
        view.number
        for key, view in state.views.items()
        if view.tuning != look.tunings.get(key)
    ]
    overtaken |= (now["effect"] > 0) & np.isin(now["owner"], retuned)
    for view in state.views.values():
        # "Off" leaves the rows of dark lights as they are, but means them too.
        lights = view.shape.selection
        if rows["on"][lights].any() and not now["on"][lights].any():
            overtaken[lights] = True
    # A sunset switches its lights off by itself.
    ended = CATALOG.ends_dark[rows["effect"]] & (now["effect"] == 0) & ~now["on"]
    overtaken[ended & ~now["black"]] = False
    return overtaken


def _has_moved_on(state: ChainState, view: View, earlier: Title | None) -> bool:
    """Return whether a view still plays an earlier playlist, at another entry."""
    title = view.title
    return (
        isinstance(title, Playing)
        and isinstance(earlier, Playing)
        and title.playlist == earlier.playlist
        and title != earlier
        and bool(state.lights["on"][view.shape.selection].any())
    )


def _tuning_without(now: Tuning, before: Tuning, after: Tuning) -> Tuning:
    if now == after:
        return before
    usual = _merge(*(each.for_another_effect() for each in (now, before, after)))
    return _merge(now, before, after).over(usual)


def _merge(now: Tuning, before: Tuning, after: Tuning) -> Tuning:
    """Return `now` with the values from `before` for what is still as in `after`."""
    restored = {
        name: getattr(before, name)
        for names in _TUNING_PARTS
        if all(getattr(now, name) == getattr(after, name) for name in names)
        for name in names
    }
    return replace(now, **restored)
