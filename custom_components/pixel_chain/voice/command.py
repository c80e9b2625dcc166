"""What a sentence can ask for, and why it may be refused."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Final, NamedTuple

from .words import Word

LOOKS: Final = (Word.PICTURE, Word.PLAYLIST, Word.EFFECT)
NAMED: Final = (Word.PALETTE, *LOOKS)
# The settings that scale an effect, in per cent.
SCALES: Final = (Word.SPEED, Word.SIZE)
MIN_SCALE: Final = 10
MAX_SCALE: Final = 1000

# Takes a light's length, and returns numbers of groups, counted from 1.
type Groups = Callable[[int], range]


class Name(NamedTuple):
    """What a name stands for, and the words for it in an answer."""

    value: Any
    text: str


class Amount(NamedTuple):
    """A speed, a size or a brightness in per cent, or a change of one."""

    # None for the usual step.
    percent: float | None
    # 1 for more, -1 for less, and 0 for just this much.
    direction: int = 0


@dataclass(slots=True)
class ParsedCommand:
    """All that a sentence asks of one light."""

    # `TURN_ON`, `OFF`, `STOP`, `ASK` or `LIST`.
    verb: Word | None = None
    # What a question is about.
    topic: Word | None = None
    groups: list[Groups] = field(default_factory=list)
    # Whether the speaker said "step" for a group.
    steps: bool = False
    # By `EFFECT`, `PICTURE`, `PLAYLIST` and `PALETTE`.
    names: dict[Word, Name] = field(default_factory=dict)
    colors: list[Name] = field(default_factory=list)
    # The colour is for the running effect.
    tints: bool = False
    # By `SPEED`, `SIZE` and `BRIGHTNESS`.
    amounts: dict[Word, Amount] = field(default_factory=dict)
    # The look's other flags and numbers, by their names in `PLAIN_FIELDS`.
    fields: dict[str, float] = field(default_factory=dict)
    # What to write on a panel.
    text: str | None = None

    @property
    def look(self) -> tuple[Word, Name] | None:
        """The effect, picture or playlist that the command names."""
        return next(((k, self.names[k]) for k in LOOKS if k in self.names), None)

    @property
    def changes(self) -> bool:
        """Whether the command says anything about the light's look."""
        return any((self.names, self.colors, self.amounts, self.fields, self.text))


class RefusedError(Exception):
    """Nothing was changed. The key is that of an answer."""

    def __init__(self, key: str, **placeholders: object) -> None:
        super().__init__(key)
        self.key = key
        self.placeholders: Mapping[str, object] = placeholders
        # A name that is like an unknown word.
        self.hint = placeholders.get("hint")


class UnclearError(RefusedError):
    """The sentence is beyond our grammar, so another agent may do better."""
