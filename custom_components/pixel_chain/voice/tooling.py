"""What the LLM tools share: how they answer, and how they find a light."""

from abc import abstractmethod
from typing import Any, override

from homeassistant.const import STATE_UNAVAILABLE, Platform
from homeassistant.core import HomeAssistant, State
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er, intent
from homeassistant.helpers.llm import LLMContext, Tool, ToolInput, ToolResult
import voluptuous as vol

from ..const import DOMAIN
from ..hooks import GUARDS, Feature
from ..registry import is_view_light
from .home import async_area_id, async_area_name, async_speaker_area_id


class AnsweringTool(Tool):
    """A tool whose failure is an answer to the model, and never ends a conversation."""

    integration = DOMAIN

    @override
    async def async_call(
        self, hass: HomeAssistant, tool_input: ToolInput, llm_context: LLMContext
    ) -> ToolResult:
        with hass.data[GUARDS][Feature.LLM_TOOLS]:
            data = await self._async_answer(hass, tool_input.tool_args, llm_context)
            return ToolResult(data=data, error="error" in data)
        # Agents pass this kind of error to the model. `ToolResult` may be what failed.
        raise HomeAssistantError("The tool has failed. See Home Assistant's repairs")

    async def _async_answer(
        self, hass: HomeAssistant, arguments: dict[str, Any], llm_context: LLMContext
    ) -> dict[str, Any]:
        # Some models fill in every argument, with nothing in the unused ones.
        given = {k: v for k, v in arguments.items() if v not in (None, "", [])}
        try:
            return await self._async_run(hass, self.parameters(given), llm_context)
        except (HomeAssistantError, vol.Invalid) as error:
            return {"error": str(error)}

    @abstractmethod
    async def _async_run(
        self, hass: HomeAssistant, fields: dict[str, Any], llm_context: LLMContext
    ) -> dict[str, Any]:
        """Return the answer, or raise an error whose text tells the model why."""


def find_light(
    hass: HomeAssistant, name: str, area: str | None, llm_context: LLMContext
) -> State:
    """Return the state of the available chain or segment that a model has named."""
    match = intent.async_match_targets(
        hass,
        intent.MatchTargetsConstraints(
            name=name,
            area_name=area,
            domains=[Platform.LIGHT],
            assistant=llm_context.assistant,
        ),
        intent.MatchTargetsPreferences(
            area_id=async_speaker_area_id(hass, llm_context.device_id)
        ),
    )
    if match.no_match_reason is intent.MatchFailedReason.DUPLICATE_NAME or (
        match.is_match and len(match.states) > 1
    ):
        raise vol.Invalid(f"Several lights are called {name}. Give the area")
    if not match.is_match or not is_view_light(
        er.async_get(hass).async_get(match.states[0].entity_id)
    ):
        raise vol.Invalid(f"No addressable LED light matches {name}. See get_lights")
    if match.states[0].state == STATE_UNAVAILABLE:
        raise vol.Invalid(f"{name} is unavailable")
    return match.states[0]


def find_source(hass: HomeAssistant, name: str, assistant: str) -> str:
    """Return the id of the exposed entity that a model has named."""
    wanted = intent.MatchTargetsConstraints(
        name=name, assistant=assistant, allow_duplicate_names=True
    )
    match = intent.async_match_targets(hass, wanted)
    if not match.is_match:
        raise vol.Invalid(f"No exposed entity is called {name}")
    entity_ids = sorted(each.entity_id for each in match.states)
    if len(entity_ids) > 1:
        areas = (async_area_name(hass, async_area_id(hass, e)) for e in entity_ids)
        choices = ", ".join(
            f"{entity_id} (in {area})" if area else entity_id
            for entity_id, area in zip(entity_ids, areas, strict=True)
        )
        raise vol.Invalid(f"Several entities are called {name}. Give one of {choices}")
    return entity_ids[0]
