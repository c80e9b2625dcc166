"""Runs with power supplies of their own."""

from homeassistant.helpers import issue_registry as ir
import pytest

from tests.support.clock import until
from tests.support.dialog import Dialog
from tests.support.network import fill_in
from tests.support.pico import add_pico_chain


def milliamps(run, output_ma=20):
    """Return what the LEDs draw, without the chips themselves."""
    return sum(run) * output_ma / 255


async def two_runs(network, **answers):
    one, two = network.receiver(), network.receiver()
    runs = ({"host": each.host, "groups": 10} for each in (one, two))
    chain = await network.add_chain("ddp", *runs, **answers)
    await chain.set_options(channel_current=20)
    await chain.turn_on(brightness=255)
    return chain, one, two


@pytest.mark.parametrize("layout", ["color", "ganged", "separate"])
@pytest.mark.parametrize("dithering", [False, True])
async def test_only_the_limited_run_is_dimmed(network, layout, dithering):
    chain, one, two = await two_runs(network, layout=layout)
    await chain.set_options(
        run_currents={"max_current_2": 200}, dim_light={"dithering": dithering}
    )
    assert one.shows == bytes([255]) * 30
    # Ten chips take some of it.
    assert 185 < milliamps(two.shows) < 200
    coordinator = chain.entry.runtime_data
    preview = coordinator.player.preview()[:, 0]
    assert (preview[0], preview[-1]) == (255, pytest.approx(two.shows[0], abs=2))


async def test_the_chains_limit_holds_too(network):
    chain, one, two = await two_runs(network)
    await chain.set_options(max_current=420, run_currents={"max_current_1": 210})
    assert 390 < milliamps(one.shows + two.shows) < 420
    assert milliamps(two.shows) / milliamps(one.shows) == pytest.approx(3, abs=0.15)


async def test_a_limit_that_the_dark_chips_use_up(hass, network):
    chain, *_ = await two_runs(network)
    refused = await chain.try_options(run_currents={"max_current_2": 1})
    assert refused["errors"] == {"max_current_2": "current_below_idle"}
    await chain.set_options(run_currents={"max_current_2": 30})
    await chain.reconfigure(length=200)
    (notice,) = ir.async_get(hass).issues.values()
    assert notice.translation_placeholders["limit"] == "30"


async def test_the_last_run_keeps_its_limit(hass, network, clock):
    chain, one, _ = await two_runs(network)
    await chain.set_options(run_currents={"max_current_1": 200})
    dialog = await Dialog.open(hass, "reconfigure", entry_id=chain.entry.entry_id)
    await dialog.go_to("controller")
    await fill_in(dialog, {"length": 10})
    with clock.running():
        await dialog.go_to("reconfigure_successful")
    await chain.next_frame()
    assert 185 < milliamps(one.shows) < 200


async def test_a_picos_runs_and_its_colour_at_power_on(add_chain, board):
    board.add_firmware()
    board.power_on()
    runs = [{"pin": 2, "groups": 4}, {"pin": 3, "groups": 4}]
    chain = await add_pico_chain(add_chain, board, chip="ws2812b", length=8, runs=runs)
    await chain.set_options(
        channel_current=20,
        power_on_color=[255, 255, 255],
        run_currents={"max_current_2": 100},
    )
    await chain.turn_on(brightness=255)
    await until(lambda: board.shown(2) == bytes([255]) * 12)
    limited = board.shown(3)
    assert 90 < milliamps(limited) < 100

    await chain.hass.config_entries.async_unload(chain.entry.entry_id)
    board.power_off()
    board.power_on()
    await until(lambda: board.shown(2) == board.shown(3) == limited)
