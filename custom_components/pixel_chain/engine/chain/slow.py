"""Keeps a request whose text or image is slow to prepare behind later requests."""

from collections.abc import Collection
from dataclasses import replace

import numpy as np

from .commands import Command, Notify, Paint, Request, SetLight, SetView, Tune
from .lights import EFFECT_MIXED, Index
from .plan import cut_ranges, part_of
from .state import ChainState
from .views import View


class SlowRequest:
    """Notes what is asked of a view's lights while its request is being prepared."""

    def __init__(self, state: ChainState, request: SetView | Notify) -> None:
        self._state = state
        self.request = request
        self._lights = _lights_of(state.views[request.view_key], request)
        self._replaced = np.zeros(len(state.lights), np.bool_)
        self._switched_off = self._replaced.copy()
        # The latest brightness for the view, and for each view or light inside it.
        self._dimmed: dict[str | int, int] = {}
        self._speed: float | None = None
        # The notifications that belong on top of it, and when each ends.
        self._above: list[tuple[Notify, float]] = []

    def note(self, later: Request, now: float) -> None:
        """Take note of a request that came after this one."""
        if isinstance(later, SetLight):
            target: str | int = later.index
            lights = np.array([later.index])
        elif isinstance(later, SetView | Paint | Tune | Notify) and (
            view := self._state.views.get(later.view_key)
        ):
            target, lights = view.key, view.lights
            if isinstance(later, Notify) and later.id is None:
                lights = _lights_of(view, later)
        else:
            return
        match self.request, later:
            case Notify() as own, Notify():
                self._note_notification(own, later, lights, now)
            case SetView(), SetView(_, command) | SetLight(_, command):
                self._note_command(target, command.normalized(), lights)
            case SetView(), Paint() if later.positions.max() < len(lights):
                self._replaced[_without(lights[later.positions], later.spared)] = True
            case SetView(key), Tune(_, tuned) if key == target:
                self._speed = tuned.get("speed", self._speed)

    def _note_command(self, target: str | int, command: Command, lights: Index) -> None:
        lights = _without(lights, command.spared)
        self._switched_off[lights] = not command.on
        if command.sets_look or command.effect not in (None, EFFECT_MIXED):
            self._replaced[lights] = True
        elif command.on and command.brightness:
            if np.isin(self._lights, lights).all():
                self._dimmed = {self.request.view_key: command.brightness}
            elif np.isin(lights, self._lights).all():
                self._dimmed[target] = command.brightness

    def _note_notification(
        self, own: Notify, later: Notify, lights: Index, now: float
    ) -> None:
        if not later.seconds:
            if later.id in {None, own.id} and np.isin(self._lights, lights).all():
                self._replaced[_without(lights, later.spared)] = True
        elif own.id is not None and (later.view_key, later.id) == (
            own.view_key,
            own.id,
        ):
            self._replaced[lights] = True
        elif later.priority == own.priority and np.isin(lights, self._lights).any():
            self._above.append((later, now + later.seconds))

    def finish(
        self, request: SetView | Notify, running: Collection[Notify], now: float
    ) -> list[Request]:
        """Return the requests that leave the lights as if nothing had been slow.

        `request` is the prepared one, and `running` the chain's notifications.
        """
        taken = self._replaced | self._switched_off
        if taken[_without(self._lights, self._state.unused.tolist())].all():
            return []
        spared = frozenset(self._lights[taken[self._lights]].tolist())
        if isinstance(request, Notify):
            again = (
                replace(later, seconds=ends - now)
                for later, ends in self._above
                if ends > now and any(later is each for each in running)
            )
            return [replace(request, spared=request.spared | spared), *again]
        command = request.command._replace(spared=request.command.spared | spared)
        if self._speed is not None and command.tuning:
            command = command._replace(
                tuning=replace(command.tuning, speed=self._speed)
            )
        requests: list[Request] = [replace(request, command=command)]
        for target, brightness in self._dimmed.items():
            dim = Command(brightness=brightness, seconds=command.seconds, spared=spared)
            if isinstance(target, str):
                requests.append(SetView(target, dim))
            elif target not in spared:
                requests.append(SetLight(target, dim))
        return requests


def _lights_of(view: View, request: SetView | Notify) -> Index:
    ranges = request.ranges if isinstance(request, Notify) else ()
    return part_of(view.shape, cut_ranges(ranges, view.shape.size)).lights


def _without(lights: Index, spared: Collection[int]) -> Index:
    return lights[~np.isin(lights, list(spared))] if spared else lights
