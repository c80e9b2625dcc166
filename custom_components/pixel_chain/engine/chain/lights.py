"""The state table's rows: one for each group, or for each separate output."""

from functools import lru_cache
from typing import Final, NamedTuple

import numpy as np

# Or the first `np.unique` would import it, from disk and in the event loop.
import numpy.ma
from numpy.typing import NDArray

from ..effects import CATALOG

type Rgbw = tuple[int, int, int, int]
type Rows = NDArray[np.void]
type Index = NDArray[np.intp]
type Mask = NDArray[np.bool_]

EFFECT_OFF: Final = CATALOG.names[0]
EFFECT_MIXED: Final = "mixed"

MIN_KELVIN: Final = 2000
MAX_KELVIN: Final = 6500

# Keeps a level from underflowing to zero. Unused lights rest at this level.
LEAST_LEVEL: Final = 1e-9

# The still look that a light returns to: see still.py. Zeros stand for none.
_STILL: Final = np.dtype(
    [
        # The still look's level, as a share of the row's own.
        ("share", "<f4"),
        ("rgbw", "u1", 4),
        ("kelvin", "<u2"),
        ("on", "?"),
        ("black", "?"),
    ]
)
LIGHT: Final = np.dtype(
    [
        # Brightness as a float, so that dimming to 1 % and back keeps a pattern.
        ("level", "<f8"),
        # The colour as given, and its temperature if it was given as one.
        ("rgbw", "u1", 4),
        ("kelvin", "<u2"),
        # The view over whose range the effect is drawn, and the effect.
        ("owner", "<u2"),
        ("effect", "u1"),
        ("on", "?"),
        # It was on when a chain or a segment was switched off.
        ("resume", "?"),
        # The colour came with the effect, and was not left over from before it.
        ("tinted", "?"),
        # Painted black: dark as a part of the look, so a bare "on" passes it by.
        ("black", "?"),
        ("still", _STILL),
    ],
    align=True,
)
# The columns before `still`, which say what a light shows, as one string of bytes.
_SHOWN_SIZE: Final = sum(LIGHT[name].itemsize for name in (LIGHT.names or ())[:-1])
_SHOWN: Final = np.dtype(
    {"names": ["shown"], "formats": [f"V{_SHOWN_SIZE}"], "itemsize": LIGHT.itemsize}
)


class Report(NamedTuple):
    """What a light reports. A brightness of 0 is off."""

    brightness: int
    rgbw: Rgbw
    kelvin: int
    effect: str


def clamp_kelvin(kelvin: int) -> int:
    """Return the nearest colour temperature that a light takes."""
    return min(max(kelvin, MIN_KELVIN), MAX_KELVIN)


def white(channels: int) -> Rgbw:
    """Return plain white for a light with this many channels."""
    return (0, 0, 0, 255) if channels == 4 else (255, 255, 255, 0)


def new_rows(count: int, channels: int) -> Rows:
    """Return lights that are off, and come on in full white."""
    rows = np.zeros(count, LIGHT)
    rows["level"] = 255
    rows["rgbw"] = white(channels)
    return rows


def row_bytes(rows: Rows) -> bytes:
    """Return the rows' bytes, without their still look and their padding."""
    return rows.view(_SHOWN)["shown"].tobytes()


def rows_differ(rows: Rows, others: Rows) -> Mask:
    """Return which rows differ from their counterparts, apart from the still look."""
    differ: Mask = rows.view(_SHOWN)["shown"] != others.view(_SHOWN)["shown"]
    return differ


def all_alike(rows: Rows) -> bool:
    """Return whether the rows are all the same, apart from their still look."""
    every = row_bytes(rows)
    return every == every[:_SHOWN_SIZE] * len(rows)


def leading(rows: Rows) -> Mask:
    """Return which rows are lit, or if all are dark, which ones "on" would light."""
    for column in ("on", "resume"):
        if np.count_nonzero(rows[column]):
            lit: Mask = rows[column].copy()
            return lit
    unpainted: Mask = ~rows["black"]
    # A view that is black all over lights up, or "on" would do nothing.
    if (rows["level"][unpainted] > LEAST_LEVEL).any():
        return unpainted
    return np.ones(len(rows), np.bool_)


def brightness(rows: Rows) -> NDArray[np.float64]:
    """Return the levels in whole steps: what is reported is what is shown."""
    steps: NDArray[np.float64] = np.maximum(np.rint(rows["level"]), 1) * rows["on"]
    return steps


def scale(rows: Rows, level: float | None) -> None:
    """Bring the brightest lit row to a level, and the others in proportion."""
    levels = rows["level"][rows["on"]]
    # Levels lie between whole steps, so even the reported one would shift some.
    if level is None or not len(levels) or round(levels.max()) == level:
        return
    rows["level"][rows["on"]] = np.maximum(levels / levels.max() * level, LEAST_LEVEL)


def visible_rgbw(rows: Rows, channels: int) -> NDArray[np.uint8]:
    """Return the colours, with W mixed into RGB where no white output exists."""
    rgbw: NDArray[np.uint8] = rows["rgbw"].copy()
    if channels < 4 and np.count_nonzero(whites := rgbw[:, 3:]):
        rgbw[:, :3] += np.minimum(whites, 255 - rgbw[:, :3])
        rgbw[:, 3] = 0
    return rgbw


def report_keys(rows: Rows, channels: int) -> NDArray[np.uint64]:
    """Pack each light's report into one number, the brightest the largest.

    Finding what changed, or a range's brightest light, is then one array pass.
    """
    parts = np.empty((len(rows), 8), np.uint8)
    parts[:, :4] = visible_rgbw(rows, channels)
    parts.view("<u2")[:, 2] = rows["kelvin"]
    parts[:, 6] = rows["effect"]
    parts[:, 7] = brightness(rows)
    keys: NDArray[np.uint64] = parts.view("<u8")[:, 0] * rows["on"]
    return keys


# Writing one state asks for the same report many times.
@lru_cache(maxsize=64)
def report_from_key(key: int) -> Report:
    """Unpack one of `report_keys`."""
    red, green, blue, plain, low, high, effect, level = key.to_bytes(8, "little")
    return Report(
        level, (red, green, blue, plain), high << 8 | low, CATALOG.names[effect]
    )
