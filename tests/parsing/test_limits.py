"""Each reader stays within 250 MB, at its limits and far beyond them."""

import json
import subprocess
import sys

import pytest

from tools.bench.oversized import SAMPLES


# One test, so that tests side by side do not each start the child.
@pytest.mark.timeout(300)
def test_each_sample_is_read_or_refused_under_a_cap_on_memory(pytestconfig):
    child = subprocess.run(
        [sys.executable, "-m", "tests.parsing.capped"],
        cwd=pytestconfig.rootpath,
        stdout=subprocess.PIPE,
        check=True,
    )
    expected = {name: sample.refusal for name, sample in SAMPLES.items()}
    assert json.loads(child.stdout) == {"control": "out of memory", **expected}
