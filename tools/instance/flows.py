"""Fills in Home Assistant's flows as its dialogs would."""

from collections.abc import Callable, Iterator, Mapping
import re
from typing import Any, Final

from .client import Client
from .errors import FlowError
from .waiting import wait_for

type Step = dict[str, Any]

CONFIG_FLOWS: Final = "/api/config/config_entries/flow"
OPTIONS_FLOWS: Final = "/api/config/config_entries/options/flow"
SUBENTRY_FLOWS: Final = "/api/config/config_entries/subentries/flow"

_PROGRESS_SECONDS: Final = 180
_MOST_STEPS: Final = 50
# Each page of the options' menu, with a pattern for the fields behind it.
_OPTION_PAGES: Final = {
    "current": "max_current|supply_voltage|channel_current",
    "run_currents": r"max_current_\d+",
    "power_switch": "power_switch|power_on_delay|power_off_delay",
    "shape": "unused|shape|spread|columns|serpentine|wired_in|first_corner|map_file"
    "|show_ruler",
    "colors": "color_order|gamma|white_balance|white_temperature|dithering",
    "behavior": "transition|max_fps|power_on_color|when_off",
    "live_input": "live_.*",
    "entities": "group_lights",
    "find_color_order": "find_color_order",
}


def run_flow(
    client: Client,
    flows: str,
    start: Mapping[str, object],
    answers: Mapping[str, object],
    on_form: Callable[[Step], None] | None = None,
) -> Step:
    """Run a flow to its end, with defaults for the fields that have no answer.

    `on_form` sees each form before it is sent, and may raise to stop there. A field
    that comes several times takes its answers from an iterator.
    """
    step: Step = client.post(flows, start)
    path = f"{flows}/{step['flow_id']}"
    try:
        for _ in range(_MOST_STEPS):
            if step["type"] == "progress":
                step = _await_progress(client, path)
            if step["type"] == "menu" and "next_step_id" in answers:
                step = client.post(path, {"next_step_id": answers["next_step_id"]})
            if step["type"] != "form" or step["errors"]:
                break
            if on_form:
                on_form(step)
            step = client.post(path, _fill(step["data_schema"], answers))
    finally:
        if step["type"] in ("form", "menu"):
            client.delete(path)
    if step["type"] == "create_entry" or step.get("reason") == "reconfigure_successful":
        return step
    problem = step.get("errors") or step.get("reason") or step.get("step_id")
    raise FlowError(f"the flow stopped at {problem}", step)


def _await_progress(client: Client, path: str) -> Step:
    def next_step() -> Step | None:
        step: Step = client.get(path)
        return None if step["type"] == "progress" else step

    return wait_for(next_step, "the flow's progress step", _PROGRESS_SECONDS)


def _fill(
    fields: list[dict[str, Any]], answers: Mapping[str, object]
) -> dict[str, object]:
    values: dict[str, object] = {}
    for field in fields:
        name = field["name"]
        suggested = (field.get("description") or {}).get("suggested_value")
        if name in answers:
            answer = answers[name]
            values[name] = next(answer) if isinstance(answer, Iterator) else answer
        elif suggested is not None:
            values[name] = suggested
        elif "default" in field:
            values[name] = field["default"]
    return values


def option_pages(options: Mapping[str, Any]) -> list[dict[str, Any]]:
    """Split options into the answers for one run of the dialog each.

    `next_step_id` names the menu's page. Options may be gathered in dictionaries.
    """
    flat: dict[str, Any] = {}
    for name, value in options.items():
        flat |= value if isinstance(value, dict) else {name: value}
    runs = []
    for page, fields in _OPTION_PAGES.items():
        names = [name for name in flat if re.fullmatch(fields, name)]
        if answers := {name: flat.pop(name) for name in names}:
            runs.append({"next_step_id": page} | with_page_choices(page, answers))
    if flat:
        raise ValueError(f"no page of the options has {', '.join(flat)}")
    return runs


def with_page_choices(kind: str, answers: Mapping[str, Any]) -> dict[str, Any]:
    """Add the choices that lead a dialog to the pages with the answered fields.

    `kind` is `stairs` for that dialog. A map's fields may be gathered under `shape`.
    """
    flat = dict(answers)
    if isinstance(flat.get("shape"), dict):
        flat |= flat.pop("shape")
    choices = {}
    if flat.get("ranges"):
        choices["given_by"] = "uneven_steps" if kind == "stairs" else "ranges"
    if flat.get("map_file"):
        choices["shape"] = "map_file"
    elif "columns" in flat:
        choices["shape"] = "panel" if flat["columns"] else "line"
    return choices | flat
