"""Frame rates, as the boards see them."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Final, NamedTuple

from custom_components.pixel_chain.engine.chips.models import CHIPS
from tools.instance import wait_for

from ..rig import Rig, WiredChain
from ..table import Line, ms

_SECONDS: Final = 2
_LONG_FADE_SECONDS: Final = 60


class _Rate(NamedTuple):
    fps: float
    limit: float
    shortest_gap: float

    @property
    def within_limit(self) -> bool:
        return self.shortest_gap >= 1 / self.limit

    def __str__(self) -> str:
        return (
            f"{self.fps:.2f} of {self.limit:.2f} a second"
            f" ({self.fps / self.limit:.1%}), shortest gap {ms(self.shortest_gap)}"
        )


def _measure(rig: Rig, chain: WiredChain, chip: str, seconds: float) -> _Rate:
    """Take the rate from the frames' arrivals, and the gaps from their writes."""

    def watch() -> _Rate | None:
        watched = rig.probe("watch_frames", seconds=rig.seconds(seconds))
        came = [
            moment
            for moment in chain.board.frames_came.copy()
            if watched["began"] <= moment <= watched["ended"]
        ]
        if len(set(came)) < 2 or watched["frames"] < 2:
            return None
        return _Rate(
            fps=(len(came) - 1) / (came[-1] - came[0]),
            limit=1 / CHIPS[chip].frame_seconds(chain.length),
            shortest_gap=watched["shortest_gap"],
        )

    rig.settle(1)
    return wait_for(watch, "frames")


def chips_limit(rig: Rig) -> Iterator[Line]:
    """Take the frame rate where the chips are the limit."""
    rig.stop_recorder()
    # The common strips take as long as one of these.
    chips = "tm1926d", "tc26703", "tm1912", "tm1824", "tm1913"
    cases = [*((chip, "awa") for chip in chips), ("tm1926d", "pico")]
    for groups in rig.some((1024, 4096)):
        for chip, bridge in rig.some(cases):
            chain = rig.add_chain(bridge, groups, chip)
            rig.instance.call("light.turn_on", entity_id=chain.light, effect="rainbow")
            rate = _measure(rig, chain, chip, _SECONDS)
            rig.clear()
            yield Line(
                f"frame rate, {chain.length:,} {chip.upper()} groups, {bridge}",
                str(rate),
                "95 to 100 %",
                rate.within_limit and rate.fps >= 0.95 * rate.limit,
            )


def headline(rig: Rig) -> Iterator[Line]:
    """Take the frame rate of 1,024 TM1926D groups, with and without effects."""
    chain, call = rig.add_chain("awa", 1024), rig.instance.call

    def line(what: str) -> Line:
        rate = _measure(rig, chain, "tm1926d", 2 * _SECONDS)
        return Line(
            f"frame rate, {chain.length:,} TM1926D groups, awa, {what}",
            str(rate),
            "30 to the limit",
            rate.within_limit and rate.fps >= 30,
        )

    rig.paint(chain)
    call("light.turn_off", entity_id=chain.light, transition=_LONG_FADE_SECONDS)
    yield line("a fade")

    half = chain.length // 2
    chain.add_segment("Fire", 1, half)
    chain.add_segment("Aurora", half + 1, chain.length)
    for effect in ("fire", "aurora"):
        segment = replace(chain, light=f"light.{effect}")
        segment.wait_until_available()
        call("light.turn_on", entity_id=segment.light, effect=effect)
    call(
        "light.turn_on",
        entity_id=chain.light,
        brightness=20,
        transition=_LONG_FADE_SECONDS,
    )
    yield line("two effects and a fade")
