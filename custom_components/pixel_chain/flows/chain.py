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
from homeassistant.helpers.selector import BooleanSelector, SelectSelectorMode
import voluptuous as vol

from ..connection import Connection
from ..connection.kinds import BRIDGES, BridgeKind
from ..connection.ports import async_check_port, async_same_port, port_connector
from ..const import (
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
from .forms import Excerpt, asking, at_field, choice_of, number_box, showing, with_error
from .hardware_form import (
    HARDWARE_FORM,
    LISTED_PORT,
    NEW_CHAIN_FORM,
    check_length,
    with_port_as_text,
)
from .probe import async_end_all_probes, async_end_probes
from .sections.group_lights import check_group_lights
from .sections.live import check_live_room
from .summary import describe_chain, describe_changes, describe_cuts, describe_outage

_BAUDRATE: Final = Limits(1200, 12_000_000)
# The form would open with a 0.
_SUGGESTED_LENGTH: Final = 30
# Up to so many, a light for each group costs too little to ask about.
_FEW_GROUPS: Final = 256


class _Abort(Abort):
    ALREADY_CONFIGURED = auto()
    RECONFIGURE_SUCCESSFUL = auto()


class _FormError(FormError):
    TOO_MANY_OUTPUTS = auto()


def longest_chain(kind: BridgeKind, chip: Chip, layout: Layout) -> int:
    """Return the most groups that a chain can have."""
    most = MAX_LIGHTS // Geometry(chip, 1, layout).lights_per_group
    return min(most, kind.most_groups(chip))


class ChainSteps(ConfigFlow):
    """`user` or `reconfigure`, `details`, the bridge's own steps, then `confirm`."""

    def __init__(self) -> None:
        """Start with nothing chosen."""
        self.title = ""
        # What becomes the entry's data, and what the first form suggests.
        self.data: dict[str, Any] = {}
        # The options that a check of the new chain has found.
        self.found_options: dict[str, Any] = {}
        self._port_is_new = True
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
        return Hardware.read(self.data)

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
        """That of the chain which is being reconfigured, while it runs."""
        entry = self.entry
        if entry is None or entry.state is not ConfigEntryState.LOADED:
            return None
        return entry.runtime_data.connection

    @override
    async def async_step_user(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for a new chain's name and hardware."""
        # After a reload of the browser, this is the only way back to a lit strip.
        async_end_all_probes(self.hass)
        return await self._async_ask_hardware("user", NEW_CHAIN_FORM, user_input)

    async def async_step_reconfigure(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for a chain's new hardware."""
        entry = self._get_reconfigure_entry()
        self.title, self.data = entry.title, dict(entry.data)
        return await self._async_ask_hardware("reconfigure", HARDWARE_FORM, user_input)

    async def _async_ask_hardware(
        self, step_id: str, form: vol.Schema, user_input: dict[str, Any] | None
    ) -> ConfigFlowResult:
        await async_load_phrases(self.hass)
        error = None
        if user_input is not None:
            if listed := user_input.pop(LISTED_PORT, None):
                user_input[CONF_PORT] = listed
            try:
                await self._async_take_hardware(user_input)
            except InvalidInputError as invalid:
                error = invalid
            else:
                return await self.async_step_details()
        so_far = {CONF_NAME: self.title, CONF_LENGTH: _SUGGESTED_LENGTH} | self.data
        if error and error.field == CONF_PORT and error.key is not PortFault.PORT_EMPTY:
            form = with_port_as_text(form)
        form = self.add_suggested_values_to_schema(form, user_input or so_far)
        if error and user_input is not None:
            form = Excerpt(form, user_input, error.field, LISTED_PORT, CONF_BRIDGE)
        return self.async_show_form(
            last_step=False, **asking(step_id, form, error, most=f"{MAX_LIGHTS:,}")
        )

    async def _async_take_hardware(self, given: dict[str, Any]) -> None:
        if self.entry is None:
            self.title = check_name(CONF_NAME, given.get(CONF_NAME))
        chip, bridge = given[CONF_CHIP], given[CONF_BRIDGE]
        kind = BRIDGES[bridge]
        layout = Layout(self.data.get(CONF_LAYOUT, Layout.COLOR))
        most = longest_chain(kind, CHIPS[chip], layout)
        data = {
            CONF_CHIP: chip,
            CONF_LENGTH: check_length(given.get(CONF_LENGTH, 0), most),
            CONF_BRIDGE: bridge,
            CONF_LAYOUT: layout.value,
        }
        if CONF_PORT in kind.fields:
            try:
                data[CONF_PORT] = await self._async_take_port(
                    given.get(CONF_PORT, "").strip(), kind.default_baudrate
                )
            except BridgeError as error:
                raise at_field(error, CONF_PORT) from None
        # What belongs to a bridge, like its baud rate, stays while the bridge does.
        self.data = self.data | data if self.data.get(CONF_BRIDGE) == bridge else data
        self.found_options = {}

    async def _async_take_port(self, text: str, baudrate: int) -> str:
        entry = self.entry
        old_port: str = entry.data.get(CONF_PORT, "") if entry else ""
        # The chain's own port is held by its link, or gone: neither is a reason
        # to refuse a new length.
        if text and text == old_port:
            self._port_is_new = False
            return text
        port = await async_check_port(
            self.hass, text, entry.entry_id if entry else None
        )
        self._port_is_new = not await async_same_port(self.hass, port, old_port)
        await self._async_try_port(port, baudrate)
        return port

    async def _async_try_port(self, port: str, baudrate: int) -> None:
        if self._port_is_new:
            await async_end_probes(self.hass, port)
            opened = await Port.open(port_connector(self.hass, port, baudrate))
            await opened.close()

    async def async_step_details(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for a new chain's layout, and for the baud rate if there is one."""
        fields: dict[vol.Marker, Any] = {}
        if self.entry is None:
            fields[vol.Required(CONF_LAYOUT, default=self.data[CONF_LAYOUT])] = (
                choice_of(
                    CONF_LAYOUT,
                    [each.value for each in Layout],
                    SelectSelectorMode.LIST,
                )
            )
        if self._asks_for_group_lights:
            fits = self.hardware.geometry.lights <= MAX_GROUP_LIGHTS
            fields[vol.Optional(CONF_GROUP_LIGHTS, default=fits)] = BooleanSelector()
        if CONF_BAUDRATE in self.kind.fields:
            usual = self.data.get(CONF_BAUDRATE, self.kind.default_baudrate)
            fields[vol.Required(CONF_BAUDRATE, default=usual)] = number_box()
        error = None
        if user_input is not None or not fields:
            try:
                await self._async_take_details(user_input or {})
            except InvalidInputError as invalid:
                error = invalid
            else:
                return await self._async_go_to(self.kind.own_step or "review")
        form = self.add_suggested_values_to_schema(vol.Schema(fields), user_input)
        slowest, fastest = (f"{each:,}" for each in _BAUDRATE)
        return self.async_show_form(
            last_step=False,
            **asking("details", form, error, slowest=slowest, fastest=fastest),
        )

    @property
    def _asks_for_group_lights(self) -> bool:
        geometry = self.hardware.geometry
        if (entry := self.entry) is None:
            return geometry.groups > _FEW_GROUPS
        has_them = Options.read(entry.options, geometry.chip).group_lights
        return has_them and geometry.lights > MAX_GROUP_LIGHTS

    async def _async_go_to(self, step_id: str) -> ConfigFlowResult:
        result: ConfigFlowResult = await getattr(self, f"async_step_{step_id}")()
        return result

    async def _async_take_details(self, given: dict[str, Any]) -> None:
        data = self.data | given
        wanted = data.pop(CONF_GROUP_LIGHTS, None)
        geometry = Hardware.read(data).geometry
        if geometry.lights > MAX_LIGHTS:
            raise InvalidInputError(
                _FormError.TOO_MANY_OUTPUTS, CONF_LAYOUT, max=MAX_LIGHTS
            )
        self._answered = {}
        if wanted is not None and not check_group_lights(geometry, wanted=wanted):
            self._answered = {CONF_GROUP_LIGHTS: False}
        if CONF_BAUDRATE in given:
            baudrate = _BAUDRATE.whole(CONF_BAUDRATE, given[CONF_BAUDRATE])
            data[CONF_BAUDRATE] = baudrate
            if baudrate != self.kind.default_baudrate:
                try:
                    await self._async_try_port(data[CONF_PORT], baudrate)
                except BridgeError as error:
                    raise at_field(error, CONF_BAUDRATE) from None
        self.data = data

    async def async_step_review(self) -> ConfigFlowResult:
        """Go on to the last steps."""
        if refusal := await self._async_refuse_live_overlap():
            return refusal
        lights = self.hardware.geometry.lights
        if self.entry and any(
            segment.data[CONF_LAST] > lights for segment in segments(self.entry)
        ):
            return await self.async_step_shorten()
        return await self.async_step_confirm()

    async def _async_refuse_live_overlap(self) -> ConfigFlowResult | None:
        """Return to the first form if the new hardware outgrows its live input."""
        if (entry := self.entry) is None:
            return None
        try:
            check_live_room(self.hass, entry, self.hardware.geometry, self.options)
        except InvalidInputError as error:
            error.field = CONF_LENGTH
            form = await self._async_ask_hardware("reconfigure", HARDWARE_FORM, None)
            return with_error(form, error)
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
        # Another dialog may have taken the port, or live universes, in the meantime.
        if refusal := await self._async_refuse_live_overlap():
            return refusal
        entry = self.entry
        for other in self._async_current_entries(include_ignore=False):
            if other is not entry and await async_same_port(
                self.hass, self.hardware.port, other.data.get(CONF_PORT, "")
            ):
                return self.async_abort(reason=_Abort.ALREADY_CONFIGURED)
        await async_end_probes(self.hass, self.hardware.port, self.hardware.controllers)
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
        entries.async_update_entry(entry, data=self.data, options=self.options)
        # A running chain's update listener reloads it.
        if not entry.update_listeners:
            entries.async_schedule_reload(entry.entry_id)
        return self.async_abort(
            reason=_Abort.RECONFIGURE_SUCCESSFUL,
            description_placeholders={"warning": "".join(outage)},
        )
