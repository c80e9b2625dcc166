"""Runs a function in a process of its own, under limits on memory and time.

It is for native code that holds the interpreter's lock, and sizes nothing beforehand.
The child runs this file, and imports neither Home Assistant nor our `__init__`.
"""

from collections.abc import Callable
import os
from pathlib import Path
import pickle
import resource
import subprocess
import sys
from types import ModuleType
from typing import Final, cast

# Beside the caller's own copy of a file of 32 MB.
_MOST_BYTES: Final = 180_000_000
_MOST_SECONDS: Final = 60


class IsolatedError(Exception):
    """The function raised, crashed, or ran out of memory or time."""


def run_isolated[*Arguments, Result](
    function: Callable[[*Arguments], Result], *arguments: *Arguments
) -> Result:
    """Return what the function returns. This blocks."""
    # NumPy would reserve memory for a thread on each core.
    variables = {"PYTHONPATH": os.pathsep.join(sys.path), "OPENBLAS_NUM_THREADS": "1"}
    try:
        child = subprocess.run(
            [sys.executable, "-P", __file__, __name__.rsplit(".", 2)[0]],
            input=pickle.dumps((function, arguments)),
            env=os.environ | variables,
            capture_output=True,
            timeout=_MOST_SECONDS,
            check=True,
        )
    except subprocess.CalledProcessError as error:
        said = error.stderr.decode(errors="replace")
        raise IsolatedError(f"{error}\n{said}") from error
    except subprocess.TimeoutExpired as error:
        raise IsolatedError(str(error)) from error
    return cast(Result, pickle.loads(child.stdout))  # noqa: S301 - our own child


def _serve(package: str) -> None:
    resource.setrlimit(resource.RLIMIT_DATA, (_MOST_BYTES, _MOST_BYTES))
    for name in (package.partition(".")[0], package):
        sys.modules[name] = ModuleType(name)
    sys.modules[package].__path__ = [str(Path(__file__).parents[1])]
    function, arguments = pickle.load(sys.stdin.buffer)  # noqa: S301 - our parent
    pickle.dump(function(*arguments), sys.stdout.buffer)


if __name__ == "__main__":
    _serve(sys.argv[1])
