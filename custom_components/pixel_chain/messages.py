"""What we tell users: refusals, repair notices and phrases.

A message's key is a member of an enum, declared beside the code that uses it. The
base that the enum is made from says where its texts are in the translations.
"""

from enum import StrEnum, auto
import re
import reprlib
from typing import Any, Final

from homeassistant.components import persistent_notification
from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.translation import (
    async_get_cached_translations,
    async_get_translations,
)

from .const import DOMAIN
from .engine.bridge.errors import BridgeError, Fault
from .engine.chips.resistors import Caution

_MARKDOWN: Final = re.compile(r"([!-/:-@\[-`{-~])")


class Refusal(StrEnum):
    """Why an action fails: `exceptions.KEY.message`."""


class FormError(StrEnum):
    """Why a form is shown again: `error.KEY` in its dialog."""


class Abort(StrEnum):
    """Why a dialog ends with nothing saved: `abort.KEY` in that dialog."""


class Notice(StrEnum):
    """A repair notice: `issues.KEY`."""


class Phrase(StrEnum):
    """A sentence for a placeholder or an answer: `common.KEY`."""


class _Phrase(Phrase):
    LEFT_TITLE = auto()


class InvalidInputError(ServiceValidationError):
    """A value is refused. An action raises it; a form shows it at its field."""

    def __init__(
        self, key: Refusal | FormError | Fault, field: str, **placeholders: object
    ) -> None:
        self.key = key
        self.field = field
        self.placeholders = {
            name: f"{value:.10g}" if isinstance(value, float) else str(value)
            for name, value in {"field": field, **placeholders}.items()
        }
        super().__init__(
            translation_domain=DOMAIN,
            translation_key=key,
            translation_placeholders=self.placeholders,
        )


class ActionFailedError(HomeAssistantError):
    """An action fails for a reason other than its input."""

    def __init__(self, key: Refusal | Fault, **placeholders: str) -> None:
        super().__init__(
            translation_domain=DOMAIN,
            translation_key=key,
            translation_placeholders=placeholders,
        )


def quoted(value: Any) -> str:
    """Return a refused value for a message: short, and on one line."""
    return reprlib.Repr(maxstring=60, maxlevel=2).repr(value)


def as_markdown(text: str) -> str:
    """Escape a user's text for a description, which is shown as Markdown."""
    return _MARKDOWN.sub(r"\\\1", text)


async def async_load_phrases(hass: HomeAssistant) -> None:
    """Put our texts in Home Assistant's cache, which loads all categories at once."""
    await async_get_translations(hass, hass.config.language, "common", [DOMAIN])


@callback
def async_phrase(
    hass: HomeAssistant, key: Phrase | Caution, **placeholders: object
) -> str:
    """Return a phrase in the system's language.

    Before the integration is set up, call `async_load_phrases` first.
    """
    return _text(hass, "common", key).format(**placeholders)


@callback
def async_tell(
    hass: HomeAssistant,
    entry: ConfigEntry,
    key: Phrase,
    title: Phrase = _Phrase.LEFT_TITLE,
    /,
    **placeholders: str,
) -> None:
    """Say how a strip is left, in a notification that outlives its chain."""
    persistent_notification.async_create(
        hass,
        async_phrase(hass, key, chain=as_markdown(entry.title), **placeholders),
        async_phrase(hass, title, name=entry.title),
        _notification_id(entry, key),
    )


@callback
def async_retract(hass: HomeAssistant, entry: ConfigEntry, *keys: Phrase) -> None:
    """Dismiss notifications of `async_tell` that are no longer true."""
    for key in keys:
        persistent_notification.async_dismiss(hass, _notification_id(entry, key))


def _notification_id(entry: ConfigEntry, key: Phrase) -> str:
    return f"{DOMAIN}_{key}_{entry.entry_id}"


@callback
def async_describe(hass: HomeAssistant, error: BridgeError) -> str:
    """Say what is wrong with a bridge."""
    return _text(hass, "exceptions", f"{error.key}.message").format(
        **error.placeholders
    )


def _text(hass: HomeAssistant, category: str, path: str) -> str:
    texts = async_get_cached_translations(hass, hass.config.language, category, DOMAIN)
    return texts.get(f"component.{DOMAIN}.{category}.{path}", path)


def _notice_id(entry: ConfigEntry | None, key: Notice, subject: str) -> str:
    return "_".join(filter(None, (key, subject, entry.entry_id if entry else "")))


@callback
def async_raise_notice(
    hass: HomeAssistant,
    entry: ConfigEntry | None,
    key: Notice,
    subject: str = "",
    *,
    lasting: bool = False,
    fixable: bool = False,
    severity: ir.IssueSeverity = ir.IssueSeverity.ERROR,
    **placeholders: str,
) -> None:
    """Show a notice until the chain is unloaded or, if `lasting`, deleted.

    Its title can use `{name}`, and its Markdown description `{chain}`. With no
    entry it is about all chains, and those name the integration.
    """
    title = entry.title if entry else "Pixel Chain"
    ir.async_create_issue(
        hass,
        DOMAIN,
        _notice_id(entry, key, subject),
        data={
            "entry_id": entry.entry_id if entry else None,
            "key": key,
            "subject": subject,
        },
        is_fixable=fixable,
        is_persistent=lasting,
        severity=severity,
        translation_key=key,
        translation_placeholders={
            "name": title,
            "chain": as_markdown(title),
            **placeholders,
        },
    )


@callback
def async_clear_notice(
    hass: HomeAssistant, entry: ConfigEntry | None, key: Notice, subject: str = ""
) -> None:
    """Take a notice away, if it is shown."""
    ir.async_delete_issue(hass, DOMAIN, _notice_id(entry, key, subject))


@callback
def async_clear_notices(
    hass: HomeAssistant, entry: ConfigEntry, *, lasting: bool
) -> None:
    """Take a chain's notices away; with `lasting`, the persistent ones too."""
    for (domain, notice_id), notice in list(ir.async_get(hass).issues.items()):
        ours = domain == DOMAIN and notice_id.endswith(entry.entry_id)
        if ours and (lasting or not notice.is_persistent):
            ir.async_delete_issue(hass, DOMAIN, notice_id)
