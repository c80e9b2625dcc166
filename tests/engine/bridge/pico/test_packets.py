"""The host's side of the Pico protocol, with no port."""

from hypothesis import given, strategies as st
import pytest

from custom_components.pixel_chain.engine.bridge.pico.packets import (
    FrameEncoder,
    Hello,
    Packet,
    ReplyParser,
    Run,
    configure_request,
    hello_request,
)
from custom_components.pixel_chain.engine.chips.models import CHIPS
from custom_components.pixel_chain.firmware import protocol
from tests.firmware.fake_board import KEY, FakeBoard
from tests.firmware.properties import seeded
from tests.firmware.test_board import manual_example


def test_the_manuals_requests():
    chip, runs = CHIPS["tm1913"], [Run(2, 2), Run(3, 1)]
    encoder = FrameEncoder(chip, runs)
    frames = ("ff0000 00ff00 0000ff", "ff0000 010203 0000ff", "40" * 9, "40" * 9)
    requests = [configure_request(chip, runs, bytes((32, 16, 0)))]
    for frame in frames:
        requests += encoder.encode(bytes.fromhex(frame))
    requests.append(Packet(protocol.LEAVE))

    assert [
        hello_request(ord("a")),
        *(request.encode(number, KEY) for number, request in enumerate(requests, 1)),
    ] == [request for name, request, _ in manual_example() if "flipped" not in name]


def test_the_manuals_replies():
    stream = b"".join(reply for _, _, reply in manual_example())
    hello, *statuses = ReplyParser().feed(stream)

    assert [(status.sequence, *status.payload) for status in statuses] == [
        *((sequence, 0) for sequence in range(1, 6)),
        (0, 1),
        (6, 0),
    ]
    assert Hello.parse(hello.payload).key == KEY
    assert Hello.parse(hello.payload + b"of a later version") == Hello(
        protocol=1,
        firmware=1,
        board_id="e6614c311b123456",
        max_runs=6,
        max_bytes=60_000,
        pins=(*range(23), 26, 27, 28),
    )
    for size in range(len(hello.payload)):
        assert Hello.parse(hello.payload[:size]) is None


def test_a_power_on_colour_must_be_one_group():
    with pytest.raises(ValueError, match="4 bytes"):
        configure_request(CHIPS["tm1824"], [Run(2, 1)], b"RGB")


@pytest.mark.parametrize(
    ("changed", "most_bytes"),
    [
        (range(0, 8192, 1000), 9 * 7),
        (range(100, 1100), 3000 + 2 * 4),
        ([*range(0, 800, 8), 8191], 800 * 3),
        (range(0, 8192, 2), 8192 * 3 + 13 * 4),
    ],
    ids=["few", "block", "many", "every other"],
)
def test_changes_cost_little_more_than_their_bytes(changed, most_bytes):
    encoder = FrameEncoder(CHIPS["tm1913"], [Run(2, 8192)])
    frame = bytearray(8192 * 3)
    encoder.encode(bytes(frame))
    for group in changed:
        frame[group * 3 : group * 3 + 3] = b"RGB"

    requests = encoder.encode(bytes(frame))

    assert sum(len(request.payload) for request in requests) <= most_bytes


junk = st.lists(
    st.binary(max_size=20) | st.sampled_from([b"#", b"#p", b"#pS\0", b"#pS\0\x80\0"]),
    max_size=5,
).map(b"".join)
replies = st.tuples(st.integers(0, 255), st.integers(0, 255), st.binary(max_size=128))


@seeded
@given(st.lists(st.tuples(junk, replies), max_size=5), junk, st.integers(1, 200))
def test_replies_are_found_in_any_junk_however_it_is_cut(parts, tail, piece):
    stream = b"".join(
        before + protocol.packet(b"#p", *reply, 0) for before, reply in parts
    )
    stream += tail
    parser = ReplyParser()
    found = []
    for start in range(0, len(stream), piece):
        found += parser.feed(stream[start : start + piece])
        assert len(parser.pending) < 6 + 128 + 4

    assert found == [reply for _, reply in parts]


edits = st.tuples(
    st.floats(0, 1), st.integers(1, 3000), st.integers(1, 60), st.integers(0, 255)
)


@seeded
@given(
    st.sampled_from(list(CHIPS.values())),
    st.lists(st.integers(1, 9) | st.integers(1, 1500), min_size=1, max_size=6),
    st.lists(
        st.lists(edits, max_size=4) | st.binary(min_size=4, max_size=4), max_size=6
    ),
)
def test_any_frames_reach_the_pins(chip, lengths, steps):
    """A step fills the chain, or sets some bytes with a stride."""
    runs = [Run(pin, groups) for pin, groups in enumerate(lengths)]
    width = len(chip.channels)
    board, encoder = FakeBoard(), FrameEncoder(chip, runs)
    board.feed(configure_request(chip, runs, bytes(width)).encode(0, KEY))
    frame = bytearray(sum(lengths) * width)
    sequence = 0
    for step in steps:
        if isinstance(step, bytes):
            frame[:] = step[:width] * sum(lengths)
        else:
            for place, count, stride, value in step:
                at = int(place * len(frame))
                where = slice(at, at + count * stride, stride)
                frame[where] = bytes([value]) * len(frame[where])
        rendered = bytes(frame).ljust(chip.frame_bytes(sum(lengths)), b"\0")
        for request in encoder.encode(rendered):
            sequence += 1
            board.feed(request.encode(sequence % 256, KEY))

        rest = bytes(frame)
        for run in runs:
            own, rest = rest[: run.groups * width], rest[run.groups * width :]
            assert board.shown()[run.pin] == own + bytes(
                -len(own) % chip.bytes_per_chip
            )
