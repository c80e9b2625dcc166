"""Draws formulas for a browser: the one being typed, the home's and the examples."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, Final

from homeassistant.auth.models import User
from homeassistant.auth.permissions.const import POLICY_CONTROL, POLICY_READ
from homeassistant.components import websocket_api
from homeassistant.const import ATTR_ENTITY_ID, ATTR_NAME
from homeassistant.core import HomeAssistant
from homeassistant.helpers import config_validation as cv
from homeassistant.util.yaml import parse_yaml
import numpy as np
from PIL import Image
import voluptuous as vol

from ..actions.displays import one_at_a_time
from ..const import CONF_SPREAD, DOMAIN
from ..engine import formulas
from ..engine.chain.formulas import MAX_FORMULAS
from ..engine.chain.maps import Spread
from ..engine.chain.shape import Shape
from ..engine.chain.views import CHAIN, View
from ..engine.effects import CATALOG
from ..engine.effects.inputs import UNKNOWN, EntitySource, Number, Reading, Source
from ..engine.formulas.display import Formula
from ..inputs import read
from ..messages import InvalidInputError
from ..parsing.formulas import read_formula
from ..threads import async_compute
from .catalog import data_url, draw_frames, draw_thumbnail, panel_shape, thumbnail_shape
from .description import may
from .painting import light_for
from .refusals import send_refusal

type _Message = dict[str, Any]
type _Readings = tuple[tuple[Source, Reading], ...]

_FORMULA: Final = "formula"
_EXAMPLES: Final = Path(formulas.__file__).with_name("examples.yaml")
_EFFECT: Final = CATALOG[Formula.effect]
# A preview's line is as long as its panel is wide, so that one image holds both.
_COLUMNS: Final = 40
_ROWS: Final = 20
_SHAPES: Final = (panel_shape(Spread.AUTO, _COLUMNS, _ROWS), Shape.line(0, _COLUMNS))
_SECONDS: Final = 1.2
_FRAMES: Final = 30
_LATEST_START: Final = 1e9


def _read(hass: HomeAssistant, user: User, sources: Iterable[Source]) -> _Readings:
    """Read the sources. One that the user may not read is as if it had no value."""
    return tuple(
        (each, UNKNOWN)
        if isinstance(each, EntitySource) and not may(user, POLICY_READ, each.entity_id)
        else (each, read(hass, each).reading)
        for each in sources
    )


def _view(shape: Shape, text: str, readings: _Readings, moment: float = 0) -> View:
    view = View(CHAIN, 0, shape, 0)
    view.tuning = replace(view.tuning, display=Formula(text))
    view.inputs.readings, view.inputs.moment = dict(readings), moment
    return view


def _film(text: str, readings: _Readings, moment: float, start: float) -> str:
    """Return a PNG of frames one below another: the panel's rows, then the line."""
    times = np.linspace(start, start + _SECONDS, _FRAMES, endpoint=False).tolist()
    views = (_view(shape, text, readings, moment) for shape in _SHAPES)
    frames = np.hstack([draw_frames(view, _EFFECT, times) for view in views])
    return data_url(Image.fromarray(frames.reshape(-1, _COLUMNS, 3)))


@lru_cache(maxsize=2 * MAX_FORMULAS)
def _tile(text: str, readings: _Readings, spread: Spread | None) -> dict[str, Any]:
    """Return a formula's text, with what the catalog says of an effect."""
    formula = Formula(text)
    since = max((e.since for _, e in readings if isinstance(e, Number)), default=0)
    return {
        **draw_thumbnail(
            _view(thumbnail_shape(spread), text, readings, since), _EFFECT
        ),
        _FORMULA: text,
        "category": _FORMULA,
        "takes_color": formula.program.is_level,
        "takes_palette": formula.takes_palette,
        "takes_size": formula.program.uses_size,
        "takes_speed": formula.program.moves,
    }


async def _async_tile(
    hass: HomeAssistant, user: User, text: str, spread: Spread | None
) -> dict[str, Any]:
    program = await async_compute(hass, read_formula, _FORMULA, text)
    readings = _read(hass, user, program.sources)
    return await async_compute(hass, _tile, text, readings, spread)


@cache
def _load_examples() -> Any:
    return parse_yaml(_EXAMPLES.read_text(encoding="utf-8"))


@websocket_api.websocket_command(
    {
        vol.Required("type"): f"{DOMAIN}/formulas/draw",
        vol.Required(_FORMULA): str,
        vol.Required("start"): vol.All(vol.Coerce(float), vol.Range(0, _LATEST_START)),
    }
)
@websocket_api.async_response
async def _draw(
    hass: HomeAssistant, connection: websocket_api.ActiveConnection, msg: _Message
) -> None:
    """Answer with a short film of a formula from the time `start`, or its error."""
    text, start = msg[_FORMULA], msg["start"]
    async with one_at_a_time(hass, "formula"):
        try:
            program = await async_compute(hass, read_formula, _FORMULA, text)
        except InvalidInputError as error:
            send_refusal(connection, msg["id"], error)
            return
        readings = _read(hass, connection.user, program.sources)
        film = await async_compute(hass, _film, text, readings, hass.loop.time(), start)
    without_value = {
        source.entity_id
        for source, reading in readings
        if isinstance(source, EntitySource) and not isinstance(reading, Number)
    }
    answer = {"picture": film, "frames": _FRAMES, "start": start, "seconds": _SECONDS}
    connection.send_result(msg["id"], answer | {"without_value": sorted(without_value)})


@websocket_api.websocket_command(
    {
        vol.Required("type"): f"{DOMAIN}/formulas/saved",
        vol.Required(ATTR_ENTITY_ID): cv.entity_id,
        vol.Optional(CONF_SPREAD): vol.Coerce(Spread),
    }
)
@websocket_api.async_response
async def _saved(
    hass: HomeAssistant, connection: websocket_api.ActiveConnection, msg: _Message
) -> None:
    """Answer with the home's formulas, to a user who may control the light."""
    if (light := light_for(hass, connection, msg, POLICY_CONTROL)) is None:
        return
    user, spread = connection.user, msg.get(CONF_SPREAD)
    tiles = [
        {ATTR_NAME: each.name, **await _async_tile(hass, user, each.text, spread)}
        for each in light.coordinator.library.home.formulas
    ]
    connection.send_result(msg["id"], tiles)


@websocket_api.websocket_command({vol.Required("type"): f"{DOMAIN}/formulas/examples"})
@websocket_api.async_response
async def _examples(
    hass: HomeAssistant, connection: websocket_api.ActiveConnection, msg: _Message
) -> None:
    """Answer with the examples, each with its name by language."""
    tiles = [
        each | await _async_tile(hass, connection.user, each[_FORMULA], Spread.AUTO)
        for each in await async_compute(hass, _load_examples)
    ]
    connection.send_result(msg["id"], tiles)


COMMANDS: Final = (_draw, _saved, _examples)
