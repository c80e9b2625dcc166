"""A snapshot of all that a view is set to show."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from hashlib import sha1
from typing import Self

import numpy as np

from ..effects.displays.text import image_of
from .lights import Rows, all_alike, report_keys, row_bytes
from .shape import Spans
from .titles import Title
from .tuning import Tuning

# By the key of the view that it runs over, and the effect's name.
type Beginnings = Mapping[tuple[str, str], float]


@dataclass(frozen=True, eq=False)
class Look:
    """A view's rows in its order, and the tunings and titles that go with the rows."""

    rows: Rows
    # What the numbers in the `owner` column mean.
    owners: Mapping[int, str]
    # By view key. The tuning of the look's own view comes first, in files too.
    tunings: Mapping[str, Tuning]
    titles: Mapping[str, Title] = field(default_factory=dict)
    # When each running effect began, on its owner's clock. It is not stored.
    beginnings: Beginnings = field(default_factory=dict)
    # Each segment's lights at the time. Only the chain's stored state has them.
    segments: Mapping[str, Spans] = field(default_factory=dict)

    @property
    def view_key(self) -> str | None:
        """The view that the look was taken from."""
        return next(iter(self.tunings), None)

    @cached_property
    def is_uniform(self) -> bool:
        """Whether the look is the same all over, and so can fill a longer light."""
        keys = report_keys(self.rows, channels=4)
        return bool(keys.min() == keys.max())

    @property
    def image_names(self) -> dict[str, str]:
        """The names of the look's images, by their digests."""
        images = (image_of(tuning.display) for tuning in self.tunings.values())
        return {each.digest: each.name for each in images if each}

    @property
    def images(self) -> set[str]:
        """The digests of the look's images."""
        return set(self.image_names)

    def compact(self) -> Self:
        """Return the look with a single shared row, if all rows are alike."""
        still = self.rows["still"]
        if not all_alike(self.rows) or still.tobytes() != still[0].tobytes() * len(
            still
        ):
            return self
        return replace(self, rows=np.broadcast_to(self.rows[:1].copy(), len(self.rows)))

    def digest(self) -> str:
        """Return a short hash of what the look shows, which scenes store as its name.

        Stored looks keep their names, so a release may change the hash.
        """
        digest = sha1(row_bytes(self.rows), usedforsecurity=False)
        digest.update(repr((self.owners, self.tunings, self.titles)).encode())
        # The letter keeps YAML and templates from reading it as a number.
        return f"v{digest.hexdigest()[:15]}"
