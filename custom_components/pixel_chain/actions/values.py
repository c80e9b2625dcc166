"""`show_value` and `show_clock`: texts that stay current."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Final

from homeassistant.core import ServiceCall

from ..engine.effects.displays import Text
from ..light import ViewLight
from ..parsing.value_fields import CLOCK_FIELDS, VALUE_FIELDS, read_clock, read_value
from .action import Action, Fields
from .displays import filled
from .texts import TEXT_FIELDS, async_show_words

type _Reader = Callable[[str, Fields], Text]


async def _async_show(
    reader: _Reader,
    names: Sequence[str],
    lights: Sequence[ViewLight],
    call: ServiceCall,
) -> None:
    fields = {name: each for name, each in filled(call).items() if name in names}
    await async_show_words(lights, call, reader("", fields))


ACTIONS: Final = tuple(
    Action(
        name,
        tuple(dict.fromkeys((*fields, *TEXT_FIELDS))),
        partial(_async_show, reader, fields),
        outermost_only=False,
    )
    for name, fields, reader in (
        ("show_value", VALUE_FIELDS, read_value),
        ("show_clock", CLOCK_FIELDS, read_clock),
    )
)
