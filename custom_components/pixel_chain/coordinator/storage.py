"""A chain's stored files."""

from collections.abc import Callable
from enum import StrEnum, auto
from pathlib import Path
from typing import Any, Final, cast, override

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError, UnsupportedStorageVersionError
from homeassistant.helpers.storage import Store
from homeassistant.util import dt as dt_util
from homeassistant.util.file import WriteError
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN, LOGGER
from ..messages import Notice, async_clear_notice, async_raise_notice


class File(StrEnum):
    """The end of a file's name."""

    STATE = auto()
    # Palettes and playlists too.
    PICTURES = auto()
    LOOKS = auto()


# Every change of format raises one: Home Assistant silently rewrites a file
# whose minor version is newer.
_VERSIONS: Final = {File.STATE: 2, File.PICTURES: 2, File.LOOKS: 1}
_SAVE_SECONDS: Final = 2
_RETRY_SECONDS: Final = 30
# What a full disk refused at an unload, by file, so that a reload does not lose it.
_UNSAVED: Final[HassKey[dict[str, dict[str, Any]]]] = HassKey(f"{DOMAIN}_unsaved")


class _Notice(Notice):
    FILE_FROM_NEWER_VERSION = auto()
    FILE_UNREADABLE = auto()
    FILE_DAMAGED = auto()
    FILE_NOT_SAVED = auto()


class ChainStore(Store[dict[str, Any]]):
    """One file, written atomically. What cannot be read is never written over."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry, kind: File) -> None:
        """Name the file."""
        key = f"{DOMAIN}.{entry.entry_id}.{kind}"
        super().__init__(hass, _VERSIONS[kind], key, atomic_writes=True)
        self.writable = True
        self._entry = entry
        self._kind = kind
        self._pack: Callable[[], dict[str, Any]] | None = None
        self._save_planned = False
        self._failing = False
        self._closed = False

    async def async_open[T](self, unpack: Callable[[Any], T]) -> T | None:
        """Return the file's content, or None if there is none to be had."""
        if (
            unsaved := self.hass.data.get(_UNSAVED, {}).pop(self.key, None)
        ) is not None:
            self.async_save_soon(lambda: unsaved)
            return await self.hass.async_add_executor_job(unpack, unsaved)
        try:
            packed = await self.async_load()
            exists = Path(self.path).exists
            if packed is None and not await self.hass.async_add_executor_job(exists):
                return None
            return await self.hass.async_add_executor_job(unpack, packed)
        except UnsupportedStorageVersionError:
            self._leave_alone(_Notice.FILE_FROM_NEWER_VERSION)
        except HomeAssistantError:
            self._leave_alone(_Notice.FILE_UNREADABLE)
        except LookupError, TypeError, ValueError:
            await self._async_set_aside()
        return None

    def _leave_alone(self, notice: Notice) -> None:
        self.writable = False
        self.make_read_only()
        LOGGER.warning("Cannot read %s, so nothing is saved to it", self.path)
        async_raise_notice(self.hass, self._entry, notice, self._kind, path=self.path)

    async def _async_set_aside(self) -> None:
        kept = f"{self.path}.damaged.{dt_util.utcnow():%Y%m%dT%H%M%S%f}"
        try:
            await self.hass.async_add_executor_job(Path(self.path).rename, kept)
        except OSError:
            self._leave_alone(_Notice.FILE_UNREADABLE)
            return
        LOGGER.warning("%s is damaged. It is kept as %s", self.path, kept)
        async_raise_notice(
            self.hass,
            self._entry,
            _Notice.FILE_DAMAGED,
            self._kind,
            lasting=True,
            fixable=True,
            path=kept,
        )

    @override
    async def _async_migrate_func(
        self, old_major_version: int, old_minor_version: int, old_data: Any
    ) -> dict[str, Any]:
        if (old_major_version, old_minor_version) > (self.version, 1):
            raise UnsupportedStorageVersionError(
                self.key, old_major_version, self.version
            )
        if (old_major_version, old_minor_version) != (1, 1):
            raise ValueError("no release wrote this version")
        # All that version 2 added is optional.
        return cast(dict[str, Any], old_data)

    @callback
    def async_save_soon(
        self, pack: Callable[[], dict[str, Any]], seconds: float = _SAVE_SECONDS
    ) -> None:
        """Save within seconds of the first unsaved change, however many follow."""
        self._pack = pack
        # `async_delay_save` starts its delay again at every call.
        if not self._save_planned and not self._closed:
            self._save_planned = True
            self.async_delay_save(self._take_data, seconds)

    async def async_save_now(self, pack: Callable[[], dict[str, Any]]) -> None:
        """Save at once."""
        self._pack = pack
        await self.async_save(self._take_data())

    async def async_close(self) -> None:
        """Save what is unsaved, and plan no more saves."""
        self._closed = True
        # A write may be under way, and may yet fail.
        async with self._write_lock:
            unsaved = self._save_planned or self._failing
        if unsaved and self._pack is not None:
            await self.async_save_now(self._pack)
            if self._failing:
                self.hass.data.setdefault(_UNSAVED, {})[self.key] = self._pack()

    def _take_data(self) -> dict[str, Any]:
        assert self._pack is not None
        self._save_planned = False
        return self._pack()

    @override
    async def _async_write_data(self, data: dict[str, Any]) -> None:
        # Left to itself, a store drops what it failed to write.
        try:
            await super()._async_write_data(data)
        except (OSError, WriteError) as error:
            if not self._failing:
                LOGGER.error("Cannot save %s: %s", self.path, error)
                async_raise_notice(
                    self.hass,
                    self._entry,
                    _Notice.FILE_NOT_SAVED,
                    self._kind,
                    path=self.path,
                )
            self._failing = True
            if self._pack is not None:
                self.async_save_soon(self._pack, _RETRY_SECONDS)
        else:
            self._failing = False
            async_clear_notice(
                self.hass, self._entry, _Notice.FILE_NOT_SAVED, self._kind
            )
