"""The display that runs a formula on a view."""

from collections.abc import Mapping
from copy import copy
from dataclasses import dataclass, replace
from typing import Any, ClassVar, Final, Self, override

from ..effects import CATALOG
from ..effects.canvas import Canvas
from ..effects.displays import Display, effect_of
from ..effects.inputs import Number, Source
from ..effects.palettes import RAINBOW, Palette
from ..effects.shapes import Floats
from ..packing import Packed, stored_name
from .compiler import compile_formula
from .errors import FormulaError
from .program import Program
from .syntax import rename_entities

PREFIX: Final = "formula: "
NAME_KEY: Final = "formula_name"


@dataclass(frozen=True, slots=True)
class Formula(Display):
    """A formula's text. With a name, it follows the home's formula of that name."""

    effect: ClassVar[str] = "formula"
    needs_plane: ClassVar[bool] = False
    # A copy, so that `draw` can tell it from a rainbow that was asked for.
    own_colors: ClassVar[Palette] = copy(RAINBOW)
    exact_palette: ClassVar[bool] = True

    text: str
    name: str | None = None

    @property
    def program(self) -> Program:
        """The compiled text."""
        return compile_formula(self.text)

    @property
    def takes_palette(self) -> bool:
        """Whether a look's palette or colours make any difference."""
        return self.program.is_level or self.program.uses_palette

    @property
    @override
    def label(self) -> str:
        return self.name or self.text

    @property
    @override
    def reported_effect(self) -> str:
        return PREFIX + self.name if self.name else self.effect

    @property
    @override
    def sources(self) -> tuple[Source, ...]:
        return self.program.sources

    @override
    def renamed(self, new_ids: Mapping[str, str]) -> Self:
        if self.entity_ids.isdisjoint(new_ids):
            return self
        text = rename_entities(self.text, new_ids)
        try:
            compile_formula(text)
        except FormulaError:
            # The new ids have made it too long.
            return self
        return replace(self, text=text)

    @override
    def pack(self) -> Packed:
        return {self.effect: self.text} | ({NAME_KEY: self.name} if self.name else {})

    @classmethod
    @override
    def unpack(cls, packed: Any) -> Self:
        text = stored_name(packed[cls.effect])
        try:
            compile_formula(text)
        except FormulaError as error:
            raise ValueError("a formula is damaged") from error
        return cls(text, stored_name(packed[NAME_KEY]) if NAME_KEY in packed else None)

    @override
    def moves(self, canvas: Canvas) -> bool:
        return self.program.moves or self.moves_when_held(canvas)

    @override
    def moves_when_held(self, canvas: Canvas) -> bool:
        return any(
            isinstance(each, Number) and (each.rate or canvas.moment < each.glide.ends)
            for each in canvas.readings
        )

    @override
    def draw(self, canvas: Canvas, time: float, colors: Palette) -> Floats:
        program = self.program
        pixels = program.draw(canvas, time, colors)
        if program.is_level and colors is not self.own_colors:
            pixels = pixels * colors.lit.ramp(canvas.across)
        return pixels


# The language is built on the effects, so their catalogue cannot list this itself.
CATALOG.add(effect_of(Formula))
