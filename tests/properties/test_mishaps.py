"""Nothing is lost and nothing is left on, by chance and in known sequences."""

import logging

from hypothesis.stateful import run_state_machine_as_test
import pytest

from tests.properties.expectations import DARK, RETRY_SECONDS, STREAM
from tests.properties.mishaps import Mishaps
from tests.properties.runs import examples
from tests.support.live import listen_on_loopback_alone


@pytest.fixture(autouse=True)
def surroundings(monkeypatch, socket_enabled, caplog):
    listen_on_loopback_alone(monkeypatch)
    # A full disk would fill the log with tracebacks.
    caplog.set_level(logging.CRITICAL)


def test_nothing_is_lost_and_nothing_is_left_on():
    run_state_machine_as_test(Mishaps, settings=examples(30, stateful_step_count=30))


SLOW_SAVE = ("save", "Flag", "slow image")
DECODED, RELOAD, REST = ("finish_decodes",), ("reload",), ("wait", 40)
LIT, OFF, STREAMING = ("turn_on", None), ("turn_off",), ("stream", STREAM)
RESTART, KILL = ("restart", False, False), ("restart", True, False)
DISK, SUPPLY = ("fill_or_free_disk",), ("switch_supply",)
FURNISHED, RESTORED = ("furnish", None, True), ("restore", True)
RETRIED = ("wait", RETRY_SECONDS)
# Sequences that chance would seldom find in a short run.
STORIES = {
    "one damaged picture": [FURNISHED, ("damage_item", "Flag", 7, None), RESTORED],
    "a file set aside": [FURNISHED, ("damage_item", "Flag", 7, 40), RESTORED],
    "one damaged palette": [FURNISHED, ("damage_item", "Harbor", 7, None), RESTORED],
    "palettes set aside": [FURNISHED, ("damage_item", "Harbor", 7, 40), RESTORED],
    "a damaged image": [FURNISHED, ("damage_image", 0, "version"), RESTORED],
    "a save across a reload": [
        SLOW_SAVE,
        RELOAD,
        ("save", "Harbor", "data"),
        DECODED,
        KILL,
    ],
    "a save across a delete": [SLOW_SAVE, ("delete_and_add_chain",)],
    "an image across a reload": [("show_image", True), RELOAD, DECODED],
    "off during a decode": [("show_image", True), OFF, DECODED],
    "a segment added again": [FURNISHED, *[("delete_or_add_segment",)] * 2],
    "a save on a full disk": [DISK, ("save", "Flag", "data"), KILL],
    "a stream and the hand": [STREAMING, REST, SUPPLY, RELOAD, KILL, REST],
    "a darkened stream": [STREAMING, OFF, RESTART, REST, KILL, REST],
    "live input off": [("switch_live_input",), KILL],
    "the hand on a full disk": [LIT, REST, DISK, SUPPLY, DISK, RESTART, REST],
    "a save tried again": [LIT, REST, DISK, SUPPLY, DISK, RETRIED, KILL, REST],
    "the hand after a stop": [LIT, REST, ("restart", False, True), REST],
    "disabled while notifying": [("notify",), ("disable_and_enable", False)],
    "a black stream": [("stream", DARK), REST, LIT, REST],
}


@pytest.mark.parametrize("story", STORIES)
def test_a_known_sequence(story):
    machine = Mishaps()
    try:
        for step, *arguments in STORIES[story]:
            getattr(machine, step)(*arguments)
            machine.holds()
    finally:
        machine.teardown()
