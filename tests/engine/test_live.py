"""From bytes to frames, with no socket."""

import os

from hypothesis import given, settings, strategies as st
import pytest

from custom_components.pixel_chain.engine.live.packets import LIVE_PROTOCOLS
from custom_components.pixel_chain.engine.live.receiver import Receiver
from custom_components.pixel_chain.engine.live.window import LiveWindow, PixelFormat
from custom_components.pixel_chain.live.senders import Senders
from tests.support.live import ART_SYNC, artnet, ddp, e131, e131_sync

EXAMPLES = int(os.environ.get("FUZZ_EXAMPLES", "100"))
P = bytes.fromhex("ff0000 00ff00 0000ff 010203")
OTHER = "10.0.0.2"


class Input:
    """Four RGB pixels, by default in two universes."""

    def __init__(self, protocol, *, start=1, universe_size=6, timeout=2.5, rgbw=False):
        self.protocol, self.now = LIVE_PROTOCOLS[protocol], 0.0
        window = LiveWindow(
            protocol=self.protocol,
            port=1,
            start=start,
            universe_size=universe_size,
            pixels=4,
            width=3,
            other_formats=(PixelFormat(4, universe_size),) * rgbw,
        )
        self.receiver = Receiver(window, timeout)

    def __call__(self, *packets, sender="10.0.0.1", wait=0):
        """Take packets, let time pass, and return the frame's bytes."""
        for raw in packets:
            if (packet := self.protocol.decode(raw)) is not None:
                self.receiver.take(packet, sender, self.now)
        self.now += wait
        while self.receiver.due <= self.now:
            self.receiver.pass_time(self.receiver.due)
        return self.receiver.frame and self.receiver.frame.data


def part(data, offset=0, **more):
    return ddp(data, offset=offset, flags=0x40, **more)


@pytest.mark.parametrize(
    ("protocol", "header"),
    [
        ("ddp", "41 02 0b 01 00000000 000c"),
        ("artnet", "4172742d4e657400 0050 000e 01 00 0100 000c"),
        (
            "e131",
            (
                f"0010 0000 4153432d45312e3137000000 707a 00000004 {'ab' * 16} 7064"
                f" 00000002 {'00' * 64} 64 0000 00 00 0001 7017 02 a1 0000 0001 000d 00"
            ),
        ),
    ],
)
def test_a_real_senders_packet_whole_cut_short_and_padded(protocol, header):
    packet = bytes.fromhex(header) + P
    take = Input(protocol, universe_size=510)
    # Art-Net that is one byte short cannot be told from a length that was rounded up.
    sizes = range(len(packet) - (protocol == "artnet"))
    assert take(*(packet[:size] for size in sizes), wait=1) is None
    assert take(packet + b"junk") == P


@pytest.mark.parametrize(
    "more", [{"sequence": 0}, {"flags": 0x51}, {"destination": 255}, {"flags": 0x40}]
)
def test_ddp_in_its_dialects(more):
    assert Input("ddp")(ddp(bytes(12), **more), ddp(P, **more)) == P


@pytest.mark.parametrize(
    ("protocol", "packet"),
    [
        *(("ddp", ddp(P, flags=flags)) for flags in (0x01, 0x81, 0x43, 0x45, 0x49)),
        *(("ddp", ddp(P, destination=number)) for number in (2, 246, 250, 251)),
        ("ddp", ddp(P, offset=12)),
        ("ddp", ddp(P, offset=2**32 - 1)),
        ("ddp", ddp()),
        ("ddp", artnet(P)),
        ("e131", e131(P, options=0x80)),
        ("e131", e131(P, options=0x40)),
        ("e131", e131(P, start_code=0xDD)),
        ("e131", e131(P, universe=3)),
        ("e131", e131(bytes(513))),
        ("e131", e131_sync(1)),
        ("artnet", artnet(P, universe=0)),
        ("artnet", artnet(P).replace(b"\0\x50", b"\0\x20")),
        ("artnet", ART_SYNC),
    ],
)
def test_what_begins_no_stream(protocol, packet):
    assert Input(protocol)(packet, wait=1) is None


def test_ddp_waits_for_the_push_and_keeps_what_is_left_out():
    take = Input("ddp")
    assert take(part(b"aaaaa"), wait=0.1) is None
    assert take(ddp(b"aaaaaaa", offset=5)) == b"a" * 12
    assert take(part(b"b" * 12), wait=2) == b"a" * 12
    assert take(ddp(b"ccc", offset=3), part(b"ddd")) == b"bbbcccbbbbbb"


def test_xlights_numbers_by_its_show_and_pushes_with_a_packet_of_its_own():
    take, push = Input("ddp", start=3001), bytes.fromhex("41 00 80 01 000000000000")
    assert take(part(b"xxx" + P + b"xxx", 2997, kind=0), push) == P
    assert take(part(bytes(12), 3000, kind=0), wait=1) == P
    assert take(push, sender=OTHER) == P
    assert take(push) == bytes(12)


def test_a_push_past_the_end_counts_unless_it_is_another_chains():
    take, past = Input("ddp"), ddp(b"zzzz", offset=12, kind=0x1B)
    assert take(part(P), past, part(bytes(12))) == P
    assert take(past) == bytes(12)
    assert take(ddp(P), part(b"aaa"), past) == P


def test_a_push_alone_keeps_no_stream_alive():
    take = Input("ddp")
    take(ddp(P), wait=2)
    assert take(ddp(), ddp(P, offset=12), wait=1) is None


@pytest.mark.parametrize("packet", [e131, artnet])
def test_with_no_sync_the_last_universe_ends_a_frame(packet):
    take = Input(packet.__name__)
    assert take(packet(b"aaaaaaXX")) is None
    assert take(packet(b"bbbbbbXX", universe=2)) == b"aaaaaabbbbbb"
    assert take(packet(b"cccccc")) == b"aaaaaabbbbbb"
    assert take(wait=0.03) == b"ccccccbbbbbb"


def test_a_sender_with_fewer_pixels_is_waited_for_only_once():
    take = Input("artnet")
    assert take(artnet(b"aaa"), wait=0.03) == b"aaa" + bytes(9)
    assert take(artnet(b"bbb")) == b"bbb" + bytes(9)


@pytest.mark.parametrize(
    ("length", "size", "taken"),
    [(12, 11, True), (514, 512, True), (12, 10, False), (13, 11, False)],
)
def test_art_nets_length_may_be_rounded_up_but_not_cut(length, size, taken):
    packet = artnet(b"")[:-2] + length.to_bytes(2) + b"a" * size
    shown = Input("artnet", universe_size=510)(packet, wait=1)
    assert shown == ((b"a" * size + b"\0")[:12] if taken else None)


def test_universes_may_split_a_pixel():
    take = Input("artnet", start=0, universe_size=8)
    assert take(artnet(P[:8], universe=0), artnet(P[8:])) == P


def test_art_sync_is_awaited_once_seen_and_for_four_seconds():
    take = Input("artnet", universe_size=510)
    assert take(artnet(P), ART_SYNC, artnet(b"a" * 12), wait=1) == P
    assert take(ART_SYNC) == b"a" * 12
    assert [take(artnet(P), wait=1.1) for _ in range(5)] == [*[b"a" * 12] * 4, P]


def test_an_e131_sync_is_awaited_once_seen_by_packets_that_name_it():
    take = Input("e131", universe_size=510)
    assert take(e131(bytes(12), sync=7)) == bytes(12)
    assert take(e131_sync(7), e131(P, sync=7), e131_sync(8), wait=1) == bytes(12)
    assert take(e131_sync(7)) == P
    assert take(e131(b"a" * 12)) == b"a" * 12


@pytest.mark.parametrize(
    ("first", "second", "taken"),
    [
        (5, 6, 1),
        (255, 0, 1),
        (5, 5, 0),
        (5, 242, 0),
        (5, 241, 1),
        (0, 0, 1),
        (5, 99, 1),
    ],
)
def test_a_late_e131_packet_is_dropped(first, second, taken):
    take = Input("e131", universe_size=510)
    shown = take(e131(bytes(12), sequence=first), e131(P, sequence=second))
    assert shown == (P if taken else bytes(12))


def test_a_stream_ends_when_its_sender_has_ended_every_universe():
    take = Input("e131")
    take(e131(P[:6]), e131(P[6:], universe=2))
    end_1, end_2 = (e131(bytes(6), universe=n, options=0x40) for n in (1, 2))
    assert take(end_1, end_2, sender=OTHER) == P
    assert take(end_1, end_1, end_1) == P
    assert take(end_2) is None


def test_one_sender_holds_the_chain_until_it_is_silent():
    take = Input("ddp", timeout=3600)
    take(ddp(P), wait=2.4)
    assert take(ddp(b"bbb"), sender=OTHER, wait=0.2) == P
    assert take(ddp(b"bbb"), sender=OTHER) == b"bbb" + bytes(9)
    assert take(ddp(P)) == b"bbb" + bytes(9)
    assert take.receiver.sender.address == OTHER


def test_a_higher_priority_takes_over():
    take = Input("e131", universe_size=510)
    theirs = {"uuid": b"B" * 16, "name": "舞台\n".encode() + b"\xff\0old"}
    assert take(e131(P), e131(bytes(12), **theirs)) == P
    assert take(e131(bytes(12), priority=101, **theirs), e131(P)) == bytes(12)
    assert take.receiver.sender.name == "舞台"


def test_an_empty_list_admits_a_home_alone():
    home = ["127.0.0.9", "10.1.1.1", "172.31.0.1", "192.168.0.5", "::1", "fd00::5"]
    home += ["169.254.1.1", "fe80::1%eth0"]
    away = ["172.32.0.1", "100.64.0.1", "192.0.2.1", "0.0.0.0", "2001:db8::1"]
    assert list(filter(Senders(()).admit, home + away)) == home


@st.composite
def damaged(draw, protocol):
    data, small = draw(st.binary(max_size=20)), st.integers(0, 3)
    if protocol == "ddp":
        kind = draw(st.sampled_from([0, 1, 0x0B, 0x1B, 0x23]))
        flags = draw(st.sampled_from([0x40, 0x41, 0x51]))
        packet = ddp(data, offset=draw(st.integers(0, 24)), kind=kind, flags=flags)
    elif protocol == "e131":
        options = draw(st.sampled_from([0, 0, 0x40]))
        packet = e131(data, universe=draw(small), sync=draw(small), options=options)
        packet = draw(st.sampled_from([packet, packet, e131_sync(1)]))
    else:
        packet = draw(st.sampled_from([artnet(data, universe=draw(small)), ART_SYNC]))
    packet = bytearray(packet)
    places = st.integers(0, len(packet) - 1)
    for at, value in draw(st.lists(st.tuples(places, st.integers(0, 255)), max_size=2)):
        packet[at] = value
    return bytes(packet[: draw(st.none() | places)])


@pytest.mark.parametrize("protocol", LIVE_PROTOCOLS)
@settings(max_examples=EXAMPLES, deadline=None, derandomize=True, database=None)
@given(st.data())
def test_any_bytes_leave_whole_frames_and_a_receiver_that_works(protocol, data):
    take = Input(protocol, start=2, rgbw=data.draw(st.booleans()))
    steps = st.tuples(
        damaged(protocol) | st.binary(max_size=200),
        st.sampled_from(["10.0.0.1", OTHER]),
        st.sampled_from([0, 0, 0.3, 2]),
    )
    for packet, sender, wait in data.draw(st.lists(steps, max_size=12)):
        if take(packet, sender=sender, wait=wait) is not None:
            assert len(take.receiver.frame.data) == 4 * take.receiver.frame.width
    assert take(wait=2.6) is None
    universes = {"e131": e131, "artnet": artnet}.get(protocol)
    whole = [ddp(P, offset=1)]
    if universes:
        whole = [universes(P[:6], universe=2), universes(P[6:], universe=3)]
    assert take(*whole, wait=0.03) == P
