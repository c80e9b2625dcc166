"""What a chain's lights show after its segments or its unused lights have changed."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ..packing import Packed, stored_number
from .geometry import MAX_LIGHTS
from .lights import Mask, Rows, report_keys
from .look import Look
from .losses import Item, Losses
from .shape import Spans
from .still import note_still, return_to_still
from .stored import pack_look, unpack_state
from .titles import Playing
from .views import CHAIN


def pack_snapshot(look: Look) -> Packed:
    """Return the chain's state as JSON values.

    Its segments' lights go with it, as they can change while the chain is not loaded.
    """
    segments = {key: list(map(list, spans)) for key, spans in look.segments.items()}
    return pack_look(look) | {"segments": segments}


def unpack_snapshot(blank: Rows, packed: Any, losses: Losses) -> Look:
    """Read the intact parts of the chain's state. Before version 3 it has no spans."""
    look = unpack_state(blank, packed, losses)
    segments = losses.read_dict(Item.PART, _unpack_spans, packed.get("segments", {}))
    return replace(look, segments=segments)


def _unpack_spans(packed: Any) -> Spans:
    return tuple(
        (int(stored_number(start, 0, stop)), int(stored_number(stop, 1, MAX_LIGHTS)))
        for start, stop in packed
    )


def _mask(length: int, *segments: Spans) -> Mask:
    mask = np.zeros(length, np.bool_)
    for spans in segments:
        for start, stop in spans:
            mask[start:stop] = True
    return mask


def darken_lost_lights(
    rows: Rows, old: Look, segments: Mapping[str, Spans], channels: int
) -> None:
    """Darken what has left a segment, in rows adopted from the chain's `old` look.

    A segment's effect ends on the lights that it loses. A plain light that it loses
    goes dark, unless another segment holds it or the chain is lit in that colour.
    """
    length, shared = len(rows), min(len(rows), len(old.rows))
    held_before = _mask(length, *old.segments.values())
    held = _mask(length, *segments.values())
    segment_numbers = [number for number, key in old.owners.items() if key != CHAIN]
    orphaned = np.zeros(length, np.bool_)
    orphaned[:shared] = np.isin(old.rows["owner"][:shared], segment_numbers)
    orphaned &= rows["owner"] == 0
    keys = report_keys(rows, channels)
    left_lit = held_before & ~held & rows["on"] & ~np.isin(keys, keys[~held_before])
    dark = np.where(rows["effect"] > 0, orphaned, left_lit)
    ended = rows[dark]
    return_to_still(ended, ended["effect"] > 0, channels)
    rows[dark] = ended
    for column in ("on", "resume"):
        rows[column][dark] = 0


def note_gained_lights(
    rows: Rows, old: Look, segments: Mapping[str, Spans], channels: int
) -> None:
    """Note the still look of lights that come under a segment's playlist."""
    playing = [key for key, title in old.titles.items() if isinstance(title, Playing)]
    if CHAIN not in playing:
        before, after = (
            _mask(len(rows), *(spans.get(key, ()) for key in playing))
            for spans in (old.segments, segments)
        )
        covered = before | ~after | (rows["effect"] > 0)
        note_still(rows, rows["on"] | rows["resume"], covered, channels)


def fill_freed_lights(
    rows: Rows, was_unused: Mask, unused: Mask, segments: Mapping[str, Spans]
) -> None:
    """Make lights that are used again like a neighbour, but no gap like its step."""
    if len(used := np.flatnonzero(~was_unused)):
        freed, held = (
            np.flatnonzero(was_unused & ~unused),
            _mask(len(rows), *segments.values()),
        )
        neighbours = used.take(used.searchsorted(freed) - 1, mode="clip")
        alike = held[freed] == held[neighbours]
        rows[freed[alike]] = rows[neighbours[alike]]
