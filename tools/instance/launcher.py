"""Run Home Assistant until stdin closes, so that it never outlives its starter."""

import os
import runpy
import signal
import threading


def _stop_with_starter() -> None:
    os.read(0, 1)
    os.kill(os.getpid(), signal.SIGTERM)


if __name__ == "__main__":
    threading.Thread(target=_stop_with_starter, daemon=True).start()
    runpy.run_module("homeassistant", run_name="__main__")
