"""The action that changes the look of an effect while it runs."""

from collections.abc import Sequence
from enum import auto
from typing import Final

from homeassistant.core import ServiceCall

from ..engine.chain.commands import Tune
from ..engine.effects import Effect
from ..engine.formulas.display import Formula
from ..light import ViewLight
from ..messages import InvalidInputError, Refusal
from ..parsing.looks import ATTR_COLOR, ATTR_FORMULA, TUNING_FIELDS, read_look
from .action import TARGET, Action, Fields, requesting
from .looks import check_takes_colors, check_tint


class _Refusal(Refusal):
    NO_FORMULA_TO_ADJUST = auto()
    NOTHING_TO_ADJUST = auto()


def _running(light: ViewLight) -> list[Effect | Formula]:
    """Return the effects that were started on a light, and so follow its tuning."""
    shows = light.coordinator.data.shows_on(light.view)
    return [
        show.display if isinstance(show.display, Formula) else show.effect
        for show in shows
        if show.view is light.view
    ]


def _tune(light: ViewLight, fields: Fields) -> Tune:
    chain = light.coordinator
    look = check_tint(read_look(fields, chain.geometry.channels, chain.library))
    running = _running(light)
    if look.formula and not any(isinstance(each, Formula) for each in running):
        raise InvalidInputError(
            _Refusal.NO_FORMULA_TO_ADJUST, ATTR_FORMULA, light=light.entity_id
        )
    effect = look.formula or max(running, key=lambda each: each.takes_palette)
    check_takes_colors(effect, look, fields)
    return Tune(
        light.view.key, look.tuned, stays=False, rgbw=look.rgbw, kelvin=look.kelvin
    )


async def _async_adjust(lights: Sequence[ViewLight], call: ServiceCall) -> None:
    """Refuse a light that runs no effect, but skip an area's idle ones."""
    busy = [light for light in lights if _running(light)]
    named = TARGET.get().reach.referenced
    for light in lights:
        if light not in busy and (not busy or light.entity_id in named):
            raise InvalidInputError(
                _Refusal.NOTHING_TO_ADJUST, "target", light=light.entity_id
            )
    await requesting(_tune)(busy, call)


ACTIONS: Final = (
    Action(
        "adjust",
        (ATTR_FORMULA, ATTR_COLOR, *TUNING_FIELDS),
        _async_adjust,
        outermost_only=False,
    ),
)
