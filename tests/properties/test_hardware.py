"""Random use of two strips and two supplies, whose chips keep their last colour.

After any sequence, no LED is lit that no entity reaches, the chips' total is within
the limit, and a supply is on exactly if a lit chain's user has asked for it.
"""

from dataclasses import dataclass, field
from itertools import count

from homeassistant.components import persistent_notification
from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import callback
from homeassistant.setup import async_setup_component
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    rule,
    run_state_machine_as_test,
)
import pytest

from tests.properties.runs import examples
from tests.support.chain import Chain
from tests.support.leftovers import Strip, delete, hurry, restart, warnings
from tests.support.pty import Pty

GROUPS = 8
# A white group takes 51 mA, so the limit bites from two lit groups on.
OPTIONS = {"max_current": 100, "power_on_delay": 0, "power_off_delay": 2}
OUTPUT_MA, OWN_MA = 17, 2
SWITCHES = ("input_boolean.left", "input_boolean.right")

PLACES = st.sampled_from([0, 1])
LENGTHS = st.integers(1, GROUPS)
SWITCH = st.sampled_from(SWITCHES)
_NUMBERS = count()


@dataclass
class Place:
    """A strip, and what its chain should be like while it has one."""

    strip: Strip
    chain: Chain | None = None
    length: int = 0
    switch: str = ""
    lit: set[int] = field(default_factory=set)
    # After a delete that could not reach the bridge.
    warned: bool = False

    @property
    def plugged(self):
        return self.strip.pty.master is not None


class Machine(RuleBasedStateMachine):
    def __init__(self, hass, hass_storage, add_chain, clock, folder):
        super().__init__()
        self.hass, self.files, self.clock = hass, hass_storage, clock
        self.add_chain, self.folder = add_chain, folder
        self.run = hass.loop.run_until_complete
        self.places = []
        self.off_by_hand, self.went_off, self.was_wanted = set(), set(), set()
        self.stop_watching = hass.bus.async_listen(EVENT_STATE_CHANGED, self.watch)

    @callback
    def watch(self, event):
        if (state := event.data["new_state"]) is not None and state.state == "off":
            self.went_off.add(state.entity_id)

    def teardown(self):
        self.stop_watching()
        for place in self.places:
            if place.chain:
                self.run(delete(place.chain))
            place.strip.unplug()

    async def new_place(self):
        return Place(Strip(Pty(self.folder / f"port{next(_NUMBERS)}"), GROUPS))

    def reachable(self, number):
        place = self.places[number]
        return place if place.chain and place.plugged else None

    def forget_unused_switches(self):
        self.off_by_hand &= {place.switch for place in self.places if place.chain}

    @initialize(switches=st.tuples(SWITCH, SWITCH), order=st.permutations(range(3)))
    def start_lit(self, switches, order):
        self.places = [self.run(self.new_place()) for _ in switches]
        for number, switch in enumerate(switches):
            self.add_or_delete(number, switch)
            self.command(number, "turn_on", None)
        # Chance alone seldom brings these steps together.
        stories = [
            [
                lambda: self.reconfigure(0, GROUPS - 2, unplug=True),
                lambda: self.replug(0),
            ],
            [
                lambda: self.flip_by_hand(switches[0]),
                lambda: self.command(0, "turn_off", 1),
                lambda: self.command(0, "turn_on", 1),
            ],
            [lambda: self.command(1, "turn_off", None), lambda: self.reload(0)],
        ]
        for step in (step for each in order[:2] for step in stories[each]):
            self.nothing_is_left_wrong()
            step()

    @rule(number=PLACES, switch=SWITCH)
    def add_or_delete(self, number, switch):
        place = self.places[number]
        if place.chain:
            persistent_notification.async_dismiss_all(self.hass)
            self.run(delete(place.chain))
            place.chain, place.lit = None, set()
            place.warned = bool(warnings(self.hass))
            assert place.warned != place.plugged
            self.forget_unused_switches()
        elif place.plugged:
            place.length, place.switch, place.warned = GROUPS, switch, False
            adding = self.add_chain(
                f"Strip {next(_NUMBERS)}",
                chip="tc26703",
                length=GROUPS,
                bridge="awa",
                port=place.strip.pty.path,
                options=OPTIONS | {"power_switch": switch},
            )
            place.chain = self.run(adding)

    @rule(
        number=PLACES,
        action=st.sampled_from(["turn_on", "turn_off"]),
        group=st.none() | LENGTHS,
    )
    def command(self, number, action, group):
        if not (place := self.reachable(number)):
            return
        light, groups = None, set(range(1, place.length + 1))
        if group is not None:
            group = min(group, place.length)
            light, groups = place.chain.group(group), {group}
        if action == "turn_on":
            self.run(place.chain.turn_on(light, rgb_color=(255, 255, 255)))
            place.lit |= groups
            self.off_by_hand.discard(place.switch)
        else:
            self.run(place.chain.turn_off(light))
            place.lit -= groups

    @rule(number=PLACES, speed=st.sampled_from([50, 200]))
    def tune(self, number, speed):
        if place := self.reachable(number):
            entity = f"{place.chain.light.replace('light', 'number')}_speed"
            self.run(place.chain.call("number.set_value", entity, value=speed))

    @rule(switch=SWITCH)
    def flip_by_hand(self, switch):
        if not any(place.chain and place.switch == switch for place in self.places):
            return
        self.off_by_hand.discard(switch)
        if self.hass.states.is_state(switch, "on"):
            self.off_by_hand.add(switch)
        self.run(
            self.hass.services.async_call(
                "input_boolean", "toggle", {"entity_id": switch}, blocking=True
            )
        )

    @rule(number=PLACES, switch=SWITCH)
    def choose_switch(self, number, switch):
        if (place := self.places[number]).chain:
            if place.switch in self.off_by_hand and switch not in self.was_wanted:
                self.off_by_hand.add(switch)
            place.switch = switch
            self.run(place.chain.set_options(**OPTIONS, power_switch=switch))
            self.forget_unused_switches()

    @rule(number=PLACES, length=LENGTHS, unplug=st.booleans())
    def reconfigure(self, number, length, unplug):
        if (place := self.places[number]).chain:
            if unplug:
                place.strip.unplug()
            self.run(place.chain.reconfigure(length=length))
            place.length = length
            place.lit = {group for group in place.lit if group <= length}

    @rule(number=PLACES)
    def replug(self, number):
        async def plug_in(strip):
            strip.plug_in()

        place = self.places[number]
        if place.plugged:
            place.strip.unplug()
        else:
            self.run(plug_in(place.strip))

    @rule(number=PLACES)
    def reload(self, number):
        if chain := self.places[number].chain:
            self.run(chain.reload())

    @rule(kill=st.booleans())
    def restart(self, kill):
        self.run(restart(self.hass, self.clock, self.files if kill else None))

    async def settle(self):
        """Let the retries and delays run out, and the last frames arrive."""
        await self.clock.jump(5)
        for place in self.places:
            if place.chain:
                await self.clock.until(
                    lambda p=place: (p.chain.state() != "unavailable") == p.plugged
                )
        for _ in range(2):
            await self.clock.jump(3)
            await self.hass.async_block_till_done()

    @invariant()
    def nothing_is_left_wrong(self):
        self.run(self.settle())
        for place in self.places:
            strip = place.strip
            if place.plugged and not place.warned:
                assert strip.lit == sorted(place.lit)
            # The chips past the end draw their own share, which no frame can lower.
            assert OWN_MA + strip.most_ever / 255 * OUTPUT_MA <= OPTIONS["max_current"]
            if place.plugged and place.chain:
                milliamps = OWN_MA * place.length + sum(strip.held) / 255 * OUTPUT_MA
                assert milliamps <= OPTIONS["max_current"]

        wanted = {place.switch for place in self.places if place.lit} - self.off_by_hand
        on = {each for each in SWITCHES if self.hass.states.is_state(each, "on")}
        assert on == wanted
        assert not self.went_off & wanted & self.was_wanted, "it was power-cycled"
        self.went_off, self.was_wanted = set(), wanted


@pytest.fixture
async def home(hass, clock, monkeypatch):
    clock.run()
    hurry(monkeypatch)
    monkeypatch.setattr("serialx.platforms.serial_posix.AFTER_OPEN_DELAY", 0)
    monkeypatch.setattr(
        "custom_components.pixel_chain.engine.bridge.link._STEADY_SECONDS", 0
    )
    relays = {"input_boolean": {"left": None, "right": None}}
    assert await async_setup_component(hass, "input_boolean", relays)
    return hass


def test_no_sequence_leaves_the_hardware_wrong(
    home, hass_storage, add_chain, clock, tmp_path
):
    run_state_machine_as_test(
        lambda: Machine(home, hass_storage, add_chain, clock, tmp_path),
        settings=examples(10, stateful_step_count=20),
    )
