"""The type of `actions.action.ORIGIN`, which is a `light.targets.Target`."""

from typing import Any

type Origin = Any
