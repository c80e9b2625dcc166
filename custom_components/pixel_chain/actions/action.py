"""The record of an action on chains and segments, and the usual kind of handler."""

import asyncio
from collections.abc import Awaitable, Callable, Mapping, Sequence
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Any, Final

from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse

from ..engine.chain.commands import Request
from ..light import ViewLight
from ..light.targets import Target

type Fields = Mapping[str, Any]
type Handler = Callable[[Sequence[ViewLight], ServiceCall], Awaitable[ServiceResponse]]

# The action that is being handled, with its target as it was given.
TARGET: Final = ContextVar[Target]("target")


@dataclass(frozen=True, slots=True)
class Action:
    """An action's name and fields, and a handler that checks before it changes."""

    name: str
    fields: tuple[str, ...]
    handler: Handler
    response: SupportsResponse = SupportsResponse.NONE
    # Whether a segment is left out when an area reaches its chain too.
    outermost_only: bool = True
    # False for an action on the home, whose handler may be given no lights.
    needs_target: bool = True


def requesting(make_request: Callable[[ViewLight, Fields], Request]) -> Handler:
    """Return the handler that sends each light a request made from the fields."""

    async def handle(lights: Sequence[ViewLight], call: ServiceCall) -> None:
        target = TARGET.get()
        requests = [
            target.sparing(light, make_request(light, call.data)) for light in lights
        ]
        # Eager, to join the batch of this very turn.
        await asyncio.gather(
            *(
                call.hass.async_create_task(
                    light.coordinator.async_request(request, call.context),
                    eager_start=True,
                )
                for light, request in zip(lights, requests, strict=True)
            )
        )

    return handle
