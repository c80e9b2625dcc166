"""Stored state and pictures come back whole, and damage is refused or harmless."""

import base64
from contextlib import suppress
from dataclasses import replace
from functools import partial
import json
import struct
import zlib

from homeassistant.helpers.json import json_bytes
from homeassistant.util.json import json_loads
from hypothesis import given, strategies as st
import pytest

from custom_components.pixel_chain.engine.chain.commands import (
    Command,
    Recall,
    SetLight,
    SetView,
)
from custom_components.pixel_chain.engine.chain.geometry import Geometry, Layout
from custom_components.pixel_chain.engine.chain.library import Library
from custom_components.pixel_chain.engine.chain.lights import row_bytes
from custom_components.pixel_chain.engine.chain.losses import ODD_DATA, Item, Losses
from custom_components.pixel_chain.engine.chain.pictures import Picture
from custom_components.pixel_chain.engine.chain.stored import pack_look, unpack_look
from custom_components.pixel_chain.engine.chain.titles import Playing
from custom_components.pixel_chain.engine.chain.tuning import Tuning
from custom_components.pixel_chain.engine.chips.models import CHIPS
from tests.properties import chains
from tests.properties.runs import examples

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")

HISTORIES = st.lists(chains.REQUESTS, max_size=8)
GEOMETRIES = [
    Geometry(CHIPS["tm1824"], chains.SHORTEST, Layout.COLOR),
    Geometry(CHIPS["tm1926d"], chains.SHORTEST + 3, Layout.COLOR),
    Geometry(CHIPS["tm1913"], chains.SHORTEST, Layout.GANGED),
]
KEYS = ["count", "effects", "owners", "tunings", "columns", "pictures", "view", "look"]
TUNING = Tuning(palette="Mine", colors=((255, 0, 0),), background=(0, 0, 9))
ODDITIES = [None, True, 0, -1, 1.5, 10**400, float("nan"), "", "chain", [], [[]], {}]
ANY_JSON = st.recursive(
    st.sampled_from(ODDITIES) | st.integers() | st.floats() | st.text(max_size=8),
    lambda inner: (
        st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(KEYS), inner)
    ),
    max_leaves=8,
)


def recalling(library, picture):
    look = library.current_look(picture.look)
    return Command(recall=Recall(look, picture.view_key, restarts=True))


def through_a_file(packed):
    return json_loads(json_bytes(packed))


def played(geometry, history):
    player = chains.new_player(geometry)
    for request in history:
        chains.ask(player, request)
    return player.state


def good_snapshot():
    state = played(
        GEOMETRIES[0],
        [
            SetView("left", chains.at_temperature(Command(brightness=9), 2700)),
            SetView(
                "right",
                Command(effect="rainbow", tuning=TUNING, title=Playing("All", 1)),
            ),
            SetLight(5, Command(on=False)),
        ],
    )
    return pack_look(state.look_of(state.chain))


def good_pictures():
    times = {"seconds": 5, "transition": 1, "shuffle": False}
    return {
        "pictures": [{"view": "left", "name": "Flag", "look": good_snapshot()}],
        "palettes": [{"name": "Mine", "colors": ["#00ff00"]}],
        "playlists": [{"view": "left", "name": "All", "entries": ["fire"], **times}],
    }


def check_usable(player):
    """Check that it draws, reports values in range, obeys, and can be saved."""
    state = player.state
    for command in None, Command(brightness=7), Command(), Command(effect="comet"):
        if command is not None:
            chains.ask(player, SetView("right", command), SetLight(0, command))
        frame = player.frame(0.5)
        size = len(state.geometry.chip.channels)
        for index in range(state.geometry.lights):
            look = state.light_report(index)
            assert look.kelvin == 0 or 2000 <= look.kelvin <= 6500
            if look.effect == "off":
                assert any(frame[index * size :][:size]) == (look.brightness > 0)
    assert state.light_report(0).brightness == 7
    unpack_look(through_a_file(pack_look(state.look_of(state.chain))))


def check_snapshot(packed):
    try:
        snapshot = unpack_look(packed)
    except ODD_DATA:
        return
    for geometry in GEOMETRIES:
        check_usable(chains.new_player(geometry, snapshot))


def check_pictures(packed):
    losses = Losses()
    library = losses.read(Item.PART, "", partial(Library.unpack, losses=losses), packed)
    if not losses:
        assert len(library.pictures) == len(packed["pictures"])
    for picture in library.pictures if library else ():
        assert isinstance(picture.view_key, str)
        player = chains.new_player(GEOMETRIES[0])
        chains.ask(player, SetView("chain", recalling(library, picture)))
        check_usable(player)


FILES = pytest.mark.parametrize(
    ("good", "check"),
    [(good_snapshot, check_snapshot), (good_pictures, check_pictures)],
    ids=["state", "pictures"],
)


@examples(50)
@given(geometry=chains.GEOMETRIES, history=HISTORIES)
def test_any_state_comes_back(geometry, history):
    state = played(geometry, history)
    stored = through_a_file(pack_look(state.look_of(state.chain)))
    again = chains.new_player(geometry, unpack_look(stored)).state
    assert (again.lights == state.lights).all()
    for key, view in state.views.items():
        assert again.views[key].tuning == view.tuning


@examples(40)
@given(
    geometry=chains.GEOMETRIES,
    history=HISTORIES,
    key=st.sampled_from(["chain", *chains.SEGMENTS]),
    name=st.text(min_size=1, max_size=20),
)
def test_any_picture_comes_back(geometry, history, key, name):
    state, library = played(geometry, history), Library()
    view = state.views[key]
    library.pictures.save(Picture.of(key, name, state.look_of(view)))
    again = Library.unpack(through_a_file(library.pack()), Losses())
    assert again.pictures.names(key) == [name]
    player = chains.new_player(geometry)
    chains.ask(
        player,
        SetView(key, recalling(again, again.pictures.find(key, name))),
    )
    # The still look underneath is the light's, and no part of a picture.
    recalled, saved = player.state.lights[view.lights], state.lights[view.lights]
    assert row_bytes(recalled) == row_bytes(saved)
    shown = player.state.views[key].tuning
    assert replace(shown, usual=None) == replace(view.tuning, usual=None)


def places(value, path=()):
    """Yield the path to each value inside a JSON value."""
    if isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(len(value)):
            yield (*path, key)
            yield from places(value[key], (*path, key))


def changed(packed, path, *value):
    """Return a copy with one value replaced, or if none is given removed."""
    holder = copy = through_a_file(packed)
    for key in path[:-1]:
        holder = holder[key]
    if value:
        holder[path[-1]] = value[0]
    else:
        del holder[path[-1]]
    return copy


@FILES
def test_each_value_may_be_missing_or_odd(good, check):
    packed = good()
    for path in places(packed):
        check(changed(packed, path))
        for value in ODDITIES:
            check(changed(packed, path, value))


@FILES
@examples(60)
@given(value=ANY_JSON, choice=st.integers(0, 99))
def test_any_json_may_stand_anywhere(good, check, value, choice):
    check(value)
    packed = good()
    paths = list(places(packed))
    check(changed(packed, paths[choice % len(paths)], value))


@FILES
@examples(60)
@given(
    at=st.integers(0, 999),
    lost=st.integers(0, 4),
    added=st.text("Aa09=+-e.", max_size=3),
)
def test_any_characters_may_be_garbled(good, check, at, lost, added):
    text = json.dumps(good())
    at %= len(text)
    # What is no JSON never reaches `unpack`.
    with suppress(json.JSONDecodeError):
        check(json.loads(text[:at] + added + text[at + lost :]))


def with_column(name, at, data):
    """Return a good snapshot with other bytes inside one of its columns."""
    packed = good_snapshot()
    column = bytearray(zlib.decompress(base64.b64decode(packed["columns"][name])))
    at = at % chains.SHORTEST * (len(column) // chains.SHORTEST)
    column[at : at + len(data)] = data
    packed["columns"][name] = base64.b64encode(zlib.compress(column)).decode()
    return packed


ONE_VALUE = {
    "level": (st.floats() | st.floats(0, 256)).map(lambda x: struct.pack("<d", x)),
    "rgbw": chains.COLORS.map(bytes),
    "kelvin": st.integers(0, 7000).map(lambda x: struct.pack("<H", x)),
    "owner": st.integers(0, 4).map(lambda x: struct.pack("<H", x)),
}


@pytest.mark.parametrize("name", good_snapshot()["columns"])
@examples(25)
@given(at=st.integers(0, chains.SHORTEST), data=st.data())
def test_any_value_may_stand_in_a_column(name, at, data):
    value = ONE_VALUE.get(name, chains.BYTES.map(lambda x: bytes([x])))
    check_snapshot(with_column(name, at, data.draw(value | st.binary(max_size=9))))


@pytest.mark.parametrize(
    ("name", "data"),
    [
        pytest.param("kelvin", struct.pack("<H", 1999), id="too warm"),
        pytest.param("rgbw", bytes([0, 0, 0, 255]), id="a temperature with no colour"),
        *(("level", struct.pack("<d", x)) for x in (0, -1, 256, float("nan"))),
        pytest.param("on", b"\x02", id="neither on nor off"),
    ],
)
def test_values_that_no_version_wrote_are_refused(name, data):
    with pytest.raises(ODD_DATA):
        unpack_look(with_column(name, 0, data))
