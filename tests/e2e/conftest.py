"""A real Home Assistant, a browser and a pty bridge. The tests here are not async."""

import secrets

import pytest

from tools.instance import Instance
from tools.instance.browser import open_browser, open_page
from tools.instance.chains import DOMAIN
from tools.instance.client import Client
from tools.instance.network import enter_loopback_network
from tools.instance.pty_bridge import PtyBridge

# On import: before xdist starts threads, and workers that inherit the network.
ISOLATED = enter_loopback_network()


def pytest_report_header():
    return f"network: {'loopback only' if ISOLATED else 'shared with this machine'}"


@pytest.fixture(scope="session")
def shared_instance(tmp_path_factory):
    with Instance(tmp_path_factory.mktemp("instance")) as instance:
        yield instance


@pytest.fixture
def instance(shared_instance, bridge):
    """Lend the shared instance; remove the test's chains and check the log.

    It asks for `bridge` so that the chains are gone before the pty is.
    """
    earlier = len(shared_instance.complaints())
    yield shared_instance
    entries = "/api/config/config_entries/entry"
    for entry in shared_instance.get(f"{entries}?domain={DOMAIN}"):
        shared_instance.delete(f"{entries}/{entry['entry_id']}")
    assert shared_instance.complaints()[earlier:] == []


@pytest.fixture
def bridge():
    with PtyBridge() as bridge:
        yield bridge
    assert bridge.junk == b""


@pytest.fixture(scope="session")
def browser():
    with open_browser() as browser:
        yield browser


@pytest.fixture(scope="session")
def shared_page(browser, shared_instance):
    """Keep one tab: once it has compiled the frontend, a load costs far less."""
    with open_page(browser, shared_instance) as page:
        yield page


@pytest.fixture
def page(shared_page, instance):
    """Lend the shared tab, and empty it afterwards."""
    yield shared_page
    # A file of the same origin closes the websocket, and keeps the tab's process.
    shared_page.goto("/robots.txt")
    shared_page.evaluate("localStorage.clear(); sessionStorage.clear()")
    shared_page.mouse.up()
    shared_page.mouse.move(0, 0)


@pytest.fixture
def guest(instance, page):
    """Add a user who may only look. Return their id and a client of theirs."""
    user = instance.command(
        "config/auth/create", name="Guest", group_ids=["system-read-only"]
    )["user"]["id"]
    login = {"username": "guest", "password": secrets.token_hex()}
    instance.command("config/auth_provider/homeassistant/create", user_id=user, **login)
    client = {"client_id": f"{instance.url}/"}
    start = {"handler": ["homeassistant", None], "redirect_uri": f"{instance.url}/"}
    flow = instance.post("/auth/login_flow", client | start)["flow_id"]
    code = instance.post(f"/auth/login_flow/{flow}", client | login)["result"]
    grant = {"grant_type": "authorization_code", "code": code}
    tokens = page.request.post("/auth/token", form=client | grant).json()
    guest = Client(instance.url, tokens["access_token"])
    yield user, guest
    guest.close()
    instance.command("config/auth/delete", user_id=user)
