"""Phrases for the dialogs' placeholders, in the home's language.

The browser translates a dialog's own texts, but not what fills their placeholders.
"""

from dataclasses import dataclass
from typing import Self

from homeassistant.core import HomeAssistant
from homeassistant.helpers.translation import async_get_translations

from ..const import DOMAIN
from ..engine.bridge.errors import BridgeError
from ..messages import Phrase


@dataclass(frozen=True, slots=True)
class Wording:
    """Our texts in one language, or in English where it has none."""

    _texts: dict[str, str]

    @classmethod
    async def async_load(cls, hass: HomeAssistant) -> Self:
        """Load the texts of the home's language."""
        language = hass.config.language
        texts: dict[str, str] = {}
        for category in ("common", "exceptions"):
            texts |= await async_get_translations(hass, language, category, [DOMAIN])
        return cls(texts)

    def phrase(self, key: Phrase, **placeholders: object) -> str:
        """Return a phrase."""
        return self._texts[f"component.{DOMAIN}.common.{key}"].format(**placeholders)

    def describe(self, error: BridgeError) -> str:
        """Say what is wrong with a bridge."""
        text = self._texts[f"component.{DOMAIN}.exceptions.{error.key}.message"]
        return text.format(**error.placeholders)
