"""What an image file claims of itself, read before Pillow opens it.

Pillow makes room for an animation's frame, and keeps every block of metadata, before
it tells their size. A damaged file raises `ValueError`, `LookupError` or
`struct.error`.
"""

from collections.abc import Iterator
from contextlib import suppress
from io import SEEK_CUR, BytesIO
import re
import struct
from typing import Final, NamedTuple

from ..engine.effects.displays.image import MAX_FRAMES

_PNG: Final = b"\x89PNG"
# A PNG of 32 MB usually has 4,000 chunks.
_MOST_BLOCKS: Final = 100_000
_PNG_TEXTS: Final = (b"tEXt", b"zTXt", b"iTXt")
_LONGEST_GIF_COMMENTS: Final = 100_000
# A camera's first directory of tags has under 64 kB.
_MOST_TAG_BYTES: Final = 2_000_000
_TAG_TYPES: Final = range(1, 19)
_EXIF_PREFIX: Final = re.compile(b"(?:Exif\0\0)*+")
_GIF_BLOCK: Final = re.compile(b"[!,;]")
_JPEG_SEGMENT: Final = re.compile(b"\xff([\xc0-\xcf\xda-\xfe])")
_JPEG_FRAMES: Final = frozenset(range(0xC0, 0xD0)) - {0xC4, 0xC8, 0xCC}
_JPEG_SEQUENTIAL: Final = (0xC0, 0xC1, 0xC9)
_JPEG_SCAN: Final = 0xDA
_JPEG_EXIF: Final = 0xE1
_JPEG_MPF: Final = 0xE2


class Header(NamedTuple):
    """An image's size, and what decides how much memory a pixel takes."""

    format: str
    width: int
    height: int
    # At least so many.
    frames: int = 1
    # The channels that a JPEG's decoder holds whole, as they come in several scans.
    held_channels: int = 0


def read_header(content: bytes) -> Header:
    """Read a PNG, GIF, JPEG or WebP file as far as its sizes."""
    if content.startswith(_PNG):
        return _png(content)
    if content.startswith(b"GIF8"):
        return _gif(content)
    if content.startswith(b"\xff\xd8"):
        return _jpeg(content)
    return _webp(content)


def without_png_texts(content: bytes) -> bytes:
    """Return a file less a PNG's texts, which Pillow would inflate and keep."""
    if not content.startswith(_PNG):
        return content
    whole, kept, at = memoryview(content), [], 0
    for kind, start, end in _png_chunks(content):
        if kind in _PNG_TEXTS:
            kept.append(whole[at:start])
            at = end
    return b"".join([*kept, whole[at:]]) if kept else content


def check_tags(exif: bytes) -> None:
    """Refuse tags that share their bytes many times over. Pillow copies each one's."""
    tiff = _EXIF_PREFIX.sub(b"", exif, count=1)
    order, claimed = "<" if tiff.startswith(b"II") else ">", 0
    # Pillow, too, reads tags only as far as they are whole.
    with suppress(struct.error):
        (at,) = struct.unpack_from(f"{order}I", tiff, 4)
        (tags,) = struct.unpack_from(f"{order}H", tiff, at)
        for start in range(at + 2, at + 2 + 12 * tags, 12):
            kind, values = struct.unpack_from(f"{order}2xHI", tiff, start)
            claimed += min(8 * values, len(tiff)) if kind in _TAG_TYPES else 0
    if claimed > _MOST_TAG_BYTES:
        raise ValueError("too many tags")


def _png_chunks(content: bytes) -> Iterator[tuple[bytes, int, int]]:
    """Yield each chunk's type, start and end."""
    end = 8
    for _ in range(_MOST_BLOCKS):
        if (kind := content[end + 4 : end + 8]) in {b"IEND", b""}:
            return
        start, end = end, end + 12 + int.from_bytes(content[end : end + 4])
        yield kind, start, end
    raise ValueError("too many chunks")


def _png(content: bytes) -> Header:
    sizes, animated = [], False
    for kind, start, _ in _png_chunks(content):
        if kind == b"IHDR":
            sizes.append(struct.unpack_from(">II", content, start + 8))
        animated |= kind == b"acTL"
    ((width, height),) = sizes
    return Header("PNG", width, height, 1 + animated)


def _gif(content: bytes) -> Header:
    file = BytesIO(content)

    def skip_palette(flags: int) -> None:
        file.seek(6 << (flags & 7) if flags & 0x80 else 0, SEEK_CUR)

    def skip_data() -> int:
        start = file.tell()
        while size := int.from_bytes(file.read(1)):
            file.seek(size, SEEK_CUR)
        return file.tell() - start

    width, height, flags = struct.unpack("<6xHHB2x", file.read(13))
    skip_palette(flags)
    frames = comments = 0
    # The caller refuses one with more frames than that, undecoded.
    while frames <= MAX_FRAMES and (block := _GIF_BLOCK.search(content, file.tell())):
        file.seek(block.end())
        if block[0] == b";":
            break
        if block[0] == b",":
            # A frame can enlarge the image.
            x, y, columns, rows, flags = struct.unpack("<4HB", file.read(9))
            width, height = max(width, x + columns), max(height, y + rows)
            frames += 1
            skip_palette(flags)
            # The size of its codes.
            file.read(1)
            skip_data()
        elif file.read(1) != b"\xfe":
            file.read(int.from_bytes(file.read(1)))
            skip_data()
        elif (comments := comments + skip_data()) > _LONGEST_GIF_COMMENTS:
            raise ValueError("too many comments")
    return Header("GIF", width, height, frames)


def _jpeg(content: bytes) -> Header:
    at, frames, exif = 2, [], bytearray()
    for _ in range(_MOST_BLOCKS):
        if not (segment := _JPEG_SEGMENT.search(content, at)):
            break
        kind, at = segment[1][0], segment.end()
        if kind in _JPEG_FRAMES:
            frames.append((kind, *struct.unpack_from(">3xHHB", content, at)))
        end = at + int.from_bytes(content[at : at + 2])
        if kind == _JPEG_EXIF and content.startswith(b"Exif\0\0", at + 2):
            exif += content[at + 8 : end]
        if kind == _JPEG_MPF and content.startswith(b"MPF\0", at + 2):
            check_tags(content[at + 6 : end])
        if kind == _JPEG_SCAN:
            check_tags(bytes(exif))
            ((kind, height, width, channels),) = frames
            one_scan = kind in _JPEG_SEQUENTIAL and content[at + 2] == channels
            return Header("JPEG", width, height, 1, 0 if one_scan else channels)
        at = end
    raise ValueError("no scan")


def _webp(content: bytes) -> Header:
    match content[8:16]:
        case b"WEBPVP8 ":
            width, height = struct.unpack_from("<HH", content, 26)
            return Header("WEBP", width & 0x3FFF, height & 0x3FFF)
        case b"WEBPVP8L":
            (bits,) = struct.unpack_from("<I", content, 21)
            return Header("WEBP", (bits & 0x3FFF) + 1, (bits >> 14 & 0x3FFF) + 1)
        case b"WEBPVP8X":
            flags, *sides = struct.unpack_from("B3x3s3s", content, 20)
            width, height = (int.from_bytes(side, "little") + 1 for side in sides)
            return Header("WEBP", width, height, 2 if flags & 2 else 1)
    raise ValueError("no known format")
