"""Checks a formula's syntax tree, and turns it into a program."""

import ast
from collections.abc import Collection, Iterable, Sequence
from difflib import get_close_matches
from functools import reduce
from itertools import pairwise
import math
import re
from typing import Final, NamedTuple

from ..caching import cached
from ..effects.inputs import NumberSource
from .errors import FormulaError, Mistake
from .functions import CHOOSE, FALL_BACK, FUNCTIONS, OPERATORS, Operation
from .program import GIVEN, INDEX, PALETTE, SIZE, TIME, Program, Step
from .syntax import Kind, Syntax

MAX_COST: Final = 700
MAX_DEPTH: Final = 100
MAX_SOURCES: Final = 32
# Leaves room for a color that is dimmed afterwards, as in `rgb(4, 2, 1) * heat`.
MAX_COLOR_PART: Final = 10

_ENTITY_ID: Final = re.compile(r"[a-z0-9_]{1,64}\.[a-z0-9_]{1,255}")
_PARAMETERS: Final = {
    **{name: tuple(forms) for name, forms in FUNCTIONS.items()},
    "value": ('"sensor.name"', '"sensor.name", "attribute"'),
}
# Names from other languages whose counterparts are not the nearest in spelling.
_COUNTERPARTS: Final = {
    "time": "t",
    "index": "i",
    "count": "n",
    "lerp": "mix",
    "pow": "**",
    "mod": "%",
    "int": "floor",
    "round": "floor",
    "states": "value",
    "state_attr": "value",
    "true": "1",
    "false": "0",
    "\u03c0": "pi",
}
_COLORS: Final = {
    "red": "1, 0, 0",
    "orange": "1, 0.65, 0",
    "yellow": "1, 1, 0",
    "green": "0, 1, 0",
    "cyan": "0, 1, 1",
    "blue": "0, 0, 1",
    "purple": "0.5, 0, 0.5",
    "magenta": "1, 0, 1",
    "pink": "1, 0.75, 0.8",
    "white": "1, 1, 1",
    "black": "0, 0, 0",
}


class _Term(NamedTuple):
    """What an expression compiles to."""

    slot: int
    is_color: bool = False
    # Whether it depends on time or on a reading.
    varies: bool = False


@cached(megabytes=8)
def compile_formula(text: str) -> Program:
    """Return a formula's program, or raise `FormulaError`."""
    return _Compiler(Syntax(text)).compile()


class _Compiler:
    def __init__(self, syntax: Syntax) -> None:
        self._syntax = syntax
        self._slots: list[float | None] = [None] * len(GIVEN)
        self._constants: dict[float, _Term] = {}
        self._sources: dict[NumberSource, _Term] = {}
        self._steps: dict[tuple[Operation, tuple[int, ...]], _Term] = {}
        self._cost = 0
        self._depth = 0
        self._names = {
            name: _Term(slot, varies=slot == TIME)
            for slot, name in enumerate(GIVEN[:PALETTE])
        } | {"pi": self._constant(math.pi)}
        self._folded_names = dict(self._names)

    def compile(self) -> Program:
        *assignments, last = self._syntax.statements
        for statement in assignments:
            self._assign(statement)
        if not isinstance(last, ast.Expr):
            raise self._syntax.error(Mistake.FORMULA_NEEDS_RESULT, last)
        return self._program(self._term(last.value))

    def _assign(self, statement: ast.stmt) -> None:
        match statement:
            case ast.Assign([ast.Name() as target], value) if (
                name := self._syntax.token(target)
            ).kind is Kind.NAME:
                term = self._term(value)
                self._names[name.text] = self._folded_names[name.text.lower()] = term
            case _:
                raise self._syntax.error(Mistake.FORMULA_NEEDS_NAME, statement)

    def _term(self, node: ast.expr) -> _Term:
        self._depth += 1
        if self._depth > MAX_DEPTH:
            raise self._syntax.error(Mistake.FORMULA_TOO_DEEP, node)
        match node:
            case ast.Name():
                term = self._operand(node)
            case ast.BinOp(left, op, right):
                term = self._apply(node, OPERATORS[type(op)], (left, right))
            case ast.UnaryOp(op, operand):
                term = self._apply(node, OPERATORS[type(op)], (operand,))
            case ast.BoolOp(op, values):
                terms = [self._number(each) for each in values]
                falls_back = isinstance(op, ast.Or) and self._slots[terms[-1].slot] == 0
                operation = FALL_BACK if falls_back else OPERATORS[type(op)]
                term = self._fold(node, operation, terms)
            case ast.Compare(left, ops, others):
                pairs = pairwise([self._number(each) for each in (left, *others)])
                terms = [
                    self._step(node, OPERATORS[type(op)], *pair)
                    for op, pair in zip(ops, pairs, strict=True)
                ]
                term = self._fold(node, OPERATORS[ast.And], terms)
            case ast.IfExp(test, yes, no):
                terms = [self._number(test), self._term(yes), self._term(no)]
                term = self._step(node, CHOOSE, *terms)
            case ast.Call(ast.Name(), arguments, []):
                term = self._call(node, arguments)
            case ast.Call(ast.Name()) if (
                name := self._syntax.token(node).text.lower()
            ) in _PARAMETERS:
                raise self._misused(node, name)
            case ast.Call():
                raise self._syntax.error(Mistake.FORMULA_NOT_A_FUNCTION, node)
            case ast.Tuple():
                raise self._syntax.error(Mistake.FORMULA_COMMA, node)
            case _:
                raise self._syntax.error(Mistake.FORMULA_UNEXPECTED, node)
        self._depth -= 1
        return term

    def _number(self, node: ast.expr) -> _Term:
        if (term := self._term(node)).is_color:
            raise self._syntax.error(Mistake.FORMULA_NEEDS_NUMBER, node)
        return term

    def _operand(self, node: ast.expr) -> _Term:
        kind, text, _ = self._syntax.token(node)
        if kind is Kind.NUMBER:
            return self._constant(float(text))
        if kind is Kind.QUOTED:
            raise self._syntax.error(Mistake.FORMULA_NEEDS_ENTITY, node)
        # `R` and `r` are two names only in a formula that defines both.
        if term := self._names.get(text) or self._folded_names.get(text.lower()):
            return term
        if text.lower() in _PARAMETERS:
            raise self._misused(node, text.lower())
        raise self._unknown(node, [*self._folded_names, *_PARAMETERS])

    def _call(self, node: ast.expr, arguments: Sequence[ast.expr]) -> _Term:
        token = self._syntax.token(node)
        name = token.text.lower()
        if name not in _PARAMETERS:
            if token.kind is not Kind.NAME or name in self._folded_names:
                raise self._syntax.error(Mistake.FORMULA_NOT_A_FUNCTION, node)
            raise self._unknown(node, _PARAMETERS)
        if name == "value":
            return self._source(node, arguments)
        forms = {key.count(",") + 1: form for key, form in FUNCTIONS[name].items()}
        if name in ("min", "max") and len(arguments) > 2:
            return self._fold(node, forms[2], [self._term(each) for each in arguments])
        if name == "random" and not arguments:
            # Each such call has chances of its own.
            own = self._constant(len(self._steps))
            return self._step(
                node, forms[3], own, _Term(TIME, varies=True), _Term(INDEX)
            )
        if (operation := forms.get(len(arguments))) is None:
            raise self._misused(node, name)
        if name == "palette":
            place = self._number(arguments[0])
            return self._step(node, operation, _Term(PALETTE), place)
        if name in ("rgb", "hsv"):
            return self._step(node, operation, *map(self._color_part, arguments))
        return self._apply(node, operation, arguments)

    def _color_part(self, node: ast.expr) -> _Term:
        term = self._number(node)
        if (self._slots[term.slot] or 0) > MAX_COLOR_PART:
            raise self._syntax.error(Mistake.FORMULA_COLOR_RANGE, node)
        return term

    def _source(self, node: ast.expr, arguments: Sequence[ast.expr]) -> _Term:
        if len(arguments) not in (1, 2):
            raise self._misused(node, "value")
        tokens = []
        for each in arguments:
            token = self._syntax.token(each)
            is_text = isinstance(each, ast.Name) and token.kind is Kind.QUOTED
            if not (is_text and token.unquoted and token.unquoted.isprintable()):
                raise self._syntax.error(Mistake.FORMULA_NEEDS_ENTITY, each)
            tokens.append(token)
        attribute = map(self._syntax.as_typed, tokens[1:])
        source = NumberSource(tokens[0].unquoted.lower(), *attribute)
        if not _ENTITY_ID.fullmatch(source.entity_id):
            raise self._syntax.error(Mistake.FORMULA_NEEDS_ENTITY, arguments[0])
        if source not in self._sources:
            if len(self._sources) == MAX_SOURCES:
                key = Mistake.FORMULA_TOO_MANY_VALUES
                raise self._syntax.error(key, node, max=MAX_SOURCES)
            self._sources[source] = _Term(self._slot(math.nan), varies=True)
        return self._sources[source]

    def _misused(self, node: ast.expr, name: str) -> FormulaError:
        usage = " / ".join(f"{name}({each})" for each in _PARAMETERS[name])
        return self._syntax.error(Mistake.FORMULA_ARGUMENTS, node, usage=usage)

    def _unknown(self, node: ast.expr, known: Collection[str]) -> FormulaError:
        name = self._syntax.token(node).text.lower()[:40]
        if parts := _COLORS.get(name):
            return self._syntax.error(Mistake.FORMULA_COLOR_NAME, node, parts=parts)
        if not (nearest := _COUNTERPARTS.get(name)):
            [nearest] = get_close_matches(name, known, n=1, cutoff=0)
        return self._syntax.error(Mistake.FORMULA_UNKNOWN_NAME, node, nearest=nearest)

    def _slot(self, constant: float | None = None) -> int:
        self._slots.append(constant)
        return len(self._slots) - 1

    def _constant(self, number: float) -> _Term:
        if number not in self._constants:
            self._constants[number] = _Term(self._slot(float(number)))
        return self._constants[number]

    def _apply(
        self, node: ast.expr, operation: Operation, arguments: Iterable[ast.expr]
    ) -> _Term:
        read = self._term if operation.takes_colors else self._number
        return self._step(node, operation, *[read(each) for each in arguments])

    def _fold(self, node: ast.expr, operation: Operation, terms: list[_Term]) -> _Term:
        return reduce(lambda a, b: self._step(node, operation, a, b), terms)

    def _step(self, node: ast.expr, operation: Operation, *terms: _Term) -> _Term:
        """Add a step, unless the formula has the same one already."""
        key = operation, tuple(each.slot for each in terms)
        if key not in self._steps:
            on_colors = any(each.is_color for each in terms)
            self._cost += operation.cost * (3 if on_colors else 1)
            if self._cost > MAX_COST:
                raise self._syntax.error(Mistake.FORMULA_TOO_COSTLY, node, max=MAX_COST)
            self._steps[key] = _Term(
                self._slot(),
                on_colors or operation.makes_color,
                any(each.varies for each in terms),
            )
        return self._steps[key]

    def _program(self, result: _Term) -> Program:
        needed = {result.slot}
        each_frame = self._needed_steps(needed, varying=True)
        kept = frozenset(needed)
        once = self._needed_steps(needed, varying=False)
        return Program(
            sources=tuple(self._sources),
            moves=TIME in needed,
            uses_palette=PALETTE in needed,
            uses_size=SIZE in needed,
            is_level=not result.is_color,
            cost=self._cost,
            slots=tuple(self._slots),
            source_slots=tuple(each.slot for each in self._sources.values()),
            once=once,
            each_frame=each_frame,
            kept=kept,
            exact=self._slots_before_jumps(),
            result=result.slot,
        )

    def _slots_before_jumps(self) -> frozenset[int]:
        slots: set[int] = set()
        for (operation, arguments), term in reversed(self._steps.items()):
            if term.varies and (operation.jumps or term.slot in slots):
                slots.update(arguments)
        return frozenset(slots)

    def _needed_steps(self, needed: set[int], *, varying: bool) -> tuple[Step, ...]:
        """Return the steps that fill the needed slots, and add what those read."""
        steps = []
        for (operation, arguments), term in reversed(self._steps.items()):
            if term.varies == varying and term.slot in needed:
                spent = tuple(set(arguments) - needed)
                steps.append(Step(term.slot, operation.run, arguments, spent))
                needed.update(arguments)
        return tuple(reversed(steps))
