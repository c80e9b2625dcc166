"""The shape of the source, as docs/develop/architecture.md describes it."""

import ast
from graphlib import TopologicalSorter

from tests.support.texts import SOURCE

ENGINE = {"bridge", "caching", "chain", "chips", "effects", "firmware", "render"}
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


def test_no_folders_import_each_other():
    folders = {module[0]: set() for module in MODULES}
    for module, imported in IMPORTS.items():
        folders[module[0]] |= {each[0] for each in imported} - {module[0]}
    assert len(list(TopologicalSorter(folders).static_order())) == len(folders)
    assert {each for folder in ENGINE for each in folders[folder]} <= ENGINE
