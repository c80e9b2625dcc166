"""Reads a wish from a sentence's phrases, in any order. No word goes unread."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Final

from ..engine.chain.lights import MAX_KELVIN, MIN_KELVIN
from ..engine.effects.palettes import DEFAULT_PALETTE
from .groups import take_groups
from .command import DIALS, LOOKS, NAMED, Amount, RefusedError, Said, UnclearError, Wish
from .words import Pattern, Phrase, Word

_SHARES: Final = {Word.QUARTER: 25, Word.HALF: 50}
_LEVELS: Final[Mapping[Word, Mapping[Word, float]]] = {
    Word.BRIGHTNESS: {Word.LEAST: 1, **_SHARES, Word.MOST: 100},
    **{
        dial: {
            Word.LEAST: limits.min,
            **_SHARES,
            Word.NORMAL: 100,
            Word.DOUBLE: 200,
            Word.MOST: limits.max,
        }
        for dial, limits in DIALS.items()
    },
}
_DIRECTIONS: Final = {Word.UP: 1, Word.DOWN: -1}
_AMOUNT: Final = """(?: [TO THROUGH AT BY]*
    (?: PERCENT NUMBER | NUMBER [PERCENT TIMES]?
    | [LEAST QUARTER HALF NORMAL DOUBLE MOST] )
)"""
_TOPIC: Final = "[SPEED SIZE BRIGHTNESS]"
_CLAUSE: Final = Pattern(
    rf"""
    [UP DOWN]? ({_TOPIC}) (?: \1 | [UP DOWN TO AT] )* (?: {_AMOUNT} (?: {_TOPIC} $ )? )?
    | [UP DOWN]? {_AMOUNT} (?: ({_TOPIC}) \2* )? [UP DOWN]?
    | [UP DOWN]
    """
)
_SIGNED: Final = Pattern(
    "(?<= [SPEED SIZE BRIGHTNESS LIGHT] ) [TO BY]? [PLUS MINUS]? NUMBER"
)
_NAME: Final = Pattern("[TO AT]? NAME")
_TEMPERATURE: Final = Pattern("NUMBER KELVIN")
_COLOR_LIST: Final = Pattern("NAME | NAME (?: COMMA? NAME )* (?: [AND COMMA]+ NAME )+")
_TURNS_ON: Final = Pattern(
    """
    TURN_ON | ON (?! [LIGHT PLACE PART NAME LAMP LAMPS] )
    | ^ LAMP (?= [LIGHT PART] )
    """
)
_LIGHT_IT_UP: Final = Pattern("LAMP [LIGHT PART] .*")
# "Make the stairs red and step 3 dimmer", "light the stairs up to step 5"
_TWO_TARGETS: Final = Pattern(
    """
    LIGHT .* AND .* PART | PART .* AND .* LIGHT
    | THROUGH PART | (?<! NAME ) TO PART (?! .* LIGHT ) | LIGHT TO PART
    """
)
_TWO_LIGHTS: Final = Pattern("PLACE .* AND .* LIGHT | LIGHT .* AND .* PLACE")
# What may be left once the wish is read.
_IDLE: Final = Pattern(
    """[
    LIGHT PLACE PART LAMP LAMPS GROUPS TURN_ON ON OFF STOP SHOW PLAY LIST MAY WHETHER
    EFFECT PICTURE PLAYLIST PALETTE COLOR TO THROUGH AT AND COMMA
    ]*"""
)
_GROUP_TO_LEVEL: Final = Pattern(
    "[LIGHT PLACE ON BRIGHTNESS UP DOWN]* GROUP NUMBER TO NUMBER"
)
# "Half of the stairs", "two steps"
_A_SHARE: Final = Pattern(
    """
    [HALF QUARTER] [LIGHT GROUPS LAMPS] | NUMBER [GROUPS LAMPS]
    | (?<! [TO AT BY] ) NUMBER PERCENT [LIGHT GROUPS LAMPS]
    """
)
_ASKS: Final = Pattern("ASK | LIGHT LIST")
_NEIGHBORS: Final = Pattern("NAME NAME")
_ABOUT_GROUPS: Final = {Word.GROUP, Word.NTH, Word.TH, Word.FIRST, Word.LAST, Word.FROM}


def read_wish(phrases: Sequence[Phrase], text: str) -> Wish:
    """Return what phrases that are all known ask for."""
    read = [phrase for phrase in phrases if phrase.word is not Word.STEP]
    steps = len(read) < len(phrases)
    read = _with_signs_read(read)
    # In "dim step 3 to 50" the last number is no group's: nothing else is asked for.
    if _GROUP_TO_LEVEL.fits(read):
        read[-2] = read[-2]._replace(word=Word.AT)
    return replace(_Reader(read, text).read(), steps=steps)


def _with_signs_read(phrases: list[Phrase]) -> list[Phrase]:
    """Turn "brightness +10" into "brightness up 10", and "-10" into "down 10"."""
    for found in reversed(_SIGNED.find(phrases)):
        first, number = phrases[found][0], phrases[found][-1]
        words = {phrase.word for phrase in phrases[found]}
        # "To -50" names a level, which is then refused with its range.
        is_negative = number.value < 0 and Word.TO not in words
        if is_negative or words & {Word.PLUS, Word.MINUS}:
            way = Word.DOWN if number.value < 0 or Word.MINUS in words else Word.UP
            amount = number._replace(value=abs(number.value))
            phrases[found] = [first._replace(word=way), amount]
    return [p._replace(word=Word.AND) if p.word is Word.PLUS else p for p in phrases]


class _Reader:
    """Takes each part of a wish out of the phrases, until none of weight is left."""

    def __init__(self, phrases: list[Phrase], text: str) -> None:
        self._text = text
        self._wish = Wish(groups=take_groups(phrases))
        self._phrases = phrases
        self._words = {phrase.word for phrase in phrases}

    def read(self) -> Wish:
        wish, words = self._wish, self._words
        if _ASKS.find(self._phrases) or (
            Word.WHETHER in words and Word.MAY not in words
        ):
            return self._read_question()
        if _TWO_LIGHTS.find(self._phrases):
            raise UnclearError("one_thing")
        if wish.groups and (
            _TWO_TARGETS.find(self._phrases) or words & {Word.GROUP, Word.GROUPS}
        ):
            raise UnclearError("one_thing")
        if words & _ABOUT_GROUPS or _A_SHARE.find(self._phrases):
            raise UnclearError("which_groups")
        if _TURNS_ON.find(self._phrases):
            words.add(Word.TURN_ON)
        if _LIGHT_IT_UP.fits(self._phrases):
            self._drop(Word.UP)
        self._take_names()
        self._take_amounts()
        if not _IDLE.fits(self._phrases):
            raise UnclearError("not_understood")
        if words & {Word.OFF, Word.STOP}:
            self._read_ending()
        else:
            wish.verb = Word.TURN_ON if Word.TURN_ON in words else None
            self._check_topics()
        self._check_whole()
        return wish

    def _drop(self, *words: Word) -> None:
        self._phrases = [each for each in self._phrases if each.word not in words]

    def _quote(self, first: Phrase, last: Phrase) -> str:
        return self._text[first.start : last.stop]

    def _read_question(self) -> Wish:
        wish, words = self._wish, self._words
        topics = (*DIALS, Word.BRIGHTNESS, Word.COLOR, *NAMED)
        wish.topic = next((topic for topic in topics if topic in words), None)
        wish.verb = Word.ASK
        names = [phrase.value for phrase in self._phrases if phrase.word is Word.NAME]
        if wish.topic is Word.COLOR or not all(name.keys() & NAMED for name in names):
            raise UnclearError("not_understood")
        if Word.LIST in words and (wish.topic in NAMED or (names and not wish.topic)):
            wish.verb, wish.topic = Word.LIST, wish.topic or Word.EFFECT
        elif Word.GROUP in words or Word.GROUPS in words:
            wish.topic = Word.GROUPS
        return wish

    def _take_names(self) -> None:
        for found in reversed(_TEMPERATURE.find(self._phrases)):
            number, unit = self._phrases[found]
            if not MIN_KELVIN <= number.value <= MAX_KELVIN:
                raise RefusedError("bad_kelvin", min=MIN_KELVIN, max=MAX_KELVIN)
            white = Said(f"{number.value:.0f}K", f"{number.value:.0f} K")
            name = Phrase(Word.NAME, {Word.COLOR: white}, number.start, unit.stop)
            self._phrases[found] = [name]

        for found in _NEIGHBORS.find(self._phrases):
            # "Ice blue" and "fire red" are shades that we do not know.
            first, last = self._phrases[found]
            if Word.PALETTE in first.value and Word.COLOR in last.value:
                raise UnclearError("unknown_word", word=self._quote(first, last))

        free = [phrase for phrase in self._phrases if phrase.word is Word.NAME]
        for topic in (each for each in self._phrases if each.word in NAMED):
            if fitting := [name for name in free if topic.word in name.value]:
                name = min(reversed(fitting), key=lambda name: _gap(name, topic))
                free.remove(name)
                self._keep(topic.word, name)
        kinds = [*LOOKS, Word.PALETTE]
        shows = self._words & {Word.SHOW, Word.PLAY} and not self._wish.groups
        kinds.insert(len(LOOKS) if shows else 0, Word.COLOR)
        colors = []
        for name in free:
            if (kind := next(k for k in kinds if k in name.value)) is Word.COLOR:
                colors.append(self._phrases.index(name))
                self._wish.colors.append(name.value[kind])
            else:
                self._keep(kind, name)
        if colors and not _COLOR_LIST.fits(self._phrases[colors[0] : colors[-1] + 1]):
            raise UnclearError("one_thing")

    def _keep(self, kind: Word, name: Phrase) -> None:
        names = self._wish.names
        if kind in names or (kind in LOOKS and names.keys() & LOOKS):
            raise UnclearError("one_thing")
        names[kind] = name.value[kind]

    def _take_amounts(self) -> None:
        if self._words >= {Word.PALETTE, Word.NORMAL} and not self._words & {*DIALS}:
            self._wish.names.setdefault(Word.PALETTE, Said(DEFAULT_PALETTE, ""))
            self._drop(Word.NORMAL)
        self._drop(Word.LIGHT, Word.PLACE, Word.PART, Word.LAMP, Word.LAMPS, Word.ON)
        self._drop(Word.GROUPS, *NAMED)
        for found in reversed(_NAME.find(self._phrases)):
            del self._phrases[found]
        for found in reversed(_CLAUSE.find(self._phrases)):
            topic, amount = self._read_amount(self._phrases[found])
            if self._wish.amounts.setdefault(topic, amount) is not amount:
                raise UnclearError("one_thing")
            del self._phrases[found]

    def _read_amount(self, clause: Sequence[Phrase]) -> tuple[Word, Amount]:
        words = {phrase.word: phrase for phrase in clause}
        topics = words.keys() & _LEVELS.keys()
        directions = {_DIRECTIONS[word] for word in words.keys() & _DIRECTIONS.keys()}
        if len(topics) > 1 or len(directions) > 1:
            raise UnclearError("one_thing")
        # "Turn the fire up" may as well be about its speed.
        unsure = (
            self._wish.names
            or self._wish.colors
            or self._words & {*NAMED, Word.TURN_ON}
        )
        if directions and unsure and not topics:
            raise UnclearError("not_understood")
        topic, direction = next(iter(topics), Word.BRIGHTNESS), sum(directions)
        absolute = words.keys() & {Word.TO, Word.THROUGH, Word.AT}
        if Word.BY in words and (absolute or not direction or Word.NUMBER not in words):
            raise UnclearError("not_understood")
        if (number := words.get(Word.NUMBER)) is None:
            for word, percent in _LEVELS[topic].items():
                if word in words and (absolute or (topics and not direction)):
                    return topic, Amount(percent)
            if not direction or words.keys() & _LEVELS[Word.SPEED].keys():
                raise UnclearError("not_understood")
            return topic, Amount(None, direction)
        if not (topics or directions or absolute or Word.PERCENT in words):
            raise UnclearError("unknown_word", word=self._quote(number, number))
        if Word.TIMES not in words:
            return topic, Amount(number.value, 0 if absolute else direction)
        if topic not in DIALS or (direction and not absolute):
            raise UnclearError("not_understood")
        return topic, Amount(number.value * 100)

    def _read_ending(self) -> None:
        wish, words = self._wish, self._words
        if words & {Word.TURN_ON, Word.AND} or wish.colors or wish.amounts:
            raise UnclearError("one_thing")
        if wish.names.keys() & LOOKS or words & {*LOOKS}:
            wish.verb = Word.STOP
        elif Word.PALETTE in words:
            wish.names[Word.PALETTE] = Said(DEFAULT_PALETTE, "")
        elif wish.names:
            raise UnclearError("not_understood")
        else:
            wish.verb = Word.STOP if Word.STOP in words else Word.OFF

    def _check_topics(self) -> None:
        """Refuse a sentence that says "palette", say, and names none."""
        wish = self._wish
        look = next((wish.names[kind] for kind in LOOKS if kind in wish.names), None)
        missing = self._words & {*NAMED} - wish.names.keys()
        if wish.names or wish.colors or wish.amounts:
            wish.tints = Word.EFFECT in missing and not look and bool(wish.colors)
            missing.discard(Word.EFFECT)
        elif not missing and self._words & {Word.SHOW, Word.PLAY}:
            missing.add(Word.EFFECT)
        for kind in (kind for kind in NAMED if kind in missing):
            for said in (*wish.names.values(), *wish.colors):
                raise UnclearError(f"no_{kind.key}", name=said.text)
            raise UnclearError(f"which_{kind.key}")
        # "Make the stairs red for Christmas" asks for no palette.
        if wish.colors and Word.PALETTE in wish.names.keys() - self._words:
            raise UnclearError("one_thing")
        if Word.COLOR in self._words and not (wish.colors or wish.names):
            raise UnclearError("not_understood")

    def _check_whole(self) -> None:
        wish = self._wish
        # "Turn on the stairs fast" is about haste.
        speed = wish.amounts.get(Word.SPEED)
        hasty = wish.verb and speed and speed.percent is None and not wish.names
        if hasty or not (wish.verb or wish.names or wish.colors or wish.amounts):
            raise UnclearError("not_understood")
        if len(wish.colors) > (
            1 if Word.EFFECT in wish.names or wish.tints else 99
        ) or (wish.colors and wish.names.keys() & {Word.PICTURE, Word.PLAYLIST}):
            raise UnclearError("one_thing")
        if wish.groups and (
            wish.names.keys() - {Word.EFFECT}
            or wish.amounts.keys() & DIALS
            or wish.tints
        ):
            raise UnclearError("whole_light")


def _gap(one: Phrase, other: Phrase) -> int:
    return max(one.start - other.stop, other.start - one.stop)
