"""Which names mean our lights, and what may be said around each."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import chain
import re
from typing import Final

from .language import Language
from .lights import Home, Kind, Target
from .spelling import either, literal, spellings

# A word of Latin letters, or one character of another script.
_WORD: Final = re.compile(r"[a-z]+|[^\W\d]")
_NUMBER: Final = re.compile("[0-9]+")


@dataclass(eq=False, slots=True)
class Name:
    """One way to call a light, or several lights that share a name."""

    text: str
    # As its owner wrote it, for the answer.
    written: str
    articles: tuple[str, ...]
    nouns: tuple[str, ...]
    targets: list[Target] = field(default_factory=list)
    # Sentences about rivals whose names hold this one.
    said_of_rivals: set[str] = field(default_factory=set)


def template_of(names: Iterable[Name]) -> str:
    """Return the template that matches these names, with their articles and nouns."""
    alike: dict[tuple[tuple[str, ...], tuple[str, ...]], list[str]] = {}
    for name in names:
        alike.setdefault((name.articles, name.nouns), []).append(name.text)
    return either(
        either(["", *articles]) + _any_text(texts) + either(["", *nouns])
        for (articles, nouns), texts in alike.items()
    )


def _any_text(texts: list[str]) -> str:
    """Write a shared first word once: Assist tries every branch on the event loop."""
    rests: dict[str, list[str]] = {}
    for text in texts:
        first, space, rest = text.partition(" ")
        rests.setdefault(first + space, []).append(literal(rest))
    return either(literal(first) + either(rest) for first, rest in rests.items())


def find_names(home: Home, language: Language) -> list[Name]:
    """Return the targets' names, less what belongs to rivals."""
    ours = {target.entity_id for target in home.targets}
    rivals = [
        (rival, text.casefold())
        for rival in home.rivals
        for text in spellings(rival.name)
    ]
    lights = [(rival, key) for rival, key in rivals if rival.kind is Kind.LIGHT]
    exposed = {(key, rival.entity_id) for rival, key in lights if rival.exposed}
    taken = {key for key, entity_id in exposed if entity_id not in ours}
    uses = Counter(key for key, _ in exposed)

    names: dict[str, Name] = {}
    # A name as written beats one that is only derived, whoever's it is.
    for calls in (_as_written(home), _derived(home, language, uses)):
        for text, written, target in calls:
            if (key := text.casefold()) not in taken:
                name = names.setdefault(
                    key, Name(text, written, language.articles, language.nouns)
                )
                if target not in name.targets:
                    name.targets.append(target)
        taken |= {
            *names,
            *(key for rival, key in lights if rival.entity_id not in ours),
        }

    vocabulary = _vocabulary(language)
    for key, name in names.items():
        for rival, other in rivals:
            # Among things of the very same name, only an exposed one can be meant.
            if key in other and (
                key != other or (rival.exposed and rival.kind is not Kind.LIGHT)
            ):
                _give_way(name, other, rival.kind, language, vocabulary)
    return list(names.values())


def _as_written(home: Home) -> Iterator[tuple[str, str, Target]]:
    for target in home.targets:
        for written in target.names:
            for text in spellings(written)[:1]:
                yield text, written, target


def _derived(
    home: Home, language: Language, uses: Counter[str]
) -> Iterator[tuple[str, str, Target]]:
    for target in home.targets:
        for written in target.names:
            texts = spellings(written)
            if target.area and any(uses[text.casefold()] > 1 for text in texts):
                for pattern in language.names_with_area:
                    texts += spellings(pattern.format(area=target.area, name=written))
            for text in texts:
                yield text, written, target


def _vocabulary(language: Language) -> set[str]:
    texts = (
        *chain.from_iterable(language.sentences.values()),
        *language.rules.values(),
        *language.articles,
        *language.nouns,
    )
    return set(_WORD.findall(" ".join(texts).casefold()))


def _give_way(
    name: Name, other: str, kind: Kind, language: Language, vocabulary: set[str]
) -> None:
    """Leave to a rival whose name holds ours all that could be said about it."""
    key = name.text.casefold()
    before, _, after = other.partition(key)
    if before in ("", *language.articles):
        # "The hall lights" are all those in the hall.
        is_its_place = kind is Kind.PLACE and not after
        if is_its_place or after in map(str.casefold, language.nouns):
            name.nouns = ()
        if not after:
            name.articles = tuple(each for each in name.articles if each != before)
    # Trying sentences is slow, so most rivals are ruled out by the words next to
    # our name, and those that differ only in a number count once.
    neighbors = _WORD.findall(before)[-1:] + _WORD.findall(after)[:1]
    if other == key or (neighbors and vocabulary.issuperset(neighbors)):
        other = _NUMBER.sub("1", before) + key + _NUMBER.sub("1", after)
        name.said_of_rivals.update(
            sentence.format(other) for sentence in language.said_of_others[kind]
        )
