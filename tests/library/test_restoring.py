"""A backup gives its own lights their pictures as they were."""

import pytest

from custom_components.pixel_chain.engine.effects import CATALOG
from tests.displays.conftest import drawing
from tests.library.conftest import RefusedError, get, library_file, save, saved
from tests.library.test_transfer import LIGHT, image_data, picture, playlist


def own_file(chain, *items):
    light = chain.entry.entry_id
    return library_file(LIGHT | {"id": light}, *(x | {"light": light} for x in items))


async def test_a_light_that_lost_its_panel_gets_all_its_pictures_back(chain, user):
    logo = picture("Logo", **image_data(drawing("rb", "g#")))
    await user.load(own_file(chain, logo, picture("Flag", color="red")))
    assert "picture: Flag" in saved(chain)
    assert (await get(chain, "picture", "Logo"))["data"]["image"] == "logo"


async def test_a_playlist_keeps_the_effects_of_a_lost_panel(chain, user):
    entries = ["rainbow", *sorted(CATALOG.for_panels)]
    await user.load(own_file(chain, playlist("Day", *entries)))
    assert (await get(chain, "playlist", "Day"))["entries"] == entries


async def test_a_picture_longer_than_its_light_is_not_squeezed(chain, user):
    groups = [
        {"count": 4, "color": "#ff0000", "brightness": 255},
        {"count": 4, "color": "#0000ff", "brightness": 255},
    ]
    await user.load(own_file(chain, picture("Long", groups=groups)))
    assert (await get(chain, "picture", "Long"))["data"]["groups"] == groups


async def test_levels_and_unpainted_groups_come_back_exactly(chain, user):
    await chain.paint(["red", "black"], brightness=77)
    await save(chain, "picture", "Dark")
    groups = [{"color": "red", "brightness": level} for level in (1.25, 77.5)]
    await save(chain, "picture", "Dim", data={"groups": groups})

    def stored():
        pictures = chain.entry.runtime_data.library.pictures
        return {x.name: x.look.rows[["level", "black"]].tolist() for x in pictures}

    before, file = stored(), await user.export()
    for name in before:
        await chain.call("pixel_chain.delete_picture", name=name)
    await user.load(file)
    assert stored() == before


@pytest.mark.parametrize("exact", ["x", [[1]], [[1, 999, True]], [[0, 1, True]]])
async def test_odd_exact_levels_are_refused(chain, user, exact):
    with pytest.raises(RefusedError, match="Flag"):
        await user.load(
            own_file(chain, picture("Flag", color="red") | {"exact": exact})
        )
    assert saved(chain) == []
