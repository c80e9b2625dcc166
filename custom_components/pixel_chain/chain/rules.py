"""What each command does to the lights.

Every function here reads the state from before the batch and returns new rows.
The rows are then written from the widest light to the narrowest, which wins.
"""

from collections.abc import Collection, Mapping
from typing import Final

import numpy as np

from .commands import Batch, Command, Paint, Tune
from .effects import EFFECTS
from .lights import (
    EFFECT_MIXED,
    EFFECT_NUMBERS,
    EFFECT_OFF,
    Rows,
    look_from_key,
    look_keys,
    white,
)
from .palettes import DEFAULT_PALETTE
from .pictures import Picture, unpack_picture
from .state import ChainState, Edit
from .views import Tuning, View

_UNCHANGED: Final = -1
_NO_COLOR: Final = (0, 0, 0, 0)
_TAKES_COLOR: Final = np.array([True, *(each.takes_color for each in EFFECTS.values())])


def resolve(state: ChainState, batch: Batch, now: float) -> list[Edit]:
    """Retune the views, and return the batch's edits in the order of writing."""
    edits = [
        _tune(state, state.views[tune.view_key], tune, now)
        for tune in batch.tunes
        if tune.view_key in state.views
    ]
    # The chain comes first, so that a segment of the same size wins over it.
    ranges = [
        _command_view(state, view, command, now)
        for view in state.views.values()
        if (command := batch.views.get(view.key)) is not None
        and not (command.effect == EFFECT_MIXED and _holds_narrower(state, batch, view))
    ]
    ranges += [
        _paint(state, state.views[paint.view_key], paint)
        for paint in batch.paints
        if paint.view_key in state.views
    ]
    edits += sorted(ranges, key=lambda edit: -len(edit.index))
    if batch.lights:
        edits.append(_command_lights(state, batch.lights))
    return edits


def end_dark_shows(state: ChainState, now: float) -> list[Edit]:
    """Switch off the lights whose effect, such as a wipe out, has left them dark."""
    edits = []
    for number, show in state.shows.items():
        if show.effect.ends_dark and show.seconds_left(now) <= 0:
            index = np.flatnonzero(state.show_numbers == number)
            rows = state.lights[index]
            rows["on"], rows["resume"], rows["effect"] = False, True, 0
            edits.append(Edit(index, rows))
    return edits


def _holds_narrower(state: ChainState, batch: Batch, view: View) -> bool:
    start, stop, _ = view.span
    keys = {*batch.views, *(paint.view_key for paint in batch.paints)}
    return any(start <= index < stop for index in batch.lights) or any(
        other is not state.chain
        and start <= other.span.start
        and other.span.stop <= stop
        and (view is state.chain or other.span.size < view.span.size)
        for key in keys
        if (other := state.views.get(key)) is not None
    )


def _tune(state: ChainState, view: View, tune: Tune, now: float) -> Edit:
    speed, palette = view.tuning
    view.tune(Tuning(tune.speed or speed, tune.palette or palette), now)
    # A colour that an effect merely inherited would hide the chosen palette.
    lights = state.lights
    inherited = (lights["owner"] == view.number) & (lights["effect"] > 0)
    chosen = tune.palette not in (None, DEFAULT_PALETTE)
    index = np.flatnonzero(inherited & ~lights["tinted"] & chosen)
    rows = lights[index]
    rows["rgbw"], rows["kelvin"] = white(state.geometry.channels), 0
    return Edit(index, rows)


def _follow(state: ChainState, rows: Rows, commands: Collection[Command]) -> None:
    """Make each row follow its own command, as a narrowest light does."""
    on, levels, colors, kelvins, effects, _, _ = zip(*commands, strict=True)
    rows["on"], rows["resume"] = on, False
    level = np.array([each or 0 for each in levels])
    np.copyto(rows["level"], level, where=level > 0)

    rgbw = np.array([each or _NO_COLOR for each in colors], np.uint8)
    colored = rgbw.max(axis=1) > 0
    np.copyto(rows["rgbw"], rgbw, where=colored[:, np.newaxis])
    np.copyto(rows["kelvin"], np.array(kelvins, np.uint16), where=colored)
    rows["effect"][colored] = 0

    if not any(effects):
        return
    effect = np.array([EFFECT_NUMBERS.get(each, _UNCHANGED) for each in effects])
    given = effect != _UNCHANGED
    rows["effect"][given] = effect[given]
    rows["tinted"][given] = colored[given]
    with_palette = [
        view.number
        for view in state.views.values()
        if view.tuning.palette != DEFAULT_PALETTE
    ]
    own_colors = ~_TAKES_COLOR[rows["effect"]] | np.isin(rows["owner"], with_palette)
    untinted = (effect > 0) & ~colored & own_colors
    rows["rgbw"][untinted] = white(state.geometry.channels)
    rows["kelvin"][untinted] = 0


def _command_lights(state: ChainState, commands: Mapping[int, Command]) -> Edit:
    index = np.fromiter(commands, np.intp, len(commands))
    rows = state.lights[index]
    _follow(state, rows, commands.values())
    seconds = np.array([command.seconds for command in commands.values()], np.float64)
    return Edit(index, rows, seconds, keeps_owner=True)


def _leading(rows: Rows) -> Rows:
    """Return the rows that are lit, or else those that "on" would bring back."""
    for column in ("on", "resume"):
        if rows[column].any():
            leading: Rows = rows[rows[column]]
            break
    else:
        leading = rows.copy()
    leading["on"] = True
    return leading


def own_row(state: ChainState, rows: Rows) -> Rows:
    """Return the one row that stands for a view: its brightest."""
    leading = _leading(rows)
    return leading[[look_keys(leading, state.geometry.channels).argmax()]]


def _scale(rows: Rows, brightness: int | None) -> None:
    """Bring the brightest lit row to a brightness, and the others in proportion."""
    if brightness is not None and (lit := rows["on"]).any():
        levels = rows["level"][lit]
        # The floor only keeps a level from underflowing to zero.
        rows["level"][lit] = np.maximum(levels * (brightness / levels.max()), 1e-9)


def _command_view(state: ChainState, view: View, command: Command, now: float) -> Edit:
    if command.picture is not None:
        return _recall(state, view, command.picture, command, now)
    index = view.span.lights
    rows = state.lights[index]
    lit = rows["on"].copy()
    starts_effect = command.effect in EFFECTS

    if not command.on:
        if lit.any():
            rows["on"], rows["resume"] = False, lit
    elif command.rgbw is not None or starts_effect:
        if starts_effect:
            rows["owner"] = view.number
        alike, owners = own_row(state, rows), rows["owner"].copy()
        _follow(state, alike, [command])
        temperature_alone = command.kelvin and not (
            command.brightness or command.effect
        )
        rows[lit if temperature_alone and lit.any() else slice(None)] = alike
        rows["owner"] = owners
    else:
        if not lit.any():
            rows["on"] = rows["resume"] if rows["resume"].any() else True
        elif command.brightness is None and command.effect is None:
            rows["on"] = True
        if command.effect == EFFECT_OFF:
            rows["effect"] = 0
        _scale(rows, command.brightness)
    return Edit(index, rows, command.seconds, restarts=starts_effect)


def _recall(
    state: ChainState, view: View, picture: Picture, command: Command, now: float
) -> Edit:
    snapshot = unpack_picture(picture)
    for key, tuning in snapshot.tunings.items():
        if key in state.views:
            state.views[key].tune(tuning, now)
    index = view.span.lights
    rows = state.adopt(snapshot, index, view)
    # A picture that is the same all over has an obvious way to grow.
    saved = len(snapshot.rows)
    keys = look_keys(snapshot.rows, state.geometry.channels)
    if saved < len(rows) and (keys == keys[0]).all():
        rows[saved:] = rows[0]
        rows["owner"][saved:] = view.number
    _scale(rows, command.brightness)
    return Edit(index, rows, command.seconds, restarts=True)


def light_from_picture(picture: Picture, position: int, command: Command) -> Command:
    """Return the command that gives one light its part of a picture."""
    rows = unpack_picture(picture).rows
    if position >= len(rows) or not rows["on"][position]:
        return Command(on=False, seconds=command.seconds)
    row = rows[position : position + 1]
    look = look_from_key(look_keys(row, channels=4).item())
    return command._replace(
        brightness=command.brightness or look.brightness,
        rgbw=look.rgbw,
        kelvin=look.kelvin,
        effect=look.effect,
    )


def _paint(state: ChainState, view: View, paint: Paint) -> Edit:
    lights = view.span.lights
    index = lights[paint.position : paint.position + len(paint.rgbw)]
    rgbw = paint.rgbw[: len(index)]
    level = paint.brightness
    if level is None:
        level = own_row(state, state.lights[lights])["level"].item()
    rows = state.lights[index]
    lit = rgbw.any(axis=1) & (level > 0)
    rows["on"], rows["resume"] = lit, False
    rows["effect"][lit], rows["kelvin"][lit] = 0, 0
    if state.geometry.channels == 1:
        rows["level"][lit] = rgbw[lit].max(axis=1) * (level / 255)
    else:
        rows["level"][lit], rows["rgbw"][lit] = level, rgbw[lit]
    return Edit(index, rows, paint.seconds, keeps_owner=True)
