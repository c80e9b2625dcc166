"""Any chain and any request, for the properties that need no Home Assistant."""

from functools import partial

from hypothesis import strategies as st
import numpy as np

from custom_components.pixel_chain.engine.chain import commands
from custom_components.pixel_chain.engine.chain.geometry import Geometry, Layout
from custom_components.pixel_chain.engine.chain.shape import Shape
from custom_components.pixel_chain.engine.chain.state import ChainState
from custom_components.pixel_chain.engine.chain.views import CHAIN
from custom_components.pixel_chain.engine.chips.models import CHIPS
from custom_components.pixel_chain.engine.effects import CATALOG
from custom_components.pixel_chain.engine.effects.palettes import PALETTES
from custom_components.pixel_chain.engine.render.player import Player
from custom_components.pixel_chain.parsing.colors import temperature_color
from custom_components.pixel_chain.settings import Options

SHORTEST = 6
SEGMENTS = {"left": Shape.line(0, 4), "right": Shape.line(2, SHORTEST, reverse=True)}

GEOMETRIES = st.builds(
    Geometry,
    st.sampled_from(list(CHIPS.values())),
    st.integers(SHORTEST, 40),
    st.sampled_from([Layout.COLOR, *Layout]),
)
BYTES = st.integers(0, 255) | st.sampled_from([0, 1, 255])
LEVELS = st.integers(1, 255) | st.sampled_from([1, 255])
COLORS = st.tuples(BYTES, BYTES, BYTES, BYTES)
KELVINS = st.integers(2000, 6500)
TONES = st.fixed_dictionaries(
    {
        "gamma": st.floats(1, 3),
        "white_balance": st.tuples(LEVELS, LEVELS, LEVELS),
        "white_temperature": st.integers(2000, 10_000),
    }
)

_VIEWS = st.sampled_from([CHAIN, *SEGMENTS])
_GROUPS = st.integers(0, SHORTEST - 1)
_EFFECTS = st.none() | st.sampled_from(list(CATALOG.for_lines))
_SECONDS = st.just(0.0) | st.floats(0, 5)


def at_temperature(command, kelvin):
    return command._replace(rgbw=temperature_color(kelvin), kelvin=kelvin)


_COMMANDS = st.builds(
    # Given the class itself, `builds` would make up its other fields too.
    partial(commands.Command),
    on=st.sampled_from([True, True, True, False]),
    brightness=st.none() | LEVELS,
    rgbw=st.none() | COLORS,
    effect=_EFFECTS,
    seconds=_SECONDS,
)
_COMMANDS |= st.builds(at_temperature, _COMMANDS, KELVINS)


def _paint(view, first, rgbw, *others):
    return commands.Paint(view, first + np.arange(len(rgbw)), rgbw, *others)


_PAINTS = st.lists(COLORS, min_size=1, max_size=4).map(lambda c: np.array(c, np.uint8))

REQUESTS = st.one_of(
    st.builds(commands.SetView, _VIEWS, _COMMANDS),
    st.builds(commands.SetLight, _GROUPS, _COMMANDS),
    st.builds(_paint, _VIEWS, _GROUPS, _PAINTS, st.none() | BYTES, _SECONDS),
    st.builds(
        commands.Tune,
        _VIEWS,
        st.fixed_dictionaries(
            {"speed": st.floats(10, 1000), "palette": st.sampled_from(list(PALETTES))}
        ),
    ),
    st.builds(
        commands.Notify,
        _VIEWS,
        _SECONDS,
        st.builds(
            partial(commands.Command),
            brightness=LEVELS,
            rgbw=st.none() | COLORS,
            effect=_EFFECTS,
        ),
    ),
    st.builds(commands.Flash, _VIEWS | _GROUPS, _SECONDS, st.none() | COLORS, LEVELS),
    st.builds(commands.Ruler, _VIEWS, _SECONDS),
)


def new_player(geometry, snapshot=None, **options):
    """Return a chain with two overlapping segments, as it is at start-up."""
    state = ChainState(geometry)
    state.shape_views(SEGMENTS, 0)
    if snapshot is not None:
        state.restore(snapshot, 0)
    return Player(
        state, Options.read(options, geometry.chip).for_rendering(geometry), 0
    )


def ask(player, *requests, now=0):
    batch = commands.Batch()
    for request in requests:
        batch.add(request)
    player.apply(batch, now)
