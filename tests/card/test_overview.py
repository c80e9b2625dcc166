"""The studio's list of chains, and its place in the sidebar."""

from homeassistant.components.frontend import DATA_EXTRA_MODULE_URL, DATA_PANELS
from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
)
from homeassistant.setup import async_setup_component
import pytest

from tests.support.chain import DOMAIN, RED
from tests.support.live import e131, free_port, listen_on_loopback_alone, pixels, send

RELAY = "input_boolean.relay"


class Overview:
    def __init__(self, browser):
        self.client, self.clock = browser.client, browser.clock
        self.sent = []

    async def open(self):
        await self.client.send_json_auto_id({"type": "pixel_chain/overview"})
        assert (await self.client.receive_json())["success"]
        return self

    async def chains(self, after=1.1):
        await self.clock.advance(after)
        await self.client.send_json_auto_id({"type": "ping"})
        while (message := await self.client.receive_json())["type"] == "event":
            self.sent.append(message["event"]["chains"])
        return self.sent[-1]

    async def fault(self, after=1.1):
        (chain,) = await self.chains(after)
        return chain["fault"]


@pytest.fixture
async def overview(browser):
    return await Overview(browser).open()


def device_of(hass, light):
    return dr.async_get(hass).async_get(er.async_get(hass).async_get(light).device_id)


async def test_lists_segments_along_the_chain_as_the_user_named_them(
    hass, chain, overview
):
    top = await chain.add_segment("Top", 3, 4)
    await chain.add_segment("Foot", 1, 2)
    attic = ar.async_get(hass).async_create("Attic")
    dr.async_get(hass).async_update_device(
        device_of(hass, top).id, name_by_user="Last steps", area_id=attic.id
    )

    (listed,) = await overview.chains()

    assert [
        (light["entity_id"], light["name"], light["area_id"], light["can_control"])
        for light in (listed["whole"], *listed["segments"])
    ] == [
        ("light.stairs", "Stairs", None, True),
        ("light.foot", "Foot", None, True),
        ("light.top", "Last steps", "attic", True),
    ]
    assert (listed["fault"], listed["live"], listed["notices"]) == (None, None, [])


async def test_a_look_sends_nothing(chain, overview):
    await chain.turn_on(effect="rainbow")
    await overview.chains(after=3)
    assert len(overview.sent) == 1


async def test_a_guest_gets_only_what_they_may_read(chain, guest, guest_browser):
    foot = await chain.add_segment("Foot", 1, 2)
    top = await chain.add_segment("Top", 3, 4)
    await guest.allow(read=[foot], control=[top])
    overview = await Overview(guest_browser).open()

    (listed,) = await overview.chains()
    assert listed["whole"] is None
    assert [each["can_control"] for each in listed["segments"]] == [False, True]
    assert "stairs" not in str(listed).lower()

    await guest.allow()
    assert await overview.chains() == []


async def test_only_an_administrator_gets_repair_notices(
    hass, chain, overview, guest, guest_browser
):
    await guest.allow(read=[chain.light])
    guests = await Overview(guest_browser).open()
    options = chain.entry.options | {"power_switch": "switch.gone"}
    hass.config_entries.async_update_entry(chain.entry, options=options)

    (notice,) = (await overview.chains())[0]["notices"]
    assert (notice["key"], notice["values"]["name"]) == (
        "power_switch_missing",
        "Stairs",
    )
    assert (await guests.chains())[0]["notices"] == []


async def test_a_bridge_that_stalls_and_goes(add_chain, open_browser, pty):
    chain = await add_chain(length=300, bridge="awa", port=pty.path)
    overview = await Overview(await open_browser()).open()
    await chain.turn_on(effect="rainbow")
    assert await overview.fault(after=10) == "stalled"

    pty.unplug()
    await chain.clock.until(lambda: chain.state() == "unavailable")
    assert await overview.fault() == "bridge_away"


async def test_a_chain_that_does_not_run(hass, chain, overview):
    entries, entry_id = hass.config_entries, chain.entry.entry_id
    await entries.async_unload(entry_id)
    assert await overview.fault() == "not_running"
    await entries.async_setup(entry_id)
    assert await overview.fault() is None
    await entries.async_set_disabled_by(entry_id, ConfigEntryDisabler.USER)
    assert await overview.fault() == "disabled"


async def test_a_supply_that_is_off_under_a_lit_chain(hass, add_chain, open_browser):
    relays = {"input_boolean": {"relay": None}}
    assert await async_setup_component(hass, "input_boolean", relays)
    chain = await add_chain(options={"power_switch": RELAY})
    overview = await Overview(await open_browser()).open()
    assert await overview.fault() is None

    await chain.turn_on()
    assert await overview.fault(after=3) is None
    await chain.call("input_boolean.turn_off", RELAY)
    assert await overview.fault() == "supply_off"


async def test_the_current_limit_is_named_until_it_has_long_been_idle(
    add_chain, open_browser
):
    chain = await add_chain(length=100, options={"max_current": 1000})
    overview = await Overview(await open_browser()).open()
    await chain.turn_on(rgb_color=[255, 255, 255], brightness=255)
    assert await overview.fault() == "current_limit"

    await chain.turn_on(brightness=10)
    assert await overview.fault() == "current_limit"
    assert await overview.fault(after=6) is None


async def test_a_stream_is_named(chain, overview, monkeypatch):
    listen_on_loopback_alone(monkeypatch)
    await chain.set_options(
        live_input={"live_protocol": "e131", "live_port": free_port()}
    )
    await send(chain, e131(pixels(*[RED] * 4)))
    assert (await overview.chains())[0]["live"]["name"] == "Desk"


async def test_each_device_links_to_its_light(hass, chain, overview):
    await chain.add_segment("Foot", 1, 2)
    (listed,) = await overview.chains()
    for light in (listed["whole"], *listed["segments"]):
        url = device_of(hass, light["entity_id"]).configuration_url
        assert url == f"homeassistant://pixel-chain-studio/{light['id']}"


async def test_the_page_is_there_from_the_first_chain_to_the_last(hass, add_chain):
    hass.config.components.add("frontend")
    hass.data[DATA_EXTRA_MODULE_URL], hass.data[DATA_PANELS] = set(), {}
    panels = hass.data[DATA_PANELS]
    assert await async_setup_component(hass, DOMAIN, {})
    assert not panels

    first, second = await add_chain("Stairs"), await add_chain("Eaves")
    assert not panels["pixel-chain-studio"].require_admin
    await hass.config_entries.async_remove(first.entry.entry_id)
    assert list(panels) == ["pixel-chain-studio"]
    await hass.config_entries.async_remove(second.entry.entry_id)
    assert not panels
