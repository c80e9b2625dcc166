"""Readers of what people type or upload: looks, colours, ranges, maps and files."""
