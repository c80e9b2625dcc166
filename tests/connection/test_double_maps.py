"""A map in the chain, and another in its WLED."""

from homeassistant.helpers import issue_registry as ir
import pytest

from custom_components.pixel_chain.parsing.maps import parse_map_file

LEDMAP = {"info__maps": [{"id": 0}]}
PANEL = {"info__leds__matrix": {"w": 6, "h": 5}}
ZIGZAG = {"columns": 6, "serpentine": True}


def is_warned(hass):
    notices = ir.async_get(hass).issues.values()
    return any(each.translation_key == "mapped_twice" for each in notices)


@pytest.mark.parametrize(
    ("theirs", "ours", "warned"),
    [
        (LEDMAP, ZIGZAG, True),
        (PANEL, ZIGZAG, True),
        (PANEL, {"columns": 6, "first_corner": "bottom_left"}, True),
        ({"info__maps": [{"id": 2}], "state__ledmap": 2}, ZIGZAG, True),
        ({"info__maps": [{"id": 2}], "state__ledmap": 0}, ZIGZAG, False),
        (LEDMAP | {"cfg__if__live__rlm": False}, ZIGZAG, False),
        (PANEL, {"columns": 6}, False),
        ({}, ZIGZAG, False),
    ],
)
async def test_wiring_on_both_sides(hass, network, clock, theirs, ours, warned):
    network.with_wled(**theirs)
    chain = await network.add_chain("ddp", {"host": network.receiver().host})
    await chain.set_options(**ours)
    await clock.advance(1)
    assert is_warned(hass) == warned
    await chain.set_options(serpentine=False, first_corner="top_left")
    await clock.advance(1)
    assert not is_warned(hass)


async def test_a_map_file_on_both_sides(hass, network, clock):
    wled = network.with_wled()
    entry = (await network.add_chain("ddp", {"host": network.receiver().host})).entry
    stored = parse_map_file(b'{"map":[3,2,1,0]}').pack()
    hass.config_entries.async_update_entry(
        entry, options=entry.options | {"map": stored}
    )
    await clock.advance(1)
    assert not is_warned(hass)
    wled.set(**LEDMAP)
    await clock.advance(60)
    assert is_warned(hass)
