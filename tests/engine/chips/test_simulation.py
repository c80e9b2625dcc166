"""The simulated chips against what their datasheets say."""

import pytest

from custom_components.pixel_chain.engine.chips.models import CHIPS
from custom_components.pixel_chain.engine.chips.simulation import SimulatedChain
from tests.support.chain import DARK, RED, WHITE

STEP = 13.5 / 7


@pytest.mark.parametrize(
    ("key", "color"),
    [
        ("tm1926d", (0, 0, 64)),
        ("tc26703", WHITE),
        ("tm1912", WHITE),
        ("tm1824", (0, 0, 0, 0)),
        ("tm1913", DARK),
    ],
)
def test_the_colours_at_power_on(key, color):
    assert SimulatedChain(CHIPS[key], 2, now=0).shown(0.001) == [color] * 2


def test_each_chip_keeps_its_bits_and_passes_the_rest_on():
    chips = SimulatedChain(CHIPS["tm1926d"], 8, now=0)
    chips.receive(bytes(range(23)), now=0)
    first = [(0, 1, 2), (3, 4, 5), (6, 7, 8), (9, 10, 11)]
    assert chips.shown(1000) == first + [(0, 0, 64)] * 4


@pytest.mark.parametrize(
    ("key", "rest", "first", "second"),
    [("tm1912", 0.06, WHITE, (0, 255, 255)), ("tm1913", 0.3, DARK, RED)],
)
def test_the_own_cycle_starts_after_a_rest(key, rest, first, second):
    chips = SimulatedChain(CHIPS[key], 4, now=0)
    chips.receive(bytes([9] * 12), now=5)
    assert chips.shown(5 + rest - 0.001) == [(9, 9, 9)] * 4
    assert chips.shown(5 + rest + 0.001) == [first] * 4
    assert chips.shown(5 + rest + STEP + 0.001) == [second] * 4


def test_chips_past_the_data_run_their_own_cycle():
    chips = SimulatedChain(CHIPS["tm1913"], 2, now=0)
    chips.receive(bytes([9] * 3), now=0, repeated=True)
    assert chips.shown(0.3 + STEP + 0.001) == [(9, 9, 9), RED]
