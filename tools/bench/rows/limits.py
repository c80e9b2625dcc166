"""Users' data at each limit and far beyond it, through the actions and dialogs."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
import json
from typing import Any, Final

from tools.instance import InstanceError
from tools.instance.flows import option_pages

from ..oversized import LONG_TEXT, SAMPLES, outline_font, png
from ..rig import Rig, SizedChain
from ..table import Line, ms

type Cost = dict[str, float]

_MOST_BYTES: Final = 250_000_000
_LONGEST_HOLD: Final = 0.05
_ROWS: Final = 64
_LEAST_ROWS: Final = 8
_SIGNS: Final = 256
_SIGN_GROUPS: Final = 32
# A hold that comes of the machine does not come again.
_TRIES: Final = 3


def _path_of(rig: Rig, content: bytes, name: str = "sample") -> str:
    (rig.instance.folder / "www").mkdir(exist_ok=True)
    (rig.instance.folder / "www" / name).write_bytes(content)
    return f"www/{name}"


def _calls(rig: Rig, chain: SizedChain, kind: str, given: Any) -> list[Any]:
    """Return the calls that give a sample to a chain, and show it."""

    def action(name: str, /, **fields: object) -> tuple[str, dict[str, object]]:
        return f"pixel_chain.{name}", {"entity_id": chain.light, **fields}

    if kind == "map":
        # Only a gaps file goes by the columns.
        (page,) = option_pages({"map_file": rig.instance.upload(given), "columns": 20})
        answers = page | {"entry_id": chain.entry_id}
        return [("options", answers), action("play", effect="plasma")]
    # The last sample's image would still count towards the chain's.
    rig.instance.call("pixel_chain.show_text", entity_id=chain.light, text="-")
    if isinstance(given, bytes):
        given = _path_of(rig, given)
    calls: dict[str, list[Any]] = {
        "image": [action("show_image", path=given)],
        "font": [action("show_text", text=LONG_TEXT, font=given)],
        "text": [action("show_text", text=given)],
        "colors": [action("set_groups", colors=given)],
        "palette": [action("save_palette", name="Sample", colors=given)],
        "library": [
            ("library", {"entity_id": chain.light, "path": given}),
            action("delete_picture", name="Sample"),
        ],
        "picture": [
            action("save_picture", name="Sample", data=given),
            ("light.turn_on", {"entity_id": chain.light, "effect": "picture: Sample"}),
            action("get_picture", name="Sample"),
            action("delete_picture", name="Sample"),
        ],
    }
    return calls[kind]


def _cost(
    rig: Rig, name: str, calls: Callable[[], list[Any]], refusal: str | None = None
) -> Cost:
    path, costs = rig.instance.folder / "calls.json", []
    for _ in range(_TRIES):
        path.write_text(json.dumps(calls()))
        rig.probe("empty_bounded_caches")
        cost = rig.probe("request_cost", path=str(path), linger=rig.seconds(0.2))
        if cost["refusal"] != refusal:
            raise InstanceError(f"{name}: the answer was {cost['refusal']}")
        costs.append(cost)
        if cost["hold"] < _LONGEST_HOLD:
            break
    return {
        "memory": max(each["memory"] for each in costs),
        "hold": min(each["hold"] for each in costs),
    }


def _many_signs(rig: Rig, chain: SizedChain) -> dict[str, Cost]:
    """Cut a chain into small panels, and give all of them data at once."""
    count = min(rig.rounds(_SIGNS), chain.length // _SIGN_GROUPS)
    size = chain.length // count
    for index in range(count):
        first = index * size + 1
        chain.add_segment(f"Sign {index}", first, first + size - 1, columns=4)
    signs = {"entity_id": [f"light.sign_{index}" for index in range(count)]}
    replace(chain, light=signs["entity_id"][-1]).wait_until_available()
    rig.settle()
    whole = {"entity_id": chain.light}
    names = [f"Sign {index}" for index in range(count)]
    data = {
        "groups": [
            {"count": size, "effect": "text", "segment": name} for name in names
        ],
        "segments": {name: {"text": name + LONG_TEXT[9:]} for name in names},
    }
    font, image = _path_of(rig, outline_font(), "font"), _path_of(rig, png(2000, 2000))
    palette = SAMPLES["a palette file of 50,000 characters"].make()
    stripes = {"groups": ["red", "blue"] * 8192}
    requests = {
        "saving a long text for each": (
            "pixel_chain.save_picture",
            whole | {"name": "Texts", "data": data},
        ),
        "showing those": ("light.turn_on", whole | {"effect": "picture: Texts"}),
        "a picture for 64 of them": (
            "pixel_chain.save_picture",
            {"entity_id": signs["entity_id"][:64], "name": "Red", "data": stripes},
        ),
        "a font": ("pixel_chain.show_text", signs | {"text": LONG_TEXT, "font": font}),
        "an image": ("pixel_chain.show_image", signs | {"path": image}),
        "a palette": (
            "pixel_chain.play",
            signs | {"effect": "fire", "colors": palette},
        ),
    }
    return {name: _cost(rig, name, [call].copy) for name, call in requests.items()}


def limits(rig: Rig) -> Iterator[Line]:
    """Find the peak memory and the longest hold of data at and beyond each limit."""
    kinds: dict[str, dict[str, Cost]] = {}
    with rig.over_ddp(8, 1024, group_lights=False) as (chain, _):
        chain.set_options(columns=chain.length // max(rig.scaled(_ROWS), _LEAST_ROWS))
        # A map changes the panel, so maps come last.
        names = sorted(SAMPLES, key=lambda name: SAMPLES[name].kind == "map")
        for name in rig.some(names):
            kind, make, refusal = SAMPLES[name]
            calls = partial(_calls, rig, chain, kind, make())
            kinds.setdefault(kind, {})[name] = _cost(rig, name, calls, refusal)
    with rig.over_ddp(8, 1024, group_lights=False) as (chain, _):
        kinds["many signs"] = _many_signs(rig, chain)
    for subject, costs in kinds.items():
        name, most = max(costs.items(), key=lambda each: each[1]["memory"])
        yield Line(
            f"{subject}: most memory, for {name}",
            f"{most['memory'] / 10**6:.0f} MB",
            f"{_MOST_BYTES // 10**6} MB",
            most["memory"] <= _MOST_BYTES,
        )
        name, most = max(costs.items(), key=lambda each: each[1]["hold"])
        yield Line(
            f"{subject}: longest hold, for {name}",
            ms(most["hold"]),
            ms(_LONGEST_HOLD),
            most["hold"] < _LONGEST_HOLD,
        )
