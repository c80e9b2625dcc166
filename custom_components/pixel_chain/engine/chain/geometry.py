"""How a chain's lights map onto its chips' outputs."""

from dataclasses import dataclass
from enum import StrEnum
from typing import Final

from ..chips.chip import Chip

MAX_LIGHTS: Final = 16_384
# Home Assistant holds at most 10,000 enabled entities an entry.
MAX_GROUP_LIGHTS: Final = 8192


class Layout(StrEnum):
    """What is wired to a group's outputs."""

    COLOR = "color"
    GANGED = "ganged"
    SEPARATE = "separate"


@dataclass(frozen=True, slots=True)
class Geometry:
    """A chain's chip, its length in groups, and its layout."""

    chip: Chip
    groups: int
    layout: Layout

    @property
    def lights_per_group(self) -> int:
        """The lights in one group: 1, or one for each separate output."""
        return len(self.chip.channels) if self.layout is Layout.SEPARATE else 1

    @property
    def lights(self) -> int:
        """The number of single lights: groups, or separate outputs."""
        return self.groups * self.lights_per_group

    @property
    def channels(self) -> int:
        """How many values describe one light: 1 (a dimmer), 3 or 4."""
        return len(self.chip.channels) if self.layout is Layout.COLOR else 1

    @property
    def light_kind(self) -> str:
        """The word for a single light in entity ids."""
        return "output" if self.layout is Layout.SEPARATE else "group"
