"""Renames a picture, a playlist, a palette or a formula, with all that names it."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from enum import auto
from typing import Any, Final

from homeassistant.core import Context
from homeassistant.exceptions import HomeAssistantError

from ..actions.formulas import async_read_own_formula
from ..actions.library import async_change, async_check_saved
from ..actions.palettes import check_palette_name
from ..coordinator import PixelChainCoordinator
from ..engine.chain.commands import Adjust
from ..engine.chain.formulas import OwnFormula
from ..engine.chain.library import Saved, Shelf
from ..engine.chain.palettes import OwnPalette, fold
from ..engine.chain.pictures import Picture
from ..engine.chain.playlists import Playlist
from ..engine.chain.renaming import (
    ItemKind,
    Named,
    Renaming,
    picture_named,
    renamed_users,
)
from ..engine.chain.titles import Playing, Recalled
from ..engine.chain.tuning import BUILT_IN_PALETTES
from ..engine.chain.views import CHAIN
from ..light import ViewLight
from ..messages import InvalidInputError, Refusal, quoted
from ..parsing.values import as_choice, check_name
from .items import SHELVED, chains_reached, find_item

_FIELD: Final = "name"


class _Refusal(Refusal):
    SAVED_NAME_TAKEN = auto()
    SAVED_NAME_CLASHES = auto()


async def async_rename(
    light: ViewLight, kind: ItemKind, name: Any, value: Any, context: Context
) -> str:
    """Rename an item, or change nothing. Return the new name."""
    check = check_palette_name if kind is ItemKind.PALETTE else check_name
    new = check(_FIELD, value)
    # A playlist may be waiting for a picture or a formula of the new name.
    if isinstance(found := find_item(light, kind, name), Picture):
        await async_check_saved(light, found, context)
    elif isinstance(found, OwnFormula):
        await async_read_own_formula(light.hass, found.pack(), context)
    chains = chains_reached(light, kind)
    way_back: dict[PixelChainCoordinator, dict[str, Renaming]] = {}

    def rename() -> None:
        light.coordinator.check_running(light.view.key)
        item = find_item(light, kind, name)
        home = light.coordinator.library.home
        if isinstance(item, OwnPalette):
            _check_palette(light, item, new)
        elif isinstance(item, OwnFormula):
            if home.formulas.get(new) not in {None, item}:
                raise _taken(new)
        else:
            _check_shelved(light.coordinator, kind, item, new)
        for chain in chains:
            library = chain.library
            on_views = {
                key: Renaming.on_view(library, key, item, new)
                for key in chain.data.views
            }
            way_back[chain] = {
                key: Renaming(kind, [fold(new)] if each.old else [], item.name)
                for key, each in on_views.items()
            }
            _rename_in_library(chain, item, new)
            # At once, or a playlist that moves on during the save would be lost.
            _follow(chain, on_views, context)
        if isinstance(item, OwnPalette):
            home.palettes = home.palettes.replacing(item, OwnPalette(new, item.colors))
        elif isinstance(item, OwnFormula):
            home.formulas = home.formulas.replacing(item, replace(item, name=new))

    try:
        await async_change(light.hass, context, chains, rename)
    except HomeAssistantError:
        for chain, on_views in way_back.items():
            _follow(chain, on_views, context)
        for chain in way_back:
            await chain.async_library_changed(context)
        raise
    for chain in chains:
        # After a crash, a state with the old name would end its playlist.
        await chain.library.state_file.async_flush()
    return new


def _taken(name: str) -> InvalidInputError:
    return InvalidInputError(_Refusal.SAVED_NAME_TAKEN, _FIELD, value=quoted(name))


def _check_palette(light: ViewLight, palette: OwnPalette, new: str) -> None:
    namesakes = light.coordinator.library.home.palettes.named(new)
    hides_one = as_choice(new) in BUILT_IN_PALETTES and fold(new) != fold(palette.name)
    if hides_one or any(each is not palette for each in namesakes):
        raise _taken(new)


def _check_shelved(
    chain: PixelChainCoordinator, kind: ItemKind, item: Saved, new: str
) -> None:
    """Refuse a taken name, and one with which a segment would show something else."""
    shelf = SHELVED[kind].shelf(chain.library)
    if (namesake := shelf.own(item.view_key, new)) and namesake is not item:
        raise _taken(new)
    renamed = replace(item, name=new)
    after = Shelf(shelf.limit, (renamed if each is item else each for each in shelf))
    for key, name in set(_names_in_use(chain, kind)):
        meant = shelf.find(key, name)
        later, expected = (new, renamed) if meant is item else (name, meant)
        if meant is not None and after.find(key, later) is not expected:
            raise InvalidInputError(
                _Refusal.SAVED_NAME_CLASHES, _FIELD, value=quoted(new)
            )


def _names_in_use(
    chain: PixelChainCoordinator, kind: ItemKind
) -> Iterator[tuple[str, str]]:
    """Yield each name that a view shows or lists, after the view's key."""
    for key, view in chain.data.views.items():
        if kind is ItemKind.PLAYLIST and isinstance(view.title, Playing):
            yield key, view.title.playlist
        elif kind is ItemKind.PICTURE and isinstance(view.title, Recalled):
            yield key, view.title.picture
    for playlist in chain.library.playlists if kind is ItemKind.PICTURE else ():
        names = (picture_named(entry.look) for entry in playlist.entries)
        yield from ((playlist.view_key, name) for name in names if name)


def _rename_in_library(chain: PixelChainCoordinator, item: Named, new: str) -> None:
    library = chain.library
    changes = renamed_users(library, item, new)
    if isinstance(item, Picture | Playlist):
        changes.append((item, replace(item, name=new)))
    for old, renamed in changes:
        if isinstance(old, Picture):
            library.pictures.replace(old, renamed)
        else:
            library.playlists.replace(old, renamed)
            chain.playlists.go_on_with(old, renamed)


def _follow(
    chain: PixelChainCoordinator, on_views: Mapping[str, Renaming], context: Context
) -> None:
    """Rename in the views. Each title is given again, as a new tuning ends it."""
    chain.batches.apply_pending()
    if on_views[CHAIN].kind is ItemKind.FORMULA:
        chain.inputs.change_formulas(on_views[CHAIN].display)
    for key, renaming in chain.data.for_known_views(on_views).items():
        view = chain.data.views[key]
        tuning, title = renaming.tuning(view.tuning), renaming.title(view.title)
        if title is not None or tuning != view.tuning:
            chain.async_submit(Adjust(key, tuning, title), context)
    chain.batches.apply_pending()
