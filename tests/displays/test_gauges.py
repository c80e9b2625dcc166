"""Gauges: their drawing, their sources, and how they come and go."""

from datetime import timedelta

from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
import pytest

from tests.displays.conftest import get_picture, seen
from tests.support.chain import BLUE, DARK, GREEN, RED, WHITE
from tests.support.clock import follow_clock

TANK, TIMER, PLAYER = "sensor.tank", "timer.egg", "media_player.radio"
PER_CENT = {"unit_of_measurement": "%"}
HALF = (128, 128, 128)
DASHES = [(128, 64, 0), DARK] * 2


async def show(chain, source=TANK, target=None, **fields):
    await chain.call("pixel_chain.show_gauge", target, source=source, **fields)


async def measure(chain, value, source=TANK, **attributes):
    chain.hass.states.async_set(source, value, attributes or PER_CENT)
    await chain.clock.advance(0.6)


def lit(chain):
    """Return how many groups' worth of red light there is."""
    return pytest.approx(sum(color[0] for color in chain.shown) / 255, abs=0.03)


def frames(chain):
    return chain.entry.runtime_data.connection.pacer.frames_sent


@pytest.fixture
async def timer(hass, clock, monkeypatch):
    follow_clock(monkeypatch, clock, "2027-01-01 12:00")
    assert await async_setup_component(hass, "timer", {"timer": {"egg": {}}})

    async def call(action, **fields):
        data = {"entity_id": TIMER, **fields}
        await hass.services.async_call("timer", action, data, blocking=True)
        await clock.advance(1)

    yield call
    await call("cancel")


@pytest.mark.parametrize(
    ("value", "fields", "expected"),
    [
        (37.5, {}, [WHITE, HALF, DARK, DARK]),
        (37.5, {"reverse": True}, [DARK, DARK, HALF, WHITE]),
        (0, {"style": "dot"}, [WHITE, DARK, DARK, DARK]),
        (50, {"style": "dot"}, [DARK, HALF, HALF, DARK]),
        (100, {"style": "dot"}, [DARK, DARK, DARK, WHITE]),
        (75, {"style": "middle"}, [HALF, WHITE, WHITE, HALF]),
        (-5, {"style": "middle", "min": -10}, [DARK, WHITE, DARK, DARK]),
        (75, {"style": "middle", "min": -10}, [DARK, DARK, WHITE, HALF]),
        (100, {"style": "middle", "colors": "blue, red"}, [RED, BLUE, BLUE, RED]),
        (75, {"colors": "red, lime, blue, white"}, [RED, GREEN, BLUE, DARK]),
        (
            50,
            {"colors": "#400000", "background": "blue"},
            [(64, 0, 0)] * 2 + [BLUE] * 2,
        ),
        (50, {"brightness": 128}, [HALF, HALF, DARK, DARK]),
        (50, {"thresholds": [{"value": 9, "color": "red"}]}, [RED, RED, DARK, DARK]),
    ],
)
async def test_styles_and_colors(chain, value, fields, expected):
    await measure(chain, value)
    await show(chain, **fields)
    assert chain.shown == expected
    assert chain.attributes()["effect"] == "gauge"


async def test_it_climbs_stairs_step_by_step(add_chain):
    chain = await add_chain(length=12)
    stairs = await chain.add_stairs("Steps", steps=4, groups_per_step=3, zigzag=True)
    await measure(chain, 37.5)
    await show(chain, target=stairs)
    assert chain.shown == [WHITE] * 3 + [HALF] * 3 + [DARK] * 6


@pytest.mark.parametrize(
    ("size", "expected"), [((4, 2), ["#..."] * 2), ((2, 4), [".."] * 3 + ["##"])]
)
async def test_it_runs_along_a_panels_longer_side(add_panel, size, expected):
    panel = await add_panel(*size)
    await measure(panel, 25)
    await show(panel)
    assert seen(panel) == expected


async def test_natural_ranges(chain):
    for source, state, attributes, fields, groups in [
        ("sensor.phone", 25, {"device_class": "battery"}, {}, 1),
        ("cover.blind", "open", {"current_position": 75}, {}, 3),
        ("cover.garage", "open", {}, {}, 4),
        ("valve.main", "closed", {}, {}, 0),
        ("number.heat", 15, {"min": 10, "max": 30, **PER_CENT}, {}, 1),
        ("input_number.x", 0, {"min": -1, "max": 1}, {}, 2),
        ("counter.cups", 3, {"maximum": 4}, {}, 3),
        ("light.desk", "on", {"brightness": 51}, {}, 0.8),
        ("light.desk", "off", {"brightness": None}, {}, 0),
        ("fan.attic", "on", {"percentage": 50}, {}, 2),
        (
            "climate.hall",
            "heat",
            {"current_temperature": 14, "min_temp": 7, "max_temp": 35},
            {},
            1,
        ),
        (PLAYER, "on", {"volume_level": 0.5}, {"attribute": "volume_level"}, 2),
        (PLAYER, "off", {}, {}, 0),
        (TIMER, "paused", {"duration": "48:00:00", "remaining": "36:00:00"}, {}, 3),
        ("sensor.oven", 150, {}, {"min": 100, "max": 300}, 1),
        (TANK, 25, PER_CENT, {"max": 50}, 2),
    ]:
        chain.hass.states.async_set(source, state, attributes)
        await show(chain, source, **fields)
        await chain.clock.advance(0.6)
        assert groups == lit(chain), source
        assert all(red == blue for red, _, blue in chain.shown), source


async def test_no_number_looks_unlike_zero_and_the_last_value(hass, chain):
    await show(chain, max=100)
    assert chain.shown == DASHES
    for gap in ("unavailable", "unknown", "nan", "-inf", "1e999", "", "low", "off"):
        await measure(chain, 50)
        assert lit(chain) == 2
        await measure(chain, gap)
        assert chain.shown == DASHES, gap
    await measure(chain, 0)
    assert chain.shown == [DARK] * 4


async def test_it_glides_and_then_rests(hass, chain):
    await measure(chain, 0)
    await show(chain)
    hass.states.async_set(TANK, 100, PER_CENT)
    way = []
    for _ in range(6):
        await chain.clock.advance(0.1)
        way.append(lit(chain).expected)
    assert 0 < way[0] < way[1] < way[2] < way[3] < way[5] == 4
    before = frames(chain)
    await chain.clock.advance(3)
    assert frames(chain) - before <= 4


async def test_a_gauge_that_was_switched_off_stays_off(chain):
    await measure(chain, 25)
    await show(chain)
    await chain.turn_off()
    await measure(chain, 75)
    assert (chain.state(), chain.shown) == ("off", [DARK] * 4)
    await chain.reload()
    await chain.turn_on()
    assert lit(chain) == 3


@pytest.mark.parametrize("while_active", [False, True])
async def test_a_timer_moves_by_itself(chain, timer, while_active):
    await timer("start", duration=8)
    await show(chain, TIMER, while_active=while_active)
    before = frames(chain)
    await chain.clock.advance(2)
    assert lit(chain) == 2.5
    assert frames(chain) - before > 40


@pytest.mark.parametrize("while_active", [False, True])
async def test_a_slow_timer_takes_few_frames(chain, timer, while_active):
    await timer("start", duration=7200)
    await show(chain, TIMER, while_active=while_active)
    await chain.clock.jump(1800)
    before = frames(chain)
    await chain.clock.advance(10)
    assert lit(chain) == 3
    assert frames(chain) - before < 25


async def test_a_song_moves_from_its_last_report(chain, timer):
    reported = dt_util.utcnow() - timedelta(seconds=20)
    song = {"media_duration": 200, "media_position_updated_at": reported}
    await measure(chain, "playing", PLAYER, media_position=30, **song)
    await show(chain, PLAYER)
    assert lit(chain) == 1
    await chain.clock.jump(50)
    await chain.clock.advance(0.2)
    assert lit(chain) == 2
    await measure(chain, "paused", PLAYER, media_position=150, **song)
    await chain.clock.jump(50)
    await chain.clock.advance(0.2)
    assert lit(chain) == 3
    await measure(chain, "playing", PLAYER, media_title="Live")
    assert chain.shown == DASHES


async def test_a_stream_with_no_length_takes_few_frames(chain, timer):
    report = {"media_position": 5, "media_position_updated_at": dt_util.utcnow()}
    await measure(chain, "playing", PLAYER, **report)
    await show(chain, PLAYER)
    before = frames(chain)
    await chain.clock.advance(10)
    assert chain.shown == DASHES
    assert frames(chain) - before < 25


async def test_a_renamed_source_keeps_what_is_left_of_a_duration(hass, chain):
    config = {"input_number": {"old": {"min": 0, "max": 4, "initial": 2}}}
    assert await async_setup_component(hass, "input_number", config)
    await show(chain, "input_number.old", while_active=True, duration=200)
    await chain.clock.jump(100)
    er.async_get(hass).async_update_entity(
        "input_number.old", new_entity_id="input_number.new"
    )
    await chain.clock.advance(1)
    await chain.clock.jump(98)
    assert lit(chain) == 2
    await chain.clock.advance(2)
    assert lit(chain) == 0


async def test_while_active_waits_holds_and_leaves(chain, timer):
    await chain.turn_on(rgb_color=BLUE)
    await show(chain, TIMER, while_active=True)
    assert chain.shown == [BLUE] * 4
    await timer("start", duration=400)
    await chain.clock.jump(99)
    await timer("pause")
    await chain.clock.jump(1000)
    assert lit(chain) == 3
    assert chain.shown[3] == DARK
    await timer("start")
    await chain.clock.jump(300)
    await chain.clock.advance(1)
    assert chain.shown == [BLUE] * 4
    assert not chain.attributes().get("notifications")
    await timer("start", duration=400)
    assert chain.shown == [BLUE] * 4


async def test_while_active_gives_up_after_a_minute(chain, timer):
    await show(chain, TIMER, while_active=True)
    await chain.clock.jump(30)
    await show(chain, TIMER, while_active=True, id="later", ranges="1")
    await chain.clock.jump(31)
    await timer("start", duration=400)
    assert chain.shown[0] != DARK
    assert chain.shown[1:] == [DARK] * 3


async def test_new_settings_do_not_bring_back_a_gauge_that_gave_up(chain, timer):
    await show(chain, TIMER, while_active=True)
    await chain.clock.jump(61)
    await timer("start", duration=400)
    await chain.add_segment("Left", 1, 2)
    await chain.next_frame()
    assert chain.shown == [DARK] * 4


async def test_a_stream_of_values_takes_a_frame_for_each(hass, chain):
    await measure(chain, 0)
    await show(chain)
    for value in range(1, 31):
        if value == 11:
            before = frames(chain)
        hass.states.async_set(TANK, value, PER_CENT)
        await chain.clock.advance(0.1)
    assert lit(chain) == 1.2
    assert frames(chain) - before <= 22


async def test_while_active_is_ended_by_its_source_as_id(chain, timer):
    await timer("start", duration=400)
    await show(chain, TIMER, while_active=True)
    assert chain.shown[0] == WHITE
    await chain.call("pixel_chain.show_gauge", id=TIMER, duration=0)
    assert chain.shown == [DARK] * 4


@pytest.mark.parametrize(
    ("source", "running", "stopped"),
    [(TANK, 50, 100), (TANK, 50, "unavailable"), ("cover.blind", "closing", "open")],
)
async def test_what_counts_as_running(chain, source, running, stopped):
    await chain.turn_on(rgb_color=BLUE)
    await measure(chain, running, source, current_position=50, **PER_CENT)
    await show(chain, source, while_active=True, transparent=True, colors="#400000")
    assert chain.shown == [(64, 0, 0)] * 2 + [BLUE] * 2
    await measure(chain, stopped, source, current_position=50, **PER_CENT)
    assert chain.shown == [BLUE] * 4


async def test_a_gauge_is_stored_and_shared_whole(chain):
    await measure(chain, "on", "sensor.pump", flow=9)
    zones = {"thresholds": [{"value": 6, "color": "red"}], "zones": True}
    scale = {"attribute": "flow", "min": 1, "max": 9, "style": "middle"}
    await show(chain, "sensor.pump", unknown_color="blue", **scale, **zones)
    await chain.reload()
    await chain.call("pixel_chain.save_picture", name="Pump")
    data = await get_picture(chain, "Pump")
    await chain.call("pixel_chain.save_picture", name="Copy", data=data)
    await chain.paint(["lime"] * 4)
    await chain.turn_on(effect="picture: Copy")
    assert chain.shown == [RED, WHITE, WHITE, RED]
    await measure(chain, "on", "sensor.pump", flow=None)
    assert chain.shown == [BLUE] * 4


async def test_bad_input_changes_nothing(chain):
    await measure(chain, 21, "sensor.hall", unit_of_measurement="°C")
    await measure(chain, 50)
    for fields, key in [
        ({"source": "sensor.hall"}, "needs_range"),
        ({"source": "sensor.hall", "min": 5}, "needs_range"),
        ({"attribute": "depth"}, "needs_range"),
        ({"source": "sensor.typo"}, "missing_gauge_source"),
        ({"source": "timer.typo", "while_active": True}, "missing_gauge_source"),
        ({"source": None}, "invalid_gauge_source"),
        ({"source": "tank"}, "invalid_gauge_source"),
        ({"min": 5, "max": "5"}, "empty_range"),
        ({"max": 0}, "empty_range"),
        ({"min": 100}, "empty_range"),
        ({"max": "nan"}, "number_out_of_range"),
        ({"style": "needle"}, "unknown_choice"),
        ({"thresholds": [{"value": 5}]}, "invalid_thresholds"),
        ({"thresholds": [{"value": 5, "color": "reed"}]}, "invalid_color"),
        ({"priority": 5}, "needs_duration"),
    ]:
        with pytest.raises(ServiceValidationError) as refusal:
            await show(chain, **fields)
        assert refusal.value.translation_key == key, fields
    assert chain.state() == "off"
