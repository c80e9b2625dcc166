"""The same commands still put the same bytes on the wire."""

import pytest

from .cases import act, cases, play, set_up

# Moving pixels are worked out in float32, which another CPU may round the other way.
ONE_STEP = 1


@pytest.fixture(autouse=True)
def released_seed(monkeypatch):
    """Give every light the one seed that random effects had in the release."""
    monkeypatch.setattr(
        "custom_components.pixel_chain.engine.chain.state.seed_of", lambda *_: 0
    )


async def check(add_chain, case, slack=0):
    looks = [look async for look in play(add_chain, case)]
    assert looks
    for (seconds, released), held in looks:
        assert list(bytes.fromhex(held)) == pytest.approx(
            list(bytes.fromhex(released)), abs=slack
        ), f"{seconds} s on, the chips hold {held}, not {released}"


@cases("commands")
async def test_commands(add_chain, case):
    await check(add_chain, case)


@cases("overlays")
async def test_flashes_notifications_and_the_ruler(add_chain, case):
    await check(add_chain, case)


@cases("fades")
async def test_fades(add_chain, case):
    await check(add_chain, case, ONE_STEP)


@cases("effects")
async def test_effects(add_chain, case):
    await check(add_chain, case, ONE_STEP)


@cases("random_effects")
async def test_random_effects(add_chain, case):
    await check(add_chain, case, ONE_STEP)


@cases("tuned_effects")
async def test_effects_with_palettes_speeds_and_colours(add_chain, case):
    await check(add_chain, case, ONE_STEP)


@cases("packets")
async def test_packets(add_chain, pty, case):
    chain = await set_up(add_chain, case, port=pty.path)
    for step in case["steps"]:
        await act(chain, *step)
    packet = bytes.fromhex(case["packet"])
    await chain.clock.until(lambda: pty.received.endswith(packet))
