"""Finds the translation keys that the source uses, by reading its syntax trees."""

import ast
from functools import cache
from itertools import product
from pathlib import Path
from typing import NamedTuple

from custom_components import pixel_chain

SOURCE = Path(pixel_chain.__file__).parent


class Use(NamedTuple):
    key: str
    module: str
    function: str | None
    # The call's keywords, or None if it passes some with `**`.
    keywords: frozenset[str] | None


def _name(node):
    """Return the last word of `a` or `a.b`."""
    return getattr(node, "id", None) or getattr(node, "attr", None)


class Module:
    def __init__(self, path):
        self.name = path.relative_to(SOURCE).with_suffix("").as_posix()
        self.nodes = list(ast.walk(ast.parse(path.read_text("utf-8"))))
        self.calls = [node for node in self.nodes if isinstance(node, ast.Call)]
        self.functions = [
            node
            for node in self.nodes
            if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef)
        ]

    def function_around(self, node):
        around = [f for f in self.functions if f.lineno <= node.lineno <= f.end_lineno]
        return around[-1] if around else None

    def calls_of(self, name):
        return [call for call in self.calls if _name(call.func) == name]

    def assigned(self, name):
        return [
            node.value
            for node in self.nodes
            if isinstance(node, ast.Assign | ast.AnnAssign)
            and name in map(_name, getattr(node, "targets", None) or [node.target])
        ]

    def refers_to(self, function):
        """Tell whether it calls a function, or takes a method to call later."""
        return bool(self.calls_of(function)) or any(
            getattr(node, "attr", None) == function for node in self.nodes
        )

    def texts(self, node):
        """Return every text that an expression can be."""
        match node:
            case ast.Constant(str() as text):
                return {text}
            case ast.JoinedStr(parts):
                return {"".join(each) for each in product(*map(self.texts, parts))}
            case ast.Attribute(ast.Name("error"), "key"):
                return set()  # Passed on: it counts where it was first raised.
            case ast.Attribute(ast.Name("remark"), "key"):
                return keys(arguments("Remark"))
            case ast.Attribute(attr="bottleneck"):
                return keys(arguments("FrameLimit", 1, besides=node.attr))
            case ast.Attribute(attr="light_kind"):
                return module("chain/geometry").union_of_returns(node.attr)
            case ast.Call(ast.Name(function)):
                return self.union_of_returns(function)
        origins = self._origins(node)
        assert origins, f"{self.name}:{node.lineno}: what is {ast.unparse(node)}?"
        return set().union(*map(self.texts, origins))

    def union_of_returns(self, name):
        (function,) = (each for each in self.functions if each.name == name)
        returns = (node for node in ast.walk(function) if isinstance(node, ast.Return))
        return set().union(*(self.texts(node.value) for node in returns))

    def _origins(self, node):
        match node:
            case ast.IfExp():
                return [node.body, node.orelse]
            case ast.FormattedValue() | ast.Subscript():
                return [node.value]
            case ast.Dict():
                return node.values
            case ast.Name(name) if name.startswith("CONF_"):
                return module("const").assigned(name)
            case ast.Name(name):
                return self._passed(node) or self._looped(name) or self.assigned(name)
        return []

    def _passed(self, node):
        """Return what this module's callers pass for a parameter."""
        if function := self.function_around(node):
            names = [each.arg for each in function.args.args if each.arg != "self"]
            if node.id in names:
                place = names.index(node.id)
                return [call.args[place] for call in self.calls_of(function.name)]
        return []

    def _looped(self, name):
        """Return what is appended to the list that a name loops over."""
        lists = {
            ast.unparse(node.iter)
            for node in self.nodes
            if isinstance(node, ast.comprehension) and _name(node.target) == name
        }
        return [
            call.args[0]
            for call in self.calls_of("append")
            if ast.unparse(call.func.value) in lists
        ]

    def uses(self, expression, call=None):
        function = self.function_around(expression)
        keywords = frozenset(each.arg for each in call.keywords) if call else {None}
        return [
            Use(
                key,
                self.name,
                function and function.name,
                None if None in keywords else keywords,
            )
            for key in self.texts(expression)
        ]


@cache
def module(name):
    return Module(SOURCE / f"{name}.py")


@cache
def modules():
    return [
        module(path.relative_to(SOURCE).with_suffix("").as_posix())
        for path in sorted(SOURCE.rglob("*.py"))
        if path.parent.name != "firmware"
    ]


def arguments(callee, place=0, *, besides=""):
    """Return the keys that all calls of a function or class pass at a position."""
    return [
        use
        for each in modules()
        for call in each.calls_of(callee)
        if _name(call.args[place]) != besides
        for use in each.uses(call.args[place], call)
    ]


def keyword_arguments(keyword, *callees):
    """Return the keys that all calls of these pass under a keyword."""
    return [
        use
        for each in modules()
        for callee in callees
        for call in each.calls_of(callee)
        for given in call.keywords
        if given.arg == keyword
        for use in each.uses(given.value)
    ]


def assignments(name):
    """Return the keys that are assigned to a name or an attribute."""
    return [
        use
        for each in modules()
        for value in each.assigned(name)
        for use in each.uses(value)
    ]


def keys(uses):
    return {use.key for use in uses}
