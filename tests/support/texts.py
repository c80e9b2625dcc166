"""Holds whatever the product shows in any test against the translations."""

from contextlib import ExitStack, contextmanager
import json
from string import Formatter
from unittest.mock import patch

from homeassistant.components.repairs import RepairsFlow
from homeassistant.config_entries import ConfigSubentryFlow, OptionsFlow
from homeassistant.core import ServiceRegistry
from homeassistant.data_entry_flow import FlowManager, FlowResultType, section
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.issue_registry import IssueRegistry

from custom_components.pixel_chain.engine.bridge.errors import BridgeError
from tests.support.chain import DOMAIN
from tests.support.manual import ROOT

SOURCE = ROOT / "custom_components" / DOMAIN


def flatten(tree, prefix=""):
    texts = {}
    for key, value in tree.items():
        if isinstance(value, dict):
            texts |= flatten(value, f"{prefix}{key}.")
        else:
            texts[prefix + key] = value
    return texts


TEXTS = {
    path.stem: flatten(json.loads(path.read_text("utf-8")))
    for path in SOURCE.glob("translations/*.json")
}


def placeholders(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name is not None}


def field_paths(step, schema):
    """Yield each field's label and its help, and the labels of its choices."""
    for field, selector in getattr(schema, "schema", {}).items():
        if isinstance(selector, section):
            yield f"{step}.sections.{field}.name"
            yield from field_paths(f"{step}.sections.{field}", selector.schema)
            continue
        yield from (f"{step}.data.{field}", f"{step}.data_description.{field}")
        if key := selector.config.get("translation_key"):
            for option in selector.config["options"]:
                yield f"selector.{key}.options.{option}"


def _dialog(hass, flow):
    if isinstance(flow, RepairsFlow):
        notice = hass.data["issue_registry"].async_get_issue(DOMAIN, flow.issue_id)
        return notice and f"issues.{notice.translation_key}.fix_flow"
    if isinstance(flow, ConfigSubentryFlow):
        return f"config_subentries.{flow.handler[1]}"
    return "options" if isinstance(flow, OptionsFlow) else "config"


def _shown_by(dialog, result):
    match result["type"]:
        case FlowResultType.FORM | FlowResultType.MENU:
            step = f"{dialog}.step.{result['step_id']}"
            yield f"{step}.title"
            yield from {f"{step}.description"} & TEXTS["en"].keys()
            if result["type"] is FlowResultType.FORM:
                yield from field_paths(step, result["data_schema"])
            for error in (result.get("errors") or {}).values():
                yield f"{dialog}.error.{error}"
        case FlowResultType.ABORT:
            yield f"{dialog}.abort.{result['reason']}"
        case FlowResultType.SHOW_PROGRESS:
            yield f"{dialog}.progress.{result['progress_action']}"


@contextmanager
def watching_texts():
    """Yield a list of what was shown with no text, or with a placeholder unfilled."""
    faults = []

    def check(path, given):
        if path not in TEXTS["en"]:
            faults.append(f"{path} has no text")
        elif missing := placeholders(TEXTS["en"][path]) - set(given or ()):
            faults.append(f"{path} is not given {missing}")

    handle_step = FlowManager._async_handle_step  # noqa: SLF001
    call, raise_notice = ServiceRegistry.async_call, IssueRegistry.async_get_or_create
    make_error = BridgeError.__init__

    async def checked_step(manager, flow, *args):
        ours = type(flow).__module__.startswith(f"custom_components.{DOMAIN}")
        dialog = ours and _dialog(manager.hass, flow)
        result = await handle_step(manager, flow, *args)
        for path in _shown_by(dialog, result) if dialog else ():
            check(path, result.get("description_placeholders"))
        return result

    async def checked_call(*args, **kwargs):
        try:
            return await call(*args, **kwargs)
        except HomeAssistantError as error:
            if error.translation_domain == DOMAIN:
                path = f"exceptions.{error.translation_key}.message"
                check(path, error.translation_placeholders)
            raise

    def checked_notice(registry, domain, *args, **kwargs):
        if domain == DOMAIN:
            notice = f"issues.{kwargs['translation_key']}"
            check(f"{notice}.title", kwargs["translation_placeholders"])
            if not kwargs["is_fixable"]:
                check(f"{notice}.description", kwargs["translation_placeholders"])
        return raise_notice(registry, domain, *args, **kwargs)

    def checked_error(error, key, **given):
        check(f"exceptions.{key}.message", given)
        make_error(error, key, **given)

    with ExitStack() as patches:
        for owner, name, checked in (
            (FlowManager, "_async_handle_step", checked_step),
            (ServiceRegistry, "async_call", checked_call),
            (IssueRegistry, "async_get_or_create", checked_notice),
            (BridgeError, "__init__", checked_error),
        ):
            patches.enter_context(patch.object(owner, name, checked))
        yield faults
