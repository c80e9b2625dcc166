"""When the card listens, and what it says when it cannot."""

from playwright.sync_api import expect

from tests.e2e.card.support import BLUE, DARK, RED, Card
from tools.instance import Instance
from tools.instance.browser import open_page
from tools.instance.chains import add_chain

_SET_HIDDEN = """hidden => {
    Object.defineProperty(document, "hidden", { value: hidden, configurable: true });
    document.dispatchEvent(new Event("visibilitychange"));
}"""


def open_subscriptions(card):
    def values(kind, field):
        return {message[field] for message in card.sent if message["type"] == kind}

    ended = values("unsubscribe_events", "subscription")
    return len(values("pixel_chain/subscribe", "id") - ended)


def test_listens_only_while_it_is_seen(make_chain, show, page, instance):
    chain = make_chain(length=2)
    filler = {"type": "markdown", "content": "line\n\n" * 100 + "The end"}
    card = show(page, chain.light, below=[filler])
    card.wait_for_colors([DARK] * 2)

    def while_away(leave, come_back, color):
        leave()
        card.until(lambda: open_subscriptions(card) == 0, "the subscription's end")
        instance.call("pixel_chain.set_groups", entity_id=chain.light, colors=[color])
        come_back()
        card.wait_for_colors([color, DARK])
        assert open_subscriptions(card) == 1

    while_away(
        page.get_by_text("The end").last.scroll_into_view_if_needed,
        card.root.scroll_into_view_if_needed,
        RED,
    )
    # A headless browser's tabs are never hidden.
    while_away(
        lambda: page.evaluate(_SET_HIDDEN, True),
        lambda: page.evaluate(_SET_HIDDEN, False),
        BLUE,
    )
    while_away(page.locator("#sidebar-panel-logbook").click, page.go_back, RED)


def test_says_what_is_wrong(make_chain, show, page, instance, bridge):
    chain = make_chain(length=2)
    card = show(page, chain.light)
    card.ready_to_paint()
    expect(card.notice).to_be_empty()

    def rename(old, new):
        instance.command(
            "config/entity_registry/update", entity_id=old, new_entity_id=new
        )

    rename(chain.light, "light.steps")
    expect(card.notice).to_contain_text("light.stairs does not exist")
    expect(card.board).to_be_hidden()
    rename("light.steps", chain.light)
    expect(card.notice).to_be_empty()
    card.click(2)
    bridge.wait_for_groups([DARK, RED])
    # The end of the stroke must not find the chain disabled.
    page.reload()
    instance.command(
        "config_entries/disable", entry_id=chain.entry_id, disabled_by="user"
    )
    page.reload()
    expect(card.notice).to_contain_text("This light is not running")
    expect(card.root.locator(".name")).to_have_text("Stairs")
    chain.remove()
    expect(card.notice).to_contain_text("light.stairs does not exist")


def test_a_user_who_may_only_look(make_chain, show, browser, instance, guest):
    user, client = guest
    chain = make_chain(length=2)
    instance.call("light.turn_on", entity_id=chain.light, color_name="blue")
    with open_page(browser, client) as page:
        card = show(page, chain.light)
        card.wait_for_colors([BLUE] * 2)
        expect(card.root.get_by_text("View only")).to_be_visible()
        expect(card.root.get_by_role("switch")).to_have_count(0)
        expect(card.root.get_by_role("tab")).to_have_count(0)
        card.drag((1, 1), (2, 1))

        instance.command("config/auth/update", user_id=user, group_ids=["system-users"])
        card.ready_to_paint()
        assert card.count("call_service") == 0
        instance.command("config/auth/update", user_id=user, group_ids=[])
        expect(card.notice).to_have_text("You are not allowed to see this light.")
        expect(card.board).to_be_hidden()


def test_outlives_a_restart_and_tells_of_a_lost_bridge(tmp_path, browser, bridge):
    with Instance(tmp_path) as instance:
        chain = add_chain(instance, "Stairs", length=2, bridge="awa", port=bridge.port)
        with open_page(browser, instance) as page:
            card = Card.show(instance, page, chain.light)
            card.ready_to_paint()
            card.click(1)
            card.wait_for_colors([RED, DARK])

            instance.stop()
            expect(card.notice).to_have_text("Waiting for Home Assistant…")
            instance.start()
            expect(card.notice).to_be_empty()
            card.click(2)
            bridge.wait_for_groups([RED, RED])
            card.wait_for_colors([RED, RED])
            assert instance.complaints() == []

            instance.call("light.turn_on", entity_id=chain.light, effect="comet")
            instance.call(
                "number.set_value", entity_id="number.stairs_speed", value=300
            )
            bridge.close()
            expect(card.notice).to_contain_text("The bridge is not connected")
            expect(card.role("button", "Fill")).to_be_disabled()
            page.reload()
            card.role("tab", "Effects").click()
            expect(card.role("button", "Effect: Comet")).to_be_disabled()
            for name, value in {"Speed": "300%", "Brightness": "100%"}.items():
                slider = card.role("slider", name)
                expect(slider).to_have_attribute("aria-valuetext", value)
            assert card.errors == []
