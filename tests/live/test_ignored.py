"""What the Receiving sensor says when nothing shows."""

from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.helpers.translation import async_get_translations
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from tests.support.chain import DARK, DOMAIN, RED
from tests.support.live import artnet, ddp, e131, pixels, send

RECEIVING = "binary_sensor.stairs_receiving"
REDS = pixels(*[RED] * 4)
ART_POLL = b"Art-Net\0" + bytes.fromhex("0020 000e 0000")
NOTHING = (None,) * 4


def ignored(chain):
    attributes = chain.attributes(RECEIVING)
    names = "reason", "sender", "protocol", "address"
    return tuple(attributes[f"ignored_{name}"] for name in names)


def writes(changes):
    return sum(each.data["entity_id"] == RECEIVING for each in changes)


async def test_it_says_where_the_chain_listens(add_live):
    chain = await add_live(protocol="e131", length=171, options={"live_start": 2})
    port = chain.entry.options["live_port"]
    where = {"protocol": "E1.31", "port": port, "universes": "2-3"}
    assert chain.attributes(RECEIVING).items() >= where.items()
    await send(chain, e131(REDS))
    await chain.set_options(live_protocol="ddp")
    where = {"protocol": "DDP", "port": port, "channels": "1-513"}
    assert chain.attributes(RECEIVING).items() >= where.items()
    assert ignored(chain) == NOTHING


@pytest.mark.parametrize(
    ("options", "packet", "reason", "heard"),
    [
        (
            {"live_protocol": "e131"},
            e131(REDS, universe=7),
            "other_universe",
            ("E1.31", 7),
        ),
        (
            {"live_protocol": "artnet"},
            artnet(REDS, universe=0),
            "other_universe",
            ("Art-Net", 0),
        ),
        ({}, ddp(REDS, offset=3000), "other_channels", ("DDP", 3001)),
        ({}, e131(REDS, universe=2), "other_protocol", ("E1.31", 2)),
        ({}, artnet(REDS), "other_protocol", ("Art-Net", 1)),
        ({"live_protocol": "e131"}, ddp(REDS), "other_protocol", ("DDP", 1)),
        ({"live_sender": "10.0.0.1"}, ddp(REDS), "sender_not_allowed", ("DDP", 1)),
        (
            {"live_protocol": "e131"},
            e131(REDS, options=0x80),
            "no_pixels",
            (None, None),
        ),
        ({}, REDS, "no_pixels", (None, None)),
    ],
)
async def test_it_says_what_was_heard_and_why_it_is_not_used(
    hass, add_live, options, packet, reason, heard
):
    chain = await add_live(options=options)
    await send(chain, packet)
    await chain.clock.advance(60)
    assert (chain.shown, chain.state(RECEIVING)) == ([DARK] * 4, "off")
    assert ignored(chain) == (reason, "127.0.0.1", *heard)
    texts = await async_get_translations(hass, "zh-Hans", "entity", [DOMAIN])
    path = "entity.binary_sensor.receiving.state_attributes.ignored_reason.state"
    assert not texts[f"component.{DOMAIN}.{path}.{reason}"].isascii()


async def test_a_stream_clears_it_and_only_a_rival_is_named(add_live):
    chain = await add_live(protocol="artnet", options={"live_start": 2})
    await send(chain, artnet(REDS))
    frame = [artnet(REDS, universe=number) for number in (1, 2, 3)]
    for _ in range(2):
        await send(chain, *frame, ART_POLL)
        assert (chain.state(RECEIVING), ignored(chain)) == ("on", NOTHING)
    await send(chain, *frame, sender="127.0.0.2")
    await chain.clock.advance(0.3)
    assert ignored(chain) == ("other_sender", "127.0.0.2", "Art-Net", 2)


async def test_a_steady_wrong_stream_writes_one_state(hass, add_live):
    chain = await add_live(protocol="artnet")
    changes = async_capture_events(hass, EVENT_STATE_CHANGED)
    packets = [artnet(REDS, universe=number) for number in (5, 6, 7)] + [ART_POLL]
    for turn in range(40):
        await send(chain, *packets[turn % 4 :], *packets[: turn % 4])
        await chain.clock.advance(0.3)
    assert (writes(changes), ignored(chain)[0]) == (1, "other_universe")


async def test_packets_that_all_differ_write_few_states(hass, chain):
    changes = async_capture_events(hass, EVENT_STATE_CHANGED)
    for offset in range(100, 125):
        await send(chain, ddp(REDS, offset=offset))
    await chain.clock.advance(0.3)
    assert writes(changes) <= 4
    assert ignored(chain)[3] == 125
