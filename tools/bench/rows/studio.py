"""The studio in a real browser: its overview of many chains, and a painted stroke."""

from collections.abc import Iterator
import json
from pathlib import Path
from statistics import median, quantiles
from typing import Any, Final

from playwright.sync_api import Page, expect

from ..rig import Rig
from ..table import Line, ms

_STUDIO: Final = "/pixel-chain-studio"
_CHAINS: Final = 20
_GROUPS: Final = 300
_SIDE: Final = 64
_CONTROLLERS: Final = 8
# Every chain is on the first, and only the first few on the second.
_LARGE: Final[Any] = {"width": 1920, "height": 1440}
_SMALL: Final[Any] = {"width": 390, "height": 400}
_PLACES: Final = """previews => previews.map(each => {
    const {top, bottom} = each.getBoundingClientRect();
    return [each.entity, bottom >= 0 && top <= innerHeight];
})"""


def studio(rig: Rig) -> Iterator[Line]:
    """Time the studio's overview of 20 moving chains, and a stroke on 64 x 64."""
    with rig.page(viewport=_LARGE) as page:
        page.add_init_script(path=Path(__file__).with_suffix(".js"))
        yield from _overview(rig, page)
        rig.clear()
        yield from _stroke(rig, page)


def _overview(rig: Rig, page: Page) -> Iterator[Line]:
    chains = [
        rig.add_chain("ddp", _GROUPS, "ws2812b", group_lights=False)
        for _ in range(rig.scaled(_CHAINS))
    ]
    lights = [chain.light for chain in chains]
    rig.instance.call("light.turn_on", entity_id=lights, effect="rainbow")
    rig.settle()

    def load() -> list[float]:
        page.goto(_STUDIO, wait_until="commit")
        lit = page.wait_for_function(
            f"window.bench?.allLit({len(lights)})", polling=100
        )
        return [each / 1000 for each in lit.json_value()]

    def share_of_core() -> float:
        page.wait_for_timeout(rig.seconds(1) * 1000)
        watched = rig.probe("watch_frames", seconds=rig.seconds(3))
        return float(watched["cpu"] / (watched["ended"] - watched["began"]))

    received: list[str | bytes] = []
    page.on("websocket", lambda socket: socket.on("framereceived", received.append))
    load()
    loads, alone, added = [], [], []
    for _ in range(rig.rounds(11)):
        # A file of the same origin closes the websocket, and keeps the tab's process.
        page.goto("/robots.txt")
        alone.append(share_of_core())
        loads.append(load())
        added.append(share_of_core() - alone[-1])

    what = f"overview of {len(chains)} chains of {chains[0].length} moving groups"
    asked, shown = map(median, zip(*loads, strict=True))
    more = median(added) / median(alone)
    yield Line(f"{what}, warm load", ms(shown), "1,000 ms", shown <= 1)
    yield Line("    until Home Assistant asks for the studio", ms(asked))
    yield Line("  event-loop CPU", f"{more:.1%} more", "under 5 %", more < 0.05)
    yield Line("    of a core", f"{median(added):.2%} on top of {median(alone):.1%}")
    yield from _unseen(rig, page, received)


def _unseen(rig: Rig, page: Page, received: list[str | bytes]) -> Iterator[Line]:
    """Count what is sent for previews off the screen, and to a hidden tab."""

    def lights_sent() -> list[str]:
        page.wait_for_timeout(rig.seconds(2) * 1000)
        received.clear()
        page.wait_for_timeout(rig.seconds(3) * 1000)
        events = (
            message.get("event", {})
            for text in received
            for message in (json.loads(text) if text[0] == "[" else [json.loads(text)])
        )
        return [light for event in events for light in event.get("frames", ())]

    page.set_viewport_size(_SMALL)
    sent = lights_sent()
    on_screen = dict(page.locator("pixel-chain-preview").evaluate_all(_PLACES))
    unseen = sum(not on_screen[light] for light in sent)
    off_screen = list(on_screen.values()).count(False)
    met = bool(sent and off_screen and not unseen)
    what = f"  frames for the {off_screen} off a phone's screen"
    yield Line(what, f"{unseen} of {len(sent)}", "0", met)
    page.evaluate("bench.hide()")
    hidden = len(lights_sent())
    yield Line("  frames for a hidden tab", str(hidden), "0", not hidden)


def _stroke(rig: Rig, page: Page) -> Iterator[Line]:
    """Drag the pen along some rows, a cell each animation frame."""
    each = _SIDE * _SIDE // _CONTROLLERS
    with rig.over_ddp(_CONTROLLERS, each, chip="ws2812b", group_lights=False) as (
        chain,
        _,
    ):
        columns = rig.scaled(_SIDE)
        rows = chain.length // columns
        chain.set_options(columns=columns, serpentine=False)
        page.set_viewport_size({"width": 1280, "height": 900})
        page.goto(f"{_STUDIO}/{chain.light}/paint")
        canvas = page.locator(".board canvas").first
        expect(canvas).to_have_js_property("height", rows)
        canvas.evaluate("canvas => bench.paintOn(canvas)")
        page.wait_for_timeout(rig.seconds(2) * 1000)
        box = canvas.bounding_box()
        assert box is not None
        for row in range(rig.rounds(8)):
            y = box["y"] + (row * 2 + 0.5) / rows * box["height"]
            for column in range(columns):
                page.mouse.move(box["x"] + (column + 0.5) / columns * box["width"], y)
                if not column:
                    page.mouse.down()
            page.mouse.up()
            delays = page.wait_for_function("bench.delays()", polling=100).json_value()
        page.goto("/robots.txt")
    shown = f"a stroke on {columns} x {rows}, from the pointer to the drawn pixel"
    sent = "  to the frame that says it was sent"
    for what, times in zip((shown, sent), delays, strict=True):
        usual, slow = median(times) / 1000, quantiles(times, n=20)[-1] / 1000
        yield Line(what, f"{ms(usual)}, 95 % within {ms(slow)}", "100 ms", slow <= 0.1)
