"""Measure what the sentences cost, in CPU time, for a small and a very large home.

Assist parses and matches triggers on the event loop, with the calls made here.
"""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice
import time

from hassil.intents import Intent, IntentData, Intents, WildcardSlotList
from hassil.recognize import recognize_all

from custom_components.pixel_chain.engine.effects import CATALOG
from custom_components.pixel_chain.engine.effects.palettes import PALETTES
from custom_components.pixel_chain.voice.assist import LANGUAGES
from custom_components.pixel_chain.voice.grammar import Grammar
from custom_components.pixel_chain.voice.home import (
    CompetingName,
    ExposedView,
    HomeNames,
)
from custom_components.pixel_chain.voice.trigger import (
    TriggerTemplates,
    build_templates,
)
from custom_components.pixel_chain.voice.vocabulary import Vocabulary
from custom_components.pixel_chain.voice.words import Word

ROOMS = "attic bath cellar den garage hall kitchen loft".split()  # noqa: SIM905
THINGS = "arch beam cove desk ledge mirror rail shelf".split()  # noqa: SIM905
PARTS = [f"{r} {t} {side}" for r in ROOMS for t in THINGS for side in "NESW"]
OURS = (
    "set the stairs effect to rainbow",
    "turn off the third step of the stairs",
    "make the stairs faster",
    "把Stairs第3组设为红色",
)
OTHERS = ("turn on the porch light", "dim the kitchen lamp", "what time is it")
REPEATED = ("stairs ", "up ", "stairs up red ", "stairs-组", "组", "on kitchen red ")
LABELS = {
    Word.EFFECT: {key: key.replace("_", " ") for key in CATALOG.for_lines},
    Word.PALETTE: {key: key.replace("_", " ") for key in PALETTES},
    Word.FIELD: {key: key for key in ("reverse", "mirror", "width", "spacing")},
}
VOCABULARIES = [Vocabulary(language, LABELS) for language in LANGUAGES]


def _target(name: str, pictures: int) -> ExposedView:
    choices = {
        Word.EFFECT: list(CATALOG.for_lines),
        Word.PALETTE: list(PALETTES),
        Word.PLAYLIST: [],
        Word.PICTURE: [f"Look {number}" for number in range(pictures)],
    }
    return ExposedView(name, (name,), None, (), choices)


def _home(segments: int, pictures: int, other_lights: int) -> HomeNames:
    return HomeNames(
        (_target("Stairs", pictures), *(_target(name, 0) for name in PARTS[:segments])),
        [CompetingName(f"Stairs lamp {n}", "light") for n in range(other_lights)],
    )


def _milliseconds(work: Callable[[], object]) -> float:
    times = []
    for _ in range(5):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return sorted(times)[2] * 1000


def _match(intents: Intents, sentence: str) -> object:
    # Assist stops at a trigger's second match.
    return list(islice(recognize_all(sentence, intents), 2))


def _read(home: HomeNames, sentence: str) -> object:
    return Grammar(VOCABULARIES, home).read(sentence, None)


def _worst(trigger: TriggerTemplates) -> Iterator[str]:
    """Yield the longest repetitive texts that are still matched against the trigger."""
    for repeated in REPEATED:
        text = "stairs "
        while not trigger.is_slow_to_match(text + repeated):
            text += repeated
        yield text


def _measure(home: HomeNames) -> tuple[float, ...]:
    trigger = build_templates(VOCABULARIES, home.targets)
    templates = trigger.templates
    intents = Intents(
        "en",
        {"ours": Intent("ours", [IntentData(templates)])},
        {name: WildcardSlotList(name) for name in "abcd"},
    )
    return (
        _milliseconds(partial(build_templates, VOCABULARIES, home.targets)),
        max(_milliseconds(partial(_read, home, text)) for text in OURS),
        _milliseconds(lambda: IntentData(templates).sentences),
        max(_milliseconds(partial(_match, intents, text)) for text in OURS),
        max(_milliseconds(partial(_match, intents, text)) for text in OTHERS),
        max(_milliseconds(partial(_match, intents, text)) for text in _worst(trigger)),
    )


def main() -> None:
    """Print medians of five, in milliseconds."""
    sizes = ("segments", "pictures", "other lights")
    in_a_thread = ("renew", "read")
    on_the_loop = ("parse", "match ours", "match others", "match worst")
    print(*(f"{title:>12}" for title in (*sizes, *in_a_thread, *on_the_loop)))
    for size in ((4, 4, 50), (256, 100, 500)):
        times = _measure(_home(*size))
        print(*(f"{n:12}" for n in size), *(f"{figure:12.1f}" for figure in times))


if __name__ == "__main__":
    main()
