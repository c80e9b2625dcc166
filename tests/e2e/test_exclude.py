"""A target's `exclude`, which the unit tests' Home Assistant does not have yet."""

import pytest

from tools.instance import wait_for
from tools.instance.chains import add_chain
from tools.instance.errors import InstanceError

COLORS = {"ff0000": "R", "00ff00": "G", "0000ff": "B", "000000": "."}
RED, BLUE = {"rgb_color": [255, 0, 0]}, {"rgb_color": [0, 0, 255]}


def test_excluded_lights_stay_as_they_are(instance):
    chain = add_chain(instance, "Hall strip", length=6)
    chain.add_segment("Nook", 5, 6)
    lights = [chain.light, "light.nook"]
    label = instance.command("config/label_registry/create", name="Hall")["label_id"]
    for light in *lights, chain.group(1), chain.group(6):
        instance.command(
            "config/entity_registry/update", entity_id=light, labels=[label]
        )
    hall = {"label_id": label}
    but_nook = {**hall, "exclude": {"entity_id": "light.nook"}}
    but_group = {"entity_id": chain.light, "exclude": {"entity_id": chain.group(2)}}
    but_chain = {**hall, "exclude": {"entity_id": chain.light}}
    all_but_nook = {"entity_id": "all", "exclude": but_nook["exclude"]}

    for action, fields, shown in [
        ("light.turn_on", hall | RED, "RRRRRR"),
        ("light.turn_on", but_nook | BLUE, "BBBBRR"),
        ("light.turn_off", but_chain, "BBBBRR"),
        ("light.toggle", but_nook, "....RR"),
        ("homeassistant.toggle", but_nook, "BBBBRR"),
        ("light.turn_off", all_but_nook, "....RR"),
        ("light.toggle", but_nook | {"color_name": "lime"}, "GGGGRR"),
        ("light.toggle", but_nook, "....RR"),
        ("light.turn_on", but_group | BLUE, "B.BBBB"),
        ("pixel_chain.set_groups", but_nook | {"colors": "red", "last": 6}, "RRRRBB"),
        ("pixel_chain.notify", but_nook | {"color": "lime", "duration": 99}, "GGGGBB"),
        ("pixel_chain.notify", but_nook | {"duration": 0}, "RRRRBB"),
        ("pixel_chain.set_groups", all_but_nook | {"colors": ["lime"] * 6}, "GGGGBB"),
    ]:
        instance.call(action, **fields)
        wait_for(
            lambda s=shown: "".join(map(COLORS.get, chain.chips_show())) == s,
            f"{shown} after {action} {fields}",
        )

    instance.call("pixel_chain.play", effect="fire", **but_nook)
    effects = [instance.state(each)["attributes"]["effect"] for each in lights]
    assert effects == ["mixed", "off"]
    with pytest.raises(InstanceError, match="no part of it can be left out"):
        instance.call("pixel_chain.stop_fade", **but_nook)
