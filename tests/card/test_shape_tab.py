"""What the studio's Shape tab reads."""

from base64 import b64decode

from tests.support.chain import BLUE, DARK, GREEN, RED
from tests.support.dialog import Dialog


async def read(browser, light):
    return (await browser.ask("pixel_chain/shape", entity_id=light))["result"]


async def test_lists_the_segments_along_the_chain(chain, browser):
    top = await chain.add_segment("Top", ranges="4-3, 2")
    low = await chain.add_segment("Low", 1, 2)
    shape = await read(browser, top)
    assert (shape["entry_id"], shape["trial"]) == (chain.entry.entry_id, None)
    assert shape["segments"] == [
        {
            "id": chain.segment_id(light),
            "type": "segment",
            "title": title,
            "light": light,
            "ranges": ranges,
        }
        for light, title, ranges in [
            (low, "Low", [[1, 2]]),
            (top, "Top", [[4, 3], [2, 2]]),
        ]
    ]


async def test_has_the_wiring_that_a_dialog_tries(hass, add_chain, open_browser):
    chain = await add_chain(length=15)
    browser = await open_browser()
    form = await chain.try_options(columns=3, serpentine=False, show_ruler=True)
    trial = (await read(browser, chain.light))["trial"]
    assert (trial["map"]["width"], trial["map"]["height"]) == (3, 5)
    assert list(zip(*[iter(b64decode(trial["colors"]))] * 3, strict=True)) == [
        *(GREEN, GREEN, GREEN),
        *(BLUE, DARK, DARK),
        *(BLUE, RED, DARK),
        *(BLUE, DARK, DARK),
        *(BLUE, DARK, DARK),
    ]
    Dialog(hass.config_entries.options, form).close()
    await chain.next_frame()
    assert (await read(browser, chain.light))["trial"] is None


async def test_is_for_administrators(chain, guest, guest_browser):
    await guest.allow(control=[chain.light])
    answer = await guest_browser.ask("pixel_chain/shape", entity_id=chain.light)
    assert answer["error"]["code"] == "unauthorized"


async def test_refuses_a_light_of_no_running_chain(hass, chain, browser):
    await hass.config_entries.async_unload(chain.entry.entry_id)
    for light in (chain.light, "light.elsewhere"):
        answer = await browser.ask("pixel_chain/shape", entity_id=light)
        assert answer["error"]["code"] == "not_found"
