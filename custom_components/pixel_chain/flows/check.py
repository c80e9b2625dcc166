"""The steps that try a new chain out: its colour order, then each run's length."""

from collections.abc import Callable
from enum import auto
from functools import cached_property, partial
from typing import Any, Final, override

from homeassistant.config_entries import ConfigFlowResult
from homeassistant.core import callback
from homeassistant.helpers.selector import BooleanSelector
import voluptuous as vol

from ..const import CONF_COLOR_ORDER, CONF_LENGTH, CONF_RUNS
from ..engine.bridge.errors import BridgeError
from ..engine.bridge.network.controller import Controller
from ..engine.chain.geometry import Layout
from ..messages import FormError, InvalidInputError, Phrase, as_markdown, async_phrase
from ..parsing.values import Limits
from ..settings import Hardware, Options
from .chain import ChainSteps, longest_chain
from .color_order import SEEN, ColorQuiz
from .forms import asking, at_field, number_box, question, with_error
from .probe import Pattern, Probe, end_mark, one_output, ruler, with_run_length
from .runs import stored_runs

_CHECK: Final = "check"
_OFFER: Final = vol.Schema({vol.Optional(_CHECK, default=False): BooleanSelector()})
_DARK, _SEVERAL = "dark", "several"
_MARK: Final = "mark"
_RULER_FORM: Final = vol.Schema({vol.Required(CONF_LENGTH): number_box()})


class _FormError(FormError):
    STAYED_DARK = auto()
    SEVERAL_COLORS = auto()
    COUNTED_TOO_FEW = auto()
    COUNTED_TOO_MANY = auto()


class _Phrase(Phrase):
    RULER_IN_COLOR = auto()
    RULER_IN_BRIGHTNESS = auto()
    WHICH_RUN = auto()
    WHICH_CONTROLLER = auto()
    CHECKED_LENGTH = auto()
    CHECKED_ORDER = auto()


_MISCOUNTS: Final = {
    "earlier": _FormError.COUNTED_TOO_FEW,
    "missing": _FormError.COUNTED_TOO_MANY,
}
_MARK_FORM: Final = question(_MARK, _MARK, ["last", *_MISCOUNTS])


class CheckSteps(ChainSteps):
    """From `confirm` to `color`, to `ruler` and `end` for each run, and back."""

    _quiz: ColorQuiz
    _run = 0
    # The run's length as counted, until the user has seen that it is right.
    _counted = 0
    _checked = False

    @cached_property
    def _probe(self) -> Probe:
        return Probe(self.hass)

    @property
    def _colored(self) -> bool:
        return self.hardware.geometry.layout is Layout.COLOR

    @property
    def _order(self) -> str:
        return Options.read(self.options, self.hardware.geometry.chip).color_order

    @callback
    @override
    def async_remove(self) -> None:
        """Leave nothing lit and the port closed, however the dialog ends."""
        self._probe.async_end()

    @override
    async def async_step_confirm(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Offer the check for a new chain that has LEDs to look at."""
        if user_input and user_input.get(_CHECK):
            self._quiz, self._run = ColorQuiz(self.hardware.geometry.chip.channels), 0
            step = self.async_step_color if self._colored else self.async_step_ruler
            return await step()
        await self._probe.async_darken()
        if user_input is not None or self.entry or self.kind.simulated:
            return await super().async_step_confirm(user_input)
        if not self._checked:
            return await self.async_show_summary(_OFFER)
        found = _Phrase.CHECKED_ORDER if self._colored else _Phrase.CHECKED_LENGTH
        return await self.async_show_summary(
            None,
            async_phrase(
                self.hass, found, order=self._order, length=self.data[CONF_LENGTH]
            ),
        )

    async def _async_ask(
        self,
        form: dict[str, Any],
        hardware: Hardware,
        draw: Callable[[int], Pattern],
    ) -> ConfigFlowResult:
        """Show a pattern and ask about it, or go back and say why it cannot show."""
        try:
            await self._probe.async_show(hardware, self._run, draw)
        except BridgeError as error:
            return with_error(await self.async_step_confirm(), at_field(error, "base"))
        return self.async_show_form(last_step=False, **form)

    async def async_step_color(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Light the next output, and ask for its colour."""
        quiz, error = self._quiz, None
        chip = self.hardware.geometry.chip
        if user_input is not None:
            if user_input[SEEN] == _DARK:
                error = InvalidInputError(_FormError.STAYED_DARK, "base")
                return with_error(await self.async_step_confirm(), error)
            if user_input[SEEN] == _SEVERAL:
                await self._probe.async_darken()
                error = InvalidInputError(
                    _FormError.SEVERAL_COLORS, "base", chip=chip.name
                )
                return with_error(await self.async_step_user(), error)
            error = quiz.answer(user_input[SEEN])
        if quiz.done:
            self.found_options[CONF_COLOR_ORDER] = quiz.found
            return await self.async_step_ruler()
        return await self._async_ask(
            quiz.question(self.hass, error, _SEVERAL, _DARK),
            self.hardware,
            partial(one_output, order=chip.channels, output=len(quiz.found)),
        )

    async def async_step_ruler(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Show the ruler, and ask for the count."""
        if user_input is None:
            self._counted = 0
            return await self._async_show_ruler(None)
        try:
            self._counted = self._limits.whole(CONF_LENGTH, user_input[CONF_LENGTH])
        except InvalidInputError as error:
            return await self._async_show_ruler(error)
        return await self.async_step_end()

    @property
    def _limits(self) -> Limits:
        geometry = self.hardware.geometry
        others = geometry.groups - self.hardware.lengths[self._run]
        most = longest_chain(self.kind, geometry.chip, geometry.layout)
        return Limits(1, most - others)

    @property
    def _as_counted(self) -> Hardware:
        if not self._counted:
            return self.hardware
        return with_run_length(self.hardware, self._run, self._counted)

    def _which_run(self) -> str:
        if len(runs := self.hardware.runs) < 2:
            return ""
        run, place = runs[self._run], {"number": self._run + 1, "count": len(runs)}
        if isinstance(run, Controller):
            host = as_markdown(run.host)
            return async_phrase(self.hass, _Phrase.WHICH_CONTROLLER, host=host, **place)
        return async_phrase(self.hass, _Phrase.WHICH_RUN, pin=run.pin, **place)

    async def _async_show_ruler(
        self, error: InvalidInputError | None
    ) -> ConfigFlowResult:
        hardware = self._as_counted
        marks = _Phrase.RULER_IN_COLOR if self._colored else _Phrase.RULER_IN_BRIGHTNESS
        form = self.add_suggested_values_to_schema(
            _RULER_FORM, {CONF_LENGTH: hardware.lengths[self._run]}
        )
        asked = asking(
            "ruler",
            form,
            error,
            run=self._which_run(),
            marks=async_phrase(self.hass, marks),
            most=self._limits.max,
        )
        draw = partial(ruler, order=self._order, colored=self._colored)
        return await self._async_ask(asked, hardware, draw)

    async def async_step_end(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Mark the group that was counted as the last, and ask whether it is."""
        hardware, last = self._as_counted, self._counted
        if user_input is None:
            run = self._which_run()
            asked = asking("end", _MARK_FORM, None, run=run, last=last)
            draw = partial(
                end_mark, order=self._order, last=last, colored=self._colored
            )
            return await self._async_ask(asked, hardware, draw)
        if miscount := _MISCOUNTS.get(user_input[_MARK]):
            error = InvalidInputError(miscount, CONF_LENGTH, last=last)
            return await self._async_show_ruler(error)
        self.data[CONF_LENGTH] = hardware.geometry.groups
        if hardware.runs:
            self.data[CONF_RUNS] = stored_runs(hardware.runs)
        if self._run + 1 < len(hardware.runs):
            self._run += 1
            return await self.async_step_ruler()
        self._checked = True
        return await self.async_step_confirm()
