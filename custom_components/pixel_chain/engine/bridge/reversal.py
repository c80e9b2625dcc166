"""For a strip that is fed from its far end."""

import numpy as np


def reverse_groups(run: bytes, bytes_per_group: int) -> bytes:
    """Return the groups from last to first, each with its bytes in order."""
    return np.frombuffer(run, f"V{bytes_per_group}")[::-1].tobytes()
