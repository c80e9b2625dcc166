"""Damaged files and texts are refused with a message, or give something usable."""

import base64
from contextlib import suppress
from io import BytesIO
import json

from hypothesis import given, strategies as st
import numpy as np
from PIL import Image, ImageFont
import pytest

from custom_components.pixel_chain.engine.chain.library import Library
from custom_components.pixel_chain.engine.chain.maps import Gaps, Grid, unpack_map_file
from custom_components.pixel_chain.engine.chain.stored import pack_tuning
from custom_components.pixel_chain.engine.chain.tuning import Tuning
from custom_components.pixel_chain.engine.effects.canvas import Plane
from custom_components.pixel_chain.engine.effects.displays import Text
from custom_components.pixel_chain.messages import InvalidInputError
from custom_components.pixel_chain.parsing.colors import parse_colors
from custom_components.pixel_chain.parsing.files import NamedFile
from custom_components.pixel_chain.parsing.image_headers import read_header
from custom_components.pixel_chain.parsing.images import Fit, read_image
from custom_components.pixel_chain.parsing.library_file import read_library
from custom_components.pixel_chain.parsing.maps import parse_map_file
from custom_components.pixel_chain.parsing.palettes import parse_palette
from custom_components.pixel_chain.parsing.pictures import read_picture, unwrap_picture
from custom_components.pixel_chain.parsing.ranges import parse_separate_ranges
from custom_components.pixel_chain.parsing.text import (
    check_glyphs,
    draw_text,
    read_text,
)
from tests.displays.font_files import bdf
from tests.displays.test_fonts import GLYPHS
from tests.properties.runs import examples
from tests.support.displays import drawn_on
from tools.bench.oversized import gif, lettered, png, saved

pytestmark = [
    pytest.mark.filterwarnings("error::RuntimeWarning"),
    # Pillow warns of damaged metadata.
    pytest.mark.filterwarnings("ignore::UserWarning"),
]

PANEL = Plane.filled(9, 7)
WORDS = [
    *"[]{}()<>,;:=\"'/\\|#-.\n\t 019²٣，“\0\ufeff",
    *("-1", "1e999", "NaN", "null", "true", "9" * 30, "/*", "//", "&#0;", "rgb"),
]
INSERTS = st.sampled_from([each.encode() for each in WORDS]) | st.binary(max_size=4)
EDITS = st.tuples(st.integers(0, 9999), st.sampled_from([None, 0, 1, 3, 999]), INSERTS)


def damaged(*samples):
    """Replace a few runs of bytes. With no length given, the size stays."""

    def edit(content, edits):
        for place, length, insert in edits:
            at = place % (len(content) + 1)
            end = at + (len(insert) if length is None else length)
            content = content[:at] + insert + content[end:]
        return content

    contents = [each.encode() if isinstance(each, str) else each for each in samples]
    return st.builds(edit, st.sampled_from(contents), st.lists(EDITS, max_size=3))


def texts(*samples):
    return damaged(*samples).map(lambda content: content.decode(errors="ignore"))


@examples(200)
@given(
    damaged(
        '// mine\n{"width": 3, "height": "2", /* rows */ "map": [4, 0, -1, 1, 3, 2,]}',
        '{"map": [[4, 0], [1, 3]]}'.encode("utf-16"),
        "[1, -1, 0, 1]",
        '<?xml version="1.0"?><custommodel CustomModel="5,1,;2,4,3"/>',
        '<models><custommodel CustomModelCompressed="1,0,1;2,1,0,0;1,3,3"/></models>',
    )
)
def test_maps(content):
    with suppress(InvalidInputError):
        file = unpack_map_file(parse_map_file(content).pack())
        columns = 1 if isinstance(file, Gaps) else 0
        places = file.place(file.needs(), Grid(columns=columns))
        assert len(set(places.leds.tolist())) == len(places.leds) > 0
        assert 0 <= places.cells.min() <= places.cells.max()
        assert places.cells.max() < places.width * places.height <= 2 * 10**6


@examples(200)
@given(
    damaged(
        png(3, 2),
        png(3, 2, frames=3),
        gif(3),
        saved("PNG", "P", (3, 2), transparency=0),
        saved("JPEG", "RGB", (9, 5)),
        saved("JPEG", "CMYK", (9, 5), progressive=True),
        saved("WEBP", "RGBA", (3, 2)),
    ),
    st.sampled_from(Fit),
)
def test_images(content, fit):
    with suppress(InvalidInputError):
        reel = read_image(NamedFile("path", "a", content), (4, 3), fit)
        assert reel.frames.shape == (len(reel.ends), 3, 3, 4)
        assert (np.diff(reel.ends, prepend=0) > 0).all()
        # What was checked is no less than what was decoded.
        header = read_header(content)
        with Image.open(BytesIO(content)) as image:
            image.seek(len(reel.ends) - 1)
            assert image.width <= header.width and image.height <= header.height


@examples(20)
@given(*[st.integers(1, 900)] * 2, *[st.integers(1, 40)] * 2)
def test_an_image_in_strips_is_what_pillow_makes_of_the_whole(width, height, x, y):
    noise = np.random.default_rng(0).integers(256, size=(height, width, 3), dtype="u1")
    (image := Image.fromarray(noise)).save(file := BytesIO(), "PNG", compress_level=0)
    reel = read_image(NamedFile("path", "a", file.getvalue()), (x, y), Fit.STRETCH)
    whole = np.asarray(image.resize((x, y), Image.Resampling.BOX), int)
    assert abs(reel.frames[0].transpose(1, 2, 0) - whole).max() <= 1


BITMAP_FONT = bdf(GLYPHS | {"H": GLYPHS["中"]})


# Few, as each starts a process.
@examples(12)
@given(damaged(BITMAP_FONT, ImageFont.load_default(10).font_bytes))
def test_fonts(content):
    with suppress(InvalidInputError):
        file = NamedFile("font", "a", content)
        text = draw_text(Text("HH"), [PANEL], file, {})[PANEL]
        assert text.lettering is None or 0 < text.lettering.height <= PANEL.height
        assert drawn_on(PANEL, text, 1.5).shape == (1, 63)
        assert Text.unpack(pack_tuning(Tuning(display=text))) == text


FILM = f"data:image/png;base64,{base64.b64encode(png(2, 2, 2)).decode()}"
RUN = {"count": 2, "color": "#ff0000", "brightness": 9, "effect": "fire"}
PICTURES = [
    lettered(16, 4, 2),
    {"version": 1, "image": "a", "png": FILM, "groups": ["red", [1, 2, 3]]},
    {
        "text": "Hi",
        "cut_out": True,
        "groups": [RUN | {"segment": "A"}],
        "segments": {"A": {"speed": 50, "colors": ["red"], "background": "blue"}},
    },
]
VALUES = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.sampled_from(WORDS),
    lambda inner: st.lists(inner, max_size=4) | st.dictionaries(st.just("a"), inner),
    max_leaves=4,
)


def replaced(data, path, value):
    """Return JSON values with another where the numbers of a path lead."""
    if not path or not isinstance(data, dict | list):
        return value
    keys = list(data if isinstance(data, dict) else range(len(data)))
    key, data = keys[path[0] % len(keys)], data.copy()
    data[key] = replaced(data[key], path[1:], value)
    return data


@examples(200)
@given(
    texts(*map(json.dumps, PICTURES))
    | st.builds(
        replaced,
        st.sampled_from(PICTURES),
        st.lists(st.integers(0, 9), min_size=1, max_size=4),
        VALUES,
    )
)
def test_pictures(data):
    with suppress(InvalidInputError):
        for shared in read_picture(unwrap_picture(data), (1, 4), Library()).values():
            assert 0 <= shared.rows["owner"].max() < len(shared.tunings)
            for display in filter(None, (each.display for each in shared.tunings)):
                assert drawn_on(PANEL, display, 1.5).shape[1] in {1, 63}


@examples(200)
@given(
    texts(
        "red, #0f0; [1, 2, 3]\nrgb(1.5, 2, 3)\t2700K 0 0 0",
        "GIMP Palette\nName: a\n1 2 3 b\n",
        '{"palette": [0, "ff0000", 255, "0000ff"]}',
        '{"palette": [0, 1, 2, 3, 255, 4, 5, 6]}',
        "--a: hsl(120, 50%, 50%); /* b */ $c: rgba(1, 2, 3, 0.5);",
        "https://coolors.co/1a5493-ffad05",
    )
    | VALUES
)
def test_colours_and_palettes(value):
    with suppress(InvalidInputError):
        rgbw, kelvin = parse_colors("colors", value, 4)
        assert rgbw.shape == (len(kelvin), 4) and len(kelvin)
    with suppress(InvalidInputError):
        assert {len(bytes(each)) for each in parse_palette("colors", value)} == {3}


@examples(100)
@given(texts("1-22, 47 – 26; 51..72 and 80"))
def test_ranges(text):
    with suppress(InvalidInputError):
        ranges = parse_separate_ranges("ranges", text, 99)
        lights = [light for each in ranges for light in each.lights(99).tolist()]
        assert len(set(lights) & set(range(99))) == len(lights)


@examples(100)
@given(
    st.text(st.characters(max_codepoint=0x2200), max_size=4)
    | texts("Ég\nß ½")
    | VALUES,
    st.integers(1, 40),
    st.integers(5, 40),
)
def test_texts(value, width, height):
    with suppress(InvalidInputError):
        text = Text(check_glyphs("text", read_text("text", value)))
        assert drawn_on(Plane.filled(width, height), text, 1.5).shape == (
            1,
            width * height,
        )


LIBRARY = [
    {"format": "pixel_chain_library", "version": 1, "lines": 3},
    {"kind": "palette", "name": "Sea", "colors": ["#008080"]},
    {
        "kind": "light",
        "id": "a",
        "name": "Sign",
        "panel": {"width": 2, "height": 2, "cells": [0, 1, -1, 2]},
    },
    {"kind": "picture", "light": "a", "name": "Flag", "data": {"color": "red"}},
]


def as_lines(values):
    return "\n".join(map(json.dumps, values)).encode()


@examples(200)
@given(
    damaged(as_lines(LIBRARY))
    | st.builds(
        replaced,
        st.just(LIBRARY),
        st.lists(st.integers(0, 9), min_size=1, max_size=4),
        VALUES,
    ).map(as_lines)
)
def test_libraries(content):
    with suppress(InvalidInputError):
        file = read_library("a", BytesIO(content))
        items = list(file.of_home)
        for light in file.lights.values():
            items += light.items
            if panel := light.panel:
                assert 0 <= panel.cells.max() < panel.width * panel.height
        assert len(items) + len(file.lights) == 3
        assert all(str(item.fields()["name"]).strip() == item.name for item in items)
