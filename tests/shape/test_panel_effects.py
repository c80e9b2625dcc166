"""Effects on a panel, and those that only a panel has."""

from homeassistant.exceptions import ServiceValidationError
import numpy as np
import pytest

from tests.promises.test_public_names import check
from tests.support.chain import DARK, GREEN, RED, WHITE

LETTERS = {DARK: ".", GREEN: "g", RED: "r", (0, 0, 160): "b"}


def picture(chain, columns):
    text = "".join(LETTERS[color] for color in chain.shown)
    return [text[at : at + columns] for at in range(0, len(text), columns)]


def classes(colors):
    """Return a number for each colour, in the order of first appearance."""
    seen = list(dict.fromkeys(colors))
    return [seen.index(color) for color in colors]


@pytest.fixture
async def panel(add_chain):
    return await add_chain("Panel", length=30, options={"columns": 6})


async def test_only_a_panel_lists_them(panel, chain):
    more = set(panel.attributes()["effect_list"])
    check("panel effects", more - set(chain.attributes()["effect_list"]))


async def test_a_panel_shows_every_effect_that_it_lists(panel):
    for effect in panel.attributes()["effect_list"]:
        await panel.turn_on(effect=effect)
        assert panel.attributes()["effect"] == effect


@pytest.mark.parametrize(
    "action", ["light.turn_on", "pixel_chain.play", "pixel_chain.notify"]
)
async def test_a_line_refuses_them(panel, chain, action):
    await panel.call(action, effect="Spiral")
    assert len(set(panel.shown)) > 5
    with pytest.raises(ServiceValidationError, match="only a panel can show spiral"):
        await chain.call(action, effect="Spiral")
    assert chain.shown == [DARK] * 4


async def test_a_group_takes_them_only_on_a_panel(panel, chain):
    await panel.turn_on(panel.group(1), effect="spiral")
    assert panel.attributes(panel.group(1))["effect"] == "spiral"
    with pytest.raises(ServiceValidationError, match="only a panel"):
        await chain.turn_on(chain.group(1), effect="spiral")


async def test_only_a_panel_has_them_in_a_playlist(panel, chain):
    playlist = {"name": "Turns", "entries": ["radar"]}
    await panel.call("pixel_chain.save_playlist", **playlist)
    await panel.turn_on(effect="playlist: Turns")
    assert panel.attributes(panel.group(1))["effect"] == "radar"
    with pytest.raises(ServiceValidationError, match="radar"):
        await chain.call("pixel_chain.save_playlist", **playlist)


async def test_only_a_panel_takes_them_in_a_shared_picture(panel, chain):
    shared = {"name": "A", "data": {"groups": [{"color": "red", "effect": "tunnel"}]}}
    await panel.call("pixel_chain.save_picture", **shared)
    await panel.turn_on(effect="picture: A")
    assert panel.attributes()["effect"] == "tunnel"
    with pytest.raises(ServiceValidationError, match="only a panel can show tunnel"):
        await chain.call("pixel_chain.save_picture", **shared)


async def test_they_end_with_the_map(hass, panel):
    await panel.turn_on(effect="spiral")
    await panel.call("pixel_chain.save_picture", name="Turns")
    await panel.reload()
    assert panel.attributes()["effect"] == "spiral"
    await panel.call("pixel_chain.save_picture", name="Red", data={"color": "red"})
    listed = panel.attributes()["effect_list"]
    assert listed[-2:] == ["picture: Turns", "picture: Red"]

    hass.config_entries.async_update_entry(panel.entry, options={"gamma": 1.0})
    await hass.async_block_till_done()
    assert panel.state() == "off"
    assert "spiral" not in panel.attributes()["effect_list"]
    listed = panel.attributes()["effect_list"]
    assert [each for each in listed if ": " in each] == ["picture: Red"]
    with pytest.raises(ServiceValidationError, match="only a panel can show this"):
        await panel.turn_on(effect="picture: Turns")
    entries = ["picture: Turns", {"effect": "blend", "colors": ["white"], "speed": 0}]
    await panel.call("pixel_chain.save_playlist", name="All", entries=entries)
    await panel.call("pixel_chain.play", effect="playlist: All", transition=0)
    assert panel.shown[-1] == WHITE


@pytest.mark.parametrize(
    ("spread", "pixels"),
    [
        ("auto", "0123 3210 0123 3210"),
        ("columns", "0123 3210 0123 3210"),
        ("rows", "0000 1111 2222 3333"),
        ("rings", "0110 1221 1221 0110"),
        ("wire", "0123 4567 89ab cdef"),
    ],
)
async def test_spread(add_chain, spread, pixels):
    options = {"columns": 4, "serpentine": True, "spread": spread}
    panel = await add_chain(length=16, options=options)
    await panel.call("pixel_chain.play", effect="wipe_in", colors=["red", "blue"])
    await panel.clock.advance(2)
    await panel.next_frame()
    assert classes(panel.shown) == [int(n, 16) for n in pixels.replace(" ", "")]


async def test_fire_rises_however_the_panel_is_wired(add_chain):
    options = {"columns": 8, "wired_in": "columns", "first_corner": "bottom_right"}
    panel = await add_chain(length=128, options=options)
    await panel.turn_on(effect="fire")
    from_the_bottom = np.zeros(16)
    for _ in range(10):
        await panel.clock.jump(0.3)
        from_the_bottom += np.array(panel.shown).sum(axis=1).reshape(8, 16).sum(axis=0)
    assert from_the_bottom[:4].sum() > 3 * from_the_bottom[-4:].sum()


@pytest.mark.parametrize(
    ("wiring", "along_the_wire"),
    [
        ({}, "gggggg b..... brrr.. b..... b....."),
        ({"serpentine": True}, "gggggg .....b brrr.. .....b b....."),
        ({"first_corner": "top_right"}, "gggggg .....b ..rrrb .....b .....b"),
        ({"first_corner": "bottom_left"}, "b..... b..... brrr.. b..... gggggg"),
        ({"wired_in": "columns"}, "gbbbb g.r.. g.r.. g.r.. g.... g...."),
        (
            {"wired_in": "columns", "serpentine": True, "first_corner": "bottom_right"},
            "....g g.... ..r.g g.r.. ..r.g gbbbb",
        ),
    ],
)
async def test_the_ruler_is_a_letter_f(add_chain, wiring, along_the_wire):
    panel = await add_chain(length=30, options={"columns": 6, **wiring})
    await panel.call("button.press", "button.stairs_ruler")
    lines = along_the_wire.split()
    assert picture(panel, len(lines[0])) == lines
