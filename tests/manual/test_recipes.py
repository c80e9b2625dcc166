"""The examples on the page of recipes."""

from pytest_homeassistant_custom_component.common import async_mock_service

from tests.support.automations import BLUEPRINTS
from tests.support.chain import BLUE, GREEN, RED
from tests.support.manual import ROOT, yaml_blocks

RECIPES = yaml_blocks("use/recipes.md")
YELLOW = (255, 255, 0)


def test_the_page_names_each_blueprint():
    page = (ROOT / "docs/use/recipes.md").read_text(encoding="utf-8")
    paths = list(BLUEPRINTS.glob("*.yaml"))
    assert paths
    assert [path for path in paths if f"/{path.relative_to(ROOT)})" not in page] == []


async def test_a_group_for_each_door(home, chain):
    await chain.turn_on(rgb_color=BLUE)
    await home.add(RECIPES["A group for each door"])
    await home.set("binary_sensor.front_door", "on")
    await home.set("binary_sensor.back_door", "off")
    await home.wait(0.25)
    assert chain.shown == [BLUE, RED, GREEN, YELLOW]


async def test_adaptive_lighting(hass, home, chain):
    settings, automation = RECIPES["Adaptive Lighting"]
    paused = async_mock_service(hass, "adaptive_lighting", "set_manual_control")
    await home.add(automation)
    await chain.turn_on(color_temp_kelvin=3000)
    await chain.turn_off()
    await home.settle()
    assert paused == []
    await chain.turn_on(effect="fire")
    await chain.turn_on(rgb_color=RED)
    await chain.turn_off(chain.group(2))
    await home.settle()
    [light] = settings["adaptive_lighting"][0]["lights"]
    assert [call.data for call in paused] == [{"lights": light}] * 2
