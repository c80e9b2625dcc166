"""A picture's name on its light, and pictures as data."""

import json

from homeassistant.exceptions import ServiceValidationError
import pytest

from tests.support.chain import BLUE, DARK, GREEN, RED
from tests.support.home import answer


async def save(chain, target=None, **fields):
    await chain.call("pixel_chain.save_picture", target, name="Flag", **fields)


async def data_of(chain, target=None):
    await save(chain, target)
    return (await answer(chain, "get_picture", target, name="Flag"))["data"]


async def show(chain, data, target=None):
    await save(chain, target, data=data)
    await chain.turn_on(target, effect="picture: Flag")


@pytest.mark.parametrize(
    ("action", "target", "fields", "stays"),
    [
        ("light.turn_on", "light.stairs", {}, True),
        ("pixel_chain.notify", "light.stairs", {"color": "red"}, True),
        ("light.turn_on", "light.stairs", {"brightness": 9}, False),
        ("light.turn_off", "light.stairs_group_1", {}, False),
        ("number.set_value", "number.stairs_speed", {"value": 50}, False),
        ("pixel_chain.delete_picture", "light.stairs", {"name": "Flag"}, False),
    ],
)
async def test_a_picture_is_named_until_the_look_changes(
    chain, action, target, fields, stays
):
    await show(chain, {"groups": ["red", "blue"]})
    await chain.reload()
    assert (chain.attributes()["effect"], chain.attributes()["picture"]) == (
        "mixed",
        "Flag",
    )
    await chain.call(action, target, **fields)
    assert ("picture" in chain.attributes()) == stays


async def test_a_picture_is_readable(chain):
    await chain.paint(["red", "red", "black", "2700K"], brightness=128)
    assert await data_of(chain) == {
        "version": 1,
        "speed": 100,
        "size": 100,
        "palette": "default",
        "groups": [
            {"count": 2, "color": "#ff0000", "brightness": 128},
            {"count": 1, "color": "off"},
            {"count": 1, "color": "2700K", "brightness": 128},
        ],
    }


@pytest.mark.parametrize(
    ("length", "shown"),
    [(8, [RED, RED, DARK, DARK, GREEN, GREEN, BLUE, BLUE]), (2, [DARK, BLUE])],
)
async def test_a_picture_is_stretched_to_fit(chain, add_chain, length, shown):
    await chain.paint([RED, DARK, GREEN, BLUE])
    other = await add_chain("Shelf", length=length)
    await show(other, await data_of(chain))
    assert other.shown == shown


@pytest.mark.parametrize(
    ("hardware", "shown"),
    [
        ({"chip": "tm1824"}, [(10, 20, 30, 40), (255, 255, 255, 0)]),
        ({}, [(50, 60, 70), (255, 255, 255)]),
        ({"layout": "ganged"}, [(40, 40, 40), (255, 255, 255)]),
    ],
)
async def test_a_picture_goes_to_other_chips(add_chain, hardware, shown):
    chain = await add_chain(chip="tm1824", length=2)
    await chain.paint(["#0a141e28", "#ffffff00"])
    other = await add_chain("Shelf", length=2, **hardware)
    await show(other, await data_of(chain))
    assert other.shown == shown


@pytest.mark.parametrize(
    "wrap",
    [
        json.dumps,
        lambda data: {"name": "Flag", "data": data},
        lambda data: {"light.other": {"name": "Flag", "data": data}},
    ],
)
async def test_the_data_may_be_pasted_with_its_answer(chain, wrap):
    top = await chain.add_segment("Top", 3, 4, reverse=True)
    await show(chain, wrap({"groups": ["red", "blue"]}), top)
    assert chain.shown == [DARK, DARK, BLUE, RED]


@pytest.mark.parametrize(
    ("theirs", "palette", "kept"),
    [
        (None, "Mine", "#00ff00"),
        ("lime", "Mine", "#00ff00"),
        ("red", "default", "#ff0000"),
    ],
)
async def test_a_picture_brings_its_palette(chain, add_chain, theirs, palette, kept):
    await chain.call("pixel_chain.save_palette", name="Mine", colors="lime")
    await chain.call("pixel_chain.play", effect="comet", palette="Mine", speed=250)
    data = await data_of(chain)
    await chain.call("pixel_chain.delete_palette", name="Mine")
    other = await add_chain("Shelf")
    if theirs:
        await other.call("pixel_chain.save_palette", name="Mine", colors=theirs)
    await show(other, data)
    assert (other.attributes()["effect"], other.attributes()["colors"]) == (
        "comet",
        ["#00ff00"],
    )
    assert other.state("number.shelf_speed") == "250.0"
    assert other.state("select.shelf_palette") == palette
    assert (await answer(other, "get_palette", name="Mine"))["colors"] == [kept]


@pytest.mark.parametrize(("segment", "dial"), [("Top", "top"), ("Other", "shelf")])
async def test_a_segments_effect_goes_to_its_namesake(chain, add_chain, segment, dial):
    top = await chain.add_segment("Top", 3, 4)
    await chain.paint([RED, BLUE])
    await chain.call("pixel_chain.play", top, effect="fire", speed=300)
    other = await add_chain("Shelf")
    data = await data_of(chain)
    await chain.hass.config_entries.async_remove(chain.entry.entry_id)
    await other.add_segment(segment, 3, 4)
    await show(other, data)
    assert other.shown[:2] == [RED, BLUE]
    assert other.attributes(other.group(4))["effect"] == "fire"
    assert other.state(f"number.{dial}_speed") == "300.0"


MINE = {"palette": "Mine", "colors": ["red"]}


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ("{not json", "data: this is not"),
        ("[" * 100_000, "data: this is not"),
        ([1, 2], "data: this is not"),
        ({"version": 2, "future": 1}, "newer Pixel Chain"),
        ({"version": "one", "groups": ["red"]}, "data.version"),
        (MINE | {"groups": []}, "data.groups: give"),
        ({"groups": ["red"] * 100_000}, "data.groups: give"),
        ({"groups": [{"count": 8000}] * 9}, "data.groups: give"),
        ({"groups": [{"count": 10**12}]}, r"groups\[1\].count"),
        (MINE | {"groups": ["red", "redd"]}, r"groups\[2\].color"),
        ({"groups": [{"colour": "red"}]}, "'colour' is not known"),
        ({"groups": [{"effect": "warp"}]}, r"groups\[1\].effect"),
        ({"groups": [{"brightness": 300}]}, r"groups\[1\].brightness"),
        ({"groups": [{"segment": "Top"}]}, r"groups\[1\].segment"),
        ({"groups": ["red"], "palette": "Mine"}, "data.palette"),
        ({"groups": ["red"], "speed": -1}, "data.speed"),
        ({"groups": ["red"], "segments": {"Top": 5}}, "data.segments.Top"),
    ],
    ids=lambda value: str(value)[:30],
)
async def test_bad_data_is_refused_by_name_and_nothing_is_saved(chain, data, cause):
    with pytest.raises(ServiceValidationError, match=cause):
        await save(chain, data=data)
    assert "picture: Flag" not in chain.attributes()["effect_list"]
    assert "Mine" not in chain.attributes("select.stairs_palette")["options"]


async def test_unused_groups_leave_no_gap_in_a_shared_picture(chain, add_chain):
    roof = await add_chain("Roof", options={"unused": "1, 3"})
    await roof.paint([RED, RED, BLUE, BLUE])
    await roof.call("pixel_chain.save_picture", name="Flag")
    data = (await answer(roof, "get_picture", name="Flag"))["data"]
    await chain.call("pixel_chain.save_picture", name="Flag", data=data)
    await chain.turn_on(effect="picture: Flag")
    assert chain.shown == [RED, RED, RED, BLUE]


@pytest.mark.parametrize("painted", [[RED, DARK, GREEN, BLUE], [DARK] * 4])
async def test_a_light_that_is_off_saves_its_look(chain, painted):
    await chain.paint(painted)
    await chain.turn_off()
    await save(chain)
    assert chain.state() == "off"
    await chain.turn_on(rgb_color=GREEN)
    await chain.turn_on(effect="picture: Flag")
    assert chain.shown == painted


async def test_a_segments_data_keeps_its_chains_effect(chain):
    low = await chain.add_segment("Low", 1, 2)
    await chain.turn_on(effect="rainbow")
    data = await data_of(chain, low)
    await save(chain, low, data=data)
    assert (await answer(chain, "get_picture", low, name="Flag"))["data"] == data


async def test_an_edit_keeps_what_data_cannot_hold(add_chain):
    chain = await add_chain(length=6, options={"gamma": 1.0})
    groups = ["red", {"color": "red", "brightness": 51}, *["red"] * 2, "blue"]
    await show(chain, {"groups": [*groups, {"effect": "fire"}]})
    await chain.turn_off("light.stairs_group_3")
    await chain.turn_on(brightness=1)
    await save(chain)
    await chain.reconfigure(length=4)

    dim = {"color": "red", "brightness": 1}
    edited = [dim, dim, "off", dim | {"color": "#00ff00"}]
    await save(chain, data={"groups": edited, "edit_of": "flag"})
    await chain.reconfigure(length=6)

    await chain.turn_on(effect="picture: Flag", brightness=255)
    assert chain.shown[:5] == [RED, (51, 0, 0), DARK, GREEN, BLUE]
    assert chain.attributes("light.stairs_group_6")["effect"] == "fire"
    await chain.turn_on()
    assert chain.shown[2] == RED
