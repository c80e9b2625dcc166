"""What the actions that show a display share, and `show_image`."""

import asyncio
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from enum import auto
import math
from typing import Any, Final

from homeassistant.components.light import ATTR_BRIGHTNESS
from homeassistant.core import HomeAssistant, ServiceCall
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..engine.chain.commands import Command, Notify, SetView
from ..engine.chain.lights import white
from ..engine.chain.rules.views import own_brightness
from ..engine.chain.slow import SlowRequest
from ..engine.chain.tuning import Tuning
from ..engine.effects import CATALOG
from ..engine.effects.canvas import Plane
from ..engine.effects.displays import Display, Image
from ..engine.effects.displays.image import MAX_CELLS_A_CALL, Reel
from ..engine.effects.displays.text import image_of, with_image
from ..light import ViewLight
from ..messages import InvalidInputError, Refusal
from ..parsing.files import NamedFile, async_read_media, async_read_path
from ..parsing.images import Fit, read_image
from ..parsing.looks import ATTR_SPEED, read_look
from ..parsing.values import check_choice
from ..threads import async_compute
from .action import TARGET, Action, Fields, requesting
from .image_sources import note_source
from .notifications import (
    ATTR_DURATION,
    ATTR_REPEAT,
    NOTIFICATION_FIELDS,
    covered_shape,
    notification,
    read_passes,
    refuse_notification_fields,
)

ATTR_FIT: Final = "fit"
ATTR_MEDIA: Final = "media"
ATTR_PATH: Final = "path"

DISPLAY_FIELDS: Final = (ATTR_SPEED, ATTR_BRIGHTNESS, ATTR_REPEAT, *NOTIFICATION_FIELDS)
_LOCKS: Final[HassKey[dict[str, asyncio.Lock]]] = HassKey(f"{DOMAIN}_decoding")

type Request = SetView | Notify


class _Refusal(Refusal):
    NOT_A_PANEL = auto()
    PANEL_TOO_LOW = auto()
    MEDIA_OR_PATH = auto()
    TOO_MANY_PANELS = auto()


def one_at_a_time(hass: HomeAssistant, kind: str) -> asyncio.Lock:
    """Return the lock that bounds a decoder's memory, and keeps calls in order."""
    return hass.data.setdefault(_LOCKS, {}).setdefault(kind, asyncio.Lock())


def panels_among(
    lights: Sequence[ViewLight], fields: Fields, rows: int = 1
) -> dict[ViewLight, Plane]:
    """Return the targeted panels. Refuse other lights, but skip an area's lines."""
    panels = {
        each: plane for each in lights if (plane := covered_shape(each, fields).plane)
    }
    target = TARGET.get()
    for light in lights:
        if light not in panels:
            if not panels or light.entity_id in target.reach.referenced:
                raise InvalidInputError(
                    _Refusal.NOT_A_PANEL, "target", light=light.entity_id
                )
        elif panels[light].height < rows:
            raise InvalidInputError(
                _Refusal.PANEL_TOO_LOW, "target", light=light.entity_id, min=rows
            )
    return {
        light: plane
        for light, plane in panels.items()
        if not target.skips(light)
        or not any(_lies_inside(light, other) for other in panels)
    }


def _lies_inside(light: ViewLight, other: ViewLight) -> bool:
    return (
        light.coordinator is other.coordinator
        and light.view.shape.size < other.view.shape.size
        and bool(other.view.shape.holds(light.view.lights).all())
    )


def reels_of(displays: Iterable[Display | None]) -> list[Reel]:
    """Return the frames of these displays' images."""
    images = map(image_of, displays)
    return [each.reel for each in images if each and each.reel]


def check_room(lights: Iterable[ViewLight], field: str, new: Collection[Reel]) -> None:
    """Refuse images that one of these lights' chains has no memory left for."""
    for coordinator in {light.coordinator for light in lights}:
        notified = (
            each.command.tuning
            for each in coordinator.player.notifications(coordinator.hass.loop.time())
        )
        held = reels_of(each.display for each in notified if each)
        coordinator.library.check_room_for_images(field, [*held, *new])


def filled(call: ServiceCall) -> dict[str, Any]:
    """Return the fields that a form or a blueprint did not leave empty."""
    return {key: each for key, each in call.data.items() if each not in (None, "", {})}


def request(light: ViewLight, fields: Fields, seconds: float | None = None) -> Request:
    """Return the request, so far with nothing to display.

    With `seconds`, it is a notification even if the fields give it no end.
    """
    state = light.coordinator.data
    look = read_look(fields, state.geometry.channels, light.coordinator.library)
    if read_passes(fields) or ATTR_DURATION in fields or seconds:
        brightness = look.brightness or own_brightness(state, light.view)
        notify = notification(
            light, replace(look, brightness=brightness), fields, seconds or math.inf
        )
        return replace(notify, command=notify.command._replace(tuning=look.tuning()))
    refuse_notification_fields(fields)
    command = Command(
        brightness=look.brightness,
        rgbw=look.rgbw or white(state.geometry.channels),
        kelvin=look.kelvin,
        seconds=light.fade_seconds(fields),
        tuning=look.tuning(),
    )
    return SetView(light.view.key, command)


def showing(
    light: ViewLight, bare: Request, display: Display, fields: Fields
) -> Request:
    """Return a request with its display, and the time that its `repeat` takes."""
    tuning = replace(bare.command.tuning or Tuning(), display=display)
    command = bare.command._replace(effect=display.effect, tuning=tuning)
    if isinstance(bare, SetView) or (passes := read_passes(fields)) is None:
        return replace(bare, command=command)
    view = replace(light.view, shape=covered_shape(light, fields))
    canvas, _ = view.canvas(CATALOG[display.effect], tuning)
    seconds = display.seconds_for(canvas, passes, tuning.rate)
    return replace(bare, command=command, seconds=seconds)


def only_end(requests: Mapping[ViewLight, Request]) -> bool:
    """Return whether the requests only end notifications."""
    return all(
        isinstance(each, Notify) and not each.seconds for each in requests.values()
    )


async def async_send(requests: Mapping[ViewLight, Request], call: ServiceCall) -> None:
    """Send requests that took no time to prepare."""
    await requesting(lambda light, _: requests[light])(list(requests), call)


@contextmanager
def preparing(
    requests: Mapping[ViewLight, Request],
) -> Iterator[dict[ViewLight, SlowRequest]]:
    """Hold the requests' place in the order of commands while they are prepared."""
    with ExitStack() as stack:
        yield {
            light: stack.enter_context(light.coordinator.batches.preparing(each))
            for light, each in requests.items()
        }


def _check_running(slow: Mapping[ViewLight, SlowRequest]) -> None:
    for light, each in slow.items():
        light.coordinator.check_running(each.request.view_key)


async def async_send_late(
    slow: Mapping[ViewLight, SlowRequest],
    displays: Mapping[ViewLight, Display],
    call: ServiceCall,
) -> None:
    """Send the requests of `preparing`, with their displays."""
    _check_running(slow)
    for light in slow:
        # A batch does not keep the order of its requests.
        light.coordinator.batches.apply_pending()
    target, now, waits = TARGET.get(), call.hass.loop.time(), []
    for light, each in slow.items():
        shown = showing(light, each.request, displays[light], filled(call))
        spared = target.sparing(light, shown)
        assert isinstance(spared, SetView | Notify)
        running = light.coordinator.player.notifications(now)
        requests = each.finish(spared, running, now)
        turn = light.coordinator.batches.join_late(each, requests, call.context)
        # Eager, as a turn can only be waited for before it has finished.
        waits.append(call.hass.async_create_task(turn.wait(), eager_start=True))
    await asyncio.gather(*waits)


async def async_decode(
    hass: HomeAssistant,
    file: NamedFile,
    sizes: Mapping[ViewLight, tuple[int, int]],
    fit: Fit,
) -> dict[ViewLight, Image]:
    """Return an image at each light's width and height. Hold the images' lock."""
    reels: dict[tuple[int, int], Reel] = {}
    most_frames = MAX_CELLS_A_CALL // sum(map(math.prod, set(sizes.values())))
    for size in dict.fromkeys(sizes.values()):
        reels[size] = await async_compute(hass, read_image, file, size, fit)
        if len(reels[size].ends) > most_frames:
            raise file.refusal(_Refusal.TOO_MANY_PANELS, max=most_frames)
    check_room(sizes, file.field, reels.values())
    return {k: Image(file.name, reels[e].digest, reels[e]) for k, e in sizes.items()}


async def async_send_images(
    slow: Mapping[ViewLight, SlowRequest],
    displays: Mapping[ViewLight, Display],
    call: ServiceCall,
) -> None:
    """Store the images of displays that stay, and send them. Hold the images' lock."""
    _check_running(slow)
    stored = dict(displays)
    for light, display in displays.items():
        image = image_of(display)
        if isinstance(slow[light].request, SetView) and image and image.reel:
            kept = await light.coordinator.library.images.async_add(image.reel)
            stored[light] = with_image(display, replace(image, reel=kept))
    await async_send_late(slow, stored, call)
    for coordinator in {light.coordinator for light in slow}:
        await coordinator.library.async_prune_images()


async def _async_show_image(lights: Sequence[ViewLight], call: ServiceCall) -> None:
    hass, fields = call.hass, filled(call)
    panels = panels_among(lights, fields)
    requests = {light: request(light, fields) for light in panels}
    if only_end(requests):
        await async_send(requests, call)
        return
    fit = Fit(check_choice(ATTR_FIT, fields.get(ATTR_FIT, Fit.CONTAIN), list(Fit)))
    if (ATTR_MEDIA in fields) == (ATTR_PATH in fields):
        raise InvalidInputError(_Refusal.MEDIA_OR_PATH, ATTR_MEDIA)
    sizes = {light: (plane.width, plane.height) for light, plane in panels.items()}
    with preparing(requests) as slow:
        async with one_at_a_time(hass, Image.effect):
            if ATTR_MEDIA in fields:
                file = await async_read_media(hass, ATTR_MEDIA, fields[ATTR_MEDIA])
            else:
                file = await async_read_path(hass, ATTR_PATH, fields[ATTR_PATH])
            images = await async_decode(hass, file, sizes, fit)
            for image in images.values():
                note_source(hass, image, {**fields, ATTR_FIT: fit})
            await async_send_images(slow, images, call)


ACTIONS: Final = (
    Action(
        "show_image",
        (ATTR_MEDIA, ATTR_PATH, ATTR_FIT, *DISPLAY_FIELDS),
        _async_show_image,
        outermost_only=False,
    ),
)
