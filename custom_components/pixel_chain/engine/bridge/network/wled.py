"""Reads WLED's JSON API. Any field may be missing, or of another type."""

from dataclasses import dataclass
from typing import Any, Final, Self

_WHITE: Final = 2
# WLED's DMX modes "Multi RGB" and "Multi RGBW", by the channels of a group.
DMX_MODES: Final = {3: 4, 4: 6}
_NO_GLOBAL_WHITE_MODE: Final = 255
# A timeout of 65,000 ms means none.
NEVER_TENTHS: Final = 650
# "Skip out-of-sequence packets" drops DDP numbers 11 to 14 past the last frame's end.
MOST_NUMBERED_PACKETS: Final = 10


def _at[T](kind: type[T], tree: Any, path: str) -> T | None:
    for key in path.split("."):
        tree = tree.get(key) if isinstance(tree, dict) else None
    return tree if type(tree) is kind else None


@dataclass(frozen=True, kw_only=True, slots=True)
class WledStatus:
    """A WLED's current state, from `/json/info` and `/json/state`."""

    name: str
    groups: int
    has_white: bool
    # Its width and height, if it is set up as a panel.
    matrix: tuple[int, int] | None
    is_esp8266: bool
    # The protocol of the stream that it gets, and its sender; empty for none.
    live_protocol: str
    live_sender: str
    is_live: bool
    overridden: bool
    # Whether its own light is on. None if it did not tell.
    is_on: bool | None
    # Whether `ledmap.json`, or a numbered `ledmapN.json`, is loaded.
    has_ledmap: bool

    @classmethod
    def read(cls, info: Any, state: Any) -> Self | None:
        """Parse the two pages. Return None unless `info` is a WLED's."""
        groups = _at(int, info, "leds.count")
        if groups is None or groups < 1:
            return None
        width, height = (_at(int, info, f"leds.matrix.{side}") or 0 for side in "wh")
        # While it works out white by itself, `lc` hides the channel.
        white = (_at(int, info, "leds.lc") or 0) & _WHITE or _at(
            bool, info, "leds.rgbw"
        )
        maps = [_at(int, each, "id") for each in _at(list, info, "maps") or ()]
        return cls(
            name=(_at(str, info, "name") or "WLED")[:64],
            groups=groups,
            has_white=bool(white),
            matrix=(width, height) if width > 1 < height <= groups // width else None,
            is_esp8266=_at(str, info, "arch") == "esp8266",
            live_protocol=_at(str, info, "lm") or "",
            live_sender=_at(str, info, "lip") or "",
            is_live=bool(_at(bool, info, "live")),
            overridden=bool(_at(int, state, "lor")),
            is_on=_at(bool, state, "on"),
            has_ledmap=(_at(int, state, "ledmap") or 0) in maps,
        )


@dataclass(frozen=True, kw_only=True, slots=True)
class WledConfig:
    """A WLED's settings, from `/json/cfg`. A missing setting is None."""

    is_read: bool
    no_gamma: bool | None
    forces_full_brightness: bool | None
    timeout_tenths: int | None
    offset: int | None
    main_segment_only: bool | None
    respects_map: bool | None
    # The limit of all outputs together, or else the lowest of their own.
    max_ma: int | None
    brightness_percent: int | None
    works_out_white: bool
    has_ethernet: bool
    dmx_port: int | None
    dmx_universe: int | None
    dmx_address: int | None
    dmx_mode: int | None
    dmx_priority: int | None

    @classmethod
    def read(cls, config: Any) -> Self:
        """Read the settings that bear on a stream."""
        live, led = _at(dict, config, "if.live"), _at(dict, config, "hw.led")
        outputs = _at(list, led, "ins") or ()
        # An output whose LEDs are said to draw nothing is not limited.
        output_limits = (
            _at(int, each, "maxpwr") for each in outputs if _at(int, each, "ledma") != 0
        )
        white_mode = _at(int, led, "rgbwm")
        if white_mode in (None, _NO_GLOBAL_WHITE_MODE):
            white_mode = any(_at(int, output, "rgbwm") for output in outputs)
        return cls(
            is_read=live is not None,
            no_gamma=_at(bool, live, "no-gc"),
            forces_full_brightness=_at(bool, live, "maxbri"),
            timeout_tenths=_at(int, live, "timeout"),
            offset=_at(int, live, "offset"),
            main_segment_only=_at(bool, live, "mso"),
            respects_map=_at(bool, live, "rlm"),
            max_ma=_at(int, led, "maxpwr")
            or min(filter(None, output_limits), default=None),
            brightness_percent=_at(int, config, "light.scale-bri"),
            works_out_white=bool(white_mode),
            has_ethernet=_at(dict, config, "eth") is not None,
            dmx_port=_at(int, live, "port"),
            dmx_universe=_at(int, live, "dmx.uni"),
            dmx_address=_at(int, live, "dmx.addr"),
            dmx_mode=_at(int, live, "dmx.mode"),
            dmx_priority=_at(int, live, "dmx.e131prio"),
        )


def most_universes(status: WledStatus, config: WledConfig) -> int:
    """Return how many universes this build of WLED takes."""
    if status.is_esp8266:
        return 9
    return 20 if config.has_ethernet else 12
