"""The editor's previews, and the tiles of saved formulas and of the examples."""

from base64 import b64decode
from io import BytesIO

import numpy as np
from PIL import Image

from tests.support.chain import BLUE, DARK, RED

FOLLOWER = 'rgb(value("sensor.oven"), 0, 0)'


def pixels_in(answer):
    png = b64decode(answer["picture"].partition(",")[2])
    return np.asarray(Image.open(BytesIO(png)).convert("RGB"))


def colors_in(answer):
    return set(map(tuple, pixels_in(answer).reshape(-1, 3).tolist()))


async def draw(browser, formula, start=0):
    return await browser.ask("pixel_chain/formulas/draw", formula=formula, start=start)


async def test_a_preview_has_a_panel_and_a_line_and_lights_nothing(chain, browser):
    film = (await draw(browser, "rgb(x < 0.5, 0, y > 0.75)"))["result"]
    frame = pixels_in(film).reshape(film["frames"], 21, 40, 3)[0]
    assert frame[0, [0, -1]].tolist() == [[*RED], [*DARK]]
    assert frame[19, -1].tolist() == [*BLUE]
    assert frame[20, :, 0].tolist() == [255] * 20 + [0] * 20
    assert chain.shown == [DARK] * 4


async def test_a_preview_goes_on_from_its_start(browser):
    for start, color in ((0, DARK), (60, RED)):
        film = (await draw(browser, "rgb(t > 30, 0, 0)", start))["result"]
        assert colors_in(film) == {color}


async def test_an_error_has_its_place_and_is_not_logged(browser, caplog):
    error = (await draw(browser, "a = 1\na + wavy(x)"))["error"]
    place = error["translation_placeholders"]
    assert (place["line"], place["column"]) == ("2", "5")
    assert not [each for each in caplog.records if each.levelname == "ERROR"]


async def test_a_preview_shows_only_what_its_user_may_read(hass, guest, guest_browser):
    hass.states.async_set("sensor.oven", "1")
    await guest.allow(read=["sensor.oven"])
    assert colors_in((await draw(guest_browser, FOLLOWER))["result"]) == {RED}
    await guest.allow(read=["sensor.other"])
    film = (await draw(guest_browser, FOLLOWER))["result"]
    assert (colors_in(film), film["without_value"]) == ({DARK}, ["sensor.oven"])


async def test_saved_formulas_are_for_those_in_control(chain, guest, guest_browser):
    await chain.call("pixel_chain.save_formula", name="Sea", formula="rgb(0, 0, 1)")
    saved = "pixel_chain/formulas/saved"
    await guest.allow(read=[chain.light])
    assert not (await guest_browser.ask(saved, entity_id=chain.light))["success"]
    await guest.allow(control=[chain.light])
    [tile] = (await guest_browser.ask(saved, entity_id=chain.light))["result"]
    assert (tile["name"], tile["formula"]) == ("Sea", "rgb(0, 0, 1)")
    assert colors_in(tile) == {BLUE}
    assert not tile["takes_palette"]
