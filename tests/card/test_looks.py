"""What a browser is told of a light's look."""

from PIL import Image

from custom_components.pixel_chain.actions import image_sources
from custom_components.pixel_chain.card.looks import describe_look


async def test_it_has_each_field_that_is_set(chain, browser):
    colors = [f"#0000{level:02x}" for level in range(1, 41)]
    await chain.call("number.set_value", "number.stairs_speed", value=40)
    await chain.call("pixel_chain.play", effect="comet", colors=colors, speed=0)
    await chain.call("pixel_chain.adjust", mirror=True, background="navy")
    await browser.subscribe(chain.light)
    [light] = browser.lights
    assert light["usual"] == {"speed": 40, "size": 100, "palette": "default"}
    assert light["tuning"] == {
        "speed": 0,
        "size": 100,
        "mirror": True,
        "colors": colors,
        "background": "#000080",
    }


async def test_an_images_file_is_told_to_those_in_control(
    hass, add_chain, browser, tmp_path
):
    hass.config.allowlist_external_dirs = {str(tmp_path)}
    Image.new("RGB", (2, 1), "red").save(path := str(tmp_path / "red.png"))
    panel = await add_chain("Panel", length=16, options={"columns": 4})
    await panel.call("pixel_chain.show_image", path=path, fit="cover", speed=50)
    await panel.reload()
    await browser.subscribe(panel.light)
    assert browser.lights[-1]["display"] == {"image": {"path": path, "fit": "cover"}}
    tuning = panel.entry.runtime_data.data.chain.tuning
    assert describe_look(hass, tuning, can_control=False)["display"] is None


async def test_an_icons_file_is_told_so_that_a_new_style_keeps_it(
    hass, add_chain, browser, tmp_path
):
    hass.config.allowlist_external_dirs = {str(tmp_path)}
    Image.new("RGB", (2, 1), "red").save(path := str(tmp_path / "red.png"))
    panel = await add_chain("Panel", length=256, options={"columns": 32})
    await panel.call("pixel_chain.show_text", text="Hi", icon=path)
    await browser.subscribe(panel.light)
    assert browser.lights[-1]["display"] == {"text": {"text": "Hi", "icon": path}}

    # As after a restart.
    del hass.data[image_sources._SOURCES]  # noqa: SLF001
    tuning = panel.entry.runtime_data.data.chain.tuning
    assert describe_look(hass, tuning, can_control=True)["display"] == {
        "text": {"text": "Hi", "icon_unknown": True}
    }


async def test_a_gauge_is_told_in_the_fields_of_its_action(hass, chain, browser):
    hass.states.async_set("sensor.oven", "120")
    fields = {"source": "sensor.oven", "min": 50, "max": 250, "style": "dot"}
    fields |= {"colors": ["#0000ff", "#ff0000"], "background": "#000060"}
    await chain.call("pixel_chain.show_gauge", reverse=True, **fields)
    await browser.subscribe(chain.light)
    assert browser.lights[-1]["display"] == {"gauge": fields | {"reverse": True}}


async def test_notifications_are_told_as_they_start_and_end(chain, browser):
    await browser.subscribe(chain.light)
    await chain.call("pixel_chain.notify", effect="comet", id="door", duration=60)
    await chain.call("pixel_chain.notify", color="red", duration=60)
    await browser.catch_up()
    assert browser.lights[-1]["notifications"] == [
        {"id": "door", "effect": "comet"},
        {"id": None, "effect": None},
    ]
    await chain.call("pixel_chain.notify", duration=0)
    await browser.catch_up()
    assert browser.lights[-1]["notifications"] == []


async def test_a_value_is_told_with_its_lettering(hass, add_chain, browser):
    hass.states.async_set("sensor.oven", "120")
    panel = await add_chain("Panel", length=128, options={"columns": 16})
    fields = {"source": "sensor.oven", "label": "Oven", "align": "left"}
    fields |= {"icon": "none", "background": "fire"}
    await panel.call("pixel_chain.show_value", **fields)
    await browser.subscribe(panel.light)
    assert browser.lights[-1]["display"] == {"value": fields}
