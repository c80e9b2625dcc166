"""The fonts that an administrator uploads for the whole home."""

from base64 import b64decode
import json

from aiohttp import FormData
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import issue_registry as ir
from homeassistant.setup import async_setup_component
from PIL import ImageFont
import pytest

from custom_components.pixel_chain.storage import fonts as storage
from tests.support.disk import full_disk

from .conftest import ink
from .font_files import bdf

SHOW = "pixel_chain.show_text"
BOX = ["#####", *["#...#"] * 6, "#####"]
BAR = ["#"] * 8
# Both reach one row below the baseline.
BOXES = bdf({"生": BOX, "T": BOX}, descent=1).encode()
BARS = bdf({"生": BAR, "日": BAR}, descent=1).encode()
LETTER_T = ["#####", *["..#.."] * 6, "....."]


def beside(*drawings):
    return [".".join(rows) for rows in zip(*drawings, strict=True)]


class Studio:
    def __init__(self, socket, http, clock):
        self.socket, self.http, self.clock = socket, http, clock

    async def ask(self, command, **fields):
        with self.clock.running():
            message = {"type": f"pixel_chain/fonts/{command}", **fields}
            await self.socket.send_json_auto_id(message)
            answer = await self.socket.receive_json()
        return answer["result"]["fonts"] if answer["success"] else answer["error"]

    async def add(self, name, content):
        form = FormData()
        form.add_field("file", content, filename="upload")
        with self.clock.running():
            upload = await (await self.http.post("/api/file_upload", data=form)).json()
        return await self.ask("add", **upload, file_name=name)


@pytest.fixture
async def panel(add_panel):
    return await add_panel(24, 8)


@pytest.fixture
async def studio(hass, panel, hass_ws_client, hass_client, monkeypatch, www):
    # Home Assistant empties its folder of uploads, which other tests would share.
    monkeypatch.setattr("tempfile.tempdir", str(www.parent))
    assert await async_setup_component(hass, "file_upload", {})
    with panel.clock.running():
        return Studio(await hass_ws_client(), await hass_client(), panel.clock)


async def restart_fonts(hass):
    del hass.data["pixel_chain_fonts"]
    await storage.home_fonts(hass).async_open()


async def test_each_character_comes_from_the_first_font_that_has_it(panel, studio, www):
    with pytest.raises(ServiceValidationError, match=r"生 \(U\+751F\).*under Fonts"):
        await panel.call(SHOW, text="生T")
    await studio.add("boxes.bdf", BOXES)
    # An editor may drop the last line end.
    boxes, bars = await studio.add("bars.bdf", BARS.rstrip())
    assert (bars["name"], bars["characters"], bars["damaged"]) == ("bars.bdf", 2, False)
    await panel.call(SHOW, text="生日T🦖")
    assert ink(panel) == beside(BOX, BAR, LETTER_T)

    data = {"effect": "text", "text": "生"}
    with pytest.raises(ServiceValidationError, match=r"data\.text: .*with show_text"):
        await panel.call("pixel_chain.save_picture", name="A", data=data)

    (www / "own.bdf").write_text(bdf({"T": BAR}, descent=1))
    await panel.call(SHOW, text="T生", font="www/own.bdf")
    assert ink(panel) == beside(BAR, BOX)

    assert await studio.ask("delete", font=boxes["id"]) == [bars]
    await panel.reload()
    assert ink(panel) == beside(BAR, BOX)
    await panel.call(SHOW, text="生")
    assert ink(panel) == BAR
    files = www.parent / ".storage/pixel_chain.font_files"
    assert [each.read_bytes() for each in files.iterdir()] == [BARS]


async def test_a_value_follows_its_state_and_the_fonts(hass, panel, studio):
    async def comes(*drawings):
        await hass.async_block_till_done()
        await panel.next_frame()
        assert ink(panel) == beside(*drawings)

    value = {"source": "sensor.day", "icon": "none"}
    hass.states.async_set("sensor.day", "生")
    with pytest.raises(ServiceValidationError, match="label: no font can draw 日"):
        await panel.call("pixel_chain.show_value", label="日", **value)
    await studio.add("boxes.bdf", BOXES)
    await panel.call("pixel_chain.show_value", **value)
    assert ink(panel) == BOX
    hass.states.async_set("sensor.day", "日生T")
    await studio.add("bars.bdf", BARS)
    await comes(BAR, BOX, LETTER_T)
    await panel.reload()
    await comes(BAR, BOX, LETTER_T)


async def test_digits_in_a_font_change_with_no_wait(hass, panel, www):
    (www / "own.bdf").write_text(bdf({"0": BOX, "1": BAR}))
    hass.states.async_set("sensor.count", "1")
    value = {"source": "sensor.count", "icon": "none", "font": "www/own.bdf"}
    await panel.call("pixel_chain.show_value", **value)
    assert ink(panel) == BAR
    (www / "own.bdf").unlink()
    hass.states.async_set("sensor.count", "101")
    await panel.next_frame()
    assert ink(panel) == beside(BAR, BOX, BAR)


async def test_a_first_thumbnail_has_a_values_glyphs(hass, panel, studio):
    await studio.add("boxes.bdf", BOXES)
    hass.states.async_set("sensor.day", "生")
    data = {"value": {"source": "sensor.day"}, "icon": "none", "effect": "value"}
    await panel.call("pixel_chain.save_picture", name="A", data=data)
    message = {"type": "pixel_chain/thumbnail", "entity_id": panel.light, "name": "A"}
    with panel.clock.running():
        await studio.socket.send_json_auto_id(message)
        frame = b64decode((await studio.socket.receive_json())["result"]["frame"])
    assert sum(map(bool, frame[::3])) == "".join(BOX).count("#")


async def test_a_tall_panel_wraps_and_aligns_an_uploaded_font(add_panel, studio):
    await studio.add("boxes.bdf", BOXES)
    tall = await add_panel(12, 17, "Tall")
    await tall.call(SHOW, text="生生生", align="right")
    assert ink(tall) == [*beside(BOX, BOX), "." * 11, *beside(["." * 5] * 8, BOX)]


async def test_a_panel_too_low_for_the_font_is_refused(add_panel, studio):
    await studio.add("boxes.bdf", BOXES)
    low = await add_panel(12, 6, "Low")
    with pytest.raises(ServiceValidationError, match="takes 8 rows"):
        await low.call(SHOW, text="生")


@pytest.mark.parametrize(
    "content",
    [
        b"PK\3\4 a zip",
        ImageFont.load_default(10).font_bytes[:3000],
        bdf({"生": ["#"] * 109}).encode(),
    ],
    ids=["a ZIP file", "cut short", "as high as colour emoji"],
)
async def test_a_wrong_file_is_refused_by_name(studio, content):
    error = await studio.add("mine.ttf", content)
    assert error["translation_key"] == "not_a_font"
    assert "mine.ttf" in error["message"]
    assert await studio.ask("list") == []


async def test_limits_and_a_full_disk_change_nothing(hass, studio, monkeypatch):
    fonts = await studio.add("boxes.bdf", BOXES)
    with full_disk():
        error = await studio.ask("delete", font=fonts[0]["id"])
    assert error["translation_key"] == "fonts_not_saved"
    monkeypatch.setattr(storage, "MAX_FONTS", 1)
    assert (await studio.add("bars.bdf", BARS))["translation_key"] == "too_many_fonts"
    # The failed save is tried again.
    await studio.clock.advance(31)
    await hass.async_block_till_done()
    await restart_fonts(hass)
    assert await studio.ask("list") == fonts


async def test_damage_costs_one_font(hass, panel, studio, www):
    await studio.add("boxes.bdf", BOXES)
    boxes, _ = await studio.add("bars.bdf", BARS)
    folder = www.parent / ".storage"
    (folder / "pixel_chain.font_files" / boxes["id"]).write_bytes(BOXES[:-9])
    await restart_fonts(hass)
    assert [each["damaged"] for each in await studio.ask("list")] == [True, False]
    await panel.call(SHOW, text="生")
    assert ink(panel) == BAR
    assert (await studio.add("boxes.bdf", BOXES))[0] == boxes

    stored = json.loads((folder / "pixel_chain.fonts").read_text())
    stored["data"]["fonts"][1]["coverage"] = "AAAA"
    (folder / "pixel_chain.fonts").write_text(json.dumps(stored))
    await restart_fonts(hass)
    assert await studio.ask("list") == [boxes]
    (notice,) = ir.async_get(hass).issues.values()
    assert notice.translation_placeholders["items"] == r"- the font “bars\.bdf”"


async def test_fonts_are_for_administrators(studio, hass_admin_user):
    hass_admin_user.groups = []
    assert (await studio.ask("list"))["code"] == "unauthorized"
    assert (await studio.ask("delete", font="a"))["code"] == "unauthorized"
    assert (await studio.add("boxes.bdf", BOXES))["code"] == "unauthorized"
