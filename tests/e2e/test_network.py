"""A chain on two network controllers, set up on a phone."""

from tools.instance import wait_for
from tools.instance.browser import open_page
from tools.instance.chains import DOMAIN
from tools.instance.controllers import Controllers

from .phone import SCREEN, Phone


def add(phone, hosts):
    phone.page.goto(f"/config/integrations/dashboard/add?domain={DOMAIN}")
    phone.press("ui.common.ok")
    phone.reaches("config.step.user")
    phone.field("textbox", "name").fill("Roof")
    phone.choose("bridge", "e131")
    phone.go_on()
    phone.reaches("config.step.controller")
    phone.field("textbox", "host").fill(f"{hosts[0]} x")
    phone.field("spinbutton", "controllers").fill("2")
    phone.go_on()
    phone.sees_error("after the colon")
    phone.field("textbox", "host").fill(hosts[0])
    phone.go_on()
    phone.reaches("config.step.chips")
    phone.choose("chip", "ws2812b")
    phone.go_on()
    phone.reaches("config.step.run")
    phone.go_on()
    phone.reaches("config.step.controller")
    phone.field("textbox", "host").fill(hosts[0])
    phone.go_on()
    phone.sees_error("already sends universe 1")
    phone.field("textbox", "host").fill(hosts[1])
    for step in ("run", "confirm"):
        phone.go_on()
        phone.reaches(f"config.step.{step}")
    phone.go_on()


def test_two_controllers_from_set_up_to_delete(instance, browser, tmp_path):
    with Controllers("e131", 2, 15 * 3) as controllers:

        def show(color):
            expected = [bytes(color) * 15] * 2
            wait_for(lambda: [c.shows for c in controllers.each] == expected, color)

        with open_page(browser, instance, viewport=SCREEN) as page:
            add(Phone(page, "en", tmp_path), controllers.hosts)
        (entry,) = instance.get(f"/api/config/config_entries/entry?domain={DOMAIN}")
        instance.call("light.turn_on", entity_id="light.roof", color_name="red")
        show([255, 0, 0])
        instance.delete(f"/api/config/config_entries/entry/{entry['entry_id']}")
        show([0, 0, 0])
