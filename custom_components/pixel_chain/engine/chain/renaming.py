"""Gives a saved item its new name, in everything that names it."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from enum import StrEnum, auto
from typing import Any, Self

from ..effects.displays import Display
from ..formulas.display import Formula
from .formulas import OwnFormula
from .library import Library, Saved
from .palettes import OwnPalette, fold
from .pictures import Picture
from .playlists import Playlist
from .stored import unpack_display
from .titles import PICTURE_PREFIX, Playing, Recalled, Title, name_after
from .tuning import LookFields, Tuning

# Whatever users save under a name.
type Named = Saved | OwnPalette | OwnFormula


class ItemKind(StrEnum):
    """What users save under a name."""

    PALETTE = auto()
    PICTURE = auto()
    PLAYLIST = auto()
    FORMULA = auto()

    @property
    def is_of_home(self) -> bool:
        """Whether such items belong to the home, and not to a light."""
        return self in {ItemKind.PALETTE, ItemKind.FORMULA}


def picture_named(look: LookFields) -> str | None:
    """Return the name of the picture that a playlist's entry shows, if it does."""
    return name_after(PICTURE_PREFIX, look.effect or "")


@dataclass(frozen=True, slots=True)
class Renaming:
    """Replaces a name on one view. What does not name it is returned itself."""

    kind: ItemKind
    # Folded. There are none where the name means another item.
    old: Collection[str]
    new: str

    @classmethod
    def on_view(cls, library: Library, view_key: str, item: Named, new: str) -> Self:
        """Return how an item's renaming applies to a view, before it is made."""
        if isinstance(item, OwnPalette):
            find = library.home.palettes.find
            old = [n for n in item.folded_names if find(n, library.chain) is item]
            return cls(ItemKind.PALETTE, old, new)
        if isinstance(item, OwnFormula):
            return cls(ItemKind.FORMULA, [fold(item.name)], new)
        is_picture = isinstance(item, Picture)
        shelf = library.pictures if is_picture else library.playlists
        old = [fold(item.name)] if shelf.find(view_key, item.name) is item else []
        return cls(ItemKind.PICTURE if is_picture else ItemKind.PLAYLIST, old, new)

    def applies(self, kind: ItemKind, name: str | None) -> bool:
        """Return whether this is the name that changes."""
        return kind is self.kind and name is not None and fold(name) in self.old

    def fields(self, look: LookFields) -> LookFields:
        """Rename a look's picture, formula or palette."""
        if formula := self._formula(look.formula):
            return replace(look, tuned={**look.tuned, "display": formula})
        if self.applies(ItemKind.PICTURE, picture_named(look)):
            return replace(look, effect=PICTURE_PREFIX + self.new)
        if self.applies(ItemKind.PALETTE, look.tuned.get("palette")):
            return replace(look, tuned={**look.tuned, "palette": self.new})
        return look

    def _formula(self, display: Display | None) -> Formula | None:
        """Return a display with the new name, if it is the formula that gets it."""
        if isinstance(display, Formula) and self.applies(
            ItemKind.FORMULA, display.name
        ):
            return replace(display, name=self.new)
        return None

    def display(self, display: Display) -> Display:
        """Rename a saved formula."""
        return self._formula(display) or display

    def tuning(self, tuning: Tuning) -> Tuning:
        """Rename a tuning's palette or formula, and that of its entities."""
        if tuning.usual is not None:
            tuning = replace(tuning, usual=self.tuning(tuning.usual))
        if self.applies(ItemKind.PALETTE, tuning.palette):
            return replace(tuning, palette=self.new)
        if formula := self._formula(tuning.display):
            return replace(tuning, display=formula)
        return tuning

    def title(self, title: Title | None) -> Title | None:
        """Rename what a view shows."""
        if isinstance(title, Playing):
            if self.applies(ItemKind.PLAYLIST, title.playlist):
                return replace(title, playlist=self.new)
            return replace(title, given=self.fields(title.given))
        if title is not None and self.applies(ItemKind.PICTURE, title.picture):
            return Recalled(self.new)
        return title

    def picture(self, picture: Picture) -> Picture:
        """Rename a picture's palettes or formulas."""
        tunings = picture.packed["tunings"]
        renamed = {
            key: each | {"palette": self.new}
            for key, each in tunings.items()
            if self.applies(ItemKind.PALETTE, each["palette"])
        }
        for key, each in tunings.items() if self.kind is ItemKind.FORMULA else ():
            if formula := self._formula(unpack_display(each)):
                renamed[key] = each | formula.pack()
        if not renamed:
            return picture
        return replace(picture, packed=picture.packed | {"tunings": tunings | renamed})

    def playlist(self, playlist: Playlist) -> Playlist:
        """Rename what a playlist's entries name."""
        if not self.old or self.kind is ItemKind.PLAYLIST:
            return playlist
        entries = tuple(
            entry
            if (look := self.fields(entry.look)) is entry.look
            else entry._replace(look=look)
            for entry in playlist.entries
        )
        if entries == playlist.entries:
            return playlist
        return replace(playlist, entries=entries)


def renamed_users(library: Library, item: Named, new: str) -> list[tuple[Any, Any]]:
    """Return the pictures and playlists that name an item, as they are and renamed."""
    on = {k: Renaming.on_view(library, k, item, new) for k in library.view_keys()}
    pairs: list[tuple[Saved, Saved]] = [
        *((each, on[each.view_key].picture(each)) for each in library.pictures),
        *((each, on[each.view_key].playlist(each)) for each in library.playlists),
    ]
    return [(old, renamed) for old, renamed in pairs if renamed is not old]
