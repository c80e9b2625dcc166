"""Without their hooks the LLM tools are gone, and agents keep all others."""

from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import intent
import pytest

from tests.hooks.test_assist import CONVERSATION, EXPOSURE, FIRE, with_new_signature
from tests.support.chain import notices
from tests.voice.test_llm import call, open_api, our_tools


@pytest.mark.parametrize("value", [None, with_new_signature])
@pytest.mark.parametrize(
    ("name", "lost"),
    [
        ("homeassistant.components.llm.LLMTools", {"no_llm_tools"}),
        ("homeassistant.helpers.llm.ToolAnnotations", {"no_llm_tools"}),
        (f"{EXPOSURE}.async_should_expose", {"no_llm_tools", "no_voice"}),
    ],
)
async def test_an_imported_name_changes(
    hass, assist, add_chain, release_with, name, lost, value
):
    release_with(name, value)
    chain = await add_chain()
    api = await open_api(hass)
    assert our_tools(api) == []
    assert any(tool.name.endswith("HassTurnOn") for tool in api.tools)
    assert set(notices(hass)) == lost
    assert await assist.catches(FIRE) == ("no_voice" not in lost)
    await chain.turn_on()
    assert chain.state() == "on"


async def test_the_tools_need_no_chat_log(hass, assist, add_chain, release_with):
    release_with(f"{CONVERSATION}.chat_log.async_subscribe_chat_logs", None)
    chain = await add_chain()
    await call(chain, "set_effect", name="Stairs", effect="fire")
    assert (chain.attributes()["effect"], notices(hass)) == ("fire", ["no_voice"])


async def test_a_tool_that_fails_tells_the_model(hass, assist, chain, monkeypatch):
    api = await open_api(hass)
    monkeypatch.setattr(intent, "async_match_targets", with_new_signature)
    # Agents pass this kind of error to their model, and go on.
    with pytest.raises(HomeAssistantError, match="tool has failed"):
        await call(chain, "set_effect", api, name="Stairs", effect="fire")
    assert (chain.state(), notices(hass)) == ("off", ["no_llm_tools"])
    assert our_tools(await open_api(hass)) == []
