"""What a command does to a chain, a segment or a single group."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, Final

import numpy as np

from ...effects import CATALOG, Effect
from ...effects.palettes import DEFAULT_PALETTE
from ..commands import Command, Paint, Tune
from ..lights import EFFECT_OFF, Index, Rows, all_alike, report_keys, white
from ..state import KEEP_FADE, ChainState, Edit
from ..titles import Playing
from ..tuning import NORMAL_SPEED, Tuning
from ..views import View
from .draft import Draft

# The fade into an effect that takes the whole transition for itself.
SHORT_FADE: Final = 1.0


def _leading(rows: Rows) -> Rows:
    """Return the rows that are lit, or else those that "on" would bring back."""
    for column in ("on", "resume"):
        if np.count_nonzero(rows[column]):
            leading: Rows = rows[rows[column]]
            break
    else:
        leading = rows.copy()
    leading["on"] = True
    return leading


def own_row(rows: Rows, channels: int) -> Rows:
    """Return the one row that stands for a view: its brightest."""
    if all_alike(rows):
        return _leading(rows[:1])
    leading = _leading(rows)
    return leading[[report_keys(leading, channels).argmax()]]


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


def scale(rows: Rows, brightness: int | None) -> None:
    """Bring the brightest lit row to a brightness, and the others in proportion."""
    levels = rows["level"][rows["on"]]
    # Levels lie between whole steps, so even the reported one would shift some.
    if brightness is None or not len(levels) or round(levels.max()) == brightness:
        return
    # The floor only keeps a level from underflowing to zero.
    rows["level"][rows["on"]] = np.maximum(levels / levels.max() * brightness, 1e-9)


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
        temperature_alone = command.kelvin and not (
            command.brightness or command.effect
        )
        rows[lit if temperature_alone and lit.any() else slice(None)] = alike
        rows["owner"] = owners
    else:
        return _switch_on(view, command, rows)
    return Edit(view.lights, rows, command.seconds)


def _wake(rows: Rows) -> None:
    """If all are dark, light those that were lit last, or else all."""
    if not rows["on"].any():
        rows["on"] = rows["resume"] if rows["resume"].any() else True
    rows["resume"] &= ~rows["on"]


def _switch_on(view: View, command: Command, rows: Rows) -> Edit:
    lit = rows["on"].copy()
    fills_up = command.is_bare_on and bool(lit.any())
    rows["on"] |= fills_up
    _wake(rows)
    if command.effect == EFFECT_OFF:
        rows["effect"] = 0
    scale(rows, command.brightness)
    # The lights that were not meant may be fading, in or out.
    meant = rows["on"] & ~(lit & (command.is_bare_on and not command.timed))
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
        if command.tuning is not None:
            alike["rgbw"], alike["kelvin"] = white(draft.channels), 0
        draft.retune(view, tuning)
        follow(draft, alike, [command])
        rows = alike.repeat(len(rows))
    return Edit(view.lights, rows, seconds, restarts=True, tunings={view.key: tuning})


def tune_view(draft: Draft, view: View, tune: Tune) -> Edit:
    """Return the edit that changes a view's speed, size or palette."""
    # A colour that an effect merely inherited would hide the chosen palette.
    lights, tuning, tuned = draft.state.lights, draft.tuning(view), _tuned(tune)
    usual = replace(tuning.for_another_effect(), **tuned)
    tuning = replace(tuning, **tuned).over(usual)
    inherited = (lights["owner"] == view.number) & (lights["effect"] > 0)
    chosen = tune.palette not in (None, DEFAULT_PALETTE) and not tuning.painted
    index = np.flatnonzero(inherited & ~lights["tinted"] & chosen)
    rows = lights[index]
    rows["rgbw"], rows["kelvin"] = white(draft.channels), 0
    titles = {}
    if isinstance(playing := draft.title(view), Playing):
        # The entries to come follow the entities, not what `play` gave.
        kept = {k: each for k, each in playing.given.tuned.items() if k not in tuned}
        titles[view.key] = replace(playing, given=replace(playing.given, tuned=kept))
    return Edit(index, rows, KEEP_FADE, tunings={view.key: tuning}, titles=titles)


def _tuned(tune: Tune) -> dict[str, Any]:
    """Return the attributes of a tuning that a request changes."""
    given = {"speed": tune.speed, "size": tune.size, "palette": tune.palette}
    tuned = {key: each for key, each in given.items() if each is not None}
    return tuned if tune.palette is None else {**tuned, "colors": tune.colors}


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
    lit = rgbw.any(axis=1) & (level > 0)
    rows["on"], rows["resume"] = lit, False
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
        follow(draft, rows, alike)
        titles = draft.ended_playlists(index) if first.spoils_look else {}
        yield Edit(index, rows, seconds, keeps_owner=True, titles=titles)


def follow(draft: Draft, rows: Rows, alike: Sequence[Command]) -> None:
    """Make each row follow its own command. These differ only in their numbers."""
    first = alike[0]
    rows["on"], rows["resume"] = first.on, False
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
