"""Carries out a parsed command. A refused command changes nothing."""

from itertools import cycle
from typing import Any, Final

from homeassistant.components.light import (
    ATTR_BRIGHTNESS,
    ATTR_COLOR_TEMP_KELVIN,
    ATTR_EFFECT,
    ATTR_RGB_COLOR,
)
from homeassistant.const import STATE_UNAVAILABLE
from homeassistant.core import Context, HomeAssistant
from homeassistant.exceptions import HomeAssistantError, Unauthorized
from homeassistant.helpers.translation import async_get_translations

from ..const import DOMAIN
from ..engine.chain.commands import Command
from ..engine.chain.lights import EFFECT_OFF
from ..parsing.colors import parse_color
from .answers import Answers, percent_of
from .command import MAX_SCALE, MIN_SCALE, SCALES, Amount, ParsedCommand, RefusedError
from .controls import Controls, Parts
from .grammar import Reading
from .home import ASSIST, PREFIXES
from .words import Word

# What "faster" and "bigger" step through: each is plainly unlike the one before.
_STEPS: Final = (10, 15, 25, 35, 50, 70, 100, 150, 200, 300, 450, 700, 1000)
_DIM_STEP: Final = 20


async def async_execute(hass: HomeAssistant, reading: Reading, context: Context) -> str:
    """Do as a sentence says and return the answer, or raise `RefusedError`."""
    entity_id, command = reading.target.entity_id, reading.outcome
    if isinstance(command, RefusedError):
        raise command
    state = hass.states.get(entity_id)
    if state is None or state.state == STATE_UNAVAILABLE:
        raise RefusedError("unavailable")
    controls, answers = Controls(hass, state, context), Answers(reading)
    try:
        answer = await _Execution(controls, command, answers).async_run()
    except Unauthorized as error:
        raise RefusedError("not_allowed") from error
    except HomeAssistantError as error:
        code = reading.vocabulary.language.code
        texts = await async_get_translations(hass, code, "exceptions", [DOMAIN])
        key = f"component.{DOMAIN}.exceptions.{error.translation_key}.message"
        reason = texts.get(key, "").format(**error.translation_placeholders or {})
        raise RefusedError("failed", reason=reason or error) from error
    covered = [answers.say("covered")] if controls.is_covered else []
    return answers.join([answer, *covered])


def _new_setting(scale: Word, now: float, amount: Amount) -> float:
    percent, direction = amount
    if percent is None:
        steps = [step for step in _STEPS[::direction] if (step - now) * direction > 0]
        if not steps:
            raise RefusedError(f"{'most' if direction > 0 else 'least'}_{scale.key}")
        return steps[0]
    if direction:
        percent = round(now * (1 + direction * percent / 100))
    holds_still = scale is Word.SPEED and percent == 0
    if not (MIN_SCALE <= percent <= MAX_SCALE or holds_still):
        raise RefusedError(f"bad_{scale.key}", min=MIN_SCALE, max=MAX_SCALE)
    return percent


def _new_brightness(now: int, amount: Amount) -> int:
    """Return a brightness from 0 to 255. Dimming never switches off, or on."""
    percent, direction = amount
    if percent is not None and not 0 <= percent <= 100:
        raise RefusedError("bad_brightness", min=0, max=100)
    if direction < 0 and not now:
        return 0
    if direction:
        was = percent_of(now)
        if percent is None:
            percent = min(_DIM_STEP, was // 2) if direction < 0 else _DIM_STEP
        percent = min(max(was + direction * percent, 1), 100)
    assert percent is not None
    return max(round(percent * 255 / 100), bool(percent))


class _Execution:
    """Carries out one command on one light."""

    def __init__(
        self, controls: Controls, command: ParsedCommand, answers: Answers
    ) -> None:
        self._controls = controls
        self._command = command
        self._parts = Parts(controls.light, steps=command.steps)
        self._answers = answers
        self._look = command.look
        self._brightness = command.amounts.get(Word.BRIGHTNESS)

    async def async_run(self) -> str:
        controls, command = self._controls, self._command
        numbers = self._numbers()
        if command.verb in (Word.ASK, Word.LIST):
            return self._answers.reply(controls, command, self._parts, numbers)
        await controls.async_check_permission()
        if command.colors and not controls.has_colors:
            raise RefusedError("no_colors")
        for kind, said in command.names.items():
            if said.value not in controls.choices[kind]:
                raise RefusedError(f"no_{kind.key}", name=said.text)
        if command.verb is Word.STOP:
            return await self._async_stop(numbers)
        if numbers:
            return await self._async_set_groups(numbers)
        if command.verb is Word.OFF:
            await controls.async_call("light.turn_off")
            return self._answers.say("off")
        return await self._async_set_light()

    def _numbers(self) -> list[int]:
        """Return the numbers of the groups that are named, in the order said."""
        parts = self._parts
        spans = [groups(parts.count) for groups in self._command.groups]
        if not all(span and span[0] >= 1 and span[-1] <= parts.count for span in spans):
            raise RefusedError(f"bad_{parts.noun}", length=parts.count)
        named = dict.fromkeys(number for span in spans for number in span)
        numbers = list(filter(parts.is_used, named))
        if named and not numbers:
            raise RefusedError("unused")
        if numbers and (number := parts.first_unexposed(numbers, ASSIST)):
            raise RefusedError(f"unexposed_{parts.noun}", first=number)
        return numbers

    async def _async_stop(self, numbers: list[int]) -> str:
        controls, answers = self._controls, self._answers
        if numbers:
            running = {n: self._parts.report(n).effect for n in numbers}
        else:
            running = dict(enumerate(controls.effect_names))
        if self._look:
            kind, said = self._look
            named = kind is Word.EFFECT and said.value in running.values()
            if not named and controls.saved_look != (kind, said.value):
                raise RefusedError("not_running", name=said.text)
        if moving := [n for n in numbers if running[n] != EFFECT_OFF]:
            stop = Command(effect=EFFECT_OFF)
            await self._parts.async_command(
                dict.fromkeys(moving, stop), controls.context
            )
        if numbers:
            return answers.parts(self._parts, numbers, [answers.say("state_plain")])
        if not controls.moves:
            return answers.look(controls)
        await controls.async_call("light.turn_on", effect=EFFECT_OFF)
        return answers.say("stopped")

    async def _async_set_groups(self, numbers: list[int]) -> str:
        controls, command, answers = self._controls, self._command, self._answers
        if len(command.colors) > len(numbers):
            raise RefusedError("too_many_colors")
        commands = {number: self._group_command(number) for number in numbers}
        channels = controls.light.coordinator.geometry.channels
        colors = [parse_color("color", said.value, channels) for said in command.colors]
        for number, (rgbw, kelvin) in zip(numbers, cycle(colors)):
            commands[number] = commands[number]._replace(rgbw=rgbw, kelvin=kelvin)
        self._check_step([self._parts.report(number).brightness for number in numbers])
        await self._parts.async_command(commands, controls.context)

        brightest = max(self._parts.report(number).brightness for number in numbers)
        states = [
            answers.say("state_color", color=said.text) for said in command.colors
        ]
        if self._look:
            states.append(answers.say("state_effect", name=self._look[1].text))
        if self._brightness and brightest:
            states.append(
                answers.say("state_brightness", percent=percent_of(brightest))
            )
        if not states or (self._brightness and not brightest):
            states = [answers.say("state_on" if brightest else "state_off")]
        return answers.parts(self._parts, numbers, states)

    def _group_command(self, number: int) -> Command:
        now = self._parts.report(number).brightness
        effect = self._look[1].value if self._look else None
        if self._brightness:
            brightness = _new_brightness(now or self._dim_from(), self._brightness)
            return Command(bool(brightness), brightness or None, effect=effect)
        if self._command.verb is Word.OFF:
            return Command(on=False)
        # A dark group joins its neighbours at their brightness.
        return Command(True, now or self._controls.brightness or None, effect=effect)

    def _is_running(self) -> bool:
        look = self._look
        return bool(look and PREFIXES[look[0]] + look[1].value == self._controls.effect)

    def _lights_up(self) -> bool:
        command = self._command
        return bool(command.verb or command.colors or command.text or self._look)

    def _dim_from(self) -> int:
        """Return what a dark light is dimmed from: "a dim red" must light it."""
        dims = self._brightness and self._brightness.direction < 0
        return 128 if dims and self._lights_up() else 0

    def _check_step(self, levels: list[int]) -> None:
        """Refuse a step of brightness that would change nothing."""
        amount = self._brightness
        if not amount or not amount.direction or self._lights_up():
            return
        if all(percent_of(_new_brightness(n, amount)) == percent_of(n) for n in levels):
            if amount.direction > 0:
                raise RefusedError("brightest")
            raise RefusedError("dimmest" if any(levels) else "dark")

    async def _async_set_light(self) -> str:
        controls, command, answers = self._controls, self._command, self._answers
        if len(command.colors) > controls.length:
            raise RefusedError("too_many_colors")
        if command.amounts and not command.colors and self._is_running():
            # "Dim the sunrise" does not start it again.
            self._look = None
        now = controls.light.view.tuning
        base = now.for_another_effect() if self._look or command.text else now
        tuned: dict[str, Any] = command.fields | {
            scale.key: _new_setting(scale, getattr(base, scale.key), amount)
            for scale, amount in command.amounts.items()
            if scale in SCALES
        }
        if palette := command.names.get(Word.PALETTE):
            tuned[Word.PALETTE.key] = palette.value
        light: dict[str, Any] = {}
        if self._brightness:
            self._check_step([controls.brightness])
            level = controls.brightness or self._dim_from()
            light[ATTR_BRIGHTNESS] = _new_brightness(level, self._brightness)
        if light.get(ATTR_BRIGHTNESS) == 0:
            await controls.async_call("light.turn_off")
            return answers.say("off")
        await self._async_show(tuned, light)

        sentences = [answers.say("text", text=command.text)] if command.text else []
        if self._look:
            sentences.append(answers.say(self._look[0].key, name=self._look[1].text))
        if command.colors:
            color = answers.listed([said.text for said in command.colors])
            sentences.append(answers.say("color", color=color))
        if self._brightness:
            sentences.append(answers.brightness(controls))
        if palette:
            sentences.append(answers.palette(controls))
        sentences += [answers.scale(controls, s) for s in SCALES if s.key in tuned]
        sentences += [answers.field(*each) for each in command.fields.items()]
        return answers.join(sentences or [answers.say("on")])

    async def _async_show(self, tuned: dict[str, Any], light: dict[str, Any]) -> None:
        """Send the tuning, the brightness and the colours by the fitting action."""
        controls, command = self._controls, self._command
        colors = [said.value for said in command.colors]
        look = tuned | light | ({"color": colors[0]} if colors else {})
        if command.text:
            await controls.async_call(f"{DOMAIN}.show_text", text=command.text, **look)
        elif self._look:
            kind, said = self._look
            await controls.async_play(
                {ATTR_EFFECT: PREFIXES[kind] + said.value, **look}
            )
        elif command.tints or command.fields:
            await controls.async_play(look)
        else:
            if tuned:
                await controls.async_play(tuned)
            if colors[1:]:
                light |= {"colors": colors, "last": controls.length}
                await controls.async_call(f"{DOMAIN}.set_groups", **light)
            elif colors or light or command.verb:
                await controls.async_call("light.turn_on", **light, **_color(colors))


def _color(colors: list[str]) -> dict[str, Any]:
    """Return one colour, or none, as `light.turn_on` takes it."""
    if not colors:
        return {}
    rgbw, kelvin = parse_color("color", colors[0], 3)
    return {ATTR_COLOR_TEMP_KELVIN: kelvin} if kelvin else {ATTR_RGB_COLOR: rgbw[:3]}
