"""Segments and wirings, edited by sight."""

from playwright.sync_api import expect

from tests.e2e.card.support import DARK, GREEN, RED
from tools.instance import wait_for
from tools.instance.chains import add_chain


def drag(studio, columns, first, last):
    """Drag along a strip that is drawn in one row."""
    box = studio.light.locator(".board").bounding_box()
    mouse, y = studio.page.mouse, box["y"] + box["height"] / 3
    mouse.move(box["x"] + box["width"] * (first - 0.5) / columns, y)
    mouse.down()
    mouse.move(box["x"] + box["width"] * (last - 0.5) / columns, y, steps=2)
    mouse.up()


def press(studio, name):
    studio.light.get_by_role("tabpanel").get_by_role("button", name=name).first.click()


def test_a_segment_is_dragged_named_moved_and_deleted(instance, page, open_studio):
    chain = add_chain(instance, "Hall", length=8)
    chain.add_segment("Door", 8, 8)
    studio = open_studio(page, chain.light, "shape")
    name = studio.light.get_by_role("textbox", name="Name")
    expect(studio.light.get_by_text("to make a segment")).to_be_visible()

    drag(studio, 8, 4, 2)
    name.fill("door")
    press(studio, "Save")
    expect(studio.light.get_by_text("already has a segment")).to_be_visible()
    name.fill("<b>Shelf</b>")
    name.press("Enter")
    press(studio, "<b>Shelf</b> 2–4")

    expect(name).to_have_value("<b>Shelf</b>")
    drag(studio, 8, 3, 5)
    name.fill("Sill")
    press(studio, "Save")
    expect(studio.light.get_by_role("button", name="Sill 4–6")).to_be_visible()
    instance.call("light.turn_on", entity_id="light.b_shelf_b", rgb_color=[255, 0, 0])
    moved = [*[DARK] * 3, *[RED] * 3, *[DARK] * 2]
    wait_for(lambda: chain.chips_show() == moved, "the moved segment")

    press(studio, "Delete Sill")
    studio.light.get_by_role("alertdialog").get_by_role("button", name="Delete").click()
    wait_for(lambda: chain.chips_show() == [DARK] * 8, "the segment to go")
    expect(studio.light.get_by_role("button", name="Delete Sill")).to_be_hidden()


def test_a_wiring_is_tried_then_left_or_saved(instance, page, open_studio):
    chain = add_chain(instance, "Sign", length=15)
    studio = open_studio(page, chain.light, "shape")

    def try_three_columns():
        press(studio, "A line of 15")
        studio.light.get_by_text("A panel of rows").click()
        press(studio, "Next")
        studio.light.get_by_role("spinbutton", name="Columns").fill("3")
        wait_for(lambda: chain.chips_show()[:3] == [GREEN] * 3, "the F's top")
        expect(studio.light.get_by_role("img", name="should show")).to_be_visible()

    try_three_columns()
    studio.tab("Paint").click()
    wait_for(lambda: chain.chips_show() == [DARK] * 15, "the ruler to end")

    studio.tab("Shape").click()
    try_three_columns()
    press(studio, "Save")
    expect(studio.light.get_by_text("A panel of 3 × 5")).to_be_visible()
    wait_for(lambda: chain.chips_show() == [DARK] * 15, "the ruler to end")
