"""A chain on a pty, and the studio."""

import pytest

from tests.e2e.card.conftest import make_chain  # noqa: F401 - a fixture
from tests.e2e.studio.support import Studio
from tools.instance.chains import STUDIO


@pytest.fixture
def open_studio(instance):
    """Open the studio, as in `open_studio(page, "light.stairs", "paint")`.

    The test fails on an error in our code.
    """
    pages, errors = set(), []

    def note(error):
        if "/pixel_chain/" in (error.stack or ""):
            errors.append(error.stack)

    def open_studio(page, *address):
        if page not in pages:
            pages.add(page)
            page.on("pageerror", note)
        page.goto("/".join(["", STUDIO, *address]))
        return Studio(page)

    yield open_studio
    for page in pages:
        page.remove_listener("pageerror", note)
    assert errors == []
