"""What holds for every frame: the power limit, and light at every brightness."""

import math

from hypothesis import given, strategies as st
import numpy as np
import pytest

from custom_components.pixel_chain.engine.chain.commands import (
    Command,
    SetLight,
    SetView,
)
from custom_components.pixel_chain.engine.chain.geometry import Geometry, Layout
from custom_components.pixel_chain.engine.chips.models import CHIPS
from tests.engine.chips.datasheets import DRAW
from tests.properties import chains
from tests.properties.runs import examples

# A NaN on the way to a byte shows only as one of NumPy's warnings.
pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")


@examples(100)
@given(
    geometry=chains.GEOMETRIES.filter(lambda geometry: geometry.chip.key in DRAW),
    tone=chains.TONES,
    volts=st.sampled_from([5, 12]),
    resistor_ma=st.floats(1, 60),
    headroom_ma=st.integers(-3, 500),
    steps=st.lists(st.tuples(chains.REQUESTS, st.floats(0, 2)), min_size=3, max_size=8),
)
def test_no_frame_draws_more_than_the_limit(
    geometry, tone, volts, resistor_ma, headroom_ma, steps
):
    groups_a_chip, own_ma, resistor_own_ma, output_ma = DRAW[geometry.chip.key]
    chip_ma = own_ma if volts == 5 else resistor_own_ma
    idle_ma = chip_ma * math.ceil(geometry.groups / groups_a_chip)
    limit_ma = max(round(idle_ma) + headroom_ma, 1)
    steps_allowed = max(limit_ma - idle_ma, 0) / (output_ma or resistor_ma) * 255
    options = {**tone, "supply_voltage": volts, "channel_current": resistor_ma}
    limited = chains.new_player(geometry, max_current=limit_ma, **options)
    free = chains.new_player(geometry, **options)
    now = 0
    for request, seconds in steps:
        for player in limited, free:
            chains.ask(player, request, now=now)
        for moment in now, now + seconds / 3, now + seconds:
            frame, wanted = limited.frame(moment), free.frame(moment)
            assert sum(frame) <= steps_allowed + 1e-6
            # It dims all outputs by one factor, and no more than it must.
            factor = min(steps_allowed / max(sum(wanted), 1), 1)
            assert list(frame) == pytest.approx([x * factor for x in wanted], abs=2)
        now += seconds


LOOKS = chains.COLORS.filter(any).map(lambda rgbw: Command(rgbw=rgbw)) | st.builds(
    chains.at_temperature, st.just(Command()), chains.KELVINS
)


@examples(200)
@given(
    chip=st.sampled_from([CHIPS["tm1913"], CHIPS["tm1824"]]),
    layout=st.sampled_from([Layout.COLOR] * 5 + [Layout.GANGED]),
    tone=chains.TONES,
    look=LOOKS,
)
def test_every_brightness_emits_light_and_more_never_less(chip, layout, tone, look):
    player = chains.new_player(Geometry(chip, 255, layout), **tone)
    chains.ask(
        player, *(SetLight(n, look._replace(brightness=n + 1)) for n in range(255))
    )
    ramp = np.frombuffer(player.frame(0), np.uint8).reshape(255, -1).astype(int)
    assert ramp.any(axis=1).all()
    assert (np.diff(ramp, axis=0) >= 0).all()


@examples(100)
@given(color=chains.COLORS, order=st.permutations("RGBW"))
def test_with_gamma_one_the_bytes_are_the_colour(color, order):
    geometry = Geometry(CHIPS["tm1824"], chains.SHORTEST, Layout.COLOR)
    player = chains.new_player(geometry, gamma=1.0, color_order="".join(order))
    chains.ask(player, SetView("chain", Command(rgbw=color, brightness=255)))
    sent = bytes(color["RGBW".index(letter)] for letter in order)
    assert player.frame(0) == sent * chains.SHORTEST
