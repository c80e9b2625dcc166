"""What the groups show after their segment is reshaped or deleted."""

import pytest

from tests.support.chain import BLUE, DARK, RED

STAIRS = {"steps": 3, "groups_per_step": 2, "gap": 1}


@pytest.fixture
async def chain(add_chain):
    return await add_chain(length=10)


@pytest.fixture(params=["running", "not loaded"])
def change(request, hass, chain):
    """Return a function that changes a segment's data, or deletes it with none."""
    entries, entry = hass.config_entries, chain.entry

    async def change(light, **answers):
        segment = entry.subentries[chain.segment_id(light)]
        if request.param == "not loaded":
            with chain.clock.running():
                assert await entries.async_unload(entry.entry_id)
        if answers:
            entries.async_update_subentry(entry, segment, data=segment.data | answers)
        else:
            entries.async_remove_subentry(entry, segment.subentry_id)
        await hass.async_block_till_done()
        if request.param == "not loaded":
            await chain.reload()
        await chain.next_frame()

    return change


def lit(chain):
    return [at for at, color in enumerate(chain.shown, 1) if color != DARK]


@pytest.mark.parametrize("look", [{"rgb_color": RED}, {"effect": "rainbow"}])
async def test_a_lost_step_and_its_gap_are_dark(chain, change, look):
    stairs = await chain.add_stairs("Steps", **STAIRS)
    await chain.turn_on(stairs, **look)
    await change(stairs, ranges="1-2, 4-5", last=5)
    assert lit(chain) == [1, 2, 4, 5]
    await chain.turn_off(stairs)
    assert (lit(chain), chain.state()) == ([], "off")
    await chain.turn_on(chain.group(6))
    assert chain.shown[5] == (255, 255, 255)


@pytest.mark.parametrize("look", [{"rgb_color": RED}, {"effect": "rainbow"}])
async def test_deleted_stairs_leave_nothing_lit(chain, change, look):
    stairs = await chain.add_stairs("Steps", **STAIRS)
    await chain.turn_on(stairs, **look)
    await change(stairs)
    assert (lit(chain), chain.state()) == ([], "off")
    await chain.turn_on()
    assert chain.attributes()["effect"] != "rainbow"


async def test_a_deleted_segments_effect_does_not_come_back_with_on(chain, change):
    landing = await chain.add_segment("Landing", 3, 4)
    await chain.turn_on(rgb_color=RED)
    await chain.turn_on(landing, effect="rainbow")
    await chain.turn_off()
    await change(landing)
    await chain.turn_on()
    assert chain.shown == [RED, RED, DARK, DARK, *[RED] * 6]


async def test_gaps_that_come_into_use_stay_dark_between_lit_steps(chain, change):
    stairs = await chain.add_stairs("Steps", **STAIRS)
    await chain.turn_on(stairs, rgb_color=RED)
    await change(stairs, dark_gaps=False)
    assert lit(chain) == [1, 2, 4, 5, 7, 8]


async def test_another_segment_keeps_its_groups(chain, change):
    low = await chain.add_segment("Low", 1, 3)
    high = await chain.add_segment("High", 3, 4)
    await chain.turn_on([low, high], rgb_color=RED)
    await change(low)
    assert lit(chain) == [3, 4]


@pytest.mark.parametrize("look", [{"rgb_color": RED}, {"effect": "rainbow"}])
async def test_the_chains_own_light_gets_no_hole(chain, change, look):
    landing = await chain.add_segment("Landing", 3, 4)
    top = await chain.add_segment("Top", 9, 10)
    await chain.turn_on(**look)
    await chain.turn_on(top, rgb_color=BLUE)
    await change(landing)
    await change(top)
    assert lit(chain) == [1, 2, 3, 4, 5, 6, 7, 8]


async def test_a_shorter_chain_leaves_the_last_gap_dark(chain):
    stairs = await chain.add_stairs("Steps", **STAIRS)
    await chain.turn_on(stairs, rgb_color=RED)
    await chain.reconfigure(length=6)
    assert lit(chain) == [1, 2, 4, 5]


@pytest.mark.parametrize("entry", ["rainbow", "picture: Red"])
async def test_stopping_a_grown_segments_playlist_revives_no_old_look(
    chain, change, entry
):
    await chain.turn_on(rgb_color=RED)
    await chain.call("pixel_chain.save_picture", name="Red")
    await chain.turn_on(effect="fire")
    await chain.turn_on(rgb_color=BLUE)
    landing = await chain.add_segment("Landing", 3, 4)
    await chain.call("pixel_chain.save_playlist", landing, name="A", entries=[entry])
    await chain.turn_on(landing, effect="playlist: A")
    await change(landing, last=7)
    await chain.turn_on(landing, effect="off")
    assert chain.shown == [BLUE] * 10
