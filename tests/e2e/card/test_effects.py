"""Picking effects, and tuning the one that runs."""

from playwright.sync_api import expect

from tests.e2e.card.support import DARK, wait_for_state

GREEN, WHITE = [0, 255, 0], [255, 255, 255]


def test_the_browser_and_the_settings(make_chain, show, page, instance):
    chain = make_chain()
    card = show(page, chain.light, controls=["effects"])
    expect(card.root.get_by_role("tab")).to_have_count(0)

    card.role("button", "Effect: No effect").click()
    card.role("searchbox", "Search").fill(" LAMP ")
    tile = card.role("toolbar", "Effects").get_by_role("button")
    expect(tile).to_have_text(["Lava lamp"])
    expect(tile.locator("img").first).to_have_js_property("naturalWidth", 32)
    page.keyboard.press("Enter")
    wait_for_state(instance, chain.light, "on", effect="lava_lamp")
    expect(card.root.get_by_text("Lava lamp · 100%")).to_be_visible()
    first = card.colors()
    card.until(lambda: card.colors() != first, "the effect to move")

    card.role("slider", "Speed").press("End")
    wait_for_state(instance, "number.stairs_speed", "1000.0")
    card.role("slider", "Brightness").fill("20")
    wait_for_state(instance, chain.light, brightness=51)
    instance.call("number.set_value", entity_id="number.stairs_speed", value=45)
    expect(card.role("slider", "Speed")).to_have_attribute("aria-valuetext", "45%")

    card.role("searchbox", "Search").fill("tm19")
    for key in ("Tab", "Tab", "ArrowRight", "Space", "Escape"):
        page.keyboard.press(key)
    expect(card.role("button", "Effect: TM1913 cycle")).to_be_focused()
    # Its colours are fixed.
    expect(card.role("slider", "Speed")).to_be_visible()
    expect(card.root.get_by_text("Palette", exact=True)).to_be_hidden()
    card.role("switch", "Power of Stairs").click()
    wait_for_state(instance, chain.light, "off")
    expect(card.role("slider", "Speed")).to_be_hidden()

    card.role("button", "Effect: No effect").click()
    card.swatch("Categories", "Nature").click()
    expect(card.role("button", "Fire")).to_be_visible()
    expect(card.role("button", "Comet")).to_be_hidden()


def test_a_field_keeps_the_others_and_the_effects_place(
    make_chain, show, page, instance
):
    chain = make_chain()
    wipe = {"effect": "wipe_in", "speed": 1000, "brightness": 255}
    instance.call("pixel_chain.play", entity_id=chain.light, **wipe)
    card = show(page, chain.light, controls=["effects"])
    card.wait_for_colors(["ffffff"] * 8)

    # Held, a wipe that began again would stay partly dark.
    card.role("slider", "Speed").press("Home")
    expect(card.role("slider", "Speed")).to_have_attribute("aria-valuetext", "Held")
    card.swatch("Color", "Green").click()
    card.wait_for_colors(["00ff00"] * 8)
    card.root.get_by_text("More", exact=True).click()
    card.root.get_by_role("spinbutton", name="Spacing").fill("1")
    card.wait_for_colors(["00ff00", DARK] * 4)
    card.root.locator("ha-switch").first.click()
    wait_for_state(instance, chain.light, reverse=True, spacing=1, rgb_color=GREEN)
    expect(card.root.locator(".more-fields summary")).to_contain_text(
        "Reverse · Spacing"
    )
    card.role("button", "Play again").click()
    card.until(lambda: card.colors().count("00ff00") < 4, "the wipe to begin again")


def test_next_and_previous_reach_every_effect(make_chain, show, page, instance):
    chain = make_chain()
    listed = instance.state(chain.light)["attributes"]["effect_list"]
    effects = [each for each in listed if each != "off"]
    instance.call("number.set_value", entity_id="number.stairs_speed", value=1000)
    card = show(page, chain.light, controls=["effects"])

    def press(name, times):
        before = len(card.sent)

        def started():
            calls = (each.get("service_data") for each in card.sent[before:])
            return [call["effect"] for call in calls if call]

        button = card.role("button", name)
        expect(button).to_be_enabled()
        button.evaluate("(button, times) => { while (times--) button.click(); }", times)
        card.until(lambda: len(started()) == times, "each press's action")
        return started()

    place = effects.index("curtain_out") + 1
    assert press("Next effect", place) == effects[:place]
    expect(card.role("switch", "Power of Stairs")).not_to_be_checked()
    wait_for_state(instance, chain.light, "off")
    assert press("Next effect", len(effects)) == effects[place:] + effects[:place]
    wait_for_state(instance, chain.light, "off")
    assert press("Previous effect", place) == [*effects[place - 2 :: -1], effects[-1]]


def test_a_color_keeps_the_effect(make_chain, show, page, instance):
    chain = make_chain()
    instance.call("light.turn_on", entity_id=chain.light, effect="chase")
    card = show(page, chain.light, controls=["effects"])
    card.swatch("Color", "Green").click()
    wait_for_state(instance, chain.light, effect="chase", rgb_color=GREEN)

    card.role("button", "Effect: Chase").click()
    card.role("button", "Fire").click()
    wait_for_state(instance, chain.light, effect="fire", rgb_color=WHITE)
    card.role("button", "Chase").click()
    wait_for_state(instance, chain.light, effect="chase", rgb_color=GREEN)
    card.role("button", "Next effect").click()
    expect(card.role("button", "Effect: Chase")).to_have_count(0)
    card.role("button", "Previous effect").click()
    wait_for_state(instance, chain.light, effect="chase", rgb_color=GREEN)

    # Green would filter the palette away.
    card.root.get_by_text("Palette", exact=True).click()
    card.swatch("Palette", "Ocean").click()
    wait_for_state(instance, chain.light, effect="chase", rgb_color=WHITE)
    wait_for_state(instance, "select.stairs_palette", "ocean")
    expect(card.role("radiogroup", "Color").locator(":checked")).to_have_count(0)
    card.swatch("Color", "Green").click()
    wait_for_state(instance, "select.stairs_palette", "default")
    expect(card.role("radiogroup", "Palette").locator(":checked")).to_have_count(0)

    # The tile shows no blue fire, whatever palette the light has.
    instance.call(
        "select.select_option", entity_id="select.stairs_palette", option="ocean"
    )
    card.role("button", "Fire").click()
    wait_for_state(instance, chain.light, effect="fire", rgb_color=WHITE)
    wait_for_state(instance, "select.stairs_palette", "default")


def test_settings_go_to_the_light_that_runs_the_effect(
    make_chain, show, page, instance
):
    chain = make_chain()
    chain.add_segment("Landing", 3, 6)
    instance.call("light.turn_on", entity_id="light.landing", effect="plasma")
    card = show(page, chain.light, controls=["segments", "effects"])
    expect(card.root.get_by_text("Plasma runs on Landing.")).to_be_visible()
    expect(card.role("slider", "Speed")).to_be_hidden()

    card.role("button", "Adjust").click()
    card.role("slider", "Speed").press("End")
    wait_for_state(instance, "number.landing_speed", "1000.0")

    instance.call("light.turn_on", entity_id=chain.light, effect="rainbow")
    expect(card.root.get_by_text("Rainbow runs on Stairs.")).to_be_visible()
    expect(card.role("slider", "Speed")).to_be_hidden()
