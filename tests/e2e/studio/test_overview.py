"""The overview, and the ways into and around the studio."""

import re

from playwright.sync_api import expect

from tests.e2e.card.support import DARK, RED
from tools.instance.browser import open_page
from tools.instance.chains import add_chain

MARKUP = "<img src=x> & <b>Eaves"


def test_from_the_overview_to_a_light_and_back(
    make_chain, open_studio, page, instance, bridge
):
    chain = make_chain(length=2)
    chain.add_segment("Top", 2, 2)
    instance.call("light.turn_on", entity_id=chain.light, color_name="red")
    studio = open_studio(page)

    studio.tile("Top").get_by_role("switch").click()
    bridge.wait_for_groups([RED, DARK])
    studio.tile("Stairs").get_by_role("slider").press("Home")
    bridge.wait_for_groups(["030000", DARK])
    assert not page.evaluate("customElements.get('pixel-chain-light')?.name")

    studio.tile("Top").get_by_role("link").click()
    studio.tab("Effects").click()
    expect(page).to_have_url("/pixel-chain-studio/light.top/effects")
    page.reload()
    expect(studio.tab("Effects")).to_have_attribute("aria-selected", "true")

    studio.light.get_by_role("link", name="Settings").click()
    expect(page).to_have_url(re.compile("/config/devices/device/"))
    page.locator("a[href^='/pixel-chain-studio/']").first.click()
    expect(page).to_have_url("/pixel-chain-studio/light.top")
    for _ in ("the device", "the light", "the overview"):
        page.go_back()
    expect(studio.tile("Top").get_by_role("switch")).not_to_be_checked()


def test_a_user_who_may_only_look_reads_of_a_fault(
    open_studio, browser, instance, guest
):
    user, client = guest
    chain = add_chain(instance, MARKUP, length=2)
    with open_page(browser, client) as page:
        studio = open_studio(page)
        expect(studio.tile(MARKUP).get_by_role("link")).to_have_accessible_name(
            f"{MARKUP} Off · View only"
        )
        expect(studio.root.get_by_role("switch")).to_have_count(0)
        expect(studio.root.get_by_role("slider")).to_have_count(0)
        expect(studio.bar.get_by_role("link")).to_have_count(0)
        expect(studio.bar.get_by_role("button", name="library")).to_have_count(0)

        instance.command(
            "config_entries/disable", entry_id=chain.entry_id, disabled_by="user"
        )
        expect(studio.root.get_by_role("status")).to_have_text("The chain is disabled.")

        instance.command("config/auth/update", user_id=user, group_ids=[])
        expect(studio.root).to_contain_text("There is no chain that you may see.")
