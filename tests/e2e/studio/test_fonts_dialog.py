"""The dialog of the home's fonts."""

from playwright.sync_api import expect

from tests.displays.font_files import bdf


def test_add_and_delete_a_font(make_chain, open_studio, page):
    make_chain()
    open_studio(page)
    dialog = page.get_by_role("dialog")

    def add(name, content):
        with page.expect_file_chooser() as chooser:
            dialog.get_by_role("button", name="Add a font").click()
        chooser.value.set_files({"name": name, "mimeType": "", "buffer": content})

    page.get_by_role("button", name="Library and fonts").click()
    page.get_by_role("menuitem", name="Fonts").click()
    add("fonts.zip", b"PK\3\4")
    expect(dialog).to_contain_text("unpack it first", timeout=20_000)
    add("<b>dots.bdf", bdf({"生": ["#"] * 8, "日": ["##"] * 8}).encode())
    expect(dialog).to_contain_text("<b>dots.bdfCharacters: 2", timeout=20_000)

    dialog.get_by_role("button", name="Delete <b>dots.bdf").click()
    dialog.get_by_role("button", name="Delete", exact=True).click()
    expect(dialog.get_by_role("button", name="Add a font")).to_be_visible()
    expect(dialog).not_to_contain_text("dots.bdf")
