"""Every language offers the same."""

from collections import Counter
from itertools import permutations, product
from pathlib import Path
import re

from homeassistant.helpers.translation import async_get_translations
import pytest

from custom_components.pixel_chain.engine.chain.tuning import BUILT_IN_PALETTES
from custom_components.pixel_chain.engine.effects import CATALOG
from custom_components.pixel_chain.voice.chinese import CHINESE
from custom_components.pixel_chain.voice.english import ENGLISH
from custom_components.pixel_chain.voice.words import key_of

MANUAL = Path(__file__).parents[2] / "docs/use/voice.md"


def placeholders(text):
    return frozenset(re.findall(r"\{(\w*)\}", text))


def test_answers_and_their_placeholders_are_equal():
    english, chinese = (
        {key: placeholders(text) for key, text in language.answers.items()}
        for language in (ENGLISH, CHINESE)
    )
    assert chinese == english
    assert set(ENGLISH.colors) <= set(CHINESE.colors)


@pytest.mark.parametrize("language", [ENGLISH, CHINESE], ids=["en", "zh"])
def test_no_phrase_has_two_meanings(language):
    meanings = Counter(
        key
        for text in (*language.words.values(), *language.colors.values())
        for key in set(map(key_of, text.split("|")))
    )
    meanings.update({*map(key_of, language.numbers), *map(key_of, language.ordinals)})
    assert [key for key, count in meanings.items() if count > 1] == []


@pytest.mark.parametrize(
    ("code", "effect_sentence", "palette_sentence"),
    [
        ("en", "set the stairs effect to {}", "set the stairs palette to {}"),
        ("zh-Hans", "把Stairs的效果设为{}", "把Stairs的配色设为{}"),
    ],
)
async def test_every_effect_and_palette_can_be_said_as_the_ui_shows_it(
    hass, assist, chain, code, effect_sentence, palette_sentence
):
    texts = await async_get_translations(hass, code, "entity", ["pixel_chain"])
    stem = "component.pixel_chain.entity"
    for effect in CATALOG.for_lines:
        name = texts[f"{stem}.light.chain.state_attributes.effect.state.{effect}"]
        assert name.isascii() == (code == "en")
        await assist.say(effect_sentence.format(name))
        assert chain.attributes()["effect"] == effect
    for palette in reversed(BUILT_IN_PALETTES):
        name = texts[f"{stem}.select.palette.state.{palette}"]
        await assist.say(palette_sentence.format(name))
        assert chain.state("select.stairs_palette") == palette


async def test_every_color_can_be_painted(assist, chain):
    for color in "|".join(ENGLISH.colors.values()).split("|"):
        answer = await assist.say(f"set stairs group 2 to {color}")
        assert answer.startswith("Group 2 of Stairs is ")
        assert any(chain.shown[1]) == (color != "black")


async def test_the_manuals_sentences_are_understood(assist, add_chain):
    chain = await add_chain(length=12)
    assist.add_aliases(chain.light, "楼梯")
    for name in ("Flag", "国旗"):
        await chain.call("pixel_chain.save_picture", name=name)
    section = MANUAL.read_text().split("## Sentences")[1].split("\n## ")[0]
    rows = [line for line in section.splitlines() if line.startswith("|")]
    sentences = re.findall("`(.+?)`", "".join(rows))
    assert len(sentences) > 20
    assert await assist.caught(*sentences) == sentences
    for sentence in sentences:
        assert re.search("Stairs|楼梯", await assist.say(sentence)), sentence


async def test_a_word_of_ours_is_caught_wherever_it_stands(assist, chain):
    assist.add_aliases(chain.light, "楼梯")
    texts = [
        " ".join(filter(None, (before, one, between, other, after)))
        for cue in ("effect", "rainbow", "lava lamp", "step", "gold", "light 12")
        for one, other in permutations((cue, "stairs"))
        for before, between, after in product(("", "hey, do the"), repeat=3)
    ] + [
        before + one + between + other + after
        for cue in ("效果", "彩虹", "第3组", "金色")
        for one, other in permutations((cue, "楼梯"))
        for before, between, after in product(("", "请把", " 2-3 "), repeat=3)
    ]
    assert set(texts) - set(await assist.caught(*texts)) == set()
