"""Text in the user's font."""

from homeassistant.exceptions import ServiceValidationError
from PIL import ImageFont
import pytest

from .conftest import get_picture, ink, seen
from .font_files import bdf, bitmap_ttf

SHOW = "pixel_chain.show_text"
MIDDLE = ["..#..", "#####", "#.#.#", "#####", "..#..", "..#.."]
GLYPHS = {
    "中": MIDDLE,
    "א": MIDDLE,
    "□": ["#####", *["#...#"] * 4, "#####"],
    " ": ["....."] * 6,
}


@pytest.fixture(autouse=True)
def fonts(www):
    (www / "tiny.bdf").write_text(bdf(GLYPHS))
    (www / "outline.ttf").write_bytes(ImageFont.load_default(10).font_bytes)
    (www / "broken.ttf").write_bytes(b"<html>")
    (www.parent / "secret.bdf").write_text(bdf(GLYPHS))


async def test_a_bitmap_font_is_drawn_dot_for_dot(add_panel):
    panel = await add_panel(13, 8)
    await panel.call(SHOW, text="中中", font="www/tiny.bdf")
    assert seen(panel)[1:7] == [f".{row}.{row}." for row in MIDDLE]
    large = await add_panel(16, 16, "Large")
    await large.call(SHOW, text="中", font="/local/tiny.bdf")
    assert ink(large)[::2] == ["".join(dot * 2 for dot in row) for row in MIDDLE]


async def test_an_outline_font_fills_the_panel_or_scrolls(add_panel):
    panel = await add_panel(32, 16)
    await panel.call(SHOW, text="Hi", font="www/outline.ttf")
    assert 14 <= len(ink(panel)) <= 16
    assert set("".join(seen(panel))) == {".", "#"}
    await panel.call(SHOW, text="Hello there " * 80, font="www/outline.ttf")
    before = seen(panel)
    await panel.clock.advance(0.2)
    assert seen(panel) != before
    assert len(ink(panel)) >= 10


async def test_hebrew_scrolls_the_other_way(add_panel):
    panel = await add_panel(10, 6)
    await panel.call(SHOW, text="אאאא", font="www/tiny.bdf", speed=10)
    assert seen(panel)[1] == "#####....."
    await panel.clock.advance(2)
    assert seen(panel)[1] == "#.#####..."


async def test_a_bitmap_truetype_font_is_spaced_by_its_bitmaps(add_panel, www):
    letters = {"I": ["#"] * 5, "L": [*["#.."] * 4, "###"]}
    (www / "dots.ttf").write_bytes(bitmap_ttf(letters))
    panel = await add_panel(16, 5)
    await panel.call(SHOW, text="ILI", font="www/dots.ttf")
    assert ink(panel) == [*["#.#...#"] * 4, "#.###.#"]


async def test_a_font_of_two_digits_draws_both(add_panel, www):
    digits = {"0": ["###", *["#.#"] * 3, "###"], "1": ["#"] * 5}
    (www / "binary.bdf").write_text(bdf(digits))
    panel = await add_panel(16, 5)
    await panel.call(SHOW, text="10", font="www/binary.bdf")
    assert ink(panel) == ["#.###", *["#.#.#"] * 3, "#.###"]


async def test_hebrew_words_run_leftward_and_numbers_do_not(add_panel, www):
    dots = {"א": 1, "ב": 2, "1": 3, "2": 4, "!": 5, " ": 0}
    bars = {each: ["."] * (5 - rows) + ["#"] * rows for each, rows in dots.items()}
    (www / "bars.bdf").write_text(bdf(bars))
    panel = await add_panel(32, 5)
    await panel.call(SHOW, text="אב בבא 12!", font="www/bars.bdf")
    heights = "".join(str(each.count("#")) for each in zip(*ink(panel), strict=True))
    assert heights[::2] == "534" + "0" + "122" + "0" + "21"


async def test_the_text_outlives_its_font(add_panel, www):
    panel = await add_panel(7, 6)
    await panel.call(SHOW, text="中", font="www/tiny.bdf")
    await panel.call("pixel_chain.save_picture", name="A")
    (www / "tiny.bdf").unlink()
    await panel.reload()
    assert ink(panel) == MIDDLE
    other, data = await add_panel(9, 8, "Other"), await get_picture(panel, "A")
    await other.call("pixel_chain.save_picture", name="A", data=data)
    await other.turn_on(effect="picture: A")
    assert ink(other) == MIDDLE
    data["lettering"]["height"] = 60
    with pytest.raises(ServiceValidationError, match=r"data\.lettering"):
        await other.call("pixel_chain.save_picture", name="A", data=data)


@pytest.mark.parametrize(
    ("font", "text", "message"),
    [
        ("www/tiny.bdf", "中 文", r"can draw 文 \(U\+6587\)\."),
        ("www/outline.ttf", "Hi 中", r"can draw 中 \(U\+4E2D\)\."),
        ("www/tiny.bdf", "中", "takes 6 rows"),
        ("www/broken.ttf", "a", "is no TrueType"),
        ("www/DejaVuSans.ttf", "a", "does not exist"),
        ("www/../secret.bdf", "中", "outside the allowed folders"),
    ],
)
async def test_refusals(add_panel, font, text, message):
    panel = await add_panel(8, 5)
    with pytest.raises(ServiceValidationError, match=message):
        await panel.call(SHOW, text=text, font=font)
    assert panel.state() == "off"
