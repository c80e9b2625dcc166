"""Assist's libraries for templates and numbers, in versions that it chooses."""

from hassil.parse_expression import parse_sentence
from hassil.util import normalize_text, remove_punctuation
from unicode_rbnf import RbnfEngine

__all__ = ["RbnfEngine", "normalize_text", "parse_sentence", "remove_punctuation"]
