"""A chain on a pty, and a dashboard that shows it."""

import pytest

from tests.e2e.card.support import Card
from tools.instance.chains import add_chain


@pytest.fixture
def make_chain(instance, bridge):
    """Add a chain on the pty whose bytes are its colours."""

    def make(name="Stairs", **settings):
        chain = add_chain(instance, name, bridge="awa", port=bridge.port, **settings)
        chain.set_options(gamma=1.0)
        return chain

    return make


@pytest.fixture
def show(instance):
    """Open a dashboard. The test fails on an error in the card's code."""
    shown = []

    def show(page, entity, **options):
        shown.append(Card.show(instance, page, entity, **options))
        return shown[-1]

    yield show
    for card in shown:
        card.stop_listening()
    assert [error for card in shown for error in card.errors] == []
