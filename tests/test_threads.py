"""The interpreter's switch interval is the process's, so it must always be put back."""

import asyncio
import sys
from threading import Event

import pytest

from custom_components.pixel_chain.threads import async_compute


async def test_the_interval_is_short_until_the_last_job_ends(hass):
    usual, began, may_end = sys.getswitchinterval(), Event(), Event()

    def first_job():
        began.set()
        may_end.wait()

    def second_job():
        may_end.set()
        asyncio.run_coroutine_threadsafe(asyncio.wait([first]), hass.loop).result()
        raise LookupError(sys.getswitchinterval())

    first = asyncio.create_task(async_compute(hass, first_job))
    await hass.async_add_executor_job(began.wait)
    with pytest.raises(LookupError) as raised:
        await async_compute(hass, second_job)

    assert raised.value.args[0] < usual / 5
    assert sys.getswitchinterval() == usual
