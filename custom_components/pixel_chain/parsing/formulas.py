"""Reads a formula's text, for actions, pictures and files."""

from typing import Any, Final

from ..engine.formulas import FormulaError, Program, compile_formula
from ..engine.formulas.errors import Mistake
from ..messages import InvalidInputError, Refusal

# The engine cannot import `Refusal`, so its keys are declared as such here.
_REFUSALS: Final[Any] = Refusal("_Refusal", {each.name: each.value for each in Mistake})  # type: ignore[call-arg]


def formula_text(value: Any) -> str:
    """Return a field's value as a formula's text, which is empty if it is no text."""
    # YAML and templates turn the formula 0.5 into a number.
    value = getattr(value, "render_result", value)
    if type(value) is float or (type(value) is int and value.bit_length() < 64):
        return str(value)
    return str(value) if isinstance(value, str) else ""


def read_formula(field: str, text: Any) -> Program:
    """Return a formula's program, or refuse it with the mistake's line and column."""
    try:
        return compile_formula(formula_text(text))
    except FormulaError as error:
        raise InvalidInputError(
            _REFUSALS(error.key),
            field,
            line=error.line,
            column=error.column,
            **error.placeholders,
        ) from error
