"""The fields and checks of a map, which a chain and a segment share."""

from collections.abc import Mapping
from dataclasses import replace
from enum import auto
from typing import Any, Final

from homeassistant.components.file_upload import process_uploaded_file
from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_NAME
from homeassistant.core import HomeAssistant
from homeassistant.helpers.selector import (
    BooleanSelector,
    FileSelector,
    FileSelectorConfig,
)

from ..connection.kinds import kind_of
from ..const import (
    CONF_COLUMNS,
    CONF_DARK_GAPS,
    CONF_FIRST,
    CONF_FIRST_CORNER,
    CONF_MAP,
    CONF_MAP_FILE,
    CONF_SERPENTINE,
    CONF_SPREAD,
    CONF_UNUSED,
    CONF_WIRED_IN,
)
from ..engine.chain.maps import Corner, Gaps, Spread, WiredIn
from ..engine.chain.plan import Range, members
from ..engine.chain.views import CHAIN
from ..messages import FormError, InvalidInputError, Phrase
from ..parsing.maps import MAX_FILE_BYTES, parse_map_file
from ..parsing.values import Limits
from ..settings import (
    Hardware,
    Options,
    read_map,
    read_ranges,
    read_shapes,
    segment_ranges,
    segments,
    view_shapes,
)
from .fields import Field, Fields
from .forms import choice_of
from .language import Wording

SECTION: Final = "shape"

_REMOVE_MAP: Final = "remove_map"
_DEFAULTS: Final = {
    CONF_COLUMNS: 0,
    CONF_SERPENTINE: False,
    CONF_WIRED_IN: WiredIn.ROWS.value,
    CONF_FIRST_CORNER: Corner.TOP_LEFT.value,
    CONF_SPREAD: Spread.AUTO.value,
    _REMOVE_MAP: False,
}

type Settings = Mapping[str, Any]


class _FormError(FormError):
    UPLOAD_LOST = auto()
    MAP_AND_REMOVE = auto()
    MAP_NEEDS_MORE = auto()
    GAPS_NEED_COLUMNS = auto()
    TOO_MANY_COLUMNS = auto()
    UNEVEN_COLUMNS = auto()
    ALL_UNUSED = auto()
    UNUSED_AT_POWER_ON = auto()


class _Phrase(Phrase):
    MAP_OF_PANEL = auto()
    MAP_OF_LINE = auto()
    NO_MAP = auto()


def map_fields(lights: int) -> Fields:
    """Return the fields for a view on a chain of so many lights."""
    return {
        CONF_COLUMNS: replace(Field.whole(Limits(0, lights)), beside=(CONF_WIRED_IN,)),
        CONF_SERPENTINE: Field(BooleanSelector()),
        CONF_WIRED_IN: Field(choice_of(CONF_WIRED_IN, map(str, WiredIn))),
        CONF_FIRST_CORNER: Field(choice_of(CONF_FIRST_CORNER, map(str, Corner))),
        CONF_MAP_FILE: Field(
            FileSelector(FileSelectorConfig(accept=".json,.xmodel,.xml,.txt")),
            may_be_empty=True,
        ),
        _REMOVE_MAP: Field(BooleanSelector()),
        CONF_SPREAD: Field(choice_of(CONF_SPREAD, map(str, Spread))),
    }


def map_values(settings: Settings, lights: int) -> dict[str, Any]:
    """Return what those fields open with."""
    values = {name: settings.get(name, usual) for name, usual in _DEFAULTS.items()}
    return values | {CONF_COLUMNS: min(settings.get(CONF_COLUMNS, 0), lights)}


def describe_map(wording: Wording, settings: Settings) -> str:
    """Say what is kept of an uploaded file."""
    kept = read_map(settings)
    if kept.file is None:
        return wording.phrase(_Phrase.NO_MAP)
    places = kept.file.place(kept.file.needs(), kept.grid)
    return wording.phrase(
        _Phrase.MAP_OF_PANEL if places.is_panel else _Phrase.MAP_OF_LINE,
        count=len(places.leds),
        width=places.width,
        height=places.height,
    )


class Uploads:
    """One dialog's file. Reading it deletes it, and the form may come back."""

    def __init__(self) -> None:
        """Start with none."""
        self._id, self._data = "", b""

    async def async_take(self, hass: HomeAssistant, given: Settings) -> dict[str, Any]:
        """Return settings with the map itself in place of the fields about it."""
        settings = dict(given)
        file_id = settings.pop(CONF_MAP_FILE, None)
        if settings.pop(_REMOVE_MAP, False):
            if file_id:
                raise InvalidInputError(_FormError.MAP_AND_REMOVE, _REMOVE_MAP)
            settings.pop(CONF_MAP, None)
        if file_id:
            read = hass.async_add_executor_job(self._read, hass, file_id)
            settings[CONF_MAP] = await read
        return settings

    def _read(self, hass: HomeAssistant, file_id: str) -> dict[str, Any]:
        if file_id != self._id:
            try:
                with process_uploaded_file(hass, file_id) as path, path.open("rb") as f:
                    self._id, self._data = file_id, f.read(MAX_FILE_BYTES + 1)
            except OSError, ValueError:
                raise InvalidInputError(_FormError.UPLOAD_LOST, CONF_MAP_FILE) from None
        return parse_map_file(self._data).pack()


def check_map(
    settings: Settings, ranges: tuple[Range, ...], options: Settings, lights: int
) -> None:
    """Refuse a map that does not fit the used groups of these ranges."""
    unused = members(read_ranges(options, CONF_UNUSED), lights)
    count = int((members(ranges, lights) & ~unused).sum())
    chosen = read_map(settings)
    file, columns = chosen.file, chosen.grid.columns
    if isinstance(file, Gaps) and (not columns or len(file.marks) % columns):
        raise InvalidInputError(
            _FormError.GAPS_NEED_COLUMNS, CONF_COLUMNS, cells=len(file.marks)
        )
    if file is not None:
        if file.needs() > count:
            raise InvalidInputError(
                _FormError.MAP_NEEDS_MORE, CONF_MAP_FILE, needs=file.needs(), max=count
            )
    elif columns > count:
        raise InvalidInputError(_FormError.TOO_MANY_COLUMNS, CONF_COLUMNS, max=count)
    elif columns and count % columns and chosen.grid.wired_in is WiredIn.COLUMNS:
        raise InvalidInputError(
            _FormError.UNEVEN_COLUMNS, CONF_COLUMNS, count=count, columns=columns
        )


def _fits(settings: Settings, options: Settings, lights: int) -> bool:
    if not (settings.get(CONF_MAP) or settings.get(CONF_COLUMNS)):
        return True
    ranges = segment_ranges(settings) if CONF_FIRST in settings else (Range(1, lights),)
    try:
        check_map(settings, ranges, options, lights)
    except InvalidInputError:
        return False
    return True


def spoiled_maps(entry: ConfigEntry, options: Settings, lights: int) -> list[str]:
    """Name the views whose maps would stop fitting with these options and lights."""
    had = Hardware.read(entry.data).geometry.lights
    views = [(entry.title, entry.options, options)] + [
        (each.title, each.data, each.data)
        for each in segments(entry)
        if each.data[CONF_FIRST] <= lights
    ]
    return [
        name
        for name, old, new in views
        if not _fits(new, options, lights) and _fits(old, entry.options, had)
    ]


def named_segments(entry: ConfigEntry) -> dict[str, Settings]:
    """Return each segment's data with its present name, by its id."""
    return {
        each.subentry_id: each.data | {CONF_NAME: each.title}
        for each in segments(entry)
    }


def check_unused(
    field: str, entry: ConfigEntry, options: Settings, views: Mapping[str, Settings]
) -> None:
    """Refuse unused groups that leave a light nothing, or that power-on would light."""
    darkening = CONF_UNUSED, CONF_DARK_GAPS, CONF_MAP
    if not any(
        each.get(key) for each in (options, *views.values()) for key in darkening
    ):
        return
    hardware = Hardware.read(entry.data)
    geometry = hardware.geometry
    shapes = read_shapes(options, views, geometry.lights)
    if emptied := [key for key, shape in shapes.items() if shape.unused.all()]:
        # One that a shorter chain has emptied blocks nothing.
        before = view_shapes(entry, geometry)
        for key in emptied:
            if key not in before or not before[key].unused.all():
                name = entry.title if key == CHAIN else views[key][CONF_NAME]
                raise InvalidInputError(_FormError.ALL_UNUSED, field, name=name)
    old, new = (
        Options.read(each, geometry.chip).power_on_color
        for each in (entry.options, options)
    )
    if any(new) and shapes[CHAIN].unused.any() and kind_of(hardware).has_firmware:
        raise InvalidInputError(
            _FormError.UNUSED_AT_POWER_ON, field if old == new else "power_on_color"
        )
