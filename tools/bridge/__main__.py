"""Starts the tool where there is no Home Assistant."""

from importlib import import_module
from pathlib import Path
import sys
from types import ModuleType

# The integration's own __init__.py imports Home Assistant; its subpackages do not.
package = ModuleType("custom_components.pixel_chain")
package.__path__ = [str(Path(__file__).parents[2] / "custom_components/pixel_chain")]
sys.modules[package.__name__] = package

sys.exit(import_module("tools.bridge.cli").main())
