"""Adds the items of a library's file to lights. A copy goes the same way.

Nothing is replaced. An item whose name is taken gets a number, unless the item of
that name, or of one of its numbers, is the same.
"""

import asyncio
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from enum import auto
from functools import partial
from itertools import count
from typing import Final, NamedTuple

from homeassistant.const import ATTR_NAME
from homeassistant.core import Context, HomeAssistant
from homeassistant.exceptions import HomeAssistantError

from ..actions.displays import one_at_a_time, reels_of
from ..actions.formulas import FORMULA_FIELDS, async_read_own_formula, save_formula
from ..actions.library import async_change, async_check_saved
from ..actions.palettes import add_palette, check_palette_name
from ..actions.pictures import PICTURES, async_keep_images, fitted_look, restored_look
from ..actions.playlists import PLAYLIST_FIELDS, PLAYLISTS, read_playlist
from ..const import MAX_NAME_LENGTH
from ..engine.chain.library import Saved
from ..engine.chain.look import Look
from ..engine.chain.palettes import OwnPalette, fold
from ..engine.chain.pictures import Picture
from ..engine.chain.playlists import Playlist
from ..engine.chain.renaming import ItemKind
from ..engine.effects import CATALOG
from ..engine.effects.displays import Image
from ..engine.effects.displays.image import MAX_CELLS_A_CALL
from ..light import ViewLight
from ..messages import InvalidInputError, Refusal
from ..parsing.library_file import Item, LibraryFile, Source
from ..parsing.looks import ATTR_COLORS
from ..parsing.palettes import parse_palette
from ..parsing.pictures import (
    ATTR_DATA,
    PictureData,
    PictureRefusal,
    read_picture,
    unwrap_picture,
)
from ..parsing.values import check_keys
from ..storage.library import StoredLibrary
from ..storage.palettes import stored_home
from ..threads import async_compute
from .exact import EXACT, apply_exact
from .exporting import (
    OF_CHAIN,
    Fields,
    async_item_line,
    async_picture_data,
    panel_of,
    pictures_in,
    playlist_fields,
    rename_formulas,
    rename_palettes,
)
from .items import light_name
from .placing import by_place

_COPY: Final = "copy"


class _Refusal(Refusal):
    PICTURE_FOR_PANELS = auto()
    TOO_MANY_NEW_IMAGES = auto()


class Outcome(NamedTuple):
    """Under which name an item is found now, and whether it was added."""

    kind: ItemKind
    name: str
    saved_as: str
    is_new: bool


def match_lights(
    file: LibraryFile, lights: Sequence[ViewLight]
) -> dict[str, ViewLight | None]:
    """Find each of a file's lights by its id, or else by a name that only one has."""
    by_id = {light.unique_id: light for light in lights}
    by_name: dict[str, ViewLight | None] = {}
    for light in lights:
        name = fold(light_name(light))
        by_name[name] = None if name in by_name else light
    return {
        key: by_id.get(key) or by_name.get(fold(source.name))
        for key, source in file.lights.items()
    }


async def async_copy(
    light: ViewLight, item: Saved, to: ViewLight, context: Context
) -> list[Outcome]:
    """Copy a picture, or a playlist after its pictures, to another light."""
    source = Source("", panel_of(light))
    needed = pictures_in(light, item) if isinstance(item, Playlist) else ()
    for each in (*needed, item):
        kind = ItemKind.PICTURE if isinstance(each, Picture) else ItemKind.PLAYLIST
        with _naming(each.name):
            line = await async_item_line(light, each)
        source.items.append(Item(kind, each.name, line))
    file = LibraryFile("", lights={_COPY: source})
    return await async_import(light.hass, file, {_COPY: to}, context)


async def async_import(
    hass: HomeAssistant,
    file: LibraryFile,
    places: Mapping[str, ViewLight],
    context: Context,
) -> list[Outcome]:
    """Add a file's items to the home and to their lights' places, or nothing."""
    chains = {light.coordinator for light in places.values()}
    work = _Import(hass, file, places, context)
    await stored_home(hass).async_open()
    async with one_at_a_time(hass, Image.effect):
        try:
            await async_change(hass, context, chains, work.async_run)
        except HomeAssistantError:
            work.drop_images()
            for chain in chains:
                # A state that was written meanwhile lists what has been taken back.
                await chain.async_library_changed(context)
            raise
        finally:
            for chain in chains:
                await chain.library.async_prune_images()
    return work.outcomes


@contextmanager
def _naming(*path: str) -> Iterator[None]:
    """Make a refusal name the file, light and item in the place of a field."""
    try:
        yield
    except InvalidInputError as error:
        values = {k: each for k, each in error.placeholders.items() if k != "field"}
        place = " / ".join(filter(None, path))
        raise InvalidInputError(error.key, place, **values) from error


def _numbered(name: str) -> Iterator[str]:
    yield name
    for number in count(2):
        suffix = f" ({number})"
        yield name[: MAX_NAME_LENGTH - len(suffix)] + suffix


def _fitted(light: ViewLight, shared: PictureData, new: list[OwnPalette]) -> Look:
    try:
        return fitted_look(light, shared, new)
    except InvalidInputError as error:
        if (
            light.view.shape.plane
            or not CATALOG.needs_plane[shared.rows["effect"]].any()
        ):
            raise
        raise InvalidInputError(
            _Refusal.PICTURE_FOR_PANELS, ATTR_DATA, light=light_name(light)
        ) from error


class _Import:
    """Changes the libraries item by item, within a change that can be taken back."""

    def __init__(
        self,
        hass: HomeAssistant,
        file: LibraryFile,
        places: Mapping[str, ViewLight],
        context: Context,
    ) -> None:
        self.outcomes: list[Outcome] = []
        self._hass, self._file, self._places = hass, file, places
        self._home, self._context = stored_home(hass), context
        # The home's items' names, by their kinds and their folded names in the file.
        self._names: dict[tuple[ItemKind, str], str] = {}
        # The pixels of each image that a chain did not have before.
        self._images: dict[tuple[StoredLibrary, str], int] = {}

    async def async_run(self) -> None:
        file = self._file
        for item in file.of_home:
            with _naming(file.name, item.name):
                self._names[item.kind, fold(item.name)] = (
                    self._add_palette(item)
                    if item.kind is ItemKind.PALETTE
                    else await self._async_add_formula(item)
                )
            await asyncio.sleep(0)
        # Chains first, as a segment's playlist may show its chain's pictures.
        places = sorted(self._places.items(), key=lambda each: each[1].view.number)
        for key, light in places:
            source, pictures = file.lights[key], dict[str, str]()
            source.items.sort(key=lambda each: each.kind is ItemKind.PLAYLIST)
            while source.items:
                fields = await async_compute(self._hass, source.items[0].fields)
                # The line is let go, to make room for its decoded images.
                item = source.items.pop(0)._replace(line=b"")
                light.coordinator.check_running(light.view.key)
                with _naming(file.name, source.name, item.name):
                    if item.kind is ItemKind.PICTURE:
                        name = await self._async_add_picture(
                            light, source, item, fields
                        )
                        pictures[fold(item.name)] = name
                    else:
                        await self._async_add_playlist(
                            light, source, item, fields, pictures
                        )

    def drop_images(self) -> None:
        """Forget the images that were added, so that their files are deleted."""
        for library, digest in self._images:
            library.reels.pop(digest, None)

    def _done(self, item: Item, name: str, *, is_new: bool) -> str:
        self.outcomes.append(Outcome(item.kind, item.name, name, is_new))
        return name

    def _is_own(self, light: ViewLight, source: Source) -> bool:
        """Return whether items go back to the light that they were exported from."""
        return self._file.lights.get(light.unique_id or "") is source

    def _name(self, kind: ItemKind, name: str) -> str:
        return self._names.get((kind, fold(name)), name)

    def _follow_names(self, fields: Fields) -> None:
        rename_palettes(fields, partial(self._name, ItemKind.PALETTE))
        rename_formulas(fields, partial(self._name, ItemKind.FORMULA))

    async def _async_add_formula(self, item: Item) -> str:
        check_keys(item.name, fields := item.fields(), FORMULA_FIELDS)
        formula = await async_read_own_formula(self._hass, fields, self._context)
        for name in _numbered(formula.name):
            if (namesake := self._home.formulas.get(name)) is None:
                break
            if namesake.text == formula.text:
                return self._done(item, namesake.name, is_new=False)
        save_formula(self._home, replace(formula, name=name))
        return self._done(item, name, is_new=True)

    def _add_palette(self, item: Item) -> str:
        check_keys(item.name, fields := item.fields(), (ATTR_NAME, ATTR_COLORS))
        colors = parse_palette(ATTR_COLORS, fields.get(ATTR_COLORS))
        for name in _numbered(check_palette_name(ATTR_NAME, item.name)):
            if not (namesakes := self._home.palettes.named(name)):
                break
            if twin := next((p for p in namesakes if p.colors == colors), None):
                return self._done(item, twin.name, is_new=False)
        add_palette(self._home, OwnPalette(name, colors))
        return self._done(item, name, is_new=True)

    async def _async_add_picture(
        self, light: ViewLight, source: Source, item: Item, fields: Fields
    ) -> str:
        library, key = light.coordinator.library, light.view.key
        check_keys(item.name, fields, (ATTR_NAME, ATTR_DATA, OF_CHAIN, EXACT))
        data = dict(
            await async_compute(self._hass, unwrap_picture, fields.get(ATTR_DATA))
        )
        self._follow_names(data)
        read = await self._async_read(light, data)
        await async_compute(self._hass, apply_exact, read.rows, fields.get(EXACT, []))
        light.coordinator.check_running(key)
        palettes: list[OwnPalette] = []
        if self._is_own(light, source):
            look = restored_look(light, read, palettes)
        else:
            rows = by_place(read.rows, source.panel, panel_of(light))
            look = _fitted(light, read._replace(rows=rows), palettes)
        picture = Picture.of(key, item.name, look)
        await async_check_saved(light, picture, self._context)
        packed = picture.packed
        # A segment's own picture may hide its chain's, unless a playlist shows that.
        own_lists = (each for each in library.playlists if each.view_key == key)
        shown = {each for one in own_lists for each in pictures_in(light, one)}
        for name in _numbered(item.name):
            if (namesake := library.pictures.find(key, name)) is None:
                break
            if namesake.view_key != key and not (
                fields.get(OF_CHAIN) or namesake in shown
            ):
                break
            if namesake.packed == packed or await _async_has_data(
                light, namesake, data
            ):
                return self._done(item, namesake.name, is_new=False)
        picture = Picture(key, name, packed)
        PICTURES.check_room([(light, picture)])
        await self._async_keep_images(light, read)
        for palette in palettes:
            add_palette(self._home, palette)
        library.pictures.save(picture)
        return self._done(item, name, is_new=True)

    async def _async_read(self, light: ViewLight, data: Fields) -> PictureData:
        """Read a picture, within what one request may decode with those before it."""
        chain, spent = light.coordinator, sum(self._images.values())
        channels = chain.geometry.channels
        try:
            read = await async_compute(
                self._hass, read_picture, data, [channels], chain.library, spent
            )
        except InvalidInputError as error:
            if not spent or error.key != PictureRefusal.PICTURE_TOO_LARGE:
                raise
            raise InvalidInputError(
                _Refusal.TOO_MANY_NEW_IMAGES, ATTR_DATA, max=MAX_CELLS_A_CALL // 10**6
            ) from error
        return read[channels]

    async def _async_keep_images(self, light: ViewLight, shared: PictureData) -> None:
        library = light.coordinator.library
        for reel in reels_of(each.display for each in shared.tunings):
            if reel.digest not in library.reels:
                self._images[library, reel.digest] = reel.frames.size // 3
        await async_keep_images([light], shared)

    async def _async_add_playlist(
        self,
        light: ViewLight,
        source: Source,
        item: Item,
        fields: Fields,
        pictures: Mapping[str, str],
    ) -> None:
        check_keys(item.name, fields, PLAYLIST_FIELDS)
        self._follow_names(fields)
        shelf = light.coordinator.library.playlists
        lost = CATALOG.for_panels if self._is_own(light, source) else ()
        playlist = read_playlist(
            light, fields, lambda old: pictures.get(fold(old), old), lost
        )
        await async_check_saved(light, playlist, self._context)
        wanted = playlist_fields(light, playlist)
        for name in _numbered(item.name):
            if (namesake := shelf.own(light.view.key, name)) is None:
                break
            if playlist_fields(light, namesake) == wanted:
                self._done(item, namesake.name, is_new=False)
                return
        playlist = replace(playlist, name=name)
        PLAYLISTS.check_room([(light, playlist)])
        shelf.save(playlist)
        self._done(item, name, is_new=True)


async def _async_has_data(light: ViewLight, picture: Picture, data: Fields) -> bool:
    """Return whether a picture is the one that this data was written from."""
    # Writing a film takes much time and memory, so the images' names come first.
    names = [each.get("image") for each in (data, *data.get("segments", {}).values())]
    own = picture.packed["tunings"].get(picture.view_key, {}).get("image")
    if picture.view_key == light.view.key and own and own not in names:
        return False
    try:
        return await async_picture_data(light, picture) == data
    except InvalidInputError:
        return False
