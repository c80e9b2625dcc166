"""The stored state knows which groups each segment had."""

from tests.support.chain import DARK, RED

from .test_stored import open_stored, releases_with  # noqa: F401 - a fixture


@releases_with("cellar")
async def test_lit_stairs_with_a_dark_gap(open_stored):  # noqa: F811
    chain = await open_stored("cellar")
    assert chain.shown == [RED, RED, DARK, RED, RED, DARK]


@releases_with("cellar")
async def test_stairs_that_were_deleted_meanwhile_are_dark(open_stored):  # noqa: F811
    chain = await open_stored("cellar", subentries=[])
    assert chain.shown == [DARK] * 6
