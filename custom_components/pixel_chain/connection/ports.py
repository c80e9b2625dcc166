"""Checks, names and opens serial ports and their URLs."""

import asyncio
from collections.abc import Coroutine
from contextlib import suppress
import os
from pathlib import Path
import stat
from typing import Any, Final
from urllib.parse import parse_qsl, urlsplit

from homeassistant.components import usb
from homeassistant.components.diagnostics import REDACTED
from homeassistant.const import CONF_PORT
from homeassistant.core import HomeAssistant
import serialx
from serialx.common import UnknownUriScheme, get_uri_handler

from ..const import DOMAIN
from ..engine.bridge.errors import BridgeError, PortFault
from ..engine.bridge.port import CLOSE_TIMEOUT, Connect, Port, SocketStreams, Streams
from ..hooks import Feature, async_guard

# A board's own USB port ignores the rate; a serial proxy in between may not.
USB_BAUDRATE: Final = 115_200

_TCP_SCHEMES: Final = {"socket", "tcp", "rfc2217"}
_SECRET_PARAMETERS: Final = {"key", "noise_psk", "password"}


def redact_port(port: str) -> str:
    """Return a port for diagnostics. Any part of a URL may hold a secret."""
    scheme, separator, _ = port.partition("://")
    return f"{scheme}://{REDACTED}" if separator else port


def name_port(port: str) -> str:
    """Return a port's name for a notice, without the secrets of a URL."""
    if "://" not in port:
        return port
    try:
        url = urlsplit(port)
    except ValueError:
        return redact_port(port)
    place = f"{url.scheme}://{url.netloc.rpartition('@')[2]}"
    # An ESPHome device can have several ports.
    name = dict(parse_qsl(url.query)).get("port_name")
    return f"{place} ({name})" if name else place


def port_connector(hass: HomeAssistant, port: str, baudrate: int) -> Connect:
    """Return the function that opens a port."""

    async def connect() -> Streams | SocketStreams:
        # After a reboot, the same path may lead to somebody's Zigbee stick.
        for user in await _async_other_users(hass, port):
            # An entry may only be waiting for its turn to be set up.
            if user.active or user.config_entry_id is not None:
                raise BridgeError(PortFault.PORT_USED_BY_OTHER, name=user.title)
        guard = await async_guard(hass, Feature.SOCKET_TIMEOUT)
        opening = serialx.open_serial_connection(url=port, baudrate=baudrate)
        if "://" not in port:
            return await _async_open_shielded(hass, opening)
        reader, writer = await opening
        if port.partition("://")[0].lower() not in _TCP_SCHEMES:
            return reader, writer
        tcp = guard.require(lambda: guard.module.socket_of(writer.transport))
        return reader, writer, tcp

    return connect


async def _async_open_shielded(
    hass: HomeAssistant, opening: Coroutine[Any, Any, Streams]
) -> Streams:
    """Await a device's opening. If cancelled, let it finish and close the port.

    The opening runs in a thread that cannot be stopped. Cancelled, serialx would hold
    the port a while longer, or log the opening's failure as an error.
    """
    task = hass.async_create_background_task(opening, "open port")

    async def discard() -> None:
        with suppress(Exception):
            await Port(*await task).close()

    try:
        await asyncio.wait([task])
    except asyncio.CancelledError:
        closing = hass.async_create_background_task(discard(), "close port")
        await asyncio.wait([closing], timeout=CLOSE_TIMEOUT)
        raise
    return task.result()


async def async_check_port(
    hass: HomeAssistant, text: str, entry_id: str | None = None
) -> str:
    """Return the port to store for what a user gave, without opening it.

    Raises `BridgeError` if it is no serial port, or if anything other than the
    entry `entry_id` is set up to use it.
    """
    port = await hass.async_add_executor_job(_checked, text.strip())
    for entry in hass.config_entries.async_entries(DOMAIN, include_ignore=False):
        if entry.entry_id != entry_id and await async_same_port(
            hass, port, entry.data.get(CONF_PORT, "")
        ):
            raise BridgeError(PortFault.PORT_USED_BY_CHAIN, name=entry.title)
    if users := await _async_other_users(hass, port):
        raise BridgeError(PortFault.PORT_USED_BY_OTHER, name=users[0].title)
    return port


async def async_same_port(hass: HomeAssistant, one: str, other: str) -> bool:
    """Return whether two paths or URLs lead to the same port."""
    return bool(one and other) and await hass.async_add_executor_job(
        lambda: _identity(one) == _identity(other)
    )


async def _async_other_users(
    hass: HomeAssistant, port: str
) -> list[usb.SerialPortConsumer]:
    device = usb.SerialDevice(
        device=port, serial_number=None, manufacturer=None, description=None
    )
    users = await usb.async_get_serial_port_consumers(hass, [device])
    disabled = {
        entry.entry_id
        for entry in hass.config_entries.async_entries()
        if entry.disabled_by
    }
    # Home Assistant cuts the query off the URLs that it reports.
    spellings = {port, port.partition("?")[0]} if "://" in port else {port}
    return [
        user
        for path, path_users in users.items()
        for user in path_users
        if user.domain != DOMAIN and user.config_entry_id not in disabled
        for spelling in spellings
        if await async_same_port(hass, spelling, path)
    ]


def _identity(port: str) -> object:
    with suppress(ValueError):
        if "://" not in port:
            return os.path.realpath(port)
        url = urlsplit(port)
        host = "127.0.0.1" if url.hostname == "localhost" else url.hostname
        if url.scheme in _TCP_SCHEMES:
            return host, url.port
        query = {
            each for each in parse_qsl(url.query) if each[0] not in _SECRET_PARAMETERS
        }
        return url.scheme, host, url.port, url.path, query
    return port


def _checked(port: str) -> str:
    if not port:
        raise BridgeError(PortFault.PORT_EMPTY)
    return _checked_url(port) if "://" in port else _checked_path(port)


def _checked_url(port: str) -> str:
    try:
        url = urlsplit(port)
        if not url.scheme:
            raise BridgeError(PortFault.URL_UNKNOWN_SCHEME)
        if get_uri_handler(port).strip_uri_scheme:
            return _checked_path(port.partition("://")[2])
        if url.scheme in _TCP_SCHEMES and not (url.hostname and url.port):
            raise BridgeError(PortFault.URL_INCOMPLETE)
    except UnknownUriScheme:
        raise BridgeError(PortFault.URL_UNKNOWN_SCHEME) from None
    except ValueError:
        raise BridgeError(PortFault.URL_INCOMPLETE) from None
    return port


def _checked_path(port: str) -> str:
    path = Path(port)
    try:
        mode = path.stat().st_mode
    except PermissionError:
        raise BridgeError(PortFault.PORT_NOT_PERMITTED) from None
    except OSError, ValueError:
        raise BridgeError(PortFault.PORT_MISSING) from None
    if stat.S_ISDIR(mode):
        raise BridgeError(PortFault.PORT_IS_FOLDER)
    if not stat.S_ISCHR(mode):
        raise BridgeError(PortFault.PORT_IS_FILE)
    # A by-id path stays the same when the board is plugged in elsewhere.
    return usb.get_serial_by_id(str(path.absolute()))
