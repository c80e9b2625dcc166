"""Maps that are uploaded through the dialogs."""

import json

from aiohttp import FormData
from homeassistant.setup import async_setup_component
import pytest

from tests.support.chain import DARK, DOMAIN, RED
from tests.support.dialog import Dialog

# Cell by cell: a hole at the top right, and the wire in no order.
LEDMAP = '{"n": "Café", "width": 3, "height": 2,\n"map": [4, 0, -1,\n1, 3, 2]}\n'
XMODEL = '<custommodel name="Café" parm1="9" parm2="9" CustomModel="5,1,;2,4,3"/>'
COMPRESSED = '<custommodel CustomModel="1" CustomModelCompressed="{}"/>'
CELLS = [(1, 0), (0, 1), (2, 1), (1, 1), (0, 0)]


@pytest.fixture
async def upload(hass, hass_client, add_chain, clock):
    with clock.running():
        for domain in ("file_upload", DOMAIN):
            assert await async_setup_component(hass, domain, {})
        client = await hass_client()

    async def send(content):
        form = FormData()
        content = content.encode() if isinstance(content, str) else content
        form.add_field("file", content, filename="map.json")
        with clock.running():
            answer = await client.post("/api/file_upload", data=form)
            return (await answer.json())["file_id"]

    return send


@pytest.fixture
async def chain(upload, add_chain):
    return await add_chain(length=6)


async def lines_of(chain, spread):
    """Return each group's place in a wipe from dim to bright; None if left dark."""
    await chain.set_options(spread=spread)
    await chain.call(
        "pixel_chain.play", effect="wipe_in", colors=["#200000", "#ff0000"]
    )
    await chain.clock.advance(2)
    await chain.next_frame()
    reds = sorted(set(chain.shown) - {DARK})
    return [None if color == DARK else reds.index(color) for color in chain.shown]


async def cells_of(chain):
    columns, rows = await lines_of(chain, "columns"), await lines_of(chain, "rows")
    return [None if x is None else (x, y) for x, y in zip(columns, rows, strict=True)]


@pytest.mark.parametrize(
    "content",
    [
        LEDMAP,
        LEDMAP.replace("\n", "\r\n").encode("utf-8-sig"),
        LEDMAP.encode("utf-16"),
        LEDMAP.encode("cp1252"),
        f"```json\n{LEDMAP}```",
        '// mine\n{"n": "a//b", "width": "3", /* rows */ "map": [4,0,65535,1,3,2.0,],}',
        "{“height”：2，“map”：[4，0，-1，1，3，2]}",
        '{"map": [[4, 0, -1], [1, 3, 2]]}',
        XMODEL,
        f'<?xml version="1.0" encoding="UTF-16"?>\r\n{XMODEL}'.encode("utf-16"),
        '<models><model DisplayAs="Custom" CustomModel="5,1,;2,4,3"/></models>',
        COMPRESSED.format("1,0,1;2,1,0;3,1,2;4,1,1,0;5,0,0"),
        # An LED that fills three cells stands in the middle one.
        COMPRESSED.format("1,0,0;1,0,1;1,0,2;2,1,0;3,1,2;4,1,1;5,0,0"),
    ],
    ids=lambda content: ascii(content)[:30],
)
async def test_a_file_is_read_however_it_was_saved(chain, upload, content):
    await chain.set_options(shape={"map_file": await upload(content)})
    assert await cells_of(chain) == [*CELLS, None]
    assert "spiral" in chain.attributes()["effect_list"]


async def test_a_map_is_kept_until_it_is_removed(hass, chain, upload):
    await chain.set_options(shape={"map_file": await upload(LEDMAP)})
    assert "map_file" not in chain.entry.options
    await chain.set_options(max_fps=30)
    await chain.reload()
    assert await cells_of(chain) == [*CELLS, None]
    dialog = await Dialog.options(hass, chain.entry, "shape")
    *_, form = await dialog.pages("map_file")
    assert "5 LEDs on 3 × 2" in form["description_placeholders"]["map"]
    await chain.set_options(shape="line")
    assert "spiral" not in chain.attributes()["effect_list"]


async def test_the_ruler_tries_a_map_that_is_then_saved(hass, chain, upload):
    mirrored = await upload('{"width": 3, "map": [5, 4, 3, 2, 1, 0]}')
    form = await chain.try_options(map_file=mirrored, show_ruler=True)
    assert chain.shown[3:] == [(0, 255, 0)] * 3
    assert "map" not in chain.entry.options
    await Dialog(hass.config_entries.options, form).answer(show_ruler=False)
    assert await cells_of(chain) == [(2, 1), (1, 1), (0, 1), (2, 0), (1, 0), (0, 0)]


async def test_a_map_passes_over_unused_groups(chain, upload):
    await chain.set_options(shape={"map_file": await upload(LEDMAP), "unused": "2"})
    assert await cells_of(chain) == [CELLS[0], None, *CELLS[1:]]


async def test_a_shorter_chain_keeps_what_is_left_of_its_map(chain, upload):
    await chain.set_options(shape={"map_file": await upload(LEDMAP)})
    await chain.reconfigure(length=3)
    await chain.set_options(max_fps=30, spread="auto")
    await chain.turn_on(effect="plasma")
    assert DARK not in chain.shown


@pytest.mark.parametrize("columns", [0, 2])
async def test_a_map_with_no_size_reorders_a_line(chain, upload, columns):
    await chain.set_options(columns=columns)
    await chain.set_options(shape={"map_file": await upload('{"map": [2, 0, 1]}')})
    assert await lines_of(chain, "auto") == [1, 2, 0, 3, 4, 5]
    assert "spiral" not in chain.attributes()["effect_list"]


async def test_gaps_build_on_the_grid(hass, chain, upload):
    gaps = await upload("[1, -1, 1,\n 0, 1, 1]")
    form = await chain.try_options(map_file=gaps, serpentine=True, columns=4)
    assert form["errors"] == {"columns": "gaps_need_columns"}
    await Dialog(hass.config_entries.options, form).answer(columns=3)
    assert await cells_of(chain) == [(0, 0), (2, 0), (2, 1), (1, 1), None, None]
    await chain.turn_on(rgb_color=RED)
    assert chain.shown == [RED, RED, RED, RED, DARK, RED]


async def test_a_segment_has_a_map_of_its_own(chain, upload):
    shape = {"map_file": await upload(XMODEL)}
    sign = await chain.add_segment("Sign", ranges="6-2", shape=shape)
    await chain.try_segment("Sign", ranges="6-2", subentry_id=chain.segment_id(sign))
    await chain.call("pixel_chain.play", sign, effect="wipe_in", colors=["red", "blue"])
    await chain.clock.advance(2)
    await chain.next_frame()
    _, top_left, middle, right, left, top_middle = chain.shown
    assert top_left == left != middle == top_middle != right
    assert "spiral" in chain.attributes(sign)["effect_list"]
    assert "spiral" not in chain.attributes()["effect_list"]


async def test_a_segments_columns_do_not_fold_a_map_with_no_size(chain, upload):
    sign = await chain.add_segment("Sign", 1, 6, columns=3)
    file = await upload('{"map": [5, 4, 3, 2, 1, 0]}')
    segment = chain.segment_id(sign)
    await chain.try_segment("Sign", 1, 6, map_file=file, subentry_id=segment)
    assert "spiral" not in chain.attributes(sign)["effect_list"]
    await chain.turn_on(sign, effect="wipe_in")
    await chain.clock.advance(0.5)
    assert chain.shown[0] == DARK != chain.shown[5]


async def test_a_segments_gaps_file_is_followed_by_its_wiring(chain, upload):
    refused = await chain.try_segment("Sign", 1, 6, shape="map_file")
    assert refused["errors"] == {"map_file": "no_map_file"}
    gaps = await upload("[1, -1, 1, 0, 1, 1]")
    refused = await chain.answer_segment(refused, map_file=gaps, columns=4)
    assert refused["errors"] == {"columns": "gaps_need_columns"}
    await chain.answer_segment(refused, columns=3)
    await chain.turn_on("light.sign", rgb_color=RED)
    assert chain.shown == [RED, RED, DARK, RED, RED, RED]


@pytest.mark.parametrize(
    ("content", "error", "named"),
    [
        (b"\x89PNG\r\n\x1a\n", "map_unknown", {}),
        (" ", "map_unknown", {}),
        ('{"palette": [0, "ff0000"]}', "map_unknown", {}),
        ("<html></html>", "map_unknown", {}),
        ('{"map": [0,\n1\n2]}', "map_damaged", {"line": "3"}),
        (XMODEL[:-9], "map_damaged", {"line": "1"}),
        ("[" * 100_000, "map_damaged", {}),
        ('{"map": [0, 1.5]}', "map_invalid_item", {"position": "2"}),
        ('{"map": [0, 1, true]}', "map_invalid_item", {"position": "3"}),
        ('{"map": [1e30]}', "map_invalid_item", {"position": "1"}),
        (XMODEL.replace("4", "x"), "map_invalid_item", {"position": "5"}),
        ('{"map": [0, 1, 0]}', "map_led_twice", {"led": "0", "second": "3"}),
        ('{"map": [-1, -1]}', "map_empty", {}),
        ('{"map": [0, 1, 2], "width": 1, "height": 2}', "map_invalid_size", {}),
        ('{"map": [0], "width": 9999, "height": 9999}', "map_too_many_cells", {}),
        (
            '<custommodel CustomModelCompressed="1,9999,9999"/>',
            "map_too_many_cells",
            {},
        ),
        (
            json.dumps({"map": [*range(7)]}),
            "map_needs_more",
            {"needs": "7", "max": "6"},
        ),
        (f'<custommodel CustomModel="{";" * 2**20}"/>', "map_too_many_cells", {}),
        ('<matrixmodel parm1="2"/>', "map_not_custom", {}),
        ('<custommodel CustomModel="1,2|3,4"/>', "map_not_flat", {}),
        (f'<!DOCTYPE a [<!ENTITY b "c">]>{XMODEL}', "map_has_doctype", {}),
        (" " * 8_000_001, "map_file_too_large", {}),
    ],
    ids=lambda value: ascii(value)[:24],
)
async def test_a_wrong_file_is_refused_with_the_cause(
    chain, upload, content, error, named
):
    form = await chain.try_options(shape={"map_file": await upload(content)})
    assert form["errors"] == {"map_file": error}
    assert form["description_placeholders"].items() >= named.items()
    assert chain.entry.options == {"gamma": 1.0}


@pytest.mark.parametrize(
    ("shape", "error"),
    [
        ({"columns": 7}, "whole_number_out_of_range"),
        ({"columns": 6, "unused": "1"}, "too_many_columns"),
        ({"columns": 4, "wired_in": "columns"}, "uneven_columns"),
        ({"map_file": "0" * 32}, "upload_lost"),
    ],
)
async def test_a_grid_that_does_not_fit_is_refused(chain, shape, error):
    assert [*(await chain.try_options(**shape))["errors"].values()] == [error]


async def test_unused_groups_must_leave_a_segments_map_enough(chain, upload):
    await chain.add_segment("Star", 1, 6, shape={"map_file": await upload(LEDMAP)})
    refused = await chain.try_options(unused="2-3")
    assert refused["errors"] == {"unused": "unused_spoils_map"}
    assert refused["description_placeholders"]["name"] == "Star"
    await chain.set_options(unused="2")


@pytest.mark.parametrize(
    ("length", "names"), [(4, "Stairs, Star,"), (7, "Stairs,"), (9, None)]
)
async def test_a_new_length_names_the_maps_that_it_spoils(
    hass, chain, upload, length, names
):
    await chain.set_options(columns=3, wired_in="columns")
    await chain.add_segment("Star", 1, 6, shape={"map_file": await upload(LEDMAP)})
    dialog = await Dialog.open(hass, "reconfigure", entry_id=chain.entry.entry_id)
    await dialog.go_to("confirm", length=length)
    _, found, rest = (await dialog.text()).partition("suit the map of ")
    assert (rest.partition("**")[0] if found else None) == names


async def test_a_refused_file_can_be_left_out(hass, chain, upload):
    await chain.set_options(map_file=await upload(LEDMAP))
    form = await chain.try_options(map_file=await upload("no map"))
    await Dialog(hass.config_entries.options, form).submit()
    assert await cells_of(chain) == [*CELLS, None]
