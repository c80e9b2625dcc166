"""The effects and palettes as functions, on a line."""

from itertools import combinations

import numpy as np
import pytest

from custom_components.pixel_chain.engine.effects import CATALOG
from custom_components.pixel_chain.engine.effects.palettes import PALETTES
from tests.engine.effects.films import duties, film, moments

SIZES = [1, 2, 8, 8192]
REVEALS = ["wipe_in", "wipe_in_reverse", "curtain_in", "dissolve_in"]
CONCEALS = ["wipe_out", "wipe_out_reverse", "curtain_out", "dissolve_out"]
ENDLESS = [name for name, effect in CATALOG.for_lines.items() if effect.seconds is None]
STILL = {"beads", "blend"}
FIXED = {"tm1912_cycle", "tm1913_cycle", "seven_color_fade", "sunrise", "sunset"}


def test_the_released_names_stay():
    released = """
        tm1912_cycle tm1913_cycle aurora bouncing_balls breathe candle chase
        color_wipe comet confetti curtain_in curtain_out dissolve_in dissolve_out
        fairy_lights fire fireflies fireworks glitter gradient heartbeat lava_lamp
        mosaic ocean pendulums plasma rain rainbow ripples scanner seesaw
        seven_color_fade stack storm stripes sunrise sunset twinkle wipe_in
        wipe_in_reverse wipe_out wipe_out_reverse
    """
    palettes = """
        default aurora autumn candy christmas fire forest halloween holiday ice lava
        neon ocean party pastel rainbow sunset warm_white
    """
    assert set(released.split()) <= CATALOG.for_lines.keys()
    assert set(palettes.split()) <= PALETTES.keys()
    assert not {"off", "mixed"} & CATALOG.for_lines.keys()


@pytest.mark.parametrize("name", CATALOG.for_lines)
def test_it_shines_and_moves_at_every_size(name):
    for count in SIZES:
        # A few eyes take minutes to have been everywhere.
        seconds = 307 if name == "spooky_eyes" else 41
        frames = film(name, count, moments(name, 24 if count > 8 else 60, seconds))
        assert (frames.shape[1:], frames.dtype) == ((3, count), np.float32)
        assert ((frames >= 0) & (frames <= 1)).all(), count
        # Each eighth of the light, so that no end of a long one is left out.
        for part in np.array_split(duties(frames), min(count, 8), axis=2):
            assert part.max() >= 20, count
            assert (np.ptp(part, axis=0).max() >= 15) == (name not in STILL), count


@pytest.mark.parametrize("name", CATALOG.for_lines)
def test_a_frame_does_not_depend_on_the_frames_before(name):
    times = moments(name, 25, endless_seconds=4)
    fast = film(name, 30, times)
    film(name, 30, times[::6], PALETTES["neon"])
    film(name, 31, times[::6])
    slow_and_backwards = film(name, 30, times[::-4])
    assert np.array_equal(slow_and_backwards, fast[::-4])


@pytest.mark.parametrize("name", ENDLESS)
def test_it_is_as_smooth_after_a_year_at_top_speed(name):
    # At ten times the pace, 60 frames a second are a sixth of a second apart.
    times = np.arange(0, 40, 1 / 6)
    year = 10 * 365 * 86400
    early, late = (
        np.abs(np.diff(film(name, 120, start + times), axis=0)).mean(axis=(1, 2))
        for start in (5, year)
    )
    assert (late > 0).mean() == pytest.approx((early > 0).mean(), abs=0.05)
    assert late.mean() == pytest.approx(early.mean(), rel=0.35)
    assert late.max() <= 1.6 * early.max()


def test_no_effect_is_another_in_other_colours():
    shapes = {}
    for name in CATALOG.for_lines:
        frames = film(
            name, 60, moments(name, 80, endless_seconds=14), PALETTES["ocean"]
        )
        # The sum of the channels, so that fixed colours make no difference either.
        shapes[name] = frames.sum(axis=1).ravel()
    likeness = np.corrcoef(list(shapes.values()))
    alike = [
        (first, second, likeness[row, column])
        for (row, first), (column, second) in combinations(enumerate(shapes), 2)
        if not likeness[row, column] < 0.9
    ]
    assert alike == []


@pytest.mark.parametrize("name", [*REVEALS, *CONCEALS])
def test_a_reveal_goes_steadily_from_one_end_state_to_the_other(name):
    assert (CATALOG[name].seconds, CATALOG[name].ends_dark) == (2, name in CONCEALS)
    for count in SIZES:
        frames = film(name, count, [*np.linspace(0, 2, 11), 1e9])
        done = 1 - frames if name in CONCEALS else frames
        assert (done[0] == 0).all() and (done[-2:] == 1).all()
        assert (np.diff(done, axis=0) >= 0).all()
        assert (np.diff(done[:-1].mean(axis=(1, 2))) > 0).all(), count


def turns_of(name, count):
    """Return for how many frames each group waits until it is half done."""
    frames = film(name, count, np.linspace(0, 2, 100))[:, 0]
    return (np.abs(frames - frames[0]) < 0.5).sum(axis=0)


@pytest.mark.parametrize(
    ("name", "order"),
    [
        ("wipe_in", [0, 1, 2, 3, 4]),
        ("wipe_out", [0, 1, 2, 3, 4]),
        ("wipe_in_reverse", [4, 3, 2, 1, 0]),
        ("wipe_out_reverse", [4, 3, 2, 1, 0]),
        ("curtain_in", [2, 1, 0, 1, 2]),
        ("curtain_out", [0, 1, 2, 1, 0]),
    ],
)
def test_a_reveal_takes_the_groups_in_its_order(name, order):
    assert np.unique(turns_of(name, 5), return_inverse=True)[1].tolist() == order


@pytest.mark.parametrize("name", ["dissolve_in", "dissolve_out"])
@pytest.mark.parametrize("count", [4, 8, 13, 20])
def test_a_dissolve_is_no_wipe_on_a_short_light(name, count):
    turns = turns_of(name, count)
    assert len(set(turns)) == count
    assert abs(np.corrcoef(turns, range(count))[0, 1]) < 0.5


@pytest.mark.parametrize("count", SIZES)
def test_the_sun_rises_from_the_faintest_red_to_warm_white(count):
    frames = duties(film("sunrise", count, [*range(0, 601, 60), 1e9]))
    assert (frames[0].T == (1, 0, 0)).all()
    assert (np.diff(frames, axis=0) >= 0).all()
    red, green, blue = frames[-2]
    assert ((red == 255) & (red > green) & (green > blue) & (blue > 64)).all()
    assert np.array_equal(frames[-1], frames[-2])


@pytest.mark.parametrize("count", SIZES)
def test_the_sun_sets_from_where_it_rose_to_and_glows_to_the_last(count):
    frames = duties(film("sunset", count, [0, 150, 300, 450, 590, 600]))
    assert np.array_equal(frames[0], duties(film("sunrise", count, [600]))[0])
    assert (np.diff(frames.sum(axis=(1, 2))) < 0).all()
    assert frames[-2].any() and not frames[-1].any()


def test_the_flames_of_a_long_fire_join_without_a_seam():
    frames = film("fire", 1024, moments("fire", 100))
    steps = np.abs(np.diff(frames, axis=2)).mean(axis=(0, 1))
    assert steps.max() < 3 * np.median(steps)


@pytest.mark.parametrize("name", CATALOG.for_lines)
def test_every_palette_gives_it_another_look_unless_its_colours_are_fixed(name):
    times = moments(name, 7, endless_seconds=9.7)
    palettes = [None, *list(PALETTES.values())[1:]]
    films = [duties(film(name, 60, times, palette)) for palette in palettes]
    assert all(each.max() >= 20 for each in films)
    looks = len({each.tobytes() for each in films})
    if name in FIXED:
        assert looks == 1
    else:
        # Its own colours may be one of the palettes.
        assert looks >= len(PALETTES) - 1


def test_no_palette_has_a_dark_spot_or_a_hard_edge():
    for name, palette in PALETTES.items():
        colors = palette.wheel(np.linspace(0, 1, 2000))
        assert colors.max(axis=0).min() > 0.4, name
        assert np.abs(np.diff(colors)).max() < 0.02, name
