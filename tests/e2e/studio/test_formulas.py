"""The editor of formulas."""

from playwright.sync_api import expect

from tests.e2e.card.support import BLUE, DARK, RED


def test_a_formula_is_written_tried_and_saved(make_chain, open_studio, page, bridge):
    chain = make_chain(length=2)
    studio = open_studio(page, chain.light, "effects")
    page.get_by_role("link", name="Write your own effect").click()
    code = page.locator(".code .cm-content")

    code.fill("rgb(i < 1, 0, 0) * wavy(x)")
    expect(page.locator(".writing mark")).to_have_text("wavy")
    code.fill("rgb(i < 1, 0, 0)")
    expect(page.locator(".writing mark")).to_be_hidden()
    page.get_by_role("button", name="Try it").click()
    bridge.wait_for_groups([RED, DARK])

    page.get_by_role("textbox", name="Name").fill("First step")
    page.get_by_role("button", name="Save").click()
    expect(page.locator(".saved-formulas .tile")).to_have_text("First step")
    page.go_back()
    tile = studio.light.get_by_role("button", name="First step", exact=True)
    expect(tile.locator("img").first).to_be_attached()
    tile.click()
    expect(tile).to_have_attribute("aria-current", "true")

    page.go_forward()
    page.get_by_role("button", name="Delete “First step”").click()
    page.get_by_role("dialog").get_by_role("button", name="Delete").click()
    expect(page.locator(".saved-formulas")).to_be_hidden()


def test_a_light_goes_over_from_its_trial_to_the_saved_formula(
    make_chain, open_studio, page, bridge
):
    chain = make_chain(length=2)
    studio = open_studio(page, chain.light, "effects")
    write = page.get_by_role("link", name="Write your own effect")
    write.click()
    code, name = (
        page.locator(".code .cm-content"),
        page.get_by_label("Name", exact=True),
    )
    save, showing = page.get_by_role("button", name="Save"), page.locator(".trials a")
    saved = page.locator(".saved-formulas .tile")

    code.fill("rgb(1,0,0)")
    page.get_by_role("button", name="Try it").click()
    expect(showing).to_contain_text("Showing on")
    bridge.wait_for_groups([RED, RED])
    name.fill("Mine")
    save.click()
    expect(saved).to_have_text("Mine")
    expect(showing).to_be_hidden()
    code.fill("rgb(0,0,1)")
    save.click()
    bridge.wait_for_groups([BLUE, BLUE])

    # A light that has left its trial is left alone.
    page.get_by_role("button", name="New formula").click()
    expect(name).to_have_value("")
    code.fill("rgb(i < 1, 0, 0)")
    page.get_by_role("button", name="Try it").click()
    bridge.wait_for_groups([RED, DARK])
    showing.click()
    mine = studio.light.get_by_role("button", name="Mine", exact=True)
    mine.click()
    expect(mine).to_have_attribute("aria-current", "true")
    write.click()
    name.fill("Other")
    save.click()
    expect(saved).to_have_text(["Mine", "Other"])
    page.get_by_role("link", name="Back to the light").click()
    expect(studio.light.get_by_role("button", name="Other", exact=True)).to_be_visible()
    expect(mine).to_have_attribute("aria-current", "true")
