"""Lets Home Assistant's scenes bring a view's whole look back.

A scene stores all of a light's attributes, but sends back only brightness, effect and
colour, and nothing to a light that matches in those. So when a scene begins, and before
it compares, the look that the attribute `look` names is brought back from here. The
scene then sends only what narrower lights, speeds and palettes still lack.

A stored scene has begun when its entity's state changes, and `scene.apply` at its
`call_service` event. What a stored scene holds is read through `hooks/scenes.py`. If
that hook fails, a scene restores only what it would on any light.
"""

from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress
from datetime import datetime
from typing import Any, Final

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.components import light
from homeassistant.const import (
    ATTR_DOMAIN,
    ATTR_SERVICE,
    ATTR_SERVICE_DATA,
    EVENT_CALL_SERVICE,
    EVENT_STATE_CHANGED,
    SERVICE_TURN_ON,
    STATE_UNAVAILABLE,
    Platform,
)
from homeassistant.core import (
    CALLBACK_TYPE,
    Context,
    CoreState,
    Event,
    EventStateChangedData,
    HassJob,
)
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.entity_platform import async_get_platforms
from homeassistant.helpers.event import async_call_later
import voluptuous as vol

from ..const import DOMAIN, MAX_TRANSITION_SECONDS
from ..coordinator import PixelChainConfigEntry
from ..coordinator.batches import SceneInProgress
from ..engine.chain.commands import Batch, SetView
from ..entity import PixelChainEntity
from ..hooks import Guard
from ..hooks.scenes import read_scene, scene_ids
from ..light.targets import async_target, is_call_to, with_members
from ..light.view import ATTR_LOOK, ViewLight
from .commands import LightGroupCalls, SceneState, commands_for, read_wanted

# A reload takes all scenes away for a moment.
_QUIET_SECONDS: Final = 30
_COMPARED: Final = (light.ATTR_BRIGHTNESS, light.ATTR_EFFECT, light.ATTR_RGB_COLOR)
# An event need not come from an action, whose schema would have checked all this.
_APPLY: Final = vol.Schema({vol.Required("entities"): dict}, extra=vol.ALLOW_EXTRA)
_CREATE: Final = vol.Schema(
    {
        vol.Required("scene_id"): cv.slug,
        vol.Optional("snapshot_entities", default=list): vol.All(
            vol.Any(str, list), cv.entity_ids
        ),
    },
    extra=vol.ALLOW_EXTRA,
)

type _Scene = Mapping[str, SceneState]


class SceneListener:
    """Takes part in all scenes, for as long as a chain is loaded."""

    def __init__(self, guard: Guard, entry: PixelChainConfigEntry) -> None:
        self._guard = guard
        self._hass = guard.hass
        self._entry = entry
        self._coordinator = entry.runtime_data
        self._cancel_release: CALLBACK_TYPE = lambda: None
        # By snapshot, the views that it holds, also by way of a light group.
        self._members: dict[str, _Scene] = {}
        self._group_calls: LightGroupCalls | None = None
        listen = guard.listen
        entry.async_on_unload(
            listen(EVENT_CALL_SERVICE, self._on_call, self._is_watched)
        )
        entry.async_on_unload(listen(EVENT_STATE_CHANGED, self._on_scene, _is_scene))
        entry.async_on_unload(lambda: self._cancel_release())  # noqa: PLW0108 - it changes
        self._keep_looks(*scene_ids(self._hass))

    def _states(self, scene_id: str) -> _Scene:
        states, is_snapshot = read_scene(self._hass, scene_id)
        own = {
            key: SceneState(each.state, each.attributes) for key, each in states.items()
        }
        if not is_snapshot:
            return own
        return {**self._members.get(scene_id, {}), **own}

    def _keep_looks(self, *scenes: str, only: bool = False) -> None:
        """Have the looks that scenes name stored. With `only`, release all others."""
        states = [each for key in scenes for each in self._states(key).values()]
        self._keep_looks_of(states, only=only)

    def _keep_looks_of(
        self, states: Iterable[SceneState], *, only: bool = False
    ) -> None:
        looks = (each.attributes.get(ATTR_LOOK) for each in states)
        names = {name for name in looks if isinstance(name, str)}
        self._coordinator.library.async_keep_looks(names, only=only)

    def _release_unused_looks(self, _now: datetime) -> None:
        scenes = scene_ids(self._hass)
        for scene_id in self._members.keys() - scenes:
            del self._members[scene_id]
        self._keep_looks(*scenes, only=self._hass.state is CoreState.running)

    def _on_scene(self, event: Event[EventStateChangedData]) -> None:
        scene_id = event.data["entity_id"]
        target = async_target(self._hass, event.context, scene_id)
        if target.service == SERVICE_TURN_ON and _has_begun(event.data):
            snapshot = read_scene(self._hass, scene_id).is_snapshot
            self._begin(self._states(scene_id), target.data, event.context, snapshot)
            return
        self._keep_looks(scene_id)
        self._cancel_release()
        job = HassJob(
            self._guard.wrap(self._release_unused_looks), cancel_on_shutdown=True
        )
        self._cancel_release = async_call_later(self._hass, _QUIET_SECONDS, job)

    def _is_watched(self, event_data: Mapping[str, Any]) -> bool:
        domains = (
            {Platform.SCENE, Platform.LIGHT} if self._group_calls else {Platform.SCENE}
        )
        return is_call_to(domains, event_data)

    def _on_call(self, event: Event[Mapping[str, Any]]) -> None:
        service, data = event.data[ATTR_SERVICE], event.data[ATTR_SERVICE_DATA]
        if event.data[ATTR_DOMAIN] == Platform.LIGHT:
            if self._group_calls and not self._group_calls.follow(event):
                self._group_calls = None
            return
        with suppress(vol.Invalid):
            if service == "apply":
                entities = _APPLY(dict(data))["entities"]
                scene = {key: read_wanted(each) for key, each in entities.items()}
                self._begin(scene, data, event.context, snapshot=True)
            elif service == "create":
                fields = _CREATE(dict(data))
                scene_id = f"{Platform.SCENE}.{fields['scene_id']}"
                self._snapshot(scene_id, fields["snapshot_entities"])

    def _snapshot(self, scene_id: str, listed: list[str]) -> None:
        """Have true states ready for `scene.create`, and note its groups' members."""
        members = {}
        for entity_id, entity in self._ours(with_members(self._hass, listed)).items():
            self._coordinator.async_write_now(entity.coordinator_context)
            state = self._hass.states.get(entity_id)
            if state and isinstance(entity, ViewLight):
                members[entity_id] = SceneState(state.state, state.attributes)
        self._members[scene_id] = members
        # A stream may push their looks out before the scene's entity appears.
        self._keep_looks_of(members.values())

    def _ours(self, entity_ids: Collection[str]) -> dict[str, PixelChainEntity]:
        return {
            entity_id: entity
            for platform in async_get_platforms(self._hass, DOMAIN)
            if platform.config_entry is self._entry
            for entity_id in filter(platform.entities.__contains__, entity_ids)
            if isinstance(entity := platform.entities[entity_id], PixelChainEntity)
        }

    def _begin(
        self, scene: _Scene, data: Mapping[str, Any], context: Context, snapshot: bool
    ) -> None:
        """Restore a scene's looks. A `snapshot` also restores a dark view's look."""
        if not (ours := self._ours(scene)):
            return
        usual = self._coordinator.options.transition
        try:
            seconds = float(data.get(light.ATTR_TRANSITION, usual))
        except OverflowError, TypeError, ValueError:
            return
        seconds = min(seconds, MAX_TRANSITION_SECONDS) if seconds > 0 else 0

        async def recall() -> None:
            with self._guard:
                await self._async_begin(
                    ours, scene, seconds, context, snapshot=snapshot
                )

        # The task ends before the scene compares: none of its `await`s waits.
        self._entry.async_create_task(self._hass, recall(), eager_start=True)

    async def _async_begin(
        self,
        ours: Mapping[str, PixelChainEntity],
        scene: _Scene,
        seconds: float,
        context: Context,
        *,
        snapshot: bool,
    ) -> None:
        coordinator = self._coordinator
        user = await self._hass.auth.async_get_user(context.user_id or "")
        looks, done, restored = Batch(), {}, set()
        for entity_id, entity in ours.items():
            allowed = context.user_id is None or (
                user is not None
                and user.permissions.check_entity(entity_id, POLICY_CONTROL)
            )
            if isinstance(entity, ViewLight) and entity.available and allowed:
                with suppress(vol.Invalid, OverflowError, Unauthorized):
                    if both := commands_for(
                        entity, scene[entity_id], snapshot=snapshot
                    ):
                        key, (said, command) = entity.view.key, both
                        request = SetView(key, command._replace(seconds=seconds))
                        await coordinator.inputs.async_check(request, context)
                        done[key] = said
                        restored.add(entity_id)
                        looks.add(request)
        if done:
            progress = SceneInProgress(context.id, done)
            coordinator.batches.begin_scene(looks, progress, context)
            others = {key: scene[key] for key in scene.keys() - ours.keys()}
            self._group_calls = LightGroupCalls(coordinator, progress, others, restored)
        for entity_id, entity in ours.items():
            # A state that lags would have the scene skip a light that needs it.
            if isinstance(entity, ViewLight) or self._state_matches(
                entity_id, scene[entity_id]
            ):
                coordinator.async_write_now(entity.coordinator_context)

    def _state_matches(self, entity_id: str, wanted: SceneState) -> bool:
        state = self._hass.states.get(entity_id)
        return (
            state is not None
            and state.state == wanted.state
            and all(
                state.attributes.get(key) == wanted.attributes.get(key)
                for key in _COMPARED
            )
        )


def _has_begun(data: EventStateChangedData) -> bool:
    """Tell a start from a change of name or icon, which may keep the same context."""
    old, new = data["old_state"], data["new_state"]
    return bool(old and new and new.state not in (old.state, STATE_UNAVAILABLE))


def _is_scene(data: EventStateChangedData) -> bool:
    return str(data.get("entity_id")).startswith("scene.")
