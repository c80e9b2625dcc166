"""The requests of one turn of the event loop, and who waits for them."""

import asyncio
from collections import defaultdict

from homeassistant.core import Context

from ..chain.commands import Batch, Command, Request, SetLight, SetView
from ..chain.state import ChainState


class Turn:
    """One batch in the making."""

    def __init__(self, cause: Context | None) -> None:
        """Start with no request."""
        # The action behind all its requests, if there is only one.
        self.cause = cause
        self.batch = Batch()
        self.is_empty = True
        self.done = asyncio.Event()
        self.error: Exception | None = None
        self._lone_calls: list[tuple[str, SetLight | SetView]] = []

    def add(self, request: Request, cause: Context | None, *, lone: bool) -> None:
        """Take a request. `lone` says that its action named this light alone."""
        self.batch.add(request)
        self.is_empty = False
        if lone and cause and isinstance(request, (SetLight, SetView)):
            self._lone_calls.append((cause.id, request))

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
