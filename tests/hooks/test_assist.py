"""Without Assist's internals our sentences are gone, and nothing else is."""

from homeassistant.components import conversation
from homeassistant.components.conversation import chat_log
from homeassistant.components.conversation.agent_manager import AgentManager
from homeassistant.components.conversation.default_agent import DefaultAgent
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.intent import IntentResponseType
import pytest

from tests.support.chain import BLUE, DARK, RED, notices
from tests.voice.conftest import OtherAgent

CONVERSATION = "homeassistant.components.conversation"
EXPOSURE = "homeassistant.components.homeassistant.exposed_entities"
FIRE = "run fire on the stairs"
RED_STAIRS = "set stairs to red"


@pytest.fixture
async def chain(assist, chain):
    """Have a picture named Red, so that our trigger catches one of Assist's own."""
    await chain.turn_on(rgb_color=BLUE)
    await chain.call("pixel_chain.save_picture", name="Red")
    await chain.turn_off()
    assert await assist.catches(RED_STAIRS)
    return chain


def raising(*args, **kwargs):
    raise HomeAssistantError("changed")


def with_new_signature(new, *, required):
    """Take arguments that no caller of today gives."""


async def only_our_sentences_are_lost(assist, chain):
    assert "Turned on" in await assist.say("turn on the stairs")
    assert chain.state() == "on"
    await assist.say(RED_STAIRS)
    assert chain.shown == [RED] * 4
    assert await assist.say_to_other_agent(FIRE) == OtherAgent.ANSWER
    assert assist.templates == []
    assert "no_voice" in notices(chain.hass)
    assert "plain_scenes" not in notices(chain.hass)
    await chain.paint([RED, DARK])
    assert chain.shown == [RED, DARK, RED, RED]


@pytest.mark.parametrize("value", [None, raising, with_new_signature])
@pytest.mark.parametrize(
    "name",
    [
        f"{CONVERSATION}.agent_manager.get_agent_manager",
        f"{CONVERSATION}.chat_log.async_subscribe_chat_logs",
        f"{CONVERSATION}.const.ChatLogEventType",
        f"{EXPOSURE}.async_listen_entity_updates",
        f"{EXPOSURE}.async_should_expose",
        "homeassistant.helpers.script.ScriptRunResult",
        "homeassistant.helpers.trigger.async_initialize_triggers",
        "homeassistant.setup.async_when_setup",
        "hassil.parse_expression.parse_sentence",
        "hassil.util.normalize_text",
    ],
)
async def test_an_imported_name_changes(assist, add_chain, release_with, name, value):
    release_with(name, value)
    await only_our_sentences_are_lost(assist, await add_chain())


async def test_a_reload_keeps_the_notice_of_a_missing_name(
    hass, assist, add_chain, release_with
):
    release_with(f"{CONVERSATION}.const.METADATA_CUSTOM_SENTENCE", None)
    chain = await add_chain()
    await chain.reload()
    await only_our_sentences_are_lost(assist, chain)
    assert notices(hass) == ["no_voice"]


@pytest.mark.parametrize("key", ["chat_log", "content", "role"])
async def test_the_chat_log_renames_a_key(hass, assist, chain, monkeypatch, key):
    def renamed(data):
        if isinstance(data, list):
            return [renamed(each) for each in data]
        if isinstance(data, dict):
            return {"new" if k == key else k: renamed(v) for k, v in data.items()}
        return data

    notify, others = chat_log._async_notify_subscribers, []  # noqa: SLF001
    chat_log.async_subscribe_chat_logs(hass, lambda *news: others.append(news))
    monkeypatch.setattr(
        chat_log,
        "_async_notify_subscribers",
        lambda *args: notify(*args[:-1], renamed(args[-1])),
    )
    await assist.say(RED_STAIRS)
    assert chain.shown == [RED] * 4
    assert others[0][1] == "created"
    await only_our_sentences_are_lost(assist, chain)


async def test_the_chat_log_passes_another_argument(assist, chain, monkeypatch):
    def notify(hass, *news):
        for subscriber in hass.data[chat_log.DATA_SUBSCRIPTIONS]:
            subscriber(*news, source="voice")

    monkeypatch.setattr(chat_log, "_async_notify_subscribers", notify)
    await only_our_sentences_are_lost(assist, chain)


@pytest.mark.parametrize("value", [None, raising, with_new_signature])
async def test_a_hook_fails_within_a_sentence(assist, chain, monkeypatch, value):
    monkeypatch.delattr(conversation, "async_handle_intents")
    if value:
        monkeypatch.setattr(conversation, "async_handle_intents", value, raising=False)
    response = await assist.respond(RED_STAIRS)
    assert response.response_type is IntentResponseType.ACTION_DONE
    assert chain.shown == [RED] * 4
    await only_our_sentences_are_lost(assist, chain)


async def test_the_triggers_input_gains_a_field(assist, add_chain, monkeypatch):
    as_dict = conversation.ConversationInput.as_dict
    monkeypatch.setattr(
        conversation.ConversationInput, "as_dict", lambda self: as_dict(self) | {"a": 1}
    )
    await only_our_sentences_are_lost(assist, await add_chain())


async def test_a_sentence_that_cannot_be_read_is_asked_for_again(
    assist, chain, monkeypatch
):
    monkeypatch.setattr(conversation.ConversationInput, "as_dict", lambda self: {})
    assert "say it again" in await assist.say(RED_STAIRS)
    assert chain.state() == "off"
    await only_our_sentences_are_lost(assist, chain)


async def test_a_trigger_that_cannot_be_detached_ends_no_conversation(
    hass, assist, add_chain, monkeypatch
):
    register = AgentManager.register_trigger
    monkeypatch.setattr(
        AgentManager, "register_trigger", lambda *a, **k: register(*a, **k) and raising
    )
    chain = await add_chain()
    assist.add_aliases(chain.light, "Steps")
    assert (await assist.respond(FIRE)).response_type is IntentResponseType.ERROR
    assert notices(hass) == ["no_voice"]
    assert "Turned on" in await assist.say("turn on the stairs")


async def test_the_agent_renames_a_method(hass, assist, add_chain, monkeypatch):
    with monkeypatch.context() as patches:
        patches.delattr(DefaultAgent, "async_recognize_sentence_trigger")
        chain = await add_chain()
    await only_our_sentences_are_lost(assist, chain)


async def test_a_reload_brings_the_sentences_back(hass, assist, chain, monkeypatch):
    with monkeypatch.context() as patches:
        patches.setattr(conversation, "async_handle_intents", raising)
        await assist.say(RED_STAIRS)
    assert notices(hass) == ["no_voice"]
    await chain.reload()
    await assist.say(FIRE)
    assert (chain.attributes()["effect"], notices(hass)) == ("fire", [])


async def test_another_agents_error_costs_no_sentence(hass, assist, chain, monkeypatch):
    async def crash(user_input):
        raise ZeroDivisionError

    unclear = "why is the fire effect on the stairs so slow"
    assert await assist.catches(unclear)
    monkeypatch.setattr(assist.other_agent, "async_process", crash)
    with pytest.raises(ZeroDivisionError):
        await assist.say_to_other_agent(unclear)
    await assist.say(FIRE)
    assert (chain.attributes()["effect"], notices(hass)) == ("fire", [])
