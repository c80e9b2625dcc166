"""What the editor's pickers offer, and what they send."""

from homeassistant.const import EVENT_SERVICE_REGISTERED
from homeassistant.helpers.selector import selector
from homeassistant.helpers.service import async_get_all_descriptions
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.pixel_chain.parsing.looks import LOOK_FIELDS
from tests.support.chain import BLUE, DOMAIN, RED
from tests.support.home import answer

PICKED = {
    "active_choice": "picked",
    "picked": [{"color": list(RED)}, {"color": list(BLUE)}],
    "typed": "green",
}


async def selectors(chain, action):
    fields = (await async_get_all_descriptions(chain.hass))[DOMAIN][action]["fields"]
    return {name: field["selector"] for name, field in fields.items()}


async def entry_choices(chain):
    choices = (await selectors(chain, "save_playlist"))["entries"]["choose"]["choices"]
    fields = choices["looks"]["selector"]["object"]["fields"]
    form = {name: field["selector"] for name, field in fields.items()}
    return choices["names"]["selector"]["state"], form


@pytest.fixture
async def chain(chain):
    await chain.call("pixel_chain.save_picture", name="Flag", data={"color": "red"})
    await chain.call("pixel_chain.save_playlist", name="Evening", entries=["fire"])
    await chain.call("pixel_chain.save_palette", name="Mine", colors="red")
    return chain


async def test_every_door_offers_every_field_with_the_same_selector(chain):
    play, notify = await selectors(chain, "play"), await selectors(chain, "notify")
    _, entry = await entry_choices(chain)
    assert [next(iter(each)) for each in (play, notify, entry)] == ["effect"] * 3
    for field in set(LOOK_FIELDS) - {"effect"}:
        assert play[field] == notify[field] == entry[field]
    for action in ("play", "notify", "save_playlist", "calculate_wiring"):
        for config in (await selectors(chain, action)).values():
            selector(config)


@pytest.mark.parametrize("action", ["play", "notify"])
async def test_all_that_the_pickers_offer_is_taken(chain, action):
    offered = await selectors(chain, action)
    hidden = offered["effect"]["state"].get("hide_states", [])
    for effect in set(chain.attributes()["effect_list"]) - set(hidden):
        await chain.call(f"{DOMAIN}.{action}", effect=effect)
    palettes = offered["palette"]["select"]["options"]
    assert palettes == chain.attributes("select.stairs_palette")["options"]
    for palette in palettes:
        await chain.call(f"{DOMAIN}.{action}", effect="fire", palette=palette)


async def test_all_that_is_offered_as_an_entry_is_taken(chain):
    names, form = await entry_choices(chain)
    listed = set(chain.attributes()["effect_list"]) - set(names["hide_states"])
    assert listed == set(form["effect"]["select"]["options"]) > {"picture: Flag"}
    entries = {"active_choice": "names", "names": list(listed)}
    await chain.call("pixel_chain.save_playlist", name="All", entries=entries)


async def test_an_open_editor_is_told_of_a_new_palette(hass, chain):
    events = async_capture_events(hass, EVENT_SERVICE_REGISTERED)
    await chain.call("pixel_chain.save_palette", name="Mine", colors="blue")
    assert not events
    await chain.call("pixel_chain.save_palette", name="New", colors=PICKED)
    assert len(events) == 1
    assert "New" in (await selectors(chain, "play"))["palette"]["select"]["options"]


async def test_what_was_cleared_in_an_entrys_form_is_left_out(chain):
    colors = {"active_choice": "typed", "typed": ""}
    entry = {"effect": "fire", "colors": colors, "palette": "", "speed": None}
    await chain.call("pixel_chain.save_playlist", name="Own", entries=[entry])
    assert (await answer(chain, "get_playlist", name="Own"))["entries"] == ["fire"]


async def test_picked_colours_are_read_at_every_door(chain):
    await chain.paint(PICKED)
    assert chain.shown[:2] == [RED, BLUE]
    await chain.call("pixel_chain.play", effect="fire", colors=PICKED)
    assert chain.attributes()["colors"] == ["#ff0000", "#0000ff"]
    looks = [{"effect": "fire", "colors": PICKED}]
    entries = {"active_choice": "looks", "looks": looks}
    selector((await selectors(chain, "save_playlist"))["entries"])(entries)
    await chain.call("pixel_chain.save_playlist", name="Own", entries=entries)
    (entry,) = (await answer(chain, "get_playlist", name="Own"))["entries"]
    assert entry == {"effect": "fire", "colors": ["#ff0000", "#0000ff"]}
