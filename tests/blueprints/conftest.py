"""Shares the fixture that runs automations."""

from tests.support.automations import home

__all__ = ["home"]
