"""The cache that is bounded in bytes."""

import tracemalloc

import numpy as np
import pytest

from custom_components.pixel_chain.engine.caching import cached


@pytest.mark.parametrize(
    ("argument", "result"),
    [
        (int, lambda _: np.ones(100_000, np.uint8)),
        (int, lambda _: {"view": (np.ones(100_000, np.uint8)[:1],)}),
        (lambda number: bytes([number]) * 100_000, len),
        (int, lambda _: bytes(2_000_000)),
    ],
    ids=["an array", "a view of one", "the argument", "more than the limit"],
)
def test_it_holds_no_more_than_its_limit(argument, result):
    function = cached(megabytes=1)(result)
    tracemalloc.start()
    try:
        for number in range(50):
            function(argument(number))
        held, _ = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert held < 1_010_000


@pytest.mark.parametrize(("keys", "most_misses"), [(32, 0), (34, 200)])
def test_a_few_entries_too_many_cost_only_a_few_misses(keys, most_misses):
    misses = []

    @cached(megabytes=3.25)
    def function(key):
        misses.append(key)
        return bytes([key]) * 100_000

    for _ in range(30):
        assert [function(key)[0] for key in range(keys)] == list(range(keys))
    assert len(misses) - keys <= most_misses
