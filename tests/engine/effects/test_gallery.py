"""The manual's gallery shows today's effects and palettes."""

import numpy as np
from PIL import Image, ImageSequence

from custom_components.pixel_chain.engine.effects import CATALOG
from custom_components.pixel_chain.engine.effects.palettes import PALETTES
from tools import gallery

FOLDER = gallery.MANUAL.parent / gallery.IMAGES
REDRAW = "the gallery is out of date: run `python -m tools.gallery`"


def difference(stored, drawn):
    return np.abs(np.asarray(stored.convert("RGB"), float) - np.asarray(drawn)).mean()


def test_the_manual_lists_every_effect_and_palette():
    _, tables = gallery.MANUAL.read_text(encoding="utf-8").split(gallery.MARKER)
    assert tables == gallery.tables(), REDRAW
    for name, effect in CATALOG.for_panels.items():
        assert effect.description and f"`{name}`<br>{effect.description}" in tables
    assert all(f"| `{name}` |" in tables for name in PALETTES.keys() - {"default"})


def test_the_manual_shows_the_effects_moving():
    assert {path.stem for path in FOLDER.glob("*.*")} == CATALOG.for_panels.keys(), (
        REDRAW
    )
    for name, effect in CATALOG.for_panels.items():
        with Image.open(FOLDER / f"{name}.webp") as file:
            assert file.is_animated == effect.takes_speed, name
            for frame in ImageSequence.Iterator(file):
                frame.load()
                if (seconds := frame.info["timestamp"] / 1000) > 1:
                    break
            drawn = gallery.draw_frame(effect, seconds)
            assert difference(frame, drawn) < 0.5, f"{name}: {REDRAW}"


def test_the_manual_shows_the_palettes():
    paths = list((FOLDER / "palettes").iterdir())
    assert paths
    for path in paths:
        with Image.open(path) as file:
            drawn = gallery.draw_palette(PALETTES[path.stem])
            # The files hold fewer colours.
            assert difference(file, drawn) < 8, f"{path.stem}: {REDRAW}"
