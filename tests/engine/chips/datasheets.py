"""Figures typed in from the datasheets, to judge the chips' records by.

Times are the least and the most, in nanoseconds. The manual's page on chips says
which sheets were had only at second hand.
"""

from dataclasses import dataclass, replace
from math import inf
from typing import NamedTuple


class Between(NamedTuple):
    min: float
    max: float


ANY = Between(0, inf)


def around(typical, tolerance=150):
    return Between(typical - tolerance, typical + tolerance)


@dataclass(frozen=True)
class Sheet:
    """One revision's timing table, as `tools.waveform.decode` reads it."""

    zero_pulse_ns: Between
    one_pulse_ns: Between
    bit_period_ns: Between
    min_reset_us: int
    zero_rest_ns: Between = ANY
    one_rest_ns: Between = ANY
    idle_high: bool = False


_SK6812 = Sheet(
    around(300), around(600), around(1250, 600), 80, around(900), around(600)
)
_SK6812_LATER = replace(
    _SK6812, one_pulse_ns=Between(620, 1000), one_rest_ns=Between(200, inf)
)
_WORLDSEMI_ZERO = Between(220, 380)

# By chip and revision. The rest after a 1 is left out of two, as no bit can meet it
# and that of the earlier revision too.
SHEETS = {
    ("tm1926d", ""): Sheet(
        Between(250, 450), Between(620, 900), Between(1111, 2500), 24
    ),
    ("tc26703", ""): Sheet(
        Between(250, 350),
        Between(850, 950),
        Between(1100, 1300),
        80,
        around(900, 50),
        around(300, 50),
    ),
    ("tm1912", ""): Sheet(
        Between(240, 360), Between(800, 1000), Between(1250, 8000), 150, idle_high=True
    ),
    ("tm1824", ""): Sheet(
        Between(310, 410), Between(650, 1000), Between(1250, 2500), 200
    ),
    ("tm1913", ""): Sheet(
        Between(310, 410), Between(650, 1000), Between(1250, 2500), 200, idle_high=True
    ),
    ("ws2812b", "first"): Sheet(
        around(350), around(900), around(1250), 50, around(900), around(350)
    ),
    ("ws2812b", "second"): Sheet(
        around(400), around(800), around(1250, 600), 50, around(850), around(450)
    ),
    ("ws2812b", "V5"): Sheet(
        _WORLDSEMI_ZERO, Between(580, 1000), ANY, 280, Between(580, 1000)
    ),
    ("ws2811", "first"): Sheet(
        around(250), around(600), ANY, 50, around(1000), around(650)
    ),
    ("ws2811", "later"): Sheet(
        _WORLDSEMI_ZERO, Between(580, 1600), ANY, 280, Between(580, 1600)
    ),
    ("ws2815", "B"): Sheet(
        _WORLDSEMI_ZERO,
        Between(580, 1600),
        ANY,
        280,
        Between(580, 1600),
        Between(220, 420),
    ),
    ("sk6812", "01"): _SK6812,
    ("sk6812", "later"): _SK6812_LATER,
    ("sk6812_rgbw", "01"): _SK6812,
    ("sk6812_rgbw", "later"): _SK6812_LATER,
    ("ws2814", ""): Sheet(
        _WORLDSEMI_ZERO,
        Between(580, 1000),
        Between(1250, inf),
        280,
        Between(580, 1000),
        Between(580, 1000),
    ),
}

# Groups a chip, its own mA at 5 V and at 12 V, and mA an output unless the user
# gives that.
DRAW = {
    "tm1926d": (4, 3, 10, 17),
    "tc26703": (1, 2, 10, 17),
    "tm1912": (4, 3, 10, None),
    "tm1824": (1, 2.8, 10, 18),
    "tm1913": (1, 1.65, 10, 18),
    "ws2812b": (1, 0.6, 0.6, None),
    "ws2811": (1, 0.7, 2.6, None),
    "ws2815": (1, 2.1, 2.1, None),
    "sk6812": (1, 1, 1, None),
    "sk6812_rgbw": (1, 1, 1, None),
    "ws2814": (1, 1, 7.6, None),
}
