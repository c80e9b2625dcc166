"""The formulas that users have saved. Like palettes, they belong to the home."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, Final, Self

from ..formulas.display import Formula
from ..packing import Packed, stored_name
from .losses import Item, Losses
from .palettes import fold

MAX_FORMULAS: Final = 200


@dataclass(frozen=True, slots=True)
class OwnFormula:
    """A formula's text, which a user has saved under a name."""

    name: str
    text: str

    def pack(self) -> Packed:
        """Return the formula as JSON values, which are the fields of its action."""
        return {"name": self.name, "formula": self.text}

    @classmethod
    def unpack(cls, packed: Any) -> Self:
        """Read what `pack` returned."""
        return cls(stored_name(packed["name"]), Formula.unpack(packed).text)


class Formulas:
    """The home's formulas, oldest first. A change returns a new set."""

    def __init__(self, items: Iterable[OwnFormula] = ()) -> None:
        self._items = {fold(each.name): each for each in items}

    def __iter__(self) -> Iterator[OwnFormula]:
        return iter(self._items.values())

    def __len__(self) -> int:
        return len(self._items)

    def names(self) -> list[str]:
        """List the formulas' names."""
        return [each.name for each in self]

    def get(self, name: str) -> OwnFormula | None:
        """Return the formula of this name, in any letter case."""
        return self._items.get(fold(name))

    def saving(self, formula: OwnFormula) -> Formulas:
        """Add a formula, in place of the one of the same name."""
        return Formulas((*self, formula))

    def replacing(self, old: OwnFormula, new: OwnFormula) -> Formulas:
        """Put a formula in the place of another, which may have another name."""
        return Formulas(new if each is old else each for each in self)

    def without(self, formula: OwnFormula) -> Formulas:
        """Delete a formula."""
        return Formulas(each for each in self if each is not formula)

    def with_entities(self, new_ids: Mapping[str, str]) -> Formulas:
        """Replace these entity ids. Return the same set if no formula has one."""
        items = [replace(f, text=Formula(f.text).renamed(new_ids).text) for f in self]
        return self if items == list(self) else Formulas(items)

    def pack(self) -> Packed:
        """Return the formulas as JSON values."""
        return {"formulas": [each.pack() for each in self]}

    @classmethod
    def unpack(cls, packed: Any, losses: Losses) -> Self:
        """Read the intact items of what `pack` returned."""
        formulas = packed.get("formulas")
        return cls(losses.read_list(Item.FORMULA, OwnFormula.unpack, formulas))
