"""What users have saved: a chain's pictures and playlists, and the home's palettes."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Final, Self

from ..effects.displays import Display
from ..effects.displays.image import Reel
from ..effects.displays.text import image_of, with_image
from ..formulas.display import Formula
from ..packing import Packed, stored_name
from .commands import Command, Recall
from .formulas import Formulas
from .look import Look
from .losses import Item, Losses
from .palettes import OwnPalette, Palettes, fold
from .pictures import Picture
from .playlists import Playlist
from .titles import (
    PICTURE_PREFIX,
    PLAYLIST_PREFIX,
    Playing,
    Recalled,
    Title,
    name_after,
)
from .tuning import BUILT_IN_PALETTES, LookFields, Tuning
from .views import CHAIN, View

MAX_PICTURES: Final = 100
MAX_PLAYLISTS: Final = 50


# What a view has under a name.
type Saved = Picture | Playlist


def shelf_key(item: Saved) -> tuple[str, str]:
    """Return what two items share if one replaces the other."""
    return item.view_key, fold(item.name)


class Shelf[T: Saved]:
    """Pictures, or playlists, oldest first. Names match in any letter case."""

    def __init__(self, limit: int, items: Iterable[T] = ()) -> None:
        # The actions enforce it, so that a stored file always opens whole.
        self.limit = limit
        self._items = {shelf_key(each): each for each in items}

    def __len__(self) -> int:
        return len(self._items)

    def __iter__(self) -> Iterator[T]:
        return iter(list(self._items.values()))

    def names(self, view_key: str = CHAIN) -> list[str]:
        """List the names of a view's own items."""
        return [item.name for item in self if item.view_key == view_key]

    def own(self, view_key: str, name: str) -> T | None:
        """Return a view's own item of this name."""
        return self._items.get((view_key, fold(name)))

    def find(self, view_key: str, name: str) -> T | None:
        """Return a view's own item of this name, or else the chain's."""
        return self.own(view_key, name) or self.own(CHAIN, name)

    def save(self, item: T) -> None:
        """Add an item, in place of its view's item of the same name."""
        self._items[shelf_key(item)] = item

    def replace(self, old: T, new: T) -> None:
        """Put an item in the place of another, which may have another name."""
        if shelf_key(old) == shelf_key(new):
            self.save(new)
            return
        items = (new if each is old else each for each in self)
        self._items = {shelf_key(each): each for each in items}

    def delete(self, item: T) -> None:
        """Remove an item."""
        self._items.pop(shelf_key(item), None)


def unpack_old_palettes(packed: Any, losses: Losses) -> list[OwnPalette]:
    """Read the palettes in a chain's file, where releases up to 0.2.0 kept them."""
    return losses.read_list(Item.PALETTE, OwnPalette.unpack, packed.get("palettes", []))


@dataclass
class HomeLibrary:
    """What all chains share."""

    palettes: Palettes = field(default_factory=Palettes)
    formulas: Formulas = field(default_factory=Formulas)


class Library:
    """A chain's pictures and playlists, and its way to the home's palettes."""

    def __init__(self, home: HomeLibrary | None = None, chain: str = "") -> None:
        self.home = home or HomeLibrary()
        # The id of the chain's entry.
        self.chain = chain
        self.pictures = Shelf[Picture](MAX_PICTURES)
        self.playlists = Shelf[Playlist](MAX_PLAYLISTS)
        # Palettes from 0.2.0, which stay in the chain's file until the home's has them.
        self.old_palettes: list[OwnPalette] = []
        # By key, the names of the segments with saved items, deleted ones included.
        self.segment_names: dict[str, str] = {}
        # The frames of the images that looks name, by their digests.
        self.reels: dict[str, Reel] = {}

    def take_over(self, other: Library) -> None:
        """Replace all saved items by those of another library."""
        self.pictures = Shelf(MAX_PICTURES, other.pictures)
        self.old_palettes = other.old_palettes
        self.playlists = Shelf(MAX_PLAYLISTS, other.playlists)
        self.segment_names = dict(other.segment_names)

    def copy(self) -> Library:
        """Return a library with the same saved items."""
        library = Library()
        library.take_over(self)
        return library

    def _of_views(self) -> Iterator[tuple[Shelf[Any], Saved]]:
        for shelf in (self.pictures, self.playlists):
            yield from ((shelf, item) for item in shelf)

    def view_keys(self) -> set[str]:
        """Return the keys of the views that have a picture or a playlist."""
        return {item.view_key for _, item in self._of_views()}

    def name_segments(self, names: Mapping[str, str]) -> bool:
        """Record the segments' present names. Return whether that changes any."""
        before, keys = self.segment_names, self.view_keys()
        known = {**before, **names}
        self.segment_names = {key: known[key] for key in known if key in keys}
        return self.segment_names != before

    def hand_down(self, names: Mapping[str, str]) -> bool:
        """Give each segment the items of a deleted segment that had its name.

        An item stays where it is if the heir has one of that name. Return whether
        any has moved.
        """
        heirs = {fold(name): key for key, name in names.items()}
        gone = {
            k: fold(name) for k, name in self.segment_names.items() if k not in names
        }
        moved = False
        for shelf, item in self._of_views():
            heir = heirs.get(gone[item.view_key]) if item.view_key in gone else None
            if heir is not None and shelf.own(heir, item.name) is None:
                shelf.delete(item)
                shelf.save(item.moved(heir))
                moved = True
        self.name_segments(names)
        return moved

    def drop_view(self, view_key: str) -> None:
        """Delete a view's pictures and playlists."""
        for shelf, item in self._of_views():
            if item.view_key == view_key:
                shelf.delete(item)

    def palette(self, name: str) -> OwnPalette | None:
        """Return the user's palette that a name means on this chain."""
        return self.home.palettes.as_named(name, self.chain)

    def palette_names(self) -> list[str]:
        """List the built-in palettes that no saved one hides, then the saved ones."""
        saved = self.home.palettes.names()
        hidden = set(map(fold, saved))
        return [*(name for name in BUILT_IN_PALETTES if name not in hidden), *saved]

    def formula(self, name: str) -> Formula | None:
        """Return the home's formula of this name."""
        saved = self.home.formulas.get(name)
        return Formula(saved.text, saved.name) if saved else None

    def edited(self, display: Display) -> Display:
        """Return a saved formula as it is now, and any other display itself."""
        if isinstance(display, Formula) and display.name:
            saved = self.formula(display.name)
            return display if saved is None or saved == display else saved
        return display

    def current_tuning(self, tuning: Tuning) -> Tuning:
        """Give a tuning its image's frames, and its palette and formula of today."""
        if isinstance(formula := tuning.display, Formula) and formula.name:
            saved = self.formula(formula.name)
            tuning = replace(tuning, display=saved or Formula(formula.text))
        if tuning.usual is not None:
            tuning = replace(tuning, usual=self.current_tuning(tuning.usual))
        if (display := tuning.display) and (image := image_of(display)):
            image = replace(image, reel=self.reels.get(image.digest))
            tuning = replace(tuning, display=with_image(display, image))
        return self.home.palettes.follow(tuning, self.chain)

    def current_fields(self, look: LookFields) -> LookFields:
        """Return a look's fields with their palette as it is now."""
        tuning = self.current_tuning(look.tuning())
        return replace(look, tuned={key: getattr(tuning, key) for key in look.tuned})

    def current_title(self, view_key: str, title: Title | None) -> Title | None:
        """Return a title as its picture or playlist is named now, if it is there."""
        if isinstance(title, Playing):
            playlist = self.playlists.find(view_key, title.playlist)
            return replace(title, playlist=playlist.name) if playlist else None
        picture = title and self.pictures.find(view_key, title.picture)
        return Recalled(picture.name) if picture else None

    def current_look(self, look: Look) -> Look:
        """Return an earlier look, after what has been saved and deleted since."""
        return replace(
            look,
            tunings={
                key: self.current_tuning(old) for key, old in look.tunings.items()
            },
            titles={
                key: title
                for key, old in look.titles.items()
                if (title := self.current_title(key, old))
            },
        )

    def playlist_of(self, view_key: str, look: LookFields) -> Playlist | None:
        """Return the playlist that a look's effect names, if the view has it."""
        name = name_after(PLAYLIST_PREFIX, look.effect or "")
        return None if name is None else self.playlists.find(view_key, name)

    def command_for(
        self, view: View, look: LookFields, usual: Tuning | None = None
    ) -> Command | None:
        """Return the command for an effect or a picture, if the view has it.

        An effect takes what the look leaves out from `usual`, a picture from itself.
        """
        look = self.current_fields(look)
        command = Command(brightness=look.brightness)
        if look.effect in view.effects or look.formula:
            return command._replace(
                effect=look.effect,
                rgbw=look.rgbw,
                kelvin=look.kelvin,
                tuning=look.tuning(usual),
            )
        name = name_after(PICTURE_PREFIX, look.effect or "")
        if name is None or (picture := self.pictures.find(view.key, name)) is None:
            return None
        recall = Recall(
            self.current_look(picture.look), picture.view_key, restarts=True
        )
        tunings = {key: look.tuning(each) for key, each in recall.look.tunings.items()}
        title = Recalled(picture.name) if tunings == recall.look.tunings else None
        recall = replace(recall, look=replace(recall.look, tunings=tunings))
        return command._replace(recall=recall, title=title)

    def pack(self) -> Packed:
        """Return the library as JSON values."""
        return {
            "pictures": [each.pack() for each in self.pictures],
            "palettes": [each.pack() for each in self.old_palettes],
            "playlists": [each.pack() for each in self.playlists],
            "segments": dict(self.segment_names),
        }

    @classmethod
    def unpack(cls, packed: Any, losses: Losses) -> Self:
        """Read the intact items of what `pack` returned.

        Version 1 had only pictures, and version 2 no names of segments.
        """
        library = cls()
        losses.check_keys(packed, library.pack())
        pictures = packed.get("pictures")
        playlists = packed.get("playlists", [])
        for picture in losses.read_list(Item.PICTURE, Picture.unpack, pictures):
            library.pictures.save(picture)
        library.old_palettes = unpack_old_palettes(packed, losses)
        for playlist in losses.read_list(Item.PLAYLIST, Playlist.unpack, playlists):
            library.playlists.save(playlist)
        names = packed.get("segments", {})
        library.segment_names = losses.read_dict(Item.PART, stored_name, names)
        return library
