"""Settings for the parsers' properties. FUZZ_EXAMPLES=20000 makes them a fuzz run."""

import os

from hypothesis import HealthCheck, settings

_FUZZ_EXAMPLES = int(os.environ.get("FUZZ_EXAMPLES", "0"))

seeded = settings(
    max_examples=_FUZZ_EXAMPLES or 100,
    derandomize=not _FUZZ_EXAMPLES,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
