"""`show_value` and `show_clock`: texts that stay current."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Final

from homeassistant.core import ServiceCall

from ..engine.effects.displays import Text
from ..light import ViewLight
from ..parsing.value_fields import CLOCK_FIELDS, VALUE_FIELDS, read_clock, read_value
from .action import Action, Fields
from .texts import TEXT_FIELDS, async_show_words

type _Reader = Callable[[str, Fields], Text]


async def _async_show(
    reader: _Reader,
    names: Sequence[str],
    lights: Sequence[ViewLight],
    call: ServiceCall,
) -> None:
    def read(fields: Fields) -> Text:
        return reader("", {name: fields[name] for name in names if name in fields})

    await async_show_words(lights, call, read)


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
