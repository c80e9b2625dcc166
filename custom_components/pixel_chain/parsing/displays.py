"""Reads and writes the texts and images in a picture's data. Not for the event loop."""

from collections.abc import Mapping
from enum import auto
from functools import partial
from typing import Any, Final

from ..engine.chain.losses import ODD_DATA
from ..engine.chain.stored import stored_number, unpack_lettering
from ..engine.effects.displays import Image, Text
from ..engine.effects.displays.image import MAX_CELLS_A_CALL, Reel
from ..engine.effects.displays.text import MAX_COLUMNS, MAX_DOTS, Lettering
from ..messages import InvalidInputError, Refusal, quoted
from .images import as_data_url, read_data_url
from .text import check_glyphs, read_text
from .values import check_flag

DISPLAY_KEYS: Final = ("text", "lettering", "cut_out", "image", "png")

# Home Assistant takes no websocket message above 4 MB.
_LONGEST_PNG: Final = 3_500_000
# These two are for all of a picture's segments together.
_MOST_PNG_CHARACTERS: Final = 4 * _LONGEST_PNG
_MOST_DOTS: Final = 4 * MAX_DOTS
_MOST_ROWS: Final = 2048


class _Refusal(Refusal):
    IMAGE_NOT_SHARED = auto()
    PICTURE_DATA_EXPECTED = auto()
    PICTURE_TOO_LARGE = auto()
    LETTERING_TOO_LARGE = auto()


class ImageWriter:
    """Writes one picture's images, within a limit on their total size."""

    def __init__(self) -> None:
        self._room = _MOST_PNG_CHARACTERS

    def write(self, image: Image) -> dict[str, Any]:
        """Return an image's name, and its frames as a PNG."""
        longest = min(self._room, _LONGEST_PNG)
        if image.reel is None or (png := as_data_url(image.reel, longest)) is None:
            raise InvalidInputError(
                _Refusal.IMAGE_NOT_SHARED, "name", file=quoted(image.name)
            )
        self._room -= len(png)
        return {"image": image.name, "png": png}


class DisplayReader:
    """Reads one picture's texts and images, within limits on their total size."""

    def __init__(self) -> None:
        self._reels: dict[str, Reel] = {}
        self._cells = self._dots = 0

    def read(self, path: str, fields: Mapping[str, Any]) -> Text | Image | None:
        """Read the `DISPLAY_KEYS`."""
        if "png" in fields:
            name = read_text(f"{path}.image", fields.get("image", "image"))
            url = fields["png"] if isinstance(fields["png"], str) else ""
            if url not in self._reels:
                reserve = partial(self._reserve, field := f"{path}.png")
                self._reels[url] = read_data_url(field, name, url, reserve)
            return Image(name, self._reels[url].digest, self._reels[url])
        if "text" not in fields:
            return None
        text = read_text(f"{path}.text", fields["text"])
        cut_out = check_flag(f"{path}.cut_out", fields.get("cut_out", False))
        if "lettering" not in fields:
            return Text(check_glyphs(f"{path}.text", text), cut_out=cut_out)
        field = f"{path}.lettering"
        try:
            return Text(text, self._lettering(field, fields["lettering"]), cut_out)
        except ODD_DATA as error:
            raise InvalidInputError(_Refusal.PICTURE_DATA_EXPECTED, field) from error

    def _lettering(self, field: str, packed: Any) -> Lettering:
        width, height = int(packed["width"]), int(packed["height"])
        dots = width * height
        if width > MAX_COLUMNS or height > _MOST_ROWS or dots > MAX_DOTS:
            raise InvalidInputError(
                _Refusal.LETTERING_TOO_LARGE,
                field,
                columns=MAX_COLUMNS,
                rows=_MOST_ROWS,
                max=MAX_DOTS,
            )
        self._reserve(field, dots=dots)
        # Bits that do not compress take a sixth of a character each.
        stored_number(len(packed["bits"]), 1, dots // 4 + 100)
        return unpack_lettering(packed)

    def _reserve(self, field: str, cells: int = 0, dots: int = 0) -> None:
        self._cells += cells
        self._dots += dots
        if self._cells > MAX_CELLS_A_CALL or self._dots > _MOST_DOTS:
            raise InvalidInputError(
                _Refusal.PICTURE_TOO_LARGE,
                field,
                pixels=MAX_CELLS_A_CALL // 10**6,
                dots=_MOST_DOTS // 10**6,
            )
