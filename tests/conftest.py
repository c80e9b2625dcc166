"""Fixtures for all tests but the end-to-end ones."""

import asyncio
import logging
from pathlib import Path

from homeassistant.config_entries import ConfigEntryState
import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

# Imported first, or the test plugin's own `custom_components` hides ours.
from custom_components.pixel_chain.engine.chain import state
from tests.engine.bridge.pico.repl_board import ReplBoard
from tests.support.chain import DOMAIN, Chain
from tests.support.clock import Clock
from tests.support.disk import Storage
from tests.support.network import network  # noqa: F401 - a fixture
from tests.support.pty import Pty
from tests.support.texts import watching_texts


def pytest_collection_finish(session):
    # Home Assistant would log some fifty lines for each chain's set-up. -v keeps them.
    if session.config.get_verbosity() <= 0:
        logging.getLogger("homeassistant").setLevel(logging.WARNING)


@pytest.fixture(autouse=True)
def text_faults():
    """Fail any test in which something is shown that the translations lack."""
    with watching_texts() as faults:
        yield faults
    assert not faults


@pytest.fixture(autouse=True)
def repeatable_seeds(monkeypatch):
    """Seed random effects by the order of the ids, which themselves are random."""
    seed_of, numbers = state.seed_of, {}

    def by_order(*ids):
        return seed_of(*(str(numbers.setdefault(each, len(numbers))) for each in ids))

    monkeypatch.setattr(state, "seed_of", by_order)


@pytest.fixture(autouse=True, scope="session")
def own_upload_folder(tmp_path_factory):
    """Home Assistant clears one fixed folder, which tests side by side would share."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("tempfile.tempdir", str(tmp_path_factory.mktemp("temp")))
        yield


@pytest.fixture(autouse=True)
def enable_event_loop_debug():
    """Replace the plugin's: debug mode records a traceback for every callback."""


@pytest.fixture
def hass_config_dir(tmp_path):
    return str(tmp_path)


@pytest.fixture
def hass_storage(hass_storage, hass_config_dir):
    return Storage(Path(hass_config_dir, ".storage"), hass_storage)


@pytest.fixture
async def clock():
    """Stop the event loop's clock; see `Clock` for how to move it."""
    clock = Clock(asyncio.get_running_loop())
    yield clock
    clock.run()


@pytest.fixture
async def add_chain(hass, enable_custom_integrations, clock):
    """Set up a chain, by default a virtual one whose bytes are its colours."""
    unload = hass.config_entries.async_unload

    async def unload_with_time_for_the_last_frame(*args, **kwargs):
        with clock.running():
            return await unload(*args, **kwargs)

    hass.config_entries.async_unload = unload_with_time_for_the_last_frame

    async def add(name="Stairs", *, options=None, **data):
        entry = MockConfigEntry(
            domain=DOMAIN,
            title=name,
            data={
                "chip": "tm1926d",
                "length": 4,
                "bridge": "virtual",
                "layout": "color",
                **data,
            },
            options={"gamma": 1.0, **(options or {})},
        )
        entry.add_to_hass(hass)
        with clock.running():
            assert await hass.config_entries.async_setup(entry.entry_id)
            await hass.async_block_till_done()
        chain = Chain(hass, clock, entry)
        # Until the line is idle after the first frames.
        await chain.next_frame()
        await chain.next_frame()
        return chain

    yield add
    clock.run()
    for entry in hass.config_entries.async_entries(DOMAIN):
        if entry.state is ConfigEntryState.LOADED:
            assert await hass.config_entries.async_unload(entry.entry_id)


@pytest.fixture
async def chain(add_chain):
    """Four TM1926D groups named Stairs, on the virtual bridge, with gamma 1."""
    return await add_chain()


@pytest.fixture
def pty(tmp_path):
    pty = Pty(tmp_path / "usb-bridge")
    yield pty
    pty.unplug()


@pytest.fixture
def usb(monkeypatch):
    """Make a pty pass for a board's own USB port, which gets a repeat a second."""
    monkeypatch.setattr("os.major", lambda _: 166)


@pytest.fixture
async def board(tmp_path, add_chain, clock):
    """Return a Pico with an empty flash, switched off. The loop's clock runs."""
    clock.run()
    board = ReplBoard(tmp_path)
    yield board
    board.close()
