"""Images, from files that the tests write."""

from base64 import b64encode
from io import BytesIO
import json
import os
import struct
import threading
from unittest.mock import patch
import zlib

from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
from homeassistant.setup import async_setup_component
import numpy as np
from PIL import Image, PngImagePlugin
import pytest

from custom_components.pixel_chain.diagnostics import async_get_config_entry_diagnostics
from tests.support.chain import DARK
from tests.support.disk import full_disk

from .conftest import drawing, get_picture, seen

SHOW = "pixel_chain.show_image"
FLAG = ["rgb#", "..r.", "bbg.", "#..."]
FRAMES = [["rr..", "....", "....", "...."], ["....", ".gg.", "....", "...."], FLAG]
IMAGES = "custom_components.pixel_chain.storage.images"


@pytest.fixture
async def panel(add_panel):
    return await add_panel(4, 4)


@pytest.fixture
def show(panel, www):
    async def show(image, name="it.png", options=None, **fields):
        image.save(www / name, **(options or {}))
        await panel.call(SHOW, path=f"www/{name}", **fields)
        return seen(panel)

    return show


@pytest.fixture
def animate(show):
    async def animate(name="it.gif", times=(200, 600, 200), **fields):
        first, *others = (drawing(*rows) for rows in FRAMES)
        options = {"save_all": True, "append_images": others, "lossless": True}
        await show(first, name, options | {"duration": list(times)}, **fields)

    return animate


async def film(panel, step, count):
    """Return the numbers of the frames seen, from the middle of the first step on."""
    numbers = []
    for wait in (step / 2, *[step] * (count - 1)):
        await panel.clock.advance(wait)
        numbers.append(FRAMES.index(seen(panel)))
    return numbers


def stored(www):
    return list(www.parent.glob(".storage/*.images/*"))


def plain(number):
    return Image.new("RGB", (4, 4), (number, 0, 0))


@pytest.mark.parametrize("name", ["a.png", "a.gif", "a.webp", "png.jpg"])
async def test_its_own_size_lands_pixel_for_pixel(panel, show, name):
    pixels = np.random.default_rng(1).integers(0, 256, (4, 4, 3), np.uint8)
    options = {"lossless": True, "format": "PNG" if name == "png.jpg" else None}
    await show(Image.fromarray(pixels), name, options)
    assert panel.shown == list(map(tuple, pixels.reshape(-1, 3).tolist()))
    attributes = panel.attributes()
    assert (attributes["effect"], attributes["image"]) == ("image", name)
    assert not panel.entry.runtime_data.player.moving


async def test_it_follows_the_wiring(add_panel, www):
    panel = await add_panel(4, 4, serpentine=True, first_corner="bottom_left")
    drawing(*FLAG).save(www / "a.png")
    await panel.call(SHOW, path=str(www / "a.png"))
    assert seen(panel) == ["#...", ".gbb", "..r.", "#bgr"]


@pytest.mark.parametrize(
    ("fit", "expected"),
    [
        ("contain", ["....", "rgb#", "#bgr", "...."]),
        ("cover", ["ggbb", "ggbb", "bbgg", "bbgg"]),
        ("stretch", ["rgb#", "rgb#", "#bgr", "#bgr"]),
    ],
)
@pytest.mark.parametrize("factor", [1, 30])
async def test_fit(show, fit, expected, factor):
    wide = drawing("rgb#", "#bgr").resize((4 * factor, 2 * factor), Image.NEAREST)
    assert await show(wide, fit=fit) == expected


async def test_transparent_parts_are_dark(panel, show):
    image = Image.new("RGBA", (4, 4), (255, 255, 255, 0))
    image.putpixel((0, 0), (255, 0, 0, 51))
    await show(image)
    assert panel.shown == [(51, 0, 0)] + [DARK] * 15
    image.putpixel((0, 0), (255, 0, 0, 255))
    assert await show(image, "a.gif") == ["r...", *["...."] * 3]


@pytest.mark.parametrize(
    ("mode", "value", "name"),
    [
        ("I;16", 0x8000, "a.png"),
        ("LA", (255, 128), "a.png"),
        ("L", 128, "a.jpg"),
        ("CMYK", (127, 127, 127, 0), "a.jpg"),
    ],
)
async def test_other_kinds_of_pixels(panel, show, mode, value, name):
    await show(Image.new(mode, (9, 9), value), name)
    assert set(panel.shown) == {(128, 128, 128)}


@pytest.mark.parametrize("kind", ["JPEG", "MPO"])
async def test_a_photo_is_turned_upright(panel, show, kind):
    photo = drawing("#.").resize((640, 320), Image.NEAREST)
    exif = Image.Exif()
    # The stored left side is the top.
    exif[0x0112] = 6
    more = {"save_all": True, "append_images": [plain(9)]} if kind == "MPO" else {}
    shown = await show(photo, "a.jpg", {"exif": exif, "format": kind, **more})
    assert shown == [".##.", ".##.", "....", "...."]
    assert not panel.entry.runtime_data.player.moving


@pytest.mark.parametrize(("count", "length"), [(40, 10), (1, 2_000_000)])
@pytest.mark.parametrize("add", ["add_text", "add_itxt"])
async def test_a_pngs_texts_do_not_matter(show, add, count, length):
    texts = PngImagePlugin.PngInfo()
    for number in range(count):
        getattr(texts, add)(f"note {number}", "x" * length, zip=True)
    assert await show(drawing(*FLAG), options={"pnginfo": texts}) == FLAG


@pytest.mark.parametrize("name", ["a.png", "a.webp"])
async def test_damaged_exif_data_does_not_matter(show, name):
    options = {"exif": b"not a TIFF header", "lossless": True}
    assert await show(drawing(*FLAG), name, options) == FLAG


@pytest.mark.parametrize("name", ["a.gif", "a.png", "a.webp"])
async def test_an_animation_loops_at_its_own_pace(panel, animate, name):
    await animate(name)
    state = panel.hass.states.get(panel.light)
    assert await film(panel, 0.2, 7) == [0, 1, 1, 1, 2, 0, 1]
    assert panel.hass.states.get(panel.light) is state


async def test_frames_with_no_time_play_as_in_a_browser(panel, animate):
    await animate(times=(0, 10, 0), speed=50)
    assert await film(panel, 0.2, 4) == [0, 1, 2, 0]


async def test_it_dims_and_keeps_to_the_current_limit(panel, show, add_panel):
    await show(drawing("#"))
    await panel.turn_on(brightness=51)
    assert set(panel.shown) == {(51, 51, 51)}
    limited = await add_panel(4, 4, "Limited", max_current=300)
    await limited.turn_on(rgb_color=[255, 255, 255])
    allowed = limited.shown
    await limited.call(SHOW, path="www/it.png")
    assert limited.shown == allowed
    assert max(map(max, allowed)) < 200


async def test_a_notification_is_not_stored(panel, show, www):
    assert await show(drawing(*FLAG), duration=1, id="door") == FLAG
    assert (panel.state(), stored(www)) == ("off", [])
    await panel.clock.advance(1)
    assert set(panel.shown) == {DARK}


async def test_what_is_held_outlives_its_file(panel, show, animate, www, snapshot):
    await animate()
    await panel.call("pixel_chain.save_picture", name="Film")
    await show(plain(255))
    await snapshot(panel)
    for number in range(40):
        await show(plain(number))
    await show(drawing(*FLAG))
    assert len(stored(www)) == 3 + 32
    for file in list(www.iterdir()):
        file.unlink()
    await panel.reload()
    assert seen(panel) == FLAG
    await panel.call("scene.turn_on", "scene.before")
    await panel.next_frame()
    assert seen(panel) == ["rrrr"] * 4
    await panel.turn_on(effect="picture: Film")
    assert await film(panel, 0.2, 5) == [0, 1, 1, 1, 2]
    with panel.clock.running():
        await panel.hass.config_entries.async_remove(panel.entry.entry_id)
    assert stored(www) == []


async def test_an_image_is_written_once(panel, show, www):
    await show(drawing(*FLAG))
    [file] = stored(www)
    inode = file.stat().st_ino
    await panel.call("pixel_chain.save_picture", name="A")
    await show(drawing(*FLAG), "again.png")
    assert (stored(www), file.stat().st_ino) == ([file], inode)


async def test_a_damaged_file_costs_only_its_image(panel, show, www, caplog):
    await show(drawing(*FLAG))
    stored(www)[0].write_bytes(b"PK\x03\x04")
    await panel.reload()
    assert set(panel.shown) == {DARK}
    assert "its image stays dark" in caplog.text
    assert await show(drawing(*FLAG)) == FLAG


async def test_a_full_disk_changes_nothing(panel, show):
    with (
        full_disk(),
        pytest.raises(HomeAssistantError, match="cannot be saved"),
    ):
        await show(drawing(*FLAG))
    assert panel.state() == "off"


@pytest.mark.parametrize("fields", [{}, {"duration": 5}])
async def test_memory_is_capped(add_panel, www, fields):
    panel = await add_panel(32, 32)
    for number, name in enumerate("ab"):
        first, *others = (plain(n + number) for n in range(200))
        first.save(www / f"{name}.png", save_all=True, append_images=others)
    with (
        patch(f"{IMAGES}.MAX_MEGABYTES", 1),
        patch("custom_components.pixel_chain.storage.library.MAX_MEGABYTES", 1),
    ):
        await panel.call(SHOW, path="www/a.png", **fields)
        with pytest.raises(ServiceValidationError, match="more than 1 MB"):
            await panel.call(SHOW, path="www/b.png")
        await panel.turn_on(effect="rainbow")
        await panel.clock.advance(5)
        await panel.call(SHOW, path="www/b.png")


async def test_a_shared_picture_brings_its_image(panel, animate, add_panel):
    await animate()
    await panel.call("pixel_chain.save_picture", name="A")
    data = await get_picture(panel, "A")
    assert data["png"].startswith("data:image/png;base64,")
    other = await add_panel(4, 4, "Other")
    wide = await add_panel(6, 4, "Wide")
    await other.call(
        "pixel_chain.save_picture", [other.light, wide.light], name="B", data=data
    )
    await other.reload()
    await other.turn_on(effect="picture: B")
    assert await film(other, 0.2, 5) == [0, 1, 1, 1, 2]
    await wide.turn_on(effect="picture: B")
    assert seen(wide) == [f".{row}." for row in FRAMES[0]]
    with pytest.raises(ServiceValidationError, match=r"data\.png"):
        await other.call("pixel_chain.save_picture", name="B", data=data | {"png": 3})


async def test_images_that_came_as_data_do_not_pile_up(panel, www):
    for number in range(40):
        png = BytesIO()
        plain(number).save(png, "PNG")
        url = f"data:image/png;base64,{b64encode(png.getvalue()).decode()}"
        data = {"png": url, "groups": [{"effect": "image"}]}
        await panel.call("pixel_chain.save_picture", name="A", data=data)
    assert len(stored(www)) == 1 + 32


async def test_media(hass, panel, tmp_path):
    folder = tmp_path / "media"
    folder.mkdir()
    hass.config.media_dirs = {"local": str(folder)}
    assert await async_setup_component(hass, "media_source", {})
    drawing(*FLAG).save(folder / "旗 1.png")
    local = "media-source://media_source/local"
    media = {"media_content_id": f"{local}/旗 1.png", "media_content_type": "image/png"}
    await panel.call(SHOW, media=media, path="")
    assert (seen(panel), panel.attributes()["image"]) == (FLAG, "旗 1.png")
    for wrong in (f"{local}/../www/a.png", f"{local}/a.gpl", f"{local}/no.png", "a", 3):
        with pytest.raises(ServiceValidationError, match="media: "):
            await panel.call(SHOW, media=wrong)


async def test_decoding_stays_out_of_the_event_loop(show):
    threads, real = [], Image.open

    def watched(*args, **kwargs):
        threads.append(threading.current_thread())
        return real(*args, **kwargs)

    with patch.object(Image, "open", watched):
        await show(drawing(*FLAG))
    assert threads
    assert threading.current_thread() not in threads


def encoded(kind):
    content = BytesIO()
    Image.effect_noise((32, 32), 50).save(content, kind)
    return content.getvalue()


def claiming(side):
    """Return a PNG whose header alone is large."""
    png = encoded("PNG")
    header = b"IHDR" + struct.pack(">II", side, side) + png[24:29]
    return png[:12] + header + struct.pack(">I", zlib.crc32(header)) + png[33:]


def gif_of(frames):
    screen = b"GIF89a\x01\x00\x01\x00\x80\x00\x00" + bytes(6)
    frame = bytes.fromhex("21f904000a000000 2c000000000100010000 0202440100")
    return screen + frame * frames + b";"


BAD_FILES = {
    "empty": (b"", "is no PNG"),
    "bitmap": (encoded("BMP"), "is no PNG"),
    **{
        f"cut {k}": (encoded(k)[:400], "damaged")
        for k in ("PNG", "JPEG", "GIF", "WEBP")
    },
    "large": (claiming(5001), "too many pixels"),
    "huge": (claiming(60_000), "too many pixels"),
    "long": (gif_of(2001), "may have 2000"),
    "endless": (gif_of(200_000), "may have 2000"),
}


@pytest.mark.parametrize("kind", BAD_FILES)
async def test_a_bad_file_changes_nothing(panel, show, www, kind):
    await show(drawing(*FLAG))
    content, message = BAD_FILES[kind]
    (www / "bad").write_bytes(content)
    with pytest.raises(ServiceValidationError, match=message):
        await panel.call(SHOW, path="www/bad")
    assert seen(panel) == FLAG


async def test_bad_fields(panel, chain, www):
    drawing(*FLAG).save(secret := www.parent / "secret.png")
    (www / "link.png").symlink_to(secret)
    os.mkfifo(www / "pipe.png")
    with (www / "big.png").open("wb") as file:
        file.truncate((32 << 20) + 1)
    for fields, message in (
        ({"path": str(secret)}, "outside the allowed"),
        ({"path": "www/../secret.png"}, "outside the allowed"),
        ({"path": "www/link.png"}, "outside the allowed"),
        ({"path": "www/\0"}, "outside the allowed"),
        ({"path": "www/pipe.png"}, "cannot be read"),
        ({"path": "www/big.png"}, "larger than 32 MB"),
        ({"path": "http://127.0.0.1/a.png"}, "must be the path"),
        ({"path": "a", "fit": "tile"}, "contain, cover, stretch"),
        ({"path": "a", "media": "a"}, "either"),
        ({}, "either"),
    ):
        with pytest.raises(ServiceValidationError, match=message):
            await panel.call(SHOW, **fields)
    with pytest.raises(ServiceValidationError, match="not a panel"):
        await chain.call(SHOW, path="www/a.png")
    assert panel.state() == "off"


async def test_the_diagnostics_name_an_image_and_hold_no_frames(hass, panel, animate):
    await animate()
    report = await async_get_config_entry_diagnostics(hass, panel.entry)
    (view,) = json.loads(json.dumps(report["views"]))
    assert (view["effect"], view["image"]) == ("image", "it.gif")
