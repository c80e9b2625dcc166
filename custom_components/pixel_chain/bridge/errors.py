"""The one error that leaves the bridge package."""


class BridgeError(Exception):
    """A port or a board failed.

    `key` names the translated message and `placeholders` fill it in. Neither
    ever holds a port's URL, which may carry a secret.
    """

    def __init__(self, key: str, **placeholders: object) -> None:
        """Keep the placeholders as text, ready for a translation."""
        self.key = key
        self.placeholders = {name: str(value) for name, value in placeholders.items()}
        details = ", ".join(f"{name}: {text}" for name, text in placeholders.items())
        super().__init__(key.replace("_", " ") + (f" ({details})" if details else ""))
