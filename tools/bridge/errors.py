"""How the tool fails."""

import json
from pathlib import Path
from typing import Final

from custom_components.pixel_chain.engine.bridge.errors import BridgeError

_TRANSLATIONS: Final = (
    Path(__file__).parents[2] / "custom_components/pixel_chain/translations/en.json"
)
# Where the integration's own advice holds only inside Home Assistant.
_MESSAGES: Final = {
    "no_answer": "No Pixel Chain firmware answers on this port."
    " Put it there with scripts/bridge install.",
    "port_missing": "There is no such port.",
    "port_not_permitted": "You may not open this port."
    " Add your user to the port's group (usually dialout).",
}


class ToolError(Exception):
    """A failure whose message is all that the user needs to see."""


def describe(error: BridgeError) -> str:
    """Say in English what went wrong."""
    if message := _MESSAGES.get(error.key):
        return message
    texts = json.loads(_TRANSLATIONS.read_text(encoding="utf-8"))
    return str(texts["exceptions"][error.key]["message"]).format(**error.placeholders)
