"""The actions that show a text or an image on a panel."""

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
from ..engine.effects.canvas import Plane
from ..engine.effects.displays import Image, Text
from ..engine.effects.displays.image import MAX_CELLS_A_CALL, Reel
from ..engine.effects.displays.text import MIN_ROWS
from ..light import ViewLight
from ..messages import InvalidInputError, Refusal
from ..parsing.colors import parse_color
from ..parsing.files import async_read_media, async_read_path
from ..parsing.images import Fit, read_image
from ..parsing.looks import ATTR_BACKGROUND, ATTR_COLOR, ATTR_SPEED, read_look
from ..parsing.text import check_glyphs, draw_text, read_text
from ..parsing.values import check_choice
from ..threads import async_compute
from .action import TARGET, Action, Fields, requesting
from .image_sources import note_source
from .notifications import (
    ATTR_DURATION,
    NOTIFICATION_FIELDS,
    covered_shape,
    notification,
    refuse_notification_fields,
)

ATTR_FIT: Final = "fit"
ATTR_FONT: Final = "font"
ATTR_MEDIA: Final = "media"
ATTR_PATH: Final = "path"
ATTR_TEXT: Final = "text"

_SHARED_FIELDS: Final = (ATTR_SPEED, ATTR_BRIGHTNESS, *NOTIFICATION_FIELDS)
_LOCKS: Final[HassKey[dict[str, asyncio.Lock]]] = HassKey(f"{DOMAIN}_decoding")

type Request = SetView | Notify


class _Refusal(Refusal):
    NOT_A_PANEL = auto()
    PANEL_TOO_LOW = auto()
    MEDIA_OR_PATH = auto()
    TEXT_NOT_SEEN = auto()
    TOO_MANY_PANELS = auto()


def one_at_a_time(hass: HomeAssistant, kind: str) -> asyncio.Lock:
    """Return the lock that bounds a decoder's memory, and keeps calls in order."""
    return hass.data.setdefault(_LOCKS, {}).setdefault(kind, asyncio.Lock())


def _panels(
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


def check_room(lights: Iterable[ViewLight], field: str, new: Collection[Reel]) -> None:
    """Refuse images that one of these lights' chains has no memory left for."""
    for coordinator in {light.coordinator for light in lights}:
        notified = (
            each.command.tuning and each.command.tuning.display
            for each in coordinator.player.notifications(coordinator.hass.loop.time())
        )
        held = [each.reel for each in notified if isinstance(each, Image) and each.reel]
        coordinator.library.check_room_for_images(field, [*held, *new])


def _filled(call: ServiceCall) -> dict[str, Any]:
    """Return the fields that a form or a blueprint did not leave empty."""
    return {key: each for key, each in call.data.items() if each not in (None, "", {})}


def _request(light: ViewLight, fields: Fields) -> Request:
    """Return the request, so far with nothing to display."""
    state = light.coordinator.data
    look = read_look(fields, state.geometry.channels, light.coordinator.library)
    if ATTR_DURATION in fields:
        brightness = look.brightness or own_brightness(state, light.view)
        notify = notification(light, replace(look, brightness=brightness), fields)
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


def _showing(request: Request, display: Text | Image) -> Request:
    tuning = replace(request.command.tuning or Tuning(), display=display)
    command = request.command._replace(effect=display.effect, tuning=tuning)
    return replace(request, command=command)


def _only_end(requests: Mapping[ViewLight, Request]) -> bool:
    return all(
        isinstance(each, Notify) and not each.seconds for each in requests.values()
    )


async def _async_send(requests: Mapping[ViewLight, Request], call: ServiceCall) -> None:
    await requesting(lambda light, _: requests[light])(list(requests), call)


@contextmanager
def _preparing(
    requests: Mapping[ViewLight, Request],
) -> Iterator[dict[ViewLight, SlowRequest]]:
    """Hold the requests' place in the order of commands while they are prepared."""
    with ExitStack() as stack:
        yield {
            light: stack.enter_context(light.coordinator.batches.preparing(request))
            for light, request in requests.items()
        }


def _check_running(slow: Mapping[ViewLight, SlowRequest]) -> None:
    for light, each in slow.items():
        light.coordinator.check_running(each.request.view_key)


async def _async_send_late(
    slow: Mapping[ViewLight, SlowRequest],
    displays: Mapping[ViewLight, Text | Image],
    call: ServiceCall,
) -> None:
    _check_running(slow)
    for light in slow:
        # A batch does not keep the order of its requests.
        light.coordinator.batches.apply_pending()
    target, now, waits = TARGET.get(), call.hass.loop.time(), []
    for light, each in slow.items():
        request = target.sparing(light, _showing(each.request, displays[light]))
        assert isinstance(request, SetView | Notify)
        running = light.coordinator.player.notifications(now)
        requests = each.finish(request, running, now)
        turn = light.coordinator.batches.join_late(each, requests, call.context)
        # Eager, as a turn can only be waited for before it has finished.
        waits.append(call.hass.async_create_task(turn.wait(), eager_start=True))
    await asyncio.gather(*waits)


def _cut_out(fields: dict[str, Any]) -> bool:
    """Turn black letters into holes in a light of the background's colour."""

    def is_black(field: str) -> bool:
        return not any(parse_color(field, fields[field], channels=3)[0])

    if ATTR_COLOR not in fields or not is_black(ATTR_COLOR):
        return False
    if ATTR_BACKGROUND not in fields or is_black(ATTR_BACKGROUND):
        raise InvalidInputError(_Refusal.TEXT_NOT_SEEN, ATTR_COLOR)
    fields[ATTR_COLOR] = fields.pop(ATTR_BACKGROUND)
    return True


async def _async_show_text(lights: Sequence[ViewLight], call: ServiceCall) -> None:
    hass, fields = call.hass, _filled(call)
    panels = _panels(lights, fields, MIN_ROWS)
    cut_out = _cut_out(fields)
    requests = {light: _request(light, fields) for light in panels}
    if _only_end(requests):
        await _async_send(requests, call)
        return
    text = Text(read_text(ATTR_TEXT, fields.get(ATTR_TEXT)), cut_out=cut_out)
    if ATTR_FONT not in fields:
        check_glyphs(ATTR_TEXT, text.text)
        await _async_send({k: _showing(requests[k], text) for k in panels}, call)
        return
    with _preparing(requests) as slow:
        async with one_at_a_time(hass, Text.effect):
            font = await async_read_path(hass, ATTR_FONT, fields[ATTR_FONT])
            drawn = await async_compute(
                hass, draw_text, font, text.text, panels.values()
            )
        texts = {k: replace(text, lettering=drawn[panels[k]]) for k in panels}
        await _async_send_late(slow, texts, call)


async def _async_decode(
    hass: HomeAssistant, fields: Fields, panels: Mapping[ViewLight, Plane]
) -> dict[ViewLight, Image]:
    fit = Fit(check_choice(ATTR_FIT, fields.get(ATTR_FIT, Fit.CONTAIN), list(Fit)))
    if (ATTR_MEDIA in fields) == (ATTR_PATH in fields):
        raise InvalidInputError(_Refusal.MEDIA_OR_PATH, ATTR_MEDIA)
    if ATTR_MEDIA in fields:
        file = await async_read_media(hass, ATTR_MEDIA, fields[ATTR_MEDIA])
    else:
        file = await async_read_path(hass, ATTR_PATH, fields[ATTR_PATH])
    reels: dict[tuple[int, int], Reel] = {}
    images = {}
    sizes = {(plane.width, plane.height) for plane in panels.values()}
    most_frames = MAX_CELLS_A_CALL // sum(map(math.prod, sizes))
    for light, plane in panels.items():
        if (size := (plane.width, plane.height)) not in reels:
            reels[size] = await async_compute(hass, read_image, file, size, fit)
            if len(reels[size].ends) > most_frames:
                raise file.refusal(_Refusal.TOO_MANY_PANELS, max=most_frames)
        images[light] = Image(file.name, reels[size].digest, reels[size])
        note_source(hass, images[light], {**fields, ATTR_FIT: fit})
    check_room(panels, file.field, reels.values())
    return images


async def _async_show_image(lights: Sequence[ViewLight], call: ServiceCall) -> None:
    fields = _filled(call)
    panels = _panels(lights, fields)
    requests = {light: _request(light, fields) for light in panels}
    if _only_end(requests):
        await _async_send(requests, call)
        return
    with _preparing(requests) as slow:
        async with one_at_a_time(call.hass, Image.effect):
            images = await _async_decode(call.hass, fields, panels)
            _check_running(slow)
            for light, image in images.items():
                # A notification is not stored.
                if isinstance(requests[light], SetView) and image.reel is not None:
                    kept = await light.coordinator.library.images.async_add(image.reel)
                    images[light] = replace(image, reel=kept)
            await _async_send_late(slow, images, call)
            for coordinator in {light.coordinator for light in panels}:
                await coordinator.library.async_prune_images()


ACTIONS: Final = (
    Action(
        "show_text",
        (ATTR_TEXT, ATTR_COLOR, ATTR_BACKGROUND, ATTR_FONT, *_SHARED_FIELDS),
        _async_show_text,
        outermost_only=False,
    ),
    Action(
        "show_image",
        (ATTR_MEDIA, ATTR_PATH, ATTR_FIT, *_SHARED_FIELDS),
        _async_show_image,
        outermost_only=False,
    ),
)
