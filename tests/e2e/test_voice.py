"""Assist and the LLM tools on the newest Home Assistant, down to the bytes on a pty."""

import json

import pytest

from tests.voice import phrasings
from tools.instance import Instance, wait_for
from tools.instance.chains import add_chain
from tools.instance.waiting import PATIENCE_SECONDS

DARK, RED, BLUE = "000000", "ff0000", "0000ff"

# Stands in for an LLM agent: it echoes, and its action calls a tool of the Assist API.
AGENT = """
from homeassistant.components import conversation
from homeassistant.helpers import llm

class Echo(conversation.ConversationEntity):
    entity_id = "conversation.echo"
    supported_languages = "*"

    async def _async_handle_message(self, heard, log):
        assert log.content[-1].role == "user"
        answer = conversation.AssistantContent(self.entity_id, f"Echo: {heard.text}")
        log.async_add_assistant_content_without_tools(answer)
        return conversation.async_get_result_from_chat_log(heard, log)

async def async_setup(hass, config):
    await hass.data[conversation.DATA_COMPONENT].async_add_entities([Echo()])

    async def use_tool(call):
        asker = llm.LLMContext("agent", call.context, "en", "conversation", None)
        api = await llm.async_get_api(hass, llm.LLM_API_ASSIST, asker)
        result = await api.async_call_tool(llm.ToolInput(**call.data))
        assert not result.error, result.data

    hass.services.async_register("agent", "use_tool", use_tool)
    return True
"""


def wait_until_caught(instance, text, *, caught=True):
    def is_caught():
        [result] = instance.command(
            "conversation/agent/homeassistant/debug", sentences=[text]
        )["results"]
        return (result or {}).get("source") == "trigger"

    wait_for(lambda: is_caught() == caught, f"a change for {text!r}")


def respond(instance, text, language):
    body = {"text": text, "language": language}
    return instance.post("/api/conversation/process", body)["response"]


def say_to_agent(instance, agent, text):
    """Run a pipeline, which asks the triggers before its agent."""
    unset = "stt_engine stt_language tts_engine tts_language tts_voice"
    pipeline = instance.command(
        "assist_pipeline/pipeline/create",
        name=agent,
        language="en",
        conversation_engine=agent,
        conversation_language="en",
        **dict.fromkeys([*unset.split(), "wake_word_entity", "wake_word_id"]),
    )
    run = {"id": 1, "type": "assist_pipeline/run", "pipeline": pipeline["id"]}
    run |= {"start_stage": "intent", "end_stage": "intent", "input": {"text": text}}
    with instance.websocket() as connection:
        connection.send(json.dumps(run))
        while True:
            event = json.loads(connection.recv(PATIENCE_SECONDS)).get("event", {})
            if event.get("type") == "intent-end":
                response = event["data"]["intent_output"]["response"]
                return response["speech"]["plain"]["speech"]


@pytest.fixture
def with_agent(tmp_path, bridge):
    instance = Instance(tmp_path, configuration="agent:\n")
    agent = tmp_path / "custom_components/agent"
    agent.mkdir()
    (agent / "__init__.py").write_text(AGENT)
    manifest = {"domain": "agent", "name": "Agent", "version": "1.0"}
    manifest["dependencies"] = ["conversation"]
    (agent / "manifest.json").write_text(json.dumps(manifest))
    with instance:
        yield instance
        assert instance.complaints() == []


def test_sentences_and_tools_reach_the_wire(with_agent, bridge):
    instance = with_agent

    def say(text, language="en"):
        return respond(instance, text, language)["speech"]["plain"]["speech"]

    chain = add_chain(instance, "Stairs", length=4, bridge="awa", port=bridge.port)
    chain.add_segment("楼梯 (上)", 3, 4)
    wait_until_caught(instance, "把楼梯上第一组设为蓝色")
    assert say("set stairs group 2 to red") == "Group 2 of Stairs is red."
    assert say("把楼梯上第一组设为蓝色", "zh-CN") == "楼梯 (上)的第1组已设为蓝色。"
    bridge.wait_for_groups([DARK, RED, BLUE, DARK])

    # Matched against our wildcards, this would outlast the request by far.
    endless = respond(instance, "turn off group 2 of the " + "stairs " * 1400, "en")
    assert endless["response_type"] == "error"

    instance.call("pixel_chain.save_picture", entity_id=chain.light, name="Flag")
    assert say("set the stairs effect to rainbow") == "Rainbow is running on Stairs."
    assert say("make the stairs faster") == "The speed of Stairs is 150%."
    assert say("stop the stairs effect") == "Stopped the effect on Stairs."
    say("set stairs to red")
    bridge.wait_for_groups([RED] * 4)

    instance.command(
        "config/entity_registry/update", entity_id=chain.light, aliases=["Steps"]
    )
    wait_until_caught(instance, "show Flag on the steps")
    assert say("show Flag on the steps") == "Showing Flag on Steps."
    bridge.wait_for_groups([DARK, RED, BLUE, DARK])

    for tool, arguments in {
        "get_lights": {},
        "set_effect": {"name": "Steps", "effect": "fire", "speed": 50},
        "paint": {"name": "Steps", "colors": ["blue", "red"], "last": 4},
    }.items():
        instance.call(
            "agent.use_tool", tool_name=f"pixel_chain__{tool}", tool_args=arguments
        )
    bridge.wait_for_groups([BLUE, RED, BLUE, RED])

    for text, answer in {
        "show something cosy on the steps": "Echo: show something cosy on the steps",
        "turn off group 4 of the steps": "Group 4 of Steps is off.",
    }.items():
        assert say_to_agent(instance, "conversation.echo", text) == answer
    bridge.wait_for_groups([BLUE, RED, BLUE, DARK])

    instance.command(
        "homeassistant/expose_entity",
        assistants=["conversation"],
        entity_ids=[chain.light],
        should_expose=False,
    )
    wait_until_caught(instance, "show Flag on the steps", caught=False)


def test_the_table_of_phrasings(instance):
    def run(actions):
        for action, fields in actions:
            instance.call(action, **fields)

    def look():
        states = {state["entity_id"]: state for state in instance.get("/api/states")}
        return phrasings.observe(states.get)

    chain = add_chain(instance, "Stairs", length=phrasings.LENGTH)
    chain.add_segment("Landing", 9, 12, reverse=True)
    run(phrasings.SET_UP)
    hall = instance.command("config/area_registry/create", name="Hall")["area_id"]
    device = instance.command("config/entity_registry/get", entity_id=chain.light)
    instance.command(
        "config/device_registry/update", device_id=device["device_id"], area_id=hall
    )
    update = "config/entity_registry/update"
    for entity_id, alias in phrasings.ALIASES.items():
        instance.command(update, entity_id=entity_id, aliases=[None, alias])
        wait_until_caught(instance, f"{alias}快一点")

    faults, start, before, after = [], None, None, None
    for phrasing in phrasings.PHRASINGS:
        if phrasing.start != start or after != before:
            start = phrasing.start
            run(phrasings.STARTS[start])
            before = look()
        response = respond(instance, phrasing.text, phrasing.language)
        after = look()
        faults.append(phrasing.fault(before, response, after))
    instance.command("config/area_registry/delete", area_id=hall)
    assert not any(faults), "\n".join(filter(None, faults))
