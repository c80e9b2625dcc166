"""Draw the manual's picture of the icons, with their names in the built-in font.

Run it from the project's folder: `python -m tools.icon_sheet`.
"""

from pathlib import Path
from typing import Final

import numpy as np
from PIL import Image

from custom_components.pixel_chain.engine.effects.displays.font import REGULAR
from custom_components.pixel_chain.engine.effects.displays.icons import ICONS, ROWS

PICTURE: Final = Path(__file__).parents[1] / "docs/images/icons.png"

_ACROSS: Final = 5
# In dots of a name. An LED of an icon takes three, less a gap.
_CELL_WIDTH: Final = 122
_CELL_HEIGHT: Final = 30
_ZOOM: Final = 2
_LED: Final = np.pad(np.ones((5, 5, 1), np.uint8), ((0, 1), (0, 1), (0, 0)))
_MARGIN: Final = 6


def draw_sheet() -> Image.Image:
    """Draw each icon as LEDs, with its name beside it."""
    width, height = _CELL_WIDTH * _ZOOM, _CELL_HEIGHT * _ZOOM
    sheet = Image.new("RGB", (_ACROSS * width, -(-len(ICONS) // _ACROSS) * height))
    for index, (name, icon) in enumerate(ICONS.items()):
        row, column = divmod(index, _ACROSS)
        left, top = column * width + _MARGIN, row * height + _MARGIN
        sheet.paste(Image.fromarray(np.kron(icon, _LED)), (left, top))
        label = REGULAR.line(name, ROWS).repeat(_ZOOM, axis=0).repeat(_ZOOM, axis=1)
        corner = (left + ROWS * len(_LED) + _MARGIN, top + 3 * len(_LED))
        sheet.paste("silver", corner, Image.fromarray(label))
    return sheet


if __name__ == "__main__":
    draw_sheet().save(PICTURE, optimize=True)
