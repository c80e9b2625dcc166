"""Nothing that a slip does to a look is final."""

from playwright.sync_api import expect

from tests.e2e.card.support import BLUE, DARK, GREEN, RED, wait_for_state


def test_undo_and_redo(make_chain, show, page, instance, bridge):
    chain = make_chain(length=4)
    painting = [GREEN, BLUE, DARK, BLUE]
    instance.call("pixel_chain.set_groups", entity_id=chain.light, colors=painting)
    instance.call("light.turn_off", entity_id=chain.light)
    card = show(page, chain.light)
    card.ready_to_paint()
    undo = card.role("button", "Undo")
    expect(undo).to_be_disabled()

    # A tap on a dark chain paints on the look that it remembers.
    card.click(3)
    bridge.wait_for_groups([GREEN, BLUE, RED, BLUE])
    undo.click()
    wait_for_state(instance, chain.light, "off")
    card.role("switch", "Power of Stairs").click()
    bridge.wait_for_groups(painting)

    # A stroke is one step, however many actions it takes.
    card.drag((1, 1), (2, 1), (3, 1))
    card.role("tab", "Effects").click()
    card.role("button", "Previous effect").click()
    wait_for_state(instance, chain.light, effect="tm1913_cycle")
    page.keyboard.press("Control+z")
    bridge.wait_for_groups([RED, RED, RED, BLUE])
    page.keyboard.press("Control+z")
    bridge.wait_for_groups(painting)
    page.keyboard.press("Control+Shift+z")
    bridge.wait_for_groups([RED, RED, RED, BLUE])
    card.role("button", "Redo").click()
    wait_for_state(instance, chain.light, effect="tm1913_cycle")

    card.role("slider", "Speed").press("End")
    wait_for_state(instance, "number.stairs_speed", "1000.0")
    undo.click()
    wait_for_state(instance, "number.stairs_speed", "100.0")
    expect(page.get_by_text("changed again since")).to_have_count(0)


def test_a_segments_undo_leaves_the_rest(make_chain, show, page, instance, bridge):
    chain = make_chain(length=3)
    chain.add_segment("Landing", 2, 3, reverse=True)
    instance.call("pixel_chain.set_groups", entity_id=chain.light, colors=[BLUE, GREEN])
    card = show(page, "light.landing")
    card.role("button", "Fill").click()
    bridge.wait_for_groups([BLUE, RED, RED])
    instance.call("pixel_chain.set_groups", entity_id=chain.light, colors=[GREEN])

    # In a field, the keys belong to the text.
    card.role("tab", "Pictures").click()
    card.role("textbox", "Name for the present look").press("Control+z")
    expect(card.role("button", "Redo")).to_be_disabled()
    card.role("button", "Undo").click()
    bridge.wait_for_groups([GREEN, GREEN, DARK])
