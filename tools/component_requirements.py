"""Print the packages that a running Home Assistant needs beside its own.

Home Assistant installs its components' packages while it starts. Ours starts
without a network, so they are read from the manifests and installed first.
"""

from collections.abc import Iterable
import json
from pathlib import Path

import homeassistant
from homeassistant import bootstrap

HOME_ASSISTANT = Path(homeassistant.__file__).parent
MANIFEST = Path(__file__).parents[1] / "custom_components/pixel_chain/manifest.json"

DOMAINS = {
    *bootstrap.CORE_INTEGRATIONS,
    *bootstrap.DEFAULT_INTEGRATIONS,
    "assist_pipeline",
    "conversation",
    "diagnostics",
    "isal",
    "llm",
    "logbook",
    "recorder",
    "repairs",
    "usb",
}
# Imported by several core components, listed only by `hassio`.
UNLISTED = {"aiohasupervisor"}


def requirements_of(manifests: Iterable[Path]) -> set[str]:
    """Return what these integrations and all their dependencies require."""
    pending = set(manifests)
    seen: set[Path] = set()
    requirements: set[str] = set()
    while pending:
        path = pending.pop()
        seen.add(path)
        manifest = json.loads(path.read_text(encoding="utf-8"))
        requirements.update(manifest.get("requirements", ()))
        pending |= set(map(_manifest_of, manifest.get("dependencies", ()))) - seen
    return requirements


def _manifest_of(domain: str) -> Path:
    return HOME_ASSISTANT / "components" / domain / "manifest.json"


def main() -> None:
    """Print a requirements file that holds to Home Assistant's constraints."""
    requirements = requirements_of([MANIFEST, *map(_manifest_of, DOMAINS)])
    print("--constraint", (HOME_ASSISTANT / "package_constraints.txt").as_uri())
    print(*sorted(requirements | UNLISTED), sep="\n")


if __name__ == "__main__":
    main()
