"""Builds the spoken answers, to commands and to questions."""

from collections.abc import Sequence
from itertools import groupby
from typing import Final

from ..engine.chain.lights import EFFECT_OFF
from ..engine.effects.displays import Text
from .command import SCALES, ParsedCommand, RefusedError
from .controls import Controls, Parts
from .grammar import Reading
from .words import Word

_MOST_ITEMS: Final = 12


def percent_of(brightness: int) -> int:
    """Return a brightness in per cent. What is lit is never at 0."""
    return max(round(brightness * 100 / 255), bool(brightness))


class Answers:
    """The answers about one light, in the sentence's language."""

    def __init__(self, reading: Reading) -> None:
        self._language = reading.vocabulary.language
        self._light = reading.name
        self.label = reading.vocabulary.label

    def say(self, key: str, **placeholders: object) -> str:
        """Return one sentence."""
        return self._language.answers[key].format(light=self._light, **placeholders)

    def join(self, sentences: Sequence[str]) -> str:
        """Return several sentences as one answer."""
        return self._language.space.join(sentences)

    def listed(self, items: Sequence[str]) -> str:
        """Return a list that is short enough to hear."""
        text = self._language.comma.join(items[:_MOST_ITEMS])
        more = len(items) - _MOST_ITEMS
        return self.say("and_more", items=text, count=more) if more > 0 else text

    def refusal(self, error: RefusedError) -> str:
        """Say why nothing was done."""
        hint = [self.say("did_you_mean", name=error.hint)] if error.hint else []
        return self.join([self.say(error.key, **error.placeholders), *hint])

    def parts(self, parts: Parts, numbers: Sequence[int], states: Sequence[str]) -> str:
        """Say how some groups or steps are."""
        runs = [
            [number for _, number in run]
            for _, run in groupby(enumerate(sorted(numbers)), lambda n: n[1] - n[0])
        ]
        named = [
            self.say("range", first=run[0], last=run[-1]) if run[1:] else str(run[0])
            for run in runs
        ]
        key = parts.noun if len(numbers) == 1 else f"{parts.noun}s"
        return self.say(key, groups=self.listed(named), state=self.listed(states))

    def scale(self, controls: Controls, scale: Word) -> str:
        """Say the speed or the size, and whether any effect is running."""
        key = scale.key if controls.moves else f"idle_{scale.key}"
        return self.say(
            key, percent=f"{getattr(controls.light.view.tuning, scale.key):g}"
        )

    def field(self, name: str, value: float) -> str:
        """Say how one of a look's flags or numbers is set."""
        state = self.say("state_on" if value else "state_off")
        said = state if isinstance(value, bool) else f"{value:g}"
        return self.say("field", name=self.label(Word.FIELD, name), value=said)

    def palette(self, controls: Controls) -> str:
        """Say the palette, and whether any effect uses it."""
        name = self.label(Word.PALETTE, controls.light.view.tuning.palette)
        effects = [show.effect for show in controls.shows]
        if not effects:
            return self.say("idle_palette", name=name)
        if any(effect.takes_palette for effect in effects):
            return self.say("palette", name=name)
        effect = self.label(Word.EFFECT, effects[0].name)
        return self.say("fixed_colors", name=name, effect=effect)

    def look(self, controls: Controls) -> str:
        """Say what the light shows."""
        names = {self.label(Word.EFFECT, name) for name in controls.effect_names}
        if saved := controls.saved_look:
            kind, name = saved
            moves = names or kind is Word.PLAYLIST
            return self.say(kind.key if moves else "still", name=name)
        display = controls.light.view.tuning.display
        if type(display) is Text and controls.effect == display.effect:
            return self.say("text", text=display.text)
        if names:
            return self.say("effect", name=self.listed(sorted(names)))
        return self.say("idle")

    def reply(
        self,
        controls: Controls,
        command: ParsedCommand,
        parts: Parts,
        numbers: Sequence[int],
    ) -> str:
        """Answer a question."""
        if command.verb is Word.LIST and command.topic:
            names = [
                self.label(command.topic, n) for n in controls.choices[command.topic]
            ]
            return self.say("names" if names else "no_names", names=self.listed(names))
        if numbers:
            return self._states(parts, numbers)
        if command.topic in SCALES:
            return self.scale(controls, command.topic)
        if command.topic is Word.PALETTE:
            return self.palette(controls)
        if command.topic is Word.GROUPS:
            used = filter(parts.is_used, range(1, parts.count + 1))
            count = sum(parts.report(number).brightness > 0 for number in used)
            return self.say(f"{parts.noun}s_on", length=parts.count, count=count)
        if command.topic is Word.BRIGHTNESS:
            return self.brightness(controls)
        if command.topic is None and not controls.shows:
            power = self.say("on" if controls.brightness else "off")
            return self.join([power, self.look(controls)])
        return self.look(controls)

    def brightness(self, controls: Controls) -> str:
        """Say how bright the light is."""
        percent = percent_of(controls.brightness)
        return self.say("brightness" if percent else "off", percent=percent)

    def _states(self, parts: Parts, numbers: Sequence[int]) -> str:
        alike: dict[tuple[str, ...], list[int]] = {}
        for number in numbers:
            report = parts.report(number)
            states = [self.say("state_on" if report.brightness else "state_off")]
            if report.brightness:
                percent = percent_of(report.brightness)
                states.append(self.say("state_brightness", percent=percent))
            if report.effect != EFFECT_OFF:
                name = self.label(Word.EFFECT, report.effect)
                states.append(self.say("state_effect", name=name))
            alike.setdefault(tuple(states), []).append(number)
        sentences = [self.parts(parts, each, states) for states, each in alike.items()]
        return self.join(sentences[:_MOST_ITEMS])
