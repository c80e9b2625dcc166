"""A real Home Assistant with the probe in it, and the boards for its chains."""

import asyncio
from collections.abc import Coroutine, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass, replace
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory
import threading
import time
from typing import Any, Final

from playwright.sync_api import Browser, Page

from custom_components.pixel_chain.connection.kinds import BRIDGES
from custom_components.pixel_chain.engine.chips.models import CHIPS
from tools.instance import Instance, InstanceError
from tools.instance.browser import open_browser, open_page
from tools.instance.chains import Chain, add_chain
from tools.instance.controllers import HEADS, Controllers, spanning
from tools.instance.folder import copy_integration

from .boards import Board, NetworkBoard, PicoBoard, StreamBoard

_PROBE: Final = Path(__file__).with_name("bench_probe")
# The state is saved 2 s after a change.
_SETTLE_SECONDS: Final = 2.5
# Below the ports that the system hands out, so an unplugged board finds its own free.
_FIRST_UDP_PORT: Final = 21000


@dataclass(frozen=True)
class SizedChain(Chain):
    """A chain of so many groups."""

    length: int

    def cut_up(self, count: int) -> list[str]:
        """Divide it into equal segments, and return their lights."""
        size, name = self.length // count, f"{self.light.removeprefix('light.')}_part"
        for index in range(count):
            self.add_segment(f"{name} {index}", index * size + 1, (index + 1) * size)
        lights = [f"light.{name}_{index}" for index in range(count)]
        replace(self, light=lights[-1]).wait_until_available()
        return lights


@dataclass(frozen=True)
class WiredChain(SizedChain):
    """A chain, and the board at the other end of its line."""

    board: Board


class Rig:
    """What a row measures with. A `scale` below 1 shrinks sizes and times."""

    def __init__(
        self, instance: Instance, loop: asyncio.AbstractEventLoop, scale: float
    ) -> None:
        """Start with no chain; `loop` serves the boards from another thread."""
        self.instance = instance
        self.scale = scale
        self.boards: list[Board] = []
        # One to borrow, as a thread can run only one.
        self.browser: Browser | None = None
        self._loop = loop
        self._numbers = count(1)
        self._chains: list[SizedChain] = []

    def scaled(self, number: int) -> int:
        """Return a count of groups or of samples at this rig's scale."""
        return max(round(number * self.scale), 4)

    def rounds(self, number: int) -> int:
        """Return how often to repeat a measurement, at this rig's scale."""
        return max(round(number * self.scale), 1)

    def some[T](self, cases: Sequence[T]) -> Sequence[T]:
        """Return all these cases at full scale, and else the first few."""
        return cases[: self.rounds(len(cases))]

    def seconds(self, seconds: float) -> float:
        """Return a time to measure for, at this rig's scale."""
        return max(seconds * self.scale, 0.1)

    def settle(self, seconds: float = _SETTLE_SECONDS) -> None:
        """Let Home Assistant finish what the last command left it to do."""
        time.sleep(seconds * self.scale)
        self.probe("wait_for_recorder")

    def stop_recorder(self) -> None:
        """Record no more states. It takes minutes over a hundred thousand."""
        self.instance.call("recorder.disable")

    def on_boards[T](self, work: Coroutine[Any, Any, T]) -> T:
        """Run something in the boards' event loop."""
        return asyncio.run_coroutine_threadsafe(work, self._loop).result()

    def probe(self, name: str, /, **arguments: object) -> Any:
        """Run one of the probe's measurements in Home Assistant's event loop."""
        return self.instance.command("bench_probe/run", name=name, arguments=arguments)

    @contextmanager
    def page(self, **options: Any) -> Iterator[Page]:
        """Open a logged-in tab in Chromium."""
        with (
            nullcontext(self.browser) if self.browser else open_browser() as browser,
            open_page(browser, self.instance, **options) as page,
        ):
            yield page

    def free_port(self) -> int:
        """Return a UDP port that no other part of the rig has."""
        return _FIRST_UDP_PORT + next(self._numbers)

    def add_chain(
        self, bridge: str, groups: int, chip: str = "tm1926d", **more: Any
    ) -> WiredChain:
        """Plug a new board in, and set its chain up through the config flow."""
        length, port = self.scaled(groups), self.free_port()

        async def plug_in() -> Board:
            board: Board
            if bridge in HEADS:
                board = NetworkBoard(port, bridge, CHIPS[chip], length)
                more["host"] = board.host
            else:
                kind = PicoBoard if BRIDGES[bridge].has_firmware else StreamBoard
                board = kind(self.instance.folder / f"port-{port}", CHIPS[chip], length)
                more["port"] = str(board.port)
            await board.plug_in()
            return board

        board = self.on_boards(plug_in())
        self.boards.append(board)
        added = self._set_up(bridge=bridge, length=length, chip=chip, **more)
        chain = WiredChain(added.client, added.entry_id, added.light, length, board)
        self._chains.append(chain)
        return chain

    @contextmanager
    def over_ddp(
        self, count: int, groups: int, **more: Any
    ) -> Iterator[tuple[SizedChain, Controllers]]:
        """Give a chain on `count` controllers with so many groups each."""
        each = self.scaled(groups)
        with Controllers("ddp", count, each * 3) as controllers:
            length = count * each
            more |= spanning(controllers.hosts, length)
            added = self._set_up(bridge="ddp", length=length, **more)
            chain = SizedChain(added.client, added.entry_id, added.light, length)
            self._chains.append(chain)
            yield chain, controllers
            self.clear()

    def _set_up(self, **answers: Any) -> Chain:
        name = f"Chain {next(self._numbers)}"
        answers.setdefault("group_lights", True)
        return add_chain(self.instance, name, **answers)

    def paint(self, chain: SizedChain) -> None:
        """Light every group in a colour of its own, as no bridge can abbreviate."""
        self.instance.call(
            "pixel_chain.set_groups",
            entity_id=chain.light,
            colors=bright_colors(chain.length),
            brightness=255,
        )

    def clear(self) -> None:
        """Remove every chain, and unplug its board."""
        while self._chains:
            chain = self._chains.pop()
            chain.remove()
            if isinstance(chain, WiredChain):
                self.on_boards(chain.board.unplug())


def bright_colors(length: int) -> list[list[int]]:
    """Return colours that all differ, with each channel far from dark."""
    return [
        [
            128 + index * 37 % 128,
            128 + (index * 11 + index // 128) % 128,
            255 - index % 99,
        ]
        for index in range(length)
    ]


@contextmanager
def open_rig(scale: float = 1) -> Iterator[Rig]:
    """Start Home Assistant in a loopback-only network. Fail if it logs an error."""
    with TemporaryDirectory(prefix="home-assistant-bench-") as folder:
        instance = Instance(Path(folder), configuration=f"{_PROBE.name}:\n")
        copy_integration(_PROBE, instance.folder)
        loop = asyncio.new_event_loop()
        thread = threading.Thread(target=loop.run_forever, daemon=True)
        thread.start()
        rig = Rig(instance, loop, scale)
        try:
            with instance:
                yield rig
                for record in instance.complaints():
                    if " WARNING " not in record.partition("\n")[0]:
                        raise InstanceError(f"Home Assistant logged: {record}")
        finally:
            for board in rig.boards:
                rig.on_boards(board.unplug())
            loop.call_soon_threadsafe(loop.stop)
            thread.join()
            loop.close()
