"""Draws a display with no chain."""

from custom_components.pixel_chain.engine.effects.canvas import Canvas
from custom_components.pixel_chain.engine.effects.palettes import WHITE


def drawn_on(plane, display, time=0.0):
    return display.draw(Canvas(len(plane.x), plane=plane), time, WHITE)
