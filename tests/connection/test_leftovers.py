"""No LED stays lit that no entity reaches, or else the user is told."""

import asyncio
import os

import pytest

from tests.support.chain import BLUE, DARK, RED, notices
from tests.support.clock import until
from tests.support.dialog import Dialog
from tests.support.leftovers import Strip, delete, disable, hurry, restart, warnings
from tests.support.pico import add_pico_chain
from tests.support.pty import Pty, open_descriptors


def first(count):
    return list(range(1, count + 1))


@pytest.fixture
async def strip(pty, monkeypatch):
    hurry(monkeypatch)
    strip = Strip(pty, 60)
    yield strip
    strip.unplug()


@pytest.fixture
def add_lit(add_chain, strip):
    async def add(chip="ws2812b", **more):
        chain = await add_chain(
            chip=chip, length=60, bridge="awa", port=strip.pty.path, **more
        )
        await chain.turn_on()
        await chain.clock.until(lambda: strip.lit == first(60))
        return chain

    return add


async def lose(chain, strip):
    strip.unplug()
    await chain.clock.until(lambda: chain.state() == "unavailable")


async def find_again(chain, strip):
    strip.plug_in()
    await chain.clock.jump(5)
    await chain.clock.until(lambda: chain.state() == "on")


@pytest.mark.parametrize("chip", ["ws2812b", "tm1926d"])
async def test_a_delete_sends_black(hass, hass_storage, add_lit, strip, chip):
    await delete(await add_lit(chip))
    assert (strip.lit, warnings(hass)) == ([], [])
    assert open_descriptors().count(strip.pty.device) == 1
    assert not [key for key in hass_storage if key.startswith("pixel_chain")]


async def test_disabling_darkens_the_strip_until_it_is_enabled(hass, add_lit, strip):
    chain = await add_lit()
    await disable(chain)
    (text,) = warnings(hass)
    assert (strip.lit, "**Stairs** was lit" in text) == ([], True)
    await disable(chain, None)
    await chain.clock.until(lambda: strip.lit == first(60))
    assert warnings(hass) == []


@pytest.mark.parametrize("set_up_fails", [False, True])
async def test_disabling_darkens_a_chain_that_is_not_running(
    hass, add_lit, strip, monkeypatch, set_up_fails
):
    chain = await add_lit()
    with chain.clock.running():
        await hass.config_entries.async_unload(chain.entry.entry_id)
        if set_up_fails:
            monkeypatch.setattr("custom_components.pixel_chain.first_options", None)
            assert not await hass.config_entries.async_setup(chain.entry.entry_id)
    assert strip.lit == first(60)
    await disable(chain)
    (text,) = warnings(hass)
    assert (strip.lit, "**Stairs** was not running" in text) == ([], True)


async def test_disabling_with_the_bridge_away_is_told(hass, add_lit, strip):
    chain = await add_lit()
    await lose(chain, strip)
    await disable(chain)
    assert any("the strip may stay lit" in text for text in warnings(hass))
    await disable(chain, None)
    assert warnings(hass) == []


async def test_black_outlasts_a_board_that_restarts_at_the_opening(add_chain, pty):
    chain = await add_chain(chip="ws2812b", length=1, bridge="tpm2", port=pty.path)
    await chain.turn_on()
    await disable(chain)
    pty.clear()
    deleting = asyncio.create_task(delete(chain))
    await until(lambda: pty.received)
    pty.clear()
    await deleting
    assert bytes.fromhex("c9da 0005 000000 0000 36") in pty.received


async def test_a_delete_that_cannot_reach_the_bridge_says_so(hass, add_lit, strip):
    chain = await add_lit(name="*Hall*")
    await lose(chain, strip)
    await delete(chain)
    (text,) = warnings(hass)
    assert text.startswith(r"**\*Hall\*** is deleted") and "may stay lit" in text
    assert notices(hass) == []


async def test_a_delete_on_a_bridge_that_reads_nothing_says_so(
    hass, add_chain, pty, monkeypatch
):
    hurry(monkeypatch)
    monkeypatch.setattr(
        "custom_components.pixel_chain.engine.bridge.link.STALL_SECONDS", 0.05
    )
    monkeypatch.setattr(
        "custom_components.pixel_chain.engine.bridge.port.Port.backlog", 1
    )
    await delete(await add_chain(bridge="awa", port=pty.path))
    assert "may stay lit" in warnings(hass)[0]


async def test_the_link_stops_while_an_opening_times_out(add_lit, strip, monkeypatch):
    chain = await add_lit()
    await lose(chain, strip)
    asked, answer = asyncio.Event(), asyncio.Event()

    async def open_slowly(**_):
        asked.set()
        await answer.wait()
        raise OSError

    monkeypatch.setattr("serialx.open_serial_connection", open_slowly)
    await chain.clock.until(asked.is_set)
    await chain.clock.jump(4.1)
    # The time-out has cancelled the opening, which is slow to let go.
    chain.clock.run()
    connection = chain.entry.runtime_data.connection
    closing = asyncio.create_task(connection.async_close())
    await asyncio.sleep(0)
    answer.set()
    await until(closing.done)


@pytest.mark.parametrize(
    ("chip", "bridge", "words"),
    [
        ("tm1913", "awa", "TM1913 chips then start a color show"),
        ("tm1912", "tpm2", "TM1912 chips then start a color show"),
        ("ws2812b", "wled_serial", "goes back to its own colors"),
    ],
)
async def test_a_show_of_its_own_is_announced(
    hass, add_chain, pty, monkeypatch, chip, bridge, words
):
    hurry(monkeypatch)
    await delete(await add_chain(chip=chip, bridge=bridge, port=pty.path))
    (text,) = warnings(hass)
    assert words in text


@pytest.mark.parametrize("bridge", ["adalight", "tpm2"])
@pytest.mark.parametrize(("end", "is_wled"), [(b"\r\n", True), (b"\n", False)])
async def test_wled_is_known_by_its_greeting(
    hass, add_chain, pty, monkeypatch, bridge, end, is_wled
):
    hurry(monkeypatch)
    chain = await add_chain(bridge=bridge, port=pty.path)
    for part in (b"boot\xffAda", end):
        os.write(pty.master, part)
        with chain.clock.running():
            await asyncio.sleep(0.05)
    await chain.reconfigure(length=5)
    await restart(hass, chain.clock)
    await delete(chain)
    assert ["its own colors" in text for text in warnings(hass)] == [True] * is_wled


async def test_simulated_chips_need_no_warning(hass, add_chain):
    chain = await add_chain(chip="tm1913")
    await chain.reconfigure(length=2)
    await delete(chain)
    assert warnings(hass) == []


@pytest.mark.parametrize("how", ["delete", "another bridge"])
async def test_a_pico_is_left_dark_for_good(hass, add_chain, board, how):
    board.add_firmware()
    board.power_on()
    options = {"power_on_color": BLUE}
    chain = await add_pico_chain(add_chain, board, chip="tm1913", options=options)
    await chain.turn_on(rgb_color=RED)
    await until(lambda: board.shown(2) == bytes(RED) * 4)

    await (delete(chain) if how == "delete" else chain.reconfigure(bridge="virtual"))

    await until(lambda: board.shown(2) == bytes(12))
    assert warnings(hass) == []
    board.power_off()
    frames = len(board.log())
    board.power_on()
    await until(lambda: len(board.log()) != frames and board.shown(2) is not None)
    assert board.shown(2) == bytes(12)


async def test_a_pico_darkens_the_run_that_it_loses(hass, add_chain, board):
    board.add_firmware()
    board.power_on()
    runs = [{"pin": 2, "groups": 2}, {"pin": 3, "groups": 2}]
    chain = await add_pico_chain(add_chain, board, chip="ws2811", runs=runs)
    await chain.turn_on(rgb_color=RED)
    await until(lambda: board.shown(3) == bytes(RED) * 2)
    dialog = await Dialog.open(hass, "reconfigure", entry_id=chain.entry.entry_id)
    await dialog.go_to("reconfigure_successful", runs=1)
    await until(lambda: board.shown(2) == bytes(RED) * 4)
    assert (board.frames(3)[-1], warnings(hass)) == (bytes(6), [])


async def test_shortening_while_commands_arrive(hass, add_lit, strip):
    chain = await add_lit(options={"max_current": 500})

    before = chain.entry.runtime_data

    async def command():
        while getattr(chain.entry, "runtime_data", None) is before:
            fields = {"entity_id": chain.light, "effect": "off", "brightness": 255}
            await hass.services.async_call("light", "turn_on", fields, blocking=True)
            await asyncio.sleep(0)

    commands = asyncio.create_task(command())
    await chain.reconfigure(length=30)
    await commands
    await chain.clock.until(lambda: strip.held[0] > 60)
    assert (strip.lit, warnings(hass)) == (first(30), [])
    assert 30 * 0.6 + strip.most_ever / 255 * 18.5 <= 500


@pytest.mark.parametrize("then", ["nothing", "reload", "restart", "kill", "lengthen"])
async def test_shortening_while_the_bridge_is_away(
    hass, hass_storage, add_lit, strip, then
):
    chain = await add_lit(options={"max_current": 500})
    await lose(chain, strip)
    await chain.reconfigure(length=20 if then == "lengthen" else 30)
    if then == "reload":
        await chain.reload()
    elif then == "lengthen":
        await chain.reconfigure(length=30)
        await chain.clock.advance(3)
    elif then != "nothing":
        await restart(hass, chain.clock, hass_storage if then == "kill" else None)

    await find_again(chain, strip)

    await chain.turn_on()
    await chain.clock.until(lambda: strip.lit == first(30))
    assert 30 * 0.6 + strip.most_ever / 255 * 18.5 <= 500
    assert warnings(hass) == []


@pytest.mark.parametrize("then", ["enable", "delete"])
async def test_shortening_a_disabled_chain(add_lit, strip, then):
    chain = await add_lit()
    await disable(chain)
    data = chain.entry.data | {"length": 7}
    chain.hass.config_entries.async_update_entry(chain.entry, data=data)
    await (disable(chain, None) if then == "enable" else delete(chain))
    await chain.clock.until(lambda: strip.lit == first(7 * (then == "enable")))


async def test_groups_that_were_cut_off_do_not_come_back_lit(add_chain):
    chain = await add_chain()
    await chain.turn_on(chain.group(4))
    await chain.reconfigure(length=2)
    await chain.reconfigure(length=4)
    assert (chain.state(), chain.shown) == ("off", [DARK] * 4)


async def test_a_chip_with_fewer_bytes_leaves_no_tail(add_chain, strip):
    chain = await add_chain(chip="tm1824", length=6, bridge="awa", port=strip.pty.path)
    await chain.turn_on(rgbw_color=(9, 9, 9, 9))
    await chain.clock.until(lambda: strip.lit == first(8))
    await chain.reconfigure(chip="ws2812b")
    assert max(strip.lit, default=0) <= 6


async def test_the_old_bridge_goes_dark_when_another_takes_over(hass, add_lit, strip):
    chain = await add_lit()
    await chain.reconfigure(bridge="virtual")
    assert (strip.lit, warnings(hass)) == ([], [])


async def test_the_same_strip_on_a_new_port(hass, add_lit, strip, tmp_path):
    chain = await add_lit()
    await lose(chain, strip)
    strip.pty = Pty(tmp_path / "another-socket")
    strip.pty.unplug()
    strip.plug_in()
    await chain.reconfigure(length=30, port=strip.pty.path)
    await chain.clock.until(lambda: strip.lit == first(30))
    (text,) = warnings(hass)
    assert "earlier bridge" in text


@pytest.mark.parametrize(
    ("chip", "length", "told"),
    [("tm1913", 59, 1), ("tc26703", 30, 1), ("tm1926d", 57, 0), ("tm1913", 61, 0)],
)
async def test_cut_off_chips_that_light_by_themselves(
    hass, add_lit, chip, length, told
):
    chain = await add_lit(chip)
    await chain.reconfigure(length=length)
    assert ["past the new end" in text for text in warnings(hass)] == [True] * told
