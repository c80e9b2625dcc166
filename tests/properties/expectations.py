"""What a user may count on after any mishap, written from the manual alone."""

DARK, STREAM = (0, 0, 0), (0, 0, 200)
NOTIFICATION_SECONDS = 5
# By then the supply has settled, a silent stream has ended and the lights are saved.
SETTLE_SECONDS = 3
# The supply's delay of 30 s, and the time that it takes to notice silence.
SUPPLY_SECONDS = 35
# By then a save that failed has been tried again.
RETRY_SECONDS = 70


class Fact:
    """The values that something may have now, and those that a kill may bring back."""

    def __init__(self, value):
        self.restore({value})

    def restore(self, values):
        self.values, self.on_disk = set(values), set(values)

    def set(self, value, *, stored=False):
        self.values = {value}
        self.on_disk = {value} if stored else self.on_disk | {value}

    def allow(self, *values):
        self.values |= {*values}
        self.on_disk |= {*values}


class Expectations:
    def __init__(self, house, names):
        self.house = house
        # Colours, with None for an item that is not there or a light that is off.
        self.items = {name: Fact(None) for name in names}
        self.look = Fact(None)
        self.listens = Fact(True)
        self.darkened = Fact(False)
        self.off_by_hand = Fact(False)
        self.damaged_image = None
        # Whether anything may be unsaved because the disk is or was full.
        self.has_backlog = False
        self._shows_through_black = False
        self._notified_until = self._needed_at = 0
        self._may_have_had_power = self._may_have_streamed = False

    @property
    def _facts(self):
        switches = self.listens, self.darkened, self.off_by_hand
        return [*self.items.values(), self.look, *switches]

    def colors_in_use(self):
        return self.look.values.union(*(item.values for item in self.items.values()))

    def _switch_off(self, fact, value):
        """Expect a person's "off" to be stored at once, if the disk has room."""
        is_behind = self.has_backlog and value in fact.values
        fact.set(value, stored=not (self.house.disk_is_full or is_behind))

    def light(self, color):
        self.look.set(color)
        self.darkened.set(False)
        self.off_by_hand.set(False)
        self._shows_through_black = self.listens.values == {True}

    def maybe_light(self, color):
        self.look.allow(color)
        self.darkened.allow(False)
        self.off_by_hand.allow(False)
        self._may_have_had_power = True
        self._needed_at = self.house.now

    def turn_off(self):
        self.look.set(None)
        if self.listens.values == {True}:
            if self.house.stream == STREAM:
                self._switch_off(self.darkened, True)
            elif self.house.stream == DARK:
                self.darkened.allow(True)

    def notify(self):
        self.off_by_hand.set(False)
        self._notified_until = self.house.now + NOTIFICATION_SECONDS

    def change_stream(self):
        self._shows_through_black = False
        if self.house.stream is None:
            self.darkened.allow(False)

    def switch_live_input(self, is_on):
        assert self.listens.values == {not is_on}
        self._shows_through_black = False
        if is_on:
            self.listens.set(True)
        else:
            self._switch_off(self.listens, False)
            self.darkened.allow(False)

    def switch_supply(self):
        if self.house.supply_is_on:
            self.off_by_hand.set(False)
            self._needed_at = self.house.now
        else:
            self._switch_off(self.off_by_hand, True)

    def switch_supply_unseen(self, after_kill):
        """Note a change while Home Assistant is down: after a kill, a power cut."""
        if self.house.supply_is_on:
            self.off_by_hand.set(False)
        elif self.has_backlog:
            self.off_by_hand.allow(True)
        elif not after_kill:
            self.off_by_hand.set(True, stored=True)

    def reload(self):
        if self.house.disk_is_full:
            for fact in (self.look, *self.items.values()):
                fact.values |= fact.on_disk
        self._start()

    def restart(self, kill):
        self.check_power()
        self._may_have_had_power = self._may_have_streamed = False
        for fact in self._facts:
            lost = kill or self.house.disk_is_full
            fact.restore(fact.on_disk if lost else fact.values)
        self.has_backlog = self.house.disk_is_full
        self._start()

    def _start(self):
        self._shows_through_black = False
        self._needed_at = self.house.now

    def delete_chain(self, kept):
        """Start anew. The item named `kept` belongs to the home, so it may stay."""
        for name, item in self.items.items():
            item.restore({None, *(item.values if name == kept else ())})
        self.look, self.listens = Fact(None), Fact(True)
        self.darkened, self.damaged_image = Fact(False), None
        self.off_by_hand.allow(False)
        self._start()

    def observe(self, name, fact, value):
        if self.damaged_image and self.damaged_image in fact.values:
            assert value in fact.values or self.house.notices, f"{name}: no notice"
            return
        assert value in fact.values, f"{name} is {value}, not one of {fact.values}"
        fact.values = {value}

    def _may_stream(self):
        is_heard = self.house.stream == STREAM and True in self.listens.values
        return is_heard and False in self.darkened.values

    def _may_have_power(self):
        return False in self.off_by_hand.values and (
            self.look.values != {None}
            or self._may_stream()
            or self.house.now < self._notified_until
        )

    def check_power(self):
        """Check what the relay and the chips have got since the last check."""
        house = self.house
        may_have_power, may_stream = self._may_have_power(), self._may_stream()
        if house.take_switch_ons():
            assert may_have_power or self._may_have_had_power, "the supply came on"
        if STREAM in house.take_colors():
            assert may_stream or self._may_have_streamed, "the stream showed"
        if may_have_power:
            self._needed_at = house.now
        if house.now > max(self._needed_at, self._notified_until) + SUPPLY_SECONDS:
            assert not house.supply_is_on, "the supply stays on"
        self._may_have_had_power, self._may_have_streamed = may_have_power, may_stream

    def check_disabled(self):
        assert not self.house.supply_is_on, "a disabled chain has power"
        self._needed_at = self.house.now

    def check_after_rest(self, seconds):
        house = self.house
        self.check_power()
        if seconds >= RETRY_SECONDS:
            self.has_backlog = house.disk_is_full
            if house.stream is None:
                self.darkened.set(False)
        if not self.has_backlog:
            for fact in self._facts:
                fact.restore(fact.values)
        if house.now < self._notified_until + SETTLE_SECONDS:
            return
        colors = self._colors_to_show()
        if house.supply_is_on:
            assert house.shown in [{each} for each in colors], (house.shown, colors)
        else:
            assert DARK in colors or True in self.off_by_hand.values, "no power"

    def _colors_to_show(self):
        colors = {color or DARK for color in self.look.values}
        if self.damaged_image in colors:
            colors.add(DARK)
        if self._may_stream():
            return {STREAM, *(colors if True in self.darkened.values else ())}
        is_black = self.house.stream == DARK and True in self.listens.values
        return colors | {DARK} if is_black and not self._shows_through_black else colors
