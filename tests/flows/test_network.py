"""Setting a chain up on network controllers."""

import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from tests.support.network import LOCAL, fill_in


@pytest.mark.parametrize(
    ("typed", "host", "port"),
    [
        (" Roof.Test\n", "roof.test", 4048),
        ("roof.test:21", "roof.test", 21),
        ("http://roof.test/", "roof.test", 4048),
        ("\ufeff127.0.0.1 : 65535", LOCAL, 65535),
        ("１２７。０。０。１：４０４９", LOCAL, 4049),  # noqa: RUF001
        ("dach-süd.test", "xn--dach-sd-s2a.test", 4048),
        ("[::ffff:127.0.0.1]:7", "::ffff:127.0.0.1", 7),
    ],
)
async def test_a_host_as_people_type_it(hass, network, typed, host, port):
    network.names[host] = LOCAL
    dialog = await network.dialog()
    await fill_in(dialog, {"host": typed})
    assert dialog.step == "confirm"
    flow = hass.config_entries.flow._progress[dialog.result["flow_id"]]  # noqa: SLF001
    (run,) = flow.data["runs"]
    assert (run["host"], run["port"]) == (host, port)


@pytest.mark.parametrize(
    ("typed", "error"),
    [
        (" ", "host_empty"),
        ("roof test", "host_invalid"),
        ("a.test, b.test", "host_invalid"),
        ("127.0.0.300", "host_invalid"),
        ("127.1", "host_invalid"),
        ("udp://roof.test", "host_invalid"),
        ("me@roof.test", "host_invalid"),
        ("a" * 64 + ".test", "host_invalid"),
        ("a." * 5000, "host_invalid"),
        (":4048", "host_invalid"),
        ("roof.test:", "host_port_invalid"),
        ("roof.test:0", "host_port_invalid"),
        ("roof.test:65536", "host_port_invalid"),
        ("roof.test:ddp", "host_port_invalid"),
        ("nowhere.test", "controller_not_found"),
        # These are refused before any socket is made.
        ("239.255.0.1", "controller_not_unicast"),
        ("255.255.255.255", "controller_not_unicast"),
        ("::", "controller_not_unicast"),
    ],
    ids=lambda text: text[:30],
)
async def test_a_bad_host(network, aioclient_mock, typed, error):
    dialog = await network.dialog()
    await dialog.answer(host=typed)
    assert dialog.result["errors"] == {"host": error}
    assert dialog.fields["host"] == typed
    assert aioclient_mock.call_count == 0


@pytest.mark.parametrize(
    ("bridge", "field", "value", "told"),
    [
        ("e131", "universe", 0, "from 1 to 63999"),
        ("e131", "universe", 64000, "from 1 to 63999"),
        ("e131", "universe", 63999, "needs universes 63999–64000"),
        ("artnet", "universe", 32768, "from 0 to 32767"),
        ("artnet", "universe", 1.5, "from 0 to 32767"),
        ("artnet", "universe_size", 513, "from 3 to 512"),
        ("ddp", "controllers", 17, "from 1 to 16"),
    ],
)
async def test_a_number_out_of_range(network, bridge, field, value, told):
    dialog = await network.dialog(bridge, length=171)
    await dialog.go_to("confirm", host=LOCAL, **{field: value})
    at, text = await dialog.error()
    assert at == field
    assert told in text
    await dialog.go_to("run", host=LOCAL, **{field: 3})
    assert dialog.step == "run"


@pytest.mark.parametrize(
    ("universe", "refused"), [(2, False), (3, True), (5, True), (6, False)]
)
async def test_universes_of_another_chain(network, universe, refused):
    receiver = network.receiver("e131")
    first = {"host": receiver.host, "universe": 4}
    await network.add_chain("e131", first, length=171, name="Fence")
    network.names["other-name.test"] = LOCAL
    dialog = await network.dialog("e131", length=171)
    host = f"other-name.test:{receiver.port}"
    await fill_in(dialog, {"host": host, "universe": universe})
    assert dialog.step == ("controller" if refused else "confirm")
    if refused:
        field, text = await dialog.error()
        assert field == "universe"
        assert "“Fence” already sends universe 4–5" in text


@pytest.mark.parametrize(
    ("bridge", "error"),
    [
        ("ddp", {"host": "controller_twice"}),
        ("artnet", {"universe": "universes_twice"}),
    ],
)
async def test_one_controller_for_two_runs(network, bridge, error):
    dialog = await network.dialog(bridge)
    await fill_in(dialog, {"host": LOCAL}, {"host": LOCAL})
    assert dialog.result["errors"] == error


async def test_a_wled_takes_one_chain_in_any_protocol(network):
    network.with_wled()
    await network.add_chain("ddp", {"host": network.receiver().host})
    dialog = await network.dialog("artnet", name="Fence")
    await dialog.go_to("run", host=LOCAL)
    assert dialog.result["errors"] == {"host": "controller_taken"}


async def test_a_controller_that_another_dialog_took_meanwhile(network):
    run = {"host": network.receiver().host}
    dialog = await network.dialog()
    await fill_in(dialog, run)
    await network.add_chain("ddp", run, name="Fence")
    await dialog.submit()
    assert "“Fence” already sends" in (await dialog.error())[1]


async def test_home_assistants_wleds_are_offered(hass, network):
    MockConfigEntry(domain="wled", title="Porch", data={"host": LOCAL}).add_to_hass(
        hass
    )
    MockConfigEntry(domain="wled", source="ignore").add_to_hass(hass)
    dialog = await network.dialog()
    offer = dialog.result["data_schema"].schema["host"].config
    assert offer["options"] == [{"value": LOCAL, "label": "Porch (127.0.0.1)"}]
    assert offer["custom_value"]
    await dialog.go_to("run", host=LOCAL)
    assert "The WLED at" in await dialog.text()


async def test_a_wled_tells_its_length_and_its_panel(network):
    network.with_wled(info__leds={"count": 512, "matrix": {"w": 32, "h": 16}})
    dialog = await network.dialog()
    await dialog.go_to("run", host=network.receiver().host)
    assert dialog.fields["length"] == 512
    assert "panel of 32 × 16" in await dialog.text()
    await dialog.submit()
    # It has turned out long enough to ask about.
    assert "group_lights" in dialog.fields
    with network.clock.running():
        await dialog.go_to("create_entry", group_lights=False)
    assert dialog.result["data"]["length"] == 512
    assert dialog.result["options"] == {"columns": 32, "group_lights": False}


@pytest.mark.parametrize(
    ("bridge", "values", "most", "error"),
    [
        ("ddp", {}, 4000, "wled_has_fewer"),
        ("e131", {"info__arch": "esp8266"}, 1530, "wled_takes_fewer_universes"),
        ("artnet", {}, 2040, "wled_takes_fewer_universes"),
        ("e131", {"cfg__eth": {"type": 1}}, 3400, "wled_takes_fewer_universes"),
    ],
)
async def test_more_groups_than_a_wled_takes(network, bridge, values, most, error):
    network.with_wled(info__leds__count=4000, **values)
    dialog = await network.dialog(bridge)
    await fill_in(dialog, {"host": LOCAL, "length": most + 1})
    assert dialog.result["errors"] == {"length": error}
    assert str(most) in (await dialog.error())[1]
    await dialog.submit(length=most)
    assert not dialog.result["errors"]


async def test_a_wled_that_is_given_more_leds_meanwhile(network):
    wled = network.with_wled()
    dialog = await network.dialog()
    await fill_in(dialog, {"host": LOCAL, "length": 31})
    assert dialog.step == "run"
    wled.set(info__leds__count=31)
    await dialog.submit(length=31)
    assert dialog.step == "confirm"


async def test_another_controller_in_a_wleds_place(network, clock):
    wled = network.with_wled()
    chain = await network.add_chain("ddp", {"host": network.receiver().host})
    wled.is_there = False
    await chain.reconfigure()
    await clock.advance(40)
    assert chain.state() == "off"


async def test_too_many_universes(network):
    dialog = await network.dialog("e131", length=1025)
    await dialog.go_to("confirm", host=LOCAL, universe_size=3)
    assert dialog.result["errors"] == {"universe_size": "universes_too_many"}


LIVE = "cfg__if__live__"
CLEAN = {f"{LIVE}maxbri": True, "cfg__hw__led__maxpwr": 0}
OUTPUTS = "cfg__hw__led__ins"
RGBW = {"info__leds__lc": 3}


@pytest.mark.parametrize(
    ("bridge", "chip", "values", "named"),
    [
        ("ddp", "ws2812b", {}, None),
        ("e131", "ws2812b", {}, None),
        ("ddp", "sk6812_rgbw", RGBW, None),
        ("ddp", "ws2812b", {f"{LIVE}dmx__addr": 2, f"{LIVE}dmx__mode": 0}, None),
        ("ddp", "ws2812b", {f"{LIVE}dmx__addr": 3}, "DMX start address"),
        ("e131", "ws2812b", {f"{LIVE}dmx__addr": 2}, "DMX start address"),
        ("ddp", "ws2812b", {f"{LIVE}no_gc": False}, "gamma"),
        ("ddp", "ws2812b", {f"{LIVE}maxbri": False}, "Force max brightness"),
        ("ddp", "ws2812b", {f"{LIVE}timeout": 5}, "Timeout"),
        ("ddp", "ws2812b", {f"{LIVE}offset": -2}, "offset"),
        ("ddp", "ws2812b", {f"{LIVE}mso": True}, "main segment"),
        ("ddp", "ws2812b", {"state__lor": 1}, "Live override"),
        ("ddp", "ws2812b", {"cfg__hw__led__maxpwr": 850}, "850 mA"),
        ("ddp", "ws2812b", {f"{LIVE}timeout": 650}, "means never"),
        ("ddp", "ws2812b", {f"{LIVE}timeout": 649}, None),
        ("ddp", "ws2812b", {"cfg__light": {"scale-bri": 60}}, "to 60 %"),
        ("ddp", "ws2812b", {"cfg__light": {"scale-bri": 100}}, None),
        ("ddp", "ws2812b", {OUTPUTS: [{"maxpwr": 0}, {"maxpwr": 1200}]}, "1200 mA"),
        ("ddp", "ws2812b", {OUTPUTS: [{"maxpwr": 1200, "ledma": 0}]}, None),
        ("ddp", "ws2812b", RGBW, "has a **white channel"),
        ("ddp", "sk6812_rgbw", {}, "no **white channel"),
        ("ddp", "sk6812_rgbw", RGBW | {"cfg__hw__led__rgbwm": 2}, "Auto-calculate"),
        (
            "ddp",
            "ws2812b",
            {f"{LIVE}rlm": False, "info__leds__matrix": {"w": 6, "h": 5}},
            "LED maps",
        ),
        ("artnet", "ws2812b", {}, "Art-Net, on port 6454"),
        ("e131", "ws2812b", {f"{LIVE}dmx__uni": 7}, "Start universe"),
        ("e131", "ws2812b", {f"{LIVE}dmx__e131prio": 101}, "priority"),
        ("e131", "sk6812_rgbw", RGBW, "Multi RGBW"),
    ],
)
async def test_settings_that_spoil_frames(network, bridge, chip, values, named):
    network.with_wled(**CLEAN | values)
    dialog = await network.dialog(bridge, chip=chip)
    await dialog.go_to("run", host=LOCAL)
    text = await dialog.text()
    listed = [line for line in text.splitlines() if line.startswith("- ")]
    assert [named in line for line in listed] == ([True] if named else [])
    assert ("None of its settings" in text) == (not named)


@pytest.mark.parametrize(
    ("values", "told"),
    [
        ({"info__maps": [{"id": 0}]}, "Do not upload that map here too"),
        ({"cfg": 401}, "settings could not be read"),
        ({"cfg": {"if": []}, "state": b"null"}, "settings could not be read"),
        ({"info": b'{"name":"[a](b)\xe6","leds":{"count":9}}'}, "\\[a\\]\\(b\\)"),
        ({"info": b"<html>"}, "No WLED answers"),
        ({"info": b"[" * 100_000}, "No WLED answers"),
        ({"info": {"leds": {"count": "30"}}}, "No WLED answers"),
        ({"info__name": "x" * 300_000}, "No WLED answers"),
    ],
)
async def test_odd_answers(network, values, told):
    network.with_wled(**values)
    dialog = await network.dialog()
    await dialog.go_to("run", host=LOCAL)
    assert told in await dialog.text()


@pytest.mark.parametrize("chip", ["tm1912", "tm1913", "tm1926d"])
async def test_chips_with_a_show_of_their_own_are_warned_of(network, chip):
    dialog = await network.dialog(chip=chip)
    await dialog.go_to("confirm", host=LOCAL)
    assert ("its own color show" in await dialog.text()) == (chip != "tm1926d")


async def test_reconfigure_keeps_controllers_that_are_away(hass, network):
    one, two = network.receiver("e131"), network.receiver("e131")
    network.names["roof.test"] = LOCAL
    chain = await network.add_chain(
        "e131",
        {"host": f"roof.test:{one.port}", "universe": 9, "groups": 3, "reverse": True},
        {"host": two.host, "groups": 5},
    )
    before = chain.entry.data["runs"]
    network.names.clear()
    await chain.reconfigure(length=10, chip="sk6812_rgbw")
    assert chain.entry.data["runs"] == [
        before[0] | {"universe_size": 512},
        before[1] | {"universe_size": 512, "groups": 7},
    ]
    assert len(two.shows) == 7 * 4


async def test_from_a_serial_bridge_and_back(add_chain, network):
    chain, receiver = await add_chain(), network.receiver()
    await chain.turn_on(color_name="blue")
    await chain.reconfigure(bridge="ddp", host=receiver.host)
    assert receiver.shows == bytes([0, 0, 255]) * 4
    await chain.reconfigure(bridge="virtual")
    assert receiver.shows == bytes(12)
    assert "runs" not in chain.entry.data


async def test_the_check_stays_out_of_another_chains_universes(hass, network, clock):
    receiver = network.receiver("artnet")
    run = {"host": receiver.host, "universe": 2}
    other = await network.add_chain("artnet", run, name="Fence")
    await hass.config_entries.async_unload(other.entry.entry_id)
    receiver.take()
    dialog = await network.dialog("artnet")
    await fill_in(dialog, {"host": receiver.host})
    clock.run()
    await dialog.submit(check=True)
    await clock.until(lambda: any(receiver.shows))
    for color in ("green", "red", "blue"):
        if dialog.step == "color":
            await dialog.submit(color=color)
    await dialog.submit(length=7)
    await dialog.submit(mark="last")
    await dialog.go_to("create_entry")
    assert {packet.place for packet in receiver.take()} == {1}
    assert dialog.result["data"]["runs"][0]["groups"] == 7
    assert dialog.result["options"] == {"color_order": "GRB"}


async def test_the_check_names_each_controller(network, clock):
    dialog = await network.dialog(chip="ws2811", layout="ganged")
    await fill_in(dialog, *({"host": network.receiver().host} for _ in range(2)))
    clock.run()
    await dialog.submit(check=True)
    assert "**Run 1 of 2**, on 127" in await dialog.text()
    dialog.close()
    await network.hass.async_block_till_done(wait_background_tasks=True)
