"""The dialogs that discard what is kept for the user."""

from pathlib import Path
from typing import Any

from homeassistant.components.repairs import RepairsFlow, RepairsFlowResult
from homeassistant.helpers import issue_registry as ir

from ..const import DOMAIN
from .file import delete_copies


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
        """Say what is kept, and offer to discard it."""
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
            await self.hass.async_add_executor_job(delete_copies, Path(path))
        return self.async_create_entry(data={})
