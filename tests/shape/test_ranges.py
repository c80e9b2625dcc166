"""A segment of several ranges."""

import pytest

from tests.support.chain import DARK
from tests.support.dialog import Dialog


@pytest.fixture
async def chain(add_chain):
    return await add_chain(length=12)


async def order_of(chain, light):
    """Return the chain's groups in the order in which a light paints them."""
    await chain.turn_off()
    length = chain.attributes(light)["length"]
    await chain.paint([(n, 0, 0) for n in range(1, length + 1)], light, brightness=255)
    lit = [(color, n) for n, color in enumerate(chain.shown, 1) if color != DARK]
    return [number for _, number in sorted(lit)]


@pytest.mark.parametrize(
    "typed",
    [
        "9-10, 6-4, 1",
        " 9 - 10 ,6 -4,,1, ",
        "9–10; 6—4; 1.",
        "9-10 6-4 1",
        "9-10\r\n6-4\r\n1\r\n",
        "\ufeff９－１０，６～４、１。",  # noqa: RUF001
        "9 to 10, 6..4 and 1",
        "9到10，6至4和1",
        "[9-10, 6-4, 1]",
        "09\xa0-\xa010,\t6\u22124, 1-1\u200b",
    ],
)
async def test_ranges_as_people_type_them(chain, typed):
    light = await chain.add_segment("Zigzag", ranges=typed)
    assert await order_of(chain, light) == [9, 10, 6, 5, 4, 1]


async def test_reverse_turns_the_whole(chain):
    light = await chain.add_segment("Zigzag", ranges="9-10, 6-4", reverse=True)
    assert await order_of(chain, light) == [4, 5, 6, 10, 9]


@pytest.mark.parametrize(
    ("typed", "error", "position"),
    [
        ("1-3, five", "invalid_range", "2"),
        ("1-3-5", "invalid_range", "1"),
        ("1, 2, 4-", "invalid_range", "3"),
        ("1, -4", "invalid_range", "2"),
        ("1.5", "invalid_range", "1"),
        ("9" * 5000, "invalid_range", "1"),
        ("0-3", "range_outside_the_chain", "1"),
        ("1, 13-5", "range_outside_the_chain", "2"),
        ("1-4, 9, 6-4", "ranges_overlap", "3"),
        ("1," * 3000, "too_many_ranges", None),
    ],
    ids=lambda value: str(value)[:20],
)
async def test_a_bad_range_is_refused_with_its_position(chain, typed, error, position):
    refused = await chain.try_segment("Zigzag", ranges=typed)
    assert refused["errors"] == {"ranges": error}
    assert refused["description_placeholders"].get("position") == position


async def test_ranges_and_ends_are_never_asked_for_together(hass, chain):
    light = await chain.add_segment("Zigzag", ranges="9-10, 6-4")
    segment = chain.segment_id(light)
    form = await chain.open_segment("segment", segment)
    dialog = Dialog(hass.config_entries.subentries, form)
    await dialog.go_to("ranges")
    assert not dialog.fields.keys() & {"first", "last"}
    await dialog.submit(ranges=" ")
    assert dialog.result["errors"] == {"ranges": "no_ranges"}
    await chain.try_segment("Zigzag", 2, 3, given_by="ends", subentry_id=segment)
    assert await order_of(chain, light) == [2, 3]


async def test_a_shorter_chain_cuts_each_range(hass, chain):
    light = await chain.add_segment("Zigzag", ranges="11-12, 9-5, 1")
    await chain.add_segment("Far", ranges="12, 9")
    await chain.reconfigure(length=7)
    assert await order_of(chain, light) == [7, 6, 5, 1]
    (kept,) = chain.entry.subentries
    form = await chain.open_segment("segment", kept)
    dialog = Dialog(hass.config_entries.subentries, form)
    await dialog.go_to("ranges")
    assert dialog.fields["ranges"] == "7-5, 1"


async def test_a_comma_between_thousands_is_not_guessed_at(add_chain):
    chain = await add_chain(length=1500, options={"group_lights": False})
    refused = await chain.try_options(unused="7-9, 900-1,100")
    assert refused["errors"] == {"unused": "ambiguous_comma"}
    wanted = {"position": "2", "one": "1100", "two": "1, 100"}
    assert wanted.items() <= refused["description_placeholders"].items()
    await chain.set_options(unused="2,100-110,1000")
    assert chain.entry.options["unused"] == "2, 100-110, 1000"
