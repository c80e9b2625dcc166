"""The action that starts an effect with all its tuning at once."""

from dataclasses import replace
from enum import auto
from typing import Final

from homeassistant.components.light import ATTR_BRIGHTNESS, ATTR_EFFECT, ATTR_TRANSITION

from ..engine.chain.commands import Command, SetView
from ..engine.chain.tuning import BUILT_IN_PALETTES
from ..engine.chain.views import CHAIN
from ..light import ViewLight
from ..messages import InvalidInputError, Refusal
from ..parsing.effects import check_effect_choice
from ..parsing.tuning import ATTR_COLORS, ATTR_PALETTE, TUNING_FIELDS, read_tuning
from ..parsing.values import check_choice, check_name
from .action import ATTR_COLOR, Action, Fields, read_brightness, read_color, requesting


class _Refusal(Refusal):
    BLACK_TINT = auto()
    COLORS_AND_PALETTE = auto()
    FIXED_COLORS = auto()


def _play(light: ViewLight, fields: Fields) -> SetView:
    effects = light.view.effects
    effect = check_effect_choice(ATTR_EFFECT, fields.get(ATTR_EFFECT), effects)
    tuning = read_tuning(fields)
    if ATTR_PALETTE in fields:
        if tuning.colors:
            raise InvalidInputError(_Refusal.COLORS_AND_PALETTE, ATTR_COLORS)
        palettes = light.coordinator.library.palettes
        name = check_name(ATTR_PALETTE, fields[ATTR_PALETTE])
        if (own := palettes.own(CHAIN, name)) is not None:
            tuning = replace(tuning, palette=own.name, colors=own.colors)
        else:
            choices = (*BUILT_IN_PALETTES, *palettes.names())
            tuning = replace(tuning, palette=check_choice(ATTR_PALETTE, name, choices))
    if tuning.brings_colors and not effects[effect].takes_palette:
        field = ATTR_PALETTE if ATTR_PALETTE in fields else ATTR_COLORS
        raise InvalidInputError(_Refusal.FIXED_COLORS, field, effect=effect)
    brightness = read_brightness(fields)
    rgbw, kelvin = read_color(light, fields)
    if rgbw is not None and not any(rgbw):
        raise InvalidInputError(_Refusal.BLACK_TINT, ATTR_COLOR)
    command = Command(
        effect=effect,
        rgbw=rgbw,
        kelvin=kelvin,
        brightness=brightness,
        seconds=light.fade_seconds(fields),
        tuning=tuning,
    )
    return SetView(light.view.key, command)


ACTIONS: Final = (
    Action(
        "play",
        (
            ATTR_EFFECT,
            ATTR_COLOR,
            ATTR_PALETTE,
            *TUNING_FIELDS,
            ATTR_BRIGHTNESS,
            ATTR_TRANSITION,
        ),
        requesting(_play),
    ),
)
