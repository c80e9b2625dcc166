"""The corners of the rules for commands, scenes and pictures."""

import asyncio

from homeassistant.setup import async_setup_component
import pytest

from tests.support.chain import BLUE, DARK, GREEN, RED, WHITE


async def snapshot(chain, lights):
    """Make a scene of the lights, and return the function that turns it on."""
    assert await async_setup_component(chain.hass, "scene", {})
    await chain.hass.async_block_till_done()
    fields = {"scene_id": "saved", "snapshot_entities": lights}
    await chain.hass.services.async_call("scene", "create", fields, blocking=True)
    return lambda: chain.call("scene.turn_on", "scene.saved")


async def together(chain, *calls):
    """Make calls, each an action, a target and fields, in one turn of the loop."""
    await asyncio.gather(
        *(
            chain.hass.services.async_call(
                *action.split("."), {"entity_id": target, **fields}, blocking=True
            )
            for action, target, fields in calls
        )
    )
    await chain.next_frame()


def levels(chain):
    return [group[0] for group in chain.shown]


@pytest.mark.parametrize("with_groups", [True, False])
async def test_a_scene_restores_evenly_lit_dimmers(add_chain, with_groups):
    chain = await add_chain(layout="ganged")
    await chain.turn_on(brightness=100)
    restore = await snapshot(chain, [chain.light, *chain.groups * with_groups])
    await chain.turn_on(chain.group(1), brightness=200)
    await chain.turn_off(chain.group(2))
    await restore()
    assert levels(chain) == [100] * 4


async def test_ending_an_effect_keeps_a_pattern_on_dimmers(add_chain):
    chain = await add_chain(layout="ganged")
    await chain.turn_on(effect="rainbow", brightness=100)
    await chain.turn_on(chain.group(1), brightness=200)
    await chain.turn_on(effect="off")
    assert levels(chain) == [200, 100, 100, 100]


async def test_a_scene_without_groups_runs_the_chains_effect_through_a_segment(chain):
    segment = await chain.add_segment("Landing", 2, 3)
    await chain.turn_on(effect="tm1912_cycle")
    restore = await snapshot(chain, [chain.light, segment])
    await chain.turn_on(rgb_color=RED)
    await restore()
    assert chain.shown == [WHITE] * 4
    assert chain.attributes()["effect"] == "tm1912_cycle"


async def test_a_scene_takes_an_effect_back_from_a_segment(chain):
    segment = await chain.add_segment("Landing", 2, 3)
    await chain.turn_on(effect="rainbow")
    restore = await snapshot(chain, [chain.light, segment, *chain.groups])
    await chain.turn_on(segment, effect="rainbow")
    await restore()
    assert chain.attributes()["effect"] == "rainbow"
    assert chain.attributes(segment)["effect"] == "mixed"


async def test_the_brightness_of_mixed_wins_over_a_wider_light(chain):
    segment = await chain.add_segment("Landing", 2, 3)
    await together(
        chain,
        ("light.turn_on", segment, {"effect": "mixed", "brightness": 50}),
        ("light.turn_on", chain.light, {"rgb_color": RED}),
    )
    assert chain.shown == [RED, (50, 0, 0), (50, 0, 0), RED]


async def test_painting_joins_the_batch_of_its_turn(chain):
    await together(
        chain,
        ("light.turn_on", chain.group(2), {"rgb_color": BLUE}),
        ("pixel_chain.set_groups", chain.light, {"colors": [RED] * 3}),
        ("light.turn_on", chain.light, {"rgb_color": GREEN}),
    )
    assert chain.shown == [RED, BLUE, RED, GREEN]


async def test_the_brightness_that_a_light_reports_changes_nothing(chain):
    segment = await chain.add_segment("Landing", 2, 3)
    for number, brightness in (1, 200), (2, 101), (3, 98):
        await chain.turn_on(chain.group(number), rgb_color=RED, brightness=brightness)
    await chain.turn_on(brightness=29)
    assert levels(chain) == [29, 15, 14, 0]
    await chain.turn_on(segment, brightness=15)
    assert levels(chain) == [29, 15, 14, 0]


async def test_painting_dimmers_again_gives_the_same_levels(add_chain):
    chain = await add_chain(layout="ganged")
    for _ in range(2):
        await chain.paint(["808080", "404040"])
        assert levels(chain) == [128, 64, 0, 0]
    await chain.paint(["white", "808080"], brightness=100)
    assert levels(chain) == [100, 50, 0, 0]


@pytest.mark.parametrize("off_first", [True, False])
@pytest.mark.parametrize("to_groups", [True, False])
@pytest.mark.parametrize("fields", [{}, {"brightness": 255}])
async def test_on_during_a_wipe_out_stays_on(chain, off_first, to_groups, fields):
    target = chain.groups if to_groups else chain.light
    await chain.turn_on(rgb_color=RED, effect="wipe_out")
    await chain.clock.advance(1)
    if off_first:
        await chain.turn_off(target)
    await chain.turn_on(target, **fields)
    await chain.clock.advance(5)
    assert (chain.state(), chain.shown) == ("on", [RED] * 4)


async def test_a_group_painted_black_in_a_wipe_out_comes_back_on(chain):
    await chain.turn_on(rgb_color=RED, effect="wipe_out")
    await chain.paint(["black"])
    await chain.clock.advance(5)
    await chain.turn_on(chain.group(1))
    await chain.clock.advance(5)
    assert chain.shown == [RED, DARK, DARK, DARK]


@pytest.mark.parametrize("with_groups", [True, False])
@pytest.mark.parametrize(
    ("saved", "grown"), [([RED, RED], RED), ([RED, BLUE], DARK)], ids=["even", "uneven"]
)
async def test_a_picture_grows_alike_with_its_groups_as_targets(
    chain, with_groups, saved, grown
):
    segment = await chain.add_segment("Landing", 1, 2)
    await chain.paint(saved)
    await chain.call("pixel_chain.save_picture", segment, name="Flag")
    await chain.try_segment("Landing", 1, 4, subentry_id=chain.segment_id(segment))
    await chain.turn_on(rgb_color=GREEN)
    await chain.turn_on([segment, *chain.groups * with_groups], effect="picture: Flag")
    assert chain.shown == [*saved, grown, grown]


@pytest.mark.parametrize("light", ["light.stairs", "light.stairs_group_1"])
async def test_a_bare_on_leaves_a_running_fade_alone(chain, light):
    await chain.turn_on(rgb_color=(200, 0, 0), transition=300)
    await chain.turn_on(light)
    await chain.clock.jump(150)
    assert chain.shown[0] == pytest.approx((100, 0, 0), abs=1)


async def test_a_bare_on_does_not_wipe_the_other_half_in(chain):
    low = await chain.add_segment("Low", 1, 2)
    await chain.turn_on(effect="wipe_in", rgb_color=RED)
    await chain.turn_off()
    await chain.turn_on(low, rgb_color=BLUE)
    await chain.turn_on()
    assert chain.shown == [BLUE, BLUE, RED, RED]
