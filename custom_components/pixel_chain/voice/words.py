"""Splits a sentence into terms: the words and phrases that each mean one thing."""

from collections.abc import Iterable, Mapping, Sequence
from enum import Enum, auto
from functools import lru_cache
import re
from typing import Any, Final, NamedTuple
import unicodedata

from ..hooks.templates import normalize_text, remove_punctuation

_HAN: Final = "\u3400-\u9fff"
_SPACE_BY_HAN: Final = re.compile(f"(?<=[{_HAN}]) | (?=[{_HAN}])")
_HAN_BY_LATIN: Final = re.compile(
    f"(?<=[{_HAN}])(?=[0-9A-Za-z])|(?<=[0-9A-Za-z])(?=[{_HAN}])"
)
_TOKEN: Final = re.compile(
    r"(?:(?<![\w-])-)?(?:\d{1,3}(?:,\d{3})+(?!\d)|\d{1,12}(?:\.\d{1,6})?|(?<!\S)\.\d+)"
    rf"|[{_HAN}]|[^\W\d_{_HAN}]+(?:'t\b)?|\.{{2,}}(?=\d)|\S"
)
_NUMBER: Final = re.compile(r"-?[\d,]*\.?\d+")
_PLAIN_MARKS: Final = str.maketrans(
    "\N{RIGHT SINGLE QUOTATION MARK}\N{EN DASH}\N{EM DASH}\N{MINUS SIGN}", "'---"
)
# Inside a term these count for as little as a space does: "twenty-one".
_JOINERS: Final = frozenset("-_,")
_LONGEST_KEY: Final = 120


class Word(Enum):
    """What a term does in a sentence."""

    FILLER = auto()
    UNKNOWN = auto()
    # The light's name, and its area, floor or chain.
    LIGHT = auto()
    PLACE = auto()
    # Of an effect, a picture, a playlist, a palette or a colour.
    NAME = auto()
    # One of a look's `PLAIN_FIELDS`, such as `mirror`.
    FIELD = auto()
    # The words to write on a panel, and the verb or the noun for them.
    TEXT = auto()
    WRITE = auto()

    TURN_ON = auto()
    # A preposition, or half of "turn it on".
    ON = auto()
    OFF = auto()
    STOP = auto()
    SHOW = auto()
    PLAY = auto()
    UP = auto()
    DOWN = auto()
    ASK = auto()
    LIST = auto()
    # Makes a question, unless `MAY` has made that a polite request.
    WHETHER = auto()
    MAY = auto()

    EFFECT = auto()
    PICTURE = auto()
    PLAYLIST = auto()
    PALETTE = auto()
    COLOR = auto()
    SPEED = auto()
    SIZE = auto()
    BRIGHTNESS = auto()

    GROUP = auto()
    GROUPS = auto()
    # Follows GROUP or GROUPS if the word was "step", which may be many groups.
    STEP = auto()
    # A group beside a number, and otherwise the whole light.
    LAMP = auto()
    LAMPS = auto()
    # All the words that name some groups, once they are read.
    PART = auto()
    NUMBER = auto()
    # NTH before a number, or TH after one, makes an ordinal.
    NTH = auto()
    TH = auto()
    FIRST = auto()
    LAST = auto()
    ODD = auto()
    EVEN = auto()
    # A part that has no numbers, such as "the top". It is refused.
    POSITION = auto()
    # A time or a duration. It is refused.
    TIME = auto()
    # "At", "in", "for": before a bare number they make a time.
    WHEN = auto()
    # 点 is "a bit" after UP or DOWN, and otherwise "o'clock".
    A_BIT = auto()

    PERCENT = auto()
    KELVIN = auto()
    TIMES = auto()
    LEAST = auto()
    QUARTER = auto()
    HALF = auto()
    NORMAL = auto()
    DOUBLE = auto()
    MOST = auto()

    FROM = auto()
    BETWEEN = auto()
    TO = auto()
    THROUGH = auto()
    AT = auto()
    BY = auto()
    # Between a setting and a number, they change it. Elsewhere `PLUS` means "and".
    PLUS = auto()
    MINUS = auto()
    AND = auto()
    COMMA = auto()

    @property
    def key(self) -> str:
        """The kind's name, as the keys of answers and entities spell it."""
        return self.name.lower()


class Token(NamedTuple):
    """A word, a number, a Chinese character or a mark, and its place in the text."""

    text: str
    start: int
    stop: int


class Term(NamedTuple):
    """Some tokens that mean one thing, and their place in the text."""

    word: Word
    value: Any
    start: int
    stop: int


# "Faster" is two words in one: speed, and up.
type Meaning = tuple[tuple[Word, Any], ...]
type Lexicon = Mapping[str, Meaning]

_UNKNOWN: Final = ((Word.UNKNOWN, None),)


def tidy(text: str) -> str:
    """Return a text with plain digits, dashes and apostrophes."""
    return unicodedata.normalize("NFKC", text).translate(_PLAIN_MARKS)


def typed(name: str) -> str:
    """Return what is left of a name once Assist has tidied a sentence."""
    return " ".join(remove_punctuation(normalize_text(name)).split())


def spellings(name: str) -> list[str]:
    """Return a name as typed, then as heard: with no symbols, and spaced anyhow."""
    letters = (
        " " if unicodedata.category(letter)[0] in "PS" and letter != "'" else letter
        for letter in typed(name).replace("&", " and ")
    )
    # An emoji's joiner or variation selector is no word.
    heard = " ".join(
        word for word in "".join(letters).split() if any(map(str.isalnum, word))
    )
    tight = _SPACE_BY_HAN.sub("", heard)
    found = (typed(name), heard, tight, _HAN_BY_LATIN.sub(" ", tight))
    return [text for text in dict.fromkeys(found) if text]


def tokens_of(text: str) -> list[Token]:
    """Split a tidy text."""
    return [
        Token(found[0].casefold(), *found.span()) for found in _TOKEN.finditer(text)
    ]


@lru_cache(maxsize=16_384)
def key_of(phrase: str) -> str:
    """Return a phrase's key for look-ups: "Heart beat" and "heartbeat" are one."""
    texts = [token.text for token in tokens_of(tidy(phrase))]
    return "".join(text for text in texts if text not in _JOINERS) or "".join(texts)


def keys_from(tokens: Sequence[Token], start: int) -> Iterable[tuple[str, int]]:
    """Yield the key of each term that could begin at a token, and where it stops."""
    key = tokens[start].text
    yield key, start + 1
    if key in _JOINERS:
        return
    for stop, token in enumerate(tokens[start + 1 :], start + 2):
        if len(key) > _LONGEST_KEY:
            return
        if token.text not in _JOINERS:
            key += token.text
            yield key, stop


def terms_of(tokens: Sequence[Token], lexicon: Lexicon, *fixed: Term) -> list[Term]:
    """Return the split that leaves the fewest tokens unknown, around `fixed` terms."""
    if fixed:
        term, *others = sorted(fixed, key=lambda term: term.start)
        before = terms_of([t for t in tokens if t.start < term.start], lexicon)
        after = [token for token in tokens if token.start >= term.stop]
        return [*before, term, *terms_of(after, lexicon, *others)]
    best: dict[int, tuple[int, int, list[Term]]] = {len(tokens): (0, 0, [])}
    for start in reversed(range(len(tokens))):
        found = [(lexicon.get(key), stop) for key, stop in keys_from(tokens, start)]
        choices = []
        for meaning, stop in [*reversed(found), (_alone(tokens, start), start + 1)]:
            if meaning:
                unknown, count, rest = best[stop]
                place = tokens[start].start, tokens[stop - 1].stop
                terms = [Term(*each, *place) for each in meaning]
                unknown += meaning is _UNKNOWN
                choices.append((unknown, count + 1, terms + rest))
        best[start] = min(choices, key=lambda choice: choice[:2])
    return [term for term in best[0][2] if term.word is not Word.FILLER]


def _alone(tokens: Sequence[Token], index: int) -> Meaning:
    text = tokens[index].text
    if _NUMBER.fullmatch(text):
        return ((Word.NUMBER, float(text.replace(",", ""))),)
    around = [*tokens[max(index - 1, 0) : index], *tokens[index + 1 : index + 2]]
    # Dropping the mark would make two numbers of "1/2" or "1:5".
    joins_numbers = sum(token.text.isdecimal() for token in around) == 2
    if unicodedata.category(text[0])[0] in "PC" and not joins_numbers:
        return ((Word.FILLER, None),)
    return _UNKNOWN


def _letter(word: Word) -> str:
    return chr(0xE000 + word.value)


class Pattern:
    """A regular expression over terms, in which each `Word` goes by its name."""

    def __init__(self, pattern: str) -> None:
        letters = re.sub("[A-Z_]{2,}", lambda name: _letter(Word[name[0]]), pattern)
        self._regex = re.compile(letters, re.VERBOSE)

    def find(self, terms: Sequence[Term]) -> list[slice]:
        """Return the places where the pattern matches."""
        letters = "".join(_letter(term.word) for term in terms)
        return [slice(*found.span()) for found in self._regex.finditer(letters)]

    def fits(self, terms: Sequence[Term]) -> bool:
        """Tell whether the pattern matches all the terms."""
        letters = "".join(_letter(term.word) for term in terms)
        return self._regex.fullmatch(letters) is not None
