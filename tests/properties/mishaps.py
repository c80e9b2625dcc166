"""Random use of a chain amid slow decodes, restarts, kills, a full disk and damage.

Whatever was acknowledged is there afterwards, and no supply is on that nobody asked
for. Each value that is saved or shown is a colour of its own, so none is mistaken.
"""

from dataclasses import dataclass
from itertools import count
from pathlib import Path
import tempfile

from homeassistant.exceptions import HomeAssistantError
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    precondition,
    rule,
)

from tests.properties.expectations import (
    DARK,
    NOTIFICATION_SECONDS,
    RETRY_SECONDS,
    SETTLE_SECONDS,
    STREAM,
    Expectations,
)
from tests.properties.house import CHAIN, LIVE_INPUT, House
from tests.properties.items import (
    ITEMS,
    PALETTES_FILE,
    ZIP_BITS,
    fields_to_save,
    file_with,
    image_files,
    same_file,
    saved_color,
    spoil_image,
    spoil_item,
)

NAMES = st.sampled_from(list(ITEMS))
PICTURES = st.sampled_from(["Flag", "Night"])
SWITCH = st.booleans()
CUTS = st.sampled_from([None, None, 40, -9])
INTERRUPTIONS = st.sampled_from(
    [
        ("restart", True, False),
        ("restart", False, False),
        ("reload",),
        ("disable_and_enable", False),
        ("delete_or_add_segment",),
        ("save", "Night", "data"),
        ("fill_or_free_disk",),
    ]
)
# Home Assistant's own registries are on disk by then.
REGISTRY_SECONDS = 11
# More than the manual says are kept of those that nothing uses.
MANY_IMAGES = 34


@dataclass
class Call:
    """An action under way, which gives an item or else the light a colour."""

    task: object
    name: str | None
    color: tuple | None
    may_be_refused: bool
    is_overtaken: bool = False


class Mishaps(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.house = House(Path(tempfile.mkdtemp()))
        self.expected = Expectations(self.house, ITEMS)
        self.colors = ((255, n % 256, n // 256) for n in count(10))
        self.calls = []
        # A damaged file, its bytes from before, and the items that those hold.
        self.backup = None
        self.house.start()
        self._add_chain()

    def teardown(self):
        self.house.close()

    def _add_chain(self):
        self.house.add_chain()
        self.house.add_segment()
        self.wait(REGISTRY_SECONDS)

    def _exists(self, name):
        return ITEMS[name][1] == CHAIN or self.house.entry.subentries

    def _begin(self, action, name, color, *, slow=False, turns=None, **fields):
        target = CHAIN
        if name:
            target, fields["name"] = ITEMS[name][1], name
        else:
            self._overtake(None)
        task = self.house.begin(f"pixel_chain.{action}", target, fields, slow, turns)
        self.calls.append(Call(task, name, color, self.house.disk_is_full))
        self._collect()
        assert turns or self.house.is_decoding or not self.calls, "no answer"

    def _overtake(self, name):
        for call in self.calls:
            call.is_overtaken |= call.name == name

    def _excuse_calls(self):
        for call in self.calls:
            call.may_be_refused = True

    def _collect(self):
        """Hold the product to what the calls that have ended answered."""
        for call in [each for each in self.calls if each.task.done()]:
            self.calls.remove(call)
            if call.task.cancelled() or call.task.exception():
                self._refused(call)
            elif call.name:
                item = self.expected.items[call.name]
                if call.is_overtaken:
                    item.allow(call.color)
                else:
                    item.set(call.color, stored=True)
                self._overtake(call.name)
            elif not call.is_overtaken:
                self.expected.light(call.color)
            elif any(each.name is None for each in self.calls):
                # Images that wait for each other may each show in their turn.
                self.expected.maybe_light(call.color)

    def _refused(self, call):
        if not call.task.cancelled():
            error = call.task.exception()
            assert isinstance(error, HomeAssistantError), repr(error)
            assert call.may_be_refused or call.is_overtaken, repr(error)
        if call.name and self.house.disk_is_full:
            self.expected.items[call.name].allow(call.color)

    @initialize(stream=st.sampled_from([None, STREAM]), images=SWITCH)
    def furnish(self, stream, images):
        for name in ITEMS:
            self.save(name, "image" if images else "data")
        self.stream(stream)

    @rule(name=NAMES, source=st.sampled_from(["data", "image", "slow image", "look"]))
    def save(self, name, source):
        if not self._exists(name):
            return
        kind, light = ITEMS[name]
        color = next(self.colors)
        fields = fields_to_save(kind, color, "image" in source)
        if source == "look" and (kind, light) == ("picture", CHAIN):
            (look,) = self.expected.look.values
            if look and look != self.expected.damaged_image:
                color, fields = look, {}
        slow = source == "slow image" and kind == "picture"
        self._begin(f"save_{kind}", name, color, slow=slow, **fields)

    @rule(name=NAMES)
    def delete(self, name):
        if self._exists(name) and None not in self.expected.items[name].values:
            self._begin(f"delete_{ITEMS[name][0]}", name, None)

    @rule(slow=SWITCH)
    def show_image(self, slow):
        color = next(self.colors)
        path = self.house.image_file(color)
        self._begin("show_image", None, color, slow=slow, path=path)

    @precondition(lambda self: self.house.is_decoding)
    @rule()
    def finish_decodes(self):
        self.house.finish_decodes()
        self._collect()
        assert not self.calls, "no answer"

    @rule(picture=st.none() | PICTURES)
    def turn_on(self, picture):
        color = next(self.colors)
        fields = {"rgb_color": color, "effect": "off"}
        if picture:
            saved, *others = self.expected.items[picture].values
            if saved and not others:
                color, fields = saved, {"effect": f"picture: {picture}"}
        self._overtake(None)
        self.house.call("light.turn_on", **fields)
        self.expected.light(color)

    @rule()
    def turn_off(self):
        self._overtake(None)
        self.house.call("light.turn_off")
        self.expected.turn_off()

    @rule()
    def notify(self):
        self.house.call("pixel_chain.notify", duration=NOTIFICATION_SECONDS)
        self.expected.notify()

    @rule(color=st.sampled_from([STREAM, DARK, None]))
    def stream(self, color):
        self.house.stream = color
        self.expected.change_stream()
        if color is None:
            # Its last frame stays for a moment.
            self.house.wait(SETTLE_SECONDS)
            self.wait(SETTLE_SECONDS)

    @rule()
    def switch_live_input(self):
        self.house.call("switch.toggle", LIVE_INPUT)
        self.expected.switch_live_input(self.house.state(LIVE_INPUT).state == "on")

    @rule()
    def switch_supply(self):
        self.house.run(self.house.relay.press())
        self.expected.switch_supply()

    @rule(seconds=st.sampled_from([SETTLE_SECONDS, 40, RETRY_SECONDS]))
    def wait(self, seconds):
        self._collect()
        self.expected.check_power()
        if seconds > SETTLE_SECONDS:
            self._excuse_calls()
        self.house.wait(seconds)
        self._collect()
        self.expected.check_after_rest(seconds)

    @rule()
    def fill_or_free_disk(self):
        self._excuse_calls()
        self.house.fill_disk(not self.house.disk_is_full)
        self.expected.has_backlog = True

    @rule()
    def reload(self):
        self._excuse_calls()
        self.house.reload()
        self.expected.reload()

    @rule(kill=SWITCH, switch_supply=SWITCH)
    def restart(self, kill, switch_supply):
        self._end(kill)
        if switch_supply:
            self.house.supply_is_on ^= True
            self.expected.switch_supply_unseen(kill)
        self.house.start()

    @rule(name=st.none() | NAMES, turns=st.integers(1, 16), by=INTERRUPTIONS)
    def interrupt(self, name, turns, by):
        """Save an item, or else show an image, and do something before that ends."""
        if name is None:
            color = next(self.colors)
            path = self.house.image_file(color)
            self._begin("show_image", None, color, turns=turns, path=path)
        elif self._exists(name):
            kind, color = ITEMS[name][0], next(self.colors)
            fields = fields_to_save(kind, color, with_image=True)
            self._begin(f"save_{kind}", name, color, turns=turns, **fields)
        step, *arguments = by
        if step in ("reload", "restart", "save") or not self.house.disk_is_full:
            getattr(self, step)(*arguments)

    def _end(self, kill):
        self._excuse_calls()
        if not kill:
            self.house.stop()
            self._collect()
        # A caller who got no answer can count on nothing.
        for call in self.calls:
            if call.name:
                self.expected.items[call.name].allow(call.color)
            elif not call.is_overtaken:
                self.expected.maybe_light(call.color)
        self.calls.clear()
        self.expected.restart(kill)
        self.house.kill()

    # On a full disk, Home Assistant itself forgets what is changed in its entries.
    @precondition(lambda self: not self.house.disk_is_full)
    @rule(switch_supply=SWITCH)
    def disable_and_enable(self, switch_supply):
        self._disable()
        if switch_supply:
            self.switch_supply()
        self._enable()

    def _disable(self):
        self._excuse_calls()
        self.house.enable(False)
        self.house.wait(40)
        self._collect()
        self.expected.check_disabled()

    def _enable(self):
        self.house.enable(True)
        self.expected.reload()
        self.holds()
        self.wait(REGISTRY_SECONDS)

    @precondition(lambda self: not self.house.disk_is_full)
    @rule()
    def delete_or_add_segment(self):
        self._excuse_calls()
        if self.house.entry.subentries:
            self.house.delete_segment()
        else:
            self.house.add_segment()
        self.wait(REGISTRY_SECONDS)

    @precondition(lambda self: self.house.is_decoding and not self.house.disk_is_full)
    @rule()
    def delete_and_add_chain(self):
        house, entry_id = self.house, self.house.entry.entry_id
        house.delete_chain()
        house.finish_decodes()
        house.wait(40)
        for call in self.calls:
            assert call.task.cancelled() or call.task.exception(), "success, too late"
        assert not [*house.storage.glob(f"*{entry_id}*")], "a deleted chain's files"
        assert not house.supply_is_on, "a deleted chain's supply is on"
        self.calls, self.backup = [], None
        self.expected.delete_chain(kept="Harbor")
        self._add_chain()

    def _can_be_damaged(self):
        return not (self.backup or self.calls or self.expected.has_backlog)

    @precondition(_can_be_damaged)
    @rule(name=NAMES, junk=st.sampled_from([7, {}, None]), cut_at=CUTS)
    def damage_item(self, name, junk, cut_at):
        """Put junk in an item, or else cut its file short."""
        if None in self.expected.items[name].values:
            return
        self._end(kill=False)
        path, held = file_with(self.house.storage, name)
        items = self.expected.items
        before = {each: set(items[each].values) for each in same_file(name)}
        self.backup = path, path.read_bytes(), before
        if cut_at:
            path.write_bytes(path.read_bytes()[:cut_at])
        else:
            spoil_item(path, name, junk)
        for each in held if cut_at else [name]:
            items[each].allow(None)
        self.house.start()
        named = path.name if cut_at else name
        assert any(named in each for each in self.house.notices), "no notice names it"

    @precondition(_can_be_damaged)
    @rule(choice=st.integers(0, 3), field=st.sampled_from(list(ZIP_BITS)))
    def damage_image(self, choice, field):
        used, files = self.expected.colors_in_use(), image_files(self.house.storage)
        if not (colors := sorted(used & files.keys())):
            return
        self._end(kill=False)
        color = self.expected.damaged_image = colors[choice % len(colors)]
        self.backup = files[color], files[color].read_bytes(), {}
        spoil_image(files[color], field)
        self.house.start()

    @precondition(lambda self: self.backup and not self.house.disk_is_full)
    @rule(many_images=SWITCH)
    def restore(self, many_images):
        self.finish_decodes()
        for _ in range(MANY_IMAGES * many_images):
            self.show_image(slow=False)
        self.holds()
        path, content, items = self.backup
        # As the notice says, disabling is only enough for a chain's own file.
        is_shared = path.name == PALETTES_FILE
        if is_shared:
            self._end(kill=False)
        else:
            self._disable()
        path.write_bytes(content)
        for name, values in items.items():
            self.expected.items[name].restore(values)
        self.backup = self.expected.damaged_image = None
        if is_shared:
            self.house.start()
        else:
            self._enable()

    @invariant()
    def holds(self):
        house, expected = self.house, self.expected
        assert house.is_loaded, "the chain did not load"
        house.send_frame()
        house.wait()
        self._collect()
        for name in filter(self._exists, ITEMS):
            expected.observe(name, expected.items[name], self._read(name))
        expected.observe("the look", expected.look, self._look())
        listens = house.state(LIVE_INPUT).state == "on"
        expected.observe("live input", expected.listens, listens)
        expected.check_power()

    def _read(self, name):
        kind, light = ITEMS[name]
        try:
            answer = self.house.call(f"pixel_chain.get_{kind}", light, name=name)
        except HomeAssistantError:
            return None
        return saved_color(kind, answer)

    def _look(self):
        state = self.house.state(CHAIN)
        if state.state == "off":
            return None
        if state.attributes["effect"] == "image":
            return tuple(bytes.fromhex(state.attributes["image"].removesuffix(".png")))
        return state.attributes["rgb_color"]
