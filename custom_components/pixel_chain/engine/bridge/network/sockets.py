"""Resolves host names and opens unicast UDP sockets, without blocking."""

from collections.abc import Awaitable, Callable
from contextlib import suppress
from ipaddress import IPv4Address, IPv6Address, ip_address
import socket
from typing import Final

from ..errors import BridgeError
from .controller import ControllerFault

type Address = IPv4Address | IPv6Address
# Takes a name. Returns its addresses. For an unknown one, none or `OSError`.
type Resolver = Callable[[str], Awaitable[list[str]]]

# How long anyone waits for a name.
LOOK_UP_SECONDS: Final = 5

_BROADCAST: Final = IPv4Address("255.255.255.255")


async def look_up(host: str, resolve: Resolver) -> Address:
    """Return a host's address, or raise `BridgeError`."""
    with suppress(ValueError):
        return _unicast(ip_address(host))
    found: list[str] = []
    with suppress(OSError, UnicodeError):
        found = await resolve(host)
    if not found:
        raise BridgeError(ControllerFault.CONTROLLER_NOT_FOUND)
    # Most controllers listen on IPv4 alone. Of several addresses, always the same.
    addresses = map(ip_address, found)
    return _unicast(min(addresses, key=lambda each: (each.version, each.packed)))


def _unicast(address: Address) -> Address:
    address = getattr(address, "ipv4_mapped", None) or address
    if address.is_multicast or address.is_unspecified or address == _BROADCAST:
        raise BridgeError(ControllerFault.CONTROLLER_NOT_UNICAST)
    return address


def connect(address: Address, port: int) -> socket.socket:
    """Return a socket for one receiver, or raise `BridgeError`. Nothing is sent."""
    family = socket.AF_INET if address.version == 4 else socket.AF_INET6
    opened = None
    try:
        opened = socket.socket(family, socket.SOCK_DGRAM)
        opened.setblocking(False)
        opened.connect((str(address), port))
    except OSError as error:
        if opened is not None:
            opened.close()
        # This is how the system refuses a network's broadcast address.
        if isinstance(error, PermissionError):
            raise BridgeError(ControllerFault.CONTROLLER_NOT_UNICAST) from None
        raise BridgeError(ControllerFault.CONTROLLER_UNREACHABLE) from None
    return opened
