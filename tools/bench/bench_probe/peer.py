"""The same fades in pyartnet, without gamma, which is its cheapest way."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from itertools import batched, chain
import socket
import time
from typing import Final, override

from homeassistant.core import HomeAssistant
from pyartnet.base.channel import Channel
from pyartnet.fades.fade_linear import LinearFade
from pyartnet.impl_artnet.node import ArtNetNode

from .frames import FADE_FRAMES

_PIXELS_A_UNIVERSE: Final = 170

type _Lights = list[tuple[Channel, list[int]]]


class _CountingFade(LinearFade):
    steps = 0

    @override
    def calc_next_value(self) -> float:
        self.steps += 1
        return super().calc_next_value()


@asynccontextmanager
async def _node(
    colors: list[list[int]], pixels_a_light: int, fps: int
) -> AsyncIterator[tuple[ArtNetNode, _Lights]]:
    """Give a node that sends to a socket which nobody spends time reading."""
    with socket.socket(type=socket.SOCK_DGRAM) as sink:
        sink.bind(("127.0.0.1", 0))
        async with ArtNetNode.create(*sink.getsockname(), max_fps=fps) as node:
            lights = []
            for number, pixels in enumerate(
                batched(colors, _PIXELS_A_UNIVERSE, strict=False)
            ):
                universe, start = node.add_universe(number), 1
                for light in batched(pixels, pixels_a_light, strict=False):
                    values = list(chain.from_iterable(light))
                    lights.append((universe.add_channel(start, len(values)), values))
                    start += len(values)
            yield node, lights


def _fade_out(lights: _Lights, milliseconds: int) -> None:
    for channel, values in lights:
        channel.set_values(values).set_fade([0] * len(values), milliseconds)


async def peer_fade(
    hass: HomeAssistant,
    colors: list[list[int]],
    fps: int,
    fade_seconds: float,
    seconds: float,
) -> dict[str, float]:
    """Count all of the event loop's CPU, and the frames, for a part of a fade."""
    async with _node(colors, 1, fps) as (_, lights):
        _fade_out(lights, round(fade_seconds * 1000))
        counter = _CountingFade()
        counter.initialize(255, 0, round(fade_seconds * fps))
        lights[0][0].set_fade([counter, 0, 0], round(fade_seconds * 1000))
        await asyncio.sleep((fade_seconds - seconds) / 2)
        steps, cpu = counter.steps, time.thread_time()
        await asyncio.sleep(seconds)
        return {"cpu": time.thread_time() - cpu, "frames": counter.steps - steps}


async def peer_tight_loop(
    hass: HomeAssistant, colors: list[list[int]], pixels_a_light: int
) -> float:
    """Return the CPU to fill the universes' buffers for a frame. Nothing is sent."""
    async with _node(colors, pixels_a_light, FADE_FRAMES) as (node, lights):
        _fade_out(lights, 1000)
        # Its public way to step a fade sleeps between the frames.
        jobs = node._process_jobs  # noqa: SLF001
        cpu = time.thread_time()
        for _ in range(FADE_FRAMES):
            for job in jobs:
                job.process()
        return (time.thread_time() - cpu) / FADE_FRAMES
