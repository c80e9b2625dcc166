"""Effects in two dimensions."""

# Importing a module registers its effects.
from . import figures, nature, patterns, sky  # noqa: F401
