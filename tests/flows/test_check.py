"""The check of a new chain, answered by someone who only looks at the strip."""

import pytest

from tests.support.chain import DOMAIN
from tests.support.clock import until
from tests.support.dialog import Dialog
from tests.support.pico import open_ports
from tests.support.pty import open_descriptors
from tests.support.strip import Strip
from tools.instance.pty_bridge import decode


class Board:
    """An AWA board on a pty: it keeps the bytes of the last whole packet."""

    def __init__(self, loop, pty):
        self.payloads = [b""]
        self._pty, self._read = pty, 0
        loop.add_reader(pty.master, self._listen)

    def _listen(self):
        while packet := decode(self._pty.received[self._read :]):
            self._read += packet[0]
            self.payloads.append(packet[1])

    def shown(self):
        return self.payloads[-1]

    @property
    def is_open(self):
        return open_descriptors().count(self._pty.device) > 1


@pytest.fixture
async def awa(hass, add_chain, clock, pty):
    clock.run()
    master = pty.master
    yield Board(hass.loop, pty)
    hass.loop.remove_reader(master)
    for flow in hass.config_entries.flow.async_progress():
        hass.config_entries.flow.async_abort(flow["flow_id"])
    await hass.async_block_till_done(
        wait_background_tasks=not hass.config_entries.async_entries(DOMAIN)
    )


async def last_step(hass, port, **answers):
    dialog = await Dialog.open(hass)
    chain = {"name": "Stairs", "chip": "ws2812b", "length": 30, "bridge": "awa"}
    await dialog.go_to("confirm", **chain | {"port": port} | answers)
    return dialog


async def look_after(strip, answering):
    """Give an answer, and wait until the strip shows something new."""
    before = strip.colors()
    await answering
    await until(lambda: strip.colors() != before and any(strip.colors()))


async def tell_colors(dialog, strip):
    await look_after(strip, dialog.submit(check=True))
    while dialog.step == "color":
        await look_after(strip, dialog.submit(color=strip.color()))


async def count(dialog, strip):
    """Count and look at the far end, until the last group is the marked one."""
    while True:
        await look_after(strip, dialog.submit(length=strip.count()))
        if (mark := strip.mark()) == "last":
            return await dialog.submit(mark=mark)
        await look_after(strip, dialog.submit(mark=mark))


@pytest.mark.parametrize(
    ("chip", "order", "typed", "real"),
    [
        ("ws2812b", "GRB", 30, 7),
        ("ws2811", "BRG", 1, 243),
        ("tm1926d", "RGB", 30, 1001),
        ("sk6812_rgbw", "GRBW", 300, 60),
        ("ws2814", "WRGB", 30, 100),
    ],
)
async def test_order_and_length_are_found(hass, awa, pty, chip, order, typed, real):
    strip = Strip(awa.shown, order, real)
    dialog = await last_step(hass, pty.path, chip=chip, length=typed)
    assert (dialog.fields, pty.received) == ({"check": False}, b"")

    await tell_colors(dialog, strip)
    await count(dialog, strip)

    assert f"order is **{order}** and the length **{real}**" in await dialog.text()
    await until(lambda: not any(awa.shown()))
    assert not awa.is_open
    # At most 20 mA an output, on however long a strip.
    assert max(map(sum, awa.payloads)) * 20 / 255 < 400
    await dialog.go_to("create_entry")
    await hass.services.async_call(
        "light", "turn_on", {"entity_id": "light.stairs", "color_name": "blue"}, True
    )
    await until(lambda: strip.colors() == ["blue"] * real)
    assert len(hass.states.async_entity_ids("light")) == real + 1


async def test_single_color_leds_are_only_counted(hass, awa, pty):
    dialog = await last_step(hass, pty.path, chip="ws2811", layout="separate")
    await dialog.submit(check=True)
    assert "for each **bright** group" in await dialog.text()
    await until(lambda: any(awa.shown()))
    ninth, tenth = awa.shown()[24:27], awa.shown()[27:30]
    assert 0 < min(ninth) * 4 < min(tenth)
    await dialog.go_to("create_entry", length=12, mark="last")
    assert (dialog.result["data"]["length"], dialog.result["options"]) == (12, {})


@pytest.mark.parametrize(
    ("answer", "mark", "words"),
    [(9, "earlier", "more than 9"), (21, "missing", "fewer than 21")],
)
async def test_a_miscount_shows_and_leads_back(hass, awa, pty, answer, mark, words):
    strip = Strip(awa.shown, "GRB", 20)
    dialog = await last_step(hass, pty.path)
    await tell_colors(dialog, strip)
    for impossible in (0, 2.5, 4097):
        await dialog.submit(length=impossible)
        assert await dialog.error() == (
            "length",
            "Enter a whole number from 1 to 4096.",
        )
    await look_after(strip, dialog.submit(length=answer))
    assert strip.mark() == mark
    await dialog.submit(mark=mark)
    assert (dialog.step, dialog.fields) == ("ruler", {"length": answer})
    assert words in (await dialog.error())[1]


@pytest.mark.parametrize(("chip", "order"), [("ws2812b", "GRBW"), ("tm1824", "GRB")])
async def test_the_wrong_kind_of_chip_leads_to_the_chips(hass, awa, pty, chip, order):
    strip = Strip(awa.shown, order, 10)
    dialog = await last_step(hass, pty.path, chip=chip, length=1)
    await look_after(strip, dialog.submit(check=True))
    await dialog.submit(color=strip.color())
    assert (dialog.step, dialog.fields["chip"]) == ("chips", chip)
    assert "Choose another chip" in (await dialog.error())[1]
    assert not awa.is_open


async def test_a_dark_chain_can_be_saved_unchecked(hass, awa, pty):
    dialog = await last_step(hass, pty.path)
    await dialog.go_to("dark", check=True, color="dark")
    assert not awa.is_open
    await dialog.submit(next_step_id="confirm")
    assert dialog.fields == {"check": True}
    await dialog.go_to("create_entry", check=False)
    assert dialog.result["data"]["length"] == 30


@pytest.mark.parametrize("layout", ["color", "ganged"])
async def test_a_dark_chain_leads_back_to_its_connection(hass, awa, pty, layout):
    dialog = await last_step(hass, pty.path, chip="ws2811", layout=layout, length=9)
    await dialog.go_to("dark", check=True, color="dark", mark="dark")
    text = (await dialog.text()).replace("\\", "")
    for words in (f"**port** is {pty.path}", "**baud rate** is 2000000", "**bridge**"):
        assert words in text

    await dialog.submit(next_step_id="user")
    assert dialog.fields == {"name": "Stairs", "bridge": "awa"}
    await dialog.go_to("confirm", baudrate=460_800)
    assert dialog.fields == {"check": True}
    await dialog.go_to("create_entry", check=False)
    typed = {"baudrate": 460_800, "port": pty.path, "length": 9, "layout": layout}
    assert typed.items() <= dialog.result["data"].items()


async def test_a_bridge_that_is_gone_is_named_as_the_cause(hass, awa, pty):
    dialog = await last_step(hass, pty.path)
    pty.unplug_path()
    await dialog.submit(check=True)
    assert (dialog.step, dialog.result["errors"]) == (
        "confirm",
        {"base": "port_missing"},
    )


@pytest.mark.parametrize("how", ["closed", "forgotten", "opened again"])
async def test_an_abandoned_check_leaves_nothing_behind(hass, awa, pty, clock, how):
    dialog = await last_step(hass, pty.path)
    await tell_colors(dialog, Strip(awa.shown, "GRB", 50))
    lit = len(awa.shown())

    if how == "closed":
        dialog.close()
    elif how == "forgotten":
        await clock.jump(15 * 60)
    else:
        await Dialog.open(hass)

    await until(lambda: not awa.is_open and awa.shown() == bytes(lit))
    assert hass.config_entries.async_entries(DOMAIN) == []


async def test_a_forgotten_check_goes_on_where_it_was(hass, awa, pty, clock):
    strip = Strip(awa.shown, "GRB", 50)
    dialog = await last_step(hass, pty.path)
    await tell_colors(dialog, strip)
    await clock.jump(15 * 60)
    await until(lambda: not any(strip.colors()))
    await look_after(strip, dialog.submit(length=50))
    assert strip.mark() == "last"


async def test_frames_stay_short_for_chips_with_their_own_show(hass, awa, pty):
    dialog = await last_step(hass, pty.path, chip="tm1913", bridge="adalight")
    await dialog.submit(check=True)
    await until(lambda: any(awa.shown()))
    # A TM1913 may rest for 20 ms, which is 230 bytes at 115,200 baud.
    assert 90 < len(awa.shown()) < 230


async def test_each_run_of_a_pico_is_counted(hass, board):
    board.add_firmware()
    board.power_on()
    first = Strip(lambda: board.shown(2), "RGB", 12)
    second = Strip(lambda: board.shown(3), "RGB", 41)
    dialog = await last_step(hass, board.path, bridge="pico", runs=2)

    await tell_colors(dialog, first)
    await count(dialog, first)
    assert "**Run 2 of 2**, on GP3" in await dialog.text()
    await until(lambda: any(second.colors()) and not any(first.colors()))
    await count(dialog, second)

    assert open_ports(board) == 0
    await until(lambda: not any(second.colors()))
    await dialog.go_to("create_entry")
    assert dialog.result["options"] == {"color_order": "RGB"}
    assert dialog.result["data"]["length"] == 53
    assert dialog.result["data"]["runs"] == [
        {"pin": 2, "groups": 12},
        {"pin": 3, "groups": 41},
    ]
