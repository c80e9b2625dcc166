"""Start a real Home Assistant with a chain, the studio and a dashboard."""

from colorsys import hsv_to_rgb
import os
from pathlib import Path
import signal
import socket
import sys
from tempfile import TemporaryDirectory
from typing import Any, Final

from tools.instance import FlowError, Instance, InstanceError
from tools.instance.chains import STUDIO, Chain, add_chain
from tools.instance.controllers import spanning
from tools.instance.flows import Step
from tools.instance.folder import HOST
from tools.instance.network import enter_loopback_network

from . import dashboard, texts
from .check import Check
from .flags import Flags, parse_flags
from .relay import relay
from .shapes import add_shapes

_RESTART_STATUS: Final = 100
_SILENT_FORMS: Final = (
    "user",
    "port",
    "controller",
    "chips",
    "layout",
    "runs",
    "pins",
    "group_lights",
)
# Every other form may lead to a change on a board, so the user answers it.
_HARMLESS_FORMS: Final = (*_SILENT_FORMS, "run", "wiring", "confirm")


def _open_address(flags: Flags) -> int:
    """Return Home Assistant's port, with the network around it set up."""
    try:
        listener = socket.create_server((HOST, flags.http_port))
    except OSError as error:
        reason = os.strerror(error.errno or 0).lower()
        raise InstanceError(
            f"cannot listen on {HOST}:{flags.http_port}: {reason}. "
            "Choose another number with --http-port"
        ) from None
    http_port: int = listener.getsockname()[1]
    if not flags.network and enter_loopback_network():
        relay(listener)
        print("Home Assistant is cut off from the network; --network connects it.")
    else:
        listener.close()
    return http_port


def _ask_user(step: Step) -> None:
    if step["step_id"] not in _SILENT_FORMS:
        print(f"\n{texts.description(step)}\n")
    if step["step_id"] in _HARMLESS_FORMS:
        return
    try:
        answer = input("Go on? [y/N] ")
    except EOFError:
        answer = ""
        print()
    if answer.strip().lower() not in ("y", "yes"):
        raise InstanceError("not confirmed, so nothing was installed on the board")


def _add_chain(instance: Instance, flags: Flags) -> Chain:
    given: dict[str, Any] = {
        "port": flags.port,
        "baudrate": flags.baudrate,
        "universe": flags.universe,
        "universe_size": flags.universe_size,
        **(spanning(flags.hosts, flags.length) if flags.hosts else {}),
    }
    try:
        return add_chain(
            instance,
            "Stairs",
            chip=flags.chip,
            length=flags.length,
            bridge=flags.bridge,
            on_form=None if flags.simulated else _ask_user,
            **{name: value for name, value in given.items() if value is not None},
        )
    except FlowError as error:
        raise InstanceError(texts.problem(error.step) or str(error)) from None


def _check(instance: Instance, chain: Chain, flags: Flags) -> int:
    passed = Check(chain, flags.length).run()
    for complaint in instance.complaints():
        print(f"FAILED  Home Assistant logged: {complaint.rstrip()}")
        passed = False
    print("The check passed." if passed else "The check failed.")
    return 0 if passed else 1


def _light_up(chain: Chain, length: int) -> None:
    hues = (hsv_to_rgb(0.8 * number / length, 1, 1) for number in range(length))
    colors = [[round(255 * part) for part in color] for color in hues]
    chain.client.call("pixel_chain.set_groups", entity_id=chain.light, colors=colors)


def _serve(instance: Instance, chain: Chain, flags: Flags) -> int:
    # Real LEDs stay dark until the user asks: their supply may be small.
    if flags.simulated:
        _light_up(chain, flags.length)
    print(f"Its log is {instance.log_file}. Ctrl-C ends the demo.")
    print(f"\n  Open {instance.url}/{STUDIO}\n")
    try:
        while (status := instance.wait()) == _RESTART_STATUS:
            print("Restarting Home Assistant...")
            instance.start()
    except KeyboardInterrupt:
        print("\nStopping Home Assistant...")
        instance.stop()
        return 0
    if status:
        raise instance.failure(f"ended with status {status}")
    return 0


def _run(flags: Flags) -> int:
    http_port = _open_address(flags)
    print("Starting Home Assistant...")
    with (
        TemporaryDirectory(prefix="home-assistant-demo-") as folder,
        Instance(Path(folder), http_port=http_port, isolated=False) as instance,
    ):
        chain = _add_chain(instance, flags)
        shapes = [] if flags.check else add_shapes(instance)
        dashboard.add_dashboard(chain, flags.group_lights, shapes)
        return (_check if flags.check else _serve)(instance, chain, flags)


def main() -> int:
    """Run the demo and return its exit status."""
    flags = parse_flags()
    signal.signal(signal.SIGINT, signal.default_int_handler)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    # A closed terminal ends the demo too, unless it runs under nohup.
    if signal.getsignal(signal.SIGHUP) != signal.SIG_IGN:
        signal.signal(signal.SIGHUP, signal.default_int_handler)
    try:
        return _run(flags)
    except InstanceError as error:
        print(f"error: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 128 + signal.SIGINT


if __name__ == "__main__":
    sys.exit(main())
