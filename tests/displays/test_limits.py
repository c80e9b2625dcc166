"""What is too large is refused through the actions, and what is large still shows."""

import base64
from random import Random
from unittest.mock import patch
import zlib

from homeassistant.exceptions import ServiceValidationError
import pytest

from custom_components.pixel_chain.engine.effects.displays import text
from tools.bench.oversized import LONG_TEXT, SAMPLES, gif, lettered, outline_font

from .conftest import seen

SAVE = "pixel_chain.save_picture"


@pytest.mark.parametrize(
    "name",
    [name for name, each in SAMPLES.items() if "letter" in name and each.refusal],
)
async def test_outsize_lettering_is_refused(add_panel, name):
    panel = await add_panel(8, 8)
    with pytest.raises(ServiceValidationError) as refusal:
        await panel.call(SAVE, name="Wide", data=SAMPLES[name].make())
    assert refusal.value.translation_key == SAMPLES[name].refusal
    assert "picture: Wide" not in panel.attributes()["effect_list"]


async def test_outsize_lettering_that_was_stored_still_shows(add_panel):
    panel = await add_panel(8, 5)
    module = "custom_components.pixel_chain.parsing.pictures"
    with patch(f"{module}.MAX_COLUMNS", 4_096_000):
        await panel.call(SAVE, name="Wide", data=lettered(4_096_000, 1))
    await panel.reload()
    await panel.turn_on(effect="picture: Wide")
    assert seen(panel) == [*["........"] * 2, "....#.#.", *["........"] * 2]


async def test_an_animation_s_frames_count_on_all_its_panels(add_panel, www):
    panels = [await add_panel(each, 8, f"Panel {each}") for each in (4, 5)]
    (www / "film.gif").write_bytes(gif(11))
    lights = [each.light for each in panels]
    module = "custom_components.pixel_chain.actions.displays"
    with (
        patch(f"{module}.MAX_CELLS_A_CALL", 10 * (32 + 40)),
        pytest.raises(ServiceValidationError, match="may have 10 frames"),
    ):
        await panels[0].call("pixel_chain.show_image", lights, path="www/film.gif")


async def test_a_picture_s_lettering_counts_on_all_its_lights(add_panel):
    panels = [await add_panel(8, 5, f"Panel {each}") for each in range(8)]
    data = lettered(64000, 64)
    noise = zlib.compress(Random(0).randbytes(64000 * 8))
    data["lettering"]["bits"] = base64.b64encode(noise).decode()
    lights = [each.light for each in panels]
    with pytest.raises(ServiceValidationError, match="only 7 lights"):
        await panels[0].call(SAVE, lights, name="Noise", data=data)


async def test_one_font_suits_each_of_several_panels(add_panel, www):
    panels = [await add_panel(24, each, f"Panel {each}") for each in (8, 16)]
    (www / "font.ttf").write_bytes(outline_font())
    lights = [each.light for each in panels]
    await panels[0].call("pixel_chain.show_text", lights, text="H", font="www/font.ttf")
    await panels[1].clock.advance(1)
    low, high = (sum("#" in row for row in seen(each)) for each in panels)
    assert 6 <= low <= 8 and 13 <= high <= 16


async def test_no_frame_sets_the_long_texts_of_many_segments_anew(add_chain):
    chain = await add_chain(length=34 * 10, options={"group_lights": False})
    for index in range(34):
        first, shape = index * 10 + 1, {"columns": 2}
        await chain.add_segment(f"Sign {index}", first, first + 9, shape=shape)
    for index in range(34):
        words = f"{index}{LONG_TEXT[2:]}"
        await chain.call("pixel_chain.show_text", f"light.sign_{index}", text=words)
    before = chain.shown
    with patch.object(text, "set_text", side_effect=AssertionError) as typeset:
        await chain.clock.advance(0.5)
    assert chain.shown != before and not typeset.called
