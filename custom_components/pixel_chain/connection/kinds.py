"""One record for each kind of bridge. No other module branches on their names."""

from collections.abc import Awaitable, Callable, Sequence
from dataclasses import dataclass
from enum import auto
from functools import partial
from typing import Any, Final
from uuid import NAMESPACE_OID, uuid5

from homeassistant.const import CONF_HOST, CONF_PORT
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ConfigEntryError

from ..const import BRIDGE_PICO, CONF_BAUDRATE, DOMAIN
from ..engine.bridge.driver import Driver, Transport
from ..engine.bridge.network.driver import NetworkDriver, Outlet, Outlets
from ..engine.bridge.network.e131 import Source
from ..engine.bridge.network.protocols import NETWORK_PROTOCOLS, NetworkProtocol
from ..engine.bridge.pico.driver import PicoDriver
from ..engine.bridge.pico.virtual import VirtualBridge
from ..engine.bridge.port import Port
from ..engine.bridge.streams.driver import StreamDriver
from ..engine.bridge.streams.protocols import STREAM_PROTOCOLS, StreamProtocol
from ..engine.chain.geometry import MAX_LIGHTS
from ..engine.chips.chip import Chip
from ..engine.render.encoder import uniform_group
from ..firmware.protocol import MAX_FRAME
from ..messages import Refusal
from ..parsing.colors import parse_color
from ..settings import Hardware, Options
from .destinations import async_resolve
from .ports import USB_BAUDRATE, port_connector


class _Refusal(Refusal):
    BRIDGE_UNKNOWN = auto()


@dataclass(frozen=True, slots=True)
class Bridge[T: Transport]:
    """One chain's bridge, with nothing opened yet."""

    open_transport: Callable[[], Awaitable[T]]
    driver: Driver[T]
    # Takes up changed options, with the transport open.
    configure: Callable[[Options], None] = lambda _: None
    # The driver again, if it talks to a real board that runs our firmware.
    pico: PicoDriver | None = None
    # The simulated chips, if there are no real ones.
    virtual: VirtualBridge | None = None
    # The driver again, if it sends to network controllers, and the way to each.
    network: NetworkDriver | None = None
    outlets: Sequence[Outlet] = ()
    # Whether the board has shown itself to be one that has colours of its own.
    has_own_show: Callable[[], bool] = lambda: False


def _port_and_board(hardware: Hardware) -> set[str]:
    return {name for name in (hardware.port, hardware.board_id) if name}


@dataclass(frozen=True, kw_only=True, slots=True)
class BridgeKind:
    """A kind of bridge: its factory, set-up fields and abilities."""

    make: Callable[[HomeAssistant, Hardware, Options], Bridge[Any]]
    # The set-up fields that say where and how it is reached.
    fields: tuple[str, ...] = ()
    # The first of the set-up steps that only this kind has.
    own_step: str | None = None
    default_baudrate: int = USB_BAUDRATE
    max_groups: int = MAX_LIGHTS
    # Of a frame, where that ends a chain sooner.
    max_bytes: int | None = None
    # Whether the bridge runs our firmware, which has updates and a colour for power-on.
    has_firmware: bool = False
    # If not every board takes four bytes a group: the firmwares that do.
    rgbw_firmwares: str | None = None
    # Whether the bridge shows colours of its own when our frames stop.
    has_own_show: bool = False
    # What a bridge is known by. Two wirings that share one lead to the same bridge.
    addresses: Callable[[Hardware], set[str]] = _port_and_board
    simulated: bool = False

    def most_groups(self, chip: Chip) -> int:
        """Return the most groups of these chips that this kind of bridge carries."""
        if self.max_bytes is None:
            return self.max_groups
        return min(self.max_groups, self.max_bytes // len(chip.channels))


def _power_on_group(hardware: Hardware, options: Options) -> bytes:
    """Return the bytes for each group until the Pico hears from Home Assistant."""
    geometry = hardware.geometry
    color, _ = parse_color("power_on_color", options.power_on_color, geometry.channels)
    return uniform_group(
        geometry, options.for_rendering(geometry, hardware.lengths), color
    )


def _make_pico(
    hass: HomeAssistant, hardware: Hardware, options: Options
) -> Bridge[Port]:
    driver = PicoDriver(
        hardware.geometry.chip,
        hardware.pico_runs,
        power_on=_power_on_group(hardware, options),
        board_id=hardware.board_id,
    )
    return Bridge(
        partial(Port.open, port_connector(hass, hardware.port, USB_BAUDRATE)),
        driver,
        configure=lambda new: driver.set_power_on(_power_on_group(hardware, new)),
        pico=driver,
    )


def _make_virtual(
    _hass: HomeAssistant, hardware: Hardware, _options: Options
) -> Bridge[Port]:
    chip = hardware.geometry.chip
    virtual = VirtualBridge(chip, hardware.geometry.groups)
    dark = bytes(len(chip.channels))
    driver = PicoDriver(chip, virtual.runs, power_on=dark, board_id=None)
    return Bridge(partial(Port.open, virtual.connect), driver, virtual=virtual)


def _stream_kind(protocol: StreamProtocol) -> BridgeKind:
    def make(hass: HomeAssistant, hardware: Hardware, options: Options) -> Bridge[Port]:
        geometry = hardware.geometry
        baudrate = hardware.baudrate or protocol.default_baudrate
        driver = StreamDriver(protocol, geometry.chip, geometry.groups, baudrate)

        def configure(new: Options) -> None:
            driver.current_limited = new.max_current > 0

        configure(options)
        connect = port_connector(hass, hardware.port, baudrate)
        return Bridge(
            partial(Port.open, connect),
            driver,
            configure=configure,
            has_own_show=lambda: driver.heard_wled,
        )

    return BridgeKind(
        make=make,
        fields=(CONF_PORT, CONF_BAUDRATE),
        default_baudrate=protocol.default_baudrate,
        max_groups=protocol.max_groups or MAX_LIGHTS,
        max_bytes=protocol.max_bytes,
        rgbw_firmwares=protocol.rgbw_firmwares,
        has_own_show=protocol.has_own_show,
    )


def _network_kind(protocol: NetworkProtocol) -> BridgeKind:
    def make(
        hass: HomeAssistant, hardware: Hardware, options: Options
    ) -> Bridge[Outlets]:
        source = Source(uuid5(NAMESPACE_OID, hardware.sender_id).bytes, "Pixel Chain")
        chip, controllers = hardware.geometry.chip, hardware.controllers
        resolve = partial(async_resolve, hass)
        outlets = [Outlet(each, protocol, source, resolve) for each in controllers]
        driver = NetworkDriver(chip, controllers, protocol.keep_alive_seconds)

        def configure(new: Options) -> None:
            for each in outlets:
                each.releases_when_off = each.controller.is_released_by(new.when_off)

        configure(options)
        return Bridge(
            Outlets(outlets).open, driver, configure, network=driver, outlets=outlets
        )

    return BridgeKind(
        make=make,
        fields=(CONF_HOST, *(("universe",) if protocol.universes else ())),
        own_step="network",
        addresses=lambda hardware: {each.host for each in hardware.controllers},
    )


# In the order of the set-up form.
BRIDGES: Final = {
    BRIDGE_PICO: BridgeKind(
        make=_make_pico,
        fields=(CONF_PORT,),
        own_step="runs",
        has_firmware=True,
        max_bytes=MAX_FRAME,
    ),
    **{name: _stream_kind(protocol) for name, protocol in STREAM_PROTOCOLS.items()},
    **{name: _network_kind(protocol) for name, protocol in NETWORK_PROTOCOLS.items()},
    "virtual": BridgeKind(make=_make_virtual, simulated=True, max_bytes=MAX_FRAME),
}


def kind_of(hardware: Hardware) -> BridgeKind:
    """Return a chain's kind of bridge. A later release may have stored another."""
    if hardware.bridge not in BRIDGES:
        raise ConfigEntryError(
            translation_domain=DOMAIN,
            translation_key=_Refusal.BRIDGE_UNKNOWN,
            translation_placeholders={"bridge": hardware.bridge},
        )
    return BRIDGES[hardware.bridge]
