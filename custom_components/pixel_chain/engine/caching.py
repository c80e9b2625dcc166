"""A cache that is bounded in bytes, for results whose size depends on users' data."""

from collections.abc import Callable, Hashable
from functools import wraps
import gc
from random import Random
import sys
from threading import Lock
from types import FunctionType, ModuleType
from typing import Any, Final, cast

import numpy as np

_MEGABYTE: Final = 1_000_000
# An entry's slot in the dict, and its record in the list.
_ENTRY_BYTES: Final = 200


def _bytes_held(*roots: object) -> int:
    """Return the size of these objects and of all the data that they keep alive."""
    sizes: dict[int, int] = {}
    waiting = list(roots)
    while waiting:
        each = waiting.pop()
        if id(each) in sizes or isinstance(each, type | FunctionType | ModuleType):
            continue
        sizes[id(each)] = sys.getsizeof(each)
        is_array = isinstance(each, np.ndarray)
        waiting += [cast(Any, each).base] if is_array else gc.get_referents(each)
    return sum(sizes.values())


class _Cache:
    """Evicts at random.

    Each frame asks for the same entries in the same order. With one too many,
    evicting the least recently used would miss every time.
    """

    def __init__(self, limit: int) -> None:
        self.results: dict[Hashable, Any] = {}
        self._sizes: list[tuple[Hashable, int]] = []
        self._limit = limit
        self._bytes = 0
        self._random = Random(0)
        self._lock = Lock()

    def add(self, key: Hashable, result: object) -> None:
        size = _bytes_held(key, result) + _ENTRY_BYTES
        with self._lock:
            if size > self._limit or key in self.results:
                return
            while self._bytes + size > self._limit:
                evicted, freed = self._sizes.pop(
                    self._random.randrange(len(self._sizes))
                )
                del self.results[evicted]
                self._bytes -= freed
            self.results[key] = result
            self._sizes.append((key, size))
            self._bytes += size

    def clear(self) -> None:
        with self._lock:
            self.results.clear()
            self._sizes.clear()
            self._bytes = 0


def cached[*Arguments, Result](
    *, megabytes: float
) -> Callable[[Callable[[*Arguments], Result]], Callable[[*Arguments], Result]]:
    """Cache a function's results. Its arguments count towards the limit too."""

    def decorate(
        function: Callable[[*Arguments], Result],
    ) -> Callable[[*Arguments], Result]:
        cache = _Cache(int(megabytes * _MEGABYTE))
        results: dict[Hashable, Result] = cache.results

        @wraps(function)
        def look_up(*arguments: *Arguments) -> Result:
            if (result := results.get(arguments)) is None:
                cache.add(arguments, result := function(*arguments))
            return result

        return look_up

    return decorate
