"""Offers the tools of `voice/tools.py` to LLM agents, while their hooks work."""

from typing import Any

from homeassistant.core import HomeAssistant, callback

from .hooks import GUARDS, Feature


@callback
def async_get_tools(hass: HomeAssistant, *args: Any, **kwargs: Any) -> Any:
    """Return the tools, or None. The guard also covers a change of arguments."""
    guard = hass.data[GUARDS][Feature.LLM_TOOLS]
    return guard.wrap(lambda: guard.module.async_get_tools(hass, *args, **kwargs))()
