"""Records the changes that a user makes in the card, and takes them back.

The browser names each step. It sends `record`, calls ordinary actions, and ends that
subscription. `undo` then replaces the step with its own change, so a second one redoes.
"""

from functools import partial
from typing import Any, Final
from weakref import WeakKeyDictionary

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.components import websocket_api
from homeassistant.const import ATTR_ENTITY_ID
from homeassistant.core import HomeAssistant, callback
import numpy as np
import voluptuous as vol

from ..const import DOMAIN
from ..coordinator import PixelChainCoordinator
from ..engine.chain.commands import Command, Recall, SetView
from ..engine.chain.following import NewIds, displays_in, renamed_look
from ..engine.chain.look import Look
from ..engine.chain.undo import Step, look_without
from ..inputs.access import async_check_readable
from ..light import ViewLight
from .painting import light_for

_STEP: Final = "step"
_FIELDS: Final[dict[str | vol.Marker, Any]] = {
    vol.Required(ATTR_ENTITY_ID): str,
    vol.Required(_STEP): vol.All(str, vol.Length(max=64)),
}
_MAX_STEPS: Final = 100
# Keeps a user's steps on one chain within 17 MB.
_MAX_LIGHTS_IN_STEPS: Final = 2**18

# By the view's key and the step's name, the oldest first.
type _Steps = dict[tuple[str, str], Step]

_STEPS_BY_USER: Final = WeakKeyDictionary[PixelChainCoordinator, dict[str, _Steps]]()


def _rename(by_user: dict[str, _Steps], new_ids: NewIds) -> None:
    for steps in by_user.values():
        for key, step in steps.items():
            steps[key] = Step(*(renamed_look(look, new_ids) for look in step))


class _Recorder:
    """Adds a user's batches to one step."""

    _before: Look

    def __init__(self, light: ViewLight, user_id: str, name: str) -> None:
        self.user_id = user_id
        self._view, self._state = light.view, light.coordinator.data
        self._key = light.view.key, name
        if (by_user := _STEPS_BY_USER.get(light.coordinator)) is None:
            by_user = _STEPS_BY_USER[light.coordinator] = {}
            light.coordinator.inputs.on_rename.append(partial(_rename, by_user))
        self._steps = by_user.setdefault(user_id, {})
        self._drop_steps_with_deleted_images(light.coordinator)

    def _drop_steps_with_deleted_images(self, chain: PixelChainCoordinator) -> None:
        # Such a step would bring back darkness, and holds the frames in memory.
        kept = chain.library.reels.keys() | chain.data.look_of(chain.data.chain).images
        for key, step in list(self._steps.items()):
            if not step.before.images | step.after.images <= kept:
                del self._steps[key]

    @property
    def step(self) -> Step | None:
        return self._steps.get(self._key)

    def forget(self) -> None:
        self._steps.pop(self._key, None)

    def prepare(self) -> None:
        # Others may have changed the chain between two batches of a stroke.
        state, step = self._state, self.step
        self._before = (
            look_without(state, step, self._view)
            if step
            else state.look_of(state.chain)
        )

    def record(self) -> None:
        state, steps = self._state, self._steps
        self.forget()
        if not (step := Step(self._before, state.look_of(state.chain))).is_empty:
            steps[self._key] = step
        if len(steps) > min(_MAX_STEPS, _MAX_LIGHTS_IN_STEPS // len(state.lights)):
            del steps[next(iter(steps))]


@websocket_api.websocket_command({vol.Required("type"): f"{DOMAIN}/record", **_FIELDS})
@callback
def _record(
    hass: HomeAssistant, connection: websocket_api.ActiveConnection, msg: dict[str, Any]
) -> None:
    """Add to a step what this user does to the light, until they unsubscribe."""
    if (light := light_for(hass, connection, msg, POLICY_CONTROL)) is None:
        return
    batches = light.coordinator.batches
    batches.apply_pending()
    batches.recorders.append(
        recorder := _Recorder(light, connection.user.id, msg[_STEP])
    )
    connection.subscriptions[msg["id"]] = lambda: batches.recorders.remove(recorder)
    connection.send_result(msg["id"])


@websocket_api.websocket_command({vol.Required("type"): f"{DOMAIN}/undo", **_FIELDS})
@websocket_api.async_response
async def _undo(
    hass: HomeAssistant, connection: websocket_api.ActiveConnection, msg: dict[str, Any]
) -> None:
    """Take a step back. The `outcome` is `undone`, `overtaken` or `unknown`."""
    if (light := light_for(hass, connection, msg, POLICY_CONTROL)) is None:
        return
    chain = light.coordinator
    chain.check_running()
    chain.batches.apply_pending()
    recorder = _Recorder(light, connection.user.id, msg[_STEP])
    if (step := recorder.step) is None:
        connection.send_result(msg["id"], {"outcome": "unknown"})
        return
    await async_check_readable(
        hass, connection.context(msg), _brought_back(light, step)
    )
    recorder.forget()
    if (request := _taking_back(light, step)) is not None:
        turn = chain.batches.join(request, connection.context(msg))
        recorder.prepare()
        chain.batches.apply_pending()
        recorder.record()
        await turn.wait()
    outcome = "undone" if request else "overtaken"
    connection.send_result(msg["id"], {"outcome": outcome})


def _brought_back(light: ViewLight, step: Step) -> set[str]:
    """Return the entities of the displays that an undo would bring back."""
    state = light.coordinator.data
    held = list(displays_in(state.look_of(state.chain)))
    displays = displays_in(look_without(state, step, light.view))
    return {each for one in displays if one not in held for each in one.entity_ids}


def _taking_back(light: ViewLight, step: Step) -> SetView | None:
    """Return the request that takes back what is left of a step, if anything is."""
    chain, view, state = light.coordinator, light.view, light.coordinator.data
    look = look_without(state, step, view)
    if (change := Step(state.look_of(state.chain), look)).is_empty:
        return None
    reached, keys = change.changed_lights(), change.changed_views()
    for key in keys:
        reached[state.views[key].lights] = True
    rows = look.rows[view.lights]
    tunings = {key: look.tunings[key] for key in keys}
    part = Look(rows, look.owners, tunings, look.titles, look.beginnings)
    command = Command(
        # "Off" would darken somebody's stream, and "on" bring a darkened one back.
        on=bool(rows["on"].any()) or not chain.player.live.darkened,
        seconds=chain.options.transition,
        recall=Recall(chain.library.current_look(part), view.key, resumes=True),
        spared=frozenset(np.flatnonzero(~reached).tolist()),
    )
    return SetView(view.key, command)


COMMANDS: Final = (_record, _undo)
