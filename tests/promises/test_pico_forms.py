"""The released forms that lead to a Pico take the same input, and store the same.

A case's `board` says what its flash holds: `empty`, a `program` of the user's, or the
`firmware`. With `other_board`, it is not the board that the chain knows.
"""

from homeassistant.components.repairs import repairs_flow_manager
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.service_info.usb import UsbServiceInfo
from homeassistant.setup import async_setup_component

from tests.engine.bridge.pico.repl_board import USERS_PROGRAM
from tests.support.chain import DOMAIN
from tests.support.clock import until
from tests.support.pico import OTHER_ID, add_pico_chain

from .cases import cases
from .test_forms import check_entry, fill_in, with_port


async def plug_in(board, case):
    if case["board"] == "firmware":
        board.add_firmware()
    elif case["board"] == "program":
        (board.flash / "main.py").write_text(USERS_PROGRAM)
    if case.get("other_board"):
        board.board_id = OTHER_ID
    board.power_on()
    if case["board"] == "program":
        await until(lambda: board.program_starts)


async def run_dialog(hass, add_chain, board, case):
    await plug_in(board, case)
    flows = hass.config_entries.flow
    match case["dialog"]:
        case "set-up":
            form = await flows.async_init(DOMAIN, context={"source": "user"})
        case "discovery":
            found = UsbServiceInfo(
                device=board.path,
                vid="2E8A",
                pid="0005",
                serial_number="e6614c311b123456",
                manufacturer="MicroPython",
                description="Board in FS mode",
            )
            form = await flows.async_init(DOMAIN, context={"source": "usb"}, data=found)
        case "reconfigure":
            chain = await add_pico_chain(add_chain, board)
            form = await chain.entry.start_reconfigure_flow(hass)
        case "repair":
            assert await async_setup_component(hass, "repairs", {})
            await add_pico_chain(add_chain, board)
            (notice,) = (n for d, n in ir.async_get(hass).issues if d == DOMAIN)
            flows = repairs_flow_manager(hass)
            form = await flows.async_init(DOMAIN, context={"issue_id": notice})
    await fill_in(flows, form, case["steps"])


@cases("pico_forms")
async def test_pico_forms(hass, add_chain, board, case):
    case = with_port(case, board.path)
    await run_dialog(hass, add_chain, board, case)
    check_entry(hass, case["entry"])
