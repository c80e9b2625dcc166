"""Keeps chains' names apart, since voice commands find a chain by its name."""

from enum import auto
import unicodedata

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_NAME
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr

from ..const import DOMAIN
from ..messages import FormError, InvalidInputError, Phrase, async_retract, async_tell


class _Phrase(Phrase):
    NAME_SHARED = auto()
    NAME_SHARED_TITLE = auto()


class _FormError(FormError):
    CHAIN_NAME_TAKEN = auto()


def _spoken(name: str) -> list[str]:
    """Return a name without what speech and entity ids cannot tell apart."""
    return unicodedata.normalize("NFKC", name).casefold().split()


def _is_taken(hass: HomeAssistant, name: str, entry: ConfigEntry | None) -> bool:
    """Return whether another chain, or its device, has a name."""
    for other in hass.config_entries.async_entries(DOMAIN, include_ignore=False):
        device = _device_of(hass, other)
        names = filter(None, [other.title, device.name_by_user if device else None])
        if other is not entry and _spoken(name) in map(_spoken, names):
            return True
    return False


def _device_of(hass: HomeAssistant, entry: ConfigEntry) -> dr.DeviceEntry | None:
    devices = dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id)
    own = (each for each in devices if (DOMAIN, entry.entry_id) in each.identifiers)
    return next(own, None)


def check_name_is_free(
    hass: HomeAssistant, name: str, entry: ConfigEntry | None
) -> None:
    """Refuse another chain's name. A chain may always keep its own."""
    keeps_own = entry is not None and _spoken(name) == _spoken(entry.title)
    if not keeps_own and _is_taken(hass, name, entry):
        raise InvalidInputError(_FormError.CHAIN_NAME_TAKEN, CONF_NAME)


@callback
def async_check_renaming(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Tell the user if Home Assistant's Rename, which refuses nothing, made twins.

    Call this before the chain's device takes the new name.
    """
    if (device := _device_of(hass, entry)) is None or device.name == entry.title:
        return
    if _is_taken(hass, entry.title, entry):
        async_tell(hass, entry, _Phrase.NAME_SHARED, _Phrase.NAME_SHARED_TITLE)
    else:
        async_retract(hass, entry, _Phrase.NAME_SHARED)
