"""The guard around every use of a name that Home Assistant does not promise.

The other files of this folder hold those names. Only the modules in `_MODULES`, and
those that they import, may import one: they are loaded here, behind a `Guard` each.
"""

from collections.abc import Callable
from types import TracebackType
from typing import Any, Final

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import __version__
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.importlib import async_import_module
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN, LOGGER
from ..messages import Notice


class Feature(Notice):
    """What depends on a hook, by the key of the notice that reports its loss."""

    VOICE = "no_voice"
    LLM_TOOLS = "no_llm_tools"
    SCENES = "plain_scenes"
    SOCKET_TIMEOUT = "no_socket_timeout"
    MDNS = "no_mdns"


GUARDS: Final[HassKey[dict[Feature, Guard]]] = HassKey(f"{DOMAIN}_guards")
_INTEGRATION: Final = __name__.rpartition(".")[0]
_MODULES: Final = {
    Feature.VOICE: "voice.assist",
    Feature.LLM_TOOLS: "voice.tools",
    Feature.SCENES: "scenes",
    Feature.SOCKET_TIMEOUT: "hooks.serial_socket",
    Feature.MDNS: "hooks.resolver",
}


class Guard:
    """Turns any error in its `with` block into the loss of one feature."""

    def __init__(self, hass: HomeAssistant, feature: Feature) -> None:
        self.hass = hass
        self.failed = False
        self.module: Any = None
        # Called after `failed` has changed.
        self.on_change: CALLBACK_TYPE = lambda: None
        self._feature = feature
        self._can_retry = True

    def __enter__(self) -> None:
        """Begin a guarded block."""

    def __exit__(
        self, kind: object, error: BaseException | None, trace: TracebackType | None
    ) -> bool:
        """Swallow an error, but not a cancellation."""
        if isinstance(error, Exception):
            self._fail(error)
            return True
        return False

    def wrap(self, function: Callable[..., Any]) -> Callable[..., Any]:
        """Return a callback that never raises, and rests while the feature is off."""

        @callback
        def guarded(*args: Any, **kwargs: Any) -> Any:
            # No `with`: an event filter runs for every state in the home.
            try:
                return None if self.failed else function(*args, **kwargs)
            except Exception as error:  # noqa: BLE001 - logged, with a notice
                self._fail(error)
                return None

        return guarded

    def listen(
        self,
        event_type: Any,
        listener: Callable[[Any], None],
        event_filter: Callable[[Any], bool] | None = None,
    ) -> CALLBACK_TYPE:
        """Listen on the bus, with the listener and its filter guarded."""
        guarded_filter = self.wrap(event_filter) if event_filter else None
        return self.hass.bus.async_listen(
            event_type, self.wrap(listener), guarded_filter
        )

    def require[T](self, step: Callable[[], T]) -> T | None:
        """Run a step that `retry` cannot repeat, so its failure lasts to a restart."""
        if self._can_retry:
            with self:
                return step()
        self._can_retry = False
        return None

    async def async_load(self) -> None:
        """Import the feature's module, off the event loop."""
        if self.module is None and self._can_retry:
            with self:
                name = f"{_INTEGRATION}.{_MODULES[self._feature]}"
                self.module = await async_import_module(self.hass, name)
            self._can_retry = self.module is not None

    def retry(self) -> None:
        """Switch the feature back on, if it was set up and failed later."""
        if self.failed and self._can_retry:
            self.failed = False
            ir.async_delete_issue(self.hass, DOMAIN, self._feature)
            with self:
                self.on_change()

    def _fail(self, error: Exception) -> None:
        if self.failed:
            return
        self.failed = True
        LOGGER.error("A feature is switched off: %s", self._feature, exc_info=error)
        ir.async_create_issue(
            self.hass,
            DOMAIN,
            self._feature,
            is_fixable=False,
            severity=ir.IssueSeverity.WARNING,
            translation_key=self._feature,
            translation_placeholders={"version": __version__},
        )
        with self:
            self.on_change()


async def async_guard(hass: HomeAssistant, feature: Feature) -> Guard:
    """Return a feature's guard, with its module loaded, also before set-up."""
    guard = hass.data.setdefault(GUARDS, {}).setdefault(feature, Guard(hass, feature))
    await guard.async_load()
    return guard


async def async_setup_hooks(hass: HomeAssistant) -> None:
    """Load the features that depend on hooks, and start voice."""
    for feature in Feature:
        await async_guard(hass, feature)
    voice = hass.data[GUARDS][Feature.VOICE]
    voice.require(lambda: voice.module.async_setup_voice(voice))


@callback
def async_hook_chain(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Give failed features another try, and let a chain take part in scenes."""
    for guard in hass.data[GUARDS].values():
        guard.retry()
    scenes = hass.data[GUARDS][Feature.SCENES]
    if not scenes.failed:
        with scenes:
            scenes.module.SceneListener(scenes, entry)
