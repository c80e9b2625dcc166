"""A user of the library's commands, who can download and upload its file."""

import json

from aiohttp import FormData
from homeassistant.setup import async_setup_component
import pytest

from tests.card.conftest import guest, open_browser  # noqa: F401
from tests.displays.conftest import add_panel, www  # noqa: F401


class RefusedError(Exception):
    def __init__(self, error):
        super().__init__(error.get("translation_key", error["code"]), error["message"])


class User:
    def __init__(self, browser, http, clock):
        self.browser, self.http, self.clock = browser, http, clock

    async def ask(self, command, **fields):
        answer = await self.browser.ask(f"pixel_chain/library/{command}", **fields)
        await self.clock.advance(0.05)
        if not answer["success"]:
            raise RefusedError(answer["error"])
        return answer["result"]

    async def rename(self, light, kind, name, new_name):
        await self.ask(
            "rename", entity_id=light, kind=kind, name=name, new_name=new_name
        )

    async def copy(self, light, kind, name, to):
        return added(
            await self.ask("copy", entity_id=light, kind=kind, name=name, to=to)
        )

    async def export(self):
        response = await self.http.get("/api/pixel_chain/library")
        assert response.status == 200
        return await response.read()

    async def on_file(self, command, content, **fields):
        form = FormData()
        form.add_field("file", content, filename="library")
        upload = await (await self.http.post("/api/file_upload", data=form)).json()
        return await self.ask(command, **upload, file_name="mine.jsonl", **fields)

    async def load(self, content, places=None):
        """Import to the lights that match, and return the names that were added."""
        if places is None:
            lights = (await self.on_file("inspect", content))["lights"]
            places = {each["id"]: each["match"] for each in lights if each["match"]}
        return added(await self.on_file("import", content, places=places))


def added(outcomes):
    return [each["saved_as"] for each in outcomes if each["is_new"]]


def library_file(*lines, **header):
    header = {
        "format": "pixel_chain_library",
        "version": 1,
        "lines": len(lines),
    } | header
    return "".join(f"{json.dumps(each)}\n" for each in (header, *lines)).encode()


def saved(chain, light=None):
    return [each for each in chain.attributes(light)["effect_list"] if ": " in each]


async def save(chain, kind, name, light=None, **fields):
    await chain.call(f"pixel_chain.save_{kind}", light, name=name, **fields)


async def get(chain, kind, name, light=None):
    fields = {"entity_id": light or chain.light, "name": name}
    answer = await chain.hass.services.async_call(
        "pixel_chain", f"get_{kind}", fields, blocking=True, return_response=True
    )
    return answer[light or chain.light]


@pytest.fixture
async def sign_in(hass, chain, open_browser, hass_client, clock):  # noqa: F811
    assert await async_setup_component(hass, "file_upload", {})

    async def sign_in(*token):
        return User(await open_browser(*token), await hass_client(*token), clock)

    return sign_in


@pytest.fixture
async def user(sign_in):
    return await sign_in()
