"""The real link and driver, showing whatever frame a test gives them."""

import asyncio
from contextlib import suppress

from custom_components.pixel_chain.engine.bridge.link import Link
from custom_components.pixel_chain.engine.bridge.pacer import Drawn, Pacer
from custom_components.pixel_chain.engine.bridge.pico.driver import PicoDriver
from custom_components.pixel_chain.engine.bridge.port import Port
from custom_components.pixel_chain.engine.chips.models import CHIPS


class Host:
    """Use it with `async with`. `statuses` holds None, or an error's key."""

    def __init__(self, connect, chip, runs, *, power_on=None, board_id=None):
        self.chip = CHIPS[chip]
        self.moving = False
        self.statuses = []
        self.sent = []
        groups = sum(run.groups for run in runs)
        self.picture = bytes(self.chip.frame_bytes(groups))
        self.driver = PicoDriver(
            self.chip,
            runs,
            power_on=power_on or bytes(len(self.chip.channels)),
            board_id=board_id,
        )
        self.link = Link(
            Pacer(self.driver, self.chip, max_fps=120, draw=self.draw),
            open_transport=lambda: Port.open(connect),
            on_status=lambda error: self.statuses.append(error and error.key),
        )

    def draw(self, now):
        self.sent.append(self.picture() if self.moving else self.picture)
        return Drawn(self.sent[-1], self.moving)

    def show(self, picture):
        """Show a frame, or whatever a function returns for each one."""
        self.picture = picture
        self.moving = callable(picture)
        self.link.pacer.request_frame()

    async def __aenter__(self):
        self._task = asyncio.create_task(self.link.run())
        return self

    async def __aexit__(self, *_):
        self._task.cancel()
        with suppress(asyncio.CancelledError):
            await self._task
