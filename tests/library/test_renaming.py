"""A renamed item keeps its place in playlists, in pictures and on lights."""

import pytest

from tests.library.conftest import RefusedError, get, save, saved
from tests.support.chain import BLUE, GREEN, RED
from tests.support.disk import full_disk


@pytest.fixture(autouse=True)
async def evening(chain):
    for name in ("Red", "Blue"):
        await save(chain, "picture", name, data={"color": name})
    entries = ["picture: Red", "picture: Blue"]
    await save(chain, "playlist", "Evening", entries=entries, seconds=10, transition=0)


async def test_a_shown_picture_and_its_playlists_follow(chain, user):
    await chain.turn_on(effect="picture: Red")
    await user.rename(chain.light, "picture", "red", " Ruby ")
    for _ in range(2):
        assert saved(chain) == ["picture: Ruby", "picture: Blue", "playlist: Evening"]
        assert chain.attributes()["picture"] == "Ruby"
        assert (await get(chain, "playlist", "Evening"))["entries"][
            0
        ] == "picture: Ruby"
        await chain.reload()


async def test_a_running_playlist_keeps_its_time(chain, user):
    await chain.turn_on(effect="playlist: Evening")
    await chain.clock.advance(8)
    await user.rename(chain.light, "playlist", "Evening", "Night")
    await user.rename(chain.light, "picture", "Blue", "Sky")
    assert chain.attributes()["effect"] == "playlist: Night"
    assert chain.shown == [RED] * 4
    await chain.clock.advance(2.5)
    assert chain.shown == [BLUE] * 4


async def test_a_palette_is_followed_on_every_chain(chain, add_chain, user):
    eaves = await add_chain("Eaves")
    await save(chain, "palette", "Sea", colors=["teal", "navy"])
    look = {"effect": "fire", "palette": "Sea"}
    await save(eaves, "picture", "Waves", data=look)
    await save(eaves, "playlist", "Tide", entries=[look])
    await eaves.turn_on(effect="picture: Waves")
    assert await user.ask(
        "used_by", entity_id=chain.light, kind="palette", name="Sea"
    ) == {
        "pictures": [{"name": "Waves", "light": eaves.light}],
        "playlists": [{"name": "Tide", "light": eaves.light}],
    }
    await user.rename(chain.light, "palette", "Sea", "Lagoon")
    assert eaves.state("select.eaves_palette") == "Lagoon"
    assert eaves.attributes()["picture"] == "Waves"
    assert (await get(eaves, "picture", "Waves"))["data"]["palette"] == "Lagoon"
    assert (await get(eaves, "playlist", "Tide"))["entries"][0]["palette"] == "Lagoon"


async def test_a_segment_keeps_showing_what_it_showed(chain, user):
    step = await chain.add_segment("Step", 1, 2)
    await save(chain, "picture", "Red", step, data={"color": "#00ff00"})
    await save(
        chain, "playlist", "Own", step, entries=["picture: Red", "picture: Blue"]
    )
    users = await user.ask("used_by", entity_id=chain.light, kind="picture", name="Red")
    assert users["playlists"] == [{"name": "Evening", "light": chain.light}]
    with pytest.raises(RefusedError, match="saved_name_clashes"):
        await user.rename(step, "picture", "Red", "Blue")
    await user.rename(chain.light, "picture", "Red", "Ruby")
    await user.rename(chain.light, "picture", "Blue", "Sky")
    entries = (await get(chain, "playlist", "Own", step))["entries"]
    assert entries == ["picture: Red", "picture: Sky"]
    await chain.turn_on(step, effect="picture: Red")
    assert chain.shown[:2] == [GREEN] * 2


@pytest.mark.parametrize(
    ("kind", "name", "new", "refusal"),
    [
        ("picture", "Red", "BLUE", "saved_name_taken"),
        ("picture", "Red", " ", "invalid_name"),
        ("playlist", "Red", "Ruby", "unknown_playlist"),
        ("palette", "Sea", "Easter", "saved_name_taken"),
        ("palette", "Sea", "rainbow", "palette_name_taken"),
    ],
)
async def test_a_refusal_changes_nothing(chain, user, kind, name, new, refusal):
    await save(chain, "palette", "Sea", colors=["teal"])
    before = await user.export()
    with pytest.raises(RefusedError, match=refusal):
        await user.rename(chain.light, kind, name, new)
    assert await user.export() == before


async def test_a_full_disk_leaves_the_playlist_running_under_its_name(chain, user):
    await chain.turn_on(effect="playlist: Evening")
    with full_disk(), pytest.raises(RefusedError, match="library_not_saved"):
        await user.rename(chain.light, "playlist", "Evening", "Night")
    assert chain.attributes()["effect"] == "playlist: Evening"
    await chain.clock.advance(10.5)
    assert chain.shown == [BLUE] * 4
