"""The steps that find a Pico, plan its wiring and install its firmware."""

import asyncio
from enum import auto
from os.path import realpath
from typing import Any, Final, override

from homeassistant.components import usb
from homeassistant.config_entries import SOURCE_USB, ConfigFlowResult
from homeassistant.const import CONF_NAME, CONF_PORT
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.service_info.usb import UsbServiceInfo

from ..connection import Job, async_start_job, outcome
from ..connection.ports import async_check_port, redact_port
from ..const import BRIDGE_PICO, CONF_BOARD_ID, CONF_BRIDGE, CONF_LENGTH, CONF_RUNS
from ..engine.bridge.errors import BridgeError, PicoFault, PortFault
from ..engine.bridge.pico.driver import check_board
from ..engine.bridge.pico.installer import Files, Plan, inspect, install
from ..engine.bridge.pico.packets import Hello
from ..engine.bridge.port import Port
from ..firmware import MAX_RUNS
from ..messages import Abort, Phrase, as_markdown, async_phrase
from ..parsing.values import Limits
from .check import CheckSteps
from .forms import Field, at_field, showing, with_error
from .runs import (
    data_resistor,
    pin_fields,
    pin_values,
    read_runs,
    stored_runs,
    suggest_runs,
    wiring_rows,
)

# With these there is no board to look at, and the chain keeps the one that it has.
_PORT_GONE: Final = {
    PortFault.PORT_MISSING,
    PortFault.PORT_TIMEOUT,
    PortFault.HOST_UNKNOWN,
    PortFault.SOCKET_REFUSED,
}
_RUNS_ON_A_PHONE: Final = 2


class _Abort(Abort):
    PORT_NOT_FREE = auto()


class _Phrase(Phrase):
    REPLACES_FIRMWARE = auto()
    REPLACES_PROGRAM = auto()


def _describe_plan(hass: HomeAssistant, plan: Plan) -> str:
    """Return a list of what an install would replace."""
    items = [
        async_phrase(hass, _Phrase.REPLACES_FIRMWARE, folder=folder)
        for folder in plan.stale_folders
    ]
    if plan.copy is not None:
        items.insert(0, async_phrase(hass, _Phrase.REPLACES_PROGRAM, copy=plan.copy))
    return "\n".join(f"- {item}" for item in items)


class PicoSteps(CheckSteps):
    """`runs`, `pins`, `wiring`, `board`, then perhaps `replace` and the install.

    No byte goes to the port before the user has confirmed `board`.
    """

    def __init__(self) -> None:
        super().__init__()
        self._run_count = 1
        self._found: Hello | Plan | BridgeError | None = None
        self._pause: asyncio.Task[None] | None = None

    @callback
    @override
    def async_remove(self) -> None:
        """Give the port back to the chain, however the dialog ends."""
        super().async_remove()
        self._end_pause()

    def _end_pause(self) -> None:
        if self._pause is not None:
            self._pause.cancel()
            self._pause = None

    @override
    async def async_step_usb(self, discovery_info: UsbServiceInfo) -> ConfigFlowResult:
        """Offer a MicroPython board that nothing uses yet."""
        await self.async_set_unique_id(
            usb.usb_unique_id_from_service_info(discovery_info)
        )
        # Only a board that the user chose to ignore has an entry with this id.
        self._abort_if_unique_id_configured()
        try:
            port = await async_check_port(self.hass, discovery_info.device)
        except BridgeError:
            return self.async_abort(reason=_Abort.PORT_NOT_FREE)
        self.data = {CONF_BRIDGE: BRIDGE_PICO, CONF_PORT: port}
        name = f"Raspberry Pi Pico {discovery_info.serial_number or ''}"
        self.context["title_placeholders"] = {CONF_NAME: name.strip()}
        return await self.async_step_user()

    @override
    async def async_step_review(self) -> ConfigFlowResult:
        """Drop a discovered board's id, as a chain outlives its board."""
        if self.source == SOURCE_USB:
            await self.async_set_unique_id(None)
        return await super().async_step_review()

    async def async_step_runs(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask how many pins feed the chain."""
        most = min(MAX_RUNS, self.data[CONF_LENGTH])

        async def take(given: dict[str, Any]) -> ConfigFlowResult:
            self._run_count = given[CONF_RUNS]
            return await self.async_step_pins()

        fields = {CONF_RUNS: Field.whole(Limits(1, most))}
        values = {CONF_RUNS: min(len(self.hardware.pico_runs) or 1, most)}
        return await self.async_page("runs", fields, values, user_input, take)

    async def async_step_pins(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for each run's pin and length."""
        count, length = self._run_count, self.data[CONF_LENGTH]

        async def take(given: dict[str, Any]) -> ConfigFlowResult:
            self.data[CONF_RUNS] = stored_runs(read_runs(given, count, length))
            return await self.async_step_wiring()

        values = pin_values(suggest_runs(self.hardware.pico_runs, count, length))
        page = await self.async_page(
            "pins", pin_fields(count, length), values, user_input, take, length=length
        )
        if count > _RUNS_ON_A_PHONE and "base" in (errors := page["errors"] or {}):
            # The page is longer than the screen, so a wrong sum stands at both ends.
            errors[f"groups_{count}"] = errors["base"]
        return page

    async def async_step_wiring(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Show what to wire where."""
        if user_input is None:
            hardware = self.hardware
            return self.async_show_form(
                step_id="wiring",
                last_step=False,
                **showing(
                    None,
                    rows=wiring_rows(hardware.pico_runs),
                    resistor=data_resistor(self.hass, hardware.geometry.chip),
                ),
            )
        if hello := await self._async_connected_board():
            return await self._async_take_board(hello)
        outage = await self.async_outage()
        if outage and outage.key in _PORT_GONE and CONF_BOARD_ID in self.data:
            return await self.async_step_review()
        return await self.async_step_board()

    async def _async_connected_board(self) -> Hello | None:
        """Return the board that drives this chain on the chosen port right now."""
        connection = self.connection
        if connection and await connection.async_uses_port(self.hardware.port):
            return connection.board
        return None

    async def async_step_board(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for leave to interrupt the board."""
        if user_input is not None:
            return await self.async_step_inspect()
        return self._show_board(None)

    def _show_board(self, error: BridgeError | None) -> ConfigFlowResult:
        # The chain's greeting would fill the input of a board that runs another
        # program, and MicroPython would then never see the installer's Ctrl-C.
        if self.connection and (self._pause is None or self._pause.done()):
            self._pause = self.connection.async_leave_alone(self.hardware.port)
        return self.async_show_form(
            step_id="board",
            last_step=False,
            **showing(
                at_field(error, "base") if error else None,
                port=as_markdown(redact_port(self.hardware.port)),
            ),
        )

    async def async_step_inspect(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Find out what is on the board."""
        return self._show_job("inspect", inspect)

    async def async_step_replace(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Name what the install would replace."""
        if user_input is not None:
            return await self.async_step_install()
        assert isinstance(self._found, Plan)
        replaced = _describe_plan(self.hass, self._found)
        return self.async_show_form(
            step_id="replace", last_step=False, **showing(None, replaced=replaced)
        )

    async def async_step_install(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Install and verify the firmware."""

        async def job(port: Port, files: Files) -> Hello:
            return (await install(port, files, self.async_update_progress))[1]

        return self._show_job("install", job)

    def _show_job(self, step_id: str, job: Job[Hello | Plan]) -> ConfigFlowResult:
        """Start a job or show its progress. Closing the dialog cancels it."""
        task = self.async_get_progress_task() or self._start_job(job)
        if not task.done():
            return self.async_show_progress(
                step_id=step_id, progress_action=step_id, progress_task=task
            )
        self._found = outcome(task)
        return self.async_show_progress_done(next_step_id="found")

    def _start_job[T](self, job: Job[T]) -> asyncio.Task[T | BridgeError]:
        if self.connection is None:
            return async_start_job(self.hass, self.hardware.port, job)
        return self.connection.async_start_job(self.hardware.port, job)

    async def async_step_found(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Go on from what a job has found."""
        match self._found:
            case Hello() as hello:
                return await self._async_take_board(hello)
            case Plan(copy=None, stale_folders=()):
                return await self.async_step_install()
            case Plan():
                return await self.async_step_replace()
            case error:
                return self._show_board(error)

    async def _async_take_board(self, hello: Hello) -> ConfigFlowResult:
        self._end_pause()
        hardware = self.hardware
        try:
            check_board(hello, hardware.geometry.chip, hardware.pico_runs)
        except BridgeError as error:
            return await self._async_ask_again(error)
        self.data[CONF_BOARD_ID] = hello.board_id
        await self._async_withdraw_offer()
        return await self.async_step_review()

    async def _async_ask_again(self, error: BridgeError) -> ConfigFlowResult:
        """Go back to the form whose answer this board cannot follow."""
        match error.key:
            case PicoFault.CHAIN_TOO_LONG:
                form = await self.async_step_chips()
            case PicoFault.TOO_MANY_RUNS:
                form = await self.async_step_runs()
            case PicoFault.PIN_UNUSABLE:
                form = await self.async_step_pins()
            case _:
                return self._show_board(error)
        return with_error(form, at_field(error, "base"))

    async def _async_withdraw_offer(self) -> None:
        """Take this board off the list of discovered devices."""
        flows = self.hass.config_entries.flow
        port = self.hardware.port
        paths = port, await self.hass.async_add_executor_job(realpath, port)
        for flow in flows.async_progress_by_init_data_type(
            UsbServiceInfo, lambda found: found.device in paths
        ):
            if flow["handler"] == self.handler and flow["flow_id"] != self.flow_id:
                flows.async_abort(flow["flow_id"])
