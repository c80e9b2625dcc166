"""Keeps a sentence trigger attached that fits the home as it is now."""

import asyncio
from collections.abc import Iterable, Sequence
from contextvars import ContextVar
from enum import auto
from typing import Any, Final

from homeassistant.components.conversation import (
    HOME_ASSISTANT_AGENT,
    ConversationInput,
)
from homeassistant.const import ATTR_SUPPORTED_FEATURES
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers.start import async_at_started
from homeassistant.helpers.translation import async_get_translations

from ..const import DOMAIN
from ..engine.chain.tuning import BUILT_IN_PALETTES
from ..engine.effects import CATALOG
from ..hooks import Guard, assist as hook
from ..hooks.assist import Reply
from ..messages import Phrase, async_phrase
from .answers import Answers
from .changes import async_watch, async_watch_automations
from .chinese import CHINESE
from .execute import async_obey
from .english import ENGLISH
from .grammar import Grammar
from .language import Language
from .home import Home, async_read_home, async_speaker_area_id
from .trigger import Nets, nets_for
from .vocabulary import Labels, Vocabulary
from .command import RefusedError, UnclearError

LANGUAGES: Final = (ENGLISH, CHINESE)

# An agent may pass a sentence to Assist's own, which would bring it back to us.
_handed_on: ContextVar[str | None] = ContextVar("handed_on", default=None)


class _Phrase(Phrase):
    SAY_IT_AGAIN = auto()


@callback
def async_setup_voice(guard: Guard) -> None:
    """Teach Assist the sentences, if and when it runs."""
    hook.when_assist_runs(guard, Assist(guard).join)


def learn(vocabularies: Sequence[Vocabulary], home: Home) -> tuple[Grammar, Nets]:
    """Return what reads a home's sentences, and what catches them."""
    return Grammar(vocabularies, home), nets_for(vocabularies, home.targets)


class Assist:
    """Our sentences, in every language at once: a trigger has no language."""

    def __init__(self, guard: Guard) -> None:
        """Work for as long as the guard reports no failure."""
        self._guard = guard
        self._hass = guard.hass
        self._rehearsed = False
        self._home = Home((), ())
        self._known: set[str | None] = set()
        self._grammar = Grammar((), self._home)
        self._nets = Nets([], set())
        self._detach: CALLBACK_TYPE | None = None
        self._attaching = asyncio.Lock()
        self._stale = False
        self._misplaced = False
        self._renewing = False

    def join(self) -> None:
        """Listen to Assist, and attach the sentences once Home Assistant runs."""
        guard = self._guard
        guard.on_change = self._follow_guard
        hook.overhear(guard, self._before_any_agent)
        # Until the start is over, every new entity would renew the sentences.
        async_at_started(self._hass, callback(lambda _: guard.require(self._start)))

    def _start(self) -> None:
        guard = self._guard
        async_watch(guard, self._on_change, lambda entity_id: entity_id in self._known)
        async_watch_automations(guard, self._on_automation)
        self._on_change()

    def _follow_guard(self) -> None:
        if self._guard.failed:
            self._rehearsed = False
            self._step_aside()
        else:
            self._misplaced = True
            self._on_change()

    def _before_any_agent(self, text: str) -> None:
        # Detach the trigger for a text that is slow to match, which comes this turn.
        if self._detach is not None and self._nets.would_tangle(text):
            self._step_aside()
            self._misplaced = True
            self._renew_soon()
        # A stream of commands may have outrun the states.
        for entry in self._hass.config_entries.async_loaded_entries(DOMAIN):
            entry.runtime_data.async_catch_up()

    def _on_change(self) -> None:
        self._stale = True
        self._renew_soon()

    def _on_automation(self) -> None:
        # Assist tries no trigger after one that matches in two ways, as ours can.
        if self._has_company():
            self._misplaced = True
            self._renew_soon()

    def _has_company(self) -> bool:
        return hook.count_trigger_sentences(self._hass) > len(self._nets.templates) > 0

    def _renew_soon(self) -> None:
        if not self._renewing and not self._hass.is_stopping:
            self._renewing = True
            # Not eager, so that a burst of changes is read once.
            self._hass.async_create_task(
                self._async_renew(), f"{DOMAIN} sentences", eager_start=False
            )

    async def _async_renew(self) -> None:
        with self._guard:
            while (self._stale or self._misplaced) and not self._guard.failed:
                if not self._rehearsed:
                    await hook.async_rehearse(self._hass)
                    self._rehearsed = True
                if self._stale:
                    self._stale = False
                    await self._async_learn(await async_read_home(self._hass))
                if self._misplaced:
                    self._misplaced = False
                    async with self._attaching:
                        await self._async_attach()
        self._renewing = False

    async def _async_learn(self, home: Home) -> None:
        if home == self._home:
            return
        self._known = {rival.entity_id for rival in home.rivals}
        self._known |= {target.entity_id for target in home.targets}
        vocabularies = [await _async_vocabulary(self._hass, each) for each in LANGUAGES]
        self._grammar, nets = await self._hass.async_add_executor_job(
            learn, vocabularies, home
        )
        self._home = home
        # After any change of triggers, Assist parses them all on the event loop.
        self._misplaced |= nets.templates != self._nets.templates
        self._nets = nets

    def _step_aside(self) -> None:
        detach, self._detach = self._detach, None
        if detach is not None:
            detach()

    async def _async_attach(self) -> None:
        """Put our trigger behind all others."""
        self._step_aside()
        if self._nets.templates and not self._guard.failed:
            self._detach = await hook.async_attach_trigger(
                self._hass, self._nets.templates, self._async_on_sentence
            )
        # The guard may have failed during that wait.
        if self._guard.failed:
            self._step_aside()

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
            elif self._has_company() and await hook.async_has_own_trigger(hass, heard):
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
        reading = await hass.async_add_executor_job(
            self._grammar.read, heard.text, area_id
        )
        if reading is None:
            return None
        if reply := await hook.async_try_exact_sentences(
            hass, heard, hook.is_users_own
        ):
            return reply
        try:
            return Reply(await async_obey(hass, reading, heard.context))
        except RefusedError as refusal:
            if isinstance(refusal, UnclearError):
                if heard.agent_id != HOME_ASSISTANT_AGENT:
                    return None
                if reply := await hook.async_try_exact_sentences(hass, heard):
                    return reply
            return Reply(Answers(reading).refusal(refusal), is_error=True)

    async def _async_hand_on(self, heard: ConversationInput) -> Reply:
        """Let the agent have the sentence, as if we had never caught it."""
        hass, answer = self._hass, None
        _handed_on.set(heard.text)
        with self._guard:
            if _only_talks(hass, heard.agent_id) and (
                reply := await hook.async_try_exact_sentences(hass, heard)
            ):
                return reply
        with self._guard:
            if heard.agent_id != HOME_ASSISTANT_AGENT:
                answer = hass.async_create_task(hook.say_again(hass, heard))
            else:
                async with self._attaching:
                    self._step_aside()
                    # It starts at once, and is past the triggers before it first waits.
                    answer = hass.async_create_task(hook.say_again(hass, heard))
                    await self._async_attach()
        # Unguarded: an agent's own error is no fault of a hook, and is its caller's.
        return Reply.of((await answer).response) if answer else self._apology()


def _only_talks(hass: HomeAssistant, agent_id: str) -> bool:
    """Tell whether an agent other than Assist's leaves commands to its sentences."""
    agent = hass.states.get(agent_id)
    features = agent.attributes.get(ATTR_SUPPORTED_FEATURES, 0) if agent else None
    return agent_id != HOME_ASSISTANT_AGENT and features == 0


async def _async_vocabulary(hass: HomeAssistant, language: Language) -> Vocabulary:
    """Take the names that the UI shows, so that a new effect can be said at once."""
    texts = await async_get_translations(hass, language.code, "entity", [DOMAIN])

    def names(path: str, keys: Iterable[str]) -> dict[str, str]:
        stem = f"component.{DOMAIN}.entity.{path}.state"
        return {key: texts.get(f"{stem}.{key}", key.replace("_", " ")) for key in keys}

    labels = Labels(
        names("light.chain.state_attributes.effect", CATALOG.for_panels),
        names("select.palette", BUILT_IN_PALETTES),
    )
    return Vocabulary(language, labels)
