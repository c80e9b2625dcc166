"""Sentences in, states, chips and answers out."""

from homeassistant.config_entries import ConfigSubentry
from homeassistant.const import EVENT_CALL_SERVICE
from homeassistant.core import Context
from homeassistant.helpers import entity_registry as er
from pytest_homeassistant_custom_component.common import async_capture_events

from tests.support.chain import BLUE, DARK, GREEN, RED

SPEED, PALETTE = "number.stairs_speed", "select.stairs_palette"


async def test_starts_an_effect(assist, chain):
    assist.add_aliases(chain.light, "楼梯")
    for text, effect in {
        "set the stairs effect to rainbow": "rainbow",
        "Set stairs to Lava Lamp.": "lava_lamp",
        "Could you please change the effect on my stairs to colour wipe?": "color_wipe",
        "start the fire effect on the stairs lights, please": "fire",
        "play the rain effect on the stairs": "rain",
        "run wipe in reverse on stairs": "wipe_in_reverse",
        "stairs effect wipe in": "wipe_in",
        "switch the stairs LED strip to the TM 1912 cycle": "tm1912_cycle",
        "put 7-color fade on the stairs": "seven_color_fade",
        "把楼梯的效果设为彩虹": "rainbow",
        "请把楼梯灯带换成火焰效果。": "fire",
        "在楼梯上运行TM1913循环": "tm1913_cycle",
        "把 Stairs 的灯效改成极光": "aurora",
        "设置楼梯的效果为反向依次点亮": "wipe_in_reverse",
    }.items():
        await assist.say(text)
        assert chain.attributes()["effect"] == effect, text
    assert await assist.say("set stairs to comet") == "Comet is running on Stairs."
    assert await assist.say("把楼梯设为彗星", "zh-CN") == "楼梯正在运行彗星效果。"


async def test_stops_an_effect(assist, chain):
    assist.add_aliases(chain.light, "楼梯")
    await chain.turn_on(rgb_color=BLUE)
    for text in (
        "停止楼梯的效果",
        "把楼梯的灯效关掉",
        "turn off the effect on the stairs",
        "turn the stairs animation off",
        "set the stairs effect to none",
        "stop the stairs effect",
    ):
        await chain.turn_on(effect="rainbow")
        answer = await assist.say(text)
        assert (chain.state(), chain.attributes()["effect"]) == ("on", "off"), text
    assert (answer, chain.shown) == ("Stopped the effect on Stairs.", [BLUE] * 4)

    await chain.turn_off()
    answer = await assist.say("stop the stairs effect")
    assert answer == "No effect is running on Stairs."
    assert chain.shown == [DARK] * 4


async def test_shows_a_picture(assist, chain):
    landing = await chain.add_segment("Landing", 3, 4)
    assist.add_aliases(chain.light, "楼梯")
    assert "no picture called Flag" in await assist.say("show Flag on the stairs")
    await chain.paint([RED, GREEN, BLUE, RED])
    for name in ("Flag", "Fire", "国旗", "A|B (new)"):
        await chain.call("pixel_chain.save_picture", name=name)
    for text in (
        "show flag on the stairs",
        "show fire on the stairs",
        "display the A|B (new) picture on stairs",
        "set the stairs picture to a b new",
        "在楼梯上显示国旗",
        "把国旗显示在楼梯上",
    ):
        await chain.turn_off()
        await assist.say(text)
        assert chain.shown == [RED, GREEN, BLUE, RED], text
    assert await assist.say("show Flag on the stairs") == "Showing Flag on Stairs."

    answer = await assist.say("show Flag on the landing")
    assert answer == "Landing has no picture called Flag."
    await assist.say("show fire on the landing")
    assert chain.attributes(landing)["effect"] == "fire"
    await assist.say("show the fire effect on the stairs")
    assert chain.attributes()["effect"] == "fire"

    await chain.call("pixel_chain.delete_picture", name="Flag")
    assert "no picture called Flag" in await assist.say("show Flag on the stairs")


async def test_sets_a_white(assist, chain):
    assist.add_aliases(chain.light, "楼梯")
    assert (
        await assist.say("set stairs to warm white") == "Stairs is set to warm white."
    )
    assert chain.attributes()["color_temp_kelvin"] == 2700
    for text, kelvin in {
        "make the stairs cool white": 4000,
        "set the colour of the stairs to daylight": 6500,
        "stairs to candlelight": 2000,
        "把楼梯调成冷白光": 4000,
        "把楼梯设为暖白色": 2700,
    }.items():
        await assist.say(text)
        assert chain.attributes()["color_temp_kelvin"] == kelvin, text


async def test_changes_the_speed(assist, chain):
    assist.add_aliases(chain.light, "楼梯")
    answer = await assist.say("make the stairs faster")
    assert answer == "The speed of Stairs is 150%, but no effect is running."
    assert chain.state() == "off"
    await chain.turn_on(effect="comet")
    for text, percent in {
        "speed up the stairs": 200,
        "speed the stairs effect up": 300,
        "make the stairs go a bit slower": 200,
        "slow down the effect on the stairs": 150,
        "让楼梯快一点": 200,
        "减慢楼梯的速度": 150,
        "set the stairs speed to 42%": 42,
        "slow the stairs down": 35,
        "set the speed of the stairs to two hundred and fifty percent": 250,
        "set the stairs to normal speed": 100,
        "把楼梯的速度设为百分之两百": 200,
        "把楼梯的速度调到 75%": 75,
        "楼梯恢复正常速度": 100,
    }.items():
        await assist.say(text)
        assert float(chain.state(SPEED)) == percent, text

    for text, answer in {
        "set the stairs speed to 10": "The speed of Stairs is 10%.",
        "make the stairs slower": "Stairs is already at its slowest.",
        "set the stairs speed to 1000": "The speed of Stairs is 1000%.",
        "make the stairs faster": "Stairs is already at its fastest.",
        "set the stairs speed to 1001": "The speed goes from 10% to 1000%.",
        "set the stairs speed to 9": "The speed goes from 10% to 1000%.",
    }.items():
        assert await assist.say(text) == answer
    assert float(chain.state(SPEED)) == 1000


async def test_changes_the_palette(assist, chain):
    assist.add_aliases(chain.light, "楼梯")
    for text, palette in {
        "set the stairs palette to ocean": "ocean",
        "use the warm white palette on the stairs": "warm_white",
        "change the colour palette of the stairs to default": "default",
        "把楼梯的配色换成圣诞": "christmas",
    }.items():
        await assist.say(text)
        assert chain.state(PALETTE) == palette, text


async def test_paints_groups_whose_own_lights_are_hidden(assist, add_chain):
    chain = await add_chain(length=120)
    assist.add_aliases(chain.light, "楼梯")
    for text, (groups, color) in {
        "set stairs group 3 to red": ([3], RED),
        "make group twenty-one of the stairs blue": ([21], BLUE),
        "set stairs pixel number one hundred and seventeen to red": ([117], RED),
        "paint the stairs groups 2 through 4 blue": ([2, 3, 4], BLUE),
        "set stairs groups 120 to 119 to red": ([119, 120], RED),
        "set stairs group sixty six to warm white": ([66], (255, 167, 87)),
        "把楼梯第3组设为红色": ([3], RED),
        "把楼梯的第 12 组改成蓝色": ([12], BLUE),
        "把楼梯第十九到第二十一组涂成红色": ([19, 20, 21], RED),
        "把楼梯第一百零五组设为蓝色": ([105], BLUE),
    }.items():
        await chain.turn_off()
        await assist.say(text)
        lit = {n: shown for n, shown in enumerate(chain.shown, 1) if shown != DARK}
        assert lit == dict.fromkeys(groups, color), text


async def test_counts_a_segments_groups_from_its_own_start(assist, chain):
    await chain.add_segment("Landing", 2, 4, reverse=True)
    for number in (0, 4, 99999):
        answer = await assist.say(f"set landing group {number} to red")
        assert answer == "Landing has groups 1 to 3."
    answer = await assist.say("set landing groups 2 to 4 to red")
    assert answer == "Landing has groups 1 to 3."
    assert chain.shown == [DARK] * 4

    answer = await assist.say("set landing group 1 to red")
    assert answer == "Group 1 of Landing is red."
    assert chain.shown == [DARK, DARK, DARK, RED]


async def test_does_not_paint_a_group_that_was_singled_out(assist, chain):
    await chain.add_segment("Landing", 2, 4, reverse=True)
    assist.expose(chain.group(4), False)
    for text, answer in {
        "set stairs group 4 to red": "Group 4 of Stairs is not exposed.",
        "set stairs groups 1 to 4 to red": "Group 4 of Stairs is not exposed.",
        "set landing group 1 to red": "Group 1 of Landing is not exposed.",
        "set landing group 2 to red": "Group 2 of Landing is red.",
    }.items():
        assert await assist.say(text) == answer
    assert chain.shown == [DARK, DARK, RED, DARK]

    for group in chain.groups:
        assist.expose(group, False)
    await assist.say("set stairs group 4 to blue")
    assert chain.shown == [DARK, DARK, RED, BLUE]


async def test_dimmers_take_no_color(assist, add_chain):
    chain = await add_chain(layout="ganged")
    for text in ("set stairs to warm white", "set stairs group 2 to red"):
        assert await assist.say(text) == "Stairs has only one color."
    assert chain.state() == "off"


async def test_says_when_a_setting_is_disabled(hass, assist, chain):
    for entity_id in (SPEED, PALETTE):
        assist.change(entity_id, disabled_by=er.RegistryEntryDisabler.USER)
    for text in ("stairs faster", "stairs speed 50", "stairs palette to ice"):
        assert await assist.say(text) == "That setting of Stairs is disabled."


async def test_says_when_the_bridge_or_the_chain_is_away(hass, assist, add_chain, pty):
    with assist.clock.running():
        chain = await add_chain(bridge="awa", port=pty.path)
    pty.unplug()
    await chain.clock.until(lambda: chain.state() == "unavailable")
    for text in ("set stairs to fire", "set stairs group 9 to red", "stairs faster"):
        assert await assist.say(text) == "Stairs is unavailable."

    with assist.clock.running():
        assert await hass.config_entries.async_unload(chain.entry.entry_id)
    assert await assist.say("set stairs to fire") == "Stairs is unavailable."


async def test_acts_in_the_speakers_name(
    hass, assist, chain, hass_admin_user, hass_read_only_user
):
    guest = Context(user_id=hass_read_only_user.id)
    for text in ("set stairs to fire", "set stairs group 1 to red", "stairs faster"):
        answer = await assist.say(text, context=guest)
        assert answer == "You are not allowed to control Stairs."
    assert (chain.state(), float(chain.state(SPEED))) == ("off", 100)

    calls = async_capture_events(hass, EVENT_CALL_SERVICE)
    owner = Context(user_id=hass_admin_user.id)
    await assist.say("set stairs to fire", context=owner)
    assert [call.context.as_dict() for call in calls] == [owner.as_dict()]
    assert hass.states.get(chain.light).context.user_id == hass_admin_user.id


async def test_changes_the_size(assist, chain):
    assist.add_aliases(chain.light, "楼梯")
    await chain.turn_on(effect="comet")
    for text, percent in {
        "make the comet on the stairs bigger": 150,
        "set the stairs to 20% size": 20,
        "set the stairs size to 5": 20,
        "把楼梯的效果大小调到300%": 300,
    }.items():
        await assist.say(text)
        assert float(chain.state("number.stairs_size")) == percent, text
    assert (chain.attributes()["brightness"], float(chain.state(SPEED))) == (255, 100)


async def test_dims_by_steps_and_never_to_off(assist, chain):
    await chain.turn_on(brightness=255)
    levels = []
    for _ in range(8):
        await assist.say("dim the stairs")
        levels.append(round(chain.attributes()["brightness"] / 2.55))
    assert levels == [80, 60, 40, 20, 10, 5, 3, 2]
    await assist.say("dim the stairs by 50%")
    assert await assist.say("dim the stairs") == "That is already at its dimmest."
    assert chain.state() == "on"


async def test_dimming_groups_leaves_the_dark_ones_dark(assist, chain):
    await chain.paint([RED, DARK, BLUE, RED])
    await assist.say("dim stairs steps 1 to 3")
    assert chain.shown == [(204, 0, 0), DARK, (0, 0, 204), RED]


async def test_each_light_has_its_own_names(assist, chain):
    landing = await chain.add_segment("Landing", 3, 4)
    for light, name, color in (
        (chain.light, "Party!", RED),
        (landing, "Party", BLUE),
        (chain.light, "2024", GREEN),
        (chain.light, "Peru", BLUE),
    ):
        await chain.turn_on(rgb_color=color)
        await chain.call("pixel_chain.save_picture", light, name=name)
    for text, shown in {
        "show party on the stairs": [RED] * 4,
        "show Party! on the landing": [DARK, DARK, BLUE, BLUE],
        "show 2024 on the stairs": [GREEN] * 4,
        "set the stairs to Peru": [BLUE] * 4,
    }.items():
        await chain.turn_off()
        await assist.say(text)
        assert chain.shown == shown, text


async def test_knows_saved_palettes_and_playlists(assist, add_chain):
    chain, shelf = await add_chain(), await add_chain("Shelf")
    assist.add_aliases(chain.light, "楼梯")
    await chain.call("pixel_chain.save_palette", name="Team", colors="red, blue")
    await chain.call("pixel_chain.save_playlist", name="Evening", entries=["fire"])
    for text in ("set the stairs to team", "把楼梯的配色换成Team"):
        await chain.call("select.select_option", PALETTE, option="default")
        await assist.say(text)
        assert chain.state(PALETTE) == "Team", text
    for text in ("turn on evening on the stairs", "在楼梯上播放Evening播放列表"):
        await chain.turn_on(rgb_color=BLUE, effect="off")
        await assist.say(text)
        assert chain.attributes()["effect"] == "playlist: Evening", text
    for text, answer in {
        "what is playing on the stairs": "Playing Evening on Stairs.",
        "stop the evening playlist on the stairs": "Stopped the effect on Stairs.",
        "play the evening playlist on the shelf": (
            "Shelf has no playlist called evening."
        ),
    }.items():
        assert await assist.say(text) == answer
    assert (chain.attributes()["effect"], shelf.state()) == ("off", "off")

    await chain.call("pixel_chain.delete_palette", name="Team")
    answer = await assist.say("set the stairs palette to team")
    assert answer == "Stairs has no palette called team."


async def test_says_when_an_effect_takes_no_palette(assist, chain):
    await chain.turn_on(effect="tm1912_cycle")
    assert "has fixed colors" in await assist.say("set the stairs palette to ice")


async def test_a_sentence_after_a_stream_sees_true_states(hass, assist, add_chain):
    chain = await add_chain(length=300)
    assist.add_aliases(chain.group(300), "Top lamp")
    assist.expose(chain.group(300), True)
    for step in range(41):
        await chain.paint([DARK if step == 40 else (step + 1, 0, 0)], last=300)
    assert chain.state(chain.group(300)) == "on"
    assert await assist.say("is the top lamp off") == "Yes"


async def add_ranges(chain, name, **data):
    segment = ConfigSubentry(
        data={"first": 1, "last": 1, "reverse": False, **data},
        subentry_type="segment",
        title=name,
        unique_id=None,
    )
    chain.hass.config_entries.async_add_subentry(chain.entry, segment)
    await chain.hass.async_block_till_done()


def lit(chain):
    return [number for number, shown in enumerate(chain.shown, 1) if shown != DARK]


async def test_counts_along_ranges_and_in_a_stairs_steps(assist, add_chain):
    chain = await add_chain("Hall", length=12)
    await add_ranges(chain, "Stairs", ranges="1-3, 7-5, 9-11", spread="rows")
    await add_ranges(chain, "Shelf", ranges="12, 8, 4")
    for text, (groups, answer) in {
        "turn on LED 4 of the stairs": ([7], "Group 4 of Stairs is on."),
        "turn on the second step of the stairs": ([5, 6, 7], "Step 2 of Stairs is on."),
        "make the last step of the hall red": ([9, 10, 11], "Step 3 of Hall is red."),
        "打开Stairs第一级台阶": ([1, 2, 3], "Stairs的第1级台阶已打开。"),
        "turn on step 4 of the stairs": ([], "Stairs has steps 1 to 3."),
        "turn on shelf groups 1 to 2": ([8, 12], "Groups 1 to 2 of Shelf are on."),
    }.items():
        await chain.turn_off()
        assert await assist.say(text) == answer
        assert lit(chain) == groups, text


async def test_claims_nothing_of_unused_groups(assist, add_chain):
    chain = await add_chain(options={"unused": "2"})
    assert "unused" in await assist.say("turn on group 2 of the stairs")
    answer = await assist.say("set stairs groups 1 to 3 to red")
    assert (answer, lit(chain)) == ("Groups 1, 3 of Stairs are red.", [1, 3])


async def test_groups_need_no_lights(hass, assist, add_chain):
    chain = await add_chain(length=300, options={"group_lights": False})
    assert hass.states.get(chain.group(1)) is None
    await assist.say("make the last two LEDs of the stairs red")
    await assist.say("turn off stairs LED two hundred and ninety-nine")
    assert lit(chain) == [300]
