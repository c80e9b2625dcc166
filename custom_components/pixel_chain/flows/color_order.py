"""Finds a strip's colour order by lighting one output at a time."""

from enum import auto
from typing import Any, Final, override

from homeassistant.config_entries import ConfigFlowResult, OptionsFlow
from homeassistant.core import HomeAssistant, callback

from ..const import CONF_COLOR_ORDER
from ..coordinator import PixelChainCoordinator
from ..engine.chain.commands import TEST_COLOR_ID, Command, Notify
from ..engine.chain.lights import Rgbw
from ..engine.chain.views import CHAIN
from ..messages import Abort, FormError, InvalidInputError, Phrase, async_phrase
from .forms import asking, connected_chain, question

_NO_SINGLE_COLOR: Final = "other"
_PURE: Final[dict[str, Rgbw]] = {
    "R": (255, 0, 0, 0),
    "G": (0, 255, 0, 0),
    "B": (0, 0, 255, 0),
    "W": (0, 0, 0, 255),
}
# It ends by itself if the browser is closed with the dialog open.
_SECONDS: Final = 3600
# Easy on the eyes, and on a supply that nobody has sized yet.
_BRIGHTNESS: Final = 128
# Above every notification.
_PRIORITY: Final = 101


class _Abort(Abort):
    BRIDGE_NEEDED = auto()
    NO_SINGLE_COLOR = auto()


class _Phrase(Phrase):
    ORDER_FOUND = auto()


class _FormError(FormError):
    COLOR_SEEN_TWICE = auto()
    TEST_COLOR_ENDED = auto()


SEEN: Final = "color"
_LETTERS: Final = {"red": "R", "green": "G", "blue": "B", "white": "W"}


class ColorQuiz:
    """The colour that each output has shown so far, in the order of the outputs."""

    def __init__(self, channels: str) -> None:
        self.found = ""
        self.channels = channels

    @property
    def left(self) -> str:
        """The colours that no output has shown yet."""
        return "".join(each for each in self.channels if each not in self.found)

    @property
    def done(self) -> bool:
        """Whether `found` is the whole order."""
        return not self.left

    def answer(self, color: str) -> InvalidInputError | None:
        """Record a colour. A colour seen twice starts the questions again."""
        if (letter := _LETTERS[color]) in self.found:
            self.found = ""
            return InvalidInputError(_FormError.COLOR_SEEN_TWICE, "base")
        self.found += letter
        return None

    def question(
        self,
        hass: HomeAssistant,
        error: InvalidInputError | None,
        *no_colors: str,
        title: str,
    ) -> dict[str, Any]:
        """Return the next question's form. The last question names the order."""
        colors = [name for name, letter in _LETTERS.items() if letter in self.channels]
        order = async_phrase(hass, _Phrase.ORDER_FOUND, order=self.found + self.left)
        return asking(
            "color",
            question(SEEN, "seen_color", [*colors, *no_colors]),
            error,
            title=title,
            number=len(self.found) + 1,
            count=len(self.channels),
            result=order if len(self.left) == 1 else "",
        )


class ColorOrderSteps(OptionsFlow):
    """Asks which colour each output shows. The lights' states never change."""

    _quiz: ColorQuiz | None = None

    @property
    def _chain(self) -> PixelChainCoordinator | None:
        return connected_chain(self.hass, self.handler)

    async def async_step_find_color_order(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Start with the first output."""
        if (chain := self._chain) is None:
            return self.async_abort(reason=_Abort.BRIDGE_NEEDED)
        self._quiz = ColorQuiz(chain.geometry.chip.channels)
        return await self.async_step_color()

    async def async_step_color(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Light the next output of every group, and ask for its colour."""
        quiz, error = self._quiz, None
        assert quiz is not None
        chain = self._chain
        # The chip may have been changed behind the dialog.
        if chain is None or chain.geometry.chip.channels != quiz.channels:
            return self.async_abort(reason=_Abort.BRIDGE_NEEDED)
        running = chain.player.notifications(self.hass.loop.time())
        if user_input is not None and all(each.id != TEST_COLOR_ID for each in running):
            # The answer may be about what a command has shown since.
            error = InvalidInputError(_FormError.TEST_COLOR_ENDED, "base")
        elif user_input is not None:
            if user_input[SEEN] == _NO_SINGLE_COLOR:
                return self.async_abort(reason=_Abort.NO_SINGLE_COLOR)
            error = quiz.answer(user_input[SEEN])
        if quiz.done:
            return self.async_create_entry(
                data=self.config_entry.options | {CONF_COLOR_ORDER: quiz.found}
            )
        # Under the present order, this colour is the one sent to that output.
        rgbw = _PURE[chain.options.color_order[len(quiz.found)]]
        command = Command(brightness=_BRIGHTNESS, rgbw=rgbw)
        test_color = Notify(CHAIN, _SECONDS, command, TEST_COLOR_ID, _PRIORITY)
        await chain.async_request(test_color, None)
        return self.async_show_form(
            last_step=len(quiz.left) == 1,
            **quiz.question(
                self.hass, error, _NO_SINGLE_COLOR, title=self.config_entry.title
            ),
        )

    @callback
    @override
    def async_remove(self) -> None:
        """End the test colour, however the dialog ends."""
        if self._quiz is not None and (chain := self._chain) is not None:
            chain.async_submit(Notify(CHAIN, 0, id=TEST_COLOR_ID))
