"""Live pixels from show software. Only `listener` does I/O."""
