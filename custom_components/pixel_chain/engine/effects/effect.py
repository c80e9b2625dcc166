"""What an effect is, and the decorators that make one from a function."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from enum import StrEnum, auto
from functools import lru_cache, wraps
from typing import Any, Final

import numpy as np

from .canvas import Canvas, Plane
from .palettes import WHITE, Palette, Pixels
from .shapes import Floats, clamp, shared
from .sheet import Sheet

# Takes a canvas, the time and the colours. Returns three rows, with one column for
# each pixel or a single one for all.
type Painter = Callable[[Canvas, float, Palette], Floats]
# Returns three images, each of the sheet's rows and columns.
type SheetPainter = Callable[[Sheet, float, Palette], Floats]

registered: dict[str, Effect] = {}

# In seconds, and uneven so that they do not all fall into one effect's dark phase.
_HELD_TIMES: Final = (0, 1.3, 2.1, 3.4, 5.5, 8.9, 14.4, 23.3)
_WELL_LIT: Final = 0.5


class Category(StrEnum):
    """What an effect is for. Lists have the categories in this order."""

    CALM = auto()
    COLORFUL = auto()
    MOVING = auto()
    SPARKLING = auto()
    NATURE = auto()
    ON_AND_OFF = auto()
    ALERTS = auto()
    CHIP_CYCLES = auto()
    # Effects that show what their canvas carries, such as a text. No list has them.
    DISPLAYS = auto()


@dataclass(frozen=True, kw_only=True, slots=True)
class Effect:
    """A drawing that depends only on a canvas, the time and a palette."""

    name: str
    category: Category
    description: str
    painter: Painter
    own_colors: Palette
    # False where the colours are the effect's definition.
    takes_palette: bool = True
    # It honours `canvas.size`, through `scaled`, `repeats` or `specks`.
    sized: bool = False
    # It has dark parts, where a background shows.
    sparse: bool = False
    # It draws in two dimensions on a plane, if only by `canvas.specks` and `across`.
    fills_plane: bool = False
    # Only a panel can show it.
    needs_plane: bool = False
    # Its shapes are differences between its colours. It keeps a palette's black, and
    # a lone colour gets a darker shade.
    contrasts: bool = False
    # It draws with a palette as that was given, black included.
    exact_palette: bool = False
    # A one-shot effect's length, after which its pixels stay. 0 if still.
    seconds: float | None = None
    # The light switches off at its end.
    ends_dark: bool = False
    # It draws a look's `width` and `spacing` itself, so that the gaps can move.
    spaces_itself: bool = False

    @property
    def is_display(self) -> bool:
        """Whether the effect shows the text or image of its canvas."""
        return self.category is Category.DISPLAYS

    @property
    def takes_color(self) -> bool:
        """Whether the effect draws in white, and so shows the light's colour."""
        return self.own_colors is WHITE

    @property
    def takes_speed(self) -> bool:
        """Whether the effect moves at all."""
        return self.seconds != 0

    def draw(self, canvas: Canvas, time: float, palette: Palette | None) -> Pixels:
        """Return the pixels `time` seconds in, shaped (3, count) and read-only."""
        colors = self.own_colors
        if self.takes_palette and palette is not None:
            colors = palette if self.contrasts or self.exact_palette else palette.lit
            # Gaps give a lone colour contrast enough.
            if self.contrasts and not canvas.spacing:
                colors = palette.varied
        if self.seconds is not None:
            time = min(time, self.seconds)
        pixels = clamp(self.painter(canvas, max(time, 0.0), colors))
        if pixels.shape == (3, canvas.count):
            return shared(pixels)
        return np.broadcast_to(pixels, (3, canvas.count))


@lru_cache(maxsize=256)
def held_time(effect: Effect, canvas: Canvas) -> float:
    """Return the moment that an effect shows if it starts at speed 0.

    Many effects begin dark, so this is an early moment that is well lit.
    """
    times = _HELD_TIMES if effect.seconds is None else (0, effect.seconds / 2)
    return max(times, key=lambda t: min(effect.draw(canvas, t, None).max(), _WELL_LIT))


def _on_sheet(painter: SheetPainter, on_line: Painter | None = None) -> Painter:
    def paint(canvas: Canvas, time: float, colors: Palette) -> Floats:
        if canvas.plane is None and on_line:
            return on_line(canvas, time, colors)
        # A light that has lost its map may still hold an effect for panels.
        plane = canvas.plane or Plane.filled(canvas.count, 1)
        sheet = Sheet(*plane.axes, *plane.extent, canvas.seed, canvas.size)
        return painter(sheet, time, colors).reshape(3, -1).take(plane.cells, axis=1)

    return paint


def effect(
    category: Category, colors: Palette = WHITE, **traits: Any
) -> Callable[[Painter], Painter]:
    """Register a function under its name. Its docstring goes into the manual.

    Without `colors` it takes the light's colour. `traits` are fields of `Effect`.
    """

    def register(painter: Painter) -> Painter:
        registered[painter.__name__] = Effect(
            name=painter.__name__,
            category=category,
            description=painter.__doc__ or "",
            painter=painter,
            own_colors=colors,
            **traits,
        )
        return painter

    return register


def on_panel(painter: SheetPainter) -> SheetPainter:
    """Register how the effect of the same name looks in two dimensions."""
    on_line = registered[painter.__name__]
    registered[on_line.name] = replace(
        on_line, painter=_on_sheet(painter, on_line.painter), fills_plane=True
    )
    return painter


def panel_effect(
    category: Category, colors: Palette = WHITE, **traits: Any
) -> Callable[[SheetPainter], SheetPainter]:
    """Register an effect that only a panel can show."""
    traits |= {"sized": True, "fills_plane": True, "needs_plane": True}

    def register(painter: SheetPainter) -> SheetPainter:
        effect(category, colors, **traits)(wraps(painter)(_on_sheet(painter)))
        return painter

    return register
