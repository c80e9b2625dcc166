"""`BridgeError`, the keys of its messages, and a log for unexpected errors."""

from enum import StrEnum, auto
import logging

_LOGGER = logging.getLogger(__package__)


class Fault(StrEnum):
    """What is wrong with a bridge. Its text is `exceptions.KEY.message`."""


class PortFault(Fault):
    """Why a port cannot be used."""

    PORT_EMPTY = auto()
    PORT_MISSING = auto()
    PORT_BUSY = auto()
    PORT_NOT_PERMITTED = auto()
    PORT_IS_FILE = auto()
    PORT_IS_FOLDER = auto()
    PORT_NOT_SERIAL = auto()
    PORT_USED_BY_CHAIN = auto()
    PORT_USED_BY_OTHER = auto()
    PORT_TIMEOUT = auto()
    PORT_FAILED = auto()
    PORT_LOST = auto()
    PORT_STALLED = auto()
    URL_UNKNOWN_SCHEME = auto()
    URL_INCOMPLETE = auto()
    HOST_UNKNOWN = auto()
    SOCKET_REFUSED = auto()


class PicoFault(Fault):
    """Why a Pico cannot be driven or installed."""

    NO_ANSWER = auto()
    LINE_UNRELIABLE = auto()
    OTHER_BOARD = auto()
    PROTOCOL_UNKNOWN = auto()
    CONFIGURATION_REFUSED = auto()
    HARDWARE_TAKEN = auto()
    CHAIN_TOO_LONG = auto()
    TOO_MANY_RUNS = auto()
    PIN_UNUSABLE = auto()
    PIN_USED_TWICE = auto()
    NO_MICROPYTHON = auto()
    MICROPYTHON_TOO_OLD = auto()
    NOT_RP2 = auto()
    BOARD_FULL = auto()
    BOARD_FELL_SILENT = auto()
    VERIFICATION_FAILED = auto()
    INSTALL_FAILED = auto()
    INSTALL_INTERRUPTED = auto()
    FIRMWARE_NOT_STARTED = auto()


class BridgeError(Exception):
    """A port or a board failed.

    `key` names the translated message and `placeholders` fill it in. Neither
    ever holds a port's URL, which may carry a secret.
    """

    def __init__(self, key: Fault, **placeholders: object) -> None:
        self.key = key
        self.placeholders = {name: str(value) for name, value in placeholders.items()}
        details = ", ".join(f"{name}: {text}" for name, text in placeholders.items())
        super().__init__(key.replace("_", " ") + (f" ({details})" if details else ""))


class BugLog:
    """Logs each type of exception once, as a bug may recur with every frame."""

    def __init__(self) -> None:
        self._logged: set[type[Exception]] = set()

    def log_once(self, message: str, bug: Exception) -> None:
        """Log an exception with its traceback, unless its type has been logged."""
        if type(bug) not in self._logged:
            self._logged.add(type(bug))
            _LOGGER.error("%s. Repeats are not logged", message, exc_info=bug)
