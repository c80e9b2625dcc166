"""The senders that live input admits, as people type or paste their addresses."""

from collections.abc import Iterable
from enum import auto
from functools import lru_cache
from ipaddress import IPv4Network, IPv6Network, ip_address, ip_network
import re
from typing import Final

from ..messages import FormError, InvalidInputError, quoted
from ..parsing.hosts import plain_address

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
_MOST_LETTERS: Final = 10_000
_SEPARATORS: Final = re.compile(r"[\s,;、]+")
_SPACED_SLASH: Final = re.compile(r" ?/ ?")


class _FormError(FormError):
    LIVE_SENDER_INVALID = auto()
    LIVE_SENDERS_TOO_MANY = auto()


def _network(field: str, word: str) -> Network:
    try:
        network = ip_network(word.strip("[]'\"").partition("%")[0], strict=False)
    except ValueError:
        network = None
    # No packet comes from these. Some would take 0.0.0.0 for "anyone".
    if network is None or network.is_multicast or network.is_unspecified:
        raise InvalidInputError(
            _FormError.LIVE_SENDER_INVALID, field, value=quoted(word)
        )
    if mapped := getattr(network.network_address, "ipv4_mapped", None):
        return ip_network((mapped, network.prefixlen - 96))
    return network


def parse_senders(field: str, text: str) -> list[Network]:
    """Return the networks that a text names, each once."""
    if len(text) > _MOST_LETTERS:
        raise InvalidInputError(
            _FormError.LIVE_SENDERS_TOO_MANY, field, max=f"{_MOST_LETTERS:,}"
        )
    text = plain_address(text)
    words = list(filter(None, _SEPARATORS.split(_SPACED_SLASH.sub("/", text))))
    # Separators alone must not pass for the empty list, which admits many.
    words = words or text.split()
    return list(dict.fromkeys(_network(field, word) for word in words))


def write_senders(networks: list[Network]) -> str:
    """Return the text that is stored, and shown again."""
    return ", ".join(
        str(each.network_address if each.num_addresses == 1 else each)
        for each in networks
    )


class Senders:
    """A list of addresses and networks. An empty one admits those of a home."""

    def __init__(self, networks: Iterable[Network]) -> None:
        self._networks = tuple(networks) or tuple(map(ip_network, _AT_HOME))
        # Reading an address costs more than reading its packet.
        self.admit = lru_cache(maxsize=64)(self._admit)

    def _admit(self, address: str) -> bool:
        parsed = ip_address(address)
        return any(parsed in network for network in self._networks)
