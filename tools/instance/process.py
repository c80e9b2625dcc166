"""A Home Assistant process and its folder."""

import os
from pathlib import Path
import re
import socket
import subprocess
from typing import Final, Self

from .client import Client
from .errors import InstanceError
from .folder import HOST, copy_integration, write_folder
from .network import enter_loopback_network
from .waiting import PATIENCE_SECONDS, wait_for

ROOT: Final = Path(__file__).parents[2]
INTEGRATION: Final = ROOT / "custom_components/pixel_chain"
# `scripts/test release` and `scripts/test beta` name their own.
_ENVIRONMENT: Final = os.environ.get("PIXEL_CHAIN_ENVIRONMENT", "instance")
PYTHON: Final = ROOT / ".environments" / _ENVIRONMENT / "bin/python"

_START_SECONDS: Final = 170
_RECORD_START: Final = re.compile(r"^(?=\d{4}-\d\d-\d\d )", re.MULTILINE)
_COMPLAINT: Final = re.compile(r"\S+ \S+ (WARNING|ERROR|CRITICAL) ")
_OUR_NAME: Final = re.compile(r"pixel.chain", re.IGNORECASE)
# Every custom integration gets the first. A busy computer is enough for the others.
_NOT_OUR_FAULT: Final = re.compile(
    r"which has not been tested by Home Assistant"
    r"|is taking over \d+ seconds"
    r"|Updating state for .* took [\d.]+ seconds"
)


class Instance(Client):
    """The newest Home Assistant on loopback. `with` starts it and ends it."""

    def __init__(
        self,
        folder: Path,
        *,
        configuration: str = "",
        integration: Path | None = INTEGRATION,
        packages: Path | None = None,
        http_port: int | None = None,
        isolated: bool = True,
    ) -> None:
        """Write a new configuration folder.

        `configuration` is added to configuration.yaml, `integration` is copied
        into the folder and `packages` joins Python's path. `isolated` moves the
        caller into a loopback-only network, where the system allows it.
        """
        if isolated:
            enter_loopback_network()
        self._http_port = http_port or _free_port()
        super().__init__(f"http://{HOST}:{self._http_port}")
        self.folder = folder
        self.log_file = folder / "output.log"
        self._packages = packages
        self._process: subprocess.Popen[bytes] | None = None
        write_folder(folder, self._http_port, configuration)
        if integration:
            copy_integration(integration, folder)

    def __enter__(self) -> Self:
        """Start Home Assistant."""
        self.start()
        return self

    def __exit__(self, *_: object) -> None:
        """End it without waiting for a clean shutdown."""
        self.kill()
        self.close()

    @property
    def pid(self) -> int:
        """The id of the running process."""
        return self._running().pid

    def start(self) -> None:
        """Start Home Assistant and wait until all is set up."""
        if self._process:
            raise InstanceError("Home Assistant is running already")
        environment = os.environ | {
            "PYTHONPATH": str(self._packages or ""),
            # Each instance clears the folder for uploads that it finds there.
            "TMPDIR": str(self.folder.absolute()),
            # If the port is taken, recovery mode must not open another to the world.
            "SETUP_PORT": str(self._http_port),
        }
        launcher = Path(__file__).with_name("launcher.py")
        with self.log_file.open("ab") as log:
            self._process = subprocess.Popen(
                [PYTHON, "-P", launcher, "-c", ".", "--skip-pip", "--log-no-color"],
                cwd=self.folder,
                env=environment,
                stdin=subprocess.PIPE,
                stdout=log,
                stderr=log,
                # Ctrl-C is for the starter, which decides how this one ends.
                start_new_session=True,
            )
        try:
            wait_for(self._has_started, "Home Assistant to start", _START_SECONDS)
        except BaseException:
            self.kill()
            raise

    def stop(self) -> None:
        """Shut Home Assistant down cleanly."""
        if self._process:
            self._process.terminate()
            try:
                self._process.wait(PATIENCE_SECONDS)
            except subprocess.TimeoutExpired:
                raise self.failure("did not shut down") from None
            finally:
                self.kill()

    def kill(self) -> None:
        """End Home Assistant as a power cut would."""
        if self._process:
            self._process.kill()
            self._process.communicate()
            self._process = None

    def restart(self) -> None:
        """Shut down cleanly and start again, at the same address."""
        self.stop()
        self.start()

    def wait(self) -> int:
        """Wait until Home Assistant ends by itself, and return its exit status."""
        status = self._running().wait()
        self.kill()
        return status

    def log(self) -> str:
        """Return all that Home Assistant has logged, over every start."""
        return self.log_file.read_text(encoding="utf-8", errors="replace")

    def complaints(self) -> list[str]:
        """Return the logged warnings and errors that name the integration."""
        return [
            record
            for record in _RECORD_START.split(self.log())
            if _COMPLAINT.match(record)
            and _OUR_NAME.search(record.replace(str(self.folder), ""))
            and not _NOT_OUR_FAULT.search(record)
        ]

    def failure(self, what: str) -> InstanceError:
        """Return an error that says what happened and how the log ends."""
        ending = "\n".join(self.log().splitlines()[-30:])
        return InstanceError(f"Home Assistant {what}. Its log ends:\n{ending}")

    def _running(self) -> subprocess.Popen[bytes]:
        if self._process is None:
            raise InstanceError("Home Assistant is not running")
        return self._process

    def _has_started(self) -> bool:
        if self._running().poll() is not None:
            raise self.failure("ended while it started")
        try:
            config = self.get("/api/config" if self.token else "/api/onboarding")
        except InstanceError:
            return False
        if not self.token:
            self.onboard()
            return False
        if config["recovery_mode"]:
            raise self.failure("fell into recovery mode")
        return bool(config["state"] == "RUNNING")


def _free_port() -> int:
    with socket.create_server((HOST, 0)) as listener:
        return int(listener.getsockname()[1])
