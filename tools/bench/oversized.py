"""Files and data at each reader's limit and far beyond it, for benchmark and tests."""

import base64
from collections.abc import Callable
from io import BytesIO
import json
import struct
from typing import Any, Final, Literal, NamedTuple
import zlib

from PIL import ExifTags, Image, ImageFont

LONG_TEXT: Final = ("The quick brown fox jumps over the lazy dog. " * 23)[:1000]


class Sample(NamedTuple):
    """Something that a user gives, and the key of its refusal if it has one."""

    kind: Literal[
        "image", "picture", "library", "font", "map", "colors", "palette", "text"
    ]
    make: Callable[[], Any]
    refusal: str | None = None


def _chunk(kind: bytes, data: bytes = b"") -> bytes:
    body = kind + data
    return len(data).to_bytes(4) + body + zlib.crc32(body).to_bytes(4)


def png(width: int, height: int, frames: int = 1, more: bytes = b"") -> bytes:
    """Return a clear RGBA image. Pixels beyond any limit are left out."""
    packer, row = zlib.compressobj(1), bytes(min(4 * width + 1, 10**6))
    rows = height if width * height <= 25 * 10**6 and max(width, height) < 10**5 else 1
    data = b"".join(packer.compress(row) for _ in range(rows)) + packer.flush()
    parts = [_chunk(b"IHDR", struct.pack(">2I5B", width, height, 8, 6, 0, 0, 0)), more]
    if frames == 1:
        parts.append(_chunk(b"IDAT", data))
    else:
        parts.append(_chunk(b"acTL", struct.pack(">2I", frames, 0)))
        for frame in range(frames):
            # Each is blended in and then cleared, which takes the most copies.
            number = max(2 * frame - 1, 0)
            control = struct.pack(">5I2H2B", number, width, height, 0, 0, 1, 9, 1, 1)
            parts.append(_chunk(b"fcTL", control))
            kind = b"fdAT" + (number + 1).to_bytes(4) if frame else b"IDAT"
            parts.append(_chunk(kind[:4], kind[4:] + data))
    return b"".join([b"\x89PNG\r\n\x1a\n", *parts, _chunk(b"IEND")])


def gif(frames: int, last_side: int = 1) -> bytes:
    """Return frames of one pixel. The last may claim more."""

    def frame(side: int) -> bytes:
        place = struct.pack("<4HB", 0, 0, side, side, 0)
        return bytes.fromhex("21f904090a0000002c") + place + bytes.fromhex("0202440100")

    screen = b"GIF89a\x01\x00\x01\x00\x80\x00\x00" + bytes(6)
    return screen + frame(1) * (frames - 1) + frame(last_side) + b";"


def saved(kind: str, mode: str, size: tuple[int, int], **options: Any) -> bytes:
    """Return a grey image that Pillow wrote, lying on its side as phones' photos do."""
    exif, content = Image.Exif(), BytesIO()
    exif[ExifTags.Base.Orientation] = 6
    Image.new(mode, size, "gray").save(content, kind, exif=exif, **options)
    return content.getvalue()


def _with_shared_tags(kind: str) -> bytes:
    """Return an image whose 5,000 EXIF tags each claim the same 60 kB."""
    tags = (struct.pack("<2H2I", 1000 + each, 7, 60_000, 8) for each in range(5000))
    exif = b"Exif\0\0II*\0" + struct.pack("<IH", 8, 5000) + b"".join(tags) + bytes(4)
    Image.new("RGB", (8, 8)).save(content := BytesIO(), kind, exif=exif)
    return content.getvalue()


def _jpeg_claiming(side: int, *, scanned: int = 3) -> bytes:
    """Return a JPEG's headers alone. Its first scan has so many of three channels."""
    frame = struct.pack(">HB2HB", 17, 8, side, side, 3) + b"\1\x11\0\2\x11\0\3\x11\0"
    scan = struct.pack(">HB", 6 + 2 * scanned, scanned) + bytes(2 * scanned + 3)
    return b"\xff\xd8\xff\xc0" + frame + b"\xff\xda" + scan


def _webp_claiming(side: int) -> bytes:
    return b"RIFF\0\0\0\0WEBPVP8L\0\0\0\0/" + struct.pack("<I", (side - 1) * 0x4001)


def picture(*segments: dict[str, Any]) -> dict[str, Any]:
    """Return a picture's data, with the first of these on the picture's own view."""
    effect = "image" if "png" in segments[0] else "text"
    others = {f"Part {number}": each for number, each in enumerate(segments[1:])}
    return {**segments[0], "groups": [{"effect": effect}], "segments": others}


def _films(count: int) -> dict[str, Any]:
    films = (png(1000, 1000 - each, 16) for each in range(min(count, 4)))
    urls = [f"data:image/png;base64,{base64.b64encode(f).decode()}" for f in films]
    # Those that are never reached need no frames of their own.
    return picture(*({"png": url} for url in urls + [urls[0][:99]] * (count - 4)))


def lettered(width: int, height: int, count: int = 1) -> dict[str, Any]:
    """Return a picture's data with so many texts in the user's font."""
    bits = base64.b64encode(zlib.compress(b"\xaa" * (width * height // 8))).decode()
    lettering = {"width": width, "height": height, "bits": bits}
    return picture(*[{"text": "Hi", "lettering": lettering}] * count)


def _runs(count: int) -> str:
    run = {"count": 1, "color": "#102030", "brightness": 9, "effect": "fire"}
    return json.dumps({"groups": [run] * count})


def library(*pictures: str) -> bytes:
    """Return a library's file, with these texts as the data of one light's pictures."""
    header = {"format": "pixel_chain_library", "version": 1, "lines": len(pictures) + 1}
    lines = [json.dumps(header), '{"kind": "light", "id": "sample", "name": "Sample"}']
    start = '{"kind": "picture", "light": "sample", "name": "Sample", "data": '
    return "\n".join([*lines, *(f"{start}{each}}}" for each in pictures)]).encode()


def _bdf(glyphs: int, side: int = 16) -> bytes:
    """Return a font of so many glyphs, of which the first may claim a large size."""
    head = (
        "STARTFONT 2.1\nFONT test\nSIZE 16 72 72\nFONTBOUNDINGBOX 16 16 0 0\n"
        "STARTPROPERTIES 5\nPIXEL_SIZE 16\nFONT_ASCENT 16\nFONT_DESCENT 0\n"
        'CHARSET_REGISTRY "ISO10646"\nCHARSET_ENCODING "1"\nENDPROPERTIES\n'
        f"CHARS {glyphs}\n"
    )
    drawn = (
        f"STARTCHAR u{code}\nENCODING {code}\nSWIDTH 1000 0\nDWIDTH {side} 0\n"
        f"BBX {side} 16 0 0\nBITMAP\n" + f"{code % 65536:04X}\n" * 16 + "ENDCHAR\n"
        for code in range(32, 32 + glyphs)
    )
    return (head + "".join(drawn) + "ENDFONT\n").encode()


def outline_font() -> bytes:
    """Return the TrueType font inside Pillow."""
    font = ImageFont.load_default(10)
    assert isinstance(font, ImageFont.FreeTypeFont)
    return font.font_bytes


def _swelling_woff(size: int) -> bytes:
    """Return a WOFF font whose one table inflates to this size."""
    packer = zlib.compressobj(1)
    data = b"".join(packer.compress(bytes(10**6)) for _ in range(size // 10**6))
    data += packer.flush()
    padded = data + bytes(-len(data) % 4)
    head = struct.pack(">4s2I2HI24x", b"wOFF", 65536, 64 + len(padded), 1, 0, 28 + size)
    return head + struct.pack(">4s4I", b"glyf", 64, len(data), size, 0) + padded


def _ledmap(cells: int, width: int = 1000, name: str = "") -> bytes:
    holes = ", -1" * (cells - 4)
    return f'{{"n": "{name}", "width": {width}, "map": [0, 1, 2, 3{holes}]}}'.encode()


def _xmodel(attribute: str, value: str) -> bytes:
    return f'<custommodel {attribute}="{value}"/>'.encode()


def _filled(unit: str, start: str = "") -> bytes:
    return (start + unit * (7_900_000 // len(unit.encode()))).encode()


_PIXELS: Final = "too_many_pixels"
_NO_IMAGE: Final = "not_an_image"
_NO_PICTURE: Final = "picture_data_expected"
_INTRICATE: Final = "map_too_intricate"
_NO_LIST: Final = "invalid_color_list"

# fmt: off
SAMPLES: Final = {
    "a PNG of 25 megapixels": Sample("image", lambda: png(5000, 5000)),
    "a PNG of 250 megapixels": Sample("image", lambda: png(16000, 16000), _PIXELS),
    "a PNG of 100 by 65,535": Sample("image", lambda: png(100, 65535)),
    "a PNG of 1 by 25,000,000": Sample(
        "image", lambda: png(1, 25_000_000), "image_too_long"),
    "a PNG of 2,000,000 chunks": Sample(
        "image", lambda: png(1, 1, more=_chunk(b"prIv") * 2_000_000), _NO_IMAGE),
    "an animated PNG of 5 megapixels": Sample("image", lambda: png(2500, 2000, 3)),
    "an animated PNG of 50 megapixels": Sample(
        "image", lambda: png(10000, 5000, 3), _PIXELS),
    "an animated PNG of 900 megapixels": Sample(
        "image", lambda: png(30000, 30000, 2), _PIXELS),
    "a photo of 80 megapixels": Sample(
        "image", lambda: saved("JPEG", "RGB", (10000, 8000))),
    "a photo of 800 megapixels": Sample(
        "image", lambda: _jpeg_claiming(28300), _PIXELS),
    "a progressive JPEG of 25 megapixels": Sample(
        "image",
        lambda: saved("JPEG", "RGB", (5000, 5000), progressive=True, subsampling=0)),
    "a JPEG of 79 megapixels in three scans": Sample(
        "image", lambda: _jpeg_claiming(8900, scanned=1), _PIXELS),
    "a WebP of 13 megapixels": Sample(
        "image", lambda: saved("WEBP", "RGBA", (4000, 3250), lossless=True, method=0)),
    "a WebP of 130 megapixels": Sample("image", lambda: _webp_claiming(11400), _PIXELS),
    "a JPEG with 300 MB of tags": Sample(
        "image", lambda: _with_shared_tags("JPEG"), _NO_IMAGE),
    "a PNG with 300 MB of tags": Sample("image", lambda: _with_shared_tags("PNG")),
    "a WebP with 300 MB of tags": Sample("image", lambda: _with_shared_tags("WEBP")),
    "a PNG with 31 MB of text": Sample(
        "image",
        lambda: png(1, 1, more=_chunk(
            b"iTXt", "a\0\0\0\0\0\N{FIRE}".encode() + b"x" * 31_000_000))),
    "a GIF of 2,000 frames": Sample("image", lambda: gif(2000)),
    "a GIF of 20,000 frames": Sample("image", lambda: gif(20000), "too_many_frames"),
    "a GIF that grows to 81 megapixels": Sample("image", lambda: gif(3, 9000), _PIXELS),
    "a picture with 32 megapixels of film": Sample("picture", lambda: _films(2)),
    "a picture with 320 megapixels of film": Sample(
        "picture", lambda: _films(20), "picture_too_large"),
    "four letterings of 64,000 by 64": Sample(
        "picture", lambda: lettered(64000, 64, 4)),
    "forty letterings of 64,000 by 64": Sample(
        "picture", lambda: lettered(64000, 64, 40), "picture_too_large"),
    "lettering of 256,000 by 1": Sample("picture", lambda: lettered(256_000, 1)),
    "lettering of 4,096,000 by 1": Sample(
        "picture", lambda: lettered(4_096_000, 1), "lettering_too_large"),
    "lettering of 1 by 4,096,000": Sample(
        "picture", lambda: lettered(1, 4_096_000), "lettering_too_large"),
    "a picture of 16,384 runs": Sample("picture", lambda: _runs(16384)),
    "a picture of 163,840 runs": Sample("picture", lambda: _runs(163840), _NO_PICTURE),
    "a picture of 2,000,000 lists": Sample(
        "picture", lambda: '{"groups": [' + "[]," * 2_000_000 + "[]]}", _NO_PICTURE),
    "a library with 16,384 runs": Sample("library", lambda: library(_runs(16384))),
    "a library with 32 megapixels of film": Sample(
        "library", lambda: library(json.dumps(_films(2)))),
    "a library of 30 MB of wide text": Sample(
        "library", lambda: library(*[f'"🎄{"x" * 15_000_000}"'] * 2), _NO_PICTURE),
    "a library of 40 MB": Sample(
        "library", lambda: library(" " * 40_000_000), "library_too_large"),
    "a library with a line of 2,000,000 lists": Sample(
        "library", lambda: library("[" + "[]," * 2_000_000 + "[]]"),
        "library_line_too_large"),
    "a library of 10,000,000 empty lines": Sample(
        "library", lambda: library() + b"\n" * 10**7, "library_too_large"),
    "1,000 characters in an outline font": Sample("font", outline_font),
    "a font of 32 MB": Sample("font", lambda: outline_font().ljust(32 << 20, b"\0")),
    "a bitmap font of 57,000 glyphs": Sample("font", lambda: _bdf(57000)),
    "a font with glyphs 16,000 wide": Sample(
        "font", lambda: _bdf(99, 16000), "not_a_font"),
    "a font that inflates to 320 MB": Sample(
        "font", lambda: _swelling_woff(320_000_000), "not_a_font"),
    "a ledmap of 1,000,000 cells": Sample("map", lambda: _ledmap(10**6, name="🎄")),
    "a ledmap of one line of 1,000,000": Sample("map", lambda: _ledmap(4, 10**6)),
    "a gaps file of 1,000,000 cells": Sample(
        "map", lambda: b"[1, 1, 0, 1" + b", -1" * (10**6 - 4) + b"]"),
    "a ledmap of 3,950,000 cells": Sample(
        "map", lambda: _filled("0,", "["), "map_too_many_cells"),
    "a ledmap of 10,000,000 cells": Sample(
        "map", lambda: _ledmap(10**7), "map_file_too_large"),
    "7.9 MB of lists as a map": Sample("map", lambda: _filled("[],", "["), _INTRICATE),
    "7.9 MB of one comment as a map": Sample(
        "map", lambda: _filled("x", "/*🎄"), "map_damaged"),
    "a model of 1,000,000 cells": Sample(
        "map", lambda: _xmodel("CustomModel", ";".join(["1," * 999 + "2"] * 1000))),
    "a model of 100,000,000 cells": Sample(
        "map", lambda: _xmodel("CustomModelCompressed", "1,9999,9999"),
        "map_too_many_cells"),
    "7.9 MB of nested XML": Sample("map", lambda: _filled("<a>"), _INTRICATE),
    "a long XML namespace, used 10,000 times": Sample(
        "map",
        lambda: "<a xmlns:n='{}'>{}</a>".format(
            "x" * 10**6, "".join(f"<n:t{each}/>" for each in range(10000))).encode(),
        "map_unknown"),
    "8,192 colours": Sample(
        "colors", lambda: "rgb(10.5, 20, 30)，red，" * 4096),
    "163,840 colours": Sample("colors", lambda: "red," * 163_840, _NO_LIST),
    "655 kB of brackets as colours": Sample(
        "colors", lambda: "[1," * 218_000, _NO_LIST),
    "brackets and stray numbers as colours": Sample(
        "colors", lambda: "[1," * 32_000 + "1," * 66_000, _NO_LIST),
    "65,000 lines of five numbers as colours": Sample(
        "colors", lambda: "\n1 1 1 1 1" * 65_000, _NO_LIST),
    "a palette file of 50,000 characters": Sample(
        "palette", lambda: "GIMP Palette\n1 2 3\n" + "#\n" * 24_990),
    "a palette file of 200,000 characters": Sample(
        "palette", lambda: "/*" * 100_000, "palette_text_too_long"),
    "1,000 wide characters": Sample("text", lambda: "Ⅷ" * 1000),
    "10,000 characters": Sample("text", lambda: LONG_TEXT * 10, "text_expected"),
}
# fmt: on
