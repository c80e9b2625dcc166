"""What the bucket, the colour picker and a tap on a dark strip ask of the server."""

from base64 import b64decode


async def colors_of(browser, light):
    answer = await browser.ask("pixel_chain/colors", entity_id=light)
    return list(zip(*[iter(b64decode(answer["result"]["colors"]))] * 5, strict=True))


async def test_colors_are_as_painted_however_dim(chain, browser):
    landing = await chain.add_segment("Landing", 1, 3, reverse=True)
    await chain.paint(["#123456", "#123457", "black"], brightness=2)
    assert await colors_of(browser, landing) == [
        (0, 0, 0, 0, 0),
        (0x12, 0x34, 0x57, 0, 2),
        (0x12, 0x34, 0x56, 0, 2),
    ]


async def test_an_effects_colors_come_from_its_frame(chain, browser, clock):
    await chain.call("pixel_chain.play", effect="rainbow", speed=0, brightness=128)
    await clock.advance(2)
    colors = await colors_of(browser, chain.light)
    assert len(set(colors)) > 2
    assert {(max(color[:3]), color[4]) for color in colors} == {(255, 128)}


async def test_only_a_light_that_was_switched_off_remembers(chain, browser):
    async def remembers():
        answer = await browser.ask("pixel_chain/remembers", entity_id=chain.light)
        return answer["result"]["remembers"]

    assert not await remembers()
    await chain.paint(["red"])
    assert not await remembers()
    await chain.turn_off()
    assert await remembers()


async def test_colors_are_for_those_who_may_read(chain, guest, guest_browser, browser):
    await guest.allow()
    for command in ("pixel_chain/colors", "pixel_chain/remembers"):
        refused = await guest_browser.ask(command, entity_id=chain.light)
        assert refused["error"]["code"] == "unauthorized"
        missing = await browser.ask(command, entity_id="light.nowhere")
        assert missing["error"]["code"] == "not_found"
