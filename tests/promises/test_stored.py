"""What each release stored opens whole.

Each folder in `stored` holds some chains' config entries and files, as that release
wrote them after the steps that these tests describe. Never change one: add a folder.
"""

import base64
import json
from pathlib import Path

from homeassistant.config_entries import ConfigEntryState
from homeassistant.helpers import issue_registry as ir
from homeassistant.setup import async_setup_component
import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from tests.displays.conftest import ink
from tests.support.chain import BLUE, DARK, DOMAIN, GREEN, RED, Chain
from tests.support.clock import until
from tests.support.dialog import Dialog, option_pages
from tests.support.home import perform

STORED = Path(__file__).with_name("stored")
KEPT = ("data", "entry_id", "minor_version", "options", "title", "unique_id", "version")


def releases_with(name):
    """Run a test for each release whose folder has this chain."""
    folders = sorted(path.parent for path in STORED.glob(f"*/{name}.json"))
    assert folders
    return pytest.mark.parametrize(
        "open_stored", folders, ids=lambda folder: folder.name, indirect=True
    )


@pytest.fixture
def open_stored(request, hass, hass_storage, add_chain, clock):
    async def open_stored(name, port=None, receivers=(), **changes):
        text = (request.param / f"{name}.json").read_text("utf-8")
        for old, receiver in enumerate(receivers, 50001):
            text = text.replace(
                f'"port": {old}', f'"port": {receiver.host.split(":")[1]}'
            )
        stored = json.loads(text)
        hass_storage.update(stored["files"])
        for file, content in stored.get("binary_files", {}).items():
            path = Path(hass.config.path(".storage", file))
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(base64.b64decode(content))
        written = stored["config_entry"] | changes
        if port is not None:
            written["data"]["port"] = port
        entry = MockConfigEntry(
            domain=DOMAIN,
            subentries_data=written["subentries"],
            **{key: written[key] for key in KEPT},
        )
        entry.add_to_hass(hass)
        with clock.running():
            await hass.config_entries.async_setup(entry.entry_id)
            await hass.async_block_till_done()
        chain = Chain(hass, clock, entry)
        chain.scene = stored.get("scene")
        return chain

    return open_stored


@releases_with("stairs")
async def test_colours_segments_effects_and_pictures(hass, open_stored):
    chain = await open_stored("stairs")
    # In the order GRBW: a colour, red at 100, the white LED's own temperature, and
    # the first step of a cycle with a yellow tint.
    first = [(2, 1, 3, 4), (0, 100, 0, 0), (0, 0, 0, 255)]
    assert chain.shown == first + [(255, 255, 0, 0)] * 3
    assert chain.attributes(chain.group(3))["color_temp_kelvin"] == 3000
    assert chain.attributes("light.landing")["effect"] == "tm1912_cycle"
    assert chain.state("number.landing_speed") == "200.0"
    assert chain.state("select.landing_palette") == "ocean"

    await chain.turn_on(effect="picture: Flag 旗")
    assert [bytes(group).hex() for group in chain.shown] == (
        ["02010304", "00ff0000", "00000000", "ff000000", "0000ff00", "000000ff"]
    )
    await chain.paint(["red"], "light.landing")
    assert chain.shown[5] == (0, 255, 0, 0)
    await chain.turn_on("light.landing", effect="picture: Cycle")
    await chain.clock.jump(1)
    assert chain.shown[3:] == [(255, 0, 0, 0)] * 3
    assert not ir.async_get(hass).issues


@releases_with("sign")
async def test_dimmers_that_were_switched_off(open_stored, pty):
    chain = await open_stored("sign", pty.path)
    assert chain.state() == "off"
    await chain.turn_on()
    # Output 5 at a brightness of 128, with the usual gamma.
    packet = bytes.fromhex("c9da 0008 000000 003800 0000 36")
    await chain.clock.until(lambda: pty.received.endswith(packet))


@releases_with("porch")
async def test_a_pico_with_two_runs(hass, open_stored, board):
    board.add_firmware(1)
    board.power_on()
    chain = await open_stored("porch", board.path)
    await until(lambda: board.shown(2) == bytes.fromhex("ff0000" * 3))
    await until(lambda: board.shown(3) == bytes.fromhex("ff0000" * 2))
    pages = await option_pages(hass, chain.entry)
    options = {
        name: value
        for page in pages
        for name, value in Dialog(hass.config_entries.options, page).fields.items()
    }
    assert (options["power_on_color"], options["power_off_delay"]) == ([0, 0, 255], 60)


@releases_with("wall")
async def test_a_panel_with_a_library_and_a_scenes_look(hass, open_stored):
    assert await async_setup_component(hass, "scene", {})
    chain = await open_stored("wall")
    attributes = chain.attributes()
    assert (attributes["effect"], attributes["background"]) == (
        "playlist: All",
        "#000010",
    )
    assert attributes["colors"] == ["#00ff00", "#008000"]
    assert chain.state("select.wall_palette") == "Team 队"
    assert chain.state("number.wall_size") == "200.0"
    assert hass.states.get(chain.group(2)) is None

    # An image with two dots, one under the other. Group 1 is unused, and rows zigzag.
    await chain.clock.jump(30)
    await chain.next_frame()
    lit = {number: group for number, group in enumerate(chain.shown, 1) if any(group)}
    assert lit == {2: (1, 2, 3), 17: (4, 5, 6)}

    await chain.turn_on(effect="picture: Hi")
    assert (chain.attributes()["text"], set(chain.shown)) == ("Hi", {DARK, BLUE})

    # A segment with the ranges 4-3 and 9, painted red, green and blue.
    await perform(chain, "scene.apply", entities=chain.scene)
    assert chain.shown[:9] == [DARK, DARK, GREEN, RED, *[DARK] * 4, BLUE]
    assert chain.attributes("light.corner")["length"] == 3
    assert not ir.async_get(hass).issues


@releases_with("roof")
async def test_two_network_controllers(open_stored, network):
    first, second = network.receiver("e131"), network.receiver("e131")
    chain = await open_stored("roof", receivers=[first, second])
    await chain.next_frame()
    for receiver, universe, pixels in (
        (first, 7, "ff000000ff00"),
        (second, 1, "ffffff0000ff"),
    ):
        packet = receiver.take()[-1]
        assert (packet.place, packet.data.hex()) == (universe, pixels)


@releases_with("stairs")
async def test_an_entry_from_a_newer_release_is_left_alone(open_stored, hass_storage):
    chain = await open_stored("stairs", version=1000)
    assert chain.entry.state is ConfigEntryState.MIGRATION_ERROR
    assert f"{DOMAIN}.{chain.entry.entry_id}.state" in hass_storage


@releases_with("stairs")
async def test_a_segments_picture_outlives_it(hass, open_stored):
    chain = await open_stored("stairs")
    key = chain.segment_id("light.landing")
    hass.config_entries.async_remove_subentry(chain.entry, key)
    await chain.reload()
    again = await chain.add_segment("Landing", 1, 3)
    assert "picture: Cycle" in chain.attributes(again)["effect_list"]


@releases_with("hall")
async def test_what_a_deleted_segment_has_left(hass, open_stored):
    chain = await open_stored("hall")
    assert chain.shown == [GREEN] * 4
    await chain.turn_on(
        await chain.add_segment("Door 门", 1, 2), effect="playlist: Show"
    )
    await chain.clock.advance(3)
    assert chain.shown == [RED, BLUE, GREEN, GREEN]
    assert not ir.async_get(hass).issues


@releases_with("garden")
async def test_the_homes_palettes(open_stored):
    chain = await open_stored("garden")
    options = chain.attributes("select.garden_palette")["options"]
    assert options[-4:] == ["Team", "Team (Porch)", "Team (Garden)", "Lawn 草"]
    for palette, color in (("Team", BLUE), ("Team (Porch)", RED), ("Lawn 草", GREEN)):
        await chain.call("pixel_chain.play", effect="blend", palette=palette)
        assert chain.shown[-1] == color


@releases_with("eaves")
async def test_a_playlist_whose_entries_have_looks_and_times(open_stored):
    chain = await open_stored("eaves")
    assert chain.shown == [(40, 0, 0), (40, 0, 0), DARK] * 2
    assert chain.state("number.eaves_size") == "300.0"
    await chain.clock.advance(6)
    assert chain.shown == [DARK, DARK, (0, 0, 200)] * 2
    await chain.clock.advance(10)
    assert chain.attributes()["effect"] == "blink"
    await chain.turn_on(effect="fire")
    assert chain.state("number.eaves_speed") == "50.0"


@releases_with("covered")
async def test_a_painting_with_black_under_an_effect(open_stored):
    chain = await open_stored("covered")
    assert chain.attributes()["effect"] == "fire"
    await chain.turn_on(effect="off")
    await chain.turn_on()
    assert chain.shown == [RED, DARK, (0, 0, 128), GREEN]


@releases_with("desk")
async def test_the_homes_formulas(hass, open_stored):
    chain = await open_stored("desk")
    assert (chain.attributes()["effect"], chain.shown[0]) == (
        "formula: Ember 余烬",
        RED,
    )
    await chain.call(
        "pixel_chain.save_formula", name="ember 余烬", formula="rgb(0,0,1)"
    )
    # The formula of the picture Left was deleted.
    for effect in ("picture: Warm", "playlist: Day"):
        await chain.turn_on(effect="picture: Left", transition=0)
        assert chain.shown[0] == GREEN
        await chain.turn_on(effect=effect, transition=0)
        assert chain.shown[0] == BLUE
    assert not ir.async_get(hass).issues


@releases_with("desk")
async def test_the_homes_fonts(hass, open_stored):
    chain = await open_stored("desk")
    await chain.call("pixel_chain.show_text", text="生")
    assert ink(chain) == ["#####", *["#...#"] * 6, "#####"]
    assert not ir.async_get(hass).issues
