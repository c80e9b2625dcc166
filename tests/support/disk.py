"""The integration's stored files, which tests keep on a real disk."""

from collections.abc import MutableMapping
from copy import deepcopy
import errno
import json
from unittest.mock import patch

# The last step of an atomic write before the new file takes the old one's place.
SYNC = "atomicwrites._proper_fsync"
_OURS = "pixel_chain."


def full_disk():
    return patch(SYNC, side_effect=OSError(errno.ENOSPC, "No space left"))


class Storage(MutableMapping):
    """`.storage` by file name: our JSON files on the disk, and the mocked others.

    A file that is not valid JSON is read and written as bytes.
    """

    def __init__(self, folder, mocked):
        self.folder, self._mocked = folder, mocked

    def __getitem__(self, key):
        if not key.startswith(_OURS):
            return self._mocked[key]
        try:
            content = (self.folder / key).read_bytes()
            return json.loads(content)
        except FileNotFoundError:
            raise KeyError(key) from None
        except ValueError:
            return content

    def __setitem__(self, key, value):
        if not key.startswith(_OURS):
            self._mocked[key] = value
            return
        if not isinstance(value, bytes):
            value = json.dumps(value, indent=2, ensure_ascii=False).encode()
        self.folder.mkdir(exist_ok=True)
        (self.folder / key).write_bytes(value)

    def __delitem__(self, key):
        if key.startswith(_OURS):
            (self.folder / key).unlink()
        else:
            del self._mocked[key]

    def __iter__(self):
        ours = [path.name for path in self.folder.glob(f"{_OURS}*") if path.is_file()]
        return iter([*self._mocked, *sorted(ours)])

    def __len__(self):
        return sum(1 for _ in self)

    def __deepcopy__(self, memo):
        return deepcopy(dict(self), memo)
