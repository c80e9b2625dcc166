"""The tool with which an LLM agent writes an effect, and learns what it draws."""

from dataclasses import replace
import re
from typing import Any, Final, override

from homeassistant.core import HomeAssistant
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.llm import LLMContext, ToolAnnotations
import voluptuous as vol

from .. import inputs
from ..const import DOMAIN
from ..engine.chain.tuning import NORMAL_SIZE, Tuning
from ..engine.chain.views import View
from ..engine.effects.canvas import Canvas, Plane
from ..engine.effects.displays import effect_of
from ..engine.effects.inputs import Number, NumberSource
from ..engine.formulas.describing import describe
from ..engine.formulas.display import PREFIX, Formula
from ..hooks.exposure import async_should_expose
from ..inputs.access import async_check_readable
from ..parsing.formulas import read_formula
from ..parsing.values import check_name
from ..storage.palettes import stored_home
from ..threads import async_compute
from .controls import Controls
from .english import ENGLISH
from .tooling import AnsweringTool, find_light, find_source

_DESCRIPTION: Final = """\
Write a new effect for addressable LED lights as a formula. The answer is the error, \
or what the formula draws: compare that with the wish, and correct it. It covers the \
first two minutes, speeds are estimates, and shapes are not described. Without `name` \
and `save_as`, nothing changes.

A formula is arithmetic in Python's spelling, worked out for every pixel in every \
frame. Lines of `name = ...` may come first. The last line is a color, or a number \
for a level of the light's own color. Both are clamped to 0..1. There are no loops, \
lists, if statements or memory.

Place: x from 0 (left, or a line's start) to 1; y from 0 (top) to 1 (bottom), 0.5 on \
a line; i, the pixel's number from 0, of n; radius, 0 in the middle and 1 at the \
edges; angle, 0 to 1 clockwise from the top (x on a line).
Time: t, in seconds from 0 at the start. size is the light's size setting, normally 1.
Colors: rgb(r, g, b) and hsv(h, s, v), all 0..1. Hue repeats: 0 red, 0.08 orange, \
0.16 yellow, 0.33 green, 0.5 cyan, 0.66 blue, 0.78 purple. palette(p) runs through \
the light's palette (by default a rainbow) from 0 to 1, and then back. Colors can be \
added, multiplied and mixed. Levels under 0.1 look black.
Operators: + - * / // % **, comparisons (1 or 0), and, or, not, a if c else b.
Numbers: pi, sin(a) and cos(a) in radians, abs(a), sqrt(a), floor(a), fract(a), \
min(a, b), max(a, b), clamp(a) to 0..1, clamp(a, low, high), mix(a, b, share); \
smooth(low, high, a) eases from 0 at low to 1 at high; wave(a) and triangle(a) go \
from 0 up to 1 and back as a goes from 0 to 1, and repeat; noise(a, b, c) is smooth, \
0..1 but mostly near 0.5, with about one bump a unit; random(a, b, c) is 0..1, always \
the same for the same arguments. Both take 1 to 3.
Home: value("Tank level") or value("sun.sun", "elevation") reads an exposed entity, by \
name or id, as a number; on is 1. Pixels that depend on an unknown one are black, \
unless it has a fallback: (value("Tank level") or 50).

A pattern of x - t / 4 moves right, the whole way in 4 s; y + t moves up, radius - t \
outward. Do not flash more than 3 times a second.

A red comet:
```
rgb(1, 0, 0) * fract(x - t / 3) ** 6
```
Stars, each at its own pace:
```
glow = wave(t / (2 + 3 * random(i)) + random(i, 1)) ** 8
mix(rgb(0, 0, 0.2), rgb(1, 0.9, 0.6), glow)
```
A bar as long as the sun is high:
```
hsv(0.1, 1, 1) if x < value("sun.sun", "elevation") / 60 else rgb(0, 0, 0.3)
```"""

_EFFECT: Final = effect_of(Formula)
_SAMPLES: Final = {
    "on_a_line_of_60": Canvas(60),
    "on_a_panel_of_16x16": Canvas(256, plane=Plane.filled(16, 16)),
}
_COMMENT_OR_VALUE: Final = re.compile(
    r"""#.*|(?P<call>\bvalue *\( *)(?P<quote>["'])(?P<name>.{1,255}?)(?P=quote)"""
)
_LEVEL: Final = "It gives a level: white stands for the light's own color."
_NO_COLORS: Final = "This light has no colors, and shows only the levels."


class FormulaTool(AnsweringTool):
    """Describes a formula, and shows it on a light or saves it if asked to."""

    name, title = f"{DOMAIN}__write_effect", "Write effect"
    description = _DESCRIPTION
    annotations = ToolAnnotations(idempotent=True, open_world=False)
    parameters = vol.Schema(
        {
            vol.Required("formula"): cv.string,
            vol.Optional("name", description="A light to show it on"): cv.string,
            vol.Optional("area", description="If lights share the name"): cv.string,
            vol.Optional("save_as", description="A name to keep it under"): cv.string,
            vol.Optional(
                "replace", description="Only if the user wants a saved one overwritten"
            ): bool,
        }
    )

    @override
    async def _async_run(
        self, hass: HomeAssistant, fields: dict[str, Any], llm_context: LLMContext
    ) -> dict[str, Any]:
        text = _with_entity_ids(hass, fields["formula"], llm_context.assistant)
        context = llm_context.context
        sources = read_formula("formula", text).sources
        for source in sources:
            entity_id = source.entity_id
            if hass.states.get(entity_id) is None or not async_should_expose(
                hass, llm_context.assistant, entity_id
            ):
                raise vol.Invalid(f"No exposed entity has the id {entity_id}")
        await async_check_readable(hass, context, {s.entity_id for s in sources})
        controls = None
        if "name" in fields:
            state = find_light(hass, fields["name"], fields.get("area"), llm_context)
            controls = Controls(hass, state, context)
            await controls.async_check_permission()
        answer = await _async_describe(hass, Formula(text), controls)

        look = {"formula": text}
        if "save_as" in fields:
            name = await _async_name_to_save(hass, text, fields)
            target = {"entity_id": controls.light.entity_id} if controls else {}
            data = {"name": name, **look, **target}
            await hass.services.async_call(
                DOMAIN, "save_formula", data, blocking=True, context=context
            )
            look = {"effect": PREFIX + name}
            answer["saved_as"] = name
        if controls:
            await controls.async_call(f"{DOMAIN}.play", **look)
            answer["shown_on"] = fields["name"]
            if controls.is_covered:
                answer["note"] = ENGLISH.answers["covered"].format(light=fields["name"])
        return answer


def _with_entity_ids(hass: HomeAssistant, text: str, assistant: str) -> str:
    """Return a formula with ids for entities' names, which are all that models see."""

    def resolve(found: re.Match[str]) -> str:
        if found["name"] is None:
            return found[0]
        return f'{found["call"]}"{find_source(hass, found["name"], assistant)}"'

    return _COMMENT_OR_VALUE.sub(resolve, text)


async def _async_name_to_save(
    hass: HomeAssistant, text: str, fields: dict[str, Any]
) -> str:
    """Return the name to save under, unless another formula would be lost unasked."""
    name, home = check_name("save_as", fields["save_as"]), stored_home(hass)
    await home.async_open()
    saved = home.formulas.get(name)
    if saved and saved.text != text and not fields.get("replace"):
        raise vol.Invalid(
            f"Another formula is saved as {saved.name}. Nothing was changed."
            " Choose another name, or set replace if the user wants it overwritten"
        )
    return name


def _own_canvas(view: View, tuning: Tuning) -> Canvas:
    plane = view.shape.plane
    pixels = view.shape.from_line if plane is None else view.shape.from_plane
    return Canvas(pixels.count, view.seed, tuning.size / NORMAL_SIZE, plane)


def _describe(canvas: Canvas, tuning: Tuning) -> str:
    palette = tuning.chosen_palette
    return describe(lambda t: _EFFECT.draw(canvas, t * tuning.rate, palette), canvas)


def _label(source: NumberSource) -> str:
    return " ".join(filter(None, (source.entity_id, source.attribute)))


async def _async_describe(
    hass: HomeAssistant, formula: Formula, controls: Controls | None
) -> dict[str, Any]:
    """Describe a formula with the present readings, on a light or on the samples."""
    canvases, tuning = _SAMPLES, Tuning()
    if controls:
        # The speed, size and palette that are set on the light's entities.
        tuning = controls.light.view.tuning.for_another_effect()
        canvases = {"on_the_light": _own_canvas(controls.light.view, tuning)}
    program, now = formula.program, hass.loop.time()
    readings = tuple(inputs.read(hass, each).reading for each in program.sources)
    answer: dict[str, Any] = {}
    for key, empty in canvases.items():
        canvas = replace(empty, display=formula, readings=readings, moment=now)
        answer[key] = await async_compute(hass, _describe, canvas, tuning)
    if readings:
        answer["drawn_with"] = {
            _label(source): each.at(now) if isinstance(each, Number) else "unknown"
            for source, each in zip(program.sources, readings, strict=True)
        }
    if controls and not controls.has_colors:
        answer["colors"] = _NO_COLORS
    elif program.is_level and tuning.chosen_palette is None:
        answer["colors"] = _LEVEL
    return answer
