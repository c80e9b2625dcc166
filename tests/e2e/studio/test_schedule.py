"""A newcomer's way from a new chain to a painted, saved and scheduled look."""

from playwright.sync_api import expect

from tests.e2e.card.support import DARK, RED
from tools.instance import wait_for


def test_paint_save_and_schedule(make_chain, open_studio, page, instance, bridge):
    chain = make_chain(length=4)
    studio = open_studio(page)
    studio.tile("Stairs").get_by_role("link").first.click()
    studio.tab("Paint").click()
    studio.light.get_by_role("button", name="Fill", exact=True).click()
    bridge.wait_for_groups([RED] * 4)

    studio.light.get_by_role("button", name="Save…").click()
    name = studio.light.get_by_role("textbox")
    expect(name).to_be_focused()
    name.fill("Red {{ 1 }}")
    name.press("Enter")
    studio.light.get_by_role("button", name="Schedule", exact=True).click()
    expect(page.get_by_text("The days on which it switches on.")).to_be_visible()
    page.get_by_role("button", name="Save", exact=True).click()

    def automations():
        states = instance.get("/api/states")
        return [
            each
            for each in states
            if "Red {{" in str(each["attributes"].get("friendly_name"))
        ]

    [automation] = wait_for(automations, "the automation")
    instance.call("light.turn_off", entity_id=chain.light)
    bridge.wait_for_groups([DARK] * 4)
    instance.call("automation.trigger", entity_id=automation["entity_id"])
    bridge.wait_for_groups([RED] * 4)

    studio = open_studio(page)
    page.get_by_role("link", name="Automations").click()
    editor = f"/config/automation/edit/{automation['attributes']['id']}"
    expect(page.get_by_role("link", name="Red {{")).to_have_attribute("href", editor)
    page.go_back()
    studio.tile("Stairs").get_by_role("link").first.click()
    studio.tab("Pictures").click()
    studio.light.get_by_role("button", name="More for Red").click()
    page.get_by_role("menuitem", name="Delete").click()
    expect(page.get_by_text("no longer find it: Red {{ 1 }} on")).to_be_visible()
    instance.delete(f"/api/config/automation/config/{automation['attributes']['id']}")
