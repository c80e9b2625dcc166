"""Undo takes back the user's own change, and nothing that others have done since."""

import asyncio
from contextlib import asynccontextmanager

from homeassistant.core import Context
from PIL import Image
import pytest

from custom_components.pixel_chain.storage import images

DARK, RED, GREEN, BLUE = (0, 0, 0), (255, 0, 0), (0, 255, 0), (0, 0, 255)


class Painter:
    """Makes changes as the card does. The `chain` fixture's are somebody else's."""

    def __init__(self, browser, light):
        self.browser, self.light = browser, light

    @asynccontextmanager
    async def recording(self, step):
        answer = await self.browser.ask(
            "pixel_chain/record", entity_id=self.light, step=step
        )
        assert answer["success"], answer
        yield
        await self.browser.ask("unsubscribe_events", subscription=answer["id"])

    async def call(self, action, entity_id=None, **fields):
        domain, service = action.split(".")
        data = {"entity_id": entity_id or self.light, **fields}
        answer = await self.browser.ask(
            "call_service", domain=domain, service=service, service_data=data
        )
        assert answer["success"], answer

    async def change(self, *action, step="one", **fields):
        async with self.recording(step):
            await self.call(*action, **fields)

    async def paint(self, ranges, color, step="one"):
        fields = {"ranges": ranges, "colors": [color], "brightness": 255}
        await self.change("pixel_chain.set_groups", step=step, **fields)

    async def undo(self, step="one"):
        answer = await self.browser.ask(
            "pixel_chain/undo", entity_id=self.light, step=step
        )
        await self.browser.listen(2)
        return answer["result"]["outcome"] if answer["success"] else answer["error"]


@pytest.fixture
async def chain(add_chain):
    chain = await add_chain(length=4, options={"gamma": 1.0})
    await chain.paint([BLUE] * 4)
    return chain


@pytest.fixture
def me(chain, browser):
    return Painter(browser, chain.light)


@pytest.fixture
def shown(chain, open_browser):
    async def shown():
        watcher = await (await open_browser()).subscribe(chain.light)
        await watcher.catch_up(2)
        return await watcher.picture()

    return shown


async def test_an_effect_started_on_another_segment_goes_on(chain, me, shown):
    landing = await chain.add_segment("Landing", 3, 4)
    await me.paint("1", RED)
    await chain.call("pixel_chain.play", landing, effect="rainbow", speed=250)
    assert await me.undo() == "undone"
    assert (await shown())[:2] == [BLUE, BLUE]
    assert chain.attributes(landing)["effect"] == "rainbow"
    assert chain.state("number.landing_speed") == "250.0"


async def test_groups_changed_since_stay_through_undo_and_redo(chain, me, shown):
    await me.paint("1-3", RED)
    await chain.paint([GREEN], first=2)
    await me.undo()
    assert await shown() == [BLUE, GREEN, BLUE, BLUE]
    await chain.paint([GREEN], first=3)
    await me.undo()
    assert await shown() == [RED, GREEN, GREEN, BLUE]


async def test_what_others_do_during_a_stroke_is_no_part_of_it(chain, me, shown):
    async with me.recording("one"):
        await me.call("pixel_chain.set_groups", ranges="1-2", colors=[RED])
        await chain.paint([GREEN], ranges="2, 4")
    await me.paint("3", RED)
    await me.undo()
    assert await shown() == [BLUE, GREEN, BLUE, GREEN]


async def test_an_erased_group_stays_dark_after_somebodys_off(chain, me, shown):
    await me.paint("1", DARK)
    await chain.turn_off()
    assert await me.undo() == "overtaken"
    assert await shown() == [DARK] * 4


async def test_steps_come_back_in_order(chain, me, shown):
    await me.change("pixel_chain.play", effect="rainbow", speed=300, step="effect")
    await me.paint("2", RED, step="stroke")
    await me.change("light.turn_off", step="off")
    await me.undo("off")
    assert (await shown())[1] == RED
    await me.undo("stroke")
    assert chain.attributes()["effect"] == "rainbow"
    await me.undo("effect")
    assert await shown() == [BLUE] * 4
    assert chain.state("number.stairs_speed") == "100.0"


async def test_a_setting_comes_back_alone(chain, me):
    await chain.turn_on(effect="rainbow")
    await me.change("number.set_value", "number.stairs_speed", value=300)
    await chain.call("select.select_option", "select.stairs_palette", option="ocean")
    await me.undo()
    assert chain.state("number.stairs_speed") == "100.0"
    assert chain.state("select.stairs_palette") == "ocean"
    assert chain.attributes()["effect"] == "rainbow"


async def test_an_effect_that_somebody_has_retuned_is_theirs(chain, me):
    await me.change("pixel_chain.play", effect="rainbow", reverse=True)
    await chain.call("pixel_chain.play", effect="rainbow", reverse=True, speed=300)
    assert await me.undo() == "overtaken"
    assert chain.attributes()["reverse"]


async def test_dimming_comes_back_except_on_a_segment_dimmed_since(chain, me, shown):
    landing = await chain.add_segment("Landing", 3, 4)
    await me.change("light.turn_on", brightness=51)
    await chain.turn_on(landing, brightness=102)
    await me.undo()
    assert await shown() == [BLUE, BLUE, (0, 0, 102), (0, 0, 102)]


async def test_a_picture_gives_way_to_the_one_before(chain, me, shown):
    await chain.call("pixel_chain.save_picture", name="Sea")
    await chain.paint([RED] * 4)
    await chain.call("pixel_chain.save_picture", name="Fire")
    await chain.turn_on(effect="picture: Sea")
    await me.change("light.turn_on", effect="picture: Fire")
    await me.undo()
    assert await shown() == [BLUE] * 4
    assert chain.attributes()["picture"] == "Sea"


async def test_a_text_gives_way_to_the_one_before(add_chain, browser, clock):
    sign = await add_chain("Sign", length=64, options={"columns": 8})
    await sign.call("pixel_chain.show_text", text="Hi")
    me = Painter(browser, sign.light)
    await me.change("pixel_chain.show_text", text="Bye")
    assert sign.attributes()["text"] == "Bye"
    await me.undo()
    assert sign.attributes()["text"] == "Hi"


@pytest.mark.parametrize(
    ("spare_bytes", "outcome", "color"), [(1000, "undone", RED), (0, "unknown", GREEN)]
)
async def test_an_image_comes_back_only_while_it_is_stored(
    hass, add_chain, browser, tmp_path, monkeypatch, spare_bytes, outcome, color
):
    monkeypatch.setattr(images, "_SPARE_BYTES", spare_bytes)
    hass.config.allowlist_external_dirs = {str(tmp_path)}
    panel = await add_chain("Panel", length=4, options={"columns": 2})
    me = Painter(browser, panel.light)
    for name in ("red", "lime"):
        Image.new("RGB", (2, 2), name).save(path := str(tmp_path / f"{name}.png"))
        await me.change("pixel_chain.show_image", step=name, path=path)
    assert await me.undo("lime") == outcome
    assert panel.shown == [color] * 4


async def test_a_change_in_the_same_instant_is_kept_apart(
    hass, chain, me, hass_admin_user, shown
):
    def paint(group, context):
        data = {"entity_id": chain.light, "first": group, "colors": [RED]}
        return hass.services.async_call(
            "pixel_chain", "set_groups", data, blocking=True, context=context
        )

    async with me.recording("one"):
        mine = Context(user_id=hass_admin_user.id)
        await asyncio.gather(paint(1, mine), paint(2, None))
    await me.undo()
    assert await shown() == [BLUE, RED, BLUE, BLUE]


async def save_playlist(chain):
    entries = [{"effect": name, "seconds": 10} for name in ("rainbow", "comet")]
    await chain.call("pixel_chain.save_playlist", name="Show", entries=entries)


async def test_a_playlist_is_undone_after_it_has_moved_on(chain, me, clock, shown):
    await save_playlist(chain)
    await me.change("light.turn_on", effect="playlist: Show")
    await clock.advance(12)
    assert await me.undo() == "undone"
    await clock.advance(12)
    assert await shown() == [BLUE] * 4
    assert chain.attributes()["effect"] == "off"


async def test_a_playlist_that_a_stroke_ended_plays_again(chain, me):
    await save_playlist(chain)
    await chain.turn_on(effect="playlist: Show")
    await me.paint("1", RED)
    assert chain.attributes()["effect"] == "mixed"
    await me.undo()
    assert chain.attributes()["effect"] == "playlist: Show"


async def test_a_wipe_out_is_undone_after_its_end(chain, me, clock, shown):
    await me.change("light.turn_on", effect="wipe_out")
    await clock.advance(30)
    assert chain.state() == "off"
    await me.undo()
    assert await shown() == [BLUE] * 4


async def test_steps_need_permission_and_are_private(
    chain, me, guest, guest_browser, shown
):
    landing = await chain.add_segment("Landing", 3, 4)
    await guest.allow(control=[chain.light, landing])
    await me.paint("1", RED)
    assert await Painter(guest_browser, chain.light).undo() == "unknown"

    visitor = Painter(guest_browser, landing)
    async with visitor.recording("one"):
        await visitor.call("pixel_chain.set_groups", chain.light, colors=[GREEN] * 4)
    await guest.allow(read=[landing])
    assert (await visitor.undo())["code"] == "unauthorized"
    await guest.allow(control=[landing])
    await visitor.undo()
    assert await shown() == [GREEN, GREEN, BLUE, BLUE]


async def test_only_the_last_hundred_steps_are_kept(me):
    for number in range(101):
        await me.paint("1", (number + 1, 0, 0), step=str(number))
    assert await me.undo("0") == "unknown"
    assert await me.undo("1") == "overtaken"
