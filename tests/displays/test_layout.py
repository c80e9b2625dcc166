"""A text's icon, alignment, passes and background, and wrapping."""

from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.service import async_get_all_descriptions
from homeassistant.setup import async_setup_component
import pytest

from custom_components.pixel_chain.engine.effects.displays.icons import ICONS
from custom_components.pixel_chain.storage import images
from tests.support.chain import BLUE, DARK, GREEN, RED

from .conftest import drawing, get_picture, ink, seen
from .font_files import bdf

SHOW = "pixel_chain.show_text"
HI = ["#.#.###", "#.#..#.", "###..#.", "#.#..#.", "#.#.###"]
LONG = "The washing is done"


@pytest.fixture
async def panel(add_panel):
    return await add_panel(32, 8)


@pytest.fixture
def blinker(www):
    """Return the path of a square that is red, then green, for half a second each."""
    red, green = (drawing(*[each * 8] * 8) for each in "rg")
    red.save(www / "a.gif", save_all=True, append_images=[green], duration=500, loop=0)
    return "www/a.gif"


def part(panel, left, top, width, height):
    shown, columns = panel.shown, panel.entry.options["columns"]
    return [list(shown[y * columns + left :][:width]) for y in range(top, top + height)]


def colors(rows):
    return {color for row in rows for color in row} - {DARK}


def lit(rows):
    return [[color != DARK for color in row] for row in rows]


def shape_of(name, factor=1):
    return ICONS[name].any(axis=2).repeat(factor, 0).repeat(factor, 1).tolist()


def notified(panel):
    player = panel.entry.runtime_data.player
    return bool(list(player.notifications(panel.hass.loop.time())))


@pytest.mark.parametrize(
    "icon", ["sunny", "Sunny", "☀️", {"active_choice": "name", "name": "sunny"}]
)
async def test_an_icon_stands_in_its_colours_beside_words_that_scroll(panel, icon):
    await panel.call(SHOW, text=LONG, icon=icon, color="blue")
    sun, words = part(panel, 0, 0, 9, 8), set()
    assert lit(part(panel, 0, 0, 8, 8)) == shape_of("sunny")
    assert all(red > blue for red, _, blue in colors(sun))
    for _ in range(12):
        await panel.clock.advance(0.4)
        assert part(panel, 0, 0, 9, 8) == sun
        assert colors(part(panel, 9, 0, 23, 8)) == {BLUE}
        words.add(tuple(seen(panel)))
    assert len(words) == 12


@pytest.mark.parametrize(
    ("width", "height", "left", "top", "factor"),
    [(16, 16, 4, 0, 1), (32, 32, 8, 0, 2), (32, 16, 0, 4, 1), (64, 16, 0, 0, 2)],
)
async def test_the_icon_s_place(add_panel, width, height, left, top, factor):
    panel = await add_panel(width, height)
    await panel.call(SHOW, text="Hi", icon="sunny", color="blue")
    icon = part(panel, left, top, 8 * factor, 8 * factor)
    assert lit(icon) == shape_of("sunny", factor)
    assert BLUE in panel.shown and BLUE not in colors(icon)
    assert not panel.entry.runtime_data.player.moving


async def test_on_a_small_panel_the_icon_leads_the_words(add_panel):
    panel = await add_panel(8, 8)
    await panel.call(SHOW, text="HI", icon="sunny", color="blue")
    frames = []
    for _ in range(80):
        frames.append(part(panel, 0, 0, 8, 8))
        await panel.clock.advance(0.02)
    assert shape_of("sunny") in map(lit, frames)
    assert {BLUE} in map(colors, frames)


async def test_emoji_keep_their_colours_and_dim(add_panel):
    panel = await add_panel(8, 8)
    await panel.call(SHOW, text="☀️", color="blue")
    bright = panel.shown
    assert lit(part(panel, 0, 0, 8, 8)) == shape_of("sunny")
    assert all(red > blue for red, _, blue in colors([bright]))
    await panel.turn_on(brightness=128)
    assert 0 < max(map(max, panel.shown)) < max(map(max, bright)) * 0.6


@pytest.mark.parametrize(
    ("fields", "letters", "ground"),
    [
        ({"color": "lime", "background": "blue"}, GREEN, BLUE),
        ({"color": "black", "background": "blue"}, DARK, BLUE),
        ({"background": {"active_choice": "color", "color": [0, 0, 255]}}, None, BLUE),
    ],
)
async def test_no_background_bleeds_into_an_icon(panel, fields, letters, ground):
    await panel.call(SHOW, text="Hi", icon="sunny")
    plain = panel.shown
    await panel.call(SHOW, text="Hi", icon="sunny", **fields)
    for at, (before, now) in enumerate(zip(plain, panel.shown, strict=True)):
        own = before if at % 32 < 8 or letters is None else letters
        assert now == (ground if before == DARK else own)


async def test_an_animated_icon_is_stored_and_shared(add_panel, panel, blinker, www):
    await panel.call(SHOW, text="Hi", icon=blinker, color="blue", align="right")
    first = seen(panel)
    assert {row[:9] for row in first} == {"rrrrrrrr."}
    await panel.clock.advance(0.6)
    assert {row[:9] for row in seen(panel)} == {"gggggggg."}
    await panel.call("pixel_chain.save_picture", name="Sign")
    data = await get_picture(panel, "Sign")
    (www / "a.gif").unlink()
    await panel.call(SHOW, text="Other")
    await panel.reload()
    other = await add_panel(32, 8, "Other")
    await other.call("pixel_chain.save_picture", name="Copy", data=data)
    for each, name in ((panel, "Sign"), (other, "Copy")):
        await each.turn_on(effect=f"picture: {name}")
        assert seen(each) == first


async def test_a_picture_keeps_its_icon_when_other_images_are_pruned(
    panel, blinker, www, monkeypatch
):
    monkeypatch.setattr(images, "_MOST_SPARE", 0)
    await panel.call(SHOW, text="Hi", icon=blinker)
    await panel.call("pixel_chain.save_picture", name="Sign")
    drawing("b").save(www / "b.png")
    for _ in range(2):
        await panel.call("pixel_chain.show_image", path="www/b.png")
        await panel.reload()
    await panel.turn_on(effect="picture: Sign")
    assert colors(part(panel, 0, 0, 8, 8)) == {RED}


async def test_an_icon_from_the_media_browser(hass, panel, blinker, www):
    hass.config.media_dirs = {"local": str(www)}
    assert await async_setup_component(hass, "media_source", {})
    media = {"media_content_id": "media-source://media_source/local/a.gif"}
    await panel.call(SHOW, text="Hi", icon={"active_choice": "media", "media": media})
    assert colors(part(panel, 0, 0, 8, 8)) == {RED}


@pytest.mark.parametrize(("align", "left"), [("left", 0), ("center", 3), ("right", 6)])
async def test_align(add_panel, align, left):
    panel = await add_panel(13, 5)
    await panel.call(SHOW, text="Hi", align=align)
    assert seen(panel) == [("." * left + row).ljust(13, ".") for row in HI]


@pytest.mark.parametrize(("align", "left"), [("left", 0), ("center", 2), ("right", 4)])
async def test_words_wrap_where_that_lets_them_stand(add_panel, align, left):
    panel = await add_panel(9, 11)
    await panel.call(SHOW, text="Hi I", align=align)
    second = [("." * left + row[4:]).ljust(7, ".") for row in HI]
    assert ink(panel) == [*HI, ".......", *second]
    assert not panel.entry.runtime_data.player.moving


async def test_a_temperature_stands_beside_its_icon(panel):
    await panel.call(SHOW, text="-12.5 °C", icon="thermometer")
    assert not panel.entry.runtime_data.player.moving


async def test_no_word_is_broken(add_panel):
    panel = await add_panel(16, 32)
    await panel.call(SHOW, text="Hi washing")
    assert panel.entry.runtime_data.player.moving


@pytest.mark.parametrize(("repeat", "speed"), [(1, 100), (3, 100), (2, 200)])
async def test_repeat_lasts_for_whole_passes(add_panel, repeat, speed):
    panel = await add_panel(24, 5)
    # 31 columns start in the middle of 24, and 10 pass in a second.
    await panel.call(SHOW, text="HIHIHIHI", repeat=repeat, speed=speed)
    seconds = (12 + 31 + (repeat - 1) * (24 + 31)) / 10 / (speed / 100)
    await panel.clock.advance(seconds - 0.15 / (speed / 100))
    # Only the last letter's end is left, and no next pass has begun.
    assert seen(panel)[0] == "##".ljust(24, ".")
    await panel.clock.advance(0.2)
    assert not notified(panel) and set(panel.shown) == {DARK}


async def test_sent_again_with_repeat_it_begins_anew(panel):
    await panel.call(SHOW, text=LONG, repeat=1, id="a")
    first = seen(panel)
    await panel.clock.advance(2)
    await panel.call(SHOW, text=LONG, repeat=1, id="a")
    assert seen(panel) == first
    await panel.call(SHOW, repeat=1, duration=0, id="a")
    assert not notified(panel)


@pytest.mark.parametrize(
    ("action", "fields", "seconds"),
    [
        ("show_text", {"text": "Hello"}, 6),
        ("show_text", {"text": "Hello", "speed": 0}, 6),
        ("show_image", {"path": "www/a.gif"}, 2),
        ("show_image", {"path": "www/a.gif", "speed": 50}, 4),
    ],
)
async def test_the_time_of_two_repeats(panel, blinker, action, fields, seconds):
    await panel.call(f"pixel_chain.{action}", repeat=2, **fields)
    await panel.clock.advance(seconds - 0.1)
    assert notified(panel)
    await panel.clock.advance(0.2)
    assert not notified(panel)


async def test_words_stay_readable_over_an_effect(panel):
    await panel.call(SHOW, text="Hi", color="red")
    letters = [at for at, color in enumerate(panel.shown) if color == RED]
    await panel.call(SHOW, text="Hi", color="red", background="Rainbow")
    await panel.reload()
    frames = set()
    for _ in range(5):
        await panel.clock.advance(0.3)
        frames.add(tuple(shown := panel.shown))
        assert [at for at, color in enumerate(shown) if max(color) > 130] == letters
        assert {shown[at] for at in letters} == {RED}
        assert max(shown[letters[0] - 1]) < max(shown[0]) / 2
        # The light's red does not filter the effect.
        assert any(blue > red for red, _, blue in shown)
    assert len(frames) == 5


async def test_black_words_are_holes_in_an_effect(panel):
    await panel.call(SHOW, text="Hi")
    letters = [color != DARK for color in panel.shown]
    await panel.call(SHOW, text="Hi", color="black", background="rainbow")
    assert [color == DARK for color in panel.shown] == letters


async def test_a_transparent_notification_s_icon_is_opaque(panel):
    await panel.call(SHOW, text="Hi", icon="tree")
    alone = panel.shown
    await panel.turn_on(rgb_color=BLUE, effect="off")
    await panel.call(
        SHOW, text="Hi", icon="tree", color="white", repeat=1, transparent=True
    )
    assert list(panel.shown) == [BLUE if each == DARK else each for each in alone]


async def test_the_style_is_shared_as_data(panel):
    style = {"icon": "bell", "align": "left"}
    await panel.call(SHOW, text="A ✅", background="blend", **style)
    before = panel.shown
    await panel.call("pixel_chain.save_picture", name="Sign")
    data = await get_picture(panel, "Sign")
    assert data.items() >= {**style, "backdrop": "blend"}.items()
    await panel.call(SHOW, text="Other")
    await panel.call("pixel_chain.save_picture", name="Copy", data=data)
    await panel.turn_on(effect="picture: Copy")
    assert panel.shown == before


async def test_another_font_wraps_and_keeps_its_emoji(add_panel, www, blinker):
    (www / "a.bdf").write_text(bdf({"中": ["#####"] * 6}))
    panel = await add_panel(12, 26)
    fields = {"font": "www/a.bdf", "icon": blinker, "color": "blue", "speed": 0}
    await panel.call(SHOW, text="中中✅", **fields)
    before = panel.shown
    assert colors(part(panel, 0, 0, 12, 8)) == {RED}
    assert before.count(BLUE) == 2 * 5 * 6
    assert any(green > max(red, blue) for red, green, blue in before)
    await panel.call("pixel_chain.save_picture", name="Sign")
    data = await get_picture(panel, "Sign")
    await panel.call(SHOW, text="Other")
    await panel.call("pixel_chain.save_picture", name="Copy", data=data)
    await panel.reload()
    await panel.turn_on(effect="picture: Copy")
    assert panel.shown == before


@pytest.mark.parametrize(("text", "height"), [("一一☀", 6), ("一\n☀", 5)])
async def test_an_emoji_beside_flat_letters_keeps_its_rows(
    add_panel, www, text, height
):
    (www / "a.bdf").write_text(bdf({"一": ["." * 8] * 11 + ["#" * 8]}))
    panel = await add_panel(9, height)
    await panel.call(SHOW, text=text, font="www/a.bdf", color="blue", speed=0)
    before = panel.shown
    assert BLUE in before
    await panel.reload()
    assert panel.shown == before


@pytest.mark.parametrize(
    "bad",
    [
        {"icon": "nothing"},
        {"icon": {"image": "a"}},
        {"align": 1},
        {"backdrop": "text"},
        *(
            {"lettering": {"width": 8, "height": 8, "bits": "eJxjYIAAAAAIAAE=", **each}}
            for each in (
                {"emoji": 1},
                {"emoji": [["nothing", 0, 0, 8, 1]]},
                {"emoji": [["bell", 0, 0, 8, 10**6]]},
                {"emoji": [["bell", 0, 0, 8, 1]] * 100},
            )
        ),
    ],
)
async def test_a_bad_style_in_data_is_refused(panel, bad):
    data = {"effect": "text", "text": "Hi", **bad}
    with pytest.raises(ServiceValidationError, match=f"data.{next(iter(bad))}"):
        await panel.call("pixel_chain.save_picture", name="Sign", data=data)


async def test_a_value_s_passes_count_its_words(hass, add_panel):
    panel = await add_panel(24, 5)
    hass.states.async_set("sensor.word", "HIHIHIHI")
    fields = {"source": "sensor.word", "icon": "none", "repeat": 1}
    await panel.call("pixel_chain.show_value", **fields)
    await panel.clock.advance(4.15)
    assert seen(panel)[0] == "##".ljust(24, ".")
    await panel.clock.advance(0.2)
    assert not notified(panel)


@pytest.mark.parametrize("icon", ["none", "🦩"])
async def test_no_icon_takes_no_room(panel, icon):
    await panel.call(SHOW, text="Hi")
    before = panel.shown
    await panel.call(SHOW, text="Hi", icon=icon)
    assert panel.shown == before


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"icon": "mdi:bell"}, "is no icon.*bell"),
        ({"icon": 5}, "is no icon"),
        ({"icon": "www/lost.png"}, "icon: the file"),
        ({"icon": {"x": 1}}, "gives no image"),
        ({"align": "top"}, "left, center, right"),
        ({"background": "rainbo"}, "neither a color nor an effect"),
        ({"background": "text"}, "neither a color nor an effect"),
        ({"repeat": 0}, "repeat"),
        ({"repeat": 1.5}, "repeat"),
        ({"repeat": 2, "duration": 5}, "either a duration or"),
    ],
)
async def test_bad_fields_change_nothing(panel, fields, message):
    with pytest.raises(ServiceValidationError, match=message):
        await panel.call(SHOW, text="Hi", **fields)
    assert set(panel.shown) == {DARK}


@pytest.mark.parametrize("action", ["show_text", "show_value", "show_clock"])
async def test_the_editor_lists_icons_and_effects(hass, panel, action):
    fields = (await async_get_all_descriptions(hass))["pixel_chain"][action]["fields"]

    def options(field, choice):
        choices = fields[field]["selector"]["choose"]["choices"]
        return set(choices[choice]["selector"]["select"]["options"])

    assert {"none", "bell", "sunny"} <= options("icon", "name")
    assert {"fire", "plasma"} <= options("background", "effect")
