"""The current limit and the estimates. The figures are the datasheets'."""

import pytest

from tests.support.chain import DARK


def tm1926d_ma(shown):
    return 3 * len(shown) / 4 + sum(map(sum, shown)) * 17 / 255


async def test_the_limit_dims_evenly_and_keeps_hues(add_chain):
    chain = await add_chain(length=40, options={"max_current": 540})
    await chain.turn_on(rgb_color=(255, 128, 0))
    # 30 mA for ten chips leaves 510 mA of the 1,021 that were asked for.
    assert chain.shown == [(127, 63, 0)] * 40
    await chain.turn_on(brightness=51)
    assert chain.shown == [(51, 26, 0)] * 40


@pytest.mark.parametrize(
    ("action", "fields"),
    [
        ("light.turn_on", {"transition": 1}),
        ("light.turn_on", {"effect": "rainbow"}),
        ("light.turn_on", {"flash": "short"}),
        ("pixel_chain.notify", {"color": "white"}),
    ],
)
async def test_the_limit_holds_on_every_frame(add_chain, action, fields):
    chain = await add_chain(length=40, options={"max_current": 300})
    await chain.call(action, **fields)
    currents = []
    for _ in range(80):
        currents.append(tm1926d_ma(chain.shown))
        await chain.clock.advance(1 / 60)
    assert 290 < max(currents) <= 300


async def test_a_limit_below_the_chips_own_draw_gives_darkness(add_chain):
    chain = await add_chain(length=40, options={"max_current": 20})
    await chain.turn_on()
    assert chain.shown == [DARK] * 40


@pytest.mark.parametrize(
    ("chip", "options", "dark", "white", "watts"),
    [
        ("tm1926d", {}, 6, 6 + 8 * 51, 2.07),
        ("tm1913", {"supply_voltage": 24}, 80, 80 + 8 * 54, 12.29),
        ("tm1912", {"channel_current": 50}, 6, 6 + 8 * 150, 6.03),
    ],
)
async def test_the_estimates(add_chain, chip, options, dark, white, watts):
    chain = await add_chain(chip=chip, length=8, options=options)
    assert chain.state("sensor.stairs_estimated_current") == str(dark)
    await chain.turn_on()
    await chain.clock.advance(5)
    assert chain.state("sensor.stairs_estimated_current") == str(white)
    assert float(chain.state("sensor.stairs_estimated_power")) == watts


async def test_energy_adds_up_across_a_reload(add_chain):
    chain = await add_chain(length=100)
    energy = "sensor.stairs_estimated_energy"
    assert chain.attributes(energy)["state_class"] == "total_increasing"
    await chain.turn_on()
    for hours in (1, 2):
        await chain.clock.jump(3600)
        # 25 chips at 3 mA and 300 outputs at 17 mA, on 5 V.
        assert float(chain.state(energy)) == pytest.approx(0.025875 * hours, abs=1e-4)
        await chain.reload()
