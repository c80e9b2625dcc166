"""A real pty, with the test at the bridge's end."""

import os
from pathlib import Path
import tty


class Pty:
    """Like a by-id path, `path` stays the same when the pty is plugged in again."""

    def __init__(self, path):
        self.path = str(path)
        self.master = self.slave = None
        self._received = bytearray()
        self.plug_in()

    def plug_in(self):
        self.master, self.slave = os.openpty()
        tty.setraw(self.slave)
        os.set_blocking(self.master, False)
        self.device = os.ttyname(self.slave)
        os.symlink(self.device, self.path)  # noqa: PTH211
        self._received.clear()

    def unplug_path(self):
        Path(self.path).unlink(missing_ok=True)

    def unplug(self):
        if self.master is not None:
            self.unplug_path()
            os.close(self.master)
            os.close(self.slave)
            self.master = self.slave = None

    @property
    def received(self):
        """All bytes since it was plugged in or cleared. Only asking reads them."""
        while True:
            try:
                self._received += os.read(self.master, 65536)
            except BlockingIOError:
                return bytes(self._received)

    def clear(self):
        del self._received[: len(self.received)]

    def packets(self, size):
        """Cut what was received into packets of this size."""
        data = self.received
        return [data[at : at + size] for at in range(0, len(data) - size + 1, size)]


def open_descriptors():
    """Return what each of this process's file descriptors leads to."""
    links = (f"/proc/self/fd/{name}" for name in os.listdir("/proc/self/fd"))  # noqa: PTH208
    return sorted(os.readlink(link) for link in links if os.path.lexists(link))  # noqa: PTH115
