"""Effects, drawn onto the lights that run them."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from ..chain.lights import Index
from ..chain.views import Show
from .color import Colors, Mask, Tone
from .tint import Dyes, Tint


class Layer:
    """A running effect and its lights, with their colours and tuning frozen."""

    def __init__(
        self,
        show: Show,
        lights: Index,
        dyes: Dyes,
        tone: Tone,
        tuned: Show | None = None,
    ) -> None:
        """Take the whole chain's dyes. `tuned` is an earlier frozen copy of `show`."""
        self.show = show
        self.tuned = tuned = tuned or replace(
            show, view=show.view.copy(show.view.tuning)
        )
        self.lights = lights
        shape = tuned.view.shape
        self._index: slice | Index = lights
        positions: slice | Index
        if len(lights) == shape.size:
            # The usual case, in which slices spare two copies a frame.
            self._index, positions = shape.selection, slice(None)
        else:
            positions = shape.positions(lights)
        in_order = slice(0, len(dyes.brightness))
        self.is_whole_chain = isinstance(self._index, slice) and self._index == in_order
        self.tint = Tint(tuned, positions, dyes.of(self._index), tone)

    @property
    def is_in_tune(self) -> bool:
        """Whether the view's tuning is unchanged since the layer was made."""
        return self.show.view.tuning is self.tuned.view.tuning

    def draw(self, colors: Colors, now: float) -> None:
        """Put the effect in the place of its lights' colours."""
        colors[:, self._index] = self.tint.draw(now)


def layers_on(lights: Mask, layers: Iterable[Layer]) -> list[Layer]:
    """Return the layers that have any of these lights."""
    if lights.all():
        return list(layers)
    return [layer for layer in layers if lights[layer.lights].any()]


def with_layers(colors: Colors, layers: Sequence[Layer], now: float) -> Colors:
    """Return the colours with the effects drawn in. Neither may be changed."""
    if len(layers) == 1 and layers[0].is_whole_chain:
        return layers[0].tint.draw(now)
    if layers:
        colors = colors.copy()
        for layer in layers:
            layer.draw(colors, now)
    return colors
