"""How size, seed and users' own palettes change the effects on a line."""

import numpy as np
import pytest

from custom_components.pixel_chain.engine.effects import CATALOG
from custom_components.pixel_chain.engine.effects.canvas import Canvas, Plane
from custom_components.pixel_chain.engine.effects.palettes import Palette
from tests.engine.effects.films import duties, film, moments

SIZED = [name for name, effect in CATALOG.for_lines.items() if effect.sized]
NO_WIDTH = [
    "blend",
    "blink",
    "breathe",
    "gradient",
    "heartbeat",
    "seven_color_fade",
    "strobe",
    "sunrise",
    "sunset",
    "television",
    "tm1912_cycle",
    "tm1913_cycle",
]
RANDOM = [
    "aurora",
    "candle",
    "carnival",
    "collision",
    "confetti",
    "deep_sea",
    "dissolve_in",
    "dissolve_out",
    "drip",
    "embers",
    "equalizer",
    "fairy_lights",
    "fire",
    "fireflies",
    "fireworks",
    "glitter",
    "lava_lamp",
    "meteor_shower",
    "mosaic",
    "ocean",
    "rain",
    "ripples",
    "snowfall",
    "spooky_eyes",
    "starry_night",
    "storm",
    "television",
    "traffic",
    "twinkle",
]
PANEL = Plane.filled(12, 9)


def short_film(name, canvas, palette=None):
    return film(name, canvas, moments(name, 14, 19.7), palette)


def canvases(name):
    effect = CATALOG[name]
    if not effect.needs_plane:
        yield Canvas(60)
    if effect.fills_plane:
        yield Canvas(len(PANEL.x), plane=PANEL)


@pytest.mark.parametrize("name", CATALOG.for_lines)
def test_the_size_changes_whatever_has_a_width(name):
    assert CATALOG[name].sized == (name not in NO_WIDTH)
    for count in (24, 150):
        looks = {
            short_film(name, Canvas(count, size=size)).tobytes() for size in (0.4, 1, 3)
        }
        # A siren's halves can grow no longer.
        assert len(looks) == (1 if name in NO_WIDTH else 3 - (name == "siren")), count


@pytest.mark.parametrize("name", SIZED)
def test_it_shines_at_the_ends_of_the_size_range(name):
    for count, size in ((1, 10), (2, 0.1), (7, 10), (61, 0.1), (61, 10), (2000, 0.1)):
        frames = short_film(name, Canvas(count, size=size))
        assert np.isfinite(frames).all()
        assert count < 61 or duties(frames).max() >= 20, (count, size)


@pytest.mark.parametrize("name", ["beads", "seesaw", "stripes", "chase", "rainbow"])
def test_three_times_the_size_makes_a_pattern_three_times_as_long(name):
    def period(size):
        frame = film(name, Canvas(720, size=size), [0], Palette("ff0000 00ff00"))[0]
        return 720 / (np.abs(np.fft.rfft(frame[0] - frame[1]))[1:].argmax() + 1)

    assert period(3) == pytest.approx(3 * period(1), rel=0.4)


@pytest.mark.parametrize("name", ["twinkle", "confetti", "fairy_lights", "beads"])
def test_single_specks_get_fewer_at_a_small_size(name):
    few, usual = (
        film(name, Canvas(900, size=size), [9, 14]).any(axis=1).mean()
        for size in (0.25, 1)
    )
    assert few == pytest.approx(usual / 4, rel=0.2)


@pytest.mark.parametrize("name", CATALOG.for_lines)
def test_only_random_effects_differ_by_the_seed(name):
    looks = {short_film(name, Canvas(60, seed)).tobytes() for seed in (0, 1, 2**32 - 9)}
    assert len(looks) == (3 if name in RANDOM else 1)


@pytest.mark.parametrize("name", CATALOG.for_panels)
def test_it_copes_with_any_palette(name):
    effect = CATALOG[name]
    sixteen = " ".join(f"{n * 17:02x}00{255 - n * 17:02x}" for n in range(16))
    for canvas in canvases(name):
        for colors in ("00ff00", "000000 00ff00", "00ff00 000000 000000", sixteen):
            frames = duties(short_film(name, canvas, Palette(colors)))
            assert frames.max() >= 20, colors
            assert np.ptp(frames, axis=0).max() >= 15 or not effect.takes_speed, colors
        assert np.isfinite(short_film(name, canvas, Palette("000000"))).all()


@pytest.mark.parametrize("name", ["blink", "comet", "bouncing_balls", "twinkle"])
def test_black_in_a_palette_swallows_no_light(name):
    assert np.array_equal(
        short_film(name, 60, Palette("000000 ff0000 050505 0000ff 000000")),
        short_film(name, 60, Palette("ff0000 0000ff")),
    )


def test_black_in_a_palette_is_part_of_a_pattern():
    frame = film("beads", 4, [0], Palette("ff0000 000000 0000ff"))[0]
    assert frame.T.tolist() == [[1, 0, 0], [0, 0, 0], [0, 0, 1], [1, 0, 0]]


@pytest.mark.parametrize("name", CATALOG.for_panels)
def test_it_takes_a_background_if_it_has_dark_parts(name):
    frames = short_film(name, next(canvases(name)))
    dark = (frames.max(axis=1) < 0.1).mean()
    if CATALOG[name].sparse:
        assert dark > 0.01
    elif CATALOG[name].takes_palette and name != "color_wipe":
        assert dark == 0


@pytest.mark.parametrize("name", ["blink", "strobe", "siren"])
def test_no_signal_flashes_more_than_three_times_a_second(name):
    lit = film(name, 8, np.arange(0, 7, 0.02)).any(axis=(1, 2))
    assert lit[0]
    assert 6 <= (lit[1:] > lit[:-1]).sum() <= 3 * 7
