"""The UDP ports on which chains take live pixels."""

from collections.abc import Mapping
import errno
from functools import partial
import os
from typing import Any, Final

from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..engine.bridge.network.controller import usual_universe_size
from ..engine.chain.geometry import Geometry, Layout
from ..engine.chain.views import CHAIN
from ..engine.live.listener import Hearer, Listener, bind
from ..engine.live.packets import LIVE_PROTOCOLS
from ..engine.live.window import LiveWindow, PixelFormat
from ..engine.render.live import stream_pixels
from ..settings import Options, read_shapes

_LISTENERS: Final[HassKey[dict[int, Listener]]] = HassKey(f"{DOMAIN}_listeners")

# A pixel's bytes for each value of `live_channels`. None leaves it to the stream.
LIVE_CHANNELS: Final = {"auto": None, "rgb": 3, "rgbw": 4}
_WIDTHS: Final = (3, 4)


def _formats(geometry: Geometry, options: Options, pixels: int) -> list[PixelFormat]:
    """Return the formats that the options leave open, the assumed one first."""
    chosen, own = LIVE_CHANNELS[options.live_channels], len(geometry.chip.channels)
    if geometry.layout is Layout.SEPARATE:
        return [PixelFormat(1, options.live_universe_size or usual_universe_size(own))]
    widths = [chosen or own]
    # Bytes that also make whole pixels of the chain's own are just a longer frame.
    if not chosen:
        widths += [each for each in _WIDTHS if each < own or each * pixels % own]
    return list(
        dict.fromkeys(
            PixelFormat(width, options.live_universe_size or usual_universe_size(each))
            for width in widths
            for each in (width, *_WIDTHS)
        )
    )


def read_window(geometry: Geometry, stored: Mapping[str, Any]) -> LiveWindow | None:
    """Return what a chain with these options listens to, if anything."""
    options = Options.read(stored, geometry.chip)
    if (protocol := LIVE_PROTOCOLS.get(options.live_protocol)) is None:
        return None
    pixels = stream_pixels(read_shapes(stored, {}, geometry.lights)[CHAIN])
    assumed, *others = _formats(geometry, options, pixels)
    if not protocol.has_universes:
        size = assumed.universe_size
        others = [each for each in others if each.universe_size == size]
    return LiveWindow(
        protocol=protocol,
        port=options.live_port or protocol.port,
        start=options.live_start,
        pixels=pixels,
        width=assumed.width,
        universe_size=assumed.universe_size,
        other_formats=tuple(others),
    )


@callback
def async_try_port(hass: HomeAssistant, port: int) -> None:
    """Raise `OSError` unless a port is ours, or could be."""
    if port not in hass.data.get(_LISTENERS, ()):
        bind(port).close()


@callback
def async_listen(
    hass: HomeAssistant, window: LiveWindow, hearer: Hearer
) -> CALLBACK_TYPE:
    """Pass a port's packets on, or raise `OSError`. Return what ends that."""
    listeners = hass.data.setdefault(_LISTENERS, {})
    if (listener := listeners.get(window.port)) is None:
        listener = listeners[window.port] = Listener(window.protocol, window.port)
    elif listener.protocol is not window.protocol:
        raise OSError(errno.EADDRINUSE, os.strerror(errno.EADDRINUSE))
    listener.hearers.append(hearer)
    return partial(_leave, listeners, window.port, hearer)


def _leave(listeners: dict[int, Listener], port: int, hearer: Hearer) -> None:
    listeners[port].hearers.remove(hearer)
    if not listeners[port].hearers:
        listeners.pop(port).close()
