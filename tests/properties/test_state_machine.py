"""Random use of a chain, held against the model after every step."""

from dataclasses import replace

from homeassistant.setup import async_setup_component
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)
import pytest

from custom_components.pixel_chain.engine.bridge import pacer
from tests.properties.frames import check_frame
from tests.properties.model import EFFECTS, Command, Model
from tests.properties.rig import Rig
from tests.properties.runs import examples
from tests.support.leftovers import hurry

# Longer than a frame, and no multiple of it meets a wipe's end or a cycle's step.
TICK = 0.065
LONGEST_RETRY = 80 * TICK

# Few values, so that lights often match each other and a scene skips them.
COLORS = st.sampled_from(
    [(255, 0, 0, 0), (0, 40, 255, 0), (255, 165, 0, 90), (2, 1, 0, 0), (0, 0, 0, 0)]
)
BRIGHTNESS = st.sampled_from([100, 255, 101, 200, 1, 33, 0])
KELVINS = st.sampled_from([2700, 6500])
PICTURES = st.sampled_from(["Flag", "Night"])
TUNINGS = st.sampled_from([50, "ocean", 300, "default"])
# Stands for a light, a place or a scene, whichever there are by then.
CHOICE = st.integers(0, 59)
PATTERNS = st.lists(COLORS, min_size=1, max_size=6)
ENDS = st.tuples(CHOICE, CHOICE)
EFFECT_NAMES = st.sampled_from([*EFFECTS, "mixed"])
LOOKS = [
    {},
    {"picture": PICTURES},
    {"effect": EFFECT_NAMES},
    {"color": COLORS},
    {"color": COLORS, "effect": EFFECT_NAMES},
    {"kelvin": KELVINS},
    {"kelvin": KELVINS, "effect": EFFECT_NAMES},
]
COMMANDS = st.one_of(
    st.builds(Command, CHOICE, st.just("turn_off")),
    st.builds(Command, CHOICE, st.just("toggle")),
    *(
        st.builds(
            Command,
            CHOICE,
            st.sampled_from(["turn_on"] * 5 + ["toggle"]),
            brightness=st.none() | BRIGHTNESS,
            **look,
        )
        for look in LOOKS
    ),
    st.builds(
        Command,
        CHOICE,
        st.just("set_groups"),
        brightness=st.none() | BRIGHTNESS,
        first=CHOICE,
        colors=PATTERNS,
    ),
)
# The commands whose meaning depends on which groups are lit.
ALONE = [
    {"kelvin": 2700},
    {"kelvin": 2700, "brightness": 100},
    {"effect": "rainbow"},
    {"brightness": 100},
    {"action": "turn_off"},
    {},
    {"brightness": 1},
    {"effect": "off"},
]


def pick(choices, choice):
    return list(choices)[choice % len(choices)]


class Machine(RuleBasedStateMachine):
    def __init__(self, hass, clock, pty, chip, layout, length):
        super().__init__()
        outputs = 4 if chip == "tm1824" else 3
        channels = outputs if layout == "color" else 1
        self.count = length * outputs if layout == "separate" else length
        self.tied_outputs = outputs if layout == "ganged" else 1
        self.model = Model(self.count, channels)
        self.rig = Rig(hass, clock, pty, channels)
        self.run = hass.loop.run_until_complete
        self.scenes = []
        self.segments_made = 0
        self.line_is_free = self.batch_is_due = False
        self.run(self.rig.set_up(chip=chip, layout=layout, length=length))

    def teardown(self):
        self.run(self.rig.tear_down())

    def aim(self, command):
        """Fit a drawn command to the lights and pictures that exist."""
        model = self.model
        if command.action == "set_groups":
            light = pick(model.views, command.light)
            size = len(model.places(light))
            first = command.first % size + 1
            colors = tuple(command.colors[: size - first + 1])
            return replace(command, light=light, first=first, colors=colors)
        light = pick([*model.views, *model.lights], command.light)
        if model.channels == 1:
            command = replace(command, color=None, kelvin=None)
        elif model.channels == 3 and command.color:
            command = replace(command, color=(*command.color[:3], 0))
        if not model.view_with_picture(light, command.picture):
            command = replace(command, picture=None)
        return replace(command, light=light)

    def to_view(self, choice, **fields):
        return Command(choice % len(self.model.views), **fields)

    def check_frames(self):
        frames = self.rig.new_frames()
        for frame in frames:
            check_frame(self.model, frame, self.tied_outputs)
        return len(frames)

    def wait(self, seconds):
        self.model.wait(seconds)
        self.run(self.rig.clock.jump(seconds))

    @initialize(segments=st.lists(ENDS, max_size=3))
    def add_segments(self, segments):
        for each in segments:
            self.set_segment(None, each)
        self.rig.new_frames()

    @rule(drawn=st.lists(COMMANDS, min_size=1, max_size=4))
    def script(self, drawn):
        for each in drawn:
            self.batch([each])
            self.agrees()

    @rule(
        choice=CHOICE, pattern=PATTERNS, dimmed=BRIGHTNESS, order=st.permutations(ALONE)
    )
    def single_fields_on_a_pattern(self, choice, pattern, dimmed, order):
        paint = self.to_view(choice, action="set_groups", first=0, colors=pattern)
        one_group = Command(-1 - choice % self.count, brightness=dimmed)
        views = [self.to_view(choice, **fields) for fields in order[:4]]
        self.script([paint, one_group, *views])

    @rule(drawn=st.lists(COMMANDS, min_size=2, max_size=5))
    def batch(self, drawn):
        batch = [self.aim(each) for each in drawn]
        self.model.apply(batch)
        self.run(self.rig.send_together(batch))
        self.batch_is_due = True

    @rule(drawn=COMMANDS, others=st.none() | st.lists(CHOICE, max_size=4))
    def call_with_many_targets(self, drawn, others):
        first, model = self.aim(drawn), self.model
        lights = model.lights
        if others is not None:
            lights = [pick(lights, each) for each in others]
        if first.action == "set_groups":
            lights = []
        elif first.picture:
            name = first.picture
            lights = [one for one in lights if model.view_with_picture(one, name)]
        lights = list(dict.fromkeys([first.light, *lights]))
        model.apply([replace(first, light=light) for light in lights])
        self.run(self.rig.send(first, lights))
        self.batch_is_due = True

    @rule(
        views=st.none() | st.lists(CHOICE, max_size=3),
        with_groups=st.booleans(),
        even=st.sampled_from(["rainbow", "off", None]),
        then=st.lists(COMMANDS, min_size=1, max_size=3),
    )
    def scene_and_back(self, views, with_groups, even, then):
        model = self.model
        if even:
            # Chance alone seldom leaves a chain that is not `mixed`.
            self.script([Command(0, brightness=100, color=(9, 9, 0, 0), effect=even)])
        while any(effect == "wipe_out" for _, effect in model.ages):
            # The model could not say when one ends that a scene has brought back.
            self.agrees()
        lights = list(model.views)
        if views is not None:
            lights = list({pick(lights, each): None for each in views})
        if with_groups or not lights:
            lights += range(self.count)
        self.run(
            self.rig.call(
                "scene.create",
                scene_id=f"scene_{len(self.scenes)}",
                snapshot_entities=[self.rig.entity(light) for light in lights],
            )
        )
        self.scenes.append((model.snapshot(lights), [*map(model.report, lights)]))
        self.script(then)
        self.turn_on_scene(len(self.scenes) - 1)

    @precondition(lambda self: self.scenes)
    @rule(choice=CHOICE)
    def turn_on_scene(self, choice):
        number = choice % len(self.scenes)
        snapshot, saved = self.scenes[number]
        self.batch_is_due = any(self.model.report(s.light) != s for s in saved)
        self.model.turn_on_scene(*snapshot)
        self.run(self.rig.call("scene.turn_on", entity_id=f"scene.scene_{number}"))
        # The promise itself, which does not lean on the model's rules.
        if saved[-1].light == self.count - 1:
            kept = [each for each in saved if each.effect != "mixed"]
            assert [self.rig.report(each.light) for each in kept] == kept

    @rule(choice=CHOICE, name=PICTURES, tuning=TUNINGS, then=COMMANDS)
    def picture_and_back(self, choice, name, tuning, then):
        light = pick(self.model.views, choice)
        self.model.save_picture(light, name)
        entity = self.rig.entity(light)
        self.run(self.rig.call("pixel_chain.save_picture", entity_id=entity, name=name))
        self.tune(choice, tuning)
        self.agrees()
        self.script([then])
        self.batch([self.to_view(choice, picture=name)])

    @rule(choice=CHOICE, value=TUNINGS)
    def tune(self, choice, value):
        light, rig = pick(self.model.views, choice), self.rig
        if isinstance(value, int):
            self.model.choose_speed(light, value)
            entity = rig.tuner(light, "number")
            self.run(rig.call("number.set_value", entity_id=entity, value=value))
        else:
            self.model.choose_palette(light, value)
            entity = rig.tuner(light, "select")
            self.run(rig.call("select.select_option", entity_id=entity, option=value))

    @rule(choice=st.none() | CHOICE, ends=st.none() | ENDS)
    def set_segment(self, choice, ends):
        """Add a segment, or move or remove one."""
        segments = list(self.model.views)[1:]
        if choice is not None and segments:
            name = pick(segments, choice)
            # What a scene holds of it no longer means the same groups.
            self.scenes = []
        elif ends and len(segments) < 4:
            self.segments_made += 1
            name = f"Part {self.segments_made}"
        else:
            return
        if ends:
            first, last = (end % self.count for end in ends)
            places = [*range(first, last + 1)] or [*range(first, last - 1, -1)]
            self.model.set_segment(name, places)
            self.run(self.rig.set_segment(name, places))
        else:
            self.model.remove_segment(name)
            self.run(self.rig.remove_segment(name))

    @rule(
        unplug=st.booleans(),
        restart=st.booleans(),
        meanwhile=st.lists(COMMANDS, max_size=1),
    )
    def interrupt(self, unplug, restart, meanwhile):
        if unplug:
            self.rig.pty.unplug()
            self.run(self.rig.until_available(False))
            assert {self.rig.report(one) for one in self.model.lights} == {
                "unavailable"
            }
            for each in map(self.aim, meanwhile):
                if each.action != "set_groups":
                    self.run(self.rig.send(each))
        if restart:
            self.model.restart()
            self.run(self.rig.restart())
        if unplug:
            self.rig.pty.plug_in()
        if unplug or not restart:
            self.wait(LONGEST_RETRY)
            self.run(self.rig.until_available(True))
        assert self.check_frames()
        self.line_is_free = False

    @invariant()
    def agrees(self):
        model, rig = self.model, self.rig
        assert [rig.report(light) for light in model.lights] == [
            model.report(light) for light in model.lights
        ]
        for light, view in model.views.items():
            assert rig.tuning(light) == (view.speed, view.palette)
        is_still = not model.ages
        at_once = self.check_frames()
        self.wait(TICK)
        soon = self.check_frames()
        self.wait(TICK)
        later = self.check_frames()
        if self.batch_is_due:
            assert at_once == self.line_is_free
            assert at_once or soon
            if is_still:
                assert at_once + soon + later == 1
        self.line_is_free, self.batch_is_due = not later, False


@pytest.fixture
async def home(hass, enable_custom_integrations, monkeypatch):
    # A pty needs no time to settle, and on a stopped clock none would pass.
    monkeypatch.setattr("serialx.platforms.serial_posix.AFTER_OPEN_DELAY", 0)
    monkeypatch.setattr(
        "custom_components.pixel_chain.engine.bridge.link._STEADY_SECONDS", 0
    )
    # The clock jumps, so a frame drawn ahead would be a few ms off the model's time.
    monkeypatch.setattr(pacer, "_MOST_FRAMES_AHEAD", 0)
    hurry(monkeypatch)
    assert await async_setup_component(hass, "scene", {})
    await hass.async_block_till_done()
    return hass


@pytest.mark.parametrize(
    ("chip", "layout", "length"),
    [
        ("tm1926d", "color", 5),
        ("tm1824", "color", 4),
        ("tm1824", "ganged", 4),
        ("tc26703", "separate", 2),
    ],
)
@pytest.mark.usefixtures("usb")
def test_a_chain_does_what_the_model_does(home, clock, pty, chip, layout, length):
    run_state_machine_as_test(
        lambda: Machine(home, clock, pty, chip, layout, length),
        settings=examples(15, stateful_step_count=20),
    )
