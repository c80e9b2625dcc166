"""Numbers, positions, times, texts and saved names are done as said, or refused."""

from pathlib import Path

from homeassistant.helpers.intent import IntentResponseType
import pytest
import yaml

from tests.live.conftest import add_live, loopback  # noqa: F401 - fixtures
from tests.support.chain import BLUE, DARK, RED
from tests.support.live import ddp, pixels, send

from .test_llm import call

REFUSED = yaml.safe_load(Path(__file__).with_name("refused.yaml").read_text())


async def test_no_part_is_taken_for_the_whole_and_no_time_for_now(assist, add_chain):
    chain = await add_chain(length=12, options={"group_lights": False})
    assist.add_aliases(chain.light, "楼梯")
    # An area of the same name must not bring loose matching back.
    assist.move(chain.light, "Stairs")
    faults = []
    for text in (text for texts in REFUSED.values() for text in texts):
        await chain.turn_on(color_name="white", brightness=128, effect="off")
        before = chain.shown, chain.attributes()
        response = await assist.respond(text, "en" if text.isascii() else "zh-CN")
        refused = response.response_type is IntentResponseType.ERROR
        if (chain.shown, chain.attributes()) != before or not refused:
            faults.append(f"{text}: {response.speech['plain']['speech']}")
    assert not faults, "\n".join(faults)


async def test_a_delay_is_left_to_assists_timers(assist, chain):
    await chain.turn_on()
    assert "will be executed" in await assist.say("turn off the stairs in ten minutes")
    assert chain.state() == "on"


@pytest.fixture
async def sign(assist, add_chain):
    options = {"columns": 16, "group_lights": False}
    sign = await add_chain("Sign", length=128, options=options)
    assist.add_aliases(sign.light, "招牌")
    return sign


async def test_writes_the_words_as_said(assist, sign, add_chain):
    await add_chain()
    assist.add_other("Kitchen fan", "fan", area="Kitchen")
    for sentence, text in {
        "write hello on the sign": "hello",
        "put welcome on the sign": "welcome",
        "Please write Happy Birthday, Ann! on the sign.": "Happy Birthday, Ann!",
        "could you put Back in 5 minutes on the sign please": "Back in 5 minutes",
        "write turn off the lights on the sign": "turn off the lights",
        "write fire on the sign": "fire",
        "write come on in on the sign": "come on in",
        "put on air on the sign": "on air",
        "put do not disturb on the sign": "do not disturb",
        "put thank you on the sign": "thank you",
        "put 42 on the sign": "42",
        "write 7:30 on the sign": "7:30",
        "write sign here on the sign": "sign here",
        "write stairs closed on the sign": "stairs closed",
        "write kitchen fan broken on the sign": "kitchen fan broken",
        'put "red" on the sign': "red",
        "show “Open” on the sign": "Open",
        "show the text rainbow on the sign": "rainbow",
        "display go team on the sign": "go team",
        "scroll the message dinner is ready across the sign": "dinner is ready",
        "write on the sign: it's 21°C": "it's 21°C",
        "make the sign say Good night.": "Good night",
        "set the sign text to top floor": "top floor",
        "在招牌上写hello": "hello",
        "请在招牌上写上 Open 24h。": "Open 24h",
        "把Welcome写在招牌上": "Welcome",
        "在招牌上显示2027": "2027",
        "让招牌显示文字：fire": "fire",
    }.items():
        await sign.turn_off()
        answer = await assist.say(sentence)
        assert sign.attributes().get("text") == text, (sentence, answer)
        assert text in answer

    await assist.say("write Hi on the sign in red")
    assert set(sign.shown) == {RED, DARK}
    assert '"Hi"' in await assist.say("what does the sign say")


async def test_writes_nothing_that_means_something_else(assist, sign):
    for sentence, effect in {
        "put fire on the sign": "fire",
        "put red on the sign": "off",
        "put on the sign": "off",
        "put the raimbow on the sign": None,
        "put the France picture on the sign": None,
        "don't write hello on the sign": None,
        "write hello on the sign at 7": None,
        "write hello on the top of the sign": None,
        "does the sign say hello": None,
        "scroll faster on the sign": None,
        "scroll the text slower on the sign": None,
        "put milk on the sign list": None,
    }.items():
        await sign.turn_on(effect="off")
        await sign.turn_off()
        await assist.say(sentence)
        assert sign.attributes()["effect"] == effect, sentence
    assert not await assist.caught(
        "put milk on the shopping list",
        "put milk on the sign list",
        "put sign on the shopping list",
        "write hello on the kitchen light",
    )
    assist.add_other("Sign", "todo")
    assert not await assist.kept("put milk on the sign")


async def test_a_saved_name_shadows_no_command(assist, add_chain):
    chain = await add_chain("Row")
    assist.add_aliases(chain.light, "楼梯")
    await chain.turn_on(rgb_color=BLUE)
    names = ("Turn off", "Off", "Dim", "Step 2", "Make red", "Top", "关闭", "调暗")
    for name in names:
        await chain.call("pixel_chain.save_picture", name=name)
    await chain.call("pixel_chain.save_playlist", name="Switch off", entries=["fire"])
    for text, shown in {
        "turn off the row": [DARK] * 4,
        "turn the row off": [DARK] * 4,
        "switch off the row": [DARK] * 4,
        "关闭楼梯": [DARK] * 4,
        "dim the row": [(204, 0, 0)] * 4,
        "调暗楼梯": [(204, 0, 0)] * 4,
        "turn off step 2 of the row": [RED, DARK, RED, RED],
        "make red the row": [RED] * 4,
        "turn off the top of the row": [RED] * 4,
        "turn on the top of the row": [RED] * 4,
        "set the row picture to Dim": [BLUE] * 4,
        "在楼梯上显示关闭": [BLUE] * 4,
        **{f"show {name} on the row": [BLUE] * 4 for name in names},
    }.items():
        await chain.turn_on(rgb_color=RED, brightness=255)
        await assist.say(text)
        assert chain.shown == shown, text


async def test_says_that_a_stream_covers_the_light(assist, add_live):  # noqa: F811
    chain = await add_live("Shelf")
    assist.add_aliases(chain.light, "楼梯")
    for text, warning in {
        "make the shelf red": "stream covers Shelf",
        "set the shelf to 40%": "stream covers Shelf",
        "run fire on the shelf": "stream covers Shelf",
        "turn off group 2 of the shelf": "stream covers Shelf",
        "把楼梯设为红色": "数据流",
        "把楼梯的亮度调到40%": "数据流",
    }.items():
        await send(chain, ddp(pixels(*[BLUE] * 4)))
        assert warning in await assist.say(text), text
        assert chain.shown == [BLUE] * 4
    result = await call(chain, "paint", name="Shelf", colors=["red"])
    assert "stream covers" in result["note"]

    await chain.clock.advance(3)
    assert await assist.say("make the shelf red") == "Shelf is set to red."


async def test_says_any_field_of_a_look(assist, add_chain):
    chain = await add_chain(length=6)
    assist.add_aliases(chain.light, "楼梯")

    def lit():
        return "".join(".#"[any(color)] for color in chain.shown)

    assert "Say which effect" in await assist.say("mirror the stairs")
    for text, pattern in {
        "run blend on the stairs with a spacing of 1": "#.#.#.",
        "reverse the stairs effect": ".#.#.#",
        "set the stairs width to 2": ".##.##",
        "turn off reverse on the stairs": "##.##.",
        "run blend on the stairs": "######",
        "run blend mirrored on the stairs with spacing 2": "#....#",
        "把楼梯的镜像关掉": "#..#..",
    }.items():
        answer = await assist.say(text)
        assert lit() == pattern, (text, answer)

    fields = {"effect": "blend", "width": 2, "spacing": 1, "reverse": True}
    assert await call(chain, "set_effect", name="Stairs", **fields) == {"success": True}
    assert lit() == ".##.##"
