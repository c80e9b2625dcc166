"""Pacing, judged by the bytes that leave and by their times."""

import asyncio
from itertools import pairwise
import math
from types import SimpleNamespace
from unittest.mock import patch

import numpy as np
import pytest

from custom_components.pixel_chain.engine.bridge.pacer import Drawn, Pacer
from custom_components.pixel_chain.engine.chain.commands import Command, SetView
from custom_components.pixel_chain.engine.chips.models import CHIPS
from custom_components.pixel_chain.engine.effects import Effect
from tests.support.chain import BLUE, DARK, RED

BUSY, KEEP_ALIVE = 0.02, 0.5


class Line:
    """A driver that notes what it is sent, and a picture that is a function of time."""

    repeats_frames, can_send, repeat_seconds = False, True, KEEP_ALIVE

    def __init__(self, clock, picture, chip, max_fps):
        self.clock, self.picture = clock, picture
        self.sent = []
        self.pacer = Pacer(self, CHIPS[chip], max_fps=max_fps, draw=self.draw)
        self.pacer.start(SimpleNamespace(backlog=0), lambda _: None)

    def draw(self, moment):
        return Drawn(repr(self.picture(moment)).encode(), True, math.inf)

    def send(self, frame):
        self.sent.append((self.clock.time(), float(frame)))
        return BUSY

    @property
    def gaps(self):
        return [b - a for (a, _), (b, _) in pairwise(self.sent)]


@pytest.fixture
async def start(clock):
    lines = []

    def start(picture, chip="tm1926d", max_fps=60):
        lines.append(Line(clock, picture, chip, max_fps))
        return lines[-1]

    yield start
    for line in lines:
        line.pacer.stop()


@pytest.mark.parametrize(("max_fps", "gap"), [(60, BUSY), (25, 0.04)])
async def test_each_frame_leaves_at_its_moment_and_at_the_limit(
    clock, start, max_fps, gap
):
    line = start(lambda moment: moment, max_fps=max_fps)
    await clock.advance(3)
    assert len(line.gaps) > 70
    assert all(gap <= each < gap * 1.001 for each in line.gaps)
    assert all(abs(left - moment) < 1e-3 for left, moment in line.sent)


async def test_late_timers_cost_no_frame_its_moment(clock, start):
    line = start(lambda moment: moment)
    for _ in range(200):
        await clock.jump(BUSY + 0.001)
    assert len(line.sent) == 201
    assert all(abs(left - moment) < 1e-3 for left, moment in line.sent[100:])


@pytest.mark.parametrize(("max_fps", "error"), [(60, BUSY / 2), (2, 0.02)])
async def test_frames_that_missed_their_moment_are_skipped(
    clock, start, max_fps, error
):
    line = start(lambda moment: moment, max_fps=max_fps)
    for stall in (0.07, 0.13, 0.6, 0.9, 5):
        await clock.advance(4)
        await clock.jump(stall)
    assert all(abs(left - moment) <= error for left, moment in line.sent)
    assert min(line.gaps) >= BUSY


async def test_a_slow_picture_is_sent_once_a_step(clock, start):
    line = start(lambda moment: math.floor(moment * 4))
    await clock.advance(1)
    line.sent.clear()
    await clock.advance(5)
    assert [b - a for (_, a), (_, b) in pairwise(line.sent)] == [1] * 19
    assert all(-1e-3 < left - step / 4 < BUSY + 1e-3 for left, step in line.sent)


async def test_a_picture_that_stays_the_same_is_kept_alive(clock, start):
    line = start(lambda _: 7)
    await clock.advance(1)
    line.sent.clear()
    await clock.advance(5)
    assert line.gaps == pytest.approx([KEEP_ALIVE] * 9, abs=1e-3)


async def test_chips_with_their_own_cycle_get_equal_frames_too(clock, start):
    line = start(lambda _: 7, chip="tm1913")
    await clock.advance(2)
    assert line.gaps == pytest.approx([BUSY] * 99, abs=1e-4)


async def test_a_change_ends_the_sleep_and_drops_what_was_drawn_ahead(clock, start):
    line = start(lambda _: 7)
    await clock.advance(1.2)
    line.sent.clear()
    line.picture = lambda _: 8
    line.pacer.request_frame()
    assert line.sent == [(clock.time(), 8)]
    await clock.advance(1)
    assert {value for _, value in line.sent} == {8}


async def test_a_running_effect_obeys_a_command_in_the_next_frame(add_chain):
    chain = await add_chain()
    await chain.turn_on(effect="rainbow")
    await chain.clock.advance(0.5)
    await chain.turn_on(effect="off", rgb_color=RED)
    assert set(chain.shown) == {RED}
    await chain.turn_on(rgb_color=BLUE, transition=5)
    await chain.clock.advance(0.5)
    await chain.turn_off()
    assert set(chain.shown) == {DARK}


async def test_a_notification_over_an_effect_lasts_its_whole_time(add_chain):
    chain = await add_chain()
    await chain.turn_on(effect="rainbow")
    await chain.call("pixel_chain.notify", effect="breathe", color="red", duration=2)
    for _ in range(19):
        await chain.clock.advance(0.1)
        assert not any(green or blue for _, green, blue in chain.shown)
    await chain.clock.advance(0.15)
    assert any(blue for _, _, blue in chain.shown)


async def test_a_fade_stops_at_the_frame_that_was_sent(add_chain):
    chain = await add_chain(options={"gamma": 1})
    await chain.turn_on(rgb_color=RED)
    await chain.turn_off(transition=2)
    await chain.clock.advance(0.7)
    assert chain.shown[0][0] == pytest.approx(255 * 0.65, abs=5)
    await chain.call("pixel_chain.stop_fade")
    assert chain.shown[0][0] == pytest.approx(255 * 0.65, abs=5)


@pytest.mark.parametrize("effect", ["rainbow", "comet"])
async def test_watchers_and_the_preview_get_what_the_chips_show(add_chain, effect):
    chain = await add_chain(length=300, options={"gamma": 1})
    player, frames = chain.entry.runtime_data.player, []
    player.watch(frames.append)
    for brightness in 255, 100:
        await chain.turn_on(effect=effect, brightness=brightness)
        for _ in range(25):
            await chain.next_frame()
            assert frames[-1] == bytes(np.ravel(chain.shown).tolist())
            assert np.abs(player.preview() - np.array(chain.shown)).max() <= 1


@pytest.fixture
def turns(clock):
    """Let each effect take 5 ms. Give the seconds of each turn of the event loop."""
    seconds, draw, run = [], Effect.draw, asyncio.Handle._run  # noqa: SLF001

    def timed(handle):
        seconds.append(0)
        run(handle)

    def costly(*arguments):
        clock.spend(0.005)
        seconds[-1] += 0.005
        return draw(*arguments)

    with (
        patch.object(Effect, "draw", costly),
        patch.object(asyncio.Handle, "_run", timed),
    ):
        yield seconds


async def six_effects(add_chain):
    chain = await add_chain(length=12)
    lights = [await chain.add_segment(f"S{n}", n, n + 1) for n in range(1, 12, 2)]
    await chain.turn_on(lights, effect="rainbow")
    return chain, lights


async def test_costly_frames_take_short_turns_and_a_quarter_of_the_loop(
    add_chain, turns
):
    chain, _ = await six_effects(add_chain)
    await chain.clock.advance(1)
    turns[:], began = [0], chain.clock.time()
    for _ in range(300):
        await chain.clock.jump(0.003)
    assert max(turns) <= 0.01
    assert sum(turns) / (chain.clock.time() - began) == pytest.approx(0.25, abs=0.03)
    assert DARK not in chain.shown


async def test_costly_frames_go_on_under_a_stream_of_commands(add_chain, turns):
    chain, lights = await six_effects(add_chain)
    coordinator, frames = chain.entry.runtime_data, []
    coordinator.player.watch(frames.append)
    for number in range(200):
        command = Command(rgbw=(0, 0, number + 1, 0))
        coordinator.async_submit(SetView(chain.segment_id(lights[0]), command))
        await chain.clock.jump(0.005)
    assert len(set(frames)) > 2


async def test_effects_that_start_late_in_a_costly_frame_take_short_turns(
    add_chain, turns
):
    chain = await add_chain(length=30)
    lights = [await chain.add_segment(f"S{n}", n, n) for n in range(1, 31)]
    coordinator, draw = chain.entry.runtime_data, Effect.draw
    drawn = []

    def change_near_the_end(effect, *arguments):
        drawn.append(effect.name)
        for light in lights if len(drawn) == 25 else ():
            command = Command(effect="breathe")
            coordinator.async_submit(SetView(chain.segment_id(light), command))
        return draw(effect, *arguments)

    with patch.object(Effect, "draw", change_near_the_end):
        await chain.turn_on(lights, effect="rainbow")
        for _ in range(100):
            await chain.clock.jump(0.003)
    assert drawn.count("breathe") >= 30
    assert max(turns) <= 0.02


async def test_covered_effects_take_no_time(add_chain, turns):
    chain, lights = await six_effects(add_chain)
    await chain.call("pixel_chain.notify", lights[1:], color="red", duration=60)
    await chain.turn_on(lights[1:], effect="fire", transition=30)
    await chain.turn_on(lights[0], effect="off")
    turns[:] = [0]
    await chain.clock.advance(1)
    assert not sum(turns) and chain.shown[2:] == [RED] * 10


async def test_busy_sensors_take_a_twentieth_of_the_loop_and_delay_no_command(
    add_chain, turns
):
    chain = await add_chain()

    def fill(per_cent):
        chain.hass.states.async_set("sensor.a", per_cent, {"unit_of_measurement": "%"})

    fill(0)
    await chain.call("pixel_chain.show_gauge", source="sensor.a", colors=["red"])
    await chain.clock.advance(5)
    turns[:], began = [0], chain.clock.time()
    for number in range(400):
        fill(number % 50)
        await chain.clock.jump(0.005)
    assert sum(turns) / (chain.clock.time() - began) == pytest.approx(0.05, abs=0.01)
    fill(100)
    await chain.clock.advance(1)
    assert chain.shown == [RED] * 4
    fill(0)
    await chain.turn_on(rgb_color=BLUE)
    assert chain.shown == [BLUE] * 4


async def test_a_keep_alive_draws_a_still_frame_only_once(clock, start):
    drawn = []

    def draw(_line, moment):
        drawn.append(moment)
        return Drawn(b"%d" % len(drawn), False, math.inf)

    with patch.object(Line, "draw", draw):
        line = start(None)
    for request in line.pacer.request_frame_for_source, line.pacer.request_frame:
        await clock.advance(2.2 * KEEP_ALIVE)
        request()
    await clock.advance(1.2 * KEEP_ALIVE)
    assert [frame for _, frame in line.sent] == [1, 1, 1, 2, 2, 2, 3, 3]
