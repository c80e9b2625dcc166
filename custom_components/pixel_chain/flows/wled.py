"""A WLED's length, and the WLED settings that would spoil a chain's frames."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import auto

from homeassistant.core import HomeAssistant

from ..engine.bridge.network import e131
from ..engine.bridge.network.controller import Controller, usual_universe_size
from ..engine.bridge.network.protocols import NetworkProtocol
from ..engine.bridge.network.wled import (
    DMX_MODES,
    NEVER_TENTHS,
    WledConfig,
    WledStatus,
    most_universes,
)
from ..engine.chips.chip import Chip
from ..messages import FormError, InvalidInputError, Phrase, as_markdown, async_phrase


class _FormError(FormError):
    WLED_HAS_FEWER = auto()
    WLED_TAKES_FEWER_UNIVERSES = auto()


class _Phrase(Phrase):
    WLED_FOUND = auto()
    WLED_IS_PANEL = auto()
    WLED_HAS_LEDMAP = auto()
    WLED_IS_READY = auto()
    WLED_NEEDS_CHANGES = auto()
    WLED_SETTINGS_UNREAD = auto()
    WLED_HAS_WHITE = auto()
    WLED_LACKS_WHITE = auto()
    WLED_OWN_WHITE = auto()
    WLED_OVERRIDE = auto()
    WLED_PORT = auto()
    WLED_DDP_PORT = auto()
    WLED_UNIVERSE = auto()
    WLED_UNIVERSE_SIZE = auto()
    WLED_DMX_MODE = auto()
    WLED_DMX_ADDRESS = auto()
    WLED_PRIORITY = auto()
    WLED_GAMMA = auto()
    WLED_BRIGHTNESS = auto()
    WLED_BRIGHTNESS_FACTOR = auto()
    WLED_TIMEOUT = auto()
    WLED_NO_TIMEOUT = auto()
    WLED_OFFSET = auto()
    WLED_MAIN_SEGMENT = auto()
    WLED_MAP = auto()
    WLED_CURRENT = auto()


@dataclass(frozen=True, slots=True)
class Wled:
    """A WLED's status and settings, with the chain's protocol and chip."""

    status: WledStatus
    config: WledConfig
    protocol: NetworkProtocol
    chip: Chip

    @property
    def _channels(self) -> int:
        return len(self.chip.channels)

    @property
    def most_groups(self) -> int:
        """How many of the WLED's groups the protocol reaches."""
        if self.protocol.universes is None:
            return self.status.groups
        each = usual_universe_size(self._channels) // self._channels
        return min(self.status.groups, most_universes(self.status, self.config) * each)

    def check_length(self, field: str, groups: float) -> None:
        """Refuse more groups than the WLED takes."""
        if groups <= self.most_groups:
            return
        key = _FormError.WLED_HAS_FEWER
        if self.most_groups < self.status.groups:
            key = _FormError.WLED_TAKES_FEWER_UNIVERSES
        raise InvalidInputError(key, field, max=self.most_groups)

    def describe(self, hass: HomeAssistant, controller: Controller) -> str:
        """Describe the WLED, and list the settings that would spoil frames."""
        status, config = self.status, self.config
        width, height = status.matrix or (0, 0)

        def say(key: _Phrase) -> str:
            return async_phrase(
                hass,
                key,
                name=as_markdown(status.name),
                count=status.groups,
                width=width,
                height=height,
                chip=self.chip.name,
                protocol=self.protocol.title,
                port=controller.port,
                universe=controller.universe,
                size=usual_universe_size(self._channels),
                mode=f"Multi {self.chip.channels}",
                current=config.max_ma,
                percent=config.brightness_percent,
            )

        spoilers = "\n".join(f"- {say(key)}" for key in self._spoilers(controller))
        paragraphs = (
            say(_Phrase.WLED_FOUND),
            status.matrix and say(_Phrase.WLED_IS_PANEL),
            status.has_ledmap
            and config.respects_map is not False
            and say(_Phrase.WLED_HAS_LEDMAP),
            spoilers and say(_Phrase.WLED_NEEDS_CHANGES),
            spoilers,
            not config.is_read and say(_Phrase.WLED_SETTINGS_UNREAD),
            config.is_read and not spoilers and say(_Phrase.WLED_IS_READY),
        )
        return "\n\n".join(
            each for each in paragraphs if isinstance(each, str) and each
        )

    def _spoilers(self, controller: Controller) -> Iterator[_Phrase]:
        """Yield the settings that would spoil frames, the worst first."""
        status, config, has_white = self.status, self.config, self.chip.has_white
        # A DMX start address also shifts DDP, by whole groups.
        addresses = range(self._channels) if self.protocol.universes is None else (0, 1)
        lapse_seconds = (config.timeout_tenths or 0) / 10
        spoils = {
            _Phrase.WLED_OVERRIDE: status.overridden,
            **self._stream_spoilers(controller),
            _Phrase.WLED_LACKS_WHITE: has_white and not status.has_white,
            _Phrase.WLED_HAS_WHITE: status.has_white and not has_white,
            _Phrase.WLED_DMX_ADDRESS: config.dmx_address not in (None, *addresses),
            _Phrase.WLED_OFFSET: config.offset,
            _Phrase.WLED_MAIN_SEGMENT: config.main_segment_only,
            _Phrase.WLED_MAP: status.matrix and config.respects_map is False,
            # One lost packet must not end the stream.
            _Phrase.WLED_TIMEOUT: config.timeout_tenths is not None
            and lapse_seconds <= 2 * self.protocol.keep_alive_seconds,
            _Phrase.WLED_NO_TIMEOUT: config.timeout_tenths == NEVER_TENTHS,
            _Phrase.WLED_GAMMA: config.no_gamma is False,
            _Phrase.WLED_OWN_WHITE: has_white and config.works_out_white,
            _Phrase.WLED_BRIGHTNESS: config.forces_full_brightness is False,
            _Phrase.WLED_BRIGHTNESS_FACTOR: config.brightness_percent
            not in (None, 100),
            _Phrase.WLED_CURRENT: config.max_ma,
        }
        return (key for key, spoiled in spoils.items() if spoiled)

    def _stream_spoilers(self, controller: Controller) -> dict[_Phrase, bool]:
        config, channels = self.config, self._channels
        if self.protocol.universes is None:
            return {_Phrase.WLED_DDP_PORT: controller.port != self.protocol.port}
        size = usual_universe_size(channels)
        return {
            _Phrase.WLED_PORT: config.dmx_port not in (None, controller.port),
            _Phrase.WLED_UNIVERSE: config.dmx_universe
            not in (None, controller.universe),
            _Phrase.WLED_DMX_MODE: config.dmx_mode not in (None, DMX_MODES[channels]),
            _Phrase.WLED_UNIVERSE_SIZE: controller.universe_size != size,
            _Phrase.WLED_PRIORITY: self.protocol.port == e131.PORT
            and (config.dmx_priority or 0) > e131.DEFAULT_PRIORITY,
        }
