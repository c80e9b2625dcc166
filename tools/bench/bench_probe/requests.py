"""The memory that a request takes at its peak, and how long it stops the event loop."""

import asyncio
import json
from pathlib import Path
import time
from typing import Any

from homeassistant.core import Context, HomeAssistant
from homeassistant.data_entry_flow import FlowManager
from homeassistant.exceptions import ServiceValidationError

from custom_components.pixel_chain.library.exporting import async_export
from custom_components.pixel_chain.library.importing import async_import
from custom_components.pixel_chain.light import async_view_lights
from custom_components.pixel_chain.parsing.library_file import LibraryFile, read_library
from custom_components.pixel_chain.threads import async_compute

from .actions import perform
from .collector import CollectorClock


def _resident_bytes(name: str) -> int:
    status = Path("/proc/self/status").read_text()
    return int(status.partition(f"{name}:")[2].split()[0]) * 1024


def _reset_peak() -> int:
    Path("/proc/self/clear_refs").write_text("5")
    return _resident_bytes("VmRSS")


async def answer_pages(
    flows: FlowManager[Any, Any, Any], step: Any, answers: dict[str, Any]
) -> Any:
    """Give each page the answers that it asks for, up to the end or an error."""
    while "step_id" in step and not step.get("errors"):
        # A browser sends each form in a request of its own.
        await asyncio.sleep(0)
        fields = step["data_schema"].schema if step["data_schema"] else ()
        given = {str(name): answers[name] for name in fields if name in answers}
        step = await flows.async_configure(step["flow_id"], given)
    return step


async def _submit(hass: HomeAssistant, entry_id: str, **answers: Any) -> str | None:
    """Answer a chain's options, and return the error if there is one."""
    flows = hass.config_entries.options
    menu = await flows.async_init(entry_id)
    page = {"next_step_id": answers.pop("next_step_id")}
    step = await answer_pages(
        flows, await flows.async_configure(menu["flow_id"], page), answers
    )
    if errors := step.get("errors"):
        flows.async_abort(step["flow_id"])
        return str(next(iter(errors.values())))
    return None


async def _import_and_export(hass: HomeAssistant, entity_id: str, path: str) -> None:
    """Import a library's file to one light, and export that light's library."""

    def read() -> LibraryFile:
        with Path(hass.config.path(path)).open("rb") as stream:
            return read_library(path, stream)

    light = async_view_lights(hass)[entity_id]
    file = await async_compute(hass, read)
    await async_import(hass, file, dict.fromkeys(file.lights, light), Context())
    del file
    await async_export(hass, [light], [])


async def _carry_out(hass: HomeAssistant, calls: list[Any]) -> str | None:
    try:
        for name, fields in calls:
            if name == "library":
                await _import_and_export(hass, **fields)
            elif name != "options":
                await perform(hass, (name, fields))
            elif error := await _submit(hass, **fields):
                return error
            # Each is a request of its own, and a new map may reload the chain.
            await asyncio.sleep(0.3)
    except ServiceValidationError as error:
        return error.translation_key
    return None


async def request_cost(hass: HomeAssistant, path: str, linger: float) -> dict[str, Any]:
    """Carry out the calls in a JSON file, as a websocket's message has no room."""
    calls = json.loads(await hass.async_add_executor_job(Path(path).read_bytes))
    before = await hass.async_add_executor_job(_reset_peak)

    async def work() -> str | None:
        refusal = await _carry_out(hass, calls)
        await asyncio.sleep(linger)
        return refusal

    hold = 0.0
    with CollectorClock() as clock:
        task = asyncio.create_task(work())
        while not task.done():
            wall, cpu, collector = time.monotonic(), time.process_time(), clock.total
            await asyncio.sleep(0.001)
            # Time in which another process had the core is not ours.
            gap = min(time.monotonic() - wall, time.process_time() - cpu)
            hold = max(hold, gap - (clock.total - collector))
    peak = await hass.async_add_executor_job(_resident_bytes, "VmHWM")
    return {
        "refusal": task.result(),
        "memory": max(peak - before, 0),
        "hold": hold,
    }
