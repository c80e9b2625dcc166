"""Automations and their sensors, on the test's clock."""

from contextlib import asynccontextmanager
import logging
import shutil

from homeassistant.const import EVENT_HOMEASSISTANT_STARTED
from homeassistant.setup import async_setup_component
from homeassistant.util.yaml import save_yaml
import pytest

from tests.support.manual import ROOT

BLUEPRINTS = ROOT / "custom_components/pixel_chain/blueprints"
# Enough turns of the loop for a trigger to stop one run and take the next to its wait.
_TURNS = 10


def _instance(blueprint, inputs):
    return {"use_blueprint": {"path": f"pixel_chain/{blueprint}.yaml", "input": inputs}}


class Automations:
    """`hass.async_block_till_done` would wait out a run's delays; this does not."""

    def __init__(self, hass, clock, folder):
        self.hass, self.clock = hass, clock
        hass.config.config_dir = str(folder)
        shutil.copytree(BLUEPRINTS, folder / "blueprints/automation/pixel_chain")

    async def add(self, config):
        assert await async_setup_component(
            self.hass, "automation", {"automation": config}
        )
        [automation] = self.hass.states.async_all("automation")
        assert automation.state == "on"

    async def use(self, blueprint, **inputs):
        await self.add(_instance(blueprint, inputs))

    async def save(self, blueprint, **inputs):
        """Replace the automation and reload, as the editor does."""
        config = {"automation": [_instance(blueprint, inputs)]}
        save_yaml(self.hass.config.path("configuration.yaml"), config)
        await self.hass.services.async_call("automation", "reload", blocking=True)
        await self.settle()

    async def reload_another(self):
        """Announce a reload that leaves this automation as it is."""
        self.hass.bus.async_fire("automation_reloaded")
        await self.settle()

    async def set(self, entity_id, state, **attributes):
        self.hass.states.async_set(entity_id, state, attributes)
        await self.settle()

    async def settle(self):
        for _ in range(_TURNS):
            await self.clock.jump(0)

    async def wait(self, seconds, step=0.25):
        """Let time pass in steps, as every frame of many minutes would be slow."""
        for _ in range(round(seconds / step)):
            await self.clock.jump(step)
            await self.settle()

    async def _switch(self, action):
        await self.hass.services.async_call(
            "automation", action, {"entity_id": "all"}, blocking=True
        )

    async def stop(self):
        """End all runs and triggers."""
        if "automation" in self.hass.config.components:
            await self._switch("turn_off")

    async def restart(self, chain, seconds=1):
        """Lose the runs and the chain's memory for a time, as a restart does."""
        await self.stop()
        async with self.without(chain):
            await self.wait(seconds, step=seconds)
        await self._switch("turn_on")
        self.hass.bus.async_fire(EVENT_HOMEASSISTANT_STARTED)
        await self.settle()

    @asynccontextmanager
    async def without(self, chain):
        """Make the chain's lights unavailable."""
        assert await self.hass.config_entries.async_unload(chain.entry.entry_id)
        assert chain.state() == "unavailable"
        yield
        assert await self.hass.config_entries.async_setup(chain.entry.entry_id)
        await self.settle()


def _complaints(caplog):
    """Return what automations, scripts and templates logged as going wrong."""
    sources = ("automation", "script", "template", "condition", "event")
    return [
        record.getMessage()
        for record in caplog.get_records("call")
        if record.levelno >= logging.WARNING
        and any(source in record.name for source in sources)
    ]


@pytest.fixture
async def home(hass, add_chain, clock, tmp_path, caplog):
    """Run automations, and fail a test in which one of them logs a problem."""
    home = Automations(hass, clock, tmp_path)
    yield home
    await home.stop()
    assert _complaints(caplog) == []
