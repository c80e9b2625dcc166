"""A thumbnail of each effect, and the settings that it honours."""

from asyncio import Future, shield
from base64 import b64encode
from dataclasses import replace
from io import BytesIO
from typing import Any, Final

from homeassistant.core import HomeAssistant
from homeassistant.util.hass_dict import HassKey
import numpy as np
from numpy.typing import NDArray
from PIL import Image

from ..const import DOMAIN
from ..engine.chain.maps import Grid, Spread
from ..engine.chain.shape import Shape
from ..engine.chain.views import CHAIN, View
from ..engine.effects import CATALOG, Effect
from ..threads import async_compute

type Thumbnails = dict[str, dict[str, Any]]

_CATALOGS: Final[HassKey[dict[Spread | None, Future[Thumbnails]]]] = HassKey(
    f"{DOMAIN}_catalogs"
)
_LINE: Final = Shape.line(0, 32)
_LINE_MOMENTS: Final = 64
_PANEL_WIDTH: Final = 24
_PANEL_HEIGHT: Final = 14
_PANEL_MOMENTS: Final = 48
# Keeps a panel's thumbnails small enough for a phone's connection.
_PANEL_COLORS: Final = 64
# The card plays a thumbnail in this time, so an endless effect keeps its own pace.
_SECONDS: Final = 4.0
_TRIAL_MOMENTS: Final = 12
_TRIAL_COLORS: Final = ((255, 0, 0), (0, 255, 0), (0, 0, 255))


async def async_get_catalog(hass: HomeAssistant, spread: Spread | None) -> Thumbnails:
    """Return the effects by name, as on a panel with this spread, or else on a line.

    They are drawn once, outside the event loop.
    """
    catalogs = hass.data.setdefault(_CATALOGS, {})
    if spread not in catalogs:
        drawing = _async_draw_catalog(hass, spread)
        catalogs[spread] = hass.async_create_background_task(
            drawing, "effect thumbnails"
        )
    return await shield(catalogs[spread])


async def _async_draw_catalog(hass: HomeAssistant, spread: Spread | None) -> Thumbnails:
    view = View(CHAIN, 0, thumbnail_shape(spread), 0)
    return {
        name: {
            # A job for each, or a shutdown would have to wait for them all.
            **await async_compute(hass, draw_thumbnail, view, effect),
            **await async_compute(hass, _directions, view, effect),
            "category": effect.category,
            "takes_color": effect.takes_color,
            "takes_palette": effect.takes_palette,
            "takes_background": effect.sparse,
            "takes_size": effect.sized,
            "takes_speed": effect.takes_speed,
            "one_shot": bool(effect.seconds),
        }
        for name, effect in CATALOG.for_panels.items()
    }


def thumbnail_shape(spread: Spread | None) -> Shape:
    """Return the panel with this spread that thumbnails show, or else their line."""
    return _LINE if spread is None else panel_shape(spread, _PANEL_WIDTH, _PANEL_HEIGHT)


def panel_shape(spread: Spread, width: int, height: int) -> Shape:
    """Return a panel whose lights are in reading order."""
    places = Grid(columns=width).place(width * height)
    return Shape(np.arange(width * height), places=places, spread=spread)


def draw_thumbnail(view: View, effect: Effect) -> dict[str, Any]:
    """Draw an effect on a view that has a `thumbnail_shape`."""
    return (_on_line if view.shape.plane is None else _on_panel)(view, effect)


def _directions(view: View, effect: Effect) -> dict[str, bool]:
    """Return whether `reverse` and `mirror` show: not where all lights are alike."""
    tunings = (view.tuning, replace(view.tuning, colors=_TRIAL_COLORS))
    times = np.linspace(0, effect.seconds or _SECONDS, _TRIAL_MOMENTS).tolist()
    frames = (view.draw(effect, time, each) for each in tunings for time in times)
    varies = any(np.ptp(frame, axis=1).any() for frame in frames)
    return {"takes_reverse": varies, "takes_mirror": varies}


def _on_line(view: View, effect: Effect) -> dict[str, Any]:
    """Draw a thumbnail with a column for each group, and time running down."""
    return {"picture": data_url(Image.fromarray(_film(view, effect, _LINE_MOMENTS)))}


def _on_panel(view: View, effect: Effect) -> dict[str, Any]:
    """Draw a thumbnail of frames one below another. The first is also its still."""
    frames = _film(view, effect, _PANEL_MOMENTS)
    # Contrast counts most. Where there is none, as in a blink, brightness decides.
    clearest = int((frames.std(axis=1) + frames.mean(axis=1) / 10).sum(axis=1).argmax())
    rows = np.roll(frames, -clearest, axis=0).reshape(-1, _PANEL_WIDTH, 3)
    image = Image.fromarray(rows).quantize(_PANEL_COLORS, Image.Quantize.MAXCOVERAGE)
    return {"picture": data_url(image), "frames": _PANEL_MOMENTS}


def _film(view: View, effect: Effect, moments: int) -> NDArray[np.uint8]:
    times = np.linspace(0, effect.seconds or _SECONDS, moments, endpoint=False)
    return draw_frames(view, effect, times.tolist())


def draw_frames(view: View, effect: Effect, times: list[float]) -> NDArray[np.uint8]:
    """Return red, green and blue for each time and light."""
    frames = [view.draw(effect, time, view.tuning).T for time in times]
    return np.rint(np.array(frames) * 255).astype(np.uint8)


def data_url(image: Image.Image) -> str:
    """Return an image as the address of a PNG."""
    png = BytesIO()
    image.save(png, "PNG")
    return f"data:image/png;base64,{b64encode(png.getvalue()).decode()}"
