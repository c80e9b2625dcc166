"""The trigger's templates, which match a light's name with a keyword of ours.

The templates only catch a sentence, and `grammar.py` then reads it. A sentence that is
not caught goes to Assist, which drops the words that it does not know: "the top of the
stairs" becomes "the stairs". So a keyword is any word that must not be dropped.
"""

from collections.abc import Callable, Iterable, Sequence
import re
from typing import Final, NamedTuple

from homeassistant.components.light import ATTR_EFFECT_LIST
from homeassistant.components.select import ATTR_OPTIONS
from homeassistant.const import ATTR_FRIENDLY_NAME, EVENT_STATE_CHANGED
from homeassistant.core import EventStateChangedData
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN
from ..hooks import Guard
from ..hooks.assist import watch_exposure
from ..hooks.templates import parse_sentence
from ..registry import is_view_light
from .home import ExposedView
from .vocabulary import Vocabulary
from .words import spellings, typed

_SYNTAX: Final = re.compile(r"[\\()\[\]{}<>|;]")
_RULE: Final = re.compile(r"<(\w+)>")
_SPACED: Final = re.compile(r"\[(\{\w\}) \]<light>")
_BREAKS: Final = re.compile(r"[\s_-]")
_LONGEST_TEXT: Final = 600
# A text's length times the names in it. This much takes Assist up to 40 ms.
_MOST_WORK: Final = 1000


class TriggerTemplates(NamedTuple):
    """The templates of all languages, and each light's name without its spaces."""

    templates: list[str]
    names: set[str]

    def is_slow_to_match(self, text: str) -> bool:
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


def build_templates(
    vocabularies: Iterable[Vocabulary], targets: Sequence[ExposedView]
) -> TriggerTemplates:
    """Return the templates for some lights. Call this in a thread."""
    names = [
        text for target in targets for name in target.names for text in spellings(name)
    ]
    if not names:
        return TriggerTemplates([], set())
    templates = [
        template
        for vocabulary in vocabularies
        for template in _templates(vocabulary, targets, names)
    ]
    return TriggerTemplates(templates, {_letters(name) for name in names})


def _templates(
    vocabulary: Vocabulary, targets: Sequence[ExposedView], names: Sequence[str]
) -> list[str]:
    language = vocabulary.language
    words = _any_of(name for name in names if name[0].isalnum())
    symbols = _any_of(name for name in names if not name[0].isalnum())
    rules = {
        "keyword": f"({language.keywords}|{_any_of(vocabulary.keywords(targets))})",
        "stem": _any_of(vocabulary.stems()),
        "digit": "(0|1|2|3|4|5|6|7|8|9)",
        "light": _either(filter(None, (words, symbols))),
    }
    forms = language.templates
    # `symbols` are the names that begin with one, such as an emoji.
    if words and symbols:
        # After a wildcard and a space, hassil looks only where a word begins.
        rules |= {"words": words, "symbols": symbols}
        forms = tuple(
            _SPACED.sub(r"([\1 ]<words>|[\1]<symbols>)", form) for form in forms
        )
    elif symbols:
        forms = tuple(_SPACED.sub(r"[\1]<light>", form) for form in forms)
    templates = [_RULE.sub(lambda rule: rules[rule[1]], form) for form in forms]
    # Fail here: in Assist, one bad template would stop every sentence.
    for template in templates:
        parse_sentence(template)
    return templates


def _literal(text: str) -> str:
    """Return the template that matches a text literally."""
    return _SYNTAX.sub(r"\\\g<0>", text)


def _either(templates: Iterable[str]) -> str:
    """Return the template that matches any one template of several."""
    distinct = list(dict.fromkeys(templates))
    if len(distinct) < 2:
        return "".join(distinct)
    choices = "|".join(filter(None, distinct))
    return f"[{choices}]" if "" in distinct else f"({choices})"


def _any_of(texts: Iterable[str]) -> str:
    """Return a template for any of some texts, with shared first words written once."""
    rests: dict[str, list[str]] = {}
    for text in sorted(texts):
        first, space, rest = text.partition(" ")
        rests.setdefault(first, []).append(space + _literal(rest))
    # The brackets part a word from its space, which may then be said as a hyphen.
    return _either(
        _literal(first) + (f"({_either(rest)})" if any(rest) else "")
        for first, rest in rests.items()
    )


def watch_names(
    guard: Guard, on_change: Callable[[], None], is_target: Callable[[str], bool]
) -> None:
    """Call `on_change` when the names in the templates may have changed.

    The filters run for every state in the home, and for thousands of groups at once.
    """
    entities = er.async_get(guard.hass)

    def state_matters(data: EventStateChangedData) -> bool:
        old, new = data["old_state"], data["new_state"]
        if new is None:
            return is_target(data["entity_id"])
        entry = entities.async_get(new.entity_id)
        if entry is None or entry.platform != DOMAIN:
            return False
        return (ATTR_OPTIONS in new.attributes or is_view_light(entry)) and any(
            old is None or old.attributes.get(key) != new.attributes.get(key)
            for key in (ATTR_FRIENDLY_NAME, ATTR_EFFECT_LIST, ATTR_OPTIONS)
        )

    def entity_matters(data: er.EventEntityRegistryUpdatedData) -> bool:
        return is_target(data["entity_id"])

    guard.listen(EVENT_STATE_CHANGED, lambda _: on_change(), state_matters)
    guard.listen(
        er.EVENT_ENTITY_REGISTRY_UPDATED, lambda _: on_change(), entity_matters
    )
    watch_exposure(guard, on_change)
