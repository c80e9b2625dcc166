"""Assist's library for sentence templates. Home Assistant chooses its version."""

from hassil.parse_expression import parse_sentence
from hassil.util import normalize_text, remove_punctuation

__all__ = ["normalize_text", "parse_sentence", "remove_punctuation"]
