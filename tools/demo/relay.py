"""Carries the browser's connections into Home Assistant's own network."""

from contextlib import suppress
import socket
from threading import Thread


def relay(listener: socket.socket) -> None:
    """Pass a listener's clients to the same address in the caller's network."""
    Thread(target=_accept, args=(listener,), daemon=True).start()


def _accept(listener: socket.socket) -> None:
    address = listener.getsockname()
    while True:
        with suppress(ConnectionError):
            outside, _ = listener.accept()
            Thread(target=_serve, args=(outside, address), daemon=True).start()


def _serve(outside: socket.socket, address: tuple[str, int]) -> None:
    with outside, suppress(OSError), socket.create_connection(address) as inside:
        answers = Thread(target=_copy, args=(inside, outside), daemon=True)
        answers.start()
        _copy(outside, inside)
        answers.join()


def _copy(source: socket.socket, target: socket.socket) -> None:
    with suppress(OSError):
        target.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        while data := source.recv(65536):
            target.sendall(data)
    with suppress(OSError):
        target.shutdown(socket.SHUT_WR)
