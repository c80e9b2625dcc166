"""Sentences for Assist, and what they share with the tools for LLM agents."""

from typing import Any

from homeassistant.components.conversation.chat_log import async_subscribe_chat_logs
from homeassistant.components.conversation.const import ChatLogEventType
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.start import async_at_started
from homeassistant.setup import async_when_setup

from ..const import DOMAIN
from .assist import Assist
from .lights import ASSIST


def _sentence_in(event: ChatLogEventType, data: dict[str, Any]) -> str | None:
    """Return what the user has just said, if that is a chat log's news."""
    newest = data.get("content", {})
    if event is ChatLogEventType.CREATED:
        newest = data["chat_log"]["content"][-1]
    return str(newest["content"]) if newest.get("role") == "user" else None


async def _async_join_assist(hass: HomeAssistant, _: str) -> None:
    assist = Assist(hass)

    @callback
    def before_any_agent(_: str, event: ChatLogEventType, data: dict[str, Any]) -> None:
        if (sentence := _sentence_in(event, data)) is None:
            return
        assist.async_overhear(sentence)
        # A stream of commands may have outrun the states.
        for entry in hass.config_entries.async_loaded_entries(DOMAIN):
            entry.runtime_data.async_catch_up()

    async_subscribe_chat_logs(hass, before_any_agent)
    # Until the start is over, every new entity would renew the sentences.
    async_at_started(hass, assist.async_start)


@callback
def async_setup_voice(hass: HomeAssistant) -> None:
    """Teach Assist the sentences, if and when it runs."""
    async_when_setup(hass, ASSIST, _async_join_assist)
