"""The virtual bridge under the real link."""

import random

import pytest

from custom_components.pixel_chain.engine.bridge.pico.driver import PicoDriver
from custom_components.pixel_chain.engine.bridge.pico.packets import Run
from custom_components.pixel_chain.engine.bridge.pico.virtual import VirtualBridge
from custom_components.pixel_chain.engine.chips.models import CHIPS
from tests.firmware.host import Host


@pytest.mark.parametrize("chip", CHIPS.values(), ids=CHIPS)
async def test_it_carries_8192_groups_as_one_run(chip, clock):
    bridge = VirtualBridge(chip, 8192)
    async with Host(bridge.connect, chip.key, bridge.runs) as host:
        host.show(random.Random(1).randbytes(8192 * len(chip.channels)))
        await clock.jump(0)

        assert b"".join(map(bytes, bridge.shown())) == host.picture


def test_its_pace_is_that_of_the_datasheets_table():
    runs = [Run(2, 1000)]
    driver = PicoDriver(CHIPS["tm1824"], runs, power_on=bytes(4), board_id=None)
    assert driver.limit.seconds == pytest.approx(0.040 + 250e-6)


async def test_chips_show_their_power_on_colour_until_the_first_frame(clock):
    bridge = VirtualBridge(CHIPS["tc26703"], 2)
    assert bridge.shown() == [(255, 255, 255)] * 2
    async with Host(bridge.connect, "tc26703", bridge.runs):
        await clock.jump(0)
        assert bridge.shown() == [(0, 0, 0)] * 2


async def test_it_holds_its_frame_through_stalls_and_a_new_connection(clock):
    bridge = VirtualBridge(CHIPS["tm1913"], 1)
    async with Host(bridge.connect, "tm1913", bridge.runs) as host:
        host.show(b"\1\2\3")
        for _ in range(20):
            await clock.jump(3600)
    await clock.jump(3600)
    assert bridge.shown() == [(1, 2, 3)]
    assert (bridge.frames, host.statuses, host.driver.recoveries) == (1, [None], 0)

    async with Host(bridge.connect, "tm1913", bridge.runs) as host:
        host.show(b"\4\5\6")
        await clock.jump(0)
        assert bridge.shown() == [(4, 5, 6)]
