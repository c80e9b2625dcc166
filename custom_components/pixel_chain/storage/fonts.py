"""The home's fonts: their list, and a file for each."""

import asyncio
from base64 import b64decode, b64encode
from collections.abc import Coroutine, Iterable
from contextlib import suppress
from enum import auto
from hashlib import file_digest, sha256
from pathlib import Path
import re
import sys
from typing import Any, Final, NamedTuple
import zlib

from homeassistant.core import HomeAssistant
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN, LOGGER
from ..engine.chain.losses import Item, Losses
from ..messages import ActionFailedError, InvalidInputError, Refusal
from ..threads import async_compute
from .file import Format, StoredFile, stored_path, write_file

MAX_FONTS: Final = 32
# Words that change may now be drawn otherwise.
SIGNAL_FONTS: Final = f"{DOMAIN}_fonts"

_COVERAGE_BYTES: Final = (sys.maxunicode + 1) // 8
_FONTS: Final[HassKey[StoredFonts]] = HassKey(f"{DOMAIN}_fonts")


class _Refusal(Refusal):
    FONTS_NOT_SAVED = auto()
    TOO_MANY_FONTS = auto()


class HomeFont(NamedTuple):
    """An uploaded font."""

    name: str
    # The SHA-256 of its file, which is also that file's name.
    digest: str
    # A bit for each code point: whether the font has it.
    coverage: bytes

    def has(self, character: str) -> bool:
        """Return whether the font has a glyph for a character."""
        byte, bit = divmod(ord(character), 8)
        return bool(self.coverage[byte] & 128 >> bit)


def _unpack_font(packed: Any) -> HomeFont:
    deflated = b64decode(packed["coverage"], validate=True)
    inflater = zlib.decompressobj()
    coverage = inflater.decompress(deflated, _COVERAGE_BYTES + 1)
    if not (
        inflater.eof
        and len(coverage) == _COVERAGE_BYTES
        and isinstance(packed["name"], str)
        and re.fullmatch("[0-9a-f]{64}", packed["digest"])
    ):
        raise ValueError("not a font's record")
    return HomeFont(packed["name"], packed["digest"], coverage)


def _unpack(packed: Any, losses: Losses) -> list[HomeFont]:
    return losses.read_list(Item.FONT, _unpack_font, packed["fonts"])


def _pack(fonts: Iterable[HomeFont]) -> list[dict[str, str]]:
    return [
        font._asdict() | {"coverage": b64encode(zlib.compress(font.coverage)).decode()}
        for font in fonts
    ]


def home_fonts(hass: HomeAssistant) -> StoredFonts:
    """Return the home's fonts. There are none until they have been opened."""
    if _FONTS not in hass.data:
        hass.data[_FONTS] = StoredFonts(hass)
    return hass.data[_FONTS]


class StoredFonts:
    """The fonts in the order in which they are asked for a character."""

    def __init__(self, hass: HomeAssistant) -> None:
        self.fonts: list[HomeFont] = []
        # The digests of the fonts whose files are missing or changed.
        self.damaged: set[str] = set()
        self._hass = hass
        self._packed: list[dict[str, str]] = []
        form = Format("fonts", 1, _unpack)
        self._list = StoredFile(hass, None, form, lambda: {"fonts": self._packed})
        self._folder = stored_path(hass, None, "font_files")
        self._lock = asyncio.Lock()

    async def async_open(self) -> None:
        """Read the list, and check the files."""
        self.fonts = await self._list.async_load() or []
        self._packed = _pack(self.fonts)
        if self.fonts:
            self.damaged = await self._hass.async_add_executor_job(self._find_damaged)

    async def _async_whole(self, work: Coroutine[Any, Any, None]) -> None:
        """Do one piece of work at a time, and to its end even if the caller leaves."""

        async def locked() -> None:
            async with self._lock:
                await work

        await asyncio.shield(self._hass.async_create_task(locked()))

    def _find_damaged(self) -> set[str]:
        damaged = set()
        for font in self.fonts:
            path = self._folder / font.digest
            with suppress(OSError), path.open("rb") as file:
                if file_digest(file, sha256).hexdigest() == font.digest:
                    continue
            LOGGER.warning("%s is damaged. Add the font %r again", path, font.name)
            damaged.add(font.digest)
        return damaged

    def files_for(self, characters: Iterable[str]) -> dict[str, Path]:
        """Return the file of the first font that has each character, if one has."""
        files = {}
        intact = [font for font in self.fonts if font.digest not in self.damaged]
        for each in characters:
            if font := next((font for font in intact if font.has(each)), None):
                files[each] = self._folder / font.digest
        return files

    async def async_add(self, name: str, content: bytes, coverage: bytes) -> None:
        """Store a font as the last. One that is there already keeps its place."""
        await self._async_whole(self._async_add(name, content, coverage))

    async def _async_add(self, name: str, content: bytes, coverage: bytes) -> None:
        hass = self._hass
        digest = (await hass.async_add_executor_job(sha256, content)).hexdigest()
        fonts = {font.digest: font for font in self.fonts}
        fonts[digest] = HomeFont(name, digest, coverage)
        if len(fonts) > MAX_FONTS:
            raise InvalidInputError(_Refusal.TOO_MANY_FONTS, name, max=MAX_FONTS)
        try:
            await async_compute(hass, write_file, self._folder / digest, content)
        except OSError as error:
            raise self._not_saved(self._folder) from error
        self.damaged.discard(digest)
        await self._async_keep(list(fonts.values()))

    async def async_delete(self, digest: str) -> None:
        """Delete a font. Texts that were drawn with it stay as they are."""

        async def delete() -> None:
            await self._async_keep(
                [each for each in self.fonts if each.digest != digest]
            )

        await self._async_whole(delete())

    async def _async_keep(self, fonts: list[HomeFont]) -> None:
        """Make this the list if it can be saved, and delete the files of no font."""
        before, self._packed = self._packed, _pack(fonts)
        if not await self._list.async_save():
            self._packed = before
            raise self._not_saved(self._list.path)
        self.fonts = fonts
        async_dispatcher_send(self._hass, SIGNAL_FONTS)
        # A damaged copy of the list may name any file.
        if not await self._list.async_has_unread_data():
            await self._hass.async_add_executor_job(self._delete_unlisted)

    def _delete_unlisted(self) -> None:
        listed = {font.digest for font in self.fonts}
        for path in self._folder.glob("*"):
            if path.name not in listed:
                with suppress(OSError):
                    path.unlink()

    @staticmethod
    def _not_saved(path: Path) -> ActionFailedError:
        return ActionFailedError(_Refusal.FONTS_NOT_SAVED, path=str(path))
