"""Our packets beside those that ledfx-senders 0.4.0 and pyartnet 2.0 made."""

from custom_components.pixel_chain.engine.bridge.network import artnet, ddp, e131

PIXELS = "ff0000 00ff00 0000ff 010203"
DATA = bytes.fromhex(PIXELS)


def test_ddp():
    packets = ddp.frame_packets(DATA, channels=3, sequence=2)
    assert packets == [bytes.fromhex(f"41 02 0b 01 00000000 000c {PIXELS}")]


def test_ddp_pushes_only_the_last_packet_of_a_frame():
    data = bytes(range(256)) * 12
    packets = ddp.frame_packets(data, channels=3, sequence=2)
    # As theirs, except that each packet has its own number.
    assert [packet[:10] for packet in packets] == [
        bytes.fromhex("40020b01 00000000 05a0"),
        bytes.fromhex("40030b01 000005a0 05a0"),
        bytes.fromhex("41040b01 00000b40 00c0"),
    ]
    assert b"".join(packet[10:] for packet in packets) == data


def test_ddp_pushes_a_frame_that_fills_its_packet():
    (packet,) = ddp.frame_packets(bytes(1440), channels=4, sequence=15)
    assert packet[:10] == bytes.fromhex("410f1b01 00000000 05a0")


def test_e131():
    uuid, name = bytes(range(16)), b"PyArtNet".ljust(64, b"\0")
    source = e131.Source(uuid, "PyArtNet")
    assert e131.data_packet(
        DATA, source=source, universe=1, sequence=0
    ) == bytes.fromhex(
        f"0010 0000 4153432d45312e3137000000 707a 00000004 {uuid.hex()}"
        f"7064 00000002 {name.hex()} 64 0000 00 00 0001"
        f"7017 02 a1 0000 0001 000d 00 {PIXELS}"
    )


def test_artnet():
    assert artnet.data_packet(DATA, universe=1, sequence=1) == bytes.fromhex(
        f"4172742d4e657400 0050 000e 01 00 0100 000c {PIXELS}"
    )


def test_artnet_pads_to_an_even_length():
    packet = artnet.data_packet(DATA[:3], universe=0x7F02, sequence=255)
    assert packet[12:] == bytes.fromhex("ff 00 027f 0004 ff000000")
