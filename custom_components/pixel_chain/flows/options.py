"""A chain's options: a menu of short pages, each of which saves by itself.

An option is a field of `settings.Options`, a line in `_pages`, and its texts in
`texts/`. A page is a key of `_pages` and an `async_step_` of that name.
"""

from collections.abc import Mapping
from dataclasses import asdict
from enum import auto
from functools import partialmethod
from itertools import permutations
from typing import Any, Final, override

from homeassistant.config_entries import ConfigEntry, ConfigFlowResult
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.selector import (
    BooleanSelector,
    ColorRGBSelector,
    EntitySelector,
    EntitySelectorConfig,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
    TextSelector,
)

from ..connection.kinds import kind_of
from ..const import (
    CONF_COLOR_ORDER,
    CONF_GROUP_LIGHTS,
    CONF_POWER_SWITCH,
    CONF_UNUSED,
    DOMAIN,
    MAX_TRANSITION_SECONDS,
)
from ..engine.bridge.network.controller import WhenOff
from ..engine.chain.geometry import MAX_GROUP_LIGHTS, Geometry, Layout
from ..engine.chain.plan import cut_ranges
from ..messages import FormError, InvalidInputError, as_markdown, async_load_phrases
from ..parsing.ranges import parse_ranges, write_ranges
from ..parsing.values import Limits
from ..registry import async_group_light_ids
from ..settings import RUN_CURRENTS, Hardware, Options, read_ranges
from .color_order import ColorOrderSteps
from .forms import Field, Fields, choice_of, showing
from .live import async_check_live, follow_protocol, live_fields, remember_protocol
from .shape import (
    SHAPE_FIELDS,
    MapPages,
    Settings,
    check_map,
    check_unused,
    map_settings,
    named_segments,
    shape_choices,
    spoiled_maps,
)

_SWITCH_DOMAINS: Final = ["switch", "input_boolean", "light"]
_CURRENT_LIMIT: Final = Field.whole(Limits(0, 1_000_000), "mA")


class _FormError(FormError):
    CURRENT_BELOW_IDLE = auto()
    SWITCH_IS_A_CHAIN = auto()
    TOO_MANY_GROUP_LIGHTS = auto()
    UNUSED_SPOILS_MAP = auto()
    WHITE_BALANCE_DARK = auto()


class _SwitchPicker(EntitySelector):
    """Lists some switches but takes any, as a selector's refusal is untranslated."""

    @override
    def __call__(self, data: Any) -> str | list[str]:
        return EntitySelector(EntitySelectorConfig(domain=_SWITCH_DOMAINS))(data)


def _power_switch_field(hass: HomeAssistant, chosen: str | None) -> Field:
    """Return a picker of everything that switches, but the chains' own entities."""
    entities = er.async_get(hass)

    def is_ours(entity_id: str) -> bool:
        known = entities.async_get(entity_id)
        return known is not None and known.platform == DOMAIN

    def check(name: str, value: str) -> str:
        if is_ours(value):
            raise InvalidInputError(_FormError.SWITCH_IS_A_CHAIN, name)
        # The selector also takes a registry id.
        return er.async_resolve_entity_id(entities, value) or value

    # The browser searches the list once for each entity, so it names the few
    # that can be chosen and not the thousands that cannot.
    listed = {*hass.states.async_entity_ids(_SWITCH_DOMAINS), *filter(None, [chosen])}
    config = EntitySelectorConfig(
        domain=_SWITCH_DOMAINS,
        include_entities=sorted(each for each in listed if not is_ours(each)),
    )
    return Field(_SwitchPicker(config), check, may_be_empty=True)


def group_lights_field(geometry: Geometry) -> Field:
    """Return the switch for group lights. It refuses more than Home Assistant holds."""

    def check(name: str, wanted: Any) -> Any:
        if wanted and geometry.lights > MAX_GROUP_LIGHTS:
            raise InvalidInputError(
                _FormError.TOO_MANY_GROUP_LIGHTS,
                name,
                count=f"{geometry.lights:,}",
                max=f"{MAX_GROUP_LIGHTS:,}",
            )
        return wanted

    return Field(BooleanSelector(), check)


def _check_white(name: str, color: list[int]) -> list[int]:
    if 0 in color:
        raise InvalidInputError(_FormError.WHITE_BALANCE_DARK, name)
    return color


def _pages(hass: HomeAssistant, entry: ConfigEntry) -> dict[str, Fields]:
    """Return each page's fields that apply to a chain, in the order of the menu."""
    hardware = Hardware.read(entry.data)
    chip, lights = hardware.geometry.chip, hardware.geometry.lights
    colored, runs = hardware.geometry.layout is Layout.COLOR, len(hardware.runs)
    orders = SelectSelectorConfig(
        options=["".join(order) for order in permutations(chip.channels)],
        mode=SelectSelectorMode.DROPDOWN,
    )
    switch = entry.options.get(CONF_POWER_SWITCH)
    # `condition and Field(...)` leaves a field out where it does not apply.
    pages: dict[str, Mapping[str, object]] = {
        "current": {
            "max_current": _CURRENT_LIMIT,
            "supply_voltage": Field.number(
                Limits(chip.min_supply_v, chip.max_supply_v), "V"
            ),
            "channel_current": chip.fixed_output_ma is None
            and Field.number(Limits(1, 10_000), "mA"),
        },
        "run_currents": dict.fromkeys(RUN_CURRENTS[:runs], runs > 1 and _CURRENT_LIMIT),
        "power_switch": {
            CONF_POWER_SWITCH: _power_switch_field(hass, switch),
            "power_on_delay": Field.number(Limits(0, 30), "s"),
            "power_off_delay": Field.number(Limits(0, 86_400), "s"),
        },
        "shape": {
            CONF_UNUSED: Field(
                TextSelector(),
                lambda name, text: write_ranges(parse_ranges(name, text, lights)),
                may_be_empty=True,
            ),
            **SHAPE_FIELDS,
        },
        "colors": {
            CONF_COLOR_ORDER: colored and Field(SelectSelector(orders)),
            "gamma": Field.number(Limits(1, 3)),
            "white_balance": colored and Field(ColorRGBSelector(), _check_white),
            "white_temperature": colored
            and chip.has_white
            and Field.whole(Limits(2000, 10_000), "K"),
            "dithering": Field(BooleanSelector()),
        },
        "behavior": {
            "transition": Field.number(Limits(0, MAX_TRANSITION_SECONDS), "s"),
            "max_fps": Field.whole(Limits(1, 120)),
            "power_on_color": kind_of(hardware).has_firmware
            and Field(ColorRGBSelector()),
            "when_off": hardware.controllers
            and Field(choice_of("when_off", map(str, WhenOff)), may_be_empty=True),
        },
        "live_input": live_fields(hardware),
        "entities": {CONF_GROUP_LIGHTS: group_lights_field(hardware.geometry)},
    }
    return {
        page: {name: each for name, each in fields.items() if isinstance(each, Field)}
        for page, fields in pages.items()
    }


def _check_current(stored: Settings, hardware: Hardware) -> None:
    options = Options.read(stored, hardware.geometry.chip)
    if starving := options.starving_limit(hardware):
        option, limit = starving
        raise InvalidInputError(
            _FormError.CURRENT_BELOW_IDLE, option, idle=round(limit.power.idle_ma)
        )


def _unused_text(options: Settings, lights: int) -> str:
    """Return the unused groups that are left on a chain that may be shorter now."""
    return write_ranges(cut_ranges(read_ranges(options, CONF_UNUSED), lights))


class ChainOptionsFlow(MapPages[ConfigFlowResult], ColorOrderSteps):
    """The options' menu, and the steps that show and save each page."""

    # The live input that was last submitted, which a refused page shows again.
    _last_live: dict[str, Any] | None = None

    @property
    def _hardware(self) -> Hardware:
        return Hardware.read(self.config_entry.data)

    async def async_step_init(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Show the menu."""
        await async_load_phrases(self.hass)
        pages = _pages(self.hass, self.config_entry)
        menu = [page for page, fields in pages.items() if fields]
        if CONF_COLOR_ORDER in pages["colors"]:
            menu.insert(menu.index("colors") + 1, "find_color_order")
        return self.async_show_menu(
            step_id="init",
            menu_options=menu,
            description_placeholders={"chain": as_markdown(self.config_entry.title)},
        )

    async def _async_ask(
        self, page: str, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        entry, geometry = self.config_entry, self._hardware.geometry
        fields = _pages(self.hass, entry)[page]
        current = Options.read(entry.options, geometry.chip)
        values = asdict(current) | shape_choices(entry.options)
        values |= zip(RUN_CURRENTS, current.run_currents, strict=True)
        values[CONF_UNUSED] = _unused_text(entry.options, geometry.lights) or None
        if page == "live_input" and user_input is not None:
            user_input = follow_protocol(self._last_live or entry.options, user_input)
            self._last_live = user_input

        async def take(given: dict[str, Any]) -> ConfigFlowResult:
            # Other pages' options stay, and so do those that this hardware hides.
            kept = {key: old for key, old in entry.options.items() if key not in fields}
            return await self._async_save(page, kept | given)

        return await self.async_page(
            page, fields, values, user_input, take, title=entry.title
        )

    async_step_current = partialmethod(_async_ask, "current")
    async_step_run_currents = partialmethod(_async_ask, "run_currents")
    async_step_power_switch = partialmethod(_async_ask, "power_switch")
    async_step_shape = partialmethod(_async_ask, "shape")
    async_step_colors = partialmethod(_async_ask, "colors")
    async_step_behavior = partialmethod(_async_ask, "behavior")
    async_step_live_input = partialmethod(_async_ask, "live_input")
    async_step_entities = partialmethod(_async_ask, "entities")

    async def _async_save(self, page: str, options: dict[str, Any]) -> ConfigFlowResult:
        """Check a page's fields against the other options, then save or go on."""
        entry, hardware = self.config_entry, self._hardware
        match page:
            case "current" | "run_currents":
                _check_current(options, hardware)
            case "shape":
                return await self.async_ask_map(options, entry.title, entry)
            case "behavior":
                check_unused("base", entry, options, named_segments(entry))
            case "live_input":
                options = remember_protocol(entry.options, options)
                await async_check_live(self.hass, entry, options)
            case "entities" if not options[CONF_GROUP_LIGHTS]:
                return await self.async_step_remove_group_lights()
        return self.async_create_entry(data=options)

    @override
    async def _async_save_map(self, settings: Settings) -> ConfigFlowResult:
        entry, lights = self.config_entry, self._hardware.geometry.lights
        old, new = (
            (_unused_text(each, lights), map_settings(each))
            for each in (entry.options, settings)
        )
        # A map that a shorter chain has cut blocks nothing while it stays as it is.
        if old != new:
            check_map(settings, settings, lights)
        check_unused(CONF_UNUSED, entry, settings, named_segments(entry))
        if old != new and (spoiled := spoiled_maps(entry, settings, lights)):
            raise InvalidInputError(
                _FormError.UNUSED_SPOILS_MAP, CONF_UNUSED, name=spoiled[0]
            )
        # A stream to a panel also covers the cells that have no LED.
        await async_check_live(self.hass, entry, settings)
        return self.async_create_entry(data=settings)

    async def async_step_remove_group_lights(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Say which lights will go, then save."""
        entry = self.config_entry
        lights = async_group_light_ids(self.hass, entry)
        if user_input is not None or not lights:
            return self.async_create_entry(
                data=entry.options | {CONF_GROUP_LIGHTS: False}
            )
        ends = {"first": lights[0], "last": lights[-1]}
        return self.async_show_form(
            step_id="remove_group_lights",
            **showing(None, title=entry.title, count=f"{len(lights):,}", **ends),
        )
