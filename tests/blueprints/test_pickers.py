"""The blueprints' light pickers."""

from homeassistant.util.yaml import load_yaml_dict

from tests.support.automations import BLUEPRINTS


async def test_a_picker_offers_chains_and_segments_but_no_groups(hass, chain):
    landing = await chain.add_segment("Landing", 1, 2)
    paths = list(BLUEPRINTS.glob("*.yaml"))
    assert paths
    for path in paths:
        picker = load_yaml_dict(path)["blueprint"]["input"]["light"]["selector"]
        wanted = picker["entity"]["filter"]
        offered = {
            state.entity_id
            for state in hass.states.async_all(wanted["domain"])
            if state.attributes.get("device_class") == wanted["device_class"]
        }
        assert offered == {chain.light, landing}
