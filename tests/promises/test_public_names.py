"""Every name that a release has offered is still offered."""

import json
from pathlib import Path
import re
import subprocess
import sys

from homeassistant.components.blueprint.models import Blueprint
from homeassistant.components.blueprint.schemas import BLUEPRINT_SCHEMA
from homeassistant.helpers import entity_registry as er, service
from homeassistant.util.yaml import load_yaml_dict
import pytest

from custom_components.pixel_chain.const import STUDIO_PATH
from custom_components.pixel_chain.engine.bridge.streams.protocols import (
    STREAM_PROTOCOLS,
)
from custom_components.pixel_chain.engine.effects.displays.icons import ICONS
from tests.support.automations import BLUEPRINTS
from tests.support.chain import DOMAIN
from tests.support.dialog import Dialog, option_pages
from tests.support.live import free_port, listen_on_loopback_alone
from tests.support.manual import ROOT

PROMISED = json.loads(Path(__file__).with_name("public_names.json").read_text("utf-8"))
# These fields only steer a dialog.
NOT_STORED = "given_by", "shape", "show_ruler"
NO_PORT = "/dev/no-such-port"


def check(kind, offered):
    promised, offered = set(PROMISED[kind]), set(offered)
    assert not promised - offered, "a released name has gone missing"
    assert not offered - promised, f"add the new names to {kind!r} in public_names.json"


def names_in(form):
    """Return a form's fields, and the choices of those that have any."""
    for key, field in form["data_schema"].schema.items():
        yield str(key)
        for option in getattr(field, "config", {}).get("options", ()):
            yield f"{key}={option}"


@pytest.fixture
async def chains(add_chain, monkeypatch, socket_enabled):
    """Return a chain of each kind that has names of its own."""
    pico = {"runs": [{"pin": 2, "groups": 1}], "board_id": "00", "port": NO_PORT}
    listen_on_loopback_alone(monkeypatch)
    live = {"live_protocol": "ddp", "live_port": free_port()}
    chains = [
        await add_chain(length=1, chip="tm1912", bridge="pico", **pico),
        await add_chain("Shelf", length=1, chip="tm1824", options=live),
        await add_chain("Sign", length=1, layout="separate"),
    ]
    await chains[0].add_segment("Landing", 1, 1)
    return chains


async def test_entities(hass, chains):
    owners = {chain.entry.entry_id: "ENTRY" for chain in chains}
    owners |= dict.fromkeys(chains[0].entry.subentries, "SUBENTRY")
    check(
        "entities",
        (
            f"{entity.entity_id} {owners[owner]}{line}{rest}"
            for entity in er.async_get(hass).entities.values()
            for owner, line, rest in [entity.unique_id.partition("_")]
        ),
    )


async def test_effects_and_palettes(chain):
    check("effects", chain.attributes()["effect_list"])
    check("palettes", chain.attributes("select.stairs_palette")["options"])


def test_icons():
    check("icons", ICONS)


async def test_actions_and_their_fields(hass, chain):
    described = (await service.async_get_all_descriptions(hass))[DOMAIN]
    assert described.keys() == hass.services.async_services_for_domain(DOMAIN).keys()
    check(
        "actions",
        (
            f"{name}.{field}"
            for name, each in described.items()
            for field in each["fields"]
        ),
    )


async def test_settings(hass, chain, pty):
    chain.clock.run()
    answers = {"name": "A", "chip": "tm1913", "bridge": "awa", "port": pty.path}
    pages = await (await Dialog.open(hass)).pages("layout", **answers)
    check("settings", (name for page in pages for name in names_in(page)))


@pytest.mark.parametrize(
    ("kind", "paths"),
    [
        ("segment", [{"shape": "panel"}, {"given_by": "ranges", "shape": "map_file"}]),
        ("stairs", [{}, {"given_by": "uneven_steps"}]),
    ],
)
async def test_segments(chain, kind, paths):
    pages = [p for path in paths for p in await chain.pages_of_segment(kind, **path)]
    names = {name for page in pages for name in names_in(page)}
    check(kind, {name for name in names if not name.startswith(NOT_STORED)})


async def test_options(hass, chains, network):
    chains.append(await network.add_chain("ddp", {"host": network.receiver().host}))
    pages = [page for each in chains for page in await option_pages(hass, each.entry)]
    names = {name for page in pages for name in names_in(page)}
    check("options", {name for name in names if not name.startswith(NOT_STORED)})


def test_card_options():
    source = (ROOT / "custom_components/pixel_chain/frontend/config.js").read_text(
        "utf-8"
    )
    tags = re.findall(r'_TAG = "(.*)"', source)
    controls = re.findall(r"\w+", re.search(r"CONTROLS = ([^;]*)", source)[1])
    options = re.findall(r"(?m)^  (\w+): \(value\)", source)
    check("card", [*tags, *options, *(f"controls={each}" for each in controls)])


def test_the_studios_address():
    check("studio", [STUDIO_PATH])


def flags_of(script, *command):
    usage = subprocess.run(
        [sys.executable, "-m", f"tools.{script}", *command, "--help"],
        cwd=ROOT,
        capture_output=True,
        check=True,
        text=True,
    ).stdout
    yield from (
        " ".join([*command, flag])
        for flag in re.findall(r"(?m)^  (?:-\w, )?(--[\w-]+)", usage)
    )
    if "COMMAND" in usage:
        for each in re.findall(r"(?m)^    (\w+) ", usage):
            yield from flags_of(script, each)


@pytest.mark.parametrize("script", ["demo", "bridge", "bench"])
def test_script_flags(script):
    check(f"scripts/{script}", flags_of(script))


def test_blueprint_inputs():
    check(
        "blueprints",
        (
            f"{file.stem}.{name}"
            for file in BLUEPRINTS.glob("*.yaml")
            for name in Blueprint(load_yaml_dict(file), schema=BLUEPRINT_SCHEMA).inputs
        ),
    )


def test_protocol_vectors():
    red = bytes.fromhex("ff0000")
    check(
        "stream packets",
        (
            f"{name} {each.encode(red, 3).hex()}"
            for name, each in STREAM_PROTOCOLS.items()
        ),
    )
    # The firmware's tests hold the board and the host to the manual's vectors.
    manual = (ROOT / "docs/develop/protocol.md").read_text("utf-8")
    check("pico packets", re.findall(r"`(23[57]0 [0-9a-f ]+)`", manual))
