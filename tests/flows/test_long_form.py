"""The long forms, as a browser and as a script fill them in."""

from homeassistant.data_entry_flow import InvalidData, section
import pytest

from tests.support.chain import DARK, RED
from tests.support.dialog import Dialog


def as_shown(schema):
    """Return what a browser sends for a form that nobody has touched."""
    given = {}
    for key, field in schema.schema.items():
        usual = key.default() if callable(key.default) else None
        if isinstance(field, section):
            given[str(key)] = as_shown(field.schema)
        elif (
            value := (key.description or {}).get("suggested_value", usual)
        ) is not None:
            given[str(key)] = value
    return given


async def open_options(chain):
    flows = chain.hass.config_entries.options
    dialog = Dialog(flows, await flows.async_init(chain.entry.entry_id))
    return dialog, as_shown(dialog.result["data_schema"])


async def test_an_option_needs_no_section_and_leaves_its_neighbours(chain):
    await chain.set_options(unused="2", dithering=True)
    await chain.set_options(columns=3, max_fps=30)
    await chain.turn_on(rgb_color=RED)
    assert chain.shown == [RED, DARK, RED, RED]
    assert {"columns": 3, "dithering": True}.items() <= chain.entry.options.items()
    await chain.set_options(unused="")
    assert chain.shown == [RED] * 4


@pytest.mark.parametrize("given", [{"colums": 2}, {"shape": 1, "columns": 2}])
async def test_what_no_form_has_is_still_refused(chain, given):
    with pytest.raises(InvalidData):
        await chain.try_options(**given)


async def test_each_emptied_number_is_asked_for_again(chain):
    await chain.set_options(max_current=900, columns=2)
    dialog, given = await open_options(chain)
    del given["max_current"], given["shape"]["columns"]
    await dialog.submit(**given)
    for _ in range(2):
        assert dialog.result["errors"] == {"max_current": "whole_number_out_of_range"}
        await dialog.submit()
    await dialog.submit(max_current=0)
    assert dialog.result["errors"] == {"shape": "whole_number_out_of_range"}
    await dialog.submit(shape={"columns": 0})
    assert {"max_current": 0, "columns": 0}.items() <= chain.entry.options.items()


async def test_a_refusal_leads_back_to_the_whole_form_with_its_input(chain):
    dialog, given = await open_options(chain)
    given["max_fps"] = 30
    given["shape"] |= {"columns": 3, "wired_in": "columns", "serpentine": True}
    await dialog.submit(**given)
    assert dialog.result["errors"] == {"shape": "uneven_columns"}
    await dialog.submit(**as_shown(dialog.result["data_schema"]), show_all=True)
    assert (as_shown(dialog.result["data_schema"]), dialog.result["errors"]) == (
        given,
        {},
    )
    assert chain.entry.options == {"gamma": 1.0}
    given["shape"]["unused"] = "4"
    await dialog.submit(**given)
    assert {"max_fps": 30, "columns": 3}.items() <= chain.entry.options.items()
