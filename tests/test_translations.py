"""Every text exists in each language, and belongs to a key of the code.

That whatever is shown has a text is checked in every test, by `watching_texts`.
"""

from importlib import import_module
import json
from pkgutil import walk_packages
import re
import unicodedata

from homeassistant.helpers import entity_registry as er
from homeassistant.util.yaml import load_yaml_dict
import pytest

from custom_components import pixel_chain
from custom_components.pixel_chain.engine.bridge.errors import Fault
from custom_components.pixel_chain.engine.chips.resistors import Caution
from custom_components.pixel_chain.messages import (
    Abort,
    FormError,
    InvalidInputError,
    Notice,
    Phrase,
    Refusal,
)
from tests.support.chain import DOMAIN
from tests.support.live import free_port, listen_on_loopback_alone
from tests.support.texts import SOURCE, TEXTS, flatten, placeholders
from tools.translations import translations


def read(name):
    return json.loads((SOURCE / name).read_text("utf-8"))


ENGLISH = read("translations/en.json")
TRANSLATED = sorted(TEXTS.keys() - {"en"})
ACTIONS = {
    name: action
    for name, action in load_yaml_dict(SOURCE / "services.yaml").items()
    if not name.startswith(".")
}
# Home Assistant's helpers end a dialog with this.
BUILT_IN_ABORTS = {"already_in_progress"}
CHINESE_CHARACTER = re.compile("[\u4e00-\u9fff]")


def keys_at(pattern):
    """Return what the pattern's group finds in the English paths."""
    return {found[1] for path in TEXTS["en"] if (found := re.match(pattern, path))}


def declared(*bases):
    """Return the keys of all enums that the integration makes from these."""
    for module in walk_packages(pixel_chain.__path__, f"{pixel_chain.__name__}."):
        if ".firmware." not in module.name:
            import_module(module.name)
    return {key for base in bases for keys in base.__subclasses__() for key in keys}


def test_the_translations_are_generated_from_the_texts():
    written = {
        path.name: path.read_text("utf-8") for path in SOURCE.glob("translations/*")
    }
    assert written == translations(), "run: python -m tools.translations"


@pytest.mark.parametrize(
    ("texts", "cause"),
    [("{a: {en: A}}", "a needs exactly"), ("{a: {en: A, zh-Hans: 甲}}", "two texts")],
)
def test_a_missing_language_or_a_second_text_is_refused(tmp_path, texts, cause):
    (tmp_path / "a.yaml").write_text(f"- at: [x.*, x.*]\n  texts: {texts}", "utf-8")
    with pytest.raises(ValueError, match=cause):
        translations(tmp_path)


def test_the_languages_are_english_and_chinese():
    assert TEXTS.keys() == {"en", "zh-Hans"}


@pytest.mark.parametrize("language", TRANSLATED)
def test_a_translation_keeps_placeholders_and_markup(language):
    def skeleton(text):
        marks = [text.count(mark) for mark in ("**", "|", "\n")]
        return placeholders(text), sorted(re.findall("`.*?`", text)), marks

    for path, text in TEXTS[language].items():
        assert skeleton(text) == skeleton(TEXTS["en"][path]), path


@pytest.mark.parametrize("language", TEXTS)
def test_bold_text_renders(language):
    """Markdown shows the stars if punctuation is inside them and a letter outside."""

    def is_letter(character):
        return unicodedata.category(character)[0] in "LN"

    for path, text in TEXTS[language].items():
        # A placeholder's braces stand for a name that ends in punctuation.
        for bold in re.finditer(r"\*\*(.+?)\*\*", padded := f" {text} "):
            before, after = padded[bold.start() - 1], padded[bold.end()]
            assert is_letter(bold[1][0]) or not is_letter(before), path
            assert is_letter(bold[1][-1]) or not is_letter(after), path


def test_only_product_names_are_without_chinese():
    for path, text in TEXTS["zh-Hans"].items():
        names = "selector.chip.", "selector.bridge.", "selector.live_protocol."
        if not path.startswith(names):
            assert CHINESE_CHARACTER.search(text), path


def test_actions_and_their_fields_are_described():
    assert flatten(ENGLISH["services"]).keys() == {
        f"{owner}.{text}"
        for name, action in ACTIONS.items()
        for owner in (
            name,
            *(f"{name}.fields.{field}" for field in action.get("fields", {})),
        )
        for text in ("name", "description")
    }
    icons = read("icons.json")["services"]
    assert icons.keys() == ACTIONS.keys()
    for name, action in ACTIONS.items():
        assert icons[name]["service"].startswith("mdi:")
        for field, spec in action.get("fields", {}).items():
            assert spec.get("selector"), (name, field)


async def test_every_action_is_in_services_yaml(hass, chain):
    registered = hass.services.async_services_for_domain(DOMAIN)
    assert registered.keys() == ACTIONS.keys()


def test_the_errors_with_a_text_are_those_that_are_declared():
    assert keys_at(r"exceptions\.(\w+)") == declared(Refusal, Fault)
    in_forms = keys_at(r".+\.error\.(\w+)$")
    assert declared(FormError) <= in_forms <= declared(FormError, Refusal, Fault)


def test_the_other_messages_with_a_text_are_those_that_are_declared():
    assert keys_at(r"issues\.(\w+)") == declared(Notice)
    assert keys_at(r"common\.(\w+)") == declared(Phrase) | set(Caution)
    assert keys_at(r".+\.abort\.(\w+)") == declared(Abort) | BUILT_IN_ABORTS


async def test_a_missing_text_or_placeholder_is_noticed(hass, text_faults):
    async def refuse(call):
        raise InvalidInputError(call.data["key"], "speed", min=1)

    hass.services.async_register("test", "refuse", refuse)
    for key in ("no_such_key", "number_out_of_range"):
        with pytest.raises(InvalidInputError):
            await hass.services.async_call("test", "refuse", {"key": key}, True)
    assert text_faults == [
        "exceptions.no_such_key.message has no text",
        "exceptions.number_out_of_range.message is not given {'max'}",
    ]
    text_faults.clear()


async def test_the_entities_with_a_text_are_those_that_exist(
    hass, add_chain, monkeypatch, socket_enabled
):
    listen_on_loopback_alone(monkeypatch)
    await add_chain(
        length=1, options={"live_protocol": "ddp", "live_port": free_port()}
    )
    await add_chain("Sign", length=1, layout="separate")
    assert keys_at(r"entity\.(\w+\.\w+)") == {
        f"{entity.domain}.{entity.translation_key}"
        for entity in er.async_get(hass).entities.values()
    }


@pytest.fixture
def in_chinese(hass):
    hass.config.language = "zh-Hans"


async def test_ids_stay_english_and_names_are_chinese(hass, in_chinese, add_chain):
    stairs = await add_chain(length=2)
    await stairs.add_segment("Landing", 1, 2)
    await add_chain("书架", length=1, layout="separate")

    names = {state.entity_id: state.name for state in hass.states.async_all()}
    assert {key: name for key, name in names.items() if "shu_jia" not in key} == {
        "light.stairs": "Stairs",
        "light.stairs_group_1": "Stairs 灯组 1",
        "light.stairs_group_2": "Stairs 灯组 2",
        "number.stairs_speed": "Stairs 速度",
        "number.stairs_size": "Stairs 大小",
        "select.stairs_palette": "Stairs 配色",
        "button.stairs_ruler": "Stairs 标尺",
        "sensor.stairs_estimated_current": "Stairs 估算电流",
        "sensor.stairs_estimated_power": "Stairs 估算功率",
        "sensor.stairs_estimated_energy": "Stairs 估算用电量",
        "light.landing": "Landing",
        "number.landing_speed": "Landing 速度",
        "number.landing_size": "Landing 大小",
        "select.landing_palette": "Landing 配色",
        "button.landing_ruler": "Landing 标尺",
    }
    assert names["light.shu_jia_output_3"] == "书架 输出 3"


async def test_a_wiring_warning_is_chinese(hass, in_chinese, chain):
    wiring = {"supply_voltage": 12, "leds_in_series": 3, "led_voltage": 3}
    answer = await hass.services.async_call(
        DOMAIN,
        "calculate_wiring",
        {"chip": "tm1912", "channel_current": 20, "headroom": 1, **wiring},
        blocking=True,
        return_response=True,
    )
    assert answer["warnings"] == [
        "TM1912 的输出端口只是普通开关，因此未使用 headroom。"
    ]
