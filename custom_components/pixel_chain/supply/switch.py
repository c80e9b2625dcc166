"""Switches an LED supply on before the first light and off after the last."""

import asyncio
import math
from typing import Final, Protocol

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import (
    ATTR_ENTITY_ID,
    EVENT_HOMEASSISTANT_STOP,
    SERVICE_TURN_OFF,
    SERVICE_TURN_ON,
    STATE_OFF,
    STATE_ON,
    STATE_UNAVAILABLE,
)
from homeassistant.core import (
    Event,
    EventStateChangedData,
    HomeAssistant,
    callback,
    split_entity_id,
)
from homeassistant.helpers.event import async_track_state_change_event
from homeassistant.util.hass_dict import HassKey

from ..const import CONF_POWER_SWITCH, DOMAIN, LOGGER
from ..engine.render.current import Need
from ..engine.timer import Timer
from .ledger import LEDGER

_SWITCHES: Final[HassKey[dict[str, PowerSwitch]]] = HassKey(f"{DOMAIN}_switches")
# How long a switch may take to report that it is on, before the lights go ahead.
_REPORT_SECONDS: Final = 2
_ANSWER_SECONDS: Final = 15
_RETRY_SECONDS: Final = 60
# How long the supply stays on for a lit chain that reloads, or is yet to start.
_AWAIT_SECONDS: Final = 300


class Consumer(Protocol):
    """A chain on the supply."""

    need: Need
    settling: bool

    def off_time(self, on_since: float) -> float:
        """Return when this chain lets the supply go off, if it stays dark."""

    def settle(self, extra_seconds: float) -> None:
        """Stay black while the supply comes up."""


class PowerSwitch:
    """One switch entity, for all the chains that name it."""

    def __init__(self, hass: HomeAssistant, entity_id: str) -> None:
        self.entity_id = entity_id
        self._hass = hass
        self._ledger = hass.data[LEDGER]
        self._consumers: dict[str, Consumer] = {}
        self._left_dark: set[str] = set()
        # The state that was last requested, until the switch reports it.
        self._told: str | None = None
        self._on_since = self._told_at = self._chains_changed_at = -math.inf
        self._off_timer = Timer(self._switch_off)
        self._unsubscribe = [
            async_track_state_change_event(hass, entity_id, self._on_state),
            hass.bus.async_listen(EVENT_HOMEASSISTANT_STOP, self._on_stop),
        ]
        if self.state == STATE_ON:
            self.off_by_hand = False

    @classmethod
    @callback
    def async_get(cls, hass: HomeAssistant, entity_id: str) -> PowerSwitch:
        """Return an entity's only `PowerSwitch`, which outlives its chains' reloads."""
        switches = hass.data.setdefault(_SWITCHES, {})
        if entity_id not in switches:
            switches[entity_id] = cls(hass, entity_id)
        return switches[entity_id]

    @callback
    def async_join(self, entry_id: str, consumer: Consumer) -> None:
        """Add a chain."""
        self._consumers[entry_id] = consumer
        self._left_dark.discard(entry_id)
        self._chains_changed_at = self._hass.loop.time()

    @callback
    def async_leave(self, entry_id: str, *, dark: bool) -> None:
        """Remove a chain. The last chain, if dark, switches the supply off."""
        del self._consumers[entry_id]
        if dark:
            self._left_dark.add(entry_id)
        self._chains_changed_at = self._hass.loop.time()
        self.async_review()
        wanted = self._consumers or self._awaits_a_chain()
        if dark and not wanted and self.state == STATE_ON:
            self._tell(STATE_OFF)

    async def async_release(self) -> bool:
        """Switch off, unless a chain still needs it. Return False for a failure."""
        if self._consumers or self._awaits_a_chain():
            self.async_review()
            return True
        state, coming_on = self.state, self._told == STATE_ON
        self.async_forget()
        if state is None or (state == STATE_OFF and not coming_on):
            return True
        self._told = STATE_OFF
        if state != STATE_UNAVAILABLE and await self._async_call(SERVICE_TURN_OFF):
            return True
        # The user is asked to do it, so a later "off" is by hand.
        self._told = None
        return False

    @callback
    def async_forget(self) -> None:
        """Stop following the entity, if no chain names it any more."""
        switches = self._hass.data[_SWITCHES]
        if not self._consumers and not self._entries() and self.entity_id in switches:
            del switches[self.entity_id]
            self.async_close()
            self.off_by_hand = False

    @callback
    def async_close(self) -> None:
        """Stop following the entity."""
        while self._unsubscribe:
            self._unsubscribe.pop()()

    def _entries(self) -> list[ConfigEntry]:
        return [
            entry
            for entry in self._hass.config_entries.async_entries(DOMAIN)
            if entry.options.get(CONF_POWER_SWITCH) == self.entity_id
        ]

    def _awaits_a_chain(self) -> bool:
        """Return whether a chain that may be lit is reloading, or yet to start."""
        known = self._consumers.keys() | self._left_dark
        return any(
            entry.entry_id not in known and not entry.disabled_by
            for entry in self._entries()
        )

    @property
    def off_by_hand(self) -> bool:
        """Whether a person switched the supply off, perhaps to work on the wires.

        That is also so from a clean stop that leaves it on, until it is seen on again.
        """
        return self.entity_id in self._ledger.off_by_hand

    @off_by_hand.setter
    def off_by_hand(self, value: bool) -> None:
        if value != self.off_by_hand:
            self._ledger.off_by_hand ^= {self.entity_id}
            self._ledger.async_save()

    @property
    def state(self) -> str | None:
        """The entity's state, or None if the entity is missing."""
        state = self._hass.states.get(self.entity_id)
        return state.state if state else None

    @callback
    def async_review(self, *, commanded: bool = False) -> None:
        """Follow the chains' needs; `commanded` if a user has just asked for light."""
        self._off_timer.cancel()
        if not (consumers := self._consumers.values()):
            return
        need, state = max(each.need for each in consumers), self.state
        if commanded and state != STATE_ON:
            self.off_by_hand = False
        if need is Need.LIGHT:
            going_off = state == STATE_ON and self._told == STATE_OFF
            if going_off or (state == STATE_OFF and not self.off_by_hand):
                self._switch_on(again=commanded)
        elif state == STATE_OFF:
            # An "on" may be under way, and a strobe must not repeat it at every flash.
            if self._hass.loop.time() - self._told_at > _REPORT_SECONDS:
                self._told = None
        elif state == STATE_ON and need is Need.NOTHING:
            due = max(each.off_time(self._on_since) for each in consumers)
            if self._told == STATE_OFF:
                due = max(due, self._told_at + _RETRY_SECONDS)
            if self._awaits_a_chain():
                due = max(due, self._chains_changed_at + _AWAIT_SECONDS)
            self._off_timer.at(due)

    def _switch_on(self, *, again: bool) -> None:
        # A switch that ignores us must not black out every command.
        if self._told != STATE_ON:
            for consumer in self._consumers.values():
                consumer.settle(_REPORT_SECONDS)
        elif not again:
            return
        self._tell(STATE_ON)

    def _switch_off(self) -> None:
        self._tell(STATE_OFF)
        self.async_review()

    def _tell(self, state: str) -> None:
        self._told, self._told_at = state, self._hass.loop.time()
        self.off_by_hand = False
        action = SERVICE_TURN_ON if state == STATE_ON else SERVICE_TURN_OFF
        hass, call = self._hass, self._async_call(action)
        if hass.is_stopping:
            # Home Assistant does not wait for background tasks.
            hass.async_create_task(call, "switch an LED supply")
        else:
            hass.async_create_background_task(call, "switch an LED supply")

    async def _async_call(self, action: str) -> bool:
        domain = split_entity_id(self.entity_id)[0]
        try:
            async with asyncio.timeout(_ANSWER_SECONDS):
                await self._hass.services.async_call(
                    domain, action, {ATTR_ENTITY_ID: self.entity_id}, blocking=True
                )
        except Exception as error:  # noqa: BLE001 - another integration's code
            LOGGER.warning("Cannot switch the LED supply %s: %r", self.entity_id, error)
            return False
        return True

    @callback
    def _on_stop(self, _event: Event) -> None:
        self._note_stop(self.state)

    def _note_stop(self, *states: str | None) -> None:
        if STATE_ON in states:
            self.off_by_hand = self._told != STATE_OFF

    @callback
    def _on_state(self, event: Event[EventStateChangedData]) -> None:
        old, new = (
            state.state if state else None
            for state in (event.data["old_state"], event.data["new_state"])
        )
        if new == old:
            return
        if self._hass.is_stopping:
            # The switch's own integration may stop before we hear of the stop.
            self._note_stop(old, new)
        elif (old, new) == (STATE_ON, STATE_OFF):
            # An "on" that it never needed to follow explains no later "off".
            late = self._hass.loop.time() - self._told_at > _ANSWER_SECONDS
            if late and self._told == STATE_ON:
                self._told = None
            self.off_by_hand = self._told is None
        elif new == STATE_ON:
            self.off_by_hand, self._on_since = False, self._hass.loop.time()
            for consumer in self._consumers.values() if old == STATE_OFF else ():
                # The supply's time counts from now, unless the lights already show.
                if consumer.settling or self._told != STATE_ON:
                    consumer.settle(0)
        if new == self._told:
            self._told = None
        self.async_review()
