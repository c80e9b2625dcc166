"""The packets of each bridge, with no I/O."""
