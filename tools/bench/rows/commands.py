"""How soon, and for how much CPU, one group changes."""

from bisect import bisect
from collections.abc import Iterator
import math
import statistics
from typing import Any

from custom_components.pixel_chain.engine.chips.models import CHIPS
from tools.instance import wait_for

from ..rig import Rig, WiredChain
from ..table import Line, ms


def _recolor(chain: WiredChain, number: int) -> tuple[str, dict[str, Any]]:
    group = chain.group(1 + number * 7 % chain.length)
    color = [100 + number % 150, 50 + number // 150, 0]
    return "light.turn_on", {"entity_id": group, "rgb_color": color}


def _until_line_is_free(chain: WiredChain) -> float:
    return max(CHIPS["tm1926d"].frame_seconds(chain.length), 1 / 60) + 0.005


def _delays(rig: Rig, chain: WiredChain) -> list[float]:
    calls = [_recolor(chain, number) for number in range(rig.scaled(300))]
    timings = rig.probe("time_actions", calls=calls, pause=_until_line_is_free(chain))
    return first_byte_delays(chain, [timing["began"] for timing in timings])


def first_byte_delays(chain: WiredChain, starts: list[float]) -> list[float]:
    """Return the times from these moments to the board's next byte, shortest first."""
    wait_for(lambda: chain.board.bytes_came[-1] > starts[-1], "the last frame")
    came = list(chain.board.bytes_came.copy())
    return sorted(came[bisect(came, start)] - start for start in starts)


def latency(rig: Rig) -> Iterator[Line]:
    """Time one group's action to the first byte, on an idle line."""
    for bridge in rig.some(("awa", "pico")):
        chain = rig.add_chain(bridge, 1024)
        rig.paint(chain)
        rig.settle()
        delays = _delays(rig, chain)
        rig.clear()
        median = statistics.median(delays)
        rare = delays[math.ceil(len(delays) * 0.99) - 1]
        yield Line(
            f"one group's action to the first byte, {chain.length:,} groups, {bridge}",
            f"median {ms(median)}, 99th percentile {ms(rare)}",
            "2 ms, 5 ms",
            median <= 0.002 and rare <= 0.005,
        )


def one_group(rig: Rig) -> Iterator[Line]:
    """Weigh changing one group of 8,192 against one of 64."""
    long, short = chains = [rig.add_chain("pico", groups) for groups in (8192, 64)]
    for chain in chains:
        rig.paint(chain)
    rig.settle()
    # In turn, so that both find the processor's caches equally cold.
    calls = [
        _recolor(chain, number) for number in range(rig.scaled(40)) for chain in chains
    ]
    timings = rig.probe(
        "time_actions", calls=calls, pause=_until_line_is_free(long) / 2
    )
    on_long, on_short = (
        statistics.median(timing["cpu"] for timing in timings[first::2])
        for first in (0, 1)
    )
    yield Line(
        f"CPU to change one group of {long.length:,}, and of {short.length}",
        f"{ms(on_long)} and {ms(on_short)}: {on_long / on_short:.2f} times",
        "under 2 times",
        on_long < 2 * on_short,
    )
