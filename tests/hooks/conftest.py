"""A home with Assist and scenes, in a release of Home Assistant that has changed."""

import builtins
import importlib
import logging
import sys
from types import ModuleType

import pytest

from tests.actions.conftest import scenes  # noqa: F401 - a fixture
from tests.voice.conftest import assist  # noqa: F401 - a fixture

OURS = "custom_components.pixel_chain."
GUARDED = (f"{OURS}voice.", f"{OURS}hooks.", f"{OURS}scenes")


@pytest.fixture
def release_with(monkeypatch):
    """Have the integration import a changed name, or with None a missing one."""

    def guarded():
        # A package comes after its modules.
        return sorted((n for n in sys.modules if n.startswith(GUARDED)), reverse=True)

    def forget(name, patches):
        package, _, child = name.rpartition(".")
        patches.delattr(sys.modules[package], child, raising=False)
        patches.delitem(sys.modules, name)

    def change(path, value):
        for name in guarded():
            forget(name, monkeypatch)
        module, _, name = path.rpartition(".")
        real_import = builtins.__import__
        changed = ModuleType(module)
        vars(changed).update(vars(importlib.import_module(module)))
        delattr(changed, name)
        if value is not None:
            setattr(changed, name, value)

        # For us alone: Home Assistant's own code would have changed along with it.
        def import_changed(wanted, scope=None, *args, **kwargs):
            if wanted == module and (scope or {}).get("__name__", "").startswith(OURS):
                return changed
            return real_import(wanted, scope, *args, **kwargs)

        monkeypatch.setattr(builtins, "__import__", import_changed)

    yield change
    for name in guarded():
        forget(name, pytest.MonkeyPatch())


@pytest.fixture(autouse=True)
def nothing_reaches_home_assistant(caplog):
    """Fail a test in which Home Assistant has had to catch an error of ours."""
    yield
    assert [
        record.getMessage()
        for record in caplog.get_records("call")
        if record.levelno >= logging.ERROR and record.name != OURS.rstrip(".")
    ] == []
