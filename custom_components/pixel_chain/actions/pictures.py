"""The actions that save, delete and share pictures."""

import asyncio
from collections.abc import Sequence
from dataclasses import replace
from enum import auto
from itertools import product
from typing import Any, Final

from homeassistant.components.light import ATTR_EFFECT
from homeassistant.const import ATTR_NAME
from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse
import numpy as np

from ..engine.chain.lights import LEAST_LEVEL, leading, scale
from ..engine.chain.look import Look
from ..engine.chain.palettes import MAX_PALETTES, OwnPalette, fold
from ..engine.chain.pictures import Picture
from ..engine.chain.rules.recall import recalled_rows
from ..engine.chain.titles import PICTURE_PREFIX, name_after
from ..engine.chain.tuning import Tuning
from ..engine.chain.views import CHAIN
from ..engine.effects import CATALOG
from ..engine.effects.displays import Image, Text
from ..engine.effects.palettes import DEFAULT_PALETTE
from ..engine.formulas.display import Formula
from ..light import ViewLight
from ..light.base import LightRefusal
from ..messages import InvalidInputError, Refusal
from ..parsing.looks import (
    ATTR_COLORS,
    ATTR_FORMULA,
    ATTR_PALETTE,
    ATTR_SPEED,
    LOOK_FIELDS,
    TUNING_FIELDS,
    check_effect_choice,
    effect_text,
)
from ..parsing.pictures import (
    ATTR_DATA,
    PictureData,
    read_picture,
    unwrap_picture,
    write_picture,
)
from ..parsing.values import check_keys, check_name
from ..settings import segments
from ..threads import async_compute
from .action import Action, Fields
from .displays import check_room, one_at_a_time, reels_of
from .library import Kind
from .looks import look_for, saved_effect
from .palettes import check_palette_name

# Each light that a picture is saved on stores its lettering anew.
_MOST_LETTERING_BYTES: Final = 4_000_000
_EDIT_OF: Final = "edit_of"


class _Refusal(Refusal):
    TOO_MANY_PICTURES = auto()
    TOO_MANY_COPIES = auto()


PICTURES: Final = Kind[Picture](
    shelf=lambda library: library.pictures,
    unknown=LightRefusal.UNKNOWN_PICTURE,
    too_many=_Refusal.TOO_MANY_PICTURES,
)


def view_names(light: ViewLight) -> dict[str, str]:
    """Return the names of a light's chain and its segments, by their keys."""
    entry = light.coordinator.config_entry
    names = {segment.subentry_id: segment.title for segment in segments(entry)}
    return {CHAIN: entry.title} | names


def fitted_look(light: ViewLight, shared: PictureData, new: list[OwnPalette]) -> Look:
    """Stretch a picture to a view. Add the palettes that the home lacks to `new`."""
    view, views = light.view, light.coordinator.data.views
    places = (np.arange(view.shape.size) + 0.5) * len(shared.rows) / view.shape.size
    rows = shared.rows[places.astype(np.intp)]
    # A segment's effect goes to its namesake if that lies there, else to the view.
    keys = {name: key for key, name in view_names(light).items() if key in views}
    owners = {0: view.key}
    tunings: dict[str, Tuning] = {}
    running = np.unique(rows["owner"][rows["effect"] > 0]).tolist()
    for number in running:
        key = keys.get(shared.segments[number - 1]) if number else None
        fits = (
            key and views[key].shape.holds(view.lights[rows["owner"] == number]).all()
        )
        owners[number] = key if key and fits else view.key
        for effect in np.unique(rows["effect"][rows["owner"] == number]).tolist():
            if effect:
                tuned = replace(views[owners[number]], tuning=shared.tunings[number])
                check_effect_choice(ATTR_DATA, CATALOG.names[effect], tuned.playable)
        tunings.setdefault(owners[number], shared.tunings[number])
    tunings.setdefault(view.key, shared.tunings[0])
    rows["owner"][rows["effect"] == 0] = 0
    return Look(
        rows,
        owners,
        {
            key: _with_imported_palette(light, each, new)
            for key, each in tunings.items()
        },
    )


def restored_look(light: ViewLight, shared: PictureData, new: list[OwnPalette]) -> Look:
    """Return a light's own picture as it was saved, even if it no longer fits."""
    keys, own = {name: key for key, name in view_names(light).items()}, light.view.key
    owners = dict(enumerate([own, *(keys.get(name, own) for name in shared.segments)]))
    tunings: dict[str, Tuning] = {}
    for key, tuning in zip(owners.values(), shared.tunings, strict=True):
        if key not in tunings:
            tunings[key] = _with_imported_palette(light, tuning, new)
    return Look(shared.rows, owners, tunings)


async def async_look_in(light: ViewLight, data: Fields) -> Look:
    """Return the look that `save_picture` would make of data with `groups`."""
    coordinator = light.coordinator
    channels = coordinator.geometry.channels
    async with one_at_a_time(light.hass, Image.effect):
        shared = await async_compute(
            light.hass, read_picture, data, [channels], coordinator.library
        )
    coordinator.check_running(light.view.key)
    return fitted_look(light, shared[channels], [])


def _check_one_look(light: ViewLight, data: Fields, shared: PictureData) -> None:
    """Refuse the fields that `play` would, in data that has one effect all over."""
    number = shared.rows["effect"].item(0)
    # Beside colours, a palette is only their name. A picture may have any speed.
    ignored = ATTR_SPEED, ATTR_PALETTE if ATTR_COLORS in data else None
    fields = {k: data[k] for k in TUNING_FIELDS if k in data and k not in ignored}
    if isinstance(formula := shared.tunings[0].display, Formula):
        fields[ATTR_FORMULA] = formula.text
    look_for(light, CATALOG.names[number] if number else None, fields, f"{ATTR_DATA}.")


def _names_picture(data: Fields) -> bool:
    effect = effect_text(data.get(ATTR_EFFECT))
    return isinstance(effect, str) and name_after(PICTURE_PREFIX, effect) is not None


def copied_look(light: ViewLight, data: Fields) -> Look:
    """Return the look that `play` would show for data that names a picture."""
    check_keys(ATTR_DATA, data, LOOK_FIELDS)
    effect = saved_effect(light, data[ATTR_EFFECT])
    command = light.command_for(look_for(light, effect, data, f"{ATTR_DATA}."))
    assert command is not None
    assert command.recall is not None
    state = light.coordinator.data
    rows = recalled_rows(state, light.view, command.recall)
    scale(rows, command.brightness)
    owners = {view.number: key for key, view in state.views.items()}
    tunings = {**dict.fromkeys(state.views, Tuning()), **command.recall.look.tunings}
    return Look(rows, owners, tunings)


def _switched_on(look: Look) -> Look:
    """Return the look that a light comes on with, unless it was painted black."""
    rows = look.rows.copy()
    if not rows["on"].any():
        rows["on"], rows["resume"] = leading(rows) & ~rows["black"], False
        # Unused groups rest at the least level, and are never lit.
        rows["on"] &= rows["level"] > LEAST_LEVEL
    return replace(look, rows=rows)


def _with_imported_palette(
    light: ViewLight, tuning: Tuning, new: list[OwnPalette]
) -> Tuning:
    """Import a picture's palette, or else keep its colours without a name."""
    if not tuning.colors or tuning.palette == DEFAULT_PALETTE:
        return tuning
    library = light.coordinator.library
    palette = OwnPalette(check_palette_name(ATTR_DATA, tuning.palette), tuning.colors)
    known = library.palette(palette.name) or next(
        (each for each in new if fold(each.name) == fold(palette.name)), None
    )
    if known is None and len(library.home.palettes) + len(new) < MAX_PALETTES:
        new.append(palette)
    elif known is None or known.colors != palette.colors:
        return replace(tuning, palette=DEFAULT_PALETTE)
    return tuning


async def async_keep_images(
    lights: Sequence[ViewLight], shared: PictureData | None
) -> None:
    """Store a picture's images with these lights' chains, if those have room."""
    if reels := reels_of(each.display for each in (shared.tunings if shared else ())):
        check_room(lights, ATTR_DATA, reels)
        for library, reel in product(
            {each.coordinator.library for each in lights}, reels
        ):
            await library.images.async_add(reel)


def _check_copies(shared: PictureData, count: int) -> None:
    """Refuse to save a picture with much lettering on very many lights."""
    displays = (each.display for each in shared.tunings)
    drawn = (each.lettering for each in displays if isinstance(each, Text))
    size = sum(len(each.deflated_bits) for each in drawn if each)
    if size * count > _MOST_LETTERING_BYTES:
        most = _MOST_LETTERING_BYTES // size
        raise InvalidInputError(_Refusal.TOO_MANY_COPIES, ATTR_DATA, max=most)


async def _async_save(lights: Sequence[ViewLight], call: ServiceCall) -> None:
    if ATTR_DATA not in call.data:
        await _async_save_looks(lights, call)
        return
    with PICTURES.preparing(call):
        async with one_at_a_time(call.hass, Image.effect):
            await _async_save_looks(lights, call)
            for coordinator in {light.coordinator for light in lights}:
                await coordinator.library.async_prune_images()


async def _async_save_looks(lights: Sequence[ViewLight], call: ServiceCall) -> None:
    name = check_name(ATTR_NAME, call.data.get(ATTR_NAME))
    shared: dict[int, PictureData] = {}
    data: dict[str, Any] = {}
    edit_of = None
    if ATTR_DATA in call.data:
        given = call.data[ATTR_DATA]
        data = dict(await async_compute(call.hass, unwrap_picture, given))
        if "groups" in data and _EDIT_OF in data:
            edit_of = check_name(f"{ATTR_DATA}.{_EDIT_OF}", data.pop(_EDIT_OF))
    if data and not _names_picture(data):
        channels = {light.coordinator.geometry.channels for light in lights}
        shared = await async_compute(
            call.hass, read_picture, data, channels, lights[0].coordinator.library
        )
        for each in shared.values():
            _check_copies(each, len(lights))
    saving = []
    new: list[OwnPalette] = []
    for light in lights:
        if data:
            # Fitting and packing for dozens of lights is too long for one turn.
            await asyncio.sleep(0)
        coordinator = light.coordinator
        coordinator.check_running(light.view.key)
        if shared:
            read = shared[coordinator.geometry.channels]
            if "groups" not in data:
                _check_one_look(light, data, read)
            look = fitted_look(light, read, new)
            shelf = coordinator.library.pictures
            if edit_of and (original := shelf.own(light.view.key, edit_of)):
                look = original.edited(look)
        elif data:
            look = copied_look(light, data)
        else:
            look = _switched_on(coordinator.data.look_of(light.view))
        saving.append((light, Picture.of(light.view.key, name, look)))
    PICTURES.check_room(saving)
    await async_keep_images(lights, next(iter(shared.values()), None))

    def save_palettes() -> None:
        home = lights[0].coordinator.library.home
        for palette in new:
            # One may have been saved while the images were written.
            if not home.palettes.named(palette.name):
                home.palettes = home.palettes.saving(palette)

    await PICTURES.async_save(saving, call, save_palettes)


def without_gaps(light: ViewLight, picture: Picture) -> Look:
    """Return a picture's look for sharing, with unused groups like a neighbour."""
    look = light.coordinator.library.current_look(picture.look)
    unused = light.coordinator.data.views[picture.view_key].shape.unused
    if len(unused) != len(look.rows) or unused.all():
        return look
    used = np.flatnonzero(~unused)
    before = used.searchsorted(np.arange(len(unused)), side="right") - 1
    return replace(look, rows=look.rows[used.take(before, mode="clip")])


async def _async_get(lights: Sequence[ViewLight], call: ServiceCall) -> ServiceResponse:
    answers: dict[str, Any] = {}
    for light, picture in PICTURES.find(lights, call):
        data = await async_compute(
            call.hass,
            write_picture,
            without_gaps(light, picture),
            picture.view_key,
            view_names(light),
            light.coordinator.geometry.channels,
        )
        answers[light.entity_id] = {ATTR_NAME: picture.name, ATTR_DATA: data}
    return answers


ACTIONS: Final = (
    Action("save_picture", (ATTR_NAME, ATTR_DATA), _async_save),
    Action("delete_picture", (ATTR_NAME,), PICTURES.async_delete, outermost_only=False),
    Action(
        "get_picture",
        (ATTR_NAME,),
        _async_get,
        SupportsResponse.ONLY,
        outermost_only=False,
    ),
)
