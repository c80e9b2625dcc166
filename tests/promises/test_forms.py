"""The released forms take the same input, step by step, and store the same.

A case's `steps` pair each form's id with its input. `PORT` stands for a serial port.
"""

import json

from homeassistant.data_entry_flow import FlowResultType

from tests.support.chain import DOMAIN
from tests.support.dialog import Dialog, finish_flow

from .cases import cases, set_up


def with_port(case, port):
    return json.loads(json.dumps(case).replace("PORT", port))


async def fill_in(flows, result, steps):
    dialog = Dialog(flows, result)
    for step_id, answers in steps:
        assert (dialog.step, dialog.result.get("errors") or {}) == (step_id, {})
        await dialog.submit(**answers)
        while dialog.result["type"] is FlowResultType.SHOW_PROGRESS:
            await dialog.wait()
    result = dialog.result
    assert result["type"] is FlowResultType.CREATE_ENTRY or (
        result.get("reason") == "reconfigure_successful"
    ), result
    await flows.hass.async_block_till_done()


def check_entry(hass, released):
    """Compare what the release stored. A later one may store more beside it."""
    (entry,) = hass.config_entries.async_entries(DOMAIN)
    assert entry.title == released["title"]
    for stored, promised in [
        (entry.data, released["data"]),
        (entry.options, released["options"]),
        *zip(
            ({"title": each.title, **each.data} for each in entry.subentries.values()),
            released["segments"],
            strict=True,
        ),
    ]:
        assert {key: stored.get(key) for key in promised} == promised


async def run_dialog(hass, add_chain, clock, case):
    entries = hass.config_entries
    if case["dialog"] != "set-up":
        entry = (await set_up(add_chain, case)).entry
    clock.run()
    match case["dialog"]:
        case "set-up":
            flows = entries.flow
            form = await flows.async_init(DOMAIN, context={"source": "user"})
        case "reconfigure":
            flows, form = entries.flow, await entry.start_reconfigure_flow(hass)
        case "options":
            flows = entries.options
            form = await flows.async_init(entry.entry_id)
        case "new segment" | "old segment":
            flows, context = entries.subentries, {"source": "user"}
            if case["dialog"] == "old segment":
                first, *_ = entry.subentries
                context = {"source": "reconfigure", "subentry_id": first}
            form = await flows.async_init((entry.entry_id, "segment"), context=context)
            await finish_flow(flows, form, **case["steps"][0][1])
            return
    await fill_in(flows, form, case["steps"])


@cases("forms")
async def test_forms(hass, add_chain, clock, pty, case):
    hass.states.async_set("switch.supply", "off")
    case = with_port(case, pty.path)
    await run_dialog(hass, add_chain, clock, case)
    check_entry(hass, case["entry"])
