"""Streams that do not say whether they are RGB or RGBW, cut up as senders do."""

import pytest

from tests.support.chain import BLUE, RED
from tests.support.live import LOOPBACK, artnet, ddp, e131, pixels, send, udp_socket

RGB, RGBW = "tm1913", "tm1824"
XLIGHTS_SYNC = bytes.fromhex("41 00 80 01 000000000000")


def ramp(count, width, first=1):
    """Return pixels whose neighbours all differ. White, if there is any, is 0."""
    return [(first, n % 251, n // 251 + 9, 0)[:width] for n in range(count)]


def in_ddp(data, kind=0, *, pushes=True, start=0):
    last = (len(data) - 1) // 1440 * 1440
    return [
        ddp(
            data[at : at + 1440],
            offset=start + at,
            kind=kind,
            flags=0x40 | (pushes and at == last),
        )
        for at in range(0, len(data), 1440)
    ]


def in_universes(protocol, data, size, *, padded=False, sequence=0):
    parts = [data[at : at + size] for at in range(0, len(data), size)]
    parts = [part.ljust(512 * padded, b"\0") for part in parts]
    if protocol == "e131":
        return [
            e131(part, universe=n, sequence=sequence) for n, part in enumerate(parts, 1)
        ]
    return [
        artnet(part + bytes(len(part) % 2), universe=n)
        for n, part in enumerate(parts, 1)
    ]


@pytest.fixture
def add(add_live):
    async def add(chip, length, protocol="ddp", **options):
        options = {"group_lights": False, **options}
        return await add_live(
            protocol=protocol, chip=chip, length=length, options=options
        )

    return add


async def expect(chain, packets, first=1):
    """Send a frame, of which no part may ever be shown in another format."""
    seen, width = [], len(chain.shown[0])
    stop = chain.entry.runtime_data.player.watch(seen.append)
    with udp_socket() as source:
        for packet in packets:
            source.sendto(packet, (LOOPBACK, chain.entry.options["live_port"]))
            await chain.clock.advance(0.003)
    await chain.clock.advance(0.3)
    stop()
    assert chain.shown == ramp(len(chain.shown), width, first)
    assert len(set(map(bytes, seen))) == 1


CASES = [(RGBW, 4, 3), (RGBW, 480, 3), (RGBW, 480, 4), (RGBW, 1001, 3), (RGB, 4, 4)]
CASES += [(RGB, 1000, 4), (RGB, 1000, 3), (RGBW, 170, 3), (RGBW, 61, 3), (RGB, 130, 4)]


@pytest.mark.parametrize(("chip", "length", "width"), CASES)
@pytest.mark.parametrize("dialect", ["type 0", "type 1", "synced", "never pushed"])
async def test_a_ddp_frames_length_tells(add, chip, length, width, dialect):
    chain = await add(chip, length)
    for first in (1, 2):
        data = pixels(*ramp(length, width, first))
        packets = in_ddp(data, dialect == "type 1", pushes=dialect.startswith("type"))
        await expect(chain, packets + [XLIGHTS_SYNC] * (dialect == "synced"), first)


@pytest.mark.parametrize(("chip", "length", "width"), CASES)
@pytest.mark.parametrize("protocol", ["e131", "artnet"])
async def test_the_universes_length_tells(add, chip, length, width, protocol):
    chain = await add(chip, length, protocol)
    for first in (1, 2):
        data, size = pixels(*ramp(length, width, first)), {3: 510, 4: 512}[width]
        await expect(chain, in_universes(protocol, data, size, sequence=first), first)


@pytest.mark.parametrize("chip", [RGB, RGBW])
async def test_hyperions_universes_of_512_split_a_pixel(add, chip):
    chain = await add(chip, 200, "e131")
    await expect(chain, in_universes("e131", pixels(*ramp(200, 3)), 512))


async def test_hyperions_art_net_for_61_leds(add):
    chain = await add(RGB, 61, "artnet")
    header = b"Art-Net\0" + bytes.fromhex("0050 000e 01 00 0100 00b8")
    await expect(chain, [header + pixels(*ramp(61, 3))])


@pytest.mark.parametrize("length", [128, 170, 256, 340])
async def test_padding_is_not_taken_for_white(add, length):
    chain, data = await add(RGB, length, "e131"), pixels(*ramp(length, 3))
    await expect(chain, in_universes("e131", data, 510, padded=True))


@pytest.mark.parametrize(("length", "sent"), [(3, 4), (45, 60), (4, 10), (360, 700)])
async def test_a_longer_rgb_frame_stays_rgb(add, length, sent):
    await expect(await add(RGB, length), in_ddp(pixels(*ramp(sent, 3))))


@pytest.mark.parametrize(("chip", "choice"), [(RGBW, "rgb"), (RGB, "rgbw")])
@pytest.mark.parametrize("protocol", ["ddp", "e131", "artnet"])
async def test_the_setting_tells_where_the_length_does_not(add, chip, choice, protocol):
    chain = await add(chip, 600, protocol, live_channels=choice)
    data, size = pixels(*ramp(800, len(choice))), {"rgb": 510, "rgbw": 512}[choice]
    universes = in_universes(protocol, data, size, padded=True)
    await expect(chain, in_ddp(data) if protocol == "ddp" else universes)


async def test_the_setting_outranks_the_length_but_not_a_stated_type(add):
    chain = await add(RGBW, 4, live_channels="rgbw")
    await send(chain, ddp(bytes(range(1, 13)), kind=1))
    assert chain.shown == [(1, 2, 3, 4), (5, 6, 7, 8), (9, 10, 11, 12), (0, 0, 0, 0)]
    await expect(chain, [ddp(pixels(*ramp(4, 3)), kind=0x0B)])


async def test_a_sender_may_change_its_format(add):
    chain = await add(RGBW, 4, live_start=3001)
    for first, width in enumerate((4, 3, 4, 3), 1):
        await expect(chain, in_ddp(pixels(*ramp(4, width, first)), start=3000), first)


async def test_packets_that_are_left_out_change_no_format(add):
    chain = await add(RGBW, 600)
    await send(chain, *in_ddp(pixels(*[RED] * 600)))
    await send(chain, in_ddp(pixels(*[BLUE] * 600))[-1])
    await send(chain, ddp(pixels(BLUE), kind=0))
    assert chain.shown == [(*BLUE, 0), *[(*RED, 0)] * 479, *[(*BLUE, 0)] * 120]
