"""Asks FreeType which characters a font has, since Pillow does not tell.

Comparing drawings would not do: a bitmap font shows one of its real glyphs for a
character that it lacks. This runs in `run_isolated`.
"""

from ctypes import CDLL, byref, c_long, c_uint, c_ulong, c_void_p
import sys

from PIL import _imagingft


def characters_of(content: bytes) -> set[int]:
    """Return the code points that a font has glyphs for."""
    # Pillow's module leads to the copy of FreeType that draws.
    freetype = CDLL(_imagingft.__file__)
    freetype.FT_Get_First_Char.restype = freetype.FT_Get_Next_Char.restype = c_ulong
    library, face, glyph = c_void_p(), c_void_p(), c_uint()
    if freetype.FT_Init_FreeType(byref(library)) or freetype.FT_New_Memory_Face(
        library, content, c_long(len(content)), c_long(0), byref(face)
    ):
        raise ValueError("FreeType cannot open the font")
    codes = set()
    code = freetype.FT_Get_First_Char(face, byref(glyph))
    while glyph.value and code <= sys.maxunicode:
        codes.add(code)
        code = freetype.FT_Get_Next_Char(face, c_ulong(code), byref(glyph))
    freetype.FT_Done_FreeType(library)
    return codes
