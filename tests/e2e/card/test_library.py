"""A user's own colours."""

from playwright.sync_api import expect

from tests.e2e.card.support import BLUE, DARK, RED, wait_for_state

GIMP_FILE = {
    "name": "reef.gpl",
    "mimeType": "text/plain",
    "buffer": b"\xef\xbb\xbfGIMP Palette\r\n#\r\n1 2 3 Deep\r\n255 128 0 Coral\r\n",
}


def test_palettes_background_and_size(make_chain, show, page, instance):
    chain = make_chain()
    instance.call("pixel_chain.play", entity_id=chain.light, effect="comet", speed=45)
    card = show(page, chain.light, controls=["effects"])

    card.root.locator("summary").get_by_text("Palette", exact=True).click()
    card.role("button", "New palette").click()
    editor = card.role("form", "Palette")
    card.role("textbox", "Name of the palette").fill("<i>Reef</i>")
    card.role("textbox", "Paste colors or a Coolors link").fill("red, blu")
    expect(editor.get_by_role("alert")).to_contain_text("blu")
    expect(card.role("button", "Save")).to_be_disabled()
    editor.locator("[type=file]").set_input_files(GIMP_FILE)
    card.role("radio", "Color 2: #ff8000").check()
    card.role("button", "Add a color").click()
    editor.get_by_role("radio", name="Blue").click()
    card.role("button", "Move earlier").click()
    card.role("button", "Save").click()
    colors = ["#010203", "#0000ff", "#ff8000"]
    wait_for_state(instance, chain.light, effect="comet", colors=colors)

    card.role("slider", "Size").press("End")
    card.swatch("Background", "Blue").click()
    wait_for_state(instance, chain.light, background="#000060", colors=colors)
    for entity_id, state in {
        "number.stairs_speed": "45.0",
        "number.stairs_size": "1000.0",
        "select.stairs_palette": "<i>Reef</i>",
    }.items():
        assert instance.state(entity_id)["state"] == state

    card.role("button", "More for <i>Reef</i>").click()
    page.get_by_role("menuitem", name="Edit").click()
    card.role("button", "Remove this color").click()
    card.role("button", "Save").click()
    wait_for_state(instance, chain.light, colors=colors[1:], background="#000060")
    card.role("button", "More for <i>Reef</i>").click()
    page.get_by_role("menuitem", name="Delete").click()
    page.get_by_role("dialog").get_by_role("button", name="Delete").click()
    wait_for_state(instance, "select.stairs_palette", "default")


def test_an_effect_on_a_painting(make_chain, show, page, instance, bridge):
    chain = make_chain(length=3)
    painting = [RED, BLUE, DARK]
    instance.call("pixel_chain.set_groups", entity_id=chain.light, colors=painting)
    card = show(page, chain.light, controls=["effects"])

    card.role("checkbox", "Effects keep the painted colors").click()
    card.role("button", "Effect: Mixed").click()
    for name in ("Breathe", "Chase"):
        card.role("button", name).click()
        expect(card.role("button", f"Effect: {name}")).to_be_visible()
    card.role("button", "Stop the effect").click()
    wait_for_state(instance, chain.light, effect="mixed")
    bridge.wait_for_groups(painting)
