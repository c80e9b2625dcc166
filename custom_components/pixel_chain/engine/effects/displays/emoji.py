"""Emoji in a text: one character for each, and leaving out those without a drawing."""

from collections.abc import Collection
import re
from typing import Final

# Unicode's blocks of pictographs, with their unassigned places, so that next year's
# emoji count too. Python's `unicodedata` does not know Extended_Pictographic.
_PICTOGRAPH: Final = (
    "[\u2139\u2194-\u2199\u21a9\u21aa\u2300-\u23ff\u24c2\u25a0-\u2775\u2794-\u27bf"
    "\u2934\u2935\u2b00-\u2bff\u3030\u303d\u3297\u3299\U0001f000-\U0001faff]"
)
# Variation selectors, the keycap's frame, and the tags of a region's flag.
_STYLE: Final = "\ufe0e\ufe0f\u20e3\U000e0020-\U000e007f"
_STYLE_OR_SKIN: Final = f"[{_STYLE}\U0001f3fb-\U0001f3ff]*"
_CLUSTER: Final = re.compile(
    f"({_PICTOGRAPH}){_STYLE_OR_SKIN}(?:\u200d{_PICTOGRAPH}{_STYLE_OR_SKIN})*|[{_STYLE}]"
)
# A flag is a pair of these. Like a region's flag, it becomes the black flag, since a
# font that has them would draw two boxed letters.
_FLAG: Final = re.compile("[\U0001f1e6-\U0001f1ff]{2}")
_IS_PICTOGRAPH: Final = re.compile(_PICTOGRAPH)
# Words end with these, so no space stays before them.
_CLOSING: Final = frozenset(".,;:!?)]")


def folded(text: str) -> str:
    """Return a text with each emoji as its first character, and keycaps as digits."""
    return _CLUSTER.sub(r"\1", _FLAG.sub("\N{WAVING BLACK FLAG}", text))


def is_pictograph(character: str) -> bool:
    """Return whether a character is a picture, which a text can do without."""
    return _IS_PICTOGRAPH.fullmatch(character) is not None


def _gap(found: re.Match[str]) -> str:
    """Return what parts the words on either side of characters that are left out."""
    before = found.string[found.start() - 1 : found.start()]
    after = found.string[found.end() : found.end() + 1]
    if " " in found[0]:
        hugs_after = after in _CLOSING and not found[0].endswith(" ")
        hugs_before = before in {"(", "["} and not found[0].startswith(" ")
        return "" if hugs_after or hugs_before else " "
    # "3🍎4" is not 34. Chinese has no spaces, and is neither upper nor lower case.
    spaced = (
        each.isdigit() or each.lower() != each.upper() for each in (before, after)
    )
    return " " if all(spaced) else ""


def without(text: str, characters: Collection[str]) -> str:
    """Leave characters out of a text, with the spaces and lines that become spare."""
    if not characters:
        return text
    unwanted = re.escape("".join(characters))
    lines = re.sub(f"(?<! ) *[{unwanted}][ {unwanted}]*", _gap, text).split("\n")
    return "\n".join(filter(None, map(str.strip, lines)))
