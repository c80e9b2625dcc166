"""What frames cost, and when they leave."""

import asyncio
from collections.abc import Callable
from itertools import pairwise
import statistics
import time
from typing import Any, Final
from unittest.mock import patch

from homeassistant.core import HomeAssistant

from custom_components.pixel_chain.coordinator import (
    PixelChainConfigEntry,
    PixelChainCoordinator,
)
from custom_components.pixel_chain.engine.bridge.pico.packets import (
    TRAILER,
    FrameEncoder,
)
from custom_components.pixel_chain.engine.bridge.port import Port
from custom_components.pixel_chain.engine.bridge.streams.protocols import (
    STREAM_PROTOCOLS,
)
from custom_components.pixel_chain.engine.chain.commands import Batch, Command, SetView
from custom_components.pixel_chain.engine.chain.state import ChainState
from custom_components.pixel_chain.engine.chain.views import CHAIN
from custom_components.pixel_chain.engine.render.player import Player

# A tight loop plays a fade of this many frames.
FADE_FRAMES: Final = 100
_EFFECT_SECONDS: Final = 10


def coordinator_of(hass: HomeAssistant, entry_id: str) -> PixelChainCoordinator:
    """Return a running chain's coordinator."""
    entry: PixelChainConfigEntry = hass.config_entries.async_get_known_entry(entry_id)
    return entry.runtime_data


async def watch_frames(hass: HomeAssistant, seconds: float) -> dict[str, Any]:
    """Count all of the event loop's CPU, and every chain's writes, for a while."""
    written: list[float] = []
    write = Port.write

    def noting_write(port: Port, data: bytes) -> None:
        written.append(time.monotonic())
        write(port, data)

    with patch.object(Port, "write", noting_write):
        began, cpu = time.monotonic(), time.thread_time()
        await asyncio.sleep(seconds)
        cpu, ended = time.thread_time() - cpu, time.monotonic()
    gaps = (later - earlier for earlier, later in pairwise(written))
    return {
        "began": began,
        "ended": ended,
        "cpu": cpu,
        "frames": len(written),
        "shortest_gap": min(gaps, default=None),
    }


def _player_like(coordinator: PixelChainCoordinator) -> Player:
    state = ChainState(coordinator.geometry)
    state.shape_views({CHAIN: coordinator.data.chain.shape}, 0)
    segments = coordinator.data.views.items()
    state.shape_views({key: view.shape for key, view in segments if key != CHAIN}, 0)
    state.restore(coordinator.data.look_of(coordinator.data.chain), 0)
    return Player(state, coordinator.player.options, 0)


def _encoder(coordinator: PixelChainCoordinator) -> Callable[[bytes], bytes]:
    hardware, chip = coordinator.hardware, coordinator.geometry.chip
    if protocol := STREAM_PROTOCOLS.get(hardware.bridge):
        return lambda frame: protocol.encode(frame, len(chip.channels))
    changes = FrameEncoder(chip, hardware.pico_runs)
    return lambda frame: b"".join(
        [*(request.encode(0, 0) for request in changes.encode(frame)), TRAILER]
    )


def _play(
    coordinator: PixelChainCoordinator, command: Command, seconds: float, frames: int
) -> float:
    """Return the CPU for a packet, over the seconds that follow a command."""
    player, encode, batch = _player_like(coordinator), _encoder(coordinator), Batch()
    batch.add(SetView(CHAIN, command))
    player.apply(batch, 0)
    moments = [seconds * frame / frames for frame in range(frames)]
    cpu = time.thread_time()
    for moment in moments:
        encode(player.frame(moment))
    return (time.thread_time() - cpu) / frames


async def tight_loop(hass: HomeAssistant, entry_id: str, fades: int) -> float:
    """Return the CPU to render and encode a frame of a copy of a chain fading out."""
    coordinator, fade = coordinator_of(hass, entry_id), Command(on=False, seconds=1)
    return statistics.mean(
        _play(coordinator, fade, 1, FADE_FRAMES) for _ in range(fades)
    )


async def effect_costs(
    hass: HomeAssistant, entry_id: str, frames: int
) -> dict[str, float]:
    """Return the CPU to render and encode a frame of each effect."""
    coordinator, costs = coordinator_of(hass, entry_id), {}
    for name, effect in coordinator.data.chain.effects.items():
        command, seconds = Command(effect=name), effect.seconds or _EFFECT_SECONDS
        costs[name] = statistics.median(
            _play(coordinator, command, seconds, frames) for _ in range(3)
        )
        await asyncio.sleep(0)
    return costs


async def look_cost(hass: HomeAssistant, entry_id: str, frames: int) -> float:
    """Return the CPU to render and encode a frame of what a chain shows now."""
    coordinator = coordinator_of(hass, entry_id)
    return statistics.median(
        _play(coordinator, Command(), _EFFECT_SECONDS, frames) for _ in range(3)
    )


async def frame_cost(hass: HomeAssistant, entry_id: str) -> float:
    """Return the CPU to render a frame of what a chain shows now."""
    player, costs = _player_like(coordinator_of(hass, entry_id)), []
    for moment in range(9):
        cpu = time.thread_time()
        player.frame(moment)
        costs.append(time.thread_time() - cpu)
    return statistics.median(costs)
