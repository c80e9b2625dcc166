"""A controller's address as people type or paste it: `NAME` or `NAME:PORT`."""

from contextlib import suppress
from enum import auto
from ipaddress import ip_address
import re
from typing import Final
import unicodedata

from ..engine.bridge.network.controller import Controller
from ..messages import FormError, InvalidInputError

_MOST_LETTERS: Final = 253
_PORTS: Final = range(1, 65536)
# From the browser's address bar, on the controller's own page.
_PAGE: Final = re.compile(r"https?://(\[[^]]+\]|[^/:]+)/?#?", re.IGNORECASE)
_HOST_AND_PORT: Final = re.compile(r"(?:\[([^]]+)\]|([^:]+?))(?: *: *(.*))?")
_LABEL: Final = re.compile(r"(?!-)[a-z0-9_-]{1,63}(?<!-)")
# A resolver would read such a name as an address, and seldom as the one meant.
_NUMBER: Final = re.compile(r"\d+|0x[0-9a-f]*")


class _FormError(FormError):
    HOST_EMPTY = auto()
    HOST_INVALID = auto()
    HOST_PORT_INVALID = auto()


def _address(text: str) -> str | None:
    with suppress(ValueError):
        return str(ip_address(text))
    return None


def _name(text: str) -> str | None:
    try:
        name = text.encode("idna").decode().lower()
    except UnicodeError:
        return None
    labels = name.removesuffix(".").split(".")
    valid = all(map(_LABEL.fullmatch, labels)) and not _NUMBER.fullmatch(labels[-1])
    return name if valid and len(name) <= _MOST_LETTERS else None


def plain_address(text: str) -> str:
    """Undo full-width letters, and drop the invisible ones that come with a paste."""
    text = unicodedata.normalize("NFKC", text).replace("。", ".")
    return "".join(each for each in text if unicodedata.category(each) != "Cf").strip()


def parse_host(field: str, text: str, usual_port: int) -> tuple[str, int]:
    """Return the name or address, and the port."""
    if len(text) > 2 * _MOST_LETTERS:
        raise InvalidInputError(_FormError.HOST_INVALID, field)
    if not (text := plain_address(text)):
        raise InvalidInputError(_FormError.HOST_EMPTY, field)
    if page := _PAGE.fullmatch(text):
        text = page[1]
    if address := _address(text):
        return address, usual_port
    parts = None if "/" in text else _HOST_AND_PORT.fullmatch(text)
    host = parts and (_address(parts[1] or parts[2]) or _name(parts[2] or ""))
    if not (parts and host):
        raise InvalidInputError(_FormError.HOST_INVALID, field)
    if (port := parts[3]) is None:
        return host, usual_port
    if not port.isdecimal() or int(port) not in _PORTS:
        raise InvalidInputError(_FormError.HOST_PORT_INVALID, field)
    return host, int(port)


def host_text(controller: Controller, usual_port: int) -> str:
    """Return a controller's address as it would be typed."""
    host, port = controller.host, controller.port
    if port == usual_port:
        return host
    return f"[{host}]:{port}" if ":" in host else f"{host}:{port}"
