"""Gathers the requests of one turn of the event loop into one batch."""

import asyncio
from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import product
from typing import Final, Protocol

from homeassistant.const import SERVICE_TOGGLE
from homeassistant.core import Context

from ..engine.chain.commands import Batch, Command, Notify, Request, SetLight, SetView
from ..engine.chain.slow import SlowRequest
from ..engine.chain.state import ChainState
from .states import Listeners

# Turns of the event loop from a scene's start until its lights have been called.
_TURNS_OF_A_SCENE: Final = 3


class Apply(Protocol):
    """Carries a batch out."""

    def __call__(self, batch: Batch, *, send: bool) -> list[Hashable]:
        """Return the changed topics. With `send`, the batch's frame goes out first."""


class Recorder(Protocol):
    """Hears of each batch that one user causes, to let them undo it."""

    user_id: str

    def prepare(self) -> None:
        """Take note of the state just before a batch."""

    def record(self) -> None:
        """Take note of the state just after that batch."""


@dataclass(slots=True)
class SceneInProgress:
    """A scene whose looks are back, and whose own calls are still to come."""

    context_id: str
    # What those calls will say to each view, which is done already.
    done: dict[str, Command]


@dataclass(slots=True)
class Turn:
    """The batch of one turn of the event loop, and the actions that wait for it."""

    # The action behind all its requests, if there is only one.
    cause: Context | None
    batch: Batch = field(default_factory=Batch)
    is_empty: bool = True
    # The calls that each named one light, by context and by what they switch on to.
    # For a toggle or "off" that is None.
    sweeps: dict[tuple[str, Hashable], list[SetLight | SetView]] = field(
        default_factory=dict
    )
    written: asyncio.Event = field(default_factory=asyncio.Event)
    error: Exception | None = None

    async def wait(self) -> None:
        """Wait until the batch's states are written, and raise what it has raised."""
        await self.written.wait()
        if self.error is not None:
            raise self.error

    def drop_commands_covered_by_a_view(self, state: ChainState) -> None:
        """Treat equal calls with one cause as `light/targets.py` treats an area.

        Assist calls each light of an area by itself, so they first meet here.
        """
        for (_, values), requests in self.sweeps.items():
            keys = {each.view_key for each in requests if isinstance(each, SetView)}
            if not keys or len(requests) == 1:
                continue
            outermost, covered = state.outermost(keys)
            if values is None:
                for key in keys - outermost:
                    self.batch.views.pop(key, None)
            for request in requests:
                if isinstance(request, SetLight) and covered[request.index]:
                    self.batch.lights.pop(request.index, None)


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
        self.scene: SceneInProgress | None = None
        self.recorders: list[Recorder] = []
        self._loop = loop
        self._state = state
        self._listeners = listeners
        self._apply = apply
        self._send_frame = send_frame
        self._turn: Turn | None = None
        # The requests that are being prepared, the earliest first.
        self._slow: list[SlowRequest] = []

    def join(
        self, request: Request | None, cause: Context | None, *, lone: str | None = None
    ) -> Turn:
        """Add a request to this turn. `lone` is its `Target.lone_call`."""
        if (
            self.recorders
            and (pending := self._turn)
            and cause is not pending.cause
            and (self._recorders_of(cause) or self._recorders_of(pending.cause))
        ):
            # In a shared batch, nobody could tell whose change is which.
            self.apply_pending()
        if (turn := self._turn) is None:
            turn = self._turn = Turn(cause)
            self._loop.call_soon(self.apply_pending)
        elif cause is not turn.cause:
            turn.cause = None
        if request is not None:
            turn.batch.add(request)
            turn.is_empty = False
            if lone and cause and isinstance(request, (SetLight, SetView)):
                said, values = request.command, None
                if said.on and lone != SERVICE_TOGGLE:
                    values = said.brightness, said.rgbw, said.effect
                turn.sweeps.setdefault((cause.id, values), []).append(request)
            for slow in self._slow:
                slow.note(request, self._loop.time())
        return turn

    @contextmanager
    def preparing(self, request: SetView | Notify) -> Iterator[SlowRequest]:
        """Track the requests that overtake a slow one, until its `join_late`."""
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
            self._listeners.wake(self._apply_for(cause, batch, send=False), cause)
        turn = self.join(None, cause)
        for request in requests:
            turn.batch.add(request)
            turn.is_empty = False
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
            if batch.views:
                turn.drop_commands_covered_by_a_view(self._state)
            if batch.lights or batch.views or batch.paints:
                self.scene = None
            if not turn.is_empty:
                topics = self._apply_for(turn.cause, batch, send=True)
        except Exception as error:  # noqa: BLE001 - raised again in each action
            turn.error = error
        self._listeners.wake(topics, turn.cause, turn.written)

    def _recorders_of(self, cause: Context | None) -> list[Recorder]:
        user_id = cause and cause.user_id
        return [each for each in self.recorders if each.user_id == user_id]

    def _apply_for(
        self, cause: Context | None, batch: Batch, *, send: bool
    ) -> list[Hashable]:
        recorders = self._recorders_of(cause)
        for recorder in recorders:
            recorder.prepare()
        topics = self._apply(batch, send=send)
        for recorder in recorders:
            recorder.record()
        return topics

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
