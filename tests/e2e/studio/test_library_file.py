"""The library's menus and dialogs, from a palette's new name to its import."""

from playwright.sync_api import expect

MENU = "Library and fonts"


def test_rename_export_and_import(make_chain, open_studio, page, instance):
    chain = make_chain()
    chain.add_segment("Step", 1, 2)
    instance.call("pixel_chain.save_palette", name="Sea", colors=["teal", "navy"])
    look = {"effect": "comet", "palette": "Sea"}
    instance.call("pixel_chain.play", entity_id=chain.light, **look)
    instance.call("pixel_chain.save_picture", entity_id=chain.light, name="Waves")
    studio, dialog = (
        open_studio(page, chain.light, "effects"),
        page.get_by_role("dialog"),
    )

    def choose(menu, entry):
        page.get_by_role("button", name=menu, exact=True).click()
        page.get_by_role("menuitem", name=entry).click()

    studio.light.locator(".palette-chooser summary", has_text="Sea").click()
    choose("More for Sea", "Rename")
    dialog.get_by_role("textbox").fill("Easter")
    page.keyboard.press("Enter")
    expect(dialog).to_contain_text("is taken")
    dialog.get_by_role("textbox").fill("<i>Reef</i>")
    page.keyboard.press("Enter")
    expect(studio.light.get_by_role("radio", name="<i>Reef</i>")).to_be_checked()

    choose("More for <i>Reef</i>", "Delete")
    expect(dialog).to_contain_text("It is used by Waves")
    dialog.get_by_role("button", name="Cancel").click()

    studio.tab("Pictures").click()
    choose("More for Waves", "Copy to")
    dialog.get_by_role("radio", name="Step").check()
    dialog.get_by_role("button", name="Copy").click()
    expect(dialog).to_contain_text("Step now has “Waves”.")

    open_studio(page)
    with page.expect_download() as download:
        choose(MENU, "Export library")
    dialog.get_by_role("button", name="Close").click()
    instance.call("pixel_chain.delete_palette", name="<i>Reef</i>")
    instance.call("pixel_chain.delete_picture", entity_id=chain.light, name="Waves")

    with page.expect_file_chooser() as chooser:
        choose(MENU, "Import library")
    chooser.value.set_files(download.value.path())
    expect(dialog.get_by_role("combobox").first).to_have_value(chain.light)
    dialog.get_by_role("button", name="Import").click()
    expect(dialog).to_contain_text("Added: 1 picture · 1 palette.")
    assert "picture: Waves" in instance.state(chain.light)["attributes"]["effect_list"]
    instance.call("pixel_chain.delete_palette", name="<i>Reef</i>")
