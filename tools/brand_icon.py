"""Draw the brand icon: a wire that winds through nine lit groups.

Run it with `.environments/test/bin/python -m tools.brand_icon`.
"""

from colorsys import hsv_to_rgb
from pathlib import Path
from typing import Final

from PIL import Image, ImageDraw

FOLDER: Final = Path(__file__).parents[1] / "custom_components/pixel_chain/brand"
SIZES: Final = {"icon.png": 256, "icon@2x.png": 512}

# Drawn large and scaled down, for smooth edges.
_CANVAS: Final = 2048
_PITCH: Final = 590
_GROUP: Final = 410
_WIRE: Final = 110
_BOARD_COLOR: Final = "#1c2333"
_WIRE_COLOR: Final = "#aab4c8"


def draw() -> Image.Image:
    """Return the icon at the size of the canvas."""
    image = Image.new("RGBA", (_CANVAS, _CANVAS))
    pen = ImageDraw.Draw(image)
    pen.rounded_rectangle((0, 0, _CANVAS - 1, _CANVAS - 1), 360, _BOARD_COLOR)
    middle = _CANVAS // 2
    centres = [
        (middle + column * _PITCH, middle + row * _PITCH)
        for row in (-1, 0, 1)
        for column in ((-1, 0, 1) if row else (1, 0, -1))
    ]
    pen.line(centres, _WIRE_COLOR, _WIRE)
    half = _GROUP // 2
    for number, (x, y) in enumerate(centres):
        hue = 0.86 * (number / (len(centres) - 1)) ** 1.25
        color = tuple(round(255 * part) for part in hsv_to_rgb(hue, 0.75, 1))
        pen.rounded_rectangle((x - half, y - half, x + half, y + half), 110, color)
    return image


def main() -> None:
    """Write the icon in both sizes."""
    icon = draw()
    FOLDER.mkdir(exist_ok=True)
    for name, size in SIZES.items():
        icon.reduce(_CANVAS // size).save(FOLDER / name, optimize=True)


if __name__ == "__main__":
    main()
