"""The templates that catch a sentence with a light's name and a word of ours."""

from collections.abc import Iterable, Sequence
import re
from typing import Final, NamedTuple

from ..hooks.templates import parse_sentence
from .home import Target
from .spelling import either, literal, spellings, typed
from .vocabulary import Vocabulary

_RULE: Final = re.compile(r"<(\w+)>")
_SPACED: Final = re.compile(r"\[(\{\w\}) \]<light>")
_BREAKS: Final = re.compile(r"[\s_-]")
_LONGEST_TEXT: Final = 600
# Of a text's length times the names in it, such as 16 names in 150 characters.
_MOST_WORK: Final = 2400


class Nets(NamedTuple):
    """The templates of all languages, and the letters of each name in them."""

    templates: list[str]
    names: set[str]

    def would_tangle(self, text: str) -> bool:
        """Tell whether matching would stall the event loop. No command is like that.

        At each name in a text, Assist searches all the rest for each of our words.
        """
        if len(text) > _LONGEST_TEXT:
            return True
        said = _letters(text)
        found = sum(map(said.count, self.names))
        return found * len(text) > _MOST_WORK


def _letters(text: str) -> str:
    return _BREAKS.sub("", typed(text)).casefold() or text


def nets_for(vocabularies: Iterable[Vocabulary], targets: Sequence[Target]) -> Nets:
    """Return the nets for these lights. It is slow."""
    names = [
        text for target in targets for name in target.names for text in spellings(name)
    ]
    if not names:
        return Nets([], set())
    templates = [
        template
        for vocabulary in vocabularies
        for template in _templates(vocabulary, targets, names)
    ]
    return Nets(templates, {_letters(name) for name in names})


def _templates(
    vocabulary: Vocabulary, targets: Sequence[Target], names: Sequence[str]
) -> list[str]:
    language = vocabulary.language
    words = _any_of(name for name in names if name[0].isalnum())
    symbols = _any_of(name for name in names if not name[0].isalnum())
    rules = {
        "cue": f"({language.cues}|{_any_of(vocabulary.cues(targets))})",
        "stem": _any_of(vocabulary.stems()),
        "plain": f"({language.plain_colors})",
        "light": either(filter(None, (words, symbols))),
    }
    nets = language.nets
    if words and symbols:
        # After a wildcard and a space, hassil looks only where a word begins.
        rules |= {"words": words, "symbols": symbols}
        nets = tuple(_SPACED.sub(r"([\1 ]<words>|[\1]<symbols>)", net) for net in nets)
    elif symbols:
        nets = tuple(_SPACED.sub(r"[\1]<light>", net) for net in nets)
    templates = [_RULE.sub(lambda rule: rules[rule[1]], net) for net in nets]
    # Fail here: in Assist, one bad template would stop every sentence.
    for template in templates:
        parse_sentence(template)
    return templates


def _any_of(texts: Iterable[str]) -> str:
    """Write a shared first word once: Assist tries every branch on the event loop."""
    rests: dict[str, list[str]] = {}
    for text in sorted(texts):
        first, space, rest = text.partition(" ")
        rests.setdefault(first, []).append(space + literal(rest))
    # The brackets part a word from its space, which may then be said as a hyphen.
    return either(
        literal(first) + (f"({either(rest)})" if any(rest) else "")
        for first, rest in rests.items()
    )
