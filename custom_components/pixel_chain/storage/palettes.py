"""The files of the home's palettes and formulas. Palettes move in from the chains."""

import asyncio
from collections.abc import Awaitable, Callable, Mapping
from contextlib import suppress
from functools import partial
from typing import Any, Final

from homeassistant.core import CALLBACK_TYPE, Context, HomeAssistant
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..engine.chain.formulas import Formulas
from ..engine.chain.library import HomeLibrary, Library, unpack_old_palettes
from ..engine.chain.palettes import OwnPalette, Palettes
from ..threads import async_compute
from .file import Format, NewerVersionError, StoredFile, stored_path

type Follower = Callable[[Context], Awaitable[None]]

# A chain's pictures and playlists. Up to version 2 its palettes were here too.
PICTURES: Final = Format("pictures", 3, Library.unpack)
_PALETTES: Final = Format("palettes", 1, Palettes.unpack)
_FORMULAS: Final = Format("formulas", 1, Formulas.unpack)
_HOME: Final[HassKey[StoredHome]] = HassKey(f"{DOMAIN}_home")


def stored_home(hass: HomeAssistant) -> StoredHome:
    """Return what all chains share. It is empty until it has been opened."""
    if _HOME not in hass.data:
        hass.data[_HOME] = StoredHome(hass)
    return hass.data[_HOME]


class StoredHome(HomeLibrary):
    """The home's palettes and formulas, with a file for each kind."""

    def __init__(self, hass: HomeAssistant) -> None:
        super().__init__()
        self.file = StoredFile(hass, None, _PALETTES, self._pack)
        self.formulas_file = StoredFile(hass, None, _FORMULAS, self._pack_formulas)
        # Held while the home or any library has a change that may be taken back.
        self.changing = asyncio.Lock()
        self.followers: list[Follower] = []
        self._hass = hass
        self._opened = False

    def _pack(self) -> dict[str, Any]:
        return self.palettes.pack()

    def _pack_formulas(self) -> dict[str, Any]:
        return self.formulas.pack()

    def follow(self, follower: Follower) -> CALLBACK_TYPE:
        """Have a running chain told of the home's changes. Return what ends that."""
        self.followers.append(follower)
        return partial(self.followers.remove, follower)

    async def async_open(self, old: dict[str, list[OwnPalette]] | None = None) -> bool:
        """Read the files, and adopt the palettes in any chain's, running or not.

        `old` has the palettes that a chain has just read, by its entry's id. Return
        whether all are on the disk: only then may a chain's file go without them.
        """
        hass = self._hass
        async with self.changing:
            found = {}
            if not self._opened:
                if (stored := await self.file.async_load()) is not None:
                    self.palettes = stored
                self.formulas = await self.formulas_file.async_load() or self.formulas
                found = await async_compute(hass, self._read_old_palettes)
                self._opened = True
            entries = hass.config_entries.async_entries(DOMAIN)
            titles = {entry.entry_id: entry.title for entry in entries}
            before = self.palettes
            # The oldest chain comes first.
            by_chain: dict[str, list[OwnPalette]] = {chain: [] for chain in titles}
            by_chain |= found | (old or {})
            for chain, palettes in by_chain.items():
                for palette in palettes:
                    self.palettes = self.palettes.adopt(palette, chain, titles)
            if self.palettes is not before:
                self.file.async_save_soon()
            if not self.file.writable:
                return not self.palettes.adopted
            return await self.file.async_flush()

    async def async_rename_entities(self, new_ids: Mapping[str, str]) -> None:
        """Give entities their new ids in the saved formulas."""
        await self.async_open()
        async with self.changing:
            old = self.formulas
            self.formulas = await async_compute(self._hass, old.with_entities, new_ids)
            if self.formulas is old:
                return
            self.formulas_file.async_save_soon()
        for follow in list(self.followers):
            await follow(Context())

    def _read_old_palettes(self) -> dict[str, list[OwnPalette]]:
        """Read the chains' files. Each chain reports its own damage when it starts."""
        form = Format(PICTURES.name, PICTURES.version, unpack_old_palettes)
        pattern = stored_path(self._hass, None, f"*.{form.name}")
        found = {}
        for path in sorted(pattern.parent.glob(pattern.name)):
            with suppress(OSError, NewerVersionError):
                palettes, _ = form.read(path.read_bytes())
                found[path.name.split(".")[1]] = palettes or []
        return found
