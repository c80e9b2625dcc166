"""The card as a user sees and handles it."""

import json
import time

from playwright.sync_api import expect

from tools.instance import wait_for

DARK, RED, GREEN, BLUE = "000000", "ff0000", "00ff00", "0000ff"
CARD_TYPE = "custom:pixel-chain-card"

PHONE = {
    "viewport": {"width": 390, "height": 700},
    "is_mobile": True,
    "has_touch": True,
}

_PIXELS = """canvas => [
    ...canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data
]"""
# How the card draws a light that is off.
_UNLIT = "2c2f36"


def wait_for_state(instance, entity_id, state=None, **attributes):
    def matches():
        now = instance.state(entity_id)
        return state in (None, now["state"]) and all(
            now["attributes"].get(name) == value for name, value in attributes.items()
        )

    wait_for(matches, f"{entity_id} to be {state} {attributes}")


def middle(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


class Finger:
    """Touches with times of its own, which a busy computer cannot stretch."""

    def __init__(self, page):
        self._session = page.context.new_cdp_session(page)

    def swipe(self, start, *others, hold=0.0):
        """Press, rest for `hold` seconds, pass through the other points, and lift."""
        moment = time.time() - hold - 0.02 * (len(others) + 1)
        self._send("touchStart", moment, start)
        moment += hold
        for point in others:
            moment += 0.02
            self._send("touchMove", moment, point)
        self._send("touchEnd", moment + 0.02)

    def _send(self, kind, moment, *points):
        touches = [{"x": x, "y": y} for x, y in points]
        event = {"type": kind, "timestamp": moment, "touchPoints": touches}
        self._session.send("Input.dispatchTouchEvent", event)


class Card:
    def __init__(self, page):
        self.page = page
        self.root = page.locator("pixel-chain-card").first
        self.board = self.root.locator(".board")
        self.notice = self.root.get_by_role("status")
        self.errors, self.sent = [], []
        page.on("pageerror", self._on_error)
        page.on("websocket", self._on_websocket)

    def stop_listening(self):
        """Leave the page, which other tests go on using."""
        self.page.remove_listener("pageerror", self._on_error)
        self.page.remove_listener("websocket", self._on_websocket)

    @classmethod
    def show(cls, instance, page, entity, *, below=(), **options):
        cards = [{"type": CARD_TYPE, "entity": entity, **options}, *below]
        view = {"type": "sections", "sections": [{"type": "grid", "cards": cards}]}
        instance.save_dashboard("card-test", {"views": [view]})
        card = cls(page)
        page.goto("/card-test")
        card.until(lambda: card.count("pixel_chain/subscribe"), "a subscription")
        return card

    def _on_error(self, error):
        if "/pixel_chain/" in (error.stack or ""):
            self.errors.append(error.stack)

    def _on_websocket(self, socket):
        socket.on("framesent", self._on_sent)

    def _on_sent(self, payload):
        self.sent.append(json.loads(payload))

    def count(self, kind):
        """Count the browser's messages of one type."""
        return sum(message["type"] == kind for message in self.sent)

    def until(self, probe, what):
        # Playwright delivers its events only while it is being called.
        return wait_for(lambda: self.page.evaluate("true") and probe(), what)

    def role(self, role, name):
        return self.root.get_by_role(role, name=name, exact=True)

    def swatch(self, group, name):
        return self.role("radiogroup", group).get_by_role(
            "radio", name=name, exact=True
        )

    def ready_to_paint(self):
        expect(self.root.locator(".hint")).to_contain_text("Tap")
        self.until(lambda: self.count("pixel_chain/frame_drawn"), "a frame")

    def colors(self):
        """Return the cells' colours, row by row as on the screen."""
        data = bytes(self.root.locator("canvas").evaluate(_PIXELS))
        cells = [each[:6] for each in data.hex(" ", 4).split() if each.endswith("ff")]
        return [DARK if cell == _UNLIT else cell for cell in cells]

    def wait_for_colors(self, colors):
        self.until(lambda: self.colors() == colors, f"the card to show {colors}")

    def point(self, column, row=1):
        """Return the middle of a cell on the page. Columns and rows count from 1."""
        columns, rows = self.root.locator("canvas").evaluate("c => [c.width, c.height]")
        box = self.board.bounding_box()
        return (
            box["x"] + box["width"] * (column - 0.5) / columns,
            box["y"] + box["height"] * (row - 0.5) / rows,
        )

    def click(self, column, row=1):
        self.page.mouse.click(*self.point(column, row))

    def drag(self, *cells):
        """Drag with one jump from each cell to the next, as a fast hand does."""
        start, *others = (self.point(*cell) for cell in cells)
        mouse = self.page.mouse
        mouse.move(*start)
        mouse.down()
        for point in others:
            mouse.move(*point)
        mouse.up()
