"""Automations, and the date and time of day on the test's clock."""

from datetime import UTC, datetime
import time

from homeassistant.helpers import event, script
from homeassistant.util import dt as dt_util
import pytest

from tests.support.automations import home

__all__ = ["home"]


@pytest.fixture
async def set_local_time(hass, home, monkeypatch):
    """Set the time in Berlin, from which the date follows the test's clock."""
    await hass.config.async_set_time_zone("Europe/Berlin")

    def set_time(moment):
        start = datetime.fromisoformat(moment).replace(tzinfo=dt_util.DEFAULT_TIME_ZONE)
        offset = start.timestamp() - home.clock.time()

        def timestamp():
            return offset + home.clock.time()

        def now(zone=None):
            return datetime.fromtimestamp(timestamp(), zone or start.tzinfo)

        monkeypatch.setattr(time, "time", timestamp)
        monkeypatch.setattr(event, "time_tracker_timestamp", timestamp)
        monkeypatch.setattr(event, "time_tracker_utcnow", lambda: now(UTC))
        monkeypatch.setattr(dt_util, "utcnow", lambda: now(UTC))
        monkeypatch.setattr(dt_util, "now", now)
        monkeypatch.setattr(script, "utcnow", lambda: now(UTC))

    return set_time
