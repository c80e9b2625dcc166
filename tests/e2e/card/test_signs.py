"""A text and an image on a panel."""

from io import BytesIO

from PIL import Image
from playwright.sync_api import expect

from tests.e2e.card.support import BLUE, DARK, RED, wait_for_state


def upload(card, name, content):
    file = {"name": name, "mimeType": "image/png", "buffer": content}
    card.role("tabpanel", "Image").locator("[type=file]").set_input_files(file)


def test_text_image_and_undo(make_chain, show, page, instance, bridge):
    chain = make_chain(length=40)
    chain.set_options(columns=8)
    card = show(page, chain.light)
    card.role("tab", "Text").click()
    words = card.role("textbox", "Text")

    words.fill("H生")
    words.press("Enter")
    expect(card.root.locator("ha-alert[alert-type=error]")).to_contain_text("生")
    expect(card.role("button", "Add a font")).to_be_visible()
    expect(card.role("button", "Undo")).to_be_disabled()

    words.fill("Hi")
    card.swatch("Color", "Red").click()
    card.role("button", "Show").click()
    card.until(lambda: set(card.colors()) == {RED, DARK}, "red letters")
    letters = card.colors()
    bridge.wait_for_groups(letters)
    card.swatch("Background", "Blue").click()
    bridge.wait_for_groups([RED if cell == RED else "000060" for cell in letters])
    card.role("button", "Undo").click()
    expect(card.swatch("Background", "No background")).to_be_checked()

    image, png = Image.new("RGB", (8, 5)), BytesIO()
    image.putpixel((1, 1), (0, 0, 255))
    image.save(png, "PNG")
    card.role("tab", "Image").click()
    upload(card, "dot.png", png.getvalue())
    bridge.wait_for_groups([*[DARK] * 9, BLUE, *[DARK] * 30])
    wait_for_state(instance, chain.light, image="dot.png")
    card.role("button", "Undo").click()
    bridge.wait_for_groups(letters)

    png = BytesIO()
    Image.new("RGB", (5, 5), "blue").save(png, "PNG")
    page.reload()
    card.role("tab", "Image").click()
    upload(card, "square.png", png.getvalue())
    wait_for_state(instance, chain.light, image="square.png")
    card.until(lambda: set(card.colors()) == {BLUE, DARK}, "a square with margins")
    page.reload()
    card.role("tab", "Image").click()
    card.swatch("Fit", "Crop").click()
    bridge.wait_for_groups([BLUE] * 40)
    wait_for_state(instance, chain.light, image="square.png")
