"""A burst of states reaches the recorder's database in several small commits."""

from homeassistant.components.recorder.db_schema import States
import pytest
from pytest_homeassistant_custom_component.components.recorder.common import (
    async_wait_recording_done,
)
from sqlalchemy import event


@pytest.fixture
def mock_recorder_before_hass(async_test_recorder):
    """Have the recorder's fixtures made first, as they demand."""


@pytest.fixture
def recorder_config():
    return {"commit_interval": 3600}


async def test_a_burst_is_stored_in_small_commits(recorder_mock, hass, add_chain):
    chain = await add_chain(length=100)
    await async_wait_recording_done(hass)
    commits = []

    @event.listens_for(recorder_mock.event_session, "before_commit")
    def count(session):
        commits.append(sum(isinstance(row, States) for row in session.new))

    for number in range(20):
        await chain.turn_on(rgb_color=[number + 1, 9, 0])
    await async_wait_recording_done(hass)
    assert sum(commits) == 20 * 101
    assert max(commits) < 600
