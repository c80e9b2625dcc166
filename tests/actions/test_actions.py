"""Painting and pictures."""

import math

from homeassistant.exceptions import ServiceValidationError
import pytest

from tests.support.chain import BLUE, DARK, GREEN, RED, WHITE

ORANGE = (255, 165, 0)
JUNK = [
    math.nan,
    math.inf,
    -math.inf,
    10**400,
    -1,
    "",
    " ",
    None,
    [],
    {},
    {"a": 1},
    True,
]


@pytest.mark.parametrize(
    "color",
    [
        [255, 165, 0],
        (255, 165, 0),
        [255.0, "165", 0.2],
        [255, 165, 0, 0],
        "ffa500",
        "#FFA500",
        " 0xffa500 ",
        "255，165，0",
        [255.0000001, 165, -0.001],
        "orange",
        "ORANGE",
        "255, 165, 0",
        "255 165 0",
        "[255,165,0]",
        "rgb(255, 165, 0)",
    ],
)
async def test_colours_as_people_type_them(chain, color):
    await chain.paint([color], first=2)
    assert chain.shown == [DARK, ORANGE, DARK, DARK]


@pytest.mark.parametrize(
    ("colors", "shown"),
    [
        ([255, 0, 0], [RED]),
        ("255, 0, 0", [RED]),
        ("red, lime; #00f", [RED, GREEN, BLUE]),
        ("red\nlime\n", [RED, GREEN]),
        ('["red", [0, 255, 0], "rgb(0,0,255)"]', [RED, GREEN, BLUE]),
        (["000011", "000022", "000033"], [(0, 0, 0x11), (0, 0, 0x22), (0, 0, 0x33)]),
        ("000011, 000022, 000033", [(0, 0, 0x11), (0, 0, 0x22), (0, 0, 0x33)]),
        (["off", False, 0], [DARK] * 3),
        ([0, 0, 0], [DARK]),
        ("255, 0, 0\n0, 255, 0; blue", [RED, GREEN, BLUE]),
        ("255, 0, 0\n0,255,0\n", [RED, GREEN]),
        ("(255, 0, 0), rgb(0,255,0); [0, 0, 255]", [RED, GREEN, BLUE]),
        (["rgbw(255, 0, 0, 0)", "(0, 255, 0, 0)"], [RED, GREEN]),
        (["255, 0, 0", "0, 255, 0, 0"], [RED, GREEN]),
        (["Warm white", "2700 K"], [(255, 167, 87)] * 2),
    ],
)
async def test_lists_as_people_and_yaml_write_them(chain, colors, shown):
    await chain.turn_on()
    await chain.paint(colors)
    assert chain.shown == shown + [WHITE] * (4 - len(shown))


@pytest.mark.parametrize(
    "colors",
    ["(1, 2, 3), (1, 256, 3)", "1,2,3\n1,256,3", ["1,2,3", "4,5,256\n7,8,9"]],
)
async def test_a_slip_among_plain_numbers_is_refused_in_its_place(chain, colors):
    with pytest.raises(ServiceValidationError) as refusal:
        await chain.paint(colors)
    assert refusal.value.translation_key == "invalid_color_in_list"
    assert refusal.value.translation_placeholders["position"] == "2"
    assert chain.shown == [DARK] * 4


@pytest.mark.parametrize("duration", ["00:01:00", {"minutes": 1}, "60"])
async def test_fields_as_yaml_and_templates_give_them(chain, duration):
    await chain.turn_on(effect="False", rgb_color=BLUE)
    await chain.call(
        "pixel_chain.notify", effect=False, brightness=76.6, duration=duration
    )
    await chain.clock.jump(59)
    assert chain.shown[0] == (77, 77, 77)
    await chain.clock.jump(1)
    assert chain.shown[0] == BLUE


async def test_painting_is_one_frame_and_black_switches_off(chain):
    await chain.turn_on()
    before = chain.virtual.frames
    await chain.paint(["#f00", "black", "Dark Blue"])
    assert chain.shown == [RED, DARK, (0, 0, 139), WHITE]
    assert chain.virtual.frames == before + 1
    assert chain.state(chain.group(2)) == "off"


async def test_painting_counts_in_the_targets_direction(chain):
    landing = await chain.add_segment("Landing", 1, 3, reverse=True)
    await chain.paint(["red", "blue"], landing, first=2)
    assert chain.shown == [BLUE, RED, DARK, DARK]


async def test_colours_repeat_up_to_last(add_chain):
    chain = await add_chain(length=7)
    await chain.paint(["red", "lime"], first=2, last=6)
    assert chain.shown == [DARK, RED, GREEN, RED, GREEN, RED, DARK]


async def test_painting_takes_a_brightness_and_a_transition(chain):
    await chain.paint("red", brightness=100, transition=10)
    await chain.clock.jump(5)
    assert chain.shown[0] == pytest.approx((50, 0, 0), abs=1)


async def test_painted_rgb_matches_turn_on_with_a_white_channel(add_chain):
    chain = await add_chain(chip="tm1824", length=3)
    await chain.turn_on(chain.group(1), rgb_color=(200, 150, 100))
    await chain.paint([[200, 150, 100], "#01020304"], first=2)
    assert chain.shown == [(200, 100, 0, 200), (200, 100, 0, 200), (1, 2, 3, 4)]


async def test_the_longest_chain_is_painted_whole_and_deleted(hass, add_chain, caplog):
    # A line for each new entity would take longer than the rest.
    caplog.set_level("WARNING")
    chain = await add_chain(length=8192)
    colors = [(n % 256, n // 256, 1) for n in range(8192)]
    await chain.paint(colors)
    assert chain.shown == colors
    assert chain.attributes(chain.group(8192))["rgb_color"] == (255, 31, 1)

    await hass.config_entries.async_remove(chain.entry.entry_id)
    await hass.async_block_till_done()
    assert hass.states.async_entity_ids("light") == []
    assert "ERROR" not in [record.levelname for record in caplog.records]


@pytest.mark.parametrize(
    "color",
    [
        "bleu",
        "#12345",
        "#ff0000ff",
        [256, 0, 0],
        [1, 2],
        [1] * 5,
        [1, None, 3],
        112233,
        "x" * 10**6,
    ]
    + JUNK
    + [[junk, 0, 0] for junk in JUNK],
    ids=lambda color: repr(color)[:20],
)
async def test_a_bad_colour_is_refused_with_its_position(chain, color):
    with pytest.raises(ServiceValidationError, match="at position 2 is not a") as error:
        await chain.paint(["red", color, "blue"])
    assert len(str(error.value)) < 300
    await chain.next_frame()
    assert chain.shown == [DARK] * 4


async def test_a_gap_in_a_text_of_colours_is_refused(chain):
    with pytest.raises(ServiceValidationError, match="at position 2"):
        await chain.paint("red, , blue")


async def test_a_range_past_one_targets_end_paints_no_target(chain):
    landing = await chain.add_segment("Landing", 3, 4)
    with pytest.raises(
        ServiceValidationError,
        match=r"position 2 would land on group 3 of light\.landing, but the range ends",
    ):
        await chain.paint(["red", "red"], [chain.light, landing], first=2)
    await chain.next_frame()
    assert chain.shown == [DARK] * 4


@pytest.mark.parametrize(
    ("action", "good", "field"),
    [
        *(
            ("set_groups", {"colors": ["red"]}, field)
            for field in ("first", "last", "colors", "brightness", "transition")
        ),
        *(
            ("notify", {}, field)
            for field in ("color", "effect", "duration", "brightness")
        ),
        ("save_picture", {}, "name"),
        ("delete_picture", {}, "name"),
    ],
)
async def test_junk_in_any_field_is_refused_by_name(chain, action, good, field):
    for junk in [*JUNK, "x" * 10**6, ["red"] * 16_385, "a\nb"]:
        if (field, junk) == ("name", -1):
            continue
        with pytest.raises(ServiceValidationError, match=f"^{field}") as error:
            await chain.call(f"pixel_chain.{action}", **{**good, field: junk})
        assert "{field}" not in str(error.value)
    await chain.next_frame()
    assert (chain.state(), chain.shown) == ("off", [DARK] * 4)


async def test_the_speed_refuses_nan(chain):
    with pytest.raises(ServiceValidationError, match="from 0 to 1000"):
        await chain.call("number.set_value", "number.stairs_speed", value="nan")
    assert chain.state("number.stairs_speed") == "100.0"


async def test_groups_are_no_target_but_may_come_along(chain):
    with pytest.raises(ServiceValidationError, match="a chain or a segment"):
        await chain.paint(["red"], chain.group(2))
    await chain.paint(["red"], [chain.light, *chain.groups])
    assert chain.shown == [RED, DARK, DARK, DARK]


def pictures(chain, light=None):
    effects = chain.attributes(light)["effect_list"]
    return [name for name in effects if name.startswith("picture: ")]


@pytest.mark.parametrize("name", ["Flag", "春节 🎉", "<b>a: {b}</b>", 2027])
async def test_a_picture_is_recalled_as_an_effect(chain, name):
    await chain.paint(["red", "black", "blue"])
    await chain.call("pixel_chain.save_picture", name=name)
    assert pictures(chain) == [f"picture: {name}"]
    await chain.turn_on(rgb_color=GREEN)
    await chain.turn_on(effect=f"picture: {name}".upper())
    assert chain.shown == [RED, DARK, BLUE, DARK]
    await chain.call("pixel_chain.delete_picture", name=name)
    assert pictures(chain) == []
    with pytest.raises(ServiceValidationError, match="has no picture named"):
        await chain.call("pixel_chain.delete_picture", name=name)


async def test_a_picture_keeps_effect_colour_speed_and_palette(chain):
    async def tune(speed, palette):
        await chain.call("number.set_value", "number.stairs_speed", value=speed)
        await chain.call(
            "select.select_option", "select.stairs_palette", option=palette
        )

    await tune(200, "ocean")
    await chain.turn_on(effect="tm1912_cycle", rgb_color=(255, 255, 0))
    await chain.call("pixel_chain.save_picture", name="Quick")
    await tune(50, "fire")
    await chain.turn_on(rgb_color=BLUE)
    await chain.reload()
    await chain.turn_on(effect="picture: Quick")
    assert chain.state("number.stairs_speed") == "200.0"
    assert chain.state("select.stairs_palette") == "ocean"
    await chain.clock.jump(1)
    assert chain.shown == [GREEN] * 4


async def test_a_picture_survives_a_change_of_length(chain):
    await chain.paint(["red", "lime", "blue", "white"])
    await chain.call("pixel_chain.save_picture", name="Flag")
    for length, shown in [(2, [RED, GREEN]), (5, [RED, GREEN, BLUE, WHITE, DARK])]:
        await chain.reconfigure(length=length)
        await chain.turn_off()
        await chain.turn_on(effect="picture: Flag")
        assert chain.shown == shown


async def test_a_segments_picture_is_its_own(chain):
    landing = await chain.add_segment("Landing", 3, 4)
    await chain.paint(["red", "blue"], landing)
    await chain.call("pixel_chain.save_picture", landing, name="Flag")
    assert (pictures(chain), pictures(chain, landing)) == ([], ["picture: Flag"])
    await chain.turn_on(rgb_color=GREEN)
    await chain.turn_on([landing, chain.group(4)], effect="picture: Flag")
    assert chain.shown == [GREEN, GREEN, RED, BLUE]


async def test_a_chain_holds_a_hundred_pictures(chain):
    for number in range(100):
        await chain.call("pixel_chain.save_picture", name=f"P{number}")
    with pytest.raises(ServiceValidationError, match="at most 100 pictures"):
        await chain.call("pixel_chain.save_picture", name="One more")
    await chain.call("pixel_chain.save_picture", name="p7")
    assert len(pictures(chain)) == 100


async def test_a_segment_takes_its_part_of_the_chains_picture(chain):
    landing = await chain.add_segment("Landing", 2, 3, reverse=True)
    await chain.paint(["red", "lime", "blue", "white"])
    await chain.call("pixel_chain.save_picture", name="Flag")
    await chain.turn_off()
    await chain.turn_on(landing, effect="picture: Flag")
    assert chain.shown == [DARK, GREEN, BLUE, DARK]
    await chain.turn_on([chain.light, landing], effect="picture: Flag")
    assert chain.shown == [RED, GREEN, BLUE, WHITE]
