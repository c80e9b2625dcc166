"""The shape of the source, as docs/develop/architecture.md describes it."""

import ast
from graphlib import TopologicalSorter

from tests.support.texts import SOURCE

ENGINE = {"engine", "firmware"}
MODULES = {
    path.relative_to(SOURCE).with_suffix("").parts: path
    for path in SOURCE.rglob("*.py")
}


def imports_of(module):
    """Yield our modules that this one imports, wherever in it that stands."""
    for node in ast.walk(ast.parse(MODULES[module].read_text("utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.level:
            package = (
                *module[: -node.level],
                *filter(None, (node.module or "").split(".")),
            )
            for alias in node.names:
                inner = (*package, alias.name)
                places = inner, (*inner, "__init__"), package, (*package, "__init__")
                yield next(place for place in places if place in MODULES)


IMPORTS = {module: set(imports_of(module)) for module in MODULES}


def test_the_top_level_is_small():
    assert len(list(SOURCE.glob("*.py"))) <= 20


def test_no_file_is_long():
    files = [*MODULES.values(), *SOURCE.rglob("*.js")]
    lines = {str(path): len(path.read_text("utf-8").splitlines()) for path in files}
    assert {path: count for path, count in lines.items() if count > 400} == {}


def test_no_modules_import_each_other():
    assert len(list(TopologicalSorter(IMPORTS).static_order())) == len(MODULES)


def folder_of(module):
    return module[:2] if module[0] == "engine" else module[:1]


def test_no_folders_import_each_other():
    folders = {folder_of(module): set() for module in MODULES}
    for module, imported in IMPORTS.items():
        folders[folder_of(module)] |= set(map(folder_of, imported)) - {
            folder_of(module)
        }
    assert len(list(TopologicalSorter(folders).static_order())) == len(folders)


def test_the_engine_imports_only_itself():
    inside = [IMPORTS[module] for module in MODULES if module[0] in ENGINE]
    assert {each[0] for imported in inside for each in imported} <= ENGINE
