"""Opens a bridge only to leave its chips black."""

import asyncio
from collections.abc import Awaitable, Callable
from typing import Final

from .driver import Driver, Transport
from .errors import BridgeError, PortFault
from .link import STALL_SECONDS

# A board may restart when its port opens, and a datagram may be lost. So black goes
# out three times, with these pauses after it.
_PAUSES_SECONDS: Final = (0.5, 0.5, 0.1)
_POLL_SECONDS: Final = 0.02


async def send_black[T: Transport](
    open_transport: Callable[[], Awaitable[T]], driver: Driver[T], size: int
) -> None:
    """Send black frames of this many bytes, or raise `BridgeError`."""
    transport = await open_transport()
    try:
        await driver.start(transport)
        listening = asyncio.create_task(driver.listen(lambda: None))
        try:
            for pause in _PAUSES_SECONDS:
                await _wait(listening, max(driver.send(bytes(size)), pause))
                await _until_taken(listening, transport, driver)
        finally:
            listening.cancel()
            await asyncio.gather(listening, return_exceptions=True)
    finally:
        await transport.close()


async def _wait(listening: asyncio.Task[None], seconds: float) -> None:
    """Let time pass, unless the bridge is lost meanwhile."""
    await asyncio.wait([listening], timeout=seconds)
    if listening.done():
        listening.result()


async def _until_taken[T: Transport](
    listening: asyncio.Task[None], transport: T, driver: Driver[T]
) -> None:
    # A board would fill up a packet that was cut short with whatever comes next.
    try:
        async with asyncio.timeout(STALL_SECONDS):
            while transport.backlog or not driver.can_send:
                await _wait(listening, _POLL_SECONDS)
    except TimeoutError:
        raise BridgeError(PortFault.PORT_STALLED) from None
