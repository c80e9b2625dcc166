"""What a new user does in the browser, judged by the bytes on the pty."""

from contextlib import suppress

from playwright.sync_api import TimeoutError as BrowserTimeoutError, expect

from tools.instance import wait_for
from tools.instance.chains import add_chain

DARK = "000000"


def choose(dialog, field, option):
    dialog.get_by_role("button", name=field).click()
    dialog.get_by_role("menuitem", name=option).click()
    expect(dialog.get_by_role("menuitem", name=option)).to_be_hidden()


def set_up_chain(page, port):
    page.goto("/config/integrations/dashboard/add?domain=pixel_chain")
    page.get_by_role("button", name="OK", exact=True).click()
    dialog = page.locator("dialog-data-entry-flow")
    next_step = dialog.get_by_role("button", name="Next")
    dialog.get_by_role("textbox", name="Name").fill("Stairs")
    choose(dialog, "Bridge", "Adalight")
    next_step.click()
    expect(dialog.get_by_role("spinbutton", name="Baud rate")).to_have_value("115200")
    dialog.get_by_role("button", name="Port").click()
    dialog.get_by_text("Enter manually", exact=True).click()
    typed_port = dialog.get_by_role("textbox", name="Port")
    typed_port.fill(port)
    # The picker also lists this computer's real ports: never submit one of those.
    expect(typed_port).to_have_value(port)
    next_step.click()
    choose(dialog, "Chip", "TC26703")
    dialog.get_by_role("spinbutton").fill("3")
    next_step.click()
    expect(dialog.get_by_text("What the chips drive")).to_be_visible()
    next_step.click()
    expect(dialog.get_by_text("60 frames a second")).to_be_visible()
    dialog.get_by_role("button", name="Submit").click()
    studio = dialog.get_by_role("link", name="Open the studio")
    expect(studio).to_have_attribute("href", "/pixel-chain-studio")
    dialog.get_by_role("button", name="finish").click()


def test_a_chain_is_set_up_and_coloured(instance, page, bridge):
    set_up_chain(page, bridge.port)
    bridge.wait_for_groups([DARK] * 3)
    expect(page.get_by_text("Group 3", exact=True).first).to_be_visible()

    instance.command(
        "config/entity_registry/update",
        entity_id="light.stairs_group_2",
        options_domain="light",
        options={"favorite_colors": [{"rgb_color": [0, 255, 0]}]},
    )
    scene = {
        "light.stairs_group_1": {"state": "on", "rgb_color": [255, 0, 255]},
        "light.stairs_group_2": {"state": "off"},
        "light.stairs_group_3": {"state": "on", "rgb_color": [255, 255, 0]},
    }
    instance.post("/api/config/scene/config/1", {"name": "Party", "entities": scene})
    cards = [
        {"type": "tile", "entity": "light.stairs_group_2", "name": "Middle"},
        {"type": "entities", "entities": ["scene.party"]},
    ]
    instance.save_dashboard("new-user", {"views": [{"cards": cards}]})
    page.goto("/new-user")

    page.locator("hui-tile-card").click()
    page.get_by_role("button", name="Set favorite color 1").click()
    bridge.wait_for_groups([DARK, "00ff00", DARK])
    page.get_by_role("button", name="Close").click()

    page.get_by_role("button", name="Activate").click()
    bridge.wait_for_groups(["ff00ff", DARK, "ffff00"])

    page.get_by_role("button", name="Assist (A)").click()
    sentence = page.locator("ha-assist-chat").get_by_role("textbox")
    sentence.fill("set stairs group 2 to blue")
    sentence.press("Enter")
    frame = bridge.wait_for_groups(["ff00ff", "0000ff", "ffff00"])
    assert frame.packet == bytes.fromhex("416461 000257 ff00ff0000ffffff00 000000")


def test_an_effect_is_chosen_on_a_dashboard(instance, page, bridge):
    chain = add_chain(instance, "Shelf", length=4, bridge="awa", port=bridge.port)
    tile = {
        "type": "tile",
        "entity": chain.light,
        "features": [{"type": "light-effect"}],
    }
    instance.save_dashboard("effect-tile", {"views": [{"cards": [tile]}]})
    instance.call("light.turn_on", entity_id=chain.light, color_name="white")
    page.goto("/effect-tile")

    def chosen():
        page.keyboard.press("Escape")
        with suppress(BrowserTimeoutError):
            page.get_by_role("button", name="Effect").click(timeout=5000)
            page.get_by_role("menuitem", name="TM1912 cycle").click(timeout=5000)
            return True
        return False

    # A dashboard that is still loading may draw its cards anew, which shuts the menu.
    wait_for(chosen, "the effect to be chosen")

    steps = ["00ffff", "ff00ff", "0000ff", "ffff00", "00ff00", "ff0000"]
    bridge.wait_for_frame(
        lambda frame: frame.groups() in [[step] * 4 for step in steps], "a step"
    )
    assert instance.state(chain.light)["attributes"]["effect"] == "tm1912_cycle"
