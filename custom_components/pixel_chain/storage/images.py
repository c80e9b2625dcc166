"""The frames of a chain's images: in memory, and a file for each.

A look names its image by a digest, so states and pictures stay small, and a file is
written once however many looks name it.
"""

import asyncio
from collections.abc import Collection, Iterable
from contextlib import suppress
from enum import auto
from io import BytesIO
import math
from pathlib import Path
import shutil
from typing import Any, Final
from zipfile import ZIP_DEFLATED, ZipFile

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
import numpy as np
from numpy.typing import NDArray

from ..const import LOGGER
from ..engine.effects.displays.image import MAX_CELLS, MAX_FRAMES, Reel
from ..messages import ActionFailedError, Refusal
from ..threads import async_compute
from .file import stored_path, write_file
from .notices import ChainStoppedError

# Of the images that are shown, or that pictures and scenes hold.
MAX_MEGABYTES: Final = 128
# Those shown of late are kept too, for a scene that is yet to be saved.
_SPARE_BYTES: Final = 16 << 20
_MOST_SPARE: Final = 32
_MOST_FRAME_BYTES: Final = 4 * MAX_CELLS


class _Refusal(Refusal):
    IMAGE_NOT_SAVED = auto()


def _read_array(archive: ZipFile, name: str, kind: type, most: int) -> NDArray[Any]:
    """Read an array of at most so many values. `np.load` would trust its header."""
    entry = archive.getinfo(f"{name}.npy")
    if entry.compress_type != ZIP_DEFLATED:
        raise ValueError("not deflated")
    with archive.open(entry) as member:
        np.lib.format.read_magic(member)  # type: ignore[no-untyped-call]
        shape, _, dtype = np.lib.format.read_array_header_1_0(member)  # type: ignore[no-untyped-call]
        if dtype != kind or not 0 < (count := math.prod(shape)) <= most:
            raise ValueError("not the array of an image")
        return np.frombuffer(member.read(count * dtype.itemsize), dtype).reshape(shape)


def _read_reel(path: Path) -> Reel | None:
    """Return a file's reel, if that has the digest in the file's name."""
    try:
        if path.stat().st_size < _MOST_FRAME_BYTES:
            with ZipFile(path) as archive:
                reel = Reel(
                    _read_array(archive, "frames", np.uint8, _MOST_FRAME_BYTES),
                    _read_array(archive, "ends", np.int64, MAX_FRAMES),
                )
            if reel.digest == path.stem:
                return reel
    # Neither reader lists what it raises for damaged input.
    except Exception as error:  # noqa: BLE001
        LOGGER.debug("Reading %s failed: %r", path, error)
    LOGGER.warning("Cannot read %s, so its image stays dark", path)
    return None


class ImageFiles:
    """Keeps `reels`, the oldest first, in step with a folder."""

    def __init__(
        self, hass: HomeAssistant, entry: ConfigEntry, reels: dict[str, Reel]
    ) -> None:
        # The digests of the files that could not be read.
        self.damaged: set[str] = set()
        self._hass = hass
        self._entry = entry
        self._reels = reels
        self._folder = stored_path(hass, entry, "images")
        self._lock = asyncio.Lock()
        self._closed = False

    def path(self, digest: str) -> Path:
        """Return the path of an image's file."""
        return self._folder / f"{digest}.npz"

    async def async_load(self, needed: Collection[str]) -> None:
        """Read the needed images, and as many of the newest others as fit."""
        self._reels.update(await async_compute(self._hass, self._read, needed))

    def _read(self, needed: Collection[str]) -> dict[str, Reel]:
        paths = sorted(self._folder.glob("*.npz"), key=lambda p: p.lstat().st_mtime)
        reels, room = {}, MAX_MEGABYTES * 2**20
        newest_first = paths[::-1]
        for path in sorted(newest_first, key=lambda p: p.stem not in needed):
            if room <= 0 and path.stem not in needed:
                break
            if (reel := _read_reel(path)) is None:
                self.damaged.add(path.stem)
            else:
                reels[path.stem] = reel
                room -= reel.frames.nbytes
        return {path.stem: reels[path.stem] for path in paths if path.stem in reels}

    def fit(self, digests: set[str], more: Iterable[Reel]) -> bool:
        """Return whether these images and some more can be held at once."""
        held = (*map(self._reels.__getitem__, digests & self._reels.keys()), *more)
        sizes = {reel.digest: reel.frames.nbytes for reel in held}
        return sum(sizes.values()) <= MAX_MEGABYTES * 2**20

    async def async_add(self, reel: Reel) -> Reel:
        """Store a reel as the newest, and return the instance that all looks share."""
        if reel.digest not in self._reels:
            # A cancelled caller must not free the lock while a thread still writes.
            await asyncio.shield(self._hass.async_create_task(self._async_write(reel)))
        if self._closed:
            raise ChainStoppedError(self._entry)
        self.damaged.discard(reel.digest)
        self._reels[reel.digest] = self._reels.pop(reel.digest, reel)
        return self._reels[reel.digest]

    async def _async_write(self, reel: Reel) -> None:
        async with self._lock:
            try:
                if not self._closed:
                    await async_compute(self._hass, self._write, reel)
            except OSError as error:
                raise ActionFailedError(
                    _Refusal.IMAGE_NOT_SAVED, path=str(self._folder)
                ) from error

    def _write(self, reel: Reel) -> None:
        content = BytesIO()
        np.savez_compressed(content, frames=reel.frames, ends=reel.ends)
        write_file(self.path(reel.digest), content.getvalue())

    async def async_prune(self, needed: set[str], *, keep_files: bool) -> None:
        """Drop all but the needed images, and the newest of the others.

        With `keep_files`, nothing is deleted, and only memory is bounded.
        """
        spare = [each for digest, each in self._reels.items() if digest not in needed]
        excess = sum(each.frames.nbytes for each in spare) - (
            MAX_MEGABYTES * 2**20 if keep_files else _SPARE_BYTES
        )
        while excess > 0 or (len(spare) > _MOST_SPARE and not keep_files):
            excess -= self._reels.pop(spare.pop(0).digest).frames.nbytes
        async with self._lock:
            if not (keep_files or self._closed):
                self.damaged &= needed
                kept = needed | self._reels.keys()
                await self._hass.async_add_executor_job(self._delete_all_but, kept)

    def _delete_all_but(self, digests: Collection[str]) -> None:
        for path in self._folder.glob("*.npz"):
            if path.stem not in digests:
                with suppress(OSError):
                    path.unlink()

    async def async_close(self) -> None:
        """Let a write finish, and write nothing from then on."""
        async with self._lock:
            self._closed = True

    async def async_remove(self) -> None:
        """Delete the folder."""
        await self._hass.async_add_executor_job(shutil.rmtree, self._folder, True)
