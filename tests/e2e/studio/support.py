"""The studio as a user sees and handles it."""


class Studio:
    def __init__(self, page):
        self.page = page
        self.root = page.locator("pixel-chain-studio")
        self.bar = self.root.locator(".bar")
        # The open light's workbench.
        self.light = self.root.locator("pixel-chain-light")

    def tile(self, name):
        """Return a chain's or segment's controls on the overview."""
        return self.root.get_by_role("group", name=name, exact=True)

    def tab(self, name):
        return self.light.get_by_role("tab", name=name, exact=True)
