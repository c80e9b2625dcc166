"""The PIO program that ships, in a cycle-counting emulator."""

from dataclasses import replace
from functools import cache
from itertools import pairwise

import pytest

from custom_components.pixel_chain.engine.bridge.pico.packets import (
    Run,
    configure_request,
)
from custom_components.pixel_chain.engine.chips.chip import TimingRange
from custom_components.pixel_chain.engine.chips.models import CHIPS
from custom_components.pixel_chain.engine.chips.simulation import SimulatedChain
from custom_components.pixel_chain.firmware import pio
from custom_components.pixel_chain.firmware.protocol import Config
from tests.engine.chips.datasheets import SHEETS
from tools.waveform import WaveformError, decode, emulate, run_program, vcd

PATTERN = bytes.fromhex("ff0000 00ff00 0000ff a55a01")
# A short reset saves the emulator's time where the reset is not the subject.
QUICK = {key: replace(c, reset_us=30, min_reset_us=24) for key, c in CHIPS.items()}


@cache
def two_frames(chip):
    return emulate(chip, [PATTERN, PATTERN[::-1]])


@pytest.mark.parametrize(("key", "revision"), SHEETS)
def test_the_pin_keeps_to_the_datasheet(key, revision):
    reading = decode(SHEETS[key, revision], two_frames(CHIPS[key]))

    assert reading.frames == (PATTERN, PATTERN[::-1])
    assert reading.margin_ns >= 25


@pytest.mark.parametrize("chip", CHIPS.values(), ids=CHIPS)
def test_every_chip_reads_its_frames_with_a_margin(chip):
    reading = decode(chip, two_frames(chip))

    assert reading.frames == (PATTERN, PATTERN[::-1])
    assert reading.margin_ns >= 25
    width = len(chip.channels)
    chain = SimulatedChain(chip, len(PATTERN) // width, 0)
    chain.receive(reading.frames[0], 0)
    assert chain.shown(0)[0] == (255, 0, 0, 0)[:width]
    assert chain.shown(0)[-1] == (255, 0xA5, 0x5A, 1)[-width:]


@pytest.mark.parametrize("size", range(1, 9))
def test_a_frame_may_end_anywhere_in_a_word(size):
    frames = (PATTERN[-size:], b"\xff" * size)
    chip = QUICK["tm1913"]
    assert decode(chip, emulate(chip, frames)).frames == frames


@pytest.mark.parametrize(
    ("key", "wrong", "complaint"),
    [
        # One tick outside the window, each.
        ("tm1926d", {"zero_pulse_ns": TimingRange(0, 480, 9999)}, "a pulse .* 480 ns"),
        ("tm1912", {"one_pulse_ns": TimingRange(0, 760, 9999)}, "a pulse .* 760 ns"),
        ("tm1824", {"bit_period_ns": TimingRange(0, 1240, 9999)}, "a bit .* 1240 ns"),
        ("tc26703", {"bit_period_ns": TimingRange(0, 1240, 9999)}, "a rest .* 360 ns"),
        ("tm1926d", {"reset_us": 20}, "a bit .* not 1111 to 2500"),
        ("tm1913", {"idle_high": False}, "idle level"),
        ("tm1824", {"idle_high": True}, "idle level"),
        ("ws2814", {"reset_us": 250}, "a rest .* not 580 to 1000"),
    ],
)
def test_a_wrong_timing_fails(key, wrong, complaint):
    trace = emulate(replace(CHIPS[key], **wrong), [b"\xa5", b"\x5a"])
    with pytest.raises(WaveformError, match=complaint):
        decode(SHEETS[key, ""], trace)


def test_a_new_chip_needs_no_new_firmware():
    slow = replace(
        QUICK["tm1926d"],
        zero_pulse_ns=TimingRange(1400, 1500, 1600),
        one_pulse_ns=TimingRange(2900, 3000, 3100),
        bit_period_ns=TimingRange(5900, 6000, 6100),
    )
    assert decode(slow, emulate(slow, [PATTERN])).frames == (PATTERN,)


@pytest.mark.parametrize("key", ["tm1926d", "tm1913"])
def test_a_starved_pin_rests_at_the_idle_level(key):
    chip = QUICK[key]
    config = Config(configure_request(chip, [Run(2, 4)], bytes(3)).payload)
    one_word = pio.new_buffer(config, 12)[: pio.HEAD_SIZE] + b"\xff" * 4

    trace = run_program(pio.program(config), [one_word], starts_high=chip.idle_high)

    assert len(trace.edges_ns) == 2 * 32


def test_vcd_holds_two_frames():
    head, changes = vcd(CHIPS["tm1912"], b"\x80").split("$enddefinitions $end\n")

    assert "$timescale 1 ns $end" in head
    assert "$var wire 1 ! data $end" in head
    lines = changes.split()
    times = [int(line.removeprefix("#")) for line in lines[::2]]
    assert lines[1::2] == ["1!"] + ["0!", "1!"] * 16
    spans = [later - time for time, later in pairwise(times)]
    assert spans[1::2] == ([880] + [320] * 7) * 2
    assert min(spans[0], spans[16], spans[32]) >= 150_000
