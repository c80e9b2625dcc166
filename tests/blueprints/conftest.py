"""Automations, and the date and time of day on the test's clock."""

from functools import partial

import pytest

from tests.support.automations import home
from tests.support.clock import follow_clock

__all__ = ["home"]


@pytest.fixture
async def set_local_time(hass, clock, monkeypatch):
    """Set the time in Berlin, from which the date follows the test's clock."""
    await hass.config.async_set_time_zone("Europe/Berlin")
    return partial(follow_clock, monkeypatch, clock)
