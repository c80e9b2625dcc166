"""Sentences for Assist, and tools for LLM agents. `hooks/` loads both."""
