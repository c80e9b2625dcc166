"""All that is stored for one chain: its state, library, looks and images."""

import asyncio
from collections.abc import Awaitable, Callable, Collection, Iterable, Iterator
from enum import auto
from functools import partial
from typing import Any, Final

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from ..engine.chain.following import DisplayChange, changed_look, changed_playlist
from ..engine.chain.library import Library
from ..engine.chain.look import Look
from ..engine.chain.memory import Memories, pack_memories
from ..engine.chain.pictures import Picture
from ..engine.chain.playlists import Playlist
from ..engine.chain.reshaping import pack_snapshot, unpack_snapshot
from ..engine.chain.state import ChainState
from ..engine.effects.displays.image import Reel
from ..engine.packing import Packed
from ..messages import (
    ActionFailedError,
    InvalidInputError,
    Refusal,
    as_markdown,
    async_clear_notice,
    async_raise_notice,
)
from ..threads import async_compute
from .file import Format, StoredFile, async_remove_file, stored_path
from .images import MAX_MEGABYTES, ImageFiles
from .notices import ChainStoppedError, StorageNotice
from .palettes import PICTURES, StoredHome, stored_home

_STATE: Final = "state"
_STATE_VERSION: Final = 3
_LOOKS: Final = Format("looks", 2, Memories.unpack)


class _Refusal(Refusal):
    PICTURES_LOCKED = auto()
    PALETTES_LOCKED = auto()
    FORMULAS_LOCKED = auto()
    LIBRARY_NOT_SAVED = auto()
    TOO_MANY_IMAGES = auto()
    IMAGES_OF_GONE_SEGMENTS = auto()


def _check_writable(file: StoredFile[Any], refusal: _Refusal) -> None:
    if not file.writable:
        raise ActionFailedError(refusal)


async def _async_save(file: StoredFile[Any]) -> None:
    if not await file.async_save():
        raise ActionFailedError(_Refusal.LIBRARY_NOT_SAVED, path=str(file.path))


class StoredLibrary(Library):
    """A chain's library, with the files of all that the chain stores."""

    home: StoredHome

    def __init__(
        self, hass: HomeAssistant, entry: ConfigEntry, state: ChainState
    ) -> None:
        super().__init__(stored_home(hass), entry.entry_id)
        self.memories = Memories()
        self.images = ImageFiles(hass, entry, self.reels)
        unpack = partial(unpack_snapshot, state.lights.copy())
        form = Format(_STATE, _STATE_VERSION, unpack)
        self.state_file = StoredFile(hass, entry, form, self._pack_state)
        self._hass = hass
        self._entry = entry
        self._state = state
        self.file = StoredFile(hass, entry, PICTURES, self.pack)
        self._looks_file = StoredFile(hass, entry, _LOOKS, self._pack_looks)
        # The stored state, until the chain has taken it up.
        self._opening: Look | None = None
        # The images that the state's file names, which a crash would bring back.
        self._stored_images: set[str] = set()
        self._packed_looks: Packed | None = None
        self._packing_looks = asyncio.Lock()
        self._reported_gone: set[str] = set()
        self._closed = False

    async def async_open(self) -> Look | None:
        """Read the files, and return the stored state."""
        if (library := await self.file.async_load()) is not None:
            self.take_over(library)
        if await self.home.async_open({self._entry.entry_id: self.old_palettes}):
            self.old_palettes = []
        self.memories = await self._looks_file.async_load() or self.memories
        self._opening = stored = await self.state_file.async_load()
        self._stored_images = stored.images if stored else set()
        await self.images.async_load(self._needed_images() | self._stored_images)
        self._opening = None
        return stored and self.current_look(stored)

    def _look(self) -> Look:
        return self._opening or self._state.snapshot()

    def _pack_state(self) -> Packed:
        look = self._look()
        self._stored_images = look.images
        return pack_snapshot(look)

    def _pack_looks(self) -> Packed:
        return self._packed_looks or pack_memories(self.memories.to_store())

    def _needed_images(self, without: Collection[str] = ()) -> set[str]:
        """Return what views, scenes and pictures hold, `without` some views' own."""
        return self.memories.images_in_scenes().union(
            self._look().images,
            *(
                each.image_names
                for each in self.pictures
                if each.view_key not in without
            ),
        )

    def check_room_for_images(self, field: str, more: Collection[Reel]) -> None:
        """Refuse if the needed images and some more are too much to hold."""
        if self.images.fit(self._needed_images(), more):
            return
        would_fit = self.images.fit(self._needed_images(self._gone_views()), more)
        raise InvalidInputError(
            _Refusal.IMAGES_OF_GONE_SEGMENTS if would_fit else _Refusal.TOO_MANY_IMAGES,
            field,
            name=self._entry.title,
            max=MAX_MEGABYTES,
        )

    async def async_prune_images(self) -> None:
        """Drop the older images that nothing holds, and the looks that name them."""
        async with self.home.changing:
            if self._closed:
                return
            files = self.file, self._looks_file, self.state_file
            unread = [await file.async_has_unread_data() for file in files]
            dark = self._report_dark_images()
            # What could not be read may name any image, and so may a damaged digest.
            await self.images.async_prune(
                self._needed_images() | self._stored_images,
                keep_files=any(unread) or not dark.isdisjoint(self._needed_images()),
            )
            repairable = dark & self.images.damaged
            self.memories.keep_images(self.reels.keys() | repairable)
            self._report_dark_images()

    def _report_dark_images(self) -> set[str]:
        """Name the images whose files are damaged or missing. Return their digests."""
        lacking = (self._needed_images() - self.reels.keys()) | self.images.damaged
        names = (
            {d: name for d, name in self._image_names() if d in lacking}
            if lacking
            else {}
        )
        if not names:
            async_clear_notice(self._hass, self._entry, StorageNotice.IMAGES_DAMAGED)
            return set()
        lines = (
            f"- {as_markdown(name)}: `{self.images.path(digest)}`"
            for digest, name in names.items()
        )
        async_raise_notice(
            self._hass,
            self._entry,
            StorageNotice.IMAGES_DAMAGED,
            images="\n".join(lines),
        )
        return set(names)

    def _image_names(self) -> Iterator[tuple[str, str]]:
        for look in (*self.memories.looks(), self._look()):
            yield from look.image_names.items()
        for picture in self.pictures:
            yield from picture.image_names.items()

    def check_writable(self) -> None:
        """Refuse a change that could not be saved."""
        if self._closed:
            raise ChainStoppedError(self._entry)
        _check_writable(self.file, _Refusal.PICTURES_LOCKED)

    def present_names(self) -> dict[str, str]:
        """Return the names of the chain's segments, by their keys."""
        return {key: each.title for key, each in self._entry.subentries.items()}

    def _gone_views(self) -> set[str]:
        return self.view_keys() - self._state.views.keys()

    @callback
    def async_follow_views(self) -> None:
        """Give segments what their namesakes left, and report what is still left."""
        views, names = self._state.views, self.present_names()
        self.memories.keep_views(views)
        renamed = self.name_segments(names)
        if self.hand_down({k: names[k] for k in names if k in views}) or renamed:
            self.file.async_save_soon()
        gone = self._gone_views()
        for key in self._reported_gone - gone:
            async_clear_notice(self._hass, self._entry, StorageNotice.SEGMENT_GONE, key)
        self._reported_gone = gone
        for key in gone:
            async_raise_notice(
                self._hass,
                self._entry,
                StorageNotice.SEGMENT_GONE,
                key,
                fixable=True,
                severity=ir.IssueSeverity.WARNING,
                segment=as_markdown(self.segment_names.get(key, "?")),
                pictures=as_markdown(", ".join(self.pictures.names(key))) or "0",
                playlists=as_markdown(", ".join(self.playlists.names(key))) or "0",
            )
        self._report_dark_images()

    async def async_discard(self, view_key: str) -> None:
        """Delete the pictures and playlists of a segment that is gone."""

        def discard() -> None:
            if view_key in self._gone_views():
                self.drop_view(view_key)

        await async_change_libraries(self._hass, [self], discard)

    @callback
    def async_keep_looks(self, names: Collection[str], *, only: bool) -> None:
        """Never drop the looks that scenes name. With `only`, these are all."""
        if self.memories.keep_for_scenes(names, only=only) and not self._closed:
            self._entry.async_create_task(self._hass, self._async_save_looks())

    @callback
    def async_change_displays(
        self,
        change: DisplayChange,
        on_playlist: Callable[[Playlist, Playlist], None],
        concerns: Callable[[Picture], bool],
    ) -> None:
        """Change the displays in pictures, playlists and the looks for scenes.

        Only the pictures that it `concerns` are unpacked.
        """
        if self.memories.rewrite(partial(changed_look, change=change)):
            self._entry.async_create_task(self._hass, self._async_save_looks())
        for picture in filter(concerns, self.pictures):
            if (changed := picture.with_displays(change)) is not picture:
                self.pictures.save(changed)
                self.file.async_save_soon()
        for playlist in self.playlists:
            if (new := changed_playlist(playlist, change)) is not playlist:
                self.playlists.save(new)
                on_playlist(playlist, new)
                self.file.async_save_soon()

    async def _async_save_looks(self) -> None:
        # A stream changes them many times a second, so they are not saved as they come.
        async with self._packing_looks:
            if (unsaved := self.memories.take_unsaved()) is not None:
                self._packed_looks = await async_compute(
                    self._hass, pack_memories, unsaved
                )
                await self._looks_file.async_save()

    async def async_close(self) -> None:
        """Save what is unsaved, and write nothing from then on."""
        self._closed = True
        await self.state_file.async_close()
        await self.images.async_close()
        await self._async_save_looks()
        await self._looks_file.async_close()
        async with self.home.changing:
            await self.file.async_close()
            await self.home.file.async_flush()
            await self.home.formulas_file.async_flush()


async def async_change_libraries(
    hass: HomeAssistant,
    libraries: Iterable[StoredLibrary],
    change: Callable[[], Awaitable[None] | None],
) -> bool:
    """Change some libraries and the home, and save. If that fails, nothing changes.

    Return whether the home's palettes or formulas have changed.
    """
    home = stored_home(hass)
    async with home.changing:
        before = {library: library.copy() for library in libraries}
        palettes, formulas = home.palettes, home.formulas
        for library in before:
            library.check_writable()
        written: list[StoredFile[Any]] = []
        try:
            if (steps := change()) is not None:
                await steps
            for library in before:
                library.name_segments(library.present_names())
            files: list[StoredFile[Any]] = [library.file for library in before]
            if home.palettes is not palettes:
                _check_writable(home.file, _Refusal.PALETTES_LOCKED)
                files.append(home.file)
            if home.formulas is not formulas:
                _check_writable(home.formulas_file, _Refusal.FORMULAS_LOCKED)
                files.append(home.formulas_file)
            for file in files:
                await _async_save(file)
                written.append(file)
        except Exception:
            home.palettes, home.formulas = palettes, formulas
            for library, earlier in before.items():
                library.take_over(earlier)
            for file in written:
                await file.async_save()
            raise
        finally:
            for library in before:
                library.async_follow_views()
        return home.palettes is not palettes or home.formulas is not formulas


async def async_remove_files(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Delete all that a chain has stored, once the home has its palettes."""
    for name in (_STATE, _LOOKS.name):
        await async_remove_file(hass, stored_path(hass, entry, name))
    await ImageFiles(hass, entry, {}).async_remove()
    if await stored_home(hass).async_open():
        await async_remove_file(hass, stored_path(hass, entry, PICTURES.name))
