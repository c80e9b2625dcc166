"""Home Assistant's dialogs on a phone, in its user's language."""

from playwright.sync_api import expect

from tests.support.texts import TEXTS

SCREEN = {"width": 390, "height": 720}


class Phone:
    def __init__(self, page, language, folder):
        """Keep a screenshot of each step in `folder`."""
        self.page, self._texts, self._folder = page, TEXTS[language], folder
        self.dialog = page.locator("dialog-data-entry-flow")
        self._chinese = language == "zh-Hans"
        self._step = ""
        self._shots = 0

    def frontend_text(self, key):
        return self.page.wait_for_function(
            "key => document.querySelector('home-assistant').hass?.localize(key)",
            arg=key,
        ).json_value()

    def photograph(self, name):
        # Descriptions are drawn later, by a worker.
        expect(self.dialog.locator("ha-markdown-element:empty")).to_have_count(0)
        self._shots += 1
        self.page.screenshot(path=self._folder / f"{self._shots:02}-{name}.png")

    def reaches(self, step, **placeholders):
        """Wait for a step, as in `config.step.user`."""
        self._step = step
        title = self._texts[f"{step}.title"].format(**placeholders)
        expect(self.dialog.get_by_text(title, exact=True)).to_be_visible()
        expect(self.dialog.locator("step-flow-form, step-flow-menu")).to_be_attached()
        self.photograph(step.rpartition(".")[2])

    def pick(self, item):
        """Choose from a menu."""
        text = self._texts[f"{self._step}.menu_options.{item}"]
        self.dialog.get_by_text(text, exact=True).click()

    def label(self, field):
        return self._texts[f"{self._step}.data.{field}"]

    def field(self, role, name):
        return self.dialog.get_by_role(role, name=self.label(name)).first

    def choose(self, field, key):
        self.field("button", field).click()
        option = self.dialog.get_by_role(
            "menuitem", name=self._texts[f"selector.{field}.options.{key}"]
        ).first
        option.click()
        expect(option).to_be_hidden()

    def answer(self, selector, key):
        text = self._texts[f"selector.{selector}.options.{key}"]
        self.dialog.get_by_text(text, exact=True).click()
        self.go_on()

    def go_on(self):
        """Press the dialog's main button, and wait until that form is gone."""
        form = self.dialog.locator("step-flow-form").element_handle()
        self.dialog.locator("[slot=primaryAction]").last.click()
        self.page.wait_for_function("form => !form.isConnected", arg=form)

    def sees_error(self, words):
        """All of the error is on the screen with no scrolling."""
        error = self.dialog.locator("ha-alert")
        expect(error).to_contain_text(words)
        self.photograph("error")
        expect(error).to_be_in_viewport(ratio=1)

    def reads(self, english, chinese):
        expect(
            self.page.get_by_text(chinese if self._chinese else english).first
        ).to_be_visible()

    def press(self, key, role="button"):
        name = self.frontend_text(key)
        self.page.get_by_role(role, name=name, exact=True).last.click()
