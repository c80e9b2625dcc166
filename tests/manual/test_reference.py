"""The examples that open the reference pages."""

from tests.support.chain import BLUE, DARK, GREEN, RED
from tests.support.manual import examples


async def test_painting_a_picture_and_a_notification(chain, run):
    paint, notify = examples("use/lights.md")
    (save, show), _, _ = examples("use/library.md")
    await run([paint, save])
    await chain.turn_off()
    await run(show)
    await run(notify)
    await chain.clock.jump(2.5)
    assert chain.shown == [BLUE] * 4
    await chain.clock.jump(8)
    assert chain.shown == [DARK, RED, GREEN, BLUE]


async def test_a_pictures_data_is_stretched(add_chain):
    chain = await add_chain(length=12)
    _, shared, _ = examples("use/library.md")
    await chain.call("pixel_chain.save_picture", name="Italy", **shared)
    await chain.turn_on(effect="picture: Italy")
    await chain.clock.jump(5)
    assert chain.shown[:4] == [(0, 128, 0)] * 4
    assert all(max(white) == 128 and min(white) > 64 for white in chain.shown[4:8])
    assert chain.shown[8:] == [RED] * 4


async def test_an_effect_with_all_its_settings(add_chain, run):
    chain = await add_chain(length=60)
    await run(*examples("use/effects.md"))
    await chain.clock.jump(5)
    assert (0, 8, 32) in chain.shown
    assert any(red > 100 and red > 2 * blue for red, _, blue in chain.shown)
    assert chain.state("number.stairs_speed") == "60.0"
