"""Which names mean our lights, and what may be said around each."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
import re

from .language import Language
from .lights import Home, Kind, Target
from .spelling import either, literal, spellings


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


def find_names(home: Home, language: Language, vocabulary: str) -> list[Name]:
    """Return the targets' names, less what belongs to rivals.

    `vocabulary` is a text that holds every word of the language's sentences.
    """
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


def _give_way(
    name: Name, other: str, kind: Kind, language: Language, vocabulary: str
) -> None:
    """Leave to a rival whose name holds ours all that could be said about it."""
    before, _, after = other.partition(name.text.casefold())
    if kind is Kind.PLACE and not after and before in ("", *language.articles):
        # "The hall lights" are all those in the hall.
        name.nouns = ()
    if before in ("", *language.articles) and after in map(
        str.casefold, language.nouns
    ):
        name.nouns = ()
    elif before in language.articles and not after:
        name.articles = tuple(each for each in name.articles if each != before)
    elif other == name.text.casefold() or _could_be_said(
        f"{before} {after}", vocabulary
    ):
        name.said_of_rivals.update(
            sentence.format(other) for sentence in language.said_of_others[kind]
        )


def _could_be_said(text: str, vocabulary: str) -> bool:
    """Rule most rivals out cheaply: no sentence of ours has their further words."""
    words = re.findall(r"[a-z]+|[^\W\d]", text)
    return bool(words) and all(word in vocabulary for word in words)
