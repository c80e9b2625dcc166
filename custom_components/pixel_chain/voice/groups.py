"""The ways to name some of a light's groups."""

from collections.abc import Callable, Sequence
from typing import Final

from .command import Groups, UnclearError
from .words import Pattern, Term, Word

_NOUN: Final = "[GROUP GROUPS LAMP LAMPS]"
_JOINT: Final = "(?: [TO THROUGH AND COMMA] | COMMA AND )"
_NUMBER: Final = "(?: NUMBER (?! [PERCENT KELVIN TIMES] ) )"
_ORDINAL: Final = "(?: NTH NUMBER | NUMBER TH | [FIRST LAST] (?! NUMBER [^TH] ) )"
_SOME: Final = f"(?: NUMBER (?: {_NOUN} | (?= ON? LIGHT ) ) | [HALF QUARTER] {_NOUN}? )"
# With no noun, "between 7 and 11" may be hours.
_BETWEEN: Final = f"(?: {_NOUN} BETWEEN {_NOUN}? | BETWEEN {_NOUN} )"
_FRACTION: Final = {Word.HALF: 2, Word.QUARTER: 4}
_RANGES: Final = (Word.TO, Word.THROUGH)


def _count(terms: Sequence[Term], length: int) -> int:
    """Return how many groups "the first three" or "the last half" are."""
    for term in terms:
        if term.word in _FRACTION:
            return -(-length // _FRACTION[term.word])
    return next(_whole(term) for term in terms if term.word is Word.NUMBER)


def _whole(number: Term) -> int:
    """Return a group's number, or 0, which no group has."""
    return max(int(number.value), 0) if number.value % 1 == 0 else 0


def _from_an_end(terms: Sequence[Term]) -> list[Groups]:
    if terms[0].word is Word.FIRST:
        return [lambda length: range(1, _count(terms, length) + 1)]
    return [lambda length: range(length + 1 - _count(terms, length), length + 1)]


def _nth_from_the_end(terms: Sequence[Term]) -> list[Groups]:
    return [lambda length: range(length + 1 - _count(terms, length), length + 1)[:1]]


def _every_other(terms: Sequence[Term]) -> list[Groups]:
    start = 1 if terms[0].word is Word.ODD else 2
    return [lambda length: range(start, length + 1, 2)]


def _span(ends: Sequence[Term]) -> Groups:
    def numbers(length: int) -> range:
        named = {Word.FIRST: 1, Word.LAST: length}
        found = [named.get(end.word) or _whole(end) for end in ends]
        return range(min(found), max(found) + 1)

    return numbers


def _listed(terms: Sequence[Term]) -> list[Groups]:
    spans: list[list[Term]] = []
    words = {term.word for term in terms}
    joined = False
    for term in terms:
        if term.word in (Word.NUMBER, Word.FIRST, Word.LAST):
            if not joined:
                spans.append([])
            spans[-1].append(term)
            joined = Word.BETWEEN in words
        joined |= term.word in _RANGES
    if max(map(len, spans)) > 2 or (Word.FROM in words and len(spans[0]) < 2):
        raise UnclearError("which_groups")
    return [_span(span) for span in spans]


def _after_noun(joint: str) -> str:
    item = f"{_NOUN}? (?: {_NUMBER} | LAST {_NOUN}? )"
    end = f"(?: [TO THROUGH] {item} )?"
    return f"NTH? {_NUMBER} {end} (?: {joint} {item} {end} )*"


# The first that matches is taken.
_FORMS: Final[Sequence[tuple[Pattern, Callable[[Sequence[Term]], list[Groups]]]]] = [
    (Pattern(pattern), read)
    for pattern, read in (
        # the first three steps, the last half
        (f"[FIRST LAST] {_SOME}", _from_an_end),
        # the second to last step, 倒数第二组
        ("(?<! FROM ) NUMBER TH TO? LAST [GROUP LAMP]", _nth_from_the_end),
        (f"LAST NTH NUMBER {_NOUN}", _nth_from_the_end),
        (f"[ODD EVEN] {_NOUN}", _every_other),
        (f"{_BETWEEN} NUMBER AND {_NOUN}? {_NUMBER}", _listed),
        # the third step, the first to fifth LED, 第1、3组, 1到5组, 3号灯
        (
            (
                f"FROM? (?: {_ORDINAL} (?: {_NOUN}? {_JOINT} )? | NUMBER {_JOINT} )*"
                f" (?: {_ORDINAL} | (?<= [TO THROUGH AND COMMA] ) NUMBER ) {_NOUN}"
                " (?! NUMBER [TO THROUGH] )"
            ),
            _listed,
        ),
        # 楼梯3组设为红色
        ("(?<= LIGHT ) NUMBER GROUP (?= AT NAME )", _listed),
        # groups one two and three
        (f"[GROUPS LAMPS] FROM? {_after_noun('COMMA? AND?')}", _listed),
        # step 3, LED 2 to LED 4, from group 7 to the end
        (f"FROM? {_NOUN} {_after_noun('(?: COMMA? AND | COMMA )')}", _listed),
    )
]


def take_groups(terms: list[Term]) -> list[Groups]:
    """Return the groups that are named, and leave a `PART` for their words."""
    for pattern, read in _FORMS:
        if found := pattern.find(terms):
            named = terms[found[0]]
            terms[found[0]] = [named[0]._replace(word=Word.PART, stop=named[-1].stop)]
            return read(named)
    return []
