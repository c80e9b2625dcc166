"""From a chain's state and a clock reading to frames, and to the chips' bytes."""
