"""The card shows a stream, and names its sender."""

from tests.support.chain import DARK, RED
from tests.support.live import e131, free_port, listen_on_loopback_alone, pixels, send


async def test_a_stream_from_its_start_to_its_end(chain, browser, monkeypatch):
    listen_on_loopback_alone(monkeypatch)
    live = {"live_protocol": "e131", "live_port": free_port()}
    await chain.set_options(live_input=live)
    await browser.subscribe(chain.light)
    await send(chain, e131(pixels(*[RED] * 4)))
    told = {
        "sender": "127.0.0.1",
        "name": "Desk",
        "protocol": "E1.31",
        "yielded": False,
    }
    assert await browser.picture() == [RED] * 4
    assert browser.lights[-1]["live"] == told | {"darkened": False}
    await chain.turn_off()
    assert await browser.picture() == [DARK] * 4
    assert browser.lights[-1]["live"] == told | {"darkened": True}
    await browser.catch_up(3)
    assert browser.lights[-1]["live"] is None


async def test_a_black_stream_that_yields_is_not_named(chain, browser, monkeypatch):
    listen_on_loopback_alone(monkeypatch)
    live = {"live_protocol": "e131", "live_port": free_port()}
    await chain.set_options(live_input=live)
    await browser.subscribe(chain.light)
    await send(chain, e131(bytes(12)))
    await browser.catch_up(0.5)
    assert browser.lights[-1]["live"]["name"] == "Desk"
    await chain.turn_on(rgb_color=RED)
    await browser.catch_up(0.5)
    assert browser.lights[-1]["live"] is None
