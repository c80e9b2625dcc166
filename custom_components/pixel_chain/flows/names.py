"""Keeps chains' names apart, since voice commands find a chain by its name."""

from enum import auto
import unicodedata

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_NAME
from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr

from ..const import DOMAIN
from ..messages import FormError, InvalidInputError


class _FormError(FormError):
    CHAIN_NAME_TAKEN = auto()


def _spoken(name: str) -> list[str]:
    """Return a name without what speech and entity ids cannot tell apart."""
    return unicodedata.normalize("NFKC", name).casefold().split()


def check_name_is_free(
    hass: HomeAssistant, name: str, entry: ConfigEntry | None
) -> None:
    """Refuse the name of another chain, or one that its device was given."""
    # Home Assistant's own Rename takes any name, so a chain may keep its own.
    if entry is not None and _spoken(name) == _spoken(entry.title):
        return
    for other in hass.config_entries.async_entries(DOMAIN, include_ignore=False):
        devices = dr.async_entries_for_config_entry(dr.async_get(hass), other.entry_id)
        given = [each.name_by_user for each in devices if not each.via_device_id]
        names = filter(None, [other.title, *given])
        if other is not entry and _spoken(name) in map(_spoken, names):
            raise InvalidInputError(_FormError.CHAIN_NAME_TAKEN, CONF_NAME)
