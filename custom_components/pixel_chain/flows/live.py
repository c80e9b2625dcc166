"""The fields and checks of the options page for live input."""

from collections.abc import Mapping
from enum import auto
import errno
from typing import Any, Final, NamedTuple

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers.selector import BooleanSelector, TextSelector
import ifaddr

from ..connection.destinations import Destination, async_destinations
from ..const import CONF_LIVE_SENDER, DOMAIN, LIVE_OFF
from ..engine.bridge.errors import BridgeError, Fault
from ..engine.bridge.network import e131
from ..engine.bridge.network.controller import MAX_UNIVERSE_SIZE
from ..engine.chain.geometry import Geometry, Layout
from ..engine.live.packets import LIVE_PROTOCOLS
from ..engine.live.window import LiveWindow
from ..live.ports import LIVE_CHANNELS, async_try_port, read_window
from ..live.senders import parse_senders, write_senders
from ..messages import FormError, InvalidInputError
from ..parsing.values import Limits
from ..settings import Hardware
from .forms import Field, Fields, at_field, choice_of

_PROTOCOL: Final = "live_protocol"
_PORT: Final = "live_port"
_START: Final = "live_start"
_SIZE: Final = "live_universe_size"
_CHANNELS: Final = "live_channels"
# Stored while the protocol is off: the one that the start and the port were set for.
_LAST_PROTOCOL: Final = "live_last_protocol"


class _FormError(FormError):
    LIVE_START_OUT_OF_RANGE = auto()
    LIVE_PORT_TAKEN = auto()
    LIVE_E131_PORT_TAKEN = auto()
    LIVE_PORT_FORBIDDEN = auto()
    LIVE_PORT_HAS_OTHER_PROTOCOL = auto()
    LIVE_OVERLAPS = auto()


_FIELDS: Final[Fields] = {
    _PROTOCOL: Field(choice_of(_PROTOCOL, (LIVE_OFF, *LIVE_PROTOCOLS))),
    _PORT: Field.whole(Limits(1, 65_535), may_be_empty=True),
    # Its range depends on the protocol, and is checked with it.
    _START: Field.whole(Limits(0, 2**32)),
    _SIZE: Field.whole(Limits(1, MAX_UNIVERSE_SIZE), may_be_empty=True),
    _CHANNELS: Field(choice_of(_CHANNELS, LIVE_CHANNELS)),
    CONF_LIVE_SENDER: Field(
        TextSelector(),
        lambda name, text: write_senders(parse_senders(name, text)),
        may_be_empty=True,
    ),
    "live_timeout": Field.number(Limits(0.1, 86_400), "s"),
    "live_gamma": Field(BooleanSelector()),
}


def live_fields(hardware: Hardware) -> Fields:
    """Return the fields. A chain of separate outputs takes bytes, not pixels."""
    if hardware.geometry.layout is Layout.SEPARATE:
        return {name: field for name, field in _FIELDS.items() if name != _CHANNELS}
    return _FIELDS


def follow_protocol(before: Mapping[str, Any], given: dict[str, Any]) -> dict[str, Any]:
    """Reset an untouched start or port that was meant for the previous protocol."""
    old = LIVE_PROTOCOLS.get(_protocol_meant(before))
    new = LIVE_PROTOCOLS.get(given[_PROTOCOL])
    if old is None or new is None or old is new:
        return given
    followed = dict(given)
    if old.has_universes != new.has_universes and given[_START] == before.get(_START):
        followed[_START] = 1
    if given.get(_PORT) == before.get(_PORT) == old.port:
        del followed[_PORT]
    return followed


def remember_protocol(
    before: Mapping[str, Any], options: Mapping[str, Any]
) -> dict[str, Any]:
    """Return the options, which name the last protocol while live input is off."""
    kept = {name: value for name, value in options.items() if name != _LAST_PROTOCOL}
    last = _protocol_meant(before)
    if options.get(_PROTOCOL) == LIVE_OFF != last and (
        options.get(_START, 1) == before.get(_START, 1)
    ):
        kept[_LAST_PROTOCOL] = last
    return kept


def _protocol_meant(options: Mapping[str, Any]) -> str:
    protocol: str = options.get(_LAST_PROTOCOL) or options.get(_PROTOCOL, LIVE_OFF)
    return protocol


def check_live_room(
    hass: HomeAssistant,
    entry: ConfigEntry,
    geometry: Geometry,
    options: Mapping[str, Any],
) -> None:
    """Refuse new universes or channels that are another chain's, or do not exist."""
    if (window := read_window(geometry, options)) is None:
        return
    allowed, needed = window.protocol.addresses, window.addresses
    old = read_window(Hardware.read(entry.data).geometry, entry.options)
    if (
        old is not None
        and (old.protocol, old.port) == (window.protocol, window.port)
        and needed[0] in old.addresses
        and needed[-1] in old.addresses
    ):
        return
    if needed[0] not in allowed or needed[-1] not in allowed:
        raise InvalidInputError(
            _FormError.LIVE_START_OUT_OF_RANGE,
            _START,
            protocol=window.protocol.title,
            min=allowed[0],
            max=f"{allowed.stop - len(needed):,}",
        )
    for other in hass.config_entries.async_entries(DOMAIN, include_ignore=False):
        if other is not entry:
            _check_beside(window, other)


async def async_check_live(
    hass: HomeAssistant, entry: ConfigEntry, options: Mapping[str, Any]
) -> None:
    """Refuse a new port or new universes on which the chain cannot listen."""
    hardware = Hardware.read(entry.data)
    window = read_window(hardware.geometry, options)
    if window is None or window == read_window(hardware.geometry, entry.options):
        return
    check_live_room(hass, entry, hardware.geometry, options)
    try:
        await async_check_feedback(hass, entry, hardware, options)
    except BridgeError as error:
        raise at_field(error, _PORT) from None
    try:
        async_try_port(hass, window.port)
    except OSError as error:
        key = _FormError.LIVE_PORT_FORBIDDEN
        if error.errno == errno.EADDRINUSE:
            # LedFx binds E1.31's port to send, and cannot be given another.
            is_e131 = window.port == e131.PORT
            key = (
                _FormError.LIVE_E131_PORT_TAKEN
                if is_e131
                else _FormError.LIVE_PORT_TAKEN
            )
        raise InvalidInputError(key, _PORT, port=window.port) from None


def _check_beside(window: LiveWindow, other: ConfigEntry) -> None:
    theirs = read_window(Hardware.read(other.data).geometry, other.options)
    if theirs is None or theirs.port != window.port:
        return
    if theirs.protocol is not window.protocol:
        key = _FormError.LIVE_PORT_HAS_OTHER_PROTOCOL
    elif window.overlaps(theirs.addresses):
        key = _FormError.LIVE_OVERLAPS
    else:
        return
    raise InvalidInputError(
        key,
        _PORT,
        name=other.title,
        port=window.port,
        protocol=theirs.protocol.title,
        first=theirs.addresses[0],
        last=theirs.addresses[-1],
    )


class _Fault(Fault):
    LIVE_HEARS_ITSELF = auto()


class _Relay(NamedTuple):
    """A chain that listens, and what it sends to this computer."""

    window: LiveWindow
    outputs: list[tuple[Destination, range]]

    def feeds(self, other: _Relay) -> bool:
        window = other.window
        return any(
            LIVE_PROTOCOLS[destination.protocol] is window.protocol
            and destination.controller.port == window.port
            and window.overlaps(addresses)
            for destination, addresses in self.outputs
        )


def _own_addresses() -> set[str]:
    return {
        each.ip if isinstance(each.ip, str) else each.ip[0]
        for adapter in ifaddr.get_adapters()
        for each in adapter.ips
    }


async def _async_relay(
    hass: HomeAssistant, hardware: Hardware, options: Mapping[str, Any], own: set[str]
) -> _Relay | None:
    if (window := read_window(hardware.geometry, options)) is None:
        return None
    channels = len(hardware.geometry.chip.channels)
    outputs = [
        (each, each.universes or range(1, each.controller.groups * channels + 1))
        for each in await async_destinations(hass, hardware)
        if each.address is not None
        and (each.address.is_loopback or str(each.address).partition("%")[0] in own)
    ]
    return _Relay(window, outputs)


async def async_check_feedback(
    hass: HomeAssistant,
    entry: ConfigEntry,
    hardware: Hardware,
    options: Mapping[str, Any],
) -> None:
    """Raise `BridgeError` if a chain would hear its own frames, even if relayed."""
    if not hardware.controllers:
        return
    own = await hass.async_add_executor_job(_own_addresses)
    if (ours := await _async_relay(hass, hardware, options, own)) is None:
        return
    unreached = [
        relay
        for other in hass.config_entries.async_entries(DOMAIN, include_ignore=False)
        if other is not entry
        and (
            relay := await _async_relay(
                hass, Hardware.read(other.data), other.options, own
            )
        )
    ]
    reached = [ours]
    while reached:
        if (relay := reached.pop()).feeds(ours):
            raise BridgeError(_Fault.LIVE_HEARS_ITSELF)
        reached += filter(relay.feeds, unreached)
        unreached = [each for each in unreached if not relay.feeds(each)]
