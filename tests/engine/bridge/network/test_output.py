"""What controllers get, as other people's decoders read it."""

from itertools import pairwise

import pytest

from tests.support.network import PROTOCOLS

COLORS = [[255, 0, 0], [0, 255, 0], [0, 0, 255], [1, 2, 3]]
PIXELS = "ff0000 00ff00 0000ff 010203"


def ramp(groups):
    """Return a color for each group, no two alike, and their bytes."""
    colors = [[255, number // 256, number % 256] for number in range(groups)]
    return colors, bytes(part for color in colors for part in color)


@pytest.mark.parametrize(
    ("bridge", "sequence_at", "head"),
    [
        ("ddp", 1, "41 00 0b 01 00000000 000c"),
        ("artnet", 12, "4172742d4e657400 0050 000e 00 00 0100 000c"),
        (
            "e131",
            111,
            (
                f"0010 0000 4153432d45312e3137000000 707a 00000004 {'00' * 16} 7064"
                f"00000002 {b'Pixel Chain'.hex():0<128} 64 0000 00 00 0001"
                "7017 02 a1 0000 0001 000d 00"
            ),
        ),
    ],
    ids=["ddp", "artnet", "e131"],
)
async def test_a_strip_that_is_grb_on_a_pico_gets_rgb(
    network, bridge, sequence_at, head
):
    receiver = network.receiver(bridge)
    chain = await network.add_chain(bridge, {"host": receiver.host})
    await chain.paint(COLORS)
    packet = bytearray(receiver.take_raw()[-1])
    packet[sequence_at] = 0
    if bridge == "e131":
        packet[22:38] = bytes(16)
    assert packet == bytes.fromhex(head + PIXELS)


@pytest.mark.parametrize(
    ("bridge", "given", "layout"),
    [
        ("ddp", {}, [(0, 1440), (1440, 60)]),
        ("e131", {}, [(1, 510), (2, 510), (3, 480)]),
        ("artnet", {"universe": 0}, [(0, 510), (1, 510), (2, 480)]),
        ("artnet", {"universe": 255}, [(255, 510), (256, 510), (257, 480)]),
        (
            "e131",
            {"universe": 63997, "universe_size": 512},
            [(63997, 512), (63998, 512), (63999, 476)],
        ),
    ],
)
async def test_a_long_run_is_split(network, bridge, given, layout):
    receiver = network.receiver(bridge)
    run = {"host": receiver.host, **given}
    chain = await network.add_chain(bridge, run, length=500, group_lights=False)
    colors, expected = ramp(500)
    await chain.paint(colors)
    last = receiver.take()[-len(layout) :]
    assert [(each.place, len(each.data)) for each in last] == layout
    assert receiver.shows == expected


@pytest.mark.parametrize(
    ("bridge", "sizes"), [("ddp", [520]), ("e131", [512, 8]), ("artnet", [512, 8])]
)
async def test_rgbw(network, bridge, sizes):
    receiver = network.receiver(bridge)
    run = {"host": receiver.host}
    chain = await network.add_chain(bridge, run, chip="sk6812_rgbw", length=130)
    await chain.turn_on(rgbw_color=[255, 2, 3, 4])
    assert receiver.shows == bytes([255, 2, 3, 4]) * 130
    raw = receiver.take_raw()
    head = {"ddp": 10, "e131": 126, "artnet": 18}[bridge]
    assert [len(each) - head for each in raw[-len(sizes) :]] == sizes
    assert bridge != "ddp" or raw[-1][2] == 0x1B


@pytest.mark.parametrize(
    ("bridge", "lowest", "highest"),
    [("ddp", 1, 15), ("e131", 0, 255), ("artnet", 1, 255)],
)
async def test_sequences_count_up_and_wrap(network, clock, bridge, lowest, highest):
    receiver = network.receiver(bridge)
    chain = await network.add_chain(bridge, {"host": receiver.host})
    await chain.turn_on(effect="rainbow")
    await clock.advance(5)
    sequences = [packet.sequence for packet in receiver.take()]
    steps = {(a, b) for a, b in pairwise(sequences) if b != a + 1}
    assert steps == {(highest, lowest)}


async def test_each_ddp_packet_has_the_next_number(network, clock):
    """FPP counts any other step as an error."""
    receiver = network.receiver()
    run = {"host": receiver.host}
    chain = await network.add_chain("ddp", run, length=1500, group_lights=False)
    receiver.take()
    await chain.turn_on(effect="rainbow")
    await clock.advance(1)
    sequences = [packet.sequence for packet in receiver.take()]
    assert {(a, b) for a, b in pairwise(sequences) if b != a + 1} == {(15, 1)}


@pytest.mark.parametrize(
    ("bridge", "count"), [("ddp", 16), ("e131", 10), ("artnet", 10)]
)
async def test_a_still_frame_is_kept_alive(network, clock, bridge, count):
    receiver = network.receiver(bridge)
    chain = await network.add_chain(bridge, {"host": receiver.host})
    await chain.paint(COLORS)
    receiver.take()
    await clock.advance(8.1)
    assert [each.data for each in receiver.take()] == [bytes.fromhex(PIXELS)] * count


@pytest.mark.parametrize("bridge", PROTOCOLS)
async def test_a_stream_ends_cleanly_on_its_last_frame(hass, network, clock, bridge):
    receiver = network.receiver(bridge)
    chain = await network.add_chain(bridge, {"host": receiver.host})
    await chain.paint(COLORS)
    assert not any(packet.terminated for packet in receiver.take())
    await hass.config_entries.async_unload(chain.entry.entry_id)
    ends = [packet for packet in receiver.take() if packet.terminated]
    assert len({each.sequence for each in ends}) == (3 if bridge == "e131" else 0)
    assert receiver.shows == bytes.fromhex(PIXELS)
    await clock.advance(5)
    assert receiver.take() == []


async def test_each_chain_keeps_its_own_e131_identity(network):
    one, other = network.receiver("e131"), network.receiver("e131")
    chain = await network.add_chain("e131", {"host": one.host})
    await network.add_chain("e131", {"host": other.host}, name="Fence")
    await chain.reload()
    await chain.reconfigure(length=5)
    (own,), (others,) = ({raw[22:38] for raw in r.take_raw()} for r in (one, other))
    assert own != others


@pytest.mark.parametrize("bridge", PROTOCOLS)
async def test_sixteen_controllers_get_each_frame_together(network, clock, bridge):
    receivers = [network.receiver(bridge) for _ in range(16)]
    runs = [{"host": each.host, "groups": 2} for each in receivers]
    chain = await network.add_chain(bridge, *runs)
    colors, expected = ramp(32)
    await chain.paint(colors)
    assert b"".join(each.shows for each in receivers) == expected
    await chain.turn_on(effect="comet")
    await clock.advance(0.5)
    sequences = [[packet.sequence for packet in each.take()] for each in receivers]
    assert sequences == [sequences[0]] * 16


async def test_runs_are_not_padded_and_may_be_reversed(network):
    left, right = network.receiver(), network.receiver()
    chain = await network.add_chain(
        "ddp",
        {"host": left.host, "groups": 3, "reverse": True},
        {"host": right.host, "groups": 1},
        chip="tm1926d",
    )
    await chain.paint(COLORS)
    assert (left.shows.hex(), right.shows.hex()) == ("0000ff00ff00ff0000", "010203")


async def test_the_longest_run_sets_the_frame_rate(network, clock):
    short, long = network.receiver(), network.receiver()
    runs = {"host": short.host, "groups": 400}, {"host": long.host, "groups": 1100}
    chain = await network.add_chain("ddp", *runs, length=1500, group_lights=False)
    await chain.turn_on(effect="rainbow")
    short.take()
    await clock.advance(1)
    # 1,100 groups of 24 bits at 1.25 µs are 33 ms. All 1,500 would be 45.
    assert len(short.take()) == pytest.approx(30, abs=1)


async def test_a_late_frame_does_not_narrow_the_next_gap(network, clock):
    receiver = network.receiver()
    chain = await network.add_chain("ddp", {"host": receiver.host})
    await chain.turn_on(effect="rainbow")
    moments = []
    chain.entry.runtime_data.player.watch(lambda _: moments.append(clock.time()))
    for step in [0.001, 0.0003, 0.0029] * 100:
        await clock.jump(step)
    assert len(moments) > 20
    assert min(later - earlier for earlier, later in pairwise(moments)) >= 1 / 60
