"""The dialogs that discard what is kept for the user."""

from enum import auto
from pathlib import Path
from typing import Any

from homeassistant.components.repairs import RepairsFlow, RepairsFlowResult
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import issue_registry as ir

from ..const import DOMAIN
from ..messages import Abort
from .file import delete_copies
from .library import StoredLibrary


class _Abort(Abort):
    NOT_DISCARDED = auto()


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
