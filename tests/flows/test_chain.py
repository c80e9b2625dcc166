"""Setting a chain up and reconfiguring it."""

import errno
import fcntl
import os
import socket
from unittest.mock import patch

from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
)
from homeassistant.helpers.translation import async_get_translations
import pytest
from pytest_homeassistant_custom_component.common import (
    MockConfigEntry,
    MockModule,
    mock_integration,
)
import serialx

from custom_components.pixel_chain.connection.ports import async_same_port
from tests.support.chain import BLUE, DARK, DOMAIN, RED, Chain
from tests.support.dialog import Dialog, finish_flow
from tests.support.pty import Pty, open_descriptors

GOOD = {"name": "Stairs", "chip": "tm1926d", "length": 8, "bridge": "adalight"}


@pytest.fixture
def flows(hass, add_chain, clock):
    clock.run()
    return hass.config_entries.flow


async def go_to(flows, step, **answers):
    """Return a new chain's page `step`, or the first that refuses an answer."""
    dialog = await Dialog.open(flows.hass)
    await dialog.go_on(step, GOOD | answers)
    return dialog.result


async def text_of(hass, result, path):
    texts = await async_get_translations(hass, "en", "config", [DOMAIN])
    text = texts[f"component.{DOMAIN}.config.{path}"]
    return text.format(**result["description_placeholders"])


async def refusal(flows, field, **answers):
    """Return the error's key, having checked that it has a text and changes nothing."""
    entries = flows.hass.config_entries.async_entries(DOMAIN)
    result = await go_to(flows, "confirm", **answers)
    assert list(result["errors"]) == [field]
    assert await text_of(flows.hass, result, f"error.{result['errors'][field]}")
    assert flows.hass.config_entries.async_entries(DOMAIN) == entries
    return result["errors"][field]


async def test_a_chain_is_set_up_and_lights(hass, flows, clock, pty):
    page = await go_to(flows, "confirm", length=1, port=f"  {pty.path}\n")
    assert pty.received == b""
    result = await finish_flow(flows, page)
    await hass.async_block_till_done()
    assert result["data"] == {
        "chip": "tm1926d",
        "length": 1,
        "bridge": "adalight",
        "port": pty.path,
        "layout": "color",
        "baudrate": 115200,
    }
    await Chain(hass, clock, result["result"]).turn_on("light.stairs", rgb_color=RED)
    packet = bytes.fromhex("416461 000356 ff0000") + bytes(12)
    await clock.until(lambda: pty.received.endswith(packet))


@pytest.mark.parametrize("name", ["楼梯", "Лестница", "🎄", "春" * 100, "[a](b) {c}"])
async def test_names_in_any_script(hass, flows, clock, name):
    result = await finish_flow(
        flows, await go_to(flows, "confirm", name=name, bridge="virtual")
    )
    await hass.async_block_till_done()
    chain = Chain(hass, clock, result["result"])
    assert chain.attributes()["friendly_name"] == name
    assert len(hass.states.async_entity_ids("light")) == 9
    assert chain.state(f"{chain.light[:242].rstrip('_')}_group_8") == "off"


@pytest.mark.parametrize(
    ("answers", "says", "warnings"),
    [
        # 909 bytes at 115200 baud, then 300 groups at 28.8 µs and a reset.
        (
            {"length": 300},
            "**11.3 frames a second**. The limit is the serial line's",
            0,
        ),
        (
            {"length": 1024, "bridge": "awa"},
            "**33.3 frames a second**. The limit is the t",
            0,
        ),
        (
            {"length": 8, "bridge": "awa"},
            "**60 frames a second**. The limit is the opt",
            0,
        ),
        ({"length": 8, "chip": "tm1913"}, "only the Pico bridge can promise", 1),
        ({"length": 300, "chip": "tm1913"}, "expect flashes", 2),
        ({"length": 1901, "chip": "tm1912", "bridge": "awa"}, "more than 1900", 2),
        ({"length": 8, "chip": "tm1912", "bridge": "virtual"}, "simulated", 1),
    ],
)
async def test_the_last_step_tells_the_rate(hass, flows, pty, answers, says, warnings):
    confirm = await go_to(flows, "confirm", port=pty.path, **answers)
    assert says in await text_of(hass, confirm, "step.confirm.description")
    shown = confirm["description_placeholders"]["warnings"].split("\n\n")
    assert len(list(filter(None, shown))) == warnings


@pytest.mark.parametrize(
    ("field", "answers", "key"),
    [
        ("name", {"name": "  "}, "invalid_name"),
        ("port", {}, "port_empty"),
        ("port", {"port": "  "}, "port_empty"),
        ("port", {"port": "/dev/no-such-port"}, "port_missing"),
        ("port", {"port": "/dev/a\0b"}, "port_missing"),
        ("port", {"port": "/dev"}, "port_is_folder"),
        ("port", {"port": "/dev/null"}, "port_not_serial"),
        ("port", {"port": "gopher://127.0.0.1:70"}, "url_unknown_scheme"),
        ("port", {"port": "://"}, "url_unknown_scheme"),
        ("port", {"port": "socket://127.0.0.1"}, "url_incomplete"),
        ("port", {"port": "socket://127.0.0.1:99999"}, "url_incomplete"),
        ("port", {"port": "socket://[::1"}, "url_incomplete"),
        ("port", {"port": "rfc2217://:23"}, "url_incomplete"),
    ],
)
async def test_bad_input_gets_its_own_error(flows, field, answers, key):
    assert await refusal(flows, field, **answers) == key


@pytest.mark.parametrize("length", [0, 2.5, "nan", "inf", 16_385, 4097])
async def test_a_bad_length_is_refused(flows, pty, length):
    key = await refusal(flows, "length", length=length, bridge="awa", port=pty.path)
    assert key == (
        "length_too_large" if length == 4097 else "whole_number_out_of_range"
    )


@pytest.mark.parametrize("prefix", ["", "device://"])
async def test_a_plain_file_is_never_written_to(flows, tmp_path, prefix):
    file = tmp_path / "notes.txt"
    file.write_text("mine")
    assert await refusal(flows, "port", port=f"{prefix}{file}") == "port_is_file"
    assert file.read_text() == "mine"


async def test_a_locked_port_is_busy_and_the_form_recovers(hass, flows, pty):
    fcntl.flock(pty.slave, fcntl.LOCK_EX)
    assert await refusal(flows, "port", port=pty.path) == "port_busy"
    assert open_descriptors().count(pty.device) == 1
    fcntl.flock(pty.slave, fcntl.LOCK_UN)
    (flow,) = flows.async_progress()
    page = await flows.async_configure(flow["flow_id"], {"port": pty.path})
    assert (await finish_flow(flows, page, **GOOD))["type"] == "create_entry"
    await hass.async_block_till_done()


async def test_a_port_that_is_not_permitted(flows, pty):
    # The tests may run as root, whom no file mode stops.
    with patch.object(os, "open", side_effect=PermissionError(errno.EACCES, "denied")):
        assert await refusal(flows, "port", port=pty.path) == "port_not_permitted"


async def test_another_chains_port_is_refused_through_a_symlink(flows, add_chain, pty):
    await add_chain("Shelf", bridge="awa", port=pty.path)
    for port in (pty.path, pty.device):
        assert await refusal(flows, "port", port=port) == "port_used_by_chain"


@pytest.mark.parametrize("as_url", [False, True])
async def test_another_integrations_port_is_never_opened(hass, flows, pty, as_url):
    theirs, ours = pty.device, pty.path
    if as_url:
        theirs, ours = "tcp://localhost:6638", "socket://127.0.0.1:6638"
    mock_integration(hass, MockModule("stick", dependencies=["usb"]))
    stick = MockConfigEntry(domain="stick", data={"device": {"path": theirs}})
    stick.add_to_hass(hass)
    with patch("serialx.open_serial_connection") as opened:
        assert await refusal(flows, "port", port=ours) == "port_used_by_other"
    opened.assert_not_called()


async def test_a_disabled_integration_has_no_claim(hass, flows, pty):
    mock_integration(hass, MockModule("stick", dependencies=["usb"]))
    MockConfigEntry(
        domain="stick",
        data={"device": pty.device},
        disabled_by=ConfigEntryDisabler.USER,
    ).add_to_hass(hass)
    assert (await go_to(flows, "confirm", port=pty.path))["step_id"] == "confirm"


@pytest.mark.usefixtures("socket_enabled")
async def test_a_socket_that_refuses(flows):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        url = f"socket://127.0.0.1:{deaf.getsockname()[1]}"
        assert await refusal(flows, "port", port=url) == "socket_refused"


@pytest.mark.usefixtures("socket_enabled")
async def test_a_socket_that_never_answers(hass, flows, clock):
    with socket.create_server(("127.0.0.1", 0)) as mute:
        mute.setblocking(False)
        url = f"rfc2217://127.0.0.1:{mute.getsockname()[1]}"
        refused = hass.async_create_task(refusal(flows, "port", port=url))
        peer, _ = await hass.loop.sock_accept(mute)
        with peer:
            await clock.advance(9)
            assert await refused == "port_timeout"


@pytest.mark.parametrize(
    ("answers", "errors"),
    [
        ({"baudrate": 0}, {"baudrate": "whole_number_out_of_range"}),
        ({"layout": "separate"}, {"layout": "too_many_outputs"}),
    ],
)
async def test_a_bad_baud_rate_or_layout_is_refused(flows, pty, answers, errors):
    page = await go_to(flows, "confirm", port=pty.path, length=5462, **answers)
    assert page["errors"] == errors


async def test_two_dialogs_cannot_take_one_port(hass, flows, pty):
    one, other = [await go_to(flows, "confirm", port=pty.path) for _ in range(2)]
    await finish_flow(flows, one)
    assert (await finish_flow(flows, other))["reason"] == "already_configured"
    await hass.async_block_till_done()


async def test_reconfiguring_keeps_ids_and_colours(hass, add_chain):
    chain = await add_chain(options={"color_order": "GRB"})
    entities = er.async_get(hass)
    await chain.paint(["red", "blue", "red", "red"])
    old_chips = chain.virtual
    await chain.reconfigure(chip="tm1824", length=2)
    assert chain.shown == [(0, 255, 0, 0), (0, 0, 255, 0)]
    assert chain.entry.options["color_order"] == "GRBW"
    assert old_chips.shown()[2:] == [DARK, DARK]
    assert hass.states.async_entity_ids("light") == [chain.light, *chain.groups]
    assert entities.async_get(chain.group(3)) is None

    entities.async_update_entity(chain.light, new_entity_id="light.steps")
    await chain.reconfigure(chip="tm1913", length=5)
    assert chain.shown == [(0, 255, 0), BLUE, DARK, DARK, DARK]
    assert chain.state("light.stairs_group_1") == "on"
    assert chain.state("light.steps_group_5") == "off"


async def test_reconfiguring_while_the_old_port_is_gone(add_chain, pty, tmp_path):
    chain = await add_chain(bridge="awa", port=pty.path, chip="tm1913", length=1)
    await chain.turn_on(rgb_color=RED)
    pty.unplug()
    await chain.clock.until(lambda: chain.state() == "unavailable")
    await chain.reconfigure(chip="tc26703")
    assert chain.entry.data["chip"] == "tc26703"
    new = Pty(tmp_path / "new")
    await chain.reconfigure(bridge="tpm2", port=new.path)
    assert chain.entry.data["baudrate"] == 115200
    await chain.clock.until(lambda: new.received)
    assert new.received.startswith(bytes.fromhex("c9da 0005 ff0000 0000 36"))
    new.unplug()


async def test_reconfiguring_on_the_port_that_the_chain_holds(add_chain, pty):
    chain = await add_chain(bridge="awa", port=pty.path)
    result = await chain.reconfigure(length=6, port=pty.device)
    assert result["reason"] == "reconfigure_successful"
    assert chain.state(chain.group(6)) == "off"


async def test_shortening_below_a_segment_says_so_first(hass, flows, chain):
    cut = await chain.add_segment("*Landing*", 2, 4)
    gone = await chain.add_segment("Top", 4, 4)
    form = await chain.entry.start_reconfigure_flow(hass)
    dialog = Dialog(flows, form)
    await dialog.go_to("shorten", length=3)
    text = await dialog.text()
    assert (
        r"**\*Landing\*** will end at 3" in text and "**Top** will be removed" in text
    )
    assert len(chain.entry.subentries) == 2
    await chain.reconfigure(length=3)
    assert (chain.attributes(cut)["length"], hass.states.get(gone)) == (2, None)


async def test_shortening_darkens_the_surplus_under_a_notification(add_chain, pty):
    chain = await add_chain(chip="tc26703", length=2, bridge="tpm2", port=pty.path)
    await chain.turn_on(rgb_color=RED)
    await chain.call("pixel_chain.notify", duration=60)
    await chain.reconfigure(length=1)
    last_long_and_first_short = "c9da 0008 ff0000 000000 0000 36 c9da 0005"
    await chain.clock.until(
        lambda: bytes.fromhex(last_long_and_first_short) in pty.received
    )


async def test_a_chain_that_becomes_short_shows_its_groups(hass, add_chain):
    chain = await add_chain(length=40)
    entities = er.async_get(hass)
    entities.async_update_entity(chain.group(2), hidden_by=er.RegistryEntryHider.USER)
    await chain.reconfigure(length=3)
    assert [entities.async_get(g).hidden for g in chain.groups] == [False, True, False]


async def test_a_length_that_uses_up_the_current_limit_is_warned_of(
    hass, flows, add_chain
):
    chain = await add_chain(options={"max_current": 30})
    form = await chain.entry.start_reconfigure_flow(hass)
    dialog = Dialog(flows, form)
    await dialog.go_to("confirm", length=40)
    assert "uses up the current limit" in await dialog.text()


async def test_another_integrations_url_is_known_in_another_spelling(hass, flows):
    mock_integration(hass, MockModule("stick", dependencies=["usb"]))
    theirs = "rfc2217://localhost:6638/?a=1"
    MockConfigEntry(domain="stick", data={"device": theirs}).add_to_hass(hass)
    ours = "socket://127.0.0.1:6638?b=2"
    assert await refusal(flows, "port", port=ours) == "port_used_by_other"


async def test_a_baud_rate_that_the_port_refuses(flows, pty):
    async def open_at_the_usual_rate(*args, baudrate, **kwargs):
        if baudrate != 115_200:
            raise OSError(errno.EINVAL, "no")
        return await really_open(*args, baudrate=baudrate, **kwargs)

    really_open = serialx.open_serial_connection
    with patch("serialx.open_serial_connection", open_at_the_usual_rate):
        result = await go_to(flows, "confirm", port=pty.path, baudrate=123_456)
    assert result["errors"] == {"baudrate": "port_failed"}


@pytest.mark.parametrize(("name", "same"), [("a", True), ("b", False)])
async def test_a_proxys_ports_are_told_apart_by_name_and_not_by_key(hass, name, same):
    ours = f"esphome://proxy:6053/?port_name={name}&key=new"
    theirs = "esphome://PROXY:6053/?key=old&port_name=a"
    assert await async_same_port(hass, ours, theirs) is same


async def test_a_refused_port_can_be_corrected(hass, flows, pty):
    dialog = await Dialog.open(hass)
    await dialog.go_to("chips", **GOOD, port=f"{pty.path}x")
    ((field, selector), *_) = dialog.result["data_schema"].schema.items()
    assert (field, selector.selector_type) == ("port", "text")
    assert dialog.fields["port"] == f"{pty.path}x"
    await dialog.submit()
    assert dialog.result["data_schema"].schema["port"].selector_type == "serial_port"
    await dialog.go_to("create_entry", **GOOD, port=pty.path)
    assert dialog.result["data"]["port"] == pty.path


async def test_reconfiguring_on_a_dead_port_saves_and_warns(hass, add_chain, pty):
    chain = await add_chain(bridge="awa", port=pty.path)
    pty.unplug()
    await chain.clock.until(lambda: chain.state() == "unavailable")
    chain.clock.run()
    dialog = await Dialog.open(hass, "reconfigure", entry_id=chain.entry.entry_id)
    warning = f"The bridge on {pty.path} is away"

    await dialog.go_to("confirm", length=6)
    assert warning in (await dialog.text()).replace("\\", "")
    await dialog.go_to("reconfigure_successful")
    end = await dialog.text("abort.reconfigure_successful")
    assert warning in end.replace("\\", "")
    assert chain.entry.data["length"] == 6


async def test_a_voltage_that_the_new_chip_does_not_take(hass, flows, add_chain):
    chain = await add_chain(chip="tm1912", options={"supply_voltage": 32})
    dialog = await Dialog.open(hass, "reconfigure", entry_id=chain.entry.entry_id)
    await dialog.go_to("confirm", chip="tm1824")
    assert "does not take 32 V,** so the option" in await dialog.text()
    await dialog.go_to("reconfigure_successful")
    await chain.set_options(max_current=0)
    assert chain.entry.options["supply_voltage"] == 24


@pytest.mark.parametrize(
    ("layout", "chip", "warns"),
    [
        ("separate", "tm1824", True),
        ("separate", "tm1912", False),
        ("color", "tm1824", False),
    ],
)
async def test_outputs_that_get_other_numbers(
    hass, flows, add_chain, layout, chip, warns
):
    chain = await add_chain(layout=layout, options={"unused": "5"})
    await chain.add_segment("Top", 1, 3)
    dialog = await Dialog.open(hass, "reconfigure", entry_id=chain.entry.entry_id)
    await dialog.go_to("confirm", chip=chip)
    assert ("will have 4 outputs in place of 3" in await dialog.text()) == warns


@pytest.mark.parametrize("stem", ["stairs", "stairs_2"])
async def test_the_area_of_the_last_step_leads_every_id(hass, add_chain, stem):
    if stem == "stairs_2":
        hass.states.async_set("light.stairs", "off")
    chain = await add_chain(length=40)
    entities = er.async_get(hass)
    group = entities.async_get(f"light.{stem}_group_40")
    assert group.hidden
    area = ar.async_get(hass).async_create("Hall")

    # What the browser does on "Finish".
    dr.async_get(hass).async_update_device(group.device_id, area_id=area.id)
    new_ids = [
        entities.async_regenerate_entity_id(entity)
        for entity in (entities.async_get(chain.light), group)
    ]

    assert new_ids == ["light.hall_stairs", "light.hall_stairs_group_40"]


async def test_an_empty_name_can_be_mended(hass, flows):
    dialog = await Dialog.open(hass)
    await dialog.submit(bridge="virtual")
    assert dialog.result["errors"] == {"name": "invalid_name"}
    assert dialog.fields == {"name": None, "bridge": "virtual"}
    await dialog.go_to("create_entry", name="Shelf", chip="ws2812b")
    assert dialog.result["title"] == "Shelf"


@pytest.mark.parametrize(
    ("answers", "asked", "not_asked"),
    [
        ({"bridge": "virtual"}, {"layout"}, {"port", "baudrate", "host"}),
        ({"bridge": "awa"}, {"port", "baudrate"}, {"host", "group_lights"}),
        ({"bridge": "ddp"}, {"host", "length"}, {"port", "baudrate", "universe"}),
        ({"chip": "ws2811", "length": 300}, {"layout", "group_lights"}, set()),
        ({"chip": "ws2812b"}, set(), {"layout"}),
        ({"chip": "ws2815"}, set(), {"layout"}),
        ({"chip": "sk6812_rgbw"}, set(), {"layout"}),
    ],
)
async def test_only_what_applies_is_asked_and_only_once(
    hass, flows, network, pty, answers, asked, not_asked
):
    dialog = await Dialog.open(hass)
    answers = GOOD | {"port": pty.path, "host": "127.0.0.1"} | answers
    pages = await dialog.pages("confirm", **answers)
    fields = [name for page in pages for name in Dialog(flows, page).fields]
    assert fields[:2] == ["name", "bridge"]
    assert not {"port", "host"} & set(fields[fields.index("chip") :])
    assert len(fields) == len(set(fields))
    assert set(fields) & (asked | not_asked) == asked
    titles = [await text_of(hass, p, f"step.{p['step_id']}.title") for p in pages]
    assert len(titles) == len(set(titles))


@pytest.mark.parametrize("name", ["Top Shelf", " top  SHELF", "Ｔop Shelf", "Books"])  # noqa: RUF001
async def test_two_chains_cannot_share_a_name(hass, flows, add_chain, name):
    shelf, other = await add_chain("Top Shelf"), await add_chain()
    device_id = er.async_get(hass).async_get(shelf.light).device_id
    dr.async_get(hass).async_update_device(device_id, name_by_user="Books")
    assert await refusal(flows, "name", name=name) == "chain_name_taken"
    result = await other.reconfigure(name=name)
    assert result["errors"] == {"name": "chain_name_taken"}
    await other.reconfigure(name="Steps")
    assert other.attributes()["friendly_name"] == "Steps"


async def test_home_assistants_rename_to_a_taken_name_is_pointed_out(hass, add_chain):
    await add_chain("Shelf")
    entry = (await add_chain()).entry
    shown = hass.data.setdefault("persistent_notification", {})
    for title, told in (("shelf", ["Two chains are called shelf"]), ("Steps", [])):
        hass.config_entries.async_update_entry(entry, title=title)
        await hass.async_block_till_done()
        assert [each["title"] for each in shown.values()] == told


async def test_two_dialogs_cannot_take_one_name(hass, flows):
    one, other = [await go_to(flows, "confirm", bridge="virtual") for _ in range(2)]
    await finish_flow(flows, one)
    assert (await finish_flow(flows, other))["errors"] == {"name": "chain_name_taken"}
    await hass.async_block_till_done()
