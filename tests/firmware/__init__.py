"""Tests of the firmware, under CPython, MicroPython and a PIO emulator."""
