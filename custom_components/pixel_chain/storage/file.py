"""A JSON file in Home Assistant's `.storage` folder.

It has the envelope of Home Assistant's `Store`. That class is not used, because it
hides a failed write from its caller and discards a whole file for one bad byte.
"""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Final
import zlib

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import EVENT_HOMEASSISTANT_FINAL_WRITE
from homeassistant.core import CALLBACK_TYPE, Event, HomeAssistant, callback
from homeassistant.helpers.json import prepare_save_json
from homeassistant.helpers.storage import STORAGE_DIR
from homeassistant.util.file import WriteError, write_utf8_file_atomic
from homeassistant.util.hass_dict import HassKey
from homeassistant.util.json import json_loads

from ..const import DOMAIN, LOGGER
from ..engine.chain.losses import ODD_DATA, Item, Loss, Losses
from ..engine.timer import Timer
from ..messages import async_clear_notice, async_load_phrases, async_raise_notice
from ..threads import async_compute
from .notices import StorageNotice, async_list_losses
from .salvage import salvage

_SAVE_SECONDS: Final = 2
_RETRY_SECONDS: Final = 30
# What a full disk refused at an unload, by file, so that a reload does not lose it.
_UNSAVED: Final[HassKey[dict[Path, bytes]]] = HassKey(f"{DOMAIN}_unsaved")


@dataclass(frozen=True, slots=True)
class Format[T]:
    """A kind of stored file."""

    # The end of the file's name.
    name: str
    # Every change of format raises it.
    version: int
    # Reads the data of this or any earlier version, and records the damaged items.
    # If it raises one of `ODD_DATA`, the whole file is damaged.
    unpack: Callable[[Any, Losses], T]
    # Whether only Home Assistant's own user may read the file.
    private: bool = False

    def read(self, content: bytes) -> tuple[T | None, Losses]:
        """Return a file's intact content, and what is damaged."""
        losses = Losses()
        try:
            return self._unpack_envelope(content, losses), losses
        except ODD_DATA:
            return None, Losses([Loss(Item.EVERYTHING)])

    def _unpack_envelope(self, content: bytes, losses: Losses) -> T:
        envelope: Any
        try:
            envelope = json_loads(content)
        except ValueError:
            envelope = salvage(content)
            losses.append(Loss(Item.PART))
        version = envelope["version"], envelope.get("minor_version", 1)
        if version > (self.version, 1):
            raise NewerVersionError
        if version < (1, 1):
            raise ValueError("no release wrote this version")
        return self.unpack(envelope["data"], losses)


class NewerVersionError(Exception):
    """A later release wrote the file."""


def stored_path(hass: HomeAssistant, entry: ConfigEntry | None, name: str) -> Path:
    """Return the path of a chain's file, or of one that all chains share."""
    parts = (DOMAIN, entry.entry_id, name) if entry else (DOMAIN, name)
    return Path(hass.config.path(STORAGE_DIR, ".".join(parts)))


def write_file(path: Path, content: bytes, *, private: bool = False) -> None:
    """Write all of a file or nothing. Raise `OSError` if it fails."""
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        write_utf8_file_atomic(str(path), content, private, mode="wb")
    except WriteError as error:
        raise OSError(str(error)) from error


def set_aside_copies(path: Path) -> list[Path]:
    """List the damaged copies of a file. Home Assistant named some `corrupt`."""
    patterns = f"{path.name}.damaged.*", f"{path.name}.corrupt.*"
    return sorted(copy for each in patterns for copy in path.parent.glob(each))


def delete_copies(path: Path) -> None:
    """Delete the damaged copies of a file."""
    for copy in set_aside_copies(path):
        copy.unlink(missing_ok=True)


async def async_remove_file(hass: HomeAssistant, path: Path) -> None:
    """Delete a file, its damaged copies, and what a full disk has kept from it."""

    def remove() -> None:
        path.unlink(missing_ok=True)
        delete_copies(path)

    hass.data.get(_UNSAVED, {}).pop(path, None)
    await hass.async_add_executor_job(remove)


class StoredFile[T]:
    """A stored JSON file. Damaged content is copied before it is written over."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry | None,
        form: Format[T],
        pack: Callable[[], dict[str, Any]],
    ) -> None:
        """`pack` returns the present data, as values that nothing changes later."""
        self.path = stored_path(hass, entry, form.name)
        # False if the file is from a later release, or the disk withholds it.
        self.writable = True
        self._hass = hass
        self._entry = entry
        self._format = form
        self._pack = pack
        self._lock = asyncio.Lock()
        self._timer = Timer(self._start_write)
        self._stop_listening: CALLBACK_TYPE | None = None
        # The file's damaged content, until a copy of it is on the disk.
        self._damaged: bytes | None = None
        self._unsaved = False
        self._failing = False
        self._closed = False

    async def async_load(self) -> T | None:
        """Return the file's intact content, or None if there is none.

        After damage that content is saved, so take it up before the next `await`.
        """
        hass = self._hass
        unsaved = hass.data.get(_UNSAVED, {}).pop(self.path, None)
        try:
            content, damaged, copies = await async_compute(hass, self._load, unsaved)
        except NewerVersionError:
            self._leave_alone(StorageNotice.FILE_FROM_NEWER_VERSION)
            return None
        except OSError:
            self._leave_alone(StorageNotice.FILE_UNREADABLE)
            return None
        await self._async_report(copies)
        if damaged or unsaved is not None:
            self.async_save_soon()
        return content

    def _load(self, unsaved: bytes | None) -> tuple[T | None, bool, dict[Path, Losses]]:
        """Return the content, whether it is damaged, and what each copy has lost."""
        content, losses, copies = None, Losses(), {}
        with suppress(FileNotFoundError):
            on_disk = self.path.read_bytes()
            content, losses = self._format.read(on_disk)
            if losses:
                LOGGER.warning("%s is damaged, so a copy of it is kept", self.path)
                copies[self._copy_path(on_disk)] = losses
                self._damaged = on_disk
                with suppress(OSError):
                    self._copy_damaged()
        if unsaved is not None:
            content, _ = self._format.read(unsaved)
        for copy in set_aside_copies(self.path):
            if copy not in copies:
                copies[copy] = Losses()
                with suppress(OSError, NewerVersionError):
                    _, copies[copy] = self._format.read(copy.read_bytes())
        return content, bool(losses), copies

    def _copy_path(self, content: bytes) -> Path:
        # Named by its content, so the same damage is copied only once.
        return Path(f"{self.path}.damaged.{zlib.crc32(content):08x}")

    def _copy_damaged(self) -> None:
        if (content := self._damaged) is not None:
            write_file(self._copy_path(content), content, private=self._format.private)
            self._damaged = None

    async def _async_report(self, copies: dict[Path, Losses]) -> None:
        if not copies:
            self._clear_notice(StorageNotice.FILE_DAMAGED)
            return
        await async_load_phrases(self._hass)
        losses = [loss for each in copies.values() for loss in each]
        async_raise_notice(
            self._hass,
            self._entry,
            StorageNotice.FILE_DAMAGED,
            self._format.name,
            lasting=True,
            fixable=True,
            path=str(self.path),
            copies="\n".join(f"- `{copy}`" for copy in copies),
            items=async_list_losses(
                self._hass, self._entry, losses or [Loss(Item.PART)]
            ),
        )

    def _leave_alone(self, notice: StorageNotice) -> None:
        self.writable = False
        LOGGER.warning("Cannot read %s, so nothing is saved to it", self.path)
        self._raise_notice(notice)

    def _raise_notice(self, notice: StorageNotice) -> None:
        async_raise_notice(
            self._hass, self._entry, notice, self._format.name, path=str(self.path)
        )

    def _clear_notice(self, notice: StorageNotice) -> None:
        async_clear_notice(self._hass, self._entry, notice, self._format.name)

    async def async_has_unread_data(self) -> bool:
        """Whether the file was left alone, or a damaged copy of it is set aside."""
        if not self.writable or self._damaged is not None:
            return True
        return bool(
            await self._hass.async_add_executor_job(set_aside_copies, self.path)
        )

    @callback
    def async_save_soon(self, seconds: float = _SAVE_SECONDS) -> None:
        """Save within this time, however many changes follow. A failure is retried."""
        if self._closed or not self.writable:
            return
        self._unsaved = True
        self._timer.no_later_than(self._hass.loop.time() + seconds)
        if self._stop_listening is None:
            self._stop_listening = self._hass.bus.async_listen(
                EVENT_HOMEASSISTANT_FINAL_WRITE, self._async_final_write
            )

    async def async_save(self) -> bool:
        """Save now, and return whether that succeeded. A failure is retried."""
        if self._closed or not self.writable:
            return False
        self._unsaved = True
        return await self.async_flush()

    async def async_flush(self) -> bool:
        """Write what is unsaved, if anything is. Return whether all is on the disk."""
        # A cancelled caller must not free the lock while a thread still writes.
        return await asyncio.shield(self._start_write())

    def _start_write(self) -> asyncio.Task[bool]:
        return self._hass.async_create_task(self._async_write(), f"save {self.path}")

    def _cancel_planned_save(self) -> None:
        self._timer.cancel()
        if self._stop_listening is not None:
            self._stop_listening()
        self._stop_listening = None

    async def _async_final_write(self, _event: Event) -> None:
        await self._async_write()

    async def _async_write(self) -> bool:
        async with self._lock:
            self._cancel_planned_save()
            if not self._unsaved:
                return True
            self._unsaved = False
            try:
                await async_compute(self._hass, self._write, self._pack())
            except OSError as error:
                if not self._failing:
                    LOGGER.error("Cannot save %s: %s", self.path, error)
                    self._raise_notice(StorageNotice.FILE_NOT_SAVED)
                self._unsaved = self._failing = True
                self.async_save_soon(_RETRY_SECONDS)
                return False
            self._failing = False
            self._clear_notice(StorageNotice.FILE_NOT_SAVED)
            return True

    def _write(self, data: dict[str, Any]) -> None:
        self._copy_damaged()
        write_file(self.path, self._serialize(data), private=self._format.private)

    def _serialize(self, data: dict[str, Any]) -> bytes:
        _, content = prepare_save_json(
            {
                "version": self._format.version,
                "minor_version": 1,
                "key": self.path.name,
                "data": data,
            }
        )
        return content.encode() if isinstance(content, str) else content

    async def async_close(self) -> None:
        """Save what is unsaved, and write nothing from then on."""
        if self._closed:
            return
        self._closed = True
        if not await self.async_flush():
            self._unsaved = False
            kept = self._serialize(self._pack())
            self._hass.data.setdefault(_UNSAVED, {})[self.path] = kept

    async def async_remove(self) -> None:
        """Delete the file and its damaged copies, and drop what is unsaved."""
        async with self._lock:
            self._cancel_planned_save()
            self._unsaved, self._damaged = False, None
            await async_remove_file(self._hass, self.path)
        self._clear_notice(StorageNotice.FILE_DAMAGED)
        self._clear_notice(StorageNotice.FILE_NOT_SAVED)
