"""Notifications: their stack, their ids and their own pace."""

from unittest.mock import patch

from homeassistant.exceptions import ServiceValidationError
import pytest

from custom_components.pixel_chain.engine.effects import Effect
from tests.support.chain import BLUE, DARK, GREEN, RED, WHITE

CYAN, MAGENTA = (0, 255, 255), (255, 0, 255)
# One step of the TM1912's cycle: white, cyan, magenta and so on.
STEP = 13.5 / 7
DAY = 86_400


async def notify(chain, target=None, **fields):
    await chain.call("pixel_chain.notify", target, **fields)


async def after(chain, seconds):
    await chain.clock.jump(seconds)
    await chain.next_frame()
    return chain.shown


async def test_a_long_one_resumes_after_a_short_one(chain):
    await notify(chain, color="red", duration=DAY)
    await notify(chain, color="blue", duration=1)
    assert chain.shown == [BLUE] * 4
    await chain.clock.advance(1)
    assert chain.shown == [RED] * 4
    assert await after(chain, DAY) == [DARK] * 4


async def test_a_segments_resumes_after_the_chains(chain):
    landing = await chain.add_segment("Landing", 3, 4)
    await notify(chain, landing, color="red", duration=60)
    await notify(chain, color="blue", duration=1)
    assert chain.shown == [BLUE] * 4
    assert await after(chain, 1) == [DARK, DARK, RED, RED]


async def test_a_covered_ones_time_runs_out(chain):
    await notify(chain, color="red", duration=5, id="door")
    await notify(chain, color="blue", duration=60, id="post")
    await chain.clock.jump(6)
    await notify(chain, duration=0, id="post")
    assert chain.shown == [DARK] * 4


async def test_the_highest_priority_shows_and_then_the_newest(chain):
    await notify(chain, color="red", duration=10, priority=51)
    await notify(chain, color="blue", duration=30)
    await notify(chain, color="lime", duration=20)
    await notify(chain, color="white", duration=40, priority="49")
    await chain.turn_on(flash="short", rgb_color=CYAN)
    seen = [chain.shown[0]] + [(await after(chain, 10))[0] for _ in range(4)]
    assert seen == [RED, GREEN, BLUE, WHITE, DARK]


async def test_the_same_id_replaces_whatever_its_priority_and_length(chain):
    await notify(chain, color="red", duration=DAY, id=7, priority=100)
    await notify(chain, color="blue", duration=1, id=" 7", priority=0)
    assert chain.shown == [BLUE] * 4
    assert await after(chain, 1) == [DARK] * 4


async def test_one_id_can_run_on_two_segments_and_end_on_the_chain(chain):
    ends = [await chain.add_segment(name, n, n) for name, n in (("A", 1), ("B", 4))]
    await notify(chain, color="lime", duration=60)
    await notify(chain, ends, color="red", duration=60, id="door")
    assert chain.shown == [RED, GREEN, GREEN, RED]
    await notify(chain, ends[0], duration=0, id="door")
    assert chain.shown == [GREEN, GREEN, GREEN, RED]
    await notify(chain, duration=0, id="door")
    assert chain.shown == [GREEN] * 4


async def test_no_duration_ends_one_id_or_all_on_that_light(chain):
    landing = await chain.add_segment("Landing", 3, 4)
    await notify(chain, color="lime", duration=60)
    await notify(chain, landing, color="red", duration=60, id="door", priority=90)
    await notify(chain, landing, color="blue", duration=50, id="post", priority=90)
    await notify(chain, landing, duration=0, id="never sent")
    assert chain.shown == [GREEN, GREEN, BLUE, BLUE]
    await notify(chain, landing, duration=0, id="post")
    assert chain.shown == [GREEN, GREEN, RED, RED]
    await notify(chain, landing, color="white", duration=9)
    await notify(chain, landing, duration=0)
    assert chain.shown == [GREEN] * 4
    await notify(chain, landing, color="red", duration=60, id="door")
    await notify(chain, duration=0)
    assert chain.shown == [DARK] * 4


async def test_beyond_64_the_oldest_of_the_lowest_priority_goes(chain):
    await notify(chain, color="red", duration=900, priority=60, id="alarm")
    await notify(chain, color="lime", duration=900, id="oldest")
    await notify(chain, color="blue", duration=800, id="second")
    for number in range(62):
        await notify(chain, color="white", duration=100, id=number)
    assert await after(chain, 100) == [RED] * 4
    await notify(chain, duration=0, id="alarm")
    assert chain.shown == [BLUE] * 4
    assert await after(chain, 700) == [DARK] * 4


async def test_a_repeated_one_pushes_no_other_out(chain):
    await notify(chain, color="red", duration=DAY)
    for _ in range(70):
        await notify(chain, color="blue", duration=60)
    assert await after(chain, 60) == [RED] * 4


async def test_one_that_would_not_be_kept_is_refused(chain):
    for number in range(64):
        await notify(chain, color="red", duration=60, id=number)
    with pytest.raises(ServiceValidationError, match="already has 64"):
        await notify(chain, color="blue", duration=DAY, priority=10)
    await notify(chain, color="lime", duration=DAY, priority=10, id=3)
    assert await after(chain, 60) == [GREEN] * 4


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("priority", -1),
        ("priority", 101),
        ("priority", 50.5),
        ("priority", "high"),
        ("speed", 9),
        ("speed", 1001),
        ("speed", "nan"),
        ("id", ""),
        ("id", "x" * 101),
        ("id", ["door"]),
    ],
)
async def test_a_bad_field_is_refused_and_changes_nothing(chain, field, value):
    await notify(chain, color="red")
    with pytest.raises(ServiceValidationError, match=field):
        await notify(chain, color="blue", **{field: value})
    assert await after(chain, 0) == [RED] * 4


@pytest.mark.parametrize(("fields", "step"), [({}, CYAN), ({"speed": 200}, MAGENTA)])
async def test_it_keeps_its_own_pace(chain, fields, step):
    await chain.call("number.set_value", "number.stairs_speed", value=10)
    await chain.clock.jump(100)
    await notify(chain, effect="tm1912_cycle", **fields)
    assert chain.shown == [WHITE] * 4
    await chain.call("number.set_value", "number.stairs_speed", value=1000)
    assert await after(chain, 1.2 * STEP) == [step] * 4


async def test_it_follows_its_segment_and_ends_with_it(hass, chain):
    landing = await chain.add_segment("Landing", 3, 4)
    segment = chain.segment_id(landing)
    await notify(chain, landing, color="red", duration=DAY)
    await chain.try_segment("Landing", 1, 3, subentry_id=segment)
    assert chain.shown == [RED, RED, RED, DARK]
    hass.config_entries.async_remove_subentry(chain.entry, segment)
    await hass.async_block_till_done()
    assert await after(chain, 0) == [DARK] * 4
    assert not chain.entry.runtime_data.player.need(hass.loop.time())


async def test_it_takes_up_new_options(chain):
    await notify(chain, color=[255, 128, 0], duration=60)
    await chain.set_options(gamma=2, color_order="GRB")
    assert chain.shown == [(64, 255, 0)] * 4


async def test_what_is_covered_is_not_drawn_and_a_still_one_needs_no_frames(chain):
    landing = await chain.add_segment("Landing", 3, 4)
    await chain.turn_on(landing, effect="rainbow")
    await notify(chain, landing, effect="fire", duration=60)
    await notify(chain, landing, color="red", duration=10)
    pacer = chain.entry.runtime_data.connection.pacer
    sent = pacer.frames_sent
    with patch.object(Effect, "draw", autospec=True, side_effect=Effect.draw) as draw:
        await chain.clock.advance(9)
        assert not draw.called and pacer.frames_sent - sent <= 10
        await chain.clock.advance(1.5)
    assert {call.args[0].name for call in draw.call_args_list} == {"fire"}
