"""Answers a websocket command with a refusal that the browser translates."""

from homeassistant.components.websocket_api import ERR_INVALID_FORMAT, ActiveConnection

from ..const import DOMAIN
from ..messages import InvalidInputError


def send_refusal(
    connection: ActiveConnection, message_id: int, error: InvalidInputError
) -> None:
    """Send an error without the log entry that raising it would make."""
    connection.send_error(
        message_id,
        ERR_INVALID_FORMAT,
        str(error),
        translation_key=error.key,
        translation_domain=DOMAIN,
        translation_placeholders=error.placeholders,
    )
