"""Goes through a flow as the frontend does."""

from contextlib import suppress

from homeassistant.data_entry_flow import FlowResultType, UnknownFlow
from homeassistant.helpers.translation import async_get_translations

from .clock import until

DOMAIN = "pixel_chain"


async def finish_flow(manager, result, **answers):
    """Go through a dialog to its end or its first error, and return that."""
    dialog = Dialog(manager, result)
    await dialog.go_on(None, answers)
    return dialog.result


async def option_pages(hass, entry):
    """Return every page of a chain's options that has fields, and save nothing."""
    menu = await hass.config_entries.options.async_init(entry.entry_id)
    hass.config_entries.options.async_abort(menu["flow_id"])
    pages = []
    for item in menu["menu_options"]:
        for last in ("panel", "map_file") if item == "shape" else (item,):
            if item != "find_color_order":
                dialog = await Dialog.options(hass, entry, item)
                pages += await dialog.pages(last, shape=last)
    return pages


class Dialog:
    def __init__(self, manager, result):
        self.hass = manager.hass
        self.result = result
        self.steps = [self.step]
        # Answers for whichever page asks for them.
        self.later = {}
        self._flows = manager

    @classmethod
    async def open(cls, hass, source="user", data=None, **context):
        """Start a config flow."""
        context = {"source": source, **context}
        flows = hass.config_entries.flow
        return cls(flows, await flows.async_init(DOMAIN, context=context, data=data))

    @classmethod
    async def options(cls, hass, entry, page):
        """Open a page of a chain's options."""
        flows = hass.config_entries.options
        dialog = cls(flows, await flows.async_init(entry.entry_id))
        await dialog.submit(next_step_id=page)
        return dialog

    @property
    def step(self):
        """The step's id, or how the dialog ended."""
        result = self.result
        return result.get("step_id") or result.get("reason") or result["type"].value

    @property
    def fields(self):
        """Each field, and what is filled in."""
        return {
            str(key): (key.description or {}).get(
                "suggested_value", key.default() if callable(key.default) else None
            )
            for key in getattr(self.result["data_schema"], "schema", ())
        }

    async def text(self, path=None):
        """Return the step's description, or else the text at `path`."""
        texts = await async_get_translations(self.hass, "en", "config", [DOMAIN])
        path = path or f"step.{self.step}.description"
        text = texts[f"component.{DOMAIN}.config.{path}"]
        return text.format(**self.result["description_placeholders"])

    async def error(self):
        """Return the one error's field and text."""
        ((field, key),) = self.result["errors"].items()
        return field, await self.text(f"error.{key}")

    async def submit(self, **answers):
        await self._configure(answers)

    async def answer(self, **answers):
        """Submit the page as it is filled in, with those answers that it asks for."""
        answers = self.later | answers
        await self.submit(
            **{
                name: value
                for name, filled in self.fields.items()
                if (value := answers.get(name, filled)) is not None
            }
        )

    async def _configure(self, answers):
        flow_id = self.result["flow_id"]
        self.result = await self._flows.async_configure(flow_id, answers)
        self.steps.append(self.step)

    async def pages(self, last=None, **answers):
        """Return the pages up to `last` or the end, and close the dialog."""
        pages = [self.result]
        while self.step != last and not self.result.get("errors"):
            await self.answer(**answers)
            pages.append(self.result)
        self.close()
        return pages

    async def wait(self):
        """Wait for the end of the progress display that is shown."""
        flow_id, step = self.result["flow_id"], self.step
        await until(lambda: self._flows.async_get(flow_id)["step_id"] != step)
        await self._configure(None)

    async def go_to(self, step, **answers):
        """Give each form the answers that it asks for, up to `step` or an error."""
        await self.go_on(step, answers)
        assert self.step == step or self.result.get("errors"), self.result
        await self.hass.async_block_till_done()

    async def go_on(self, step, answers):
        while self.step != step:
            if self.result["type"] is FlowResultType.SHOW_PROGRESS:
                await self.wait()
            elif self.result["type"] is FlowResultType.FORM:
                await self.answer(**answers)
            else:
                break
            if self.result.get("errors"):
                break

    def close(self):
        with suppress(UnknownFlow):
            self._flows.async_abort(self.result["flow_id"])
