"""The requests of one turn of the event loop, and who waits for them."""

import asyncio
from collections import defaultdict
from typing import Final

from homeassistant.core import Context

from ..engine.chain.commands import Batch, Command, Request, SetLight, SetView
from ..engine.chain.state import ChainState

_WAITING_AT_A_GATE: Final = 512


class Turn:
    """One batch in the making."""

    def __init__(self, cause: Context | None) -> None:
        """Start with no request."""
        # The action behind all its requests, if there is only one.
        self.cause = cause
        self.batch = Batch()
        self.is_empty = True
        self.error: Exception | None = None
        # Each lets so many go on, as waking thousands takes too long for one callback.
        self._gates = [asyncio.Event()]
        self._waiting = 0
        self._lone_calls: list[tuple[str, SetLight | SetView]] = []

    def add(self, request: Request, cause: Context | None, *, lone: bool) -> None:
        """Take a request. `lone` says that its action named this light alone."""
        self.batch.add(request)
        self.is_empty = False
        if lone and cause and isinstance(request, (SetLight, SetView)):
            self._lone_calls.append((cause.id, request))

    async def wait(self) -> None:
        """Wait for `finish`, and raise what applying the batch has raised."""
        self._waiting += 1
        if self._waiting % _WAITING_AT_A_GATE == 0:
            self._gates.append(asyncio.Event())
        await self._gates[-1].wait()
        if self.error is not None:
            raise self.error

    def finish(self) -> None:
        """Let those who wait go on."""
        self._gates.pop(0).set()
        if self._gates:
            asyncio.get_running_loop().call_soon(self.finish)

    def leave_sweeps_to_views(self, state: ChainState) -> None:
        """Of equal lone calls with one cause, keep only the outermost lights'.

        That is how Assist acts on an area.
        """
        if not self.batch.views:
            return
        sweeps = defaultdict[tuple[str, Command], list[SetLight | SetView]](list)
        for cause_id, request in self._lone_calls:
            sweeps[cause_id, request.command].append(request)
        for requests in sweeps.values():
            keys = [each.view_key for each in requests if isinstance(each, SetView)]
            if not keys or len(requests) == 1:
                continue
            outermost, covered = state.outermost(keys)
            for key in set(keys) - outermost:
                self.batch.views.pop(key, None)
            for request in requests:
                if isinstance(request, SetLight) and covered[request.index]:
                    self.batch.lights.pop(request.index, None)
