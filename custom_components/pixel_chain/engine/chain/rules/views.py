"""What a command does to a chain, a segment or a single group."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Final

import numpy as np

from ...effects import CATALOG, Effect
from ..commands import Command, Paint, Tune
from ..lights import (
    EFFECT_OFF,
    Index,
    Rows,
    all_alike,
    leading,
    report_keys,
    scale,
    white,
)
from ..state import KEEP_FADE, ChainState, Edit
from ..still import note_still, return_to_still
from ..titles import Playing
from ..tuning import NORMAL_SPEED, Tuning
from ..views import View
from .draft import Draft

# The fade into an effect that takes the whole transition for itself.
SHORT_FADE: Final = 1.0


def own_row(rows: Rows, channels: int) -> Rows:
    """Return the one row that stands for a view: its brightest, switched on."""
    lead: Rows = rows.take([0]) if all_alike(rows) else rows[leading(rows)]
    lead["on"] = True
    return lead[[report_keys(lead, channels).argmax()]] if len(lead) > 1 else lead


def own_brightness(state: ChainState, view: View) -> int:
    """Return the brightness that a view reports, or would come on with."""
    row = own_row(state.lights[view.lights], state.geometry.channels)
    return max(round(float(row["level"].item())), 1)


def stretched(tuning: Tuning, effect: Effect, command: Command) -> Tuning:
    """Slow an effect with an end down to last the transition that was asked for."""
    if not (command.timed and effect.seconds):
        return tuning
    if command.seconds * tuning.rate <= effect.seconds:
        return tuning
    speed = NORMAL_SPEED * effect.seconds / command.seconds
    return replace(tuning, speed=speed).over(tuning)


def command_view(draft: Draft, view: View, command: Command, rows: Rows) -> Edit:
    """Return the edit that a command makes of a view's rows."""
    lit = rows["on"].copy()
    # A scene has no colour to send to dimmers that were all alike, only this.
    plain_dimmers = (
        draft.channels == 1
        and command.effect == EFFECT_OFF
        and command.brightness is not None
    )
    if not command.on:
        if lit.any():
            rows["on"], rows["resume"] = False, lit
    elif command.effect is not None and command.effect in CATALOG:
        return _start_effect(
            draft, view, command, CATALOG.numbers[command.effect], rows
        )
    elif command.rgbw is not None or plain_dimmers:
        alike, owners = own_row(rows, draft.channels), rows["owner"].copy()
        follow(draft, alike, [command])
        only_lit = command.kelvin and not command.effect and lit.any()
        rows[lit if only_lit else slice(None)] = alike
        rows["owner"] = owners
    else:
        return _switch_on(draft, view, command, rows)
    return Edit(view.lights, rows, command.seconds)


def _wake(rows: Rows) -> None:
    """In a dark view, light the rows that "on" brings back."""
    rows["on"] = leading(rows)
    for column in ("resume", "black"):
        rows[column] &= ~rows["on"]


def _switch_on(draft: Draft, view: View, command: Command, rows: Rows) -> Edit:
    lit = rows["on"].copy()
    fills_up = command.is_bare_on and bool(lit.any())
    if fills_up:
        rows["on"] |= ~rows["black"]
    _wake(rows)
    if command.effect == EFFECT_OFF:
        asks_for_light = bool(command.brightness) or not lit.any()
        covered = draft.covered(view.lights, rows)
        return_to_still(rows, covered, draft.channels, stays_lit=asks_for_light)
    scale(rows, command.brightness)
    # The lights that were not meant may be fading, in or out.
    meant = rows["on"] ^ lit if fills_up and not command.timed else rows["on"] | lit
    seconds = np.where(meant, command.seconds, KEEP_FADE)
    return Edit(view.lights, rows, seconds, skips_to_end=fills_up)


def _runs(view: View, effect: int, rows: Rows) -> bool:
    return bool(((rows["effect"] == effect) & (rows["owner"] == view.number)).any())


def _start_effect(
    draft: Draft, view: View, command: Command, effect: int, rows: Rows
) -> Edit:
    drawn, asked = CATALOG[CATALOG.names[effect]], draft.tuning(view)
    if command.tuning is not None:
        asked = command.tuning.over(asked)
    # A colour with the effect that is running only tints it.
    elif not (drawn.is_display or (command.rgbw and _runs(view, effect, rows))):
        asked = asked.for_another_effect()
    tuning = stretched(asked, drawn, command)
    seconds = command.seconds if tuning is asked else min(command.seconds, SHORT_FADE)
    rows["owner"] = view.number
    if tuning.painted and command.rgbw is None:
        _wake(rows)
        rows["effect"], rows["tinted"] = effect, True
        scale(rows, command.brightness)
    else:
        alike = own_row(rows, draft.channels)
        if command.tuning is not None and not command.keeps_color:
            alike["rgbw"], alike["kelvin"] = white(draft.channels), 0
        draft.retune(view, tuning)
        follow(draft, alike, [command])
        rows = alike.repeat(len(rows))
    return Edit(view.lights, rows, seconds, restarts=True, tunings={view.key: tuning})


def tune_view(draft: Draft, view: View, tune: Tune) -> Edit:
    """Return the edit that changes the tuning and the tint of a view's effects."""
    lights, tuning, tuned = draft.state.lights, draft.tuning(view), tune.tuned
    usual = replace(tuning.for_another_effect(), **(tuned if tune.stays else {}))
    tuning = replace(tuning, **tuned).over(usual)
    reached = (lights["owner"] == view.number) & (lights["effect"] > 0)
    if tune.rgbw is None:
        # A colour that an effect merely inherited would hide the chosen palette.
        reached &= ~lights["tinted"] & ("palette" in tuned and tuning.brings_colors)
    index = np.flatnonzero(reached)
    rows = lights[index]
    rows["rgbw"], rows["kelvin"] = tune.rgbw or white(draft.channels), tune.kelvin
    rows["tinted"] = tune.rgbw is not None
    titles = {}
    if tune.stays and isinstance(playing := draft.title(view), Playing):
        # The entries to come follow the entities, not what `play` gave.
        kept = {k: each for k, each in playing.given.tuned.items() if k not in tuned}
        titles[view.key] = replace(playing, given=replace(playing.given, tuned=kept))
    return Edit(index, rows, KEEP_FADE, tunings={view.key: tuning}, titles=titles)


def paint_view(draft: Draft, view: View, paint: Paint, index: Index) -> Edit:
    """Return the edit that gives each of these lights its colour."""
    rgbw = paint.rgbw
    if paint.brightness is not None:
        level = paint.brightness
    elif draft.channels == 1:
        # A dimmer's own brightness is the last paint, which would compound.
        level = 255
    else:
        level = own_row(draft.state.lights[view.lights], draft.channels)["level"].item()
    rows = draft.rows(index)
    black = ~rgbw.any(axis=1)
    lit = ~black & (level > 0)
    return_to_still(rows, black & (rows["effect"] > 0), draft.channels)
    rows["on"], rows["resume"], rows["black"] = lit, False, black
    rows["effect"][lit], rows["kelvin"][lit] = 0, 0
    if draft.channels == 1:
        rows["level"][lit] = rgbw[lit].max(axis=1) * (level / 255)
    else:
        rows["level"][lit], rows["rgbw"][lit] = level, rgbw[lit]
        if paint.kelvin is not None:
            rows["kelvin"][lit] = paint.kelvin[lit]
    return Edit(index, rows, paint.seconds, keeps_owner=True)


def command_groups(draft: Draft, commands: Mapping[int, Command]) -> Iterator[Edit]:
    """Yield the edits in which each light follows its own command.

    Commands that differ only in their numbers share one, so a scene's thousands
    need few.
    """
    kinds: defaultdict[Hashable, dict[int, Command]] = defaultdict(dict)
    for light, each in commands.items():
        kind = each.on, not each.brightness, not each.rgbw, each.effect, each.timed
        kinds[kind][light] = each
    for by_light in kinds.values():
        index, alike = np.array(list(by_light), np.intp), list(by_light.values())
        rows, first = draft.rows(index), alike[0]
        seconds = np.array([each.seconds for each in alike], np.float64)
        if first.is_bare_on and not first.timed:
            seconds[rows["on"]] = KEEP_FADE
        tunings = _usual_tunings(draft, index, first.effect)
        for key, tuning in tunings.items():
            draft.retune(draft.state.views[key], tuning)
        _follow_as_groups(draft, index, rows, alike)
        titles = draft.ended_playlists(index) if first.spoils_look else {}
        yield Edit(
            index, rows, seconds, keeps_owner=True, tunings=tunings, titles=titles
        )


def _usual_tunings(draft: Draft, index: Index, effect: str | None) -> dict[str, Tuning]:
    """Return the entities' tuning for each view whose groups start its next effect.

    A view has one tuning, which stays for as long as its earlier effect runs anywhere.
    """
    if effect is None or effect not in CATALOG.for_panels:
        return {}
    state = draft.state
    lights = state.lights_after(draft.edits)
    stays = lights["effect"] > 0
    stays[index] = lights["effect"][index] == CATALOG.numbers[effect]
    numbers = np.setdiff1d(lights["owner"][index], lights["owner"][stays]).tolist()
    views = (state.by_number[number] for number in numbers)
    return {view.key: draft.tuning(view).for_another_effect() for view in views}


def _follow_as_groups(
    draft: Draft, index: Index, rows: Rows, alike: Sequence[Command]
) -> None:
    """Apply commands to single groups, each of which has its own still look."""
    first, lit, channels = alike[0], rows["on"].copy(), draft.channels
    if first.effect is not None and first.effect in CATALOG:
        note_still(rows, lit | rows["resume"], draft.covered(index, rows), channels)
    elif first.effect == EFFECT_OFF and not first.rgbw:
        rows["on"], rows["resume"], rows["black"] = True, False, False
        covered, stays_lit = draft.covered(index, rows), ~lit | bool(first.brightness)
        return_to_still(rows, covered, channels, stays_lit=stays_lit, one_by_one=True)
        if not first.brightness:
            return
    follow(draft, rows, alike)


def follow(draft: Draft, rows: Rows, alike: Sequence[Command]) -> None:
    """Apply a command to each row. The commands differ only in their numbers."""
    first = alike[0]
    rows["on"], rows["resume"] = first.on, False
    if first.on:
        rows["black"] = False
    if first.brightness:
        rows["level"] = [each.brightness for each in alike]
    if first.rgbw:
        rows["rgbw"] = [each.rgbw for each in alike]
        rows["kelvin"], rows["effect"] = [each.kelvin for each in alike], 0
    if (effect := first.effect) in CATALOG.numbers:
        rows["effect"], rows["tinted"] = CATALOG.numbers[effect], bool(first.rgbw)
        if effect != EFFECT_OFF and not first.rgbw:
            _drop_hiding_colors(draft, rows, effect)


def _drop_hiding_colors(draft: Draft, rows: Rows, effect: str) -> None:
    """Make lights white where their effect has colours, its own or a palette's."""
    has_own = effect in CATALOG.for_panels and not CATALOG[effect].takes_color
    owners = set(rows["owner"].tolist())
    for number in owners:
        if has_own or draft.tuning(draft.state.by_number[number]).brings_colors:
            owned = rows["owner"] == number if len(owners) > 1 else slice(None)
            rows["rgbw"][owned], rows["kelvin"][owned] = white(draft.channels), 0
