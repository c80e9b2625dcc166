"""Keeps a burst of states from swelling the recorder."""

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.recorder import DATA_INSTANCE


@callback
def async_commit_states(hass: HomeAssistant) -> None:
    """Ask the recorder, if there is one, to store the states so far.

    It would gather five seconds' worth, at about 2 kB each, and the process keeps
    the memory of its largest batch.
    """
    if (recorder := hass.data.get(DATA_INSTANCE)) is not None:
        recorder.async_get_commit_future()
