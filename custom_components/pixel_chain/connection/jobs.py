"""Runs jobs that need a Pico's port to themselves, such as an install."""

import asyncio
from collections.abc import Awaitable, Callable
from contextlib import AbstractAsyncContextManager, nullcontext
from typing import Final

from homeassistant.core import HomeAssistant, callback

from ..engine.bridge.errors import BridgeError, PicoFault, PortFault
from ..engine.bridge.pico.installer import Files, read_firmware
from ..engine.bridge.port import Port
from .ports import USB_BAUDRATE, port_connector

type Job[T] = Callable[[Port, Files], Awaitable[T]]

_BUSY_PAUSES_SECONDS: Final = (0.1, 0.3, 0.6)


async def _async_open(hass: HomeAssistant, url: str) -> Port:
    connect = port_connector(hass, url, USB_BAUDRATE)
    # A link that was stopped while it opened or closed the port lets go a moment later.
    for pause in _BUSY_PAUSES_SECONDS:
        try:
            return await Port.open(connect)
        except BridgeError as error:
            if error.key is not PortFault.PORT_BUSY:
                raise
        await asyncio.sleep(pause)
    return await Port.open(connect)


async def async_run_job[T](
    hass: HomeAssistant, url: str, job: Job[T], loan: AbstractAsyncContextManager[None]
) -> T | BridgeError:
    """Run a job on a port, which is free for as long as `loan` lasts."""
    files = await hass.async_add_executor_job(read_firmware)
    try:
        async with loan:
            port = await _async_open(hass, url)
            try:
                return await job(port, files)
            finally:
                await port.close()
    except BridgeError as error:
        # Returned, as a dialog that was closed would never fetch an exception.
        return error


@callback
def async_start_job[T](
    hass: HomeAssistant, url: str, job: Job[T]
) -> asyncio.Task[T | BridgeError]:
    """Start a job on a port that no running chain uses."""
    return hass.async_create_background_task(
        async_run_job(hass, url, job, nullcontext()), "board job", eager_start=False
    )


def outcome[T](task: asyncio.Task[T | BridgeError]) -> T | BridgeError:
    """Return how a finished job ended."""
    return (
        BridgeError(PicoFault.INSTALL_INTERRUPTED)
        if task.cancelled()
        else task.result()
    )
