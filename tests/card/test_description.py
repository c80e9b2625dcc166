"""What a browser is told of a light, as the light comes, changes and goes."""

from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.helpers import entity_registry as er
import pytest

from tests.support.chain import BLUE, DARK, DOMAIN, RED


async def test_describes_the_chain_and_its_segments_in_order(chain, browser):
    await chain.add_segment("Top", 3, 4, reverse=True)
    await chain.add_segment("Foot", 1, 2)
    await browser.subscribe(chain.light)

    [light] = browser.lights
    assert light.pop("palettes")["christmas"] == ["#ff0000", "#ffc878", "#00c814"]
    del light["revision"]

    def controls(name):
        return {
            "light": f"light.{name}",
            "speed": f"number.{name}_speed",
            "size": f"number.{name}_size",
            "palette": f"select.{name}_palette",
            "can_control": True,
            "tuning": {"speed": 100, "size": 100, "palette": "default"},
            "usual": {"speed": 100, "size": 100, "palette": "default"},
            "display": None,
            "notifications": [],
            "running": [],
            "entry": None,
        }

    def line(first, last):
        length = abs(last - first) + 1
        return {"length": length, "ranges": [[first, last]], "unused": [], "map": None}

    assert light == {
        "status": "ready",
        **controls("stairs"),
        "stalled": False,
        "live": None,
        "own_palettes": [],
        "chain": "light.stairs",
        **line(1, 4),
        "kind": "group",
        "dimmer": False,
        "segments": [
            {**controls("foot"), **line(1, 2), "first": 1, "last": 2, "reverse": False},
            {**controls("top"), **line(4, 3), "first": 3, "last": 4, "reverse": True},
        ],
    }


async def test_follows_segments_as_they_come_change_and_go(hass, chain, browser):
    async def segments():
        await browser.catch_up()
        return [
            (each["light"], each["last"]) for each in browser.lights[-1]["segments"]
        ]

    await browser.subscribe(chain.light)
    landing = await chain.add_segment("Landing", 2, 3)
    subentry_id = chain.segment_id(landing)
    assert await segments() == [(landing, 3)]

    await chain.try_segment("Landing", 2, 4, subentry_id=subentry_id)
    assert await segments() == [(landing, 4)]

    er.async_get(hass).async_update_entity(landing, new_entity_id="light.middle")
    assert await segments() == [("light.middle", 4)]

    hass.config_entries.async_remove_subentry(chain.entry, subentry_id)
    assert await segments() == []


async def test_names_the_light_that_tunes_each_effect(chain, browser):
    async def running():
        await browser.catch_up()
        light = browser.lights[-1]
        return [
            [(show["effect"], show["light"]) for show in view["running"]]
            for view in (light, *light["segments"])
        ]

    landing = await chain.add_segment("Landing", 2, 3)
    await browser.subscribe(chain.light)
    rainbow, fire = ("rainbow", chain.light), ("fire", landing)
    await chain.turn_on(effect="rainbow")
    assert await running() == [[rainbow], [rainbow]]
    await chain.turn_on(landing, effect="fire")
    assert await running() == [[rainbow, fire], [fire]]
    await chain.turn_off()
    assert await running() == [[], []]


async def test_leaves_a_disabled_speed_out(hass, chain, browser):
    await browser.subscribe(chain.light)
    er.async_get(hass).async_update_entity(
        browser.lights[-1]["speed"], disabled_by=er.RegistryEntryDisabler.USER
    )
    await browser.catch_up()
    assert browser.lights[-1]["speed"] is None


async def test_outlives_a_reload_and_a_new_length(chain, browser):
    await browser.subscribe(chain.light)
    await chain.reload()
    await chain.paint([RED])
    assert await browser.picture() == [RED, DARK, DARK, DARK]

    await chain.reconfigure(length=2)
    await browser.catch_up()
    await chain.paint([BLUE], first=2)
    assert await browser.picture() == [RED, BLUE]
    assert browser.lights[-1]["length"] == 2


async def test_a_disabled_chain_is_not_running(hass, chain, browser):
    await chain.paint([RED])
    await browser.subscribe(chain.light)
    disable = hass.config_entries.async_set_disabled_by
    await disable(chain.entry.entry_id, ConfigEntryDisabler.USER)
    await browser.catch_up()
    assert browser.lights[-1] == {"status": "not_running", "name": "Stairs"}

    await disable(chain.entry.entry_id, None)
    assert await browser.status() == "ready"
    assert browser.frames == [[RED, DARK, DARK, DARK]] * 2


async def test_a_deleted_chain_is_missing_until_another_takes_its_id(
    hass, chain, browser, add_chain
):
    await browser.subscribe(chain.light)
    await hass.config_entries.async_remove(chain.entry.entry_id)
    assert await browser.status() == "missing"

    await add_chain(length=2)
    assert await browser.status() == "ready"
    assert browser.frames[-1] == [DARK] * 2


async def test_a_deleted_segment_is_missing(hass, chain, browser):
    landing = await chain.add_segment("Landing", 2, 3)
    await browser.subscribe(landing)
    hass.config_entries.async_remove_subentry(chain.entry, chain.segment_id(landing))
    assert await browser.status() == "missing"


async def test_keeps_to_the_entity_id_through_a_rename(hass, chain, browser):
    await browser.subscribe(chain.light)
    rename = er.async_get(hass).async_update_entity
    rename(chain.light, new_entity_id="light.steps")
    assert await browser.status() == "missing"

    rename("light.steps", new_entity_id=chain.light)
    await hass.async_block_till_done()
    await chain.paint([RED])
    assert await browser.picture() == [RED, DARK, DARK, DARK]


@pytest.mark.parametrize("entity_id", ["light.stairs_group_1", "light.kitchen"])
async def test_other_lights_are_unsupported(hass, browser, entity_id):
    hass.states.async_set("light.kitchen", "on")
    await browser.subscribe(entity_id)
    assert (browser.lights, browser.frames) == ([{"status": "unsupported"}], [])


async def test_tells_of_a_bridge_that_goes_and_returns(add_chain, open_browser, pty):
    chain = await add_chain(bridge="awa", port=pty.path, baudrate=2_000_000)
    browser = await (await open_browser()).subscribe(chain.light)
    await chain.turn_on(effect="comet", brightness=51)
    await chain.hass.services.async_call(
        "number",
        "set_value",
        {"entity_id": "number.stairs_speed", "value": 300},
        blocking=True,
    )
    pty.unplug()
    await chain.clock.until(lambda: chain.state() == "unavailable")
    assert await browser.status() == "bridge_away"
    held = browser.lights[-1]["held"]
    assert {entity_id: each["state"] for entity_id, each in held.items()} == {
        "light.stairs": "on",
        "number.stairs_speed": "300.0",
        "number.stairs_size": "100.0",
        "select.stairs_palette": "default",
    }
    attributes = held["light.stairs"]["attributes"]
    assert (attributes["effect"], attributes["brightness"]) == ("comet", 51)

    pty.plug_in()
    await chain.clock.until(lambda: chain.state() == "on")
    assert await browser.status() == "ready"


async def test_tells_of_a_bridge_that_stops_reading(add_chain, open_browser, pty):
    chain = await add_chain(length=300, bridge="awa", port=pty.path)
    browser = await (await open_browser()).subscribe(chain.light)
    await chain.turn_on(effect="rainbow")
    await browser.catch_up(10)
    assert (await browser.status(), browser.lights[-1]["stalled"]) == ("ready", True)

    await chain.turn_off()
    await chain.clock.until(lambda: pty.received[-903:-3] == bytes(900))
    await browser.catch_up()
    assert not browser.lights[-1]["stalled"]


async def test_follows_the_users_palettes(hass, chain, browser):
    await browser.subscribe(await chain.add_segment("Landing", 2, 3))
    for color in ("#112233", "#445566"):
        fields = {"entity_id": chain.light, "name": "Mine", "colors": [color]}
        await hass.services.async_call(DOMAIN, "save_palette", fields, blocking=True)
        await browser.catch_up()
        light = browser.lights[-1]
        assert (light["own_palettes"], light["palettes"]["Mine"]) == (["Mine"], [color])
