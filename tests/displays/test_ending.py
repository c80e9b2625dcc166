"""A text that is sent again, and what follows a text or an image."""

import pytest

from tests.support.chain import BLUE, DARK

from .conftest import drawing, seen

TEXT, LONG = "pixel_chain.show_text", "The washing machine has finished"


@pytest.mark.parametrize(
    "again",
    [
        (TEXT, {"text": LONG}),
        (TEXT, {"text": LONG, "duration": 5}),
        (TEXT, {"text": LONG, "duration": 5, "id": "washer"}),
        ("light.turn_on", {"effect": "picture: Washer"}),
        ("pixel_chain.notify", {"effect": "picture: Washer"}),
    ],
)
async def test_a_text_that_is_sent_again_scrolls_on(add_panel, again):
    action, fields = again
    panel = await add_panel(16, 8)
    await panel.call(TEXT, text=LONG)
    await panel.call("pixel_chain.save_picture", name="Washer")
    await panel.turn_off()
    await panel.call(action, **fields)
    views = set()
    for _ in range(4):
        await panel.clock.advance(2)
        views.add(tuple(seen(panel)))
        await panel.call(action, **fields)
    assert len(views) == 4


@pytest.mark.parametrize("fields", [{}, {"duration": 60}])
async def test_another_text_starts_at_its_beginning(add_panel, fields):
    panel = await add_panel(16, 8)
    await panel.call(TEXT, text=LONG, **fields)
    beginning = seen(panel)
    await panel.clock.advance(2)
    await panel.call(TEXT, text=LONG + "!", **fields)
    assert seen(panel) == beginning


@pytest.mark.parametrize("before", [BLUE, DARK])
@pytest.mark.parametrize("kind", ["text", "image"])
async def test_the_still_look_follows_a_text_or_an_image(add_panel, www, kind, before):
    panel = await add_panel(3, 5)
    if before != DARK:
        await panel.turn_on(rgb_color=before)
    drawing("r").save(www / "a.png")
    fields = {"text": "T", "color": "red"} if kind == "text" else {"path": "www/a.png"}
    await panel.call(f"pixel_chain.show_{kind}", **fields)
    await panel.turn_on(effect="off")
    assert panel.shown == [before] * 15
