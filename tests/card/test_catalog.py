"""The effects' pictures."""

from base64 import b64decode
from io import BytesIO
from itertools import groupby
import threading
from unittest.mock import patch

from homeassistant.helpers.translation import async_get_translations
import numpy as np
from PIL import Image
import pytest

from custom_components.pixel_chain.engine.effects import Effect
from tests.support.chain import DOMAIN


def pixels(effect):
    png = b64decode(effect["picture"].removeprefix("data:image/png;base64,"))
    return np.asarray(Image.open(BytesIO(png)).convert("RGB"))


async def test_every_effect_has_its_picture_and_its_settings(chain, browser):
    effects = (await browser.ask("pixel_chain/effects"))["result"]["effects"]
    assert effects.keys() >= set(chain.attributes()["effect_list"]) - {"off"}
    assert [name for name, each in effects.items() if pixels(each).max() < 64] == []

    # A wipe lights more groups with each moment, starting at the first.
    wipe = pixels(effects["wipe_in"])[..., 0] > 127
    assert (np.diff(wipe.sum(axis=1)) >= 0).all()
    assert (wipe[32, 0], wipe[32, -1]) == (True, False)

    assert effects["chase"]["takes_color"]
    assert not effects["fire"]["takes_color"]
    assert not effects["tm1912_cycle"]["takes_palette"]
    assert effects["comet"]["takes_reverse"]
    assert not effects["tm1912_cycle"]["takes_mirror"]


@pytest.mark.parametrize(
    ("chip", "cycles"),
    [("tm1912", ("tm1912", "tm1913")), ("tm1913", ("tm1913", "tm1912"))],
)
async def test_a_chips_own_cycle_leads_its_list(add_chain, chip, cycles):
    _, first, *others = (await add_chain(chip=chip)).attributes()["effect_list"]
    assert (first, others[-1]) == tuple(f"{each}_cycle" for each in cycles)
    assert first not in others


async def test_on_a_panel_they_are_frames_and_follow_the_spread(browser):
    answer = await browser.ask("pixel_chain/effects", spread="rows")
    effects = answer["result"]["effects"]
    assert [name for name, each in effects.items() if pixels(each).max() < 64] == []

    wipe, plasma = (
        np.split(pixels(effects[name]), effects[name]["frames"])[0]
        for name in ("wipe_in", "plasma")
    )
    assert (wipe[0].min(), wipe[-1].max()) == (255, 0)
    assert (plasma != plasma[:1]).any()
    assert (plasma != plasma[:, :1]).any()

    answer = await browser.ask("pixel_chain/effects", spread="spiral")
    assert answer["error"]["code"] == "invalid_format"


async def test_they_are_drawn_once_and_outside_the_event_loop(browser):
    threads = set()

    def draw(_effect, canvas, *_):
        threads.add(threading.current_thread())
        return np.zeros((3, canvas.count))

    with patch.object(Effect, "draw", draw):
        await browser.ask("pixel_chain/effects")
        assert threads
        assert threading.current_thread() not in threads
        threads.clear()
        await browser.ask("pixel_chain/effects")
        assert threads == set()


async def test_lists_keep_each_translated_category_together(hass, chain, browser):
    effects = (await browser.ask("pixel_chain/effects"))["result"]["effects"]
    off, *listed = chain.attributes()["effect_list"]
    categories = [key for key, _ in groupby(effects[n]["category"] for n in listed)]
    assert (off, categories[0], categories[-1]) == ("off", "calm", "chip_cycles")
    assert len(categories) == len(set(categories))
    for language, nature in (("en", "Nature"), ("zh-Hans", "自然")):
        texts = await async_get_translations(hass, language, "selector", [DOMAIN])
        stem = "component.pixel_chain.selector.effect_category.options"
        names = {key: texts[f"{stem}.{key}"] for key in categories}
        assert names[effects["fire"]["category"]] == nature
