"""Reads the fields that make a look or a display a notification."""

from dataclasses import replace
from enum import auto
from typing import Final

from homeassistant.const import ATTR_ID

from ..const import CONF_RANGES
from ..engine.chain.commands import NORMAL_PRIORITY, Command, Notify, NotifyEntry
from ..engine.chain.plan import Range, part_of
from ..engine.chain.shape import Shape
from ..engine.chain.tuning import NORMAL_SIZE, NORMAL_SPEED, LookFields, Tuning
from ..engine.render.signals import MAX_NOTIFICATIONS
from ..light import ViewLight
from ..messages import InvalidInputError, Refusal
from ..parsing.ranges import read_ranges
from ..parsing.values import Limits, check_flag, check_name
from .action import Fields

ATTR_DURATION: Final = "duration"
ATTR_PRIORITY: Final = "priority"
ATTR_REPEAT: Final = "repeat"
ATTR_TRANSPARENT: Final = "transparent"

NOTIFICATION_FIELDS: Final = (
    ATTR_DURATION,
    ATTR_ID,
    ATTR_PRIORITY,
    ATTR_TRANSPARENT,
    CONF_RANGES,
)

_DURATION: Final = Limits(0, 86_400)
_USUAL_DURATION: Final = 5
_REPEAT: Final = Limits(1, 1000)
_PRIORITY: Final = Limits(0, 100)


class _Refusal(Refusal):
    DURATION_AND_REPEAT = auto()
    NEEDS_DURATION = auto()
    TOO_MANY_NOTIFICATIONS = auto()


def _ranges(light: ViewLight, fields: Fields) -> tuple[Range, ...]:
    if fields.get(CONF_RANGES) in (None, ""):
        return ()
    return read_ranges(CONF_RANGES, fields[CONF_RANGES], light.view.shape.size)


def _is_transparent(fields: Fields) -> bool:
    return check_flag(ATTR_TRANSPARENT, fields.get(ATTR_TRANSPARENT, False))


def read_passes(fields: Fields) -> int | None:
    """Return a display's `repeat`, unless a duration of 0 ends its notification."""
    if ATTR_REPEAT not in fields:
        return None
    passes = _REPEAT.whole(ATTR_REPEAT, fields[ATTR_REPEAT])
    if ATTR_DURATION not in fields:
        return passes
    if _DURATION.seconds(ATTR_DURATION, fields[ATTR_DURATION]):
        raise InvalidInputError(_Refusal.DURATION_AND_REPEAT, ATTR_REPEAT)
    return None


def covered_shape(light: ViewLight, fields: Fields) -> Shape:
    """Return a view's shape, cut to `ranges`. A part of a panel is a panel."""
    return part_of(light.view.shape, _ranges(light, fields), as_panel=True)


def refuse_notification_fields(fields: Fields) -> None:
    """Refuse a notification's fields for a display that is to stay."""
    for field in NOTIFICATION_FIELDS:
        # A form sends a switch that is off.
        if field in fields and (field != ATTR_TRANSPARENT or _is_transparent(fields)):
            raise InvalidInputError(_Refusal.NEEDS_DURATION, field)


def notification(
    light: ViewLight, look: LookFields, fields: Fields, seconds: float = _USUAL_DURATION
) -> Notify:
    """Return a look as a notification. It lasts `seconds` if it has no duration."""
    coordinator, view = light.coordinator, light.view
    if ATTR_DURATION in fields:
        seconds = _DURATION.seconds(ATTR_DURATION, fields[ATTR_DURATION])
    priority = fields.get(ATTR_PRIORITY, NORMAL_PRIORITY)
    # The light's palette would hide the colour that carries the message.
    usual = view.tuning.for_another_effect() if look.rgbw is None else Tuning()
    usual = replace(usual, speed=NORMAL_SPEED, size=NORMAL_SIZE)
    plain = Command(
        brightness=look.brightness,
        rgbw=look.rgbw,
        kelvin=look.kelvin,
        tuning=look.tuning(usual),
    )
    notify = Notify(
        view_key=view.key,
        seconds=seconds,
        command=plain,
        id=check_name(ATTR_ID, fields[ATTR_ID]) if ATTR_ID in fields else None,
        priority=_PRIORITY.whole(ATTR_PRIORITY, priority),
        transparent=_is_transparent(fields),
        ranges=_ranges(light, fields),
    )
    now = light.hass.loop.time()
    if notify.seconds and not coordinator.player.has_room_for(notify, now):
        raise InvalidInputError(
            _Refusal.TOO_MANY_NOTIFICATIONS,
            ATTR_PRIORITY,
            light=light.entity_id,
            max=MAX_NOTIFICATIONS,
        )
    if look.effect is None:
        return notify
    command = light.command_for(look)
    assert command is not None, "the effect has been checked"
    if (playlist := coordinator.library.playlist_of(view.key, look)) is None:
        return replace(
            notify, command=plain._replace(effect=command.effect, recall=command.recall)
        )
    entries = []
    for number in playlist.order():
        entry = coordinator.playlists.command(view, playlist, number, look, usual)
        if entry is not None:
            entries.append(NotifyEntry(entry, playlist.seconds_of(number)))
    return replace(notify, entries=tuple(entries), times=playlist.times)
