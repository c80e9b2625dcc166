"""What a stream does to a chain."""

from homeassistant.const import EVENT_STATE_CHANGED
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from tests.support.chain import BLUE, DARK, GREEN, RED, WHITE
from tests.support.live import artnet, ddp, e131, keep_sending, pixels, send

RECEIVING = "binary_sensor.stairs_receiving"
FOUR = [RED, GREEN, BLUE, (1, 2, 3)]
FRAME = ddp(pixels(*FOUR))


@pytest.mark.parametrize(
    ("protocol", "packet"), [("ddp", ddp), ("e131", e131), ("artnet", artnet)]
)
@pytest.mark.parametrize("look", [DARK, WHITE])
async def test_it_covers_the_look_until_it_ends(hass, add_live, protocol, packet, look):
    chain = await add_live(protocol=protocol)
    await chain.turn_on(rgb_color=look)
    changes = async_capture_events(hass, EVENT_STATE_CHANGED)
    await send(chain, packet(pixels(*FOUR)))
    await chain.clock.advance(2.4)
    assert (chain.shown, chain.state(RECEIVING)) == (FOUR, "on")
    assert chain.attributes(RECEIVING)["sender"] == "127.0.0.1"
    await chain.clock.advance(0.2)
    assert (chain.shown, chain.state(RECEIVING)) == ([look] * 4, "off")
    assert not [each for each in changes if each.data["entity_id"].startswith("light")]


async def test_commands_change_the_look_beneath_it(chain):
    await send(chain, FRAME)
    await chain.turn_on(rgb_color=BLUE)
    await chain.turn_off(chain.group(1))
    assert (chain.shown, chain.state()) == (FOUR, "on")
    await chain.clock.advance(3)
    assert chain.shown == [DARK, BLUE, BLUE, BLUE]


async def test_the_lowest_notification_shows_over_it(chain):
    landing = await chain.add_segment("Landing", 1, 2)
    notify = {"color": "white", "duration": 2, "priority": 0}
    await chain.call("pixel_chain.notify", landing, **notify)
    await keep_sending(chain, 1, FRAME)
    assert chain.shown == [WHITE, WHITE, *FOUR[2:]]
    await keep_sending(chain, 1, FRAME)
    assert chain.shown == FOUR


async def test_it_shows_through_a_transparent_notification(chain):
    dots = {"effect": "march", "colors": "white", "spacing": 3, "speed": 0}
    await chain.call("pixel_chain.notify", transparent=True, **dots)
    dot = chain.shown.index(WHITE)
    await keep_sending(chain, 1, FRAME)
    assert chain.shown == [*FOUR[:dot], WHITE, *FOUR[dot + 1 :]]


@pytest.mark.parametrize("look", [DARK, WHITE])
async def test_off_darkens_it_until_on(chain, look):
    await chain.turn_on(rgb_color=look)
    await send(chain, FRAME)
    await chain.turn_off()
    await keep_sending(chain, 4, ddp(pixels(*[RED] * 4)))
    assert (chain.shown, chain.state(RECEIVING)) == ([DARK] * 4, "on")
    await chain.turn_on()
    assert chain.shown == [RED] * 4


async def test_off_darkens_it_until_it_has_paused(chain):
    await send(chain, FRAME)
    await chain.turn_off()
    await chain.clock.advance(2.6)
    await send(chain, FRAME)
    assert chain.shown == FOUR


async def test_off_with_a_transition_fades_the_stream_and_not_the_look(chain):
    await chain.turn_on(rgb_color=BLUE)
    await send(chain, ddp(pixels(*[(200, 0, 0)] * 4)))
    await chain.turn_off(transition=8)
    await chain.clock.advance(4)
    assert chain.shown[0] == pytest.approx((100, 0, 0), abs=2)
    await chain.clock.advance(4.1)
    assert chain.shown == [DARK] * 4


async def test_unused_groups_keep_their_numbers_and_stay_dark(add_live):
    chain = await add_live(options={"unused": "2"})
    await send(chain, FRAME)
    assert chain.shown == [RED, DARK, BLUE, (1, 2, 3)]


async def test_it_gets_no_more_current_than_a_look(add_live):
    chain = await add_live(options={"max_current": 100})
    await chain.turn_on(rgb_color=WHITE)
    limited = chain.shown
    await chain.turn_off()
    await send(chain, ddp(pixels(*[WHITE] * 4)))
    assert DARK < chain.shown[0] < WHITE
    assert chain.shown == limited


@pytest.mark.parametrize(
    ("wiring", "wire"),
    [
        ({"serpentine": True}, [1, 2, 3, 6, 5, 4]),
        ({"first_corner": "bottom_left"}, [4, 5, 6, 1, 2, 3]),
        ({"wired_in": "columns"}, [1, 4, 2, 5, 3, 6]),
        ({"first_corner": "top_right"}, [3, 2, 1, 6, 5]),
    ],
)
async def test_a_panel_takes_rows_from_the_top_left(add_live, wiring, wire):
    chain = await add_live(length=len(wire), options={"columns": 3, **wiring})
    await send(chain, ddp(pixels(*((n, 0, 0) for n in range(1, 7)))))
    assert [red for red, _, _ in chain.shown] == wire


@pytest.mark.parametrize(("ours", "level"), [(True, 56), (False, 128)])
async def test_our_gamma_is_a_choice(add_live, ours, level):
    options = {"gamma": 2.2, "live_gamma": ours, "color_order": "GRB"}
    chain = await add_live(options=options)
    await send(chain, ddp(pixels(*[(128, 0, 255)] * 4)))
    assert chain.shown == [(0, level, 255)] * 4


async def test_every_level_arrives_as_sent(add_live):
    chain = await add_live(length=86, options={"group_lights": False})
    data = bytes([*range(256), 0, 0])
    await send(chain, ddp(data))
    assert pixels(*chain.shown) == data


@pytest.mark.parametrize(
    ("hardware", "kind", "data", "shown"),
    [
        ({"chip": "tm1824"}, 0x1B, [1, 2, 3, 4], (1, 2, 3, 4)),
        ({"chip": "tm1824"}, 0x9B, [1, 2, 3, 4], (1, 2, 3, 4)),
        ({"chip": "tm1824"}, 0x00, [1, 2, 3, 4], (1, 2, 3, 4)),
        ({"chip": "tm1824"}, 0x0B, [1, 2, 3], (1, 2, 3, 0)),
        ({"chip": "tm1824"}, 0x01, [1, 2, 3], (1, 2, 3, 0)),
        ({}, 0x00, [1, 2, 3], (1, 2, 3)),
        ({}, 0x8B, [1, 2, 3], (1, 2, 3)),
        ({}, 0xFF, [1, 2, 3], (1, 2, 3)),
        ({}, 0x1B, [250, 2, 3, 10], (255, 12, 13)),
        ({}, 0x23, [7], (7, 7, 7)),
        ({"layout": "ganged"}, 0x0B, [1, 9, 3], (9, 9, 9)),
        ({"layout": "separate"}, 0x0B, [1, 9, 3], (1, 9, 3)),
    ],
)
async def test_any_pixels_suit_any_chain(add_live, hardware, kind, data, shown):
    chain = await add_live(**hardware)
    await send(chain, ddp(bytes(data * 4), kind=kind))
    assert chain.shown == [shown] * 4


async def test_of_frames_that_came_together_only_the_newest_is_sent(chain):
    seen = []
    chain.entry.runtime_data.player.watch(seen.append)
    frames = [ddp(pixels(*[(n, 0, 0)] * 4)) for n in range(1, 51)]
    await send(chain, *frames, ddp(pixels(BLUE), flags=0x40))
    assert [frame[:12] for frame in seen] == [pixels(*[(50, 0, 0)] * 4)]


async def test_streams_that_flicker_write_few_states(hass, add_live):
    chain = await add_live(protocol="e131")
    changes = async_capture_events(hass, EVENT_STATE_CHANGED)
    for _ in range(25):
        await send(chain, e131(pixels(*FOUR)))
        await send(chain, e131(b"", options=0x40))
    await chain.clock.advance(0.3)
    assert 2 <= sum(each.data["entity_id"] == RECEIVING for each in changes) <= 6
    assert chain.state(RECEIVING) == "off"


async def test_a_stopped_chain_keeps_its_look_and_not_the_stream(hass, chain):
    await chain.turn_on(rgb_color=BLUE)
    await send(chain, FRAME)
    virtual = chain.virtual
    assert await hass.config_entries.async_unload(chain.entry.entry_id)
    assert virtual.shown() == [BLUE] * 4
