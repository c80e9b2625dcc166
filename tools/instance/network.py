"""A network namespace that has only loopback.

Home Assistant opens mDNS and calls out even with no discovery configured.
"""

from functools import cache
import os
from pathlib import Path
import socket
import struct
import sys
from typing import Final

# From linux/netlink.h, linux/rtnetlink.h and linux/if.h.
_NEW_LINK: Final = 16
_NEW_ROUTE: Final = 24
_REQUEST_WITH_ACK: Final = 0x5
_CREATE: Final = 0x400
_LINK_UP: Final = 0x1
_MAIN_TABLE: Final = 254
_STATIC_ROUTE: Final = 4
_LINK_SCOPE: Final = 253
_UNICAST: Final = 1
_DESTINATION: Final = 1
_INTERFACE: Final = 4


@cache
def enter_loopback_network() -> bool:
    """Move the caller, and all that it starts later, where the system allows it.

    Call it from the main thread. Without root it works only while that is the
    only thread. Sockets that are already open stay in the old network.
    """
    if sys.platform != "linux":
        return False
    try:
        os.unshare(os.CLONE_NEWNET)
    except OSError:
        if not _user_namespaces_work():
            return False
        _unshare_as_user()
    _set_up_loopback()
    return True


def _user_namespaces_work() -> bool:
    # Some systems refuse only half way, and there is no way back: try in a child.
    if len(list(Path("/proc/self/task").iterdir())) > 1:
        return False
    if (child := os.fork()) == 0:
        status = 1
        try:
            _unshare_as_user()
            _set_up_loopback()
            status = 0
        finally:
            os._exit(status)
    return os.waitpid(child, 0)[1] == 0


def _unshare_as_user() -> None:
    user, group = os.geteuid(), os.getegid()
    os.unshare(os.CLONE_NEWUSER | os.CLONE_NEWNET)
    Path("/proc/self/setgroups").write_text("deny")
    Path("/proc/self/uid_map").write_text(f"{user} {user} 1")
    Path("/proc/self/gid_map").write_text(f"{group} {group} 1")


def _set_up_loopback() -> None:
    """Do `ip link set lo up` and `ip route add 224.0.0.0/4 dev lo`.

    The `ip` program would lose a user namespace's rights when it starts.
    """
    loopback = socket.if_nametoindex("lo")
    link = struct.pack("BxHiII", socket.AF_UNSPEC, 0, loopback, _LINK_UP, _LINK_UP)
    _ask_kernel(_NEW_LINK, 0, link)
    route = bytes(
        (socket.AF_INET, 4, 0, 0, _MAIN_TABLE, _STATIC_ROUTE, _LINK_SCOPE, _UNICAST)
    )
    route += bytes(4)  # no flags
    route += struct.pack("HH4s", 8, _DESTINATION, socket.inet_aton("224.0.0.0"))
    route += struct.pack("HHi", 8, _INTERFACE, loopback)
    _ask_kernel(_NEW_ROUTE, _CREATE, route)


def _ask_kernel(kind: int, flags: int, body: bytes) -> None:
    header = struct.pack("IHHII", 16 + len(body), kind, flags | _REQUEST_WITH_ACK, 1, 0)
    with socket.socket(
        socket.AF_NETLINK, socket.SOCK_RAW, socket.NETLINK_ROUTE
    ) as kernel:
        kernel.send(header + body)
        (status,) = struct.unpack_from("i", kernel.recv(4096), len(header))
    if status:
        raise OSError(-status, os.strerror(-status))
