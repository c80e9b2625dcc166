"""Every text exists in each language, is used, and reaches the user."""

from functools import cache
import json
import re
from string import Formatter
import unicodedata

from homeassistant.helpers.translation import async_get_translations
from homeassistant.util.yaml import load_yaml_dict
import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from tests.support.chain import DOMAIN
from tests.support.source_keys import (
    SOURCE,
    arguments,
    assignments,
    keys,
    keyword_arguments,
    module,
)


def read(name):
    return json.loads((SOURCE / name).read_text("utf-8"))


def flatten(tree, prefix=""):
    texts = {}
    for key, value in tree.items():
        if isinstance(value, dict):
            texts |= flatten(value, f"{prefix}{key}.")
        else:
            texts[prefix + key] = value
    return texts


ENGLISH = read("translations/en.json")
TEXTS = {path.stem: flatten(read(path)) for path in SOURCE.glob("translations/*.json")}
TRANSLATED = sorted(TEXTS.keys() - {"en"})
ACTIONS = load_yaml_dict(SOURCE / "services.yaml")

CONFIG, OPTIONS, SEGMENT = "config", "options", "config_subentries.segment"
ADOPT = "issues.other_board.fix_flow"
DIALOGS = {
    "flows/chain": CONFIG,
    "flows/pico": CONFIG,
    "flows/runs": CONFIG,
    "flows/options": OPTIONS,
    "flows/color_order": OPTIONS,
    "flows/segment": SEGMENT,
    "repairs": ADOPT,
}
# Home Assistant's helpers end a dialog with these.
BUILT_IN_ABORTS = {
    f"{CONFIG}.abort.already_in_progress",
    f"{CONFIG}.abort.reconfigure_successful",
    f"{SEGMENT}.abort.reconfigure_successful",
}
# The set-up never configures a board, and the installer handles a silent one.
ONLY_WHILE_RUNNING = {"configuration_refused", "no_answer", "other_board"}
CHINESE_CHARACTER = re.compile("[\u4e00-\u9fff]")


def paths_like(pattern):
    """Return the English paths that match, each cut off at the pattern's end."""
    return {found[0] for path in TEXTS["en"] if (found := re.match(pattern, path))}


def placeholders(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name is not None}


def test_the_languages_are_english_and_chinese():
    assert TEXTS.keys() == {"en", "zh-Hans"}


@pytest.mark.parametrize("language", TRANSLATED)
def test_a_language_has_the_english_keys_in_their_order(language):
    assert TEXTS[language].keys() == TEXTS["en"].keys()
    assert list(TEXTS[language]) == list(TEXTS["en"])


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
        if not path.startswith(("selector.chip.", "selector.bridge.")):
            assert CHINESE_CHARACTER.search(text), path


def test_actions_and_their_fields_are_described():
    assert flatten(ENGLISH["services"]).keys() == {
        f"{owner}.{text}"
        for name, action in ACTIONS.items()
        for owner in (name, *(f"{name}.fields.{field}" for field in action["fields"]))
        for text in ("name", "description")
    }
    icons = read("icons.json")["services"]
    assert icons.keys() == ACTIONS.keys()
    for name, action in ACTIONS.items():
        assert icons[name]["service"].startswith("mdi:")
        for field, spec in action["fields"].items():
            assert spec.get("selector"), (name, field)


async def test_every_action_is_in_services_yaml(hass, chain):
    registered = hass.services.async_services_for_domain(DOMAIN)
    assert registered.keys() == ACTIONS.keys()


@cache
def error_uses():
    """Return each raised key, paired with each path where it needs a text."""
    pairs = []
    for use in arguments("BridgeError"):
        pairs.append((use, f"exceptions.{use.key}.message"))
        if use.key not in ONLY_WHILE_RUNNING:
            pairs.append((use, f"{CONFIG}.error.{use.key}"))
    for use in arguments("InvalidInputError"):
        if use.module in DIALOGS:
            pairs.append((use, f"{DIALOGS[use.module]}.error.{use.key}"))
        else:
            pairs.append((use, f"exceptions.{use.key}.message"))
        if use.module == "validation":
            pairs += [
                (use, f"{dialog}.error.{use.key}")
                for name, dialog in DIALOGS.items()
                if module(name).refers_to(use.function)
                # This dialog catches it, and words it by itself.
                and (dialog, use.key) != (SEGMENT, "whole_number_out_of_range")
            ]
    raisers = "HomeAssistantError", "ServiceValidationError", "UpdateFailed"
    return pairs + [
        (use, f"exceptions.{use.key}.message")
        for use in keyword_arguments("translation_key", *raisers)
    ]


def test_the_errors_with_a_text_are_those_that_are_raised():
    assert {path for _, path in error_uses()} == paths_like(
        r"exceptions\..+|.+\.error\.\w+$"
    )


def test_an_error_is_raised_with_its_placeholders():
    for use, path in error_uses():
        if use.keywords is not None:
            # The form of the pins adds the chain's length.
            given = (
                use.keywords
                | {"field"}
                | ({"length"} if use.module == "flows/runs" else set())
            )
            assert placeholders(TEXTS["en"][path]) <= given, (use, path)


def test_the_notices_with_a_text_are_those_that_are_raised():
    uses = arguments("async_raise_notice", 2)
    assert keys(uses) == ENGLISH["issues"].keys()
    for use in uses:
        notice = ENGLISH["issues"][use.key]
        assert placeholders(notice["title"]) == {"name"}
        if "fixable" in use.keywords:
            assert notice.keys() == {"title", "fix_flow"}
        else:
            assert placeholders(notice["description"]) <= use.keywords | {"chain"}


def test_the_phrases_with_a_text_are_those_that_are_said():
    uses = arguments("async_phrase", 1)
    assert keys(uses) == paths_like(r"common\..+")
    for use in uses:
        if use.keywords is not None:
            assert placeholders(TEXTS["en"][use.key]) <= use.keywords, use


def in_dialogs(kind, uses):
    return {f"{DIALOGS[use.module]}.{kind}.{use.key}" for use in uses}


def test_the_steps_with_a_text_are_those_that_are_shown():
    steps = in_dialogs("step", keyword_arguments("step_id", "async_show_form"))
    assert {f"{step}.title" for step in steps} <= TEXTS["en"].keys()
    assert steps == paths_like(r".+\.step\.\w+")
    waits = keyword_arguments("progress_action", "async_show_progress")
    assert in_dialogs("progress", waits) == paths_like(r".+\.progress\.\w+")
    aborts = in_dialogs("abort", keyword_arguments("reason", "async_abort"))
    assert aborts | BUILT_IN_ABORTS == paths_like(r".+\.abort\.\w+")


def test_the_entities_and_choices_with_a_text_are_those_that_exist():
    entities = assignments("_attr_translation_key") + keyword_arguments(
        "translation_key", "EstimateDescription"
    )
    assert {f"entity.{use.module}.{use.key}" for use in entities} == paths_like(
        r"entity\.\w+\.\w+"
    )
    assert keys(arguments("choice_of")) == ENGLISH["selector"].keys()


async def forms_of_set_up(hass, steps):
    """Return the first form and the one after each set of answers."""
    flows = hass.config_entries.flow
    forms = [await flows.async_init(DOMAIN, context={"source": "user"})]
    for answers in steps:
        forms.append(await flows.async_configure(forms[-1]["flow_id"], answers))
    flows.async_abort(forms[-1]["flow_id"])
    return forms


async def every_form(hass, add_chain, clock, pty):
    """Return the forms that have fields, each with its dialog."""
    entries = hass.config_entries
    rgbw = await add_chain(chip="tm1824")
    await rgbw.add_segment("Landing", 1, 2)
    # The options need no running chain.
    data = {"chip": "tm1912", "bridge": "pico", "runs": [{"pin": 2, "groups": 4}]}
    pico = MockConfigEntry(domain=DOMAIN, data=rgbw.entry.data | data)
    pico.add_to_hass(hass)
    clock.run()

    new = {"name": "Shelf", "chip": "tm1926d", "length": 6, "port": pty.path}
    config = [
        *await forms_of_set_up(hass, [new | {"bridge": "adalight"}]),
        *await forms_of_set_up(hass, [new | {"bridge": "pico"}, {}, {"runs": 6}]),
        await rgbw.entry.start_reconfigure_flow(hass),
    ]
    options = [await entries.options.async_init(rgbw.entry.entry_id)]
    options.append(
        await entries.options.async_configure(
            options[0]["flow_id"], {"find_color_order": True}
        )
    )
    entries.options.async_abort(options[0]["flow_id"])
    options.append(await entries.options.async_init(pico.entry_id))
    (landing,) = rgbw.entry.subentries
    segment = [
        await entries.subentries.async_init(
            (rgbw.entry.entry_id, "segment"), context={"source": "user"}
        ),
        await rgbw.entry.start_subentry_reconfigure_flow(hass, landing),
    ]
    return {CONFIG: config, OPTIONS: options, SEGMENT: segment}


async def test_form_fields_have_labels_and_help(hass, add_chain, clock, pty):
    labels, choices = set(), set()
    for dialog, forms in (await every_form(hass, add_chain, clock, pty)).items():
        for form in forms:
            for field, selector in form["data_schema"].schema.items():
                labels.add(f"{dialog}.step.{form['step_id']}.data.{field}")
                if key := selector.config.get("translation_key"):
                    options = selector.config["options"]
                    choices |= {f"selector.{key}.options.{each}" for each in options}

    assert labels == paths_like(r".+\.data\.\w+")
    assert choices == paths_like(r"selector\..+")
    helps = {label.replace(".data.", ".data_description.") for label in labels}
    assert helps == paths_like(r".+\.data_description\.\w+")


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
        "select.stairs_palette": "Stairs 配色",
        "button.stairs_ruler": "Stairs 标尺",
        "sensor.stairs_estimated_current": "Stairs 估算电流",
        "sensor.stairs_estimated_power": "Stairs 估算功率",
        "sensor.stairs_estimated_energy": "Stairs 估算用电量",
        "light.landing": "Landing",
        "number.landing_speed": "Landing 速度",
        "select.landing_palette": "Landing 配色",
        "button.landing_ruler": "Landing 标尺",
    }
    assert names["light.shu_jia_output_3"] == "书架 输出 3"


async def test_the_last_step_of_the_set_up_is_chinese(
    hass, in_chinese, add_chain, clock, pty
):
    clock.run()
    chain = {"name": "楼梯", "chip": "tm1913", "length": 8, "bridge": "adalight"}
    *_, last = await forms_of_set_up(hass, [chain | {"port": pty.path}, {}])

    texts = await async_get_translations(hass, "zh-Hans", "config", [DOMAIN])
    text = texts[f"component.{DOMAIN}.config.step.{last['step_id']}.description"]
    shown = text.format(**last["description_placeholders"])
    assert shown.startswith("此灯链（TM1913，长度 8）可达**每秒 ")
    assert "帧率受限于串口" in shown
    assert "TM1913 就会自行播放内控花样" in shown
    assert set(re.findall("[A-Za-z]+", shown)) == {"TM", "Pico"}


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
