"""Stairs: a segment on which a step is one pixel."""

import pytest

from tests.support.chain import BLUE, DARK, GREEN, RED
from tests.support.dialog import Dialog

THREE_STEPS = {"steps": 3, "groups_per_step": 4, "gap": 1, "zigzag": True, "first": 2}


@pytest.fixture
async def chain(add_chain):
    return await add_chain(length=16)


def steps_of(chain):
    """Return each step's one colour, with all else dark."""
    shown = chain.shown
    assert {shown[number - 1] for number in (1, 6, 11, 16)} == {DARK}
    (first,), (second,), (third,) = (set(shown[at : at + 4]) for at in (1, 6, 11))
    return first, second, third


def dark_groups(chain):
    return [at for at, color in enumerate(chain.shown, 1) if color == DARK]


async def reopen(chain, light, **first_page):
    """Return the stairs' dialog on its second page."""
    form = await chain.open_segment("stairs", chain.segment_id(light))
    dialog = Dialog(chain.hass.config_entries.subentries, form)
    await dialog.submit(**dialog.fields | first_page)
    return dialog


async def test_every_effect_sees_a_step_as_one_pixel(chain):
    stairs = await chain.add_stairs("Steps", **THREE_STEPS)
    for effect in chain.attributes(stairs)["effect_list"]:
        await chain.turn_on(stairs, effect=effect)
        await chain.clock.advance(0.05)
        steps_of(chain)
    await chain.turn_on(stairs, effect="rainbow")
    assert len(set(steps_of(chain))) == 3


@pytest.mark.parametrize("reverse", [False, True])
async def test_a_wipe_lights_step_by_step(chain, reverse):
    stairs = await chain.add_stairs("Steps", reverse=reverse, **THREE_STEPS)
    await chain.turn_on(stairs, effect="wipe_in")
    await chain.clock.advance(0.9)
    await chain.next_frame()
    first, second, third = (red for red, *_ in steps_of(chain)[:: -1 if reverse else 1])
    assert first == 255 > second > third == 0


async def test_a_zigzag_is_painted_from_one_side(chain):
    stairs = await chain.add_stairs("Steps", **THREE_STEPS)
    await chain.paint([RED, GREEN, BLUE, DARK], stairs, last=12)
    assert chain.shown[1:10] == [RED, GREEN, BLUE, DARK, DARK, DARK, BLUE, GREEN, RED]


async def test_a_miscount_is_mended_in_the_same_form(chain):
    stairs = await chain.add_stairs("Steps", **THREE_STEPS | {"gap": 0})
    dialog = await reopen(chain, stairs)
    assert dialog.fields == THREE_STEPS | {"gap": 0, "dark_gaps": True}
    done = await chain.answer_segment(dialog.result, gap=1)
    # The browser has Home Assistant's own text for this reason only in English.
    assert (done["reason"], done.get("translation_domain")) == (
        "reconfigure_successful",
        None,
    )
    await chain.turn_on(stairs, rgb_color=RED)
    assert steps_of(chain) == (RED, RED, RED)


async def test_uneven_steps_are_given_as_ranges(chain):
    stairs = await chain.add_stairs("Steps", ranges="1–2; 7-3")
    await chain.turn_on(stairs, effect="rainbow")
    assert [chain.shown.count(chain.shown[at]) for at in (0, 2)] == [2, 5]
    assert (await reopen(chain, stairs)).fields["ranges"] == "1-2, 7-3"


@pytest.mark.parametrize(
    ("changes", "errors"),
    [
        ({"steps": 4}, {"steps": "stairs_too_long"}),
        ({"steps": 0}, {"steps": "whole_number_out_of_range"}),
        ({"groups_per_step": 0}, {"groups_per_step": "whole_number_out_of_range"}),
        ({"gap": -1}, {"gap": "whole_number_out_of_range"}),
        ({"first": 1.5}, {"first": "whole_number_out_of_range"}),
        ({"ranges": "1-4, 4-8"}, {"ranges": "ranges_overlap"}),
        ({"name": " "}, {"name": "invalid_name"}),
    ],
)
async def test_what_does_not_fit_is_refused(chain, changes, errors):
    form = await chain.open_segment("stairs")
    answers = {"name": "Steps", **THREE_STEPS, **changes}
    assert (await chain.answer_segment(form, **answers))["errors"] == errors
    assert not chain.entry.subentries


async def test_dark_gaps_follow_the_stairs(hass, chain):
    stairs = await chain.add_stairs("Steps", **THREE_STEPS)
    await chain.turn_on(rgb_color=RED)
    assert dark_groups(chain) == [6, 11]
    assert hass.states.get(chain.group(6)) is None
    await chain.answer_segment((await reopen(chain, stairs)).result, first=1)
    await chain.turn_on(rgb_color=RED)
    assert dark_groups(chain) == [5, 10]
    hass.config_entries.async_remove_subentry(chain.entry, chain.segment_id(stairs))
    await hass.async_block_till_done()
    await chain.next_frame()
    assert dark_groups(chain) == [5, 10]
    await chain.turn_on(rgb_color=RED)
    assert dark_groups(chain) == []


async def test_gaps_that_are_another_segment_stay_in_use(chain):
    await chain.add_segment("Risers", ranges="6, 11")
    form = await chain.open_segment("stairs")
    answers = {"name": "Steps", **THREE_STEPS}
    refused = await chain.answer_segment(form, **answers)
    assert refused["description_placeholders"]["name"] == "Risers"
    await chain.answer_segment(refused, dark_gaps=False)
    await chain.turn_on(rgb_color=RED)
    assert dark_groups(chain) == []


async def test_new_numbers_for_stairs_that_were_cut_are_not_passed_over(chain):
    stairs = await chain.add_stairs("Steps", **THREE_STEPS)
    await chain.reconfigure(length=13)
    dialog = await reopen(chain, stairs)
    assert dialog.fields == {"ranges": "2-5, 10-7, 12-13", "dark_gaps": True}
    dialog = await reopen(chain, stairs, given_by="even_steps")
    refused = await chain.answer_segment(dialog.result)
    assert refused["errors"] == {"steps": "stairs_too_long"}
    await chain.answer_segment(refused, steps=2)
    await chain.turn_on(stairs, rgb_color=RED)
    assert dark_groups(chain) == [1, 6, 11, 12, 13]


async def test_stairs_with_lit_gaps_keep_them_over_a_change(chain):
    stairs = await chain.add_stairs("Steps", dark_gaps=False, **THREE_STEPS)
    await chain.answer_segment((await reopen(chain, stairs)).result, steps=2)
    await chain.turn_on(rgb_color=RED)
    assert dark_groups(chain) == []
