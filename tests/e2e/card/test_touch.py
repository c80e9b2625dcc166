"""A finger on a phone: it paints when it means to, and otherwise only scrolls."""

from playwright.sync_api import expect
import pytest

from tests.e2e.card.support import (
    BLUE,
    DARK,
    PHONE,
    RED,
    Finger,
    middle,
    wait_for_state,
)
from tools.instance.browser import open_page

FILLER = {"type": "markdown", "content": "line\n\n" * 60}


@pytest.fixture
def phone(browser, instance):
    with open_page(browser, instance, **PHONE) as page:
        yield page


def only_scrolls(card, finger, x, y):
    top, calls = card.board.bounding_box()["y"], card.count("call_service")
    finger.swipe((x, y), (x + 2, y - 30), (x + 5, y - 60), *[(x + 5, y - 70)] * 6)
    card.until(lambda: card.board.bounding_box()["y"] < top - 20, "a scroll")
    card.page.evaluate("scrollTo(0, 0)")
    assert card.count("call_service") == calls


def test_a_finger_paints_in_any_direction(make_chain, show, phone, bridge):
    card = show(phone, make_chain(length=50).light, columns=10, below=[FILLER])
    card.ready_to_paint()
    finger, groups = Finger(phone), [DARK] * 50

    def swipe(*cells, **how):
        finger.swipe(*(card.point(*cell) for cell in cells), **how)

    # A fast stroke is a fling to the browser, which would swallow the next tap.
    blue = middle(card.role("radio", "Blue"))
    swipe((1, 2), (3, 2), (5, 2), (8, 2))
    finger.swipe(blue)
    expect(card.role("radio", "Blue")).to_be_checked()
    swipe((1, 1))
    groups[0], groups[10:18] = BLUE, [RED] * 8
    bridge.wait_for_groups(groups)

    swipe((10, 5), (10, 4), (10, 1), hold=0.5)
    groups[9::10] = [BLUE] * 5
    bridge.wait_for_groups(groups)

    card.role("button", "Paint without scrolling").tap()
    swipe((2, 5), (2, 4), (2, 3))
    groups[21::10] = [BLUE] * 3
    bridge.wait_for_groups(groups)
    assert phone.evaluate("scrollY") == 0

    card.role("button", "Paint without scrolling").tap()
    only_scrolls(card, finger, *card.point(5, 5))


def test_a_finger_drags_a_range(make_chain, show, phone, bridge):
    card = show(phone, make_chain(length=50).light, columns=10, below=[FILLER])
    card.ready_to_paint()
    card.role("radio", "Line").tap()
    expect(card.root.get_by_text("Drag, or tap both ends")).to_be_visible()
    Finger(phone).swipe(*(card.point(3, row) for row in (1, 2, 4)))
    bridge.wait_for_groups([DARK, DARK, *[RED] * 31, *[DARK] * 17])


def test_sliders_and_the_magnifier(make_chain, show, phone, instance, bridge):
    chain = make_chain(length=128)
    card = show(phone, chain.light, columns=32, below=[FILLER])
    card.ready_to_paint()
    finger = Finger(phone)

    card.role("button", "Magnify").tap()
    assert card.board.bounding_box()["width"] >= 32 * 24
    x, y = card.point(11, 2)
    finger.swipe((x, y), (x - 60, y), (x - 160, y), *[(x - 170, y)] * 6)
    card.until(lambda: card.point(11, 2)[0] < x - 100, "the panel to move")
    finger.swipe(card.point(15, 2))
    bridge.wait_for_groups([*[DARK] * 46, RED, *[DARK] * 81])

    card.role("tab", "Effects").tap()
    slider = card.role("slider", "Brightness")
    slider.evaluate("node => node.scrollIntoView({block: 'center'})")
    box = slider.bounding_box()
    left, y = box["x"] + 5, box["y"] + box["height"] / 2
    finger.swipe((left + 100, y), (left + 60, y), (left - 40, y + 9))
    wait_for_state(instance, chain.light, "on", brightness=3)
    finger.swipe((left + box["width"] - 10, y))
    wait_for_state(instance, chain.light, "on", brightness=255)
    only_scrolls(card, finger, left, y)
    wait_for_state(instance, chain.light, "on", brightness=255)
