"""A chain's whole life on a phone, in a home of each language."""

import pytest

from tests.engine.bridge.pico.repl_board import ReplBoard
from tests.support.pico import OTHER_ID
from tests.support.strip import Strip
from tools.instance import wait_for
from tools.instance.browser import open_page
from tools.instance.chains import DOMAIN, find_chain

from .phone import SCREEN, Phone

INTEGRATION = f"/config/integrations/integration/{DOMAIN}"
ENTRIES = "/api/config/config_entries/entry"
ENTRY = "ui.panel.config.integrations.config_entry"


@pytest.fixture(params=[("en", "en-US"), ("zh-Hans", "zh-CN")], ids=["en", "zh"])
def phone(request, browser, shared_instance, tmp_path):
    language, locale = request.param
    shared_instance.command("config/core/update", language=language)
    with open_page(browser, shared_instance, locale=locale, viewport=SCREEN) as page:
        yield Phone(page, language, tmp_path)
    shared_instance.command("config/core/update", language="en")


@pytest.fixture
def board(tmp_path, shared_instance):
    board = ReplBoard(tmp_path)
    board.power_on()
    yield board
    for entry in shared_instance.get(f"{ENTRIES}?domain={DOMAIN}"):
        shared_instance.delete(f"{ENTRIES}/{entry['entry_id']}")
    board.close()


def add(phone, port):
    phone.page.goto(f"/config/integrations/dashboard/add?domain={DOMAIN}")
    phone.press("ui.common.ok")
    phone.reaches("config.step.user")
    phone.field("textbox", "name").fill("Stairs")
    phone.go_on()
    phone.reaches("config.step.port")
    phone.field("button", "port").click()
    manually = phone.frontend_text("ui.components.selectors.serial_port.enter_manually")
    phone.page.get_by_text(manually, exact=True).click()
    # The picker also lists this computer's real ports: never choose one of those.
    phone.field("textbox", "port").fill(f"{port}x")
    phone.go_on()
    phone.sees_error("socket://")
    typed = phone.field("textbox", "port")
    typed.fill(typed.input_value().removesuffix("x"))
    phone.go_on()
    phone.reaches("config.step.chips")
    phone.choose("chip", "ws2811")
    for step in ("layout", "runs", "pins", "wiring", "board"):
        phone.go_on()
        phone.reaches(f"config.step.{step}")
    phone.go_on()
    phone.reaches("config.step.confirm")


def check(phone, strip):
    phone.dialog.locator("ha-switch").click()
    phone.go_on()
    phone.reaches("config.step.color")
    phone.answer("seen_color", "dark")
    phone.reaches("config.step.dark")
    phone.pick("check")
    seen = ["dark"]
    for _ in range(3):
        phone.reaches("config.step.color")
        wait_for(lambda: any(strip.colors()) and strip.color() not in seen, "a colour")
        seen.append(strip.color())
        phone.answer("seen_color", seen[-1])
    phone.reaches("config.step.ruler")
    phone.go_on()
    phone.reaches("config.step.end")
    wait_for(lambda: strip.mark() == "earlier", "the guess's mark")
    phone.answer("mark", "earlier")
    phone.sees_error("30")
    phone.reaches("config.step.ruler")
    wait_for(lambda: "blue" in strip.colors(), "the ruler")
    phone.field("spinbutton", "length").fill(str(strip.count()))
    phone.go_on()
    wait_for(lambda: strip.mark() == "last", "the count's mark")
    phone.answer("mark", "last")
    phone.reaches("config.step.confirm")
    phone.reads("order is BRG and the length 34", "颜色顺序为 BRG，长度为 34")
    phone.go_on()


def choose_in_menu(phone, key):
    phone.page.goto(INTEGRATION)
    row = phone.page.locator("ha-config-entry-row").first
    row.get_by_role("button", name=phone.frontend_text("ui.common.menu")).first.click()
    phone.press(key, "menuitem")


def open_options(phone, page):
    phone.page.goto(INTEGRATION)
    phone.press(f"{ENTRY}.configure")
    phone.reaches("options.step.init")
    phone.reads("Options of Stairs", "Stairs 的选项")
    phone.pick(page)
    phone.reaches(f"options.step.{page}", title="Stairs")


def go_through_the_options(phone, strip):
    for page in ("power_switch", "colors", "behavior", "live_input", "current"):
        open_options(phone, page)
    phone.field("spinbutton", "max_current").fill("1")
    phone.go_on()
    phone.sees_error("mA")

    open_options(phone, "shape")
    phone.answer("shape", "panel")
    phone.reaches("options.step.panel", title="Stairs")
    phone.field("spinbutton", "columns").fill("4")
    phone.dialog.locator("ha-switch").last.click()
    phone.go_on()
    wait_for(lambda: strip.colors()[:5] == [*["green"] * 4, "blue"], "the F")
    phone.reaches("options.step.panel", title="Stairs")

    open_options(phone, "entities")
    phone.dialog.locator("ha-switch").click()
    phone.go_on()
    phone.reaches("options.step.remove_group_lights", title="Stairs")


def reconfigure(phone):
    choose_in_menu(phone, f"{ENTRY}.reconfigure")
    phone.reaches("config.step.reconfigure")
    for step in ("port", "chips"):
        phone.go_on()
        phone.reaches(f"config.step.{step}")
    phone.field("spinbutton", "length").fill("20")
    for step in ("runs", "pins", "wiring", "confirm"):
        phone.go_on()
        phone.reaches(f"config.step.{step}")
    phone.reads("is away", "不在线")
    phone.go_on()
    phone.reads("The chain was changed", "灯链已更改")
    phone.photograph("changed")


def adopt(phone):
    phone.page.goto("/config/repairs")
    phone.page.get_by_role("listitem").filter(has_text="Stairs").first.click()
    phone.reaches("issues.other_board.fix_flow.step.adopt")
    phone.go_on()


def test_from_adding_a_chain_to_deleting_it(shared_instance, phone, board, tmp_path):
    instance, strip = shared_instance, Strip(lambda: board.shown(2), "BRG", 34)
    port = tmp_path / "pico"
    port.symlink_to(board.path)
    add(phone, port)
    check(phone, strip)
    (entry,) = instance.get(f"{ENTRIES}?domain={DOMAIN}")
    chain = find_chain(instance, entry["entry_id"])
    chain.wait_until_available()
    phone.photograph("created")
    instance.call("light.turn_on", entity_id=chain.light, color_name="red")
    wait_for(lambda: strip.colors() == ["red"] * 34, "red")
    go_through_the_options(phone, strip)
    instance.call("light.turn_on", entity_id=chain.light, color_name="red")

    port.unlink()
    board.power_off()
    instance.post(f"{ENTRIES}/{chain.entry_id}/reload")
    reconfigure(phone)

    board.board_id = OTHER_ID
    board.power_on()
    port.symlink_to(board.path)
    wait_for(
        lambda: "other_board" in str(instance.command("repairs/list_issues")),
        "a notice",
    )
    adopt(phone)
    wait_for(lambda: strip.colors() == ["red"] * 20 + [""] * 14, "the shorter chain")

    choose_in_menu(phone, f"{ENTRY}.delete")
    phone.photograph("delete")
    phone.press("ui.common.delete")
    wait_for(lambda: not instance.get(f"{ENTRIES}?domain={DOMAIN}"), "the end")


def test_a_long_chain_on_a_network_controller(phone):
    phone.page.goto(f"/config/integrations/dashboard/add?domain={DOMAIN}")
    phone.press("ui.common.ok")
    phone.reaches("config.step.user")
    phone.choose("bridge", "e131")
    phone.go_on()
    phone.sees_error("100")
    phone.field("textbox", "name").fill("Roof")
    phone.go_on()
    phone.reaches("config.step.controller")
    phone.field("textbox", "host").fill("127.0.0.1")
    phone.go_on()
    phone.reaches("config.step.chips")
    phone.choose("chip", "ws2812b")
    phone.go_on()
    phone.reaches("config.step.run")
    phone.field("spinbutton", "length").fill("300")
    for step in ("group_lights", "confirm"):
        phone.go_on()
        phone.reaches(f"config.step.{step}")
