"""What a language must supply."""

from collections.abc import Mapping
from dataclasses import dataclass
import re

from .lights import Kind


@dataclass(frozen=True, kw_only=True, eq=False, slots=True)
class Language:
    """Sentences in hassil's template syntax, their words, and the answers.

    A sentence holds `{light}` once, outside any brackets. Those that begin or end
    alike share one copy of the lights' names, so keep beginnings and ends few.
    """

    # The name of its file in translations/.
    code: str
    # By command. A `<rule>` stands for its template in `rules`.
    sentences: Mapping[str, tuple[str, ...]]
    rules: Mapping[str, str]
    # Courtesies before and after any sentence.
    opening: str
    closing: str
    # What may stand before and after a light's name, each with its space.
    articles: tuple[str, ...]
    nouns: tuple[str, ...]
    # How its `{area}` tells a light from another with the same `{name}`.
    names_with_area: tuple[str, ...]
    # Templates by CSS colour name, and by kelvin.
    colors: Mapping[str, str]
    whites: Mapping[int, str]
    # Other ways to write a part of an effect's or a palette's name.
    respellings: Mapping[str, str]
    number_template: str
    number_words: Mapping[str, int]
    # Number words that multiply the one before them.
    multipliers: frozenset[str]
    # What people say about other things. No sentence of ours may match these.
    said_of_others: Mapping[Kind, tuple[str, ...]]
    answers: Mapping[str, str]

    def read_number(self, text: str) -> int:
        """Return the value of a text that matches `number_template`."""
        if text.strip().isdecimal():
            return int(text)
        longest_first = sorted(self.number_words, key=len, reverse=True)
        total = pending = 0
        for word in re.findall("|".join(longest_first), text.casefold()):
            if word in self.multipliers:
                total += (pending or 1) * self.number_words[word]
                pending = 0
            else:
                pending += self.number_words[word]
        return total + pending
