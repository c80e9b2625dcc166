"""Finds the light that a sentence is about, and reads the rest of it.

Everything here is slow enough to belong in a thread.
"""

from collections import ChainMap
from collections.abc import Iterable, Iterator, Mapping, Sequence
from difflib import get_close_matches
import re
from typing import Any, Final, NamedTuple

from .home import Home, Kind, Rival, Target
from .parser import read_wish
from .spelling import spellings
from .vocabulary import Vocabulary, words_of
from .command import DIALS, NAMED, RefusedError, UnclearError, Wish
from .words import (
    Lexicon,
    Phrase,
    Token,
    Word,
    key_of,
    keys_from,
    phrases_of,
    tidy,
    tokens_of,
)

_MOST_TOKENS: Final = 200
_MOST_MENTIONS: Final = 8
_LONGEST_QUOTE: Final = 60
_MARKUP: Final = re.compile(r"[<>\[\]*_`~]")
_PARTS: Final = {Word.GROUP, Word.GROUPS}
# No sentence about another kind of thing holds one of these.
_OURS_ALONE: Final = {*NAMED, *_PARTS, Word.SIZE}


class Reading(NamedTuple):
    """One way to understand a sentence."""

    vocabulary: Vocabulary
    target: Target
    # The light's name as its owner wrote it, for the answer.
    name: str
    phrases: Sequence[Phrase]
    outcome: Wish | RefusedError

    @property
    def words(self) -> set[Word]:
        """The kinds of word in the sentence."""
        return {phrase.word for phrase in self.phrases}

    @property
    def doubt(self) -> tuple[int, bool]:
        """How much of the sentence it leaves unread."""
        unknown = (p.stop - p.start for p in self.phrases if p.word is Word.UNKNOWN)
        return sum(unknown), isinstance(self.outcome, UnclearError)


class _Mention(NamedTuple):
    """The tokens that are a name in the home."""

    start: int
    stop: int
    key: str

    def is_inside(self, other: _Mention) -> bool:
        return self != other and other.start <= self.start and self.stop <= other.stop


def _keys(name: str) -> set[str]:
    return {key_of(text) for text in (name, *spellings(name))}


class Grammar:
    """Reads sentences about the exposed chains and segments, in every language."""

    def __init__(self, vocabularies: Iterable[Vocabulary], home: Home) -> None:
        """Index the names in the home."""
        self._vocabularies = list(vocabularies)
        self._targets: dict[str, dict[str, tuple[Target, str]]] = {}
        self._rivals: dict[str, list[Rival]] = {}
        for target in home.targets:
            for name in filter(spellings, target.names):
                for key in _keys(name):
                    found = self._targets.setdefault(key, {})
                    found.setdefault(target.entity_id, (target, name))
        for rival in home.rivals:
            for key in _keys(rival.name):
                self._rivals.setdefault(key, []).append(rival)

    def read(self, sentence: str, area_id: str | None) -> Reading | None:
        """Read what was said in an area. Return None if it is about something else."""
        text = tidy(sentence)
        tokens = tokens_of(text)[: _MOST_TOKENS + 1]
        if len(tokens) > _MOST_TOKENS:
            return None
        mentions = [
            _Mention(start, stop, key)
            for start in range(len(tokens))
            for key, stop in keys_from(tokens, start)
            if key in self._targets or key in self._rivals
        ]
        mentions = [m for m in mentions if not any(map(m.is_inside, mentions))]
        readings = {
            mention: self._read_about(mention, text, tokens, area_id)
            for mention in [m for m in mentions if m.key in self._targets][
                :_MOST_MENTIONS
            ]
        }
        if not readings:
            return None
        mention = min(readings, key=lambda m: (readings[m].doubt, m.start - m.stop))
        reading = readings[mention]
        others = [
            m.key
            for m in mentions
            if m != mention
            and (phrase := _phrase_at(reading, tokens[m.start]))
            and phrase.word in (Word.UNKNOWN, Word.NAME)
        ]
        if self._is_theirs(reading, mention.key, others, area_id):
            return None
        if reading.doubt[0] and self._targets.keys() & others:
            return reading._replace(outcome=UnclearError("one_thing"))
        return reading

    def _read_about(
        self, mention: _Mention, text: str, tokens: Sequence[Token], area_id: str | None
    ) -> Reading:
        """Among lights of one name, take the one whose place is said, or spoken in."""
        readings = [
            min(self._readings(*each, mention, text, tokens), key=lambda r: r.doubt)
            for each in self._targets[mention.key].values()
        ]
        placed = [each for each in readings if Word.PLACE in each.words] or readings
        if len(placed) > 1 and area_id is not None:
            placed = [r for r in placed if r.target.area_id == area_id] or placed
        if len(placed) > 1:
            return placed[0]._replace(outcome=RefusedError("ambiguous"))
        return placed[0]

    def _readings(
        self,
        target: Target,
        name: str,
        mention: _Mention,
        text: str,
        tokens: Sequence[Token],
    ) -> Iterator[Reading]:
        light = Phrase(
            Word.LIGHT, None, tokens[mention.start].start, tokens[mention.stop - 1].stop
        )
        places: Any = {
            key: ((Word.PLACE, None),)
            for place in target.places
            for key in _keys(place)
        }
        for vocabulary in self._vocabularies:
            words: Any = words_of(vocabulary.language)
            names: Any = vocabulary.names(target)
            # The second finds a picture that is called "Bright", or "2024".
            for lexicon in (
                ChainMap(words, names, places),
                ChainMap(names, places, words),
            ):
                phrases = [
                    *phrases_of(tokens[: mention.start], lexicon),
                    light,
                    *phrases_of(tokens[mention.stop :], lexicon),
                ]
                outcome = _understand(phrases, text, names)
                yield Reading(vocabulary, target, name, phrases, outcome)

    def _is_theirs(
        self, reading: Reading, key: str, others: Iterable[str], area_id: str | None
    ) -> bool:
        """Tell whether a thing of the same name, or one in that place, is meant."""
        twins = {rival.kind for rival in self._rivals.get(key, ()) if rival.exposed}
        words, wish = reading.words, reading.outcome
        if Kind.LIGHT in twins and Word.PLACE not in words:
            return area_id is None or area_id != reading.target.area_id
        if Word.PLACE in words:
            return False
        beside = [rival for other in others for rival in self._rivals.get(other, ())]
        lies_there = any(rival.area and key in _keys(rival.area) for rival in beside)
        if words & _OURS_ALONE:
            # "The effect of the lamp in the hall"
            return lies_there and Word.UNKNOWN in words and not words & _PARTS
        if not isinstance(wish, Wish):
            if {Word.PLAY, Word.UNKNOWN} <= words and not wish.placeholders.get("hint"):
                return True
            names_a_look = any(
                phrase.word is Word.NAME and Word.COLOR not in phrase.value
                for phrase in reading.phrases
            )
            if names_a_look or Word.SHOW in words:
                return bool(beside and twins)
            return bool(beside or twins) and isinstance(wish, UnclearError)
        plain = not (wish.groups or wish.names or wish.amounts.keys() & DIALS)
        claims: Mapping[Kind, bool] = {
            # "The hall lights" are all those in the hall, and its lava lamp is a lamp.
            Kind.PLACE: (plain and bool(words & {Word.LAMP, Word.LAMPS}))
            or (lies_there and wish.verb is not None),
            Kind.FAN: not (wish.groups or wish.names or wish.colors)
            and Word.BRIGHTNESS not in words,
            Kind.PLAYER: Word.PLAY in words
            or (plain and not wish.colors and Word.BRIGHTNESS not in words),
        }
        return any(claims.get(kind) for kind in twins)


def _phrase_at(reading: Reading, token: Token) -> Phrase | None:
    return next((p for p in reading.phrases if p.start <= token.start < p.stop), None)


def _understand(
    phrases: Sequence[Phrase], text: str, names: Lexicon
) -> Wish | RefusedError:
    if any(phrase.word is Word.UNKNOWN for phrase in phrases):
        return _unknown(phrases, text, names)
    try:
        return read_wish(phrases, text)
    except RefusedError as refusal:
        return refusal


def _unknown(phrases: Sequence[Phrase], text: str, names: Lexicon) -> UnclearError:
    """Quote the first words that are unknown, and find a name that is like them."""
    unknown = [phrase for phrase in phrases if phrase.word is Word.UNKNOWN]
    start, stop = unknown[0].start, unknown[0].stop
    for phrase in unknown:
        if not any(stop <= p.start < phrase.start for p in phrases if p not in unknown):
            stop = max(stop, phrase.stop)
    # The Assist dialog would draw markup.
    quote = _MARKUP.sub("", text[start:stop])[:_LONGEST_QUOTE] or "?"
    words = {phrase.word for phrase in phrases}
    like = get_close_matches(key_of(quote), names, 1, 0.8)
    hint = next(iter(names[like[0]][0][1].values())).text if like else None
    kinds = [kind for kind in NAMED if kind in words]
    if Word.SHOW in words and not hint:
        kinds.append(Word.PICTURE)
    # The first word of a sentence is a verb, and no name.
    if kinds and start and not words & {Word.NAME, Word.ASK, Word.BRIGHTNESS, *DIALS}:
        return UnclearError(f"no_{kinds[0].key}", name=quote, hint=hint)
    return UnclearError("unknown_word", word=quote, hint=hint)
