"""The dialogs: setting a chain up, its options and its segments."""
