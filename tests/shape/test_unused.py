"""Unused groups are dark, and effects pass over them."""

import pytest

from tests.support.chain import BLUE, DARK, GREEN, RED
from tests.support.dialog import Dialog

GAPS = {"unused": "3-4, 8"}


def without_gaps(shown):
    assert [shown[number - 1] for number in (3, 4, 8)] == [DARK] * 3
    return [color for number, color in enumerate(shown, 1) if number not in (3, 4, 8)]


@pytest.fixture
async def chain(add_chain):
    return await add_chain(length=8, options=GAPS)


async def test_a_colour_leaves_them_dark_and_is_still_plain(chain):
    await chain.turn_on(rgb_color=RED)
    assert without_gaps(chain.shown) == [RED] * 5
    assert chain.attributes()["effect"] == "off"


async def test_an_effect_flows_as_on_a_chain_without_them(chain, add_chain):
    short = await add_chain("Short", length=5)
    await chain.turn_on([chain.light, short.light], effect="gradient")
    assert without_gaps(chain.shown) == short.shown
    assert len(set(short.shown)) == 5
    assert chain.attributes()["effect"] == "gradient"


async def test_they_keep_their_numbers(chain):
    await chain.paint([RED, RED, GREEN, BLUE], first=3)
    assert without_gaps(chain.shown) == [DARK, DARK, GREEN, BLUE, DARK]


async def test_painting_only_them_leaves_the_light_off(chain):
    await chain.paint([RED], first=3, last=4)
    assert chain.state() == "off"


async def test_signals_leave_them_dark(chain):
    await chain.call("pixel_chain.notify", color="red")
    assert without_gaps(chain.shown) == [RED] * 5
    await chain.call("pixel_chain.notify", duration=0)
    await chain.turn_on(flash="short", rgb_color=BLUE)
    assert without_gaps(chain.shown) == [BLUE] * 5


async def test_the_ruler_ends_on_the_last_used_group(chain):
    await chain.call("button.press", "button.stairs_ruler")
    assert without_gaps(chain.shown) == [GREEN, DARK, DARK, DARK, RED]


async def test_they_have_no_lights_until_they_are_used_again(hass, add_chain):
    chain = await add_chain(length=8)
    await chain.turn_on(effect="rainbow")
    await chain.set_options(shape={"unused": "３～４，8"})  # noqa: RUF001
    assert chain.entry.options["unused"] == "3-4, 8"
    assert DARK not in without_gaps(chain.shown)
    assert [hass.states.get(light) is None for light in chain.groups].count(True) == 3
    await chain.reload()
    assert hass.states.get(chain.group(3)) is None

    await chain.set_options(unused="")
    assert len(set(chain.shown) - {DARK}) == 8
    assert chain.attributes()["effect"] == "rainbow"
    assert chain.attributes(chain.group(3))["effect"] == "rainbow"


async def test_a_segment_across_them_is_plain_and_keeps_its_dimming(chain):
    landing = await chain.add_segment("Landing", 3, 6)
    await chain.turn_on(landing, rgb_color=RED, brightness=51)
    assert chain.attributes(landing)["effect"] == "off"
    await chain.turn_off([chain.group(5), chain.group(6)])
    await chain.turn_on(landing, rgb_color=BLUE)
    assert without_gaps(chain.shown) == [DARK, DARK, (0, 0, 51), (0, 0, 51), DARK]


async def test_no_light_is_left_with_only_unused_groups(chain):
    refused = await chain.try_segment("Gap", 3, 4)
    assert refused["errors"] == {"first": "all_unused"}
    await chain.add_segment("Landing", 5, 6)
    for unused, name in (("1-8", "Stairs"), ("6-5", "Landing")):
        refused = await chain.try_options(shape={"unused": unused})
        assert refused["errors"] == {"unused": "all_unused"}
        assert refused["description_placeholders"]["name"] == name


async def test_a_shorter_chain_keeps_those_that_are_left(hass, chain):
    await chain.reconfigure(length=3)
    await chain.turn_on(rgb_color=RED)
    assert chain.shown == [RED, RED, DARK]
    dialog = await Dialog.options(hass, chain.entry, "shape")
    assert dialog.fields["unused"] == "3"


async def test_a_power_on_colour_would_light_them(add_chain):
    runs = [{"pin": 2, "groups": 4}]
    pico = await add_chain(bridge="pico", port="/dev/no-such-port", runs=runs)
    refused = await pico.try_options(power_on_color=[9, 9, 9], shape={"unused": "2"})
    assert refused["errors"] == {"power_on_color": "unused_at_power_on"}
    await pico.set_options(unused="", power_on_color=[9, 9, 9])
    refused = await pico.try_options(unused="2")
    assert refused["errors"] == {"unused": "unused_at_power_on"}


async def test_a_power_on_colour_does_not_come_back_with_new_hardware(add_chain):
    chain = await add_chain(length=8, options=GAPS | {"power_on_color": [9, 9, 9]})
    await chain.reconfigure(length=9)
    assert "power_on_color" not in chain.entry.options


async def test_they_go_dark_in_the_middle_of_a_fade(add_chain):
    chain = await add_chain(length=8)
    await chain.turn_on(rgb_color=RED)
    await chain.turn_off(transition=600)
    await chain.set_options(shape=GAPS)
    assert without_gaps(chain.shown) == [RED] * 5


async def test_a_light_that_shortening_has_emptied_blocks_nothing(hass, chain):
    landing = await chain.add_segment("Landing", 3, 6)
    dialog = await Dialog.open(hass, "reconfigure", entry_id=chain.entry.entry_id)
    await dialog.go_to("confirm", length=4)
    assert "Only unused groups are left to Landing," in await dialog.text()
    await chain.reconfigure(length=4)
    await chain.set_options(max_current=500)
    await chain.add_segment("Top", 1, 2)
    await chain.turn_on(landing, effect="rainbow")
    assert chain.shown == [DARK] * 4


async def test_a_new_segment_is_suggested_past_them(hass, chain):
    await chain.add_segment("Top", 1, 2)
    await chain.add_segment("Foot", 7, 7)
    _, ends = await chain.pages_of_segment("segment")
    fields = Dialog(hass.config_entries.subentries, ends).fields
    assert (fields["first"], fields["last"]) == (5, 6)
