"""Sensors that change when the benchmark wants them to."""

import asyncio
from itertools import count
import time
from typing import Any, Final

from homeassistant.core import HomeAssistant

from .frames import watch_frames

_ATTRIBUTES: Final = {"unit_of_measurement": "%"}


def _set(hass: HomeAssistant, entity_id: str, number: int) -> None:
    """Give a sensor a percentage that lies far from its last."""
    hass.states.async_set(entity_id, str(10 + number * 37 % 89), _ATTRIBUTES)


async def time_changes(
    hass: HomeAssistant, entity_id: str, changes: int, pause: float
) -> list[float]:
    """Change a sensor after each pause, and return when."""
    moments = []
    for number in range(changes):
        await asyncio.sleep(pause)
        moments.append(time.monotonic())
        _set(hass, entity_id, number)
    return moments


async def busy_sensors(
    hass: HomeAssistant, entity_ids: list[str], per_second: float, seconds: float
) -> dict[str, Any]:
    """Watch the frames while each sensor changes so often, all at different moments."""
    began, gap = hass.loop.time(), 1 / (per_second * len(entity_ids))

    async def change() -> None:
        for number in count():
            turn, index = divmod(number, len(entity_ids))
            _set(hass, entity_ids[index], turn + index)
            await asyncio.sleep(began + (number + 1) * gap - hass.loop.time())

    changing = hass.async_create_background_task(change(), "busy sensors")
    try:
        return await watch_frames(hass, seconds)
    finally:
        changing.cancel()
