"""What a kill and a delete leave behind, on a real Home Assistant."""

import pytest

from tests.e2e.conftest import ISOLATED
from tests.support.live import ALL_RED, LOOPBACK, udp_socket
from tools.instance import Instance, wait_for
from tools.instance.chains import add_chain

SUPPLY = "input_boolean.supply"


def test_off_by_hand_outlives_a_kill_and_a_delete_leaves_all_off(tmp_path, bridge):
    # Off at every start, as a real switch would still be after the kill.
    configuration = "input_boolean:\n  supply:\n    initial: false\n"
    ledger = tmp_path / ".storage" / "pixel_chain.ledger"
    with Instance(tmp_path, configuration=configuration) as instance:
        chain = add_chain(
            instance, "Stairs", chip="ws2812b", length=2, bridge="awa", port=bridge.port
        )
        chain.set_options(power_switch=SUPPLY, power_on_delay=0)
        instance.call("light.turn_on", entity_id=chain.light, color_name="red")
        bridge.wait_for_groups(["ff0000"] * 2)
        instance.call("input_boolean.turn_off", entity_id=SUPPLY)
        saved = (
            lambda: ledger.exists() and ledger.read_text().count(SUPPLY) == 2,
            lambda: any(ledger.parent.glob("pixel_chain.*.state")),
            lambda: SUPPLY in (ledger.parent / "core.config_entries").read_text(),
        )
        wait_for(lambda: all(check() for check in saved), "the files to be saved")
        instance.kill()

        instance.start()
        chain.wait_until_available()
        states = [instance.state(each)["state"] for each in (chain.light, SUPPLY)]
        assert states == ["on", "off"]

        instance.call("light.turn_on", entity_id=chain.light)
        wait_for(lambda: instance.state(SUPPLY)["state"] == "on", "the supply")
        bridge.wait_for_groups(["ff0000"] * 2)
        chain.remove()
        bridge.wait_for_groups(["000000"] * 2)
        assert instance.state(SUPPLY)["state"] == "off"
        assert not ledger.exists()
        assert instance.complaints() == []


@pytest.mark.skipif(not ISOLATED, reason="it listens on every address")
def test_what_was_switched_off_outlives_a_stop_and_a_kill(tmp_path, bridge):
    configuration = "input_boolean:\n  supply:\n    initial: false\n"
    with Instance(tmp_path, configuration=configuration) as instance:

        def stream_is_heard():
            with udp_socket() as sender:
                sender.sendto(ALL_RED, (LOOPBACK, 4048))
            return instance.state("binary_sensor.stairs_receiving")["state"] == "on"

        chain = add_chain(
            instance, "Stairs", chip="ws2812b", length=4, bridge="awa", port=bridge.port
        )
        chain.set_options(
            power_switch=SUPPLY, power_on_delay=0, live_protocol="ddp", live_timeout=60
        )
        instance.call("light.turn_on", entity_id=chain.light, color_name="blue")
        bridge.wait_for_groups(["0000ff"] * 4)
        assert instance.state(SUPPLY)["state"] == "on"
        instance.stop()

        instance.start()
        chain.wait_until_available()
        wait_for(stream_is_heard, "the stream")
        bridge.wait_for_groups(["ff0000"] * 4)
        assert instance.state(SUPPLY)["state"] == "off"
        instance.call("light.turn_on", entity_id=chain.light)
        instance.call("light.turn_off", entity_id=chain.light)
        instance.kill()

        instance.start()
        chain.wait_until_available()
        wait_for(stream_is_heard, "the stream")
        bridge.wait_for_groups(["000000"] * 4)
        states = [instance.state(each)["state"] for each in (chain.light, SUPPLY)]
        assert (states, instance.complaints()) == (["off", "off"], [])
