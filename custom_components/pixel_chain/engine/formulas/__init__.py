"""The formula language: arithmetic that is worked out for all pixels at once."""

from .compiler import compile_formula
from .errors import FormulaError
from .program import Program
from .syntax import MAX_CHARACTERS, rename_entities

__all__ = [
    "MAX_CHARACTERS",
    "FormulaError",
    "Program",
    "compile_formula",
    "rename_entities",
]
