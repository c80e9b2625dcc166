"""The glyphs of words that change: drawn off the event loop, and kept while shown."""

import asyncio
from collections import deque
from collections.abc import Callable
from pathlib import Path
from string import digits
from typing import Final, NamedTuple
from weakref import WeakValueDictionary

from homeassistant.core import HomeAssistant
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN, LOGGER
from ..engine.effects.displays.font import lacking
from ..engine.effects.displays.lettering import Glyphs, is_shaped
from ..engine.effects.inputs import Unknown
from ..messages import InvalidInputError
from ..parsing.files import async_read_path
from ..parsing.text import font_lock, glyphs_of
from ..storage.fonts import SIGNAL_FONTS, home_fonts
from ..threads import async_compute

# What words read as until their glyphs arrive. A watcher keeps the words before.
DRAWING: Final = Unknown()

# Beside those that are shown, for a state or a playlist's page that comes again.
_MOST_RECENT: Final = 32
_MOST_INCOMPLETE: Final = 1000
_CACHE: Final[HassKey[_GlyphCache]] = HassKey(f"{DOMAIN}_glyphs")


def glyphs_for(hass: HomeAssistant, words: str, font: str | None) -> Glyphs | None:
    """Return the glyphs for some words, or None until `SIGNAL_FONTS` brings them.

    `font` is the path of a font that comes before the built-in one. If characters are
    missing, ask again without them.
    """
    words = words.replace("\n", " ")
    lacked = lacking(words)
    others = home_fonts(hass).files_for(sorted(lacked))
    if not font and (not others or len(others) < len(lacked)):
        return Glyphs((), tuple(each for each in lacked if each not in others))
    if _CACHE not in hass.data:
        hass.data[_CACHE] = _GlyphCache(hass)
    return hass.data[_CACHE].get(_Request(_sample(words), font, tuple(others.items())))


async def async_when_drawn(hass: HomeAssistant, is_drawn: Callable[[], bool]) -> None:
    """Wait until a test passes that fails only while `glyphs_for` gives None."""
    while not is_drawn():
        task = hass.data[_CACHE].task
        assert task is not None
        await asyncio.shield(task)


def _sample(words: str) -> str:
    """Return what must be drawn for these words, and for the same with other digits."""
    pieces = set(digits)
    for word in words.split():
        pieces.update([word] if is_shaped(word) else word)
    return " ".join(sorted(pieces))


class _Request(NamedTuple):
    sample: str
    font: str | None
    # The home's font for each character that needs one.
    others: tuple[tuple[str, Path], ...]


class _GlyphCache:
    """Draws one sample at a time. Words that still wait then ask again."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._glyphs = WeakValueDictionary[_Request, Glyphs]()
        self._recent = deque[Glyphs](maxlen=_MOST_RECENT)
        # No reading holds these, and they are small.
        self._incomplete = deque[Glyphs](maxlen=_MOST_INCOMPLETE)
        self.task: asyncio.Task[None] | None = None

    def get(self, request: _Request) -> Glyphs | None:
        if (glyphs := self._glyphs.get(request)) is None and self.task is None:
            work = self._async_add(request)
            self.task = self._hass.async_create_task(work, eager_start=False)
        return glyphs

    async def _async_add(self, request: _Request) -> None:
        try:
            async with font_lock(self._hass):
                glyphs = await self._async_draw(request)
        finally:
            self.task = None
        if glyphs.missing or not glyphs.sizes:
            self._incomplete.append(glyphs := Glyphs((), glyphs.missing))
        else:
            self._recent.append(glyphs)
        self._glyphs[request] = glyphs
        async_dispatcher_send(self._hass, SIGNAL_FONTS)

    async def _async_draw(self, request: _Request) -> Glyphs:
        """Draw with the fonts that work, so that a lost file costs only its style."""
        hass, (sample, font, others) = self._hass, request
        try:
            file = await async_read_path(hass, "font", font) if font else None
            return await async_compute(hass, glyphs_of, sample, file, dict(others))
        except InvalidInputError as error:
            LOGGER.warning("Cannot draw a value or a clock in its font: %s", error)
        if font and others:
            return await self._async_draw(request._replace(font=None))
        return Glyphs((), tuple(lacking(sample)))
