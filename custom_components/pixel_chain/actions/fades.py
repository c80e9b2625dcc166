"""The action that holds a light where its fade has got to."""

from typing import Final

from ..engine.chain.commands import StopFade
from .action import Action, requesting

ACTIONS: Final = (
    Action("stop_fade", (), requesting(lambda light, _: StopFade(light.view.key))),
)
