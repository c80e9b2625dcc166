"""From a Pico with MicroPython to a lit chain, through the dialogs."""

import asyncio
import fcntl
import os
from unittest.mock import patch

from homeassistant.data_entry_flow import EVENT_DATA_ENTRY_FLOW_PROGRESS_UPDATE
from homeassistant.helpers.service_info.usb import UsbServiceInfo
from homeassistant.loader import async_get_usb
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.pixel_chain.engine.bridge.errors import BridgeError, PicoFault
from custom_components.pixel_chain.engine.bridge.pico import raw_repl, session
from tests.engine.bridge.pico.repl_board import (
    FULL_FLASH,
    NO_RP2,
    USERS_PROGRAM,
    implementation,
)
from tests.firmware.unix_board import BOARD_ID
from tests.support.chain import DOMAIN
from tests.support.clock import until
from tests.support.dialog import Dialog
from tests.support.pico import (
    OLD,
    OTHER_ID,
    Stall,
    add_pico_chain,
    board_jobs,
    open_ports,
)


async def new_chain(hass, board, step, **answers):
    dialog = await Dialog.open(hass)
    chain = {"name": "Stairs", "chip": "tm1913", "length": 5, "port": board.path}
    await dialog.go_to(step, **chain | answers)
    return dialog


async def reconfigure(chain, step="reconfigure_successful", **answers):
    dialog = await Dialog.open(chain.hass, "reconfigure", entry_id=chain.entry.entry_id)
    await dialog.go_to(step, **answers)
    return dialog


async def light_red(hass):
    await until(lambda: hass.states.is_state("light.stairs", "off"))
    await hass.services.async_call(
        "light",
        "turn_on",
        {"entity_id": "light.stairs", "rgb_color": [255, 0, 0], "brightness": 255},
        blocking=True,
    )


async def test_a_new_pico_lights_a_chain_of_two_runs(hass, board):
    board.power_on()
    progress = async_capture_events(hass, EVENT_DATA_ENTRY_FLOW_PROGRESS_UPDATE)

    dialog = await new_chain(hass, board, "pins", runs=2)
    assert dialog.fields == {
        "pin_1": "2",
        "groups_1": 3,
        "reverse_1": False,
        "pin_2": "3",
        "groups_2": 2,
        "reverse_2": False,
    }
    await dialog.submit(pin_1="2", groups_1=4, pin_2="28", groups_2=1)
    assert "| 1 | 1–4 | GP2 | 4 |\n| 2 | 5 | GP28 | 34 |" in await dialog.text()
    await dialog.go_to("board")
    assert board.received == b""
    await dialog.go_to("create_entry")

    assert dialog.steps[-5:] == [
        "board",
        "inspect",
        "install",
        "confirm",
        "create_entry",
    ]
    assert [progress[at].data["progress"] for at in (0, -1)] == [0, 1]
    assert dialog.result["data"] == {
        "chip": "tm1913",
        "length": 5,
        "bridge": "pico",
        "layout": "color",
        "port": board.path,
        "runs": [{"pin": 2, "groups": 4}, {"pin": 28, "groups": 1}],
        "board_id": BOARD_ID,
    }
    await light_red(hass)
    await until(lambda: board.shown(2) == bytes.fromhex("ff0000" * 4))
    await until(lambda: board.shown(28) == bytes.fromhex("ff0000"))


async def test_what_would_be_replaced_is_named_first(hass, board):
    board.add_firmware(OLD)
    (board.flash / "main.py").write_text(USERS_PROGRAM)
    before = board.files()
    board.power_on()
    await until(lambda: board.program_starts)

    dialog = await new_chain(hass, board, "replace")

    assert "`main_backup_1.py`" in await dialog.text()
    assert f"`pixel_chain_v{OLD}`" in await dialog.text()
    assert board.files() == before
    assert open_ports(board) == 0
    await until(lambda: board.program_starts == 2)

    await dialog.go_to("create_entry")
    assert board.files()["main_backup_1.py"] == USERS_PROGRAM.encode()


async def test_a_board_with_older_firmware_is_used_as_it_is(hass, board):
    board.add_firmware(OLD)
    board.power_on()

    dialog = await new_chain(hass, board, "create_entry")

    assert "install" not in dialog.steps
    await light_red(hass)
    await until(lambda: board.shown(2) == bytes.fromhex("ff0000" * 5))


@pytest.mark.parametrize(
    ("answers", "field", "words"),
    [
        ({"runs": 0}, "runs", "from 1 to 5"),
        ({"runs": 1.5}, "runs", "from 1 to 5"),
        ({"runs": 6}, "runs", "from 1 to 5"),
        ({"runs": 7, "length": 50}, "runs", "from 1 to 6"),
        ({"runs": 3, "pin_3": "2"}, "pin_3", "GP2 is used for more than one run"),
        ({"runs": 2, "groups_1": 5, "groups_2": 0}, "groups_1", "from 1 to 4"),
        ({"runs": 2, "groups_2": 1.5}, "groups_2", "from 1 to 4"),
        ({"runs": 2, "groups_2": 3}, "base", "6 groups together, and the chain has 5"),
    ],
)
async def test_impossible_runs_are_refused(hass, board, answers, field, words):
    dialog = await new_chain(hass, board, "wiring", **answers)

    where, text = await dialog.error()
    assert where == field
    assert words in text


@pytest.mark.parametrize(
    ("quirk", "words"),
    [
        (implementation("circuitpython", (9, 0, 0)), "No MicroPython answers"),
        (implementation("micropython", (1, 19, 1)), "1.19.1, and the firmware needs"),
        (NO_RP2, "runs MicroPython for “linux”"),
        (FULL_FLASH, "flash is full"),
    ],
    ids=["circuitpython", "old", "no rp2", "full"],
)
async def test_an_unfit_board_is_explained_and_can_be_retried(
    hass, board, quirk, words
):
    board.quirk = quirk
    board.power_on()

    dialog = await new_chain(hass, board, "confirm")

    assert dialog.step == "board"
    assert words in (await dialog.error())[1]
    assert board.files() == {}

    board.power_off()
    board.quirk = ""
    board.power_on()
    await dialog.go_to("confirm")
    assert dialog.step == "confirm"


async def test_a_silent_port_has_no_micropython(hass, board, monkeypatch):
    monkeypatch.setattr(raw_repl, "KNOCK_SECONDS", 0.01)
    monkeypatch.setattr(session, "HELLO_SECONDS", (0.01,))

    dialog = await new_chain(hass, board, "confirm")

    assert "If the board is not a Pico" in (await dialog.error())[1]
    assert open_ports(board) == 0


async def test_a_chain_too_long_for_the_memory_goes_back_to_its_length(hass, board):
    board.heap = "128k"
    board.power_on()

    dialog = await new_chain(hass, board, "confirm", chip="tm1824", length=8000)

    assert dialog.step == "chips"
    assert "too little memory for 8000 groups" in (await dialog.error())[1]
    assert dialog.fields == {"chip": "tm1824", "length": 8000}
    await dialog.go_to("create_entry", length=8)
    assert dialog.result["data"]["runs"] == [{"pin": 2, "groups": 8}]


async def test_closing_the_dialog_ends_the_install_and_it_can_be_run_again(
    hass, board, monkeypatch
):
    stall = Stall(board, monkeypatch)
    board.power_on()
    dialog = await new_chain(hass, board, "install")
    await until(lambda: stall.reached)
    assert (open_ports(board), len(board_jobs())) == (1, 1)

    dialog.close()

    await until(lambda: not board_jobs())
    assert open_ports(board) == 0
    assert (await new_chain(hass, board, "confirm")).step == "confirm"


async def test_reconfiguring_leaves_a_working_board_alone(hass, board, add_chain):
    board.add_firmware(OLD)
    board.power_on()
    chain = await add_pico_chain(add_chain, board, runs=[{"pin": 7, "groups": 4}])

    dialog = await reconfigure(chain, length=8, runs=2)

    assert not {"board", "inspect", "install"} & set(dialog.steps)
    await light_red(hass)
    red = bytes.fromhex("ff0000" * 4)
    await until(lambda: board.shown(7) == board.shown(2) == red)


def swap_for_a_new_pico(board):
    board.power_off()
    (board.flash / "main.py").unlink()
    board.board_id = OTHER_ID
    board.power_on()


@pytest.fixture
async def orphan(board, add_chain):
    """Return a chain whose Pico was replaced by one that has only MicroPython."""
    board.add_firmware(OLD)
    board.power_on()
    chain = await add_pico_chain(add_chain, board)
    swap_for_a_new_pico(board)
    while chain.state() != "unavailable":
        await chain.clock.advance(1)
    return chain


async def test_reconfiguring_installs_on_a_replacement(hass, board, orphan):
    dialog = await reconfigure(orphan)

    assert "install" in dialog.steps
    assert orphan.entry.data["board_id"] == OTHER_ID
    await light_red(hass)
    await until(lambda: board.shown(2) == bytes.fromhex("ff0000" * 4))


@pytest.mark.parametrize("ending", ["closed", "forgotten"])
async def test_the_chain_leaves_the_board_alone_at_the_board_step(
    board, orphan, ending
):
    dialog = await reconfigure(orphan, "board")
    await until(lambda: "Link.run" not in repr(asyncio.all_tasks()))
    for _ in range(10):
        await orphan.clock.jump(5)
        await orphan.hass.async_block_till_done()
        assert open_ports(board) == 0
    heard = len(board.received)

    if ending == "closed":
        dialog.close()
    else:
        await orphan.clock.jump(600)

    await until(lambda: len(board.received) > heard)


async def test_an_unload_ends_a_dialogs_install(hass, board, orphan, monkeypatch):
    stall = Stall(board, monkeypatch)
    dialog = await reconfigure(orphan, "install")
    await until(lambda: stall.reached)

    assert await hass.config_entries.async_unload(orphan.entry.entry_id)

    assert (open_ports(board), board_jobs()) == (0, [])
    await dialog.wait()
    assert "interrupted" in (await dialog.error())[1]
    await dialog.go_to("reconfigure_successful")
    await light_red(hass)


async def test_another_bridge_needs_no_runs(board, add_chain):
    board.add_firmware()
    board.power_on()
    chain = await add_pico_chain(add_chain, board)

    await reconfigure(chain, bridge="virtual")

    assert chain.entry.data.keys() == {"chip", "length", "bridge", "layout"}
    assert open_ports(board) == 0


async def discover(hass, board):
    found = UsbServiceInfo(
        device=board.path,
        vid="2E8A",
        pid="0005",
        serial_number=BOARD_ID,
        manufacturer="MicroPython",
        description="Board in FS mode",
    )
    return await Dialog.open(hass, "usb", found)


async def test_a_plugged_in_pico_is_offered_untouched(hass, board):
    assert {"domain": DOMAIN, "vid": "2E8A", "pid": "0005"} in await async_get_usb(hass)
    board.power_on()

    dialog = await discover(hass, board)

    assert dialog.fields["bridge"] == "pico"
    await dialog.answer(name="Stairs")
    assert dialog.fields == {"port": board.path}
    assert (await discover(hass, board)).step == "already_in_progress"
    await dialog.go_to("board", name="Stairs", chip="tm1912", length=4)
    assert board.received == b""
    await dialog.go_to("create_entry")
    assert dialog.result["result"].unique_id is None
    assert (await discover(hass, board)).step == "port_not_free"


async def test_an_ignored_board_is_not_offered_again(hass, board):
    await discover(hass, board)
    (offer,) = hass.config_entries.flow.async_progress()
    ignored = {"unique_id": offer["context"]["unique_id"], "title": "Pico"}
    await Dialog.open(hass, "ignore", ignored)

    assert (await discover(hass, board)).step == "already_configured"


async def test_setting_a_board_up_by_hand_withdraws_its_offer(hass, board):
    board.power_on()
    await discover(hass, board)

    await new_chain(hass, board, "create_entry")

    assert hass.config_entries.flow.async_progress() == []


@pytest.mark.parametrize(
    ("error", "step"),
    [
        (BridgeError(PicoFault.CHAIN_TOO_LONG, groups=4), "chips"),
        (BridgeError(PicoFault.TOO_MANY_RUNS, max_runs=0), "runs"),
        (BridgeError(PicoFault.PIN_UNUSABLE, pin=2), "pins"),
        (BridgeError(PicoFault.PROTOCOL_UNKNOWN, version=9), "board"),
    ],
)
async def test_what_a_board_cannot_do_leads_back_to_its_form(
    add_chain, board, error, step
):
    board.add_firmware(OLD)
    board.power_on()
    chain = await add_pico_chain(add_chain, board)

    # Our own firmware has none of these limits; somebody else's bridge may.
    with patch(
        "custom_components.pixel_chain.flows.pico.check_board", side_effect=error
    ):
        dialog = await reconfigure(chain)

    assert (dialog.step, dialog.result["errors"]) == (step, {"base": error.key})
    assert (await dialog.error())[1]


async def test_a_port_that_is_busy_for_a_moment_is_waited_for(hass, board):
    board.power_on()
    dialog = await new_chain(hass, board, "board")

    with os.fdopen(os.open(board.path, os.O_RDONLY | os.O_NOCTTY)) as holder:
        fcntl.flock(holder, fcntl.LOCK_EX)
        hass.loop.call_later(0.05, fcntl.flock, holder, fcntl.LOCK_UN)
        await dialog.go_to("confirm")

    assert dialog.step == "confirm"


@pytest.mark.parametrize(
    ("length", "groups"), [(52, (20, 32)), (21, (20, 1)), (20, (10, 10))]
)
async def test_a_new_length_changes_the_last_run(add_chain, clock, length, groups):
    runs = [{"pin": 7, "groups": 20}, {"pin": 4, "groups": 30}]
    pico = {"bridge": "pico", "port": "/dev/no-such-port", "board_id": BOARD_ID}
    chain = await add_chain(length=50, runs=runs, **pico)
    clock.run()

    dialog = await reconfigure(chain, length=length)

    # With the board unplugged, too.
    assert "is away" in await dialog.text("abort.reconfigure_successful")
    assert chain.entry.data["runs"] == [
        {"pin": 7, "groups": groups[0]},
        {"pin": 4, "groups": groups[1]},
    ]


@pytest.mark.parametrize(
    ("chip", "words"),
    [
        ("tm1824", "(100 Ω)"),
        ("tc26703", "(none with a supply up to 5.5 V / 180 Ω up to 12 V / 470 Ω up"),
    ],
)
async def test_the_wiring_names_the_chips_resistor(hass, board, chip, words):
    dialog = await new_chain(hass, board, "wiring", chip=chip)
    assert words in await dialog.text()


async def test_a_wrong_sum_of_many_runs_shows_at_both_ends(hass, board):
    dialog = await new_chain(hass, board, "wiring", runs=4, pin_1="9", groups_1=1)

    assert list(dialog.result["errors"]) == ["base", "groups_4"]
    await dialog.go_to("wiring", groups_4=2)
    assert "| 1 | 1 | GP9 |" in await dialog.text()
