"""The pages and checks of a map, which a chain's options and a segment share."""

from abc import abstractmethod
from collections.abc import Mapping
from enum import StrEnum, auto
from typing import Any, Final, override

from homeassistant.components.file_upload import process_uploaded_file
from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_NAME
from homeassistant.core import HomeAssistant, callback
from homeassistant.data_entry_flow import FlowResult
from homeassistant.helpers.selector import (
    BooleanSelector,
    FileSelector,
    FileSelectorConfig,
    SelectSelectorMode,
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
from ..engine.chain.commands import Ruler
from ..engine.chain.maps import Corner, Gaps, Spread, WiredIn
from ..engine.chain.plan import Range, members
from ..engine.chain.views import CHAIN
from ..messages import FormError, InvalidInputError, Phrase, async_phrase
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
from ..threads import async_compute
from .forms import Field, Pages, choice_of, connected_chain

type Settings = Mapping[str, Any]


class _FormError(FormError):
    UPLOAD_LOST = auto()
    RULER_NEEDS_BRIDGE = auto()
    NO_MAP_FILE = auto()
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
    RULER_SHOWS = auto()


class _Shape(StrEnum):
    """How a view's groups lie. It decides the next page, and is not stored."""

    LINE = auto()
    PANEL = auto()
    MAP_FILE = auto()


_SHOW_RULER: Final = "show_ruler"
_RULER_SECONDS: Final = 60
_SHAPE: Final = "shape"
SHAPE_FIELDS: Final = {
    _SHAPE: Field(choice_of(_SHAPE, map(str, _Shape), SelectSelectorMode.LIST)),
    CONF_SPREAD: Field(choice_of(CONF_SPREAD, map(str, Spread))),
}


def shape_choices(settings: Settings) -> dict[str, str]:
    """Return the values with which `SHAPE_FIELDS` open."""
    shape = _Shape.PANEL if settings.get(CONF_COLUMNS) else _Shape.LINE
    return {
        _SHAPE: str(_Shape.MAP_FILE if settings.get(CONF_MAP) else shape),
        CONF_SPREAD: settings.get(CONF_SPREAD, Spread.AUTO.value),
    }


def map_settings(settings: Settings) -> tuple[object, ...]:
    """Return the settings that place a view's groups, to compare them."""
    return read_map({**settings, CONF_MAP: None}).grid, settings.get(CONF_MAP)


class MapPages[R: FlowResult[Any, Any]](Pages[R]):
    """Asks for a panel's wiring or for a map file, never on one page."""

    _settings: Settings
    _title: str
    _entry: ConfigEntry
    _ruler_shown = False

    @abstractmethod
    async def _async_save_map(self, settings: Settings) -> R:
        """Check and store the settings with their map, or raise why not."""

    async def async_ask_map(
        self, settings: Settings, title: str, entry: ConfigEntry
    ) -> R:
        """Go on from the answers to `SHAPE_FIELDS`, which are among the settings."""
        shape = settings[_SHAPE]
        dropped = {_SHAPE} if shape == _Shape.MAP_FILE else {_SHAPE, CONF_MAP}
        self._settings = {key: settings[key] for key in settings if key not in dropped}
        self._title, self._entry = title, entry
        if shape == _Shape.MAP_FILE:
            return await self.async_step_map_file()
        if shape == _Shape.PANEL:
            return await self.async_step_panel()
        return await self._async_save_map({**self._settings, CONF_COLUMNS: 0})

    async def async_step_panel(self, user_input: Settings | None = None) -> R:
        """Ask for a panel's width and wiring, which the ruler can try first."""
        lights = Hardware.read(self._entry.data).geometry.lights
        fields = {
            CONF_COLUMNS: Field.whole(Limits(1, lights)),
            CONF_SERPENTINE: Field(BooleanSelector()),
            CONF_WIRED_IN: Field(choice_of(CONF_WIRED_IN, map(str, WiredIn))),
            CONF_FIRST_CORNER: Field(choice_of(CONF_FIRST_CORNER, map(str, Corner))),
            _SHOW_RULER: Field(BooleanSelector()),
        }
        grid = read_map(self._settings).grid
        values = {
            CONF_COLUMNS: grid.columns or None,
            CONF_SERPENTINE: grid.serpentine,
            CONF_WIRED_IN: grid.wired_in.value,
            CONF_FIRST_CORNER: grid.first_corner.value,
            _SHOW_RULER: False,
        }

        async def take(given: dict[str, Any]) -> R:
            settings = {**self._settings, **given}
            if not settings.pop(_SHOW_RULER):
                return await self._async_save_map(settings)
            await self._async_show_ruler(settings)
            return await show(given, None, async_phrase(self.hass, _Phrase.RULER_SHOWS))

        async def show(values: Settings, given: Settings | None, ruler: str) -> R:
            return await self.async_page(
                "panel", fields, values, given, take, title=self._title, ruler=ruler
            )

        return await show(values, user_input, "")

    async def _async_show_ruler(self, settings: Settings) -> None:
        """Show the ruler as it would be with these settings, and save nothing."""
        entry = self._entry
        lights = Hardware.read(entry.data).geometry.lights
        if CONF_FIRST in settings:
            check_map(settings, entry.options, lights)
            shape = read_shapes(entry.options, {"typed": settings}, lights)["typed"]
        else:
            check_map(settings, settings, lights)
            shape = read_shapes(settings, named_segments(entry), lights)[CHAIN]
        if (chain := connected_chain(self.hass, entry.entry_id)) is None:
            raise InvalidInputError(_FormError.RULER_NEEDS_BRIDGE, _SHOW_RULER)
        self._ruler_shown = True
        await chain.async_request(Ruler(CHAIN, _RULER_SECONDS, shape), None)

    @callback
    @override
    def async_remove(self) -> None:
        """End the ruler, however the dialog ends."""
        super().async_remove()
        if self._ruler_shown and (
            chain := connected_chain(self.hass, self._entry.entry_id)
        ):
            chain.async_submit(Ruler(CHAIN, 0))

    async def async_step_map_file(self, user_input: Settings | None = None) -> R:
        """Ask for a map file. With no new one, the stored map stays."""
        selector = FileSelector(FileSelectorConfig(accept=".json,.xmodel,.xml,.txt"))
        fields = {
            CONF_MAP_FILE: Field(selector, may_be_empty=True),
            _SHOW_RULER: Field(BooleanSelector()),
        }
        # Reading a file deletes it, so a page that comes again must not offer it.
        values = {_SHOW_RULER: (user_input or {}).get(_SHOW_RULER, False)}

        async def take(given: Settings) -> R:
            settings = self._settings
            if file_id := (user_input or {}).get(CONF_MAP_FILE):
                file = await async_compute(self.hass, _read_upload, self.hass, file_id)
                settings = {**settings, CONF_MAP: file}
                # The width of an earlier panel must not fold a map that has none.
                if not isinstance(read_map(settings).file, Gaps):
                    settings = {**settings, CONF_COLUMNS: 0}
            elif not settings.get(CONF_MAP):
                raise InvalidInputError(_FormError.NO_MAP_FILE, CONF_MAP_FILE)
            if isinstance(read_map(settings).file, Gaps):
                self._settings = settings
                return await self.async_step_panel()
            if not given[_SHOW_RULER]:
                return await self._async_save_map(settings)
            await self._async_show_ruler(settings)
            self._settings = settings
            return await show(None, async_phrase(self.hass, _Phrase.RULER_SHOWS))

        async def show(given: Settings | None, ruler: str) -> R:
            kept = describe_map(self.hass, self._settings)
            placeholders = {"title": self._title, "map": kept, "ruler": ruler}
            return await self.async_page(
                "map_file", fields, values, given, take, **placeholders
            )

        return await show(None if user_input is None else values, "")


def _read_upload(hass: HomeAssistant, file_id: str) -> dict[str, Any]:
    try:
        with process_uploaded_file(hass, file_id) as path, path.open("rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
    except OSError, ValueError:
        raise InvalidInputError(_FormError.UPLOAD_LOST, CONF_MAP_FILE) from None
    return parse_map_file(data).pack()


def describe_map(hass: HomeAssistant, settings: Settings) -> str:
    """Say what is kept of an uploaded file."""
    kept = read_map(settings)
    if kept.file is None:
        return async_phrase(hass, _Phrase.NO_MAP)
    places = kept.file.place(kept.file.needs(), kept.grid)
    return async_phrase(
        hass,
        _Phrase.MAP_OF_PANEL if places.is_panel else _Phrase.MAP_OF_LINE,
        count=len(places.leds),
        width=places.width,
        height=places.height,
    )


def check_map(settings: Settings, options: Settings, lights: int) -> None:
    """Refuse a chain's or a segment's map that does not fit its used groups."""
    ranges = segment_ranges(settings) if CONF_FIRST in settings else [Range(1, lights)]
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
    try:
        check_map(settings, options, lights)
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
