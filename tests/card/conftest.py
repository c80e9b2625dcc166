"""A browser's end of the websocket."""

from base64 import b64decode
from itertools import batched

from homeassistant.auth.models import Group
import pytest

# Longer than the gap between two frames of any chain.
_PAUSE_SECONDS = 0.2


class Browser:
    def __init__(self, client, clock):
        self.client, self.clock = client, clock
        self.subscription = None
        # Of all lights as they came, and the whole events.
        self.lights, self.frames, self.events = [], [], []
        self._unconfirmed = 0

    async def ask(self, kind, /, **fields):
        """Return a command's answer, keeping the events that came before it."""
        await self.client.send_json_auto_id({"type": kind, **fields})
        while (message := await self.client.receive_json())["type"] == "event":
            event = message["event"]
            for entity_id, frame in event["frames"].items():
                event["frames"][entity_id] = list(
                    batched(b64decode(frame), 3, strict=True)
                )
            self.events.append(event)
            self.lights += event["lights"].values()
            self.frames += event["frames"].values()
            if "subscription" in event:
                assert event["subscription"] == message["id"]
                self._unconfirmed += 1
        return message

    async def subscribe(self, *entity_ids, **options):
        answer = await self.ask(
            "pixel_chain/subscribe", entity_ids=entity_ids, **options
        )
        assert answer["success"], answer
        self.subscription = answer["id"]
        await self.catch_up()
        return self

    async def listen(self, seconds):
        """Let time pass and take what is sent, but confirm nothing."""
        await self.clock.advance(seconds)
        await self.ask("ping")

    async def confirm(self):
        while self._unconfirmed:
            self._unconfirmed -= 1
            answer = await self.ask(
                "pixel_chain/frame_drawn", subscription=self.subscription
            )
            assert answer["success"], answer

    async def catch_up(self, seconds=_PAUSE_SECONDS):
        await self.listen(seconds)
        await self.confirm()

    async def status(self):
        await self.catch_up()
        return self.lights[-1]["status"]

    async def picture(self):
        await self.catch_up()
        return self.frames[-1]


@pytest.fixture
async def open_browser(hass, hass_ws_client, add_chain, clock):
    clients = []

    async def open_browser(*token):
        clients.append(await hass_ws_client(hass, *token))
        return Browser(clients[-1], clock)

    yield open_browser
    clock.run()
    for client in clients:
        await client.close()


@pytest.fixture
async def browser(chain, open_browser):
    return await open_browser()


class Guest:
    """A user who is no administrator."""

    def __init__(self, hass, user):
        self.hass, self.user = hass, user

    async def allow(self, read=(), control=()):
        entity_ids = {entity_id: {"read": True} for entity_id in read}
        entity_ids |= dict.fromkeys(control, True)
        policy = {"entities": {"entity_ids": entity_ids}}
        self.user.groups = [Group(name="Guests", policy=policy)]
        await self.hass.auth.async_update_user(self.user)


@pytest.fixture
def guest(hass, hass_read_only_user):
    return Guest(hass, hass_read_only_user)


@pytest.fixture
async def guest_browser(chain, open_browser, hass_read_only_access_token):
    return await open_browser(hass_read_only_access_token)
