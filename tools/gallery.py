"""Draw the manual's gallery from the real effects, or measure what they cost.

Run it from the project's folder: `python -m tools.gallery`.
"""

import argparse
from functools import partial
from pathlib import Path
from statistics import median
import timeit
from typing import Final

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from custom_components.pixel_chain.chain.effects import EFFECTS, Effect
from custom_components.pixel_chain.chain.palettes import (
    DEFAULT_PALETTE,
    PALETTES,
    Palette,
)

MANUAL: Final = Path(__file__).parents[1] / "docs" / "effects.md"
IMAGES: Final = "images/effects"
MARKER: Final = "<!-- tools/gallery.py writes everything below this line. -->\n"

_ROWS: Final = 140
_SECONDS: Final = 13.5
# Groups, and how many pixels wide each of them is drawn.
_STRIPS: Final = ((1, 10), (8, 5), (60, 2), (240, 1))
_GAP: Final = np.full((_ROWS, 4, 3), 0.5, dtype=np.float32)

_CHOSEN: Final = [name for name in PALETTES if name != DEFAULT_PALETTE]


def _image(pixels: NDArray[np.float32]) -> Image.Image:
    return Image.fromarray(np.rint(pixels * 255).astype(np.uint8))


def draw_effect(effect: Effect) -> Image.Image:
    """Draw lights of several lengths side by side, with time running down."""
    times = np.linspace(0, effect.seconds or _SECONDS, _ROWS, endpoint=False).tolist()
    strips = []
    for count, width in _STRIPS:
        frames = np.array([effect.draw(count, t, DEFAULT_PALETTE).T for t in times])
        strips += [frames.repeat(width, axis=1), _GAP]
    return _image(np.hstack(strips[:-1]))


def draw_palette(palette: Palette) -> Image.Image:
    """Draw a palette from its first colour to its last."""
    return _image(palette.ramp(np.linspace(0, 1, 300)).T[None].repeat(20, axis=0))


def _effect_row(effect: Effect) -> str:
    if not effect.takes_palette:
        colors = "fixed"
    else:
        colors = "the light's" if effect.takes_color else "its own"
    text = effect.description
    if effect.seconds is not None:
        end = "switches off" if effect.ends_dark else "stays lit"
        text += f" Takes {effect.seconds:g} s, then {end}."
    picture = f"![{effect.name}]({IMAGES}/{effect.name}.png)"
    return f"| `{effect.name}`<br>{text} | {colors} | {picture} |"


def tables() -> str:
    """Return the part of the manual that lists the effects and palettes."""
    lines = []
    for title, endless in (("Endless effects", True), ("One-shot effects", False)):
        lines += ["", f"### {title}", "", "| Effect | Colours | Picture |"]
        lines += ["|---|---|---|"]
        lines += [
            _effect_row(effect)
            for effect in EFFECTS.values()
            if (effect.seconds is None) == endless
        ]
    lines += ["", "### Palettes", "", "| Palette | Colours |", "|---|---|"]
    lines += [f"| `{DEFAULT_PALETTE}` | Each effect's own colours, or the light's |"]
    lines += [
        f"| `{name}` | ![{name}]({IMAGES}/palettes/{name}.png) |" for name in _CHOSEN
    ]
    return "\n".join(lines) + "\n"


def write_gallery(manual: Path) -> None:
    """Renew the manual's tables and the pictures beside it."""
    prose, _ = manual.read_text(encoding="utf-8").split(MARKER)
    manual.write_text(prose + MARKER + tables(), encoding="utf-8")
    folder = manual.parent / IMAGES
    (folder / "palettes").mkdir(parents=True, exist_ok=True)
    for name, effect in EFFECTS.items():
        # 256 colours keep the manual small.
        draw_effect(effect).quantize().save(folder / f"{name}.png", optimize=True)
    for name in _CHOSEN:
        draw_palette(PALETTES[name]).save(folder / "palettes" / f"{name}.png")


def frame_ms(effect: Effect, count: int) -> float:
    """Return the median time for a frame, over 500 moments of the effect."""
    times = np.linspace(0, effect.seconds or 60, 500).tolist()
    frames = (partial(effect.draw, count, time, DEFAULT_PALETTE) for time in times)
    return 1000 * median(timeit.timeit(frame, number=1) for frame in frames)


def main() -> None:
    """Run the command line."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--measure",
        action="store_true",
        help="print each effect's time for a frame instead, the dearest last",
    )
    if not parser.parse_args().measure:
        write_gallery(MANUAL)
        return
    costs = [(frame_ms(e, 1024), frame_ms(e, 8192), e.name) for e in EFFECTS.values()]
    print(f"{'ms a frame at':20}{'1,024':>7}{'8,192':>7} groups")
    for usual, longest, name in sorted(costs):
        print(f"{name:20}{usual:7.3f}{longest:7.3f}")


if __name__ == "__main__":
    main()
