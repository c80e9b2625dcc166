"""Gathers the requests of one turn of the event loop into one batch."""

import asyncio
from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import product
from typing import Final, Protocol

from homeassistant.core import Context

from ..engine.chain.commands import Batch, Command, Notify, Request, SetView
from ..engine.chain.slow import SlowRequest
from ..engine.chain.state import ChainState
from .listeners import Listeners
from .turn import Turn

# Turns of the event loop from a scene's start until its lights have been called.
_TURNS_OF_A_SCENE: Final = 3


class Apply(Protocol):
    """Carries a batch out."""

    def __call__(self, batch: Batch, *, send: bool) -> list[Hashable]:
        """Return the topics that it has changed. With `send`, its frame goes first."""


@dataclass(slots=True)
class SceneInProgress:
    """A scene whose looks are back, and whose own calls are still to come."""

    context_id: str
    # What those calls will say to each view, which is done already.
    done: dict[str, Command]


class Batches:
    """Applies each turn's batch from `call_soon`, with no waiting window."""

    def __init__(
        self,
        loop: asyncio.AbstractEventLoop,
        state: ChainState,
        listeners: Listeners,
        apply: Apply,
        send_frame: Callable[[], None],
    ) -> None:
        """Start with nothing asked."""
        self.scene: SceneInProgress | None = None
        self._loop = loop
        self._state = state
        self._listeners = listeners
        self._apply = apply
        self._send_frame = send_frame
        self._turn: Turn | None = None
        # The requests that are being prepared, the earliest first.
        self._slow: list[SlowRequest] = []

    def join(
        self, request: Request | None, cause: Context | None, *, lone: bool = False
    ) -> Turn:
        """Add a request to this turn. `lone` says that its action named one light."""
        if (turn := self._turn) is None:
            turn = self._turn = Turn(cause)
            self._loop.call_soon(self.apply_pending)
        elif cause is not turn.cause:
            turn.cause = None
        if request is not None:
            turn.add(request, cause, lone=lone)
            for slow in self._slow:
                slow.note(request, self._loop.time())
        return turn

    @contextmanager
    def preparing(self, request: SetView | Notify) -> Iterator[SlowRequest]:
        """Follow the requests that overtake one, until it is given to `join_late`."""
        self._slow.append(slow := SlowRequest(self._state, request))
        try:
            yield slow
        finally:
            if slow in self._slow:
                self._slow.remove(slow)

    def join_late(
        self, slow: SlowRequest, requests: Sequence[Request], cause: Context
    ) -> Turn:
        """Add a slow request's outcome, which overtakes only those asked before it."""
        for earlier, request in product(self._slow[: self._slow.index(slow)], requests):
            earlier.note(request, self._loop.time())
        if len(requests) > 1:
            # The others build on the first, which they cannot in one batch with it.
            first, *requests = requests
            (batch := Batch()).add(first)
            self._listeners.wake(self._apply(batch, send=False), cause)
        turn = self.join(None, cause)
        for request in requests:
            turn.add(request, cause, lone=False)
        # Or each of an action's hundreds of targets would take note of the others.
        self._slow.remove(slow)
        return turn

    def apply_pending(self) -> None:
        """Apply what has been asked so far."""
        if (turn := self._turn) is None:
            return
        self._turn, batch = None, turn.batch
        topics: list[Hashable] = []
        try:
            turn.leave_sweeps_to_views(self._state)
            if batch.lights or batch.views or batch.paints:
                self.scene = None
            if not turn.is_empty:
                topics = self._apply(batch, send=True)
        except Exception as error:  # noqa: BLE001 - raised again in each action
            turn.error = error
        self._listeners.wake(topics, turn.cause, turn.finish)

    def begin_scene(self, looks: Batch, scene: SceneInProgress, cause: Context) -> None:
        """Apply a scene's looks at once. The frame waits for the scene's own calls."""
        self.apply_pending()
        for slow, (key, command) in product(self._slow, looks.views.items()):
            slow.note(SetView(key, command), self._loop.time())
        topics = self._apply(looks, send=False)
        self.scene = scene
        self._send_scene(scene, _TURNS_OF_A_SCENE)
        self._listeners.wake(topics, cause)

    def _send_scene(self, scene: SceneInProgress, turns: int) -> None:
        if turns:
            self._loop.call_soon(self._send_scene, scene, turns - 1)
            return
        self.apply_pending()
        # Or else a batch of the scene's has sent the frame.
        if self.scene is scene:
            self._send_frame()
