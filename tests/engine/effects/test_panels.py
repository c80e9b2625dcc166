"""The effects in two dimensions."""

import numpy as np
import pytest

from custom_components.pixel_chain.engine.effects import CATALOG
from custom_components.pixel_chain.engine.effects.canvas import Canvas, Plane
from tests.engine.effects.films import ONLY_ON_PANELS, duties, film, moments

FLAT = [name for name, effect in CATALOG.for_panels.items() if effect.fills_plane]
MOVING = [name for name in FLAT if CATALOG[name].takes_speed]
ENDLESS = [name for name in FLAT if CATALOG[name].seconds is None]


def on(plane, **tuning):
    return Canvas(len(plane.x), plane=plane, **tuning)


def star(side, per_arm):
    """Return six arms of LEDs in an otherwise empty grid."""
    arms = np.exp(2j * np.pi * np.arange(6) / 6)[:, None]
    places = (arms * np.linspace(0.1, 1, per_arm) + 1 + 1j).ravel() * (side - 1) / 2
    return Plane(side, side, *np.rint([places.real, places.imag]).astype(int))


def images(name, width, height, times, **tuning):
    """Return an effect's brightness on a panel, by time, row and column."""
    frames = film(name, on(Plane.filled(width, height), **tuning), times)
    return frames.mean(axis=1).reshape(-1, height, width)


def test_which_effects_are_for_panels():
    assert (
        sorted(CATALOG.for_panels.keys() - CATALOG.for_lines.keys()) == ONLY_ON_PANELS
    )
    wanted = [
        "fire",
        "rain",
        "ripples",
        "plasma",
        "aurora",
        "lava_lamp",
        "fireworks",
        "ocean",
    ]
    assert {*wanted, *ONLY_ON_PANELS} <= set(FLAT)
    # The state keeps an effect in a byte.
    assert len(CATALOG.for_panels) < 255


@pytest.mark.parametrize("name", MOVING)
def test_it_shines_and_moves_on_every_shape(name):
    for plane in (Plane.filled(8, 8), Plane.filled(32, 8), star(26, 8), star(400, 12)):
        frames = film(name, on(plane), moments(name, 20))
        assert (frames.shape[1:], frames.dtype) == ((3, len(plane.x)), np.float32)
        assert np.ptp(duties(frames), axis=0).max() >= 40, plane.width


@pytest.mark.parametrize("name", FLAT)
def test_it_copes_with_odd_shapes_and_sizes(name):
    corners = Plane(400, 400, np.array([0, 399]), np.array([399, 0]))
    shapes = [(1, 1), (2, 2), (1, 30), (400, 1), (3, 200), (128, 128)]
    for plane in (corners, *(Plane.filled(*shape) for shape in shapes)):
        for size in (0.1, 10):
            assert np.isfinite(film(name, on(plane, size=size), [0, 6.3])).all()


@pytest.mark.parametrize("name", FLAT)
def test_it_varies_along_both_axes(name):
    shown = images(name, 24, 24, moments(name, 9, 17.3))
    assert shown.std(axis=1).max() > 0.03
    assert shown.std(axis=2).max() > 0.03


@pytest.mark.parametrize("name", FLAT)
def test_the_size_changes_it_if_it_says_so(name):
    times = moments(name, 6, 17.3)
    looks = {images(name, 24, 24, times, size=size).tobytes() for size in (0.4, 1, 3)}
    assert len(looks) == (3 if CATALOG[name].sized else 1)


@pytest.mark.parametrize("name", FLAT)
def test_the_wiring_and_a_few_holes_make_no_difference(name):
    whole = Plane.filled(16, 10)
    kept = np.random.default_rng(1).permutation(160)
    if "dissolve" not in name:
        kept = kept[:130]
    wired = Plane(16, 10, whole.x[kept], whole.y[kept])
    times = moments(name, 4, 9.1)
    expected = film(name, on(whole), times)[..., kept]
    assert np.array_equal(film(name, on(wired), times), expected)


@pytest.mark.parametrize("name", ENDLESS)
def test_it_is_as_smooth_after_a_year_at_top_speed(name):
    def change(start):
        times = start + np.add.outer(np.arange(0, 60, 0.47), [0, 0.04]).ravel()
        shown = images(name, 16, 16, times)
        return np.abs(shown[1::2] - shown[::2]).mean()

    assert change(10 * 365 * 86400) == pytest.approx(change(5), rel=0.5)


@pytest.mark.parametrize(
    ("name", "downwards"),
    [("fire", False), ("rain", True), ("snowfall", True), ("meteor_shower", True)],
)
def test_fire_rises_and_the_rest_falls(name, downwards):
    shown = images(name, 32, 32, np.arange(5, 10, 0.1))
    shown -= shown.mean(axis=0)
    before, after = shown[:-1], shown[1:]
    down = (before[:, :-1] * after[:, 1:]).sum()
    up = (before[:, 1:] * after[:, :-1]).sum()
    assert (down > up) == downwards


def test_fire_is_hottest_at_the_bottom():
    rows = images("fire", 8, 8, range(30)).mean(axis=(0, 2))
    assert (np.diff(rows) > 0).all() and rows[0] < 0.1


def test_a_ripple_is_a_ring_on_a_wide_panel():
    # At this size there are two drops, and the second has yet to fall.
    image = images("ripples", 96, 64, [0.2], size=3)[0]
    y, x = np.nonzero(image > (image.max() + image.min()) / 2)
    distance = np.hypot(x - x.mean(), y - y.mean())
    assert np.ptp(x) == pytest.approx(np.ptp(y), abs=1)
    assert distance.min() > 0.5


def test_a_sparse_shape_looks_alike_in_a_grid_of_any_fineness():
    coarse, fine = (film("plasma", on(star(side, 8)), [7]) for side in (50, 400))
    assert np.abs(coarse - fine).mean() < 0.05


def test_the_sun_ends_on_a_panel_as_on_a_line():
    for name in ("sunrise", "sunset"):
        flat = film(name, on(Plane.filled(8, 8)), [0, 600])
        assert flat == pytest.approx(film(name, 64, [0, 600]))


@pytest.mark.parametrize("name", ONLY_ON_PANELS)
def test_a_light_that_has_lost_its_map_goes_on_drawing(name):
    assert duties(film(name, 30, moments(name, 20))).max() >= 20
