"""As many segments as a chain can have, each with an effect."""

from collections.abc import Iterator
from itertools import cycle
import statistics

from custom_components.pixel_chain.const import MAX_SEGMENTS
from custom_components.pixel_chain.engine.effects import CATALOG
from tools.instance.controllers import Controller

from ..cases import Case, Timings, library_cases
from ..rig import Rig, SizedChain
from ..table import Line
from .cpu import loop_share
from .growth import growth_lines


def _start_effects(rig: Rig, lights: list[str]) -> None:
    endless = [
        name for name, effect in CATALOG.for_lines.items() if effect.seconds is None
    ]
    for light, effect in zip(lights, cycle(endless)):
        rig.instance.call("light.turn_on", entity_id=light, effect=effect)


def _share(rig: Rig, what: str, controller: Controller) -> Line:
    rig.settle(1)
    share, frames = loop_share(rig, 3, controller)
    return Line(
        what,
        f"{share:.0%} of the event loop, {frames:.1f} frames a second",
        "at most 33 %",
        share <= 1 / 3,
    )


def _cases(chain: SizedChain, lights: list[str]) -> Iterator[Case]:
    one, whole = {"entity_id": lights[0]}, {"entity_id": chain.light}
    turn_on, notify = "light.turn_on", "pixel_chain.notify"
    yield Case("one segment", turn_on, one | {"effect": "fire", "color_name": "blue"})
    yield Case("dimming", turn_on, whole | {"brightness": 99, "transition": 9})
    yield Case("dimming in a fade", turn_on, whole | {"brightness": 50}, linger=2.5)
    yield from library_cases(chain)
    yield Case("options", "options", {"entry_id": chain.entry_id, "gamma": 1.8})
    each: dict[str, object] = {"entity_id": lights, "effect": "breathe"}
    yield Case("an effect on each segment", turn_on, each, dispatch_is_ours=False)
    red = each | {"color": "red", "duration": 600}
    yield Case("a notification on each", notify, red, dispatch_is_ours=False)


def _costs(rig: Rig, chain: SizedChain, lights: list[str]) -> dict[str, float]:
    calls = [("light.turn_on", {"entity_id": lights, "effect": "fire"})] * rig.rounds(5)
    commands = rig.probe("time_actions", calls=calls, pause=rig.seconds(0.3))
    entry_ids = [chain.entry_id]
    traced = rig.probe(
        "traced_memory", entry_ids=entry_ids, calls=calls[:1], seconds=rig.seconds(1)
    )
    setups = [
        rig.probe("time_setup", entry_ids=entry_ids) for _ in range(rig.rounds(3))
    ]
    return {
        "CPU for set-up less garbage collection": statistics.median(
            each["cpu"] - each["collector"] for each in setups
        ),
        "CPU for an effect on each": statistics.median(e["cpu"] for e in commands),
        "CPU for a frame": rig.probe("frame_cost", entry_id=chain.entry_id),
        "memory": traced["all"],
    }


def segments(rig: Rig) -> Iterator[Line]:
    """Run 256 segments of 32 groups, each with an effect and a notification."""
    count, costs = rig.scaled(MAX_SEGMENTS), {}
    few = max(count // 10, 1)
    with rig.over_ddp(1, 32 * few, group_lights=False) as (chain, _):
        costs[few] = _costs(rig, chain, chain.cut_up(few))
    # On so many controllers, the chips would take 33 frames a second.
    with rig.over_ddp(8, 1024, group_lights=False) as (chain, controllers):
        lights, first = chain.cut_up(count), controllers.each[0]
        subject = f"{count} segments on {chain.length:,} groups"
        costs[count] = _costs(rig, chain, lights)
        _start_effects(rig, lights)
        yield _share(rig, f"an effect on each of {subject}", first)
        yield from Timings(rig, _cases(chain, lights)).lines(subject)
        yield _share(rig, f"an effect and a notification on each of {subject}", first)
    yield from growth_lines(costs, "segments")
