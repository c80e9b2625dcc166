"""A websocket client that listens to states and to a card's feed, as a browser does."""

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import count
import json
import threading
from typing import Any

from websockets.exceptions import ConnectionClosed
from websockets.sync.client import ClientConnection

from tools.instance import Client, wait_for


class Subscriber:
    """Counts, for each of its two subscriptions, the lights' changes of state."""

    def __init__(self, connection: ClientConnection, light: str) -> None:
        """Send the subscriptions. `listen` reads their answers."""
        self.changes = Counter({"subscribe_entities": 0, "subscribe_events": 0})
        self.ready = False
        self._connection = connection
        self._ids = count(1)
        self._send("supported_features", features={"coalesce_messages": 1})
        self._send("subscribe_entities")
        self._send("subscribe_events", event_type="state_changed")
        self._send("pixel_chain/subscribe", entity_ids=[light])

    def listen(self) -> None:
        """Read until the connection ends."""
        with suppress(ConnectionClosed):
            for text in self._connection:
                parsed = json.loads(text)
                for message in parsed if isinstance(parsed, list) else [parsed]:
                    self._take(message.get("event", {}))

    def _send(self, kind: str, **fields: object) -> None:
        message = {"id": next(self._ids), "type": kind, **fields}
        self._connection.send(json.dumps(message))

    def _take(self, event: dict[str, Any]) -> None:
        if "subscription" in event:
            self.ready = True
            self._send("pixel_chain/frame_drawn", subscription=event["subscription"])
        elif "data" in event:
            changed = event["data"]["entity_id"]
            self.changes["subscribe_events"] += changed.startswith("light.")
        for changed in event.get("c", ()):
            self.changes["subscribe_entities"] += changed.startswith("light.")


@contextmanager
def subscribed(client: Client, light: str) -> Iterator[Subscriber]:
    """Listen in a thread, with the card of `light` open."""
    with client.websocket() as connection:
        subscriber = Subscriber(connection, light)
        thread = threading.Thread(target=subscriber.listen, daemon=True)
        thread.start()
        wait_for(lambda: subscriber.ready, "the card's first frame")
        yield subscriber
    thread.join()
