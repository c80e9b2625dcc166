"""A sensor, a bar that shows it, and a user who may not read it."""

from homeassistant.auth.models import Group
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
import pytest

from tests.card.conftest import open_browser  # noqa: F401
from tests.library.conftest import sign_in, user  # noqa: F401
from tests.support.chain import DARK, WHITE

TANK = "sensor.tank"
GAUGE = "pixel_chain.show_gauge"
# A gauge's amber dashes.
UNKNOWN = [(128, 64, 0), DARK] * 2


def bar(groups, color=WHITE):
    return [color] * groups + [DARK] * (4 - groups)


async def fill(chain, per_cent, entity_id=TANK):
    """Set a sensor, and wait until a gauge has glided there."""
    chain.hass.states.async_set(entity_id, per_cent, {"unit_of_measurement": "%"})
    await chain.clock.advance(0.7)


async def rename(chain, old, new):
    """Give a sensor another id, as its integration would follow that."""
    state = chain.hass.states.get(old)
    chain.hass.states.async_remove(old)
    er.async_get(chain.hass).async_update_entity(old, new_entity_id=new)
    chain.hass.states.async_set(new, state.state, state.attributes)
    await chain.clock.advance(0.1)


@pytest.fixture
async def chain(hass, add_chain):
    """Four groups, beside a tank that is half full."""
    assert await async_setup_component(hass, "homeassistant", {})
    assert await async_setup_component(hass, "scene", {})
    er.async_get(hass).async_get_or_create(
        "sensor", "test", "tank", suggested_object_id="tank"
    )
    hass.states.async_set(TANK, "50", {"unit_of_measurement": "%"})
    return await add_chain()


@pytest.fixture
def guest(hass_read_only_user):
    """Return a user who controls all lights and scenes, and reads `sensor.open` too."""
    policy = {
        "entities": {
            "domains": {"light": True, "scene": True},
            "entity_ids": {"sensor.open": {"read": True}},
        }
    }
    hass_read_only_user.groups = [Group(name="Guests", policy=policy)]
    return hass_read_only_user
