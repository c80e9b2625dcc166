"""Frames that are drawn ahead: nobody can tell, except by the CPU."""

import asyncio
from unittest.mock import patch

import numpy as np
import pytest

from custom_components.pixel_chain.engine.caching import clear_caches
from custom_components.pixel_chain.engine.chain.commands import Command, Notify, SetView
from custom_components.pixel_chain.engine.chain.geometry import Geometry, Layout
from custom_components.pixel_chain.engine.chain.views import CHAIN
from custom_components.pixel_chain.engine.chips.models import CHIPS
from custom_components.pixel_chain.engine.effects import Effect
from custom_components.pixel_chain.engine.render.compositor import Compositor
from custom_components.pixel_chain.engine.render.tint import Tint
from tests.properties.chains import ask, new_player
from tests.support.chain import BLUE, DARK, RED

PACE = 0.02
RAINBOW = SetView(CHAIN, Command(effect="rainbow"))


def twins(*requests):
    """Return two equal players, of which only the first is to draw ahead."""
    players = [new_player(Geometry(CHIPS["tm1926d"], 12, Layout.COLOR)) for _ in "ab"]
    for player in players:
        ask(player, *requests)
    return players


def play(early, plain, moments):
    """See that all that leaves both players is equal. Count the early frames."""
    count = 0
    for now in moments:
        assert early.frame(now) == plain.frame(now), now
        count += len(list(early.draw_ahead()))
        assert early.moving == plain.moving
        assert early.meter.read(now) == pytest.approx(plain.meter.read(now))
        assert (early.preview() == plain.preview()).all()
    return count


@pytest.fixture
def drawn_for():
    """Give the moments for which frames have been drawn."""
    moments, draw = [], Compositor.frame

    def noting(compositor, now):
        moments.append(now)
        return draw(compositor, now)

    with patch.object(Compositor, "frame", noting):
        yield moments


@pytest.mark.parametrize(
    "requests",
    [
        [RAINBOW],
        [SetView(CHAIN, Command(rgbw=(255, 90, 0, 0), seconds=1.01))],
        [RAINBOW, Notify("left", 0.51, (255, 0, 0, 0), "breathe")],
    ],
)
def test_the_chips_the_meter_and_the_preview_get_each_moments_frame(requests):
    assert play(*twins(*requests), np.arange(60) / 32) > 20


@pytest.mark.parametrize("frames_before", [3, 9, 20])
@pytest.mark.parametrize(
    "change",
    [
        lambda player, now: ask(player, SetView("left", Command(on=False)), now=now),
        lambda player, now: ask(player, Notify(CHAIN, 9, (0, 0, 255, 0)), now=now),
        lambda player, now: player.hold(True, now),
        lambda player, now: player.show_live((bytes(range(36)), 3), now),
        lambda player, now: player.configure(
            new_player(player.state.geometry, gamma=1).options, {}, now
        ),
    ],
    ids=["command", "notification", "hold", "live", "options"],
)
def test_no_frame_from_before_a_change_is_sent_after_it(change, frames_before):
    players, moments = twins(RAINBOW), np.arange(40) / 32
    assert play(*players, moments[:frames_before])
    for player in players:
        change(player, moments[frames_before] - 0.01)
    play(*players, moments[frames_before:])


def test_a_frame_is_not_sent_far_from_its_moment():
    late, early = np.arange(20) / 32 + 5, np.arange(20) / 256 + 5.6
    play(*twins(RAINBOW), [*np.arange(20) / 32, *late, *early])


def test_a_stream_of_commands_has_nothing_drawn_in_vain():
    player, _ = twins(RAINBOW)
    for number in range(50):
        if number % 2:
            ask(player, SetView(CHAIN, Command(brightness=number)), now=number * PACE)
        player.frame(number * PACE)
        assert not list(player.draw_ahead())


async def test_a_running_chain_draws_ahead_and_obeys_at_once(add_chain, drawn_for):
    chain = await add_chain()
    await chain.turn_on(effect="rainbow")
    await chain.clock.advance(0.5)
    assert max(drawn_for) > chain.clock.time()
    await chain.turn_on(effect="off", rgb_color=RED)
    assert set(chain.shown) == {RED}
    await chain.turn_on(rgb_color=BLUE, transition=5)
    await chain.clock.advance(0.5)
    await chain.turn_off()
    assert set(chain.shown) == {DARK}


async def test_a_fade_stops_at_the_frame_that_was_sent(add_chain, drawn_for):
    chain = await add_chain(options={"gamma": 1})
    await chain.turn_on(rgb_color=RED)
    await chain.turn_off(transition=2)
    while not drawn_for or max(drawn_for) < chain.clock.time() + 0.15:
        await chain.next_frame()
    before = chain.shown[0][0]
    await chain.call("pixel_chain.stop_fade")
    # A frame takes the fade about two steps further.
    assert chain.shown[0][0] == pytest.approx(before, abs=3)


@pytest.mark.parametrize("effect", ["rainbow", "comet"])
async def test_the_board_gets_the_frames_that_were_packed_early(add_chain, effect):
    chain = await add_chain(length=300)
    frames = []
    chain.entry.runtime_data.watch_frames(frames.append)
    for brightness in 255, 100:
        await chain.turn_on(effect=effect, brightness=brightness)
        for _ in range(25):
            await chain.next_frame()
            assert frames[-1].startswith(bytes(np.ravel(chain.shown).tolist()))


@pytest.fixture
def dear_effects(clock):
    """Let each effect take 5 ms. Give the turns of the event loop that drew one."""
    turns, draw, run = [], Tint._draw, asyncio.Handle._run  # noqa: SLF001
    turn = 0

    def counting(handle):
        nonlocal turn
        turn += 1
        run(handle)

    def dear(*arguments):
        clock.spend(0.005)
        turns.append(turn)
        return draw(*arguments)

    with (
        patch.object(Tint, "_draw", dear),
        patch.object(asyncio.Handle, "_run", counting),
    ):
        yield turns


async def six_segments(add_chain):
    chain = await add_chain(length=12)
    lights = [await chain.add_segment(f"S{n}", n, n + 1) for n in range(1, 12, 2)]
    await chain.turn_on(lights, effect="rainbow")
    return chain, lights


async def test_a_dear_frame_is_drawn_over_several_turns(add_chain, dear_effects):
    chain, _ = await six_segments(add_chain)
    await chain.clock.advance(1)
    assert len(dear_effects) == len(set(dear_effects)) > 12
    assert DARK not in chain.shown


async def test_dear_frames_go_on_under_a_stream_of_commands(add_chain, dear_effects):
    chain, lights = await six_segments(add_chain)
    coordinator, frames = chain.entry.runtime_data, []
    coordinator.watch_frames(frames.append)
    for number in range(200):
        command = Command(rgbw=(0, 0, number + 1, 0))
        coordinator.async_submit(SetView(chain.segment_id(lights[0]), command))
        await chain.clock.jump(0.005)
    assert len(set(frames)) > 2


async def test_a_command_in_a_very_dear_frame_costs_no_long_turn(
    add_chain, dear_effects
):
    chain = await add_chain(length=30)
    lights = [await chain.add_segment(f"S{n}", n, n) for n in range(1, 31)]
    drawn_by_frame = []
    chain.entry.runtime_data.watch_frames(
        lambda _: drawn_by_frame.append(len(dear_effects))
    )

    async def turn_by_turn_until(condition):
        while not condition():
            chain.clock.spend(0.005)
            await asyncio.sleep(0)

    await chain.turn_on(lights, effect="rainbow")
    await turn_by_turn_until(lambda: len(drawn_by_frame) >= 4)
    frames, drawn = len(drawn_by_frame), drawn_by_frame[-1]
    # Two more are drawn while the action is on its way.
    await turn_by_turn_until(lambda: len(dear_effects) - drawn >= 23)
    await chain.turn_on(lights, effect="fire", transition=9)
    await turn_by_turn_until(lambda: len(drawn_by_frame) > frames)
    # The frame was given up, and the next has two effects on each segment.
    assert drawn_by_frame[frames] - drawn == 25 + 2 * 30
    assert len(dear_effects) == len(set(dear_effects))


async def test_a_colour_that_hides_an_effect_is_found_out_in_turns(add_chain, clock):
    chain, draw, turns = await add_chain(length=23), Effect.draw, [0]
    clear_caches()  # Another test may have looked at it

    def dear(*arguments):
        clock.spend(0.001)
        turns[-1] += 1
        return draw(*arguments)

    def counting(handle, run=asyncio.Handle._run):  # noqa: SLF001
        turns.append(0)
        run(handle)

    with (
        patch.object(Effect, "draw", dear),
        patch.object(asyncio.Handle, "_run", counting),
    ):
        await chain.turn_on(effect="fire", rgb_color=BLUE)
        for _ in range(30):
            await clock.advance(0.01)
    assert max(blue for _, _, blue in chain.shown) > 100
    assert sum(turns) > 100 and max(turns) < 25


async def test_covered_effects_are_not_drawn(add_chain, dear_effects):
    chain, lights = await six_segments(add_chain)
    await chain.call("pixel_chain.notify", lights[1:], color="red", duration=60)
    await chain.turn_on(lights[1:], effect="fire", transition=30)
    await chain.turn_on(lights[0], effect="off")
    dear_effects.clear()
    await chain.clock.advance(1)
    assert not dear_effects and chain.shown[2:] == [RED] * 10
