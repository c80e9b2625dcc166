"""The forms that split a chain into runs, and what to wire where."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, replace
from enum import auto
from typing import Any, Final

from homeassistant.core import HomeAssistant
from homeassistant.helpers.selector import (
    BooleanSelector,
    SelectOptionDict,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
)

from ..engine.bridge.errors import PicoFault
from ..engine.bridge.network.controller import Controller
from ..engine.bridge.pico.driver import DEFAULT_PIN
from ..engine.bridge.pico.packets import Run
from ..engine.chips.chip import Chip
from ..firmware import PINS
from ..messages import FormError, InvalidInputError, Phrase, async_phrase
from ..parsing.values import Limits
from .forms import Field, Fields

# Each GP number's place on the edge of a Pico or Pico 2, from their pinouts.
_EDGE_PINS: Final = {
    0: 1, 1: 2, 2: 4, 3: 5, 4: 6, 5: 7, 6: 9, 7: 10, 8: 11, 9: 12, 10: 14, 11: 15,
    12: 16, 13: 17, 14: 19, 15: 20, 16: 21, 17: 22, 18: 24, 19: 25, 20: 26, 21: 27,
    22: 29, 26: 31, 27: 32, 28: 34,
}  # fmt: skip
# For a chip whose datasheet has no circuit.
_USUAL_DATA_OHM: Final = 100

_PIN_CHOICE: Final = SelectSelector(
    SelectSelectorConfig(
        options=[SelectOptionDict(value=str(pin), label=f"GP{pin}") for pin in PINS],
        mode=SelectSelectorMode.DROPDOWN,
    )
)


class _FormError(FormError):
    RUNS_DO_NOT_ADD_UP = auto()


class _Phrase(Phrase):
    RESISTOR_UP_TO = auto()
    NO_RESISTOR_UP_TO = auto()


def suggest_runs(old: Sequence[Run], count: int, length: int) -> list[Run]:
    """Return the old runs with another end, or else even ones on the old pins."""
    if len(old) == count:
        *kept, last = old
        if (rest := length - sum(run.groups for run in kept)) > 0:
            return [*kept, replace(last, groups=rest)]
    free = [pin for pin in PINS if pin >= DEFAULT_PIN]
    pins = list(dict.fromkeys([*(run.pin for run in old), *free]))
    each, rest = divmod(length, count)
    backward = {run.pin for run in old if run.reverse}
    return [
        Run(pin, each + (index < rest), pin in backward)
        for index, pin in enumerate(pins[:count])
    ]


def pin_fields(count: int, length: int) -> Fields:
    """Return the fields for so many runs. A single run needs no length."""
    fields = {}
    for number in range(1, count + 1):
        fields[f"pin_{number}"] = Field(_PIN_CHOICE)
        if count > 1:
            # Each of the other runs needs one group.
            fields[f"groups_{number}"] = Field.whole(Limits(1, length - count + 1))
        fields[f"reverse_{number}"] = Field(BooleanSelector())
    return fields


def pin_values(runs: Sequence[Run]) -> dict[str, Any]:
    """Return runs as the values of `pin_fields`."""
    return {
        f"{name}_{number}": value
        for number, run in enumerate(runs, 1)
        for name, value in (asdict(run) | {"pin": str(run.pin)}).items()
    }


def read_runs(given: Mapping[str, Any], count: int, length: int) -> list[Run]:
    """Return the runs in the checked input of `pin_fields`."""
    runs: list[Run] = []
    for number in range(1, count + 1):
        pin = int(given[f"pin_{number}"])
        if any(run.pin == pin for run in runs):
            raise InvalidInputError(PicoFault.PIN_USED_TWICE, f"pin_{number}", pin=pin)
        groups = given.get(f"groups_{number}", length)
        runs.append(Run(pin, groups, given[f"reverse_{number}"]))
    if (total := sum(run.groups for run in runs)) != length:
        raise InvalidInputError(_FormError.RUNS_DO_NOT_ADD_UP, "base", total=total)
    return runs


def stored_runs(runs: Sequence[Run | Controller]) -> list[dict[str, Any]]:
    """Return runs for an entry's data. Only a reversed one names its direction."""
    return [
        {key: value for key, value in asdict(run).items() if key != "reverse" or value}
        for run in runs
    ]


def wiring_rows(runs: Sequence[Run]) -> str:
    """Return a Markdown table's rows: run, groups, GP number, pin on the edge."""
    rows = []
    last = 0
    for number, run in enumerate(runs, 1):
        first, last = last + 1, last + run.groups
        near, far = (last, first) if run.reverse else (first, last)
        groups = f"{near}–{far}" if last > first else first
        rows.append(f"| {number} | {groups} | GP{run.pin} | {_EDGE_PINS[run.pin]} |")
    return "\n".join(rows)


def data_resistor(hass: HomeAssistant, chip: Chip) -> str:
    """Return the resistor in the data wire. For some chips the supply decides it."""
    if chip.circuit is None:
        return f"{_USUAL_DATA_OHM} Ω"
    if len(table := chip.circuit.data_table) == 1:
        return f"{table[0][1]:g} Ω"
    return " / ".join(
        async_phrase(
            hass,
            _Phrase.RESISTOR_UP_TO if ohm else _Phrase.NO_RESISTOR_UP_TO,
            ohm=f"{ohm:g}",
            volts=f"{volts:g}",
        )
        for volts, ohm in table
    )
