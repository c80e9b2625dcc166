"""Users' names as speech recognition writes them, and as literal template text."""

from collections.abc import Iterable
import re
from typing import Final
import unicodedata

from ..hooks.templates import normalize_text, remove_punctuation

_SYNTAX: Final = re.compile(r"[\\()\[\]{}<>|;]")
HAN: Final = "\u3400-\u9fff"
_SPACE_BY_HAN: Final = re.compile(f"(?<=[{HAN}]) | (?=[{HAN}])")
_HAN_BY_LATIN: Final = re.compile(
    f"(?<=[{HAN}])(?=[0-9A-Za-z])|(?<=[0-9A-Za-z])(?=[{HAN}])"
)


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


def literal(text: str) -> str:
    """Return the template that matches just this text."""
    return _SYNTAX.sub(r"\\\g<0>", text)


def either(templates: Iterable[str]) -> str:
    """Return the template that matches any of these, which may be empty."""
    distinct = list(dict.fromkeys(templates))
    if len(distinct) < 2:
        return "".join(distinct)
    choices = "|".join(filter(None, distinct))
    return f"[{choices}]" if "" in distinct else f"({choices})"
