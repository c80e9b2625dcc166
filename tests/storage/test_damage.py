"""Damage costs only the damaged item."""

from io import BytesIO
import json
import random
from zipfile import ZIP_DEFLATED, ZipFile

import numpy as np
import pytest

from custom_components.pixel_chain.storage.salvage import salvage
from tests.support.chain import BLUE, DARK, RED, notices

from .conftest import (
    SAVE,
    discard,
    file_of,
    image_files,
    only_notice,
    restart_with,
    saved,
)


def edited(content, edit):
    stored = json.loads(content)
    edit(stored["data"])
    return json.dumps(stored, indent=2).encode()


def lost(hass):
    return only_notice(hass).translation_placeholders["items"].splitlines()


@pytest.fixture
async def library(chain):
    """Save two of each kind, and return the file's content."""
    for name in ("One", "Two"):
        await chain.call(SAVE, name=name)
        await chain.call("pixel_chain.save_playlist", name=name, entries=["fire"])
    return file_of(chain, "pictures").read_bytes()


def everything(chain):
    return set(saved(chain))


@pytest.mark.parametrize(
    ("kind", "key"),
    [("picture", "look"), ("playlist", "entries")],
)
async def test_one_damaged_item_of_the_library(hass, chain, library, kind, key):
    whole, file = everything(chain), file_of(chain, "pictures")
    bad = edited(library, lambda data: data[f"{kind}s"][0].update({key: 5}))
    await restart_with(chain, file, bad)
    for _ in range(2):
        assert whole - everything(chain) == {f"{kind}: One"}
        assert lost(hass) == [f"- the {kind} “One”"]
        await chain.reload()
    assert [copy.read_bytes() for copy in file.parent.glob("*.damaged.*")] == [bad]
    await restart_with(chain, file, library)
    assert everything(chain) == whole


@pytest.mark.parametrize("junk", [b'"', b"\xff", b"\0", b"\n"])
async def test_a_byte_that_breaks_the_json_costs_one_picture(
    hass, chain, library, junk
):
    whole = everything(chain)
    bad = library.replace(b'"level": "', b'"level": "' + junk, 1)
    await restart_with(chain, file_of(chain, "pictures"), bad)
    assert whole - everything(chain) == {"picture: One"}
    assert "- the picture “One”" in lost(hass)


async def test_a_damaged_key_is_noticed(hass, chain, library):
    bad = library.replace(b'"palettes"', b'"qalettes"')
    await restart_with(chain, file_of(chain, "pictures"), bad)
    assert lost(hass) == ["- a part of the file"]


async def test_salvage_invents_nothing_and_keeps_what_precedes_a_cut(library):
    whole = json.loads(library)
    assert salvage(library) == whole
    for end in range(library.index(b'"playlists"') + 1, len(library)):
        data = salvage(library[:end])["data"]
        assert data["pictures"] == whole["data"]["pictures"]
        playlists = data.get("playlists")
        for each in playlists if isinstance(playlists, list) else ():
            assert each in whole["data"]["playlists"] or each.keys() == {"name"}


async def test_no_flipped_bit_in_a_picture_costs_another_item(library):
    whole = json.loads(library)["data"]
    start = library.index(b'"view"')
    for at in range(start, library.index(b"\n      }", start)):
        for bit in range(8):
            bad = bytearray(library)
            bad[at] ^= 1 << bit
            data = salvage(bytes(bad))["data"]
            assert data["pictures"][-1] == whole["pictures"][-1]
            assert data | {"pictures": 0} == whole | {"pictures": 0}


async def test_one_views_damaged_tuning_costs_no_colours(hass, chain):
    landing = await chain.add_segment("Landing", 3, 4)
    await chain.paint(["red", "blue", "red", "blue"])
    for dial in ("number.stairs_speed", "number.landing_speed"):
        await chain.call("number.set_value", dial, value=200)
    await chain.reload()
    key, file = chain.segment_id(landing), file_of(chain)
    bad = edited(file.read_bytes(), lambda data: data["tunings"][key].update(speed=[]))
    await restart_with(chain, file, bad)
    assert chain.shown == [RED, BLUE, RED, BLUE]
    speeds = chain.state("number.stairs_speed"), chain.state("number.landing_speed")
    assert tuple(map(float, speeds)) == (200, 100)
    assert lost(hass) == ["- the speed, size, palette, text or image of “Landing”"]


async def test_damaged_colours_cost_no_tuning(hass, chain):
    await chain.turn_on()
    await chain.call("number.set_value", "number.stairs_speed", value=200)
    await chain.reload()
    file = file_of(chain)
    bad = edited(file.read_bytes(), lambda data: data["columns"].pop("rgbw"))
    await restart_with(chain, file, bad)
    assert (chain.state(), float(chain.state("number.stairs_speed"))) == ("off", 200)
    assert lost(hass) == ["- the colors and effects that the chain was showing"]


async def test_a_damaged_title_costs_no_colours(hass, chain):
    await chain.turn_on(rgb_color=RED)
    await chain.reload()
    file = file_of(chain)
    bad = edited(file.read_bytes(), lambda data: data["titles"].update(chain={}))
    await restart_with(chain, file, bad)
    assert chain.shown == [RED] * 4
    assert lost(hass) == ["- which picture or playlist “Stairs” was showing"]


async def test_a_text_whose_tuning_is_damaged_is_dark(hass, add_panel):
    panel = await add_panel(8, 8)
    await panel.call("pixel_chain.show_text", text="I")
    await panel.reload()
    file = file_of(panel)
    bad = edited(
        file.read_bytes(), lambda data: data["tunings"]["chain"].update(text=1)
    )
    await restart_with(panel, file, bad)
    assert (set(panel.shown), notices(hass)) == ({DARK}, ["file_damaged"])


async def test_one_damaged_look_costs_no_scene(hass, chain, snapshot):
    await chain.paint(["red", "blue", "red", "blue"])
    await snapshot(chain)
    await chain.turn_on(rgb_color=RED)
    await chain.reload()
    file = file_of(chain, "looks")
    bad = edited(
        file.read_bytes(), lambda data: data["lasting"].insert(0, {"name": "v1"})
    )
    await restart_with(chain, file, bad)
    await chain.call("scene.turn_on", "scene.before")
    assert chain.shown == [RED, BLUE, RED, BLUE]
    assert lost(hass) == ["- the look “v1”, which a scene may name"]


async def test_the_fullest_looks_file_of_an_earlier_release_opens_whole(hass, chain):
    await chain.paint([RED, BLUE])
    await chain.reload()

    def fill(data):
        for kind in "lasting", "once_in_scenes":
            data[kind] = [
                data["lasting"][-1] | {"name": f"{kind}{n}"} for n in range(512)
            ]

    file = file_of(chain, "looks")
    await restart_with(chain, file, edited(file.read_bytes(), fill))
    find = chain.entry.runtime_data.library.memories.find
    assert all(
        find(f"{kind}{n}") for kind in ("lasting", "once_in_scenes") for n in range(512)
    )
    assert not notices(hass)


@pytest.mark.parametrize(
    "damage",
    [
        lambda good: edited(good, lambda data: data["pictures"][0].pop("view")),
        lambda good: b"",
    ],
    ids=["one picture", "the file"],
)
async def test_no_image_is_pruned_while_a_file_is_set_aside(hass, panel, show, damage):
    await show(255)
    await panel.call(SAVE, name="Oldest")
    await show(1)
    file = file_of(panel, "pictures")
    good = file.read_bytes()
    await restart_with(panel, file, damage(good))
    await panel.reload()
    for red in range(2, 40):
        await show(red)
    await restart_with(panel, file, good)
    await panel.turn_on(effect="picture: Oldest")
    assert (set(panel.shown), len(image_files(panel))) == ({RED}, 40)

    await discard(hass)
    await show(40)
    await panel.reload()
    assert (notices(hass), list(file.parent.glob("*.damaged.*"))) == ([], [])
    assert len(image_files(panel)) < 36


def bomb(_good):
    content = BytesIO()
    header = {"descr": "|u1", "fortran_order": False, "shape": (10**6, 3, 999, 999)}
    with (
        ZipFile(content, "w", ZIP_DEFLATED) as npz,
        npz.open("frames.npy", "w") as member,
    ):
        np.lib.format.write_array_header_1_0(member, header)
    return content.getvalue()


def another_image(_good):
    content = BytesIO()
    np.savez_compressed(content, frames=np.ones((1, 3, 4, 4), "u1"), ends=[100])
    return content.getvalue()


@pytest.mark.parametrize(
    "damage", [lambda good: good[:-9], lambda good: b"", bomb, another_image]
)
async def test_a_damaged_image_is_dark_and_named(hass, panel, show, damage):
    await show(255)
    [file] = image_files(panel)
    good = file.read_bytes()
    await restart_with(panel, file, damage(good))
    assert set(panel.shown) == {DARK}
    named = only_notice(hass).translation_placeholders["images"]
    assert named == f"- red255\\.png: `{file}`"
    await restart_with(panel, file, good)
    assert (set(panel.shown), notices(hass)) == ({RED}, [])


async def test_showing_a_damaged_image_again_mends_it(hass, panel, show):
    await show(255)
    await restart_with(panel, *image_files(panel), b"junk")
    await show(255)
    assert (set(panel.shown), notices(hass)) == ({RED}, [])
    await panel.reload()
    assert (set(panel.shown), notices(hass)) == ({RED}, [])


async def test_a_flipped_bit_leaves_an_image_whole_or_dark(hass, panel, show):
    await show(255)
    [file] = image_files(panel)
    good, outcomes = file.read_bytes(), set()
    for bit in random.Random(1).sample(range(8 * len(good)), 25):
        bad = bytearray(good)
        bad[bit // 8] ^= 1 << bit % 8
        await restart_with(panel, file, bad)
        outcomes.add((*set(panel.shown), *notices(hass)))
    assert outcomes == {(RED,), (DARK, "images_damaged")}
