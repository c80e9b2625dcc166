"""Assist's internals: its chat log, its sentence triggers and its own sentences."""

from collections.abc import Callable, Coroutine, Mapping
from typing import Any, Final, NamedTuple

from hassil.recognize import RecognizeResult
from homeassistant.components import conversation
from homeassistant.components.conversation import (
    HOME_ASSISTANT_AGENT,
    ConversationInput,
)
from homeassistant.components.conversation.agent_manager import get_agent_manager
from homeassistant.components.conversation.chat_log import async_subscribe_chat_logs
from homeassistant.components.conversation.const import (
    METADATA_CUSTOM_SENTENCE,
    ChatLogEventType,
)
from homeassistant.components.homeassistant.exposed_entities import (
    async_listen_entity_updates,
)
from homeassistant.core import CALLBACK_TYPE, Context, HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import intent
from homeassistant.helpers.script import ScriptRunResult
from homeassistant.helpers.trigger import async_initialize_triggers
from homeassistant.setup import async_when_setup

from ..const import DOMAIN, LOGGER
from . import Guard

_ASSIST: Final = "conversation"


class Reply(NamedTuple):
    """What is said in answer to a sentence."""

    speech: str
    is_error: bool = False

    @classmethod
    def of(cls, response: intent.IntentResponse) -> Reply:
        """Return another agent's answer as ours."""
        return cls(
            str(response.speech.get("plain", {}).get("speech", "")),
            response.response_type is intent.IntentResponseType.ERROR,
        )


def when_assist_runs(guard: Guard, step: Callable[[], None]) -> None:
    """Run a step of set-up once Assist is there, which may be never."""

    async def run(*_: object) -> None:
        guard.require(step)

    async_when_setup(guard.hass, _ASSIST, run)


def watch_exposure(guard: Guard, on_change: Callable[[], None]) -> None:
    """Call `on_change` when an entity is exposed to Assist, or hidden from it."""
    async_listen_entity_updates(guard.hass, _ASSIST, guard.wrap(lambda *_: on_change()))


def watch_sentences(guard: Guard, on_sentence: Callable[[str], None]) -> None:
    """Pass on what a user says, before any trigger or agent sees it."""

    def on_chat_log(_: str, event: ChatLogEventType, data: dict[str, Any]) -> None:
        if event is ChatLogEventType.CREATED:
            newest = data["chat_log"]["content"][-1]
        elif event is ChatLogEventType.CONTENT_ADDED:
            newest = data["content"]
        else:
            return
        if newest["role"] == "user":
            on_sentence(str(newest["content"]))

    async_subscribe_chat_logs(guard.hass, guard.wrap(on_chat_log))


async def async_attach_trigger(
    hass: HomeAssistant,
    templates: list[str],
    action: Callable[..., Coroutine[Any, Any, Any]],
) -> CALLBACK_TYPE:
    """Attach a sentence trigger behind all others. Return what detaches it."""
    config = [{"platform": _ASSIST, "command": templates}]
    detach = await async_initialize_triggers(
        hass, config, action, DOMAIN, "Pixel Chain sentences", LOGGER.log
    )
    if detach is None:
        raise RuntimeError("Assist has refused the sentence trigger")
    return detach


def read_input(variables: Mapping[str, Any]) -> ConversationInput:
    """Return the sentence that has fired a trigger, with who said it to whom."""
    fields = variables["trigger"]["user_input"]
    return ConversationInput(**fields | {"context": Context(**fields["context"])})


def trigger_result(reply: Reply, agent_id: str | None) -> object:
    """Return a reply as a trigger's result, which Assist takes for a success.

    Raising is the one way to an error response, and only Assist's own agent makes one.
    """
    if reply.is_error and agent_id == HOME_ASSISTANT_AGENT:
        raise HomeAssistantError(reply.speech)
    return ScriptRunResult(reply.speech, None, {})


def count_trigger_sentences(hass: HomeAssistant) -> int:
    """Return how many templates all sentence triggers have together."""
    return len(get_agent_manager(hass).trigger_sentences)


async def async_has_own_trigger(hass: HomeAssistant, heard: ConversationInput) -> bool:
    """Tell whether an automation's trigger matches the sentence too."""
    agent: Any = conversation.async_get_agent(hass)
    result = await agent.async_recognize_sentence_trigger(heard)
    return result is not None and len(result.matched_triggers) > 1


async def async_self_test(hass: HomeAssistant) -> None:
    """Try what a caught sentence needs, so that a fault costs no user's sentence."""
    said = ConversationInput(
        text="pixel chain",
        context=Context(),
        conversation_id=None,
        device_id=None,
        satellite_id=None,
        language=hass.config.language,
        agent_id=HOME_ASSISTANT_AGENT,
    )
    heard = read_input({"trigger": {"user_input": said.as_dict()}})
    count_trigger_sentences(hass)
    await async_has_own_trigger(hass, heard)
    if ScriptRunResult(heard.text, None, {}).conversation_response != said.text:
        raise RuntimeError("A trigger's result has lost its response")


def is_users_own(result: RecognizeResult) -> bool:
    """Tell whether the user wrote the sentence that matched."""
    return bool((result.intent_metadata or {}).get(METADATA_CUSTOM_SENTENCE))


def _is_no_song(result: RecognizeResult) -> bool:
    # That intent takes anything after "play" for a song.
    return result.intent.name != "HassMediaSearchAndPlay"


async def async_try_exact_sentences(
    hass: HomeAssistant,
    heard: ConversationInput,
    counts: Callable[[RecognizeResult], bool] = _is_no_song,
) -> Reply | None:
    """Try a sentence on Assist's and the user's templates, with no loose matching."""
    response = await conversation.async_handle_intents(
        hass,
        heard,
        conversation.ChatLog(hass, heard.conversation_id or ""),
        intent_filter=lambda result: not counts(result),
    )
    if response is None or (reply := Reply.of(response)).is_error:
        return None
    return reply


def say_again(
    hass: HomeAssistant, heard: ConversationInput
) -> Coroutine[Any, Any, conversation.ConversationResult]:
    """Say the sentence to its agent.

    That is a conversation of its own: in the first, the call to our trigger has no
    result yet, and LLM services refuse such a history.
    """
    return conversation.async_converse(
        hass,
        text=heard.text,
        conversation_id=None,
        context=heard.context,
        language=heard.language,
        agent_id=heard.agent_id,
        device_id=heard.device_id,
        satellite_id=heard.satellite_id,
        extra_system_prompt=heard.extra_system_prompt,
    )
