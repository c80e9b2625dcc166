"""What a batch does to the lights.

The rules read the state from before the batch and return edits; they change nothing.
The edits are then written from the widest light to the narrowest, which wins.
Only `mixed`, which has no look of its own, builds on what wider lights were told.
"""

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...effects import CATALOG, Effect
from ..commands import Adjust, Batch, Command, Paint
from ..lights import EFFECT_MIXED, Index, Mask, Rows, leading
from ..state import UNUSED, ChainState, Edit
from ..still import keep_still, return_to_still
from ..titles import Playing, Title
from ..views import View
from .draft import Draft
from .recall import recall_view
from .views import command_groups, command_view, paint_view, tune_view


class _Order(NamedTuple):
    """What a view is asked to do, and the lights that this reaches."""

    view: View
    request: Command | Paint
    lights: Index


def resolve(state: ChainState, batch: Batch) -> list[Edit]:
    """Return a batch's edits in the order of writing."""
    draft = Draft(state)
    for adjust in batch.adjustments:
        if (key := adjust.view_key) in state.views:
            draft.add(_adjust_view(draft, state.views[key], adjust))
    for tune in batch.tunes:
        if (view := state.views.get(tune.view_key)) is not None:
            draft.add(tune_view(draft, view, tune))
    orders = _widest_first(state, batch)
    for view, request, index in orders:
        spared = request.spared
        if isinstance(request, Paint):
            edit = _drop_spared(spared, state, paint_view(draft, view, request, index))
            draft.add(replace(edit, titles=draft.ended_playlists(edit.index)))
            continue
        if request.recall is not None:
            edit = recall_view(draft, view, request.recall, request)
        elif request.effect != EFFECT_MIXED:
            rows = _hide_spared(spared, index, draft.rows(index))
            edit = command_view(draft, view, request, rows)
        elif _holds_narrower(state, view, orders, batch.lights):
            continue
        else:
            rows = _hide_spared(spared, index, state.lights_after(draft.edits)[index])
            edit = command_view(draft, view, request, rows)
        _keep_still_look(draft, request, edit)
        draft.add(_with_titles(draft, view, request, _drop_spared(spared, state, edit)))
    for edit in command_groups(draft, batch.lights):
        draft.add(edit)
    return draft.edits


def _adjust_view(draft: Draft, view: View, adjust: Adjust) -> Edit:
    """Return the edit that retunes and retitles a view, and ends a lost playlist."""
    ends = isinstance(view.title, Playing) and not (adjust.title or adjust.keeps_entry)
    index = view.lights if ends else view.lights[:0]
    rows, covered = draft.state.lights[index], np.ones(len(index), np.bool_)
    if rows["on"].any():
        return_to_still(rows, covered, draft.channels)
    elif ends:
        rows["on"] = leading(rows)
        _switch_off_at_still(rows, covered, draft.channels)
    tunings, titles = {view.key: adjust.tuning}, {view.key: adjust.title}
    return Edit(index, rows, tunings=tunings, titles=titles)


def _switch_off_at_still(rows: Rows, covered: Mask, channels: int) -> None:
    """Switch lit rows off, so that "on" brings their still look."""
    return_to_still(rows, covered, channels, stays_lit=True)
    rows["resume"] = rows["on"]
    rows["on"] = False


def _keep_still_look(draft: Draft, command: Command, edit: Edit) -> None:
    """Put the view's still look under the effect, picture or entry of an edit."""
    name, plays = command.effect, isinstance(command.title, Playing)
    effect = CATALOG[name] if name is not None and name in CATALOG else None
    # A snapshot brings its own.
    if not (effect or plays or command.recall) or (
        command.recall and command.recall.resumes
    ):
        return
    if effect and command.rgbw and not plays and _ends_in_one_color(effect):
        old, covered = edit.rows, np.zeros(len(edit.rows), np.bool_)
    else:
        old = draft.state.lights.take(edit.index)
        covered = draft.covered(edit.index, old)
    keep_still(old, edit.rows, covered, draft.channels)


def _ends_in_one_color(effect: Effect) -> bool:
    """Return whether an effect, such as a wipe in, only leads to a still colour."""
    return bool(effect.seconds) and effect.takes_color and not effect.ends_dark


def _with_titles(draft: Draft, view: View, command: Command, edit: Edit) -> Edit:
    titles: dict[str, Title | None] = {}
    if command.spoils_look:
        titles = draft.ended_playlists(edit.index, pauses=not command.sets_look)
    titles.update(edit.titles)
    if command.title is not None and not command.spared:
        titles[view.key] = command.title
    return replace(edit, titles=titles) if titles else edit


def end_dark_shows(state: ChainState, now: float) -> list[Edit]:
    """Switch off the lights whose effect, such as a wipe out, has left them dark."""
    edits, channels = [], state.geometry.channels
    for number, show in state.shows.items():
        if show.switches_off and show.seconds_left(now) <= 0:
            index = np.flatnonzero(state.show_numbers == number)
            rows = state.lights[index]
            _switch_off_at_still(rows, rows["on"].copy(), channels)
            edits.append(Edit(index, rows))
    return edits


def _widest_first(state: ChainState, batch: Batch) -> list[_Order]:
    # Among equals the later wins: the chain, segments by age, then paint.
    orders = [
        _Order(view, batch.views[key], view.lights)
        for key, view in state.views.items()
        if key in batch.views
    ]
    orders += [
        _Order(view, paint, view.lights[paint.positions])
        for paint in batch.paints
        if (view := state.views.get(paint.view_key)) is not None
        # A segment may have shrunk since the action was checked.
        and paint.positions.max() < view.shape.size
    ]
    return sorted(orders, key=lambda order: -len(order.lights))


def _holds_narrower(
    state: ChainState, view: View, orders: Sequence[_Order], lights: Collection[int]
) -> bool:
    shape = view.shape
    return any(shape.position(index) is not None for index in lights) or any(
        (
            len(order.lights) < shape.size
            or isinstance(order.request, Paint)
            or (view is state.chain and order.view is not view)
        )
        and shape.holds(order.lights).all()
        for order in orders
    )


def _hide_spared(spared: Collection[int], index: Index, rows: Rows) -> Rows:
    """Mark the spared lights' rows as unused, so that the rules ignore them."""
    if spared:
        hidden = np.isin(index, list(spared))
        for name, value in UNUSED.items():
            rows[name][hidden] = value
    return rows


def _drop_spared(spared: Collection[int], state: ChainState, edit: Edit) -> Edit:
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
