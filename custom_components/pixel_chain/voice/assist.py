"""Keeps our sentence trigger attached to Assist, and answers what it catches."""

import asyncio
from collections.abc import Iterable
from contextvars import ContextVar
from enum import auto
from typing import Any, Final

from homeassistant.components.conversation import (
    HOME_ASSISTANT_AGENT,
    ConversationInput,
)
from homeassistant.const import (
    ATTR_SUPPORTED_FEATURES,
    EVENT_HOMEASSISTANT_STOP,
    EVENT_STATE_CHANGED,
    STATE_ON,
)
from homeassistant.core import (
    CALLBACK_TYPE,
    EventStateChangedData,
    HomeAssistant,
    callback,
)
from homeassistant.helpers.start import async_at_started
from homeassistant.helpers.translation import async_get_translations

from ..const import DOMAIN
from ..engine.chain.tuning import BUILT_IN_PALETTES, PLAIN_FIELDS
from ..engine.effects import CATALOG
from ..hooks import Guard, assist as hook
from ..hooks.assist import Reply
from ..messages import Phrase, async_phrase
from ..threads import async_compute
from .answers import Answers
from .chinese import CHINESE
from .command import SCALES, RefusedError, UnclearError
from .english import ENGLISH
from .execute import async_execute
from .grammar import Grammar
from .home import (
    ASSIST,
    ExposedView,
    async_read_home,
    async_speaker_area_id,
    async_targets,
)
from .trigger import TriggerTemplates, build_templates, watch_names
from .vocabulary import Language, Vocabulary
from .words import Word

LANGUAGES: Final = (ENGLISH, CHINESE)

# The sentence that was given back to its agent, which may pass it on to our trigger.
_handed_on: ContextVar[str | None] = ContextVar("handed_on", default=None)


class _Phrase(Phrase):
    SAY_IT_AGAIN = auto()


@callback
def async_setup_voice(guard: Guard) -> None:
    """Add our sentences to Assist, if and when it runs."""
    hook.when_assist_runs(guard, Assist(guard).set_up)


class Assist:
    """Our sentences, in every language at once: a trigger has no language."""

    def __init__(self, guard: Guard) -> None:
        self._guard = guard
        self._hass = guard.hass
        self._vocabularies: list[Vocabulary] = []
        self._targets: dict[str, ExposedView] = {}
        self._trigger = TriggerTemplates([], set())
        self._detach: CALLBACK_TYPE | None = None
        self._attaching = asyncio.Lock()
        # The work that `_async_renew` has still to do.
        self._must_test = True
        self._must_rebuild = False
        self._must_attach = False
        self._renewal: asyncio.Task[None] | None = None

    def set_up(self) -> None:
        """Listen to Assist, and attach the sentences once Home Assistant runs."""
        guard = self._guard
        guard.on_change = self._on_guard_change
        hook.watch_sentences(guard, self._before_any_agent)
        # Until the start is over, every new entity would renew the sentences.
        async_at_started(self._hass, callback(lambda _: guard.require(self._start)))

    def _start(self) -> None:
        guard = self._guard
        watch_names(guard, self._on_change, lambda light: light in self._targets)
        guard.listen(EVENT_STATE_CHANGED, self._on_automation, _starts_an_automation)
        guard.listen(EVENT_HOMEASSISTANT_STOP, self._on_stop)
        self._on_change()

    def _on_stop(self, _: object) -> None:
        if self._renewal:
            self._renewal.cancel()

    def _on_guard_change(self) -> None:
        if self._guard.failed:
            self._must_test = True
            self._detach_trigger()
        else:
            self._must_attach = True
            self._on_change()

    def _before_any_agent(self, text: str) -> None:
        # Assist matches this text in the same turn of the event loop.
        if self._detach is not None and self._trigger.is_slow_to_match(text):
            self._detach_trigger()
            self._must_attach = True
            self._renew_soon()
        # A stream of commands may have outrun the states.
        for entry in self._hass.config_entries.async_loaded_entries(DOMAIN):
            entry.runtime_data.async_catch_up()

    def _on_change(self) -> None:
        self._must_rebuild = True
        self._renew_soon()

    def _on_automation(self, _: object) -> None:
        # Assist tries no trigger after one that matches in two ways, as ours can.
        if self._has_other_triggers():
            self._must_attach = True
            self._renew_soon()

    def _has_other_triggers(self) -> bool:
        return (
            hook.count_trigger_sentences(self._hass) > len(self._trigger.templates) > 0
        )

    def _renew_soon(self) -> None:
        if not self._renewal and not self._hass.is_stopping:
            # Not eager, so that a burst of changes is read once.
            self._renewal = self._hass.async_create_task(
                self._async_renew(), f"{DOMAIN} sentences", eager_start=False
            )

    async def _async_renew(self) -> None:
        with self._guard:
            while (self._must_rebuild or self._must_attach) and not self._guard.failed:
                if self._must_test:
                    await hook.async_self_test(self._hass)
                    self._must_test = False
                if self._must_rebuild:
                    self._must_rebuild = False
                    await self._async_rebuild()
                if self._must_attach:
                    self._must_attach = False
                    async with self._attaching:
                        await self._async_attach()
        self._renewal = None

    async def _async_rebuild(self) -> None:
        hass = self._hass
        targets = {target.entity_id: target for target in async_targets(hass, ASSIST)}
        if targets == self._targets:
            return
        self._targets = targets
        if not self._vocabularies:
            self._vocabularies = [await _async_vocabulary(hass, x) for x in LANGUAGES]
        trigger = await async_compute(
            hass, build_templates, self._vocabularies, [*targets.values()]
        )
        # After any change of triggers, Assist parses them all on the event loop.
        self._must_attach |= trigger != self._trigger
        self._trigger = trigger

    def _detach_trigger(self) -> None:
        detach, self._detach = self._detach, None
        if detach is not None:
            detach()

    async def _async_attach(self) -> None:
        """Put our trigger behind all others."""
        self._detach_trigger()
        if self._trigger.templates and not self._guard.failed:
            self._detach = await hook.async_attach_trigger(
                self._hass, self._trigger.templates, self._async_on_sentence
            )
        # The guard may have failed during that wait.
        if self._guard.failed:
            self._detach_trigger()

    async def _async_on_sentence(self, *args: Any, **_: Any) -> object:
        """Answer a caught sentence. A trigger cannot decline, so it hands some on."""
        hass, guard = self._hass, self._guard
        heard: ConversationInput | None = None
        reply: Reply | None = None
        with guard:
            heard = hook.read_input(args[0])
            if guard.failed:
                # A trigger that could not be detached would be handed it for ever.
                if _handed_on.get() == heard.text:
                    reply = self._apology()
            elif self._has_other_triggers() and await hook.async_has_own_trigger(
                hass, heard
            ):
                return None
            else:
                reply = await self._async_answer(heard)
        if heard is None:
            return hook.trigger_result(self._apology(), None)
        reply = reply or await self._async_hand_on(heard)
        return hook.trigger_result(reply, heard.agent_id)

    def _apology(self) -> Reply:
        return Reply(async_phrase(self._hass, _Phrase.SAY_IT_AGAIN), is_error=True)

    async def _async_answer(self, heard: ConversationInput) -> Reply | None:
        """Return the reply to a sentence, or None for one that is its agent's."""
        hass = self._hass
        if _handed_on.get() == heard.text:
            heard.agent_id = HOME_ASSISTANT_AGENT
        area_id = async_speaker_area_id(hass, heard.device_id, heard.satellite_id)
        home = await async_read_home(hass)
        reading = await async_compute(
            hass, lambda: Grammar(self._vocabularies, home).read(heard.text, area_id)
        )
        if reading is None:
            return None
        if reply := await hook.async_try_exact_sentences(
            hass, heard, hook.is_users_own
        ):
            return reply
        try:
            return Reply(await async_execute(hass, reading, heard.context))
        except RefusedError as refusal:
            if isinstance(refusal, UnclearError):
                if heard.agent_id != HOME_ASSISTANT_AGENT:
                    return None
                if reply := await hook.async_try_exact_sentences(hass, heard):
                    return reply
            return Reply(Answers(reading).refusal(refusal), is_error=True)

    async def _async_hand_on(self, heard: ConversationInput) -> Reply:
        """Give a caught sentence back to its agent, and return the agent's reply."""
        hass, answer = self._hass, None
        _handed_on.set(heard.text)
        with self._guard:
            if _cannot_control(hass, heard.agent_id) and (
                reply := await hook.async_try_exact_sentences(hass, heard)
            ):
                return reply
        with self._guard:
            if heard.agent_id != HOME_ASSISTANT_AGENT:
                answer = hass.async_create_task(hook.say_again(hass, heard))
            else:
                async with self._attaching:
                    self._detach_trigger()
                    # It starts at once, and is past the triggers before it first waits.
                    answer = hass.async_create_task(hook.say_again(hass, heard))
                    await self._async_attach()
        # Unguarded: an agent's own error is no fault of a hook, and is its caller's.
        return Reply.of((await answer).response) if answer else self._apology()


def _starts_an_automation(data: EventStateChangedData) -> bool:
    old, new = data["old_state"], data["new_state"]
    return (
        new is not None
        and (new.domain, new.state) == ("automation", STATE_ON)
        and (old is None or old.state != STATE_ON)
    )


def _cannot_control(hass: HomeAssistant, agent_id: str) -> bool:
    """Tell whether an agent other than Assist's leaves commands to its sentences."""
    agent = hass.states.get(agent_id)
    features = agent.attributes.get(ATTR_SUPPORTED_FEATURES, 0) if agent else None
    return agent_id != HOME_ASSISTANT_AGENT and features == 0


async def _async_vocabulary(hass: HomeAssistant, language: Language) -> Vocabulary:
    """Take the names that the UI shows, so that a new effect can be said at once."""
    texts = await async_get_translations(hass, language.code, "entity", [DOMAIN])
    texts = texts | await async_get_translations(
        hass, language.code, "services", [DOMAIN]
    )

    def names(path: str, keys: Iterable[str]) -> dict[str, str]:
        path = f"component.{DOMAIN}.{path}"
        return {key: texts.get(path.format(key), key.replace("_", " ")) for key in keys}

    effects = "entity.light.chain.state_attributes.effect.state.{}"
    fields = PLAIN_FIELDS.keys() - {scale.key for scale in SCALES}
    labels = {
        Word.EFFECT: names(effects, CATALOG.for_panels),
        Word.PALETTE: names("entity.select.palette.state.{}", BUILT_IN_PALETTES),
        Word.FIELD: names("services.play.fields.{}.name", fields),
    }
    return await async_compute(hass, Vocabulary, language, labels)
