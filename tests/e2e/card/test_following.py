"""A gauge, its picture and its notification, from the Follow tab."""

from playwright.sync_api import expect

from tests.e2e.card.support import DARK, RED


def test_from_a_picker_to_a_picture(make_chain, show, page, instance, bridge):
    chain = make_chain(length=40)
    butt = {"state": "50", "attributes": {"friendly_name": "Rain butt"}}
    instance.post("/api/states/sensor.rain_butt", butt)
    card = show(page, chain.light)
    card.role("tab", "Follow").click()
    card.root.locator(".source-picker ha-entity-picker").click()
    page.keyboard.type("Rain butt")
    page.get_by_text("Rain butt", exact=True).click()

    expect(card.root.get_by_text("It is 50 now.")).to_be_visible()
    card.role("spinbutton", "Full at").fill("200")
    page.keyboard.press("Enter")
    card.swatch("Color", "Red").click()
    bridge.wait_for_groups([RED] * 10 + [DARK] * 30)
    expect(card.root.locator(".summary")).to_have_text("Gauge · Rain butt")

    page.reload()
    card.role("tab", "Follow").click()
    expect(card.role("spinbutton", "Full at")).to_have_value("200")
    expect(card.swatch("Color", "Red")).to_be_checked()
    card.role("button", "Save").click()
    expect(card.role("button", "Playlists")).to_be_visible()
    effects = instance.state(chain.light)["attributes"]["effect_list"]
    assert "picture: Rain butt gauge" in effects

    card.root.get_by_role("switch", name="Power of").click()
    bridge.wait_for_groups([DARK] * 40)
    card.root.get_by_text("Try as a notification").click()
    card.role("spinbutton", "How long").fill("600")
    card.role("button", "Try").click()
    bridge.wait_for_groups([RED] * 10 + [DARK] * 30)
    card.role("button", "End Rain butt").click()
    bridge.wait_for_groups([DARK] * 40)
    expect(card.role("group", "Notifications")).to_be_hidden()
    assert card.errors == []
