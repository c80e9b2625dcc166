"""The steps that put a chain on one network controller, or on several."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import asdict, replace
from enum import auto
from typing import Any, Final, override

from homeassistant.config_entries import ConfigFlowResult
from homeassistant.const import CONF_HOST
from homeassistant.helpers.selector import (
    BooleanSelector,
    SelectOptionDict,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
    TextSelector,
)
from homeassistant.util.uuid import random_uuid_hex

from ..connection.destinations import async_address_of, async_check_destinations
from ..connection.wled import async_ask_config, async_ask_status, async_known_wleds
from ..const import (
    CONF_BRIDGE,
    CONF_COLUMNS,
    CONF_LENGTH,
    CONF_REVERSE,
    CONF_RUNS,
    CONF_SENDER_ID,
)
from ..engine.bridge.errors import BridgeError, Fault
from ..engine.bridge.network.controller import (
    MAX_CONTROLLERS,
    MAX_UNIVERSE_SIZE,
    Controller,
    ControllerFault,
    usual_universe_size,
)
from ..engine.bridge.network.protocols import NETWORK_PROTOCOLS, NetworkProtocol
from ..engine.bridge.network.sockets import connect
from ..engine.chips.chip import Chip
from ..messages import InvalidInputError, Phrase, as_markdown, async_phrase
from ..parsing.hosts import host_text, parse_host
from ..parsing.values import Limits
from ..settings import Hardware
from .chain import longest_chain
from .check import CheckSteps
from .forms import Field, Fields, asking, at_field, schema_of, with_error
from .live import async_check_feedback
from .runs import stored_runs
from .wled import Wled

_CONTROLLERS: Final = "controllers"
_UNIVERSE: Final = "universe"
_UNIVERSE_SIZE: Final = "universe_size"
_GROUPS: Final = "groups"
_FIELD_OF: Final[dict[Fault, str]] = {
    ControllerFault.UNIVERSES_TAKEN: _UNIVERSE,
    ControllerFault.UNIVERSES_TWICE: _UNIVERSE,
    ControllerFault.UNIVERSES_RUN_OUT: _UNIVERSE,
    ControllerFault.UNIVERSES_TOO_MANY: _UNIVERSE_SIZE,
}


class _Phrase(Phrase):
    CONTROLLER_OF_SEVERAL = auto()
    NO_WLED_ANSWERS = auto()
    WLED_IS_AWAY = auto()


def _host_field(wleds: Mapping[str, str]) -> Field:
    if not wleds:
        return Field(TextSelector(), may_be_empty=True)
    offers = SelectSelectorConfig(
        options=[
            SelectOptionDict(value=host, label=f"{title} ({host})")
            for host, title in wleds.items()
        ],
        custom_value=True,
        sort=True,
        mode=SelectSelectorMode.DROPDOWN,
    )
    return Field(SelectSelector(offers), may_be_empty=True)


def _controller_fields(
    protocol: NetworkProtocol, chip: Chip, wleds: Mapping[str, str], *, is_first: bool
) -> Fields:
    """Return the fields that say where a controller is. `wleds` are offered."""
    fields = {CONF_HOST: _host_field(wleds)}
    if (universes := protocol.universes) is not None:
        sizes = Limits(len(chip.channels), MAX_UNIVERSE_SIZE)
        fields[_UNIVERSE] = Field.whole(Limits(universes[0], universes[-1]))
        fields[_UNIVERSE_SIZE] = Field.whole(sizes, may_be_empty=True)
    if is_first:
        fields[_CONTROLLERS] = Field.whole(Limits(1, MAX_CONTROLLERS))
    return fields


def _controller_values(old: Hardware | None, index: int) -> dict[str, Any]:
    """Return the values of a controller's page, from the stored controller if any."""
    usual = {_UNIVERSE: 1, _CONTROLLERS: 1}
    if old is None or index >= len(old.controllers):
        return usual
    controller = old.controllers[index]
    values = asdict(controller) | {
        CONF_HOST: host_text(controller, NETWORK_PROTOCOLS[old.bridge].port),
        _CONTROLLERS: len(old.controllers),
    }
    # What was only usual for the old chip follows the new one.
    if controller.universe_size == usual_universe_size(len(old.geometry.chip.channels)):
        del values[_UNIVERSE_SIZE]
    return values


def _at_its_field(error: BridgeError) -> InvalidInputError:
    return at_field(error, _FIELD_OF.get(error.key, CONF_HOST))


class NetworkSteps(CheckSteps):
    """`controller` and `run` for each controller. Their lengths become the chain's."""

    # The controller that is being asked about.
    _controller: Controller

    def __init__(self) -> None:
        super().__init__()
        self._controller_count = 1
        self._controllers: list[Controller] = []
        self._wled: Wled | None = None
        # The input of each controller's page, by its index.
        self._typed: dict[int, dict[str, Any]] = {}
        self._knows_chips = False

    @property
    def _protocol(self) -> NetworkProtocol:
        return NETWORK_PROTOCOLS[self.data[CONF_BRIDGE]]

    @property
    def _old(self) -> Hardware | None:
        entry = self.entry
        if entry is None or entry.data[CONF_BRIDGE] not in NETWORK_PROTOCOLS:
            return None
        return Hardware.read(entry.data)

    @override
    async def async_ask_connection(self) -> ConfigFlowResult:
        if self.data[CONF_BRIDGE] not in NETWORK_PROTOCOLS:
            return await super().async_ask_connection()
        self._controllers, self._knows_chips = [], False
        return await self.async_step_controller()

    @property
    @override
    def asks_for_length(self) -> bool:
        """A lone controller's own page asks, as a WLED knows the answer."""
        on_network = self.data[CONF_BRIDGE] in NETWORK_PROTOCOLS
        return not on_network or self._controller_count > 1

    @override
    async def async_ask_length_again(self) -> ConfigFlowResult:
        if self.asks_for_length:
            return await super().async_ask_length_again()
        self._controllers = []
        return await self.async_step_run()

    async def async_step_network(self) -> ConfigFlowResult:
        """Check the first controller again, now that the chips are known."""
        self._controllers, self._knows_chips = [], True
        return await self.async_step_controller(self._typed[0])

    async def async_step_controller(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask where the next controller is."""
        index = len(self._controllers)
        if user_input is not None:
            self._typed[index] = user_input
        # A host is corrected as text. The picker would drop it to take another.
        as_text = self._typed.get(index, {}).get(CONF_HOST)
        fields = _controller_fields(
            self._protocol,
            self.hardware.geometry.chip,
            {} if as_text else async_known_wleds(self.hass),
            is_first=not index,
        )
        return await self.async_page(
            "controller",
            fields,
            _controller_values(self._old, index) | self._typed.get(index, {}),
            user_input,
            self._async_take_controller,
            which=self._which_controller() if index else "",
            protocol=self._protocol.title,
            port=self._protocol.port,
        )

    def _which_controller(self) -> str:
        if self._controller_count == 1:
            return ""
        number, count = len(self._controllers) + 1, self._controller_count
        return async_phrase(
            self.hass, _Phrase.CONTROLLER_OF_SEVERAL, number=number, count=count
        )

    async def _async_take_controller(self, given: dict[str, Any]) -> ConfigFlowResult:
        try:
            await self._async_find_controller(given)
            # Its length is still to come, so only its first universe is sure.
            await self._async_check(1)
        except BridgeError as error:
            raise _at_its_field(error) from None
        if self._knows_chips:
            return await self.async_step_run()
        return await self.async_step_chips()

    async def _async_find_controller(self, given: dict[str, Any]) -> None:
        values = _controller_values(self._old, len(self._controllers)) | given
        channels = len(self.hardware.geometry.chip.channels)
        host, port = parse_host(
            CONF_HOST, given.get(CONF_HOST, ""), self._protocol.port
        )
        if not self._controllers:
            self._controller_count = values[_CONTROLLERS]
        own = {each.host: each for each in self._old.controllers} if self._old else {}
        is_wled = host in map(str.lower, async_known_wleds(self.hass))
        self._wled = None
        try:
            self._wled = await self._async_find_wled(host, port)
        except BridgeError:
            # The chain's own controller may be away while it gets a new length.
            if host not in own:
                raise
            is_wled |= own[host].wled
        self._controller = Controller(
            host=host,
            port=port,
            groups=self._suggested_groups(values.get(_GROUPS)),
            reverse=values.get(CONF_REVERSE, False),
            universe=values[_UNIVERSE],
            universe_size=given.get(_UNIVERSE_SIZE, usual_universe_size(channels)),
            wled=bool(self._wled or is_wled),
        )

    async def _async_find_wled(self, host: str, port: int) -> Wled | None:
        address = await async_address_of(self.hass, host)
        connect(address, port).close()
        if (status := await async_ask_status(self.hass, address)) is None:
            return None
        config = await async_ask_config(self.hass, address)
        return Wled(status, config, self._protocol, self.hardware.geometry.chip)

    async def _async_check(self, groups: int) -> None:
        runs = *self._controllers, replace(self._controller, groups=groups)
        await self._async_check_all(replace(self.hardware, runs=runs))

    async def _async_check_all(self, hardware: Hardware) -> None:
        await async_check_destinations(self.hass, hardware, entry := self.entry)
        if entry is not None:
            await async_check_feedback(self.hass, entry, hardware, entry.options)

    def _suggested_groups(self, earlier: int | None) -> int:
        """Return a new WLED's own length, or a share of the chain's."""
        to_come = self._controller_count - len(self._controllers)
        taken = sum(each.groups for each in self._controllers)
        rest = self.hardware.geometry.groups - taken
        if self._wled is not None and earlier is None:
            return min(self._wled.most_groups, self._most_groups)
        same_count = self._old and len(self._old.controllers) == self._controller_count
        if earlier and same_count and to_come > 1:
            return earlier
        return max(-(-rest // to_come), 1)

    @property
    def _most_groups(self) -> int:
        """The most groups that leave one for each controller still to come."""
        geometry = self.hardware.geometry
        others = [each.groups for each in self._controllers]
        to_come = self._controller_count - len(others) - 1
        most = longest_chain(self.kind, geometry.chip, geometry.layout)
        return most - sum(others) - to_come

    async def async_step_run(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Say what is known of the controller, and ask for its groups."""
        field = CONF_LENGTH if self._controller_count == 1 else _GROUPS
        if user_input is not None:
            await self._async_read_again(user_input[field])
        most = self._most_groups
        if self._wled is not None:
            most = min(most, self._wled.most_groups)
        error = None
        if user_input is not None:
            try:
                if self._wled is not None:
                    self._wled.check_length(field, user_input[field])
                groups = Limits(1, most).whole(field, user_input[field])
                await self._async_check(groups)
            except InvalidInputError as invalid:
                error = invalid
            except BridgeError as fault:
                page = await self.async_step_controller()
                return with_error(page, _at_its_field(fault))
            else:
                reverse = user_input[CONF_REVERSE]
                run = replace(self._controller, groups=groups, reverse=reverse)
                return await self._async_add(run)
        fields = {
            field: Field.whole(Limits(1, self._most_groups)),
            CONF_REVERSE: Field(BooleanSelector()),
        }
        usual = {field: self._controller.groups, CONF_REVERSE: self._controller.reverse}
        form = schema_of(fields, user_input or usual)
        # The list of settings would push an error off a phone's screen.
        found = "" if error else self._describe_controller()
        which = self._which_controller()
        asked = asking("run", form, error, which=which, found=found)
        return self.async_show_form(last_step=False, **asked)

    async def _async_read_again(self, groups: float) -> None:
        """See whether a WLED that is too short has been given more LEDs since."""
        if self._wled is not None and groups > self._wled.most_groups:
            with suppress(BridgeError):
                controller = self._controller
                found = await self._async_find_wled(controller.host, controller.port)
                self._wled = found or self._wled

    def _describe_controller(self) -> str:
        controller = self._controller
        if self._wled is not None:
            return self._wled.describe(self.hass, controller)
        return async_phrase(
            self.hass,
            _Phrase.WLED_IS_AWAY if controller.wled else _Phrase.NO_WLED_ANSWERS,
            host=as_markdown(host_text(controller, self._protocol.port)),
            protocol=self._protocol.title,
        )

    async def _async_add(self, run: Controller) -> ConfigFlowResult:
        self._controllers.append(run)
        if len(self._controllers) < self._controller_count:
            return await self.async_step_controller()
        self.data[CONF_RUNS] = stored_runs(self._controllers)
        self.data[CONF_LENGTH] = sum(each.groups for each in self._controllers)
        self.data.setdefault(CONF_SENDER_ID, random_uuid_hex())
        # A WLED undoes its panel's wiring by itself, and takes plain rows.
        matrix = self._wled and self._wled.status.matrix
        if matrix and self._controller_count == 1 and run.groups >= 2 * matrix[0]:
            self.found_options[CONF_COLUMNS] = matrix[0]
        return await self.async_step_review()

    @override
    async def async_step_confirm(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Check the controllers again, as another dialog may have taken one since."""
        if user_input is not None:
            try:
                await self._async_check_all(self.hardware)
            except BridgeError as error:
                await self._probe.async_darken()
                self._controllers = []
                form = await self.async_step_controller()
                return with_error(form, at_field(error, "base"))
        return await super().async_step_confirm(user_input)
