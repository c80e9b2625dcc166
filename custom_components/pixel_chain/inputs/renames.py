"""Tells the home and each chain of renamed entities, a stopped chain at its start."""

from collections.abc import Callable
from typing import Final

from homeassistant.core import CALLBACK_TYPE, Event, HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..engine.chain.following import NewIds
from ..storage.palettes import stored_home
from ..supply.ledger import LEDGER

type _Follower = Callable[[NewIds], None]

# By the ids of the running chains' entries.
_FOLLOWERS: Final[HassKey[dict[str, _Follower]]] = HassKey(f"{DOMAIN}_renames")
# Later than a chain saves the files into which it has taken the names.
_SAVE_SECONDS: Final = 5


@callback
def async_watch_renames(hass: HomeAssistant) -> None:
    """Listen for entities that get another id."""
    followers = hass.data[_FOLLOWERS] = {}

    @callback
    def is_rename(data: er.EventEntityRegistryUpdatedData) -> bool:
        return "old_entity_id" in data

    @callback
    def on_rename(event: Event[er.EventEntityRegistryUpdatedData]) -> None:
        assert event.data["action"] == "update"
        old, new = event.data["old_entity_id"], event.data["entity_id"]
        hass.async_create_task(stored_home(hass).async_rename_entities({old: new}))
        for entry in hass.config_entries.async_entries(DOMAIN, include_ignore=False):
            if follow := followers.get(entry.entry_id):
                follow({old: new})
                continue
            account = hass.data[LEDGER].account(entry.entry_id)
            # The chain's files know each entity by the id that it had at first.
            known = {old: old} | account.renamed
            account.renamed = {
                k: new if now == old else now for k, now in known.items()
            }
            hass.data[LEDGER].async_save(_SAVE_SECONDS)

    hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, on_rename, is_rename)


@callback
def async_follow_renames(
    hass: HomeAssistant, entry_id: str, follow: _Follower
) -> CALLBACK_TYPE:
    """Call `follow` with the renames that a chain has missed, and all to come."""
    account = hass.data[LEDGER].account(entry_id)
    if missed := account.renamed:
        follow(missed)
        account.renamed = {}
        hass.data[LEDGER].async_save(_SAVE_SECONDS)
    hass.data[_FOLLOWERS][entry_id] = follow

    def stop() -> None:
        del hass.data[_FOLLOWERS][entry_id]

    return stop
