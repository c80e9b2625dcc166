"""A language's sentences for one home: as a trigger's templates, and to read back.

A trigger cannot decline a sentence, so its templates hold only literal names.
It does not say which of them matched, so the sentence is then matched again.
Everything here is slow enough to belong in a thread.
"""

from collections.abc import Iterable, Iterator, Mapping
from functools import cache, lru_cache
import re
from typing import Any, Final, NamedTuple

from hassil.intents import Intent, IntentData, Intents, TextSlotList, TextSlotValue
from hassil.parse_expression import parse_sentence
from hassil.recognize import RecognizeResult, recognize_all

from .language import Language
from .lights import Home
from .names import Name, find_names, template_of
from .spelling import either, literal, spellings

_DIGIT: Final = either("0123456789")
# hassil's own ranges would spell out every number in them, on the event loop.
_DIGITS: Final = f"{_DIGIT}[{_DIGIT}[{_DIGIT}[{_DIGIT}[{_DIGIT}]]]]"
_NUMBER_SLOTS: Final = ("first", "last", "percent")
_SLOT: Final = re.compile(r"\{(\w+)\}")
_RULE: Final = re.compile(r"<(\w+)>")

# Most words and names are the same at the next renewal.
_parse = lru_cache(maxsize=1024)(parse_sentence)


class Words(NamedTuple):
    """A language's names for the effects and the palettes, by their keys."""

    effects: Mapping[str, str]
    palettes: Mapping[str, str]


class Said(NamedTuple):
    """What a slot means, and the words for it in an answer."""

    value: Any
    text: str


class Reading(NamedTuple):
    """One way to understand a sentence."""

    language: Language
    command: str
    name: Name
    slots: Mapping[str, Said]


class Grammar:
    """The sentences of one language about the exposed chains and segments."""

    def __init__(self, language: Language, words: Words, home: Home) -> None:
        """Work out what may be said."""
        self._language = language
        self._slots = _slot_templates(language, words, home)
        sentences = {
            _expand(sentence, language): command
            for command, sentences in language.sentences.items()
            for sentence in sentences
        }
        # With no pictures, there are no sentences about them.
        self._commands = {
            sentence: command
            for sentence, command in sentences.items()
            if all(self._slots.get(slot, True) for slot in _SLOT.findall(sentence))
        }
        self._intents = Intents(
            language=language.code,
            intents={
                sentence: _intent(sentence, language) for sentence in self._commands
            },
            slot_lists={
                slot: _slot_list(values.items()) for slot, values in self._slots.items()
            },
        )
        self._names = find_names(home, language)
        self._lights = _light_list(self._names)
        self._withheld = {
            (name, result.intent.name)
            for name in self._names
            for text in name.said_of_rivals
            for result in self._match(text, _light_list([name]))
        }
        self.templates = list(self._trigger_templates())
        # Fail here: in Assist, one bad template would stop every sentence.
        for template in self.templates:
            parse_sentence(template)

    def read(self, text: str) -> Iterator[Reading]:
        """Yield every way to understand a sentence."""
        for result in self._match(text, self._lights):
            name = result.entities["light"].value
            if (name, result.intent.name) not in self._withheld:
                slots = {
                    slot: self._said(slot, entity.value, entity.text.strip())
                    for slot, entity in result.entities.items()
                    if slot != "light"
                }
                command = self._commands[result.intent.name]
                yield Reading(self._language, command, name, slots)

    def _said(self, slot: str, value: Any, text: str) -> Said:
        if slot in _NUMBER_SLOTS:
            return Said(self._language.read_number(text), text)
        return value if isinstance(value, Said) else Said(value, text.lower())

    def _match(self, text: str, lights: TextSlotList) -> Iterable[RecognizeResult]:
        return recognize_all(text, self._intents, slot_lists={"light": lights})

    def _fill(self, template: str) -> str:
        return _SLOT.sub(lambda slot: either(self._slots.get(slot[1], ())), template)

    def _trigger_templates(self) -> Iterator[str]:
        """Join sentences that begin alike, then those that end alike."""
        tails: dict[tuple[str, str], list[str]] = {}
        for sentence in self._commands:
            names = [n for n in self._names if (n, sentence) not in self._withheld]
            if names:
                head, _, tail = sentence.partition("{light}")
                tails.setdefault((head, template_of(names)), []).append(tail)
        heads: dict[tuple[str, str], list[str]] = {}
        for (head, lights), ends in tails.items():
            heads.setdefault((lights, either(ends)), []).append(head)
        for (lights, tail), starts in heads.items():
            yield (
                self._language.opening
                + self._fill(either(starts))
                + lights
                + self._fill(tail)
                + self._language.closing
            )


@cache
def _intent(sentence: str, language: Language) -> Intent:
    template = language.opening + sentence + language.closing
    return Intent(sentence, [IntentData([template])])


def _expand(sentence: str, language: Language) -> str:
    sentence = _RULE.sub(lambda rule: language.rules[rule[1]], sentence)
    if " " in sentence:
        return sentence
    # Where words have no spaces, digits and Latin letters may still get some.
    return _SLOT.sub(r"[ ]\g<0>[ ]", sentence)


def _slot_templates(
    language: Language, words: Words, home: Home
) -> dict[str, dict[str, Any]]:
    """Return each slot's templates, with what they mean."""
    whites = {template: kelvin for kelvin, template in language.whites.items()}
    colors = {template: color for color, template in language.colors.items()}
    pictures = {
        either(map(literal, texts)): Said(picture, picture)
        for target in home.targets
        for picture in target.pictures
        if (texts := spellings(picture))
    }
    return {
        "effect": _translated(words.effects, language),
        "palette": _translated(words.palettes, language),
        "picture": pictures,
        "white": whites,
        "color": colors | whites,
        **{
            slot: {either([_DIGITS, language.number_template]): None}
            for slot in _NUMBER_SLOTS
        },
    }


def _translated(names: Mapping[str, str], language: Language) -> dict[str, Said]:
    templates = {}
    for key, name in names.items():
        texts = [name.lower()]
        for written, other in language.respellings.items():
            texts += [text.replace(written, other) for text in texts if written in text]
        for text in texts:
            for spelling in spellings(text):
                templates[literal(spelling)] = Said(key, name)
    return templates


def _light_list(names: Iterable[Name]) -> TextSlotList:
    return _slot_list((template_of([name]), name) for name in names)


def _slot_list(values: Iterable[tuple[str, Any]]) -> TextSlotList:
    return TextSlotList(
        name=None,
        values=[
            TextSlotValue(_parse(template).expression, value)
            for template, value in values
        ],
    )
