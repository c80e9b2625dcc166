"""Chains in a running Home Assistant."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Final

from .client import Client
from .errors import InstanceError
from .flows import (
    CONFIG_FLOWS,
    OPTIONS_FLOWS,
    SUBENTRY_FLOWS,
    Step,
    option_pages,
    run_flow,
    with_page_choices,
)
from .waiting import wait_for

DOMAIN: Final = "pixel_chain"
STUDIO: Final = "pixel-chain-studio"


@dataclass(frozen=True)
class Chain:
    """One config entry. `light` is the entity id of the whole chain."""

    client: Client
    entry_id: str
    light: str

    def group(self, number: int) -> str:
        """Return the entity id of a group, counted from 1."""
        return f"{self.light}_group_{number}"

    def diagnostics(self) -> dict[str, Any]:
        """Return the integration's part of the diagnostics download."""
        download = self.client.get(f"/api/diagnostics/config_entry/{self.entry_id}")
        data: dict[str, Any] = download["data"]
        return data

    def chips_show(self) -> list[str]:
        """Return what a virtual chain shows: a hex string a group, in wire order."""
        return list(self.diagnostics()["chips_show"])

    def set_options(self, **options: object) -> None:
        """Run the options flow, once for each page that has one of the options."""
        for answers in option_pages(options):
            run_flow(self.client, OPTIONS_FLOWS, {"handler": self.entry_id}, answers)

    def add_segment(self, name: str, first: int, last: int, **more: object) -> None:
        """Run the segment flow."""
        answers = {"name": name, "first": first, "last": last, **more}
        start = {"handler": [self.entry_id, "segment"]}
        run_flow(
            self.client, SUBENTRY_FLOWS, start, with_page_choices("segment", answers)
        )

    def add_stairs(self, name: str, **answers: object) -> str:
        """Run the stairs flow, and return the new light's entity id."""
        start = {"handler": [self.entry_id, "stairs"]}
        answers = with_page_choices("stairs", {"name": name, **answers})
        run_flow(self.client, SUBENTRY_FLOWS, start, answers)
        return wait_for(lambda: self._light_named(name), f"the light of {name}")

    def _light_named(self, name: str) -> str | None:
        for state in self.client.get("/api/states"):
            entity_id: str = state["entity_id"]
            named = state["attributes"].get("friendly_name") == name
            if named and entity_id.startswith("light."):
                return entity_id
        return None

    def remove(self) -> None:
        """Delete the config entry."""
        self.client.delete(f"/api/config/config_entries/entry/{self.entry_id}")

    def wait_until_available(self) -> None:
        """Wait until the chain has its light and its bridge."""

        def available() -> bool:
            try:
                return self.client.state(self.light)["state"] in ("on", "off")
            except InstanceError:
                return False

        wait_for(available, f"{self.light} to be available")


def add_chain(
    client: Client,
    name: str,
    *,
    chip: str = "tm1926d",
    length: int = 8,
    bridge: str = "virtual",
    on_form: Callable[[Step], None] | None = None,
    **more: object,
) -> Chain:
    """Run the config flow. `more` answers other fields, such as `port`."""
    answers = {"name": name, "chip": chip, "length": length, "bridge": bridge, **more}
    created = run_flow(client, CONFIG_FLOWS, {"handler": DOMAIN}, answers, on_form)
    chain = find_chain(client, created["result"]["entry_id"])
    chain.wait_until_available()
    return chain


def find_chain(client: Client, entry_id: str) -> Chain:
    """Return the chain of a config entry, once it has its light."""

    def light() -> str | None:
        for entity in client.command("config/entity_registry/list"):
            entity_id: str = entity["entity_id"]
            if entity["unique_id"] == entry_id and entity_id.startswith("light."):
                return entity_id
        return None

    return Chain(client, entry_id, wait_for(light, "the chain's light"))
