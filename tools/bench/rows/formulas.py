"""The costliest example formula, and formulas at the limits."""

from collections.abc import Iterator
import math
from pathlib import Path
from typing import Final

import yaml

from custom_components.pixel_chain.engine import formulas as language
from custom_components.pixel_chain.engine.formulas import FormulaError, compile_formula

from ..cases import Case, Timings
from ..rig import Rig, SizedChain
from ..table import Line, ms

_EXAMPLES: Final = Path(language.__file__).with_name("examples.yaml")
# The most steps, the slowest step, and the most memory traffic, as a line to repeat.
_HEAVY_LINES: Final = {
    "sums": "a = a + x + x + x + x",
    "powers": "a = a ** x",
    "noise": "a = noise(a, b, a) + b",
}


def _at_the_limit(line: str) -> str:
    """Repeat a line as often as a formula may."""
    text = "b = t + i * 0.37; a = b\n"
    try:
        while compile_formula(f"{text}{line}\nfract(a)"):
            text += f"{line}\n"
    except FormulaError:
        pass
    return f"{text}fract(a)"


def _cases(chain: SizedChain) -> Iterator[Case]:
    light = {"entity_id": chain.light}
    for name, line in _HEAVY_LINES.items():
        fields = light | {"formula": _at_the_limit(line)}
        yield Case(name, "pixel_chain.play", fields, linger=1.5)
    fields = light | {"formula": _at_the_limit("a = sin(a) + b"), "transition": 1}
    yield Case("a fade between two", "pixel_chain.play", fields, linger=1.5)


def _costliest_example(rig: Rig) -> Line:
    chain = rig.add_chain("awa", 64 * 64, group_lights=False)
    side = math.isqrt(chain.length)
    chain.set_options(columns=side, serpentine=True)
    rig.settle()
    costs = {}
    for example in yaml.safe_load(_EXAMPLES.read_text(encoding="utf-8")):
        # The examples' sensors do not exist here. The home zone has a number.
        text = example["formula"]
        sensors = {each.entity_id for each in compile_formula(text).sources}
        text = language.rename_entities(text, dict.fromkeys(sensors, "zone.home"))
        rig.instance.call("pixel_chain.play", entity_id=chain.light, formula=text)
        costs[example["name"]["en"]] = rig.probe(
            "look_cost", entry_id=chain.entry_id, frames=rig.scaled(40)
        )
    rig.clear()
    name = max(costs, key=costs.__getitem__)
    return Line(
        f"costliest of {len(costs)} example formulas, a panel of {side} × {side}",
        f"{ms(costs[name])} a frame ({name})",
        "at most 0.5 ms",
        costs[name] <= 0.0005,
    )


def formulas(rig: Rig) -> Iterator[Line]:
    """Time the example formulas on 64 × 64, and the largest on the largest chain."""
    yield _costliest_example(rig)
    with rig.over_ddp(16, 1024, group_lights=False) as (chain, _):
        subject = f"formulas at the limit on {chain.length:,} groups"
        yield from Timings(rig, _cases(chain)).lines(subject)
