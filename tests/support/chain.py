"""A chain as a user has it: actions and dialogs in, states and chips out."""

from homeassistant.config_entries import SOURCE_USER
from homeassistant.data_entry_flow import FlowResultType
from homeassistant.helpers import entity_registry as er, issue_registry as ir

from tools.instance.flows import option_pages, with_page_choices

from .dialog import DOMAIN, Dialog, finish_flow

DARK, WHITE = (0, 0, 0), (255, 255, 255)
RED, GREEN, BLUE = (255, 0, 0), (0, 255, 0), (0, 0, 255)


def notices(hass):
    return [notice.translation_key for notice in ir.async_get(hass).issues.values()]


class Chain:
    def __init__(self, hass, clock, entry):
        self.hass, self.clock, self.entry = hass, clock, entry
        self.light = self._light_of(entry.entry_id)

    def _light_of(self, unique_id):
        return er.async_get(self.hass).async_get_entity_id("light", DOMAIN, unique_id)

    def group(self, number):
        return f"{self.light}_group_{number}"

    @property
    def groups(self):
        return [self.group(n + 1) for n in range(self.entry.data["length"])]

    @property
    def virtual(self):
        return self.entry.runtime_data.connection.bridge.virtual

    @property
    def shown(self):
        """What the simulated chips show: a tuple a group, in the wire's order."""
        return self.virtual.shown()

    def state(self, entity_id=None):
        return self.hass.states.get(entity_id or self.light).state

    def attributes(self, entity_id=None):
        return self.hass.states.get(entity_id or self.light).attributes

    async def next_frame(self):
        """Move the clock on until the line has been free for a frame."""
        pacer = self.entry.runtime_data.connection.pacer
        await self.clock.advance(
            max(pacer.driver.limit.seconds, 1 / pacer.max_fps) + 1e-3
        )

    async def call(self, action, target=None, **fields):
        """Call an action, by default on the chain's light, and wait for its frame."""
        await self.hass.services.async_call(
            *action.split("."),
            {"entity_id": target or self.light, **fields},
            blocking=True,
        )
        await self.next_frame()

    async def turn_on(self, target=None, **fields):
        await self.call("light.turn_on", target, **fields)

    async def turn_off(self, target=None, **fields):
        await self.call("light.turn_off", target, **fields)

    async def paint(self, colors, target=None, **fields):
        await self.call("pixel_chain.set_groups", target, colors=colors, **fields)

    async def _settle(self, result):
        await self.hass.async_block_till_done()
        await self.next_frame()
        return result

    async def try_options(self, **options):
        """Answer each page with one of the options, up to an error or a question."""
        for answers in option_pages(options):
            page = answers.pop("next_step_id")
            dialog = await Dialog.options(self.hass, self.entry, page)
            while dialog.step in {page, "panel", "map_file"} - {*dialog.steps[:-1]}:
                await dialog.answer(**answers)
            result = await self._settle(dialog.result)
            if result["type"] is not FlowResultType.CREATE_ENTRY:
                break
        return result

    async def set_options(self, **options):
        result = await self.try_options(**options)
        assert result["type"] is FlowResultType.CREATE_ENTRY, result

    async def open_segment(self, kind="segment", subentry_id=None):
        """Open the dialog for a new segment, or for the one with `subentry_id`."""
        context = {"source": SOURCE_USER}
        if subentry_id is not None:
            context = {"source": "reconfigure", "subentry_id": subentry_id}
        flows = self.hass.config_entries.subentries
        return await flows.async_init((self.entry.entry_id, kind), context=context)

    async def answer_segment(self, form, **answers):
        flows = self.hass.config_entries.subentries
        answers = with_page_choices(form["handler"][1], answers)
        return await self._settle(await finish_flow(flows, form, **answers))

    async def pages_of_segment(self, kind, **choices):
        """Return the pages that these choices lead to, and save nothing."""
        flows = self.hass.config_entries.subentries
        dialog = Dialog(flows, await self.open_segment(kind))
        answers, pages = {"name": "New", "ranges": "1", **choices}, [dialog.result]
        for _ in range(2 if "shape" in choices else 1):
            fields = {k: answers.get(k, v) for k, v in dialog.fields.items()}
            await dialog.submit(**fields)
            pages.append(dialog.result)
        dialog.close()
        return pages

    async def try_segment(
        self, name, first=1, last=1, *, reverse=False, subentry_id=None, **more
    ):
        """Add a segment, or change the one with `subentry_id`."""
        form = await self.open_segment("segment", subentry_id)
        answers = {"name": name, "first": first, "last": last, "reverse": reverse}
        return await self.answer_segment(form, **answers, **more)

    async def add_segment(self, name, first=1, last=1, **more):
        """Add a segment, and return its light's entity id."""
        return self._new_light(await self.try_segment(name, first, last, **more))

    async def add_stairs(self, name, **answers):
        form = await self.open_segment("stairs")
        return self._new_light(await self.answer_segment(form, name=name, **answers))

    def _new_light(self, result):
        assert result["type"] is FlowResultType.CREATE_ENTRY, result
        return self._light_of(list(self.entry.subentries)[-1])

    def segment_id(self, light):
        return er.async_get(self.hass).async_get(light).unique_id

    async def reconfigure(self, **changes):
        context = {"source": "reconfigure", "entry_id": self.entry.entry_id}
        form = await self.hass.config_entries.flow.async_init(DOMAIN, context=context)
        with self.clock.running():
            result = await finish_flow(self.hass.config_entries.flow, form, **changes)
            await self.hass.async_block_till_done()
        return await self._settle(result)

    async def reload(self):
        with self.clock.running():
            assert await self.hass.config_entries.async_reload(self.entry.entry_id)
        await self._settle(None)
