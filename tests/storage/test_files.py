"""The stored files, on a real disk."""

from itertools import count
import json
import os
from pathlib import Path
from unittest.mock import patch

from homeassistant.const import EVENT_HOMEASSISTANT_FINAL_WRITE
from homeassistant.exceptions import HomeAssistantError
import pytest

from tests.support.chain import BLUE, DARK, RED, notices
from tests.support.disk import SYNC, full_disk

from .conftest import SAVE, file_of, restart_with, saved


async def test_a_busy_chain_is_saved_within_three_seconds(hass, chain):
    await chain.clock.advance(3)
    await hass.async_block_till_done()
    for _ in range(10):
        await chain.paint(["red", "blue"])
        await chain.clock.advance(0.27)
    await hass.async_block_till_done()
    content = file_of(chain).read_bytes()
    await chain.turn_off()
    await restart_with(chain, file_of(chain), content)
    assert chain.shown == [RED, BLUE, DARK, DARK]


async def test_the_state_is_saved_at_shutdown(hass, chain):
    await chain.turn_on(rgb_color=RED)
    hass.bus.async_fire(EVENT_HOMEASSISTANT_FINAL_WRITE)
    await hass.async_block_till_done()
    content = file_of(chain).read_bytes()
    await chain.turn_off()
    await restart_with(chain, file_of(chain), content)
    assert chain.shown == [RED] * 4


async def test_the_first_frame_after_a_reload_has_the_old_colours(add_chain, pty):
    chain = await add_chain(chip="tc26703", length=1, bridge="tpm2", port=pty.path)
    await chain.turn_on(rgb_color=RED)
    red = bytes.fromhex("c9da 0005 ff0000 0000 36")
    await chain.clock.until(lambda: pty.received.endswith(red))
    pty.clear()
    await chain.reload()
    await chain.clock.until(lambda: len(pty.packets(10)) >= 2)
    assert set(pty.packets(10)) == {red}


async def test_what_on_brings_back_is_stored(chain):
    await chain.turn_on(chain.group(2), color_temp_kelvin=3000, brightness=9)
    await chain.turn_off()
    await chain.reload()
    await chain.turn_on()
    assert [chain.state(group) for group in chain.groups] == ["off", "on", "off", "off"]
    attributes = chain.attributes(chain.group(2))
    assert (attributes["color_temp_kelvin"], attributes["brightness"]) == (3000, 9)


def changed(**changes):
    return lambda good: json.dumps(json.loads(good) | changes).encode()


@pytest.mark.parametrize("kind", ["state", "pictures"])
@pytest.mark.parametrize(
    ("damage", "notice"),
    [
        (lambda good: good[: len(good) // 2], "file_damaged"),
        (lambda good: b"", "file_damaged"),
        (lambda good: b"\xff\xfe" + good, "file_damaged"),
        (lambda good: b"[1]", "file_damaged"),
        (lambda good: good.replace(b'"level": "', b'"level": "AAAA'), "file_damaged"),
        (changed(data={"count": 4}), "file_damaged"),
        (changed(data=None), "file_damaged"),
        (changed(version="one"), "file_damaged"),
        (changed(version=0), "file_damaged"),
        (changed(version=99), "file_from_newer_version"),
        (changed(minor_version=2), "file_from_newer_version"),
    ],
)
async def test_a_file_that_cannot_be_read_is_kept(hass, chain, kind, damage, notice):
    await chain.turn_on(rgb_color=RED)
    await chain.call("pixel_chain.save_picture", name="Red")
    await chain.reload()
    file = file_of(chain, kind)
    bad = damage(file.read_bytes())
    await restart_with(chain, file, bad)
    assert notices(hass) == [notice]

    await chain.turn_on(rgb_color=BLUE)
    assert chain.shown == [BLUE] * 4
    saving = chain.call("pixel_chain.save_picture", name="Blue")
    if (kind, notice) == ("pictures", "file_from_newer_version"):
        with pytest.raises(HomeAssistantError, match="pictures cannot be changed"):
            await saving
    else:
        await saving
    await chain.reload()
    assert notices(hass) == [notice]
    assert bad in [each.read_bytes() for each in file.parent.glob(f"{file.name}*")]
    if notice == "file_from_newer_version":
        assert file.read_bytes() == bad


async def test_a_full_disk_keeps_the_old_file_and_is_tried_again(hass, chain, caplog):
    await chain.turn_on(rgb_color=RED)
    await chain.reload()
    file = file_of(chain)
    before = file.read_bytes()
    with full_disk():
        await chain.turn_on(rgb_color=BLUE)
        for _ in range(3):
            await chain.clock.jump(31)
            await hass.async_block_till_done()
    assert (file.read_bytes(), notices(hass)) == (before, ["file_not_saved"])
    assert caplog.text.count("Cannot save") == 1
    assert chain.shown == [BLUE] * 4

    await chain.clock.jump(31)
    await hass.async_block_till_done()
    assert notices(hass) == []
    await restart_with(chain, file, file.read_bytes())
    assert chain.shown == [BLUE] * 4


async def test_a_save_that_is_cut_off_leaves_the_old_file_whole(hass, chain):
    await chain.turn_on(rgb_color=RED)
    await chain.reload()
    file, left_by_a_kill = file_of(chain), []
    sync = os.fsync

    def look_at_the_disk(descriptor):
        left_by_a_kill.append(file.read_bytes())
        sync(descriptor)

    await chain.turn_on(rgb_color=BLUE)
    with patch(SYNC, look_at_the_disk):
        await chain.clock.jump(3)
        await hass.async_block_till_done()
    # The moment when the new content is written out, but not yet in its place.
    await restart_with(chain, file, left_by_a_kill[0])
    assert (chain.shown, notices(hass)) == ([RED] * 4, [])


async def test_deleting_a_chain_deletes_its_files(hass, chain):
    await chain.turn_on()
    await chain.call("pixel_chain.save_picture", name="White")
    await hass.config_entries.async_remove(chain.entry.entry_id)
    await chain.clock.advance(60)
    await hass.async_block_till_done()
    assert list(file_of(chain).parent.glob("pixel_chain.*")) == []


async def test_a_reload_with_a_full_disk_loses_nothing(chain):
    with full_disk():
        await chain.turn_on(rgb_color=BLUE)
        await chain.reload()
    assert chain.shown == [BLUE] * 4
    await chain.reload()
    await restart_with(chain, file_of(chain), file_of(chain).read_bytes())
    assert chain.shown == [BLUE] * 4


async def test_a_file_that_the_disk_withholds_is_left_alone(hass, chain):
    with patch.object(Path, "read_bytes", side_effect=PermissionError):
        await restart_with(chain, file_of(chain), b"{}")
    assert set(notices(hass)) == {"file_unreadable"}
    await chain.turn_on()
    await hass.config_entries.async_unload(chain.entry.entry_id)
    assert file_of(chain).read_bytes() == b"{}"


async def test_damage_is_copied_before_it_is_written_over(hass, chain):
    file = file_of(chain)
    with full_disk():
        await restart_with(chain, file, b"[1]")
    await chain.turn_on()
    await chain.reload()
    assert [each.read_bytes() for each in file.parent.glob("*.damaged.*")] == [b"[1]"]
    assert (chain.state(), notices(hass)) == ("on", ["file_damaged"])


@pytest.mark.parametrize("kind", ["state", "pictures"])
async def test_a_file_that_is_put_back_opens_at_a_reload(hass, chain, kind):
    copies = {}
    for name, color in ("Red", RED), ("Blue", BLUE):
        await chain.turn_on(rgb_color=color)
        await chain.call("pixel_chain.save_picture", name=name)
        await chain.clock.jump(3)
        await hass.async_block_till_done()
        copies[name] = file_of(chain, kind).read_bytes()
    file_of(chain, kind).write_bytes(copies["Red"])
    await chain.reload()
    assert file_of(chain, kind).read_bytes() == copies["Red"]
    has_blue = "picture: Blue" in chain.attributes()["effect_list"]
    assert (chain.shown[0], has_blue) == (
        (RED, True) if kind == "state" else (BLUE, False)
    )


async def test_a_start_writes_nothing(hass, chain):
    await chain.turn_on()
    await chain.reload()
    files = file_of(chain), file_of(chain, "looks")
    written = [file.stat().st_mtime_ns for file in files]
    await chain.reload()
    await chain.clock.jump(5)
    await hass.async_block_till_done()
    assert [file.stat().st_mtime_ns for file in files] == written


@pytest.mark.parametrize(
    ("action", "fields"),
    [
        ("save_picture", {"name": "New"}),
        ("save_picture", {"name": "Red"}),
        ("delete_picture", {"name": "Red"}),
        ("save_palette", {"name": "New", "colors": ["red"]}),
        ("save_playlist", {"name": "New", "entries": ["fire"]}),
    ],
)
async def test_a_full_disk_refuses_a_change_of_the_library(hass, chain, action, fields):
    await chain.turn_on(rgb_color=RED)
    await chain.call(SAVE, name="Red")
    await chain.turn_on(rgb_color=BLUE)
    before = file_of(chain, "pictures").read_bytes()
    with full_disk(), pytest.raises(HomeAssistantError, match="nothing was saved"):
        await chain.call(f"pixel_chain.{action}", **fields)
    await chain.turn_on(effect="picture: Red")
    assert (saved(chain), chain.shown) == (["picture: Red"], [RED] * 4)
    await chain.reload()
    assert file_of(chain, "pictures").read_bytes() == before


async def test_a_save_that_one_chain_refuses_is_taken_back_on_the_other(add_chain):
    chains = await add_chain(), await add_chain("Shelf")
    await chains[0].hass.async_block_till_done()
    # A write syncs the file and then its folder, so the third call is the second's.
    failing = patch(SYNC, side_effect=syncs(fails=3))
    with failing, pytest.raises(HomeAssistantError, match="nothing was saved"):
        await chains[0].call(SAVE, [each.light for each in chains], name="Both")
    files = file_of(chains[0]).parent.glob("*.pictures")
    assert [b"Both" in file.read_bytes() for file in files] == [False]
    assert [saved(each) for each in chains] == [[], []]


def syncs(fails):
    return (OSError() if call == fails else None for call in count(1))


async def test_a_closed_chain_retries_nothing(hass, chain):
    with full_disk():
        await chain.turn_on()
        await hass.config_entries.async_unload(chain.entry.entry_id)
    await chain.clock.advance(100)
    hass.bus.async_fire(EVENT_HOMEASSISTANT_FINAL_WRITE)
    await hass.async_block_till_done()
    assert not file_of(chain).exists()
