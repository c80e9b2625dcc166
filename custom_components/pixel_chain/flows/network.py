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
import voluptuous as vol

from ..connection.destinations import async_address_of, async_check_destinations
from ..connection.feedback import async_check_feedback
from ..connection.wled import async_known_wleds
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
from .fields import Field, Fields, ranges_of, schema_of, taken
from .forms import Excerpt, asking, at_field, number_box, with_error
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
        fields[_UNIVERSE_SIZE] = Field.whole(sizes)
    if is_first:
        fields[_CONTROLLERS] = Field.whole(Limits(1, MAX_CONTROLLERS))
    return fields


def _controller_values(old: Hardware | None, index: int, chip: Chip) -> dict[str, Any]:
    """Return what those fields open with: the chain's earlier controller, if any."""
    size = usual_universe_size(len(chip.channels))
    usual = {_UNIVERSE: 1, _UNIVERSE_SIZE: size, _CONTROLLERS: 1}
    if old is None or index >= len(old.controllers):
        return usual
    controller = old.controllers[index]
    values = asdict(controller) | {
        CONF_HOST: host_text(controller, NETWORK_PROTOCOLS[old.bridge].port),
        _CONTROLLERS: len(old.controllers),
    }
    # What was only usual for the old chip follows the new one.
    if controller.universe_size == usual_universe_size(len(old.geometry.chip.channels)):
        values[_UNIVERSE_SIZE] = size
    return values


def _run_form(length_field: str, controller: Controller) -> vol.Schema:
    """Return the fields for the groups on a controller."""
    return vol.Schema(
        {
            vol.Optional(length_field, default=controller.groups): number_box(),
            vol.Optional(CONF_REVERSE, default=controller.reverse): BooleanSelector(),
        }
    )


def _at_its_field(error: BridgeError) -> InvalidInputError:
    return at_field(error, _FIELD_OF.get(error.key, CONF_HOST))


class NetworkSteps(CheckSteps):
    """`controller` and `run` for each controller. Their lengths become the chain's."""

    # The controller that is being asked about.
    _controller: Controller

    def __init__(self) -> None:
        """Start with no controller."""
        super().__init__()
        self._controller_count = 1
        self._controllers: list[Controller] = []
        self._wled: Wled | None = None
        self._typed: dict[str, Any] = {}
        self._back_for_details = False

    @property
    def _protocol(self) -> NetworkProtocol:
        return NETWORK_PROTOCOLS[self.data[CONF_BRIDGE]]

    @property
    def _old(self) -> Hardware | None:
        entry = self.entry
        if entry is None or entry.data[CONF_BRIDGE] not in NETWORK_PROTOCOLS:
            return None
        return Hardware.read(entry.data)

    async def async_step_network(self) -> ConfigFlowResult:
        """Begin with the first controller."""
        if self._back_for_details:
            self._back_for_details = False
            return await self.async_step_review()
        self._controllers, self._typed = [], {}
        return await self.async_step_controller()

    async def async_step_controller(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask where the next controller is."""
        if user_input is None:
            return await self._async_show_controller(None)
        self._typed = user_input
        try:
            await self._async_take_controller(taken({}, self._fields(), user_input))
        except InvalidInputError as error:
            return await self._async_show_controller(error)
        except BridgeError as error:
            return await self._async_show_controller(_at_its_field(error))
        return await self.async_step_run()

    def _fields(self, *, offers_wleds: bool = True) -> Fields:
        return _controller_fields(
            self._protocol,
            self.hardware.geometry.chip,
            async_known_wleds(self.hass) if offers_wleds else {},
            is_first=not self._controllers,
        )

    def _values(self) -> dict[str, Any]:
        chip = self.hardware.geometry.chip
        return _controller_values(self._old, len(self._controllers), chip)

    def _which_controller(self) -> str:
        if self._controller_count == 1:
            return ""
        number, count = len(self._controllers) + 1, self._controller_count
        return async_phrase(
            self.hass, _Phrase.CONTROLLER_OF_SEVERAL, number=number, count=count
        )

    async def _async_show_controller(
        self, error: InvalidInputError | None
    ) -> ConfigFlowResult:
        # A refused host is corrected as text. The picker would drop it to take another.
        as_text = error is not None and bool(self._typed.get(CONF_HOST))
        fields = self._fields(offers_wleds=not as_text)
        form = schema_of(fields, self._values() | self._typed)
        if error is not None:
            form = Excerpt(form, self._typed, *dict.fromkeys((error.field, CONF_HOST)))
        asked = asking(
            "controller",
            form,
            error,
            which=self._which_controller() if self._controllers else "",
            protocol=self._protocol.title,
            port=self._protocol.port,
            **ranges_of(fields),
        )
        return self.async_show_form(last_step=False, **asked)

    async def _async_take_controller(self, given: dict[str, Any]) -> None:
        values = self._values() | given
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
            universe_size=values[_UNIVERSE_SIZE],
            wled=bool(self._wled or is_wled),
        )
        # Unless its length is settled, only its first universe is sure to be needed.
        settled = self._controller_count == 1 and self._wled is None
        await self._async_check(self._controller.groups if settled else 1)

    async def _async_find_wled(self, host: str, port: int) -> Wled | None:
        address = await async_address_of(self.hass, host)
        connect(address, port).close()
        chip = self.hardware.geometry.chip
        return await Wled.async_find(self.hass, address, self._protocol, chip)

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
        rest = self.data[CONF_LENGTH] - sum(each.groups for each in self._controllers)
        if self._wled is not None and earlier is None:
            return min(self._wled.most_groups, self._most_groups)
        same_count = self._old and len(self._old.controllers) == self._controller_count
        if earlier and same_count and to_come > 1:
            return earlier
        return max(-(-rest // to_come), 1)

    @property
    def _most_groups(self) -> int:
        """The most that leave one for each controller that is still to come."""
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
                return await self._async_show_controller(_at_its_field(fault))
            else:
                reverse = user_input[CONF_REVERSE]
                run = replace(self._controller, groups=groups, reverse=reverse)
                return await self._async_add(run)
        form = _run_form(field, self._controller)
        form = self.add_suggested_values_to_schema(form, user_input)
        # The list of settings would push an error off a phone's screen.
        found = "" if error else self._describe_controller()
        which = self._which_controller()
        asked = asking("run", form, error, which=which, found=found, most=f"{most:,}")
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
        self._typed = {}
        if len(self._controllers) < self._controller_count:
            return await self.async_step_controller()
        asked_before = self._asks_for_group_lights and self.hardware.geometry.lights
        self.data[CONF_RUNS] = stored_runs(self._controllers)
        self.data[CONF_LENGTH] = sum(each.groups for each in self._controllers)
        self.data.setdefault(CONF_SENDER_ID, random_uuid_hex())
        # A WLED undoes its panel's wiring by itself, and takes plain rows.
        matrix = self._wled and self._wled.status.matrix
        if matrix and self._controller_count == 1 and run.groups >= 2 * matrix[0]:
            self.found_options[CONF_COLUMNS] = matrix[0]
        if self._asks_for_group_lights and self.hardware.geometry.lights > asked_before:
            # The chain has turned out longer than was said.
            self._back_for_details = True
            return await self.async_step_details()
        return await self.async_step_review()

    @override
    async def async_step_confirm(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Look again, as another dialog may have taken a controller meanwhile."""
        if user_input is not None:
            try:
                await self._async_check_all(self.hardware)
            except BridgeError as error:
                await self._probe.async_darken()
                form = await self.async_step_network()
                return with_error(form, at_field(error, "base"))
        return await super().async_step_confirm(user_input)
