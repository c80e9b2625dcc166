"""Looks that are saved under a name."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any, Self

import numpy as np

from ..effects import CATALOG
from ..effects.displays import Display
from ..effects.displays.text import image_of
from ..formulas.display import NAME_KEY
from ..packing import Packed, stored_name
from .lights import EFFECT_OFF
from .look import Look
from .stored import pack_look, unpack_display, unpack_look


@dataclass(frozen=True, eq=False)
class Picture:
    """A named look of one view, kept packed until it is recalled."""

    view_key: str
    name: str
    packed: Packed

    @classmethod
    def of(cls, view_key: str, name: str, look: Look) -> Self:
        """Make a picture of a look, with only the tunings that the look uses."""
        rows = look.rows.copy()
        # A picture is shown over whatever still look its light has by then.
        rows["still"] = 0
        running = np.unique(rows["owner"][rows["on"] & (rows["effect"] > 0)])
        keys = [view_key, *(look.owners[number] for number in running.tolist())]
        tunings = {key: replace(look.tunings[key], usual=None) for key in keys}
        displaying = np.unique(rows["owner"][CATALOG.is_display[rows["effect"]]])
        # A display that a colour has replaced would be kept for nothing.
        for key in tunings.keys() - {look.owners[n] for n in displaying.tolist()}:
            tunings[key] = replace(tunings[key], display=None)
        return cls(view_key, name, pack_look(Look(rows, look.owners, tunings)))

    @property
    def look(self) -> Look:
        """The unpacked look."""
        return _unpacked(self)

    @property
    def runs_effects(self) -> bool:
        """Whether any of the picture's groups has an effect."""
        return any(name != EFFECT_OFF for name in self.packed["effects"])

    @property
    def has_panel_effects(self) -> bool:
        """Whether any of the picture's groups has an effect that needs a panel."""
        names = self.packed["effects"]
        return any(CATALOG[name].needs_plane for name in names if name in CATALOG)

    @property
    def _displays(self) -> dict[str, Display]:
        tunings = self.packed["tunings"].items()
        return {key: one for key, each in tunings if (one := unpack_display(each))}

    @cached_property
    def has_saved_formula(self) -> bool:
        """Whether the picture follows one of the home's formulas."""
        return any(NAME_KEY in each for each in self.packed["tunings"].values())

    @cached_property
    def image_names(self) -> dict[str, str]:
        """The names of the picture's images and icon files, by their digests."""
        images = map(image_of, self._displays.values())
        return {each.digest: each.name for each in images if each}

    @cached_property
    def entity_ids(self) -> set[str]:
        """The entities that the picture shows."""
        return {each for one in self._displays.values() for each in one.entity_ids}

    def with_displays(self, change: Callable[[Display], Display]) -> Self:
        """Return the picture with its displays changed, or itself if none is."""
        tunings = self.packed["tunings"]
        changed = {
            key: tunings[key] | new.pack()
            for key, old in self._displays.items()
            if (new := change(old)) is not old
        }
        if not changed:
            return self
        return replace(self, packed=self.packed | {"tunings": tunings | changed})

    def edited(self, edit: Look) -> Look:
        """Return an edit of the picture, with what its data could not hold.

        That is the exact levels, which dark groups are painted black, and the groups
        beyond the light's end. In `edit`, owner 0 is the picture's own view.
        """
        saved, rows, offset = self.look, edit.rows.copy(), max(edit.owners) + 1
        old = saved.rows.copy()
        old["effect"][~old["on"]] = 0
        old["owner"] = np.where(old["effect"] > 0, old["owner"] + offset, 0)
        was, new = old[: len(rows)], rows[: len(old)]
        same = was["on"] & (np.maximum(np.rint(was["level"]), 1) == new["level"])
        new["level"][same] = was["level"][same]
        dark = ~was["on"] & ~new["on"]
        new[dark] = was[dark]
        owners = {n + offset: key for n, key in saved.owners.items()}
        return Look(
            np.concatenate((rows, old[len(rows) :]), dtype=rows.dtype),
            {**edit.owners, **owners},
            {**saved.tunings, **edit.tunings},
        )

    def moved(self, view_key: str) -> Self:
        """Return the picture as another view's own."""
        new = {self.view_key: view_key}
        tunings = self.packed["tunings"]
        packed = self.packed | {
            "owners": [new.get(key, key) for key in self.packed["owners"]],
            "tunings": {new.get(key, key): each for key, each in tunings.items()},
        }
        return replace(self, view_key=view_key, packed=packed)

    def pack(self) -> Packed:
        """Return the picture as JSON values."""
        return {"view": self.view_key, "name": self.name, "look": self.packed}

    @classmethod
    def unpack(cls, packed: Any) -> Self:
        """Read what `pack` returned."""
        unpack_look(packed["look"])
        view_key, name = stored_name(packed["view"]), stored_name(packed["name"])
        return cls(view_key, name, packed["look"])


# Once for all the lights of a call.
@lru_cache(maxsize=1)
def _unpacked(picture: Picture) -> Look:
    return unpack_look(picture.packed)
