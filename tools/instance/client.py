"""Home Assistant's REST and websocket APIs, blocking."""

from collections.abc import Iterator
from contextlib import contextmanager
import json
import secrets
from typing import Any, Final

import requests
from websockets.sync.client import ClientConnection, connect

from .errors import InstanceError
from .waiting import PATIENCE_SECONDS

_TOKEN_DAYS: Final = 3650


class Client:
    """Talks to one Home Assistant as its owner."""

    def __init__(self, url: str, token: str = "") -> None:
        """Remember the address. Without a token, call `onboard` first."""
        self.url = url
        self.token = token
        self._http = requests.Session()
        self._http.trust_env = False  # no proxy for loopback

    def close(self) -> None:
        """Close the connections."""
        self._http.close()

    def onboard(self) -> None:
        """Create the owner, and take a token that outlives restarts."""
        client = {"client_id": f"{self.url}/"}
        owner = {"name": "Demo", "username": "demo", "password": secrets.token_hex()}
        created = self.post(
            "/api/onboarding/users", client | owner | {"language": "en"}
        )
        grant = {"grant_type": "authorization_code", "code": created["auth_code"]}
        tokens = self._request("POST", "/auth/token", data=client | grant)
        self.token = tokens["access_token"]
        self.token = self.command(
            "auth/long_lived_access_token", client_name="Tools", lifespan=_TOKEN_DAYS
        )

    def get(self, path: str) -> Any:
        """Return the JSON at a REST path."""
        return self._request("GET", path)

    def post(self, path: str, body: object = None) -> Any:
        """Send JSON to a REST path and return the answer."""
        return self._request("POST", path, json=body)

    def upload(self, content: bytes) -> str:
        """Upload a file as a form's file selector does, and return its id."""
        files = {"file": ("upload", content)}
        return str(self._request("POST", "/api/file_upload", files=files)["file_id"])

    def delete(self, path: str) -> Any:
        """Delete what a REST path names."""
        return self._request("DELETE", path)

    @contextmanager
    def websocket(self) -> Iterator[ClientConnection]:
        """Open a websocket that is logged in, as for a subscription."""
        with connect(
            f"ws{self.url.removeprefix('http')}/api/websocket",
            proxy=None,
            open_timeout=PATIENCE_SECONDS,
            max_size=None,
        ) as connection:
            connection.recv(PATIENCE_SECONDS)
            connection.send(json.dumps({"type": "auth", "access_token": self.token}))
            answer = json.loads(connection.recv(PATIENCE_SECONDS))
            if answer["type"] != "auth_ok":
                raise InstanceError(f"the websocket refused the token: {answer}")
            yield connection

    def command(self, kind: str, /, **fields: object) -> Any:
        """Send one websocket command and return its result."""
        with self.websocket() as connection:
            connection.send(json.dumps({"id": 1, "type": kind, **fields}))
            answer = json.loads(connection.recv(PATIENCE_SECONDS))
        if not answer["success"]:
            raise InstanceError(f"{kind}: {answer['error']['message']}")
        return answer["result"]

    def call(self, action: str, /, **data: object) -> None:
        """Perform an action, as in `call("light.turn_on", entity_id=...)`."""
        domain, service = action.split(".")
        self.command("call_service", domain=domain, service=service, service_data=data)

    def state(self, entity_id: str) -> dict[str, Any]:
        """Return an entity's `state` and `attributes`."""
        state: dict[str, Any] = self.get(f"/api/states/{entity_id}")
        return state

    def save_dashboard(self, path: str, config: dict[str, Any]) -> None:
        """Create or replace the dashboard at `/path`, which needs a hyphen."""
        dashboards = self.command("lovelace/dashboards/list")
        if all(dashboard["url_path"] != path for dashboard in dashboards):
            self.command(
                "lovelace/dashboards/create",
                url_path=path,
                title=config.get("title", path),
                icon="mdi:led-strip-variant",
            )
        self.command("lovelace/config/save", url_path=path, config=config)

    def _request(self, method: str, path: str, **content: Any) -> Any:
        headers = {"Authorization": f"Bearer {self.token}"} if self.token else {}
        try:
            response = self._http.request(
                method,
                self.url + path,
                headers=headers,
                timeout=PATIENCE_SECONDS,
                **content,
            )
        except requests.RequestException as error:
            raise InstanceError(f"{method} {path}: {error}") from error
        if not response.ok:
            raise InstanceError(
                f"{method} {path}: {response.status_code} {response.text}"
            )
        return response.json()
