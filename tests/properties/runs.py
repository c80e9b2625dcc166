"""How many examples each property gets.

They are few, and the same in every run. For fifty times as many, and new ones:

    PROPERTY_EFFORT=50 scripts/test tests/properties --timeout 0
"""

import os

from hypothesis import HealthCheck, Phase, settings
from hypothesis.internal.conjecture import providers

_EFFORT = os.environ.get("PROPERTY_EFFORT")

if _EFFORT is None:
    # Hypothesis also draws constants from the modules that are loaded, so its seeded
    # examples would vary with the tests that ran before.
    vars(providers)["_get_local_constants"] = lambda: vars(providers)[
        "_local_constants"
    ]


def examples(count, **more):
    return settings(
        max_examples=count * int(_EFFORT or 1),
        derandomize=_EFFORT is None,
        database=None,
        # Shrinking a state machine's failure takes many minutes.
        phases=list(Phase) if _EFFORT else [Phase.explicit, Phase.generate],
        # Nothing may depend on how busy the machine is.
        deadline=None,
        suppress_health_check=[HealthCheck.too_slow],
        **more,
    )
