"""What a command does to one of the narrowest lights."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping, Sequence

import numpy as np

from ...effects import CATALOG
from ..commands import Command
from ..lights import EFFECT_OFF, Rows, white
from ..state import KEEP_FADE, Edit
from .draft import Draft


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
