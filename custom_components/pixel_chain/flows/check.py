"""The steps that try a new chain out: its colour order, then each run's length."""

from collections.abc import Callable
from enum import auto
from functools import cached_property, partial
from typing import Any, Final, override

from homeassistant.config_entries import ConfigFlowResult
from homeassistant.core import callback
from homeassistant.helpers.selector import BooleanSelector

from ..connection.ports import redact_port
from ..const import CONF_COLOR_ORDER, CONF_LENGTH, CONF_RUNS
from ..engine.bridge.errors import BridgeError
from ..engine.bridge.network.controller import Controller
from ..engine.chain.geometry import MAX_GROUP_LIGHTS, Layout
from ..messages import FormError, InvalidInputError, Phrase, as_markdown, async_phrase
from ..parsing.values import Limits
from ..settings import Hardware, Options
from .chain import ChainSteps, longest_chain
from .color_order import SEEN, ColorQuiz
from .forms import Field, asking, at_field, question, schema_of, with_error
from .probe import Pattern, Probe, end_mark, one_output, ruler, with_run_length
from .runs import stored_runs

_CHECK: Final = "check"
_DARK, _SEVERAL = "dark", "several"
_MARK: Final = "mark"


class _FormError(FormError):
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
    DARK_ON_PICO = auto()
    DARK_ON_SERIAL = auto()
    DARK_ON_NETWORK = auto()


_MISCOUNTS: Final = {
    "earlier": _FormError.COUNTED_TOO_FEW,
    "missing": _FormError.COUNTED_TOO_MANY,
}
_MARK_FORM: Final = question(_MARK, _MARK, ["last", *_MISCOUNTS, _DARK])


class CheckSteps(ChainSteps):
    """From `confirm` to `color`, to `ruler` and `end` for each run, and back."""

    _quiz: ColorQuiz
    _run = 0
    # The run's length as counted, until the user has seen that it is right.
    _counted = 0
    _wants_check = _checked = False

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
            return await self.async_step_check()
        await self._probe.async_darken()
        if user_input is not None or self.entry or self.kind.simulated:
            return await super().async_step_confirm(user_input)
        if not self._checked:
            offer = {_CHECK: Field(BooleanSelector())}
            form = schema_of(offer, {_CHECK: self._wants_check})
            return await self.async_show_summary(form)
        found = _Phrase.CHECKED_ORDER if self._colored else _Phrase.CHECKED_LENGTH
        return await self.async_show_summary(
            None,
            async_phrase(
                self.hass, found, order=self._order, length=self.data[CONF_LENGTH]
            ),
        )

    async def async_step_check(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Start the check. Single-colour LEDs have no colour order to find."""
        self._wants_check = True
        self._quiz, self._run = ColorQuiz(self.hardware.geometry.chip.channels), 0
        step = self.async_step_color if self._colored else self.async_step_ruler
        return await step()

    async def async_step_dark(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Name the settings that keep a chain dark, and offer the way back to them."""
        await self._probe.async_darken()
        hardware = self.hardware
        phrase = _Phrase.DARK_ON_SERIAL
        if hardware.runs:
            on_pico = self.kind.has_firmware
            phrase = _Phrase.DARK_ON_PICO if on_pico else _Phrase.DARK_ON_NETWORK
        hosts = (f"{each.host}:{each.port}" for each in hardware.controllers)
        settings = async_phrase(
            self.hass,
            phrase,
            port=as_markdown(redact_port(hardware.port)),
            baudrate=hardware.baudrate,
            pins=", ".join(f"GP{run.pin}" for run in hardware.pico_runs),
            hosts=as_markdown(", ".join(hosts)),
        )
        return self.async_show_menu(
            step_id="dark",
            menu_options=["check", "user", "confirm"],
            description_placeholders={"settings": settings},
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
                return await self.async_step_dark()
            if user_input[SEEN] == _SEVERAL:
                await self._probe.async_darken()
                error = InvalidInputError(
                    _FormError.SEVERAL_COLORS, "base", chip=chip.name
                )
                return with_error(await self.async_step_chips(), error)
            error = quiz.answer(user_input[SEEN])
        if quiz.done:
            self.found_options[CONF_COLOR_ORDER] = quiz.found
            return await self.async_step_ruler()
        return await self._async_ask(
            quiz.question(self.hass, error, _SEVERAL, _DARK, title=self.title),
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
        form = schema_of(
            {CONF_LENGTH: Field.whole(self._limits)},
            {CONF_LENGTH: hardware.lengths[self._run]},
        )
        asked = asking(
            "ruler",
            form,
            error,
            run=self._which_run(),
            marks=async_phrase(self.hass, marks),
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
        if user_input[_MARK] == _DARK:
            return await self.async_step_dark()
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
        if hardware.geometry.lights > MAX_GROUP_LIGHTS:
            return await self.async_step_review()
        return await self.async_step_confirm()
