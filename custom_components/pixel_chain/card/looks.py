"""A view's look, in the fields that the actions take."""

from typing import Any, Final

from homeassistant.components.light import ATTR_EFFECT
from homeassistant.core import HomeAssistant

from ..actions.image_sources import source_of
from ..engine.chain.tuning import LookFields, Tuning
from ..engine.effects.displays import Image
from ..parsing.looks import (
    ATTR_PALETTE,
    ATTR_SIZE,
    ATTR_SPEED,
    TUNING_FIELDS,
    write_look,
)

_OF_ENTITIES: Final = (ATTR_SPEED, ATTR_SIZE, ATTR_PALETTE)
_DEFAULTS: Final = Tuning()


def describe_look(
    hass: HomeAssistant, tuning: Tuning, *, can_control: bool
) -> dict[str, Any]:
    """Return a view's `tuning`, its `usual` one, and the source of its `image`."""
    tuned = {
        key: getattr(tuning, key)
        for key in TUNING_FIELDS
        if key in _OF_ENTITIES or getattr(tuning, key) != getattr(_DEFAULTS, key)
    }
    fields = write_look(LookFields(tuned=tuned), channels=3)
    del fields[ATTR_EFFECT]
    usual, display = tuning.for_another_effect(), tuning.display
    # A file's path is not for those who may only watch.
    image = display if can_control and isinstance(display, Image) else None
    return {
        "tuning": fields,
        "usual": {key: getattr(usual, key) for key in _OF_ENTITIES},
        "image": image and source_of(hass, image),
    }
