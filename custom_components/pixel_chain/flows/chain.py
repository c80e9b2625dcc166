"""The steps that set up or reconfigure a chain, on any bridge."""

from enum import auto
from typing import Any, Final, override

from homeassistant.config_entries import (
    SOURCE_RECONFIGURE,
    ConfigEntryState,
    ConfigFlow,
    ConfigFlowResult,
)
from homeassistant.const import CONF_NAME, CONF_PORT
from homeassistant.helpers.selector import (
    SelectSelectorMode,
    SerialPortSelector,
    TextSelector,
)
import voluptuous as vol

from ..connection import Connection
from ..connection.kinds import BRIDGES, BridgeKind
from ..connection.ports import async_check_port, async_same_port, port_connector
from ..const import (
    BRIDGE_PICO,
    CONF_BAUDRATE,
    CONF_BRIDGE,
    CONF_CHIP,
    CONF_GROUP_LIGHTS,
    CONF_LAST,
    CONF_LAYOUT,
    CONF_LENGTH,
)
from ..coordinator import PixelChainConfigEntry
from ..engine.bridge.errors import BridgeError, PortFault
from ..engine.bridge.port import Port
from ..engine.chain.geometry import MAX_GROUP_LIGHTS, MAX_LIGHTS, Geometry, Layout
from ..engine.chips.chip import Chip
from ..engine.chips.models import CHIPS
from ..messages import Abort, FormError, InvalidInputError, async_load_phrases
from ..parsing.values import Limits, check_name
from ..settings import Hardware, Options, segments
from .defaults import carry_options, first_options
from .forms import Field, Pages, at_field, choice_of, schema_of, showing, with_error
from .live import check_live_room
from .names import check_name_is_free
from .options import group_lights_field
from .probe import async_end_all_probes, async_end_probes
from .summary import describe_chain, describe_changes, describe_cuts, describe_outage

_BAUDRATE: Final = Limits(1200, 12_000_000)
# Stands in until the page that asks, which comes after the connection's.
_UNANSWERED: Final = {CONF_CHIP: "ws2812b", CONF_LENGTH: 30}
# Up to so many, a light for each group costs too little to ask about.
_FEW_GROUPS: Final = 256


class _Abort(Abort):
    ALREADY_CONFIGURED = auto()
    RECONFIGURE_SUCCESSFUL = auto()


class _FormError(FormError):
    LENGTH_TOO_LARGE = auto()
    TOO_MANY_OUTPUTS = auto()


def longest_chain(kind: BridgeKind, chip: Chip, layout: Layout) -> int:
    """Return the most groups that a chain can have."""
    most = MAX_LIGHTS // Geometry(chip, 1, layout).lights_per_group
    return min(most, kind.most_groups(chip))


class ChainSteps(Pages[ConfigFlowResult], ConfigFlow):
    """Asks for the name, the connection and the chips, and ends with a summary."""

    last_step = False

    def __init__(self) -> None:
        self.title = ""
        # What becomes the entry's data, and what the pages open with.
        self.data: dict[str, Any] = {}
        # The options that a check of the new chain has found.
        self.found_options: dict[str, Any] = {}
        # The answer about group lights, if that was asked.
        self._answered: dict[str, bool] = {}

    @property
    def entry(self) -> PixelChainConfigEntry | None:
        """The chain that is being reconfigured, if one is."""
        if self.source == SOURCE_RECONFIGURE:
            return self._get_reconfigure_entry()
        return None

    @property
    def hardware(self) -> Hardware:
        """The chain as chosen so far."""
        return Hardware.read(_UNANSWERED | self.data)

    @property
    def options(self) -> dict[str, Any]:
        """The options that the chain will have."""
        if (entry := self.entry) is None:
            return first_options(self.hardware) | self._answered | self.found_options
        return carry_options(entry, self.hardware) | self._answered

    @property
    def kind(self) -> BridgeKind:
        """The kind of bridge that was chosen."""
        return BRIDGES[self.data[CONF_BRIDGE]]

    @property
    def connection(self) -> Connection | None:
        """The connection of the chain that is being reconfigured, while it runs."""
        entry = self.entry
        if entry is None or entry.state is not ConfigEntryState.LOADED:
            return None
        return entry.runtime_data.connection

    @override
    async def async_step_user(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for a new chain's name and bridge."""
        # After a reload of the browser, this is the only way back to a lit strip.
        async_end_all_probes(self.hass)
        return await self._async_ask_name(user_input)

    async def async_step_reconfigure(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for an existing chain's name and bridge."""
        if not self.data:
            entry = self._get_reconfigure_entry()
            self.title, self.data = entry.title, dict(entry.data)
        return await self._async_ask_name(user_input)

    async def _async_ask_name(self, given: dict[str, Any] | None) -> ConfigFlowResult:
        async def take(checked: dict[str, Any]) -> ConfigFlowResult:
            name = check_name(CONF_NAME, checked.get(CONF_NAME))
            check_name_is_free(self.hass, name, self.entry)
            self.title = name
            if (bridge := checked[CONF_BRIDGE]) != self.data.get(CONF_BRIDGE):
                # What belongs to a bridge, like its baud rate, goes with the bridge.
                kept = {CONF_CHIP, CONF_LENGTH, CONF_LAYOUT}
                kept |= {CONF_PORT} & set(BRIDGES[bridge].fields)
                self.data = {key: self.data[key] for key in self.data if key in kept}
                self.data[CONF_BRIDGE] = bridge
            return await self.async_ask_connection()

        await async_load_phrases(self.hass)
        fields = {
            CONF_NAME: Field(TextSelector(), may_be_empty=True),
            CONF_BRIDGE: Field(choice_of(CONF_BRIDGE, BRIDGES)),
        }
        values = {CONF_NAME: self.title, CONF_BRIDGE: BRIDGE_PICO} | self.data
        step_id = "reconfigure" if self.entry else "user"
        return await self.async_page(step_id, fields, values, given, take)

    async def async_ask_connection(self) -> ConfigFlowResult:
        """Ask for the bridge's port. The virtual bridge needs no connection."""
        if CONF_PORT in self.kind.fields:
            return await self.async_step_port()
        return await self.async_step_chips()

    async def async_step_port(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for a serial bridge's port, and for its baud rate if it has one."""
        fields = {CONF_PORT: Field(SerialPortSelector(), may_be_empty=True)}
        if CONF_BAUDRATE in self.kind.fields:
            fields[CONF_BAUDRATE] = Field.whole(_BAUDRATE)
        values = {CONF_BAUDRATE: self.kind.default_baudrate} | self.data
        page = await self.async_page(
            "port", fields, values, user_input, self._async_take_port
        )
        given, errors = user_input or {}, page.get("errors") or {}
        if CONF_PORT in errors and given.get(CONF_PORT):
            # The picker cannot edit a refused port: it would drop it to take another.
            fields[CONF_PORT] = Field(TextSelector(), may_be_empty=True)
            page["data_schema"] = schema_of(fields, given)
        return page

    async def _async_take_port(self, given: dict[str, Any]) -> ConfigFlowResult:
        entry, port = self.entry, given.get(CONF_PORT, "").strip()
        old_port: str = entry.data.get(CONF_PORT, "") if entry else ""
        usual, blamed = self.kind.default_baudrate, CONF_PORT
        try:
            # The chain's own port is held by its link, or gone: neither is a reason
            # to refuse a new length.
            if not port or port != old_port:
                port = await async_check_port(
                    self.hass, port, entry.entry_id if entry else None
                )
                if not await async_same_port(self.hass, port, old_port):
                    await self._async_try_port(port, usual)
                    blamed = CONF_BAUDRATE
                    if (baudrate := given.get(CONF_BAUDRATE, usual)) != usual:
                        await self._async_try_port(port, baudrate)
        except BridgeError as error:
            raise at_field(error, blamed) from None
        self.data |= given | {CONF_PORT: port}
        return await self.async_step_chips()

    async def _async_try_port(self, port: str, baudrate: int) -> None:
        await async_end_probes(self.hass, port)
        opened = await Port.open(port_connector(self.hass, port, baudrate))
        await opened.close()

    @property
    def asks_for_length(self) -> bool:
        """Whether the length is asked for beside the chip, and not on a later page."""
        return True

    async def async_step_chips(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for the chip and the length."""
        fields = {CONF_CHIP: Field(choice_of(CONF_CHIP, CHIPS))}
        if self.asks_for_length:
            fields[CONF_LENGTH] = Field.whole(Limits(1, MAX_LIGHTS))
        values = self.data | {CONF_LENGTH: self.hardware.geometry.groups}
        return await self.async_page(
            "chips", fields, values, user_input, self._async_take_chips
        )

    async def _async_take_chips(self, given: dict[str, Any]) -> ConfigFlowResult:
        chip = CHIPS[given[CONF_CHIP]]
        layout = self.hardware.geometry.layout if self.entry else Layout.COLOR
        if given.get(CONF_LENGTH, 1) > (most := longest_chain(self.kind, chip, layout)):
            raise InvalidInputError(_FormError.LENGTH_TOO_LARGE, CONF_LENGTH, max=most)
        self.data |= given
        self.found_options, self._answered = {}, {}
        if self.entry is None and not chip.has_own_leds:
            return await self.async_step_layout()
        return await self._async_take_layout({CONF_LAYOUT: layout.value})

    async def async_step_layout(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask what is wired to the outputs of chips that have no LEDs inside."""
        choice = choice_of(CONF_LAYOUT, map(str, Layout), SelectSelectorMode.LIST)
        return await self.async_page(
            "layout",
            {CONF_LAYOUT: Field(choice)},
            {CONF_LAYOUT: self.hardware.geometry.layout.value},
            user_input,
            self._async_take_layout,
        )

    async def _async_take_layout(self, given: dict[str, Any]) -> ConfigFlowResult:
        lights = Hardware.read(_UNANSWERED | self.data | given).geometry.lights
        if self.asks_for_length and lights > MAX_LIGHTS:
            raise InvalidInputError(
                _FormError.TOO_MANY_OUTPUTS, CONF_LAYOUT, max=MAX_LIGHTS
            )
        self.data |= given
        step = getattr(self, f"async_step_{self.kind.own_step or 'review'}")
        result: ConfigFlowResult = await step()
        return result

    async def async_step_review(self) -> ConfigFlowResult:
        """Go on to the summary, by way of any question or warning that applies."""
        if refusal := await self._async_refuse_live_overlap():
            return refusal
        if self._asks_for_group_lights:
            return await self.async_step_group_lights()
        lights = self.hardware.geometry.lights
        if self.entry and any(
            segment.data[CONF_LAST] > lights for segment in segments(self.entry)
        ):
            return await self.async_step_shorten()
        return await self.async_step_confirm()

    @property
    def _asks_for_group_lights(self) -> bool:
        geometry = self.hardware.geometry
        if geometry.lights > MAX_GROUP_LIGHTS:
            return Options.read(self.options, geometry.chip).group_lights
        return not (self.entry or self._answered) and geometry.groups > _FEW_GROUPS

    async def async_step_group_lights(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask whether a long chain is to have a light for each group."""

        async def take(given: dict[str, Any]) -> ConfigFlowResult:
            self._answered = given
            return await self.async_step_review()

        geometry = self.hardware.geometry
        return await self.async_page(
            "group_lights",
            {CONF_GROUP_LIGHTS: group_lights_field(geometry)},
            {CONF_GROUP_LIGHTS: geometry.lights <= MAX_GROUP_LIGHTS},
            user_input,
            take,
        )

    async def async_ask_length_again(self) -> ConfigFlowResult:
        """Return to the page that asks for the length."""
        return await self.async_step_chips()

    async def _async_refuse_live_overlap(self) -> ConfigFlowResult | None:
        """Ask for the length again if the new hardware outgrows its live input."""
        if (entry := self.entry) is None:
            return None
        try:
            check_live_room(self.hass, entry, self.hardware.geometry, self.options)
        except InvalidInputError as error:
            error.field = CONF_LENGTH
            return with_error(await self.async_ask_length_again(), error)
        return None

    async def async_step_shorten(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Say which segments a shorter chain cuts or removes."""
        if user_input is not None:
            return await self.async_step_confirm()
        cuts = describe_cuts(
            self.hass,
            self._get_reconfigure_entry(),
            self.hardware.geometry.lights,
        )
        return self.async_show_form(
            step_id="shorten", last_step=False, **showing(None, segments=cuts)
        )

    async def async_outage(self) -> BridgeError | None:
        """Return why the chain's own port fails, if the chain is to stay on it."""
        connection = self.connection
        if (
            connection is not None
            and (error := connection.error) is not None
            and isinstance(error.key, PortFault)
            and await connection.async_uses_port(self.hardware.port)
        ):
            return error
        return None

    async def async_show_summary(
        self, form: vol.Schema | None = None, checked: str = ""
    ) -> ConfigFlowResult:
        """Tell the frame rate and the warnings."""
        hardware = self.hardware
        warnings = describe_outage(self.hass, hardware, await self.async_outage())
        if (entry := self.entry) is not None:
            warnings += describe_changes(self.hass, entry, hardware, self.options)
        summary = describe_chain(self.hass, hardware, self.options, warnings)
        return self.async_show_form(
            step_id="confirm",
            data_schema=form,
            last_step=True,
            **showing(None, checked=checked, **summary),
        )

    async def async_step_confirm(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Show the summary, then save."""
        if user_input is None:
            return await self.async_show_summary()
        # Another dialog may have taken live universes, the port or the name meanwhile.
        if refusal := await self._async_refuse_live_overlap():
            return refusal
        entry = self.entry
        for other in self._async_current_entries(include_ignore=False):
            if other is not entry and await async_same_port(
                self.hass, self.hardware.port, other.data.get(CONF_PORT, "")
            ):
                return self.async_abort(reason=_Abort.ALREADY_CONFIGURED)
        await async_end_probes(self.hass, self.hardware.port, self.hardware.controllers)
        try:
            check_name_is_free(self.hass, self.title, entry)
        except InvalidInputError as error:
            return with_error(await self._async_ask_name(None), error)
        if entry is None:
            return self.async_create_entry(
                title=self.title, data=self.data, options=self.options
            )
        return await self._async_save_changes(entry)

    async def _async_save_changes(
        self, entry: PixelChainConfigEntry
    ) -> ConfigFlowResult:
        """Save the hardware. The reload fits the segments to it."""
        outage = describe_outage(self.hass, self.hardware, await self.async_outage())
        entries = self.hass.config_entries
        entries.async_update_entry(
            entry, title=self.title, data=self.data, options=self.options
        )
        # A running chain's update listener reloads it.
        if not entry.update_listeners:
            entries.async_schedule_reload(entry.entry_id)
        return self.async_abort(
            reason=_Abort.RECONFIGURE_SUCCESSFUL,
            description_placeholders={"warning": "".join(outage)},
        )
