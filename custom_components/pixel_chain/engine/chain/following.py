"""Finds the displays in looks and requests, and changes them."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace

from ..effects import CATALOG
from ..effects.displays import Display
from ..effects.inputs import Source
from .commands import Command, Notify, Request, SetLight, SetView, Tune
from .library import Library, Saved
from .look import Look
from .pictures import Picture
from .playlists import Playlist
from .renaming import picture_named
from .state import ChainState
from .titles import Playing
from .tuning import Tuning

# New entity ids, by the old ones.
type NewIds = Mapping[str, str]
# Returns the display itself if it has nothing to change.
type DisplayChange = Callable[[Display], Display]


def displays_in(look: Look) -> Iterator[Display]:
    """Yield a look's displays, except those that another effect has replaced."""
    for number, key in look.owners.items():
        if (tuning := look.tunings.get(key)) and (display := tuning.display):
            effects = look.rows["effect"][look.rows["owner"] == number]
            if (effects == CATALOG.numbers[display.effect]).any():
                yield display


def _displays_for(command: Command) -> Iterator[Display]:
    if command.recall:
        yield from displays_in(command.recall.look)
    if command.tuning and command.tuning.display:
        yield command.tuning.display


def _displays_of(notify: Notify) -> Iterator[Display]:
    for command in (notify.command, *(each.command for each in notify.entries)):
        yield from _displays_for(command)


def sources_of(notify: Notify) -> frozenset[Source]:
    """Return what a notification follows."""
    return frozenset(each for one in _displays_of(notify) for each in one.sources)


def entities_saved_in(item: Saved, library: Library, view_key: str) -> set[str]:
    """Return the entities that a picture or a playlist shows on a view."""
    if isinstance(item, Picture):
        return item.entity_ids
    names = filter(None, (picture_named(entry.look) for entry in item.entries))
    pictures = (library.pictures.find(view_key, name) for name in names)
    formulas = (entry.look.formula for entry in item.entries)
    shown = (*pictures, *(each and library.edited(each) for each in formulas))
    return {each for one in shown if one for each in one.entity_ids}


def entities_shown_by(
    request: Request, state: ChainState, library: Library
) -> set[str]:
    """Return the entities that a request puts on show. Switching on puts none."""
    match request:
        case Notify():
            return {each for one in _displays_of(request) for each in one.entity_ids}
        case SetView(key, command) if key in state.views:
            held = state.views[key].tuning.display
        case SetLight(index, command):
            held = state.owner_of(index).tuning.display
        case Tune(tuned={"display": Display() as display}):
            return display.entity_ids
        case _:
            return set()
    displays = list(_displays_for(command))
    if not displays and held and command.effect == held.effect:
        displays.append(held)
    entities = {each for display in displays for each in display.entity_ids}
    if (
        isinstance(request, SetView)
        and isinstance(title := command.title, Playing)
        and (playlist := library.playlists.find(request.view_key, title.playlist))
    ):
        entities |= entities_saved_in(playlist, library, request.view_key)
    return entities


def renaming(new_ids: NewIds) -> DisplayChange:
    """Return the change that gives a display's entities their new ids."""
    return lambda display: display.renamed(new_ids)


def changed_tuning(tuning: Tuning, change: DisplayChange) -> Tuning:
    """Return a tuning with its display changed, or itself if that stays."""
    display = tuning.display and change(tuning.display)
    return tuning if display is tuning.display else replace(tuning, display=display)


def changed_look(look: Look, change: DisplayChange) -> Look:
    """Return a look with its displays changed, or itself if they stay."""
    changed = {
        key: new
        for key, old in look.tunings.items()
        if old.display and (new := changed_tuning(old, change)) is not old
    }
    return replace(look, tunings={**look.tunings, **changed}) if changed else look


def changed_playlist(playlist: Playlist, change: DisplayChange) -> Playlist:
    """Return a playlist with its formulas changed, or itself if they stay."""
    entries = tuple(
        each._replace(
            look=replace(each.look, tuned={**each.look.tuned, "display": new})
        )
        if (old := each.look.formula) and (new := change(old)) is not old
        else each
        for each in playlist.entries
    )
    return (
        playlist if entries == playlist.entries else replace(playlist, entries=entries)
    )


def _changed_command(command: Command, change: DisplayChange) -> Command:
    recall, tuning = command.recall, command.tuning
    return command._replace(
        recall=recall and replace(recall, look=changed_look(recall.look, change)),
        tuning=tuning and changed_tuning(tuning, change),
    )


def changed_notify(notify: Notify, change: DisplayChange) -> Notify:
    """Return a notification with its displays changed."""
    entries = tuple(
        each._replace(command=_changed_command(each.command, change))
        for each in notify.entries
    )
    command = _changed_command(notify.command, change)
    return replace(notify, command=command, entries=entries)


def renamed_look(look: Look, new_ids: NewIds) -> Look:
    """Return a look with new entity ids, or itself if it has none of the old."""
    return changed_look(look, renaming(new_ids))


def renamed_notify(notify: Notify, new_ids: NewIds) -> Notify:
    """Return a notification with new entity ids."""
    if notify.while_active and notify.id:
        # Its id is by default its source's.
        notify = replace(notify, id=new_ids.get(notify.id, notify.id))
    return changed_notify(notify, renaming(new_ids))
