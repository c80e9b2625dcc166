"""The system's Chromium, logged in to Home Assistant."""

from collections.abc import Iterator
from contextlib import contextmanager
import json
import shutil
from typing import Any, Final

from playwright.sync_api import Browser, Page, expect, sync_playwright

from .client import Client
from .errors import InstanceError
from .network import enter_loopback_network
from .waiting import PATIENCE_SECONDS

_PROGRAMS: Final = ("chromium", "chromium-browser", "google-chrome")
_NEVER_MS: Final = 2**52


@contextmanager
def open_browser() -> Iterator[Browser]:
    """Start a headless Chromium, in the instances' loopback-only network."""
    program = next(filter(None, map(shutil.which, _PROGRAMS)), None)
    if program is None:
        raise InstanceError("Chromium is not on PATH")
    enter_loopback_network()
    expect.set_options(timeout=PATIENCE_SECONDS * 1000)
    with (
        sync_playwright() as playwright,
        playwright.chromium.launch(
            executable_path=program, args=["--disable-gpu", "--disable-quic"]
        ) as browser,
    ):
        yield browser


@contextmanager
def open_page(browser: Browser, client: Client, **options: Any) -> Iterator[Page]:
    """Open a logged-in tab that takes paths, as in `page.goto("/config")`.

    `options` go to Playwright's `new_context`.
    """
    defaults: dict[str, Any] = {
        "base_url": client.url,
        "locale": "en-US",
        "viewport": {"width": 1280, "height": 900},
        "reduced_motion": "reduce",
        # Home Assistant reloads the page when its service worker takes over.
        "service_workers": "block",
    }
    tokens = {
        "hassUrl": client.url,
        "clientId": f"{client.url}/",
        "access_token": client.token,
        "expires": _NEVER_MS,
    }
    with browser.new_context(**defaults | options) as context:
        context.set_default_timeout(PATIENCE_SECONDS * 1000)
        context.add_init_script(
            f"if (origin === {json.dumps(client.url)}) "
            f"localStorage.hassTokens = JSON.stringify({json.dumps(tokens)})"
        )
        yield context.new_page()
