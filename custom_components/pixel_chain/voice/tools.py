"""Tools that let an LLM agent run effects, paint, and show pictures and the home."""

from collections.abc import Awaitable, Callable, Iterable, Mapping
from dataclasses import replace
from functools import partial
import json
from typing import Any, Final, override

from homeassistant.components.llm import LLMTools
from homeassistant.const import STATE_UNAVAILABLE
from homeassistant.core import HomeAssistant, State, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.llm import LLM_API_ASSIST, LLMContext, Tool, ToolAnnotations
from homeassistant.helpers.translation import async_get_cached_translations
import numpy as np
import voluptuous as vol

from ..actions.descriptions import described_fields
from ..const import DOMAIN
from ..engine.chain.lights import EFFECT_OFF
from ..engine.chain.plan import members
from ..engine.chain.tuning import BUILT_IN_PALETTES, PLAIN_FIELDS
from ..engine.effects import CATALOG
from ..engine.effects.displays.icons import ICONS
from ..light.view import ATTR_NOTIFICATIONS
from ..parsing.ranges import read_ranges
from .command import RefusedError
from .controls import Controls, Parts
from .english import ENGLISH
from .formula_tool import FormulaTool
from .home import PREFIXES, async_area_name, async_targets
from .tooling import AnsweringTool, find_light, find_source
from .words import Word

type _Fields = dict[str, Any]
# Changes a light for an assistant, or raises an error whose text tells the model why.
type _Change = Callable[[Controls, _Fields, str], Awaitable[None]]

_LIGHT: Final[Mapping[Any, Any]] = {
    vol.Required("name", description="The light's name or alias"): cv.string,
    vol.Optional("area", description="If several lights share the name"): cv.string,
}
_CHANGES: Final = ToolAnnotations(idempotent=True, open_world=False)
_READS: Final = replace(_CHANGES, read_only=True, destructive=False)
_COLOR_FORMAT: Final = "a CSS color name, or hex like #ff8800"
_MAKE_NOTIFICATIONS: Final = ("duration", "repeat", "while_active")
# Some models write 0 for a number that they mean to leave out.
_ONLY_ENDED: Final = "A duration of 0 ends notifications and shows nothing new."
_SOURCE: Final = " It stays current by itself. The source is an entity's name."
# The actions that are offered as they are, and what a model is told of each.
_ON_ANY_LIGHT: Final = {
    "notify": "Show a color or an effect on an addressable LED light for a while.",
    "show_gauge": f"Show a level or a timer on an addressable LED light.{_SOURCE}",
}
_ON_A_PANEL: Final = {
    "show_text": "Write a text on an addressable LED light that is a panel.",
    "show_value": f"Write an entity's state on an addressable LED panel.{_SOURCE}",
    "show_clock": "Show the time or the date on an addressable LED panel.",
}


def _whole(low: int, high: int | None = None) -> Any:
    return vol.All(vol.Coerce(int), vol.Range(min=low, max=high))


class _Tool(AnsweringTool):
    """A tool that changes one light, or lists them all."""

    def __init__(
        self, change: _Change | None, description: str, fields: Any, key: str = ""
    ) -> None:
        """Make a tool, by default named after its function. None is `get_lights`."""
        key = key or (
            change.__name__.removeprefix("_async_") if change else "get_lights"
        )
        self.name, self.title = f"{DOMAIN}__{key}", key.replace("_", " ").capitalize()
        self.description = description
        self.parameters = (
            vol.Schema({**_LIGHT, **fields})
            if change
            else vol.Schema({}, extra=vol.REMOVE_EXTRA)
        )
        self.annotations = _CHANGES if change else _READS
        self._change = change

    @override
    async def _async_run(
        self, hass: HomeAssistant, fields: _Fields, llm_context: LLMContext
    ) -> _Fields:
        if self._change is None:
            return _get_lights(hass, llm_context.assistant)
        name, area = fields.pop("name"), fields.pop("area", None)
        state = find_light(hass, name, area, llm_context)
        controls = Controls(hass, state, llm_context.context)
        try:
            await self._change(controls, fields, llm_context.assistant)
        except RefusedError as error:
            answer = ENGLISH.answers[error.key]
            return {"error": answer.format(light=name, **error.placeholders)}
        if fields.get("duration") == 0:
            return {"success": True, "note": _ONLY_ENDED}
        note = ENGLISH.answers["covered"].format(light=name)
        # A notification lies on top of a stream.
        on_top = self.name.endswith("notify") or any(
            map(fields.get, _MAKE_NOTIFICATIONS)
        )
        covered = controls.is_covered and not on_top
        return {"success": True} | ({"note": note} if covered else {})


def _get_lights(hass: HomeAssistant, assistant: str) -> _Fields:
    lights = [
        {
            "names": list(target.names),
            "area": async_area_name(hass, target.area_id),
            "pictures": target.choices[Word.PICTURE],
            "playlists": target.choices[Word.PLAYLIST],
            "own_palettes": [
                name
                for name in target.choices[Word.PALETTE]
                if name not in BUILT_IN_PALETTES
            ],
            **_describe(hass, state),
        }
        for target in async_targets(hass, assistant)
        if target.names and (state := hass.states.get(target.entity_id))
    ]
    effects = {
        name: effect.description + " Only on a panel." * effect.needs_plane
        for name, effect in CATALOG.for_panels.items()
    }
    return {"lights": lights, "effects": effects}


def _describe(hass: HomeAssistant, state: State) -> _Fields:
    if state.state == STATE_UNAVAILABLE:
        return {"state": state.state}
    controls = Controls(hass, state, None)
    tuning = controls.light.view.tuning
    return {
        "state": state.state,
        "length": controls.length,
        "has_colors": controls.has_colors,
        "is_panel": controls.light.view.shape.plane is not None,
        "effect": controls.effect,
        "notifications": state.attributes[ATTR_NOTIFICATIONS],
        **{key: getattr(tuning, key) for key in ("palette", *PLAIN_FIELDS)},
    }


async def _async_set_effect(controls: Controls, fields: _Fields, _: str) -> None:
    if not fields:
        raise vol.Invalid("Give an effect, or a field to change")
    if "color" in fields and not controls.has_colors:
        raise RefusedError("no_colors")
    if fields.get("effect") != EFFECT_OFF:
        await controls.async_play(fields)
    elif given := sorted(fields.keys() & {"color", "colors", "brightness"}):
        raise vol.Invalid(f"The effect off takes no {given[0]}. Set that afterwards")
    elif controls.moves:
        await controls.async_call("light.turn_on", effect=EFFECT_OFF)


async def _async_show_picture(controls: Controls, fields: _Fields, _: str) -> None:
    effect = PREFIXES[Word.PICTURE] + fields.pop("picture")
    await controls.async_play({"effect": effect, **fields})


async def _async_play_playlist(controls: Controls, fields: _Fields, _: str) -> None:
    effect = PREFIXES[Word.PLAYLIST] + fields.pop("playlist")
    await controls.async_play({"effect": effect, **fields})


async def _async_show(
    action: str, controls: Controls, fields: _Fields, assistant: str
) -> None:
    if "source" in fields:
        fields["source"] = find_source(controls.light.hass, fields["source"], assistant)
    if "ranges" in fields:
        ranges = read_ranges("ranges", fields["ranges"], controls.length)
        numbers = np.flatnonzero(members(ranges, controls.length)) + 1
        _check_exposed(controls, numbers.tolist(), assistant)
    await controls.async_call(f"{DOMAIN}.{action}", **fields)


def _check_exposed(controls: Controls, groups: Iterable[int], assistant: str) -> None:
    if number := Parts(controls.light).first_unexposed(groups, assistant):
        raise vol.Invalid(f"Group {number} is not exposed")


async def _async_save_picture(controls: Controls, fields: _Fields, _: str) -> None:
    await controls.async_call(f"{DOMAIN}.save_picture", name=fields["picture"])


async def _async_paint(controls: Controls, fields: _Fields, assistant: str) -> None:
    first = fields.get("first", 1)
    last = fields.get("last", first + len(fields["colors"]) - 1)
    _check_exposed(controls, range(first, min(last, controls.length) + 1), assistant)
    if "brightness" in fields:
        fields["brightness"] = round(fields["brightness"] * 255 / 100)
    await controls.async_call(f"{DOMAIN}.set_groups", **fields)


_GET_LIGHTS: Final = _Tool(
    None,
    "List the addressable LED lights with their length in groups (pixels), their saved"
    " names and their look, and say what each effect looks like.",
    {},
)
_SAVE_PICTURE: Final = _Tool(
    _async_save_picture,
    "Save what an addressable LED light shows as a picture, replacing its namesake.",
    {vol.Required("picture"): cv.string},
)
_PAINT: Final = _Tool(
    _async_paint,
    "Give the groups (pixels) of an addressable LED light their own colors."
    " Other groups stay as they are. Black switches a group off.",
    {
        vol.Required("colors", description=f"In turn: {_COLOR_FORMAT}"): [cv.string],
        vol.Optional("first", description="The first group, counted from 1"): _whole(1),
        vol.Optional("last", description="Repeat the colors up to here"): _whole(1),
        vol.Optional("brightness", description="In percent"): _whole(1, 100),
    },
)


def _kind(selector: Mapping[str, Any]) -> Any:
    """Return the schema for what a selector takes, in the types that models know."""
    match selector:
        case {"boolean": _}:
            return bool
        case {"number": {"step": "any"}}:
            return vol.Coerce(float)
        case {"number": limits}:
            return _whole(limits["min"], limits.get("max"))
        case {"select": {"options": options}}:
            return vol.All(cv.string, vol.In(options))
        case {"choose": {"translation_key": "colors"}}:
            return [cv.string]
        case {"object": {"fields": row}}:
            return [{key: _kind(each["selector"]) for key, each in row.items()}]
    return cv.string


def _parameters(hass: HomeAssistant, action: str, kinds: _Fields) -> dict[Any, Any]:
    """Return an action's fields as described. `kinds` overrides or drops some."""
    texts = async_get_cached_translations(
        hass, hass.config.language, "services", DOMAIN
    )
    path = f"component.{DOMAIN}.services.{action}.fields.{{}}.description"
    return {
        (vol.Required if field.get("required") else vol.Optional)(
            key, description=texts.get(path.format(key))
        ): kind
        for key, field in described_fields(hass, action).items()
        if (kind := kinds.get(key, _kind(field["selector"]))) is not None
    }


@callback
def async_get_tools(
    hass: HomeAssistant, llm_context: LLMContext, api_id: str
) -> LLMTools | None:
    """Offer the tools when a chain or a segment is exposed."""
    targets = [t for t in async_targets(hass, llm_context.assistant) if t.names]
    if api_id != LLM_API_ASSIST or not targets:
        return None
    names = [target.names[0] for target in targets]
    palettes = dict.fromkeys(name for t in targets for name in t.choices[Word.PALETTE])
    # No files: they may be anything, and none is exposed.
    kinds = {"palette": vol.In([*palettes]), "icon": vol.In([*ICONS]), "font": None}
    # A formula reads entities. Only its own tool checks that they are exposed.
    kinds["formula"] = None
    look = _parameters(hass, "play", kinds | {"effect": None, "transition": None})
    # The targets add the home's formulas.
    own = (name for target in targets for name in target.choices[Word.EFFECT])
    effects = dict.fromkeys([EFFECT_OFF, *CATALOG.for_panels, *own])
    effect = {vol.Optional("effect"): vol.In([*effects])}
    picture, playlist = (
        {vol.Required(key): cv.string} for key in ("picture", "playlist")
    )
    about = "Start an effect on an addressable LED light, change it, or stop it (off)."
    tools: list[Tool] = [_GET_LIGHTS, _Tool(_async_set_effect, about, effect | look)]
    about = "Show one of the pictures (saved looks) of an addressable LED light."
    tools += [_Tool(_async_show_picture, about, picture | look), _SAVE_PICTURE, _PAINT]
    tools.append(FormulaTool())
    if any(target.choices[Word.PLAYLIST] for target in targets):
        about = "Start a playlist of an addressable LED light. The effect off stops it."
        tools.append(_Tool(_async_play_playlist, about, playlist | look))
    has_panel = any(target.is_panel for target in targets)
    for action, about in (_ON_ANY_LIGHT | (_ON_A_PANEL if has_panel else {})).items():
        fields = _parameters(hass, action, kinds)
        tools.append(_Tool(partial(_async_show, action), about, fields, action))
    return LLMTools(
        tools=tools,
        prompt=(
            f"For effects, pictures and single pixels, use the {DOMAIN} tools on these"
            f" addressable LED lights: {json.dumps(names, ensure_ascii=False)}"
        ),
    )
