"""What the integration takes from Home Assistant outside `hooks/`."""

import ast

import pytest

from tests.test_layout import IMPORTS, MODULES


def within(package, names):
    return {f"homeassistant.{package}{name}" for name in names.split()}


# Modules that the developer documentation offers to integrations.
PUBLIC_MODULES = {
    *within("", "auth auth.models auth.permissions.const config_entries const core"),
    *within("", "data_entry_flow exceptions loader util"),
    *within("util.", "color dt event_type file hass_dict json uuid yaml"),
    *within(
        "helpers.",
        """aiohttp_client area_registry config_validation debounce device_registry
        dispatcher entity entity_platform entity_registry event floor_registry
        importlib intent issue_registry json llm selector
        service_info.usb singleton start storage target typing
        update_coordinator""",
    ),
}
# Another integration's classes and constants are public at its top. Its functions are
# only where it offers them to others.
PUBLIC_NAMES = {
    "homeassistant.helpers.restore_state.RestoreEntity",
    "homeassistant.helpers.service.async_set_service_schema",
    "homeassistant.helpers.translation.async_get_cached_translations",
    "homeassistant.helpers.translation.async_get_translations",
    "homeassistant.helpers.translation.async_translate_state",
    "homeassistant.helpers.translation.async_translate_state_attr",
    *within(
        "components.",
        """diagnostics.async_redact_data file_upload.process_uploaded_file
        frontend.add_extra_js_url frontend.async_panel_exists
        frontend.async_remove_panel panel_custom.async_register_panel
        light.color_supported
        media_source.async_resolve_media persistent_notification.async_create
        persistent_notification.async_dismiss usb.async_get_serial_port_consumers
        usb.get_serial_by_id usb.usb_unique_id_from_service_info
        websocket_api.async_register_command websocket_api.async_response
        websocket_api.require_admin websocket_api.websocket_command""",
    ),
}
HOOKS = {name for name in MODULES if name[0] == "hooks"} - {("hooks", "__init__")}


def names_taken(source):
    """Yield the full path of each name from Home Assistant or from Assist's library."""
    nodes, imported = list(ast.walk(ast.parse(source))), {}
    for node in nodes:
        if isinstance(node, ast.Import | ast.ImportFrom):
            stem = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
            for alias in node.names:
                if (stem + alias.name).startswith(
                    ("homeassistant", "hassil", "unicode_rbnf")
                ):
                    imported[alias.asname or alias.name] = stem + alias.name
    yield from imported.values()
    for node in nodes:
        match node:
            case ast.Attribute(ast.Name(name), part) if name in imported:
                if name.islower():
                    yield f"{imported[name]}.{part}"


def is_public(path):
    module, _, name = path.rpartition(".")
    if name.startswith("_") and not name.endswith("__"):
        return False
    return (
        path in PUBLIC_MODULES | PUBLIC_NAMES
        or module in PUBLIC_MODULES | {"homeassistant.components"}
        or (
            module.rpartition(".")[0] == "homeassistant.components"
            and name[0].isupper()
        )
    )


def test_only_hooks_take_unpromised_names():
    assert {
        ("/".join(module), name)
        for module in MODULES.keys() - HOOKS
        for name in names_taken(MODULES[module].read_text("utf-8"))
        if not is_public(name)
    } == set()


@pytest.mark.parametrize(
    "source",
    [
        "from homeassistant.util.async_ import create_eager_task",
        "from homeassistant.helpers import service",
        "from homeassistant.helpers.storage import _StoreManager",
        "from homeassistant.components.conversation.const import ChatLogEventType",
        "from homeassistant.components import light\nlight.process_turn_on_params()",
        "def late():\n    import hassil.util",
    ],
)
def test_an_unpromised_name_is_found(source):
    assert not all(map(is_public, names_taken(source)))


def test_nothing_that_home_assistant_loads_imports_a_hook():
    waiting = [name for name in MODULES if len(name) == 1 or name[0] == "light"]
    reached = set()
    while waiting:
        reached.add(module := waiting.pop())
        waiting += {
            *IMPORTS[module],
            (module[0], "__init__"),
        } & MODULES.keys() - reached
    assert ("hooks", "__init__") in reached
    assert not reached & HOOKS
