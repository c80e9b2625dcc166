"""Write the manual's tables of chips from the chips' records.

Run it from the project's folder: `python -m tools.chip_tables`.
"""

from collections.abc import Callable
from pathlib import Path
import re
from typing import Final

from custom_components.pixel_chain.engine.chips.chip import Chip, TimingRange
from custom_components.pixel_chain.engine.chips.models import CHIPS

_DOCS: Final = Path(__file__).parents[1] / "docs"
PAGES: Final = (_DOCS / "build/chips.md", _DOCS / "develop/chips.md")
_TABLE: Final = re.compile(r"(?m)^<!-- generated: (\w+) -->\n\n(?:\|.*\n)*")
_COLORS: Final = {(): "nothing", (0, 0, 64): "dim blue", (255, 255, 255): "white"}


def _span(window: TimingRange) -> str:
    return f"{window.min:,}–{window.max:,}"


def _at_power_on(chip: Chip) -> str:
    color = _COLORS.get(chip.power_on_color, str(chip.power_on_color))
    if (cycle := chip.own_cycle) is None:
        return color
    return "its own cycle" if cycle.runs_at_power_on else f"{color}, then its own cycle"


def _own_draw(chip: Chip) -> str:
    higher = f" ({chip.resistor_draw_ma:g})" if chip.resistor_draw_ma else ""
    return f"{chip.own_draw_ma:g}{higher}"


def _supply(chip: Chip) -> str:
    return f"{chip.min_supply_v:g}–{chip.max_supply_v:g}"


_COLUMNS: Final[dict[str, dict[str, Callable[[Chip], object]]]] = {
    "signal": {
        "Groups a chip": lambda chip: f"{chip.groups_per_chip} {chip.channels}",
        "Order on a Pico": lambda chip: f"`{chip.strip_order or chip.channels}`",
        "Line at rest": lambda chip: "high" if chip.idle_high else "low",
        "Pulse for 0": lambda chip: _span(chip.zero_pulse_ns),
        "Pulse for 1": lambda chip: _span(chip.one_pulse_ns),
        "Bit": lambda chip: f"{chip.bit_period_ns.typical:,}",
        "Reset sent, µs": lambda chip: chip.reset_us,
    },
    "power": {
        "Supply, V": _supply,
        "One colour, mA": lambda chip: chip.output_ma or "set by resistors",
        "Own draw, mA": _own_draw,
        "PWM, Hz": lambda chip: f"{chip.pwm_hz:,}" if chip.pwm_hz else "",
        "Shows at power-on": _at_power_on,
    },
}


def _table(match: re.Match[str]) -> str:
    columns = _COLUMNS[match[1]]
    rows = [
        ["Chip", *columns],
        ["---"] * (len(columns) + 1),
        *(
            [chip.name, *(str(cell(chip)) for cell in columns.values())]
            for chip in CHIPS.values()
        ),
    ]
    lines = "".join(f"| {' | '.join(row)} |\n" for row in rows)
    return f"<!-- generated: {match[1]} -->\n\n{lines}"


def with_tables(page: str) -> str:
    """Return the page, with each table under a `generated` comment made anew."""
    return _TABLE.sub(_table, page)


if __name__ == "__main__":
    for path in PAGES:
        path.write_text(with_tables(path.read_text("utf-8")), "utf-8")
