"""The chip records against the datasheets' refresh tables."""

import pytest

from custom_components.pixel_chain.engine.chips.models import CHIPS


@pytest.mark.parametrize(
    ("key", "table"),
    [
        ("tm1926d", {500: 14.4, 800: 23.04, 1000: 28.8, 1500: 43.2, 2000: 57.6}),
        ("tc26703", {1000: 28.8}),
        ("tm1912", {100: 3, 200: 6, 400: 12, 800: 24, 1000: 30}),
        ("tm1824", {400: 16, 800: 32, 1000: 40}),
        ("tm1913", {400: 12, 800: 24, 1000: 30}),
    ],
)
def test_a_frame_takes_the_tables_time_plus_the_reset(key, table):
    chip = CHIPS[key]
    assert chip.reset_us >= chip.min_reset_us
    for groups, milliseconds in table.items():
        without_reset = chip.frame_seconds(groups) * 1000 - chip.reset_us / 1000
        assert without_reset == pytest.approx(milliseconds)


@pytest.mark.parametrize(
    ("key", "size"),
    [("tm1926d", 24), ("tm1912", 24), ("tc26703", 15), ("tm1913", 15), ("tm1824", 20)],
)
def test_a_partly_used_last_chip_is_padded(key, size):
    assert CHIPS[key].frame_bytes(5) == size
