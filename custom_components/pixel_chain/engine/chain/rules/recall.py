"""The rules for recalling a whole look: a picture, or the look that a scene names.

A segment can recall its chain's picture, and then takes its own part of it.
"""

from dataclasses import replace

import numpy as np

from ...effects import CATALOG
from ..commands import Command, Recall
from ..lights import Rows, report_from_key, report_keys, scale
from ..look import Look
from ..state import ChainState, Edit
from ..titles import Playing, Title
from ..views import CHAIN, View
from .draft import Draft
from .views import SHORT_FADE, command_view, own_brightness, stretched


def recalled_rows(state: ChainState, view: View, recall: Recall) -> Rows:
    """Return a view's part of a look, which is cut or filled to the present length."""
    look = recall.look
    source = state.chain if recall.source == CHAIN else view
    rows = state.adopt(look, source.lights, source)
    saved = len(look.rows)
    if saved < len(rows) and look.is_uniform:
        rows[saved:] = rows[0]
        rows["owner"][saved:] = source.number
    part: Rows = rows[source.shape.positions(view.lights)]
    return part


def effects_in(state: ChainState, rows: Rows) -> list[tuple[View, str]]:
    """Return each effect that runs in these rows, with the view that it runs over."""
    running = rows[rows["on"] & (rows["effect"] > 0)]
    pairs = np.unique(running[["owner", "effect"]]).tolist()
    return [(state.by_number[owner], CATALOG.names[effect]) for owner, effect in pairs]


def recalls_light(state: ChainState, view: View, recall: Recall) -> bool:
    """Return whether any of a view's part of a look is on."""
    source = state.chain if recall.source == CHAIN else view
    positions, on = source.shape.positions(view.lights), recall.look.rows["on"]
    saved = positions[positions < len(on)]
    return bool(
        on[saved].any()
        or (len(saved) < len(positions) and on[0] and recall.look.is_uniform)
    )


def needs_lost_panel(state: ChainState, view: View, recall: Recall) -> bool:
    """Return whether all that a look would light needs a panel that is now a line."""
    if not CATALOG.needs_plane[recall.look.rows["effect"]].any():
        return False
    rows = recalled_rows(state, view, recall)
    lit = rows[rows["on"]]
    return bool(len(lit) and state.lacks_panel(lit).all())


def recall_view(draft: Draft, view: View, recall: Recall, command: Command) -> Edit:
    """Return the edit that brings a look back."""
    state, look = draft.state, recall.look
    rows = recalled_rows(state, view, recall)
    tunings = state.for_known_views(look.tunings)
    if recall.source != view.key:
        # Of the chain's picture, only what shows in this segment.
        running = rows["owner"][rows["on"] & (rows["effect"] > 0)]
        tunings = {k: t for k, t in tunings.items() if state.views[k].number in running}
    seconds = command.seconds
    if recall.restarts:
        # A picture's tuning, like that of `play`, lasts until the next effect.
        tunings = {k: t.over(draft.tuning(state.views[k])) for k, t in tunings.items()}
        for owner, effect in effects_in(state, rows):
            asked = tunings.get(owner.key, owner.tuning)
            if (slowed := stretched(asked, CATALOG[effect], command)) is not asked:
                tunings[owner.key], seconds = slowed, min(seconds, SHORT_FADE)
    if command.rgbw is not None:
        for key, tuning in tunings.items():
            draft.retune(state.views[key], tuning)
        edit = command_view(draft, view, command, rows)
        return replace(edit, tunings={**tunings, **edit.tunings})

    brightness = command.brightness
    if brightness is None and isinstance(command.title, Playing):
        # A playlist keeps the user's dimming.
        brightness = own_brightness(state, view)
    scale(rows, brightness)
    titles: dict[str, Title | None] = dict(state.for_known_views(look.titles))
    return Edit(
        view.lights,
        rows,
        seconds,
        restarts=recall.restarts,
        skips_to_end=recall.resumes,
        beginnings=look.beginnings if recall.resumes else {},
        tunings=tunings,
        titles=titles,
    )


def part_of_look(look: Look, position: int, command: Command) -> Command:
    """Return the command that shows a look's row on a single group's light."""
    rows = look.rows
    if position >= len(rows) and look.is_uniform:
        position = 0
    if position >= len(rows) or not rows["on"][position]:
        return Command(on=False, seconds=command.seconds)
    part = report_from_key(
        report_keys(rows[position : position + 1], channels=4).item()
    )
    return command._replace(
        brightness=command.brightness or part.brightness,
        rgbw=part.rgbw,
        kelvin=part.kelvin,
        effect=part.effect,
    )
