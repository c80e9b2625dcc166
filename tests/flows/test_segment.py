"""Segments: added, changed and removed while the chain runs."""

from unittest.mock import patch

from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
)
import pytest

from custom_components.pixel_chain.engine.bridge.link import Link
from tests.support.chain import BLUE, DARK, RED, WHITE
from tests.support.dialog import Dialog


async def test_a_segment_has_its_own_light_device_and_area(hass, chain):
    assert await chain.add_segment(" Landing ", 2, 3) == "light.landing"
    entities, devices = er.async_get(hass), dr.async_get(hass)
    light = entities.async_get("light.landing")
    assert [light.unique_id] == list(chain.entry.subentries)
    device = devices.async_get(light.device_id)
    assert device.via_device_id == entities.async_get(chain.light).device_id
    area = ar.async_get(hass).async_create("Upstairs")
    devices.async_update_device(device.id, area_id=area.id)
    await hass.services.async_call("light", "turn_on", {"area_id": area.id}, True)
    assert chain.shown == [DARK, WHITE, WHITE, DARK]


async def test_overlapping_segments_report_their_shared_groups(chain):
    low, high = (
        await chain.add_segment("Low", 1, 3),
        await chain.add_segment("High", 3, 4),
    )
    await chain.turn_on(low, rgb_color=RED)
    assert (chain.state(high), chain.attributes(high)["effect"]) == ("on", "mixed")
    await chain.turn_on(high, rgb_color=BLUE)
    assert chain.shown == [RED, RED, BLUE, BLUE]


async def test_adding_changing_and_removing_never_blinks(hass, chain):
    await chain.paint(["red", "red"])
    chips, frames = chain.virtual, chain.virtual.frames
    landing = await chain.add_segment("Landing", 3, 4)
    assert chain.state(landing) == "off"
    segment_id = chain.segment_id(landing)
    await chain.try_segment("Hall", 2, 4, subentry_id=segment_id)
    assert chain.state(landing) == "on"
    assert chain.attributes(landing)["friendly_name"] == "Hall"
    assert chain.attributes(landing)["length"] == 3
    hass.config_entries.async_remove_subentry(chain.entry, segment_id)
    await hass.async_block_till_done()
    await chain.next_frame()
    assert [s for s in hass.states.async_entity_ids() if "landing" in s] == []
    assert (chain.virtual, chips.frames) == (chips, frames)


@pytest.mark.parametrize(
    ("name", "first", "last", "errors"),
    [
        ("Top", 0, 2, {"first": "whole_number_out_of_range"}),
        ("Top", 1.5, 2, {"first": "whole_number_out_of_range"}),
        ("Top", 2, 5, {"last": "whole_number_out_of_range"}),
        ("Top", 3, 2, {"last": "last_before_first"}),
        ("", 1, 2, {"name": "invalid_name"}),
        ("LANDING", 1, 2, {"name": "name_taken"}),
    ],
)
async def test_a_bad_segment_is_refused(chain, name, first, last, errors):
    await chain.add_segment("Landing", 1, 4)
    result = await chain.try_segment(name, first, last)
    assert result["errors"] == errors
    assert len(chain.entry.subentries) == 1


async def test_the_number_of_segments_is_limited(chain):
    with patch("custom_components.pixel_chain.flows.segment.MAX_SEGMENTS", 1):
        await chain.add_segment("Landing", 1, 4)
        assert (await chain.try_segment("Top", 1, 2))["reason"] == "too_many_segments"


async def test_a_finished_wipe_does_not_play_again(chain):
    landing = await chain.add_segment("Landing", 2, 4)
    await chain.turn_on(landing, effect="wipe_in")
    await chain.clock.jump(3)
    await chain.try_segment("Landing", 2, 3, subentry_id=chain.segment_id(landing))
    assert chain.shown == [DARK, WHITE, WHITE, DARK]


async def test_a_segment_removed_while_the_port_is_tried(hass, chain, caplog):
    segment_id = chain.segment_id(await chain.add_segment("Landing", 1, 2))
    wait = Link.wait_for_first_try

    async def wait_and_remove(link):
        await wait(link)
        hass.config_entries.async_remove_subentry(chain.entry, segment_id)

    with patch.object(Link, "wait_for_first_try", wait_and_remove):
        await chain.reload()
    assert hass.states.get("light.landing") is None
    assert "ERROR" not in [record.levelname for record in caplog.records]


@pytest.mark.parametrize(
    ("taken", "suggested"),
    [
        ([], (1, 12)),
        ([(1, 4)], (5, 12)),
        ([(9, 12), (1, 5), (2, 3)], (6, 8)),
        ([(1, 12)], (1, 12)),
    ],
)
async def test_the_next_free_groups_are_suggested(hass, add_chain, taken, suggested):
    chain = await add_chain(length=12)
    for first, last in taken:
        await chain.add_segment(f"Step {first}", first, last)
    flows = hass.config_entries.subentries
    form = await flows.async_init(
        (chain.entry.entry_id, "segment"), context={"source": "user"}
    )
    dialog = Dialog(flows, form)
    await dialog.go_to("ends", name="New")
    fields, form = dialog.fields, dialog.result
    assert (fields["first"], fields["last"]) == suggested
    for first, last in taken:
        others = form["description_placeholders"]["others"]
        assert f"Step {first} ({first}–{last})" in others


async def test_a_segments_device_shows_its_range(hass, chain):
    light = await chain.add_segment("Landing", 1, 2)
    await chain.try_segment("Landing", 2, 4, subentry_id=chain.segment_id(light))
    device_id = er.async_get(hass).async_get(light).device_id
    assert dr.async_get(hass).async_get(device_id).model == "TM1926D · 2–4"


async def test_a_duplicate_name_from_rename_blocks_no_change(hass, chain):
    await chain.add_segment("Low", 1, 2)
    light = await chain.add_segment("High", 3, 4)
    high = chain.entry.subentries[chain.segment_id(light)]
    hass.config_entries.async_update_subentry(chain.entry, high, title="Low")
    await chain.try_segment("Low", 2, 4, subentry_id=high.subentry_id)
    assert chain.attributes(light)["length"] == 3
