"""The demo's dashboard."""

from typing import Any, Final

from tools.instance.chains import Chain

PATH: Final = "pixel-chain"
_MOST_GROUP_TILES: Final = 24


def add_dashboard(chain: Chain, group_lights: int, beside: list[str]) -> None:
    """Create the dashboard, with the lights `beside` the chain, as the first page."""
    groups = [
        {
            "type": "tile",
            "entity": chain.group(number),
            "name": str(number),
            "vertical": True,
            "hide_state": True,
            "grid_options": {"columns": 3},
        }
        for number in range(1, min(group_lights, _MOST_GROUP_TILES) + 1)
    ]
    heading = (
        "Groups" if len(groups) == group_lights else f"The first {len(groups)} groups"
    )
    sections = [
        {"type": "grid", "cards": [_card(chain.light)], "column_span": 2},
        *({"type": "grid", "cards": [_card(light)]} for light in beside),
        _section("The whole chain", _chain_cards(chain)),
    ]
    if groups:
        sections.append(_section(heading, groups))
    view = {"type": "sections", "max_columns": 2, "sections": sections}
    chain.client.save_dashboard(PATH, {"title": "Cards", "views": [view]})
    chain.client.command(
        "frontend/set_system_data", key="core", value={"default_panel": PATH}
    )


def _card(light: str) -> dict[str, Any]:
    return {
        "type": "custom:pixel-chain-card",
        "entity": light,
        "grid_options": {"columns": "full"},
    }


def _section(heading: str, cards: list[dict[str, Any]]) -> dict[str, Any]:
    return {"type": "grid", "cards": [{"type": "heading", "heading": heading}, *cards]}


def _chain_cards(chain: Chain) -> list[dict[str, Any]]:
    features = ("light-brightness", "light-color-favorites", "light-effect")
    cards: list[dict[str, Any]] = [
        {
            "type": "tile",
            "entity": chain.light,
            "features": [{"type": feature} for feature in features],
            "grid_options": {"columns": "full"},
        }
    ]
    others = [
        entity["entity_id"]
        for entity in chain.client.command("config/entity_registry/list")
        if entity["config_entry_id"] == chain.entry_id
        and not entity["disabled_by"]
        and not entity["entity_id"].startswith("light.")
    ]
    if others:
        cards.append({"type": "entities", "entities": others})
    return cards
