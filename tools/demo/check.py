"""Drives a new virtual chain through the API and checks what its chips show."""

from itertools import groupby
from typing import Final

from tools.instance import InstanceError, wait_for
from tools.instance.chains import Chain

_PATIENCE_SECONDS: Final = 20.0
_DARK: Final = "000000"
# The TM1912 datasheet's seven steps.
_CYCLE: Final = ("ffffff", "00ffff", "ff00ff", "0000ff", "ffff00", "00ff00", "ff0000")


class Check:
    """One run. It prints a line for each step."""

    def __init__(
        self, chain: Chain, length: int, patience: float = _PATIENCE_SECONDS
    ) -> None:
        """Take a chain that nothing has been done to."""
        self._chain = chain
        self._length = length
        self._patience = patience

    def run(self) -> bool:
        """Return whether every step passed."""
        try:
            self._steps()
        except InstanceError as error:
            print(f"FAILED  {error}")
            return False
        return True

    def _steps(self) -> None:
        chain, call = self._chain, self._chain.client.call
        light, last = chain.light, chain.group(self._length)

        def all_but_last(color: str, last_color: str) -> list[str]:
            return [color] * (self._length - 1) + [last_color]

        def everywhere(color: str) -> list[str]:
            return [color] * self._length

        self._expect("a new chain is dark", everywhere(_DARK))
        # Only then are the bytes the colour as given.
        chain.set_options(gamma=1.0)
        call("light.turn_on", entity_id=light, rgb_color=[255, 64, 0], brightness=255)
        self._expect("the chain takes a colour", everywhere("ff4000"))
        call("light.turn_on", entity_id=last, rgb_color=[0, 0, 255])
        pattern = all_but_last("ff4000", "0000ff")
        self._expect("the last group takes another", pattern)
        call("scene.create", scene_id="check", snapshot_entities=self._all_groups())
        call("light.turn_on", entity_id=light, brightness=128)
        self._expect("dimming keeps both", all_but_last("802000", "000080"))
        call("light.turn_on", entity_id=light, effect="tm1912_cycle", brightness=255)
        step = self._expect("an effect runs", *map(everywhere, _CYCLE))
        later_steps = (everywhere(color) for color in _CYCLE if color != step[0])
        self._expect("the effect moves on", *later_steps)
        call("scene.turn_on", entity_id="scene.check")
        self._expect("a scene brings the colours back", pattern)
        call("light.turn_off", entity_id=light)
        self._expect("the chain goes dark", everywhere(_DARK))

    def _all_groups(self) -> list[str]:
        return [self._chain.group(number + 1) for number in range(self._length)]

    def _expect(self, step: str, *allowed: list[str]) -> list[str]:
        shown: list[str] = []

        def matches() -> bool:
            # An RGBW group with a dark white channel counts as its RGB colour.
            shown[:] = (
                group.removesuffix("00") if len(group) == 8 else group
                for group in self._chain.chips_show()
            )
            return shown in allowed

        try:
            wait_for(matches, step, self._patience)
        except InstanceError:
            wanted = " or ".join(map(_brief, allowed))
            raise InstanceError(
                f"{step}: the chips show {_brief(shown)}, not {wanted}"
            ) from None
        print(f"ok      {step}")
        return shown


def _brief(groups: list[str]) -> str:
    runs = (f"{len(list(same))} × {color}" for color, same in groupby(groups))
    return ", ".join(runs) or "nothing"
