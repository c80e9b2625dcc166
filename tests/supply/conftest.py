"""Fixtures for the tests of the supply."""

from homeassistant.setup import async_setup_component
import pytest


@pytest.fixture(autouse=True)
async def switch_component(hass):
    """Set it up first, or a chain's switches would replace our mock actions."""
    assert await async_setup_component(hass, "switch", {})
