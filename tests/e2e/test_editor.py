"""Our actions in Home Assistant's automation editor."""

from playwright.sync_api import expect

from tools.instance.chains import add_chain


def test_an_action_is_found_counted_and_picked(instance, page):
    add_chain(instance, "Porch")
    area = instance.command("config/area_registry/create", name="Garden")["area_id"]
    light = instance.command("config/entity_registry/get", entity_id="light.porch")
    instance.command(
        "config/device_registry/update", device_id=light["device_id"], area_id=area
    )
    entries = {"active_choice": "looks", "looks": [{"effect": "fire", "seconds": 5}]}
    picked = {"active_choice": "picked", "picked": [{"color": [255, 0, 0]}]}
    actions = [
        {
            "action": "pixel_chain.play",
            "target": {"area_id": area},
            "data": {"effect": "fire", "colors": picked},
        },
        {
            "action": "pixel_chain.save_playlist",
            "target": {"entity_id": "light.porch"},
            "data": {"name": "A", "entries": entries},
        },
    ]
    automation = {"alias": "Looks", "triggers": [], "actions": actions}
    instance.post("/api/config/automation/config/looks", automation)
    page.set_viewport_size({"width": 1400, "height": 1200})
    page.goto("/config/automation/edit/looks")
    rows = page.locator("ha-automation-action-row")
    expect(rows.first).to_contain_text("(1)")
    rows.first.get_by_text("Play effect").click()
    colors = page.locator("ha-selector-choose")
    expect(colors.get_by_text("255, 0, 0")).to_be_visible()
    rows.nth(1).get_by_text("Save playlist").click()
    expect(page.get_by_text("With own settings")).to_be_visible()
    page.locator("ha-selector-object ha-icon-button").first.click()
    expect(page.get_by_text("Runs the effect from the far end.")).to_be_visible()
    page.reload()
    page.get_by_role("button", name="Add action").click()
    search = page.locator("add-automation-element-dialog").get_by_placeholder("Search")
    search.fill("blink")
    expect(page.get_by_text("Pixel Chain: Notify")).to_be_visible()


def test_the_ways_to_give_colors_are_labelled_on_opening(instance, page):
    add_chain(instance, "Porch")
    ways = page.locator("ha-selector-choose ha-button-toggle-group ha-button")
    # With its code cached, the page draws the form before it has asked for labels.
    for _ in range(3):
        page.goto("/config/tools/action?service=pixel_chain.play")
        expect(ways).to_have_count(2)
        expect(ways).to_have_text(["Type", "Pick"])
