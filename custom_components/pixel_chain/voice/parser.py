"""Parses a sentence's terms, in any order, into a command. No word is ignored."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Final

from ..engine.chain.lights import MAX_KELVIN, MIN_KELVIN
from ..engine.chain.tuning import PLAIN_FIELDS
from ..engine.effects.palettes import DEFAULT_PALETTE
from .command import (
    LOOKS,
    MAX_SCALE,
    MIN_SCALE,
    NAMED,
    SCALES,
    Amount,
    Name,
    ParsedCommand,
    RefusedError,
    UnclearError,
)
from .groups import take_groups
from .words import Pattern, Term, Word

_SHARES: Final = {Word.QUARTER: 25, Word.HALF: 50}
_SCALE_LEVELS: Final = _SHARES | {Word.NORMAL: 100, Word.DOUBLE: 200}
_SCALE_LEVELS.update({Word.LEAST: MIN_SCALE, Word.MOST: MAX_SCALE})
_LEVELS: Final[Mapping[Word, Mapping[Word, float]]] = {
    Word.BRIGHTNESS: {Word.LEAST: 1, **_SHARES, Word.MOST: 100},
    **dict.fromkeys(SCALES, _SCALE_LEVELS),
}
_DIRECTIONS: Final = {Word.UP: 1, Word.DOWN: -1}
_AMOUNT: Final = """(?: [TO AT BY]*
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
_TWO_LIGHTS: Final = Pattern("PLACE .* AND .* LIGHT | LIGHT .* AND .* PLACE")
# With a PART: "make the stairs red and step 3 dimmer", "light the stairs up to step 5"
_TWO_TARGETS: Final = Pattern(
    """
    [LIGHT PLACE] .* AND .* [PART PLACE LIGHT] | PART .* AND .* LIGHT | [GROUP GROUPS]
    | THROUGH PART | (?<! NAME ) TO PART (?! .* LIGHT ) | LIGHT TO PART
    """
)
# What may be left once the command is read.
_LEFTOVERS: Final = Pattern(
    """[
    LIGHT PLACE PART LAMP LAMPS GROUPS TURN_ON ON OFF STOP SHOW PLAY LIST MAY WHETHER
    WRITE EFFECT PICTURE PLAYLIST PALETTE COLOR TO AT AND COMMA
    ]*"""
)
_GROUP_TO_LEVEL: Final = Pattern(
    "[LIGHT PLACE ON BRIGHTNESS UP DOWN]* GROUP NUMBER TO NUMBER"
)
_UNIT: Final = "[PERCENT KELVIN TIMES]"
# "At 7", "for ten minutes", 七点
_TIME: Final = Pattern(
    f"""
    WHEN? NUMBER* TIME | (?<! [UP DOWN A_BIT] ) NUMBER* A_BIT
    | WHEN AT? NUMBER (?! {_UNIT} | TH | {_TOPIC} (?! [UP DOWN LEAST MOST] ) )
    """
)
# "Half of the stairs", "two steps", "stairs 3", "3 on the stairs", "off the stairs end"
_UNNUMBERED_PART: Final = Pattern(
    f"""
    [HALF QUARTER] [LIGHT GROUPS LAMPS] | NUMBER [GROUPS LAMPS]
    | (?<! [TO AT BY] ) NUMBER PERCENT [LIGHT GROUPS LAMPS]
    | [GROUP NTH TH FIRST LAST FROM] | LIGHT NUMBER (?! {_UNIT} )
    | (?<! [TO AT BY PERCENT SPEED SIZE FIELD] ) NUMBER ON? LIGHT
    | [OFF TURN_ON] LIGHT [STOP SHOW] $
    """
)
# "The last three" counts a stair's steps.
_MEANS_STEPS: Final = Pattern("STEP | [FIRST LAST] [NUMBER HALF QUARTER] ON? LIGHT")
_FIELD: Final = Pattern("[TO AT]? FIELD (?: [TO AT]? NUMBER )?")
_ASKS: Final = Pattern("ASK | LIGHT LIST")
_NEIGHBORS: Final = Pattern("NAME NAME")


def parse_command(terms: Sequence[Term], text: str) -> ParsedCommand:
    """Return the command that a sentence of known terms gives, or raise a refusal."""
    for found in _TIME.find(terms):
        raise UnclearError("no_timer", words=_quote(text, terms[found]))
    for term in terms:
        if term.word is Word.POSITION:
            raise UnclearError("no_position", words=_quote(text, [term]))
    read = [term for term in terms if term.word not in (Word.WHEN, Word.A_BIT)]
    steps = bool(_MEANS_STEPS.find(read))
    read = _with_signs_read([term for term in read if term.word is not Word.STEP])
    # In "dim step 3 to 50" the last number is no group's: nothing else is asked for.
    if _GROUP_TO_LEVEL.fits(read):
        read[-2] = read[-2]._replace(word=Word.AT)
    return replace(_Parser(read, text).read(), steps=steps)


def _with_signs_read(terms: list[Term]) -> list[Term]:
    """Turn "brightness +10" into "brightness up 10", and "-10" into "down 10"."""
    for found in reversed(_SIGNED.find(terms)):
        first, number = terms[found][0], terms[found][-1]
        words = {term.word for term in terms[found]}
        # "To -50" names a level, which is then refused with its range.
        is_negative = number.value < 0 and Word.TO not in words
        if is_negative or words & {Word.PLUS, Word.MINUS}:
            way = Word.DOWN if number.value < 0 or Word.MINUS in words else Word.UP
            amount = number._replace(value=abs(number.value))
            terms[found] = [first._replace(word=way), amount]
    return [p._replace(word=Word.AND) if p.word is Word.PLUS else p for p in terms]


class _Parser:
    """Takes each part of a command out of the terms, and refuses what is left over."""

    def __init__(self, terms: list[Term], text: str) -> None:
        self._text = text
        self._command = ParsedCommand(groups=take_groups(terms))
        self._terms = terms
        self._words = {term.word for term in terms}

    def read(self) -> ParsedCommand:
        command, words = self._command, self._words
        if _ASKS.find(self._terms) or (Word.WHETHER in words and Word.MAY not in words):
            return self._read_question()
        if (_TWO_TARGETS if command.groups else _TWO_LIGHTS).find(self._terms):
            raise UnclearError("one_thing")
        if _UNNUMBERED_PART.find(self._terms):
            raise UnclearError("which_groups")
        if _TURNS_ON.find(self._terms):
            words.add(Word.TURN_ON)
        if _LIGHT_IT_UP.fits(self._terms):
            self._drop(Word.UP)
        self._take_fields()
        self._take_names()
        self._take_amounts()
        if not _LEFTOVERS.fits(self._terms):
            raise UnclearError("not_understood")
        if words & {Word.OFF, Word.STOP}:
            self._read_ending()
        else:
            command.verb = Word.TURN_ON if Word.TURN_ON in words else None
            self._check_topics()
        self._check_whole()
        return command

    def _drop(self, *words: Word) -> None:
        self._terms = [each for each in self._terms if each.word not in words]

    def _read_question(self) -> ParsedCommand:
        command, words = self._command, self._words
        topics = (*SCALES, Word.BRIGHTNESS, Word.COLOR, *NAMED)
        topic = next((topic for topic in topics if topic in words), None)
        command.verb, command.topic = Word.ASK, topic
        names = [term.value for term in self._terms if term.word is Word.NAME]
        about_color = topic is Word.COLOR or not all(n.keys() & NAMED for n in names)
        if about_color or words & {Word.TEXT, Word.FIELD}:
            raise UnclearError("not_understood")
        if Word.LIST in words and (topic in NAMED or (names and not topic)):
            command.verb, command.topic = Word.LIST, topic or Word.EFFECT
        elif words & {Word.GROUP, Word.GROUPS}:
            command.topic = Word.GROUPS
        return command

    def _take_fields(self) -> None:
        for found in reversed(_FIELD.find(self._terms)):
            values = {term.word: term.value for term in self._terms[found]}
            name = values[Word.FIELD]
            if (PLAIN_FIELDS[name].kind is bool) == (Word.NUMBER in values):
                raise UnclearError("not_understood")
            self._command.fields[name] = values.get(Word.NUMBER, True)
            del self._terms[found]
        texts = (term.value for term in self._terms if term.word is Word.TEXT)
        self._command.text = next(texts, None)
        self._drop(Word.TEXT)

    def _take_names(self) -> None:
        for found in reversed(_TEMPERATURE.find(self._terms)):
            number, unit = self._terms[found]
            if not MIN_KELVIN <= number.value <= MAX_KELVIN:
                raise RefusedError("bad_kelvin", min=MIN_KELVIN, max=MAX_KELVIN)
            white = Name(f"{number.value:.0f}K", f"{number.value:.0f} K")
            name = Term(Word.NAME, {Word.COLOR: white}, number.start, unit.stop)
            self._terms[found] = [name]

        for found in _NEIGHBORS.find(self._terms):
            # "Ice blue" and "fire red" are shades that we do not know.
            first, last = self._terms[found]
            if Word.PALETTE in first.value and Word.COLOR in last.value:
                raise UnclearError(
                    "unknown_word", word=_quote(self._text, [first, last])
                )

        free = [term for term in self._terms if term.word is Word.NAME]
        for topic in (each for each in self._terms if each.word in NAMED):
            if fitting := [name for name in free if topic.word in name.value]:
                name = min(reversed(fitting), key=lambda name: _gap(name, topic))
                free.remove(name)
                self._keep(topic.word, name)
        kinds = [*LOOKS, Word.PALETTE]
        shows = self._words & {Word.SHOW, Word.PLAY} and not self._command.groups
        kinds.insert(len(LOOKS) if shows else 0, Word.COLOR)
        colors = []
        for name in free:
            if (kind := next(k for k in kinds if k in name.value)) is Word.COLOR:
                colors.append(self._terms.index(name))
                self._command.colors.append(name.value[kind])
            else:
                self._keep(kind, name)
        if colors and not _COLOR_LIST.fits(self._terms[colors[0] : colors[-1] + 1]):
            raise UnclearError("one_thing")

    def _keep(self, kind: Word, name: Term) -> None:
        names = self._command.names
        if kind in names or (kind in LOOKS and self._command.look):
            raise UnclearError("one_thing")
        names[kind] = name.value[kind]

    def _take_amounts(self) -> None:
        if self._words >= {Word.PALETTE, Word.NORMAL} and not self._words & {*SCALES}:
            self._command.names.setdefault(Word.PALETTE, Name(DEFAULT_PALETTE, ""))
            self._drop(Word.NORMAL)
        self._drop(Word.LIGHT, Word.PLACE, Word.PART, Word.LAMP, Word.LAMPS, Word.ON)
        self._drop(Word.GROUPS, *NAMED)
        for found in reversed(_NAME.find(self._terms)):
            del self._terms[found]
        for found in reversed(_CLAUSE.find(self._terms)):
            topic, amount = self._read_amount(self._terms[found])
            if self._command.amounts.setdefault(topic, amount) is not amount:
                raise UnclearError("one_thing")
            del self._terms[found]

    def _read_amount(self, clause: Sequence[Term]) -> tuple[Word, Amount]:
        words = {term.word: term for term in clause}
        topics = words.keys() & _LEVELS.keys()
        directions = {_DIRECTIONS[word] for word in words.keys() & _DIRECTIONS.keys()}
        if len(topics) > 1 or len(directions) > 1:
            raise UnclearError("one_thing")
        # "Turn the fire up" may as well be about its speed.
        unsure = self._command.changes or self._words & {*NAMED, Word.TURN_ON}
        if directions and unsure and not topics:
            raise UnclearError("not_understood")
        topic, direction = next(iter(topics), Word.BRIGHTNESS), sum(directions)
        absolute = words.keys() & {Word.TO, Word.AT}
        if Word.BY in words and (absolute or not direction or Word.NUMBER not in words):
            raise UnclearError("not_understood")
        if (number := words.get(Word.NUMBER)) is None:
            for word, percent in _LEVELS[topic].items():
                if word in words and (absolute or (topics and not direction)):
                    return topic, Amount(percent)
            if not direction or words.keys() & _SCALE_LEVELS.keys():
                raise UnclearError("not_understood")
            return topic, Amount(None, direction)
        if not (topics or directions or absolute or Word.PERCENT in words):
            raise UnclearError("unknown_word", word=_quote(self._text, [number]))
        if Word.TIMES not in words:
            return topic, Amount(number.value, 0 if absolute else direction)
        if topic not in SCALES or (direction and not absolute):
            raise UnclearError("not_understood")
        return topic, Amount(number.value * 100)

    def _read_ending(self) -> None:
        command, words = self._command, self._words
        if words & {Word.TURN_ON, Word.AND} or command.colors or command.amounts:
            raise UnclearError("one_thing")
        if command.fields and not command.names:
            # "Stop mirroring"
            if any(value is not True for value in command.fields.values()):
                raise UnclearError("one_thing")
            command.fields = dict.fromkeys(command.fields, False)
        elif command.look or words & {*LOOKS}:
            command.verb = Word.STOP
        elif Word.PALETTE in words:
            command.names[Word.PALETTE] = Name(DEFAULT_PALETTE, "")
        elif command.names:
            raise UnclearError("not_understood")
        else:
            command.verb = Word.STOP if Word.STOP in words else Word.OFF

    def _check_topics(self) -> None:
        """Refuse a sentence that says "palette", say, and names none."""
        command = self._command
        missing = self._words & {*NAMED} - command.names.keys()
        if command.changes:
            command.tints = (
                Word.EFFECT in missing and not command.look and bool(command.colors)
            )
            missing.discard(Word.EFFECT)
        elif not missing and self._words & {Word.SHOW, Word.PLAY}:
            missing.add(Word.EFFECT)
        for kind in (kind for kind in NAMED if kind in missing):
            for said in (*command.names.values(), *command.colors):
                raise UnclearError(f"no_{kind.key}", name=said.text)
            raise UnclearError(f"which_{kind.key}")
        # "Make the stairs red for Christmas" asks for no palette.
        if command.colors and Word.PALETTE in command.names.keys() - self._words:
            raise UnclearError("one_thing")
        if Word.COLOR in self._words and not (command.colors or command.names):
            raise UnclearError("not_understood")

    def _check_whole(self) -> None:
        command = self._command
        # "Turn on the stairs fast" is about haste.
        speed = command.verb and not command.names and command.amounts.get(Word.SPEED)
        if (speed and speed.percent is None) or not (command.verb or command.changes):
            raise UnclearError("not_understood")
        has_effect = Word.EFFECT in command.names or command.tints
        if (
            (command.colors and command.names.keys() & {Word.PICTURE, Word.PLAYLIST})
            or (command.colors[1:] and (has_effect or command.text))
            or (command.fields and (command.verb is Word.STOP or command.text))
            or (command.text and (command.names or self._words & {Word.OFF, Word.STOP}))
            or (Word.WRITE in self._words and not command.text)
        ):
            raise UnclearError("one_thing")
        named = {*command.names, *command.amounts} - {Word.EFFECT, Word.BRIGHTNESS}
        if command.groups and (
            named or command.tints or command.fields or command.text
        ):
            raise UnclearError("whole_light")


def _quote(text: str, terms: Sequence[Term]) -> str:
    return text[terms[0].start : terms[-1].stop]


def _gap(one: Term, other: Term) -> int:
    return max(one.start - other.stop, other.start - one.stop)
