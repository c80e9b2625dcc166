"""A sentence that is caught, and is somebody else's, still gets to them."""

import asyncio
from unittest.mock import patch

from homeassistant.components import conversation
from homeassistant.components.conversation import default_agent
from homeassistant.const import EVENT_CALL_SERVICE, EVENT_HOMEASSISTANT_STOP
from homeassistant.helpers import entity_registry as er, intent
from homeassistant.setup import async_setup_component
import pytest
from pytest_homeassistant_custom_component.common import (
    async_capture_events,
    async_mock_service,
)

from custom_components.pixel_chain.voice import assist


def targets(calls):
    return [call.data["service_data"]["entity_id"] for call in calls]


async def test_another_light_gets_exact_and_loose_sentences(hass, assist, chain):
    assist.move(chain.light, "Stairs")
    step_lamp = assist.add_other("Stairs step lamp")
    lava_lamp = assist.add_other("Lava lamp", area="Stairs")
    for text, light in {
        "turn on the stairs step lamp": step_lamp,
        "hey turn on the stairs step lamp": step_lamp,
        "turn on the lava lamp on the stairs": lava_lamp,
    }.items():
        calls = async_capture_events(hass, EVENT_CALL_SERVICE)
        await assist.say(text)
        assert targets(calls)[-1] == [light], text
    assert chain.state() == "off"

    await assist.say("turn on the lava lamp effect on the stairs")
    assert chain.attributes()["effect"] == "lava_lamp"


async def test_a_speaker_keeps_its_songs_and_its_volume(assist, chain):
    ours = ["play the rain effect on the stairs", "dim the stairs"]
    theirs = ["play rain on the stairs", "turn the stairs down"]
    assert await assist.kept(*theirs) == theirs
    assist.add_other("Speaker", "media_player", area="Stairs")
    assert await assist.kept(*theirs, *ours) == ours


async def test_an_automations_sentence_is_its_own(hass, assist, chain):
    calls = async_mock_service(hass, "test", "note")
    sentences = ["show the time on the stairs", "dim the stairs", "stairs step {n} up"]
    automation = {
        "triggers": {"trigger": "conversation", "command": sentences},
        "actions": [{"action": "test.note"}, {"set_conversation_response": "Mine"}],
    }
    await chain.turn_on(brightness=255)
    assert await async_setup_component(hass, "automation", {"automation": automation})
    for text in (*sentences[:2], "stairs step faster step up"):
        assert await assist.say(text) == "Mine"
    assert (len(calls), chain.attributes()["brightness"]) == (3, 255)
    assert await assist.say("stairs to fire") == "Fire is running on Stairs."


async def test_a_sentence_with_assists_own_wildcard_is_its_own(hass, assist, chain):
    calls = []

    class Broadcast(intent.IntentHandler):
        intent_type = "HassBroadcast"

        async def async_handle(self, intent_obj):
            calls.append(intent_obj.slots["message"]["value"])
            return intent_obj.create_response()

    intent.async_register(hass, Broadcast())
    await assist.respond("broadcast mind the first step of the stairs")
    assert calls == ["mind the first step of the stairs"]


async def test_another_agent_gets_what_we_would_refuse_as_unknown(assist, chain):
    ours = ["set the stairs to fire", "turn off step 99 of the stairs"]
    assert ours == await assist.kept(
        "set the stairs effect to something cosy",
        "show France on the stairs",
        "make step 1 of the stairs red and step 2 blue",
        "把Stairs的效果设为温馨一点的",
        *ours,
    )
    assert await assist.say_to_other_agent(ours[1]) == "Stairs has groups 1 to 4."


async def test_an_agent_that_asks_assist_first_makes_no_loop(hass, assist, chain):
    async def ask_assist(heard):
        return await conversation.async_get_agent(hass).async_process(heard)

    assist.other_agent.async_process = ask_assist
    answer = await assist.say_to_other_agent("show France on the stairs")
    assert answer == "Stairs has no picture called France."


async def test_a_custom_sentence_is_its_own(hass, assist, chain, tmp_path):
    hass.config.config_dir = str(tmp_path)
    folder = tmp_path / "custom_sentences/en"
    folder.mkdir(parents=True)
    (folder / "bedtime.yaml").write_text(
        "{language: en, intents: {Bedtime: {data: [{sentences: [dim the stairs]}]}}}"
    )
    script = {"intent_script": {"Bedtime": {"speech": {"text": "Good night"}}}}
    assert await async_setup_component(hass, "intent_script", script)
    await chain.turn_on(brightness=255)
    assert await assist.say("dim the stairs") == "Good night"
    assert chain.attributes()["brightness"] == 255


async def test_a_room_of_the_chains_name_keeps_its_sentences(hass, assist, add_chain):
    await add_chain("Kitchen")
    for name, domain in (("Ceiling", "light"), ("Radio", "media_player")):
        assist.add_other(name, domain, area="Kitchen")
    for text in (
        "play ocean sounds in the kitchen",
        "turn the radio down in the kitchen",
        "set the ceiling effect in the kitchen to rainbow",
        "is the ceiling in the kitchen dim",
    ):
        answer = await assist.say(text)
        assert "don't understand \"" not in answer, text
        assert hass.states.get("light.kitchen").state == "off", text


@pytest.mark.parametrize(
    "text",
    [
        "turn off group 3 of the " + "stairs " * 1400,
        "stairs up red " * 40,
        "把Stairs" + "Stairs组" * 60 + "关闭",
        "turn off the stairs group " + "red " * 2500,
    ],
    ids=["a name 1,400 times", "names and cues", "no spaces", "10,000 characters"],
)
async def test_a_repetitive_text_is_not_matched_against_our_wildcards(
    assist, chain, text
):
    await chain.turn_on(brightness=255)
    with patch.object(
        default_agent, "recognize_all", wraps=default_agent.recognize_all
    ) as recognize:
        response = await assist.respond(text)
    tried = {name for call in recognize.call_args_list for name in call.args[1].intents}
    assert not any(name.startswith("HassSentenceTrigger") for name in tried)
    assert response.response_type is intent.IntentResponseType.ERROR
    assert set(chain.shown) == {(255, 255, 255)}

    answer = await assist.say("turn off group 3 of the stairs")
    assert answer == "Group 3 of Stairs is off."


async def test_a_long_sentence_that_names_a_light_once_is_ours(assist, chain):
    numbers = ", ".join(["1", "3"] * 30)
    await assist.say(f"could you please turn on groups {numbers} of the stairs for me")
    assert [any(group) for group in chain.shown[:4]] == [True, False, True, False]


async def test_a_stop_ends_the_work_on_sentences(hass, add_chain, monkeypatch):
    began = asyncio.Event()

    async def never_done(*_):
        began.set()
        await asyncio.Future()

    assert await async_setup_component(hass, "homeassistant", {})
    assert await async_setup_component(hass, "conversation", {})
    await add_chain()
    monkeypatch.setattr(assist, "async_compute", never_done)
    er.async_get(hass).async_update_entity("light.stairs", name="Steps")
    await began.wait()
    [work] = [t for t in asyncio.all_tasks() if t.get_name() == "pixel_chain sentences"]

    hass.bus.async_fire(EVENT_HOMEASSISTANT_STOP)
    await asyncio.sleep(0)

    assert work.cancelled()
