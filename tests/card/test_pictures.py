"""Thumbnails of pictures, previews of drafts, and the list of playlists."""

from base64 import b64decode

import pytest

from tests.support.chain import BLUE, DARK, GREEN, RED


def colors_in(text):
    return list(zip(*[iter(b64decode(text))] * 3, strict=True))


async def thumbnail(browser, name, light="light.stairs"):
    answer = await browser.ask("pixel_chain/thumbnail", entity_id=light, name=name)
    return colors_in(answer["result"]["frame"])


async def save(chain, *groups, name="Flag"):
    await chain.call("pixel_chain.save_picture", name=name, data={"groups": [*groups]})


async def test_a_thumbnail_follows_its_picture_and_shows_nothing(chain, browser):
    await browser.subscribe(chain.light)
    await save(chain, "red", "off", "lime", "blue")
    assert await thumbnail(browser, "flag") == [RED, DARK, GREEN, BLUE]
    await browser.catch_up()
    before = browser.lights[-1]["revision"]

    await save(chain, "blue", "red")
    await browser.catch_up()
    assert browser.lights[-1]["revision"] != before
    assert await thumbnail(browser, "Flag") == [BLUE, BLUE, RED, RED]
    assert chain.shown == [DARK] * 4


async def test_a_segment_gets_its_part_of_the_chains_picture(chain, browser):
    high = await chain.add_segment("High", 3, 4)
    await save(chain, "red", "off", "lime", "blue")
    assert await thumbnail(browser, "Flag", high) == [GREEN, BLUE]
    await chain.call("pixel_chain.save_picture", high, name="Own")
    flag = {"name": "Flag", "own": True, "lettered": False}
    for light, listed in (
        (high, [flag | {"own": False}, flag | {"name": "Own"}]),
        (chain.light, [flag]),
    ):
        answer = await browser.ask("pixel_chain/saved", entity_id=light)
        assert answer["result"]["pictures"] == listed


async def test_a_picture_with_letters_is_listed_as_such(add_chain, browser):
    panel = await add_chain("Panel", length=256, options={"columns": 32})
    await panel.call("pixel_chain.show_text", text="Hi")
    await panel.call("pixel_chain.save_picture", name="Hi")
    answer = await browser.ask("pixel_chain/saved", entity_id=panel.light)
    assert answer["result"]["pictures"][0]["lettered"] is True


async def test_a_wipe_is_not_pictured_by_its_dark_beginning(chain, browser):
    await save(chain, {"effect": "wipe_in", "color": "red"})
    assert await thumbnail(browser, "Flag") == [RED] * 4


async def test_a_draft_moves_where_it_has_an_effect_and_is_not_saved(chain, browser):
    groups = ["red", {"count": 3, "effect": "rainbow"}]
    data = {"groups": groups, "palette": "Reef", "colors": ["blue", "lime"]}
    answer = await browser.ask(
        "pixel_chain/draw_picture", entity_id=chain.light, data=data
    )
    film = colors_in(answer["result"]["frames"])
    assert set(film[::4]) == {RED}
    assert len(set(film[1::4])) > 10
    assert {red for red, _, _ in film[1::4]} == {0}
    assert "Reef" not in chain.attributes("select.stairs_palette")["options"]
    assert chain.shown == [DARK] * 4


async def test_what_cannot_be_drawn_is_refused_without_a_log(chain, browser, caplog):
    bad = {"groups": ["blu"]}
    answer = await browser.ask(
        "pixel_chain/draw_picture", entity_id=chain.light, data=bad
    )
    assert "blu" in answer["error"]["message"]
    for light, name in ((chain.light, "Nothing"), ("light.nothing", "Flag")):
        answer = await browser.ask("pixel_chain/thumbnail", entity_id=light, name=name)
        assert answer["error"]["code"] == "not_found"
    assert "ERROR" not in caplog.text


async def test_playlists_are_listed_and_the_playing_entry_is_told(chain, browser):
    entries = ["fire", {"effect": "rainbow", "seconds": 5}]
    await chain.call("pixel_chain.save_playlist", name="A", entries=entries, seconds=9)
    answer = await browser.ask("pixel_chain/saved", entity_id=chain.light)
    assert answer["result"]["playlists"] == [
        {
            "name": "A",
            "own": True,
            "entries": [
                {"effect": "fire", "seconds": 9},
                {"effect": "rainbow", "seconds": 5},
            ],
        }
    ]
    await browser.subscribe(chain.light)
    assert browser.lights[-1]["entry"] is None
    await chain.turn_on(effect="playlist: A")
    await browser.catch_up()
    assert browser.lights[-1]["entry"] == 0
    await chain.clock.jump(9)
    await browser.catch_up()
    assert browser.lights[-1]["entry"] == 1


@pytest.mark.parametrize(
    ("command", "fields"),
    [
        ("thumbnail", {"name": "Flag"}),
        ("draw_picture", {"data": {"groups": ["red"]}}),
        ("saved", {}),
    ],
)
async def test_only_who_may_control_a_light_sees_what_it_has_saved(
    chain, guest, guest_browser, command, fields
):
    await save(chain, "red")
    fields = {"entity_id": chain.light, **fields}
    await guest.allow(read=[chain.light])
    answer = await guest_browser.ask(f"pixel_chain/{command}", **fields)
    assert answer["error"]["code"] == "unauthorized"
    await guest.allow(control=[chain.light])
    assert (await guest_browser.ask(f"pixel_chain/{command}", **fields))["success"]


@pytest.mark.parametrize("effect", ["spiral", "text"])
async def test_a_panels_picture_is_drawn_also_once_it_is_a_line(
    add_chain, browser, caplog, effect
):
    panel = await add_chain("Panel", length=64, options={"columns": 8})
    groups = ["red", {"count": 63, "effect": effect}]
    data = {"groups": groups, "text": "H"}
    await panel.call("pixel_chain.save_picture", name="Flag", data=data)
    first, *rest = await thumbnail(browser, "Flag", panel.light)
    assert first == RED
    assert len(set(rest)) > 1

    await panel.set_options(columns=0)
    assert "spiral" not in panel.attributes()["effect_list"]
    assert (await thumbnail(browser, "Flag", panel.light))[0] == RED
    await panel.call("pixel_chain.notify", effect="picture: Flag")
    assert panel.shown[0] == RED
    assert "ERROR" not in caplog.text
