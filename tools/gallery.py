"""Draw the manual's gallery from the real effects.

Run it from the project's folder: `python -m tools.gallery`.
"""

from collections import defaultdict
from pathlib import Path
import shutil
from typing import Final

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from custom_components.pixel_chain.engine.effects import CATALOG, Effect
from custom_components.pixel_chain.engine.effects.canvas import Canvas, Plane
from custom_components.pixel_chain.engine.effects.palettes import (
    DEFAULT_PALETTE,
    PALETTES,
    Palette,
)

MANUAL: Final = Path(__file__).parents[1] / "docs/use/gallery.md"
IMAGES: Final = "../images/effects"
MARKER: Final = "<!-- tools/gallery.py writes everything below this line. -->\n"

FRAME_MS: Final = 80
_FRAMES: Final = 60
# An endless effect has got going by then.
_FIRST_SECOND: Final = 4
# A longer one-shot effect is played faster.
_LONGEST_SECONDS: Final = 4

_WIDTH: Final = 240
_LINE: Final = Canvas(48)
_PLANE: Final = Plane.filled(24, 12)
_PANEL: Final = Canvas(len(_PLANE.x), plane=_PLANE)
_GAP: Final = np.full((4, _WIDTH, 3), 0.5, dtype=np.float32)
# Fewer levels keep the manual small.
_LEVELS: Final = 17

_CHOSEN: Final = [name for name in PALETTES if name != DEFAULT_PALETTE]


def _image(pixels: NDArray[np.float32]) -> Image.Image:
    return Image.fromarray(np.rint(pixels * 255).astype(np.uint8))


def draw_frame(effect: Effect, seconds: float) -> Image.Image:
    """Draw a moment of an effect's film: on a line, on a panel, or on both."""
    if effect.seconds is None:
        time = seconds + _FIRST_SECOND
    else:
        time = seconds * max(1, effect.seconds / _LONGEST_SECONDS)
    parts = []
    if not effect.needs_plane:
        line = effect.draw(_LINE, time, None).T[None]
        parts += [_GAP, line.repeat(12, axis=0).repeat(_WIDTH // _LINE.count, axis=1)]
    if effect.fills_plane:
        zoom = _WIDTH // _PLANE.width
        panel = effect.draw(_PANEL, time, None).T.reshape(_PLANE.height, -1, 3)
        parts += [_GAP, panel.repeat(zoom, axis=0).repeat(zoom, axis=1)]
    return _image(np.rint(np.vstack(parts[1:]) * _LEVELS) / _LEVELS)


def draw_palette(palette: Palette) -> Image.Image:
    """Draw a palette from its first colour to its last."""
    return _image(palette.ramp(np.linspace(0, 1, 300)).T[None].repeat(20, axis=0))


def _save_film(effect: Effect, path: Path) -> None:
    first, *rest = (draw_frame(effect, n * FRAME_MS / 1000) for n in range(_FRAMES))
    first.save(path, append_images=rest, duration=FRAME_MS, lossless=True, kmax=0)


def _traits(effect: Effect) -> str:
    if not effect.takes_palette:
        traits = ["fixed colours"]
    else:
        traits = ["the light's colour" if effect.takes_color else "its own colours"]
    if effect.seconds:
        traits.append(f"played once, in {effect.seconds:g} s")
    if effect.needs_plane:
        traits.append("only on a panel")
    return f"In {'; '.join(traits)}."


def _effect_row(effect: Effect) -> str:
    preview = f"![{effect.name}]({IMAGES}/{effect.name}.webp)"
    words = f"`{effect.name}`<br>{effect.description}<br>*{_traits(effect)}*"
    return f"| {preview} | {words} |"


def tables() -> str:
    """Return the part of the manual that lists the effects and palettes."""
    sections: defaultdict[str, list[str]] = defaultdict(list)
    for effect in CATALOG.for_panels.values():
        sections[effect.category.replace("_", " ").capitalize()].append(
            _effect_row(effect)
        )
    sections["The palettes"] = [
        f"| ![{name}]({IMAGES}/palettes/{name}.png) | `{name}` |" for name in _CHOSEN
    ]
    lines = []
    for title, rows in sections.items():
        lines += ["", f"## {title}", "", "| Preview | Name |", "|---|---|"]
        lines += rows
    return "\n".join(lines) + "\n"


def write_gallery(manual: Path) -> None:
    """Renew the manual's tables and the pictures beside it."""
    prose, _ = manual.read_text(encoding="utf-8").split(MARKER)
    manual.write_text(prose + MARKER + tables(), encoding="utf-8")
    folder = manual.parent / IMAGES
    shutil.rmtree(folder, ignore_errors=True)
    (folder / "palettes").mkdir(parents=True)
    for name, effect in CATALOG.for_panels.items():
        _save_film(effect, folder / f"{name}.webp")
    for name in _CHOSEN:
        # Few colours keep the manual small. This method spares rare, bright ones.
        small = draw_palette(PALETTES[name]).quantize(128, Image.Quantize.MAXCOVERAGE)
        small.save(folder / "palettes" / f"{name}.png", optimize=True)


if __name__ == "__main__":
    write_gallery(MANUAL)
