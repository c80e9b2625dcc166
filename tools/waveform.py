"""Runs the firmware's PIO program in an emulator, and reads its pin as a chip would.

The emulator counts cycles. Edges are ideal: it knows nothing of rise times.
"""

from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
import struct
from typing import Final

import pioemu

from custom_components.pixel_chain.engine.bridge.pico.packets import (
    Run,
    configure_request,
)
from custom_components.pixel_chain.engine.chips.chip import Chip, TimingRange
from custom_components.pixel_chain.firmware import pio
from custom_components.pixel_chain.firmware.protocol import Config

_FIFO_WORDS: Final = 8


@dataclass(frozen=True, kw_only=True, slots=True)
class Trace:
    """A pin's level over time, in nanoseconds from its start."""

    starts_high: bool
    edges_ns: tuple[int, ...]
    end_ns: int


@dataclass(frozen=True, kw_only=True, slots=True)
class Reading:
    """What chips make of a trace."""

    frames: tuple[bytes, ...]
    # How near any pulse, rest or period came to the end of its window.
    margin_ns: int
    longest_rest_ns: int


class WaveformError(Exception):
    """A trace breaks the datasheet's rules."""


def run_program(
    program: Sequence[int], buffers: Sequence[bytes], *, starts_high: bool
) -> Trace:
    """Feed buffers to a state machine as the DMA does, until it has starved."""
    data = b"".join(buffers)
    words = deque(struct.unpack(f">{len(data) // 4}I", data))
    level = int(starts_high)
    edges = []
    end = 0
    for before, after in pioemu.emulate(
        list(program),
        stop_when=lambda _opcode, _state: False,
        initial_state=pioemu.State(pin_directions=1, pin_values=level),
        auto_pull=True,
        shift_osr_right=False,
        out_count=1,
        set_count=1,
    ):
        if after.pin_values & 1 != level:
            level ^= 1
            edges.append(before.clock * pio.TICK_NS)
        end = after.clock * pio.TICK_NS
        fifo = after.transmit_fifo
        stands_still = (before.program_counter, before.x_register) == (
            after.program_counter,
            after.x_register,
        )
        if stands_still and not (words or before.transmit_fifo):
            break
        while words and len(fifo) < _FIFO_WORDS:
            fifo.append(words.popleft())
    return Trace(starts_high=starts_high, edges_ns=tuple(edges), end_ns=end)


def emulate(chip: Chip, frames: Sequence[bytes], shortest_us: int = 0) -> Trace:
    """Return the pin of a board that is configured for a chip and sends frames.

    The trace ends with the reset after the last frame. A board stretches each frame
    to `shortest_us`; without that, the chip's own reset is put to the test.
    """
    request = configure_request(chip, [Run(0, 1)], bytes(len(chip.channels)))
    config = Config(request.payload)
    buffers = []
    for frame in frames:
        buffer = pio.new_buffer(config, len(frame), shortest_us)
        buffer[pio.HEAD_SIZE : pio.HEAD_SIZE + len(frame)] = frame
        buffers.append(bytes(buffer[: pio.word_count(len(frame)) * 4]))
    # A buffer's first word is the reset that ends the frame before it.
    buffers.append(buffers[-1][:4])
    return run_program(pio.program(config), buffers, starts_high=config.idle_high)


def _margin(time_ns: int, window: TimingRange) -> int:
    return min(time_ns - window.min, window.max - time_ns)


def _checked(what: str, time_ns: int, window: TimingRange, at_ns: int) -> int:
    if (margin := _margin(time_ns, window)) < 0:
        raise WaveformError(
            f"{what} at {at_ns} ns takes {time_ns} ns, not {window.min} to {window.max}"
        )
    return margin


def decode(chip: Chip, trace: Trace) -> Reading:
    """Read a trace by the datasheet's windows alone, or raise `WaveformError`."""
    if trace.starts_high != chip.idle_high or len(trace.edges_ns) % 2:
        raise WaveformError("the line does not rest at the chip's idle level")
    if not trace.edges_ns:
        raise WaveformError("the line never moves")
    starts, ends = trace.edges_ns[::2], trace.edges_ns[1::2]
    frames, margins, rests = [], [], []
    bits = ""
    for (start, following), end in zip(
        pairwise((*starts, trace.end_ns)), ends, strict=True
    ):
        pulse, rest = end - start, following - end
        one = _margin(pulse, chip.one_pulse_ns) > _margin(pulse, chip.zero_pulse_ns)
        bits += str(int(one))
        window = chip.one_pulse_ns if one else chip.zero_pulse_ns
        margins.append(_checked("a pulse", pulse, window, start))
        rests.append(rest)
        if rest >= chip.min_reset_us * 1000:
            if len(bits) % 8:
                raise WaveformError(f"a frame ends after {len(bits)} bits")
            margins.append(rest - chip.min_reset_us * 1000)
            frames.append(int(bits, 2).to_bytes(len(bits) // 8))
            bits = ""
            continue
        margins.append(_checked("a bit", pulse + rest, chip.bit_period_ns, start))
        if rest_window := chip.one_rest_ns if one else chip.zero_rest_ns:
            margins.append(_checked("a rest", rest, rest_window, end))
    if bits:
        raise WaveformError("no reset follows the last frame")
    return Reading(
        frames=tuple(frames), margin_ns=min(margins), longest_rest_ns=max(rests)
    )


def vcd(chip: Chip, data: bytes) -> str:
    """Return two frames of these bytes on the pin, as a value change dump."""
    trace = emulate(chip, [data, data], pio.SHORTEST_FRAME_US)
    level = int(trace.starts_high)
    lines = [
        f"$comment {chip.name}, from an emulated PIO state machine $end",
        "$timescale 1 ns $end",
        "$scope module bridge $end",
        "$var wire 1 ! data $end",
        "$upscope $end",
        "$enddefinitions $end",
        "#0",
        f"{level}!",
    ]
    for edge in trace.edges_ns:
        level ^= 1
        lines += [f"#{edge}", f"{level}!"]
    return "\n".join([*lines, f"#{trace.end_ns}", ""])
