"""Transitions and overlays, by the clock."""

from homeassistant.const import EVENT_STATE_CHANGED
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from tests.support.chain import BLUE, DARK, GREEN, RED, WHITE


def near(color):
    return pytest.approx(color, abs=2)


@pytest.mark.parametrize("seconds", [10, 1800, 6553])
async def test_a_fade_follows_the_clock_to_its_end(chain, seconds):
    await chain.turn_on(rgb_color=RED, transition=seconds)
    await chain.clock.jump(seconds / 5)
    assert chain.shown[0] == near((51, 0, 0))
    await chain.clock.jump(seconds * 0.79)
    assert 250 < chain.shown[0][0] < 255
    await chain.clock.jump(seconds / 100)
    assert chain.shown == [RED] * 4


async def test_a_fade_is_even_to_the_eye(add_chain):
    chain = await add_chain(options={"gamma": 2.2})
    await chain.turn_on(transition=20)
    await chain.clock.jump(10)
    assert chain.shown[0] == near((55, 55, 55))


async def test_a_new_fade_starts_from_the_colour_being_shown(chain):
    await chain.turn_on(rgb_color=RED)
    await chain.turn_on(rgb_color=BLUE, transition=20)
    await chain.clock.jump(10)
    await chain.turn_on(rgb_color=GREEN, transition=20)
    assert chain.shown[0] == near((127, 0, 127))
    await chain.clock.jump(10)
    assert chain.shown[0] == near((64, 127, 64))


async def test_each_group_fades_on_its_own(chain):
    await chain.turn_on(rgb_color=RED)
    await chain.turn_off(chain.group(1), transition=10)
    await chain.turn_off(chain.group(2), transition=50)
    assert chain.state(chain.group(2)) == "off"
    await chain.clock.jump(10)
    assert chain.shown == [DARK, near((204, 0, 0)), RED, RED]


async def test_the_option_is_the_default_transition(add_chain):
    chain = await add_chain(options={"transition": 10})
    await chain.turn_on()
    await chain.turn_on(chain.group(1), transition=0)
    await chain.clock.jump(2)
    assert chain.shown[:2] == [WHITE, near((51, 51, 51))]


@pytest.mark.parametrize(("flash", "seconds"), [("short", 2), ("long", 10)])
async def test_a_flash_blinks_and_leaves_all_as_it_was(chain, flash, seconds):
    await chain.turn_on(chain.group(2), flash=flash, rgb_color=RED)
    seen = []
    for _ in range(2 * seconds + 2):
        seen.append(chain.shown[1])
        await chain.clock.jump(0.5)
    assert seen == [RED, DARK] * seconds + [DARK, DARK]
    assert chain.state() == "off"


async def test_off_with_a_flash_ends_dark(chain):
    await chain.turn_on(rgb_color=BLUE)
    await chain.turn_off(flash="short")
    assert (chain.state(), chain.shown) == ("off", [BLUE] * 4)
    await chain.clock.jump(2)
    assert chain.shown == [DARK] * 4


@pytest.mark.parametrize(("effect", "after"), [(None, DARK), ("tm1912_cycle", GREEN)])
async def test_a_notification_leaves_no_trace(hass, chain, effect, after):
    if effect:
        await chain.turn_on(effect=effect)
    events = async_capture_events(hass, EVENT_STATE_CHANGED)
    await chain.call("pixel_chain.notify", color="Red", duration=10)
    await chain.clock.advance(9.9)
    assert chain.shown == [RED] * 4
    await chain.clock.advance(0.2)
    assert chain.shown == [after] * 4
    assert [e for e in events if e.data["entity_id"].startswith("light.")] == []


async def test_a_notification_can_be_an_effect_and_can_be_ended(chain):
    landing = await chain.add_segment("Landing", 3, 4)
    await chain.call("pixel_chain.notify", landing, effect="tm1913_cycle", duration=60)
    await chain.turn_on(rgb_color=BLUE)
    await chain.clock.jump(2)
    assert chain.shown == [BLUE, BLUE, RED, RED]
    await chain.call("pixel_chain.notify", landing, duration=0)
    assert chain.shown == [BLUE] * 4


async def test_the_ruler_marks_the_first_each_tenth_and_the_last(add_chain):
    chain = await add_chain(length=25)
    await chain.add_segment("Landing", 3, 14, reverse=True)

    def marks():
        return {n + 1: color for n, color in enumerate(chain.shown) if any(color)}

    await chain.call("button.press", "button.stairs_ruler")
    assert marks() == {1: GREEN, 10: (0, 0, 160), 20: (0, 0, 160), 25: RED}
    await chain.clock.jump(60)
    await chain.call("button.press", "button.landing_ruler")
    assert marks() == {14: GREEN, 5: (0, 0, 160), 3: RED}
    await chain.clock.jump(60)
    assert (marks(), chain.state()) == ({}, "off")


async def test_off_ends_the_ruler(chain):
    await chain.call("button.press", "button.stairs_ruler")
    assert chain.shown[0] == GREEN
    await chain.turn_off()
    assert not any(map(any, chain.shown))


async def test_a_flash_does_not_end_a_longer_notification(chain):
    await chain.call("pixel_chain.notify", color="red", duration=600)
    await chain.turn_on(flash="short")
    await chain.clock.jump(3)
    assert chain.shown == [RED] * 4


async def test_a_notification_can_be_ended_after_its_segment_has_shrunk(chain):
    landing = await chain.add_segment("Landing", 1, 4)
    await chain.call("pixel_chain.notify", landing, duration=600)
    await chain.try_segment("Landing", 1, 3, subentry_id=chain.segment_id(landing))
    await chain.call("pixel_chain.notify", landing, duration=0)
    assert chain.shown == [DARK] * 4


async def test_a_new_palette_does_not_end_a_fade(chain):
    await chain.turn_on(effect="tm1912_cycle", transition=5)
    await chain.clock.jump(1)
    await chain.call("select.select_option", "select.stairs_palette", option="ocean")
    assert chain.shown[0] == near((52, 52, 52))


async def test_a_brightness_alone_lets_dark_groups_finish_fading(chain):
    await chain.turn_on(rgb_color=RED)
    await chain.turn_off(chain.group(1), transition=20)
    await chain.clock.jump(10)
    await chain.turn_on(brightness=10)
    assert chain.shown[:2] == [near((127, 0, 0)), (10, 0, 0)]
