"""All that can be said in one language: its words, and the names of things."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
import re
from typing import Final, NamedTuple

from homeassistant.util.color import COLORS

from ..hooks.templates import RbnfEngine
from .command import Name
from .home import Target
from .words import Lexicon, Meaning, Word, key_of, spellings

type _Names = dict[str, dict[Word, Name]]

SHADE: Final = re.compile(
    "(?<=.)(?=(?:white|red|orange|yellow|green|blue|purple|brown|pink|gr[ae]y|cyan)$)"
)


@dataclass(frozen=True, kw_only=True, eq=False, slots=True)
class Language:
    """The sentences that are caught, the words that are understood, and the answers.

    Where one text holds several phrases, `|` parts them.
    """

    # The name of its file in translations/.
    code: str
    # In hassil's syntax, with `<light>`, `<keyword>`, `<plain>` and `<stem>`. Each
    # holds a copy of every light's name, which Assist parses on the event loop.
    # Where two wildcards can meet, hassil loses the other branches' matches.
    templates: tuple[str, ...]
    # A template of the words that make a sentence ours, beside the names of things.
    keywords: str
    # The colours that Assist's own sentences know. They are no keywords.
    plain_colors: str
    words: Mapping[Word | tuple[Word, ...], str]
    numbers: Mapping[str, int]
    ordinals: Mapping[str, int]
    # By what `parse_color` calls them. The first phrase is the one for answers.
    colors: Mapping[str, str]
    # Other ways to write a part of an effect's or a palette's name, as `re.sub` takes.
    respellings: Mapping[str, str]
    # Between the items of a list, and between sentences.
    comma: str
    space: str
    answers: Mapping[str, str]


class Labels(NamedTuple):
    """The UI's names for the built-in effects and palettes, by their keys."""

    effects: Mapping[str, str]
    palettes: Mapping[str, str]


def spelled_numbers(code: str, *rulesets: str) -> dict[str, int]:
    """Return the numbers up to 1,000 in words, by some of Unicode's spelling rules."""
    engine = RbnfEngine.for_language(code)
    return {
        engine.format_number(number, ruleset_names=[f"spellout-{rules}"]).text: number
        for rules in rulesets
        for number in range(1001)
    }


@cache
def words_of(language: Language) -> Lexicon:
    """Return the words that make the grammar."""
    lexicon: dict[str, Meaning] = {
        key_of(phrase): ((Word.NUMBER, number),)
        for phrase, number in language.numbers.items()
    }
    for phrase, number in language.ordinals.items():
        lexicon[key_of(phrase)] = (Word.NUMBER, number), (Word.TH, None)
    for words, phrases in language.words.items():
        meaning = tuple(
            (word, None) for word in (words if isinstance(words, tuple) else [words])
        )
        lexicon |= dict.fromkeys(map(key_of, phrases.split("|")), meaning)
    return lexicon


@cache
def _colors(language: Language) -> dict[str, Name]:
    return {
        phrase: Name(color, phrases.partition("|")[0])
        for color, phrases in language.colors.items()
        for phrase in phrases.split("|")
    }


@cache
def _shades() -> _Names:
    return {name: {Word.COLOR: Name(name, SHADE.sub(" ", name))} for name in COLORS}


class Vocabulary:
    """The names of a light's effects, pictures, playlists, palettes and colours."""

    def __init__(self, language: Language, labels: Labels) -> None:
        self.language = language
        self._labels = {Word.EFFECT: labels.effects, Word.PALETTE: labels.palettes}

    def label(self, kind: Word, name: str) -> str:
        """Return what the UI calls an effect or a palette."""
        return self._labels.get(kind, {}).get(name, name)

    def spoken(self, kind: Word, name: str) -> list[str]:
        """Return the ways to write a name."""
        texts = [self.label(kind, name).lower()]
        if name in self._labels.get(kind, ()):
            for written, other in self.language.respellings.items():
                texts += {re.sub(written, other, text) for text in texts} - {*texts}
        return [spelling for text in texts for spelling in spellings(text)]

    def keywords(self, targets: Iterable[Target]) -> Iterator[str]:
        """Yield the names that make a sentence ours."""
        choices = {
            (kind, name): None
            for target in targets
            for kind, names in target.choices.items()
            for name in names
        }
        for kind, name in choices:
            yield from self.spoken(kind, name)
        plain = self.language.plain_colors.split("|")
        for phrase in _colors(self.language):
            if phrase.removesuffix("色") not in plain:
                yield phrase

    def stems(self) -> set[str]:
        """Return how the effects' names begin, which a misspelt one often keeps."""
        return {label[:3].lower() for label in self._labels[Word.EFFECT].values()}

    def names(self, target: Target) -> Lexicon:
        """Return what each name may stand for on a light."""
        exact: _Names = {}
        loose: _Names = {}
        for phrase, said in _colors(self.language).items():
            exact[key_of(phrase)] = {Word.COLOR: said}
        for kind, names in target.choices.items():
            for name in names:
                said = Name(name, self.label(kind, name))
                for text in (name, said.text):
                    exact.setdefault(key_of(text), {})[kind] = said
                for text in self.spoken(kind, name):
                    loose.setdefault(key_of(text), {}).setdefault(kind, said)
        # A picture called Peru hides the colour of that name, but none hides red.
        found = _shades() | loose
        found |= {key: loose.get(key, {}) | kinds for key, kinds in exact.items()}
        return {key: ((Word.NAME, kinds),) for key, kinds in found.items()}
