"""The rules of a chain's lights, plain and slow. It shares no code with the product."""

from dataclasses import dataclass, field, replace
from itertools import compress
import math

from homeassistant.util.color import color_temperature_to_rgb

# Among equally bright groups, a later effect in this list stands for the light.
EFFECTS = ["off", "tm1912_cycle", "rainbow", "wipe_in", "wipe_out"]
WITH_OWN_COLORS = {"tm1912_cycle", "rainbow"}
WIPE_SECONDS = 2


@dataclass(frozen=True)
class Still:
    """What a group showed before its effect. A colour of None was never chosen."""

    color: tuple | None = None
    kelvin: int = 0
    on: bool = False
    black: bool = False
    # Its level, as a share of the effect's.
    share: float = 0


@dataclass(frozen=True)
class Group:
    color: tuple
    on: bool = False
    resume: bool = False
    kelvin: int = 0
    level: float = 255
    effect: str = "off"
    owner: str = "chain"
    tinted: bool = False
    black: bool = False
    still: Still = Still()

    @property
    def brightness(self):
        return max(round(self.level), 1)

    @property
    def look(self):
        effect = EFFECTS.index(self.effect)
        return self.brightness, effect, self.kelvin, self.color[::-1]

    @property
    def show(self):
        return (self.owner, self.effect) if self.on and self.effect != "off" else None


@dataclass(frozen=True)
class Command:
    """An action for one light: a group's number from 0, or a view's name."""

    light: int | str
    action: str = "turn_on"
    brightness: int | None = None
    color: tuple | None = None
    kelvin: int | None = None
    effect: str | None = None
    picture: str | None = None
    # For `set_groups`.
    first: int = 1
    colors: tuple = ()


@dataclass
class View:
    """The chain or a segment. `places` are its groups, in its own direction."""

    places: list
    speed: int = 100
    palette: str = "default"
    # What was set on its entities. A picture's values last until the next effect.
    usual: tuple = (100, "default")
    pictures: dict = field(default_factory=dict)


def lit(groups):
    return [group for group in groups if group.on]


def woken(groups):
    """Return for each group whether it is lit, or in a dark view would be by "on"."""
    for wanted in (
        [group.on for group in groups],
        [group.resume for group in groups],
        [not group.black for group in groups],
    ):
        if any(wanted):
            return wanted
    return [True] * len(groups)


def brightest(groups):
    return max(compress(groups, woken(groups)), key=lambda group: group.look)


def dimmed_levels(groups):
    """Return each group's level. A dark one follows the brightest."""
    leads = woken(groups)
    top = max(group.level for group in compress(groups, leads))
    return [g.level if lead else top for g, lead in zip(groups, leads, strict=True)]


def switched_on(group):
    return replace(group, on=True, resume=False, black=False)


def all_alike(groups):
    return len({group.on and group.look for group in groups}) == 1


def scaled(groups, brightness):
    top = max((group.level for group in lit(groups)), default=None)
    if top is None or brightness in (None, round(top)):
        return groups
    return [
        replace(group, level=max(group.level / top * brightness, 1e-9))
        if group.on
        else group
        for group in groups
    ]


class Model:
    def __init__(self, length, channels):
        self.channels = channels
        self.white = (0, 0, 0, 255) if channels == 4 else (255, 255, 255, 0)
        self.groups = [Group(self.white)] * length
        self.views = {"chain": View(list(range(length)))}
        # How far each running effect has come, by its owner and its name.
        self.ages = {}

    @property
    def lights(self):
        return [*self.views, *range(len(self.groups))]

    def places(self, light):
        return self.views[light].places if light in self.views else [light]

    def groups_of(self, light):
        return [self.groups[place] for place in self.places(light)]

    def report(self, light):
        """Return a light's state, as the command that a scene would store."""
        groups = self.groups_of(light)
        if not lit(groups):
            return Command(light, "turn_off")
        lead = brightest(groups)
        foreign = light in self.views and any(
            group.show and group.owner != light for group in groups
        )
        return Command(
            light,
            brightness=lead.brightness,
            color=None if lead.kelvin or self.channels == 1 else lead.color,
            kelvin=lead.kelvin or None,
            effect="mixed" if foreign or not all_alike(groups) else lead.effect,
        )

    def snapshot(self, lights):
        """Return what a scene keeps: each view's whole look, and groups' states."""
        looks = {}
        for light in self.views.keys() & set(lights):
            groups = self.groups_of(light)
            owners = {group.owner for group in groups if group.effect != "off"}
            looks[light] = (
                groups,
                {
                    key: (view.speed, view.palette, view.usual)
                    for key, view in self.views.items()
                    if light in ("chain", key) or key in owners
                },
            )
        return looks, [self.report(one) for one in lights if one not in self.views]

    def _still_of(self, group, on):
        if group.effect != "off":
            return group.still
        chosen = on or group.kelvin or group.color != self.white
        return Still(group.color if chosen else None, group.kelvin, on, group.black, 1)

    def _over(self, old, new):
        """Return a view's new groups, with the old ones' still look under them."""
        before, after, result = dimmed_levels(old), dimmed_levels(new), []
        for was, group, old_level, level in zip(old, new, before, after, strict=True):
            still = self._still_of(was, was.on if lit(old) else was.resume)
            own = was.level if was.effect == "off" else old_level * still.share
            share = own / max(before) * max(after) / level
            result.append(replace(group, still=replace(still, share=share)))
        return result

    def _ended(self, groups, effects=EFFECTS[1:], *, must_light=False):
        """End effects. Rather than all go dark, lit groups keep a chosen colour."""
        after = list(groups)
        for place, level in enumerate(dimmed_levels(groups)):
            if (group := groups[place]).effect not in effects:
                continue
            still = group.still
            if still.color:
                own = min(max(level * still.share, 1e-9), 255)
                group = replace(
                    group, color=still.color, kelvin=still.kelvin, level=own
                )
            after[place] = replace(
                group,
                effect="off",
                on=group.on and still.on,
                resume=group.resume and still.on,
                black=still.black,
            )
        if lit(after):
            return after
        return [
            switched_on(new) if old.on and (must_light or self._may_stay(new)) else new
            for old, new in zip(groups, after, strict=True)
        ]

    def _may_stay(self, group):
        chosen = group.still.color or group.kelvin or group.color != self.white
        return (chosen or self.channels == 1) and not group.black

    def turn_on_scene(self, looks, reports):
        after = list(self.groups)
        for light in sorted(looks, key=lambda light: self._rank(Command(light))):
            groups, tunings = looks[light]
            for key, tuning in tunings.items():
                view = self.views[key]
                view.speed, view.palette, view.usual = tuning
            for place, group in zip(self.places(light), groups, strict=True):
                after[place] = group
        # An effect that comes back goes on from a moment that the model does not keep.
        self.ages = {group.show: math.nan for group in after} | self.ages
        self._set_groups(after)
        self.apply([each for each in reports if each != self.report(each.light)])

    def apply(self, batch):
        commands = sorted(self._one_for_each_light(batch), key=self._rank)
        after, started, filled = list(self.groups), set(), set()
        alike = {}
        for command in commands:
            if command.action != "set_groups" and command.light not in self.views:
                colored = bool(command.color or command.kelvin)
                kind = command.action, not command.brightness, colored, command.effect
                alike.setdefault(kind, []).append(command)
        on_groups = [command for each in alike.values() for command in each]
        firsts = {each[0].light: each for each in alike.values()}
        wider = [command for command in commands if command not in on_groups]
        for command in wider + on_groups:
            if command in on_groups and command.light in firsts:
                self._end_played_tunings(firsts[command.light], after)
            places = self._reach(command)
            old = [self.groups[place] for place in places]
            before = self._ended(old, ["wipe_out"], must_light=True)
            if command.action == "set_groups" or command.light not in self.views:
                results = [
                    replace(group, owner=after[place].owner)
                    for place, group in zip(
                        places, self._on_groups(command, before), strict=True
                    )
                ]
            elif command.effect != "mixed":
                results = self._on_view(command, before)
                if command.picture or command.effect in EFFECTS[1:]:
                    if command.effect == "wipe_in" and (
                        command.color or command.kelvin
                    ):
                        old = [replace(group, effect="off") for group in results]
                    results = self._over(old, results)
                    self.ages.update({group.show: 0 for group in results})
                    started |= {group.show for group in results}
                elif command == Command(command.light) and lit(before):
                    filled |= {group.show for group in results if group.show}
            elif any(self._is_inside(other, command) for other in commands):
                continue
            else:
                results = self._on_view(command, [after[place] for place in places])
            for place, group in zip(places, results, strict=True):
                after[place] = group
        # A bare "on" for the rest of a light does not play a wipe again.
        for show in filled - started:
            self.ages.setdefault(show, WIPE_SECONDS if "wipe" in show[1] else 0)
        self._set_groups(after)

    def _end_played_tunings(self, commands, groups):
        """End a picture's tuning when groups start an effect and its own is gone."""
        effect, places = commands[0].effect, {each.light for each in commands}
        if effect not in EFFECTS[1:]:
            return
        staying = {
            group.owner
            for place, group in enumerate(groups)
            if (group.effect == effect if place in places else group.effect != "off")
        }
        for owner in {groups[place].owner for place in places} - staying:
            view = self.views[owner]
            view.speed, view.palette = view.usual

    def _set_groups(self, groups):
        self.groups = groups
        self.ages = {g.show: self.ages.get(g.show, 0) for g in groups if g.show}

    def _one_for_each_light(self, batch):
        """Of two commands the later wins, but a look and a brightness add up."""
        paints, commands = [], {}
        for given in batch:
            if given.action == "set_groups":
                paints.append(given)
                continue
            command = self._plainly(given)
            earlier = commands.get(command.light)
            if earlier and earlier.action == command.action == "turn_on":
                brightness = command.brightness or earlier.brightness
                if command == Command(command.light, brightness=command.brightness):
                    command = earlier
                command = replace(command, brightness=brightness)
            commands[command.light] = command
        return [*commands.values(), *paints]

    def _plainly(self, command):
        light, off = command.light, Command(command.light, "turn_off")
        if command.action == "turn_off" or command.brightness == 0:
            return off
        if command.action == "toggle" and lit(self.groups_of(light)):
            return off
        if command.effect == "mixed":
            return Command(light, brightness=command.brightness, effect="mixed")
        if command.picture and light not in self.views:
            return self._part_of_picture(command)
        if command.color and not any(command.color):
            return off
        return replace(command, action="turn_on")

    def _reach(self, command):
        places = self.places(command.light)
        if command.action == "set_groups":
            return places[command.first - 1 :][: len(command.colors)]
        return places

    def _rank(self, command):
        """Order commands from the widest, which loses, to the narrowest."""
        if command.light not in self.views:
            return 0, 0
        if command.action == "set_groups":
            return -len(command.colors), len(self.views)
        return -len(self.places(command.light)), list(self.views).index(command.light)

    def _is_inside(self, inner, outer):
        small, large = set(self._reach(inner)), set(self._reach(outer))
        if inner.light not in self.views or inner.action == "set_groups":
            return small <= large
        return small < large or outer.light == "chain" != inner.light

    def _on_groups(self, command, groups):
        if command.action != "set_groups":
            return [self._on_group(command, groups[0])]
        level = command.brightness
        if level is None:
            own = brightest(self.groups_of(command.light)).level
            level = 255 if self.channels == 1 else own
        return [
            self._paint(group, color, level)
            for group, color in zip(groups, command.colors, strict=True)
        ]

    def _on_group(self, command, group):
        if command.effect in EFFECTS[1:]:
            group = replace(
                group, still=self._still_of(group, group.on or group.resume)
            )
        elif command.effect == "off" and not (command.color or command.kelvin):
            must_light = command.brightness or not group.on
            [group] = self._ended([switched_on(group)], must_light=must_light)
            if not command.brightness:
                return group
        return self._follow(command, group)

    def _paint(self, group, color, level):
        if not any(color):
            return replace(self._ended([group])[0], on=False, resume=False, black=True)
        if not level:
            return replace(group, on=False, resume=False, black=False)
        if self.channels == 1:
            color, level = self.white, max(color) * (level / 255)
        elif self.channels == 3:
            color = (*(min(value + color[3], 255) for value in color[:3]), 0)
        return Group(color, on=True, level=level)

    def _follow(self, command, group):
        if command.action == "turn_off":
            return replace(group, on=False, resume=False)
        group = replace(switched_on(group), level=command.brightness or group.level)
        color = command.color
        if command.kelvin:
            color = (*map(round, color_temperature_to_rgb(command.kelvin)), 0)
        if color:
            kelvin = command.kelvin or 0
            group = replace(group, color=color, kelvin=kelvin, effect="off")
        if command.effect in EFFECTS:
            group = replace(group, effect=command.effect, tinted=bool(color))
            has_colors = (
                command.effect in WITH_OWN_COLORS
                or self.views[group.owner].palette != "default"
            )
            if group.show and has_colors and not color:
                group = replace(group, color=self.white, kelvin=0)
        return group

    def _on_view(self, command, groups):
        if command.action == "turn_off":
            if not lit(groups):
                return groups
            return [replace(group, on=False, resume=group.on) for group in groups]
        if command.picture:
            return scaled(self._recall(command), command.brightness)
        if command.effect in EFFECTS[1:]:
            runs = any(
                (g.owner, g.effect) == (command.light, command.effect) for g in groups
            )
            if not (runs and (command.color or command.kelvin)):
                view = self.views[command.light]
                view.speed, view.palette = view.usual
            lead = replace(brightest(groups), owner=command.light)
            return [self._follow(command, lead)] * len(groups)
        # All that a dimmer has for a plain colour is a brightness with no effect.
        plain = self.channels == 1 and command.brightness and command.effect == "off"
        if command.color or command.kelvin or plain:
            alike = self._follow(command, brightest(groups))
            alone = command.kelvin and not command.effect
            return [
                group
                if alone and lit(groups) and not group.on
                else replace(alike, owner=group.owner)
                for group in groups
            ]
        was_dark = not lit(groups)
        if was_dark:
            wanted = zip(groups, woken(groups), strict=True)
            groups = [switched_on(group) if on else group for group, on in wanted]
        elif command == Command(command.light):
            groups = [group if group.black else switched_on(group) for group in groups]
        if command.effect == "off":
            groups = self._ended(groups, must_light=was_dark or command.brightness)
        return scaled(groups, command.brightness)

    def save_picture(self, light, name):
        groups = self.groups_of(light)
        if not lit(groups):
            groups = [
                replace(group, on=on and not group.black, resume=False)
                for group, on in zip(groups, woken(groups), strict=True)
            ]
        tunings = {
            key: (view.speed, view.palette)
            for key, view in self.views.items()
            if key == light or any(g.show and g.owner == key for g in groups)
        }
        self.views[light].pictures[name] = groups, tunings

    def _picture(self, light, name):
        """Return a picture's groups, cut or filled to the light's present length."""
        groups, _ = self.views[light].pictures[name]
        filler = groups[0] if all_alike(groups) else Group(self.white)
        size = len(self.places(light))
        return (groups + [replace(filler, owner=light)] * size)[:size]

    def _recall(self, command):
        light, name = command.light, command.picture
        for key, tuning in self.views[light].pictures[name][1].items():
            if key in self.views:
                self.views[key].speed, self.views[key].palette = tuning
        return self._adopted(self._picture(light, name), light)

    def view_with_picture(self, light, name):
        """Return whose picture a light shows under this name, if anyone's."""
        for key, view in self.views.items():
            if name in view.pictures and (key == light or light in view.places):
                return key
        return None

    def _part_of_picture(self, command):
        key = self.view_with_picture(command.light, command.picture)
        position = self.places(key).index(command.light)
        group = self._picture(key, command.picture)[position]
        if not group.on:
            return Command(command.light, "turn_off")
        return Command(
            command.light,
            brightness=command.brightness or group.brightness,
            color=group.color,
            kelvin=group.kelvin,
            effect=group.effect,
        )

    def _adopted(self, groups, heir):
        """Hand each group whose owner no longer covers it to `heir`."""
        return [
            group
            if group.owner in self.views and place in self.places(group.owner)
            else replace(group, owner=heir)
            for place, group in zip(self.places(heir), groups, strict=True)
        ]

    def set_segment(self, name, places):
        held = self._in_segments()
        self.views.setdefault(name, View(places)).places = places
        self._darken_what_left(held)

    def remove_segment(self, name):
        held = self._in_segments()
        del self.views[name]
        self._darken_what_left(held)

    def _in_segments(self):
        segments = [view for key, view in self.views.items() if key != "chain"]
        return {place for view in segments for place in view.places}

    def _darken_what_left(self, held):
        """End a segment's effect and colour there, but not those of other lights."""
        left = held - self._in_segments()
        outside = [group for at, group in enumerate(self.groups) if at not in held]
        chains_looks = {group.look for group in lit(outside)}
        groups = self._adopted(self.groups, "chain")
        places = []
        for place, (old, new) in enumerate(zip(self.groups, groups, strict=True)):
            if old.effect != "off":
                dark = old.owner != new.owner
            else:
                dark = place in left and old.on and old.look not in chains_looks
            if dark:
                places.append(place)
        ended = self._ended([groups[place] for place in places]) if places else []
        for place, group in zip(places, ended, strict=True):
            groups[place] = replace(group, on=False, resume=False)
        self._set_groups(groups)

    def choose_speed(self, light, speed):
        view = self.views[light]
        view.speed, view.usual = speed, (speed, view.usual[1])

    def choose_palette(self, light, palette):
        """Let it take the place of a colour that an effect merely inherited."""
        view = self.views[light]
        view.palette, view.usual = palette, (view.usual[0], palette)
        for place, group in enumerate(self.groups):
            inherited = group.effect != "off" and not group.tinted
            if palette != "default" and group.owner == light and inherited:
                self.groups[place] = replace(group, color=self.white, kelvin=0)

    def wait(self, seconds):
        for owner, effect in self.ages:
            self.ages[owner, effect] += seconds * self.views[owner].speed / 100
        groups = list(self.groups)
        for show, age in self.ages.items():
            if show[1] == "wipe_out" and age >= WIPE_SECONDS:
                places = [n for n, group in enumerate(groups) if group.show == show]
                ended = self._ended([groups[n] for n in places], must_light=True)
                for place, group in zip(places, ended, strict=True):
                    groups[place] = replace(group, on=False, resume=group.on)
        self._set_groups(groups)

    def restart(self):
        """Endless effects begin again, and wipes are over."""
        for owner, effect in self.ages:
            self.ages[owner, effect] = WIPE_SECONDS if "wipe" in effect else 0
        self.wait(0)
