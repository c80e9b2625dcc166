"""Every stored file, with one way to load, save, retry, set aside and close."""

from .file import Format, StoredFile

__all__ = ["Format", "StoredFile"]
