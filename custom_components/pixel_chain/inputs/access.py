"""Keeps users from showing entities that they may not read."""

from collections.abc import Collection

from homeassistant.auth.permissions.const import POLICY_READ
from homeassistant.core import Context, HomeAssistant
from homeassistant.exceptions import Unauthorized, UnknownUser


async def async_check_readable(
    hass: HomeAssistant, context: Context | None, entity_ids: Collection[str]
) -> None:
    """Refuse a user who may not read all of these entities. This never waits.

    A call with no user, such as an automation's, may show any.
    """
    if not entity_ids or context is None or context.user_id is None:
        return
    if (user := await hass.auth.async_get_user(context.user_id)) is None:
        raise UnknownUser(context)
    for entity_id in () if user.is_admin else sorted(entity_ids):
        if not user.permissions.check_entity(entity_id, POLICY_READ):
            raise Unauthorized(context, entity_id=entity_id, permission=POLICY_READ)
