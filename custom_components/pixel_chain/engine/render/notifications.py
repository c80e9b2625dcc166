"""What a notification draws: a colour, an effect, a picture or a playlist."""

from bisect import bisect_right
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import lru_cache, partial
from itertools import accumulate
from typing import Final, NamedTuple

import numpy as np

from ..chain.commands import Command, Notify, Request
from ..chain.lights import EFFECT_OFF, Rgbw, Rows, brightness, new_rows, scale
from ..chain.plan import part_of
from ..chain.rules.recall import effects_in, recalled_rows
from ..chain.state import ChainState
from ..chain.tuning import Tuning
from ..chain.views import Show, View
from ..effects import CATALOG
from ..effects.displays import Text
from .color import Colors, Tone, light_colors
from .tint import Dyes, Tint

_TRACE: Final = 1e-6


class Drawing(NamedTuple):
    """A view's colours, a column for each light or one for all, as time passes."""

    # Takes the seconds since the drawing began.
    at: Callable[[float], Colors]
    # Whether it moves whatever its sources do.
    moves: bool
    # As `at`, but one row that runs from 0 in the dark parts to 1.
    opacity: Callable[[float], Colors]
    # The shows with sources, which move and rest as their readings change.
    following: tuple[Show, ...] = ()

    @classmethod
    def of(
        cls,
        shows: Sequence[Show],
        at: Callable[[float], Colors],
        opacity: Callable[[float], Colors],
    ) -> Drawing:
        """Return a drawing that is made of these shows."""
        moves = any(each.seconds_left(0) > 0 for each in shows if not each.sources)
        return cls(at, moves, opacity, tuple(each for each in shows if each.sources))


def lit(rows: Rows, rgbw: Rgbw | None, level: int, kelvin: int = 0) -> Rows:
    """Switch rows on at a brightness, in a colour or their own. Black is off."""
    rows["on"], rows["level"] = True, level
    if rgbw is not None and any(rgbw):
        rows["rgbw"], rows["kelvin"] = rgbw, kelvin
    elif rgbw is not None:
        rows["on"] = False
    return rows


def scrolls_alike(one: Request, other: Request) -> bool:
    """Return whether two requests write the same text at the same speed."""
    texts = _texts(one)
    return bool(texts) and texts == _texts(other)


def _texts(notify: Request) -> set[tuple[Text, float]]:
    if not isinstance(notify, Notify):
        return set()
    recall, tuning = notify.command.recall, notify.command.tuning
    tunings = recall.look.tunings.values() if recall else [tuning]
    return {
        (each.display, each.speed)
        for each in tunings
        if each and isinstance(each.display, Text) and not each.display.counted
    }


def draw_notification(
    state: ChainState, view: View, notify: Notify, tone: Tone
) -> Drawing:
    """Return what a notification shows on a view, or on its ranges."""
    if notify.entries:
        return _playlist(state, view, notify, tone)
    return _look(state, view, notify, notify.command, tone)


@lru_cache(maxsize=16)
def _color_of(
    rgbw: Rgbw | None, level: int, kelvin: int, effect: str | None, tone: Tone
) -> Colors:
    """Return a notification's colour, which many segments may ask for at once."""
    row = lit(new_rows(1, tone.channels), rgbw, level, kelvin)
    row["effect"] = CATALOG.numbers[effect or EFFECT_OFF]
    return light_colors(row, tone)


def _show(effect: str, view: View, tuning: Tuning) -> Show:
    """Return an effect on a copy of a view, which begins at the clock's zero."""
    return Show(CATALOG[effect], copy := view.copy(tuning), copy.time(0))


def _where_lit(colors: Colors) -> Colors:
    # Black may have become a trace of colour on its way through gamma.
    is_lit: Colors = (colors.max(axis=0, keepdims=True) > _TRACE).astype(np.float32)
    return is_lit


def _look(
    state: ChainState, view: View, notify: Notify, command: Command, tone: Tone
) -> Drawing:
    if command.recall is not None:
        return _picture(state, view, notify, command, tone)
    level, effect = command.brightness or 255, command.effect
    color = _color_of(command.rgbw, level, command.kelvin, effect, tone)
    if effect is None:
        return Drawing(lambda _: color, False, lambda _: _where_lit(color))
    as_panel = CATALOG[effect].needs_plane
    view = replace(view, shape=part_of(view.shape, notify.ranges, as_panel=as_panel))
    show = _show(effect, view, tuning := command.tuning or Tuning())
    if tuning.painted and command.rgbw is None:
        rows = lit(state.lights[view.lights], None, level)
        rows["effect"] = CATALOG.numbers[effect]
        colors = light_colors(rows, tone)
    else:
        colors = color.repeat(view.shape.size, axis=1)
    dyes = Dyes(colors, np.maximum(colors.max(axis=0), level / 255))
    tint = Tint(show, slice(None), dyes, tone, notify.seconds)
    return Drawing.of([show], tint.draw, tint.opacity)


def _picture(
    state: ChainState, view: View, notify: Notify, command: Command, tone: Tone
) -> Drawing:
    assert command.recall is not None
    rows = recalled_rows(state, view, command.recall)
    scale(rows, command.brightness)
    # A picture keeps its place, and ranges show their part of it.
    lights, seconds = part_of(view.shape, notify.ranges).lights, notify.seconds
    rows = rows[view.shape.positions(lights)]
    colors = light_colors(rows, tone)
    dyes = Dyes(colors, np.maximum(colors.max(axis=0), brightness(rows) / 255))
    tints, shows = [], []
    for owner, effect in effects_in(state, rows):
        tuning = command.recall.look.tunings.get(owner.key) or Tuning()
        show = _show(effect, owner, tuning)
        runs = rows["on"] & (rows["owner"] == owner.number)
        part = np.flatnonzero(runs & (rows["effect"] == CATALOG.numbers[effect]))
        positions = owner.shape.positions(lights[part])
        tints.append((part, Tint(show, positions, dyes.of(part), tone, seconds)))
        shows.append(show)

    def joined(
        still: Colors, draw: Callable[[Tint, float], Colors], time: float
    ) -> Colors:
        drawn = still.copy()
        for part, tint in tints:
            drawn[:, part] = draw(tint, time)
        return drawn

    opacity = partial(joined, _where_lit(colors), Tint.opacity)
    return Drawing.of(shows, partial(joined, colors, Tint.draw), opacity)


def _playlist(state: ChainState, view: View, notify: Notify, tone: Tone) -> Drawing:
    entries, count = notify.entries, len(notify.entries)
    *starts, period = accumulate((each.seconds for each in entries), initial=0.0)

    # Only the entry that shows and the one that fades out are kept.
    @lru_cache(maxsize=2)
    def drawing(number: int) -> Drawing:
        return _look(state, view, notify, entries[number].command, tone)

    def blended(draw: Callable[[Drawing, float], Colors], time: float) -> Colors:
        rounds, into = divmod(max(time, 0), period)
        if notify.times and rounds >= notify.times:
            into = time - (notify.times - 1) * period
        number = bisect_right(starts, into) - 1
        age, fade = into - starts[number], entries[number].command.seconds
        colors = draw(drawing(number), age)
        if age >= fade or not (number or rounds):
            return colors
        before = (number - 1) % count
        old = draw(drawing(before), age + entries[before].seconds)
        faded: Colors = old + (colors - old) * (age / fade)
        return faded

    at = partial(blended, lambda entry, age: entry.at(age))
    return Drawing(at, True, partial(blended, lambda entry, age: entry.opacity(age)))
