"""The live strip on Home Assistant's tile card."""

from playwright.sync_api import expect

from tests.e2e.card.support import _PIXELS, BLUE, RED
from tools.instance import wait_for

_OFFERED = """entity_id => {
    const { hass } = document.querySelector("home-assistant");
    return customCardFeatures.filter(each => each.isSupported(hass, { entity_id }))
        .map(each => each.name);
}"""


def test_a_tile_shows_a_panel_live_in_one_row(make_chain, page, instance):
    chain = make_chain(length=4)
    chain.set_options(columns=2)
    tile = {
        "type": "tile",
        "entity": chain.light,
        "features": [{"type": "custom:pixel-chain-strip"}],
    }
    instance.save_dashboard("card-test", {"views": [{"cards": [tile]}]})
    page.goto("/card-test")
    lamps = page.locator("pixel-chain-strip .lamps")
    expect(lamps).to_be_visible()

    instance.call(
        "pixel_chain.set_groups", entity_id=chain.light, first=3, colors=[RED, BLUE]
    )
    wait_for(
        lambda: bytes(lamps.evaluate(_PIXELS)).hex() == f"{RED}ff{BLUE}ff", "a row"
    )
    assert page.evaluate(_OFFERED, chain.light) == ["Pixel Chain live strip"]
    assert page.evaluate(_OFFERED, chain.group(1)) == []
