"""What the soak does to a board. Each fault ends by itself."""

import asyncio
from collections.abc import Awaitable, Callable
from random import Random
from typing import Final

from .boards import Board


async def unplug(board: Board, seconds: float) -> None:
    """Pull the plug."""
    await board.unplug()
    await asyncio.sleep(seconds)
    await board.plug_in()


async def stall(board: Board, seconds: float) -> None:
    """Stop reading."""
    board.listen(listening=False)
    await asyncio.sleep(seconds)
    board.listen(listening=True)


async def chatter(board: Board, seconds: float) -> None:
    """Talk nonsense without pause."""
    nonsense = Random(seconds)
    for _ in range(round(seconds * 100) + 1):
        board.say(nonsense.randbytes(1024))
        await asyncio.sleep(0.01)


async def reboot(board: Board, _seconds: float) -> None:
    """Reset with the port open."""
    await board.boot()


async def garble(board: Board, _seconds: float) -> None:
    """Flip a bit on the line."""
    board.garbles = True


FAULTS: Final[tuple[Callable[[Board, float], Awaitable[None]], ...]] = (
    unplug,
    stall,
    chatter,
    reboot,
    garble,
)
