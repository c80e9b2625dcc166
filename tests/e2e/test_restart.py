"""The first frame after a start has the colours from before it."""

from tools.instance import Instance, wait_for
from tools.instance.chains import add_chain


def first_frame_after_start(instance, bridge):
    bridge.drain()
    instance.start()
    return wait_for(lambda: bridge.frames, "a frame")[0].groups()


def saved_states(instance):
    storage = instance.folder / ".storage"
    return [path.read_bytes() for path in sorted(storage.glob("pixel_chain*"))]


def test_colours_outlive_a_restart_and_a_kill(tmp_path, bridge):
    with Instance(tmp_path) as instance:
        chain = add_chain(instance, "Stairs", length=4, bridge="awa", port=bridge.port)
        instance.call("light.turn_on", entity_id=chain.light, color_name="red")
        instance.call("light.turn_on", entity_id=chain.group(2), color_name="blue")
        instance.call("light.turn_off", entity_id=chain.group(4))
        instance.stop()

        restarted = first_frame_after_start(instance, bridge)
        assert restarted == ["ff0000", "0000ff", "ff0000", "000000"]

        saved = saved_states(instance)
        instance.call("light.turn_on", entity_id=chain.group(3), color_name="lime")
        wait_for(lambda: saved_states(instance) != saved, "the state to be saved")
        instance.kill()

        revived = first_frame_after_start(instance, bridge)
        assert revived == ["ff0000", "0000ff", "00ff00", "000000"]
        assert instance.state(chain.group(3))["attributes"]["rgb_color"] == [0, 255, 0]
        assert instance.state(chain.group(4))["state"] == "off"
        assert instance.complaints() == []
