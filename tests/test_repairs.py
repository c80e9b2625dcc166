"""Another board on a chain's port."""

from homeassistant.components.repairs import repairs_flow_manager
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.translation import async_get_translations
from homeassistant.setup import async_setup_component
import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from tests.firmware.unix_board import BOARD_ID
from tests.support.chain import DOMAIN
from tests.support.clock import until
from tests.support.pico import OTHER_ID, add_pico_chain


@pytest.fixture
async def chain(hass, board, add_chain):
    """Return a chain that finds another board than its own."""
    assert await async_setup_component(hass, "repairs", {})
    board.add_firmware()
    board.board_id = OTHER_ID
    board.power_on()
    return await add_pico_chain(add_chain, board)


def notices(hass):
    return [name for domain, name in ir.async_get(hass).issues if domain == DOMAIN]


async def open_fix(hass):
    (notice,) = notices(hass)
    flows = repairs_flow_manager(hass)
    return await flows.async_init(DOMAIN, context={"issue_id": notice})


async def submit(hass, form):
    result = await repairs_flow_manager(hass).async_configure(form["flow_id"], {})
    await hass.async_block_till_done()
    return result


async def text_of(hass, result):
    texts = await async_get_translations(hass, "en", "issues", [DOMAIN])
    path = "step.adopt.description"
    if "reason" in result:
        path = f"abort.{result['reason']}"
    text = texts[f"component.{DOMAIN}.issues.other_board.fix_flow.{path}"]
    return text.format(**result["description_placeholders"] or {})


def plug_in(board, board_id):
    board.power_off()
    board.board_id = board_id
    board.power_on()


async def test_it_is_not_driven_until_it_is_adopted(hass, board, chain):
    form = await open_fix(hass)
    assert f"`{BOARD_ID}`, but the board on its port is `{OTHER_ID}`" in await text_of(
        hass, form
    )
    assert chain.state() == "unavailable"
    assert board.log() == []

    await submit(hass, form)

    await until(lambda: chain.state() == "off")
    await chain.turn_on(rgb_color=[0, 0, 255], brightness=255)
    await until(lambda: board.shown(2) == bytes.fromhex("0000ff" * 4))
    assert chain.entry.data["board_id"] == OTHER_ID
    assert notices(hass) == []


async def test_the_notice_goes_when_the_right_board_is_back(hass, board, chain):
    form = await open_fix(hass)

    plug_in(board, BOARD_ID)

    await until(lambda: chain.state() == "off" and not notices(hass))
    assert "no longer" in await text_of(hass, await submit(hass, form))
    assert chain.entry.data["board_id"] == BOARD_ID


async def test_only_the_board_that_was_named_is_adopted(hass, board, chain):
    form = await open_fix(hass)
    plug_in(board, "0123")
    link = chain.entry.runtime_data.connection.link
    await until(lambda: link.error.placeholders.get("found") == "0123")

    assert "`0123`" in await text_of(hass, await submit(hass, form))
    assert chain.entry.data["board_id"] == BOARD_ID


async def test_another_chains_board_is_not_adopted(hass, chain):
    hall = MockConfigEntry(domain=DOMAIN, title="Hall", data={"board_id": OTHER_ID})
    hall.add_to_hass(hass)

    assert "belongs to the chain **Hall**" in await text_of(hass, await open_fix(hass))
