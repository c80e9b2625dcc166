"""How the card's files are served."""

import re
import shutil
from unittest.mock import patch

from homeassistant.components.frontend import DATA_EXTRA_MODULE_URL
from homeassistant.setup import async_setup_component
import pytest

from custom_components.pixel_chain import card

SOURCES = sorted(card.FOLDER.rglob("*.js"))


@pytest.fixture
async def serve(hass):
    """Set the card up from a folder, and return the address that browsers load."""
    assert await async_setup_component(hass, "http", {})
    hass.config.components.add("frontend")

    async def serve(folder):
        hass.data[DATA_EXTRA_MODULE_URL] = urls = set()
        with patch.object(card, "FOLDER", folder):
            await card.async_setup_card(hass)
        [url] = urls
        return url

    return serve


async def test_every_module_is_served(serve, hass_client_no_auth):
    folder = (await serve(card.FOLDER)).rpartition("/")[0]
    client = await hass_client_no_auth()
    for path in SOURCES:
        response = await client.get(f"{folder}/{path.relative_to(card.FOLDER)}")
        assert (response.status, response.content_type) == (200, "text/javascript")
        assert "max-age" in response.headers["Cache-Control"]
        imports = re.findall(r'(?:from |import\()"(.+?)"', await response.text())
        assert {(path.parent / each).resolve() for each in imports} <= set(SOURCES)


async def test_a_change_in_any_module_moves_them_all(serve, tmp_path):
    folder = shutil.copytree(card.FOLDER, tmp_path / "frontend")
    before = await serve(card.FOLDER)
    assert await serve(folder) == before

    with (folder / "panels/paint.js").open("a") as module:
        module.write("\n")
    after = await serve(folder)
    assert after.rpartition("/")[0] != before.rpartition("/")[0]
