"""Why a formula is refused."""

from enum import StrEnum, auto


class Mistake(StrEnum):
    """The key of a refusal's text."""

    FORMULA_EMPTY = auto()
    FORMULA_ONLY_COMMENTS = auto()
    FORMULA_TOO_LONG = auto()
    FORMULA_TOO_DEEP = auto()
    FORMULA_TOO_COSTLY = auto()
    FORMULA_TOO_MANY_VALUES = auto()
    FORMULA_UNEXPECTED = auto()
    FORMULA_SPELLING = auto()
    FORMULA_COMMENT = auto()
    FORMULA_COLOR_NAME = auto()
    FORMULA_COLOR_RANGE = auto()
    FORMULA_COMMA = auto()
    FORMULA_UNCLOSED = auto()
    FORMULA_UNFINISHED = auto()
    FORMULA_NEEDS_ELSE = auto()
    FORMULA_NEEDS_OPERATOR = auto()
    FORMULA_NEEDS_NAME = auto()
    FORMULA_NEEDS_RESULT = auto()
    FORMULA_NEEDS_NUMBER = auto()
    FORMULA_NEEDS_ENTITY = auto()
    FORMULA_UNKNOWN_NAME = auto()
    FORMULA_NOT_A_FUNCTION = auto()
    FORMULA_ARGUMENTS = auto()


class FormulaError(ValueError):
    """A mistake at a line and a column of the text as given, both from 1."""

    def __init__(
        self, key: Mistake, line: int, column: int, placeholders: dict[str, str]
    ) -> None:
        super().__init__(key, line, column, placeholders)
        self.key = key
        self.line = line
        self.column = column
        self.placeholders = placeholders
