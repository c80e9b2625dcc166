"""What a chain's options say about its frames."""

from dataclasses import dataclass
from typing import NamedTuple

from .color import Tone
from .current import PowerModel


class CurrentLimit(NamedTuple):
    """The most that some of a chain's groups may draw from their supply."""

    groups: range
    power: PowerModel
    max_ma: float


@dataclass(frozen=True, kw_only=True, slots=True)
class RenderOptions:
    """The compositor takes the tone, and the encoder all of it."""

    tone: Tone
    color_order: str
    power: PowerModel
    # 0 is no limit.
    max_current_ma: float
    run_limits: tuple[CurrentLimit, ...] = ()
    # Whether the tone's gamma applies to live input.
    live_gamma: bool = True
