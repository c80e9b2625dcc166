"""The dashboard card, in Chromium."""
