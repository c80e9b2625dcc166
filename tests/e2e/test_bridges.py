"""From an action to the bytes on a pty. The `instance` fixture checks the log."""

import pytest

from tools.instance import wait_for
from tools.instance.chains import add_chain
from tools.instance.pty_bridge import PtyBridge

COLORS = [(255, 0, 0), (0, 255, 0), (0, 0, 255), (1, 2, 3)]
PAYLOAD = "ff0000 00ff00 0000ff 010203"


@pytest.mark.parametrize(
    ("protocol", "packet"),
    [
        ("adalight", f"416461 000356 {PAYLOAD} 000000"),
        ("tpm2", f"c9da 000e {PAYLOAD} 0000 36"),
        ("awa", f"417761 000356 {PAYLOAD} 060a24"),
    ],
)
def test_colours_arrive_in_the_bridges_packet(instance, bridge, protocol, packet):
    chain = add_chain(instance, "Stairs", length=4, bridge=protocol, port=bridge.port)
    bridge.wait_for_groups(["000000"] * 4)
    chain.set_options(gamma=1.0)

    for number, color in enumerate(COLORS, 1):
        instance.call(
            "light.turn_on",
            entity_id=chain.group(number),
            rgb_color=color,
            brightness=255,
        )

    assert bridge.wait_for_groups(PAYLOAD.split()).packet == bytes.fromhex(packet)
    assert instance.state("light.stairs")["state"] == "on"
    assert instance.state("light.stairs_group_4")["attributes"]["rgb_color"] == [
        1,
        2,
        3,
    ]


def test_a_scene_of_300_lights_is_one_frame(instance, bridge):
    chain = add_chain(instance, "Stairs", length=300, bridge="awa", port=bridge.port)
    chain.set_options(gamma=1.0)
    colors = [(255, number % 256, number // 256) for number in range(300)]
    lights = {
        chain.group(number): {"state": "on", "rgb_color": color, "brightness": 255}
        for number, color in enumerate(colors, 1)
    }

    instance.call("scene.apply", entities=lights)

    lit = bridge.wait_for_groups([bytes(color).hex() for color in colors])
    assert {frame.payload for frame in bridge.frames} <= {bytes(900), lit.payload}


def test_a_replugged_bridge_gets_the_colours_again(shared_instance, tmp_path):
    instance, port = shared_instance, tmp_path / "usb-bridge"
    earlier = len(instance.complaints())
    with PtyBridge() as first, PtyBridge() as second:
        port.symlink_to(first.port)
        chain = add_chain(instance, "Shelf", length=4, bridge="tpm2", port=str(port))
        instance.call("light.turn_on", entity_id=chain.light, color_name="blue")
        first.wait_for_groups(["0000ff"] * 4)

        port.unlink()
        first.close()
        wait_for(
            lambda: instance.state(chain.light)["state"] == "unavailable", "the loss"
        )
        port.symlink_to(second.port)
        chain.wait_until_available()

        wait_for(lambda: second.frames, "a frame")
        chain.remove()

    assert second.frames[0].groups() == ["0000ff"] * 4
    assert len(instance.complaints()[earlier:]) == 1
