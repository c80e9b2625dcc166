"""The manual calls things what the product calls them."""

import json
import re

import hass_frontend
from homeassistant.util.yaml import load_yaml_dict
import pytest

from tests.support.manual import PAGES, ROOT, prose

SOURCE = ROOT / "custom_components/pixel_chain"
USERS_PAGES = [page for page in PAGES[1:] if page.parent.name != "develop"]


def read(*paths):
    return "".join(path.read_text("utf-8") for path in paths)


@pytest.fixture(scope="module")
def words_on_screen():
    """Return the English texts of ours, of the blueprints and of Home Assistant."""
    texts = read(SOURCE / "translations/en.json")
    pages = read(*SOURCE.glob("frontend/texts/*.js"))
    blueprints = read(*SOURCE.glob("blueprints/*.yaml"))
    words = {
        *map(json.loads, re.findall(r'(?m): (".*"),?$', texts)),
        *map(json.loads, re.findall(r'\[\s*("(?:[^"\\]|\\.)*")', pages)),
        *re.findall(r"(?m)^ +name: (.+)", blueprints),
    }
    for path in hass_frontend.where().glob("static/translations/**/en-*.json"):
        words.update(json.loads(read(path)).values())
    return words


@pytest.mark.parametrize("page", USERS_PAGES, ids=lambda page: page.stem)
def test_bold_words_stand_on_the_screen(page, words_on_screen):
    without_code = re.sub(r"`[^`]*`", "", prose(page))
    bold = re.findall(r"\*\*(.+?)\*\*", " ".join(without_code.split()))
    names = {name for path in bold for name in path.split(" > ")}
    assert names - words_on_screen == set()


def test_every_action_is_named():
    manual = read(*USERS_PAGES)
    actions = (key for key in load_yaml_dict(SOURCE / "services.yaml") if key[0] != ".")
    assert [action for action in actions if action not in manual] == []
