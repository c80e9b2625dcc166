"""What the lights show. NumPy arrays, no I/O; time is passed in."""
