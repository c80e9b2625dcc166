"""Keeps a sentence trigger attached that fits the home as it is now."""

import asyncio
from collections.abc import Iterable, Mapping, Sequence
from contextvars import ContextVar
from typing import Any, Final

from homeassistant.components.conversation import (
    HOME_ASSISTANT_AGENT,
    ConversationInput,
)
from homeassistant.components.conversation.agent_manager import get_agent_manager
from homeassistant.core import CALLBACK_TYPE, Context, HomeAssistant, callback
from homeassistant.helpers.script import ScriptRunResult
from homeassistant.helpers.translation import async_get_translations
from homeassistant.helpers.trigger import async_initialize_triggers

from ..chain.tuning import BUILT_IN_PALETTES
from ..const import DOMAIN, LOGGER
from ..effects import ALL_EFFECTS
from .answers import Answers
from .changes import async_watch, async_watch_automations
from .chinese import CHINESE
from .commands import async_obey
from .english import ENGLISH
from .grammar import Grammar
from .language import Language
from .lights import ASSIST, Home, async_read_home, async_speaker_area_id
from .net import Nets, nets_for
from .others import (
    async_has_own_trigger,
    async_say_again,
    async_try_exact_sentences,
    cannot_control,
    is_users_own,
    refuse,
    speech_of,
)
from .vocabulary import Labels, Vocabulary
from .wishes import RefusedError, UnclearError

LANGUAGES: Final = (ENGLISH, CHINESE)

# An agent may pass a sentence to Assist's own, which would bring it back to us.
_handed_on: ContextVar[str | None] = ContextVar("handed_on", default=None)


def learn(vocabularies: Sequence[Vocabulary], home: Home) -> tuple[Grammar, Nets]:
    """Return what reads a home's sentences, and what catches them."""
    return Grammar(vocabularies, home), nets_for(vocabularies, home.targets)


class Assist:
    """Our sentences, in every language at once: a trigger has no language."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Start with none."""
        self._hass = hass
        self._home = Home((), ())
        self._known: set[str | None] = set()
        self._grammar = Grammar((), self._home)
        self._nets = Nets([], set())
        self._detach: CALLBACK_TYPE | None = None
        self._attaching = asyncio.Lock()
        self._stale = False
        self._misplaced = False
        self._renewing = False

    @callback
    def async_start(self, hass: HomeAssistant) -> None:
        """Attach the sentences, and follow changes from now on."""
        async_watch(hass, self._on_change, lambda entity_id: entity_id in self._known)
        async_watch_automations(hass, self._on_automation)
        self._on_change()

    @callback
    def async_overhear(self, text: str) -> None:
        """Let a text pass that would tangle our nets. Assist tries them this turn."""
        if self._detach is not None and self._nets.would_tangle(text):
            self._step_aside()
            self._misplaced = True
            self._renew_soon()

    def _on_change(self) -> None:
        self._stale = True
        self._renew_soon()

    def _on_automation(self) -> None:
        # Assist tries no trigger after one that matches in two ways, as ours can.
        if self._has_company():
            self._misplaced = True
            self._renew_soon()

    def _has_company(self) -> bool:
        sentences = get_agent_manager(self._hass).trigger_sentences
        return len(sentences) > len(self._nets.templates) > 0

    def _renew_soon(self) -> None:
        if not self._renewing and not self._hass.is_stopping:
            self._renewing = True
            # Not eager, so that a burst of changes is read once.
            self._hass.async_create_task(
                self._async_renew(), f"{DOMAIN} sentences", eager_start=False
            )

    async def _async_renew(self) -> None:
        try:
            while self._stale or self._misplaced:
                if self._stale:
                    self._stale = False
                    await self._async_learn(await async_read_home(self._hass))
                if self._misplaced:
                    self._misplaced = False
                    async with self._attaching:
                        await self._async_attach()
        finally:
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
        if self._detach is not None:
            self._detach()
            self._detach = None

    async def _async_attach(self) -> None:
        """Put our trigger behind all others."""
        self._step_aside()
        if self._nets.templates:
            self._detach = await async_initialize_triggers(
                self._hass,
                [{"platform": ASSIST, "command": self._nets.templates}],
                self._async_on_sentence,
                DOMAIN,
                "Pixel Chain sentences",
                LOGGER.log,
            )

    async def _async_on_sentence(
        self, variables: Mapping[str, Any], context: Context | None = None
    ) -> ScriptRunResult | None:
        fields = variables["trigger"]["user_input"]
        heard = ConversationInput(**fields | {"context": Context(**fields["context"])})
        if self._has_company() and await async_has_own_trigger(self._hass, heard):
            return None
        return ScriptRunResult(await self._async_answer(heard), None, {})

    async def _async_answer(self, heard: ConversationInput) -> str:
        hass = self._hass
        if _handed_on.get() == heard.text:
            heard.agent_id = HOME_ASSISTANT_AGENT
        area_id = async_speaker_area_id(hass, heard.device_id, heard.satellite_id)
        reading = await hass.async_add_executor_job(
            self._grammar.read, heard.text, area_id
        )
        if reading is None:
            return await self._async_hand_on(heard)
        if response := await async_try_exact_sentences(hass, heard, is_users_own):
            return speech_of(response, heard)
        try:
            return await async_obey(hass, reading, heard.context)
        except RefusedError as refusal:
            if isinstance(refusal, UnclearError):
                if heard.agent_id != HOME_ASSISTANT_AGENT:
                    return await self._async_hand_on(heard)
                if response := await async_try_exact_sentences(hass, heard):
                    return speech_of(response, heard)
            return refuse(Answers(reading).refusal(refusal), heard)

    async def _async_hand_on(self, heard: ConversationInput) -> str:
        """Let the agent have the sentence, as if we had never caught it."""
        _handed_on.set(heard.text)
        if heard.agent_id != HOME_ASSISTANT_AGENT:
            response = None
            if cannot_control(self._hass, heard):
                response = await async_try_exact_sentences(self._hass, heard)
            return speech_of(
                response or await async_say_again(self._hass, heard), heard
            )
        async with self._attaching:
            self._step_aside()
            # It starts at once, and is past the triggers before it first waits.
            answer = self._hass.async_create_task(async_say_again(self._hass, heard))
            await self._async_attach()
        return speech_of(await answer, heard)


async def _async_vocabulary(hass: HomeAssistant, language: Language) -> Vocabulary:
    """Take the names that the UI shows, so that a new effect can be said at once."""
    texts = await async_get_translations(hass, language.code, "entity", [DOMAIN])

    def names(path: str, keys: Iterable[str]) -> dict[str, str]:
        stem = f"component.{DOMAIN}.entity.{path}.state"
        return {key: texts.get(f"{stem}.{key}", key.replace("_", " ")) for key in keys}

    labels = Labels(
        names("light.chain.state_attributes.effect", ALL_EFFECTS),
        names("select.palette", BUILT_IN_PALETTES),
    )
    return Vocabulary(language, labels)
