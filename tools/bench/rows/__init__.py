"""The rows of the table. Each measures on a rig and gives one or more lines."""

from collections.abc import Callable, Iterator
from typing import Final

from ..rig import Rig
from ..table import Line
from . import (
    callbacks,
    commands,
    cpu,
    formulas,
    growth,
    history,
    inputs,
    limits,
    live,
    network,
    panel,
    rates,
    segments,
    signs,
    studio,
)

ROWS: Final[dict[str, Callable[[Rig], Iterator[Line]]]] = {
    "rate": rates.chips_limit,
    "headline": rates.headline,
    "cpu": cpu.beside_peer,
    "render": cpu.tight_loops,
    "effects": cpu.dearest_effect,
    "panel": panel.large_panel,
    "network": network.across_controllers,
    "latency": commands.latency,
    "live": live.latency,
    "junk": live.junk,
    "group": commands.one_group,
    "callback": callbacks.longest_callback,
    "segments": segments.segments,
    "signs": signs.signs,
    "inputs": inputs.inputs,
    "formulas": formulas.formulas,
    "studio": studio.studio,
    "limits": limits.limits,
    "shorten": callbacks.shortening,
    "idle": cpu.idle,
    "history": history.history,
    "memory": growth.own_memory,
    "growth": growth.growth,
    "controllers": growth.controllers,
}
