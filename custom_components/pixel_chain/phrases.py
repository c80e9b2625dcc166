"""Translated pieces of text, for places where a placeholder takes a sentence."""

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.translation import async_get_cached_translations

from .bridge.errors import BridgeError
from .const import DOMAIN


@callback
def async_phrase(hass: HomeAssistant, path: str, **placeholders: object) -> str:
    """Return the text at a dotted path of the translations, in the system language.

    Only for a set-up integration; a flow calls `async_get_translations` first.
    """
    category = path.partition(".")[0]
    texts = async_get_cached_translations(hass, hass.config.language, category, DOMAIN)
    return texts.get(f"component.{DOMAIN}.{path}", path).format(**placeholders)


@callback
def async_describe(hass: HomeAssistant, error: BridgeError) -> str:
    """Say what is wrong with a bridge."""
    return async_phrase(hass, f"exceptions.{error.key}.message", **error.placeholders)
