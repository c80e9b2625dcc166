"""Finds the light that a sentence is about, and reads the rest of it.

Everything here is slow enough to belong in a thread.
"""

from collections.abc import Iterable, Iterator, Sequence
from difflib import get_close_matches
from functools import lru_cache, partial
import re
from typing import Final, NamedTuple

from ..engine.chain.titles import FORMULA_PREFIX
from .command import NAMED, SCALES, ParsedCommand, RefusedError, UnclearError
from .home import CompetingName, ExposedView, HomeNames
from .parser import parse_command
from .vocabulary import Vocabulary
from .words import (
    Lexicon,
    Meaning,
    Pattern,
    Term,
    Token,
    Word,
    key_of,
    keys_from,
    spellings,
    terms_of,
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
# Assist's loose matching would drop these, and switch the whole light at once.
_NEVER_DROPPED: Final = {Word.SHOW, Word.NUMBER, Word.POSITION, Word.TIME, Word.A_BIT}
_ASKS_FOR_A_NAME: Final = Pattern(
    "[SHOW PLAY] NAME | [PICTURE PLAYLIST PALETTE] [TO AT] NAME"
)
_QUOTES: Final = "\"'“”「」 "


class Reading(NamedTuple):
    """One way to understand a sentence."""

    vocabulary: Vocabulary
    target: ExposedView
    # The light's name as its owner wrote it, for the answer.
    name: str
    terms: Sequence[Term]
    outcome: ParsedCommand | RefusedError

    @property
    def words(self) -> set[Word]:
        """The kinds of word in the sentence."""
        return {term.word for term in self.terms}

    @property
    def unread(self) -> tuple[int, bool]:
        """The length of the unknown words, and whether the grammar failed."""
        unknown = (p.stop - p.start for p in self.terms if p.word is Word.UNKNOWN)
        return sum(unknown), isinstance(self.outcome, UnclearError)


class _Mention(NamedTuple):
    """The tokens that are a name in the home."""

    start: int
    stop: int
    key: str

    def is_inside(self, other: _Mention) -> bool:
        return self != other and other.start <= self.start and self.stop <= other.stop


@lru_cache(maxsize=4096)
def _keys(name: str) -> set[str]:
    found = spellings(name)
    return {key_of(text) for text in (name, *found) if found}


class Grammar:
    """Reads sentences about the exposed chains and segments, in every language."""

    def __init__(self, vocabularies: Iterable[Vocabulary], home: HomeNames) -> None:
        self._vocabularies = list(vocabularies)
        self._targets: dict[str, dict[str, tuple[ExposedView, str]]] = {}
        self._competitors: dict[str, list[CompetingName]] = {}
        for target in home.targets:
            for name in target.names:
                for key in _keys(name):
                    found = self._targets.setdefault(key, {})
                    found.setdefault(target.entity_id, (target, name))
        for other in home.competitors:
            for key in _keys(other.name):
                self._competitors.setdefault(key, []).append(other)

    def read(self, sentence: str, area_id: str | None) -> Reading | None:
        """Read a sentence said in an area, or return None for another device's."""
        text = tidy(sentence)
        tokens = tokens_of(text)[: _MOST_TOKENS + 1]
        if len(tokens) > _MOST_TOKENS:
            return None
        mentions = [
            _Mention(start, stop, key)
            for start in range(len(tokens))
            for key, stop in keys_from(tokens, start)
            if key in self._targets or key in self._competitors
        ]
        mentions = [m for m in mentions if not any(map(m.is_inside, mentions))]
        ours = [m for m in mentions if m.key in self._targets][:_MOST_MENTIONS]
        readings = {m: self._read_about(m, text, tokens, area_id) for m in ours}
        if not readings:
            return None
        mention = min(readings, key=lambda m: (readings[m].unread, m.start - m.stop))
        reading = readings[mention]
        others = [
            m.key
            for m in mentions
            if m != mention
            and (term := _term_at(reading, tokens[m.start]))
            and term.word is not Word.TEXT
            and (term.word in (Word.UNKNOWN, Word.NAME) or m.stop - m.start > 1)
        ]
        if self._means_another(reading, mention.key, others, area_id):
            return None
        if reading.unread[0] and self._targets.keys() & others:
            return reading._replace(outcome=UnclearError("one_thing"))
        return reading

    def _read_about(
        self, mention: _Mention, text: str, tokens: Sequence[Token], area_id: str | None
    ) -> Reading:
        """Among lights of one name, take the one whose place is said, or spoken in."""
        readings = [
            min(self._readings(*each, mention, text, tokens), key=lambda r: r.unread)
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
        target: ExposedView,
        name: str,
        mention: _Mention,
        text: str,
        tokens: Sequence[Token],
    ) -> Iterator[Reading]:
        """Yield the ways to read a sentence about one light, the likeliest first."""
        span = tokens[mention.start].start, tokens[mention.stop - 1].stop
        light = Term(Word.LIGHT, None, *span)
        place: Meaning = ((Word.PLACE, None),)
        places = {key: place for each in target.places for key in _keys(each)}
        commands = {
            saved
            for kind, names in target.choices.items()
            for saved in names
            if kind is not Word.EFFECT or saved.startswith(FORMULA_PREFIX)
            if any(
                each.is_command(each.label(kind, saved)) for each in self._vocabularies
            )
        }
        for vocabulary in self._vocabularies:
            names = vocabulary.names(target, commands)
            lexicon = {**places, **names, **vocabulary.words}
            read = partial(_read, vocabulary, target, name, text)
            usual = read(terms_of(tokens, lexicon, light))
            words, is_certain = _find_text(vocabulary, text, light)
            if words and (is_certain or (target.is_panel and _has_no_meaning(usual))):
                yield read(terms_of(tokens, lexicon, light, words))
                continue
            # A picture called "Turn off" has to be asked for: "show Turn off".
            saved = terms_of(tokens, {**lexicon, **vocabulary.names(target)}, light)
            if _ASKS_FOR_A_NAME.find(saved):
                yield read(saved)
            yield usual
            # An area may be called "Back".
            yield read(terms_of(tokens, lexicon | places, light))

    def _means_another(
        self, reading: Reading, key: str, others: Iterable[str], area_id: str | None
    ) -> bool:
        """Tell whether a namesake of the light, or a device in its area, is meant."""
        namesakes = {
            other.kind for other in self._competitors.get(key, ()) if other.exposed
        }
        words, command = reading.words, reading.outcome
        if "light" in namesakes and Word.PLACE not in words:
            return area_id is None or area_id != reading.target.area_id
        if Word.PLACE in words:
            return False
        beside = [each for key in others for each in self._competitors.get(key, ())]
        is_in_area = any(other.area and key in _keys(other.area) for other in beside)
        if Word.TEXT in words:
            # "Put milk on the kitchen" may be about a list.
            return bool(beside) or ("todo" in namesakes and Word.WRITE not in words)
        if words & _OURS_ALONE:
            # "The effect of the lamp in the hall"
            return is_in_area and Word.UNKNOWN in words and not words & _PARTS
        if not isinstance(command, ParsedCommand):
            if {Word.PLAY, Word.UNKNOWN} <= words and not command.hint:
                return True
            names_a_look = any(
                term.word is Word.NAME and Word.COLOR not in term.value
                for term in reading.terms
            )
            if names_a_look or words & _NEVER_DROPPED or Word.UNKNOWN not in words:
                return bool(beside and namesakes)
            return bool(beside or namesakes - {"place"})
        plain = not (command.groups or command.names or command.amounts.keys() & SCALES)
        lighting = command.colors or Word.BRIGHTNESS in words
        means_area = plain and words & {Word.LAMP, Word.LAMPS}
        claims = {
            # "The hall lights" are all those in the hall, and its lava lamp is a lamp.
            "place": means_area or (is_in_area and command.verb),
            "fan": not (command.groups or command.names or lighting),
            "media_player": Word.PLAY in words or (plain and not lighting),
        }
        return any(claims.get(kind) for kind in namesakes)


def _find_text(
    vocabulary: Vocabulary, text: str, light: Term
) -> tuple[Term | None, bool]:
    """Return the words to write, and whether the verb can only mean writing."""
    masked = (
        text[: light.start] + "\0" * (light.stop - light.start) + text[light.stop :]
    )
    for pattern in vocabulary.language.writing:
        found = re.search(pattern, masked, re.IGNORECASE)
        if found and (words := found["text"].strip(_QUOTES)):
            is_certain = not found.groupdict().get("maybe")
            return Term(Word.TEXT, words, *found.span("text")), is_certain
    return None, False


def _has_no_meaning(reading: Reading) -> bool:
    """Tell whether a sentence is neither a command nor a misspelt one."""
    is_unclear = isinstance(error := reading.outcome, UnclearError) and not error.hint
    return is_unclear and not reading.words & {*NAMED}


def _term_at(reading: Reading, token: Token) -> Term | None:
    return next((p for p in reading.terms if p.start <= token.start < p.stop), None)


def _read(
    vocabulary: Vocabulary, target: ExposedView, name: str, text: str, terms: list[Term]
) -> Reading:
    reading = partial(Reading, vocabulary, target, name, terms)
    if any(term.word is Word.UNKNOWN for term in terms):
        return reading(_unknown(terms, text, vocabulary.names(target)))
    try:
        return reading(parse_command(terms, text))
    except RefusedError as refusal:
        return reading(refusal)


def _unknown(terms: Sequence[Term], text: str, names: Lexicon) -> UnclearError:
    """Quote the first unknown words, with a similar name as a hint."""
    unknown = [term for term in terms if term.word is Word.UNKNOWN]
    start, stop = unknown[0].start, unknown[0].stop
    for term in unknown:
        if not any(stop <= p.start < term.start for p in terms if p not in unknown):
            stop = max(stop, term.stop)
    # The Assist dialog would draw markup.
    quote = _MARKUP.sub("", text[start:stop])[:_LONGEST_QUOTE] or "?"
    words = {term.word for term in terms}
    like = get_close_matches(key_of(quote), names, 1, 0.8)
    hint = next(iter(names[like[0]][0][1].values())).text if like else None
    kinds = [kind for kind in NAMED if kind in words]
    if Word.SHOW in words and not hint:
        kinds.append(Word.PICTURE)
    # The first word of a sentence is a verb, and no name.
    if kinds and start and not words & {Word.NAME, Word.ASK, Word.BRIGHTNESS, *SCALES}:
        return UnclearError(f"no_{kinds[0].key}", name=quote, hint=hint)
    return UnclearError("unknown_word", word=quote, hint=hint)
