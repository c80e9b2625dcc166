"""The common strips, as their owners set them up."""

import pytest

from tests.support.chain import RED
from tests.support.clock import until
from tests.support.dialog import Dialog
from tests.support.pico import add_pico_chain


@pytest.mark.parametrize(
    ("chip", "wire"),
    [
        ("ws2812b", "00ff00"),
        ("ws2811", "ff0000"),
        ("ws2815", "00ff00"),
        ("sk6812", "00ff00"),
        ("sk6812_rgbw", "00ff0000"),
        ("ws2814", "00ff0000"),
    ],
)
async def test_red_is_red_on_a_pico(hass, board, chip, wire):
    board.add_firmware()
    board.power_on()
    dialog = await Dialog.open(hass)
    await dialog.go_to("create_entry", name="A", chip=chip, length=2, port=board.path)
    await until(lambda: hass.states.is_state("light.a", "off"))
    await hass.services.async_call(
        "light", "turn_on", {"entity_id": "light.a", "rgb_color": RED}, blocking=True
    )
    await until(lambda: board.shown(2) == bytes.fromhex(wire * 2))


async def test_an_entry_that_names_no_order_has_the_usual_one(add_chain, board):
    board.add_firmware()
    board.power_on()
    chain = await add_pico_chain(add_chain, board, chip="ws2812b")
    await chain.turn_on(rgb_color=RED)
    await until(lambda: board.shown(2) == bytes.fromhex("00ff00" * 4))


async def test_other_boards_get_rgb_as_they_reorder_it_themselves(hass, add_chain, pty):
    chain = await add_chain()
    await chain.reconfigure(chip="ws2812b", bridge="tpm2", port=pty.path, length=1)
    await chain.turn_on(rgb_color=RED)
    await chain.clock.until(lambda: bytes.fromhex("ff0000 0000 36") in pty.received)


@pytest.mark.parametrize(
    ("old", "order", "new", "wanted", "words"),
    [
        ("tm1926d", None, "ws2812b", "GRB", "from RGB to GRB"),
        ("tm1926d", "RGB", "ws2814", "WRGB", "to WRGB"),
        ("tm1926d", "GRB", "ws2812b", "GRB", None),
        ("ws2812b", "GRB", "ws2811", "RGB", "from GRB to RGB"),
        ("ws2812b", "BRG", "sk6812_rgbw", "BRGW", "strips are GRBW"),
        ("ws2812b", "RGB", "ws2812b", "RGB", None),
    ],
)
async def test_a_new_chip_brings_its_order_unless_one_was_chosen(
    hass, add_chain, board, old, order, new, wanted, words
):
    board.add_firmware()
    board.power_on()
    options = {"color_order": order} if order else {}
    chain = await add_pico_chain(add_chain, board, chip=old, options=options)
    dialog = await Dialog.open(hass, "reconfigure", entry_id=chain.entry.entry_id)
    await dialog.go_to("confirm", chip=new)
    summary = await dialog.text()
    assert words in summary if words else "color order" not in summary
    await dialog.go_to("reconfigure_successful")
    assert chain.entry.options["color_order"] == wanted


async def draw_at_white(chain):
    await chain.turn_on(rgb_color=(255, 255, 255))
    await chain.clock.advance(5)
    return [
        float(chain.state(f"sensor.stairs_estimated_{name}"))
        for name in ("current", "power")
    ]


@pytest.mark.parametrize(
    ("chip", "options", "milliamps", "watts"),
    [
        ("ws2812b", {}, 5610, 28.05),
        ("ws2812b", {"channel_current": 12}, 3660, 18.3),
        ("ws2811", {}, 5810, 69.72),
        ("ws2811", {"supply_voltage": 5}, 5620, 28.1),
        ("ws2815", {}, 3810, 45.72),
        ("sk6812", {}, 6100, 30.5),
    ],
)
async def test_the_estimates(add_chain, chip, options, milliamps, watts):
    chain = await add_chain(chip=chip, length=100, options=options)
    assert await draw_at_white(chain) == [milliamps, watts]


async def test_the_old_chips_figures_do_not_stay(add_chain):
    options = {"supply_voltage": 24, "channel_current": 50}
    chain = await add_chain(chip="tm1912", length=100, options=options)
    await chain.reconfigure(chip="ws2812b")
    assert await draw_at_white(chain) == [5610, 28.05]
    await chain.set_options(max_current=0)


async def test_a_voltage_that_would_ruin_the_strip_is_refused(add_chain):
    chain = await add_chain(chip="ws2812b")
    result = await chain.try_options(supply_voltage=12)
    assert list(result["errors"]) == ["supply_voltage"]


async def test_the_five_chips_come_first(hass, add_chain):
    dialog = await Dialog.open(hass)
    await dialog.submit(name="Shelf", bridge="virtual")
    chips = dialog.result["data_schema"].schema["chip"].config["options"]
    assert chips[:6] == ["tm1926d", "tc26703", "tm1912", "tm1824", "tm1913", "ws2812b"]
