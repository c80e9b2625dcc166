"""Adding a blueprint from the studio."""

import shutil

from homeassistant.setup import async_setup_component
import pytest

from custom_components.pixel_chain.card import blueprints
from tests.support.automations import BLUEPRINTS

ADD = "pixel_chain/add_blueprint"
PATH = "pixel_chain/stairs.yaml"


@pytest.fixture
async def installed(hass, chain, tmp_path):
    hass.config.config_dir = str(tmp_path)
    (tmp_path / "configuration.yaml").touch()
    assert await async_setup_component(hass, "automation", {})
    return tmp_path / "blueprints/automation" / PATH


@pytest.fixture
def release_another(tmp_path, monkeypatch):
    def release():
        later = shutil.copytree(BLUEPRINTS, tmp_path / "later") / "stairs.yaml"
        later.write_text(later.read_text().replace("Chain: stairs", "Chain: steps"))
        monkeypatch.setattr(blueprints, "_FOLDER", later.parent)

    return release


async def listed_name(browser):
    listed = (await browser.ask("blueprint/list", domain="automation"))["result"]
    return listed[PATH]["metadata"]["name"]


async def test_it_is_added_and_later_updated(installed, open_browser, release_another):
    browser = await open_browser()
    answer = await browser.ask(ADD, name="stairs")
    assert answer["result"] == {"path": PATH, "changed": False}
    assert await listed_name(browser) == "Pixel Chain: stairs"

    release_another()
    assert not (await browser.ask(ADD, name="stairs"))["result"]["changed"]
    assert await listed_name(browser) == "Pixel Chain: steps"


@pytest.mark.parametrize(
    "edit",
    [
        lambda text: text + b"# mine\n",
        lambda text: text.partition(b"\n")[2].replace(b"Light", b"Lamp"),
        lambda text: b"\xff\xfe",
    ],
)
async def test_a_changed_one_is_kept(installed, open_browser, release_another, edit):
    browser = await open_browser()
    await browser.ask(ADD, name="stairs")
    installed.write_bytes(mine := edit(installed.read_bytes()))
    release_another()

    answer = await browser.ask(ADD, name="stairs")

    assert answer["result"] == {"path": PATH, "changed": True}
    assert installed.read_bytes() == mine


@pytest.mark.parametrize("name", ["", "../services", "stairs.yaml"])
async def test_only_ours_can_be_added(installed, open_browser, name):
    answer = await (await open_browser()).ask(ADD, name=name)
    assert answer["error"]["code"] == "not_found"
    assert not installed.parent.exists()


async def test_only_an_administrator_may(
    installed, open_browser, hass_read_only_access_token
):
    browser = await open_browser(hass_read_only_access_token)
    assert (await browser.ask(ADD, name="stairs"))["error"]["code"] == "unauthorized"
    assert not installed.exists()
