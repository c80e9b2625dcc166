"""Colour order, gamma, whites and the lowest brightness steps."""

import pytest

from tests.support.chain import RED, WHITE


@pytest.mark.parametrize(
    ("chip", "order", "color", "wire"),
    [
        ("tm1926d", "GRB", {"rgb_color": RED}, (0, 255, 0)),
        ("tm1913", "BRG", {"rgb_color": (1, 2, 3)}, (3, 1, 2)),
        ("tm1824", "WGRB", {"rgbw_color": (1, 2, 3, 4)}, (4, 2, 1, 3)),
    ],
)
async def test_the_colour_order(add_chain, chip, order, color, wire):
    chain = await add_chain(chip=chip, length=1, options={"color_order": order})
    await chain.turn_on(**color)
    assert chain.shown == [wire]


async def test_the_usual_gamma(add_chain):
    chain = await add_chain(options={"gamma": None})
    await chain.turn_on(rgb_color=(255, 128, 64))
    assert chain.shown[0] == (255, 56, 12)


async def test_the_white_balance(add_chain):
    chain = await add_chain(options={"gamma": 2.2, "white_balance": [255, 200, 150]})
    await chain.turn_on(rgb_color=WHITE)
    assert chain.shown[0] == (255, 200, 150)


async def test_white_by_name_is_the_white_led_alone(add_chain):
    chain = await add_chain(chip="tm1824", length=2, options={"gamma": 2.2})
    await chain.turn_on(chain.group(1), color_name="white")
    await chain.paint(["WHITE"], first=2)
    assert chain.shown == [(0, 0, 0, 255)] * 2


async def test_temperatures_lean_on_the_white_led(add_chain):
    options = {"gamma": 2.2, "white_temperature": 4500}
    chain = await add_chain(chip="tm1824", length=3, options=options)
    for group, kelvin in zip(chain.groups, (3000, 4500, 6500), strict=True):
        await chain.turn_on(group, color_temp_kelvin=kelvin)
    warm, own, cold = chain.shown
    assert own == (0, 0, 0, 255)
    assert warm[3] == cold[3] == 255
    assert warm[0] > warm[2] == 0 and cold[2] > cold[0] == 0


async def test_a_temperature_is_held_to_the_range(chain):
    await chain.turn_on(color_temp_kelvin=100_000)
    assert chain.attributes()["color_temp_kelvin"] == 6500


async def test_every_brightness_emits_light_and_more_never_gives_less(add_chain):
    chain = await add_chain(length=1, options={"gamma": 2.2})
    reds = []
    for brightness in range(1, 256):
        await chain.turn_on(rgb_color=RED, brightness=brightness)
        reds.append(chain.shown[0][0])
    assert reds == sorted(reds) and (reds[0], reds[-1]) == (1, 255)


async def test_dim_orange_is_not_red(add_chain):
    chain = await add_chain(options={"gamma": 2.2})
    await chain.turn_on(rgb_color=(255, 165, 0), brightness_pct=1)
    red, green, blue = chain.shown[0]
    assert red > green > blue == 0


@pytest.mark.parametrize(
    ("action", "fields"),
    [
        ("pixel_chain.set_groups", {"colors": ["2700K"]}),
        ("pixel_chain.notify", {"color": "warm white"}),
        ("light.turn_on", {"color_temp_kelvin": 2700, "flash": "short"}),
    ],
)
async def test_every_way_to_a_temperature_uses_the_white_led(add_chain, action, fields):
    options = {"gamma": 2.2, "white_temperature": 2700}
    chain = await add_chain(chip="tm1824", length=1, options=options)
    await chain.call(action, **fields)
    assert chain.shown == [(0, 0, 0, 255)]
