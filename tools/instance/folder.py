"""The configuration folder of a new Home Assistant."""

import json
from pathlib import Path
import shutil
from typing import Any, Final

HOST: Final = "127.0.0.1"

_CONFIGURATION: Final = f"""\
homeassistant:
  name: Home
  country: US
  auth_providers:
    - type: trusted_networks
      trusted_networks: [{HOST}]
      allow_bypass_login: true
    - type: homeassistant

assist_pipeline:
config:
conversation:
diagnostics:
history:
logbook:
my:
recorder:
usb:

automation: !include automations.yaml
scene: !include scenes.yaml
script: !include scripts.yaml
"""


def write_folder(folder: Path, http_port: int, configuration: str) -> None:
    """Write what Home Assistant needs to start on loopback, short of a user."""
    (folder / ".storage").mkdir(parents=True)
    (folder / "configuration.yaml").write_text(
        _CONFIGURATION + configuration, encoding="utf-8"
    )
    (folder / "automations.yaml").write_text("[]\n")
    (folder / "scenes.yaml").write_text("[]\n")
    (folder / "scripts.yaml").write_text("{}\n")
    # `http:` in YAML is only a trial, after which it listens on all interfaces.
    _store(folder, "http", 1, {"server_host": [HOST], "server_port": http_port})
    done = ["core_config", "analytics", "integration"]
    _store(folder, "onboarding", 4, {"done": done})


def copy_integration(integration: Path, folder: Path) -> None:
    """Install an integration as HACS does: its own folder and nothing else."""
    shutil.copytree(
        integration,
        folder / "custom_components" / integration.name,
        ignore=shutil.ignore_patterns("__pycache__"),
    )


def _store(folder: Path, key: str, version: int, data: dict[str, Any]) -> None:
    content = {"version": version, "key": key, "data": data}
    (folder / ".storage" / key).write_text(json.dumps(content))
