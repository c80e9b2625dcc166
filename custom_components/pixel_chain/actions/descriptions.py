"""Completes services.yaml with the lists that the editor's pickers offer."""

from collections.abc import Iterator
from copy import deepcopy
from pathlib import Path
from typing import Any, Final

from homeassistant.config_entries import SIGNAL_CONFIG_ENTRY_CHANGED, ConfigEntry
from homeassistant.const import ATTR_DOMAIN, ATTR_SERVICE, EVENT_SERVICE_REGISTERED
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.service import async_set_service_schema
from homeassistant.util.hass_dict import HassKey
from homeassistant.util.yaml import load_yaml_dict

from ..const import DOMAIN
from ..engine.chain.lights import EFFECT_OFF
from ..engine.chain.titles import FORMULA_PREFIX, PICTURE_PREFIX, PLAYLIST_PREFIX
from ..engine.chain.tuning import BUILT_IN_PALETTES
from ..engine.chain.views import CHAIN
from ..engine.chips.models import CHIPS
from ..engine.effects import CATALOG
from ..engine.effects.displays.icons import ICONS
from ..light import async_view_lights
from ..parsing.text_style import NO_ICON

type _Actions = dict[str, Any]

_FILE: Final = Path(__file__).parents[1] / "services.yaml"
_WITH_LISTS: Final = (
    *("adjust", "calculate_wiring", "notify", "play", "save_playlist"),
    *("show_clock", "show_text", "show_value"),
)
_AS_WRITTEN: Final[HassKey[_Actions]] = HassKey(f"{DOMAIN}_descriptions")
_OFFERED: Final[HassKey[object]] = HassKey(f"{DOMAIN}_offered")


async def async_setup_descriptions(hass: HomeAssistant) -> None:
    """Describe the actions, and again whenever a chain starts, stops or changes."""
    hass.data[_AS_WRITTEN] = await hass.async_add_executor_job(load_yaml_dict, _FILE)

    @callback
    def on_entry(_change: object, entry: ConfigEntry) -> None:
        if entry.domain == DOMAIN:
            async_update_descriptions(hass)

    async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, on_entry)
    async_update_descriptions(hass)


def described_fields(hass: HomeAssistant, action: str) -> dict[str, Any]:
    """Return an action's fields as services.yaml has them, out of their sections."""
    return {
        key: field
        for name, entry in hass.data[_AS_WRITTEN][action]["fields"].items()
        for key, field in entry.get("fields", {name: entry}).items()
    }


@callback
def async_update_descriptions(hass: HomeAssistant) -> None:
    """Let the pickers follow the home's palettes, pictures and playlists."""
    lights = async_view_lights(hass).values()
    libraries = list(dict.fromkeys(light.coordinator.library for light in lights))
    palettes = [name for each in libraries for name in each.palette_names()]
    playlists = [
        PLAYLIST_PREFIX + one.name for each in libraries for one in each.playlists
    ]
    # An entry's form does not know the target, so it offers what every light has.
    only_panels = lights and all(light.view.shape.plane for light in lights)
    effects = list(CATALOG.for_panels if only_panels else CATALOG.for_lines)
    effects += [
        FORMULA_PREFIX + name
        for first in libraries[:1]
        for name in first.home.formulas.names()
    ]
    effects += [
        PICTURE_PREFIX + name
        for first in libraries[:1]
        for name in first.pictures.names()
        if all(each.pictures.own(CHAIN, name) for each in libraries)
    ]
    offered = list(dict.fromkeys([*BUILT_IN_PALETTES, *palettes])), effects, playlists
    if offered == hass.data.get(_OFFERED):
        return
    hass.data[_OFFERED] = offered
    for name, action in _completed(deepcopy(hass.data[_AS_WRITTEN]), *offered):
        async_set_service_schema(hass, DOMAIN, name, action)
    # An open editor fetches the descriptions anew on this event.
    hass.bus.async_fire(
        EVENT_SERVICE_REGISTERED, {ATTR_DOMAIN: DOMAIN, ATTR_SERVICE: "play"}
    )


def _completed(
    actions: _Actions, palettes: list[str], effects: list[str], playlists: list[str]
) -> Iterator[tuple[str, Any]]:
    """Yield the actions that have such lists, with the lists filled in."""
    chips = [key for key, chip in CHIPS.items() if chip.circuit]
    actions["calculate_wiring"]["fields"]["chip"]["selector"] = {
        "select": {"options": chips, "translation_key": "chip"}
    }
    # `play`, `notify` and `adjust` share these very objects.
    look, playlist = actions[".look"], actions["save_playlist"]["fields"]
    look["palette"]["selector"]["select"]["options"] = palettes
    choices = playlist["entries"]["selector"]["choose"]["choices"]
    choices["names"]["selector"]["state"]["hide_states"] = [EFFECT_OFF, *playlists]
    entry = choices["looks"]["selector"]["object"]["fields"]
    entry["effect"]["selector"]["select"]["options"] = effects
    fields = {name: playlist[name] for name in ("seconds", "transition")} | look
    # With no defaults, which would hide the light's own values.
    entry |= {name: {"selector": field["selector"]} for name, field in fields.items()}
    # The actions that write words share these.
    for field, choice, options in (
        ("icon", "name", [NO_ICON, *sorted(ICONS)]),
        ("background", "effect", list(CATALOG.for_panels)),
    ):
        choices = actions[".text"][field]["selector"]["choose"]["choices"]
        choices[choice]["selector"]["select"]["options"] = options
    for name in _WITH_LISTS:
        yield name, actions[name]
