"""The benchmark's half inside Home Assistant: a custom integration that measures.

It is copied into the benchmark's own configuration folder, and never shipped.
"""

from collections.abc import Awaitable, Callable
from typing import Any, Final

from homeassistant.components import websocket_api
from homeassistant.core import HomeAssistant
from homeassistant.helpers.typing import ConfigType
import voluptuous as vol

from . import actions, callbacks, frames, history, memory, peer, requests, sensors

_MEASUREMENTS: Final[tuple[Callable[..., Awaitable[Any]], ...]] = (
    actions.time_actions,
    actions.time_setup,
    actions.wait_for_recorder,
    callbacks.light_changes,
    callbacks.longest_callbacks,
    frames.effect_costs,
    frames.frame_cost,
    frames.look_cost,
    frames.tight_loop,
    frames.watch_frames,
    history.paint_stream,
    memory.census,
    memory.empty_bounded_caches,
    memory.remember_few_looks,
    memory.traced_memory,
    peer.peer_fade,
    peer.peer_tight_loop,
    requests.request_cost,
    sensors.busy_sensors,
    sensors.time_changes,
)
_BY_NAME: Final = {each.__name__: each for each in _MEASUREMENTS}


@websocket_api.websocket_command(
    {
        vol.Required("type"): "bench_probe/run",
        vol.Required("name"): vol.In(list(_BY_NAME)),
        vol.Required("arguments"): dict,
    }
)
@websocket_api.async_response
async def _run(
    hass: HomeAssistant, connection: websocket_api.ActiveConnection, msg: dict[str, Any]
) -> None:
    result = await _BY_NAME[msg["name"]](hass, **msg["arguments"])
    connection.send_result(msg["id"], result)


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Offer the measurements over the websocket."""
    websocket_api.async_register_command(hass, _run)
    return True
