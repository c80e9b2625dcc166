"""The catalogue of effects: by name, by number, and by what a light can show."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Final

import numpy as np

from .effect import Category, Effect

# The state table holds an effect's number in one byte.
_NUMBERS: Final = 256


class Catalog(Mapping[str, Effect]):
    """Every effect that can be drawn, by name.

    The catalogue can grow at run time, so read its attributes where they are needed
    and keep no copies. Numbers hold only in memory: stored data has names.
    """

    def __init__(self, effects: Iterable[Effect]) -> None:
        self._effects: dict[str, Effect] = {}
        # What a light offers with no map and with one, by category and then by name.
        self.for_lines: dict[str, Effect] = {}
        self.for_panels: dict[str, Effect] = {}
        # Displays, which need an action of their own and are in no menu.
        self.displays: dict[str, Effect] = {}
        # Number 0 is a light with no effect.
        self.names = ["off"]
        self.numbers = {"off": 0}
        # By number, to look up a whole column of the state table at once.
        self.ends_dark = np.zeros(_NUMBERS, bool)
        self.needs_plane = np.zeros(_NUMBERS, bool)
        self.is_display = np.zeros(_NUMBERS, bool)
        for effect in effects:
            self.add(effect)

    def add(self, effect: Effect) -> None:
        """Add an effect. One that replaces an effect of its name keeps the number."""
        name = effect.name
        if name not in self.numbers:
            if len(self.names) == _NUMBERS:
                raise OverflowError("the catalogue is full")
            self.numbers[name] = len(self.names)
            self.names.append(name)
        number = self.numbers[name]
        self.ends_dark[number] = effect.ends_dark
        self.needs_plane[number] = effect.needs_plane
        self.is_display[number] = effect.is_display
        self._effects[name] = effect
        order = list(Category)
        menu = sorted(self.values(), key=lambda e: (order.index(e.category), e.name))
        self.displays = {each.name: each for each in menu if each.is_display}
        self.for_panels = {each.name: each for each in menu if not each.is_display}
        offered = self.for_panels.values()
        self.for_lines = {each.name: each for each in offered if not each.needs_plane}

    def __getitem__(self, name: str) -> Effect:
        return self._effects[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._effects)

    def __len__(self) -> int:
        return len(self._effects)
