"""Text in the built-in font."""

# ruff: noqa: RUF001 - people type characters that look alike

import string

from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
)
from homeassistant.helpers.template import Template
import pytest

from custom_components.pixel_chain.engine.effects.displays.font import REGULAR, SMALL
from tests.support.chain import DARK

from .conftest import get_picture, ink, seen

SHOW = "pixel_chain.show_text"
HI = [
    "...........",
    "..#.#.###..",
    "..#.#..#...",
    "..###..#...",
    "..#.#..#...",
    "..#.#.###..",
]
ACCENTED = "àáâãäåæçèéêëìíîïñòóôõöøùúûüýÿąćčďđęěğıłńňőœřśšşșťțůűźżžðþ"


@pytest.fixture
async def panel(add_panel):
    return await add_panel(11, 5)


def tinted(letters, background="."):
    return [row.replace(".", background).replace("#", letters) for row in HI[1:]]


async def test_what_fits_stands_in_the_middle(panel):
    await panel.call(SHOW, text="Hi")
    assert seen(panel) == HI[1:]
    await panel.clock.advance(1.3)
    assert seen(panel) == HI[1:]
    assert not panel.entry.runtime_data.player.moving
    attributes = panel.attributes()
    assert (attributes["effect"], attributes["text"]) == ("text", "Hi")
    assert not {"text", "image"} & set(attributes["effect_list"])


@pytest.mark.parametrize(
    ("width", "height", "rows"),
    [(32, 5, 5), (32, 7, 7), (32, 8, 7), (20, 8, 5), (64, 16, 14), (32, 32, 7)],
)
async def test_a_text_is_as_large_as_fits(add_panel, width, height, rows):
    panel = await add_panel(width, height)
    await panel.call(SHOW, text="12:34")
    assert len(ink(panel)) == rows
    lit = ["#" in row for row in seen(panel)]
    assert lit.index(True) == (height - rows) // 2


async def test_lines_stand_under_each_other_where_they_fit(add_panel, panel):
    high = await add_panel(7, 11, "High")
    await high.call(SHOW, text="Hi\r\nHi\n")
    assert seen(high) == [row[2:-2] for row in HI[1:] + HI]
    await panel.call(SHOW, text="I\nI")
    assert ink(panel)[0] == "###...###"


@pytest.mark.parametrize(("speed", "seconds"), [(100, 0.3), (50, 0.6)])
async def test_what_does_not_fit_scrolls_and_writes_no_state(panel, speed, seconds):
    await panel.call(SHOW, text="Hi there", speed=speed)
    state = panel.hass.states.get(panel.light)
    await panel.clock.advance(0.02)
    assert seen(panel)[0] == ".....#.#.##"
    await panel.clock.advance(seconds)
    assert seen(panel)[0] == "..#.#.###.."
    frames = set()
    for _ in range(10):
        await panel.clock.advance(1)
        frames.add(tuple(seen(panel)))
    assert len(frames) > 5
    assert panel.hass.states.get(panel.light) is state


async def test_colours(panel):
    await panel.call(SHOW, text="Hi", color="red", background=[0, 0, 255])
    assert seen(panel) == tinted("r", "b")
    await panel.turn_on(effect="text", rgb_color=[0, 255, 0])
    assert seen(panel) == tinted("g", "b")
    await panel.call(SHOW, text="Hi", color="black", background="red")
    assert seen(panel) == [row.translate(str.maketrans(".#", "r.")) for row in HI[1:]]


@pytest.mark.parametrize("fields", [{}, {"duration": 5}])
async def test_it_dims_with_the_light(panel, fields):
    await panel.turn_on(brightness=51)
    await panel.call(SHOW, text="Hi", color="maroon", background="blue", **fields)
    assert set(panel.shown) == {(26, 0, 0), (0, 0, 51)}
    await panel.call(SHOW, text="Hi", brightness=255, **fields)
    assert seen(panel) == HI[1:]


async def test_it_is_a_look_like_any_other(panel, snapshot):
    await panel.call(SHOW, text="Hi", color="red")
    await panel.turn_off()
    await panel.turn_on(brightness=102)
    await panel.reload()
    assert set(panel.shown) == {DARK, (102, 0, 0)}
    await panel.turn_on(brightness=255)
    await panel.call("pixel_chain.save_picture", name="Greeting")
    await panel.call(
        "pixel_chain.save_playlist", name="All", entries=["picture: Greeting"]
    )
    await snapshot(panel)
    for action, target, fields in (
        ("scene.turn_on", "scene.before", {}),
        ("light.turn_on", None, {"effect": "picture: Greeting"}),
        ("light.turn_on", None, {"effect": "playlist: All"}),
    ):
        await panel.call(SHOW, text="No", color="red")
        await panel.call(action, target, **fields)
        await panel.next_frame()
        assert seen(panel) == tinted("r")


async def test_a_shared_picture_is_set_anew_for_its_panel(panel, add_panel, chain):
    await panel.call(SHOW, text="Hi")
    await panel.call("pixel_chain.save_picture", name="A")
    data = await get_picture(panel, "A")
    assert data["text"] == "Hi"
    high = await add_panel(9, 7, "High")
    await high.call("pixel_chain.save_picture", name="A", data=data | {"text": "L"})
    await high.turn_on(effect="picture: A")
    assert ink(high) == ["#..."] * 6 + ["####"]
    with pytest.raises(ServiceValidationError, match="no text to show"):
        await chain.call("pixel_chain.save_picture", name="A", data=data)


async def test_with_a_duration_it_is_a_notification(panel):
    await panel.call(SHOW, text="Hi", color="blue")
    state = panel.hass.states.get(panel.light)
    await panel.call(SHOW, text="Hi", color="red", duration=2, priority=80)
    await panel.call(SHOW, text="Hi", color="lime", duration="00:01:00", id="low")
    assert seen(panel) == tinted("r")
    await panel.clock.advance(2)
    assert seen(panel) == tinted("g")
    await panel.call(SHOW, duration=0, id="low")
    assert seen(panel) == tinted("b")
    assert panel.attributes() == state.attributes


async def test_another_effect_ends_it(panel):
    await panel.call(SHOW, text="Hi")
    await panel.turn_on(effect="rainbow")
    assert "text" not in panel.attributes()
    with pytest.raises(ServiceValidationError, match="show_text"):
        await panel.turn_on(effect="text")


async def test_it_goes_dark_when_the_panel_becomes_a_line(panel):
    await panel.call(SHOW, text="Hi")
    await panel.set_options(shape={"columns": 0})
    assert (panel.state(), set(panel.shown)) == ("off", {DARK})


@pytest.mark.parametrize(
    ("given", "plain"),
    [
        ("\ufeff Hi\u00a0!\t", "Hi !"),
        ("e\u0301", "é"),
        ("２１℃，", "21°C,"),
        ("it’s –3…", "it's -3..."),
        ("♥\ufe0f", "♥"),
        (21.5, "21.5"),
        (0, "0"),
    ],
)
async def test_text_as_people_type_it(add_panel, given, plain):
    panel = await add_panel(40, 8)
    await panel.call(SHOW, text=plain)
    expected = seen(panel)
    await panel.call(SHOW, text=given)
    assert seen(panel) == expected


async def test_a_template_with_a_decimal_comma(hass, panel):
    await panel.call(SHOW, text=Template("{{ 21 }},5", hass).async_render())
    assert panel.attributes()["text"] == "21,5"


@pytest.mark.parametrize("rows", [5, 6, 7, 8, 10])
def test_letters_differ_and_keep_to_their_rows(rows):
    face = SMALL if rows < 7 else REGULAR
    plain = string.digits + string.punctuation + string.ascii_uppercase
    if face is REGULAR:
        plain += string.ascii_lowercase
    drawn = {
        each: face.line(each, rows) for each in plain + ACCENTED + ACCENTED.upper()
    }
    assert all(each.any() and len(each) <= rows for each in drawn.values())
    shapes = {each: str(drawn[each].tolist()) for each in drawn}
    unaccented = {shapes[each] for each in plain}
    assert len(unaccented) == len(plain)
    assert [each for each in ACCENTED if shapes[each] in unaccented] in ([], ["ı"])


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"text": "Hi 门🔔א"}, r"门 \(U\+95E8\), א \(U\+05D0\)"),
        ({"text": "a\x00\ud800"}, r"draw \(U\+0000\), \(U\+D800\)"),
        ({"text": "x" * 1001}, "1 to 1000 characters"),
        ({"text": " \n"}, "1 to 1000 characters"),
        ({"text": True}, "in quotes"),
        ({"text": "a", "id": "door"}, "id belongs to a notification"),
        ({"text": "a", "color": "black"}, "cannot be seen"),
        ({"text": "a", "speed": -1}, "speed"),
        ({"text": "a", "duration": -1}, "duration"),
    ],
)
async def test_bad_input_changes_nothing(panel, fields, message):
    await panel.call(SHOW, text="Hi")
    with pytest.raises(ServiceValidationError, match=message):
        await panel.call(SHOW, **fields)
    assert seen(panel) == HI[1:]


async def test_lights_that_cannot_show_it(panel, add_panel, chain):
    with pytest.raises(ServiceValidationError, match="stairs is not a panel"):
        await panel.call(SHOW, [panel.light, chain.light], text="Hi")
    assert panel.state() == "off"
    low = await add_panel(8, 4, "Low")
    with pytest.raises(ServiceValidationError, match="at least 5 rows"):
        await low.call(SHOW, text="Hi")


async def test_an_area_means_its_panels(hass, www, add_chain):
    chain = await add_chain(length=60)
    sign = await chain.add_segment("Sign", ranges="1-55", shape={"columns": 11})
    area = ar.async_get(hass).async_create("Hall")
    for light in (chain.light, sign):
        device = er.async_get(hass).async_get(light).device_id
        dr.async_get(hass).async_update_device(device, area_id=area.id)
    data = {"area_id": area.id, "text": "Hi"}
    await hass.services.async_call("pixel_chain", "show_text", data, blocking=True)
    await chain.next_frame()
    assert [color != DARK for color in chain.shown[:55]] == [
        dot == "#" for dot in "".join(HI[1:])
    ]
