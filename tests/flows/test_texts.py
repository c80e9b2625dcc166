"""The dialogs' texts belong to steps and fields that exist."""

import re

from homeassistant.setup import async_setup_component
import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.pixel_chain.config_flow import PixelChainConfigFlow
from custom_components.pixel_chain.flows.options import ChainOptionsFlow
from custom_components.pixel_chain.flows.segment import SegmentFlow, StairsFlow
from custom_components.pixel_chain.repairs import (
    AdoptFlow,
    DiscardCopiesFlow,
    DiscardSegmentFlow,
)
from tests.support.chain import DOMAIN
from tests.support.dialog import Dialog, option_pages
from tests.support.manual import ROOT
from tests.support.texts import TEXTS, field_paths

CONFIG, OPTIONS, SEGMENT = "config", "options", "config_subentries.segment"
STAIRS = "config_subentries.stairs"
DIALOGS = {
    CONFIG: PixelChainConfigFlow,
    OPTIONS: ChainOptionsFlow,
    SEGMENT: SegmentFlow,
    STAIRS: StairsFlow,
    "issues.other_board.fix_flow": AdoptFlow,
    "issues.file_damaged.fix_flow": DiscardCopiesFlow,
    "issues.segment_gone.fix_flow": DiscardSegmentFlow,
}


def test_each_step_with_a_text_exists():
    for path in TEXTS["en"]:
        if found := re.match(r"(.+)\.(?:step|progress)\.(\w+)", path):
            assert hasattr(DIALOGS[found[1]], f"async_step_{found[2]}"), path


async def forms_of_set_up(hass, last, **answers):
    return await (await Dialog.open(hass)).pages(last, **answers)


async def every_form(hass, add_chain, clock, pty):
    """Return the forms that have fields, each with its dialog."""
    entries = hass.config_entries
    rgbw = await add_chain(chip="tm1824")
    await rgbw.add_segment("Landing", 1, 2)
    # The options need no running chain.
    data = {"chip": "tm1912", "bridge": "pico", "runs": [{"pin": 2, "groups": 4}]}
    pico = MockConfigEntry(domain=DOMAIN, data=rgbw.entry.data | data)
    pico.add_to_hass(hass)
    runs = [{"host": "127.0.0.1", "port": port, "groups": 1} for port in range(1, 17)]
    data = {"bridge": "ddp", "length": 16, "runs": runs}
    wide = MockConfigEntry(domain=DOMAIN, data=rgbw.entry.data | data)
    wide.add_to_hass(hass)
    clock.run()

    new = {"name": "Shelf", "chip": "tm1926d", "length": 6, "port": pty.path}
    e131 = new | {"bridge": "e131", "host": "127.0.0.1"}
    awa = new | {"bridge": "awa", "check": True}
    config = [
        *await forms_of_set_up(hass, "confirm", **awa | {"length": 300}),
        *await forms_of_set_up(hass, "pins", **new, runs=6),
        *await forms_of_set_up(hass, "color", **awa | {"chip": "tm1824"}),
        *await forms_of_set_up(hass, "end", **awa, layout="ganged"),
        *await forms_of_set_up(hass, "run", **e131),
        *await forms_of_set_up(hass, "run", **e131, controllers=2),
        await rgbw.entry.start_reconfigure_flow(hass),
    ]
    options = [await rgbw.try_options(find_color_order=True)]
    entries.options.async_abort(options[0]["flow_id"])
    for entry in (rgbw.entry, pico, wide):
        options += await option_pages(hass, entry)
    (landing,) = rgbw.entry.subentries
    steps = await rgbw.add_stairs("Steps", steps=2, groups_per_step=2)
    segment = [
        *await rgbw.pages_of_segment("segment", shape="panel"),
        *await rgbw.pages_of_segment("segment", given_by="ranges", shape="map_file"),
        await rgbw.open_segment("segment", landing),
    ]
    stairs = [
        *await rgbw.pages_of_segment("stairs"),
        *await rgbw.pages_of_segment("stairs", given_by="uneven_steps"),
        await rgbw.open_segment("stairs", rgbw.segment_id(steps)),
    ]
    return {CONFIG: config, OPTIONS: options, SEGMENT: segment, STAIRS: stairs}


@pytest.mark.usefixtures("network")
async def test_each_field_and_choice_with_a_text_exists(hass, add_chain, clock, pty):
    shown = {
        path
        for dialog, forms in (await every_form(hass, add_chain, clock, pty)).items()
        for form in forms
        for path in field_paths(f"{dialog}.step.{form['step_id']}", form["data_schema"])
    }
    actions = (ROOT / "custom_components/pixel_chain/services.yaml").read_text("utf-8")
    of_actions = "|".join(re.findall(r"translation_key: (\w+)", actions))
    of_actions += "|effect_category"
    of_fields = re.compile(
        rf"^selector\.(?!({of_actions})\.)"
        r"|\.step\.\w+\.(data|data_description|sections)\."
    )
    assert shown == set(filter(of_fields.search, TEXTS["en"]))


@pytest.mark.parametrize(
    ("system", "browser", "language"),
    [("zh-Hans", "en-US", "zh-Hans"), ("en", "zh-CN", "en"), ("de", "de-DE", "en")],
)
@pytest.mark.usefixtures("add_chain")
async def test_placeholders_are_in_the_homes_language(
    hass, clock, pty, hass_client, system, browser, language
):
    hass.config.language = system
    clock.run()
    for domain in ("config", DOMAIN):
        assert await async_setup_component(hass, domain, {})
    client = await hass_client()
    pages = [
        {"name": "楼梯", "bridge": "adalight"},
        {"port": pty.path},
        {"chip": "tm1913", "length": 8},
    ]
    headers = {"Accept-Language": browser}
    url = flows = "/api/config/config_entries/flow"
    for answers in ({"handler": DOMAIN}, *pages, {}):
        step = await (await client.post(url, json=answers, headers=headers)).json()
        url = f"{flows}/{step['flow_id']}"

    text = TEXTS[language][f"config.step.{step['step_id']}.description"]
    shown = text.format(**step["description_placeholders"])
    if language == "en":
        assert "starts its own color show" in shown
        assert shown.isascii()
    else:
        assert "TM1913 就会自行播放内控花样" in shown
        assert set(re.findall("[A-Za-z]+", shown)) == {"TM", "Pico"}
