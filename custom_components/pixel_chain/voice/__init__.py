"""Sentences for Assist, and what they share with the tools for LLM agents."""

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.start import async_at_started
from homeassistant.setup import async_when_setup

from .assist import Assist
from .lights import ASSIST


@callback
def async_setup_voice(hass: HomeAssistant) -> None:
    """Teach Assist the sentences, if and when it runs."""

    async def when_assist_runs(hass: HomeAssistant, _: str) -> None:
        # Until the start is over, every new entity would renew the sentences.
        async_at_started(hass, Assist(hass).async_start)

    async_when_setup(hass, ASSIST, when_assist_runs)
