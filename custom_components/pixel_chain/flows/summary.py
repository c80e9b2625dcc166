"""What the last steps of a set-up tell the user."""

from collections.abc import Mapping
from enum import auto
import math
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant

from ..connection.kinds import kind_of
from ..connection.ports import name_port
from ..const import CONF_FIRST, CONF_LAST, CONF_UNUSED
from ..engine.bridge.driver import FrameLimit
from ..engine.bridge.errors import BridgeError
from ..engine.bridge.pacer import NONSTOP_SECONDS, sends_nonstop
from ..engine.chain.geometry import Layout
from ..engine.chain.views import CHAIN
from ..messages import Phrase, as_markdown, async_describe, async_phrase
from ..registry import async_group_light_ids
from ..settings import Hardware, Options, segments, view_shapes
from .defaults import usual_order
from .shape import spoiled_maps


class _Phrase(Phrase):
    LIMIT_CHIPS = auto()
    LIMIT_LINE = auto()
    LIMIT_CHIPS_AND_LINE = auto()
    LIMIT_MAX_FPS = auto()
    WARNING_OWN_CYCLE = auto()
    WARNING_LINE_TOO_SLOW = auto()
    WARNING_RUN_TOO_LONG = auto()
    WARNING_NO_CURRENT = auto()
    WARNING_RGBW_FIRMWARE = auto()
    WARNING_VIRTUAL = auto()
    WARNING_PORT_FAILS = auto()
    WARNING_VOLTAGE = auto()
    WARNING_OUTPUTS_MOVE = auto()
    WARNING_MAPS = auto()
    WARNING_ALL_UNUSED = auto()
    WARNING_GROUP_LIGHTS = auto()
    WARNING_ORDER_CHANGES = auto()
    WARNING_ORDER_STAYS = auto()
    SEGMENT_REMOVED = auto()
    SEGMENT_CUT = auto()


def describe_chain(
    hass: HomeAssistant,
    hardware: Hardware,
    stored_options: Mapping[str, Any],
    first_warnings: list[str],
) -> dict[str, str]:
    """Return the frame rate, what limits it, and the warnings."""
    chip, groups = hardware.geometry.chip, hardware.geometry.groups
    options = Options.read(stored_options, chip)
    kind = kind_of(hardware)
    driver = kind.make(hass, hardware, options).driver
    limit, warnings = driver.limit, []
    nonstop = sends_nonstop(chip, driver)
    if nonstop:
        limit = FrameLimit(max(limit.seconds, NONSTOP_SECONDS), limit.bottleneck)
    elif limit.seconds < 1 / options.max_fps:
        limit = FrameLimit(1 / options.max_fps, "max_fps")

    if (cycle := chip.own_cycle) is not None:
        rest_ms = (limit.seconds - chip.frame_seconds(groups)) * 1000
        if nonstop:
            warnings.append(_Phrase.WARNING_OWN_CYCLE)
        if nonstop and rest_ms > cycle.longest_safe_rest_ms:
            warnings.append(_Phrase.WARNING_LINE_TOO_SLOW)
        if max(hardware.lengths) > (cycle.longest_safe_run or math.inf):
            warnings.append(_Phrase.WARNING_RUN_TOO_LONG)
    if options.starving_limit(hardware):
        warnings.append(_Phrase.WARNING_NO_CURRENT)
    if chip.has_white and kind.rgbw_firmwares:
        warnings.append(_Phrase.WARNING_RGBW_FIRMWARE)
    if kind.simulated:
        warnings.append(_Phrase.WARNING_VIRTUAL)

    worded = [
        async_phrase(
            hass,
            warning,
            chip=chip.name,
            firmwares=kind.rgbw_firmwares,
            longest=cycle and cycle.longest_safe_run,
        )
        for warning in warnings
    ]
    # Rounded down, so that it never promises too much.
    fps = 1 / limit.seconds + 1e-9
    decimals = 1 if fps >= 1 else 3
    return {
        "chip": chip.name,
        "length": str(groups),
        "fps": f"{math.floor(fps * 10**decimals) / 10**decimals:g}",
        "limit": async_phrase(hass, _Phrase(f"limit_{limit.bottleneck}")),
        "warnings": "\n\n".join(first_warnings + worded),
    }


def describe_outage(
    hass: HomeAssistant, hardware: Hardware, error: BridgeError | None
) -> list[str]:
    """Return the warning for a port that fails, if it does."""
    if error is None:
        return []
    port = as_markdown(name_port(hardware.port))
    reason = as_markdown(async_describe(hass, error))
    return [async_phrase(hass, _Phrase.WARNING_PORT_FAILS, port=port, reason=reason)]


def describe_changes(
    hass: HomeAssistant,
    entry: ConfigEntry,
    hardware: Hardware,
    stored_options: Mapping[str, Any],
) -> list[str]:
    """Return the warnings about what new hardware does to the options and maps."""
    chip = hardware.geometry.chip
    old, new = (Options.read(each, chip) for each in (entry.options, stored_options))
    warnings = []
    if old.supply_voltage != new.supply_voltage:
        volts = {"old": f"{old.supply_voltage:g}", "new": f"{new.supply_voltage:g}"}
        warnings.append(
            async_phrase(hass, _Phrase.WARNING_VOLTAGE, chip=chip.name, **volts)
        )
    had = Hardware.read(entry.data).geometry.lights_per_group
    if had != (has := hardware.geometry.lights_per_group):
        warnings.append(
            async_phrase(hass, _Phrase.WARNING_OUTPUTS_MOVE, old=had, new=has)
        )
    for phrase, views in (
        (
            _Phrase.WARNING_MAPS,
            spoiled_maps(entry, stored_options, hardware.geometry.lights),
        ),
        (_Phrase.WARNING_ALL_UNUSED, _emptied_views(entry, hardware)),
    ):
        if views:
            warnings.append(
                async_phrase(hass, phrase, names=", ".join(map(as_markdown, views)))
            )
    if not new.group_lights and (lights := async_group_light_ids(hass, entry)):
        ends = {"first": lights[0], "last": lights[-1]}
        warnings.append(
            async_phrase(
                hass, _Phrase.WARNING_GROUP_LIGHTS, count=f"{len(lights):,}", **ends
            )
        )
    if hardware.geometry.layout is Layout.COLOR:
        warnings += _describe_order(hass, entry, hardware, new.color_order)
    return warnings


def _emptied_views(entry: ConfigEntry, hardware: Hardware) -> list[str]:
    if not entry.options.get(CONF_UNUSED):
        return []
    return [
        entry.title if key == CHAIN else entry.subentries[key].title
        for key, shape in view_shapes(entry, hardware.geometry).items()
        if shape.unused.all()
    ]


def _describe_order(
    hass: HomeAssistant, entry: ConfigEntry, hardware: Hardware, order: str
) -> list[str]:
    chip, usual = hardware.geometry.chip, usual_order(hardware)
    old = Options.read(entry.options, chip).color_order
    if old != order:
        phrase = _Phrase.WARNING_ORDER_CHANGES
    elif (
        order != usual != chip.channels
        and chip != Hardware.read(entry.data).geometry.chip
    ):
        phrase = _Phrase.WARNING_ORDER_STAYS
    else:
        return []
    return [async_phrase(hass, phrase, chip=chip.name, old=old, new=order, usual=usual)]


def describe_cuts(hass: HomeAssistant, entry: ConfigEntry, lights: int) -> str:
    """Return a list of the segments that reach past a new, shorter end."""
    return "\n".join(
        "- "
        + async_phrase(
            hass,
            _Phrase.SEGMENT_REMOVED
            if segment.data[CONF_FIRST] > lights
            else _Phrase.SEGMENT_CUT,
            name=as_markdown(segment.title),
            last=lights,
        )
        for segment in segments(entry)
        if segment.data[CONF_LAST] > lights
    )
