"""Saved formulas are asked for by their names."""

import pytest

from tests.support.chain import RED


@pytest.fixture(autouse=True)
async def formulas(chain):
    for name in ("Night shift", "余烬", "Turn off"):
        await chain.call("pixel_chain.save_formula", name=name, formula="rgb(1, 0, 0)")


async def test_starts_a_formula(assist, chain):
    assist.add_aliases(chain.light, "楼梯")
    for text, name in {
        "set stairs to night shift": "Night shift",
        "show Night Shift on the stairs": "Night shift",
        "run the night shift effect on the stairs": "Night shift",
        "set the stairs formula to night shift": "Night shift",
        "show turn off on the stairs": "Turn off",
        "把楼梯设为余烬": "余烬",
        "在楼梯上运行余烬公式": "余烬",
    }.items():
        await chain.turn_on(effect="rainbow")
        answer = await assist.say(text)
        assert name in answer, text
        assert "formula:" not in answer
        assert (chain.attributes()["effect"], chain.shown[0]) == (
            f"formula: {name}",
            RED,
        )


async def test_names_and_stops_a_formula(assist, chain):
    await chain.turn_on()
    await chain.turn_on(effect="formula: Night shift")
    assert "Night shift" in await assist.say("what effect is on the stairs")
    await assist.say("stop night shift on the stairs")
    assert chain.attributes()["effect"] == "off"


async def test_a_formulas_name_hides_no_command(assist, chain):
    await chain.turn_on()
    await assist.say("turn off the stairs")
    assert chain.state() == "off"
