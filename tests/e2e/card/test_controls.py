"""Pictures, names, languages and the editor."""

from playwright.sync_api import expect

from tests.e2e.card.support import BLUE, CARD_TYPE, DARK, GREEN, RED, Card
from tools.instance.browser import open_page

MARKUP = "<img src=x onerror=alert(1)> {name} $&"


def test_pictures_and_names_that_stay_text(make_chain, show, page, instance, bridge):
    chain = make_chain(MARKUP, length=2)
    chain.add_segment("<b>Landing</b>", 2, 2)
    instance.call("pixel_chain.set_groups", entity_id=chain.light, colors=[RED, BLUE])
    card = show(page, chain.light)
    expect(card.role("switch", f"Power of {MARKUP}")).to_be_checked()
    expect(card.role("radio", "<b>Landing</b>")).to_be_visible()

    card.role("tab", "Pictures").click()
    name = card.role("textbox", "Name for the present look")
    name.fill(MARKUP)
    name.press("Enter")
    expect(name).to_be_empty()
    instance.call("light.turn_off", entity_id=chain.light)
    bridge.wait_for_groups([DARK, DARK])
    card.role("button", MARKUP).click()
    bridge.wait_for_groups([RED, BLUE])
    expect(card.role("button", MARKUP)).to_have_attribute("aria-current", "true")
    expect(card.root.locator(".summary")).to_have_text(f"{MARKUP} · 100%")
    expect(card.root.locator("img[src=x], b")).to_have_count(0)

    # A segment shows its part of the chain's picture.
    instance.call("light.turn_on", entity_id=chain.light, rgb_color=[0, 255, 0])
    card.role("radio", "<b>Landing</b>").check()
    expect(card.role("button", f"More for {MARKUP}")).to_have_count(0)
    card.role("button", MARKUP).click()
    bridge.wait_for_groups([GREEN, BLUE])
    card.role("radio", "Whole chain").check()

    name.fill(MARKUP.upper())
    card.role("button", "Replace").click()
    expect(card.role("alertdialog", f"Replace the saved “{MARKUP}”?")).to_be_visible()
    name.fill("two\u2028lines")
    card.role("button", "Save").click()
    expect(page.locator("notification-manager")).to_contain_text("100")
    expect(name).to_have_value("two\u2028lines")

    entries = [f"picture: {MARKUP}"]
    instance.call(
        "pixel_chain.save_playlist", entity_id=chain.light, name="All", entries=entries
    )
    card.role("button", f"More for {MARKUP}").click()
    card.role("menuitem", "Delete").click()
    expect(page.get_by_text("It plays in All")).to_be_visible()
    page.get_by_role("dialog").get_by_role("button", name="Delete").click()
    expect(card.root.get_by_text("No pictures yet")).to_be_visible()


def test_a_segments_card_in_chinese(make_chain, show, browser, instance, bridge):
    chain = make_chain(length=4)
    chain.add_segment("Landing", 2, 4, reverse=True)
    with open_page(browser, instance, locale="zh-CN") as page:
        card = show(page, "light.landing")
        expect(card.root.get_by_text("3 个灯组")).to_be_visible()
        card.role("radio", "蓝色").check()
        card.click(1)
        bridge.wait_for_groups([DARK, DARK, DARK, BLUE])
        card.wait_for_colors([BLUE, DARK, DARK])


def test_added_from_the_picker_and_set_in_the_editor(make_chain, page, instance):
    chain = make_chain()
    chain.add_segment("Landing", 2, 4)
    instance.save_dashboard("card-test", {"views": [{"type": "masonry", "cards": []}]})
    card = Card(page)
    page.goto("/card-test?edit=1")
    page.get_by_role("button", name="Add card").click()
    page.get_by_role("tab", name="By card").click()
    page.get_by_placeholder("Search cards").fill("pixel chain")
    page.get_by_role("button", name="Pixel Chain", exact=True).click()

    editor = page.locator("pixel-chain-card-editor")
    editor.locator("ha-selector-text input").fill("Hall")
    editor.locator("ha-selector-number input").fill("4")
    editor.get_by_text("Pictures").click()
    page.get_by_role("button", name="Save", exact=True).click()
    expect(editor).to_have_count(0)

    [view] = instance.command("lovelace/config", url_path="card-test")["views"]
    assert view["cards"] == [
        {
            "type": CARD_TYPE,
            "entity": chain.light,
            "name": "Hall",
            "columns": 4,
            "controls": [
                "segments",
                "paint",
                "effects",
                "text",
                "image",
                "follow",
                "playlists",
            ],
        }
    ]
    expect(card.role("slider", "Hall")).to_be_visible()

    def refusal(**options):
        return card.root.evaluate(
            """(card, config) => {
                try { new card.constructor().setConfig(config); }
                catch (error) { return error.message; }
            }""",
            {"entity": chain.light, **options},
        )

    assert refusal(name=2027, columns=None, controls=[]) is None
    assert refusal(columns=257) == "columns must be a whole number from 1 to 256."
    assert card.errors == []


def test_the_editor_keeps_the_order_and_refuses_at_the_field(
    make_chain, show, page, instance
):
    controls = ["effects", "pictures", "playlists", "paint", "segments"]
    card = show(page, make_chain().light, controls=controls, columns=4)
    page.goto("/card-test?edit=1")
    page.locator("hui-card-edit-mode").hover()
    page.locator("hui-card-edit-mode .control").click()

    editor = page.locator("pixel-chain-card-editor")
    columns = editor.locator("ha-selector-number input")
    columns.clear()
    columns.press_sequentially("300")
    editor.locator("ha-selector-text input").fill("Hall")
    expect(editor.get_by_text("Enter a whole number from 1 to 256")).to_be_visible()
    expect(columns).to_have_value("300")
    page.get_by_role("button", name="Save", exact=True).first.click()
    expect(editor).to_have_count(0)

    [view] = instance.command("lovelace/config", url_path="card-test")["views"]
    [saved] = view["sections"][0]["cards"]
    assert (saved["name"], saved["controls"], saved["columns"]) == ("Hall", controls, 4)
    expect(card.root.get_by_role("tab").first).to_have_text("Effects")
