"""A picture as data that a person can read, edit and share. Not for the event loop."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from enum import auto
from functools import cache, partial
from itertools import groupby
import json
from typing import Any, Final, NamedTuple

import numpy as np

from ..engine.chain.geometry import MAX_LIGHTS
from ..engine.chain.library import Library
from ..engine.chain.lights import EFFECT_OFF, Rows, new_rows, visible_rgbw
from ..engine.chain.look import Look
from ..engine.chain.losses import ODD_DATA
from ..engine.chain.stored import pack_tuning
from ..engine.chain.titles import PICTURE_PREFIX, PLAYLIST_PREFIX, name_after
from ..engine.chain.tuning import BUILT_IN_PALETTES, Tuning
from ..engine.effects import CATALOG
from ..engine.effects.displays import Display, Image, Text
from ..engine.effects.displays.image import MAX_CELLS_A_CALL, Reel
from ..engine.effects.displays.text import MAX_COLUMNS, MAX_DOTS, Lettering, image_of
from ..engine.effects.palettes import DEFAULT_PALETTE
from ..engine.formulas.display import NAME_KEY
from ..engine.packing import stored_number
from ..messages import InvalidInputError, Refusal, quoted
from .colors import parse_color
from .displays import READERS, read_packed_formula, with_formula_text
from .images import as_data_url, read_data_url
from .looks import (
    ATTR_COLORS,
    ATTR_FORMULA,
    ATTR_PALETTE,
    LOOK_FIELDS,
    TUNING_FIELDS,
    effect_text,
    read_look,
)
from .text import check_unlettered, read_text
from .text_style import ATTR_ALIGN, ATTR_ICON, read_align, read_icon
from .values import Limits, as_choice, check_choice, check_flag, check_keys, check_name

ATTR_DATA: Final = "data"

_VERSION: Final = 1
_LONGEST_TEXT: Final = 400 * MAX_LIGHTS
_MOST_JSON_MARKS: Final = 10 * MAX_LIGHTS
_MOST_SEGMENTS: Final = 256
_STYLE_KEYS: Final = ("cut_out", ATTR_ICON, ATTR_ALIGN, "backdrop")
_IMAGE_KEYS: Final = ("image", "png")
_DISPLAY_KEYS: Final = ("text", "lettering", *_STYLE_KEYS, *_IMAGE_KEYS, *READERS)
_FORMULA_KEYS: Final = (ATTR_FORMULA, NAME_KEY)
_TUNING_KEYS: Final = (*TUNING_FIELDS, *_DISPLAY_KEYS, *_FORMULA_KEYS)
_RUN_KEYS: Final = ("count", "color", "brightness", "effect", "segment")
# A picture's data has at least one of these keys.
_MARKS: Final = frozenset({"version", "groups", "effect", "color", ATTR_FORMULA})
# Home Assistant takes no websocket message above 4 MB.
_LONGEST_PNG: Final = 3_500_000
# These two are for all of a picture's segments together.
_MOST_PNG_CHARACTERS: Final = 4 * _LONGEST_PNG
_MOST_DOTS: Final = 4 * MAX_DOTS
_MOST_ROWS: Final = 2048


class PictureRefusal(Refusal):
    """Why a picture's data is not read, or not written."""

    PICTURE_DATA_EXPECTED = auto()
    PICTURE_FROM_NEWER_VERSION = auto()
    PICTURE_LENGTH = auto()
    SAVED_EFFECT_IN_PICTURE = auto()
    PICTURE_TOO_LARGE = auto()
    IMAGE_NOT_SHARED = auto()
    LETTERING_TOO_LARGE = auto()


class PictureData(NamedTuple):
    """A picture's data as read, before it is stretched to a view."""

    rows: Rows
    # By the numbers in the `owner` column: 0 is the picture's own view.
    tunings: list[Tuning]
    segments: list[str]


def write_picture(
    look: Look,
    view_key: str,
    names: Mapping[str, str],
    channels: int,
    longest_png: int = _LONGEST_PNG,
) -> dict[str, Any]:
    """Return a look as runs of equal groups. `names` names the views."""
    rows, rgbw = look.rows, visible_rgbw(look.rows, channels)[:, : max(channels, 3)]
    segments: dict[str, Any] = {}
    images = _ImageWriter(longest_png)

    @cache
    def written_tuning(key: str) -> dict[str, Any]:
        tuning = look.tunings[key]
        if isinstance(display := tuning.display, Image):
            return pack_tuning(replace(tuning, display=None)) | images.write(display)
        if icon := image_of(display):
            return pack_tuning(tuning) | {ATTR_ICON: images.write(icon)}
        return pack_tuning(tuning)

    @cache
    def group(index: int) -> dict[str, Any]:
        row = rows[index]
        if not row["on"]:
            return {"color": "off"}
        color = (
            f"{row['kelvin']}K" if row["kelvin"] else f"#{rgbw[index].tobytes().hex()}"
        )
        written = {"color": color, "brightness": max(round(row["level"].item()), 1)}
        if row["effect"]:
            written["effect"] = CATALOG.names[row["effect"]]
            owner = look.owners[row["owner"].item()]
            if owner != view_key and owner in names and owner in look.tunings:
                written["segment"] = names[owner]
                segments[names[owner]] = written_tuning(owner)
        return written

    # The first of a stretch of equal rows is written for all of them.
    differs = np.append(True, rows[1:] != rows[:-1])
    firsts = np.flatnonzero(differs)[differs.cumsum() - 1]
    runs = [
        {"count": len(list(alike)), **each}
        for each, alike in groupby(map(group, firsts.tolist()))
    ]
    data = {"version": _VERSION, **written_tuning(view_key), "groups": runs}
    return data | {"segments": segments} if segments else data


def read_picture(
    data: Mapping[str, Any],
    channels: Collection[int],
    library: Library,
    spent_cells: int = 0,
) -> dict[int, PictureData]:
    """Read what `write_picture` returned, for each of these numbers of channels.

    `spent_cells` are those of the images that the same request has brought before.
    """
    version = Limits(1, 1e9).whole(
        f"{ATTR_DATA}.version", data.get("version", _VERSION)
    )
    if version > _VERSION:
        raise InvalidInputError(
            PictureRefusal.PICTURE_FROM_NEWER_VERSION, ATTR_DATA, version=version
        )
    _check_keys(
        ATTR_DATA,
        data,
        ("version", "groups", "segments", *LOOK_FIELDS, *_DISPLAY_KEYS, NAME_KEY),
    )
    data = with_formula_text(ATTR_DATA, data, library)
    # The picture's effect, colour and brightness are for the runs that give none.
    usual = {key: data[key] for key in _RUN_KEYS if key in data}
    _read_run(ATTR_DATA, usual, new_rows(1, 4), [], 4)
    segments, runs = data.get("segments", {}), data.get("groups", [{}] * bool(usual))
    if not isinstance(segments, dict) or len(segments) > _MOST_SEGMENTS:
        raise InvalidInputError(
            PictureRefusal.PICTURE_DATA_EXPECTED, f"{ATTR_DATA}.segments"
        )
    names = [check_name(f"{ATTR_DATA}.segments", name) for name in segments]
    rows = {each: _read_runs(runs, usual, names, each) for each in channels}
    displays = _DisplayReader(spent_cells)
    tunings = [_tuning(ATTR_DATA, data, displays, library)]
    for name, each in zip(names, segments.values(), strict=True):
        path = f"{ATTR_DATA}.segments.{name}"
        tunings.append(
            _tuning(path, _check_keys(path, each, _TUNING_KEYS), displays, library)
        )
    return {each: PictureData(rows[each], tunings, names) for each in channels}


def _read_runs(
    runs: Any, usual: Mapping[str, Any], names: list[str], channels: int
) -> Rows:
    too_long = InvalidInputError(
        PictureRefusal.PICTURE_LENGTH, f"{ATTR_DATA}.groups", max=MAX_LIGHTS
    )
    if not isinstance(runs, list | tuple) or not 0 < len(runs) <= MAX_LIGHTS:
        raise too_long
    rows, counts = new_rows(len(runs), channels), []
    for index, run in enumerate(runs):
        path = f"{ATTR_DATA}.groups[{index + 1}]"
        fields = _check_keys(
            path, run if isinstance(run, dict) else {"color": run}, _RUN_KEYS
        )
        counts.append(
            Limits(1, MAX_LIGHTS).whole(f"{path}.count", fields.get("count", 1))
        )
        _read_run(path, {**usual, **fields}, rows[index : index + 1], names, channels)
    if sum(counts) > MAX_LIGHTS:
        raise too_long
    return rows.repeat(counts)


def unwrap_picture(value: Any) -> Mapping[str, Any]:
    """Return a picture's data, given as JSON text or in `get_picture`'s answer."""
    if (
        isinstance(value, str)
        and len(value) <= _LONGEST_TEXT
        # Each takes memory as it is parsed, and the parser stops the event loop.
        and sum(map(value.count, "[{,")) <= _MOST_JSON_MARKS
    ):
        try:
            value = json.loads(value.removeprefix("\ufeff"))
        except RecursionError, ValueError:
            value = None
    # People paste the whole answer of `get_picture`, or one light's part of it.
    if isinstance(value, dict) and len(value) == 1 and not _MARKS & value.keys():
        value = next(iter(value.values()))
    if isinstance(value, dict) and ATTR_DATA in value:
        value = value[ATTR_DATA]
    if not isinstance(value, dict) or not _MARKS & value.keys():
        raise InvalidInputError(PictureRefusal.PICTURE_DATA_EXPECTED, ATTR_DATA)
    return value


def _check_keys(path: str, value: Any, known: tuple[str, ...]) -> Mapping[str, Any]:
    if not isinstance(value, dict):
        raise InvalidInputError(PictureRefusal.PICTURE_DATA_EXPECTED, path)
    check_keys(path, value, known)
    return value


def _tuning(
    path: str,
    fields: Mapping[str, Any],
    displays: _DisplayReader,
    library: Library,
) -> Tuning:
    given, name = {k: fields[k] for k in TUNING_FIELDS if k in fields}, DEFAULT_PALETTE
    # Beside colours, a palette is their name in the home that the picture came from.
    if given.get(ATTR_COLORS) is not None:
        name = check_name(f"{path}.{ATTR_PALETTE}", given.pop(ATTR_PALETTE, name))
    tuning = read_look(given, 3, library, f"{path}.", in_picture=True).tuning()
    if as_choice(name) not in BUILT_IN_PALETTES:
        tuning = replace(tuning, palette=name)
    if fields.get(ATTR_FORMULA) not in (None, ""):
        return replace(tuning, display=read_packed_formula(path, fields, library))
    return replace(tuning, display=displays.read(path, fields))


def _read_run(
    path: str, fields: Mapping[str, Any], row: Rows, segments: list[str], channels: int
) -> None:
    color = fields.get("color", "white")
    # Eight digits are a white LED's here, also on a chain that has none.
    has_white = isinstance(color, str) and color.startswith("#") and len(color) == 9
    rgbw, kelvin = parse_color(f"{path}.color", color, 4 if has_white else channels)
    level = Limits(1, 255).number(f"{path}.brightness", fields.get("brightness", 255))
    given = effect_text(fields.get("effect") or EFFECT_OFF)
    if isinstance(given, str) and any(
        name_after(prefix, given) for prefix in (PICTURE_PREFIX, PLAYLIST_PREFIX)
    ):
        raise InvalidInputError(
            PictureRefusal.SAVED_EFFECT_IN_PICTURE, f"{path}.effect"
        )
    effect = check_choice(f"{path}.effect", given, CATALOG.names)
    if "segment" in fields:
        if (name := check_name(f"{path}.segment", fields["segment"])) not in segments:
            check_choice(f"{path}.segment", None, segments)
        row["owner"] = segments.index(name) + 1
    if not any(rgbw):
        row["black"] = True
        return
    row["on"], row["effect"], row["tinted"] = True, CATALOG.numbers[effect], True
    if channels == 1:
        row["level"] = level * max(rgbw) / 255
    else:
        row["level"], row["rgbw"], row["kelvin"] = level, rgbw, kelvin


class _ImageWriter:
    """Writes one picture's images, within a limit on their total size."""

    def __init__(self, longest: int) -> None:
        self._longest = longest
        self._room = _MOST_PNG_CHARACTERS

    def write(self, image: Image) -> dict[str, Any]:
        """Return an image's name, and its frames as a PNG."""
        longest = min(self._room, self._longest)
        if image.reel is None or (png := as_data_url(image.reel, longest)) is None:
            raise InvalidInputError(
                PictureRefusal.IMAGE_NOT_SHARED, "name", file=quoted(image.name)
            )
        self._room -= len(png)
        return {"image": image.name, "png": png}


class _DisplayReader:
    """Reads one picture's texts and images, within limits on their total size."""

    def __init__(self, cells: int) -> None:
        self._reels: dict[str, Reel] = {}
        self._cells, self._dots = cells, 0

    def read(self, path: str, fields: Mapping[str, Any]) -> Display | None:
        """Read the `_DISPLAY_KEYS`."""
        display = self._unstyled(path, fields)
        return (
            self._styled(path, fields, display)
            if isinstance(display, Text)
            else display
        )

    def _styled(self, path: str, fields: Mapping[str, Any], text: Text) -> Text:
        field, icon = f"{path}.{ATTR_ICON}", fields.get(ATTR_ICON)
        if isinstance(icon, dict):
            icon = self._image(field, _check_keys(field, icon, _IMAGE_KEYS))
        else:
            icon = read_icon(field, icon)
        if (backdrop := fields.get("backdrop")) is not None:
            backdrop = check_choice(f"{path}.backdrop", backdrop, CATALOG.for_panels)
        return replace(
            text,
            cut_out=check_flag(f"{path}.cut_out", fields.get("cut_out", False)),
            icon=icon,
            align=read_align(f"{path}.{ATTR_ALIGN}", fields.get(ATTR_ALIGN)),
            backdrop=backdrop,
        )

    def _image(self, path: str, fields: Mapping[str, Any]) -> Image:
        name = read_text(f"{path}.image", fields.get("image", "image"))
        url = png if isinstance(png := fields.get("png"), str) else ""
        if url not in self._reels:
            reserve = partial(self._reserve, field := f"{path}.png")
            self._reels[url] = read_data_url(field, name, url, reserve)
        return Image(name, self._reels[url].digest, self._reels[url])

    def _unstyled(self, path: str, fields: Mapping[str, Any]) -> Display | None:
        for kind, read in READERS.items():
            if kind in fields:
                if not isinstance(fields[kind], dict):
                    raise InvalidInputError(
                        PictureRefusal.PICTURE_DATA_EXPECTED, f"{path}.{kind}"
                    )
                return read(f"{path}.{kind}", fields[kind])
        if "png" in fields:
            return self._image(path, fields)
        if "text" not in fields:
            return None
        text = read_text(f"{path}.text", fields["text"])
        if "lettering" not in fields:
            return Text(check_unlettered(f"{path}.text", text))
        field = f"{path}.lettering"
        try:
            return Text(text, self._lettering(field, fields["lettering"]))
        except ODD_DATA as error:
            raise InvalidInputError(
                PictureRefusal.PICTURE_DATA_EXPECTED, field
            ) from error

    def _lettering(self, field: str, packed: Any) -> Lettering:
        width, height = int(packed["width"]), int(packed["height"])
        dots = width * height
        if width > MAX_COLUMNS or height > _MOST_ROWS or dots > MAX_DOTS:
            raise InvalidInputError(
                PictureRefusal.LETTERING_TOO_LARGE,
                field,
                columns=MAX_COLUMNS,
                rows=_MOST_ROWS,
                max=MAX_DOTS,
            )
        self._reserve(field, dots=dots)
        # Bits that do not compress take a sixth of a character each.
        stored_number(len(packed["bits"]), 1, dots // 4 + 100)
        return Lettering.unpack(packed)

    def _reserve(self, field: str, cells: int = 0, dots: int = 0) -> None:
        self._cells += cells
        self._dots += dots
        if self._cells > MAX_CELLS_A_CALL or self._dots > _MOST_DOTS:
            raise InvalidInputError(
                PictureRefusal.PICTURE_TOO_LARGE,
                field,
                pixels=MAX_CELLS_A_CALL // 10**6,
                dots=_MOST_DOTS // 10**6,
            )
