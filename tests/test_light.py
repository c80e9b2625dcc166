"""The lights of a chain and its groups, through actions, states and the chips."""

from homeassistant.core import Context
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import device_registry as dr, entity_registry as er
import pytest

from tests.support.chain import BLUE, DARK, GREEN, RED, WHITE

RGB_CHIPS = ["tm1926d", "tc26703", "tm1912", "tm1913"]
CYAN, MAGENTA, YELLOW = (0, 255, 255), (255, 0, 255), (255, 255, 0)


@pytest.mark.parametrize("chip", [*RGB_CHIPS, "tm1824"])
async def test_a_new_chain_is_dark_whatever_its_chips_show_at_power_on(add_chain, chip):
    chain = await add_chain(chip=chip, length=5)
    await chain.clock.advance(10)
    assert [chain.state(light) for light in (chain.light, *chain.groups)] == ["off"] * 6
    assert [any(group) for group in chain.shown] == [False] * 5


@pytest.mark.parametrize("chip", RGB_CHIPS)
async def test_each_group_shows_its_own_colour(add_chain, chip):
    chain = await add_chain(chip=chip, length=5)
    await chain.turn_on("light.stairs_group_2", rgb_color=(1, 2, 3))
    await chain.turn_on("light.stairs_group_5", rgb_color=(250, 128, 0))
    assert chain.shown == [DARK, (1, 2, 3), DARK, DARK, (250, 128, 0)]
    assert chain.attributes(chain.group(2))["rgb_color"] == (1, 2, 3)


async def test_an_rgbw_colour_goes_out_as_given(add_chain):
    chain = await add_chain(chip="tm1824", length=2)
    await chain.turn_on(chain.group(2), rgbw_color=(10, 20, 30, 40))
    assert chain.shown == [(0, 0, 0, 0), (10, 20, 30, 40)]
    assert chain.attributes(chain.group(2))["rgbw_color"] == (10, 20, 30, 40)


async def test_names_and_ids(hass, chain):
    entities = er.async_get(hass)
    whole, group = (
        entities.async_get("light.stairs"),
        entities.async_get(chain.group(3)),
    )
    assert whole.unique_id == chain.entry.entry_id
    assert group.unique_id == f"{chain.entry.entry_id}_group_3"
    assert chain.attributes(chain.group(3))["friendly_name"] == "Stairs Group 3"
    assert group.device_id == whole.device_id
    assert dr.async_get(hass).async_get(whole.device_id).model == "TM1926D"


@pytest.mark.parametrize(("length", "hidden"), [(32, False), (33, True)])
async def test_many_groups_start_hidden_but_enabled(hass, add_chain, length, hidden):
    chain = await add_chain(length=length)
    entries = [er.async_get(hass).async_get(group) for group in chain.groups]
    assert {(entry.hidden, entry.disabled) for entry in entries} == {(hidden, False)}
    assert not er.async_get(hass).async_get(chain.light).hidden


async def test_the_chain_reports_its_brightest_group(chain):
    await chain.turn_on(chain.group(1), rgb_color=RED, brightness=40)
    await chain.turn_on(chain.group(3), rgb_color=BLUE, brightness=90)
    assert chain.state() == "on"
    assert chain.attributes()["brightness"] == 90
    assert chain.attributes()["effect"] == "mixed"
    await chain.turn_on(rgb_color=GREEN)
    assert chain.shown == [(0, 90, 0)] * 4
    assert chain.attributes()["effect"] == "off"


async def test_dimming_to_the_bottom_and_back_keeps_a_pattern(chain):
    await chain.turn_on(chain.group(1), rgb_color=RED, brightness=200)
    await chain.turn_on(chain.group(2), rgb_color=BLUE, brightness=50)
    await chain.turn_on(brightness=100)
    assert chain.shown == [(100, 0, 0), (0, 0, 25), DARK, DARK]
    await chain.turn_on(brightness=1)
    assert chain.shown == [(1, 0, 0), (0, 0, 1), DARK, DARK]
    await chain.turn_on(brightness=200)
    assert chain.shown == [(200, 0, 0), (0, 0, 50), DARK, DARK]


async def test_on_brings_back_what_was_lit_and_then_lights_all(chain):
    await chain.turn_on([chain.group(2), chain.group(3)], rgb_color=RED)
    await chain.turn_off()
    assert chain.shown == [DARK] * 4
    await chain.turn_off(chain.group(3))
    await chain.turn_on()
    assert chain.shown == [DARK, RED, DARK, DARK]
    await chain.turn_on()
    assert chain.shown == [WHITE, RED, RED, WHITE]


async def test_a_temperature_alone_leaves_dark_groups_dark(chain):
    await chain.turn_on(chain.group(2), rgb_color=RED)
    await chain.turn_on(color_temp_kelvin=2700)
    assert [any(group) for group in chain.shown] == [False, True, False, False]
    red, green, blue = chain.shown[1]
    assert red == 255 > green > blue > 0
    assert chain.attributes(chain.group(2))["color_temp_kelvin"] == 2700


async def test_black_switches_a_group_off(chain):
    await chain.turn_on(rgb_color=RED)
    await chain.turn_on(chain.group(1), rgb_color=DARK)
    assert chain.state(chain.group(1)) == "off"
    await chain.call("light.toggle", chain.group(1))
    assert chain.shown == [RED] * 4


@pytest.mark.parametrize("chip", ["tm1926d", "tm1913"])
@pytest.mark.parametrize(
    ("effect", "steps"),
    [
        ("tm1912_cycle", [WHITE, CYAN, MAGENTA, BLUE, YELLOW, GREEN, RED]),
        ("tm1913_cycle", [DARK, RED, GREEN, YELLOW, BLUE, MAGENTA, CYAN]),
    ],
)
async def test_the_cycles_follow_the_datasheets(add_chain, chip, effect, steps):
    chain = await add_chain(chip=chip, options={"gamma": 2.2})
    await chain.turn_on(rgb_color=RED)
    await chain.turn_on(effect=effect)
    assert chain.attributes()["effect"] == effect
    step = 13.5 / 7
    for color in steps * 2:
        assert chain.shown == [color] * 4
        await chain.clock.jump(step - 0.1)
        assert chain.shown == [color] * 4
        await chain.clock.jump(0.1)


async def test_a_colour_ends_the_effect_on_its_group_alone(chain):
    await chain.turn_on(effect="tm1912_cycle")
    await chain.turn_on(chain.group(2), rgb_color=RED)
    await chain.clock.jump(2)
    assert chain.shown == [CYAN, RED, CYAN, CYAN]
    assert chain.attributes()["effect"] == "mixed"
    assert chain.attributes(chain.group(1))["effect"] == "tm1912_cycle"
    assert chain.attributes(chain.group(2))["effect"] == "off"


async def test_a_colour_with_an_effect_tints_it(chain):
    await chain.turn_on(effect="tm1912_cycle", rgb_color=YELLOW)
    await chain.clock.jump(2)
    assert chain.shown == [GREEN] * 4


async def test_groups_list_the_cycles_and_accept_every_effect(chain):
    group = chain.group(1)
    listed = ["off", "tm1912_cycle", "tm1913_cycle"]
    assert chain.attributes(group)["effect_list"] == listed
    await chain.turn_on(group, effect="Seven color fade")
    assert chain.attributes(group)["effect"] == "seven_color_fade"


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        (
            {"effect": "disco"},
            "effect cannot be 'disco'. Use one of: off, beads, blend",
        ),
        ({"effect": "picture: Nope"}, "has no picture named 'Nope'"),
        ({"transition": "nan"}, "transition must be a number from 0 to 6553"),
    ],
)
async def test_a_bad_field_is_refused_and_changes_nothing(chain, fields, message):
    with pytest.raises(ServiceValidationError, match=message):
        await chain.turn_on([chain.light, chain.group(1)], rgb_color=RED, **fields)
    await chain.next_frame()
    assert (chain.state(), chain.shown) == ("off", [DARK] * 4)


async def test_every_changed_state_names_the_action_behind_it(hass, chain):
    context = Context()
    await hass.services.async_call(
        "light", "turn_on", {"entity_id": chain.light}, blocking=True, context=context
    )
    assert hass.states.get(chain.group(4)).context is context


async def test_chains_run_side_by_side(add_chain):
    stairs, shelf = await add_chain(), await add_chain("Shelf", chip="tm1824", length=1)
    await stairs.turn_on(rgb_color=RED)
    await shelf.turn_on(rgb_color=BLUE)
    assert (stairs.shown, shelf.shown) == ([RED] * 4, [(0, 0, 255, 0)])


async def test_a_ganged_chain_has_a_dimmer_for_each_group(add_chain):
    chain = await add_chain(chip="tm1824", length=3, layout="ganged")
    assert chain.attributes(chain.group(1))["supported_color_modes"] == ["brightness"]
    await chain.turn_on(chain.group(2), brightness=77)
    assert chain.shown == [(0,) * 4, (77,) * 4, (0,) * 4]


async def test_a_separate_chain_has_a_dimmer_for_each_output(hass, add_chain):
    chain = await add_chain(length=2, layout="separate")
    assert len(hass.states.async_entity_ids("light")) == 7
    await chain.turn_on("light.stairs_output_5", brightness=9)
    assert chain.shown == [DARK, (0, 9, 0)]


@pytest.mark.parametrize(("layout", "length"), [("ganged", 6), ("separate", 2)])
async def test_dimmers_have_segments_fades_and_effects(add_chain, layout, length):
    chain = await add_chain(length=length, layout=layout)

    def levels():
        outputs = [value for group in chain.shown for value in group]
        return outputs[:: 3 if layout == "ganged" else 1]

    segment = await chain.add_segment("Landing", 3, 6, reverse=True)
    await chain.turn_on(segment, brightness=200, transition=10)
    await chain.clock.jump(5)
    assert levels() == pytest.approx([0, 0, 100, 100, 100, 100], abs=1)
    await chain.turn_on(segment, effect="wipe_in")
    await chain.clock.jump(1)
    assert levels()[:3] == [0, 0, 0] and levels()[5] == 200
