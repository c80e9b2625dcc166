"""Playlists of effects and pictures."""

from homeassistant.exceptions import ServiceValidationError
import pytest

from tests.support.chain import BLUE, DARK, GREEN, RED, WHITE
from tests.support.home import answer, perform

COLORS = {"Red": RED, "Green": GREEN, "Blue": BLUE}
PICTURES = [f"picture: {name}" for name in COLORS]


@pytest.fixture
async def chain(add_chain):
    """Return a chain that has three plain pictures, and plays them for 10 s each."""
    chain = await add_chain(options={"max_fps": 10})
    for name, color in COLORS.items():
        await chain.turn_on(rgb_color=color)
        await chain.call("pixel_chain.save_picture", name=name)
    await save(chain, PICTURES)
    await chain.turn_on(effect="playlist: all")
    return chain


async def save(chain, entries, name="All", target=None, **fields):
    fields = {"seconds": 10, "transition": 0} | fields
    await chain.call(
        "pixel_chain.save_playlist", target, name=name, entries=entries, **fields
    )


async def following(chain, count):
    """Return what the first group shows in each of the next turns."""
    shown = []
    for _ in range(count):
        await chain.clock.jump(10)
        await chain.next_frame()
        shown.append(chain.shown[0])
    return shown


async def test_entries_follow_each_other_round_and_round(chain):
    assert chain.shown[0] == RED
    assert await following(chain, 4) == [GREEN, BLUE, RED, GREEN]
    attributes = chain.attributes()
    assert attributes["effect"] == attributes["effect_list"][-1] == "playlist: All"


async def test_entries_cross_fade(chain):
    await save(chain, PICTURES, transition=4)
    await chain.clock.advance(12)
    assert chain.shown[0] == pytest.approx((128, 128, 0), abs=15)


async def test_it_keeps_the_users_dimming_and_tuning(chain):
    await chain.call("number.set_value", "number.stairs_speed", value=200)
    await save(chain, ["picture: Red", "picture: Green", "wipe_in"])
    await chain.turn_on(brightness=51)
    assert (await following(chain, 2))[0] == (0, 51, 0)
    await chain.clock.advance(2)
    assert chain.shown == [(51, 51, 51)] * 4
    assert chain.state("number.stairs_speed") == "200.0"


async def test_it_waits_while_off_and_goes_on_after_a_restart(chain):
    await following(chain, 1)
    await chain.turn_off()
    assert await following(chain, 2) == [DARK, DARK]
    await chain.turn_on()
    await chain.reload()
    assert (chain.shown[0], chain.attributes()["effect"]) == (GREEN, "playlist: All")
    assert await following(chain, 2) == [BLUE, RED]


@pytest.mark.parametrize(
    ("action", "light", "fields", "first"),
    [
        ("light.turn_on", "light.stairs", {"rgb_color": WHITE}, WHITE),
        ("light.turn_on", "light.stairs", {"effect": "off"}, BLUE),
        ("light.turn_on", "light.stairs", {"effect": "picture: Blue"}, BLUE),
        ("light.turn_on", "light.stairs_group_1", {"rgb_color": WHITE}, WHITE),
        ("light.turn_off", "light.stairs_group_1", {}, DARK),
        ("light.turn_off", "light.low", {}, DARK),
        ("pixel_chain.set_groups", "light.low", {"colors": "white"}, WHITE),
        ("pixel_chain.delete_playlist", "light.stairs", {"name": "All"}, BLUE),
    ],
)
async def test_what_its_next_entry_would_undo_ends_it(
    chain, action, light, fields, first
):
    await chain.add_segment("Low", 1, 2)
    await chain.call(action, light, **fields)
    assert await following(chain, 2) == [first, first]
    assert chain.attributes()["effect"] in ("off", "mixed")


async def test_a_deleted_entry_is_skipped_until_none_is_left(chain):
    await chain.call("pixel_chain.delete_picture", name="Green")
    assert await following(chain, 2) == [BLUE, RED]
    for name in "Red", "Blue":
        await chain.call("pixel_chain.delete_picture", name=name)
    # Blue is the still look from before the playlist.
    assert (await following(chain, 1), chain.attributes()["effect"]) == ([BLUE], "off")
    with pytest.raises(ServiceValidationError, match="nothing to show"):
        await chain.turn_on(effect="playlist: All")


@pytest.mark.parametrize("entry", ["picture: Red", "fire"])
async def test_deleted_while_off_it_leaves_the_still_look_for_on(chain, entry):
    await chain.paint(["blue", "black", "lime", "black"])
    await save(chain, [entry])
    await chain.turn_on(effect="playlist: All")
    await chain.turn_off()
    await chain.call("pixel_chain.delete_playlist", name="All")
    assert chain.shown == [DARK] * 4
    await chain.turn_on()
    assert chain.shown == [BLUE, DARK, GREEN, DARK]


async def test_a_wipe_out_does_not_end_it(chain):
    await save(chain, ["wipe_out", "picture: Blue"], name="Wipes")
    await chain.turn_on(effect="playlist: Wipes")
    await chain.clock.advance(5)
    assert (chain.shown, chain.state()) == ([DARK] * 4, "on")
    await chain.clock.advance(5.5)
    assert chain.shown == [BLUE] * 4


async def test_a_shuffle_shows_all_each_round_and_none_twice_running(chain):
    await save(chain, PICTURES, shuffle="yes")
    await chain.turn_on(rgb_color=WHITE)
    await chain.turn_on(effect="playlist: All")
    shown = [chain.shown[0], *await following(chain, 89)]
    rounds = {tuple(shown[start : start + 3]) for start in range(0, 90, 3)}
    assert all(set(each) == {RED, GREEN, BLUE} for each in rounds)
    assert len(rounds) > 2
    assert all(shown[n] != shown[n + 1] for n in range(89))


async def test_segments_play_side_by_side(chain):
    low, high = (
        await chain.add_segment("Low", 1, 2),
        await chain.add_segment("High", 3, 4),
    )
    await save(chain, PICTURES[::-1], name="Back", target=high)
    await chain.turn_on(low, effect="playlist: All")
    await chain.turn_on(high, effect="playlist: Back")
    await following(chain, 2)
    assert chain.shown == [BLUE, BLUE, RED, RED]
    assert chain.attributes()["effect"] == "mixed"


@pytest.mark.usefixtures("scenes")
async def test_a_snapshot_brings_it_back(chain):
    await following(chain, 1)
    await perform(chain, "scene.create", scene_id="now", snapshot_entities=chain.light)
    await chain.turn_on(rgb_color=WHITE)
    await chain.call("scene.turn_on", "scene.now")
    assert [chain.shown[0], *await following(chain, 1)] == [GREEN, BLUE]


@pytest.mark.parametrize(
    "entries",
    [
        ["Lava Lamp", "Picture:red"],
        ["lava_lamp", {"picture": "Red"}],
        "lava lamp, picture: Red,",
        "\ufefflava_lamp\r\npicture：Red\r\n",
    ],
    ids=ascii,
)
async def test_it_is_read_as_people_type_it_and_can_be_read_back(chain, entries):
    await save(chain, entries, seconds="00:02:00", transition=1.5)
    assert await answer(chain, "get_playlist", name="all") == {
        "name": "All",
        "entries": ["lava_lamp", "picture: Red"],
        "seconds": 120,
        "transition": 1.5,
        "shuffle": False,
    }


@pytest.mark.parametrize(
    "fields",
    [
        {"entries": []},
        {"entries": None},
        {"entries": ["fire"] * 101},
        {"entries": ["fire", "fier"]},
        {"entries": ["picture: Pink"]},
        {"entries": ["playlist: All"]},
        {"entries": "x" * 100_000},
        {"seconds": 0.5},
        {"seconds": 86_401},
        {"transition": 11},
        {"shuffle": "sometimes"},
    ],
    ids=lambda fields: str(fields)[:40],
)
async def test_bad_input_is_refused_by_name(chain, fields):
    with pytest.raises(ServiceValidationError, match=f"^{next(iter(fields))}"):
        await save(chain, **{"entries": ["fire"]} | fields)
    assert (await answer(chain, "get_playlist", name="All"))["entries"] == PICTURES


async def test_an_entry_of_a_colour_alone_is_told_the_way(chain):
    with pytest.raises(ServiceValidationError, match="entry 2 has no effect"):
        await save(chain, ["fire", {"color": "blue"}])
    await save(chain, [{"effect": "wipe_in", "color": "blue"}], name="Blue")
    await chain.turn_on(effect="playlist: Blue")
    await chain.clock.jump(3)
    assert chain.shown == [BLUE] * 4


async def test_a_chain_holds_fifty_playlists(chain):
    for number in range(49):
        await save(chain, ["fire"] * 100, name=f"List {number}")
    with pytest.raises(ServiceValidationError, match="at most 50 playlists"):
        await save(chain, ["fire"], name="One more")


async def test_a_list_with_a_deleted_picture_can_be_saved_again(chain):
    await chain.call("pixel_chain.save_picture", name="Red, too")
    entries = ["picture: Red, too", {"effect": "picture: Green", "seconds": 5}, "fire"]
    await save(chain, entries)
    for name in ("Red, too", "Green"):
        await chain.call("pixel_chain.delete_picture", name=name)
    await save(chain, entries[::-1])
    assert (await answer(chain, "get_playlist", name="All"))["entries"] == entries[::-1]
    with pytest.raises(ServiceValidationError) as refused:
        await save(chain, ["picture: Never saved"])
    assert refused.value.translation_key == "unknown_entry"
