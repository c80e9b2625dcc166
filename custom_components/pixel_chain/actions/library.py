"""What the actions on saved items have in common."""

import asyncio
from collections import defaultdict
from collections.abc import Awaitable, Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import starmap, takewhile

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.const import ATTR_NAME
from homeassistant.core import Context, HomeAssistant, ServiceCall
from homeassistant.exceptions import Unauthorized

from ..coordinator import PixelChainCoordinator
from ..engine.chain.following import entities_saved_in
from ..engine.chain.library import Library, Saved, Shelf, shelf_key
from ..inputs.access import async_check_readable
from ..light import ViewLight
from ..messages import InvalidInputError, Refusal, quoted
from ..parsing.values import check_name
from ..storage.library import async_change_libraries
from ..storage.palettes import Follower, StoredHome, stored_home
from .descriptions import async_update_descriptions

type _Slot = tuple[Library, tuple[str, str]]


def _slot(light: ViewLight, item: Saved) -> _Slot:
    return light.coordinator.library, shelf_key(item)


async def async_home(lights: Sequence[ViewLight], call: ServiceCall) -> StoredHome:
    """Return the home. With no light, only to a user who may control all entities."""
    if not lights and (user_id := call.context.user_id):
        user = await call.hass.auth.async_get_user(user_id)
        if not (user and user.permissions.access_all_entities(POLICY_CONTROL)):
            raise Unauthorized(call.context, permission=POLICY_CONTROL)
    home = stored_home(call.hass)
    await home.async_open()
    return home


async def async_check_saved(light: ViewLight, item: Saved, context: Context) -> None:
    """Refuse an item that shows an entity which the user may not read.

    Saving counts as showing, since a playlist that is running may take the item up.
    """
    entities = entities_saved_in(item, light.coordinator.library, light.view.key)
    await async_check_readable(light.hass, context, entities)


@dataclass(frozen=True, kw_only=True, slots=True)
class Kind[T: Saved]:
    """Saves, finds and deletes one kind of item: pictures or playlists."""

    shelf: Callable[[Library], Shelf[T]]
    unknown: Refusal
    too_many: Refusal
    # For each slow save, the earliest first, what later calls have saved or deleted.
    _overtaken: dict[ServiceCall, set[_Slot]] = field(default_factory=dict, init=False)

    @contextmanager
    def preparing(self, call: ServiceCall) -> Iterator[None]:
        """Keep a save whose data is slow to read from undoing later calls."""
        self._overtaken[call] = set()
        try:
            yield
        finally:
            del self._overtaken[call]

    def check_room(self, saving: Sequence[tuple[ViewLight, T]]) -> None:
        """Refuse a save if a chain is stopped, locked or full."""
        new: dict[PixelChainCoordinator, set[str]] = defaultdict(set)
        for light, item in saving:
            coordinator = light.coordinator
            coordinator.check_running(item.view_key)
            coordinator.library.check_writable()
            shelf = self.shelf(coordinator.library)
            if shelf.own(item.view_key, item.name) is not None:
                continue
            new[coordinator].add(item.view_key)
            # What a deleted segment has left does not count.
            in_use = sum(each.view_key in coordinator.data.views for each in shelf)
            if in_use + len(new[coordinator]) > shelf.limit:
                name = coordinator.config_entry.title
                raise InvalidInputError(
                    self.too_many, ATTR_NAME, name=name, max=shelf.limit
                )

    async def async_save(
        self,
        saving: Sequence[tuple[ViewLight, T]],
        call: ServiceCall,
        along_with: Callable[[], None] = lambda: None,
    ) -> None:
        """Save an item for each light and run `along_with`, as one transaction."""
        for light, item in saving:
            await async_check_saved(light, item, call.context)
        overtaken = self._overtaken.get(call, set())

        def save() -> None:
            self.check_room(saving)
            along_with()
            for light, item in saving:
                if _slot(light, item) not in overtaken:
                    self.shelf(light.coordinator.library).save(item)

        await self._async_change(saving, save, call)

    async def async_delete(
        self, lights: Sequence[ViewLight], call: ServiceCall
    ) -> None:
        """Handle the action that deletes by name."""
        for light in lights:
            light.coordinator.library.check_writable()
        found = self.find(lights, call, own=True)

        def delete() -> None:
            for light, item in found:
                self.shelf(light.coordinator.library).delete(item)

        await self._async_change(found, delete, call)

    def find(
        self, lights: Sequence[ViewLight], call: ServiceCall, *, own: bool = False
    ) -> list[tuple[ViewLight, T]]:
        """Return the lights that have the item named, or refuse an unknown name."""
        name = check_name(ATTR_NAME, call.data.get(ATTR_NAME))
        found = []
        for light in lights:
            shelf = self.shelf(light.coordinator.library)
            if item := (shelf.own if own else shelf.find)(light.view.key, name):
                found.append((light, item))
        if not found:
            raise InvalidInputError(
                self.unknown, ATTR_NAME, light=lights[0].entity_id, value=quoted(name)
            )
        return found

    async def _async_change(
        self,
        items: Sequence[tuple[ViewLight, T]],
        change: Callable[[], None],
        call: ServiceCall,
    ) -> None:
        coordinators = {light.coordinator for light, _ in items}
        earlier = [*takewhile(lambda each: each is not call, self._overtaken)]

        def overtake() -> None:
            for slow in self._overtaken.keys() & earlier:
                self._overtaken[slow].update(starmap(_slot, items))

        await async_change(call.hass, call.context, coordinators, change, overtake)


async def async_change(
    hass: HomeAssistant,
    context: Context,
    coordinators: Collection[PixelChainCoordinator],
    change: Callable[[], Awaitable[None] | None],
    on_saved: Callable[[], None] = lambda: None,
) -> None:
    """Change and save chains' libraries or the home's, and let the chains follow."""

    async def change_and_follow() -> None:
        libraries = (each.library for each in coordinators)
        followers: list[Follower] = [
            each.async_library_changed for each in coordinators
        ]
        if await async_change_libraries(hass, libraries, change):
            followers = list(stored_home(hass).followers)
        on_saved()
        async_update_descriptions(hass)
        for follow in followers:
            await follow(context)

    # A script that is stopped must not leave the change half done.
    await asyncio.shield(hass.async_create_task(change_and_follow()))
