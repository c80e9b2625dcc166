"""A chain's options."""

from collections.abc import Mapping
from dataclasses import asdict
from enum import auto
from itertools import permutations
from typing import Any, Final

from homeassistant.config_entries import ConfigFlowResult
from homeassistant.core import HomeAssistant
from homeassistant.helpers.selector import (
    BooleanSelector,
    ColorRGBSelector,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
)

from ..connection.kinds import kind_of
from ..const import (
    CONF_COLOR_ORDER,
    CONF_GROUP_LIGHTS,
    CONF_POWER_SWITCH,
    MAX_TRANSITION_SECONDS,
)
from ..engine.bridge.network.controller import WhenOff
from ..engine.chain.geometry import Layout
from ..messages import FormError, InvalidInputError
from ..parsing.values import Limits
from ..registry import async_group_light_ids
from ..settings import RUN_CURRENTS, Hardware, Options
from .color_order import ColorOrderSteps
from .fields import Field, Fields, ranges_of, taken
from .forms import asking, choice_of, showing
from .language import Wording
from .long_form import SHOW_ALL, LongForm
from .power_switch import power_switch_field
from .sections import SECTIONS
from .sections.live import LIVE, async_check_live, follow_protocol, remember_protocol
from .sections.run_currents import CURRENT_LIMIT
from .sections.shape import check_shape, shape_values
from .shape import Uploads, describe_map

_FIND_COLOR_ORDER: Final = "find_color_order"


class _FormError(FormError):
    WHITE_BALANCE_DARK = auto()
    CURRENT_BELOW_IDLE = auto()


def _check_white(name: str, color: list[int]) -> list[int]:
    if 0 in color:
        raise InvalidInputError(_FormError.WHITE_BALANCE_DARK, name)
    return color


def _main_fields(hass: HomeAssistant, hardware: Hardware, options: Options) -> Fields:
    """Return the options above the sections that mean something on this hardware."""
    chip = hardware.geometry.chip
    colored = hardware.geometry.layout is Layout.COLOR
    orders = SelectSelectorConfig(
        options=["".join(order) for order in permutations(chip.channels)],
        mode=SelectSelectorMode.DROPDOWN,
    )
    fields = {
        CONF_COLOR_ORDER: colored and Field(SelectSelector(orders)),
        _FIND_COLOR_ORDER: colored and Field(BooleanSelector()),
        "gamma": Field.number(Limits(1, 3)),
        "white_balance": colored and Field(ColorRGBSelector(), _check_white),
        "white_temperature": colored
        and chip.has_white
        and Field.whole(Limits(2000, 10_000), "K"),
        "transition": Field.number(Limits(0, MAX_TRANSITION_SECONDS), "s"),
        "max_fps": Field.whole(Limits(1, 120)),
        "power_on_color": kind_of(hardware).has_firmware and Field(ColorRGBSelector()),
        "when_off": hardware.controllers
        and Field(choice_of("when_off", map(str, WhenOff)), may_be_empty=True),
        "max_current": CURRENT_LIMIT,
        "supply_voltage": Field.number(
            Limits(chip.min_supply_v, chip.max_supply_v), "V"
        ),
        "channel_current": chip.fixed_output_ma is None
        and Field.number(Limits(1, 10_000), "mA"),
        CONF_POWER_SWITCH: power_switch_field(hass, options.power_switch),
        "power_on_delay": Field.number(Limits(0, 30), "s"),
        "power_off_delay": Field.number(Limits(0, 86_400), "s"),
    }
    return {name: field for name, field in fields.items() if isinstance(field, Field)}


def _check_current(stored: Mapping[str, Any], hardware: Hardware) -> None:
    options = Options.read(stored, hardware.geometry.chip)
    if starving := options.starving_limit(hardware):
        option, limit = starving
        raise InvalidInputError(
            _FormError.CURRENT_BELOW_IDLE, option, idle=round(limit.power.idle_ma)
        )


class ChainOptionsFlow(ColorOrderSteps):
    """One form, which can lead on to the colour-order wizard."""

    def __init__(self) -> None:
        """Start with nothing uploaded or asked."""
        super().__init__()
        self._uploads = Uploads()
        # The input that waits for a yes to the removal of the groups' lights.
        self._to_confirm: dict[str, Any] | None = None
        # The live input that was last submitted, which a refused form shows again.
        self._last_live: dict[str, Any] | None = None

    async def async_step_init(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for the options."""
        entry = self.config_entry
        hardware = Hardware.read(entry.data)
        current = Options.read(entry.options, hardware.geometry.chip)
        main = _main_fields(self.hass, hardware, current)
        sections = {
            each.name: fields for each in SECTIONS if (fields := each.fields(hardware))
        }
        values = asdict(current) | {_FIND_COLOR_ORDER: False}
        values |= zip(RUN_CURRENTS, current.run_currents, strict=True)
        values |= shape_values(entry.options, hardware.geometry.lights)
        kept_map = describe_map(await Wording.async_load(self.hass), entry.options)
        ranges = ranges_of(main, *sections.values()) | {"map": kept_map}
        form = LongForm(main, sections, values)
        if user_input is None or SHOW_ALL in user_input:
            whole = form.filled_in(user_input)
            return self.async_show_form(**asking("init", whole, None, **ranges))
        if (live := user_input.get(LIVE.name)) is not None:
            live = follow_protocol(self._last_live or entry.options, live)
            self._last_live = user_input[LIVE.name] = live
        try:
            options = taken(entry.options, main, user_input)
            for name in sections.keys() & user_input.keys():
                options = taken(options, sections[name], user_input[name])
            options = remember_protocol(entry.options, options)
            options = await self._uploads.async_take(self.hass, options)
            _check_current(options, hardware)
            check_shape(entry, options)
            await async_check_live(self.hass, entry, options)
            ends_lights = current.group_lights and not options.get(
                CONF_GROUP_LIGHTS, True
            )
            if ends_lights and user_input is not self._to_confirm:
                self._to_confirm = user_input
                return await self.async_step_remove_group_lights()
            if options.pop(_FIND_COLOR_ORDER, False):
                return await self.async_find_color_order(options, _FIND_COLOR_ORDER)
        except InvalidInputError as error:
            part = form.refused_part(user_input, error)
            return self.async_show_form(**asking("init", part, error, **ranges))
        return self.async_create_entry(data=options)

    async def async_step_remove_group_lights(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Say which lights will go."""
        lights = async_group_light_ids(self.hass, self.config_entry)
        if user_input is not None or not lights:
            return await self.async_step_init(self._to_confirm)
        return self.async_show_form(
            step_id="remove_group_lights",
            **showing(None, count=f"{len(lights):,}", first=lights[0], last=lights[-1]),
        )
