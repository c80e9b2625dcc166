"""Names that users' settings and automations rely on."""

import logging
from typing import Final

DOMAIN: Final = "pixel_chain"
LOGGER: Final = logging.getLogger(__package__)

BRIDGE_PICO: Final = "pico"
LIVE_OFF: Final = "off"
STUDIO_PATH: Final = "pixel-chain-studio"
SUBENTRY_SEGMENT: Final = "segment"
SUBENTRY_STAIRS: Final = "stairs"

CONF_BAUDRATE: Final = "baudrate"
CONF_BOARD_ID: Final = "board_id"
CONF_BRIDGE: Final = "bridge"
CONF_CHIP: Final = "chip"
CONF_LAYOUT: Final = "layout"
CONF_LENGTH: Final = "length"
CONF_RUNS: Final = "runs"
CONF_SENDER_ID: Final = "sender_id"

CONF_COLOR_ORDER: Final = "color_order"
CONF_GROUP_LIGHTS: Final = "group_lights"
CONF_LIVE_SENDER: Final = "live_sender"
CONF_POWER_SWITCH: Final = "power_switch"

CONF_DARK_GAPS: Final = "dark_gaps"
CONF_FIRST: Final = "first"
CONF_LAST: Final = "last"
CONF_RANGES: Final = "ranges"
CONF_REVERSE: Final = "reverse"

CONF_COLUMNS: Final = "columns"
CONF_FIRST_CORNER: Final = "first_corner"
# What was read from an uploaded file.
CONF_MAP: Final = "map"
CONF_MAP_FILE: Final = "map_file"
CONF_SERPENTINE: Final = "serpentine"
CONF_SPREAD: Final = "spread"
CONF_UNUSED: Final = "unused"
CONF_WIRED_IN: Final = "wired_in"

MAX_NAME_LENGTH: Final = 100
# Each has four entities, which must fit beside the longest chain's lights.
MAX_SEGMENTS: Final = 256
# Home Assistant's own cap.
MAX_TRANSITION_SECONDS: Final = 6553
