"""Palettes in the forms that sites and editors hand out."""

import json

from homeassistant.exceptions import ServiceValidationError
import pytest

from custom_components.pixel_chain.parsing.palettes import parse_palette

THREE = ((255, 0, 0), (0, 128, 255), (17, 17, 17))
GIMP = """GIMP Palette
Name: Three 1 2 3
Columns: 3
# 9 9 9
255   0   0\tRed
  0 128 255\tSky, no. 2

 17  17  17
"""
FILES = {
    "list": "red\n#0080FF\n17, 17, 17\n",
    "hex": "ff0000\n0080ff\n111111\n",
    "gimp": GIMP,
    "lospec": "GIMP Palette\n#Palette Name: Three\n#Colors: 3\n"
    "255\t0\t0\tff0000\n0\t128\t255\t0080ff\n17\t17\t17\t111111\n",
    "aseprite": "GIMP Palette\nChannels: RGBA\n#\n"
    "255 0 0 255 Untitled\n0 128 255 255 Untitled\n17 17 17 255 Untitled\n",
    "jasc": "JASC-PAL\n0100\n3\n255 0 0\n0 128 255\n17 17 17\n",
    "paint.net": ";paint.net Palette File\n;3\nFFff0000\nFF0080ff\nFF111111\n",
    "link": "https://coolors.co/ff0000-0080ff-111111\n",
    "shared link": "coolors.co/palette/FF0000-0080FF-111111/?ref=a\n",
    "end of a link": "ff0000-0080ff-111111",
    "old style sheet": "/* Exported Palette - coolors.co/ff0000-0080ff-111111 */\n"
    "/* HSL */\n$color1: hsla(1%, 99%, 50%, 1);\n",
    "style sheet": "/* CSS HEX */\n--red: #ff0000ff; /* a */\n--sky: #0080ffff;\n"
    "--coal: #111111ff;\n\n/* SCSS HEX */\n$red: #ff0000ff;\n$sky: #0080ffff;\n"
    "$coal: #111111ff;\n/* SCSS Gradient */\n$top: linear-gradient(0deg, #ff0000ff);",
    "variables": ":root {\n--a: hsla(0, 100%, 50%, 1);\n--b: rgba(0, 128, 255, 0.5);\n"
    "--c: #111 }",
    "code": "/* CSV */\nff0000,0080ff,111111\n\n/* With # */\n#f00, #0080ff, #111",
}


@pytest.mark.parametrize("text", FILES.values(), ids=FILES)
def test_a_palettes_text_however_it_was_saved(text):
    for saved in (
        text,
        [text],
        "\ufeff" + text.replace("\n", "\r\n"),
        text.replace("\n", "\r"),
        "\n  " + text.replace("\n", " \n  "),
    ):
        assert parse_palette("colors", saved) == THREE


def test_lists_and_single_colours():
    assert parse_palette("colors", ["red, #0080ff", [17, 17, 17]]) == THREE
    assert parse_palette("colors", [255, 0, 0]) == THREE[:1]
    assert parse_palette("colors", ["warm white"] * 16) == ((255, 167, 87),) * 16


# The expected colours are what WLED's own gradient loader gave, compiled for a PC.
@pytest.mark.parametrize(
    ("stops", "expected"),
    [
        (
            [0, "FF0000", 255, "0000ff80"],
            (
                "ff0000 ee0011 dd0022 cc0033 bb0044 aa0055 990066 880077 "
                "770088 660099 5500aa 4400bb 3300cc 2200dd 1100ee 0000ff"
            ),
        ),
        (
            [0, "ff0000", 100, "ff0000", 101, "ffffff", 103, "00c800", 255, "00005a"],
            (
                "ff0000 ff0000 ff0000 ff0000 ff0000 ff0000 ff0000 ff0000 "
                "ffffff 00c800 00a60f 00851e 00642d 00423c 00214b 00005a"
            ),
        ),
        (
            [40, 0, 255, 0, 128, 0, 0, 255],
            (
                "00ff00 00df1f 00bf3f 009f5f 007f7f 005f9f 003fbf 001fdf "
                "0000ff 0000ff 2a2aff 5555ff 7f7fff aaaaff d4d4ff ffffff"
            ),
        ),
    ],
)
def test_a_wled_palette_is_sampled_as_wled_does(stops, expected):
    mapping = {"palette": stops}
    commented = "// mine\r\n" + json.dumps(mapping, indent=1).replace(",", ", // x", 1)
    for value in (mapping, [mapping], json.dumps(mapping), commented):
        colors = parse_palette("colors", value)
        assert [bytes(color).hex() for color in colors] == expected.split()


@pytest.mark.parametrize(
    ("value", "cause"),
    [
        *(
            (empty, "holds no colors")
            for empty in (None, "", " \n", [], "GIMP Palette")
        ),
        *((junk, "1 to 256") for junk in (True, 112233, 1.5, ["red"] * 10**6)),
        (["red"] * 257, "has 257 colors, but a palette holds 1 to 256"),
        ("GIMP Palette\n" + "1 2 3 Untitled\n" * 257, "has 257 colors"),
        ("red," * 10**6, "longer than 50000 characters"),
        (GIMP.replace("\n", " "), "line 1 .* line breaks"),
        (GIMP + "1 2\n", "line 9 "),
        (GIMP + "1 2 300\n", "position 4"),
        ("red, bleu", "'bleu' at position 2"),
        ("#ff0000ff, #80ff0000", "position 1"),
        (["red", [0, 0, 255, 255]], "position 2 has a fourth number"),
        (["coolors.co/ff0000-0000ff", "red"], "position 1"),
        ("https://lospec.com/palette-list/three", "links are not opened"),
        ("coolors.co/ff0000-0000f", "links are not opened"),
        ("--a: #ff0000; --gap: 4px;", "'4px' at position 2"),
        ({"map": [1, 2]}, "not a WLED palette"),
        ('{"palette": [0, "ff0000"', "not a WLED palette"),
        ('{"palette":' + "[" * 19000, "not a WLED palette"),
        ({"palette": [0, "ff0000"] * 19}, "2 to 18 stops"),
        ({"palette": [0, "ff0000", 255, 576]}, "stop 2 "),
        ({"palette": [0, "ff0000", 255, "0000ff", 9]}, "stop 3 "),
        ({"palette": [9, 1, 2, 3, 8, 1, 2, 3]}, "stop 2 .* rising order"),
        ({"palette": [0, 1, 2, 3, 255, 1, 2, 256]}, "stop 2 "),
    ],
    ids=lambda value: repr(value)[:30],
)
async def test_refusals_name_their_cause(chain, value, cause):
    with pytest.raises(ServiceValidationError, match=f"^colors.*{cause}") as refusal:
        parse_palette("colors", value)
    assert len(str(refusal.value)) < 400


LONG = tuple((n, 255 - n, 7) for n in range(256))


@pytest.mark.parametrize(
    ("head", "line"),
    [
        ("GIMP Palette\nChannels: RGBA\n#\n", "{:3} {:3} {:3} 255\tUntitled"),
        ("GIMP Palette\n#Palette Name: All\n", "{0}\t{1}\t{2}\t{0:02x}{1:02x}{2:02x}"),
        ("JASC-PAL\n0100\n256\n", "{} {} {}"),
        (";paint.net Palette File\n;Colors: 256\n", "FF{:02x}{:02x}{:02x}"),
        ("", "{:02x}{:02x}{:02x}"),
        ("", "--color-{0}: rgba({0}, {1}, {2}, 1);"),
    ],
    ids=["Aseprite", "Lospec", "JASC", "Paint.NET", "hex", "style sheet"],
)
def test_a_file_of_256_colours(head, line):
    text = head + "".join(line.format(*color) + "\r\n" for color in LONG)
    assert parse_palette("colors", text) == LONG
