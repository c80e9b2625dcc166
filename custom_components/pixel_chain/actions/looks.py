"""The actions that show a look, for good or for a time, and that hold a fade."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from enum import auto
from functools import cache, partial
from typing import Any, Final

from homeassistant.components.light import ATTR_EFFECT, ATTR_TRANSITION
from homeassistant.core import ServiceCall

from ..coordinator import PixelChainCoordinator
from ..engine.chain.commands import Command, Notify, Request, SetView, StopFade
from ..engine.chain.lights import EFFECT_OFF
from ..engine.chain.titles import PICTURE_PREFIX, name_after
from ..engine.chain.tuning import LookFields, Tuning
from ..engine.effects import CATALOG, Effect
from ..engine.formulas.display import Formula
from ..light import ViewLight, check_effect
from ..light.targets import LONGEST_EFFECT
from ..messages import InvalidInputError, Refusal
from ..parsing.looks import (
    ATTR_COLOR,
    ATTR_COLORS,
    ATTR_PALETTE,
    ATTR_SPEED,
    LOOK_FIELDS,
    check_effect_choice,
    effect_text,
    read_look,
)
from .action import Action, Fields, Handler, requesting
from .notifications import NOTIFICATION_FIELDS, covered_shape, notification

type _Reader = Callable[[PixelChainCoordinator], LookFields]


class _Refusal(Refusal):
    BLACK_TINT = auto()
    FIXED_COLORS = auto()
    NEEDS_EFFECT = auto()
    PICTURE_HAS_COLORS = auto()


def saved_effect(light: ViewLight, value: Any) -> str | None:
    """Return a checked `picture: NAME` or `playlist: NAME`, or else None."""
    text = effect_text(value)
    is_saved = isinstance(text, str) and light.saved_command(text, Command())
    return text[:LONGEST_EFFECT] if is_saved else None


def _read(fields: Fields, chain: PixelChainCoordinator, path: str = "") -> LookFields:
    return read_look(fields, chain.geometry.channels, chain.library, path)


def look_for(
    light: ViewLight, effect: str | None, fields: Fields, path: str = ""
) -> LookFields:
    """Read the look of a checked effect. Refuse the fields that it would not show."""
    return _checked(light, effect, _read(fields, light.coordinator, path), fields, path)


def _checked(
    light: ViewLight,
    effect: str | None,
    read: LookFields,
    fields: Fields,
    path: str = "",
) -> LookFields:
    if read.formula:
        check_takes_colors(read.formula, read, fields, path)
        return read
    look = replace(read, effect=effect)
    if drawn := light.view.effects.get(effect or EFFECT_OFF):
        check_takes_colors(drawn, look, fields, path)
    is_plain = effect is None
    if effect and (name := name_after(PICTURE_PREFIX, effect)):
        if look.rgbw is not None:
            raise InvalidInputError(_Refusal.PICTURE_HAS_COLORS, path + ATTR_COLOR)
        picture = light.coordinator.library.pictures.find(light.view.key, name)
        is_plain = picture is not None and not picture.runs_effects
    for field in look.tuned if is_plain else ():
        # Forms fill in a speed, and one that nothing follows misleads nobody.
        if field != ATTR_SPEED and look.tuned[field] != getattr(Tuning(), field):
            raise InvalidInputError(_Refusal.NEEDS_EFFECT, path + field)
    return look


def check_takes_colors(
    effect: Effect | Formula, look: LookFields, fields: Fields, path: str = ""
) -> None:
    """Refuse a palette, or colours, for an effect whose own are fixed."""
    if look.tuning().brings_colors and not effect.takes_palette:
        field = ATTR_PALETTE if ATTR_PALETTE in fields else ATTR_COLORS
        name = effect.reported_effect if isinstance(effect, Formula) else effect.name
        raise InvalidInputError(_Refusal.FIXED_COLORS, path + field, effect=name)


def check_tint(look: LookFields, path: str = "") -> LookFields:
    """Refuse black as the colour of a look that is to stay."""
    if look.rgbw is not None and not any(look.rgbw):
        raise InvalidInputError(_Refusal.BLACK_TINT, path + ATTR_COLOR)
    return look


def _play(read: _Reader, light: ViewLight, fields: Fields) -> SetView:
    given, look = fields.get(ATTR_EFFECT), read(light.coordinator)
    effect = (
        look.effect
        or saved_effect(light, given)
        or check_effect_choice(ATTR_EFFECT, given, light.view.effects)
    )
    look = _checked(light, effect, look, fields)
    command = light.command_for(check_tint(look))
    assert command is not None, "the effect has been checked"
    seconds, timed = light.fade_seconds(fields), ATTR_TRANSITION in fields
    return SetView(light.view.key, command._replace(seconds=seconds, timed=timed))


def _notify(read: _Reader, light: ViewLight, fields: Fields) -> Notify:
    """Return the notification that an action's fields ask for."""
    given = fields.get(ATTR_EFFECT, EFFECT_OFF)
    is_line = covered_shape(light, fields).plane is None
    effects = CATALOG.for_lines if is_line else CATALOG.for_panels
    look = read(light.coordinator)
    effect = look.effect or saved_effect(light, given) or check_effect(given, effects)
    named = None if effect == EFFECT_OFF else effect
    look = _checked(light, named, look, fields)
    return notification(light, look, fields)


def _reading_once(
    make_request: Callable[[_Reader, ViewLight, Fields], Request],
) -> Handler:
    """Return a handler that reads its look once for all the segments of a chain."""

    async def handle(lights: Sequence[ViewLight], call: ServiceCall) -> None:
        read = cache(partial(_read, call.data))
        await requesting(partial(make_request, read))(lights, call)

    return handle


ACTIONS: Final = (
    Action("play", (*LOOK_FIELDS, ATTR_TRANSITION), _reading_once(_play)),
    Action(
        "notify",
        (*LOOK_FIELDS, *NOTIFICATION_FIELDS),
        _reading_once(_notify),
    ),
    Action("stop_fade", (), requesting(lambda light, _: StopFade(light.view.key))),
)
