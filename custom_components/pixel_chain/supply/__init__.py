"""Ties one chain to its power switch, and raises the supply's notices."""

from collections.abc import Callable
from enum import auto
from functools import partial
import math
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import STATE_OFF, STATE_ON
from homeassistant.core import CALLBACK_TYPE, CoreState, Event, HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.event import (
    async_track_entity_registry_updated_event,
    async_track_state_change_event,
)
from homeassistant.helpers.start import async_at_started

from ..const import CONF_POWER_SWITCH
from ..engine.render.current import Need
from ..engine.timer import Timer
from ..messages import (
    Notice,
    Phrase,
    async_clear_notice,
    async_raise_notice,
    async_tell,
)
from ..settings import Hardware, Options
from .ledger import LEDGER
from .switch import PowerSwitch


class _Notice(Notice):
    POWER_SWITCH_MISSING = auto()
    NO_CURRENT_FOR_LIGHT = auto()


class _Phrase(Phrase):
    LEFT_SWITCHED_ON = auto()


async def _async_release(
    entry: ConfigEntry, entity_id: str, hass: HomeAssistant
) -> None:
    if not await PowerSwitch.async_get(hass, entity_id).async_release():
        async_tell(hass, entry, _Phrase.LEFT_SWITCHED_ON, switch=entity_id)


async def async_release_supply(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Switch off the supply of a deleted or disabled chain, unless another needs it."""
    earlier = hass.data[LEDGER].account(entry.entry_id).power_switch
    for entity_id in {earlier, entry.options.get(CONF_POWER_SWITCH)}:
        if entity_id is not None:
            await _async_release(entry, entity_id, hass)


class Supply:
    """Tells the switch what a chain needs. `hold` blacks it out during power-up."""

    def __init__(
        self, hass: HomeAssistant, entry: ConfigEntry, hold: Callable[[bool], None]
    ) -> None:
        self.need = Need.NOTHING
        self.settling = False
        self._hass = hass
        self._entry = entry
        self._hold = hold
        self._options = Options()
        self._switch: PowerSwitch | None = None
        self._dark_since = hass.loop.time()
        self._settle_timer = Timer(self._settled)
        self._unsubscribe: list[CALLBACK_TYPE] = []

    @property
    def is_off(self) -> bool:
        """Whether the chips are known to have no power."""
        return self._switch is not None and self._switch.state == STATE_OFF

    @callback
    def async_configure(self, options: Options) -> None:
        """Take up the options' switch and delays. `async_demand` must follow."""
        hass = self._hass
        _async_check_limit(hass, self._entry, options)
        entity_id, old = options.power_switch, self._switch
        self._options = options
        if old is not None and old.entity_id == entity_id:
            return
        # Lights whose switch is only taken out of the options stay on.
        self._leave(dark=entity_id is None and self.need is not Need.LIGHT)
        self._hand_over(entity_id)
        if old is not None:
            old.async_forget()
        if entity_id is None:
            return
        self._dark_since = hass.loop.time()
        self._switch = PowerSwitch.async_get(hass, entity_id)
        self._switch.async_join(self._entry.entry_id, self)
        self._unsubscribe = [
            async_track_state_change_event(hass, entity_id, self._check_that_it_exists),
            async_track_entity_registry_updated_event(
                hass, entity_id, self._on_registry
            ),
            async_at_started(hass, self._check_that_it_exists),
        ]

    def _hand_over(self, entity_id: str | None, *, renamed: bool = False) -> None:
        """Record the chain's switch, and release the one that it had before."""
        hass, ledger = self._hass, self._hass.data[LEDGER]
        account = ledger.account(self._entry.entry_id)
        earlier, account.power_switch = account.power_switch, entity_id
        if earlier == entity_id:
            return
        ledger.async_save()
        if earlier is None or entity_id is None:
            return
        if earlier in ledger.off_by_hand and not hass.states.is_state(
            entity_id, STATE_ON
        ):
            ledger.off_by_hand.add(entity_id)
        if not renamed:
            async_at_started(hass, partial(_async_release, self._entry, earlier))

    @callback
    def async_stop(self, *, lit: bool) -> None:
        """Let go of the switch. Only a look that stays `lit` leaves the supply on."""
        self._leave(dark=not lit)

    def _leave(self, *, dark: bool) -> None:
        if self._switch is None:
            return
        self._switch.async_leave(self._entry.entry_id, dark=dark)
        self._switch = None
        while self._unsubscribe:
            self._unsubscribe.pop()()
        if self.settling:
            self._settled()
        async_clear_notice(self._hass, self._entry, _Notice.POWER_SWITCH_MISSING)

    @callback
    def async_demand(self, need: Need, *, commanded: bool) -> None:
        """Say what the chain needs now, and whether a command is the cause."""
        if self.need is not Need.NOTHING:
            self._dark_since = self._hass.loop.time()
        self.need = need
        if self._switch is not None:
            self._switch.async_review(commanded=commanded and need is Need.LIGHT)

    def off_time(self, on_since: float) -> float:
        """Return when this dark chain lets the supply go off."""
        return max(self._dark_since, on_since) + self._options.power_off_delay

    def settle(self, extra_seconds: float) -> None:
        """Stay black while the supply comes up."""
        self._settle_timer.after(self._options.power_on_delay + extra_seconds)
        self.settling = True
        self._hold(True)

    def _settled(self) -> None:
        self._settle_timer.cancel()
        self.settling = False
        self._hold(False)

    @callback
    def _on_registry(self, event: Event[er.EventEntityRegistryUpdatedData]) -> None:
        if event.data["action"] == "update" and "old_entity_id" in event.data:
            self._hand_over(event.data["entity_id"], renamed=True)
            options = self._entry.options | {CONF_POWER_SWITCH: event.data["entity_id"]}
            self._hass.config_entries.async_update_entry(self._entry, options=options)
        else:
            self._check_that_it_exists()

    @callback
    def _check_that_it_exists(self, _cause: Any = None) -> None:
        if (
            switch := self._switch
        ) is None or self._hass.state is not CoreState.running:
            return
        registered = er.async_get(self._hass).async_get(switch.entity_id)
        if switch.state is not None or (registered and not registered.disabled):
            async_clear_notice(self._hass, self._entry, _Notice.POWER_SWITCH_MISSING)
        else:
            async_raise_notice(
                self._hass,
                self._entry,
                _Notice.POWER_SWITCH_MISSING,
                switch=switch.entity_id,
            )


@callback
def _async_check_limit(
    hass: HomeAssistant, entry: ConfigEntry, options: Options
) -> None:
    """Show a notice for as long as the chips' own draw uses up a limit."""
    if starving := options.starving_limit(Hardware.read(entry.data)):
        _, limit = starving
        async_raise_notice(
            hass,
            entry,
            _Notice.NO_CURRENT_FOR_LIGHT,
            idle=str(math.ceil(limit.power.idle_ma)),
            limit=str(limit.max_ma),
        )
    else:
        async_clear_notice(hass, entry, _Notice.NO_CURRENT_FOR_LIGHT)
