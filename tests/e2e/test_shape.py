"""Stairs and a map, made on a phone's screen."""

from playwright.sync_api import expect
import pytest

from tools.instance.browser import open_page
from tools.instance.chains import add_chain
from tools.instance.waiting import wait_for

INTEGRATION = "/config/integrations/integration/pixel_chain"
DARK, RED = "000000", "ff0000"


@pytest.fixture
def phone(browser, instance):
    with open_page(browser, instance, viewport={"width": 390, "height": 720}) as page:
        yield page


def upload(dialog, content):
    file = {"name": "map.json", "mimeType": "application/json", "buffer": content}
    with dialog.page.expect_response("**/api/file_upload"):
        dialog.locator("input[type=file]").set_input_files(file)


def test_stairs_are_added_after_a_miscount(instance, phone):
    chain = add_chain(instance, "Hall", length=7)
    phone.goto(INTEGRATION)
    phone.get_by_role("button", name="Add stairs").click()
    dialog = phone.locator("dialog-data-entry-flow")
    dialog.get_by_role("textbox", name="Name").fill("Steps")
    dialog.get_by_role("button", name="Submit").click()
    for field, number in (("Steps", "3"), ("Groups in a step", "3"), ("Gap", "1")):
        dialog.get_by_role("spinbutton", name=field).fill(number)
    dialog.get_by_role("button", name="Submit").click()
    expect(dialog.get_by_text("would end at group 11")).to_be_in_viewport()
    dialog.get_by_role("spinbutton", name="Steps").fill("2")
    dialog.get_by_role("button", name="Submit").click()
    dialog.get_by_role("button", name="finish").click()

    instance.call("light.turn_on", entity_id="light.steps", rgb_color=[255, 0, 0])
    wait_for(lambda: chain.chips_show() == [*[RED] * 3, DARK, *[RED] * 3], "two steps")


def test_a_map_is_uploaded_after_a_wrong_file(instance, phone):
    chain = add_chain(instance, "Sign", length=4)
    phone.goto(INTEGRATION)
    phone.get_by_role("button", name="Configure").click()
    dialog = phone.locator("dialog-data-entry-flow")
    dialog.get_by_text("Gaps and panel").click()
    dialog.get_by_text("As in a map file").click()
    dialog.get_by_role("button", name="Submit").click()
    upload(dialog, b'{"width": 2, "map": [3, 2, 2, 0]}')
    dialog.get_by_role("button", name="Submit").click()
    expect(dialog.get_by_text("names LED 2 twice")).to_be_in_viewport()
    upload(dialog, b'{"width": 2, "map": [3, 2, 1, 0]}')
    dialog.get_by_role("button", name="Submit").click()
    dialog.get_by_role("button", name="finish").click()

    instance.call("button.press", entity_id="button.sign_ruler")
    wait_for(lambda: chain.chips_show()[2:] == ["00ff00"] * 2, "the F's green top")
    assert chain.chips_show()[0] == DARK
