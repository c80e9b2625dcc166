"""Finds the displays in requests, and so the entities that they would show."""

from collections.abc import Iterator

from ..effects.displays import Display
from .commands import Command, Notify


def displays_of(notify: Notify) -> Iterator[Display]:
    """Yield the displays that a notification shows, sooner or later."""
    for command in (notify.command, *(each.command for each in notify.entries)):
        yield from _displays_in(command)


def _displays_in(command: Command) -> Iterator[Display]:
    recall = command.recall
    for tuning in recall.look.tunings.values() if recall else [command.tuning]:
        if tuning and tuning.display:
            yield tuning.display
