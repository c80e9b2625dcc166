"""Packets that a driver makes before their frame is due."""

from collections import deque
from collections.abc import Callable
from typing import Final

_MOST: Final = 32


class Early[*Arguments, T]:
    """A pure function, whose next few results can be worked out in advance."""

    def __init__(self, function: Callable[[*Arguments], T]) -> None:
        """Start with none."""
        self._function = function
        self._results: deque[tuple[tuple[*Arguments], T]] = deque(maxlen=_MOST)

    def expect(self, *arguments: *Arguments) -> None:
        """Work out the call that will probably follow those expected so far."""
        self._results.append((arguments, self._function(*arguments)))

    def __call__(self, *arguments: *Arguments) -> T:
        """Return the function's result, whether or not it was expected."""
        if self._results and self._results[0][0] == arguments:
            return self._results.popleft()[1]
        self._results.clear()
        return self._function(*arguments)
