"""The shows that two of the chips run by themselves, for any chip."""
# The docstrings are the manual's descriptions.

from ..chips.chip import Rgb
from ..chips.models import CYCLE_SECONDS, TM1912_STEPS, TM1913_STEPS
from .effect import effect
from .palettes import Palette
from .shapes import Floats


def _palette(steps: tuple[Rgb, ...]) -> Palette:
    return Palette(" ".join(bytes(step).hex() for step in steps))


def _step(time: float, colors: Palette) -> Floats:
    return colors.pick(time * len(colors) // CYCLE_SECONDS)


@effect(_palette(TM1912_STEPS), takes_palette=False)
def tm1912_cycle(count: int, time: float, colors: Palette) -> Floats:
    """White, cyan, magenta, blue, yellow, green and red, in hard steps."""
    return _step(time, colors)


@effect(_palette(TM1913_STEPS), takes_palette=False)
def tm1913_cycle(count: int, time: float, colors: Palette) -> Floats:
    """Dark, red, green, yellow, blue, magenta and cyan, in hard steps."""
    return _step(time, colors)
