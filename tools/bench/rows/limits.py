"""Users' data at each limit and far beyond it, through the actions and dialogs."""

from collections.abc import Iterator
import json
from typing import Any, Final

from tools.instance import InstanceError

from ..oversized import LONG_TEXT, SAMPLES, Sample
from ..rig import Rig, SizedChain
from ..table import Line, ms

_MOST_BYTES: Final = 250_000_000
_LONGEST_HOLD: Final = 0.05
_ROWS: Final = 64
_LEAST_ROWS: Final = 8
# A hold that comes of the machine does not come again.
_TRIES: Final = 3


def _calls(rig: Rig, chain: SizedChain, kind: str, given: Any) -> list[Any]:
    """Return the calls that give a sample to a chain, and show it."""

    def action(name: str, /, **fields: object) -> tuple[str, dict[str, object]]:
        return f"pixel_chain.{name}", {"entity_id": chain.light, **fields}

    if kind == "map":
        shape = {"map_file": rig.instance.upload(given)}
        # Only a gaps file goes by the columns.
        answers = {"shape": {**shape, "columns": 20}, "entry_id": chain.entry_id}
        return [("options", answers), action("play", effect="plasma")]
    if isinstance(given, bytes):
        (rig.instance.folder / "www").mkdir(exist_ok=True)
        (rig.instance.folder / "www/sample").write_bytes(given)
        given = "www/sample"
    return {
        "image": [action("show_image", path=given)],
        "font": [action("show_text", text=LONG_TEXT, font=given)],
        "text": [action("show_text", text=given)],
        "colors": [action("set_groups", colors=given)],
        "palette": [action("save_palette", name="Sample", colors=given)],
        "picture": [
            action("save_picture", name="Sample", data=given),
            ("light.turn_on", {"entity_id": chain.light, "effect": "picture: Sample"}),
            action("get_picture", name="Sample"),
            action("delete_picture", name="Sample"),
        ],
    }[kind]


def _cost(rig: Rig, chain: SizedChain, name: str, sample: Sample) -> dict[str, Any]:
    given, path = sample.make(), rig.instance.folder / "calls.json"
    costs = []
    for _ in range(_TRIES):
        rig.instance.call("light.turn_on", entity_id=chain.light, effect="off")
        path.write_text(json.dumps(_calls(rig, chain, sample.kind, given)))
        cost = rig.probe("request_cost", path=str(path), linger=rig.seconds(0.2))
        if cost["refusal"] != sample.refusal:
            raise InstanceError(f"{name}: the answer was {cost['refusal']}")
        costs.append(cost)
        if cost["hold"] < _LONGEST_HOLD:
            break
    return {
        "memory": max(each["memory"] for each in costs),
        "hold": min(each["hold"] for each in costs),
    }


def limits(rig: Rig) -> Iterator[Line]:
    """Find the peak memory and the longest hold of data at and beyond each limit."""
    kinds: dict[str, dict[str, dict[str, Any]]] = {}
    with rig.over_ddp(8, 1024, group_lights=False) as (chain, _):
        chain.set_options(columns=chain.length // max(rig.scaled(_ROWS), _LEAST_ROWS))
        # A map changes the panel, so maps come last.
        names = sorted(SAMPLES, key=lambda name: SAMPLES[name].kind == "map")
        for name in rig.some(names):
            sample = SAMPLES[name]
            kinds.setdefault(sample.kind, {})[name] = _cost(rig, chain, name, sample)
    for kind, costs in kinds.items():
        name, most = max(costs.items(), key=lambda each: each[1]["memory"])
        yield Line(
            f"{kind}: most memory, for {name}",
            f"{most['memory'] / 10**6:.0f} MB",
            f"{_MOST_BYTES // 10**6} MB",
            most["memory"] <= _MOST_BYTES,
        )
        name, most = max(costs.items(), key=lambda each: each[1]["hold"])
        yield Line(
            f"{kind}: longest hold, for {name}",
            ms(most["hold"]),
            ms(_LONGEST_HOLD),
            most["hold"] < _LONGEST_HOLD,
        )
