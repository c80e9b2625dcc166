"""Which addresses are heard."""

from collections.abc import Iterable
from functools import lru_cache
from ipaddress import IPv4Network, IPv6Network, ip_address, ip_network
from typing import Final

type Network = IPv4Network | IPv6Network

# Loopback, private and link-local. `is_private` would add the reserved ranges.
_AT_HOME: Final = (
    "127.0.0.0/8",
    "10.0.0.0/8",
    "172.16.0.0/12",
    "192.168.0.0/16",
    "169.254.0.0/16",
    "::1",
    "fc00::/7",
    "fe80::/10",
)


class Senders:
    """A list of addresses and networks. An empty one admits those of a home."""

    def __init__(self, networks: Iterable[Network]) -> None:
        """Take the networks."""
        self._networks = tuple(networks) or tuple(map(ip_network, _AT_HOME))
        # Reading an address costs more than reading its packet.
        self.admit = lru_cache(maxsize=64)(self._admit)

    def _admit(self, address: str) -> bool:
        parsed = ip_address(address)
        return any(parsed in network for network in self._networks)
