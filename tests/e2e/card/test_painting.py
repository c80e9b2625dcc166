"""Mouse, finger and keys on the card change the right bytes on the pty."""

from playwright.sync_api import expect

from tests.e2e.card.support import BLUE, DARK, GREEN, RED


def test_mouse(make_chain, show, page, bridge):
    card = show(page, make_chain(length=30).light, columns=10)
    card.ready_to_paint()

    card.drag((2, 1), (9, 1), (9, 3))
    groups = [DARK, *[RED] * 8, DARK, *[*[DARK] * 8, RED, DARK] * 2]
    bridge.wait_for_groups(groups)
    card.wait_for_colors(groups)

    card.role("radio", "Blue").check()
    card.role("slider", "Brush brightness").fill("40")
    card.click(1, 2)
    groups[10] = "000066"
    bridge.wait_for_groups(groups)

    card.role("radio", "Eraser").check()
    card.drag((7, 1), (14, 1))
    groups[6:10] = [DARK] * 4
    bridge.wait_for_groups(groups)

    card.root.get_by_label("Other color").fill("#123456")
    card.role("slider", "Brush brightness").fill("100")
    card.click(10, 2)
    page.keyboard.down("Shift")
    card.click(3, 3)
    page.keyboard.up("Shift")
    groups[19:23] = ["123456"] * 4
    bridge.wait_for_groups(groups)

    card.role("button", "Fill").click()
    bridge.wait_for_groups(["123456"] * 30)
    card.role("button", "Clear").click()
    bridge.wait_for_groups([DARK] * 30)


def test_a_flag_takes_three_strokes(make_chain, show, page, bridge):
    chain = make_chain(length=64 * 64, group_lights=False)
    chain.set_options(columns=64)
    card = show(page, chain.light)
    card.ready_to_paint()
    card.role("radio", "Rectangle").check()

    # A band may begin and end beside the panel. Until it is let go, it is a ghost.
    page.mouse.move(*card.point(0, 0))
    page.mouse.down()
    page.mouse.move(*card.point(21, 70))
    expect(card.root.get_by_text("21 × 64 · 1, 1 → 21, 64")).to_be_visible()
    card.wait_for_colors([*[RED] * 21, *[DARK] * 43] * 64)
    assert card.count("call_service") == 0
    page.mouse.up()
    for color, left, right in (("Green", 22, 43), ("Blue", 64, 44)):
        card.role("radio", color).check()
        card.drag((left, 1), (right, 64))
    bridge.wait_for_groups([*[RED] * 21, *[GREEN] * 22, *[BLUE] * 21] * 64)
    card.until(lambda: card.count("call_service") == 3, "one action a band")


def test_picker_bucket_and_gradient(make_chain, show, page, instance, bridge):
    chain = make_chain(length=6)
    colors = ["#ff8000", DARK, DARK, "#ff8000"]
    fields = {"entity_id": chain.light, "colors": colors, "brightness": 51}
    instance.call("pixel_chain.set_groups", **fields)
    card = show(page, chain.light)
    card.ready_to_paint()
    dim = "331a00"
    bridge.wait_for_groups([dim, DARK, DARK, dim, DARK, DARK])

    card.role("radio", "Bucket").check()
    card.role("radio", "Picker").check()
    card.click(1)
    expect(card.role("radio", "Bucket")).to_be_checked()
    card.click(3)
    bridge.wait_for_groups([*[dim] * 4, DARK, DARK])

    card.role("radio", "Gradient").check()
    card.swatch("Brush", "Red").check()
    card.role("slider", "Brush brightness").fill("100")
    card.click(6)
    card.click(4)
    bridge.wait_for_groups([dim, dim, dim, BLUE, "800080", RED])


def test_keyboard_on_a_serpentine_panel(make_chain, show, page, bridge):
    card = show(page, make_chain(length=8).light, columns=4, serpentine=True)
    card.ready_to_paint()
    strip = card.role("slider", "Stairs")

    def press(*keys):
        for key in keys:
            page.keyboard.press(key)

    card.role("switch", "Power of Stairs").focus()
    press("Tab", "ArrowRight")
    expect(strip).to_have_attribute("aria-valuetext", "Group 2: Off")
    press("Space")
    expect(strip).to_have_attribute("aria-valuetext", "Group 2: Red, 100%")

    card.role("radio", "Red").focus()
    press(*["ArrowRight"] * 3)
    strip.focus()
    press("ArrowDown", "Shift+ArrowRight", "Shift+ArrowRight", "ArrowLeft", "Delete")
    bridge.wait_for_groups([DARK, RED, DARK, DARK, GREEN, DARK, GREEN, DARK])
    card.wait_for_colors([DARK, RED, DARK, DARK, DARK, GREEN, DARK, GREEN])

    # A line is dropped with Escape, and else ends at the second Space.
    card.role("radio", "Line").check()
    strip.focus()
    press("Space", "Home", "Escape", "Space", "ArrowRight", "ArrowRight", "Space")
    bridge.wait_for_groups([GREEN, GREEN, GREEN, DARK, GREEN, DARK, GREEN, DARK])

    card.role("tab", "Paint").focus()
    press("ArrowRight")
    expect(card.role("tab", "Effects")).to_be_focused()
    expect(card.role("tabpanel", "Effects")).to_be_visible()


def test_a_picked_segment_masks_the_brush(make_chain, show, page, bridge):
    chain = make_chain(length=8)
    chain.add_segment("Landing", 3, 6, reverse=True)
    card = show(page, chain.light)
    card.role("radio", "Landing").check()
    expect(card.root.get_by_text("Groups 3–6")).to_be_visible()

    card.drag((1, 1), (4, 1))
    bridge.wait_for_groups([DARK, DARK, RED, RED, *[DARK] * 4])
    card.role("radio", "Blue").check()
    card.role("button", "Fill").click()
    bridge.wait_for_groups([DARK, DARK, *[BLUE] * 4, DARK, DARK])

    card.role("tab", "Effects").click()
    card.click(1)
    expect(card.role("radio", "Whole chain")).to_be_checked()
    card.click(5)
    expect(card.role("radio", "Landing")).to_be_checked()
    card.role("switch", "Power of Landing").click()
    bridge.wait_for_groups([DARK] * 8)

    # A press that ended off the picture must not go on as a stroke.
    card.drag((3, 1), (3, -1))
    card.role("tab", "Paint").click()
    card.role("radio", "Red").check()
    card.click(6)
    bridge.wait_for_groups([DARK, DARK, BLUE, BLUE, BLUE, RED, DARK, DARK])


def test_dimmers_have_no_colors(make_chain, show, page, bridge):
    card = show(page, make_chain(length=2, layout="separate").light)
    expect(card.root.get_by_text("6 outputs")).to_be_visible()
    expect(card.role("radiogroup", "Brush").get_by_role("radio")).to_have_count(2)
    card.role("slider", "Brush brightness").fill("20")
    card.drag((3, 1), (4, 1))
    bridge.wait_for_groups(["000033", "330000"])


def test_the_magnifier_reaches_one_group_of_many(make_chain, show, page, bridge):
    card = show(page, make_chain(length=700).light)
    card.ready_to_paint()
    card.role("button", "Magnify").click()
    card.board.press("End")
    ring = card.root.locator(".ring")
    expect(ring).to_be_in_viewport()
    box = ring.bounding_box()
    assert box["width"] > 20
    page.mouse.click(box["x"] - box["width"] / 2, box["y"] + box["height"] / 2)
    bridge.wait_for_groups([*[DARK] * 698, RED, DARK])
