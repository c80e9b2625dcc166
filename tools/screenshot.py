"""Photograph the studio, on a desktop and on a phone, in a home of virtual chains."""

import argparse
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Final

from PIL import Image, ImageDraw
from playwright.sync_api import Browser, expect

from tools.instance import Instance
from tools.instance.browser import open_browser, open_page
from tools.instance.chains import STUDIO, Chain, add_chain
from tools.instance.client import Client

PICTURE: Final = Path(__file__).parents[1] / "docs/images/studio.png"

_GAP: Final = 32
_CORNER: Final = 24
_HEIGHT: Final = 1024
_DESKTOP: Final = {"viewport": {"width": 1100, "height": _HEIGHT}}
_PHONE: Final = {
    "viewport": {"width": 390, "height": _HEIGHT},
    "has_touch": True,
    "color_scheme": "dark",
}
_IS_LIT: Final = """canvas =>
    canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height)
        .data.some((value, at) => at % 4 < 3 && value > 150)"""


def _add_area(client: Client, name: str, icon: str, **lengths: int) -> list[Chain]:
    """Add an area, and in it a chain of each name and length."""
    area = client.command("config/area_registry/create", name=name, icon=icon)
    chains = [
        add_chain(client, chain, length=length, group_lights=False)
        for chain, length in lengths.items()
    ]
    for chain in chains:
        light = client.command("config/entity_registry/get", entity_id=chain.light)
        client.command(
            "config/device_registry/update",
            device_id=light["device_id"],
            area_id=area["area_id"],
        )
    return chains


def _furnish(client: Client) -> None:
    def play(light: str, effect: str, **look: object) -> None:
        client.call("pixel_chain.play", entity_id=light, effect=effect, speed=0, **look)

    (stairs,) = _add_area(client, "Hall", "mdi:stairs", Stairs=90)
    stairs.add_segment("Lower flight", 1, 36)
    stairs.add_segment("Landing", 37, 54)
    stairs.add_segment("Upper flight", 55, 90)
    play("light.lower_flight", "rainbow")
    client.call("light.turn_on", entity_id="light.landing", rgb_color=[255, 190, 110])
    play("light.upper_flight", "plasma", colors=["#ff30a0", "#a000ff", "#00ffff"])

    window, sign = _add_area(client, "Shop", "mdi:store", Window=768, Sign=320)
    window.set_options(columns=32, serpentine=True)
    play(window.light, "plasma", palette="sunset")
    sign.set_options(columns=40, serpentine=True)
    client.call("pixel_chain.show_text", entity_id=sign.light, text="Hello")

    eaves, path = _add_area(client, "Garden", "mdi:flower", Eaves=120, Path=60)
    play(eaves.light, "rainbow", brightness=200)
    play(path.light, "plasma", palette="ocean", brightness=160)


def _photograph(
    browser: Browser, client: Client, path: str, screen: dict[str, Any]
) -> Image.Image:
    with open_page(browser, client, device_scale_factor=1.5, **screen) as page:
        page.add_init_script("localStorage.dockedSidebar = '\"auto\"'")
        page.goto(f"/{STUDIO}/{path}")
        studio = page.locator(STUDIO)
        canvas = studio.locator("canvas").first
        page.wait_for_function(_IS_LIT, arg=canvas.element_handle())
        expect(studio.locator(".stage.blank")).to_have_count(0)
        if path:
            # The categories come with the effects' previews.
            expect(studio.get_by_text("Calm", exact=True).first).to_be_attached()
        # Icons load one by one.
        expect(studio.locator("ha-icon:not(:has(path))")).to_have_count(0)
        expect(page.locator("#ha-launch-screen")).to_have_count(0)
        page.wait_for_load_state("networkidle")
        return Image.open(BytesIO(page.screenshot()))


def _side_by_side(screens: list[Image.Image]) -> Image.Image:
    width = sum(screen.width + _GAP for screen in screens) - _GAP
    sheet = Image.new("RGBA", (width, max(screen.height for screen in screens)))
    left = 0
    for screen in screens:
        outline = Image.new("L", screen.size)
        box = (0, 0, screen.width - 1, screen.height - 1)
        ImageDraw.Draw(outline).rounded_rectangle(box, _CORNER, fill=255)
        sheet.paste(screen, (left, 0), outline)
        left += screen.width + _GAP
    return sheet


def main() -> None:
    """Write the picture."""
    parser = argparse.ArgumentParser(prog="scripts/screenshot", description=__doc__)
    parser.add_argument(
        "file",
        nargs="?",
        type=Path,
        default=PICTURE,
        help="default: docs/images/studio.png",
    )
    file: Path = parser.parse_args().file
    if file.suffix.lower() != ".png" or not file.parent.is_dir():
        parser.error("the file must be a .png in a folder that exists")
    with (
        TemporaryDirectory() as folder,
        Instance(Path(folder)) as instance,
        open_browser() as browser,
    ):
        _furnish(instance)
        screens = [
            _photograph(browser, instance, "", _DESKTOP),
            _photograph(browser, instance, "light.window/effects", _PHONE),
        ]
    _side_by_side(screens).save(file, optimize=True)
    print(f"Wrote {file}")


if __name__ == "__main__":
    main()
