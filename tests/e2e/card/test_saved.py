"""Pictures and playlists: their thumbnails, and editing them unseen."""

from playwright.sync_api import expect

from tests.e2e.card.support import BLUE, DARK, GREEN, RED, middle, wait_for_state

_COLORS = """async image => {
    await image.decode();
    const canvas = new OffscreenCanvas(image.naturalWidth, 1).getContext("2d");
    canvas.drawImage(image, 0, 0);
    return [...canvas.getImageData(0, 0, image.naturalWidth, 1).data];
}"""


def wait_for_thumbnail(card, name, colors):
    image = card.role("button", name).locator(".lights")

    def shown():
        return [each[:6] for each in bytes(image.evaluate(_COLORS)).hex(" ", 4).split()]

    card.until(lambda: shown() == colors, f"{name} to be pictured as {colors}")


def choose(card, name, entry):
    card.role("button", f"More for {name}").click()
    card.role("menuitem", entry).click()


def saved(instance, kind, light, name):
    message = {"domain": "pixel_chain", "service": f"get_{kind}"}
    fields = {"entity_id": light, "name": name}
    result = instance.command(
        "call_service", **message, service_data=fields, return_response=True
    )
    return result["response"][light]


def test_a_picture_is_edited_without_being_shown(
    make_chain, show, page, instance, bridge
):
    light = make_chain(length=3).light
    breathing = {"color": "lime", "effect": "breathe", "brightness": 200}
    for name, groups in {
        "Flag": [BLUE, GREEN, DARK],
        "Mix": ["2700K", breathing, BLUE],
    }.items():
        data = {"groups": groups, "speed": 50}
        instance.call("pixel_chain.save_picture", entity_id=light, name=name, data=data)
    instance.call("light.turn_on", entity_id=light, rgb_color=[0, 255, 0])
    card = show(page, light, controls=["pictures"])
    wait_for_thumbnail(card, "Flag", [BLUE, GREEN, DARK])

    choose(card, "Flag", "Edit")
    draft = card.role("form", "Picture")
    pattern = draft.locator("pattern").get_attribute("id")
    expect(card.root.locator(f"#{pattern}")).to_have_count(1)
    draft.get_by_role("button", name="Fill", exact=True).click()
    card.role("button", "Undo").click()
    card.role("button", "Redo").click()
    page.keyboard.press("Control+z")
    draft.locator(".board").scroll_into_view_if_needed()
    page.mouse.click(*middle(draft.locator(".board")))
    draft.get_by_role("button", name="Save").click()
    wait_for_thumbnail(card, "Flag", [BLUE, RED, DARK])

    before = saved(instance, "picture", light, "Mix")["data"]
    choose(card, "Mix", "Edit")
    draft.get_by_role("slider", name="Speed").press("End")
    draft.get_by_role("button", name="Save").click()
    expect(card.root.get_by_text("Saved “Mix”")).to_be_visible()
    assert saved(instance, "picture", light, "Mix")["data"] == before | {"speed": 1000}
    bridge.wait_for_groups([GREEN] * 3)


def test_a_playlist_on_a_segment_outlives_its_picture(
    make_chain, show, page, instance, bridge
):
    chain = make_chain(length=3)
    chain.add_segment("Landing", 2, 3)
    instance.call("pixel_chain.set_groups", entity_id=chain.light, colors=[RED, BLUE])
    instance.call("pixel_chain.save_picture", entity_id=chain.light, name="Flag")
    instance.call("light.turn_on", entity_id=chain.light, rgb_color=[0, 255, 0])
    card = show(page, chain.light, controls=["segments", "playlists"])

    card.role("button", "New playlist").click()
    card.role("textbox", "Name of the playlist").fill("Evening")
    card.role("radio", "Landing").check()
    for name in ("Fire", "Aurora", "Flag"):
        card.role("button", name).click()
    card.role("button", "Move earlier: Flag").press("Enter")
    page.keyboard.press("Enter")
    card.role("button", "Remove: Fire").click()
    card.role("spinbutton", "Seconds of cross-fade").fill("0")
    card.role("button", "Aurora 60 sec").click()
    card.role("spinbutton", "Seconds for this one").fill("90")
    card.role("slider", "Speed").press("End")
    card.role("button", "Cancel").click()
    expect(card.role("alertdialog", "Discard your changes?")).to_be_visible()
    page.keyboard.press("Escape")
    card.role("button", "Save").click()

    # The second tap of a double tap lands on what has become Stop.
    card.role("button", "Play Evening").dblclick(delay=100)
    expect(card.role("button", "Stop Evening")).to_contain_text("Flag · 1 of 2")
    bridge.wait_for_groups([GREEN, BLUE, DARK])
    aurora = {"effect": "aurora", "seconds": 90, "speed": 1000}
    playlist = saved(instance, "playlist", "light.landing", "Evening")
    assert playlist["entries"] == ["picture: Flag", aurora]
    assert (
        "playlist: Evening"
        not in instance.state(chain.light)["attributes"]["effect_list"]
    )
    page.wait_for_timeout(600)
    card.role("button", "Stop Evening").click()
    wait_for_state(instance, "light.landing", effect="off")

    instance.call("pixel_chain.delete_picture", entity_id=chain.light, name="Flag")
    expect(card.role("button", "Play Evening")).to_contain_text("1 missing")
    choose(card, "Evening", "Edit")
    expect(card.role("button", "Flag Deleted, and skipped")).to_be_visible()
    card.role("button", "Move later: Flag").click()
    card.role("button", "Save").click()
    expect(card.role("button", "Play Evening")).to_be_visible()
    playlist = saved(instance, "playlist", "light.landing", "Evening")
    assert playlist["entries"] == [aurora, "picture: Flag"]
