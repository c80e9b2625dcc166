"""Memory and history under a stream of commands."""

from collections.abc import Iterator
from typing import Final

from ..rig import Rig
from ..table import Line

_RATE: Final = 60
# The recorder commits every 5 s.
_MOST_LAG_SECONDS: Final = 10


def history(rig: Rig) -> Iterator[Line]:
    """Paint 300 groups 60 times a second for a minute, with the recorder on."""
    rig.instance.call("recorder.enable")
    chain = rig.add_chain("awa", 300)
    rig.paint(chain)
    fields = {"light": chain.light, "length": chain.length, "rate": 0.2}
    # The probe's own queries load code and open connections, once.
    rig.probe("paint_stream", seconds=rig.seconds(6), **fields)
    rig.settle()
    before = rig.probe("census")["resident"]
    fields["rate"] = _RATE
    # In parts, as a probe must answer within a minute. They follow without a pause.
    parts = [
        rig.probe("paint_stream", seconds=rig.seconds(20), **fields)
        for _ in range(rig.rounds(3))
    ]
    rate, lag = min(e["rate"] for e in parts), max(e["history_lag"] for e in parts)
    grown = (rig.probe("census")["resident"] - before) / 1e6
    what = f"{chain.length} groups painted {rate:.0f} times a second"
    yield Line(
        f"memory gained in a minute, {what}",
        f"{grown:.1f} MB",
        "under 45 MB",
        grown < 45,
    )
    yield Line(
        "longest wait for another entity's history meanwhile",
        f"{lag:.1f} s",
        f"under {_MOST_LAG_SECONDS} s",
        lag < _MOST_LAG_SECONDS,
    )
