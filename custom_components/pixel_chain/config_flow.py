"""Where Home Assistant finds the dialogs in `flows`."""

from typing import override

from homeassistant.config_entries import ConfigEntry, ConfigSubentryFlow, OptionsFlow
from homeassistant.core import callback

from .const import DOMAIN, SUBENTRY_SEGMENT, SUBENTRY_STAIRS
from .flows.network import NetworkSteps
from .flows.options import ChainOptionsFlow
from .flows.pico import PicoSteps
from .flows.segment import SegmentFlow, StairsFlow


class PixelChainConfigFlow(PicoSteps, NetworkSteps, domain=DOMAIN):
    """Sets up and reconfigures a chain."""

    VERSION = 1

    @staticmethod
    @callback
    @override
    def async_get_options_flow(config_entry: ConfigEntry) -> OptionsFlow:
        return ChainOptionsFlow()

    @classmethod
    @callback
    @override
    def async_get_supported_subentry_types(
        cls, config_entry: ConfigEntry
    ) -> dict[str, type[ConfigSubentryFlow]]:
        return {SUBENTRY_SEGMENT: SegmentFlow, SUBENTRY_STAIRS: StairsFlow}
