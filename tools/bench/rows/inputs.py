"""Gauges, values and clocks: how soon they follow, and what they cost."""

from collections.abc import Iterator
import statistics
from typing import Any, Final

from ..rig import Rig, WiredChain
from ..table import Line, ms
from .commands import first_byte_delays

_SENSOR: Final = "sensor.bench_level"
_COLUMNS, _ROWS = 32, 8
# Until the line is idle again, which for a gauge is after its glide.
_PAUSES: Final = {"value": 0.05, "gauge": 0.8}
_GAUGES: Final = 50
_CHANGES_A_SECOND: Final = 10
_NOISE: Final = 1.25


def _share(watched: dict[str, Any]) -> float:
    return float(watched["cpu"] / (watched["ended"] - watched["began"]))


def _latency(rig: Rig, panel: WiredChain, kind: str) -> Line:
    rig.instance.call(f"pixel_chain.show_{kind}", entity_id=panel.light, source=_SENSOR)
    rig.settle()
    changes, pause = rig.scaled(50), rig.seconds(_PAUSES[kind])
    starts = rig.probe("time_changes", entity_id=_SENSOR, changes=changes, pause=pause)
    delays = first_byte_delays(panel, starts)
    median = statistics.median(delays)
    return Line(
        f"a sensor's change to the first byte, a {kind} on {panel.length} groups",
        f"median {ms(median)}, longest {ms(delays[-1])}",
        "median 5 ms",
        median <= 0.005,
    )


def _standing_clock(rig: Rig, panel: WiredChain) -> Line:
    def share_after(action: str, **fields: object) -> float:
        rig.instance.call(action, entity_id=panel.light, **fields)
        rig.settle()
        return _share(rig.probe("watch_frames", seconds=rig.seconds(10)))

    pairs = [
        (
            share_after("pixel_chain.show_clock", hours=24),
            share_after("light.turn_on", effect="off", color_name="white"),
        )
        for _ in range(rig.rounds(3))
    ]
    clock, still = map(statistics.median, zip(*pairs, strict=True))
    return Line(
        "event loop with a clock that stands, and with a still light",
        f"{clock:.3%} and {still:.3%} of a core",
        f"at most {_NOISE} times",
        clock <= _NOISE * still,
    )


def _busy_gauges(rig: Rig) -> Line:
    chain = rig.add_chain("awa", 1000, group_lights=False)
    lights = chain.cut_up(rig.scaled(_GAUGES))
    sensors = [f"{_SENSOR}_{number}" for number in range(len(lights))]

    def watch() -> dict[str, Any]:
        rig.settle()
        watched: dict[str, Any] = rig.probe(
            "busy_sensors",
            entity_ids=sensors,
            per_second=_CHANGES_A_SECOND,
            seconds=rig.seconds(5),
        )
        return watched

    alone = _share(watch())
    for light, sensor in zip(lights, sensors, strict=True):
        rig.instance.call("pixel_chain.show_gauge", entity_id=light, source=sensor)
    watched = watch()
    ours = _share(watched) - alone
    frames = watched["frames"] / (watched["ended"] - watched["began"])
    return Line(
        f"{len(lights)} gauges on {chain.length:,} groups, whose sensors each change"
        f" {_CHANGES_A_SECOND} times a second",
        f"{ours:.1%} of the event loop at {frames:.0f} frames a second,"
        f" beside {alone:.1%} for the sensors",
        "under 10 %",
        ours < 0.1,
    )


def inputs(rig: Rig) -> Iterator[Line]:
    """Follow one sensor, the clock, and fifty busy sensors."""
    # A text needs its rows at any scale.
    panel = rig.add_chain(
        "awa", round(_COLUMNS * _ROWS / rig.scale), group_lights=False
    )
    panel.set_options(columns=_COLUMNS)
    rig.probe("time_changes", entity_id=_SENSOR, changes=2, pause=0)
    for kind in _PAUSES:
        yield _latency(rig, panel, kind)
    yield _standing_clock(rig, panel)
    rig.clear()
    yield _busy_gauges(rig)
