"""The base of everything that a view shows from data of its own."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, fields, replace
from typing import Any, ClassVar, Final, Self

from ...packing import Packed
from ..canvas import Canvas
from ..inputs import EntitySource, Source
from ..palettes import WHITE, Palette
from ..shapes import Floats

# Of a display that has no end of its own.
PASS_SECONDS: Final = 5


@dataclass(frozen=True, slots=True)
class Display(ABC):
    """A text, an image or the like. Each kind is a subclass, listed in `KINDS`.

    A field that holds a `Source` is watched while the display shows.
    """

    # The effect that shows this kind, and the key that marks it in stored data.
    effect: ClassVar[str]
    needs_plane: ClassVar[bool] = True
    # Any other than white lets a look's palette or colours take their place.
    own_colors: ClassVar[Palette] = WHITE
    exact_palette: ClassVar[bool] = False

    @abstractmethod
    def draw(self, canvas: Canvas, time: float, colors: Palette) -> Floats:
        """Return one row or three, with a column for each of the canvas's pixels."""

    @abstractmethod
    def moves(self, canvas: Canvas) -> bool:
        """Return whether the pixels go on changing, with the same readings."""

    def moves_when_held(self, canvas: Canvas) -> bool:
        """Return whether the pixels go on changing at a speed of 0."""
        return self.moves(canvas)

    @abstractmethod
    def pack(self) -> Packed:
        """Return the display as JSON values, with `effect` among the keys."""

    @classmethod
    @abstractmethod
    def unpack(cls, packed: Any) -> Self:
        """Read what `pack` returned, or raise one of `ODD_DATA`."""

    @property
    @abstractmethod
    def label(self) -> str:
        """What the light reports, in the attribute that is named as the effect."""

    @property
    def reported_effect(self) -> str:
        """What the light reports as its effect."""
        return self.effect

    def seconds_for(self, canvas: Canvas, passes: int, rate: float) -> float:
        """Return how long it takes to see all of it so many times, at a speed."""
        return passes * PASS_SECONDS

    @property
    def sources(self) -> tuple[Source, ...]:
        """What the display follows, in the order of `canvas.readings`."""
        values = (getattr(self, name) for name in self.__dataclass_fields__)
        return tuple(each for each in values if isinstance(each, Source))

    @property
    def entity_ids(self) -> set[str]:
        """The entities that the display shows."""
        return {e.entity_id for e in self.sources if isinstance(e, EntitySource)}

    def renamed(self, new_ids: Mapping[str, str]) -> Self:
        """Return the display with these entity ids replaced."""
        changes: dict[str, Any] = {
            each.name: replace(source, entity_id=new_ids[source.entity_id])
            for each in fields(self)
            if isinstance(source := getattr(self, each.name), EntitySource)
            and source.entity_id in new_ids
        }
        return replace(self, **changes) if changes else self
