"""The options, and the colour-order wizard."""

from homeassistant.setup import async_setup_component
import pytest

from tests.support.chain import BLUE, GREEN, RED
from tests.support.dialog import Dialog, option_pages
from tests.support.texts import TEXTS


async def test_options_take_effect_with_no_blink_and_no_reopening(add_chain, pty):
    chain = await add_chain(chip="tc26703", length=1, bridge="tpm2", port=pty.path)
    await chain.turn_on(rgb_color=(255, 128, 0))
    await chain.clock.until(lambda: len(pty.packets(10)) >= 2)
    pty.clear()
    # With its path gone, the port could not be opened again.
    pty.unplug_path()
    await chain.set_options(color_order="GRB", gamma=2.2, max_fps=10)
    await chain.add_segment("Landing", 1, 1)
    await chain.clock.until(lambda: len(pty.packets(10)) >= 2)
    assert {packet[4:7].hex() for packet in pty.packets(10)} - {"ff8000"} == {"38ff00"}
    assert chain.state() == "on"


async def test_a_fade_goes_on_through_a_change_of_options(chain):
    await chain.turn_on(rgb_color=RED, transition=20)
    await chain.clock.jump(4)
    await chain.set_options(color_order="GRB")
    assert chain.shown[0] == pytest.approx((0, 51, 0), abs=1)


@pytest.mark.parametrize(
    ("field", "value", "key"),
    [
        ("gamma", 0.9, "number_out_of_range"),
        ("gamma", "nan", "number_out_of_range"),
        ("max_fps", 121, "whole_number_out_of_range"),
        ("max_fps", 2.5, "whole_number_out_of_range"),
        ("max_current", -1, "whole_number_out_of_range"),
        ("max_current", 3, "current_below_idle"),
        ("supply_voltage", 32, "number_out_of_range"),
        ("transition", "inf", "number_out_of_range"),
        ("white_balance", [255, 0, 255], "white_balance_dark"),
        ("power_switch", "light.stairs", "switch_is_a_chain"),
    ],
)
async def test_a_bad_option_is_refused(chain, field, value, key):
    result = await chain.try_options(**{field: value})
    assert result["errors"] == {field: key}
    shown = Dialog(chain.hass.config_entries.options, result).fields[field]
    assert str(shown) == str(float(value) if isinstance(value, int) else value)
    assert chain.entry.options == {"gamma": 1.0}


@pytest.mark.parametrize(
    ("hardware", "shown", "hidden"),
    [
        ({}, "color_order", "white_temperature"),
        ({"chip": "tm1824"}, "white_temperature", "channel_current"),
        ({"chip": "tm1912"}, "channel_current", "power_on_color"),
        ({"layout": "ganged"}, "gamma", "color_order"),
    ],
)
async def test_only_options_that_work_are_shown(
    hass, add_chain, hardware, shown, hidden
):
    chain = await add_chain(**hardware)
    fields = {
        name
        for page in await option_pages(hass, chain.entry)
        for name in page["data_schema"].schema
    }
    assert shown in fields
    assert hidden not in fields


@pytest.mark.parametrize("language", TEXTS)
async def test_the_options_are_a_menu_of_short_pages(hass, chain, language):
    menu = await hass.config_entries.options.async_init(chain.entry.entry_id)
    pages = await option_pages(hass, chain.entry)
    assert next(iter(pages[0]["data_schema"].schema)) == "max_current"
    assert max(len(page["data_schema"].schema) for page in pages) <= 8
    assert menu["description_placeholders"] == {"chain": "Stairs"}
    for page in pages:
        title = TEXTS[language][f"options.step.{page['step_id']}.title"]
        assert title.format(**page["description_placeholders"]).startswith("Stairs")
    for item in menu["menu_options"]:
        assert TEXTS[language][f"options.step.init.menu_options.{item}"]


async def test_a_page_keeps_the_options_of_the_others(hass, add_chain):
    stored = {"unused": "2", "power_switch": "switch.plug", "dithering": True}
    chain = await add_chain(options=stored)
    dialog = await Dialog.options(hass, chain.entry, "current")
    await chain.set_options(max_fps=30)
    await dialog.submit(max_current=900)
    assert (
        stored | {"max_fps": 30, "max_current": 900}
    ).items() <= chain.entry.options.items()


async def answer(chain, form, color):
    flows = chain.hass.config_entries.options
    result = await flows.async_configure(form["flow_id"], {"color": color})
    await chain.hass.async_block_till_done()
    await chain.next_frame()
    return result


@pytest.mark.parametrize(
    ("chip", "before", "strip"),
    [("tm1926d", "RGB", "GRB"), ("tm1913", "BGR", "BRG"), ("tm1824", "RGBW", "GWBR")],
)
async def test_the_wizard_finds_the_strips_order(add_chain, chip, before, strip):
    chain = await add_chain(chip=chip, options={"color_order": before})
    names = {"R": "red", "G": "green", "B": "blue", "W": "white"}
    result = await chain.try_options(find_color_order=True, max_fps=50)
    while result["type"] == "form":
        (lit,) = [
            letter for letter, on in zip(strip, chain.shown[0], strict=True) if on
        ]
        result = await answer(chain, result, names[lit])
    assert chain.entry.options["color_order"] == strip
    assert chain.entry.options["max_fps"] == 50
    assert (chain.state(), any(chain.shown[0])) == ("off", False)


async def test_the_wizard_starts_again_after_a_colour_seen_twice(chain):
    form = await answer(chain, await chain.try_options(find_color_order=True), "red")
    assert chain.shown[0] == (0, 128, 0)
    form = await answer(chain, form, "red")
    assert form["errors"] == {"base": "color_seen_twice"}
    assert chain.shown[0] == (128, 0, 0)
    assert (await answer(chain, form, "other"))["reason"] == "no_single_color"
    assert chain.entry.options == {"gamma": 1.0}


async def test_closing_the_wizard_brings_the_colours_back(hass, chain):
    await chain.paint([GREEN, BLUE])
    form = await chain.try_options(find_color_order=True)
    hass.config_entries.options.async_abort(form["flow_id"])
    await chain.next_frame()
    assert chain.shown[:2] == [GREEN, BLUE]


@pytest.mark.parametrize(
    ("action", "fields", "shown"),
    [
        ("light.turn_off", {}, (0, 0, 0)),
        ("light.turn_on", {"rgb_color": BLUE}, BLUE),
        ("pixel_chain.set_groups", {"colors": ["blue"]}, BLUE),
        ("pixel_chain.notify", {"color": "blue", "priority": 0}, BLUE),
    ],
)
async def test_any_command_ends_the_test_color(chain, action, fields, shown):
    form = await chain.try_options(find_color_order=True)
    await chain.call(action, **fields)
    assert chain.shown[0] == shown

    form = await answer(chain, form, "blue")
    assert form["errors"] == {"base": "test_color_ended"}
    assert form["description_placeholders"]["number"] == "1"
    assert chain.shown[0] == (128, 0, 0)


async def test_the_test_color_covers_a_playlist_and_ends_no_notification(hass, chain):
    await chain.call(
        "pixel_chain.save_playlist", name="Two", entries=["fire", "rainbow"], seconds=5
    )
    await chain.turn_on(effect="playlist: Two")
    await chain.call("pixel_chain.notify", color="blue", duration=60, priority=100)
    form = await chain.try_options(find_color_order=True)
    await chain.clock.advance(6)
    assert chain.shown == [(128, 0, 0)] * 4

    hass.config_entries.options.async_abort(form["flow_id"])
    await chain.next_frame()
    assert chain.shown == [BLUE] * 4


async def test_the_wizard_needs_the_bridge(add_chain):
    chain = await add_chain(bridge="awa", port="/dev/no-such-port")
    result = await chain.try_options(find_color_order=True)
    assert result["reason"] == "bridge_needed"


async def test_a_change_of_chip_behind_an_open_form(hass, chain):
    dialog = await Dialog.options(hass, chain.entry, "colors")
    await chain.reconfigure(chip="tm1824")
    await dialog.submit(color_order="GRB")
    await chain.turn_on(rgb_color=RED)
    assert chain.shown[0] == (0, 255, 0, 0)


async def test_the_wizard_ends_when_its_chain_is_unloaded(hass, chain):
    form = await chain.try_options(find_color_order=True)
    assert await hass.config_entries.async_unload(chain.entry.entry_id)
    flows = hass.config_entries.options
    result = await flows.async_configure(form["flow_id"], {"color": "red"})
    assert result["reason"] == "bridge_needed"


async def test_the_wizard_obeys_the_switch_and_the_limit(hass, add_chain):
    helpers = {"input_boolean": {"supply": {}}}
    assert await async_setup_component(hass, "input_boolean", helpers)
    chain = await add_chain(length=40)
    limits = {"power_switch": "input_boolean.supply", "max_current": 100}
    form = await chain.try_options(find_color_order=True, **limits)
    await chain.clock.advance(4)

    assert hass.states.is_state("input_boolean.supply", "on")
    # Ten chips draw 30 mA, and an output 17 mA.
    assert 0 < sum(map(sum, chain.shown)) * 17 / 255 <= 70
    hass.config_entries.options.async_abort(form["flow_id"])
    assert limits.items() <= chain.entry.options.items()


async def test_the_wizards_colour_waits_and_its_end_names_the_order(chain):
    form = await answer(chain, await chain.try_options(find_color_order=True), "green")
    await chain.clock.jump(30 * 60)
    await chain.next_frame()
    assert any(chain.shown[0])
    form = await answer(chain, form, "red")
    assert "order is **GRB**" in form["description_placeholders"]["result"]


async def test_the_power_switch_picker_lists_only_what_can_be_chosen(hass, add_chain):
    for entity_id in ("switch.plug", "light.relay", "sensor.power"):
        hass.states.async_set(entity_id, "off")
    chain = await add_chain(options={"power_switch": "switch.gone"})
    form = (await Dialog.options(hass, chain.entry, "power_switch")).result
    picker = form["data_schema"].schema["power_switch"].serialize()["selector"]
    listed = picker["entity"]["include_entities"]
    assert listed == ["light.relay", "switch.gone", "switch.plug"]


async def test_a_number_has_its_range_and_a_refused_page_its_input(hass, chain):
    dialog = await Dialog.options(hass, chain.entry, "colors")
    box = dialog.result["data_schema"].schema["gamma"].serialize()["selector"]["number"]
    assert (box["min"], box["max"]) == (1, 3)
    await dialog.answer(gamma=9, dithering=True)
    await dialog.answer(gamma=2)
    assert {"gamma": 2, "dithering": True}.items() <= chain.entry.options.items()


def green_groups(chain):
    return [at + 1 for at, color in enumerate(chain.shown) if color == GREEN]


async def test_the_ruler_shows_the_wiring_as_typed_before_it_is_saved(hass, add_chain):
    chain = await add_chain(length=15)
    form = await chain.try_options(columns=3, show_ruler=True)
    assert (green_groups(chain), chain.entry.options) == ([1, 2, 3], {"gamma": 1.0})

    dialog = Dialog(hass.config_entries.options, form)
    await dialog.answer(wired_in="columns", first_corner="bottom_left")
    await chain.next_frame()
    assert green_groups(chain) == [5, 10, 15]

    await dialog.answer(show_ruler=False)
    typed = {"columns": 3, "wired_in": "columns", "first_corner": "bottom_left"}
    assert typed.items() <= chain.entry.options.items()
    assert "show_ruler" not in chain.entry.options


async def test_the_ruler_shows_a_segment_that_is_not_saved_yet(hass, add_chain):
    chain = await add_chain(length=20)
    dialog = Dialog(hass.config_entries.subentries, await chain.open_segment())
    await dialog.go_to("panel", name="Sign", first=6, last=20, shape="panel")
    await dialog.answer(columns=3, show_ruler=True)
    await chain.next_frame()
    assert (green_groups(chain), chain.entry.subentries) == ([6, 7, 8], {})


@pytest.mark.parametrize("saved", [False, True])
async def test_the_ruler_ends_with_its_dialog(hass, add_chain, saved):
    chain = await add_chain(length=15)
    await chain.turn_on(rgb_color=RED)
    form = await chain.try_options(columns=3, show_ruler=True)
    assert green_groups(chain) == [1, 2, 3]
    dialog = Dialog(hass.config_entries.options, form)
    if saved:
        await dialog.answer(show_ruler=False)
    dialog.close()
    await chain.next_frame()
    assert chain.shown == [RED] * 15


async def test_the_ruler_needs_the_bridge(add_chain):
    chain = await add_chain(bridge="awa", port="/dev/no-such-port")
    form = await chain.try_options(columns=2, show_ruler=True)
    assert form["errors"] == {"show_ruler": "ruler_needs_bridge"}
