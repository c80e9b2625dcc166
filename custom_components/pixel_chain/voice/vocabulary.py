"""All that can be said in one language: its words, and the names of things."""

from collections.abc import Container, Iterable, Mapping
from dataclasses import dataclass
from functools import cache
import re
from typing import Final

from homeassistant.util.color import COLORS

from ..engine.chain.titles import FORMULA_PREFIX
from ..hooks.templates import RbnfEngine
from .command import Name
from .home import ExposedView
from .words import (
    Lexicon,
    Meaning,
    Pattern,
    Term,
    Word,
    key_of,
    spellings,
    terms_of,
    tidy,
    tokens_of,
)

type _Names = dict[str, dict[Word, Name]]

SHADE: Final = re.compile(
    "(?<=.)(?=(?:white|red|orange|yellow|green|blue|purple|brown|pink|gr[ae]y|cyan)$)"
)
# Assist may have a sentence with only these kinds of word. All others are keywords.
_PLAIN_WORDS: Final = Pattern(
    """[
    FILLER TURN_ON ON OFF STOP PLAY ASK LIST WHETHER MAY LAMP LAMPS COLOR BRIGHTNESS
    TH PERCENT KELVIN TIMES FROM TO THROUGH AT BY WHEN A_BIT AND COMMA
    ]*"""
)


@dataclass(frozen=True, kw_only=True, eq=False, slots=True)
class Language:
    """The sentences that are caught, the words that are understood, and the answers.

    Where one text holds several phrases, `|` parts them.
    """

    # The name of the language's file in translations/.
    code: str
    # In hassil's syntax. `<stem>` begins an effect's name, or a misspelling of it.
    # Each `<light>` copies all lights' names, which Assist parses on the event loop.
    # Where two wildcards can meet, hassil loses the other branches' matches.
    templates: tuple[str, ...]
    # More keywords than follow from `words`, as a template.
    keywords: str
    # Patterns that find the `text` to write, with the light's name as NULs. A `maybe`
    # group marks a verb that writes only where the sentence has no other meaning.
    writing: tuple[str, ...]
    # Other words for a look's fields than the UI's.
    fields: Mapping[str, str]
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


# The UI's names for the built-in effects, palettes and fields, by kind and key.
type Labels = Mapping[Word, Mapping[str, str]]


def spelled_numbers(code: str, *rulesets: str) -> dict[str, int]:
    """Return the numbers up to 1,000 in words, by some of Unicode's spelling rules."""
    engine = RbnfEngine.for_language(code)
    return {
        engine.format_number(number, ruleset_names=[f"spellout-{rules}"]).text: number
        for rules in rulesets
        for number in range(1001)
    }


@cache
def _meanings(language: Language) -> dict[str, Meaning]:
    """Return what each phrase of the grammar means."""
    found: dict[str, Meaning] = {
        phrase: ((Word.NUMBER, number),) for phrase, number in language.numbers.items()
    }
    for phrase, number in language.ordinals.items():
        found[phrase] = (Word.NUMBER, number), (Word.TH, None)
    for words, phrases in language.words.items():
        kinds = words if isinstance(words, tuple) else [words]
        found |= dict.fromkeys(phrases.split("|"), tuple((k, None) for k in kinds))
    return found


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
        self._labels = labels
        self._meanings = _meanings(language) | {
            phrase: ((Word.FIELD, name),)
            for name, label in labels[Word.FIELD].items()
            for phrase in (
                *spellings(label),
                *language.fields.get(name, name).split("|"),
            )
        }
        self.words: Lexicon = {key_of(k): each for k, each in self._meanings.items()}
        colors = dict.fromkeys(map(key_of, _colors(language)), ((Word.NAME, None),))
        self._words_and_colors = {**colors, **self.words}

    def label(self, kind: Word, name: str) -> str:
        """Return what the UI calls an effect, a palette or a field."""
        if kind is Word.EFFECT and name.startswith(FORMULA_PREFIX):
            return name.removeprefix(FORMULA_PREFIX)
        return self._labels.get(kind, {}).get(name, name)

    def spoken(self, kind: Word, name: str) -> list[str]:
        """Return the ways to write a name."""
        texts = [self.label(kind, name).lower()]
        if name in self._labels.get(kind, ()):
            for written, other in self.language.respellings.items():
                texts += {re.sub(written, other, text) for text in texts} - {*texts}
        return [spelling for text in texts for spelling in spellings(text)]

    def keywords(self, targets: Iterable[ExposedView]) -> set[str]:
        """Return the words and names that make a sentence ours."""
        choices = {
            (kind, name)
            for target in targets
            for kind, names in target.choices.items()
            for name in names
        }
        found = {text for choice in choices for text in self.spoken(*choice)}
        found.update(_colors(self.language))
        found.update(
            phrase
            for phrase, meaning in self._meanings.items()
            if phrase[0].isalpha()
            and not _PLAIN_WORDS.fits([Term(word, None, 0, 0) for word, _ in meaning])
        )
        # "Twenty-one" is caught by "twenty".
        first = re.compile(r"[^ -]*" if self.language.space else ".")
        return {
            t for t in found if (word := first.findall(t)[0]) == t or word not in found
        }

    def is_command(self, name: str) -> bool:
        """Tell whether a saved name, such as "Turn off", is made of our words."""
        terms = terms_of(tokens_of(tidy(name)), self._words_and_colors)
        unknown = any(term.word is Word.UNKNOWN for term in terms)
        return not unknown and name.casefold() not in _colors(self.language)

    def stems(self) -> set[str]:
        """Return how the effects' names begin, which a misspelt one often keeps."""
        return {label[:3].lower() for label in self._labels[Word.EFFECT].values()}

    def names(self, target: ExposedView, without: Container[str] = ()) -> Lexicon:
        """Return what each name may stand for on a light, less some saved names."""
        exact: _Names = {}
        loose: _Names = {}
        for phrase, said in _colors(self.language).items():
            exact[key_of(phrase)] = {Word.COLOR: said}
        for kind, names in target.choices.items():
            for name in names:
                if name in without and name not in self._labels.get(kind, ()):
                    continue
                said = Name(name, self.label(kind, name))
                for text in (name, said.text):
                    exact.setdefault(key_of(text), {})[kind] = said
                for text in self.spoken(kind, name):
                    loose.setdefault(key_of(text), {}).setdefault(kind, said)
        # A picture called Peru hides the colour of that name, but none hides red.
        found = _shades() | loose
        found |= {key: loose.get(key, {}) | kinds for key, kinds in exact.items()}
        return {key: ((Word.NAME, kinds),) for key, kinds in found.items()}
