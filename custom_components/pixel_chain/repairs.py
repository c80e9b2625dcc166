"""The dialogs of fixable notices, and the notice of another board on a port."""

from enum import auto
from pathlib import Path
from typing import Any

from homeassistant.components.repairs import RepairsFlow, RepairsFlowResult
from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import issue_registry as ir

from .const import CONF_BOARD_ID, DOMAIN
from .coordinator import PixelChainConfigEntry
from .engine.bridge.errors import PicoFault
from .messages import Abort, Notice, as_markdown, async_clear_notice, async_raise_notice
from .storage.file import delete_copies
from .storage.library import StoredLibrary
from .storage.notices import StorageNotice


class _Abort(Abort):
    BOARD_GONE = auto()
    BOARD_OF_OTHER_CHAIN = auto()
    NOT_DISCARDED = auto()


class _Notice(Notice):
    OTHER_BOARD = auto()


def _other_board(entry: PixelChainConfigEntry) -> dict[str, str] | None:
    """Return the `expected` and `found` ids, if another board is on the port."""
    error = entry.runtime_data.connection.error
    return error.placeholders if error and error.key is PicoFault.OTHER_BOARD else None


@callback
def async_watch_board(hass: HomeAssistant, entry: PixelChainConfigEntry) -> None:
    """Show a notice for as long as another board is on the chain's port."""

    @callback
    def follow() -> None:
        if _other_board(entry):
            async_raise_notice(hass, entry, _Notice.OTHER_BOARD, fixable=True)
        else:
            async_clear_notice(hass, entry, _Notice.OTHER_BOARD)

    follow()
    entry.async_on_unload(entry.runtime_data.async_add_listener(follow))


async def async_create_fix_flow(
    hass: HomeAssistant, issue_id: str, data: dict[str, Any]
) -> RepairsFlow:
    """Return the dialog of a notice that can be fixed."""
    if data["key"] == StorageNotice.FILE_DAMAGED:
        return DiscardCopiesFlow()
    if data["key"] == StorageNotice.SEGMENT_GONE:
        entry = hass.config_entries.async_get_known_entry(data["entry_id"])
        return DiscardSegmentFlow(entry.runtime_data.library, data["subject"])
    return AdoptFlow(data["entry_id"])


class AdoptFlow(RepairsFlow):
    """Makes the board on the port the chain's own."""

    def __init__(self, entry_id: str) -> None:
        self._entry_id = entry_id
        self._shown: str | None = None

    async def async_step_init(
        self, user_input: dict[str, Any] | None = None
    ) -> RepairsFlowResult:
        """Start with the question."""
        return await self.async_step_adopt()

    async def async_step_adopt(
        self, user_input: dict[str, Any] | None = None
    ) -> RepairsFlowResult:
        """Name both boards, and adopt only the one that was named."""
        entries = self.hass.config_entries
        entry = entries.async_get_entry(self._entry_id)
        if (
            entry is None
            or entry.state is not ConfigEntryState.LOADED
            or (ids := _other_board(entry)) is None
        ):
            return self.async_abort(reason=_Abort.BOARD_GONE)
        found = ids["found"]
        for other in entries.async_entries(DOMAIN):
            if other.data.get(CONF_BOARD_ID) == found:
                return self.async_abort(
                    reason=_Abort.BOARD_OF_OTHER_CHAIN,
                    description_placeholders={"other": as_markdown(other.title)},
                )
        if user_input is None or found != self._shown:
            self._shown = found
            return self.async_show_form(
                step_id="adopt",
                description_placeholders={"chain": as_markdown(entry.title), **ids},
            )
        entries.async_update_entry(entry, data=entry.data | {CONF_BOARD_ID: found})
        return self.async_create_entry(data={})


class DiscardFlow(RepairsFlow):
    """Shows a notice's text. A menu, so that a habitual Submit deletes nothing."""

    @property
    def placeholders(self) -> dict[str, str]:
        """The placeholders of the notice."""
        notice = ir.async_get(self.hass).async_get_issue(DOMAIN, self.issue_id)
        return (notice and notice.translation_placeholders) or {}

    async def async_step_init(
        self, user_input: dict[str, Any] | None = None
    ) -> RepairsFlowResult:
        """Show the notice, with a choice to discard the kept data."""
        return self.async_show_menu(
            step_id="init",
            menu_options=["discard"],
            description_placeholders=self.placeholders,
        )


class DiscardCopiesFlow(DiscardFlow):
    """Deletes the damaged copies of a file."""

    async def async_step_discard(
        self, user_input: dict[str, Any] | None = None
    ) -> RepairsFlowResult:
        """Delete the copies, which lets unused images be pruned again."""
        if path := self.placeholders.get("path"):
            try:
                await self.hass.async_add_executor_job(delete_copies, Path(path))
            except OSError:
                return self.async_abort(reason=_Abort.NOT_DISCARDED)
        return self.async_create_entry(data={})


class DiscardSegmentFlow(DiscardFlow):
    """Deletes the pictures and playlists of a segment that is gone."""

    def __init__(self, library: StoredLibrary, view_key: str) -> None:
        self._library = library
        self._view_key = view_key

    async def async_step_discard(
        self, user_input: dict[str, Any] | None = None
    ) -> RepairsFlowResult:
        """Delete the segment's items, unless the segment is back."""
        try:
            await self._library.async_discard(self._view_key)
        except HomeAssistantError:
            return self.async_abort(reason=_Abort.NOT_DISCARDED)
        return self.async_create_entry(data={})
