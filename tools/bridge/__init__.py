"""The command-line tool behind scripts/bridge."""
