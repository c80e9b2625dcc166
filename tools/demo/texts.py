"""The integration's English texts, so that the terminal says what the dialogs say."""

from collections import defaultdict
from functools import cache
import json
import re
from typing import Any

from tools.instance.flows import Step
from tools.instance.process import INTEGRATION


@cache
def _english() -> dict[str, Any]:
    texts: dict[str, Any] = json.loads(
        (INTEGRATION / "translations/en.json").read_bytes()
    )
    return texts


def choices(setting: str) -> list[str]:
    """Return the values that the config flow offers for `chip` or `bridge`."""
    return list(_english()["selector"][setting]["options"])


def description(step: Step) -> str:
    """Return the text of a form."""
    texts = _english()["config"]["step"][step["step_id"]]
    parts = (texts[key] for key in ("title", "description") if key in texts)
    return _filled("\n\n".join(parts), step).strip()


def problem(step: Step) -> str:
    """Return why the config flow stopped at a step."""
    texts = _english()["config"]
    if step["type"] == "abort":
        return _filled(texts["abort"].get(step["reason"], step["reason"]), step)
    errors = step.get("errors") or {}
    return " ".join(
        _filled(texts["error"].get(key, f"{field}: {key}"), step)
        for field, key in errors.items()
    )


def _filled(text: str, step: Step) -> str:
    filled = text.format_map(defaultdict(str, step["description_placeholders"] or {}))
    # Drop Markdown's bold marks and escapes.
    return re.sub(r"\*\*|\\(\W|_)", r"\1", filled)
