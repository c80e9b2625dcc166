"""A panel, images for it, and the notices' dialogs."""

from pathlib import Path

from homeassistant.components.repairs import repairs_flow_manager
from homeassistant.helpers import issue_registry as ir
from homeassistant.setup import async_setup_component
from PIL import Image
import pytest

from tests.displays.conftest import add_panel, home, snapshot, www  # noqa: F401
from tests.support.chain import DOMAIN

SAVE = "pixel_chain.save_picture"


@pytest.fixture
async def panel(add_panel):  # noqa: F811
    return await add_panel(4, 4)


@pytest.fixture
def image(www):  # noqa: F811
    """Return the function that writes an image of one red, and returns its path."""

    def write(red):
        Image.new("RGB", (4, 4), (red, 0, 0)).save(www / f"red{red}.png")
        return f"www/red{red}.png"

    return write


@pytest.fixture
def show(panel, image):
    async def show(red, target=None):
        await panel.call("pixel_chain.show_image", target, path=image(red))

    return show


def image_files(chain):
    return set(file_of(chain, "images").glob("*"))


def file_of(chain, kind="state"):
    name = f"pixel_chain.{chain.entry.entry_id}.{kind}"
    return Path(chain.hass.config.path(".storage", name))


def saved(chain, light=None):
    """Return the pictures and playlists that a light offers."""
    return [each for each in chain.attributes(light)["effect_list"] if ": " in each]


async def restart_with(chain, file, content):
    """Start again from this content, whatever the unload saved."""
    entries = chain.hass.config_entries
    assert await entries.async_unload(chain.entry.entry_id)
    file.write_bytes(content)
    assert await entries.async_setup(chain.entry.entry_id)
    await chain.hass.async_block_till_done()
    await chain.next_frame()


def only_notice(hass):
    [notice] = ir.async_get(hass).issues.values()
    return notice


async def discard(hass):
    """Choose to delete what the one notice is about."""
    assert await async_setup_component(hass, "repairs", {})
    flows = repairs_flow_manager(hass)
    context = {"issue_id": only_notice(hass).issue_id}
    menu = await flows.async_init(DOMAIN, context=context)
    return await flows.async_configure(menu["flow_id"], {"next_step_id": "discard"})
