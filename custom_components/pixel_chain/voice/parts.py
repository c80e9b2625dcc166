"""The parts of a light that go by number. They need have no lights of their own."""

from collections.abc import Iterable, Mapping

from homeassistant.core import Context
from homeassistant.helpers import entity_registry as er
import numpy as np

from ..engine.chain.commands import Command, SetLight
from ..engine.chain.lights import Index, Report
from ..engine.chain.shape import Shape
from ..hooks.exposure import async_should_expose
from ..light import ViewLight
from ..registry import light_index


def _is_stair(shape: Shape) -> bool:
    """Tell whether effects see each of its ranges as one pixel."""
    ranges = len(shape.range_lengths)
    return not shape.plane and 1 < ranges == shape.from_line.count < shape.size


def _steps_of(light: ViewLight) -> list[Index] | None:
    """Return the lights of each step of a stair, or of a chain's only stair."""
    state = light.coordinator.data
    views = state.views.values() if light.view is state.chain else [light.view]
    stairs = [view.shape for view in views if _is_stair(view.shape)]
    if len(stairs) != 1:
        return None
    return np.split(stairs[0].lights, np.cumsum(stairs[0].range_lengths)[:-1])


class Parts:
    """A light's groups, or a stair's steps, counted from 1."""

    def __init__(self, light: ViewLight, *, steps: bool) -> None:
        """Take the groups, unless steps are asked for and the light has some."""
        self._light = light
        self._state = light.coordinator.data
        found = _steps_of(light) if steps else None
        self.noun = "step" if found else "group"
        self._rows = found or light.view.lights[:, np.newaxis]
        self._unused = set(self._state.unused.tolist())

    def _indexes(self, number: int) -> list[int]:
        row: list[int] = self._rows[number - 1].tolist()
        return [index for index in row if index not in self._unused]

    def __len__(self) -> int:
        """Count them, the unused ones too."""
        return len(self._rows)

    def is_used(self, number: int) -> bool:
        """Tell whether a part can be lit."""
        return bool(self._indexes(number))

    def report(self, number: int) -> Report:
        """Return what the brightest light of a used part is set to."""
        return max(map(self._state.light_report, self._indexes(number)))

    def withheld(self, numbers: Iterable[int], assistant: str) -> int | None:
        """Return the first of these parts that a user keeps from the assistant.

        Groups come with their chain or segment, unless they are exposed one by one:
        then a visible group that is not exposed was left out on purpose.
        """
        hass, chain = self._light.hass, self._light.coordinator.config_entry
        entries = er.async_entries_for_config_entry(er.async_get(hass), chain.entry_id)
        exposed = {
            index: async_should_expose(hass, assistant, entry.entity_id)
            for entry in entries
            if not entry.hidden
            and not entry.disabled
            and (index := light_index(chain, entry)) is not None
        }
        if any(exposed.values()):
            for number in numbers:
                if not all(exposed.get(i, True) for i in self._indexes(number)):
                    return number
        return None

    async def async_command(
        self, commands: Mapping[int, Command], context: Context | None
    ) -> None:
        """Give used parts a command each, in one batch."""
        coordinator, seconds = self._light.coordinator, self._light.fade_seconds({})
        *others, last = (
            SetLight(index, command._replace(seconds=seconds))
            for number, command in commands.items()
            for index in self._indexes(number)
        )
        for request in others:
            coordinator.async_submit(request, context)
        await coordinator.async_request(last, context)
