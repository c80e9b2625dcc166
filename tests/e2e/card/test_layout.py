"""What loads where, and what stays in view."""

from playwright.sync_api import expect
import pytest

from tests.e2e.card.support import CARD_TYPE, DARK, RED, Card, wait_for_state


@pytest.fixture
def modules(page):
    """Collect the responses that bring the page our modules."""
    responses = []

    def collect(response):
        if "/pixel_chain/" in response.url and response.url.endswith(".js"):
            responses.append(response)

    page.on("response", collect)
    yield responses
    page.remove_listener("response", collect)


@pytest.fixture
def small_page(page):
    size = page.viewport_size
    page.set_viewport_size({"width": 390, "height": 720})
    yield page
    page.set_viewport_size(size)


def test_the_card_loads_on_demand_and_undo_outlives_it(
    make_chain, page, modules, instance, bridge
):
    options = {"type": CARD_TYPE, "entity": make_chain(length=2).light}
    views = [
        {"title": "Plain", "cards": [{"type": "markdown", "content": "No LEDs"}]},
        {"title": "First", "cards": [options]},
        {"title": "Second", "cards": [options | {"name": "Twin"}]},
    ]
    instance.save_dashboard("card-test", {"views": views})
    card = Card(page)
    page.goto("/card-test")
    expect(page.get_by_text("No LEDs")).to_be_visible()
    page.wait_for_function("() => !!customElements.get('pixel-chain-card')")
    assert 1000 < sum(len(each.body()) for each in modules) < 10_000

    page.get_by_role("tab", name="First").click()
    card.ready_to_paint()
    card.click(1)
    bridge.wait_for_groups([RED, DARK])

    page.get_by_role("tab", name="Second").click()
    expect(card.root.locator(".header .name")).to_have_text("Twin")
    card.role("button", "Undo").click()
    bridge.wait_for_groups([DARK, DARK])
    card.stop_listening()
    assert card.errors == []


def test_on_a_phone_only_the_tools_scroll(make_chain, show, small_page, instance):
    chain = make_chain("Wall", length=1024)
    chain.set_options(columns=32)
    card = show(small_page, chain.light)
    light = small_page.locator("pixel-chain-light")
    tools = light.locator(".scroller")
    brightness = light.get_by_role("slider", name="Brightness", exact=True)

    def scroll_and_check():
        expect(light.get_by_text("32 \N{MULTIPLICATION SIGN} 32")).to_be_visible()
        to_the_end = "tools => (tools.scrollTop = 1e5, tools.scrollTop)"
        card.until(lambda: tools.evaluate(to_the_end), "the tools to scroll")
        card.until(lambda: tools.bounding_box()["height"] > 180, "room for the tools")
        undo = light.get_by_role("button", name="Undo")
        for part in (light.locator(".board"), undo, brightness, tools):
            expect(part).to_be_in_viewport(ratio=0.99)

    scroll_and_check()
    small_page.goto(f"/pixel-chain-studio/{chain.light}")
    scroll_and_check()
    brightness.press("End")
    wait_for_state(instance, chain.light, "on", brightness=255)
