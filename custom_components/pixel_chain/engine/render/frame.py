"""Every light's level at one moment: what the compositor hands to the encoder."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .color import Levels, Mask, Tone


class Frame(NamedTuple):
    """Linear light, a row a channel and a column a light. It never changes."""

    levels: Levels
    # None unless some lights fade; the others then lie on whole steps, or are
    # dithered. It marks those whose fade begins or ends in the dark.
    dimming: Mask | None = None
    # A factor on all levels. While the whole chain dims as one, only this changes.
    scale: float = 1.0

    def on_screen(self, tone: Tone) -> NDArray[np.uint8]:
        """Return a row of R, G and B for each light."""
        light = np.maximum(self.levels, 0) * self.scale / tone.full
        if tone.channels == 4:
            light = light[:3] + light[3]
            # A screen cannot outshine its white, and clipping would lose the tint.
            light /= np.maximum(light.max(axis=0), 1)
        screen = light ** (1 / tone.gamma) * 255 + 0.5
        return np.broadcast_to(screen, (3, screen.shape[1])).T.astype(np.uint8)
