"""Adalight, TPM2 and AWA against vectors that the firmwares' own parsers accept."""

import pytest

from custom_components.pixel_chain.engine.bridge.streams.protocols import (
    STREAM_PROTOCOLS,
)

P = "ff0000 00ff00 0000ff 010203"


@pytest.mark.parametrize(
    ("bridge", "channels", "frame", "packet"),
    [
        ("adalight", 3, "ff0000", "416461 000055 ff0000 000000"),
        ("adalight", 3, P, f"416461 000356 {P} 000000"),
        ("adalight", 4, "01020304", "416461 000154 01020304 0000 000000"),
        ("tpm2", 3, "ff0000", "c9da 0005 ff0000 0000 36"),
        ("tpm2", 3, P, f"c9da 000e {P} 0000 36"),
        ("tpm2", 4, "01020304", "c9da 0008 01020304 0000 0000 36"),
        ("awa", 3, "ff0000", "417761 000055 ff0000 000003"),
        ("awa", 3, P, f"417761 000356 {P} 060a24"),
        ("awa", 3, "3e0000", "417761 000055 3e0000 3ebaaa"),
        ("awa", 4, "01020304 000000ff", "415761 000154 01020304000000ff 0a3c14"),
    ],
)
def test_the_vectors(bridge, channels, frame, packet):
    encoded = STREAM_PROTOCOLS[bridge].encode(bytes.fromhex(frame), channels)
    assert encoded == bytes.fromhex(packet)


def test_adalight_is_right_again_within_two_frames_of_a_lost_byte():
    def shown_by_a_board(stream):
        shown = []
        while (start := stream.find(b"Ada")) >= 0 and len(stream) >= start + 6:
            high, low, check = stream[start + 3 : start + 6]
            size = 3 * (high * 256 + low + 1) if high ^ low ^ 0x55 == check else 0
            shown.append(stream[start + 6 : start + 6 + size])
            stream = stream[start + 6 + size :]
        return shown

    frame = bytes.fromhex(P)
    packet = STREAM_PROTOCOLS["adalight"].encode(frame, 3)
    for lost in range(len(packet)):
        stream = packet[:lost] + packet[lost + 1 :] + packet
        assert shown_by_a_board(stream)[-1] == frame
