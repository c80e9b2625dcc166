"""Tools that let an LLM agent run effects, use pictures and playlists, and paint."""

from abc import abstractmethod
from collections.abc import Iterable, Mapping
import json
from typing import Any, Final, override

from homeassistant.components.llm import LLMTools
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, State, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import config_validation as cv, entity_registry as er, intent
from homeassistant.helpers.llm import (
    LLM_API_ASSIST,
    LLMContext,
    Tool,
    ToolAnnotations,
    ToolInput,
    ToolResult,
)
from homeassistant.util.json import JsonObjectType, JsonValueType
import voluptuous as vol

from ..const import DOMAIN
from ..engine.chain.lights import EFFECT_OFF
from ..engine.chain.tuning import BUILT_IN_PALETTES, MAX_SPEED, MIN_SPEED
from ..engine.effects import CATALOG
from ..hooks import GUARDS, Feature
from ..parsing.colors import parse_color
from ..registry import is_view_light
from .controls import Controls
from .home import async_area_name, async_speaker_area_id, async_targets
from .words import Word

_LIGHT: Final[Mapping[Any, Any]] = {
    vol.Required("name", description="The light's name or alias"): cv.string,
    vol.Optional(
        "area", description="Only needed when several lights share the name"
    ): cv.string,
}
_COLOR_FORMAT: Final = "a CSS color name, or hex like #ff8800"
_CHANGES_A_LIGHT: Final = ToolAnnotations(idempotent=True, open_world=False)


class _RefusedError(Exception):
    """Nothing was changed. The text tells the model why."""


def _whole(low: int, high: int | None = None) -> Any:
    return vol.All(vol.Coerce(int), vol.Range(min=low, max=high))


class _GuardedTool(Tool):
    """A tool whose failure is an answer to the model, and never ends a conversation."""

    integration = DOMAIN

    @abstractmethod
    async def _async_run(
        self, hass: HomeAssistant, tool_input: ToolInput, llm_context: LLMContext
    ) -> ToolResult:
        """Do the tool's work."""

    @override
    async def async_call(
        self, hass: HomeAssistant, tool_input: ToolInput, llm_context: LLMContext
    ) -> ToolResult:
        """Run the tool behind the guard."""
        with hass.data[GUARDS][Feature.LLM_TOOLS]:
            return await self._async_run(hass, tool_input, llm_context)
        # Agents pass this kind of error to the model. `ToolResult` may be what failed.
        raise HomeAssistantError("The tool has failed. See Home Assistant's repairs")


class GetLightsTool(_GuardedTool):
    """Describes the exposed chains and segments."""

    name = f"{DOMAIN}__get_lights"
    title = "Describe LED chains"
    description = (
        "List the addressable LED lights with their length in groups (pixels), saved"
        " pictures, playlists and palettes, effect, speed and palette, and say what"
        " each effect looks like."
    )
    annotations = ToolAnnotations(
        read_only=True, destructive=False, idempotent=True, open_world=False
    )

    @override
    async def _async_run(
        self, hass: HomeAssistant, tool_input: ToolInput, llm_context: LLMContext
    ) -> ToolResult:
        lights: list[JsonValueType] = [
            {
                "names": list(target.names),
                "area": async_area_name(hass, target.area_id),
                "pictures": list(target.things[Word.PICTURE]),
                "playlists": list(target.things[Word.PLAYLIST]),
                "own_palettes": [
                    name
                    for name in target.things[Word.PALETTE]
                    if name not in BUILT_IN_PALETTES
                ],
                **_describe(Controls(hass, state, llm_context.assistant, None)),
            }
            for target in async_targets(hass, llm_context.assistant)
            if target.names and (state := hass.states.get(target.entity_id))
        ]
        effects: JsonObjectType = {
            name: effect.description + " Only on a panel." * effect.needs_plane
            for name, effect in CATALOG.for_panels.items()
        }
        return ToolResult(data={"lights": lights, "effects": effects})


def _describe(controls: Controls) -> JsonObjectType:
    if not controls.available:
        return {"state": controls.light.state}
    speed, palette = controls.dial(Word.SPEED), controls.palette
    return {
        "state": controls.light.state,
        "length": controls.length,
        "has_colors": controls.has_colors,
        "effect": controls.effect,
        "speed": float(speed.state) if speed else None,
        "palette": palette.state if palette else None,
    }


class _LightTool(_GuardedTool):
    """Changes one exposed chain or segment."""

    annotations = _CHANGES_A_LIGHT

    @abstractmethod
    async def _async_change(self, controls: Controls, fields: dict[str, Any]) -> None:
        """Make the change, with the arguments beside the light's."""

    @override
    async def _async_run(
        self, hass: HomeAssistant, tool_input: ToolInput, llm_context: LLMContext
    ) -> ToolResult:
        try:
            # Some models fill in every argument, with nothing in the unused ones.
            fields = self.parameters(
                {k: v for k, v in tool_input.tool_args.items() if v not in (None, "")}
            )
            name, area = fields.pop("name"), fields.pop("area", None)
            light = _find_light(hass, name, area, llm_context)
            controls = Controls(hass, light, llm_context.assistant, llm_context.context)
            if not controls.available:
                return ToolResult(data={"error": f"{name} is unavailable"}, error=True)
            await self._async_change(controls, fields)
        except (_RefusedError, HomeAssistantError, vol.Invalid) as error:
            return ToolResult(data={"error": str(error)}, error=True)
        return ToolResult(data={"success": True})


def _find_light(
    hass: HomeAssistant, name: str, area: str | None, llm_context: LLMContext
) -> State:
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
        raise _RefusedError(f"Several lights are called {name}. Give the area")
    if not match.is_match or not is_view_light(
        er.async_get(hass).async_get(match.states[0].entity_id)
    ):
        raise _RefusedError(
            f"No addressable LED light matches {name}. See {GetLightsTool.name}"
        )
    return match.states[0]


class SetEffectTool(_LightTool):
    """Starts, tunes or stops an effect."""

    name = f"{DOMAIN}__set_effect"
    title = "Set LED effect"
    description = (
        "Start or stop an animated effect on an addressable LED light, or change the"
        " speed or palette of its effects. Give only what should change."
    )

    def __init__(self, palettes: Iterable[str]) -> None:
        """Offer the palettes that any of the lights has."""
        self.parameters = vol.Schema(
            {
                **_LIGHT,
                vol.Optional("effect", description="off stops the effect"): vol.In(
                    [EFFECT_OFF, *CATALOG.for_panels]
                ),
                vol.Optional(
                    "color",
                    description=f"Tints the effect given with it: {_COLOR_FORMAT}",
                ): cv.string,
                vol.Optional("speed", description="In percent; 100 is normal"): _whole(
                    MIN_SPEED, MAX_SPEED
                ),
                vol.Optional(
                    "palette", description="default is each effect's own colors"
                ): vol.In(list(palettes)),
            }
        )

    @override
    async def _async_change(self, controls: Controls, fields: dict[str, Any]) -> None:
        if not fields:
            raise _RefusedError("Give an effect, a speed or a palette")
        tint = {}
        if "color" in fields:
            if fields.get("effect") not in CATALOG.for_panels:
                raise _RefusedError("A color needs an effect to tint")
            if not controls.has_colors:
                raise _RefusedError("This light has only one color")
            tint["rgb_color"] = parse_color("color", fields["color"], 3)[0][:3]
        speed, palette = controls.dial(Word.SPEED), controls.palette
        for field, setting in (("speed", speed), ("palette", palette)):
            if field in fields and setting is None:
                raise _RefusedError(f"This light's {field} entity is disabled")
        if palette and fields.get("palette") not in (
            None,
            *controls.things[Word.PALETTE],
        ):
            raise _RefusedError(f"This light has no palette {fields['palette']}")
        effect = fields.get("effect", EFFECT_OFF)
        if effect != EFFECT_OFF and effect not in controls.things[Word.EFFECT]:
            raise _RefusedError(f"Only a panel can show {effect}")
        if "effect" not in fields and (lender := controls.lender):
            raise _RefusedError(
                f"Its effect was started on {lender}. Change that light"
            )

        if speed and "speed" in fields:
            await controls.async_set_dial(speed, fields["speed"])
        if palette and "palette" in fields:
            await controls.async_set_palette(palette, fields["palette"])
        if fields.get("effect") == EFFECT_OFF:
            await controls.async_stop_effect()
        elif "effect" in fields:
            await controls.async_turn_on(effect=fields["effect"], **tint)


class ShowPictureTool(_LightTool):
    """Recalls a picture."""

    name = f"{DOMAIN}__show_picture"
    title = "Show LED picture"
    description = "Show one of the pictures (saved looks) of an addressable LED light."
    parameters = vol.Schema({**_LIGHT, vol.Required("picture"): cv.string})

    @override
    async def _async_change(self, controls: Controls, fields: dict[str, Any]) -> None:
        await controls.async_show(Word.PICTURE, fields["picture"])


class PlayPlaylistTool(_LightTool):
    """Starts a playlist."""

    name = f"{DOMAIN}__play_playlist"
    title = "Play LED playlist"
    description = (
        "Start one of the playlists of an addressable LED light, which shows effects"
        " and pictures in turn. The effect off stops it."
    )
    parameters = vol.Schema({**_LIGHT, vol.Required("playlist"): cv.string})

    @override
    async def _async_change(self, controls: Controls, fields: dict[str, Any]) -> None:
        await controls.async_show(Word.PLAYLIST, fields["playlist"])


class SavePictureTool(_LightTool):
    """Saves a picture."""

    name = f"{DOMAIN}__save_picture"
    title = "Save LED picture"
    description = (
        "Save what an addressable LED light shows now as a picture."
        " It replaces a picture of the same name."
    )
    parameters = vol.Schema({**_LIGHT, vol.Required("picture"): cv.string})

    @override
    async def _async_change(self, controls: Controls, fields: dict[str, Any]) -> None:
        await controls.async_save_picture(fields["picture"])


class PaintTool(_LightTool):
    """Gives groups their own colours."""

    name = f"{DOMAIN}__paint"
    title = "Paint LED groups"
    description = (
        "Give the groups (pixels) of an addressable LED light their own colors."
        " Other groups stay as they are. Black switches a group off."
    )
    parameters = vol.Schema(
        {
            **_LIGHT,
            vol.Required(
                "colors", description=f"One for each group in turn: {_COLOR_FORMAT}"
            ): [cv.string],
            vol.Optional(
                "first", description="The group to start at, counted from 1"
            ): _whole(1),
            vol.Optional(
                "last", description="Repeat the colors up to this group"
            ): _whole(1),
            vol.Optional("brightness", description="In percent"): _whole(1, 100),
        }
    )

    @override
    async def _async_change(self, controls: Controls, fields: dict[str, Any]) -> None:
        first = fields.get("first", 1)
        last = fields.get("last", first + len(fields["colors"]) - 1)
        numbers = range(first, min(last, controls.length) + 1)
        if (number := controls.withheld(controls.parts(), numbers)) is not None:
            raise _RefusedError(f"Group {number} is not exposed")
        if "brightness" in fields:
            fields["brightness"] = round(fields["brightness"] * 255 / 100)
        await controls.async_paint(**fields)


@callback
def async_get_tools(
    hass: HomeAssistant, llm_context: LLMContext, api_id: str
) -> LLMTools | None:
    """Offer the tools when a chain or a segment is exposed."""
    if api_id != LLM_API_ASSIST:
        return None
    targets = [t for t in async_targets(hass, llm_context.assistant) if t.names]
    if not targets:
        return None
    names = [target.names[0] for target in targets]
    palettes = dict.fromkeys(name for t in targets for name in t.things[Word.PALETTE])
    has_playlists = any(target.things[Word.PLAYLIST] for target in targets)
    return LLMTools(
        tools=[
            GetLightsTool(),
            SetEffectTool(palettes),
            ShowPictureTool(),
            SavePictureTool(),
            PaintTool(),
            *([PlayPlaylistTool()] if has_playlists else []),
        ],
        prompt=(
            f"For effects, pictures and single pixels, use the {DOMAIN} tools on these"
            f" addressable LED lights: {json.dumps(names, ensure_ascii=False)}"
        ),
    )
