"""Emoji and other alphabets in a text, as a panel shows them."""

from homeassistant.exceptions import ServiceValidationError
import pytest

from .conftest import ink

SHOW = "pixel_chain.show_text"


@pytest.fixture
async def panel(add_panel):
    return await add_panel(64, 8)


@pytest.mark.parametrize("heart", ["❤", "❤\ufe0f", "❤\ufe0f\u200d🔥"])
async def test_an_emoji_is_an_icon_in_its_own_colours(panel, heart):
    await panel.call(SHOW, text=f"Hi {heart}", color="blue")
    rows = ink(panel)
    assert rows[0].startswith("b...b")
    assert [row[-7:] for row in rows[2:7]] == [
        "rrrrrrr",
        "rrrrrrr",
        ".rrrrr.",
        "..rrr..",
        "...r...",
    ]


@pytest.mark.parametrize(
    ("given", "plain"),
    [
        ("Pizza 🍕!", "Pizza!"),
        ("🇺🇦 Київ", "Київ"),
        ("Hi 👋🏽 you", "Hi you"),
        ("Hi 🕵\ufe0f\u200d♀\ufe0f", "Hi"),
        ("1\ufe0f\u20e3 Ώρα", "1 Ώρα"),
        ("OK 👍🏿", "OK 👍"),
        ("👨\u200d👩\u200d👧 3", "👤 3"),
    ],
)
async def test_an_emoji_is_drawn_or_left_out_as_a_whole(panel, given, plain):
    await panel.call(SHOW, text=plain)
    expected = panel.shown
    await panel.call(SHOW, text="-")
    await panel.call(SHOW, text=given)
    assert panel.shown == expected


@pytest.mark.parametrize(
    ("given", "plain"), [("1½ h", "1 1/2 h"), ("10⁴", "10^4"), ("10⁻²", "10^-2")]
)
async def test_small_digits_stay_apart_from_a_number(panel, given, plain):
    await panel.call(SHOW, text=plain)
    expected = panel.shown
    await panel.call(SHOW, text=given)
    assert panel.shown == expected


async def test_a_text_of_which_nothing_is_left_is_refused(panel):
    with pytest.raises(ServiceValidationError, match=r"U\+1F355"):
        await panel.call(SHOW, text="🍕 🦄")
    assert panel.state() == "off"


async def test_greek_on_few_rows_is_in_capitals_without_tonos(add_panel):
    low = await add_panel(32, 5)
    await low.call(SHOW, text="MEPA")
    expected = ink(low)
    await low.call(SHOW, text="μέρα")
    assert ink(low) == expected
