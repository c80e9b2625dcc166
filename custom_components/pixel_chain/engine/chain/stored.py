"""The form in which looks are stored.

Each column is stored as its little-endian bytes, deflated, in Base64: as JSON
lists, a hundred pictures of a long chain would be tens of megabytes. Effects
and owners are stored by name, in tables that their columns point into.

Later versions only added optional keys, so one reader takes all.
"""

import base64
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any, Final
import zlib

import numpy as np
from numpy.typing import NDArray

from ..chips.chip import Rgb
from ..effects import CATALOG
from ..effects.displays import KINDS, Display
from ..effects.palettes import DEFAULT_PALETTE
from ..formulas.display import Formula
from ..packing import Packed, pack_color, stored_name, stored_number, unpack_color
from .geometry import MAX_LIGHTS
from .lights import MAX_KELVIN, MIN_KELVIN, Rows, new_rows
from .look import Look
from .losses import ODD_DATA, Item, Loss, Losses
from .titles import Playing, Recalled, Title
from .tuning import BUILT_IN_PALETTES, MAX_COLORS, PLAIN_FIELDS, LookFields, Tuning
from .views import CHAIN

# The table in memory may gain columns, or change their types. These stay.
_COLUMNS: Final = {
    "level": "<f8",
    "rgbw": "u1",
    "kelvin": "<u2",
    "owner": "<u2",
    "effect": "u1",
    "on": "u1",
    "resume": "u1",
    "tinted": "u1",
}
# These are left out where all their values are zero, and before version 3.
_OPTIONAL_COLUMNS: Final = {
    "black": "u1",
    "still.share": "<f4",
    "still.rgbw": "u1",
    "still.kelvin": "<u2",
    "still.on": "u1",
    "still.black": "u1",
}
_DEFAULTS: Final = Tuning()


def unpack_colors(packed: Any) -> tuple[Rgb, ...]:
    """Read a palette's colours."""
    stored_number(len(packed), 1, MAX_COLORS)
    return tuple(map(unpack_color, packed))


def pack_tuned(tuned: Mapping[str, Any]) -> Packed:
    """Return some attributes of a tuning as JSON values."""
    packed = {key: tuned[key] for key in (*PLAIN_FIELDS, "palette") if key in tuned}
    if colors := tuned.get("colors"):
        packed["colors"] = [pack_color(color) for color in colors]
    if background := tuned.get("background"):
        packed["background"] = pack_color(background)
    if display := tuned.get("display"):
        packed |= display.pack()
    return packed


def _unpack_tuned(packed: Any) -> dict[str, Any]:
    tuned: dict[str, Any] = {
        key: plain.kind(stored_number(packed[key], plain.min, plain.max))
        for key, plain in PLAIN_FIELDS.items()
        if key in packed
    }
    if "palette" in packed:
        palette = stored_name(packed["palette"])
        tuned["colors"] = unpack_colors(packed["colors"]) if "colors" in packed else ()
        is_known = tuned["colors"] or palette in BUILT_IN_PALETTES
        tuned["palette"] = palette if is_known else DEFAULT_PALETTE
    if packed.get("background") is not None:
        tuned["background"] = unpack_color(packed["background"])
    if display := unpack_display(packed):
        tuned["display"] = display
    return tuned


def pack_tuning(tuning: Tuning) -> Packed:
    """Return a tuning as JSON values. Most defaults are left out."""
    tuned = {
        key: value
        for key in (*PLAIN_FIELDS, "palette", "colors", "background", "display")
        if (value := getattr(tuning, key)) != getattr(_DEFAULTS, key)
        or key in ("speed", "size", "palette")
    }
    usual = {"usual": pack_tuning(tuning.usual)} if tuning.usual else {}
    return pack_tuned(tuned) | usual


def pack_fields(look: LookFields) -> Packed:
    """Return the given fields of a look as JSON values."""
    packed = {
        "effect": look.effect,
        "rgbw": look.rgbw and bytes(look.rgbw).hex(),
        "kelvin": look.kelvin,
        "brightness": look.brightness,
    }
    return {key: each for key, each in packed.items() if each} | pack_tuned(look.tuned)


def unpack_fields(packed: Any) -> LookFields:
    """Read what `pack_fields` returned."""
    look = LookFields(tuned=_unpack_tuned(packed))
    if "effect" in packed:
        look = replace(look, effect=stored_name(packed["effect"]))
    if "rgbw" in packed:
        red, green, blue, white = bytes.fromhex(packed["rgbw"])
        look = replace(look, rgbw=(red, green, blue, white))
    if "kelvin" in packed:
        kelvin = stored_number(packed["kelvin"], MIN_KELVIN, MAX_KELVIN)
        look = replace(look, kelvin=int(kelvin))
    if "brightness" in packed:
        look = replace(
            look, brightness=int(stored_number(packed["brightness"], 1, 255))
        )
    return look


def unpack_display(packed: Any) -> Display | None:
    """Read the display of a packed tuning, if it has one."""
    kinds: tuple[type[Display], ...] = (*KINDS, Formula)
    return next((kind.unpack(packed) for kind in kinds if kind.effect in packed), None)


def _unpack_tuning(packed: Any) -> Tuning:
    if not {"speed", "palette"} <= packed.keys():
        raise ValueError("a tuning is incomplete")
    usual = _unpack_tuning(packed["usual"]) if "usual" in packed else None
    return Tuning(**_unpack_tuned(packed), usual=usual)


def _pack_title(title: Title) -> Packed:
    if isinstance(title, Recalled):
        return {"picture": title.picture}
    return {
        "playlist": title.playlist,
        "entry": title.entry,
        "rounds_done": title.rounds_done,
        "given": pack_fields(title.given),
    }


def _unpack_title(packed: Any) -> Title:
    if "picture" in packed:
        return Recalled(stored_name(packed["picture"]))
    return Playing(
        stored_name(packed["playlist"]),
        int(packed["entry"]),
        int(packed.get("rounds_done", 0)),
        unpack_fields(packed.get("given", {})),
    )


def _column(rows: Rows, name: str) -> NDArray[Any]:
    for part in name.split("."):
        rows = rows[part]
    return rows


def pack_look(look: Look) -> Packed:
    """Return a look as JSON values."""
    rows = look.rows.copy()
    effects, rows["effect"] = np.unique(rows["effect"], return_inverse=True)
    owners, rows["owner"] = np.unique(rows["owner"], return_inverse=True)
    return {
        "count": len(rows),
        "effects": [CATALOG.names[number] for number in effects.tolist()],
        "owners": [look.owners[number] for number in owners.tolist()],
        "tunings": {key: pack_tuning(each) for key, each in look.tunings.items()},
        "titles": {key: _pack_title(each) for key, each in look.titles.items()},
        "columns": {
            name: base64.b64encode(
                zlib.compress(_column(rows, name).astype(dtype).tobytes(), 1)
            ).decode()
            for name, dtype in (_COLUMNS | _OPTIONAL_COLUMNS).items()
            if name in _COLUMNS or _column(rows, name).any()
        },
    }


def _unpack_by_view[T](
    item: Item, unpack: Callable[[Any], T], packed: Any, losses: Losses | None
) -> dict[str, T]:
    if losses is None:
        return {key: unpack(each) for key, each in packed.items()}
    return losses.read_dict(item, unpack, packed)


def unpack_look(packed: Any, losses: Losses | None = None) -> Look:
    """Read what `pack_look` returned, or raise one of `ODD_DATA`.

    With `losses`, a view's damaged tuning or title is recorded there and left out.
    An effect or a palette that this version lacks becomes the plain one.
    """
    rows = _unpack_rows(packed["count"], packed["columns"])
    names = map(stored_name, packed["effects"])
    effects = [CATALOG.numbers.get(name, 0) for name in names]
    rows["effect"] = np.array(effects)[rows["effect"]]
    owners = dict(enumerate(map(stored_name, packed["owners"])))
    stored_number(rows["owner"].max(), 0, len(owners) - 1)
    tunings = _unpack_by_view(Item.TUNING, _unpack_tuning, packed["tunings"], losses)
    tunings = {key: tunings.get(key) or Tuning() for key in packed["tunings"]}
    stored = packed.get("titles", {})
    titles = _unpack_by_view(Item.TITLE, _unpack_title, stored, losses)
    for key in titles.keys() & tunings.keys():
        # Up to version 2, a playlist's title held what was set on the entities.
        with suppress(*ODD_DATA):
            tunings[key] = tunings[key].over(_unpack_tuning(stored[key]["tuning"]))
    return Look(rows, owners, tunings, titles)


def unpack_state(blank: Rows, packed: Any, losses: Losses) -> Look:
    """Read the intact parts of a chain's look. Damaged rows give way to `blank`."""
    try:
        return unpack_look(packed, losses)
    except ODD_DATA:
        losses.append(Loss(Item.COLORS))
    intact = {"tunings": packed["tunings"], "titles": {}}
    return unpack_look(pack_look(Look(blank, {0: CHAIN}, {})) | intact, losses)


def _unpack_rows(count: int, columns: Mapping[str, str]) -> Rows:
    stored_number(count, 1, MAX_LIGHTS)
    rows = new_rows(count, channels=3)
    for name, dtype in (_COLUMNS | _OPTIONAL_COLUMNS).items():
        if name in _OPTIONAL_COLUMNS and name not in columns:
            continue
        column, inflater = _column(rows, name), zlib.decompressobj()
        size = column.size * np.dtype(dtype).itemsize
        data = inflater.decompress(base64.b64decode(columns[name]), size + 1)
        values = np.frombuffer(data, dtype).reshape(column.shape)
        if not inflater.eof or (column.dtype == np.bool_ and values.max() > 1):
            raise ValueError(name)
        column[...] = values
    still = rows["still"]
    if not (
        ((rows["level"] > 0) & (rows["level"] < 255.5)).all()
        and rows["rgbw"].any(axis=1).all()
        and _has_valid_whites(rows)
        and np.isfinite(still["share"]).all()
        and _has_valid_whites(still)
    ):
        raise ValueError("a value is out of range")
    return rows


def _has_valid_whites(rows: Rows) -> bool:
    whites = rows[rows["kelvin"] > 0]
    in_range = (whites["kelvin"] >= MIN_KELVIN) & (whites["kelvin"] <= MAX_KELVIN)
    return bool((in_range & whites["rgbw"][:, :3].any(axis=1)).all())
