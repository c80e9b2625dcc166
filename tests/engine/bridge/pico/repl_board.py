"""A Pico as it comes with MicroPython: the unix port and its REPL, behind a pty."""

from contextlib import suppress
import os
import select
import shutil
import signal
import socket
import subprocess
import threading

from custom_components.pixel_chain import firmware
from tests.firmware.unix_board import FAKE_HARDWARE, SOURCE, UnixBoard, version_1

USERS_PROGRAM = """\
import time
with open("../started", "a") as file:
    file.write("x")
while True:
    print("21.5 degrees")
    time.sleep(0.05)
"""

NO_RP2 = """
import sys
sys.path[:] = [""]
"""
FULL_FLASH = """
import sys
import os as real_os
class Os:
    def __getattr__(self, name):
        return getattr(real_os, name)
    def statvfs(self, path):
        return 4096, 4096, 352, 2, 2, 0, 0, 0, 0, 255
sys.modules["os"] = Os()
"""


def implementation(name, version):
    """Return a `ReplBoard.quirk` that makes MicroPython pass for another."""
    return f"""
import sys
class Sys:
    platform = "rp2"
    class implementation:
        name = {name!r}
        version = {version!r}
sys.modules["sys"] = Sys
"""


def _numbered(version):
    return {
        name: (SOURCE / name)
        .read_text()
        .replace(firmware.FOLDER, f"{firmware.FOLDER_PREFIX}{version}")
        .replace(f"\nVERSION = {firmware.VERSION}\n", f"\nVERSION = {version}\n")
        for name in (*firmware.MODULES, "main.py")
    }


def files_in(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_bytes()
        for path in folder.rglob("*")
        if path.is_file()
    }


def clean(data):
    return [data]


class ReplBoard(UnixBoard):
    """Starts with an empty flash. As on a Pico, Ctrl-D restarts MicroPython.

    `to_board` and `to_host` turn what is written into the pieces that arrive.
    `quirk` is code that runs first at every start.
    """

    def __init__(self, folder):
        super().__init__(folder)
        self.heap = "1M"
        shutil.rmtree(self.flash)
        self.flash.mkdir()
        self.to_board = self.to_host = clean
        self.quirk = ""
        self.at_prompt = False
        self.received = bytearray()
        self._started = folder / "started"
        self._thread = None
        os.set_blocking(self._board_end, False)

    @property
    def program_starts(self):
        """How often `USERS_PROGRAM` has started."""
        return len(self._started.read_text()) if self._started.exists() else 0

    def files(self):
        return files_in(self.flash)

    def add_firmware(self, version=firmware.VERSION):
        """Put firmware 1 as released in the flash, or ours numbered as `version`."""
        folder = self.flash / f"{firmware.FOLDER_PREFIX}{version}"
        folder.mkdir()
        for name, source in (
            version_1() if version == 1 else _numbered(version)
        ).items():
            (self.flash if name == "main.py" else folder).joinpath(name).write_text(
                source
            )

    def power_on(self):
        self.at_prompt = False
        self._stop, stopped = socket.socketpair()
        self._thread = threading.Thread(target=self._run, args=[stopped])
        self._thread.start()

    def power_off(self):
        if self._thread is not None:
            self._stop.close()
            self._thread.join()
            self._thread = None
            with suppress(BlockingIOError):
                while os.read(self._board_end, 65536):
                    pass
        super().power_off()

    def _start(self, usb, *, raw):
        """Start MicroPython, and return a descriptor that is readable once it ends."""
        main = self.flash / "main.py"
        code = self.quirk
        self._interruptible = False
        if raw:
            self._line.send(b"\x01")
        elif main.exists():
            code += "\nexec(open('main.py').read())"
            self._interruptible = not main.read_text().startswith(firmware.MARKER)
        ended, alive = os.pipe()
        self.process = subprocess.Popen(
            ["micropython", "-X", f"heapsize={self.heap}", "-i", "-c", code],
            cwd=self.flash,
            stdin=usb,
            stdout=usb,
            stderr=usb,
            pass_fds=[alive],
            env={
                "PATH": os.environ["PATH"],
                "HOME": str(self.flash.parent),
                "MICROPYPATH": f"{FAKE_HARDWARE}:",
                "PIN_LOG": str(self._log_path),
                "BOARD_ID": self.board_id,
            },
        )
        os.close(alive)
        return ended

    def _run(self, stopped):
        # Not the pty itself, as MicroPython drops a terminal's input at times.
        self._line, usb = socket.socketpair(socket.AF_UNIX, socket.SOCK_STREAM)
        with self._line, usb, stopped:
            said = b""
            while True:
                ended = self._start(usb, raw=said.endswith(b"OK\r\n"))
                try:
                    while True:
                        watched = [stopped, self._line, ended, self._board_end]
                        ready = select.select(watched, [], [])[0]
                        if stopped in ready:
                            self.process.kill()
                            return
                        if self._line in ready:
                            said = said[-8:] + self._pass_to_host()
                        elif ended in ready:
                            self.process.wait()
                            break
                        else:
                            self._pass_to_board()
                finally:
                    os.close(ended)

    def _pass_to_host(self):
        data = self._line.recv(65536)
        if b">>> " in data:
            self._interruptible = False
            self.at_prompt = True
        for piece in self.to_host(data):
            with suppress(BlockingIOError):
                os.write(self._board_end, piece)
        return data

    def _pass_to_board(self):
        data = os.read(self._board_end, 64)
        self.received += data
        for piece in self.to_board(data):
            if self._interruptible and b"\x03" in piece:
                self._interruptible = False
                self.process.send_signal(signal.SIGINT)
            self._line.sendall(piece)
