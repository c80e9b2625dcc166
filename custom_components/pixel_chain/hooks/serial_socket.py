"""The socket behind a serial server's URL, which serialx keeps to itself."""

import socket
from typing import Any


def socket_of(transport: Any) -> socket.socket | None:
    """Return a TCP transport's socket, or None if the server has already hung up."""
    if (tcp := transport._tcp_transport) is None:  # noqa: SLF001
        return None
    found: socket.socket = tcp.get_extra_info("socket")
    return found
