"""One run of Home Assistant on real files, repeatable to the turn of its loop.

Time is simulated and executor jobs run one at a time. Faults enter at the operating
system or in Pillow, so nothing here knows how the product stores or decodes.
"""

import asyncio
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, nullcontext
import resource
import selectors
import threading

from homeassistant import auth, bootstrap, config_entries, loader
from homeassistant.core import CoreState, HomeAssistant
from homeassistant.setup import async_setup_component

from tests.support.chain import DOMAIN

_PATIENCE_SECONDS = 60


class _SkippingSelector(selectors.DefaultSelector):
    """A selector that moves the clock on instead of sleeping."""

    now = 0.0

    def select(self, timeout=None):
        if not (events := super().select(0)):
            assert timeout is not None, "Home Assistant waits for ever"
            self.now += timeout
        return events


class _LockstepExecutor(ThreadPoolExecutor):
    """An executor whose caller waits until the job has ended or is held."""

    def __init__(self):
        super().__init__(max_workers=32)
        self._paused = threading.Semaphore(0)
        self._gate, self.held = None, []

    def submit(self, *args, **kwargs):
        self._gate = None
        job = super().submit(*args, **kwargs)
        job.add_done_callback(lambda _: self._paused.release())
        self._wait()
        if self._gate:
            self.held.append((self._gate, job))
        return job

    def hold(self):
        """Stop the job that calls this until `release`."""
        gate = self._gate = threading.Event()
        self._paused.release()
        gate.wait()

    def release(self):
        while self.held:
            gate, job = self.held.pop()
            # Callbacks run in order, so the loop has been told when this one runs.
            job.add_done_callback(lambda _: self._paused.release())
            gate.set()
            self._wait()
            self._wait()

    def _wait(self):
        assert self._paused.acquire(timeout=_PATIENCE_SECONDS), "a job hangs"

    def shutdown(self, *args, **kwargs):
        """Stay open: Home Assistant's stop is not yet the end of its loop."""

    def close(self):
        super().shutdown()


@contextmanager
def _no_file_grows():
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (0, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


class Process:
    def __init__(self, folder, now):
        self.folder = folder
        self.disk_is_full = False
        self.uncaught = []
        self._selector = _SkippingSelector()
        self._selector.now = now
        self.executor = _LockstepExecutor()
        self.loop = asyncio.SelectorEventLoop(self._selector)
        self.loop.time = lambda: self._selector.now
        self.loop.set_default_executor(self.executor)
        self.loop.set_exception_handler(lambda _, report: self.uncaught.append(report))

    def _disk(self):
        return _no_file_grows() if self.disk_is_full else nullcontext()

    def run(self, awaitable):
        with self._disk():
            return self.loop.run_until_complete(awaitable)

    def turn(self, times):
        with self._disk():
            for _ in range(times):
                self.loop.stop()
                self.loop.run_forever()

    def finish_decodes(self):
        with self._disk():
            self.executor.release()

    def wait(self, seconds=0.001):
        """Let time pass. By default, just enough for all that is due at once."""
        self.run(asyncio.sleep(seconds))

    async def start(self, relay):
        hass = self.hass = HomeAssistant(str(self.folder))
        hass.import_executor = self.executor
        hass.config.skip_pip = True
        hass.config.allowlist_external_dirs = {str(self.folder / "www")}
        # No USB device is looked for.
        hass.config.components.add("usb")
        loader.async_setup(hass)
        hass.config_entries = config_entries.ConfigEntries(hass, {})
        assert await bootstrap.async_load_base_functionality(hass)
        hass.auth = await auth.auth_manager_from_config(hass, [], [])
        for domain in ("homeassistant", "switch"):
            assert await async_setup_component(hass, domain, {})
        await hass.data["switch"].async_add_entities([relay])
        assert await async_setup_component(hass, DOMAIN, {})
        await hass.async_start()

    def end(self):
        """Free the ports and threads, as the end of a real process would."""
        self.executor.release()
        self.run(self._end())
        self.executor.close()
        self.loop.close()

    async def _end(self):
        entries = self.hass.config_entries
        for entry in entries.async_loaded_entries(DOMAIN):
            await entries.async_unload(entry.entry_id)
        if self.hass.state is not CoreState.stopped:
            await self.hass.async_stop(force=True)
        others = asyncio.all_tasks() - {asyncio.current_task()}
        for task in others:
            task.cancel()
        await asyncio.gather(*others, return_exceptions=True)
