"""Fonts that the tests write themselves."""

import struct


def _bytes(rows):
    return bytes(
        int(row.replace("#", "1").replace(".", "0").ljust(8, "0"), 2) for row in rows
    )


def bdf(glyphs, descent=0):
    """Write a font in the Glyph Bitmap Distribution Format."""
    size = len(next(iter(glyphs.values())))
    lines = [
        "STARTFONT 2.1",
        "FONT test",
        f"SIZE {size} 72 72",
        f"FONTBOUNDINGBOX 8 {size} 0 {-descent}",
        "STARTPROPERTIES 5",
        f"PIXEL_SIZE {size}",
        *(f"FONT_ASCENT {size - descent}", f"FONT_DESCENT {descent}"),
        *('CHARSET_REGISTRY "ISO10646"', 'CHARSET_ENCODING "1"'),
        "ENDPROPERTIES",
        f"CHARS {len(glyphs)}",
    ]
    for character, rows in sorted(glyphs.items()):
        width = len(rows[0])
        lines += [f"STARTCHAR u{ord(character)}", f"ENCODING {ord(character)}"]
        lines += ["SWIDTH 1000 0", f"DWIDTH {width + 1} 0"]
        lines += [f"BBX {width} {size} 0 {-descent}", "BITMAP"]
        lines += [*(f"{row:02X}" for row in _bytes(rows)), "ENDCHAR"]
    return "\n".join([*lines, "ENDFONT", ""])


def bitmap_ttf(glyphs):
    """Write a TrueType font of bitmaps alone, whose outlines would be an em wide."""
    pack, count = struct.pack, len(glyphs) + 1
    drawings = [["#"] * 5, *(glyphs[each] for each in sorted(glyphs))]
    images = [
        pack("5B", 5, len(rows[0]), 0, 5, len(rows[0]) + 1) + _bytes(rows)
        for rows in drawings
    ]
    index = pack(">HHI", 0, count - 1, 8) + pack(">HHI", 1, 1, 4)
    index += pack(f">{count + 1}I", *range(0, 10 * count + 1, 10))
    strike = pack(">4I", 56, len(index), 1, 0) + pack("3b9x", 5, 0, 8) * 2
    strike += pack(">HH4B", 0, count - 1, 5, 5, 1, 1)
    codes = enumerate(map(ord, sorted(glyphs)), 1)
    groups = b"".join(pack(">3I", code, code, glyph) for glyph, code in codes)
    cmap = pack(">4HI", 0, 1, 3, 10, 12)
    cmap += pack(">HH3I", 12, 0, 16 + len(groups), 0, count - 1) + groups
    tables = {
        b"EBDT": pack(">I", 0x20000) + b"".join(images),
        b"EBLC": pack(">II", 0x20000, 1) + strike + index,
        b"cmap": cmap,
        b"head": pack(">4IHH34x", 0x10000, 0, 0, 0x5F0F3CF5, 0, 1000),
        b"hhea": pack(">Ih28xH", 0x10000, 1000, count),
        b"hmtx": pack(">Hh", 1000, 0) * count,
        b"maxp": pack(">IH26x", 0x10000, count),
        b"name": pack(">3H", 0, 0, 6),
    }
    head, body = pack(">IH6x", 0x10000, len(tables)), b""
    for tag, table in tables.items():
        head += tag + pack(">3I", 0, 12 + 16 * len(tables) + len(body), len(table))
        body += table + bytes(-len(table) % 4)
    return head + body
