"""From a formula as people paste it to Python's syntax tree.

Python's parser sees only an outline: the language's own signs, and `_` for each
name, number and quoted text. So it has nothing to warn of, and a node's column leads
back to its token in the text as given.
"""

import ast
from collections.abc import Iterator, Mapping
from enum import StrEnum, auto
import re
from typing import Final, NamedTuple

from .errors import FormulaError, Mistake

MAX_CHARACTERS: Final = 8000
MAX_TOKENS: Final = 1200
MAX_BRACKETS: Final = 32

# Of a token in the outline.
_WIDTH: Final = 5
_LONGEST_SHOWN: Final = 40

# One character for one, which keeps the columns.
_PLAIN: Final = {
    **{code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)},
    **dict.fromkeys(map(ord, "\u201c\u201d\u201e\u00ab\u00bb\u300c\u300d"), ord('"')),
    **dict.fromkeys(map(ord, "\u2018\u2019\u201a"), ord("'")),
    **dict.fromkeys(map(ord, "\u2010\u2011\u2013\u2212"), ord("-")),
    **dict.fromkeys(map(ord, "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"), ord(" ")),
    **dict.fromkeys(map(ord, "\u2028\u2029"), ord("\n")),
    **str.maketrans("\u00d7\u00f7\u3002", "*/."),
}
_SAME_SIGN: Final = {"^": "**", "\u2264": "<=", "\u2265": ">=", "\u2260": "!="}
_WORDS: Final = frozenset(("and", "or", "not", "if", "else"))
# What people know from other languages, and its spelling here.
_FOREIGN: Final = {
    "&&": "and",
    "&": "and",
    "||": "or",
    "|": "or",
    "!": "not",
    "?": "a if c else b",
    ":": "a if c else b",
    "\u00b2": "** 2",
    **{f"{sign}=": f"a = a {sign} b" for sign in "+-*/"},
}
# A line that starts with another sign goes on from the line before.
_FIRST_SIGNS: Final = frozenset(("(", "-", "not", "if"))

# Not even a comment may hold a lone surrogate, which cannot be stored or sent.
_TOKEN: Final = re.compile(
    r"""(?P<blank>[^\S\r\n]+|\#[^\r\n\ud800-\udfff]*
        |```\w*[ \t]*(?=[\r\n])|`|\\[ \t]*(?:\r\n?|\n))
    |(?P<end>[\r\n;])
    |(?P<number>(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)
    |(?P<name>[^\W\d\u00b2][^\W\u00b2]*)
    |(?P<quoted>"[^"\r\n]*"|'[^'\r\n]*')
    |(?P<sign>\*\*|//|[<>=!]=|[-+*/](?!=)|[%^<>=(),\u2260\u2264\u2265])
    |(?P<other>&&|\|\||[-+*/]=|.)""",
    re.VERBOSE | re.IGNORECASE,
)


class Kind(StrEnum):
    """What a token is. The values are the groups of the pattern."""

    END = auto()
    NUMBER = auto()
    NAME = auto()
    QUOTED = auto()
    SIGN = auto()
    OTHER = auto()


class Token(NamedTuple):
    """A piece of a formula, and the index of its first character."""

    kind: Kind
    text: str
    start: int

    @property
    def is_operand(self) -> bool:
        """Whether this is a name, a number or a quoted text."""
        return self.kind in (Kind.NAME, Kind.NUMBER, Kind.QUOTED)

    @property
    def ends_operand(self) -> bool:
        """Whether an expression can end with this."""
        return self.is_operand or self.text == ")"

    @property
    def unquoted(self) -> str:
        """What stands between the quotes."""
        return self.text[1:-1].strip()


def _scan(text: str) -> Iterator[Token]:
    for match in _TOKEN.finditer(text.translate(_PLAIN)):
        if (group := match.lastgroup or "blank") == "blank":
            continue
        if (word := match[0].lower()) in _WORDS or group == Kind.SIGN:
            yield Token(Kind.SIGN, _SAME_SIGN.get(word, word), match.start())
        else:
            yield Token(Kind(group), match[0], match.start())


def rename_entities(text: str, new_ids: Mapping[str, str]) -> str:
    """Return a formula with these entity ids replaced, and all else as it was."""
    for token in reversed(list(_scan(text))):
        if token.kind is Kind.QUOTED and (new := new_ids.get(token.unquoted.lower())):
            closing = token.start + len(token.text) - 1
            text = text[: token.start + 1] + new + text[closing:]
    return text


class Syntax:
    """A formula's statements, and the way from their nodes to its text."""

    def __init__(self, text: str) -> None:
        """Parse a text, or raise `FormulaError`."""
        self._text = text
        if len(text) > MAX_CHARACTERS:
            raise self._too_long(MAX_CHARACTERS)
        self._tokens = self._read_tokens()
        if not self._tokens:
            if "#" in text.translate(_PLAIN):
                raise self._error(Mistake.FORMULA_ONLY_COMMENTS, 0)
            raise self._error(Mistake.FORMULA_EMPTY, 0)
        self.statements = self._parse()

    def token(self, node: ast.expr | ast.stmt) -> Token:
        """Return a node's first token."""
        return self._tokens[node.col_offset // _WIDTH]

    def as_typed(self, quoted: Token) -> str:
        """Return what stands between quotes, with no sign made plain."""
        start = quoted.start + quoted.text.index(quoted.unquoted, 1)
        return self._text[start : start + len(quoted.unquoted)]

    def error(
        self, key: Mistake, at: ast.expr | ast.stmt | Token, **placeholders: object
    ) -> FormulaError:
        """Return the error for a mistake at a node or a token."""
        token = at if isinstance(at, Token) else self.token(at)
        found = token.text[:_LONGEST_SHOWN]
        if not found.isprintable():
            found = ascii(found)
        return self._error(key, token.start, found=found, **placeholders)

    def _error(self, key: Mistake, start: int, **placeholders: object) -> FormulaError:
        lines = re.split(r"\r\n?|\n", self._text[:start])
        texts = {name: str(value) for name, value in placeholders.items()}
        return FormulaError(key, len(lines), len(lines[-1]) + 1, texts)

    def _too_long(self, start: int) -> FormulaError:
        key = Mistake.FORMULA_TOO_LONG
        return self._error(key, start, max=MAX_CHARACTERS, tokens=MAX_TOKENS)

    def _read_tokens(self) -> list[Token]:
        """Return the tokens, with one `END` between statements."""
        tokens: list[Token] = []
        brackets: list[Token] = []
        for token in _scan(self._text):
            after_operand = bool(tokens) and tokens[-1].ends_operand
            if token.kind is Kind.OTHER or (token.text == "//" and not after_operand):
                raise self._foreign(tokens, token)
            if token.kind is Kind.END:
                if brackets or not after_operand:
                    if token.text == ";" and tokens and tokens[-1].kind is not Kind.END:
                        raise self._unfinished(tokens, brackets)
                    continue
            elif token.is_operand and after_operand:
                raise self._unjoined(tokens, token, brackets)
            elif token.text == "(":
                brackets.append(token)
                if len(brackets) > MAX_BRACKETS:
                    raise self.error(Mistake.FORMULA_TOO_DEEP, token)
            elif token.text == ")":
                if not brackets:
                    raise self.error(Mistake.FORMULA_UNEXPECTED, token)
                brackets.pop()
            elif tokens and _continues(tokens[-1], token):
                tokens.pop()
            tokens.append(token)
            if len(tokens) > MAX_TOKENS:
                raise self._too_long(token.start)
        if tokens and tokens[-1].kind is Kind.END:
            tokens.pop()
        if brackets or (tokens and not tokens[-1].ends_operand):
            raise self._unfinished(tokens, brackets)
        return tokens

    def _unfinished(self, tokens: list[Token], brackets: list[Token]) -> FormulaError:
        if brackets:
            return self.error(Mistake.FORMULA_UNCLOSED, brackets[-1])
        return self.error(Mistake.FORMULA_UNFINISHED, tokens[-1])

    def _unjoined(
        self, tokens: list[Token], second: Token, brackets: list[Token]
    ) -> FormulaError:
        if not brackets and len(tokens) > 1 and tokens[-2].text == "//":
            return self.error(Mistake.FORMULA_COMMENT, tokens[-2])
        if brackets and "\n" in self._text[tokens[-1].start : second.start]:
            return self.error(Mistake.FORMULA_UNCLOSED, brackets[-1])
        return self.error(Mistake.FORMULA_NEEDS_OPERATOR, second)

    def _foreign(self, tokens: list[Token], token: Token) -> FormulaError:
        if token.text == "//":
            return self.error(Mistake.FORMULA_COMMENT, token)
        if [each.text.lower() for each in tokens[-3:-1]] == ["value", "("] and (
            token.text == "."
        ):
            return self.error(Mistake.FORMULA_NEEDS_ENTITY, tokens[-1])
        if token.text in "\"'":
            return self.error(Mistake.FORMULA_UNCLOSED, token)
        if spelling := _FOREIGN.get(token.text):
            return self.error(Mistake.FORMULA_SPELLING, token, spelling=spelling)
        return self.error(Mistake.FORMULA_UNEXPECTED, token)

    def _parse(self) -> list[ast.stmt]:
        outline = "".join(
            ("_" if each.is_operand else ";" if each.kind is Kind.END else each.text)
            .ljust(_WIDTH)
            for each in self._tokens
        )  # fmt: skip
        try:
            return ast.parse(outline).body
        except RecursionError, MemoryError:
            raise self.error(Mistake.FORMULA_TOO_DEEP, self._tokens[0]) from None
        except SyntaxError as error:
            index = min(((error.offset or 1) - 1) // _WIDTH, len(self._tokens) - 1)
            if self._tokens[index].kind is Kind.END:
                index -= 1
            key = Mistake.FORMULA_UNEXPECTED
            if "'else'" in error.msg:
                key = Mistake.FORMULA_NEEDS_ELSE
            raise self.error(key, self._tokens[index]) from None


def _continues(previous: Token, token: Token) -> bool:
    """Return whether a token takes up the expression of the line before."""
    return (
        previous.kind is Kind.END
        and previous.text != ";"
        and token.kind is Kind.SIGN
        and token.text not in _FIRST_SIGNS
    )
