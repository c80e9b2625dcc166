"""A look's fields, through every door that takes them."""

from homeassistant.exceptions import ServiceValidationError
import numpy as np
import pytest

from custom_components.pixel_chain.parsing.looks import LOOK_FIELDS
from tests.support.chain import BLUE, DARK, GREEN, RED, WHITE
from tests.support.home import answer

# A comet that has come some way shows its colours, its size and its direction.
BASE = {"effect": "comet"}
CHANGES = {
    "effect": "rainbow",
    "color": "green",
    "brightness": 90,
    "colors": ["red", "blue"],
    "palette": "ocean",
    "background": "navy",
    "speed": 0,
    "size": 500,
    "reverse": True,
    "mirror": True,
    "width": 3,
    "spacing": 1,
}
BAD = dict.fromkeys(CHANGES, "no such") | {"width": 0, "spacing": 1.5}


async def play(chain, target=None, **fields):
    await chain.call("pixel_chain.play", target, **fields)


async def notify(chain, target=None, **fields):
    await chain.call("pixel_chain.notify", target, **{"duration": 100} | fields)


async def save_playlist(chain, entries, **fields):
    fields = {"name": "List", "seconds": 10, "transition": 0} | fields
    await chain.call("pixel_chain.save_playlist", entries=entries, **fields)


async def as_entry(chain, **fields):
    await save_playlist(chain, [fields])
    playlist = await answer(chain, "get_playlist", name="List")
    await chain.call("pixel_chain.save_playlist", **playlist)
    await chain.reload()
    await play(chain, effect="playlist: List")


async def as_notified_entry(chain, **fields):
    await save_playlist(chain, [fields])
    await notify(chain, effect="playlist: List")


async def as_picture(chain, show=play, **fields):
    await chain.call("pixel_chain.save_picture", name="Look", data=fields)
    picture = await answer(chain, "get_picture", name="Look")
    await chain.call("pixel_chain.save_picture", **picture)
    await show(chain, effect="picture: Look")


async def as_notified_picture(chain, **fields):
    await as_picture(chain, notify, **fields)


DOORS = (play, notify, as_entry, as_notified_entry, as_picture, as_notified_picture)


async def shown_through(door, chain, look):
    await chain.call("pixel_chain.notify", duration=0)
    await chain.turn_on(rgb_color=WHITE, brightness=255)
    await door(chain, **look)
    await chain.clock.advance(1)
    return np.array(chain.shown, int)


@pytest.fixture
async def line(add_chain):
    return await add_chain(length=24, options={"group_lights": False, "max_fps": 20})


def test_every_field_is_tried():
    # test_formula_looks.py tries the one that takes the place of the effect.
    assert {*CHANGES, "formula"} == set(LOOK_FIELDS)


@pytest.mark.parametrize("field", CHANGES)
async def test_a_field_does_the_same_at_every_door(line, field):
    plain = await shown_through(play, line, BASE)
    look = BASE | {field: CHANGES[field]}
    played, *others = [await shown_through(door, line, look) for door in DOORS]
    change = np.abs(played - plain).sum()
    assert change > 200
    for door, shown in zip(DOORS[1:], others, strict=True):
        assert np.abs(shown - played).sum() < change / 4, door.__name__


async def test_a_bad_field_is_refused_by_name_at_every_door(line):
    for field, value in BAD.items():
        for door in DOORS:
            with pytest.raises(ServiceValidationError, match=f"{field}|entry 1"):
                await door(line, **BASE | {field: value})
    assert line.shown == [DARK] * 24


async def still(chain, target=None, effect="rainbow", **fields):
    await play(chain, target, effect=effect, speed=0, **fields)
    return chain.shown


async def test_a_line_is_reversed_mirrored_widened_and_spaced(add_chain):
    a, b, c = await still(await add_chain("Short", length=3))
    assert len({a, b, c}) == 3
    chain = await add_chain(length=6)
    assert await still(chain, reverse=True) == (await still(chain))[::-1]
    assert await still(chain, mirror=True) == [a, b, c, c, b, a]
    assert await still(chain, mirror=True, reverse=True) == [c, b, a, a, b, c]
    assert await still(chain, width=2) == [a, a, b, b, c, c]
    spaced = await still(chain, spacing=1, background="white")
    assert spaced[1::2] == [DARK] * 3
    assert await still(chain, spacing=1) == [a, DARK, b, DARK, c, DARK]


async def test_stairs_are_arranged_by_steps(add_chain):
    a, b = await still(await add_chain("Short", length=2))
    chain = await add_chain(length=8)
    stairs = await chain.add_stairs("Steps", steps=4, groups_per_step=2)
    assert await still(chain, stairs, mirror=True) == [a, a, b, b, b, b, a, a]
    assert await still(chain, stairs, spacing=1) == [a, a, DARK, DARK, b, b, DARK, DARK]


async def test_a_panel_is_arranged_in_two_dimensions(add_chain):
    options = {"columns": 8, "group_lights": False}
    panel = await add_chain(length=48, options=options)

    async def image(**fields):
        return np.reshape(await still(panel, effect="plasma", **fields), (6, 8, 3))

    plain = await image()
    assert (plain != plain[:, ::-1]).any()
    assert (await image(reverse=True) == plain[::-1, ::-1]).all()
    mirrored = await image(mirror=True)
    assert (mirrored == mirrored[:, ::-1]).all()
    assert (mirrored != mirrored[::-1]).any()
    blocks = await image(width=2, spacing=1)
    assert (blocks[:2, :2] == blocks[0, 0]).all()
    lit = np.outer([1, 1, 0, 1, 1, 0], [1, 1, 0, 1, 1, 0, 1, 1])
    assert (blocks.any(axis=2) == lit).all()


@pytest.mark.parametrize("options", [{}, {"columns": 3}], ids=["line", "panel"])
async def test_every_effect_takes_an_arrangement_down_to_one_pixel(add_chain, options):
    chain = await add_chain(length=6, options=options)
    for effect in chain.attributes()["effect_list"][1:]:
        shown = await still(chain, effect=effect, mirror=True, spacing=9)
        assert shown[1] == shown[4] == DARK, effect


@pytest.mark.usefixtures("scenes")
async def test_a_restart_and_a_scene_keep_the_arrangement(hass, line):
    fields = {"reverse": True, "mirror": True, "width": 2, "spacing": 1}
    shown = await still(line, **fields)
    snapshot = {"scene_id": "before", "snapshot_entities": [line.light]}
    await hass.services.async_call("scene", "create", snapshot, blocking=True)
    await line.reload()
    await line.clock.advance(3)
    assert line.shown == shown
    await line.turn_on(effect="fire")
    await line.call("scene.turn_on", "scene.before")
    assert line.shown == shown


async def test_speed_0_holds_an_effect_where_it_is_and_lets_it_go_on(line):
    await line.turn_on(rgb_color=RED, effect="wipe_out")
    await line.clock.advance(1)
    await line.call("number.set_value", "number.stairs_speed", value=0)
    halfway = line.shown
    await line.clock.advance(10)
    assert (line.shown, halfway[0], halfway[-1]) == (halfway, DARK, RED)
    await line.call("number.set_value", "number.stairs_speed", value=100)
    await line.clock.advance(1.1)
    assert line.state() == "off"


def entities(chain):
    names = "number.stairs_speed", "number.stairs_size", "select.stairs_palette"
    return [chain.state(name) for name in names]


@pytest.mark.parametrize("following", ["fire", "comet", "playlist: List"])
@pytest.mark.parametrize("door", [play, as_entry, as_picture])
async def test_a_look_lasts_until_the_next_effect_and_entities_stay(
    line, door, following
):
    await line.call("number.set_value", "number.stairs_speed", value=50)
    await line.call("select.select_option", "select.stairs_palette", option="ice")
    await door(line, effect="fire", palette="halloween", speed=400, spacing=1)
    assert entities(line) == ["400.0", "100.0", "halloween"]
    await line.call("number.set_value", "number.stairs_size", value=200)
    await save_playlist(line, ["rainbow"])
    await line.reload()
    await line.turn_on(effect=following)
    assert entities(line) == ["50.0", "200.0", "ice"]


async def test_a_colour_with_the_running_effect_only_tints_it(line):
    await play(line, effect="comet", speed=400)
    await line.turn_on(effect="comet", rgb_color=RED)
    assert entities(line)[0] == "400.0"


@pytest.mark.parametrize("action", ["light.turn_on", "pixel_chain.play"])
@pytest.mark.parametrize("effect", ["wipe_out", "picture: Look", "dissolve_out"])
async def test_an_effect_that_ends_dark_lasts_a_long_transition(
    add_chain, action, effect
):
    chain = await add_chain(length=24, options={"max_fps": 5})
    await chain.call(
        "pixel_chain.save_picture", name="Look", data={"effect": "wipe_out"}
    )
    await chain.turn_on()
    await chain.call(action, effect=effect, transition=300)
    await chain.clock.jump(150)
    await chain.next_frame()
    assert {DARK, WHITE} <= set(chain.shown)
    await chain.clock.jump(145)
    assert chain.state() == "on"
    await chain.clock.advance(6)
    assert (chain.state(), chain.shown) == ("off", [DARK] * 24)
    await chain.turn_on(effect="comet")
    assert entities(chain)[0] == "100.0"


async def test_a_single_group_refuses_a_transition_that_its_effect_would_cut(chain):
    with pytest.raises(ServiceValidationError, match=r"^transition: "):
        await chain.turn_on(chain.group(1), effect="wipe_out", transition=300)


async def test_a_wipe_in_lasts_a_long_transition(line):
    await line.turn_on(effect="wipe_in", transition=60)
    await line.clock.jump(30)
    await line.next_frame()
    assert (line.shown[0], line.shown[-1]) == (WHITE, DARK)


@pytest.fixture
async def flag(chain):
    await chain.paint([RED, GREEN, BLUE, DARK])
    await chain.call("pixel_chain.save_picture", name="Flag")
    await chain.turn_on(rgb_color=WHITE)
    return chain


@pytest.mark.parametrize("effect", ["picture: flag", {"picture": "Flag"}])
async def test_a_picture_is_notified_and_played(flag, effect):
    await notify(flag, effect=effect, duration=2)
    assert flag.shown == [RED, GREEN, BLUE, DARK]
    await flag.clock.advance(2)
    assert flag.shown == [WHITE] * 4
    await play(flag, effect=effect, brightness=51)
    assert flag.shown == [(51, 0, 0), (0, 51, 0), (0, 0, 51), DARK]
    assert flag.attributes()["picture"] == "Flag"


async def test_a_segment_is_notified_with_its_part_of_the_chains_picture(flag):
    await notify(flag, await flag.add_segment("Top", 2, 3), effect="picture: Flag")
    assert flag.shown == [WHITE, GREEN, BLUE, WHITE]


@pytest.mark.parametrize("door", [play, notify])
@pytest.mark.parametrize(
    ("fields", "named"),
    [
        ({"effect": "picture: Gone"}, "no picture named 'Gone'"),
        ({"effect": "playlist: Gone"}, "no playlist named 'Gone'"),
        ({"effect": "picture: Flag", "color": "red"}, "^color: "),
        ({"effect": "picture: Flag", "reverse": True}, "^reverse: "),
    ],
)
async def test_what_would_not_show_is_refused(flag, door, fields, named):
    with pytest.raises(ServiceValidationError, match=named):
        await door(flag, **fields)


def plain(color, **fields):
    return {"effect": "blink", "speed": 0, "colors": [color], **fields}


async def first_group_after(chain, *seconds):
    shown = []
    for each in seconds:
        await chain.clock.advance(each)
        shown.append(chain.shown[0])
    return shown


@pytest.fixture
async def slow(add_chain):
    return await add_chain(options={"max_fps": 5})


@pytest.mark.parametrize("door", [play, notify])
async def test_entries_have_their_own_times_and_the_last_stays(slow, door):
    entries = [plain("red", seconds=1), plain("lime"), plain("blue", transition=2)]
    await save_playlist(slow, entries, seconds=3, times=2)
    await door(slow, effect="playlist: List")
    shown = await first_group_after(slow, 0.3, 1, 2, 1.6, 1.6, 1, 1, 5, 1, 3)
    assert shown.pop(3) == pytest.approx((0, 128, 128), abs=40)
    assert shown == [RED, GREEN, GREEN, BLUE, RED, GREEN, BLUE, BLUE, BLUE]
    assert slow.attributes()["effect"] == ("blink" if door is play else None)


@pytest.mark.parametrize("shuffle", [False, True])
async def test_rounds_are_counted_over_a_restart(slow, shuffle):
    await save_playlist(slow, ["fire", "comet"], seconds=1, times=2, shuffle=shuffle)
    await play(slow, effect="playlist: List")
    await slow.clock.advance(2.2)
    await slow.reload()
    await slow.clock.advance(1.2)
    assert slow.attributes()["effect"] == "playlist: List"
    await slow.clock.advance(1)
    assert slow.attributes()["effect"] in ("fire", "comet")


@pytest.mark.parametrize("action", ["light.turn_on", "pixel_chain.play"])
async def test_an_entrys_brightness_is_for_that_entry(slow, action):
    await save_playlist(slow, [plain("red", brightness=20), plain("blue")], seconds=2)
    await slow.call(action, effect="playlist: List", brightness=200)
    shown = await first_group_after(slow, 0.5, 2, 2)
    assert shown == [(20, 0, 0), (0, 0, 200), (20, 0, 0)]
    await slow.turn_on(brightness=70)
    assert await first_group_after(slow, 2) == [(0, 0, 70)]


async def test_plays_fields_fill_in_what_the_entries_leave_out(slow):
    await save_playlist(slow, ["blink", plain("blue")], seconds=2)
    await play(slow, effect="playlist: List", colors=["red"], speed=0, spacing=1)
    await slow.reload()
    assert slow.shown == [RED, DARK] * 2
    await slow.clock.advance(2.5)
    assert slow.shown == [BLUE, DARK] * 2


@pytest.mark.parametrize("chip", ["tm1913", "tm1824"])
async def test_a_playlist_is_answered_as_it_was_given(add_chain, chip):
    chain = await add_chain(chip=chip)
    await chain.call("pixel_chain.save_palette", name="Mine", colors="red, blue")
    await chain.call("pixel_chain.save_picture", name="Flag", data={"color": "red"})
    entries = [
        "fire",
        {"effect": "comet", "palette": "Mine", "color": "2700K", "seconds": 5},
        {"effect": "comet", "colors": ["#ff0000"], "mirror": True, "transition": 0},
    ]
    await save_playlist(chain, [*entries, {"picture": "flag", "seconds": 2}], times=3)
    await chain.reload()
    assert await answer(chain, "get_playlist", name="List") == {
        "name": "List",
        "entries": [*entries, {"effect": "picture: Flag", "seconds": 2}],
        "seconds": 10,
        "transition": 0,
        "shuffle": False,
        "times": 3,
    }


@pytest.mark.parametrize(
    ("fields", "named"),
    [
        ({"entries": [{"effect": "fire", "sped": 1}]}, "'sped' is not known"),
        ({"entries": [{"effect": "fire", "transition": 11}]}, r"\[1\].transition"),
        ({"entries": ["fire", {"effect": "fire", "seconds": 0}]}, r"\[2\].seconds"),
        ({"entries": [{"speed": 50}]}, "entry 1"),
        ({"entries": ["fire"], "times": 0}, "^times"),
    ],
)
async def test_a_bad_entry_is_refused_by_its_place(chain, fields, named):
    with pytest.raises(ServiceValidationError, match=named):
        await save_playlist(chain, **fields)


@pytest.mark.parametrize("before", [RED, DARK])
async def test_an_effect_that_loses_its_panel_ends(add_chain, before):
    panel = await add_chain(length=16, options={"columns": 4})
    await panel.turn_on(rgb_color=before)
    await panel.turn_on(effect="spiral")
    await panel.set_options(shape={"columns": 0})
    assert set(panel.shown) == {before}


async def test_picture_data_copies_the_picture_that_it_names(add_chain):
    chain = await add_chain()
    low = await chain.add_segment("Low", 1, 2)
    groups = ["red", "off", "blue", {"effect": "breathe"}]
    await chain.call("pixel_chain.save_picture", name="Flag", data={"groups": groups})
    data = {"effect": "picture: flag", "brightness": 100, "speed": 200}
    await chain.call("pixel_chain.save_picture", name="Dim", data=data)
    as_text = '{"effect": "picture: Flag"}'
    await chain.call("pixel_chain.save_picture", low, name="Half", data=as_text)
    await chain.call("pixel_chain.delete_picture", name="Flag")
    await play(chain, low, effect="picture: Half")
    assert chain.shown == [RED, DARK, DARK, DARK]
    await play(chain, effect="picture: Dim")
    assert chain.shown[:3] == [(100, 0, 0), DARK, (0, 0, 100)]
    saved = (await answer(chain, "get_picture", name="Dim"))["data"]
    assert (saved["speed"], saved["groups"][3]["effect"]) == (200, "breathe")


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ({"effect": "picture: None"}, "no picture"),
        ({"effect": "picture: Flag", "color": "red"}, "data.color"),
        ({"effect": "picture: Flag", "groups": ["red"]}, "'groups' is not known"),
        ({"effect": "sunrise", "colors": ["red"]}, "data.colors"),
        ({"color": "red", "reverse": True}, "data.reverse"),
        ({"effect": "playlist: List"}, "cannot hold a playlist"),
        ({"groups": [{"effect": "picture: Flag"}]}, "cannot hold a playlist"),
    ],
)
async def test_picture_data_refuses_what_a_picture_cannot_hold(line, data, cause):
    await line.call("pixel_chain.save_picture", name="Flag", data={"color": "red"})
    await save_playlist(line, ["fire"])
    with pytest.raises(ServiceValidationError, match=cause):
        await line.call("pixel_chain.save_picture", name="Copy", data=data)


@pytest.mark.parametrize("ended", [False, True])
async def test_an_effect_on_groups_ends_what_play_gave(add_chain, ended):
    chain = await add_chain()
    await play(chain, effect="fire", palette="halloween", speed=400, spacing=3)
    await chain.turn_on(chain.group(2), effect="fire")
    assert float(chain.state("number.stairs_speed")) == 400
    if ended:
        await chain.turn_on(rgb_color=RED)
    groups = [chain.group(number) for number in ((2,) if ended else (1, 2, 3, 4))]
    await chain.turn_on(groups, effect="tm1912_cycle", rgb_color=WHITE)
    assert chain.shown[1] == WHITE
    assert float(chain.state("number.stairs_speed")) == 100
    assert chain.state("select.stairs_palette") == "default"
