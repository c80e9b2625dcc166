"""The repair notices and errors about stored files."""

from collections.abc import Iterable
from enum import auto
from typing import Final

from homeassistant.config_entries import ConfigEntry, ConfigSubentry
from homeassistant.core import HomeAssistant, callback

from ..engine.chain.losses import Item, Loss
from ..messages import (
    ActionFailedError,
    Notice,
    Phrase,
    Refusal,
    as_markdown,
    async_phrase,
)

_MOST_NAMED: Final = 100
_LONGEST_NAME: Final = 100


class StorageNotice(Notice):
    """Why stored data needs the user's attention."""

    FILE_FROM_NEWER_VERSION = auto()
    FILE_UNREADABLE = auto()
    FILE_DAMAGED = auto()
    FILE_NOT_SAVED = auto()
    IMAGES_DAMAGED = auto()
    SEGMENT_GONE = auto()


class _Lost(Phrase):
    LOST_PICTURE = auto()
    LOST_PALETTE = auto()
    LOST_PLAYLIST = auto()
    LOST_FORMULA = auto()
    LOST_FONT = auto()
    LOST_LOOK = auto()
    LOST_COLORS = auto()
    LOST_TUNING = auto()
    LOST_TITLE = auto()
    LOST_ACCOUNT = auto()
    LOST_PART = auto()
    LOST_EVERYTHING = auto()


class _Refusal(Refusal):
    CHAIN_STOPPED = auto()


class ChainStoppedError(ActionFailedError):
    """A request has outlived its chain."""

    def __init__(self, entry: ConfigEntry) -> None:
        super().__init__(_Refusal.CHAIN_STOPPED, name=entry.title)


@callback
def async_list_losses(
    hass: HomeAssistant, entry: ConfigEntry | None, losses: Iterable[Loss]
) -> str:
    """Return a Markdown list of damaged items, by the names that users know."""
    lines = []
    for item, name in list(dict.fromkeys(losses))[:_MOST_NAMED]:
        owner: ConfigEntry | ConfigSubentry | None = None
        if item is Item.ACCOUNT:
            owner = hass.config_entries.async_get_entry(name)
        elif entry is not None and item in {Item.TUNING, Item.TITLE}:
            owner = entry.subentries.get(name) or entry
        shown = as_markdown((owner.title if owner else name)[:_LONGEST_NAME])
        lines.append(f"- {async_phrase(hass, _Lost(f'lost_{item}'), name=shown)}")
    return "\n".join(lines)
