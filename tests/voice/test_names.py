"""Whose sentences are caught, and whose are not."""

from homeassistant.helpers import device_registry as dr, entity_registry as er
from homeassistant.setup import async_setup_component

from custom_components.pixel_chain.voice import assist as assist_module
from tests.support.chain import DARK, RED


async def test_names_are_text_in_any_script(assist, chain):
    names = [
        "Stairs (upper)",
        "a|b",
        "[x] {y} <z>",
        "((",
        "back\\slash\\",
        "semi;colon",
        "{light}",
        "{0} %s",
        "Mr. Smith\N{RIGHT SINGLE QUOTATION MARK}s",
        "R & D",
        "Straße",
        "Лестница",
        "درج",
        "सीढ़ी",
        "二楼LED灯",
        "🎄",
    ]
    assist.add_aliases(chain.light, *names, "?!", " ")
    for name in names:
        assert await assist.say(f"set {name} to fire") == f"Fire is running on {name}."
    heard = ["stairs upper", "mr smith's", "R and D", "ЛЕСТНИЦА", "二楼 LED 灯"]
    for name in heard:
        assert (await assist.say(f"set {name} to rain")).startswith("Rain is"), name
    others = ["a", "b", "y z", "x anything z", "kitchen", ""]
    assert await assist.caught(*(f"set {name} to fire" for name in others)) == []


async def test_leaves_assists_own_sentences_alone(assist, chain):
    assist.add_aliases(chain.light, "楼梯")
    assert not await assist.caught(
        "turn on the stairs",
        "turn the stairs off",
        "is the stairs on",
        "turn off the stairs lamp",
        "dim the upstairs lights",
        "set the kitchen effect to rainbow",
        "关闭楼梯",
        "dim the upstairs lights to 5",
    )
    await assist.say("set the stairs to red")
    assert chain.shown == [RED] * 4


async def test_leaves_longer_and_shorter_names_alone(assist, add_chain):
    await add_chain("Back stairs")
    assert not await assist.kept(
        *(
            sentence.format(name)
            for name in ("stairs", "back", "back stairs lamp", "far back stairs")
            for sentence in ("set {} to fire", "stop the {} effect", "run fire on {}")
        )
    )
    assert await assist.kept("set back stairs to fire")


async def test_gives_way_to_names_that_look_like_its_sentences(hass, assist, chain):
    assist.add_aliases(chain.light, "楼梯")
    for (name, domain), (theirs, still_ours) in {
        ("Stairs light", "light"): (
            "set the stairs light to warm white",
            "set the stairs to warm white",
        ),
        ("楼梯灯", "light"): ("把楼梯灯调成暖白", "把楼梯调成暖白"),
        ("My stairs", "light"): ("my stairs to fire", "the stairs to fire"),
        ("Stairs group 3", "light"): (
            "set stairs group 3 to red",
            "set group 3 of the stairs to red",
        ),
        ("Stairs effect", "switch"): (
            "turn off the stairs effect",
            "stop the effect on the stairs",
        ),
        ("Stairs pixel 12", "light"): ("stairs pixel 12 to red", "stairs to fire"),
        ("楼梯第3组", "light"): ("把楼梯第3组设为红色", "把楼梯设为彩虹"),
        ("Stairs", "fan"): ("set stairs speed to 50%", "set stairs to fire"),
    }.items():
        assert await assist.kept(theirs)
        other = assist.add_other(name, domain)
        assert await assist.kept(theirs, still_ours) == [still_ours]
        er.async_get(hass).async_remove(other)
        hass.states.async_remove(other)
        assert await assist.kept(theirs)


async def test_gives_way_to_a_light_that_is_not_exposed(assist, chain):
    landing = await chain.add_segment("Stairs light", 1, 2)
    await assist.say("set the stairs light to fire")
    assert chain.attributes(landing)["effect"] == "fire"
    assert chain.shown[2:] == [DARK] * 2

    assist.expose(landing, False)
    assert not await assist.kept("set the stairs light to fire")


async def test_an_area_of_the_same_name_keeps_its_lights(assist, chain):
    assist.add_other("Strip", area="Stairs")
    assert not await assist.kept(
        "set the stairs lights to warm white",
        "set the lights in the stairs to warm white",
        "set the stairs strip to warm white",
    )
    # Assist itself takes the bare name for the light, though it is in no area.
    await assist.say("set the stairs to red")
    assert chain.shown == [RED] * 4
    assert await assist.kept("set the stairs to warm white")


async def test_a_name_shared_with_another_light_needs_the_area(assist, chain):
    other = assist.add_other("stairs", area="Cellar")
    assist.move(chain.light, "Hall")
    assert not await assist.kept("stairs to fire", "cellar stairs to fire")
    for text in ("set the hall stairs to fire", "set the stairs in the hall to fire"):
        assert await assist.say(text) == "Fire is running on Stairs."

    assist.expose(other, False)
    assert await assist.kept("set the stairs to fire")


async def test_two_chains_of_one_name(hass, assist, add_chain):
    upper, lower = await add_chain("Shelf"), await add_chain("Shelf")
    assist.move(upper.light, "Attic")
    assist.move(lower.light, "Cellar")
    answer = await assist.say("set the shelf to fire")
    assert answer == "More than one light is called Shelf."
    assert (upper.state(), lower.state()) == ("off", "off")

    satellite = assist.add_other("Speaker", "assist_satellite", area="Cellar")
    await assist.say("set the shelf to fire", satellite_id=satellite)
    assert (upper.state(), lower.attributes()["effect"]) == ("off", "fire")
    await assist.say("set the attic shelf to rain", satellite_id=satellite)
    assert [c.attributes()["effect"] for c in (upper, lower)] == ["rain", "fire"]

    assist.expose(lower.light, False)
    await assist.say("set the shelf to comet", satellite_id=satellite)
    assert [c.attributes()["effect"] for c in (upper, lower)] == ["comet", "fire"]


async def test_follows_exposure(assist, chain):
    await chain.add_segment("Landing", 1, 2)
    await chain.call("pixel_chain.save_picture", name="Secret")
    assist.expose(chain.light, False)
    assert await assist.caught(
        "stairs to fire", "stairs group 1 red", "landing to fire"
    ) == ["landing to fire"]
    assert "Secret" not in "".join(assist.templates)

    assist.expose(chain.light, True)
    assert await assist.catches("stairs to fire")


async def test_follows_renames(hass, assist, chain):
    async def known():
        names = ("Stairs", "Steps", "Flight", "Treppe", "Landing", "Top")
        return [name for name in names if await assist.catches(f"{name} to fire")]

    assert await known() == ["Stairs"]
    device_id = er.async_get(hass).async_get(chain.light).device_id
    dr.async_get(hass).async_update_device(device_id, name_by_user="Steps")
    assert await known() == ["Steps"]
    assist.add_aliases(chain.light, "Treppe")
    assert await known() == ["Steps", "Treppe"]
    assist.change(chain.light, aliases=["Flight"], new_entity_id="light.flight")
    assert await known() == ["Flight"]
    await assist.say("set flight to fire")
    assert chain.attributes("light.flight")["effect"] == "fire"

    segment = chain.segment_id(await chain.add_segment("Landing", 1, 2))
    assert await known() == ["Flight", "Landing"]
    await chain.try_segment("Top", 1, 2, subentry_id=segment)
    assert await known() == ["Flight", "Top"]
    hass.config_entries.async_remove_subentry(chain.entry, segment)
    assert await known() == ["Flight"]
    await hass.config_entries.async_remove(chain.entry.entry_id)
    assert await known() == []
    assert assist.templates == []


async def test_groups_and_states_renew_nothing(hass, assist, add_chain, monkeypatch):
    chain = await add_chain(length=200)
    readings = []
    read_targets = assist_module.async_targets
    monkeypatch.setattr(
        assist_module,
        "async_targets",
        lambda *args: readings.append(None) or read_targets(*args),
    )
    await chain.turn_on(effect="fire")
    for group in chain.groups:
        assist.change(group, hidden_by=None, area_id=assist.area("Hall"))
    await hass.async_block_till_done()
    assert not readings

    for group in chain.groups:
        assist.expose(group, True)
    await hass.async_block_till_done()
    assert len(readings) == 1

    await chain.reconfigure(length=600)
    assert len(readings) < 8


async def test_assist_may_start_after_the_chain(hass, chain):
    assert "conversation" not in hass.config.components
    assert await async_setup_component(hass, "homeassistant", {})
    assert await async_setup_component(hass, "conversation", {})
    await hass.async_block_till_done()
    await hass.services.async_call(
        "conversation", "process", {"text": "set stairs to fire"}, blocking=True
    )
    assert chain.attributes()["effect"] == "fire"
