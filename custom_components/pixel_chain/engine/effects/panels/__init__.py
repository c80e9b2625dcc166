"""Effects in two dimensions."""

# Importing a module registers its effects.
from . import figures, flames, patterns, sky, water  # noqa: F401
