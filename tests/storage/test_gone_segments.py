"""Pictures and playlists outlive their segment."""

from homeassistant.exceptions import ServiceValidationError
import pytest

from custom_components.pixel_chain.storage import images
from tests.support.chain import BLUE, DARK, RED, notices
from tests.support.disk import full_disk

from .conftest import SAVE, discard, file_of, only_notice, saved

BOTH = ["picture: Flag", "playlist: Show"]


@pytest.fixture
async def landing(chain):
    light = await chain.add_segment("Landing", 3, 4)
    await chain.paint(["red", "blue"], light)
    await chain.call(SAVE, light, name="Flag")
    await chain.call(
        "pixel_chain.save_playlist", light, name="Show", entries=["picture: Flag"]
    )
    await chain.turn_off()
    return light


async def delete(chain, light):
    key = chain.segment_id(light)
    chain.hass.config_entries.async_remove_subentry(chain.entry, key)
    await chain.hass.async_block_till_done()


@pytest.mark.parametrize("reload", [False, True])
async def test_they_return_to_a_segment_of_that_name(hass, chain, landing, reload):
    await delete(chain, landing)
    if reload:
        await chain.reload()
    told = only_notice(hass).translation_placeholders
    assert (told["segment"], told["pictures"], told["playlists"]) == (
        "Landing",
        "Flag",
        "Show",
    )
    assert saved(chain, await chain.add_segment("Other", 3, 4)) == []
    again = await chain.add_segment("landing", 1, 2)
    assert (saved(chain, again), notices(hass)) == (BOTH, [])
    await chain.reload()
    await chain.turn_on(again, effect="playlist: Show")
    await chain.clock.advance(3)
    assert chain.shown == [RED, BLUE, DARK, DARK]


async def test_the_latest_name_counts_even_if_the_chain_is_not_running(
    hass, chain, landing
):
    entries, key = hass.config_entries, chain.segment_id(landing)
    entries.async_update_subentry(chain.entry, chain.entry.subentries[key], title="Top")
    await hass.async_block_till_done()
    await entries.async_unload(chain.entry.entry_id)
    entries.async_remove_subentry(chain.entry, key)
    await chain.reload()
    assert saved(chain, await chain.add_segment("Top", 1, 2)) == BOTH


async def test_they_outlive_a_shortening(hass, chain, landing):
    await chain.reconfigure(length=2)
    assert "segment_gone" in notices(hass)
    await chain.reconfigure(length=4)
    again = await chain.add_segment("Landing", 3, 4)
    assert (saved(chain, again), notices(hass)) == (BOTH, [])


async def test_they_replace_nothing_that_the_namesake_has(hass, chain, landing):
    other = await chain.add_segment("Other", 1, 2)
    await chain.turn_on(other, rgb_color=BLUE)
    await chain.call(SAVE, other, name="Flag")
    await delete(chain, landing)
    segment = chain.entry.subentries[chain.segment_id(other)]
    hass.config_entries.async_update_subentry(chain.entry, segment, title="Landing")
    await hass.async_block_till_done()
    await chain.turn_on(other, effect="picture: Flag")
    assert chain.shown[:2] == [BLUE, BLUE]
    assert only_notice(hass).translation_placeholders["pictures"] == "Flag"


async def test_the_user_discards_them(hass, chain, landing):
    await delete(chain, landing)
    with full_disk():
        assert (await discard(hass))["reason"] == "not_discarded"
    await chain.reload()
    await discard(hass)
    assert b"Flag" not in file_of(chain, "pictures").read_bytes()
    assert (saved(chain, await chain.add_segment("Landing")), notices(hass)) == ([], [])


async def test_they_do_not_count_toward_the_limit(chain, landing, monkeypatch):
    monkeypatch.setattr(
        "custom_components.pixel_chain.engine.chain.library.MAX_PICTURES", 1
    )
    await chain.reload()
    with pytest.raises(ServiceValidationError, match="at most 1"):
        await chain.call(SAVE, name="Mine")
    await delete(chain, landing)
    await chain.call(SAVE, name="Mine")
    again = await chain.add_segment("Landing", 3, 4)
    await chain.call(SAVE, again, name="Flag")
    assert saved(chain, again) == BOTH


async def test_their_images_are_kept(panel, show):
    async def add():
        return await panel.add_segment("Top", 1, 8, shape={"columns": 4})

    top = await add()
    await show(255, top)
    await panel.call(SAVE, top, name="Red")
    await delete(panel, top)
    for red in range(40):
        await show(red)
    await panel.reload()
    await panel.turn_off()
    await panel.turn_on(await add(), effect="picture: Red")
    assert set(panel.shown[:8]) == {RED, DARK}


async def test_a_refusal_says_that_their_images_take_the_room(panel, show, monkeypatch):
    top = await panel.add_segment("Top", 1, 8, shape={"columns": 4})
    await show(255, top)
    await panel.call(SAVE, top, name="Red")
    await delete(panel, top)
    # The segment's image takes 24 bytes, and the panel's 48.
    monkeypatch.setattr(images, "MAX_MEGABYTES", 60 / 2**20)
    with pytest.raises(ServiceValidationError, match="segments that are gone"):
        await show(1)
    await discard(panel.hass)
    await show(1)
