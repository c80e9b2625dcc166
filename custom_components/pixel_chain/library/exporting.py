"""Writes saved items as the lines of a library's file."""

import asyncio
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, Final

from homeassistant.components.light import ATTR_EFFECT
from homeassistant.const import ATTR_NAME
from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util
import numpy as np

from ..actions.pictures import copied_look, view_names, without_gaps
from ..actions.playlists import ATTR_ENTRIES, write_playlist
from ..engine.chain.pictures import Picture
from ..engine.chain.playlists import Playlist
from ..engine.chain.renaming import ItemKind, picture_named
from ..engine.chain.titles import FORMULA_PREFIX, PICTURE_PREFIX
from ..engine.formulas.display import NAME_KEY
from ..light import ViewLight
from ..messages import InvalidInputError
from ..parsing.files import MAX_MEGABYTES
from ..parsing.library_file import (
    LIGHT,
    MAX_LINES,
    Panel,
    too_large,
    write_header,
    write_line,
)
from ..parsing.looks import ATTR_COLORS, ATTR_PALETTE, formula_named
from ..parsing.pictures import ATTR_DATA, write_picture
from ..storage.palettes import stored_home
from ..threads import async_compute
from .exact import EXACT, write_exact
from .items import light_name

# Marks a picture that is only a segment's part of its chain's, for its playlists.
OF_CHAIN: Final = "of_chain"

# The most that `read_data_url` takes. A file is not bound by a websocket's limit.
_LONGEST_PNG: Final = 8_000_000

type Fields = dict[str, Any]


def panel_of(light: ViewLight) -> Panel | None:
    """Return where a light's groups lie, if it is a panel."""
    shape = light.view.shape
    if shape.plane is None or (places := shape.places) is None:
        return None
    cells = np.full(shape.size, -1)
    cells[places.leds] = places.cells
    return Panel(places.width, places.height, cells)


def _looks_in(fields: Fields) -> Iterator[Fields]:
    """Yield the looks in a picture's data, or in a playlist's fields."""
    segments, entries = fields.get("segments"), fields.get(ATTR_ENTRIES)
    for look in (
        fields,
        *(segments.values() if isinstance(segments, dict) else ()),
        *(entries if isinstance(entries, list) else ()),
    ):
        if isinstance(look, dict):
            yield look


def rename_palettes(fields: Fields, rename: Callable[[str], str]) -> None:
    """Change the palettes' names in a picture's data, or in a playlist's fields."""
    for look in _looks_in(fields):
        if isinstance(name := look.get(ATTR_PALETTE), str):
            look[ATTR_PALETTE] = rename(name)


def rename_formulas(fields: Fields, rename: Callable[[str], str]) -> None:
    """Change the formulas' names in a picture's data, or in a playlist's fields."""

    def renamed(effect: Any) -> Any:
        name = formula_named(effect)
        return effect if name is None else FORMULA_PREFIX + rename(name)

    if isinstance(entries := fields.get(ATTR_ENTRIES), list):
        fields[ATTR_ENTRIES] = list(map(renamed, entries))
    for look in _looks_in(fields):
        if ATTR_EFFECT in look:
            look[ATTR_EFFECT] = renamed(look[ATTR_EFFECT])
        if isinstance(name := look.get(NAME_KEY), str):
            look[NAME_KEY] = rename(name)


def _name_in_home(light: ViewLight, name: str) -> str:
    """Return a palette's own name, for one that means it only on a light's chain."""
    library = light.coordinator.library
    palette = library.home.palettes.find(name, library.chain)
    return palette.name if palette else name


async def async_picture_data(light: ViewLight, picture: Picture) -> Fields:
    """Return a picture's data. Of a chain's picture, a segment gets its own part."""
    light.coordinator.check_running(key := light.view.key)
    if picture.view_key != key:
        shown = copied_look(light, {ATTR_EFFECT: PICTURE_PREFIX + picture.name})
        picture = Picture.of(key, picture.name, shown)
    data = await async_compute(
        light.hass,
        write_picture,
        without_gaps(light, picture),
        key,
        view_names(light),
        light.coordinator.geometry.channels,
        _LONGEST_PNG,
    )
    rename_palettes(data, partial(_name_in_home, light))
    return data


def playlist_fields(light: ViewLight, playlist: Playlist) -> Fields:
    """Return a playlist's fields, less its name and what has ceased to show."""
    entries = []
    for entry in playlist.entries:
        if (name := picture_named(entry.look)) is None:
            entries.append(entry)
        elif picture := light.coordinator.library.pictures.find(light.view.key, name):
            tuned = entry.look.tuned if picture.runs_effects else {}
            look = replace(
                entry.look, effect=PICTURE_PREFIX + picture.name, tuned=tuned
            )
            entries.append(entry._replace(look=look))
    fields = write_playlist(light, replace(playlist, entries=tuple(entries)))
    rename_palettes(fields, partial(_name_in_home, light))
    del fields[ATTR_NAME]
    return fields


def pictures_in(light: ViewLight, playlist: Playlist) -> Iterator[Picture]:
    """Yield the pictures that a playlist shows on a light, each once."""
    names = filter(None, (picture_named(entry.look) for entry in playlist.entries))
    find = partial(light.coordinator.library.pictures.find, light.view.key)
    yield from filter(None, dict.fromkeys(map(find, names)))


async def async_item_line(light: ViewLight, item: Picture | Playlist) -> bytes:
    """Return the line of a picture or a playlist."""
    if isinstance(item, Playlist):
        kind, fields = ItemKind.PLAYLIST, playlist_fields(light, item)
    else:
        kind = ItemKind.PICTURE
        if item.view_key == light.view.key:
            fields = {EXACT: write_exact(item.look.rows)}
        else:
            fields = {OF_CHAIN: True}
        fields[ATTR_DATA] = await async_picture_data(light, item)
    head = {"kind": kind, LIGHT: light.unique_id, ATTR_NAME: item.name}
    return await async_compute(light.hass, write_line, head | fields)


def _light_line(light: ViewLight) -> bytes:
    fields: Fields = {"kind": LIGHT, "id": light.unique_id, "name": light_name(light)}
    if panel := panel_of(light):
        fields["panel"] = panel._asdict() | {"cells": panel.cells.tolist()}
    return write_line(fields)


class _Export:
    """A file's lines so far, and the names of what could not be written."""

    def __init__(self, left_out: Sequence[str]) -> None:
        self.lines: list[bytes] = []
        self.left_out = list(left_out)
        # Less room for the header.
        self._room = (MAX_MEGABYTES - 1) << 20

    def add(self, line: bytes) -> None:
        self._room -= len(line)
        self.lines.append(line)
        if self._room < 0 or len(self.lines) > MAX_LINES:
            raise too_large("Pixel Chain")

    async def async_add_light(self, light: ViewLight) -> None:
        library, key = light.coordinator.library, light.view.key
        playlists = [each for each in library.playlists if each.view_key == key]
        pictures = [each for each in library.pictures if each.view_key == key]
        pictures += (each for one in playlists for each in pictures_in(light, one))
        if pictures or playlists:
            self.add(_light_line(light))
        failed = set()
        for picture in dict.fromkeys(pictures):
            try:
                line = await async_item_line(light, picture)
            except InvalidInputError:
                failed.add(picture)
                self.left_out.append(f"{picture.name} ({light_name(light)})")
            else:
                self.add(line)
        for playlist in playlists:
            is_whole = failed.isdisjoint(pictures_in(light, playlist))
            if is_whole and playlist_fields(light, playlist)[ATTR_ENTRIES]:
                self.add(await async_item_line(light, playlist))
            else:
                self.left_out.append(f"{playlist.name} ({light_name(light)})")


async def async_export(
    hass: HomeAssistant, lights: Sequence[ViewLight], left_out: Sequence[str]
) -> list[bytes]:
    """Return a file's lines, with the home's items and all that the lights own."""
    export, home = _Export(left_out), stored_home(hass)
    await home.async_open()
    # So that no playlist is written with a name that its picture no longer has.
    async with home.changing:
        for palette in home.palettes:
            fields = {ATTR_NAME: palette.name, ATTR_COLORS: palette.hex_colors}
            export.add(write_line({"kind": ItemKind.PALETTE, **fields}))
            await asyncio.sleep(0)
        for formula in home.formulas:
            export.add(write_line({"kind": ItemKind.FORMULA, **formula.pack()}))
        for light in lights:
            await export.async_add_light(light)
    today = dt_util.now().date().isoformat()
    header = write_header(len(export.lines), created=today, left_out=export.left_out)
    return [header, *export.lines]
