"""The costliest example formula, and formulas at the limits."""

from collections.abc import Iterator
import math
from pathlib import Path
import statistics
import time
from typing import Final

import yaml

from custom_components.pixel_chain.engine import formulas as language
from custom_components.pixel_chain.engine.effects.canvas import Canvas, Plane
from custom_components.pixel_chain.engine.effects.inputs import Number
from custom_components.pixel_chain.engine.effects.palettes import FIRE
from custom_components.pixel_chain.engine.formulas import FormulaError, compile_formula

from ..cases import Case, Timings
from ..rig import Rig, SizedChain
from ..table import Line, ms

_EXAMPLES: Final = Path(language.__file__).with_name("examples.yaml")
_PANEL: Final = Plane.filled(64, 64)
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
    light: dict[str, object] = {"entity_id": chain.light}
    for name, line in _HEAVY_LINES.items():
        fields = light | {"formula": _at_the_limit(line)}
        yield Case(name, "pixel_chain.play", fields, linger=1.5)
    fields = light | {"formula": _at_the_limit("a = sin(a) + b"), "transition": 1}
    yield Case("a fade between two", "pixel_chain.play", fields, linger=1.5)


def _drawing_cost(text: str, frames: int) -> float:
    program = compile_formula(text)
    readings = (Number(20),) * len(program.sources)
    canvas = Canvas(len(_PANEL.x), plane=_PANEL, readings=readings)
    costs = []
    for frame in range(frames):
        cpu = time.thread_time()
        program.draw(canvas, frame / 7, FIRE)
        costs.append(time.thread_time() - cpu)
    return statistics.median(costs)


def _costliest_example(rig: Rig) -> Iterator[Line]:
    examples = yaml.safe_load(_EXAMPLES.read_text(encoding="utf-8"))
    cost, name, text = max(
        (
            _drawing_cost(each["formula"], rig.scaled(200)),
            each["name"]["en"],
            each["formula"],
        )
        for each in examples
    )
    yield Line(
        f"costliest of {len(examples)} example formulas, drawing 64 × 64",
        f"{ms(cost)} ({name})",
        "at most 0.5 ms",
        cost <= 0.0005,
    )
    chain = rig.add_chain("awa", len(_PANEL.x), group_lights=False)
    chain.set_options(columns=math.isqrt(chain.length), serpentine=True)
    rig.settle()
    # The examples' sensors do not exist here. The home zone has a number.
    sensors = {each.entity_id for each in compile_formula(text).sources}
    text = language.rename_entities(text, dict.fromkeys(sensors, "zone.home"))
    rig.instance.call("pixel_chain.play", entity_id=chain.light, formula=text)
    cost = rig.probe("look_cost", entry_id=chain.entry_id, frames=rig.scaled(200))
    rig.clear()
    yield Line("  its whole frame, rendered and encoded", ms(cost))


def formulas(rig: Rig) -> Iterator[Line]:
    """Time the example formulas on 64 × 64, and the largest on the largest chain."""
    yield from _costliest_example(rig)
    with rig.over_ddp(16, 1024, group_lights=False) as (chain, _):
        subject = f"formulas at the limit on {chain.length:,} groups"
        yield from Timings(rig, _cases(chain)).lines(subject)
