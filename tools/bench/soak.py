"""A million frames under random faults and commands, from many chains at once."""

import asyncio
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import cycle, islice
from random import Random
import sys
from typing import Final

from custom_components.pixel_chain.engine.chips.models import CHIPS
from custom_components.pixel_chain.engine.effects import CATALOG, CYCLES
from tools.instance import InstanceError, wait_for

from .faults import FAULTS
from .rig import Rig, WiredChain
from .rows.signs import animation
from .show import live_show
from .table import Line

_FRAMES: Final = 1_000_000
_CHAINS: Final = 40
_GROUPS: Final = 30
_COLUMNS: Final = 6
_BRIDGES: Final = ("pico", "awa", "pico", "ddp", "adalight", "e131", "tpm2", "artnet")
# Each chain is one of these in turn.
_ROLES: Final = ("panel", "live", "playlist", "effects", "effects")
_LIVE_PAUSE_SECONDS: Final = 3
_PARTS: Final = 10
# Caches fill in the first parts.
_WARM_SHARE: Final = 0.2
_FAULTS_AT_ONCE: Final = 4
_LONGEST_FAULT_SECONDS: Final = 1.5
_SEED: Final = 1926
# One block leaked in 100 frames, or a few a fault, would be more.
_MOST_NEW_BLOCKS: Final = 7000
_REMEMBERED_LOOKS: Final = 2
# The recorder's database keeps up to 16 MB in memory.
_MOST_NEW_BYTES: Final = 20e6
_MOVING: Final = [
    name
    for name, effect in CATALOG.for_lines.items()
    if effect.seconds is None and name not in CYCLES
]


class _Soak:
    def __init__(self, rig: Rig) -> None:
        self.rig = rig
        self.done: Counter[str] = Counter()
        self._dice = Random(_SEED)
        every_kind = zip(cycle(_BRIDGES), cycle([*CHIPS, "tm1926d"]))
        kinds = list(islice(every_kind, max(rig.rounds(_CHAINS), 4)))
        self.chains = [
            rig.add_chain(bridge, round(_GROUPS / rig.scale), chip, baudrate=2_000_000)
            for bridge, chip in kinds
        ]
        self._roles = dict(zip([each.light for each in self.chains], cycle(_ROLES)))
        self._film = animation(rig, (_COLUMNS, _GROUPS // _COLUMNS), 9)
        # The length of each chain that takes live input, by its port.
        self.listening: dict[int, int] = {}
        for chain, (_, chip) in zip(self.chains, kinds, strict=True):
            self._configure(chain, CHIPS[chip].channels)
            # After a first reload, each entity and the registry have a copy of its ids.
            self._reload(chain)
            chain.wait_until_available()
            self._command(chain)

    def _configure(self, chain: WiredChain, order: str) -> None:
        options: dict[str, object] = {"max_fps": 120, "gamma": 1, "color_order": order}
        match self._roles[chain.light]:
            case "panel":
                options["columns"] = _COLUMNS
            case "live":
                port = self.rig.free_port()
                self.listening[port] = chain.length
                options |= {"live_protocol": "ddp", "live_port": port}
            case "playlist":
                self.rig.instance.call(
                    "pixel_chain.save_playlist",
                    entity_id=chain.light,
                    name="Round",
                    entries=self._dice.sample(_MOVING, 5),
                    seconds=1,
                    transition=0.5,
                )
        chain.set_options(**options)

    @property
    def frames(self) -> int:
        return sum(chain.board.frames for chain in self.chains)

    def run_until(self, frames: float) -> None:
        """Go on with faults, commands and reloads, then let every link recover."""
        enough = max(frames, self.frames + 1)
        while self.frames < enough:
            chosen = self._dice.sample(self.chains, self.rig.rounds(_FAULTS_AT_ONCE))
            for chain in chosen:
                self._command(chain)
            self.rig.on_boards(self._strike(chosen))
            if self._dice.random() < 0.25:
                self._reload(self._dice.choice(self.chains))
                self.done["reload"] += 1
        self._wait_for_links()

    def right_colors(self) -> int:
        """Set a colour, strike every board once more, and count those that show it."""
        for chain in self.chains:
            self.rig.instance.call(
                "light.turn_on",
                entity_id=chain.light,
                rgb_color=[255, 0, 66],
                brightness=255,
            )
        self.rig.on_boards(self._strike(self.chains))
        with suppress(InstanceError):
            wait_for(lambda: all(map(self._shows_it, self.chains)), "the colour")
        return sum(map(self._shows_it, self.chains))

    def _shows_it(self, chain: WiredChain) -> bool:
        return self.rig.on_boards(chain.board.shown()) in (
            bytes([255, 0, 66]) * chain.length,
            bytes([255, 0, 66, 0]) * chain.length,
        )

    def _reload(self, chain: WiredChain) -> None:
        action = "homeassistant.reload_config_entry"
        self.rig.instance.call(action, entry_id=chain.entry_id)

    def _wait_for_links(self) -> None:
        self.rig.settle()
        for chain in self.chains:
            chain.wait_until_available()

    def _command(self, chain: WiredChain) -> None:
        dice, role = self._dice, self._roles[chain.light]
        action, fields = "light.turn_on", dict[str, object]()
        if role == "panel" and dice.random() < 0.3:
            action, fields["text"] = "pixel_chain.show_text", f"{dice.random():.4f}"
        elif role == "panel" and dice.random() < 0.4:
            action, fields["path"] = "pixel_chain.show_image", self._film
        else:
            effect = "playlist: Round" if role == "playlist" else dice.choice(_MOVING)
            fields = {"effect": effect, "transition": dice.uniform(0, 5)}
        brightness = dice.randint(128, 255)
        self.rig.instance.call(
            action, entity_id=chain.light, brightness=brightness, **fields
        )
        self.done["command"] += 1

    async def _strike(self, chains: list[WiredChain]) -> None:
        async def strike(chain: WiredChain) -> None:
            fault = self._dice.choice(FAULTS)
            seconds = self._dice.uniform(0, self.rig.seconds(_LONGEST_FAULT_SECONDS))
            await asyncio.sleep(self._dice.uniform(0, 0.05))
            await fault(chain.board, seconds)
            self.done[fault.__name__] += 1

        await asyncio.gather(*map(strike, chains))


def _flat(what: str, series: list[int], most: float, unit: float = 1) -> Line:
    warm = series[round(len(series) * _WARM_SHARE) :]
    grown = warm[-1] - warm[0]
    return Line(
        what,
        f"{warm[0] / unit:,.0f} to {warm[-1] / unit:,.0f},"
        f" at most {max(warm) / unit:,.0f}",
        f"grows by at most {most / unit:,.0f}",
        grown <= most,
    )


def soak(rig: Rig) -> Iterator[Line]:
    """Run the soak, and show each tenth's census as it comes."""
    rig.instance.call("recorder.enable")
    rig.probe("remember_few_looks", looks=_REMEMBERED_LOOKS)
    run = _Soak(rig)
    censuses = []
    parts = rig.rounds(_PARTS)
    with live_show(run.listening, pause=_LIVE_PAUSE_SECONDS):
        for part in range(1, parts + 1):
            run.run_until(_FRAMES * rig.scale**2 * part / parts)
            rig.probe("empty_bounded_caches")
            censuses.append(rig.probe("census"))
            print(f"{run.frames:,} frames: {censuses[-1]}", file=sys.stderr)
    right, count = run.right_colors(), len(run.chains)

    def series(key: str) -> list[int]:
        return [census[key] for census in censuses]

    yield Line(f"frames that reached {count} boards", f"{run.frames:,}")
    yield Line("meanwhile", ", ".join(f"{n} {what}" for what, n in run.done.items()))
    yield _flat("Python's memory blocks", series("blocks"), _MOST_NEW_BLOCKS)
    yield _flat("resident memory, MB", series("resident"), _MOST_NEW_BYTES, 1e6)
    # Some tasks and timers come and go with each frame and each save.
    yield _flat("tasks", series("tasks"), count / 4)
    yield _flat("timers", series("timers"), count)
    yield _flat("file descriptors", series("descriptors"), count / 4)
    yield Line(
        "boards with the right colours after a last fault",
        f"{right} of {count}",
        "all",
        right == count,
    )
