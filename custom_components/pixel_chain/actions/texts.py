"""`show_text`, and what every action that writes words on a panel shares."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from enum import auto
from functools import partial
from typing import Any, Final

from homeassistant.core import HomeAssistant, ServiceCall

from .. import inputs
from ..engine.effects.canvas import Plane
from ..engine.effects.displays import Image, Text
from ..engine.effects.displays.banner import lay_out
from ..engine.effects.displays.text import MIN_ROWS
from ..engine.effects.inputs import WordsSource
from ..inputs.glyphs import DRAWING, async_when_drawn, glyphs_for
from ..light import ViewLight
from ..messages import InvalidInputError, Refusal
from ..parsing.colors import parse_color
from ..parsing.files import async_read_media, async_read_path
from ..parsing.images import Fit
from ..parsing.looks import ATTR_BACKGROUND, ATTR_COLOR
from ..parsing.text import (
    async_check_font,
    check_glyphs,
    draw_text,
    drawable,
    font_lock,
    home_files,
    read_text,
)
from ..parsing.text_style import (
    ATTR_ALIGN,
    ATTR_ICON,
    effect_named,
    is_media,
    names_image,
    read_align,
    read_icon,
)
from ..parsing.value_fields import ATTR_FONT, ATTR_LABEL
from ..threads import async_compute
from .action import Action, Fields
from .displays import (
    ATTR_FIT,
    ATTR_MEDIA,
    ATTR_PATH,
    DISPLAY_FIELDS,
    async_decode,
    async_send,
    async_send_images,
    async_send_late,
    filled,
    one_at_a_time,
    only_end,
    panels_among,
    preparing,
    request,
    showing,
)
from .image_sources import note_source
from .notifications import ATTR_REPEAT

ATTR_TEXT: Final = "text"

TEXT_FIELDS: Final = (
    ATTR_COLOR,
    ATTR_BACKGROUND,
    ATTR_ICON,
    ATTR_ALIGN,
    ATTR_FONT,
    *DISPLAY_FIELDS,
)


class _Refusal(Refusal):
    TEXT_NOT_SEEN = auto()


def _take_style(fields: dict[str, Any]) -> dict[str, Any]:
    """Return a `Text`'s style but for an image, and leave the light's colours."""

    def is_black(field: str) -> bool:
        return not any(parse_color(field, fields[field], channels=3)[0])

    if backdrop := effect_named(ATTR_BACKGROUND, fields.get(ATTR_BACKGROUND)):
        del fields[ATTR_BACKGROUND]
    # Black letters are holes in the background.
    cut_out = ATTR_COLOR in fields and is_black(ATTR_COLOR)
    if cut_out and backdrop:
        del fields[ATTR_COLOR]
    elif cut_out:
        if ATTR_BACKGROUND not in fields or is_black(ATTR_BACKGROUND):
            raise InvalidInputError(_Refusal.TEXT_NOT_SEEN, ATTR_COLOR)
        fields[ATTR_COLOR] = fields.pop(ATTR_BACKGROUND)
    icon = fields.get(ATTR_ICON)
    return {
        "cut_out": cut_out,
        "backdrop": backdrop,
        "icon": None if names_image(icon) else read_icon(ATTR_ICON, icon),
        "align": read_align(ATTR_ALIGN, fields.get(ATTR_ALIGN)),
        "counted": ATTR_REPEAT in fields,
    }


async def _async_icons(
    hass: HomeAssistant, value: Any, panels: Mapping[ViewLight, Plane]
) -> dict[ViewLight, Image]:
    """Read an image, at the size of each panel's icon."""
    key, read = (
        (ATTR_MEDIA, async_read_media)
        if is_media(value)
        else (ATTR_PATH, async_read_path)
    )
    sizes = {
        light: lay_out(plane.width, plane.height, has_icon=True).icon[2:]
        for light, plane in panels.items()
    }
    file = await read(hass, ATTR_ICON, value)
    icons = await async_decode(hass, file, sizes, Fit.CONTAIN)
    for icon in icons.values():
        note_source(hass, icon, {key: value, ATTR_FIT: Fit.CONTAIN})
    return icons


def _is_drawn(hass: HomeAssistant, text: Text) -> bool:
    """Return whether words that change have their glyphs, and check their label."""
    [source] = text.sources
    if isinstance(source, WordsSource) and source.label:
        if (glyphs := glyphs_for(hass, source.label, source.font)) is None:
            return False
        drawable(ATTR_LABEL, source.label, glyphs.missing)
    return inputs.read(hass, source).reading is not DRAWING


async def _async_lettered(
    hass: HomeAssistant,
    path: Any,
    texts: Mapping[ViewLight, Text],
    panels: Mapping[ViewLight, Plane],
) -> dict[ViewLight, Text]:
    """Draw texts that differ only in their icon, in a path's and the home's fonts."""
    text = next(iter(texts.values()))
    if text.sources:
        if path is not None:
            await async_check_font(hass, ATTR_FONT, path)
        await async_when_drawn(hass, partial(_is_drawn, hass, text))
        return dict(texts)
    async with font_lock(hass):
        file = None if path is None else await async_read_path(hass, ATTR_FONT, path)
        others = home_files(hass, text.text)
        drawn = await async_compute(
            hass, draw_text, text, panels.values(), file, others
        )
    return {k: replace(drawn[panels[k]], icon=each.icon) for k, each in texts.items()}


async def async_show_words(
    lights: Sequence[ViewLight],
    call: ServiceCall,
    read: Callable[[Fields], Text] | None = None,
) -> None:
    """Show the field `text`, or what `read` returns, styled by the `TEXT_FIELDS`."""
    hass, fields = call.hass, filled(call)
    panels = panels_among(lights, fields, MIN_ROWS)
    style = _take_style(fields)
    requests = {light: request(light, fields) for light in panels}
    if only_end(requests):
        await async_send(requests, call)
        return
    words = read(fields) if read else None
    text = replace(words or Text(read_text(ATTR_TEXT, fields.get(ATTR_TEXT))), **style)
    font = fields.get(ATTR_FONT)
    lettered = font is not None or (
        not _is_drawn(hass, text) if words else bool(home_files(hass, text.text))
    )
    if not words and not lettered:
        text = replace(text, text=check_glyphs(ATTR_TEXT, text.text))
    has_image = names_image(fields.get(ATTR_ICON))
    if not has_image and not lettered:
        shown = {k: showing(k, requests[k], text, fields) for k in panels}
        await async_send(shown, call)
        return
    texts = dict.fromkeys(panels, text)
    with preparing(requests) as slow:
        if has_image:
            async with one_at_a_time(hass, Image.effect):
                icons = await _async_icons(hass, fields[ATTR_ICON], panels)
                texts = {k: replace(text, icon=icons[k]) for k in panels}
                if lettered:
                    texts = await _async_lettered(hass, font, texts, panels)
                await async_send_images(slow, texts, call)
        else:
            texts = await _async_lettered(hass, font, texts, panels)
            await async_send_late(slow, texts, call)


ACTIONS: Final = (
    Action(
        "show_text", (ATTR_TEXT, *TEXT_FIELDS), async_show_words, outermost_only=False
    ),
)
