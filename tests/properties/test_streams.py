"""Adalight, TPM2 and AWA packets, read back as a board reads them."""

import random

from hypothesis import example, given, strategies as st
import pytest

from custom_components.pixel_chain.engine.bridge.streams.protocols import (
    STREAM_PROTOCOLS,
)
from tests.properties import decoders
from tests.properties.runs import examples

FOUR_COLORS = "ff0000 00ff00 0000ff 010203"


@pytest.mark.parametrize(
    ("name", "packet", "payload"),
    [
        ("adalight", "416461 000356 {} 000000", FOUR_COLORS),
        ("tpm2", "c9da 000e {} 0000 36", FOUR_COLORS),
        ("awa", "417761 000356 {} 060a24", FOUR_COLORS),
        ("awa", "417761 000055 {} 3ebaaa", "3e0000"),
        ("awa", "415761 000154 {} 0a3c14", "01020304 000000ff"),
    ],
)
def test_the_decoders_read_known_packets(name, packet, payload):
    data = bytes.fromhex(packet.format(payload))
    assert decoders.payloads(getattr(decoders, name), data) == [bytes.fromhex(payload)]


def check_round_trip(name, frames, channels):
    line = b"".join(STREAM_PROTOCOLS[name].encode(frame, channels) for frame in frames)
    if name != "awa":
        frames = [frame + bytes(-len(frame) % 3) for frame in frames]
    assert decoders.payloads(getattr(decoders, name), line) == frames


@pytest.mark.parametrize("name", ["adalight", "tpm2", "awa"])
@examples(60)
@given(
    channels=st.sampled_from([3, 4]),
    groups=st.integers(1, 600),
    patterns=st.lists(st.binary(min_size=1, max_size=300), min_size=1, max_size=3),
)
@example(channels=3, groups=1, patterns=[b"\x3e\0\0"])
def test_any_frames_come_back(name, channels, groups, patterns):
    size = channels * groups
    check_round_trip(name, [(each * size)[:size] for each in patterns], channels)


@pytest.mark.parametrize("name", ["adalight", "tpm2", "awa"])
@pytest.mark.parametrize("channels", [3, 4])
def test_the_longest_frames_come_back(name, channels):
    protocol = STREAM_PROTOCOLS[name]
    size = min(protocol.max_groups or 16_384, protocol.max_bytes // channels) * channels
    check_round_trip(name, [b"\xff" * size, random.Random(0).randbytes(size)], channels)
