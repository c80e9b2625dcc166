"""Nobody can show an entity that they may not read."""

from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
from homeassistant.setup import async_setup_component
import pytest

from tests.card.test_undo import Painter
from tests.library.conftest import RefusedError, saved
from tests.support.chain import RED
from tests.support.home import as_the_editor_saves, store_scenes
from tests.voice.test_llm import call as call_tool, open_api

from .conftest import GAUGE, TANK, bar, fill

DATA = {"gauge": {"source": TANK}, "groups": [{"effect": "gauge"}]}


@pytest.fixture
async def chain(chain):
    """Return a red light, with the tank in a picture, a playlist and a scene."""
    await chain.call(GAUGE, source=TANK)
    await chain.call("pixel_chain.save_picture", name="Tank")
    entries = ["rainbow", "picture: Tank"]
    await chain.call("pixel_chain.save_playlist", name="P", entries=entries)
    await store_scenes(chain, tank=as_the_editor_saves(chain, chain.light))
    await chain.turn_on(rgb_color=RED)
    return chain


@pytest.fixture
def as_guest(chain, guest):
    async def call(action, **fields):
        fields = {"entity_id": chain.light, **fields}
        try:
            await chain.hass.services.async_call(
                *action.split("."), fields, True, Context(guest.id)
            )
        finally:
            await chain.next_frame()

    return call


@pytest.fixture
async def visitor(guest, sign_in, hass_read_only_access_token):
    return await sign_in(hass_read_only_access_token)


@pytest.mark.parametrize(
    ("action", "fields"),
    [
        (GAUGE, {"source": TANK}),
        (GAUGE, {"source": " Sensor.Tank "}),
        (GAUGE, {"source": TANK, "duration": 5}),
        # A refusal for another reason would tell what the entity is, or is not.
        (GAUGE, {"source": TANK, "attribute": "depth"}),
        (GAUGE, {"source": "sensor.missing"}),
        ("light.turn_on", {"effect": "gauge"}),
        ("light.turn_on", {"effect": "picture: Tank"}),
        ("light.turn_on", {"effect": "playlist: P"}),
        ("pixel_chain.play", {"effect": "picture: Tank"}),
        ("pixel_chain.play", {"effect": "playlist: P"}),
        ("pixel_chain.notify", {"effect": "picture: Tank"}),
        ("pixel_chain.notify", {"effect": "playlist: P"}),
        ("pixel_chain.save_picture", {"name": "New", "data": DATA}),
        (
            "pixel_chain.save_picture",
            {"name": "N", "data": {"effect": "picture: Tank"}},
        ),
        ("pixel_chain.save_playlist", {"name": "New", "entries": ["picture: Tank"]}),
        ("scene.turn_on", {"entity_id": "scene.tank"}),
    ],
)
async def test_an_action_is_refused(chain, as_guest, action, fields):
    with pytest.raises(Unauthorized) as refusal:
        await as_guest(action, **fields)
    assert refusal.value.permission == "read"
    assert chain.shown == [RED] * 4
    assert saved(chain) == ["picture: Tank", "playlist: P"]


async def test_a_value_is_refused(add_chain, chain, as_guest):
    panel = await add_chain("Panel", length=64, options={"columns": 8})
    with pytest.raises(Unauthorized):
        await as_guest("pixel_chain.show_value", entity_id=panel.light, source=TANK)
    await as_guest("pixel_chain.show_clock", entity_id=panel.light)
    assert panel.attributes()["effect"] == "clock"


async def test_what_may_be_read_is_shown(chain, as_guest):
    await fill(chain, 25, "sensor.open")
    await as_guest(GAUGE, source="sensor.open")
    assert chain.shown == bar(1)


async def test_a_replaced_gauge_does_not_lock_the_light(chain, as_guest):
    await as_guest("pixel_chain.save_picture", name="Red")
    await store_scenes(chain, red=as_the_editor_saves(chain, chain.light))
    await as_guest("light.turn_on", effect="picture: Red")
    await as_guest("light.turn_off")
    await as_guest("scene.turn_on", entity_id="scene.red")
    assert chain.shown == [RED] * 4


async def test_a_light_that_shows_it_can_be_switched_and_dimmed(
    chain, as_guest, visitor
):
    await chain.call(GAUGE, source=TANK)
    await as_guest("light.turn_off")
    await as_guest("light.turn_on")
    me = Painter(visitor.browser, chain.light)
    await me.change("light.turn_on", brightness=9)
    assert chain.shown == bar(2, (9, 9, 9))
    assert await me.undo() == "undone"
    assert chain.shown == bar(2)


async def test_undo_does_not_bring_it_back(chain, visitor):
    await chain.call(GAUGE, source=TANK)
    me = Painter(visitor.browser, chain.light)
    await me.change("light.turn_on", rgb_color=RED)
    assert (await me.undo())["code"] == "unauthorized"
    assert chain.shown == [RED] * 4


@pytest.mark.parametrize(
    ("command", "fields"),
    [("thumbnail", {"name": "Tank"}), ("draw_picture", {"data": DATA})],
)
async def test_it_is_not_drawn_for_a_browser(chain, visitor, command, fields):
    answer = await visitor.browser.ask(
        f"pixel_chain/{command}", entity_id=chain.light, **fields
    )
    assert answer["error"]["code"] == "unauthorized"


async def test_the_library_does_not_pass_it_on(add_chain, chain, user, visitor):
    other = await add_chain("Other")
    content = await user.export()
    places = {chain.segment_id(chain.light): other.light}
    for attempt in (
        visitor.copy(chain.light, "picture", "Tank", other.light),
        visitor.copy(chain.light, "playlist", "P", other.light),
        visitor.load(content, places),
        visitor.rename(chain.light, "picture", "Tank", "New"),
    ):
        with pytest.raises(RefusedError, match="unauthorized"):
            await attempt
    assert saved(other) == []
    assert saved(chain) == ["picture: Tank", "playlist: P"]


@pytest.mark.parametrize(
    ("tool", "fields"),
    [("show_gauge", {"source": TANK}), ("show_picture", {"picture": "Tank"})],
)
async def test_an_llm_tool_is_refused(hass, chain, guest, tool, fields):
    assert await async_setup_component(hass, "conversation", {})
    async_expose_entity(hass, "conversation", TANK, True)
    api = await open_api(hass, context=Context(guest.id))
    result = await call_tool(chain, tool, api, name="Stairs", **fields)
    assert result == {"error": "Unauthorized"}
    assert chain.shown == [RED] * 4
    await call_tool(chain, tool, name="Stairs", **fields)
    assert chain.shown == bar(2)
