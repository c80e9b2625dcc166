"""The example formulas."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
import yaml

from custom_components.pixel_chain.engine import formulas
from custom_components.pixel_chain.engine.effects.inputs import UNKNOWN, Number
from custom_components.pixel_chain.engine.effects.palettes import RAINBOW
from custom_components.pixel_chain.engine.formulas.motion import flashes

from .test_describing import LINE, PANEL

EXAMPLES = yaml.safe_load(
    Path(formulas.__file__).with_name("examples.yaml").read_text(encoding="utf-8")
)
FPS = 30


def film(program, canvas, reading):
    canvas = replace(canvas, readings=(Number(reading),) * len(program.sources))
    frames = [program.draw(canvas, k / FPS, RAINBOW) for k in range(8 * FPS)]
    return np.array(frames)[:, :, None]


@pytest.mark.parametrize("language", ["en", "zh-Hans"])
def test_names_differ(language):
    assert len({each["name"][language] for each in EXAMPLES}) == len(EXAMPLES) >= 25


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda each: each["name"]["en"])
def test_is_lit_and_moves_and_never_strobes(example):
    program = formulas.compile_formula(example["formula"])
    for canvas in (LINE, PANEL):
        frames = film(program, canvas, 3)
        assert frames.max() > 0.7
        assert np.ptp(frames, axis=0).max() > 0.1
        assert flashes(frames, FPS) <= 3
    if program.sources:
        assert np.abs(film(program, PANEL, -20) - frames).max() > 0.3


@pytest.mark.parametrize("name", ["Daylight", "Sundial", "Thermometer"])
def test_is_lit_without_its_entity(name):
    [text] = [each["formula"] for each in EXAMPLES if each["name"]["en"] == name]
    program = formulas.compile_formula(text)
    canvas = replace(PANEL, readings=(UNKNOWN,) * len(program.sources))
    assert program.draw(canvas, 0, RAINBOW).max() > 0.7
