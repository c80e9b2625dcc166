"""The studio, in Chromium."""
