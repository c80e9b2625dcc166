"""What must be known of the hardware after a restart, in one file for all chains."""

from dataclasses import asdict, dataclass, field
from functools import partial
from typing import Any, Final

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey
import voluptuous as vol

from ..const import CONF_POWER_SWITCH, DOMAIN
from ..engine.chain.losses import Item, Loss, Losses
from ..engine.render.live import StreamMode
from ..storage.file import Format, StoredFile

LEDGER: Final[HassKey[Ledger]] = HassKey(f"{DOMAIN}_ledger")

_SWITCHES: Final = vol.Schema([str])
_ACCOUNT: Final = vol.Schema(
    {
        "wiring": dict,
        "power_switch": vol.Maybe(str),
        "own_show": bool,
        "live_input": vol.Maybe(bool),
        "stream": vol.Coerce(StreamMode),
        "addresses": {str: str},
        "released": [str],
        "renamed": {str: str},
        "kilowatt_hours": vol.All(vol.Coerce(float), vol.Range(0, 1e12)),
    }
)


@dataclass(slots=True)
class Account:
    """One chain's part of the ledger."""

    # The entry's data for the longest wiring whose chips may still be lit.
    wiring: dict[str, Any] = field(default_factory=dict)
    # The switch that the chain may have left on.
    power_switch: str | None = None
    kilowatt_hours: float = 0
    # The wiring's board has been heard to be one with colours of its own.
    own_show: bool = False
    # Whether live input is switched on. None until the chain has first started.
    live_input: bool | None = None
    stream: StreamMode = StreamMode.SHOWN
    # The address that each network controller's name last led to.
    addresses: dict[str, str] = field(default_factory=dict)
    # The hosts that were handed back to their owner, and have had no light since.
    released: list[str] = field(default_factory=list)
    # The new ids of the entities that were renamed while the chain was not running.
    renamed: dict[str, str] = field(default_factory=dict)


def _checked(schema: vol.Schema, packed: Any) -> Any:
    try:
        return schema(packed)
    except vol.Invalid as error:
        raise ValueError(str(error)) from error


def _unpack_account(packed: Any) -> Account:
    return Account(**_checked(_ACCOUNT, packed))


def _unpack(packed: Any, losses: Losses) -> tuple[set[str] | None, dict[str, Account]]:
    """Return the switches that are off by hand, if all are known, and the accounts."""
    switches = losses.read(
        Item.PART, "", partial(_checked, _SWITCHES), packed.get("off_by_hand")
    )
    # What is salvaged from broken JSON may be a list that is cut short.
    known = None if Loss(Item.PART) in losses else set(switches or ())
    return known, losses.read_dict(Item.ACCOUNT, _unpack_account, packed.get("chains"))


# Private, as a port's URL may hold a key. Version 2 only added optional keys.
_FORMAT: Final = Format("ledger", 2, _unpack, private=True)


class Ledger:
    """Hardware facts that outlive a restart. Callers save after each change."""

    def __init__(self, hass: HomeAssistant) -> None:
        # The switches that stay off until somebody asks for light.
        self.off_by_hand: set[str] = set()
        self._hass = hass
        self._accounts: dict[str, Account] = {}
        self._file = StoredFile(hass, None, _FORMAT, self._pack)

    async def async_load(self) -> None:
        """Read the file. If it is damaged, take every supply as off by hand."""
        off_by_hand, self._accounts = await self._file.async_load() or (None, {})
        if off_by_hand is not None:
            self.off_by_hand = off_by_hand
        elif await self._file.async_has_unread_data():
            self.off_by_hand = {
                switch
                for entry in self._hass.config_entries.async_entries(DOMAIN)
                if (switch := entry.options.get(CONF_POWER_SWITCH))
            }
            self.async_save()

    def account(self, entry_id: str) -> Account:
        """Return a chain's account, creating an empty one if need be."""
        return self._accounts.setdefault(entry_id, Account())

    async def async_close_account(self, entry_id: str) -> None:
        """Forget a deleted chain, and delete the file with the last chain."""
        self._accounts.pop(entry_id, None)
        if self._accounts:
            self.async_save()
        elif self._file.writable:
            await self._file.async_remove()

    @callback
    def async_save(self, within_seconds: float = 0) -> None:
        """Save no later than this, however many changes follow."""
        self._file.async_save_soon(within_seconds)

    async def async_save_now(self) -> bool:
        """Save at once, and return whether that worked. A failure is retried."""
        return await self._file.async_save()

    def _pack(self) -> dict[str, Any]:
        return {
            "off_by_hand": sorted(self.off_by_hand),
            "chains": {key: asdict(each) for key, each in self._accounts.items()},
        }


@singleton(LEDGER, async_=True)
async def async_open_ledger(hass: HomeAssistant) -> Ledger:
    """Load the ledger once, into `hass.data[LEDGER]`."""
    ledger = Ledger(hass)
    await ledger.async_load()
    return ledger
