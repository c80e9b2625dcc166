"""`play`, and palettes of the user's own."""

from homeassistant.exceptions import ServiceValidationError
import pytest

from tests.support.chain import BLUE, DARK, GREEN, RED
from tests.support.home import answer

DIALS = "number.stairs_speed", "number.stairs_size", "select.stairs_palette"


async def play(chain, effect, target=None, **fields):
    await chain.call("pixel_chain.play", target, effect=effect, **fields)


async def save(chain, name, colors, target=None):
    await chain.call("pixel_chain.save_palette", target, name=name, colors=colors)


async def channels_lit(chain):
    """Return which of R, G and B the chain uses over some seconds."""
    lit = set()
    for _ in range(12):
        await chain.clock.jump(0.37)
        lit |= {"RGB"[n] for group in chain.shown for n in range(3) if group[n]}
    return "".join(sorted(lit))


async def test_play_sets_all_at_once_and_resets_what_is_left_out(chain):
    await chain.turn_on(rgb_color=RED, brightness=99)
    await play(chain, "Comet", palette="Ocean", speed="300", size=50)
    assert [chain.state(dial) for dial in DIALS] == ["300.0", "50.0", "ocean"]
    await play(chain, "breathe", colors="lime")
    assert [chain.state(dial) for dial in DIALS] == ["100.0", "100.0", "default"]
    assert await channels_lit(chain) == "G"
    attributes = chain.attributes()
    assert (attributes["effect"], attributes["brightness"]) == ("breathe", 99)


async def test_a_tint_comes_with_the_first_frame(chain):
    await play(chain, "chase", color="lime", background="#000040")
    assert [group for group in chain.shown if group[0]] == []
    assert await channels_lit(chain) == "BG"
    with pytest.raises(ServiceValidationError, match="black would hide"):
        await play(chain, "chase", color="black")
    assert chain.attributes()["rgb_color"] == GREEN


async def test_colours_last_until_another_effect_starts(chain):
    await play(chain, "comet", colors=["blue"], background="#100000")
    await chain.turn_off()
    await chain.reload()
    await chain.turn_on()
    assert await channels_lit(chain) == "BR"
    attributes = chain.attributes()
    assert (attributes["colors"], attributes["background"]) == (["#0000ff"], "#100000")
    await chain.call("pixel_chain.save_picture", name="Blue")
    await chain.turn_on(effect="breathe")
    assert await channels_lit(chain) == "BGR"
    assert not {"colors", "background"} & chain.attributes().keys()
    await chain.turn_on(effect="picture: Blue")
    assert await channels_lit(chain) == "BR"


async def test_the_size_changes_an_effect(add_chain):
    chain, lit = await add_chain(length=60), []
    await play(chain, "comet")
    await chain.call("number.set_value", DIALS[0], value=10)
    await chain.clock.jump(15)
    for size in 50, 200:
        await chain.call("number.set_value", DIALS[1], value=size)
        lit.append(sum(map(any, chain.shown)))
    assert 0 < 2 * lit[0] < lit[1]


@pytest.mark.parametrize(
    "fields",
    [
        {"effect": None},
        {"effect": "off"},
        {"colors": []},
        {"colors": ["red"] * 257},
        {"colors": "red", "palette": "ocean"},
        {"colors": "red", "effect": "sunrise"},
        {"palette": "oceans"},
        {"background": "reddish"},
        {"speed": 5},
        {"size": float("nan")},
        {"brightness": 0},
    ],
    ids=str,
)
async def test_bad_input_is_refused_by_name(chain, fields):
    with pytest.raises(ServiceValidationError, match=f"^{next(iter(fields))}"):
        await chain.call("pixel_chain.play", **{"effect": "comet"} | fields)
    assert chain.state() == "off"


async def test_painted_animates_the_groups_own_colours(chain):
    await chain.paint([RED, DARK, GREEN, BLUE])
    await play(chain, "breathe", palette="painted")
    assert chain.attributes()["effect"] == "breathe"
    levels = set()
    for _ in range(8):
        await chain.clock.jump(0.4)
        level = chain.shown[0][0]
        assert chain.shown == [(level, 0, 0), DARK, (0, level, 0), (0, 0, level)]
        levels.add(level)
    assert len(levels) > 3
    await chain.turn_on(effect="off")
    assert chain.shown == [RED, DARK, GREEN, BLUE]


async def test_a_palette_is_offered_to_the_whole_chain_and_can_be_edited(chain):
    top = await chain.add_segment("Top", 3, 4)
    await save(chain, "Team 队", "https://coolors.co/ff0000-800000", top)
    await chain.reload()
    assert chain.attributes("select.top_palette")["options"][-1] == "Team 队"
    assert await answer(chain, "get_palette", name="team 队") == {
        "name": "Team 队",
        "colors": ["#ff0000", "#800000"],
    }
    await chain.turn_on(effect="gradient")
    await chain.call("select.select_option", DIALS[2], option="Team 队")
    assert await channels_lit(chain) == "R"
    await save(chain, "TEAM 队", ["blue", "navy"])
    assert (await channels_lit(chain), chain.state(DIALS[2])) == ("B", "TEAM 队")


async def test_a_deleted_palette_spoils_nothing(chain):
    await save(chain, "Mine", ["lime", "green"])
    await play(chain, "gradient", palette="mine")
    await chain.call("pixel_chain.save_picture", name="Lawn")
    await chain.call("pixel_chain.delete_palette", name="Mine")
    assert "Mine" not in chain.attributes(DIALS[2])["options"]
    assert (await channels_lit(chain), chain.state(DIALS[2])) == ("G", "default")
    await chain.turn_on(effect="rainbow")
    assert await channels_lit(chain) == "BGR"
    await chain.reload()
    await chain.turn_on(effect="picture: Lawn")
    assert (await channels_lit(chain), chain.state(DIALS[2])) == ("G", "default")


@pytest.mark.parametrize("name", ["ocean", "Warm White", "painted", "unavailable", ""])
async def test_a_palette_cannot_take_a_built_in_name(chain, name):
    with pytest.raises(ServiceValidationError, match=r"^name"):
        await save(chain, name, "red")


@pytest.mark.parametrize(
    "action", ["delete_palette", "delete_playlist", "delete_picture"]
)
async def test_what_is_not_there_cannot_be_deleted(chain, action):
    with pytest.raises(ServiceValidationError, match="named 'ocean'"):
        await chain.call(f"pixel_chain.{action}", name="ocean")


@pytest.mark.parametrize("action", ["play", "notify"])
@pytest.mark.parametrize("length", [8, 60])
async def test_every_effect_that_starts_at_speed_0_shows_light(
    add_chain, action, length
):
    chain = await add_chain(length=length, options={"group_lights": False})
    dark = []
    for effect in set(chain.attributes()["effect_list"]) - {"off"}:
        await chain.call(f"pixel_chain.{action}", effect=effect, speed=0)
        held = chain.shown
        await chain.clock.jump(1.7)
        assert chain.shown == held, effect
        if max(map(max, held)) < 16:
            dark.append(effect)
    assert dark == []


async def test_play_without_an_effect_asks_for_one(chain):
    with pytest.raises(ServiceValidationError, match="effect is missing"):
        await chain.call("pixel_chain.play", color="red")
