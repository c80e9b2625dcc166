"""Without the scenes' internals there are plain scenes."""

import sys

from homeassistant.components.homeassistant.scene import HomeAssistantScene
from homeassistant.core import Context
import pytest

from tests.actions.test_scenes import FLAG, paint_many, restore, snapshot
from tests.support.chain import RED, WHITE, notices
from tests.support.home import as_the_editor_saves, store_scenes

pytestmark = pytest.mark.usefixtures("scenes")


def hide(monkeypatch, owner, name, error):
    """Make an attribute fail for all but the module of its class."""

    def get(instance):
        caller = sys._getframe(1).f_globals["__name__"]  # noqa: SLF001
        if caller != owner.__module__:
            raise error(name)
        return vars(instance)[name]

    hidden = property(get, lambda each, value: vars(each).update({name: value}))
    monkeypatch.setattr(owner, name, hidden, raising=False)


async def scenes_are_plain(chain):
    await chain.turn_on(rgb_color=RED)
    await snapshot(chain)
    await chain.turn_on(rgb_color=WHITE)
    await restore(chain)
    assert (chain.shown, notices(chain.hass)) == ([RED] * 4, ["plain_scenes"])


async def test_an_imported_name_is_missing(add_chain, release_with):
    release_with("homeassistant.components.light.LIGHT_TURN_ON_SCHEMA", None)
    await scenes_are_plain(await add_chain())


@pytest.mark.parametrize("error", [AttributeError, RuntimeError])
@pytest.mark.parametrize("name", ["scene_config", "from_service"])
async def test_an_attribute_fails(chain, monkeypatch, name, error):
    hide(monkeypatch, HomeAssistantScene, name, error)
    await scenes_are_plain(chain)
    await chain.reload()
    await scenes_are_plain(chain)


async def test_a_scenes_look_outlasts_the_failure(hass, chain, monkeypatch):
    await chain.paint(FLAG)
    await store_scenes(chain, before=as_the_editor_saves(chain, chain.light))
    with monkeypatch.context() as patches:
        hide(patches, HomeAssistantScene, "scene_config", AttributeError)
        await chain.reload()
        await restore(chain)
        await paint_many(chain, 1100, seconds_each=1)
        assert notices(hass) == ["plain_scenes"]
    await chain.reload()
    await restore(chain)
    assert (chain.shown, notices(hass)) == (FLAG, [])


def call(domain, service, data):
    return {"domain": domain, "service": service, "service_data": data}


async def test_malformed_events_cost_nothing(hass, chain):
    await chain.paint(FLAG)
    await snapshot(chain)
    context, light = Context(), chain.light
    endless = as_the_editor_saves(chain, light)[light] | {"brightness": float("inf")}
    for data in [
        {},
        {"domain": ["light"]},
        {"domain": "scene"},
        call("light", "turn_on", None),
        call("light", "turn_on", {"entity_id": 5, "area_id": {"a": 1}, "exclude": 1}),
        call("scene", "apply", {}),
        call("scene", "apply", {"entities": [light]}),
        call("scene", "apply", {"entities": {light: "on"}, "transition": "soon"}),
        call("scene", "apply", {"entities": {light: endless}}),
        call("scene", "create", {}),
        call("scene", "create", {"scene_id": "a", "snapshot_entities": 5}),
        call("scene", "turn_on", {"entity_id": {"a": 1}}),
        call("scene", "reload", {"entity_id": 5}),
    ]:
        hass.bus.async_fire("call_service", data, context=context)
    hass.states.async_set("scene.other", "unknown", context=context)
    fields = {"entity_id": light, "rgb_color": WHITE}
    await hass.services.async_call("light", "turn_on", fields, True, context)
    await restore(chain)
    assert (chain.shown, notices(hass)) == (FLAG, [])
