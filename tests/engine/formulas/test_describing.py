"""Descriptions of formulas whose look is known from their arithmetic."""

import re

import numpy as np
import pytest

from custom_components.pixel_chain.engine.effects.canvas import Canvas, Plane
from custom_components.pixel_chain.engine.effects.palettes import RAINBOW
from custom_components.pixel_chain.engine.formulas import compile_formula
from custom_components.pixel_chain.engine.formulas.describing import describe

LINE, PANEL = Canvas(60), Canvas(256, plane=Plane.filled(16, 16))


def described(text, canvas):
    program = compile_formula(text)
    return describe(
        lambda t: np.broadcast_to(program.draw(canvas, t, RAINBOW), (3, canvas.count)),
        canvas,
    )


@pytest.mark.parametrize(
    ("text", "canvas", "said"),
    [
        ("0 * t", LINE, "all black"),
        ("0.05", LINE, "nearly black: the brightest pixel reaches 5%"),
        ("rgb(0, 0, 1)", LINE, "Colors: blue 100%. Pixels lit: 100%"),
        ("rgb(0.2, 0, 0)", LINE, "dim red 100%"),
        ("x < 0.25", LINE, "Pixels lit: 25%."),
        ("i == 777", Canvas(2000), "Pixels lit: under 1%."),
        ("x", PANEL, "stands still"),
        ("rgb(1, y < 0.5, 0)", PANEL, "top to bottom, mostly: yellow 50%, red 50%"),
        ("hsv(x - t / 4, 1, 1)", LINE, "toward the end (the length in about 4 s)"),
        ("hsv(x + t / 90, 1, 1)", LINE, "toward the start (the length in about 90 s)"),
        ("i == floor(t * 10) % n", LINE, "moves toward the end"),
        ("wave((x + y) * 3 - t / 2)", PANEL, "moves right"),
        ("noise(x * 6, y * 3 + t) * y", PANEL, "moves up"),
        ("abs(x - triangle(t / 4)) < 0.1", LINE, "both toward the end and toward"),
        ("wave(radius * 2 - t)", PANEL, "moves outward"),
        ("wave(radius * 2 + t)", LINE, "moves inward"),
        ("wave(angle * 2 - t / 2)", PANEL, "moves clockwise (a turn in about 4"),
        ("wave(t / 5)", PANEL, "brightens and dims about every 5 s"),
        ("wave(t / 3 + random(i))", PANEL, "No direction could be"),
        ("fract(t * 2) < 0.5", LINE, "No rapid flashing (at most about 2 a"),
        ("fract(t * 5) < 0.5", LINE, "flashes, 5 or more times a second"),
        ("rgb(1, 0, 0) if fract(t * 8) < 0.5 else rgb(0, 0, 1)", PANEL, "WARNING"),
    ],
)
def test_says_what_is_drawn(text, canvas, said):
    assert said in described(text, canvas)


@pytest.mark.parametrize(
    ("width", "height"), [(1, 1), (2, 1), (1, 9), (2, 2), (3, 3), (200, 2)]
)
def test_takes_any_shape(width, height):
    canvas = Canvas(width * height, plane=Plane.filled(width, height))
    assert "Colors: red" in described("rgb(0.5 + wave(x + y - t) / 2, 0, 0)", canvas)


@pytest.mark.parametrize("canvas", [LINE, PANEL])
def test_gives_no_wrong_pace_for_a_creeping_edge(canvas):
    paces = re.findall(r"in about ([\d.]+) s", described("x < 1 - t / 120", canvas))
    assert all(100 < float(each) < 140 for each in paces)
