"""Copies to another light, and the file of the whole library."""

import base64
from io import BytesIO
import json
from pathlib import Path

import numpy as np
from PIL import Image
import pytest

from custom_components.pixel_chain.parsing import pictures
from tests.displays.conftest import drawing, seen
from tests.library.conftest import RefusedError, get, library_file, save, saved
from tests.support.chain import BLUE, GREEN, RED
from tests.support.disk import full_disk

LIGHT = {"kind": "light", "id": "old", "name": "STAIRS"}
SEA = {"kind": "palette", "name": "Sea", "colors": ["#008080", "#000080"]}


def picture(name, **data):
    return {"kind": "picture", "light": "old", "name": name, "data": data}


def playlist(name, *entries):
    return {"kind": "playlist", "light": "old", "name": name, "entries": entries}


def image_data(image):
    image.save(png := BytesIO(), "PNG")
    url = f"data:image/png;base64,{base64.b64encode(png.getvalue()).decode()}"
    return {"effect": "image", "image": "logo", "png": url}


async def test_a_playlist_brings_its_pictures_and_replaces_none(chain, add_chain, user):
    eaves = await add_chain("Eaves", length=2)
    await save(eaves, "picture", "Flag", data={"color": "#00ff00"})
    await save(chain, "picture", "Flag", data={"groups": ["red", "blue"]})
    await save(chain, "picture", "Gone", data={"color": "red"})
    entries = ["picture: Gone", "picture: Flag"]
    await save(chain, "playlist", "Day", entries=entries, transition=0)
    await chain.call("pixel_chain.delete_picture", name="Gone")
    copy = chain.light, "playlist", "Day", eaves.light
    assert await user.copy(*copy) == ["Flag (2)", "Day"]
    assert await user.copy(*copy) == []
    await eaves.turn_on(effect="playlist: Day")
    assert eaves.shown == [RED, BLUE]
    await eaves.turn_on(effect="picture: Flag")
    assert eaves.shown == [GREEN] * 2


@pytest.mark.parametrize(
    "entry",
    [{"picture": "flag"}, {"effect": {"picture": "Flag"}}, "picture: Flag, rainbow"],
)
async def test_an_entry_in_any_form_follows_its_numbered_picture(chain, user, entry):
    await save(chain, "picture", "Flag", data={"color": "red"})
    flag = picture("Flag", color="blue")
    await user.load(library_file(LIGHT, flag, playlist("Day", entry)))
    assert (await get(chain, "playlist", "Day"))["entries"][0] == "picture: Flag (2)"


async def test_a_segments_playlist_brings_its_part_of_a_picture(chain, add_chain, user):
    eaves, step = await add_chain("Eaves"), await chain.add_segment("Step", 3, 4)
    await save(chain, "picture", "Flag", data={"groups": ["red", "blue"]})
    await save(chain, "playlist", "Day", step, entries="picture: Flag", transition=0)
    await user.copy(step, "playlist", "Day", eaves.light)
    await eaves.turn_on(effect="playlist: Day")
    assert eaves.shown == [BLUE] * 4


async def test_a_painting_keeps_its_shape_on_another_panel(add_panel, user):
    small = await add_panel(2, 2, "Small", serpentine=True)
    wide = await add_panel(4, 2, "Wide")
    colors = ["red", "blue", "white", "#00ff00"]
    await save(small, "picture", "Quarters", data={"groups": colors})
    await user.copy(small.light, "picture", "Quarters", wide.light)
    await wide.turn_on(effect="picture: Quarters")
    assert seen(wide) == ["rrbb", "gg##"]


@pytest.mark.parametrize(
    ("painted", "expected"),
    [
        (["rrbb", "rrbb"], "rrrrbbbb"),
        (["rrrr", "bbbb"], "rrrrbbbb"),
        (["brrr", "brrr", "brbr"], "bbrrrrrr"),
        (["....", "...r", "....", "...."], "......rr"),
    ],
)
async def test_a_panels_bands_run_along_a_line(
    add_chain, add_panel, user, painted, expected
):
    panel = await add_panel(4, len(painted), serpentine=True)
    line = await add_chain("Line")
    names = {"r": "red", "b": "blue", ".": "black"}
    wired = "".join(row[:: (-1) ** at] for at, row in enumerate(painted))
    await save(panel, "picture", "Flag", data={"groups": [names[c] for c in wired]})
    await save(line, "picture", "Want", data={"groups": [names[c] for c in expected]})
    await user.copy(panel.light, "picture", "Flag", line.light)
    copy, wanted = [await get(line, "picture", name, None) for name in ("Flag", "Want")]
    assert copy["data"] == wanted["data"]


async def test_a_line_runs_across_a_panel(chain, add_panel, user):
    panel = await add_panel(4, 2)
    await save(chain, "picture", "Flag", data={"groups": ["red", "blue"]})
    await user.copy(chain.light, "picture", "Flag", panel.light)
    await panel.turn_on(effect="picture: Flag")
    assert seen(panel) == ["rrbb", "rrbb"]


async def test_an_image_goes_to_a_panel_but_not_to_a_line(chain, add_panel, user):
    first, second = await add_panel(2, 2, "First"), await add_panel(2, 2, "Second")
    await save(first, "picture", "Logo", data=image_data(drawing("rb", "g#")))
    with pytest.raises(RefusedError, match=r"Logo: .*panel"):
        await user.copy(first.light, "picture", "Logo", chain.light)
    assert saved(chain) == []
    await user.copy(first.light, "picture", "Logo", second.light)
    await second.reload()
    await second.turn_on(effect="picture: Logo")
    assert seen(second) == ["rb", "g#"]


async def test_a_library_comes_back_whole_and_only_once(chain, add_panel, user):
    panel, step = await add_panel(2, 2), await chain.add_segment("Step", 3, 4)
    await save(chain, "palette", "海", colors=["teal", "navy"])
    await chain.paint(["red", "3000K", "black", "blue"], brightness=77)
    await chain.call("pixel_chain.play", step, effect="comet", palette="海", speed=30)
    await save(chain, "picture", "Mixed")
    entries = ["picture: Mixed", {"effect": "fire", "palette": "海", "seconds": 5}]
    await save(chain, "playlist", "Day", step, entries=entries, times=2)
    await save(panel, "picture", "Logo", data=image_data(drawing("rb", "g#")))
    items = [
        (chain, "palette", "海", None),
        (chain, "picture", "Mixed", None),
        (chain, "playlist", "Day", step),
        (panel, "picture", "Logo", None),
    ]
    before = [await get(*each) for each in items]
    file = await user.export()
    assert await user.load(file) == []
    for owner, kind, name, light in items:
        await owner.call(f"pixel_chain.delete_{kind}", light, name=name)
    assert sorted(await user.load(file)) == ["Day", "Logo", "Mixed", "海"]
    assert await user.load(file) == []
    assert [await get(*each) for each in items] == before


async def test_lights_match_by_id_then_by_name(chain, add_chain, user):
    eaves = await add_chain("Eaves")
    lights = [
        LIGHT | {"id": eaves.entry.entry_id},
        LIGHT,
        LIGHT | {"id": "x", "name": "?"},
    ]
    answer = await user.on_file("inspect", library_file(*lights))
    assert [each["match"] for each in answer["lights"]] == [
        eaves.light,
        chain.light,
        None,
    ]


async def test_a_taken_palettes_users_get_the_files_colours(chain, user):
    await save(chain, "palette", "Sea", colors=["red"])
    look = {"effect": "fire", "palette": "Sea"}
    file = library_file(SEA, LIGHT, playlist("Tide", look), picture("Waves", **look))
    assert await user.load(file) == ["Sea (2)", "Waves", "Tide"]
    assert await user.load(file) == []
    assert (await get(chain, "palette", "Sea"))["colors"] == ["#ff0000"]
    assert (await get(chain, "picture", "Waves"))["data"]["colors"] == SEA["colors"]
    assert (await get(chain, "playlist", "Tide"))["entries"][0]["palette"] == "Sea (2)"


GOOD = SEA, LIGHT, picture("Logo", **image_data(drawing("rb", "g#")))
FILE = library_file(*GOOD)


async def test_a_file_from_windows_reads(add_panel, user):
    panel = await add_panel(2, 2)
    file = b"\xef\xbb\xbf" + FILE.replace(b"\n", b" \r\n\r\n").rstrip()
    assert await user.load(file, {"old": panel.light}) == ["Sea", "Logo"]


async def test_a_bad_file_is_refused_by_name_and_changes_nothing(hass, add_panel, user):
    panel = await add_panel(2, 2)
    before = await user.export()
    crowd = [picture(str(number), color="red") for number in range(100)]
    for file, refusal in [
        (b"", "not_a_library"),
        (b"\x89PNG\r\n", "not_a_library"),
        (b'{"map": [1, 2]}', "not_a_library"),
        (library_file(*GOOD, version=2), "library_from_newer_version"),
        (library_file(*GOOD, lines=4), "library_incomplete"),
        (library_file(*GOOD, lines=20_001), "library_too_large"),
        (FILE[:-9], "library_line_damaged"),
        (library_file(*GOOD, {"kind": "font", "name": "A"}), "library_line_damaged"),
        (library_file(*GOOD, picture("Odd", color="nope")), "STAIRS / Odd"),
        (library_file(*GOOD, playlist("Odd", "picture: None")), "unknown_entry"),
        (library_file(*GOOD, *crowd), "too_many_pictures"),
    ]:
        with pytest.raises(RefusedError, match=refusal) as error:
            await user.load(file, {"old": panel.light})
        assert "mine.jsonl" in error.value.args[1] or refusal == "too_many_pictures"
        assert await user.export() == before
        assert saved(panel) == []
        assert not list(Path(hass.config.path()).rglob("*.npz"))


async def test_a_full_disk_changes_nothing(chain, user):
    before = await user.export()
    with full_disk(), pytest.raises(RefusedError, match="library_not_saved"):
        await user.load(library_file(SEA, LIGHT, picture("Red", color="red")))
    assert await user.export() == before


async def test_a_file_may_be_larger_than_a_websocket_message(add_panel, user):
    panel = await add_panel(2, 2)
    noise = np.random.default_rng(0).integers(256, size=(1000, 600, 3), dtype="u1")
    data = image_data(Image.fromarray(noise))
    file = library_file(LIGHT, picture("A", **data), picture("B", **data))
    assert await user.load(file, {"old": panel.light}) == ["A", "B"]
    assert len(await user.export()) > 4 << 20


async def test_one_imports_images_are_counted_together(add_panel, user, monkeypatch):
    panel = await add_panel(2, 2)
    monkeypatch.setattr(pictures, "MAX_CELLS_A_CALL", 7)
    file = library_file(*GOOD, picture("Other", **image_data(drawing("rr", "rr"))))
    with pytest.raises(RefusedError, match="too_many_new_images"):
        await user.load(file, {"old": panel.light})
    assert saved(panel) == []


async def test_an_export_names_what_it_lacks(hass, add_chain, user):
    await hass.config_entries.async_unload((await add_chain("Eaves")).entry.entry_id)
    assert json.loads(await user.export())["left_out"] == ["Eaves"]


async def test_a_guest_reaches_only_the_lights_that_they_control(
    chain, add_chain, sign_in, guest, hass_read_only_access_token
):
    eaves = await add_chain("Eaves")
    await save(chain, "picture", "Private", data={"color": "red"})
    await save(eaves, "picture", "Theirs", data={"color": "red"})
    user = await sign_in(hass_read_only_access_token)
    await guest.allow(read=[chain.light])
    refused = await user.http.get("/api/pixel_chain/library")
    assert refused.status == 403
    assert (await refused.json())["translation_key"] == "no_light_to_export"
    with pytest.raises(RefusedError, match="unauthorized"):
        await user.load(library_file(SEA), {})
    await guest.allow(read=[chain.light], control=[eaves.light])
    assert await user.ask("lights") == [{"entity_id": eaves.light, "name": "Eaves"}]
    file = await user.export()
    assert b"Theirs" in file
    assert b"Private" not in file
    for attempt in (
        user.rename(chain.light, "picture", "Private", "Mine"),
        user.copy(chain.light, "picture", "Private", eaves.light),
        user.copy(eaves.light, "picture", "Theirs", chain.light),
        user.load(file, {eaves.entry.entry_id: chain.light}),
    ):
        with pytest.raises(RefusedError, match="unauthorized"):
            await attempt
    assert saved(chain) == ["picture: Private"]
