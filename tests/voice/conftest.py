"""Assist, as a user has it."""

from homeassistant.components import conversation
from homeassistant.components.conversation.agent_manager import get_agent_manager
from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.core import Context
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
    intent,
)
from homeassistant.setup import async_setup_component
import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry


class OtherAgent(conversation.AbstractConversationAgent):
    """Stands in for an LLM."""

    supported_languages = "*"
    ANSWER = "The other agent speaks."

    async def async_process(self, user_input):
        response = intent.IntentResponse(user_input.language)
        response.async_set_speech(self.ANSWER)
        return conversation.ConversationResult(response)


class Assist:
    def __init__(self, hass, clock):
        self.hass, self.clock = hass, clock
        entry = MockConfigEntry(domain="other")
        self.other_agent, self.other_agent_id = OtherAgent(), entry.entry_id
        conversation.async_set_agent(hass, entry, self.other_agent)

    async def say(self, text, language="en", **speaker):
        """Return the answer, once the chips show the result."""
        return (await self.respond(text, language, **speaker)).speech["plain"]["speech"]

    async def respond(self, text, language="en", *, context=None, **speaker):
        await self.hass.async_block_till_done()
        result = await conversation.async_converse(
            self.hass, text, None, context or Context(), language, **speaker
        )
        await self.clock.advance(0.05)
        return result.response

    async def _hear(self, text, agent_id):
        await self.hass.async_block_till_done()
        return conversation.ConversationInput(
            text, Context(), None, None, None, "en", agent_id
        )

    async def catches(self, text):
        """Tell whether a trigger matches the sentence."""
        heard = await self._hear(text, conversation.HOME_ASSISTANT_AGENT)
        agent = conversation.async_get_agent(self.hass)
        return await agent.async_recognize_sentence_trigger(heard) is not None

    async def caught(self, *texts):
        return [text for text in texts if await self.catches(text)]

    async def say_to_other_agent(self, text):
        """Do as a pipeline does: the triggers first, and then its agent."""
        heard = await self._hear(text, self.other_agent_id)
        log = conversation.ChatLog(self.hass, "chat")
        answer = await conversation.async_handle_sentence_triggers(
            self.hass, heard, log
        )
        return answer or await self.say(text, agent_id=self.other_agent_id)

    async def kept(self, *texts):
        """Return the sentences that never reach the agent."""
        return [
            text
            for text in texts
            if await self.say_to_other_agent(text) != OtherAgent.ANSWER
        ]

    @property
    def templates(self):
        return get_agent_manager(self.hass).trigger_sentences

    def expose(self, entity_id, exposed):
        async_expose_entity(self.hass, "conversation", entity_id, exposed)

    def change(self, entity_id, **changes):
        er.async_get(self.hass).async_update_entity(entity_id, **changes)

    def add_aliases(self, entity_id, *aliases):
        self.change(entity_id, aliases=[er.COMPUTED_NAME, *aliases])

    def area(self, name):
        return ar.async_get(self.hass).async_get_or_create(name).id

    def move(self, light, area):
        """Put a chain's or a segment's device in an area, and return its id."""
        device_id = er.async_get(self.hass).async_get(light).device_id
        dr.async_get(self.hass).async_update_device(device_id, area_id=self.area(area))
        return device_id

    def add_other(self, name, domain="light", *, area=None):
        """Add another integration's entity."""
        entities = er.async_get(self.hass)
        entity_id = entities.async_get_or_create(
            domain, "other", str(len(entities.entities)), original_name=name
        ).entity_id
        if area is not None:
            self.change(entity_id, area_id=self.area(area))
        self.hass.states.async_set(entity_id, "off", {"friendly_name": name})
        return entity_id


@pytest.fixture
async def assist(hass, enable_custom_integrations, clock):
    assert await async_setup_component(hass, "homeassistant", {})
    assert await async_setup_component(hass, "conversation", {})
    return Assist(hass, clock)
