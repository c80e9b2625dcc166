"""Lights a chain that is not set up yet, and past its end, in case it is longer."""

import asyncio
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, Final

from homeassistant.core import HomeAssistant, callback
from homeassistant.util.hass_dict import HassKey
import numpy as np
from numpy.typing import NDArray

from ..connection.destinations import async_check_destinations
from ..connection.kinds import kind_of
from ..connection.ports import async_same_port
from ..const import DOMAIN
from ..engine.bridge.errors import BridgeError, PicoFault, PortFault
from ..engine.bridge.link import Link
from ..engine.bridge.network.controller import Controller
from ..engine.bridge.pacer import Drawn, Pacer, sends_nonstop
from ..engine.timer import Timer
from ..settings import Hardware, Options

_LIT: Final[HassKey[set[Probe]]] = HassKey(f"{DOMAIN}_probes")
# Nobody has sized the supply yet; a USB socket gives 500 mA.
_BUDGET_MA: Final = 300
# How many groups past the end are lit: the most that the bridge can drive well.
_SURPLUSES: Final = (600, 200, 60, 20, 5, 1, 0)
# A dialog in a closed browser tab never ends.
_LONGEST_SECONDS: Final = 900


type Pattern = NDArray[np.uint8]

# Enough to tell one colour from a mix of several.
_COLORED_GROUPS: Final = 24
_DIM, _MARK, _BRIGHT = 6, 48, 128


def one_output(groups: int, order: str, output: int) -> Pattern:
    """Light one output of the first groups, whatever its colour is."""
    pattern = np.zeros((groups, len(order)), np.uint8)
    pattern[:_COLORED_GROUPS, output] = _MARK
    return pattern


def _group(order: str, colors: str, duty: int, *, colored: bool) -> list[int]:
    """Return one group's duties. Single-colour LEDs get every output."""
    return [duty if letter in colors or not colored else 0 for letter in order]


def ruler(groups: int, order: str, *, colored: bool) -> Pattern:
    """Light all groups dim green, each tenth blue and each hundredth white."""
    pattern = np.empty((groups, len(order)), np.uint8)
    pattern[:] = _group(order, "G", _DIM, colored=colored)
    pattern[9::10] = _group(order, "B", _MARK, colored=colored)
    pattern[99::100] = _group(order, "RGB", _MARK, colored=colored)
    return pattern


def end_mark(groups: int, order: str, last: int, *, colored: bool) -> Pattern:
    """Light all groups dim green, and the one with the number `last` bright red."""
    pattern = np.empty((groups, len(order)), np.uint8)
    pattern[:] = _group(order, "G", _DIM, colored=colored)
    pattern[last - 1] = _group(order, "R", _BRIGHT, colored=colored)
    return pattern


def within(pattern: Pattern, budget_ma: float, output_ma: float) -> Pattern:
    """Dim a pattern to a current, but not so far that a group could not be counted."""
    drawn_ma = int(pattern.sum()) * output_ma / 255
    step = min(max(int(_DIM * budget_ma / drawn_ma), 1), _DIM)
    return (pattern.astype(np.uint16) * step // _DIM).astype(np.uint8)


def with_run_length(hardware: Hardware, index: int, groups: int) -> Hardware:
    """Return a chain in which one data wire has another length."""
    total = hardware.geometry.groups + groups - hardware.lengths[index]
    runs = tuple(
        replace(run, groups=groups) if at == index else run
        for at, run in enumerate(hardware.runs)
    )
    return replace(
        hardware, geometry=replace(hardware.geometry, groups=total), runs=runs
    )


async def async_end_probes(
    hass: HomeAssistant, port: str, controllers: Sequence[Controller] = ()
) -> None:
    """Take a port, or controllers, back from a dialog that was left open."""
    for probe in list(hass.data.get(_LIT, ())):
        shares_one = any(each.output in probe.outputs for each in controllers)
        if shares_one or await async_same_port(hass, port, probe.port):
            await probe.async_darken()


@callback
def async_end_all_probes(hass: HomeAssistant) -> None:
    """Darken what any dialog has lit. Its next step would light it again."""
    for probe in hass.data.get(_LIT, ()):
        probe.stop()


class Probe:
    """One dialog's link to its bridge, and that link's source of frames."""

    def __init__(self, hass: HomeAssistant) -> None:
        self.port = ""
        self.outputs: set[object] = set()
        self._hass = hass
        self._frame = b""
        self._link: Link[Any] | None = None
        self._timeout = Timer(self.stop)
        # Which run is lit, and for how many groups.
        self._run = self._reach = 0
        self._ended = False

    async def async_show(
        self, hardware: Hardware, run: int, draw: Callable[[int], Pattern]
    ) -> None:
        """Show what `draw` makes for so many groups on one run, or raise why not."""
        lengths = hardware.lengths
        if not self._is_open or run != self._run or lengths[run] >= self._reach:
            await self._async_open(hardware, run)
        assert self._link is not None
        chip = hardware.geometry.chip
        power = Options.read({}, chip).for_rendering(hardware.geometry).power
        pattern = within(draw(self._reach), _BUDGET_MA, power.output_ma)
        before = bytes(sum(lengths[:run]) * len(chip.channels))
        self._frame = (before + pattern.tobytes()).ljust(len(self._frame), b"\0")
        self._link.pacer.request_frame()
        self._timeout.after(_LONGEST_SECONDS)

    @property
    def _is_open(self) -> bool:
        return self._timeout.is_set and bool(self._link and self._link.connected)

    async def _async_open(self, hardware: Hardware, run: int) -> None:
        # A run is counted from the Pico, whichever way its groups are numbered.
        forward = tuple(replace(each, reverse=False) for each in hardware.runs)
        hardware = replace(hardware, runs=forward)
        for surplus in _SURPLUSES:
            reach = hardware.lengths[run] + surplus
            longer = with_run_length(hardware, run, reach)
            if surplus > 1 and self._would_flash(longer):
                continue
            if longer.geometry.groups > kind_of(hardware).most_groups(
                hardware.geometry.chip
            ):
                continue
            try:
                # The universes past its end may be somebody else's.
                await async_check_destinations(self._hass, longer)
            except BridgeError:
                if surplus:
                    continue
                raise
            if (error := await self._async_connect(longer)) is None:
                self._run, self._reach = run, reach
                return
            await self.async_darken()
            if error.key is not PicoFault.CHAIN_TOO_LONG or not surplus:
                raise error

    def _would_flash(self, hardware: Hardware) -> bool:
        """Return whether frames this long let the chips start their own show."""
        chip, groups = hardware.geometry.chip, hardware.geometry.groups
        driver = kind_of(hardware).make(self._hass, hardware, Options()).driver
        if chip.own_cycle is None or not sends_nonstop(chip, driver):
            return False
        rest_ms = (driver.limit.seconds - chip.frame_seconds(groups)) * 1000
        return rest_ms > chip.own_cycle.longest_safe_rest_ms

    async def _async_connect(self, hardware: Hardware) -> BridgeError | None:
        await self.async_darken()
        await async_end_probes(self._hass, hardware.port, hardware.controllers)
        if self._ended:
            return BridgeError(PortFault.PORT_LOST)
        chip = hardware.geometry.chip
        options = Options.read({}, chip)
        bridge = kind_of(hardware).make(self._hass, hardware, options)
        self._frame = black = bytes(chip.frame_bytes(hardware.geometry.groups))
        tried = asyncio.Event()
        self._link = link = Link(
            Pacer(
                bridge.driver,
                chip,
                max_fps=options.max_fps,
                draw=lambda _: Drawn(self._frame),
            ),
            open_transport=bridge.open_transport,
            on_status=lambda _: tried.set(),
            last_frame=lambda _: black,
        )
        self.port = hardware.port
        self.outputs = {each.output for each in hardware.controllers}
        lit = self._hass.data.setdefault(_LIT, set())
        lit.add(self)
        task = link.start(
            partial(self._hass.async_create_background_task, name="check")
        )
        task.add_done_callback(lambda _: lit.discard(self))
        task.add_done_callback(lambda _: tried.set())
        await tried.wait()
        if link.connected:
            return None
        return link.error or BridgeError(PortFault.PORT_LOST)

    def stop(self) -> None:
        """Begin to send black and close the port."""
        self._timeout.cancel()
        if self._link is not None:
            self._link.stop()

    async def async_darken(self) -> None:
        """Send black, and close the port."""
        self.stop()
        if self._link is not None:
            await self._link.wait_until_stopped()

    @callback
    def async_end(self) -> None:
        """Darken without waiting, and never open the port again."""
        self._ended = True
        self.stop()
