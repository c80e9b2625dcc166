"""Files that an action names, by their path or as media."""

from enum import auto
from pathlib import Path
from typing import Any, Final, NamedTuple

from homeassistant.components import media_source
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError

from ..messages import InvalidInputError, Refusal, quoted

MAX_MEGABYTES: Final = 32

_CONTENT_ID: Final = "media_content_id"
_LONGEST_NAME: Final = 255
_LONGEST_PATH: Final = 4096
# The address under which Home Assistant serves its folder `www`.
_WWW: Final = "/local/"


class _Refusal(Refusal):
    PATH_EXPECTED = auto()
    PATH_NOT_ALLOWED = auto()
    NO_SUCH_FILE = auto()
    FILE_ABOVE_LIMIT = auto()
    MEDIA_NOT_A_FILE = auto()


class NamedFile(NamedTuple):
    """A file's content, with its name and field for messages."""

    field: str
    name: str
    content: bytes

    def refusal(self, key: Refusal, **placeholders: object) -> InvalidInputError:
        """Return the error that refuses this file."""
        return InvalidInputError(
            key, self.field, file=quoted(self.name), **placeholders
        )


async def async_read_path(hass: HomeAssistant, field: str, value: Any) -> NamedFile:
    """Read a file in an allowed folder. A relative path starts at the configuration."""
    # Windows copies a path with its quotes.
    typed = value.strip().strip('"') if isinstance(value, str) else ""
    if not 0 < len(typed) <= _LONGEST_PATH or "://" in typed:
        raise InvalidInputError(_Refusal.PATH_EXPECTED, field, value=quoted(value))
    if typed.startswith(_WWW):
        typed = f"www/{typed.removeprefix(_WWW)}"
    path = Path(hass.config.path(typed))

    def read() -> NamedFile:
        try:
            real = path.resolve()
            allowed = hass.config.is_allowed_path(str(real))
        except OSError, ValueError:
            allowed = False
        if not allowed:
            folders = ", ".join(sorted(hass.config.allowlist_external_dirs))
            raise InvalidInputError(
                _Refusal.PATH_NOT_ALLOWED, field, value=quoted(value), folders=folders
            )
        return read_file(NamedFile(field, path.name, b""), real)

    return await hass.async_add_executor_job(read)


async def async_read_media(hass: HomeAssistant, field: str, value: Any) -> NamedFile:
    """Read what the media selector gives, or its `media_content_id` alone."""
    given = value if isinstance(value, dict) else {_CONTENT_ID: value}
    content_id, metadata = given.get(_CONTENT_ID), given.get("metadata")
    refusal = InvalidInputError(
        _Refusal.MEDIA_NOT_A_FILE, field, value=quoted(content_id)
    )
    if not isinstance(content_id, str):
        raise refusal
    try:
        found = await _async_find(hass, content_id)
    # The local source asserts that it knows a file's type.
    except (AssertionError, HomeAssistantError, NotImplementedError) as error:
        raise refusal from error
    if found is None:
        raise refusal
    title = metadata.get("title") if isinstance(metadata, dict) else None
    name = title if isinstance(title, str) and title else content_id.rpartition("/")[2]
    file = NamedFile(field, name[:_LONGEST_NAME], b"")
    if isinstance(found, bytes):
        return file._replace(content=found)
    return await hass.async_add_executor_job(read_file, file, found)


async def _async_find(hass: HomeAssistant, content_id: str) -> bytes | Path | None:
    """Return what a camera or an image entity shows, or else a file's path."""
    # Home Assistant 2026.10 lacks it.
    get_image = getattr(media_source, "async_get_media_image", None)
    if get_image and (snapshot := await get_image(hass, content_id)):
        return bytes(snapshot.content)
    # To resolve a camera would start its stream.
    if content_id.startswith(f"{media_source.URI_SCHEME}camera/"):
        return None
    return (await media_source.async_resolve_media(hass, content_id, None)).path


def read_file(file: NamedFile, path: Path) -> NamedFile:
    """Return a file with the content at a path. It blocks."""
    try:
        # Not a pipe either, which would never end.
        if not path.is_file():
            raise file.refusal(_Refusal.NO_SUCH_FILE)
        if path.stat().st_size > MAX_MEGABYTES << 20:
            raise file.refusal(_Refusal.FILE_ABOVE_LIMIT, max=MAX_MEGABYTES)
        return file._replace(content=path.read_bytes())
    except OSError as error:
        raise file.refusal(_Refusal.NO_SUCH_FILE) from error
